inputs: '{x: {}, open: {type: yes/no}, use: {choices: [office, dwelling, attic]}, town: {type: text, optional: yes}}'

good:
  otherwise stands anywhere:
    rules: |
      1:
        rules:
          y:
            cases:
              - otherwise: 1,4
              - when: x < 0,8
                then: 1,6
        examples:
          - grid: |
              x    || y
              0,79 || 1,6
              0,8  || 1,4
                   || needs_input
  only the branch taken asks:
    rules: |
      1:
        rules:
          y:
            cases:
              - {when: open, then: x}
              - {when: not open, then: 1}
        examples:
          - grid: |
              open || y
              no   || 1
              yes  || needs_input
  a silent norm, a lost value and a table:
    rules: |
      1:
        rules:
          y:
            cases:
              - {when: x < 0, then: not_covered, reason: No rule for negatives.}
              - {when: x = 0, then: unreadable, reason: See page 3.}
              - otherwise:
                  table:
                    rows: open
                    grid: |
                      yes | 2
                      no  | 3
        examples:
          - grid: |
              x  | open || y
              -1 |      || not_covered
              0  |      || needs_input
              1  | yes  || 2
  a choice as a value:
    rules: |
      1:
        rules:
          y:
            choices: [low, high]
            cases:
              - {when: x < 1, then: low}
              - otherwise: '"high"'
          z:
            formula: y = "low"
        examples:
          - grid: |
              x || y    | z
              0 || low  | yes
              1 || high | no

faulty:
  no then:
    rules: |
      1:
        rules:
          y:
            cases:
              - when: x < 1
    code: structure
    at: 'when'
    says: 'then, otherwise'
  two otherwise:
    rules: |
      1:
        rules:
          y:
            cases:
              - otherwise: 1
              - otherwise: 2
    code: duplicate
    at: 'otherwise: 2'
  two bodies:
    rules: |
      1:
        rules:
          y:
            formula: x
            cases:
              - otherwise: 2
    code: structure
    at: '- otherwise'
    says: 'exactly one'
  a clause that does not exist:
    rules: |
      1:
        rules:
          y:
            cases:
              - {otherwise: 2, clause: 7.7}
    code: unknown_clause
    at: '7.7'
  an overlap never gives a number:
    rules: |
      1:
        rules:
          y:
            cases:
              - {when: x <= 1, then: 1}
              - {when: x >= 1, then: 1}
        examples:
          - grid: |
              x || y
              1 || 1
    code: example_failed
    at: '1'
    says: 'hold together'
