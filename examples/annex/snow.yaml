# An illustration. Every number here is made up.
NA.9.1:
  cite: {ru: НП.9.1, en: NA.9.1}
  about: {ru: Вымышленный вес покрова по районам., en: Made-up ground values by region.}
  rules:
    snow.ground:
      table:
        rows: site.snow_region
        grid: |
          район | Sg
          I     | 0,6
          II    | 0,9
          III   | 1,3
          IV    | 1,8
          V     | 2,3
      warnings:
        - code: illustration
          text:
            ru: Значения учебного приложения вымышлены и не годятся для проектирования.
            en: The example annex's values are made up and unfit for design.
  examples:
    - grid: |
        site.snow_region || snow.ground
        I                || 0,6
        II               || 0,9
        III              || 1,3
        IV               || 1,8
        V                || 2,3
        VI               || not_covered

NA.9.2:
  cite: {ru: НП.9.2, en: NA.9.2}
  about: {ru: Вымышленная схема для скатного покрытия., en: A made-up scheme for a pitched roof.}
  rules:
    snow.mu:
      cases:
        - when: snow.place = "field" and roof.shape = "pitched" and roof.lantern = "none" and snow.variant = 1
          then:
            table:
              rows: roof.slope
              between: linear
              grid: |
                deg  | μ
                ≤ 20 | 1
                ≥ 70 | 0
        - otherwise: not_covered
          reason:
            ru: В учебном приложении есть только равномерный снег на скатном покрытии.
            en: The example annex has only even snow on a pitched roof.
  examples:
    - grid: |
        roof.slope | roof.shape || snow.mu
        20         |            || 1
        30         |            || 0,8
        70         |            || 0
                   | vault      || not_covered

NA.9.3:
  cite: {ru: НП.9.3, en: NA.9.3}
  about: {ru: Вымышленный коэффициент надёжности по снегу., en: A made-up load factor for snow.}
  rules:
    snow.gamma_f:
      cases:
        - when: situation.limit_state = "strength"
          then: 1,5
        - otherwise: 1
  examples:
    - given: {site.snow_region: IV, roof.slope: 10}
      grid: |
        situation.limit_state || snow.design
        strength              || 2,7
        deformation           || 1,8

NA.9.4:
  cite: {ru: НП.9.4, en: NA.9.4}
  about:
    ru: Приложение может и заменить правило; здесь снос с пологого покрытия задан вымышленной постоянной.
    en: An annex may also replace a rule; here snow blown off a gentle roof is a made-up constant.
  rules:
    snow.ce_gentle:
      replaces: 9.3.4
      formula: 0,8
  examples:
    - given: {roof.exposed: yes, roof.slope: 3, site.winter_wind: 5, site.january: -15, site.terrain: B}
      expect: {snow.ce: 0.8}
