10:
  about:
    ru: Учитываются основная и пиковая нагрузки, а для вытянутых сооружений — ещё вихревой резонанс и аэродинамическая неустойчивость.
    en: The main and peak loads are to be taken and, for slender structures, vortex resonance and aerodynamic instability too.
  inputs:
    building.solid:
      title: {ru: Здание или сплошностенчатое сооружение, en: A building or a solid-walled structure}
      type: yes/no
      default: yes
  rules:
    wind.effective_slenderness:
      title: {ru: Относительное удлинение, en: Effective slenderness}
      symbol: λ_e
      range: '> 0'
      delegated: &annex {ru: Национальное приложение, en: The national annex}
    wind.resonance_check:
      title: {ru: Нужен расчёт на вихревой резонанс и галопирование, en: A check for vortex resonance and galloping is required}
      formula: building.solid and wind.effective_slenderness > 5
  examples:
    - grid: |
        building.solid | wind.effective_slenderness || wind.resonance_check
        yes            | 5                          || no
        yes            | 5,01                       || yes
        no             | 20                         || no
        yes            |                            || needs_input

10.1.1:
  about:
    ru: Ветер задаётся либо давлениями и трением на поверхностях, либо общими силами и крутящим моментом.
    en: Wind is given either as pressures and friction on surfaces, or as overall forces and a torque.
  rules:
    wind.component:
      from: snip-1985
  examples:
    - grid: |
        wind.surface || wind.component
        windward     || external
        internal     || internal

10.1.2:
  about:
    ru: Нагрузка складывается из средней и пульсационной частей; для внутреннего давления вторую разрешено опустить.
    en: The load is a mean part plus a pulsating one; for inner pressure the second may be left out.
  rules:
    wind.normative:
      cases:
        - when: given(wind.surface) and wind.surface = "internal" and wind.omit_pulsation
          then: wind.mean
        - otherwise: wind.mean + wind.pulsation
          label: (10.1)
      warnings:
        - when: given(wind.omit_pulsation) and wind.omit_pulsation and not (given(wind.surface) and wind.surface = "internal")
          code: permission_refused
          text:
            ru: Опустить пульсации разрешено только для внутреннего давления, поэтому они учтены.
            en: Pulsation may be left out only for inner pressure, so it is included.
    wind.design:
      cites: [13.2]
      formula: wind.normative * wind.gamma_f * situation.stage_factor
      warnings:
        - when: situation.limit_state != "strength" and wind.gamma_f != 1
          code: limit_state
          text: &which_gamma_f
            ru: Проект не задаёт γf по видам расчёта. Проверьте, что принятый γf относится к заданному виду, а не к прочности.
            en: The draft sets no γf by limit state. Check that the γf taken is for the state given, not for strength.
  examples:
    - given: {wind.mean: 0.2, wind.pulsation: 0.1, wind.gamma_f: 1.5}
      grid: |
        wind.surface | wind.omit_pulsation | situation.stage_factor || wind.normative | wind.design
                     |                     |                        || 0,3            | 0,45
        internal     | no                  | 0,8                    || 0,3            | 0,36
        internal     | yes                 |                        || 0,2            | 0,3
        windward     | yes                 |                        || 0,3            | 0,45
    - given: {situation.limit_state: deformation, wind.normative: 0.3, wind.gamma_f: 1.5}
      expect: {wind.design: 0.45}
      warns: [limit_state]
  plots:
    - title: {ru: Ветровая нагрузка по высоте, en: Wind load over the height}
      for: [wind.design]
      when: not given(wind.k)
      x: wind.z
      from: 0 m
      to: building.height
      y: [wind.mean_design, wind.design]
      upright: yes

