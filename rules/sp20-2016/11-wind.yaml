11.1.2:
  about:
    ru: Нагрузка складывается из средней и пульсационной частей.
    en: The load is a mean part plus a pulsating one.
  rules:
    wind.normative:
      formula: wind.mean + wind.pulsation
      restored: &several
        ru: Три и более независимые программы; номер пункта не подтверждён.
        en: Three or more unrelated programs; the clause number is unconfirmed.
  examples:
    - given: {wind.mean: 0.2, wind.pulsation: 0.1}
      expect: {wind.normative: 0.3}

11.1.3:
  about:
    ru: Средняя составляющая определяется по эквивалентной высоте.
    en: The mean part is taken at the equivalent height.
  rules:
    wind.mean:
      formula: wind.pressure * wind.k * wind.c
      restored: *several
  examples:
    - given: {site.wind_region: II, site.terrain: B, building.height: 20, building.width: 30, wind.c: 0.8}
      expect: {wind.mean: 0.204}
  plots:
    - title: {ru: Средняя составляющая ветровой нагрузки по высоте, en: Mean part of the wind load over the height}
      for: [wind.mean]
      x: wind.z
      from: 0 m
      to: building.height
      y: [wind.mean]
      upright: yes

11.1.4:
  about:
    ru: Ветровое давление берётся по району.
    en: Wind pressure follows the region.
  rules:
    wind.pressure:
      restored: *several
      cases:
        - when: site.wind_region not in ("mountain"; "special")
          then:
            table:
              rows: site.wind_region
              grid: |
                район | w0
                Ia    | 0,17
                I     | 0,23
                II    | 0,30
                III   | 0,38
                IV    | 0,48
                V     | 0,60
                VI    | 0,73
                VII   | 0,85
        - otherwise: not_encoded
          reason:
            ru: Наши источники дают давление только для районов Iа–VII. Задайте wind.pressure.
            en: Our sources give the pressure only for regions Ia to VII. Give wind.pressure.
  examples:
    - grid: |
        site.wind_region || wind.pressure
        Ia               || 0,17
        I                || 0,23
        II               || 0,30
        III              || 0,38
        IV               || 0,48
        V                || 0,60
        VI               || 0,73
        VII              || 0,85
        special          || not_covered
        mountain         || not_covered

11.1.5:
  about:
    ru: У башен эквивалентная высота равна фактической, а у зданий зависит от их высоты и ширины.
    en: A tower's equivalent height is the actual one; a building's depends on its height and width.
  inputs:
    building.width: {symbol: d}
  rules:
    wind.ze:
      from: msn-draft
      restored: &k_and_e github.com/Konstantin8105/load, github.com/Mincka-mgn/Ebala
      warnings:
        - when: building.kind = "building" and given(wind.z) and given(building.height) and wind.z > building.height
          code: above_building
          text:
            ru: Точка выше здания, а эквивалентная высота принята по зданию. Проверьте wind.z и building.height.
            en: The point is above the building, yet the building's height is taken. Check wind.z and building.height.
  examples:
    - given: {building.height: 30, building.width: 24, wind.z: 80}
      expect: {wind.ze: 30}
      warns: [above_building]
    - given: {building.height: 70, building.width: 25}
      grid: |
        wind.z || wind.ze
        10     || 25
        30     || 30
        45     || 70

