# An illustration. Every number here is made up.
NA.10.1:
  cite: {ru: НП.10.1, en: NA.10.1}
  about: {ru: Вымышленное ветровое давление по районам., en: Made-up wind pressures by region.}
  rules:
    wind.pressure:
      table:
        rows: site.wind_region
        grid: |
          район | w0
          I     | 0,25
          II    | 0,35
          III   | 0,45
          IV    | 0,55
          V     | 0,65
      warnings:
        - code: illustration
          text:
            ru: Значения учебного приложения вымышлены и не годятся для проектирования.
            en: The example annex's values are made up and unfit for design.
  examples:
    - grid: |
        site.wind_region || wind.pressure
        I                || 0.25
        II               || 0.35
        III              || 0.45
        IV               || 0.55
        V                || 0.65
        VI               || not_covered

NA.10.2:
  cite: {ru: НП.10.2, en: NA.10.2}
  about: {ru: Вымышленные профили давления и пульсаций., en: Made-up profiles of pressure and pulsation.}
  rules:
    wind.k:
      table:
        rows: wind.ze
        columns: site.terrain
        between: linear
        grid: |
          m     | A   | B   | C
          ≤ 10  | 1,0 | 0,7 | 0,5
          50    | 1,6 | 1,2 | 0,9
          ≥ 200 | 2,5 | 2,1 | 1,8
    wind.zeta:
      table:
        rows: wind.ze
        columns: site.terrain
        between: linear
        grid: |
          m     | A   | B   | C
          ≤ 10  | 0,8 | 1,1 | 1,6
          50    | 0,6 | 0,8 | 1,2
          ≥ 200 | 0,5 | 0,6 | 0,8
  examples:
    - grid: |
        site.terrain | wind.ze || wind.k | wind.zeta
        A            | 30      || 1,3    | 0,7
        B            | 30      || 0,95   | 0,95
        C            | 30      || 0,7    | 1,4
        A            | 125     || 2,05   | 0,55
        B            | 125     || 1,65   | 0,7
        C            | 125     || 1,35   | 1

NA.10.3:
  cite: {ru: НП.10.3, en: NA.10.3}
  about: {ru: Вымышленные аэродинамические коэффициенты стен., en: Made-up aerodynamic coefficients of walls.}
  rules:
    wind.c:
      table:
        rows: wind.surface
        reason: {ru: В учебном приложении есть только стены., en: The example annex has only walls.}
        grid: |
          поверхность | c
          windward    | 0,75
          leeward     | -0,45
          side        | -0,9
          otherwise   | —
  examples:
    - grid: |
        wind.surface  || wind.c
        windward      || 0,75
        leeward       || -0,45
        side          || -0,9
        roof_windward || not_covered

NA.10.4:
  cite: {ru: НП.10.4, en: NA.10.4}
  about: {ru: Вымышленные предельная частота и корреляция пульсаций., en: A made-up limiting frequency and correlation of pulsations.}
  rules:
    wind.limit_frequency:
      table:
        rows: building.damping
        between: linear
        grid: |
          δ    | flim
          0,15 | 4
          0,3  | 1,5
    wind.nu:
      table:
        rows: max(building.width; building.height)
        between: linear
        grid: |
          m     | ν
          ≤ 10  | 0,9
          ≥ 160 | 0,6
  examples:
    - given: {building.damping: 0.18, building.width: 20, building.height: 60}
      expect: {wind.limit_frequency: 3.5, wind.nu: 0.8}

NA.10.5:
  cite: {ru: НП.10.5, en: NA.10.5}
  about: {ru: Вымышленный коэффициент надёжности по ветру., en: A made-up load factor for wind.}
  rules:
    wind.gamma_f:
      cases:
        - when: situation.limit_state = "strength"
          then: 1,5
        - otherwise: 1
  examples:
    - title: {ru: Гибкое здание от начала до конца, en: A flexible building from start to end}
      given:
        site: {wind_region: III, terrain: B}
        building: {height: 60, width: 20, frequency: 0.8, second_frequency: 2.5, damping: 0.3}
        wind: {z: 30, surface: windward}
      grid: |
        situation.limit_state || wind.reference_k | wind.epsilon | wind.design
        strength              || 1.1              | 0.0362352    | 1.01007
        deformation           || 1.1              | 0.0362352    | 0.67338
