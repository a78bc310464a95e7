# An illustration. Every number here is made up.
М.1:
  about: {ru: Для выставочных залов таблица строже и не интерполируется., en: 'Exhibition halls take a stricter table, with no interpolation.'}
  rules:
    deflection.divisor:
      replaces: 1.2
      label: табл. М.1
      table:
        rows: beam.span
        columns: beam.place
        grid: |
          m         | roof | floor; stair
          ≤ 6       | 200  | 300
          > 6 .. 12 | 250  | 360
          > 12      | 320  | 400
  examples:
    - given: {beam.finish: flexible}
      grid: |
        beam.length | beam.place || deflection.limit
        6           | stair      || 20
        9           | floor      || 25
        16          | roof       || 50
