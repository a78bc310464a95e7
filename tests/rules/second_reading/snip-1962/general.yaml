1.2:
  - grid: |
      load.source     || load.kind
      structure       || permanent
      soil            || permanent
      prestress       || permanent
      partitions      || long
      equipment       || long
      pressure        || long
      storage         || long
      process_heat    || long
      roof_water      || long
      crowd           || long
      construction    || short
      equipment_start || short
      equipment_test  || short
      equipment_move  || short
      maintenance     || short
      occupancy       || short
      crane           || short
      lifting         || short
      snow            || short
      temperature     || short
      wind            || short
      seismic         || special
      breakdown       || special
      subsidence      || special
      ice             || not_covered
      fire            || not_covered

1.7:
  - grid: |
      combination.type | combination.short_count | combination.special_count || combination.allowed
      basic            | 1                       | 0                         || yes
      basic            | 2                       | 0                         || no
      basic            | 1                       | 1                         || no
      additional       | 1                       | 0                         || no
      additional       | 2                       | 0                         || yes
      additional       | 2                       | 1                         || no
      special          | 0                       | 1                         || yes
      special          | 3                       | 1                         || yes
      special          | 1                       | 0                         || no
      special          | 1                       | 2                         || no
  - grid: |
      crane.count | combination.with_snow | combination.light_cranes || combination.crane_type
      1           | yes                   | yes                      || basic
      1           | yes                   | no                       || basic
      1           | no                    | yes                      || basic
      1           | no                    | no                       || basic
      2           | yes                   | yes                      || additional
      2           | yes                   | no                       || basic
      2           | no                    | yes                      || basic
      2           | no                    | no                       || basic
      3           | yes                   | yes                      || additional
      3           | yes                   | no                       || additional
      3           | no                    | yes                      || additional
      3           | no                    | no                       || additional
      4           | yes                   | yes                      || additional
      4           | yes                   | no                       || additional
      4           | no                    | yes                      || additional
      4           | no                    | no                       || additional

1.8:
  - grid: |
      combination.type | combination.load_kind || combination.psi
      basic            | permanent             || 1
      basic            | long                  || 1
      basic            | short                 || 1
      additional       | permanent             || 1
      additional       | long                  || 1
      additional       | short                 || 0.9
      special          | permanent             || 1
      special          | long                  || 1
      special          | short                 || 0.8
      special          | special               || 1

2.2:
  - given: {dead.favourable: no, layers: [{material: metal, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 330 kgf/m2}
  - given: {dead.favourable: yes, layers: [{material: metal, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 270 kgf/m2}
  - given: {dead.favourable: no, layers: [{material: structural, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 330 kgf/m2}
  - given: {dead.favourable: yes, layers: [{material: structural, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 270 kgf/m2}
  - given: {dead.favourable: no, layers: [{material: light_factory, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 360 kgf/m2}
  - given: {dead.favourable: yes, layers: [{material: light_factory, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 270 kgf/m2}
  - given: {dead.favourable: no, layers: [{material: light_site, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 360 kgf/m2}
  - given: {dead.favourable: yes, layers: [{material: light_site, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 270 kgf/m2}
  - given: {dead.favourable: no, layers: [{material: rock, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 330 kgf/m2}
  - given: {dead.favourable: yes, layers: [{material: rock, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 270 kgf/m2}
  - given: {dead.favourable: no, layers: [{material: soil, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 360 kgf/m2}
  - given: {dead.favourable: yes, layers: [{material: soil, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 240 kgf/m2}
  - given: {dead.favourable: no, layers: [{material: fill, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 390 kgf/m2}
  - given: {dead.favourable: yes, layers: [{material: fill, thickness: 0.2, density: 1500}]}
    expect: {dead.normative: 300 kgf/m2, dead.design: 240 kgf/m2}

2.3:
  - grid: |
      partition.weight | partition.material || partition.normative | partition.design
      74 kgf/m2        | structural         || 75 kgf/m2           | 82.5 kgf/m2
      76 kgf/m2        | light_site         || 76 kgf/m2           | 91.2 kgf/m2