10.1.3:
  about:
    ru: Средняя составляющая определяется по эквивалентной высоте.
    en: The mean part is taken at the equivalent height.
  rules:
    wind.mean:
      label: (10.2)
      formula: wind.pressure * wind.k * wind.c
      warnings:
        - when: wind.tunnel_required
          code: model_tests
          text:
            ru: По п. 10.1.7 аэродинамические коэффициенты здесь, как правило, получают по продувкам.
            en: By 10.1.7 the aerodynamic coefficients here must, as a rule, come from wind tunnel tests.
    wind.mean_design:
      cites: [13.2]
      formula: wind.mean * wind.gamma_f * situation.stage_factor
      note:
        ru: Это лишь часть ветровой нагрузки; полная, с пульсациями, — wind.design.
        en: This is only a part of the wind load; the whole, with pulsation, is wind.design.
      warnings:
        - when: situation.limit_state != "strength" and wind.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
  examples:
    - given: {wind.pressure: 0.4, wind.k: 1.25, wind.c: 0.8, wind.gamma_f: 1.5, situation.stage_factor: 0.8}
      expect: {wind.mean: 0.4, wind.mean_design: 0.48}
    - given: {wind.pressure: 0.4, wind.k: 1.25, wind.c: 0.8, wind.high_responsibility: yes}
      expect: {wind.mean: 0.4}
      warns: [model_tests]
  plots:
    - title: {ru: Средняя составляющая ветровой нагрузки по высоте, en: Mean part of the wind load over the height}
      for: [wind.mean]
      when: not given(wind.k)
      x: wind.z
      from: 0 m
      to: building.height
      y: [wind.mean]
      upright: yes

10.1.4:
  about:
    ru: Ветровое давление и карту районов устанавливает каждая страна.
    en: Each country sets the wind pressure and the map of its regions.
  rules:
    wind.pressure:
      delegated:
        ru: Национальное приложение (давление на высоте 10 м в местности A при 10-минутном осреднении)
        en: The national annex (pressure at 10 m in terrain A, as a 10-minute mean)
    wind.return_period:
      title: {ru: Период повторяемости ветрового давления, en: Return period of the wind pressure}
      symbol: T
      unit: year
      range: '> 0'
      delegated: *annex
  examples:
    - given: {site.wind_region: II}
      expect: {wind.pressure: needs_input}

10.1.5:
  about:
    ru: У башен эквивалентная высота равна фактической, а у зданий зависит от их высоты и ширины.
    en: A tower's equivalent height is the actual one; a building's depends on its height and width.
  inputs:
    building.width: {symbol: d}
  rules:
    wind.ze:
      cases:
        - when: building.kind = "tower"
          then: wind.z
          label: 1
        - when: building.kind = "building" and building.height <= building.width
          then: building.height
          label: 2а
        - when: >-
            building.kind = "building" and building.width < building.height <= 2 * building.width
            and wind.z >= building.height - building.width
          then: building.height
          label: 2б
        - when: >-
            building.kind = "building" and building.width < building.height <= 2 * building.width
            and wind.z < building.height - building.width
          then: building.width
          label: 2б
        - when: building.kind = "building" and building.height > 2 * building.width and wind.z >= building.height - building.width
          then: building.height
          label: 2в
        - when: >-
            building.kind = "building" and building.height > 2 * building.width
            and building.width < wind.z < building.height - building.width
          then: wind.z
          label: 2в
        - when: building.kind = "building" and building.height > 2 * building.width and wind.z <= building.width
          then: building.width
          label: 2в
      warnings:
        - when: building.kind = "building" and given(wind.z) and given(building.height) and wind.z > building.height
          code: above_building
          text:
            ru: Точка выше здания, а эквивалентная высота принята по зданию. Проверьте wind.z и building.height.
            en: The point is above the building, yet the building's height is taken. Check wind.z and building.height.
  examples:
    - given: {building.width: 25}
      grid: |
        building.kind | building.height | wind.z || wind.ze
        tower         | 70              | 12     || 12
        building      | 20              |        || 20
        building      | 25              |        || 25
        building      | 25,1            | 0,05   || 25
        building      | 40              | 15     || 40
        building      | 40              | 14,9   || 25
        building      | 50              | 25     || 50
        building      | 50              | 24,9   || 25
        building      | 50,2            | 25,2   || 50,2
        building      | 50,2            | 25,1   || 25,1
        building      | 50,2            | 25     || 25
        building      | 70              | 45     || 70
        building      | 70              | 44,9   || 44,9
        building      | 70              | 10     || 25
    - {given: {building.height: 20, building.width: 25, wind.z: 21}, expect: {wind.ze: 20}, warns: [above_building]}

10.1.6:
  about:
    ru: Рост давления с высотой для трёх типов местности задаёт национальное приложение.
    en: The national annex sets how pressure grows with height in the three terrains.
  rules:
    wind.k:
      delegated:
        ru: Национальное приложение (по эквивалентной высоте ze и типу местности)
        en: The national annex (by the equivalent height ze and the terrain)
    wind.terrain_distance:
      from: snip-1985
  examples:
    - given: {site.terrain: B, building.height: 60}
      expect: {wind.k: needs_input, wind.terrain_distance: 1800}

