header: |
  extends: ../base
base: |
  2.1:
    inputs:
      x: {}
    rules:
      y: {formula: 2 * x}
  2.2:
    rules:
      z: {formula: y + 1}
      w: {delegated: The annex.}

good:
  inherited rules read what is replaced:
    rules: |
      1:
        rules:
          y: {formula: 5, replaces: 2.1}
        examples:
          - grid: |
              x || z
                || 6
  a cancelled clause is not inherited:
    rules: |
      1:
        cancels: [2.1]
        examples:
          - expect: {y: not_covered, z: not_covered}
  an annex fills a delegated value:
    rules: |
      1:
        rules:
          w: {formula: 7}
        examples:
          - expect: {w: 7}
  a borrowed rule reads other names:
    rules: |
      1:
        rules:
          v:
            from: {edition: ../base, rule: y, with: {x: z}}
        examples:
          - grid: |
              x || v
              3 || 14

faulty:
  an undeclared replacement:
    rules: |
      1:
        rules:
          y:
            formula: 5
    code: undeclared_replacement
    at: 'y:'
    says: 'y: {formula: 2 * x}'
  the wrong clause:
    rules: |
      1:
        rules:
          y: {formula: 5, replaces: 2.2}
    code: undeclared_replacement
    at: '2.2'
    says: 'replaces: 2.1'
  nothing to replace:
    rules: |
      1:
        rules:
          v: {formula: 5, replaces: 2.1}
    code: bad_replacement
    at: '2.1'
  cancelling what is not there:
    rules: |
      1:
        cancels: [9.9]
    code: unknown_clause
    at: '9.9'
  a loop of extends:
    base_header: |
      extends: ../own
    rules: |
      1:
        about: Nothing.
    code: cycle
    at: '../own'
    says: 'extends: ../base'
  an unknown base:
    header: |
      extends: snip-1958
    rules: |
      1:
        about: Nothing.
    code: unknown_edition
    at: 'snip-1958'
    says: 'snip-1985'
  borrowing what is not there:
    rules: |
      1:
        rules:
          v: {from: ../base}
    code: unknown_name
    at: '../base'
    says: 'no rule "v"'
  a delegated value filled outside its range:
    base: '1: {rules: {depth: {delegated: the annex, unit: m, range: 1 .. 5}}}'
    header: 'extends: ../base'
    rules: '2: {rules: {depth: {formula: 20}}}'
    code: out_of_range
    at: '20'
  an inherited input in another unit:
    base: '1: {inputs: {depth: {unit: m}}}'
    header: 'extends: ../base'
    rules: '2: {inputs: {depth: {unit: cm}}}'
    code: unit_mismatch
    at: 'cm'
  a default for an inherited rule:
    base: '1: {rules: {depth: {formula: 2}}}'
    header: 'extends: ../base'
    rules: '2: {inputs: {depth: {default: 9}}}'
    code: undeclared_replacement
    at: '9'
    says: 'replaces: 1'
