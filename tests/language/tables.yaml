inputs: '{z: {unit: m}, w: {unit: m}, kind: {choices: [A, B, C]}, town: {type: text}}'

good:
  one axis, extended only where it says:
    rules: |
      1:
        rules:
          y:
            table:
              rows: z
              between: linear
              grid: |
                cm    | k
                ≤ 500 | 0,5
                1000  | 0,65
                2000  | 0,85
        examples:
          - grid: |
              z     || y
              1     || 0,5
              7,5   || 0,575
              13,2  || 0,714
              20    || 0,85
              20,01 || not_covered
  two axes:
    rules: |
      1:
        rules:
          y:
            table:
              rows: z
              columns: w
              between: linear
              grid: |
                m \ m | 10 | 20
                1     | 1  | 2
                3     | 5  | 10
        examples:
          - grid: |
              z | w  || y
              2 | 15 || 4,5
              1 | 12 || 1,2
              3 | 20 || 10
              2 | 9  || not_covered
  choices by numbers:
    rules: |
      1:
        rules:
          y:
            table:
              rows: kind
              columns: z
              between: linear
              grid: |
                m | 10 | 20
                A; B | 1  | 2
        examples:
          - grid: |
              kind | z  || y
              В    | 15 || 1,5
              C    | 15 || not_covered
  bands, holes and cells with formulas:
    rules: |
      1:
        rules:
          y:
            unit: m
            table:
              rows: z
              grid: |
                до 15      | 1
                > 15 .. 39 | 2 * w
                > 39 .. 40 | —
                св. 40     | ?
        examples:
          - grid: |
              z    | w || y
              15   |   || 1
              39   | 4 || 8
              39,5 |   || not_covered
              41   |   || needs_input
  one row:
    rules: |
      1:
        rules:
          y:
            table:
              columns: z
              between: linear
              grid: |
                m | 1/8 | 1/4
                k | 1   | 3
        examples:
          - grid: |
              z      || y
              0,1875 || 2
  a named column of a CSV file:
    files:
      towns.csv: |
        town;wind;snow
        Орёл;0,3;1,4
    rules: |
      1:
        rules:
          y:
            unit: kPa
            table:
              rows: town
              column: snow
              file: towns.csv
          has:
            formula: listed(y)
        examples:
          - grid: |
              town || y           | has
              ОРЕЛ || 1,4         | yes
              Тула || not_covered | no
  bands in the words of a printed table:
    rules: |
      1:
        rules:
          y:
            table:
              rows: z
              grid: |
                m
                5 и менее           | 1
                Св. 5 до 15 включ.  | 2
                св. 15 до 20 вкл    | 3
                40 м и более        | 4
        examples:
          - grid: |
              z    || y
              5    || 1
              15   || 2
              15,1 || 3
              39   || not_covered
              40   || 4
  a CSV file that names its separator, in the unit of its heading:
    files: {towns.csv: "sep=;\ntown;w, Pa\nSochi;1,5\n"}
    rules: |
      1:
        rules:
          y: {unit: kPa, table: {rows: town, file: towns.csv, unit: Pa}}
        examples:
          - {given: {town: Sochi}, expect: {y: 0.0015}}

faulty:
  keys out of order:
    rules: |
      1:
        rules:
          y:
            table:
              rows: z
              between: linear
              grid: |
                10 | 1
                5  | 2
    code: table_order
    at: '5 '
    says: 'ascending'
  a ragged grid:
    rules: |
      1:
        rules:
          y:
            table:
              rows: z
              columns: kind
              grid: |
                m  | A | B
                10 | 1
                20 | 1 | 2
    code: ragged_grid
    at: '10 |'
    says: '2 cells'
  an empty cell:
    rules: |
      1:
        rules:
          y:
            table:
              rows: z
              columns: kind
              grid: |
                m  | A | B
                10 |   | 2
    code: ragged_grid
    at: '|'
    says: 'empty'
  a key that is no choice:
    rules: |
      1:
        rules:
          y:
            table:
              rows: z
              columns: kind
              grid: |
                m  | A | D
                10 | 1 | 2
    code: unknown_choice
    at: 'D'
    says: 'A, B, C'
  a repeated key:
    rules: |
      1:
        rules:
          y:
            table:
              rows: kind
              grid: |
                A | 1
                A; B | 2
    code: duplicate
    at: 'A; B'
  keys in another dimension:
    rules: |
      1:
        rules:
          y:
            table:
              rows: z
              grid: |
                kPa | k
                10  | 1
    code: unit_mismatch
    at: 'kPa'
  a fault inside a cell:
    rules: |
      1:
        rules:
          y:
            table:
              rows: z
              grid: |
                10 | 1
                20 | 2 * ww[m]
    code: unknown_name
    at: 'ww'
  a file outside the edition:
    rules: |
      1:
        rules:
          y:
            table:
              rows: town
              file: ../towns.csv
    code: limit
    at: '../towns.csv'
    says: 'outside'
  a heading in another unit than the rule's:
    rules: |
      1:
        rules:
          y:
            unit: kPa
            table:
              rows: kind
              grid: |
                kind | w, Pa
                A    | 100
    code: unit_mismatch
    at: 'w, Pa'
    says: 'unit: Pa'
  a row of percentages for a pure number:
    rules: |
      1:
        rules:
          y:
            table:
              columns: kind
              grid: |
                kind  | A | B
                i (%) | 2 | 5
    code: unit_mismatch
    at: 'i (%)'
  a decimal comma in a CSV file parted by commas:
    files: {towns.csv: "town,k\nSochi,1,5\n"}
    rules: '1: {rules: {y: {table: {rows: town, file: towns.csv}}}}'
    code: ragged_grid
    at: 'Sochi'
    says: 'semicolons'