10.1.8:
  about:
    ru: Пульсационная составляющая зависит от того, сколько собственных частот ниже предельной.
    en: The pulsating part depends on how many natural frequencies are below the limiting one.
  inputs:
    wind.assume_stiff:
      title: {ru: 'Считать невысокое здание жёстким, где это разрешено', en: Treat a low building as stiff where that is permitted}
      type: yes/no
      default: no
  rules:
    wind.pulsation:
      cases:
        - when: wind.assume_stiff and wind.low_building
          then: wind.mean * wind.zeta * wind.nu
          label: прим. 1, (10.3)
        - when: not (wind.assume_stiff and wind.low_building) and building.frequency > wind.limit_frequency
          then: wind.mean * wind.zeta * wind.nu
          label: а, (10.3)
        - when: not (wind.assume_stiff and wind.low_building) and building.frequency < wind.limit_frequency < building.second_frequency
          then: wind.mean * wind.xi * wind.zeta * wind.nu
          label: б, (10.4)
        - when: >-
            not (wind.assume_stiff and wind.low_building) and building.frequency < wind.limit_frequency
            and building.second_frequency < wind.limit_frequency
          then: not_covered
          label: в
          reason:
            ru: Вторая частота ниже предельной, нужен динамический расчёт по нескольким формам (для зданий допускаются три низшие).
            en: The second frequency is below the limit, so a dynamic analysis in several modes is required (a building may take the lowest three).
        - otherwise: not_covered
          reason:
            ru: Формулы даны для частот выше или ниже предельной, но не равных ей. Уточните частоту.
            en: The formulas are for frequencies above or below the limiting one, not equal to it. Refine the frequency.
      warnings:
        - when: wind.assume_stiff and wind.low_building and wind.element
          code: load_scope
          text:
            ru: Примечание 1 относится к зданию в целом. Для гибкого элемента уберите wind.assume_stiff и задайте его частоты.
            en: Note 1 is for a building as a whole. For a flexible element, drop wind.assume_stiff and give its frequencies.
    wind.low_building:
      label: прим. 1
      from: snip-1985
      reading:
        ru: Отношение высоты к пролёту отнесено только к одноэтажным зданиям, а тип местности — к обоим видам зданий.
        en: The ratio of height to span is read as binding single-storey buildings only, and the terrain as binding both kinds.
    wind.zeta:
      delegated:
        ru: Национальное приложение (по эквивалентной высоте ze)
        en: The national annex (by the equivalent height ze)
    wind.reference_height:
      title: {ru: Высота для динамического расчёта, en: Reference height for the dynamic response}
      symbol: z_эк
      unit: m
      cases:
        - when: wind.element
          then: wind.z
        - otherwise: 0,7 * building.height
    wind.reference_k:
      symbol: k_эк
      formula: wind.k(wind.ze = wind.reference_height)
      warnings:
        - when: given(wind.k)
          code: fixed_profile
          text:
            ru: Заданное значение k применено и на высоте zэк. Если там оно иное, задайте wind.reference_k.
            en: The given k is also applied at the reference height. If it differs there, give wind.reference_k.
    wind.gamma_f:
      delegated: {ru: МСН 20-01 или национальное приложение, en: МСН 20-01 or the national annex}
    wind.gamma_f_strength:
      cases:
        - when: situation.limit_state = "strength"
          then: wind.gamma_f
        - otherwise: wind.gamma_f(situation.limit_state = "strength")
          reading:
            ru: В формулу (10.5) при любом виде расчёта подставлен γf для прочности; это идёт в запас.
            en: Formula (10.5) takes the γf for strength in every limit state, which is on the safe side.
      warnings:
        - when: given(wind.gamma_f) and situation.limit_state != "strength"
          code: fixed_gamma_f
          text:
            ru: Заданный γf вошёл и в формулу (10.5). Если для прочности он иной, задайте wind.gamma_f_strength.
            en: The given γf also enters formula (10.5). If that for strength differs, give wind.gamma_f_strength.
    wind.epsilon:
      symbol: ε_1
      label: (10.5)
      formula: sqrt(wind.pressure[Pa] * wind.reference_k * wind.gamma_f_strength) / (940 * building.frequency[Hz])
      reading:
        ru: В нашей копии нет знака корня; он поставлен над числителем, как в программах для СП 20.13330.
        en: Our copy has no root sign; it is put over the numerator, as in programs for СП 20.13330.
    wind.xi:
      label: рис. 10.1
      from: snip-1985
      restored:
        ru: >-
          Рисунка нет в нашей копии. Кривые вычислены интегрированием спектра пульсаций и сверены с графиком
          СП 20.13330.2016 (в пределах 0,7 %), но не с рисунком проекта.
        en: >-
          Our copy lacks the figure. The curves are computed by integrating the gust spectrum and agree with the chart of
          СП 20.13330.2016 within 0.7 %; they were not compared with the draft's own figure.
    wind.mode_count:
      label: в
      from: snip-1985
  examples:
    - given: {wind.mean: 0.2, wind.zeta: 0.8, wind.nu: 0.75, wind.xi: 1.5, wind.limit_frequency: 1.1, site.terrain: B,
        building.storeys: multi_storey}
      grid: |
        building.frequency | building.second_frequency | wind.assume_stiff | building.height || wind.pulsation
        1,11               |                           |                   |                 || 0,12
        1,1                | 3                         |                   |                 || not_covered
        1,09               | 1,11                      |                   |                 || 0,18
        1,09               |                           |                   |                 || needs_input
        0,5                | 1,1                       |                   |                 || not_covered
        0,5                | 1,09                      |                   |                 || not_covered
                           |                           | yes               | 40              || 0,12
        0,5                | 3                         | yes               | 40,1            || 0,18
    - given: {wind.pressure: 0.4, wind.k: 1.2, wind.gamma_f: 1.4, building.height: 60, building.frequency: 0.5, building.damping: 0.3}
      expect: {wind.epsilon: 0.0551552, wind.xi: 1.56335}
      warns: [restored, fixed_profile]
    - given: {situation.limit_state: deformation}
      expect: {wind.gamma_f_strength: needs_input}
    - given: {building.height: 60, wind.z: 30}
      grid: |
        wind.element || wind.reference_height | wind.zeta   | wind.gamma_f
        no           || 42                    | needs_input | needs_input
        yes          || 30                    |             |
    - given:
        wind.limit_frequency: 1.2
        wind.modes: [{frequency: 0.4}, {frequency: 1.1}, {frequency: 2.5}]
      expect: {wind.mode_count: 2}
    - given: {situation.limit_state: deformation, wind.gamma_f: 1}
      expect: {wind.gamma_f_strength: 1}
      warns: [fixed_gamma_f]

