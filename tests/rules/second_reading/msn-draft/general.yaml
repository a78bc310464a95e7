5.1:
  - grid: |
      load.source     || load.kind
      structure       || permanent
      soil            || permanent
      prestress       || permanent
      hydrostatic     || permanent
      ballast         || permanent
      partitions      || long
      grouting        || long
      equipment       || long
      pressure        || long
      storage         || long
      process_heat    || long
      roof_water      || long
      dust            || long
      settlement      || long
      shrinkage       || long
      construction    || short
      equipment_start || short
      equipment_test  || short
      equipment_move  || short
      maintenance     || short
      occupancy       || short
      crowd           || short
      crane           || short
      lifting         || short
      vehicles        || short
      snow            || short
      temperature     || short
      wind            || short
      ice             || short
      seismic         || special
      explosion       || special
      breakdown       || special
      subsidence      || special
      fire            || special
      collision       || special
      other_accident  || special

4.2:
  - grid: |
      load.source || load.has_reduced
      occupancy   || yes
      crowd       || yes
      crane       || yes
      snow        || yes
      temperature || yes
      vehicles    || yes
      wind        || no
      ice         || no
      structure   || no
      seismic     || no
      lifting     || no
      maintenance || no

5.3:
  - given: {load.reduced: yes}
    grid: |
      load.source || load.kind
      occupancy   || long
      crowd       || long
      crane       || long
      snow        || long
      temperature || long
      vehicles    || long

6.1:
  - given: {layers: [{thickness: 0.2, density: 2500}, {load: 0.5}]}
    expect: {dead.normative: 5.403325, dead.design: needs_input}

6.2:
  - given: {layers: [{load: 2}], dead.favourable: yes}
    expect: {dead.design: 1.8}
  - given: {layers: [{load: 2, gamma_f: 1.1}, {load: 1, gamma_f: 1.3}]}
    expect: {dead.design: 3.5}

13.2:
  - given: {snow.normative: 2, snow.gamma_f: 1.5, wind.normative: 0.5, wind.mean: 0.3, wind.peak: 1, wind.gamma_f: 1.4, ice.linear: 10, ice.surface: 50, ice.gamma_f: 1.3, thermal.warm: 40, thermal.cold: -50, thermal.gradient_warm: 10, thermal.gradient_cold: -20, thermal.gamma_f: 1.1}
    grid: |
      situation.stage | situation.reduce_in_construction || snow.design | wind.design | wind.mean_design | wind.peak_design | ice.linear_design | ice.surface_design | thermal.warm_design | thermal.cold_design | thermal.gradient_warm_design | thermal.gradient_cold_design
      service         | no                               || 3           | 0.7         | 0.42             | 1.4              | 13                | 65                 | 44                  | -55                 | 11                           | -22
      service         | yes                              || 3           | 0.7         | 0.42             | 1.4              | 13                | 65                 | 44                  | -55                 | 11                           | -22
      construction    | no                               || 3           | 0.7         | 0.42             | 1.4              | 13                | 65                 | 44                  | -55                 | 11                           | -22
      construction    | yes                              || 2.4         | 0.56        | 0.336            | 1.12             | 10.4              | 52                 | 35.2                | -44                 | 8.8                          | -17.6
