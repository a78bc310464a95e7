good:
  scalars stay as typed:
    rules: |
      5.1:
        rules:
          y: {formula: 1}
      5.10:
        rules:
          z: {formula: roof.slope < 6 %}
        examples:
          - given: {roof.slope: 1:20, roof.hot: no}
            expect: {y: 1, z: yes}

faulty:
  a repeated key:
    rules: |
      1:
        about: One.
        about: Two.
    code: duplicate
    at: 'about: Two'
    says: 'about: One'
  a clause in two files:
    files:
      a.yaml: |
        1:
          about: One.
    rules: |
      1:
        about: Two.
    code: duplicate
    at: '1:'
    says: 'written already'
  a decimal comma in braces:
    rules: |
      1:
        rules:
          y: {formula: 1,5}
    code: syntax
    at: '1,5'
    says: 'splits this number'
  an open bracket:
    rules: |
      1:
        rules: {y: {formula: 1}
      2:
        about: Two.
    code: syntax
    at: '{y:'
    says: 'closed'
  rules with no clause:
    rules: |
      rules:
        y: {formula: 1}
    code: structure
    at: 'rules'
    says: 'clause numbers'
  an alias bomb:
    rules: |
      a: &a [x, x, x, x, x, x, x, x, x, x]
      b: &b [*a, *a, *a, *a, *a, *a, *a, *a, *a, *a]
      c: &c [*b, *b, *b, *b, *b, *b, *b, *b, *b, *b]
      d: &d [*c, *c, *c, *c, *c, *c, *c, *c, *c, *c]
      e: &e [*d, *d, *d, *d, *d, *d, *d, *d, *d, *d]
      f: &f [*e, *e, *e, *e, *e, *e, *e, *e, *e, *e]
      g: &g [*f, *f, *f, *f, *f, *f, *f, *f, *f, *f]
    code: limit
    at: '&d'
    says: '100000 nodes'
