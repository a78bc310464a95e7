# An illustration. Every number here is made up.
1.1:
  about: {ru: Для консоли пролётом считают удвоенный вылет., en: A cantilever counts as a span of twice its length.}
  inputs:
    beam.length:
      title: {ru: Пролёт или вылет, en: Span or overhang}
      symbol: L
      unit: m
      range: '> 0 .. 60'
    beam.cantilever:
      title: {ru: Консоль, en: Cantilever}
      type: yes/no
      default: no
  rules:
    beam.span:
      title: {ru: Расчётный пролёт, en: Effective span}
      symbol: l
      unit: m
      cases:
        - when: beam.cantilever
          then: 2 * beam.length
        - otherwise: beam.length

1.2:
  about: {ru: Предел по внешнему виду зависит от пролёта и места балки., en: The limit for appearance depends on the span and on the beam's place.}
  inputs:
    beam.place:
      title: {ru: Место балки, en: Place of the beam}
      choices:
        roof: {ru: покрытие, en: roof}
        floor: {ru: перекрытие, en: floor}
        stair: {ru: лестница, en: stair}
  rules:
    deflection.divisor:
      title: {ru: Отношение пролёта к прогибу, en: Ratio of span to deflection}
      symbol: n
      label: табл. 1
      table:
        rows: beam.span
        columns: beam.place
        between: linear
        reason: {ru: Лестницы длиннее 12 м не рассматриваются., en: Stairs longer than 12 m are not dealt with.}
        grid: |
          m    | roof | floor | stair
          ≤ 3  | 140  | 160   | 200
          6    | 180  | 220   | 260
          12   | 240  | 280   | 320
          ≥ 24 | 300  | 340   | —
  examples:
    - grid: |
        beam.length | beam.cantilever | beam.place || deflection.divisor
        2           |                 | roof       || 140
        9           |                 | floor      || 250
        3           | yes             | stair      || 260
        15          |                 | stair      || not_covered

1.3:
  about: {ru: Под хрупкой отделкой прогиб ограничен строже., en: A brittle finish limits the deflection further.}
  inputs:
    beam.finish:
      title: {ru: Отделка, en: Finish}
      choices:
        flexible: {ru: гибкая, en: flexible}
        brittle: {ru: хрупкая, en: brittle}
  rules:
    deflection.limit:
      title: {ru: Предельный прогиб, en: Deflection limit}
      symbol: f_u
      unit: mm
      cases:
        - when: beam.finish = "flexible"
          then: beam.span / deflection.divisor
        - when: beam.finish = "brittle" and beam.span <= 8 m
          then: beam.span / 400
        - when: beam.finish = "brittle" and beam.span > 8 m
          then: 20 mm
      warnings:
        - code: illustration
          text: {ru: Значения вымышлены и не годятся для проектирования., en: The values are made up and unfit for design.}
  examples:
    - grid: |
        beam.length | beam.place | beam.finish || deflection.limit
        9           | floor      | flexible    || 36
        6           |            | brittle     || 15
        10          |            | brittle     || 20

2.1:
  about: {ru: Прогиб не должен превышать предельного., en: The deflection must not exceed the limit.}
  inputs:
    beam.deflection:
      title: {ru: Прогиб, en: Deflection}
      symbol: f
      unit: mm
      range: '>= 0'
  rules:
    deflection.passes:
      title: {ru: Прогиб допустим, en: The deflection is acceptable}
      label: (1)
      formula: beam.deflection <= deflection.limit
  examples:
    - given: {beam.length: 6, beam.finish: brittle}
      grid: |
        beam.deflection || deflection.passes
        15              || yes
        1,6 cm          || no
