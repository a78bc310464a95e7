10:
  - grid: |
      wind.effective_slenderness | building.solid || wind.resonance_check
      5                          | yes            || no
      5.1                        | yes            || yes
      8                          | no             || no
                                 | yes            || needs_input

10.1.2:
  - given: {wind.mean: 0.4, wind.pulsation: 0.2}
    grid: |
      wind.surface | wind.omit_pulsation || wind.normative
      windward     | no                  || 0.6
      windward     | yes                 || 0.6
      internal     | no                  || 0.6
      internal     | yes                 || 0.4

10.1.3:
  - given: {wind.pressure: 0.38, wind.k: 0.85, wind.c: -0.6}
    expect: {wind.mean: -0.1938}

10.1.4:
  - given: {site.wind_region: II, site.terrain: A, wind.z: 10, wind.surface: windward}
    expect: {wind.pressure: needs_input, wind.k: needs_input, wind.c: needs_input, wind.zeta: needs_input, wind.nu: needs_input, wind.limit_frequency: needs_input, wind.gamma_f: needs_input}

10.1.5:
  - given: {building.width: 20}
    grid: |
      building.height | wind.z || wind.ze
      15              | 1      || 15
      15              | 15     || 15
      20              | 1      || 20
      20              | 20     || 20
      21              | 0.5    || 20
      21              | 1      || 21
      30              | 5      || 20
      30              | 9.9    || 20
      30              | 10     || 30
      30              | 30     || 30
      40              | 19.9   || 20
      40              | 20     || 40
      40              | 40     || 40
      41              | 20     || 20
      41              | 20.5   || 20.5
      41              | 21     || 41
      70              | 5      || 20
      70              | 20     || 20
      70              | 20.1   || 20.1
      70              | 49.9   || 49.9
      70              | 50     || 70
      70              | 70     || 70
  - given: {building.kind: tower, wind.z: 33}
    expect: {wind.ze: 33}

10.1.6:
  - grid: |
      building.height || wind.terrain_distance
      10              || 300
      60              || 1800
      60.1            || 2000

10.1.7:
  - grid: |
      wind.high_responsibility | wind.outside_annex || wind.tunnel_required
      no                       | no                 || no
      yes                      | no                 || yes
      no                       | yes                || yes

10.1.8:
  - given: {wind.mean: 0.5, wind.zeta: 0.8, wind.nu: 0.7, wind.xi: 1.5, wind.limit_frequency: 1.1}
    grid: |
      building.frequency | building.second_frequency || wind.pulsation
      1.11               |                           || 0.28
      1.09               | 1.11                      || 0.42
      1.09               |                           || needs_input
      0.5                | 1.09                      || not_covered
  - given: {wind.mean: 0.5, wind.zeta: 0.8, wind.nu: 0.7, wind.xi: 1.5, wind.limit_frequency: 1.1, building.frequency: 0.9, building.second_frequency: 3}
    grid: |
      wind.assume_stiff | building.storeys         | building.height | roof.span | site.terrain || wind.pulsation
      yes               | multi_storey             | 40              | 30        | A            || 0.28
      no                | multi_storey             | 40              | 30        | A            || 0.42
      yes               | multi_storey             | 40.1            | 30        | A            || 0.42
      yes               | multi_storey             | 40              | 30        | B            || 0.28
      yes               | multi_storey             | 40              | 30        | C            || 0.42
      yes               | single_storey_industrial | 36              | 24.1      | B            || 0.28
      yes               | single_storey_industrial | 36              | 24        | B            || 0.42
      yes               | single_storey_industrial | 36.1            | 30        | B            || 0.42
      yes               | other                    | 10              | 30        | B            || 0.42
  - given: {building.height: 50, wind.z: 12}
    grid: |
      wind.element || wind.reference_height
      no           || 35
      yes          || 12
  - given: {wind.gamma_f: 1.4}
    grid: |
      wind.pressure | wind.reference_k | building.frequency || wind.epsilon
      0.38          | 1.2              | 0.5                || 0.05375868
      0.6           | 0.8              | 1                  || 0.02757762
  - grid: |
      wind.epsilon | building.damping || wind.xi
      0.05         | 0.15             || 1.961
      0.05         | 0.3              || 1.535
      0.1          | 0.22             || 1.992
      0.09         | 0.3              || 1.725
  - given: {wind.limit_frequency: 1.1, wind.modes: [{frequency: 0.3}, {frequency: 0.9}, {frequency: 1.2}]}
    expect: {wind.mode_count: 2}

10.1.9:
  - given: {wind.modes: [{effect: 3}, {effect: -4}, {effect: 12}]}
    expect: {wind.modal_effect: 13}

10.2:
  - given: {wind.pressure: 0.38, wind.k: 1.1, wind.zeta: 0.8}
    grid: |
      wind.area | wind.cp || wind.peak_nu | wind.peak
      1         | 1.2     || 1            | 0.90288
      2         | 1.2     || 1            | 0.90288
      3.5       | 1.2     || 0.95         | 0.857736
      5         | 1.2     || 0.9          | 0.812592
      7         | 1.2     || 0.86         | 0.7764768
      10        | 1.2     || 0.8          | 0.722304
      15        | 1.2     || 0.775        | 0.699732
      20        | 1.2     || 0.75         | 0.67716
      30        | 1.2     || 0.75         | 0.67716
      1         | -2.2    || 1            | -1.65528
      2         | -2.2    || 1            | -1.65528
      3.5       | -2.2    || 0.925        | -1.531134
      5         | -2.2    || 0.85         | -1.406988
      7         | -2.2    || 0.81         | -1.340777
      10        | -2.2    || 0.75         | -1.24146
      15        | -2.2    || 0.7          | -1.158696
      20        | -2.2    || 0.65         | -1.075932
      30        | -2.2    || 0.65         | -1.075932
  - grid: |
      wind.cladding_frequency || wind.flexible_cladding
      1.49                    || yes
      1.5                     || no
