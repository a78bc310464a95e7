6.7:
  about:
    ru: Пульсационная составляющая жёсткого сооружения следует за средней, а у гибкого усиливается колебаниями.
    en: The pulsating part of a stiff structure follows the mean one; that of a flexible structure is amplified by its sway.
  inputs:
    wind.dynamic_model:
      title: {ru: Динамическая схема гибкого сооружения, en: Dynamic model of a flexible structure}
      default: single_mass
      choices:
        single_mass: {ru: одна степень свободы, en: one degree of freedom}
        first_mode: {ru: первая форма колебаний по участкам, en: first mode by segments}
        uniform:
          ru: многоэтажное здание с постоянными жёсткостью, массой и шириной
          en: multi-storey building of constant stiffness, mass and width
    building.symmetric:
      title: {ru: Здание симметрично в плане, en: The building is symmetric in plan}
      type: yes/no
      default: no
    wind.mass:
      title: {ru: 'Масса на уровне z, отнесённая к площади под ветром', en: Mass at level z per unit of the area in the wind}
      symbol: m
      unit: kg/m2
      range: '> 0 .. 10000000'
    wind.displacement:
      title: {ru: Ордината первой формы на уровне z (в масштабе участков), en: First mode at level z (to the segments' scale)}
      symbol: y
      range: 0 .. 1000000
    wind.segments:
      title: {ru: Участки сооружения по высоте, en: Segments of the structure}
      fields:
        title: {title: {ru: Участок, en: Segment}, type: text, optional: yes}
        z: {title: {ru: Высота центра, en: Height of the centre}, symbol: z_k, unit: m, range: 0 .. 2000}
        area: {title: {ru: Площадь под ветром, en: Area in the wind}, symbol: A_k, unit: m2, range: '> 0 .. 1000000'}
        c: {title: {ru: Аэродинамический коэффициент, en: Aerodynamic coefficient}, symbol: c_k, range: -10 .. 10}
        mass: {title: {ru: Масса, en: Mass}, symbol: M_k, unit: t, range: '> 0 .. 10000000'}
        displacement:
          title: {ru: Ордината первой формы (в любом масштабе), en: Ordinate of the first mode (to any scale)}
          symbol: y_k
          range: '> 0 .. 1000000'
  rules:
    wind.pulsation:
      cases:
        - when: building.frequency > wind.limit_frequency
          then: wind.mean * wind.zeta * wind.nu
          label: а, (8)
        - when: building.frequency < wind.limit_frequency and not wind.higher_modes and wind.dynamic_model = "single_mass"
          then: wind.mean * wind.xi * wind.zeta * wind.nu
          label: б, (9)
        - when: building.frequency < wind.limit_frequency and not wind.higher_modes and wind.dynamic_model = "first_mode"
          then: wind.mass * wind.xi * wind.mode_factor * wind.displacement
          label: в, (10)
        - when: >-
            building.frequency < wind.limit_frequency and not wind.higher_modes and wind.dynamic_model = "uniform"
            and building.kind = "building" and wind.z <= building.height
          then: 1,4 * (wind.z / building.height) * wind.xi * wind.top_pulsation
          label: в, (12)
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
            ru: Формула (12) относится только к многоэтажным зданиям и к уровням не выше их верха.
            en: Formula (12) is only for multi-storey buildings, at levels up to their top.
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
        - &vortex
          when: >-
            given(building.frequency) and building.frequency < wind.limit_frequency
            and (given(building.cylindrical) or (given(building.kind) and building.kind = "tower")
            or (given(wind.scheme) and wind.scheme in ("cylinder"; "cylinder_shell"))) and building.cylindrical
          code: vortex_resonance
          text:
            ru: Гибкое сооружение цилиндрической формы нужно также рассчитать на ветровой резонанс (п. 6.8).
            en: A flexible structure of cylindrical shape must also be checked for vortex resonance (clause 6.8).
    wind.zeta:
      label: табл. 7
      table:
        rows: wind.z
        columns: site.terrain
        between: linear
        grid: |
          m     | A    | B    | C
          ≤ 5   | 0,85 | 1,22 | 1,78
          10    | 0,76 | 1,06 | 1,78
          20    | 0,69 | 0,92 | 1,50
          40    | 0,62 | 0,80 | 1,26
          60    | 0,58 | 0,74 | 1,14
          80    | 0,56 | 0,70 | 1,06
          100   | 0,54 | 0,67 | 1,00
          150   | 0,51 | 0,62 | 0,90
          200   | 0,49 | 0,58 | 0,84
          250   | 0,47 | 0,56 | 0,80
          300   | 0,46 | 0,54 | 0,76
          350   | 0,46 | 0,52 | 0,73
          ≥ 480 | 0,46 | 0,50 | 0,68
    wind.epsilon:
      label: б
      formula: sqrt(wind.gamma_f_strength * wind.pressure[Pa]) / (940 * building.frequency[Hz])
      restored:
        ru: Формула утрачена в скане и взята из github.com/Konstantin8105/load; в проекте МСН (10.5) она та же, но с k.
        en: The scan lost the formula; it is taken from github.com/Konstantin8105/load. The draft МСН (10.5) has it with k.
    wind.xi:
      label: черт. 2
      table:
        rows: wind.epsilon
        columns: building.damping
        between: linear_rows
        file: xi.csv
        reason:
          ru: Кривые известны для ε до 0,3 и только для значений δ, названных в нормах.
          en: The curves are known for ε up to 0.3, and only at the values of δ that the norm names.
      restored:
        ru: >-
          График утрачен в скане. Кривые вычислены интегрированием спектра пульсаций; при ε от 0,01 до 0,3 они в
          пределах 0,7 % совпадают с двумя независимыми оцифровками графика СП 20.13330.2016.
        en: >-
          The scan lost the chart. The curves are computed by integrating the gust spectrum; for ε from 0.01 to 0.3 they
          are within 0.7 % of two independent tracings of the chart in СП 20.13330.2016.
      warnings:
        - when: building.damping = 0,22
          code: later_curve
          text:
            ru: На черт. 2 есть только δ = 0,15 и 0,3; кривая для 0,22 относится к более поздним нормам.
            en: Figure 2 has only δ = 0.15 and 0.3; the curve for 0.22 belongs to a later code.
    wind.top_pulsation:
      title: {ru: Пульсационная составляющая у верха без учёта колебаний, en: Pulsating part at the top without sway}
      symbol: w_ph
      unit: kPa
      label: (8)
      formula: wind.mean(wind.z = building.height) * wind.zeta(wind.z = building.height) * wind.nu
      warnings:
        - &fixed_profile
          when: given(wind.k) or given(wind.zeta) or given(wind.mean)
          code: fixed_profile
          text:
            ru: Заданное значение k, ζ или wm применено на всех высотах, хотя расчёт требует значений на разных уровнях.
            en: The given k, ζ or wm is applied at every height, although the calculation needs values at different levels.
    wind.segments.mean_force:
      each: wind.segments
      title: {ru: Равнодействующая средней составляющей на участок, en: Mean force on the segment}
      symbol: W_mk
      unit: kN
      cites: [6.3]
      formula: wind.pressure * wind.k(wind.z = wind.segments.z) * wind.segments.c * wind.segments.area
    wind.segments.gust_force:
      each: wind.segments
      title: {ru: Равнодействующая пульсаций на участок без учёта колебаний, en: Pulsating force on the segment without sway}
      symbol: w_pk
      unit: kN
      label: (8)
      formula: wind.segments.mean_force * wind.zeta(wind.z = wind.segments.z) * wind.nu
    wind.mode_factor:
      title: {ru: Приведённое ускорение первой формы, en: Modal acceleration of the first mode}
      symbol: ψ
      unit: m/s2
      label: (11)
      formula: >-
        sum(wind.segments.displacement * wind.segments.gust_force) / sum(wind.segments.displacement^2 * wind.segments.mass)
      restored:
        ru: Формула утрачена в скане и выведена как доля первой формы колебаний, в обозначениях этого пункта.
        en: The scan lost the formula; it is derived as the first mode's share, in the symbols that the clause defines.
      warnings:
        - *fixed_profile
    wind.segments.pulsation_force:
      each: wind.segments
      title: {ru: Пульсационная сила на участок, en: Pulsating force on the segment}
      symbol: W_pk
      unit: kN
      cases:
        - when: building.frequency > wind.limit_frequency
          then: wind.segments.gust_force
          label: а, (8)
        - when: building.frequency < wind.limit_frequency and not wind.higher_modes and wind.dynamic_model = "first_mode"
          then: wind.segments.mass * wind.xi * wind.mode_factor * wind.segments.displacement
          label: в, (10)
        - otherwise: not_covered
          reason:
            ru: >-
              По участкам считают сооружение с f1 выше предельной либо, при wind.dynamic_model = first_mode, с одной
              частотой ниже неё. Если ниже и вторая, нужен динамический расчёт (п. 6.10).
            en: >-
              Segments serve a structure with f1 above the limit or, with wind.dynamic_model = first_mode, with one
              frequency below it. If the second is below it too, a dynamic analysis is required (clause 6.10).
    wind.segments.design_force:
      each: wind.segments
      title: {ru: Расчётная ветровая сила на участок, en: Design wind force on the segment}
      symbol: W_k
      unit: kN
      cites: [6.2, 6.11]
      formula: (wind.segments.mean_force + wind.segments.pulsation_force) * wind.gamma_f * situation.stage_factor
    wind.base_shear:
      title: {ru: Расчётная поперечная сила от ветра у земли, en: Design wind shear at the ground}
      symbol: Q
      unit: kN
      formula: sum(wind.segments.design_force)
      warnings:
        - *vortex
    wind.base_moment:
      title: {ru: Расчётный момент от ветра у земли, en: Design wind moment at the ground}
      symbol: M
      unit: kN*m
      formula: sum(wind.segments.design_force * wind.segments.z)
      warnings:
        - *vortex
  schedule:
    title: {ru: Ветровые силы по участкам, en: Wind forces by segment}
    columns:
      - {ru: Участок, en: Segment}
      - {ru: Высота, en: Height}
      - {ru: Средняя, en: Mean}
      - {ru: Пульсационная, en: Pulsating}
      - {ru: Расчётная, en: Design}
    rows:
      - title: wind.segments.title
        cells: [wind.segments.z, wind.segments.mean_force, wind.segments.pulsation_force, wind.segments.design_force]
      - {title: {ru: Итого, en: Total}, cells: [—, —, —, wind.base_shear], total: yes}
  examples:
    - title: {ru: Жёсткое здание, en: A stiff building}
      given: {site.wind_region: II, site.terrain: B, wind.z: 10, wind.c: 0.8, building.frequency: 8, building.damping: 0.3,
        wind.rho: 10, wind.chi: 10}
      expect: {wind.nu: 0.84, wind.pulsation: 0.1389024, wind.design: 0.41286336}
    - given: {wind.mean: 0.2, wind.zeta: 0.8, wind.nu: 0.75, wind.xi: 1.5, wind.limit_frequency: 1.1}
      grid: |
        building.frequency | building.second_frequency || wind.pulsation
        1,11               |                           || 0,12
        1,1                |                           || not_covered
        1,09               |                           || 0,18
        0,5                | 1,11                      || 0,18
        0,5                | 1,1                       || not_covered
    - given: {wind.mean: 0.2, wind.zeta: 0.8, wind.nu: 0.75, wind.xi: 1.5, wind.limit_frequency: 3.8, building.frequency: 1,
        building.kind: tower, building.cylindrical: yes}
      expect: {wind.pulsation: 0.18}
      warns: [single_mass, vortex_resonance]
    - given: {wind.mean: 0.2, wind.zeta: 0.8, wind.nu: 0.75, wind.xi: 1.5, wind.limit_frequency: 3.8, building.frequency: 1,
        wind.scheme: cylinder}
      expect: {wind.pulsation: 0.18}
      warns: [vortex_resonance]
    - title: {ru: Многоэтажное здание по формуле (12), en: A multi-storey building by formula (12)}
      given: {site.wind_region: II, site.terrain: B, wind.c: 1.4, wind.nu: 0.7, wind.xi: 1.5, building.height: 60,
        building.frequency: 0.6, building.second_frequency: 2, building.damping: 0.3, wind.dynamic_model: uniform}
      grid: |
        building.kind | wind.z || wind.top_pulsation | wind.pulsation
        building      | 20     || 0.282828           | 0.19798
        building      | 60     || 0.282828           | 0.593939
        building      | 60.1   ||                    | not_covered
        tower         | 20     ||                    | not_covered
    - title: {ru: Башня из двух участков, en: A tower of two segments}
      given:
        site.wind_region: III
        site.terrain: A
        building.damping: 0.15
        building.second_frequency: 9
        wind.dynamic_model: first_mode
        wind.nu: 0.8
        wind.xi: 1.6
        wind.mass: 200
        wind.displacement: 0.9
        wind.segments:
          - {z: 10, area: 30, c: 1.2, mass: 8, displacement: 0.3}
          - {z: 40, area: 20, c: 1.4, mass: 4, displacement: 0.9}
      grid: |
        building.frequency | situation.stage || wind.mode_factor | wind.pulsation | wind.base_shear | wind.base_moment
        1                  | service         || 2.42924          | 0.69962        | 74.1449         | 1999.45
        1                  | construction    || 2.42924          | 0.69962        | 59.3159         | 1599.56
        4                  | service         || 2.42924          |                | 64.223          | 1645.03
        3.8                | service         ||                  | not_covered    | not_covered     |
    - title: {ru: Стальная башня, en: A steel tower}
      given: {site.wind_region: III, building.frequency: 0.5, building.damping: 0.15}
      expect: {wind.epsilon: 0.0490747, wind.xi: 1.95156}
      warns: [restored]
    - grid: |
        building.damping | wind.epsilon || wind.xi
        0.15             | 0            || 1
        0.15             | 0.012        || 1.4482
        0.15             | 0.07         || 2.1285
        0.15             | 0.16         || 2.6328
        0.15             | 0.3          || 3.037
        0.3              | 0            || 1
        0.3              | 0.012        || 1.2346
        0.3              | 0.07         || 1.6375
        0.3              | 0.16         || 1.9502
        0.3              | 0.3          || 2.198
        0.3              | 0.301        || not_covered
        0.2              | 0.1          || not_covered
    - given: {building.damping: 0.22, wind.epsilon: 0.1}
      expect: {wind.xi: 1.992}
      warns: [later_curve]
    - grid: |
        site.terrain | wind.z || wind.zeta
        A            | 2      || 0.85
        A            | 7      || 0.814
        A            | 13.2   || 0.7376
        A            | 50     || 0.6
        A            | 90     || 0.55
        A            | 175    || 0.5
        A            | 275    || 0.465
        A            | 400    || 0.46
        A            | 600    || 0.46
        B            | 2      || 1.22
        B            | 7      || 1.156
        B            | 13.2   || 1.0152
        B            | 50     || 0.77
        B            | 90     || 0.685
        B            | 175    || 0.6
        B            | 275    || 0.55
        B            | 400    || 0.512308
        B            | 600    || 0.5
        C            | 2      || 1.78
        C            | 7      || 1.78
        C            | 13.2   || 1.6904
        C            | 50     || 1.2
        C            | 90     || 1.03
        C            | 175    || 0.87
        C            | 275    || 0.78
        C            | 400    || 0.710769
        C            | 600    || 0.68

6.8:
  about:
    ru: Предельная частота отделяет жёсткие сооружения от гибких и зависит от района и затухания.
    en: The limiting frequency parts stiff structures from flexible ones; it depends on the region and the damping.
  inputs:
    building.damping:
      title: {ru: 'Логарифмический декремент (0,3; у стальных башен 0,15)', en: Logarithmic decrement (0.3; 0.15 for steel towers)}
    building.construction:
      title: {ru: Конструкция сооружения, en: Construction of the structure}
      choices:
        concrete: {ru: железобетонная, en: reinforced concrete}
        masonry: {ru: каменная, en: masonry}
        clad_steel_frame: {ru: стальной каркас с ограждениями, en: steel frame with cladding}
        steel_tower: {ru: 'стальная башня, мачта, футерованная труба или колонный аппарат', en: 'steel tower, mast, lined chimney or process column'}
  rules:
    wind.limit_frequency:
      label: табл. 8
      table:
        rows: site.wind_region
        columns: building.damping
        reason:
          ru: Таблица даёт предельную частоту только для районов Iа–VII и для δ = 0,15 или 0,3.
          en: The table gives the limiting frequency only for regions Ia to VII, and for δ of 0.15 or 0.3.
        grid: |
          район | 0,15 | 0,3
          Ia    | 2,6  | 0,85
          I     | 2,9  | 0,95
          II    | 3,4  | 1,1
          III   | 3,8  | 1,2
          IV    | 4,3  | 1,4
          V     | 5,0  | 1,6
          VI    | 5,6  | 1,7
          VII   | 5,9  | 1,9
    wind.prescribed_damping:
      title: {ru: Логарифмический декремент по виду конструкции, en: Logarithmic decrement for the construction}
      symbol: δ
      note: {ru: В расчёт это значение вводится как building.damping., en: A calculation takes this value as building.damping.}
      cases:
        - when: building.construction in ("concrete"; "masonry"; "clad_steel_frame")
          then: 0,3
          label: а
        - when: building.construction = "steel_tower"
          then: 0,15
          label: б
    wind.resonance_check:
      formula: building.cylindrical and building.frequency < wind.limit_frequency
  examples:
    - grid: |
        site.wind_region | building.damping || wind.limit_frequency
        Ia               | 0.3              || 0.85
        Ia               | 0.15             || 2.6
        I                | 0.3              || 0.95
        I                | 0.15             || 2.9
        II               | 0.3              || 1.1
        II               | 0.15             || 3.4
        III              | 0.3              || 1.2
        III              | 0.15             || 3.8
        IV               | 0.3              || 1.4
        IV               | 0.15             || 4.3
        V                | 0.3              || 1.6
        V                | 0.15             || 5
        VI               | 0.3              || 1.7
        VI               | 0.15             || 5.6
        VII              | 0.3              || 1.9
        VII              | 0.15             || 5.9
        II               | 0.22             || not_covered
        mountain         | 0.3              || not_covered
    - grid: |
        building.construction || wind.prescribed_damping
        concrete              || 0,3
        clad_steel_frame      || 0,3
        steel_tower           || 0,15
    - given: {wind.limit_frequency: 3.8}
      grid: |
        building.cylindrical | building.frequency || wind.resonance_check
        yes                  | 3,79               || yes
        yes                  | 3,8                || no
        no                   | 1                  || no

6.9:
  about:
    ru: Порывы не охватывают большую поверхность разом, поэтому пульсации снижаются с ростом её размеров.
    en: Gusts do not cover a large surface at once, so pulsation falls as the surface grows.
  rules:
    wind.nu:
      label: табл. 9
      table:
        rows: wind.rho
        columns: wind.chi
        between: linear
        reason:
          ru: Таблица охватывает ρ от 0,1 до 160 м и χ от 5 до 350 м.
          en: The table covers ρ from 0.1 to 160 m and χ from 5 to 350 m.
        grid: |
          m \ m | 5    | 10   | 20   | 40   | 80   | 160  | 350
          0,1   | 0,95 | 0,92 | 0,88 | 0,83 | 0,76 | 0,67 | 0,56
          5     | 0,89 | 0,87 | 0,84 | 0,80 | 0,73 | 0,65 | 0,54
          10    | 0,85 | 0,84 | 0,81 | 0,77 | 0,71 | 0,64 | 0,53
          20    | 0,80 | 0,78 | 0,76 | 0,73 | 0,68 | 0,61 | 0,51
          40    | 0,72 | 0,72 | 0,70 | 0,67 | 0,63 | 0,57 | 0,48
          80    | 0,63 | 0,63 | 0,61 | 0,59 | 0,56 | 0,51 | 0,44
          160   | 0,53 | 0,53 | 0,52 | 0,50 | 0,47 | 0,44 | 0,38
    wind.plane:
      note:
        ru: >-
          Расчётной поверхностью считается вся грань сооружения. Если элемент собирает ветер с меньшей площади,
          задайте wind.rho и wind.chi по её размерам: ν будет больше.
        en: >-
          The loaded surface is taken to be a whole face of the structure. If the member gathers wind from a smaller
          area, give wind.rho and wind.chi from its sizes: ν will be larger.
      cases:
        - when: given(wind.surface) and wind.surface = "side"
          then: '"zox"'
        - when: given(wind.surface) and wind.surface in ("roof_windward"; "roof_leeward"; "roof_other"; "friction")
          then: '"xoy"'
        - otherwise: '"zoy"'
    wind.rho:
      label: табл. 10
      cases:
        - when: wind.plane in ("zoy"; "xoy")
          then: wind.scheme_width
        - when: wind.plane = "zox"
          then: 0,4 * building.depth
      warnings:
        - when: (given(wind.element) and wind.element) or (given(wind.surface) and wind.surface = "edge")
          code: whole_face
          text:
            ru: Для отдельного элемента ν найден по размерам всего сооружения и занижен. Задайте wind.rho и wind.chi.
            en: For a single member, ν is found from the sizes of the whole structure and is too low. Give wind.rho and wind.chi.
    wind.chi:
      label: табл. 10
      cases:
        - when: wind.plane in ("zoy"; "zox")
          then: wind.scheme_height
        - when: wind.plane = "xoy"
          then: building.depth
  examples:
    - grid: |
        wind.rho | wind.chi || wind.nu
        2        | 7        || 0.916286
        2        | 25       || 0.852959
        2        | 120      || 0.705306
        2        | 250      || 0.61014
        15       | 7        || 0.819
        15       | 25       || 0.77625
        15       | 120      || 0.66
        15       | 250      || 0.575263
        60       | 7        || 0.675
        60       | 25       || 0.64875
        60       | 120      || 0.5675
        60       | 250      || 0.502105
        120      | 7        || 0.58
        120      | 25       || 0.56
        120      | 120      || 0.495
        120      | 250      || 0.444211
        0.1      | 5        || 0.95
        160      | 350      || 0.38
        0.09     | 10       || not_covered
        200      | 10       || not_covered
        10       | 4.9      || not_covered
        10       | 351      || not_covered
    - given: {building.width: 30, building.depth: 50, building.height: 12}
      grid: |
        wind.surface  || wind.plane | wind.rho | wind.chi
                      || zoy        | 30       | 12
        leeward       || zoy        | 30       | 12
        side          || zox        | 20       | 12
        roof_windward || xoy        | 30       | 50
    - title: {ru: Размеры по схемам приложения 4, en: Sizes from the schemes of appendix 4}
      given: {building.width: 30, building.depth: 50, building.wall_height: 10, roof.rise: 5, wind.diameter: 20}
      grid: |
        wind.scheme      | wind.surface || wind.rho | wind.chi
        vaulted_building | windward     || 30       | 13,5
        vaulted_building | side         || 20       | 13,5
        sphere           |              || 14       | 14
        cylinder_shell   |              || 14       | 13,5
    - given: {building.width: 30, wind.surface: edge}
      expect: {wind.rho: 30}
      warns: [whole_face]

6.10:
  about:
    ru: Если ниже предельной и вторая частота, нужен динамический расчёт по всем формам с частотами ниже предельной.
    en: If the second frequency is below the limit too, a dynamic analysis must take every mode that is below it.
  inputs:
    building.second_frequency: {optional: yes}
  rules:
    wind.higher_modes:
      title: {ru: Нужно учитывать высшие формы колебаний, en: Higher modes must be taken}
      type: yes/no
      cases:
        - when: wind.dynamic_model = "single_mass" and not given(building.second_frequency)
          then: no
        - when: wind.dynamic_model != "single_mass" and building.kind = "building" and building.symmetric
          then: no
          cites: [6.7]
          reading:
            ru: Для симметричных в плане зданий п. 6.7в не ставит условия на вторую частоту; он принят как исключение из п. 6.10.
            en: For buildings symmetric in plan, 6.7в sets no condition on the second frequency; it is read as an exception to 6.10.
        - otherwise: building.second_frequency <= wind.limit_frequency
      warnings:
        - when: given(building.second_frequency) and not wind.higher_modes and building.second_frequency < wind.limit_frequency
          code: higher_modes
          text:
            ru: Вторая частота ниже предельной. Здание симметрично, и взята одна форма (п. 6.7в), но п. 6.10 требует учесть высшие.
            en: The second frequency is below the limit. One mode is taken as the building is symmetric (6.7в), but 6.10 calls for more.
    wind.mode_count:
      cases:
        - when: max(wind.modes.frequency) > wind.limit_frequency and count(wind.modes.frequency = wind.limit_frequency) = 0
          then: count(wind.modes.frequency < wind.limit_frequency)
        - otherwise: not_covered
          reason:
            ru: Перечислите формы до первой с частотой выше предельной; частота, равная предельной, нормой не оговорена.
            en: List the modes up to the first one above the limiting frequency; the norm is silent on one equal to it.
  examples:
    - given: {wind.limit_frequency: 1.2}
      grid: |
        wind.dynamic_model | building.kind | building.symmetric | building.second_frequency || wind.higher_modes
        single_mass        | building      | no                 |                           || no
        single_mass        | building      | no                 | 1                         || yes
        first_mode         | building      | yes                |                           || no
        first_mode         | building      | no                 |                           || needs_input
        first_mode         | tower         | yes                | 1,2                       || yes
        uniform            | building      | no                 | 1,21                      || no
    - given:
        wind.modes: [{frequency: 0.4}, {frequency: 1.1}, {frequency: 2.5}]
      grid: |
        wind.limit_frequency || wind.mode_count
        1,2                  || 2
        1                    || 1
        1,1                  || not_covered
        2,5                  || not_covered
        3                    || not_covered
    - given: {wind.limit_frequency: 1.2, wind.dynamic_model: uniform, building.symmetric: yes, building.second_frequency: 1}
      expect: {wind.higher_modes: no}
      warns: [higher_modes]
