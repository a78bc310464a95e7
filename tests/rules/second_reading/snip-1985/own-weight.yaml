2.1:
  - given: {layers: [{material: structural, thickness: 0.2, density: 2500}, {material: light_site, load: 0.5}]}
    expect: {dead.normative: 5.40332, dead.design: 6.04366}

2.2:
  - given: {layers: [{material: metal, load: 2}]}
    expect: {dead.design: 2.1}
  - given: {layers: [{material: structural, load: 2}]}
    expect: {dead.design: 2.2}
  - given: {layers: [{material: light_concrete_factory, load: 2}]}
    expect: {dead.design: 2.4}
  - given: {layers: [{material: light_concrete_site, load: 2}]}
    expect: {dead.design: 2.6}
  - given: {layers: [{material: light_factory, load: 2}]}
    expect: {dead.design: 2.4}
  - given: {layers: [{material: light_site, load: 2}]}
    expect: {dead.design: 2.6}
  - given: {layers: [{material: rock, load: 2}]}
    expect: {dead.design: 2.2}
  - given: {layers: [{material: soil, load: 2}]}
    expect: {dead.design: 2.2}
  - given: {layers: [{material: fill, load: 2}]}
    expect: {dead.design: 2.3}
  - given: {layers: [{material: metal, load: 1}, {material: light_site, load: 2}]}
    grid: |
      dead.dominant | dead.favourable | situation.limit_state || dead.design
      yes           | no              | strength              || 3.7
      no            | yes             | strength              || 2.7
      yes           | yes             | strength              || 2.7
      yes           | no              | deformation           || 3
      no            | yes             | fatigue               || 3
      no            | no              | accident              || 3
  - grid: |
      partition.material     || partition.gamma_f
      metal                  || 1.05
      structural             || 1.1
      light_concrete_factory || 1.2
      light_concrete_site    || 1.3
      light_factory          || 1.2
      light_site             || 1.3
