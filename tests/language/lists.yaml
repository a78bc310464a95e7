inputs: '{x: {}, plies: {fields: {thickness: {unit: m}, heavy: {type: yes/no, default: no}}}}'

good:
  each record, gathered:
    rules: |
      1:
        rules:
          plies.double: {each: plies, unit: m, formula: 2 * plies.thickness}
          y:
            unit: m
            formula: sum(plies.double) + max(plies.thickness) - min(plies.thickness)
          z:
            formula: 10 * count(plies) + count(plies.heavy)
        examples:
          - given:
              plies: [{thickness: 1, heavy: yes}, {thickness: 3, double: 5}]
            expect: {y: 9, z: 21}
          - given: {plies: [{heavy: yes}]}
            expect: {y: needs_input, z: 11}
          - expect: {y: needs_input}

faulty:
  a field outside its list:
    rules: |
      1:
        rules:
          y:
            unit: m
            formula: plies.thickness
    code: type_mismatch
    at: 'plies.thickness'
    says: 'each'
  nothing to gather:
    rules: |
      1:
        rules:
          y:
            formula: sum(x)
    code: type_mismatch
    at: 'sum'
  each of no list:
    rules: |
      1:
        rules:
          x.y: {each: x, formula: 1}
    code: structure
    at: 'x,'
