8.2:
  - given: {site.january: -15, site.july: 20, site.january_deviation: 18, thermal.inside_warm: 22, thermal.inside_cold: 16, thermal.material: concrete, thermal.thickness: 25, thermal.absorption: 0.7, thermal.radiation: 600, thermal.facing: west}
    grid: |
      thermal.building | thermal.sunlit | situation.stage || thermal.warm | thermal.cold | thermal.warm_reduced | thermal.cold_reduced
      unheated         | yes            | service         || 47.56        | -49          | 28                   | -28
      unheated         | yes            | construction    || 47.56        | -49          | 28                   | -28
      unheated         | no             | service         || 34           | -46          | 28                   | -28
      unheated         | no             | construction    || 34           | -46          | 28                   | -28
      heated           | yes            | service         || 47.56        | -28.4        | 28                   | -15.6
      heated           | yes            | construction    || 47.56        | -49          | 28                   | -28
      heated           | no             | service         || 34           | 3            | 28                   | 3
      heated           | no             | construction    || 34           | -46          | 28                   | -28
      conditioned      | yes            | service         || 43.96        | -28.4        | 28.8                 | -15.6
      conditioned      | yes            | construction    || 47.56        | -49          | 28                   | -28
      conditioned      | no             | service         || 30           | 3            | 30                   | 3
      conditioned      | no             | construction    || 34           | -46          | 28                   | -28

8.3:
  - given: {site.january: -15, site.july: 20, site.january_deviation: 18, thermal.inside_warm: 22, thermal.inside_cold: 16, thermal.material: concrete, thermal.thickness: 25, thermal.absorption: 0.7, thermal.radiation: 600, thermal.facing: west}
    grid: |
      thermal.building | thermal.sunlit | situation.stage || thermal.mean_warm | thermal.gradient_warm | thermal.mean_cold | thermal.gradient_cold
      unheated         | yes            | service         || 39.56             | 11.34                 | -36               | 0
      unheated         | yes            | construction    || 39.56             | 11.34                 | -36               | 0
      unheated         | no             | service         || 26                | 0                     | -33               | 0
      unheated         | no             | construction    || 26                | 0                     | -33               | 0
      heated           | yes            | service         || 39.56             | 11.34                 | -15.4             | -42.2
      heated           | yes            | construction    || 39.56             | 11.34                 | -36               | 0
      heated           | no             | service         || 26                | 0                     | 16                | 0
      heated           | no             | construction    || 26                | 0                     | -33               | 0
      conditioned      | yes            | service         || 35.96             | 20.54                 | -15.4             | -42.2
      conditioned      | yes            | construction    || 39.56             | 11.34                 | -36               | 0
      conditioned      | no             | service         || 22                | 0                     | 16                | 0
      conditioned      | no             | construction    || 26                | 0                     | -33               | 0
  - grid: |
      thermal.material | thermal.thickness || thermal.theta_1 | thermal.theta_2 | thermal.theta_3 | thermal.k_section
      metal            |                   || 8               | 6               | 4               | 0.7
      concrete         | 15                || 8               | 6               | 4               | 0.6
      concrete         | 15.1              || 6               | 4               | 6               | 0.4
      concrete         | 39                || 6               | 4               | 6               | 0.4
      concrete         | 39.1              || not_covered     | not_covered     | not_covered     | not_covered
      concrete         | 40                || not_covered     | not_covered     | not_covered     | not_covered
      concrete         | 40.1              || 2               | 2               | 4               | 0.3
  - given: {site.january: -15, site.july: 20, site.january_deviation: 18, thermal.inside_warm: 22, thermal.inside_cold: 16, thermal.material: concrete, thermal.thickness: 25, thermal.absorption: 0.7, thermal.radiation: 600, thermal.facing: west, thermal.building: heated, thermal.sunlit: yes, thermal.layered: yes}
    expect: {thermal.mean_warm: needs_input, thermal.gradient_cold: needs_input}

8.4:
  - given: {site.july: 20, thermal.omit_july_deviation: yes}
    grid: |
      thermal.building | thermal.sunlit | situation.stage || thermal.outside_warm
      unheated         | yes            | service         || 26
      unheated         | yes            | construction    || 26
      unheated         | no             | service         || 26
      unheated         | no             | construction    || 26
      heated           | yes            | service         || 26
      heated           | yes            | construction    || 26
      heated           | no             | service         || 20
      heated           | no             | construction    || 26
      conditioned      | yes            | service         || 26
      conditioned      | yes            | construction    || 26
      conditioned      | no             | service         || 26
      conditioned      | no             | construction    || 26
  - given: {thermal.mountain: yes, thermal.july_maximum: 34, thermal.july_amplitude: 12, thermal.january_minimum: -30, thermal.january_amplitude: 8}
    expect: {thermal.outside_warm: 28, thermal.outside_cold: -26}

8.5:
  - given: {thermal.material: metal, thermal.absorption: 0.8, thermal.radiation: 500}
    grid: |
      thermal.facing || thermal.theta_4 | thermal.theta_5
      horizontal     || 14              | 6
      south          || 14              | 6
      west           || 12.6            | 5.4
      east           || 9.8             | 4.2
      north          || not_covered     | not_covered

8.6:
  - given: {site.january: -15, site.july: 20}
    expect: {thermal.initial_warm: 13, thermal.initial_cold: -8}

8.7:
  - given: {thermal.warm: 40, thermal.cold: -50, thermal.gradient_warm: 10, thermal.gradient_cold: -20}
    grid: |
      situation.limit_state | situation.stage || thermal.warm_design | thermal.cold_design | thermal.gradient_warm_design | thermal.gradient_cold_design
      strength              | service         || 44                  | -55                 | 11                           | -22
      strength              | construction    || 35.2                | -44                 | 8.8                          | -17.6
      deformation           | service         || 40                  | -50                 | 10                           | -20
      deformation           | construction    || 32                  | -40                 | 8                            | -16