11.1.6:
  about:
    ru: Рост давления с высотой берётся по таблице или по степенному закону.
    en: The growth of pressure with height comes from a table or from a power law.
  rules:
    wind.k:
      restored: &k_and_another
        ru: github.com/Konstantin8105/load и ещё одна программа; номер пункта не подтверждён.
        en: github.com/Konstantin8105/load and one more program; the clause number is unconfirmed.
      cases:
        - when: wind.profile = "table" and wind.ze <= 300 m
          then: wind.table_k
        - when: wind.profile = "formula" and wind.ze < 10 m
          then: wind.table_k
          note: &below_ten
            ru: Формула действует с высоты 10 м; ниже значение взято по таблице.
            en: The formula holds from 10 m up; below that the table's value is taken.
        - when: wind.profile = "formula" and 10 m <= wind.ze <= 300 m
          then: wind.k10 * (wind.ze[m] / 10)^(2 * wind.alpha)
          label: (11.4)
        - when: wind.ze > 300 m
          then: not_encoded
          reason:
            ru: Наши источники подтверждают k только до высоты 300 м.
            en: Our sources confirm k only up to a height of 300 m.
    wind.table_k:
      title: {ru: Коэффициент высоты по таблице, en: Height factor from the table}
      symbol: k_tab
      label: табл. 11.2
      from: {edition: snip-1985, rule: wind.k, with: {wind.z: wind.ze}}
      restored: *k_and_another
    wind.alpha:
      title: {ru: Показатель профиля ветра, en: Exponent of the wind profile}
      symbol: α
      table:
        rows: site.terrain
        column: alpha
        grid: &profile |
          местность | alpha | k10  | zeta10
          A         | 0,15  | 1,0  | 0,76
          B         | 0,20  | 0,65 | 1,06
          C         | 0,25  | 0,40 | 1,78
      restored: *k_and_another
    wind.k10:
      title: {ru: Коэффициент высоты на уровне 10 м, en: Height factor at 10 m}
      symbol: k_10
      table: {rows: site.terrain, column: k10, grid: *profile}
      restored: *k_and_another
    wind.zeta10:
      title: {ru: Коэффициент пульсации на уровне 10 м, en: Pulsation factor at 10 m}
      symbol: ζ_10
      table: {rows: site.terrain, column: zeta10, grid: *profile}
      restored: *k_and_another
  examples:
    - grid: |
        wind.profile | site.terrain | wind.ze || wind.k
        table        | B            | 3       || 0.5
        table        | B            | 13.2    || 0.714
        table        | B            | 300     || 2.5
        table        | B            | 300.1   || not_covered
        formula      | B            | 9.9     || 0.647
        formula      | B            | 10      || 0.65
        formula      | B            | 10.1    || 0.652592
        formula      | A            | 50      || 1.62066
        formula      | B            | 50      || 1.23738
        formula      | C            | 50      || 0.894427
        formula      | C            | 300     || 2.19089
        formula      | C            | 300.1   || not_covered
    - given: {wind.profile: formula, site.terrain: C, wind.ze: 9.9}
      expect: {wind.k: 0.4}

11.1.8:
  about:
    ru: Пульсационная составляющая зависит от того, сколько собственных частот ниже предельной.
    en: The pulsating part depends on how many natural frequencies are below the limiting one.
  rules:
    wind.pulsation:
      symbol: w_g
      restored: &three
        ru: github.com/Konstantin8105/load, GBerezin/windLoad, Mincka-mgn/Ebala; номер пункта не подтверждён.
        en: github.com/Konstantin8105/load, GBerezin/windLoad, Mincka-mgn/Ebala; the clause number is unconfirmed.
      cases:
        - when: building.frequency > wind.limit_frequency
          then: wind.mean * wind.zeta * wind.nu
        - when: building.frequency < wind.limit_frequency < building.second_frequency
          then: wind.mean * wind.xi * wind.zeta * wind.nu
        - otherwise: not_encoded
          reason:
            ru: Наши источники охватывают только случаи f1 > flim и f1 < flim < f2.
            en: Our sources cover only the cases f1 > flim and f1 < flim < f2.
    wind.zeta:
      restored: *three
      cases:
        - when: wind.profile = "table"
          then: wind.table_zeta
        - when: wind.profile = "formula" and wind.ze < 10 m
          then: wind.table_zeta
          note: *below_ten
        - when: wind.profile = "formula" and wind.ze >= 10 m
          then: wind.zeta10 * (wind.ze[m] / 10)^(-wind.alpha)
          label: (11.6)
    wind.table_zeta:
      title: {ru: Коэффициент пульсации по таблице, en: Pulsation factor from the table}
      symbol: ζ_tab
      label: табл. 11.4
      from: {edition: snip-1985, rule: wind.zeta, with: {wind.z: wind.ze}}
      restored: *three
    wind.reference_k:
      formula: wind.k(wind.ze = 0,8 * building.height)
      restored: *three
      warnings:
        - when: given(wind.k)
          code: fixed_profile
          text:
            ru: Заданное значение k применено и на высоте 0,8h. Если там оно иное, задайте wind.reference_k.
            en: The given k is also applied at the height 0.8h. If it differs there, give wind.reference_k.
    wind.epsilon:
      symbol: T_g
      formula: sqrt(wind.pressure[Pa] * wind.reference_k * wind.gamma_f_strength) / (940 * building.frequency[Hz])
      restored: *three
    wind.xi:
      from: snip-1985
      restored:
        ru: >-
          Кривые вычислены интегрированием спектра пульсаций; при Tg от 0,01 до 0,3 они в пределах 0,7 % совпадают с
          двумя независимыми оцифровками графика. Номер пункта не подтверждён.
        en: >-
          The curves are computed by integrating the gust spectrum; for Tg from 0.01 to 0.3 they are within 0.7 % of two
          independent tracings of the chart. The clause number is unconfirmed.
  examples:
    - given: {wind.mean: 0.2, wind.zeta: 0.8, wind.nu: 0.75, wind.xi: 1.5, wind.limit_frequency: 1.1}
      grid: |
        building.frequency | building.second_frequency || wind.pulsation
        1,11               |                           || 0,12
        1,1                | 3                         || not_covered
        1,09               | 1,11                      || 0,18
        0,5                | 1,1                       || not_covered
    - grid: |
        wind.profile | site.terrain | wind.ze || wind.zeta
        table        | B            | 30      || 0.86
        formula      | C            | 9.9     || 1.78
        formula      | C            | 10      || 1.78
        formula      | C            | 10.1    || 1.77558
        formula      | A            | 50      || 0.596991
        formula      | B            | 50      || 0.768266
        formula      | C            | 50      || 1.19036
    - given: {site.wind_region: III, site.terrain: B, building.height: 75, building.frequency: 0.5}
      grid: |
        building.damping || wind.reference_k | wind.epsilon | wind.xi
        0.15             || 1.3              | 0.0559538    | 2.01458
        0.22             || 1.3              | 0.0559538    | 1.74408
        0.3              || 1.3              | 0.0559538    | 1.56775

