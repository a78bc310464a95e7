app2:
  cite: прил. 2
  about:
    ru: Сила удара крана о тупиковый упор и пределы её расчётного значения.
    en: The force of a crane striking its end stop, and the caps on its design value.
  inputs:
    crane.speed:
      title: {ru: Номинальная скорость передвижения крана, en: Rated travel speed of the crane}
      symbol: v_nom
      unit: m/s
      range: '> 0 .. 20'
    crane.bridge:
      title: {ru: Масса моста крана, en: Mass of the crane's bridge}
      symbol: m_b
      unit: t
      range: '> 0 .. 5000'
    crane.span:
      title: {ru: Пролёт крана, en: Span of the crane}
      symbol: l
      unit: m
      range: '> 0 .. 200'
    crane.approach:
      title: {ru: Приближение тележки к рельсу, en: Nearest approach of the trolley to the rail}
      symbol: l_1
      unit: m
      range: 0 .. 100
    crane.purpose:
      title: {ru: Назначение крана, en: Purpose of the crane}
      choices:
        general: {ru: общего назначения, en: general}
        special: {ru: специальный, en: special}
        foundry: {ru: литейный, en: foundry}
  rules:
    crane.buffer:
      cites: [4.7]
      note:
        ru: Только для упоров и их креплений к подкрановым балкам.
        en: Only for the stops and their fixings to the girders.
      formula: crane.impact_mass * crane.impact_speed^2 / crane.buffer_travel
    crane.impact_speed:
      title: {ru: Скорость крана при ударе, en: Speed at impact}
      symbol: v
      unit: m/s
      formula: crane.speed / 2
    crane.buffer_travel:
      title: {ru: Наибольшая осадка буфера, en: Greatest travel of the buffer}
      symbol: f
      unit: m
      cases:
        - when: crane.suspension = "flexible" and crane.capacity <= 50 t and crane.duty != "8K"
          then: 0,1
        - otherwise: 0,2
    crane.impact_share:
      title: {ru: 'Доля груза, участвующая в ударе', en: Share of the lifted load in the impact}
      symbol: k
      cases:
        - when: crane.suspension = "flexible"
          then: 0
        - when: crane.suspension = "rigid"
          then: 1
    crane.impact_mass:
      title: {ru: Приведённая масса крана, en: Effective mass of the crane}
      symbol: m
      unit: t
      cases:
        - when: crane.approach < crane.span
          then: >-
            crane.bridge / 2
            + (crane.trolley + crane.impact_share * crane.capacity) * (crane.span - crane.approach) / crane.span
        - otherwise: not_covered
          reason:
            ru: Приближение тележки должно быть меньше пролёта крана.
            en: The trolley's approach must be less than the crane's span.
    crane.buffer_limit:
      title: {ru: Предел расчётной силы удара, en: Cap on the design impact}
      symbol: F_max
      unit: kN
      cases:
        - when: crane.kind = "underhung" or crane.drive = "manual"
          then: 10
        - when: >-
            crane.kind = "overhead" and crane.drive = "electric"
            and crane.duty in ("1K"; "2K"; "3K") and crane.purpose = "general"
          then: 50
        - when: >-
            crane.kind = "overhead" and crane.drive = "electric"
            and (crane.duty in ("4K"; "5K"; "6K"; "7K") or crane.purpose = "foundry")
          then: 150
        - when: >-
            crane.kind = "overhead" and crane.drive = "electric"
            and crane.duty = "8K" and crane.purpose = "special" and crane.suspension = "flexible"
          then: 250
        - when: >-
            crane.kind = "overhead" and crane.drive = "electric"
            and crane.duty = "8K" and crane.purpose = "special" and crane.suspension = "rigid"
          then: 500
        - otherwise: not_covered
          reason:
            ru: Предел не задан для специальных кранов 1К–3К и для кранов 8К общего назначения.
            en: No cap is given for special cranes of 1K to 3K or for general-purpose cranes of 8K.
    crane.buffer_design:
      formula: min(crane.gamma_f * crane.buffer; crane.buffer_limit)
  examples:
    - given: {crane.bridge: 20, crane.trolley: 8, crane.span: 24, crane.approach: 1.5}
      grid: |
        crane.suspension | crane.capacity | crane.duty | crane.speed || crane.buffer_travel | crane.impact_mass | crane.buffer | crane.buffer_design
        flexible         | 50             | 7K         | 1,2         || 0,1                 | 17,5              | 63           | 69,3
        flexible         | 50,01          | 7K         | 1,2         || 0,2                 | 17,5              | 31,5         | 34,65
        flexible         | 32             | 8K         | 1,2         || 0,2                 | 17,5              | 31,5         | needs_input
        rigid            | 32             | 7K         | 1,2         || 0,2                 | 47,5              | 85,5         | 94,05
        flexible         | 32             | 5K         | 120 m/min   || 0,1                 | 17,5              | 175          | 150
    - given: {crane.bridge: 20, crane.trolley: 8, crane.capacity: 32, crane.suspension: rigid, crane.span: 24, crane.approach: 24}
      expect: {crane.impact_mass: not_covered}
    - grid: |
        crane.kind | crane.drive | crane.duty | crane.purpose | crane.suspension || crane.buffer_limit
        underhung  |             |            |               |                  || 10
                   | manual      |            |               |                  || 10
                   |             | 3K         | general       |                  || 50
                   |             | 3K         | special       |                  || not_covered
                   |             | 4K         |               |                  || 150
                   |             | 7K         |               |                  || 150
                   |             | 8K         | foundry       |                  || 150
                   |             | 8K         | special       | flexible         || 250
                   |             | 8K         | special       | rigid            || 500
                   |             | 8K         | general       | rigid            || not_covered
