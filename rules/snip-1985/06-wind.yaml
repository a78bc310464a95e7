6.1:
  about:
    ru: Ветер действует как внешнее давление, трение и внутреннее давление либо как общее сопротивление сооружения.
    en: Wind acts as outer pressure, friction and inner pressure, or else as the drag of the whole structure.
  rules:
    wind.component:
      cases:
        - when: given(wind.surface) and wind.surface = "friction"
          then: '"friction"'
          label: б
        - when: given(wind.surface) and wind.surface = "internal"
          then: '"internal"'
          label: в
        - when: given(wind.surface) and wind.surface = "lantern"
          then: '"drag"'
        - when: >-
            (not given(wind.surface) or wind.surface in ("windward"; "leeward")) and wind.scheme in ("sphere"; "prism";
            "cylinder"; "wire"; "section"; "lattice"; "lattice_row"; "lattice_tower"; "inclined_wire"; "inclined_tube")
          then: '"drag"'
        - otherwise: '"external"'
          label: а
  examples:
    - grid: |
        wind.surface | wind.scheme   || wind.component
        friction     |               || friction
        internal     |               || internal
        lantern      |               || drag
                     | lattice_tower || drag
        leeward      | lattice_row   || drag
        windward     |               || external

6.2:
  about:
    ru: Нагрузка складывается из средней и пульсационной частей; в оговорённых случаях вторую разрешено опустить.
    en: The load is a mean part plus a pulsating one; in stated cases the second may be left out.
  rules:
    wind.normative:
      cases:
        - when: wind.omit_pulsation and wind.pulsation_optional
          then: wind.mean
        - otherwise: wind.mean + wind.pulsation
      warnings:
        - when: wind.omit_pulsation and not wind.pulsation_optional
          code: permission_refused
          text:
            ru: Условия п. 6.2 не выполнены, поэтому пульсационная составляющая учтена.
            en: The conditions of clause 6.2 do not hold, so the pulsating part is included.
    wind.pulsation_optional:
      title: {ru: Пульсации разрешено не учитывать, en: Pulsation may be left out}
      type: yes/no
      cases:
        - when: given(wind.surface) and wind.surface = "internal"
          then: yes
        - otherwise: wind.low_building
    wind.low_building:
      reading:
        ru: Отношение высоты к пролёту отнесено только к одноэтажным зданиям, а тип местности — к обоим видам зданий.
        en: The ratio of height to span is read as binding single-storey buildings only, and the terrain as binding both kinds.
      cases:
        - when: building.kind = "building" and site.terrain in ("A"; "B") and building.storeys = "multi_storey"
          then: building.height <= 40 m
        - when: building.kind = "building" and site.terrain in ("A"; "B") and building.storeys = "single_storey_industrial"
          then: building.height <= 36 m and building.height / roof.span < 1,5
        - otherwise: no
  examples:
    - grid: |
        building.kind | site.terrain | building.storeys         | building.height | roof.span || wind.pulsation_optional
        building      | A            | multi_storey             | 40              |           || yes
        building      | B            | multi_storey             | 40,1            |           || no
        building      | C            | multi_storey             | 20              |           || no
        building      | B            | single_storey_industrial | 36              | 30        || yes
        building      | B            | single_storey_industrial | 36,1            | 30        || no
        building      | A            | single_storey_industrial | 17,99           | 12        || yes
        building      | A            | single_storey_industrial | 18              | 12        || no
        building      | A            | other                    | 10              |           || no
        tower         | A            |                          | 10              |           || no
    - given: {wind.surface: internal}
      expect: {wind.pulsation_optional: yes}
    - given: {wind.mean: 0.2, wind.pulsation: 0.1, site.terrain: B, building.storeys: multi_storey, building.height: 30}
      grid: |
        wind.omit_pulsation || wind.normative
                            || 0,3
        yes                 || 0,2
    - title: {ru: В местности C пульсации остаются, en: Pulsation stays in terrain C}
      given: {wind.mean: 0.2, wind.pulsation: 0.1, site.terrain: C, wind.omit_pulsation: yes}
      expect: {wind.normative: 0.3}
      warns: [permission_refused]
    - title: {ru: Средняя составляющая не выдаётся за нагрузку, en: The mean part is not passed off as the load}
      given: {site.wind_region: II, site.terrain: B, wind.z: 10, wind.c: 0.8}
      expect: {wind.mean: 0.156, wind.normative: needs_input, wind.design: needs_input}

6.3:
  about:
    ru: Средняя составляющая определяется по фактической высоте; эквивалентной высоты и пиковой нагрузки в этих нормах нет.
    en: The mean part is taken at the actual height; this norm has no equivalent height and no peak load.
  lacks: [wind.ze, wind.reference_k, wind.peak, wind.peak_design, wind.peak_nu]
  rules:
    wind.mean:
      label: (6)
      formula: wind.pressure * wind.k * wind.c
  examples:
    - given: {site.wind_region: II, site.terrain: B, wind.z: 13.2, wind.c: 0.8}
      expect: {wind.k: 0.714, wind.mean: 0.17136, wind.mean_design: 0.239904}
    - given: {site.wind_region: Iа, site.terrain: В, wind.z: '2,5 м', wind.c: 0.8}
      expect: {wind.mean: 0.068}