11.1.10:
  about:
    ru: Предельная частота находится по предельному безразмерному периоду, зависящему от затухания.
    en: The limiting frequency comes from a limiting dimensionless period, which depends on the damping.
  rules:
    wind.limit_frequency:
      symbol: f_lim
      unit: Hz
      formula: sqrt(wind.pressure[Pa] * wind.reference_k * wind.gamma_f_strength) / (940 * wind.limit_period)
      restored: &k_and_b
        ru: github.com/Konstantin8105/load, GBerezin/windLoad; номер пункта не подтверждён.
        en: github.com/Konstantin8105/load, GBerezin/windLoad; the clause number is unconfirmed.
    wind.limit_period:
      title: {ru: Предельный безразмерный период, en: Limiting dimensionless period}
      symbol: T_lim
      label: табл. 11.5
      cases:
        - {when: building.damping = 0.15, then: 0.0077}
        - {when: building.damping = 0.22, then: 0.014}
        - {when: building.damping = 0.3, then: 0.023}
        - otherwise: not_encoded
          reason:
            ru: Наши источники дают значения только для δ = 0,15, 0,22 и 0,3.
            en: Our sources give values only for δ of 0.15, 0.22 and 0.3.
      restored: *k_and_b
  examples:
    - given: {site.wind_region: III, site.terrain: B, building.height: 75}
      grid: |
        building.damping || wind.limit_frequency
        0.15             || 3.63336
        0.22             || 1.99835
        0.3              || 1.21639
        0.2              || not_covered

11.1.11:
  about:
    ru: Пульсации снижаются с ростом размеров расчётной поверхности.
    en: Pulsation falls as the loaded surface grows.
  rules:
    wind.nu:
      label: табл. 11.6
      from: snip-1985
      restored: *k_and_another
    wind.plane:
      from: snip-1985
      restored: *k_and_another
      note:
        ru: >-
          Расчётной поверхностью считается вся грань сооружения. Если элемент собирает ветер с меньшей площади,
          задайте wind.rho и wind.chi по её размерам: ν будет больше.
        en: >-
          The loaded surface is taken to be a whole face of the structure. If the member gathers wind from a smaller
          area, give wind.rho and wind.chi from its sizes: ν will be larger.
    wind.rho:
      label: табл. 11.7
      from: {edition: snip-1985, with: {wind.scheme_width: building.width}}
      restored: *k_and_another
      warnings:
        - when: (given(wind.element) and wind.element) or (given(wind.surface) and wind.surface = "edge")
          code: whole_face
          text:
            ru: Для отдельного элемента ν найден по размерам всего сооружения и занижен. Задайте wind.rho и wind.chi.
            en: For a single member, ν is found from the sizes of the whole structure and is too low. Give wind.rho and wind.chi.
    wind.chi:
      label: табл. 11.7
      from: {edition: snip-1985, with: {wind.scheme_height: building.height}}
      restored: *k_and_another
  examples:
    - given: {building.width: 15, building.height: 25}
      expect: {wind.rho: 15, wind.chi: 25, wind.nu: 0.77625}