10.1.9:
  about:
    ru: Усилия и перемещения по разным формам складываются как корень из суммы квадратов.
    en: Forces and displacements of different modes add as the root of the sum of squares.
  rules:
    wind.modal_effect:
      title: {ru: Суммарное усилие или перемещение (в единицах слагаемых), en: Total force or displacement (in the unit of its terms)}
      symbol: X
      label: (10.6)
      formula: sqrt(sum(wind.modes.effect^2))
      reading:
        ru: Формула в нашей копии рассыпана; она прочитана как X² = Σ Xs².
        en: The formula is scattered in our copy; it is read as X² = Σ Xs².
  examples:
    - given:
        wind.modes: [{effect: 30}, {effect: -40}]
      expect: {wind.modal_effect: 50}

10.1.10:
  about:
    ru: Предельную частоту в зависимости от затухания задаёт национальное приложение.
    en: The national annex sets the limiting frequency by the damping.
  rules:
    wind.limit_frequency:
      symbol: f_lim
      delegated: *annex
  examples:
    - given: {building.damping: 0.3}
      expect: {wind.limit_frequency: needs_input}

10.1.11:
  about:
    ru: Корреляция пульсаций определяется для расчётной поверхности; значений и размеров ρ и χ проект не даёт.
    en: The correlation of pulsations is found for the loaded surface; the draft gives no values, nor the sizes ρ and χ.
  lacks: [wind.rho, wind.chi, wind.plane]
  rules:
    wind.nu:
      delegated:
        ru: Национальное приложение или нормы проектирования (проект не даёт значений и не называет их источник)
        en: The national annex or a design code (the draft gives no values and names no source)
  examples:
    - given: {building.width: 20, building.height: 20}
      expect: {wind.nu: needs_input}

