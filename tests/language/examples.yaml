inputs: '{x: {}}'

good:
  a wider tolerance:
    rules: |
      1:
        rules:
          y:
            formula: x / 3
        examples:
          - {given: {x: 1}, expect: {y: 0.33}, within: 2 %}

faulty:
  a wrong value:
    rules: |
      1:
        rules:
          y:
            formula: x / 3
        examples:
          - {given: {x: 1}, expect: {y: 0.33}}
    code: example_failed
    at: '0.33'
    says: 'should be 0.33, and is 0.333333'
  nothing expected:
    rules: |
      1:
        rules:
          y:
            formula: x
        examples:
          - given: {x: 1}
    code: empty_example
    at: 'given'
  a warning that is not raised:
    rules: |
      1:
        rules:
          y:
            formula: x
        examples:
          - {given: {x: 1}, expect: {y: 1}, warns: restored}
    code: example_failed
    at: '{given'
    says: 'restored'
  a grid with no divide:
    rules: |
      1:
        rules:
          y:
            formula: x
        examples:
          - grid: |
              x | y
              1 | 1
    code: structure
    at: 'x | y'
    says: '||'
