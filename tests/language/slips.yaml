inputs: '{span: {unit: m}, place: {choices: [roof, floor]}}'

good:
  a Markdown table:
    rules: |
      1:
        rules:
          y:
            table:
              rows: span
              columns: place
              grid: |
                | m   | roof | floor |
                |-----|:----:|-------|
                | ≤ 3 | 1    | 2     |
                | > 3 | 3    | 4     |
        examples:
          - {given: {span: 4, place: roof}, expect: {y: 3}}

faulty:
  a forgotten unit, reported once:
    rules: |
      1:
        rules:
          y:
            formula: span / 250
          fits:
            formula: y < 20 mm
    code: unit_mismatch
    at: 'span / 250'
    says: 'add "unit: m"'
  else for otherwise:
    rules: '1: {rules: {y: {cases: [{when: span < 1 m, then: 1}, {else: 2}]}}}'
    code: unknown_key
    at: 'else'
    says: 'Did you mean: otherwise'
  otherwise as a condition:
    rules: '1: {rules: {y: {cases: [{when: otherwise, then: 1}]}}}'
    code: unknown_name
    at: 'otherwise'
    says: '- otherwise: value'
  a wrong choice without quotes:
    rules: '1: {rules: {y: {formula: place = attic}}}'
    code: unknown_choice
    at: 'attic'
    says: 'roof, floor'
  a Russian connective:
    rules: '1: {rules: {y: {formula: span > 1 m и span < 2 m}}}'
    code: syntax
    at: 'и'
    says: 'and, or, not'
  a product without its sign:
    rules: '1: {rules: {y: {unit: m, formula: 2 span}}}'
    code: syntax
    at: 'span'
    says: 'no operator'
  a value in place of a rule:
    rules: '1: {rules: {y: 1.4}}'
    code: structure
    at: '1.4'
    says: 'formula: 1.4'
  a grid without its bar:
    rules: |
      1:
        rules:
          y:
            table:
              rows: span
              grid:
                m | k
                1 | 2
    code: ragged_grid
    at: 'm | k'
    says: 'grid: |'
  a raised two for a square:
    rules: '1: {rules: {y: {unit: m2, formula: span²}}}'
    code: unknown_name
    at: 'span²'
    says: 'a^2'
  a function of another language:
    rules: '1: {rules: {y: {formula: tg(45 deg)}}}'
    code: unknown_name
    at: 'tg'
    says: 'tan'
  a whole word of a name in Cyrillic look-alikes:
    rules: '1: {rules: {y: {formula: snow.се}}}'
    code: mixed_alphabets
    at: 'snow.'
    says: 'snow.ce'
  a range as a list:
    rules: '1: {inputs: {x: {range: [0, 50]}}}'
    code: structure
    at: '[0, 50]'
    says: 'range: 0 .. 50'
  choices without their brackets:
    rules: '1: {inputs: {x: {choices: a; b}}}'
    code: structure
    at: 'a; b'
    says: 'choices: [a, b]'
  a list of whole numbers with no spaces:
    rules: '1: {inputs: {x: {choices: [1,2,3], default: 2}}}'
    code: syntax
    at: '1,2,3'