6.4:
  about:
    ru: >-
      Ветровое давление берётся по району, а в горных и малоизученных районах — по измеренной скорости ветра
      (10 м, местность A, осреднение 10 мин, раз в 5 лет).
    en: >-
      Wind pressure follows the region or, in mountain and little-studied regions, the measured wind speed
      (10 m, terrain A, 10-minute mean, once in 5 years).
  inputs:
    wind.speed:
      title: {ru: Скорость ветра по данным метеостанций, en: Wind speed from weather stations}
      symbol: v_0
      unit: m/s
      range: '> 0 .. 150'
  rules:
    wind.pressure:
      label: табл. 5
      table:
        rows: site.wind_region
        reason:
          ru: На карте 3 нет особого района. Для горного или малоизученного укажите mountain и скорость ветра.
          en: Map 3 has no special region. For a mountain or little-studied one, give mountain and the wind speed.
        grid: |
          район    | w0
          Ia       | 0,17
          I        | 0,23
          II       | 0,30
          III      | 0,38
          IV       | 0,48
          V        | 0,60
          VI       | 0,73
          VII      | 0,85
          mountain | wind.measured_pressure
          special  | —
    wind.measured_pressure:
      label: (7)
      unit: Pa
      formula: 0,61 * wind.speed[m/s]^2
      note:
        ru: Скорость — на высоте 10 м в местности A, средняя за 10 мин, превышаемая раз в 5 лет.
        en: The speed is a 10-minute mean at 10 m in terrain A, exceeded once in 5 years.
  examples:
    - grid: |
        site.wind_region | wind.speed || wind.pressure
        Ia               |            || 0.17
        I                |            || 0.23
        II               |            || 0.3
        III              |            || 0.38
        IV               |            || 0.48
        V                |            || 0.6
        VI               |            || 0.73
        VII              |            || 0.85
        mountain         | 30         || 0.549
        mountain         |            || needs_input
        special          |            || not_covered

6.5:
  about:
    ru: Давление растёт с высотой в зависимости от типа местности с наветренной стороны.
    en: Pressure grows with height, depending on the terrain upwind.
  rules:
    wind.k:
      label: табл. 6
      table:
        rows: wind.z
        columns: site.terrain
        between: linear
        grid: |
          m     | A    | B    | C
          ≤ 5   | 0,75 | 0,5  | 0,4
          10    | 1,0  | 0,65 | 0,4
          20    | 1,25 | 0,85 | 0,55
          40    | 1,5  | 1,1  | 0,8
          60    | 1,7  | 1,3  | 1,0
          80    | 1,85 | 1,45 | 1,15
          100   | 2,0  | 1,6  | 1,25
          150   | 2,25 | 1,9  | 1,55
          200   | 2,45 | 2,1  | 1,8
          250   | 2,65 | 2,3  | 2,0
          300   | 2,75 | 2,5  | 2,2
          350   | 2,75 | 2,75 | 2,35
          ≥ 480 | 2,75 | 2,75 | 2,75
    wind.terrain_distance:
      cases:
        - when: building.height <= 60 m
          then: 30 * building.height
        - otherwise: 2 km
  examples:
    - grid: |
        site.terrain | wind.z || wind.k
        A            | 2      || 0.75
        A            | 7      || 0.85
        A            | 13.2   || 1.08
        A            | 50     || 1.6
        A            | 90     || 1.925
        A            | 175    || 2.35
        A            | 275    || 2.7
        A            | 400    || 2.75
        A            | 600    || 2.75
        B            | 2      || 0.5
        B            | 7      || 0.56
        B            | 13.2   || 0.714
        B            | 50     || 1.2
        B            | 90     || 1.525
        B            | 175    || 2
        B            | 275    || 2.4
        B            | 400    || 2.75
        B            | 600    || 2.75
        C            | 2      || 0.4
        C            | 7      || 0.4
        C            | 13.2   || 0.448
        C            | 50     || 0.9
        C            | 90     || 1.2
        C            | 175    || 1.675
        C            | 275    || 2.1
        C            | 400    || 2.50385
        C            | 600    || 2.75
    - grid: |
        building.height || wind.terrain_distance
        60              || 1800
        60,1            || 2000

6.11:
  about:
    ru: Расчётная ветровая нагрузка равна нормативной, умноженной на коэффициент надёжности.
    en: The design wind load is the normative one times the load factor.
  rules:
    wind.gamma_f_strength:
      formula: 1,4
    wind.gamma_f:
      cases:
        - when: situation.factored
          then: 1,4
        - when: not situation.factored
          then: 1
          clause: 1.3
    wind.design:
      cites: [1.3]
      formula: wind.normative * wind.gamma_f * situation.stage_factor
    wind.mean_design:
      cites: [1.3]
      formula: wind.mean * wind.gamma_f * situation.stage_factor
      note:
        ru: Это лишь часть ветровой нагрузки; полная, с пульсациями, — wind.design.
        en: This is only a part of the wind load; the whole, with pulsation, is wind.design.
  examples:
    - given: {wind.mean: 0.2, wind.pulsation: 0.1}
      grid: |
        situation.limit_state | situation.stage || wind.gamma_f | wind.gamma_f_strength | wind.mean_design | wind.design
        strength              | service         || 1,4          | 1,4                   | 0,28             | 0,42
        strength              | construction    || 1,4          | 1,4                   | 0,224            | 0,336
        deformation           | service         || 1            | 1,4                   | 0,2              | 0,3
        fatigue               | service         || 1            | 1,4                   | 0,2              | 0,3
  plots:
    - title: {ru: Средняя составляющая ветровой нагрузки по высоте, en: Mean part of the wind load over the height}
      for: [wind.mean]
      x: wind.z
      from: 0 m
      to: building.height
      y: [wind.mean, wind.mean_design]
      upright: yes
    - title: {ru: Ветровая нагрузка по высоте, en: Wind load over the height}
      for: [wind.design]
      when: wind.dynamic_model != "first_mode"
      x: wind.z
      from: 0 m
      to: building.height
      y: [wind.mean_design, wind.design]
      upright: yes
