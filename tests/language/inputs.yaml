good:
  a default and a range:
    rules: |
      1:
        inputs:
          x: {unit: cm, range: '> 0 .. 50', default: 20}
        rules:
          y:
            unit: m
            formula: 2 * x
        examples:
          - grid: |
              x     || y
                    || 0,4
              0,5 m || 1
  choices with titles and spellings:
    rules: |
      1:
        inputs:
          x: {choices: {II: , mountain: {ru: горный, en: mountain, also: [Г]}}}
        rules:
          y:
            formula: x = "mountain"
        examples:
          - grid: |
              x      || y
              Горный || yes
              г      || yes
              2      || no
  a computed name may be given:
    rules: |
      1:
        inputs:
          x: {}
        rules:
          y:
            formula: 2 * x
          z:
            formula: y + 1
        examples:
          - grid: |
              y || z
              5 || 6
  an edition's own name wins over a shared one:
    rules: |
      1:
        inputs:
          roof.span: {unit: kPa}
        rules:
          y:
            unit: Pa
            formula: roof.span
        examples:
          - grid: |
              roof.span || y
              2         || 2000

faulty:
  a default out of range:
    rules: |
      1:
        inputs:
          x: {range: 0 .. 5, default: 7}
        rules:
          y:
            formula: x
    code: out_of_range
    at: '7'
    says: '0 … 5'
  a range upside down:
    rules: |
      1:
        inputs:
          x: {range: 5 .. 0}
        rules:
          y:
            formula: x
    code: table_order
    at: '5 .. 0'
    says: 'empty'
  a misspelt key:
    rules: |
      1:
        inputs:
          x: {defualt: 1}
        rules:
          y:
            formula: x
    code: unknown_key
    at: 'defualt'
    says: 'Did you mean: default'
  a name of two alphabets:
    rules: |
      1:
        inputs:
          slоpe: {}
        rules:
          y:
            formula: 1
    code: mixed_alphabets
    at: 'slоpe'
  an input and a rule of one name:
    rules: |
      1:
        inputs:
          y: {}
        rules:
          y:
            formula: 1
    code: duplicate
    at: 'y:'
  a cycle:
    rules: |
      1:
        rules:
          y:
            formula: z + 1
          z:
            formula: y * 2
    code: cycle
    at: 'y:'
    says: 'y → z → y'
