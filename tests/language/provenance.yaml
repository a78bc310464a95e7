inputs: '{x: {}}'

good:
  a restored value warns:
    rules: |
      1:
        rules:
          y: {formula: 2 * x, restored: A handbook., reading: The root is lost.}
          z:
            formula: y + 1
        examples:
          - {given: {x: 1}, expect: {z: 3}, warns: restored}
  a lost or delegated value is asked for:
    rules: |
      1:
        rules:
          y: {unreadable: Table 3.}
          w: {delegated: The annex.}
          v: {not_covered: No such load.}
          z:
            formula: y + w
        examples:
          - grid: |
              y | w || z           | v
              1 |   || needs_input | not_covered
              1 | 2 || 3           |
  a rule's own warning:
    rules: |
      1:
        rules:
          y:
            formula: x
            warnings:
              - {when: x > 1, code: variants, text: Check variant 2.}
        examples:
          - {given: {x: 2}, expect: {y: 2}, warns: variants}

faulty:
  a lost value with no pointer:
    rules: |
      1:
        rules:
          y:
            unreadable:
    code: structure
    at: ''
    says: 'text is expected'
  a text in a third language:
    rules: |
      1:
        rules:
          y: {formula: x, reading: {de: Wurzel}}
    code: unknown_key
    at: 'de'
    says: 'ru, en'
  an unknown status:
    rules: |
      1:
        status: done
    code: unknown_choice
    at: 'done'
    says: 'guidance'
