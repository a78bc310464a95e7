4.1:
  about:
    ru: Средняя составляющая сразу получается расчётной, без коэффициента надёжности.
    en: The mean part comes out as a design value at once, with no load factor.
  rules:
    wind.mean_design:
      label: (1)
      cites: [3.2]
      formula: wind.pressure * wind.k * wind.c * situation.design_factor * situation.stage_factor
      note:
        ru: Это лишь часть ветровой нагрузки; полная, с пульсациями, — wind.design.
        en: This is only a part of the wind load; the whole, with pulsation, is wind.design.
    wind.gamma_f_strength:
      formula: 1
      reading:
        ru: Давление wg уже расчётное, поэтому в формулах СНиП оно заменяет произведение w0·γf.
        en: The pressure wg is a design value already, so it stands for the product w0·γf in the formulas of the СНиП.
    wind.segments.mean_force:
      replaces: 6.7
      each: wind.segments
      title: {ru: Расчётная равнодействующая средней составляющей на участок, en: Design mean force on the segment}
      symbol: W_mk
      unit: kN
      label: (1)
      cites: [3.2]
      formula: >-
        wind.pressure * wind.k(wind.z = wind.segments.z) * wind.segments.c * wind.segments.area
        * situation.design_factor * situation.stage_factor
  examples:
    - given: {site.town: Павловская, site.terrain: A, wind.z: 20, wind.c: 0.8}
      grid: |
        situation.limit_state | situation.stage || wind.mean_design | wind.gamma_f_strength
        strength              | service         || 0,37             | 1
        deformation           | service         || 0,222            | 1
        strength              | construction    || 0,296            | 1
    - title: {ru: Число Рейнольдса по расчётному давлению, en: The Reynolds number from the design pressure}
      given: {site.wind_region: III, site.terrain: A, wind.reynolds_height: 20, wind.diameter: 2}
      expect: {wind.reynolds: 4530077}
    - title: {ru: Нормативных значений нет, en: There are no normative values}
      given: {site.wind_region: III, site.terrain: A, wind.z: 20, wind.c: 0.8, wind.nu: 0.8, building.frequency: 8, building.damping: 0.3}
      expect: {wind.mean: not_covered, wind.normative: not_covered, wind.gamma_f: not_covered}
  plots:
    - title: {ru: Средняя составляющая ветровой нагрузки по высоте, en: Mean part of the wind load over the height}
      for: [wind.mean_design]
      x: wind.z
      from: 0 m
      to: building.height
      y: [wind.mean_design]
      upright: yes

4.2:
  about:
    ru: Расчётное ветровое давление берётся по карте края; его можно уточнить по многолетним наблюдениям.
    en: The design wind pressure follows the territory's own map; long records of weather stations may refine it.
  rules:
    wind.pressure:
      title: {ru: Расчётное ветровое давление, en: Design wind pressure}
      symbol: w_g
      cases:
        - when: given(site.town) and listed(wind.town_pressure)
          then: wind.town_pressure
          clause: 4.3
          note:
            ru: Значение для населённого пункта допускается только при индивидуальном проектировании и с согласия заказчика.
            en: A town's own value is permitted only for an individual design, and with the client's consent.
        - otherwise:
            table:
              rows: site.wind_region
              reason:
                ru: На карте края есть только районы II, III, IV, особый и горный.
                en: The territory's map has only regions II, III, IV, special and mountain.
              grid: |
                район    | wg
                II       | 0,42
                III      | 0,53
                IV       | 0,67
                special  | 1,00
                mountain | 1,00
          label: табл. 1
      warnings:
        - when: given(site.town) and not listed(wind.town_pressure) and listed(snow.town_ground)
          code: town_not_listed
          text:
            ru: Этот пункт есть только в приложении Г, поэтому давление берётся по ветровому району.
            en: Only appendix Г lists this town, so the pressure follows the wind region.
        - when: >-
            given(site.town) and listed(wind.town_pressure) and given(site.wind_region)
            and site.wind_region in ("special"; "mountain") and wind.town_region != "special"
          code: town_region
          text:
            ru: Задан особый или горный район, но взято меньшее давление населённого пункта. Если площадка вне его, не задавайте пункт.
            en: The region is special or mountain, but the town's lower pressure is taken. If the site is outside the town, leave it out.
    ice.wind_pressure:
      replaces: 7.4
      not_covered: &no_normative_pressure
        ru: СНиП задаёт это значение долей нормативного давления w0, а его п. 6.4 отменён; здесь нормировано только расчётное wg.
        en: The СНиП sets this as a share of the normative pressure w0, but its clause 6.4 is cancelled; only the design wg is set here.
    wind.partition_pressure:
      replaces: app4.9
      title: {ru: Нормативное внутреннее давление на лёгкую перегородку, en: Normative internal pressure on a light partition}
      symbol: w_i
      unit: kPa
      not_covered: *no_normative_pressure
  examples:
    - title: {ru: Расчётное давление не подставляется вместо нормативного, en: The design pressure does not stand in for the normative one}
      given: {site.wind_region: III, wind.partition_mass: 50}
      expect: {ice.wind_pressure: not_covered, wind.partition_pressure: not_covered}
    - grid: |
        site.wind_region | site.town || wind.pressure
        II               |           || 0,42
        III              |           || 0,53
        IV               |           || 0,67
        special          |           || 1
        mountain         |           || 1
        I                |           || not_covered
        III              | Краснодар || 0,45
        mountain         | Горный    || 1
                         | Горный    || needs_input
    - given: {site.town: Горный, site.wind_region: III}
      expect: {wind.pressure: 0.53}
      warns: [town_not_listed]
    - given: {site.town: Сочи, site.wind_region: mountain}
      expect: {wind.pressure: 0.53}
      warns: [town_region]

