inputs: '{x: {}, length: {unit: m}, load: {unit: kPa}, slope: {unit: deg}}'

good:
  precedence and signs:
    rules: |
      1:
        rules:
          y:
            formula: -x^2 + 6 / 3 / 2 * 4 - (1 - 2)
          z:
            formula: 2^3^2 · 2^-1 − 1e2
        examples:
          - grid: |
              x || y  | z
              3 || -4 | 156
  a decimal comma or point is exact:
    rules: |
      1:
        rules:
          y:
            formula: 0,1 + 0.2 = 0,3 and x / 1,5 >= 0,8
        examples:
          - grid: |
              x    || y
              1,2  || yes
              1,19 || no
  impossible arithmetic has no value:
    rules: |
      1:
        rules:
          y:
            formula: sqrt(x) / (x - 4)
          z:
            formula: 9^9^9^x
        examples:
          - grid: |
              x  || y           | z
              9  || 0,6         | not_covered
              4  || not_covered |
              -1 || not_covered |

faulty:
  two operators:
    rules: |
      1:
        rules:
          y:
            formula: x + * 2
    code: syntax
    at: '* 2'
    says: 'a number, a name or a bracket is expected'
  an open bracket:
    rules: |
      1:
        rules:
          y:
            formula: (x + 2
    code: syntax
    at: '2'
    says: 'not closed'
  a power as in Python:
    rules: |
      1:
        rules:
          y:
            formula: x ** 2
    code: syntax
    at: '* 2'
    says: 'a^2'
  code:
    rules: |
      1:
        rules:
          y:
            formula: __import__("os")
    code: unknown_name
    at: '__import__'
    says: 'unknown function'
  a huge number:
    rules: |
      1:
        rules:
          y:
            formula: x + 1e999999999
    code: limit
    at: '1e9'
    says: '1000 digits'
  a folded line:
    rules: |
      1:
        rules:
          y:
            formula: >
              x + 1 +
              lenght[m]
    code: unknown_name
    at: 'lenght'
    says: 'Did you mean: length'
