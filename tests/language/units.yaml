inputs: '{x: {}, length: {unit: m}, load: {unit: kPa}, slope: {unit: deg}}'

good:
  literals in any unit:
    rules: |
      1:
        rules:
          y:
            unit: kPa
            formula: load + 100 kgf/m2 + 500 Па
        examples:
          - grid: |
              load      || y
              1         || 2,480665
              0,001 MPa || 2480,665 Pa
  bare numbers of an empirical formula:
    rules: |
      1:
        rules:
          y:
            formula: 2 * length[cm] / load[kPa]
          z:
            unit: Pa
            formula: 0,61 * length[m]^2
        examples:
          - grid: |
              length | load || y   | z
              3      | 1,5  || 400 | 5,49
  a lone number takes the unit, and zero fits any:
    rules: |
      1:
        rules:
          y:
            unit: kPa
            formula: 1,5
          z:
            unit: m
            formula: max(length - 2 m; 0)
        examples:
          - grid: |
              length || y       | z
              1      || 1500 Pa | 0
  a grade is compared exactly:
    rules: |
      1:
        rules:
          y:
            formula: slope <= 12 %
          z:
            formula: tan(slope) <= 0,12
        examples:
          - grid: |
              slope    || y   | z
              12 %     || yes | yes
              3:25     || yes | yes
              12,001 % || no  | no
              6,8°     || yes | yes

faulty:
  a sum of two dimensions:
    rules: |
      1:
        rules:
          y:
            unit: kPa
            formula: load + length
    code: unit_mismatch
    at: 'length'
    says: 'expected kPa, found m'
  a result in another dimension:
    rules: |
      1:
        rules:
          y:
            unit: kPa
            formula: load * length
    code: unit_mismatch
    at: 'load * length'
    says: 'found kN/m'
  an angle with no unit:
    rules: |
      1:
        rules:
          y:
            formula: slope < 25
    code: unit_mismatch
    at: '25'
    says: 'Give the number its unit'
  an unknown unit:
    rules: |
      1:
        rules:
          y:
            unit: kPa
            formula: 2 kPaa
    code: unknown_unit
    at: 'kPaa'
    says: 'Did you mean: kPa'
  a shared name in another dimension:
    rules: |
      1:
        rules:
          snow.ground:
            unit: m
            formula: 2 m
    code: unit_mismatch
    at: 'm'
    says: 'declared already as kPa'
  a variable power of a length:
    rules: |
      1:
        rules:
          y:
            formula: length^x
    code: unit_mismatch
    at: 'length^x'
