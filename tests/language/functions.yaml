inputs: '{x: {}, length: {unit: m}, load: {unit: kPa}, slope: {unit: deg}}'

good:
  least, greatest and clamp:
    rules: |
      1:
        rules:
          y:
            formula: min(x; 2; 3) + max(x; 1) + abs(-x)
          z:
            formula: clamp(x; 0,4; 1)
        examples:
          - grid: |
              x   || y   | z
              0,2 || 1,4 | 0,4
              0,5 || 2   | 0,5
              5   || 12  | 1
  roots and angles:
    rules: |
      1:
        rules:
          y:
            unit: m
            formula: sqrt(length * 2 m)
          z:
            formula: sin(slope) = 0,5 and cos(2 * slope) = 0,5 and sqrt(2) * sqrt(2) = 2 and sqrt(2)^2 - 2 = 0 and atan(1) = 45 deg
        examples:
          - grid: |
              length | slope || y | z
              8      | 30    || 4 | yes
  logarithms, rounding and constants:
    rules: |
      1:
        rules:
          y:
            formula: lg(x) + ln(exp(2)) + floor(pi) + ceil(pi)
          z:
            unit: kN
            formula: 1 t * gravity
        examples:
          - grid: |
              x    || y  | z
              1000 || 12 | 9,80665

faulty:
  arguments parted by a comma:
    rules: |
      1:
        rules:
          y:
            formula: min(x, 2)
    code: syntax
    at: ', 2'
    says: 'semicolon'
  too few arguments:
    rules: |
      1:
        rules:
          y:
            formula: clamp(x; 1)
    code: syntax
    at: 'clamp'
    says: '3 argument'
  a misspelt function:
    rules: |
      1:
        rules:
          y:
            formula: sqr(x)
    code: unknown_name
    at: 'sqr'
    says: 'Did you mean: sqrt'
  the sine of a length:
    rules: |
      1:
        rules:
          y:
            formula: sin(length)
    code: unit_mismatch
    at: 'length'