11.1.12:
  about:
    ru: Расчётная ветровая нагрузка равна нормативной, умноженной на коэффициент надёжности.
    en: The design wind load is the normative one times the load factor.
  rules:
    wind.gamma_f_strength:
      formula: 1,4
      restored: *k_and_e
    wind.gamma_f:
      restored: *k_and_e
      cases:
        - when: situation.limit_state = "strength"
          then: 1,4
        - otherwise: not_encoded
          reason:
            ru: Наши источники дают коэффициент только для расчёта на прочность.
            en: Our sources give the factor only for strength design.
    wind.design:
      cases:
        - when: situation.stage = "service"
          then: wind.normative * wind.gamma_f
        - otherwise: not_encoded
          reason: &service_only
            ru: Наши источники не говорят, как меняется нагрузка на время возведения.
            en: Our sources do not say how the load changes during construction.
      restored: *k_and_e
    wind.mean_design:
      cases:
        - when: situation.stage = "service"
          then: wind.mean * wind.gamma_f
        - otherwise: not_encoded
          reason: *service_only
      restored: *k_and_e
      note:
        ru: Это лишь часть ветровой нагрузки; полная, с пульсациями, — wind.design.
        en: This is only a part of the wind load; the whole, with pulsation, is wind.design.
  examples:
    - given: {wind.mean: 0.2, wind.pulsation: 0.1}
      grid: |
        situation.limit_state || wind.gamma_f_strength | wind.mean_design | wind.design
        strength              || 1,4                   | 0,28             | 0,42
        deformation           || 1,4                   | not_covered      | not_covered
    - given: {wind.mean: 0.2, wind.pulsation: 0.1, wind.peak: 1, situation.stage: construction}
      expect: {wind.design: not_covered, wind.mean_design: not_covered, wind.peak_design: not_covered}
  plots:
    - title: {ru: Ветровая нагрузка по высоте, en: Wind load over the height}
      for: [wind.design]
      x: wind.z
      from: 0 m
      to: building.height
      y: [wind.mean_design, wind.design]
      upright: yes

11.2:
  about:
    ru: Ограждения и их крепления рассчитываются на пиковые давление и отсос.
    en: Cladding and its fixings are designed for peak pressure and peak suction.
  rules:
    wind.peak:
      label: (11.10)
      from: msn-draft
      restored: &e_and_another
        ru: github.com/Mincka-mgn/Ebala и ещё одна программа; номер пункта не подтверждён.
        en: github.com/Mincka-mgn/Ebala and one more program; the clause number is unconfirmed.
      note:
        ru: Формула та же, что в проекте МСН, где она дана для жёсткого ограждения (от 1,5 Гц).
        en: The formula is that of the draft МСН, which gives it for stiff cladding (1.5 Hz and up).
    wind.peak_nu:
      from: msn-draft
      restored: *e_and_another
      reading:
        ru: Между площадями таблицы значения интерполируются линейно; крайние столбцы включают 2 и 20 м².
        en: Values are interpolated linearly between the table's areas; the end columns include 2 and 20 m².
    wind.peak_design:
      cites: [11.1.12]
      cases:
        - when: situation.stage = "service"
          then: wind.peak * wind.gamma_f
        - otherwise: not_encoded
          reason: *service_only
      restored: *e_and_another
  examples:
    - given: {site.wind_region: II, site.terrain: B, building.height: 20, building.width: 30, wind.cp: -2.2, wind.area: 5}
      expect: {wind.peak: -0.915552, wind.peak_design: -1.28177}