4.3:
  about:
    ru: С согласия заказчика для перечисленных населённых пунктов можно взять их собственное давление.
    en: With the client's consent, a listed town may take its own pressure.

appB:
  cite: {ru: прил. Б, en: app. Б}
  about:
    ru: Расчётное ветровое давление и ветровой район для 47 населённых пунктов.
    en: The design wind pressure and the wind region of 47 towns.
  rules:
    wind.town_pressure:
      title: {ru: Расчётное ветровое давление в населённом пункте, en: Design wind pressure of the town}
      symbol: w_town
      unit: kPa
      table: {rows: site.town, column: wg, file: wind-towns.csv}
    wind.town_region:
      title: {ru: Ветровой район населённого пункта, en: Wind region of the town}
      choices: {II: , III: , IV: , special: {ru: особый, en: special}}
      table: {rows: site.town, column: region, file: wind-towns.csv}
  examples:
    - grid: |
        site.town    || wind.pressure | wind.town_region
        Абинск       || 0.45          | III
        Анапа        || 0.58          | IV
        Геленджик    || 1             | special
        Джубга       || 0.52          | III
        Кущёвская    || 0.53          | III
        Павловская   || 0.37          | II
        Северская    || 0.46          | III
        Усть-Лабинск || 0.35          | II

4.4:
  about:
    ru: Пульсации считаются по СНиП и обязательны для покрытий и их креплений; для них задано давление w0.
    en: Pulsation follows the СНиП and is compulsory for roofs and their fixings; a pressure w0 is set for it.
  inputs:
    wind.roof_member:
      title: {ru: Рассчитывается покрытие или его крепление, en: A roof or its fixing is being designed}
      type: yes/no
  rules:
    wind.design:
      cases:
        - when: wind.omit_pulsation and wind.pulsation_optional and not wind.roof_member
          then: wind.mean_design
        - otherwise: wind.mean_design + wind.pulsation
      warnings:
        - when: wind.omit_pulsation and (not wind.pulsation_optional or wind.roof_member)
          code: permission_refused
          text:
            ru: Пульсации учтены. Их нельзя опустить для покрытий и вне условий п. 6.2 СНиП.
            en: Pulsation is included. It cannot be left out for roofs, or outside the conditions of 6.2 of the СНиП.
    wind.pulsation:
      replaces: 6.7
      title: {ru: 'Пульсационная составляющая ветровой нагрузки, расчётная', en: 'Pulsating part of the wind load, design value'}
      symbol: w_pd
      cites: [6.7]
      cases:
        - when: building.frequency > wind.limit_frequency
          then: wind.mean_design * wind.zeta * wind.nu
          label: {ru: формула (8) СНиП, en: formula (8) of the СНиП}
        - when: building.frequency < wind.limit_frequency and not wind.higher_modes and wind.dynamic_model = "single_mass"
          then: wind.mean_design * wind.xi * wind.zeta * wind.nu
          label: {ru: формула (9) СНиП, en: formula (9) of the СНиП}
        - when: building.frequency < wind.limit_frequency and not wind.higher_modes and wind.dynamic_model = "first_mode"
          then: wind.mass * wind.xi * wind.mode_factor * wind.displacement
          label: {ru: формула (10) СНиП, en: formula (10) of the СНиП}
        - when: >-
            building.frequency < wind.limit_frequency and not wind.higher_modes and wind.dynamic_model = "uniform"
            and building.kind = "building" and wind.z <= building.height
          then: 1,4 * (wind.z / building.height) * wind.xi * wind.top_pulsation
          label: {ru: формула (12) СНиП, en: formula (12) of the СНиП}
        - when: building.frequency < wind.limit_frequency and wind.higher_modes
          then: not_covered
          clause: 6.10
          reason:
            ru: Вторая частота не выше предельной, нужен динамический расчёт по нескольким формам колебаний.
            en: The second frequency is not above the limiting one, so a dynamic analysis in several modes is required.
        - when: building.frequency = wind.limit_frequency
          then: not_covered
          reason:
            ru: Формулы даны для частоты выше или ниже предельной, но не равной ей. Уточните частоту.
            en: The formulas are for a frequency above or below the limiting one, not equal to it. Refine the frequency.
        - otherwise: not_covered
          reason:
            ru: Формула (12) СНиП относится только к многоэтажным зданиям и к уровням не выше их верха.
            en: Formula (12) of the СНиП is only for multi-storey buildings, at levels up to their top.
      reading:
        ru: >-
          Формулы п. 6.7 СНиП применены к расчётной средней составляющей: нормативной здесь нет, а wg с точностью до
          округления равно 1,4·w0. Само w0 служит только для ε и предельной частоты.
        en: >-
          The formulas of 6.7 of the СНиП are applied to the design mean part: there is no normative one here, and wg is
          1.4·w0 within rounding. w0 itself serves only ε and the limiting frequency.
      warnings:
        - when: given(building.frequency) and building.frequency < wind.limit_frequency and not given(wind.dynamic_model)
          code: single_mass
          text:
            ru: >-
              Сооружение принято системой с одной степенью свободы (одноэтажная рама, водонапорная башня). Для
              многоэтажного здания, мачты или трубы задайте wind.dynamic_model: у верха нагрузка может быть больше.
            en: >-
              The structure is taken to have one degree of freedom (a single-storey frame, a water tower). For a
              multi-storey building, mast or chimney set wind.dynamic_model: the load near the top may be larger.
        - when: >-
            given(building.frequency) and building.frequency < wind.limit_frequency
            and (given(building.cylindrical) or (given(building.kind) and building.kind = "tower")
            or (given(wind.scheme) and wind.scheme in ("cylinder"; "cylinder_shell"))) and building.cylindrical
          code: vortex_resonance
          text:
            ru: Гибкое сооружение цилиндрической формы нужно также рассчитать на ветровой резонанс (п. 6.8 СНиП).
            en: A flexible structure of cylindrical shape must also be checked for vortex resonance (6.8 of the СНиП).
    wind.top_pulsation:
      replaces: 6.7
      title: {ru: Расчётная пульсационная составляющая у верха без учёта колебаний, en: Design pulsating part at the top without sway}
      symbol: w_ph
      unit: kPa
      label: {ru: формула (8) СНиП, en: formula (8) of the СНиП}
      formula: wind.mean_design(wind.z = building.height) * wind.zeta(wind.z = building.height) * wind.nu
      warnings:
        - when: given(wind.k) or given(wind.zeta) or given(wind.mean_design)
          code: fixed_profile
          text:
            ru: Заданное значение k, ζ или wmd применено на всех высотах, хотя расчёт требует значений на разных уровнях.
            en: The given k, ζ or wmd is applied at every height, although the calculation needs values at different levels.
    wind.segments.design_force:
      replaces: 6.7
      each: wind.segments
      title: {ru: Расчётная ветровая сила на участок, en: Design wind force on the segment}
      symbol: W_k
      unit: kN
      formula: wind.segments.mean_force + wind.segments.pulsation_force
    wind.site_region:
      title: {ru: Ветровой район площадки, en: Wind region of the site}
      choices: {Ia: , I: , II: , III: , IV: , V: , VI: , VII: , special: {ru: особый, en: special}, mountain: {ru: горный, en: mountain}}
      cases:
        - when: given(site.town) and listed(wind.town_pressure)
          then: wind.town_region
        - otherwise: site.wind_region
    wind.base_region:
      title: {ru: Строка таблиц СНиП, en: Row of the tables of the СНиП}
      choices: [Ia, I, II, III, IV, V, VI, VII, special, mountain]
      cases:
        - when: wind.site_region in ("special"; "mountain")
          then: '"VI"'
          reading:
            ru: Для w0 = 0,7 кПа (особый и горный районы) в табл. 8 СНиП нет строки; берётся ближайшая сверху, района VI.
            en: Table 8 of the СНиП has no row for w0 = 0.7 kPa (special and mountain regions); the next above, region VI's, is taken.
        - when: wind.site_region in ("II"; "III"; "IV")
          then: wind.site_region
        - otherwise: not_covered
          reason:
            ru: На карте края есть только районы II, III, IV, особый и горный.
            en: The territory's map has only regions II, III, IV, special and mountain.
    wind.limit_frequency:
      replaces: 6.8
      label: {ru: табл. 8 СНиП, en: table 8 of the СНиП}
      from: {edition: snip-1985, rule: wind.limit_frequency, with: {site.wind_region: wind.base_region}}
    wind.table_pressure:
      title: {ru: Нормативное ветровое давление по СНиП, en: Basic wind pressure by the СНиП}
      symbol: w_0,tab
      unit: kPa
      label: {ru: табл. 5 СНиП, en: table 5 of the СНиП}
      from: {edition: snip-1985, rule: wind.pressure, with: {site.wind_region: wind.base_region}}
    wind.base_pressure:
      title: {ru: Давление для расчёта пульсаций, en: Pressure for finding pulsation}
      symbol: w_0
      unit: kPa
      cases:
        - when: wind.base_region = "VI"
          then: 0,7
        - otherwise: wind.table_pressure
    wind.epsilon:
      replaces: 6.7
      formula: sqrt(1,4 * wind.base_pressure[Pa]) / (940 * building.frequency[Hz])
      reading:
        ru: П. 6.11 СНиП отменён; на месте γf оставлено 1,4 — отношение wg к w0 в этих нормах.
        en: Clause 6.11 of the СНиП is cancelled; γf keeps the value 1.4, the ratio of wg to w0 in this norm.
      restored:
        ru: Формула п. 6.7 СНиП утрачена в скане и взята из github.com/Konstantin8105/load.
        en: The scan of the СНиП lost this formula of 6.7; it is taken from github.com/Konstantin8105/load.
  examples:
    - title: Formula (10) of the СНиП, 200 kg/m² · 1.5 · 0.8 m/s² · 0.5
      given:
        building.frequency: 0.5
        wind: {limit_frequency: 1.2, higher_modes: no, dynamic_model: first_mode}
        wind.mass: 200
        wind.xi: 1.5
        wind.mode_factor: 0.8
        wind.displacement: 0.5
      expect: {wind.pulsation: 120 Pa}
    - given: {building.damping: 0.15, building.frequency: 0.5}
      grid: |
        site.wind_region | site.town || wind.base_pressure | wind.limit_frequency | wind.epsilon
        II               |           || 0.3                | 3.4                  | 0.043604
        III              |           || 0.38               | 3.8                  | 0.0490747
        IV               |           || 0.48               | 4.3                  | 0.0551552
        special          |           || 0.7                | 5.6                  | 0.0666063
        mountain         |           || 0.7                | 5.6                  | 0.0666063
                         | Ейск      || 0.3                | 3.4                  | 0.043604
                         | Сочи      || 0.38               | 3.8                  | 0.0490747
                         | Анапа     || 0.48               | 4.3                  | 0.0551552
                         | Геленджик || 0.7                | 5.6                  | 0.0666063
    - given: {site.wind_region: III, site.terrain: B, wind.z: 10, wind.c: 0.8, wind.nu: 0.84, building.damping: 0.3,
        building.storeys: multi_storey, building.height: 10}
      grid: |
        building.frequency | situation.limit_state | wind.omit_pulsation | wind.roof_member || wind.pulsation | wind.design
        8                  | strength              |                     |                  || 0.245394       | 0.520994
        8                  | deformation           |                     |                  || 0.147237       | 0.312597
        1                  | strength              |                     |                  || 0.333273       | 0.608873
        8                  | strength              | yes                 | no               ||                | 0.2756
        8                  | strength              | yes                 | yes              ||                | 0.520994
    - title: {ru: Многоэтажное здание по формуле (12) СНиП, en: A multi-storey building by formula (12) of the СНиП}
      given: {site.wind_region: III, site.terrain: B, wind.z: 20, wind.c: 1.4, wind.nu: 0.7, wind.xi: 1.5, building.height: 60,
        building.frequency: 0.6, building.symmetric: yes, building.damping: 0.3, wind.dynamic_model: uniform}
      expect: {wind.pulsation: 0.349764}
    - title: {ru: Силы по участкам, en: Forces by segment}
      given:
        site.wind_region: III
        site.terrain: A
        situation.limit_state: deformation
        situation.stage: construction
        building.frequency: 8
        building.damping: 0.15
        wind.nu: 0.8
        wind.segments: [{z: 20, area: 30, c: 1.2}]
      expect: {wind.base_shear: 17.7673}
