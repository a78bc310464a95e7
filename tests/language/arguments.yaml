inputs: '{x: {}, w: {}}'

good:
  a rule at other arguments:
    rules: |
      1:
        rules:
          y:
            formula: x^2 + w
          z:
            formula: y(x = x + 1) - y + y(x = 0; w = 100)
        examples:
          - grid: |
              x | w | y  || z
              3 | 1 |    || 107
              3 | 1 | 50 || 67

faulty:
  no name for the argument:
    rules: |
      1:
        rules:
          a.b:
            formula: x
          y:
            formula: a.b(2)
    code: syntax
    at: '2'
    says: 'name = value'
  an argument in another dimension:
    rules: |
      1:
        rules:
          y:
            formula: x
          z:
            formula: y(x = 2 m)
    code: unit_mismatch
    at: '2 m'
  a rule applied to itself:
    rules: |
      1:
        rules:
          y:
            formula: y(x = x - 1)
    code: cycle
    at: 'y:'
