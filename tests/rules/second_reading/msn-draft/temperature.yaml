12.1:
  - grid: |
      thermal.shielded || thermal.applies
      no               || yes
      yes              || no

12.3:
  - grid: |
      thermal.material | thermal.thickness || thermal.theta_1 | thermal.theta_2 | thermal.theta_3 | thermal.k_section
      metal            |                   || 8               | 6               | 4               | 0.7
      concrete         | 10                || 8               | 6               | 4               | 0.6
      concrete         | 15                || 8               | 6               | 4               | 0.6
      concrete         | 15.1              || 6               | 4               | 6               | 0.4
      concrete         | 39                || 6               | 4               | 6               | 0.4
      concrete         | 39.5              || not_covered     | not_covered     | not_covered     | not_covered
      concrete         | 40                || not_covered     | not_covered     | not_covered     | not_covered
      concrete         | 40.1              || 2               | 2               | 4               | 0.3
  - given: {site.july: 20, site.january: -15, thermal.july_deviation: 7, site.january_deviation: 18, thermal.material: concrete, thermal.thickness: 20, thermal.absorption: 0.7, thermal.radiation: 600, thermal.inside_warm: 22, thermal.inside_cold: 18}
    grid: |
      thermal.building | thermal.sunlit | situation.stage || thermal.mean_warm | thermal.gradient_warm | thermal.mean_cold | thermal.gradient_cold | thermal.warm | thermal.cold
      unheated         | yes            | service         || 41.4              | 12.6                  | -36               | 0                     | 49.4         | -49
      unheated         | yes            | construction    || 41.4              | 12.6                  | -36               | 0                     | 49.4         | -49
      unheated         | no             | service         || 27                | 0                     | -33               | 0                     | 35           | -46
      unheated         | no             | construction    || 27                | 0                     | -33               | 0                     | 35           | -46
      heated           | yes            | service         || 41.4              | 12.6                  | -14.6             | -43.8                 | 49.4         | -27.6
      heated           | yes            | construction    || 41.4              | 12.6                  | -36               | 0                     | 49.4         | -49
      heated           | no             | service         || 27                | 0                     | 18                | 0                     | 35           | 5
      heated           | no             | construction    || 27                | 0                     | -33               | 0                     | 35           | -46
      conditioned      | yes            | service         || 37.4              | 22.6                  | -14.6             | -43.8                 | 45.4         | -27.6
      conditioned      | yes            | construction    || 41.4              | 12.6                  | -36               | 0                     | 49.4         | -49
      conditioned      | no             | service         || 22                | 0                     | 18                | 0                     | 30           | 5
      conditioned      | no             | construction    || 27                | 0                     | -33               | 0                     | 35           | -46

12.8:
  - given: {site.july: 20, site.january: -15, thermal.july_deviation: 7, site.january_deviation: 18, thermal.material: concrete, thermal.thickness: 20, thermal.absorption: 0.7, thermal.radiation: 600, thermal.inside_warm: 22, thermal.inside_cold: 18}
    grid: |
      thermal.building | thermal.sunlit | situation.stage || thermal.warm_reduced | thermal.cold_reduced
      unheated         | yes            | service         || 28                   | -28
      unheated         | yes            | construction    || 28                   | -28
      unheated         | no             | service         || 28                   | -28
      unheated         | no             | construction    || 28                   | -28
      heated           | yes            | service         || 28                   | -14.8
      heated           | yes            | construction    || 28                   | -28
      heated           | no             | service         || 28                   | 5
      heated           | no             | construction    || 28                   | -28
      conditioned      | yes            | service         || 28.8                 | -14.8
      conditioned      | yes            | construction    || 28                   | -28
      conditioned      | no             | service         || 30                   | 5
      conditioned      | no             | construction    || 28                   | -28

12.4:
  - given: {site.july: 20, site.january: -15, thermal.july_deviation: 7, site.january_deviation: 18, thermal.material: concrete, thermal.thickness: 20, thermal.absorption: 0.7, thermal.radiation: 600, thermal.inside_warm: 22, thermal.inside_cold: 18}
    grid: |
      thermal.omit_july_deviation | thermal.building | thermal.sunlit | situation.stage || thermal.outside_warm | thermal.outside_cold
      yes                         | heated           | no             | service         || 20                   | -33
      no                          | heated           | no             | service         || 27                   | -33
      yes                         | heated           | yes            | service         || 27                   | -33
      yes                         | unheated         | no             | service         || 27                   | -33
      yes                         | heated           | no             | construction    || 27                   | -33

12.5:
  - given: {thermal.mountain: yes, thermal.july_maximum: 34, thermal.july_amplitude: 14, thermal.january_minimum: -40, thermal.january_amplitude: 10}
    expect: {thermal.outside_warm: 27, thermal.outside_cold: -35}

12.6:
  - given: {site.july: 20, site.january: -15, thermal.july_deviation: 7, site.january_deviation: 18, thermal.material: concrete, thermal.thickness: 20, thermal.absorption: 0.7, thermal.radiation: 600, thermal.inside_warm: 22, thermal.inside_cold: 18}
    expect: {thermal.theta_4: 8.4, thermal.theta_5: 12.6}

12.7:
  - given: {site.july: 20, site.january: -15}
    expect: {thermal.initial_warm: 13, thermal.initial_cold: -8}
