inputs: '{x: {}, open: {type: yes/no}, use: {choices: [office, dwelling, attic]}, town: {type: text, optional: yes}}'

good:
  a chain:
    rules: |
      1:
        rules:
          y:
            formula: 20 <= x < 30
        examples:
          - grid: |
              x    || y
              19,9 || no
              20   || yes
              30   || no
  a settled part asks for nothing else:
    rules: |
      1:
        rules:
          y:
            formula: open and x > 1
          z:
            formula: not open or x ≠ 1
        examples:
          - grid: |
              open | x || y           | z
              нет  |   || no          | yes
              да   |   || needs_input | needs_input
                   | 1 || no          | needs_input
  choices:
    rules: |
      1:
        rules:
          y:
            formula: use in ("office"; "dwelling")
          z:
            formula: use not in ("attic") and use != "office"
        examples:
          - grid: |
              use      || y   | z
              office   || yes | no
              Dwelling || yes | yes
              attic    || no  | no
  an optional input:
    rules: |
      1:
        rules:
          y:
            formula: given(town)
        examples:
          - grid: |
              town || y
              Тула || yes
                   || no

faulty:
  a choice that does not exist:
    rules: |
      1:
        rules:
          y:
            formula: use = "ofice"
    code: unknown_choice
    at: '"ofice"'
    says: 'Did you mean: office'
  a number as a condition:
    rules: |
      1:
        rules:
          y:
            formula: open and x
    code: type_mismatch
    at: 'x'
    says: 'expected yes/no'
  choices in order:
    rules: |
      1:
        rules:
          y:
            formula: use < "office"
    code: type_mismatch
    at: 'use'