10.2:
  about:
    ru: Ограждения и их крепления рассчитываются на пиковые давление и отсос.
    en: Cladding and its fixings are designed for peak pressure and peak suction.
  inputs:
    wind.cladding_frequency:
      title: {ru: Частота ограждения с опорами и креплениями, en: Frequency of the cladding with its supports and fixings}
      symbol: f
      unit: Hz
      range: '> 0 .. 1000'
      optional: yes
  rules:
    wind.peak:
      label: (10.7)
      formula: wind.pressure * wind.k * (1 + wind.zeta) * wind.cp * wind.peak_nu
      note:
        ru: Ограждение считается жёстким; при его собственной частоте ниже 1,5 Гц нужен динамический расчёт.
        en: The cladding is taken to be stiff; with a natural frequency below 1.5 Hz it needs a dynamic analysis.
      warnings:
        - when: given(wind.cladding_frequency) and wind.flexible_cladding
          code: flexible_cladding
          text:
            ru: Ограждение гибкое, поэтому пиковую нагрузку нужно уточнить динамическим расчётом.
            en: The cladding is flexible, so the peak load must be refined by a dynamic analysis.
    wind.flexible_cladding:
      title: {ru: Ограждению нужен динамический расчёт, en: The cladding needs a dynamic analysis}
      label: прим.
      formula: wind.cladding_frequency < 1,5 Hz
    wind.peak_nu:
      label: табл. 10.8
      reading:
        ru: Между площадями таблицы значения интерполируются линейно; крайние столбцы включают 2 и 20 м².
        en: Values are interpolated linearly between the table's areas; the end columns include 2 and 20 m².
      cases:
        - when: wind.cp >= 0
          then:
            table:
              rows: wind.area
              column: pressure
              between: linear
              grid: &peak_nu |
                m2   | pressure | suction
                ≤ 2  | 1,0      | 1,0
                5    | 0,9      | 0,85
                10   | 0,8      | 0,75
                ≥ 20 | 0,75     | 0,65
        - when: wind.cp < 0
          then:
            table: {rows: wind.area, column: suction, between: linear, grid: *peak_nu}
    wind.peak_design:
      cites: [13.2]
      formula: wind.peak * wind.gamma_f * situation.stage_factor
      warnings:
        - when: situation.limit_state != "strength" and wind.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
    wind.cp:
      delegated:
        ru: Как правило, продувки; для отдельных типов зданий — национальное приложение или МСП
        en: As a rule, wind tunnel tests; for some types of building, the national annex or a code of practice
  examples:
    - given: {wind.pressure: 0.4, wind.k: 1.25, wind.zeta: 0.7, wind.gamma_f: 1.5, situation.stage_factor: 0.8}
      grid: |
        wind.cp | wind.area || wind.peak_nu | wind.peak | wind.peak_design
        1.2     | 1         || 1            | 1.02      | 1.224
        1.2     | 3         || 0.966667     | 0.986     | 1.1832
        1.2     | 8         || 0.84         | 0.8568    | 1.02816
        1.2     | 15        || 0.775        | 0.7905    | 0.9486
        1.2     | 30        || 0.75         | 0.765     | 0.918
        -2.2    | 1         || 1            | -1.87     | -2.244
        -2.2    | 3         || 0.95         | -1.7765   | -2.1318
        -2.2    | 8         || 0.79         | -1.4773   | -1.77276
        -2.2    | 15        || 0.7          | -1.309    | -1.5708
        -2.2    | 30        || 0.65         | -1.2155   | -1.4586
        0       | 5         || 0.9          | 0         | 0
        -0.01   | 5         || 0.85         |           |
    - grid: |
        wind.cladding_frequency || wind.flexible_cladding
        1,5                     || no
        1,49                    || yes

10.3:
  about:
    ru: Критерии комфортности людей при колебаниях здания оставлены другим документам.
    en: The criteria of people's comfort in a swaying building are left to other documents.
  rules:
    wind.comfortable:
      title: {ru: Критерии динамической комфортности выполнены, en: The criteria of dynamic comfort are met}
      type: yes/no
      delegated: {ru: Национальное приложение или МСП, en: The national annex or an interstate code of practice (МСП)}
  examples:
    - given: {building.height: 100}
      expect: {wind.comfortable: needs_input}
