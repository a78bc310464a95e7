6.1:
  - grid: |
      wind.scheme     | wind.surface || wind.component
      gabled_building | windward     || external
      gabled_building | internal     || internal
      sawtooth_roof   | friction     || friction
      prism           |              || drag
      lattice         |              || drag

6.2:
  - given: {wind.surface: windward}
    grid: |
      building.storeys         | building.height | roof.span | site.terrain || wind.pulsation_optional
      multi_storey             | 40              | 30        | A            || yes
      multi_storey             | 40.1            | 30        | B            || no
      multi_storey             | 20              | 30        | C            || no
      single_storey_industrial | 36              | 30        | B            || yes
      single_storey_industrial | 36.1            | 30        | B            || no
      single_storey_industrial | 18              | 12        | A            || no
      single_storey_industrial | 17.9            | 12        | A            || yes
      other                    | 10              | 30        | A            || no
  - given: {wind.surface: internal, site.terrain: C, building.height: 100}
    expect: {wind.pulsation_optional: yes}
  - given: {wind.surface: windward, wind.mean: 0.4, wind.pulsation: 0.2, building.storeys: multi_storey, building.height: 30, roof.span: 30}
    grid: |
      wind.omit_pulsation | site.terrain || wind.normative
      no                  | A            || 0.6
      yes                 | A            || 0.4
      yes                 | C            || 0.6

6.3:
  - given: {site.wind_region: III, site.terrain: B, wind.z: 30}
    grid: |
      wind.surface || wind.mean
      windward     || 0.2964
      leeward      || -0.2223
      edge         || -0.741

6.4:
  - grid: |
      site.wind_region | wind.speed || wind.pressure
      Ia               |            || 0.17
      I                |            || 0.23
      II               |            || 0.3
      III              |            || 0.38
      IV               |            || 0.48
      V                |            || 0.6
      VI               |            || 0.73
      VII              |            || 0.85
      mountain         | 30         || 0.549
      mountain         |            || needs_input

6.5:
  - given: {site.terrain: A}
    grid: |
      wind.z || wind.k
      1      || 0.75
      5      || 0.75
      10     || 1
      20     || 1.25
      40     || 1.5
      60     || 1.7
      80     || 1.85
      100    || 2
      150    || 2.25
      200    || 2.45
      250    || 2.65
      300    || 2.75
      350    || 2.75
      480    || 2.75
      600    || 2.75
      13     || 1.075
      410    || 2.75
  - given: {site.terrain: B}
    grid: |
      wind.z || wind.k
      1      || 0.5
      5      || 0.5
      10     || 0.65
      20     || 0.85
      40     || 1.1
      60     || 1.3
      80     || 1.45
      100    || 1.6
      150    || 1.9
      200    || 2.1
      250    || 2.3
      300    || 2.5
      350    || 2.75
      480    || 2.75
      600    || 2.75
      13     || 0.71
      410    || 2.75
  - given: {site.terrain: C}
    grid: |
      wind.z || wind.k
      1      || 0.4
      5      || 0.4
      10     || 0.4
      20     || 0.55
      40     || 0.8
      60     || 1
      80     || 1.15
      100    || 1.25
      150    || 1.55
      200    || 1.8
      250    || 2
      300    || 2.2
      350    || 2.35
      480    || 2.75
      600    || 2.75
      13     || 0.445
      410    || 2.53462
  - grid: |
      building.height || wind.terrain_distance
      10              || 300
      60              || 1800
      60.1            || 2000

6.6:
  - given: {wind.surface: edge}
    expect: {wind.c: -2, wind.edge_width: 1.5}

6.7:
  - given: {site.terrain: A}
    grid: |
      wind.z || wind.zeta
      1      || 0.85
      5      || 0.85
      10     || 0.76
      20     || 0.69
      40     || 0.62
      60     || 0.58
      80     || 0.56
      100    || 0.54
      150    || 0.51
      200    || 0.49
      250    || 0.47
      300    || 0.46
      350    || 0.46
      480    || 0.46
      600    || 0.46
      13     || 0.739
      410    || 0.46
  - given: {site.terrain: B}
    grid: |
      wind.z || wind.zeta
      1      || 1.22
      5      || 1.22
      10     || 1.06
      20     || 0.92
      40     || 0.8
      60     || 0.74
      80     || 0.7
      100    || 0.67
      150    || 0.62
      200    || 0.58
      250    || 0.56
      300    || 0.54
      350    || 0.52
      480    || 0.5
      600    || 0.5
      13     || 1.018
      410    || 0.510769
  - given: {site.terrain: C}
    grid: |
      wind.z || wind.zeta
      1      || 1.78
      5      || 1.78
      10     || 1.78
      20     || 1.5
      40     || 1.26
      60     || 1.14
      80     || 1.06
      100    || 1
      150    || 0.9
      200    || 0.84
      250    || 0.8
      300    || 0.76
      350    || 0.73
      480    || 0.68
      600    || 0.68
      13     || 1.696
      410    || 0.706923
  - given: {building.damping: 0.15}
    grid: |
      wind.epsilon || wind.xi
      0.001        || 1.1
      0.0025       || 1.178
      0.005        || 1.271
      0.01         || 1.407
      0.015        || 1.51
      0.02         || 1.597
      0.03         || 1.741
      0.04         || 1.859
      0.05         || 1.961
      0.06         || 2.051
      0.08         || 2.206
      0.1          || 2.336
      0.125        || 2.474
      0.15         || 2.592
      0.175        || 2.694
      0.2          || 2.783
      0.25         || 2.928
      0.3          || 3.037
      0.07         || 2.1285
  - given: {building.damping: 0.3}
    grid: |
      wind.epsilon || wind.xi
      0.001        || 1.049
      0.0025       || 1.089
      0.005        || 1.138
      0.01         || 1.211
      0.015        || 1.27
      0.02         || 1.32
      0.03         || 1.404
      0.04         || 1.474
      0.05         || 1.535
      0.06         || 1.59
      0.08         || 1.685
      0.1          || 1.765
      0.125        || 1.852
      0.15         || 1.925
      0.175        || 1.988
      0.2          || 2.043
      0.25         || 2.132
      0.3          || 2.198
      0.07         || 1.6375
  - given: {site.wind_region: IV, site.terrain: B, wind.surface: windward, wind.z: 30, building.height: 60, building.width: 24, building.damping: 0.3, building.second_frequency: 6}
    grid: |
      building.frequency | wind.dynamic_model | situation.limit_state || wind.pulsation | wind.design
      1.41               | single_mass        | strength              || 0.223457       | 0.837
      1.41               | uniform            | strength              || 0.223457       | 0.837
      1.39               | single_mass        | strength              || 0.294606       | 0.936608
      0.5                | single_mass        | deformation           || 0.349342       | 0.723742
      0.5                | uniform            | strength              || 0.280557       | 0.91694
  - given: {site.wind_region: IV, site.terrain: A, building.kind: tower, building.height: 60, building.width: 3, building.damping: 0.15, building.frequency: 0.8, building.second_frequency: 6, wind.dynamic_model: first_mode, wind.mass: 400, wind.displacement: 0.4, wind.segments: [{z: 10, c: 0.7, area: 60, displacement: 0.1, mass: 30}, {z: 30, c: 0.7, area: 50, displacement: 0.4, mass: 20}, {z: 50, c: 1.2, area: 40, displacement: 1, mass: 50}]}
    expect: {wind.mode_factor: 0.43152, wind.pulsation: 0.123848, wind.base_shear: 178.277, wind.base_moment: 6834.68}

6.8:
  - grid: |
      site.wind_region | building.damping || wind.limit_frequency
      Ia               | 0.3              || 0.85
      Ia               | 0.15             || 2.6
      I                | 0.3              || 0.95
      I                | 0.15             || 2.9
      II               | 0.3              || 1.1
      II               | 0.15             || 3.4
      III              | 0.3              || 1.2
      III              | 0.15             || 3.8
      IV               | 0.3              || 1.4
      IV               | 0.15             || 4.3
      V                | 0.3              || 1.6
      V                | 0.15             || 5
      VI               | 0.3              || 1.7
      VI               | 0.15             || 5.6
      VII              | 0.3              || 1.9
      VII              | 0.15             || 5.9
  - grid: |
      building.construction || wind.prescribed_damping
      concrete              || 0.3
      masonry               || 0.3
      clad_steel_frame      || 0.3
      steel_tower           || 0.15
  - given: {site.wind_region: I, building.damping: 0.15}
    grid: |
      building.cylindrical | building.frequency || wind.resonance_check
      yes                  | 2.89               || yes
      yes                  | 2.91               || no
      no                   | 1                  || no

6.9:
  - grid: |
      wind.rho | wind.chi || wind.nu
      0.1      | 5        || 0.95
      0.1      | 10       || 0.92
      0.1      | 20       || 0.88
      0.1      | 40       || 0.83
      0.1      | 80       || 0.76
      0.1      | 160      || 0.67
      0.1      | 350      || 0.56
      5        | 5        || 0.89
      5        | 10       || 0.87
      5        | 20       || 0.84
      5        | 40       || 0.8
      5        | 80       || 0.73
      5        | 160      || 0.65
      5        | 350      || 0.54
      10       | 5        || 0.85
      10       | 10       || 0.84
      10       | 20       || 0.81
      10       | 40       || 0.77
      10       | 80       || 0.71
      10       | 160      || 0.64
      10       | 350      || 0.53
      20       | 5        || 0.8
      20       | 10       || 0.78
      20       | 20       || 0.76
      20       | 40       || 0.73
      20       | 80       || 0.68
      20       | 160      || 0.61
      20       | 350      || 0.51
      40       | 5        || 0.72
      40       | 10       || 0.72
      40       | 20       || 0.7
      40       | 40       || 0.67
      40       | 80       || 0.63
      40       | 160      || 0.57
      40       | 350      || 0.48
      80       | 5        || 0.63
      80       | 10       || 0.63
      80       | 20       || 0.61
      80       | 40       || 0.59
      80       | 80       || 0.56
      80       | 160      || 0.51
      80       | 350      || 0.44
      160      | 5        || 0.53
      160      | 10       || 0.53
      160      | 20       || 0.52
      160      | 40       || 0.5
      160      | 80       || 0.47
      160      | 160      || 0.44
      160      | 350      || 0.38
      33       | 57       || 0.672513
      161      | 20       || not_covered
      20       | 351      || not_covered
  - given: {building.width: 30, building.depth: 50, building.height: 20}
    grid: |
      wind.plane | wind.surface || wind.rho | wind.chi
      zoy        |              || 30       | 20
      zox        |              || 20       | 20
      xoy        |              || 30       | 50
                 | windward     || 30       | 20
                 | leeward      || 30       | 20
                 | side         || 20       | 20
                 | roof_leeward || 30       | 50

6.10:
  - given: {site.wind_region: IV, building.damping: 0.15, building.kind: tower}
    grid: |
      building.second_frequency || wind.higher_modes
      4.29                      || yes
      4.31                      || no
  - given: {site.wind_region: IV, building.damping: 0.15, wind.modes: [{frequency: 0.5}, {frequency: 2}, {frequency: 4.2}, {frequency: 4.4}]}
    expect: {wind.mode_count: 3}

6.11:
  - given: {wind.mean: 0.5, wind.pulsation: 0.25}
    grid: |
      situation.limit_state | situation.stage || wind.gamma_f | wind.mean_design | wind.design
      strength              | service         || 1.4          | 0.7              | 1.05
      strength              | construction    || 1.4          | 0.56             | 0.84
      deformation           | service         || 1            | 0.5              | 0.75
      fatigue               | service         || 1            | 0.5              | 0.75
      accident              | service         || 1            | 0.5              | 0.75

app4.1:
  - grid: |
      wind.surface | wind.tilt || wind.c
      windward     | 15        || 0.8
      leeward      | 15        || -0.6
      windward     | 15.1      || not_covered

app4.2:
  - given: {wind.scheme: gabled_building, wind.surface: roof_windward}
    grid: |
      roof.slope | wind.wall_ratio || wind.c
      0          | 0               || 0
      0          | 0.5             || -0.6
      0          | 1               || -0.7
      0          | 2               || -0.8
      0          | 3               || -0.8
      20         | 0               || 0.2
      20         | 0.5             || -0.4
      20         | 1               || -0.7
      20         | 2               || -0.8
      20         | 3               || -0.8
      8          | 0.3             || -0.28
      21         | 1               || needs_input
  - given: {wind.scheme: gabled_building, building.depth: 20, wind.surface: roof_leeward, roof.slope: 10}
    grid: |
      building.wall_height || wind.c
      1                    || -0.4
      10                   || -0.4
      15                   || -0.45
      20                   || -0.5
      40                   || -0.8
      60                   || -0.8
  - given: {wind.scheme: gabled_building, building.depth: 20, wind.surface: leeward}
    grid: |
      building.width | building.wall_height || wind.c
      10             | 5                    || -0.4
      10             | 10                   || -0.4
      10             | 20                   || -0.5
      10             | 40                   || -0.6
      10             | 60                   || -0.6
      20             | 5                    || -0.4
      20             | 10                   || -0.4
      20             | 20                   || -0.5
      20             | 40                   || -0.6
      20             | 60                   || -0.6
      40             | 5                    || -0.5
      40             | 10                   || -0.5
      40             | 20                   || -0.6
      40             | 40                   || -0.6
      40             | 60                   || -0.6
      60             | 5                    || -0.5
      60             | 10                   || -0.5
      60             | 20                   || -0.6
      60             | 40                   || -0.6
      60             | 60                   || -0.6
      30             | 15                   || -0.5
  - given: {wind.along_ridge: yes}
    grid: |
      wind.scheme      | wind.surface  || wind.c
      gabled_building  | roof_windward || -0.7
      gabled_building  | roof_leeward  || -0.7
      vaulted_building | roof_windward || -0.7
      vaulted_building | roof_leeward  || -0.7
  - given: {building.wall_height: 10, building.depth: 24, building.width: 60, building.height: 16, roof.slope: 20, roof.rise: 6, wind.diameter: 20}
    grid: |
      wind.scheme      || wind.scheme_height | wind.scheme_width
      gabled_building  || 11.7471            | 60
      vaulted_building || 14.2               | 60
      one_lantern      || 10                 | 60
      many_lanterns    || 10                 | 60
      uneven_lanterns  || 10                 | 60
      sawtooth_roof    || 10                 | 60
      skylights        || 10                 | 60
      sphere           || 14                 | 14
      sphere_shell     || 14                 | 14
      cylinder_shell   || 14.2               | 14
      prism            || 16                 | 60

app4.3:
  - given: {wind.scheme: vaulted_building, wind.surface: leeward, building.depth: 20, building.width: 20, building.wall_height: 20}
    expect: {wind.c: -0.5}

app4.4:
  - given: {wind.scheme: one_lantern, wind.surface: lantern, wind.lantern_shields: yes}
    expect: {wind.c: 1.4}

app4.5:
  - given: {wind.scheme: many_lanterns, wind.surface: lantern, wind.lantern_height: 3}
    grid: |
      wind.lantern_spacing || wind.c
      3                    || 0.2
      6                    || 0.2
      6.3                  || 0.21
      15                   || 0.5
      23.7                 || 0.79
      24                   || 0.8
      30                   || 0.8
  - given: {wind.scheme: many_lanterns, building.depth: 20, building.width: 40, building.wall_height: 10, roof.slope: 20, wind.lantern_height: 3, wind.lantern_spacing: 12}
    grid: |
      wind.surface || wind.c
      roof_other   || -0.5
      windward     || 0.8
      leeward      || -0.5
      lantern      || 0.4

app4.6:
  - given: {wind.scheme: uneven_lanterns, building.depth: 20, building.width: 40, building.wall_height: 10, roof.slope: 20, wind.lantern_height: 3, wind.lantern_spacing: 12}
    grid: |
      wind.surface  || wind.c
      roof_other    || -0.5
      windward      || 0.8
      leeward       || -0.5
      roof_windward || -0.4
      lantern       || 0.4

app4.7:
  - given: {wind.scheme: sawtooth_roof, building.depth: 20, building.width: 40, building.wall_height: 10, roof.slope: 20, wind.lantern_height: 3, wind.lantern_spacing: 12}
    grid: |
      wind.surface  || wind.c
      roof_other    || -0.5
      windward      || 0.8
      leeward       || -0.5
      roof_windward || -0.4
      friction      || 0.04

app4.8:
  - given: {wind.scheme: skylights, building.depth: 20, building.width: 40, building.wall_height: 10, roof.slope: 20, wind.lantern_height: 3, wind.lantern_spacing: 12}
    grid: |
      wind.surface  || wind.c
      roof_other    || -0.5
      windward      || 0.8
      leeward       || -0.5
      roof_windward || -0.4
      lantern       || 0.4

app4.9:
  - given: {wind.scheme: open_building, wind.surface: internal, building.envelope_area: 100, building.depth: 20, building.width: 20, building.wall_height: 20}
    grid: |
      building.opening_area | wind.internal_sign | wind.open_side | building.airtight || wind.c
      5                     | pressure           |                | no                || 0.2
      5                     | suction            |                | no                || -0.2
      30                    |                    | windward       | no                || 0.8
      30                    |                    | leeward        | no                || -0.5
      17.5                  | pressure           | windward       | no                || 0.5
      0                     |                    |                | yes               || 0
  - grid: |
      site.wind_region | wind.partition_mass || wind.partition_pressure
      IV               | 99                  || 0.1
      V                | 99                  || 0.12
      VII              | 50                  || 0.17
      V                | 100                 || not_covered

app4.10:
  - given: {wind.scheme: stepped_building, wind.surface: roof_other, wind.step_start_c: -0.5}
    grid: |
      roof.slope | wind.step_part | wind.step_fraction || wind.c
      5          | CD             |                    || 0.7
      14.9       | BC             | 0.25               || -0.2
      5          | AB             |                    || -0.5
      15         | CD             |                    || not_covered

app4.11:
  - given: {wind.surface: friction}
    grid: |
      wind.scheme | wind.relief || wind.c
      canopy      | corrugated  || 0.04
      prism       | corrugated  || 0.04
      prism       | loggias     || 0.1
      cylinder    | corrugated  || 0.04

app4.12a:
  - given: {site.wind_region: II, site.terrain: A, wind.z: 10, building.wall_height: 20, building.height: 40, wind.diameter: 0.5}
    grid: |
      wind.scheme    | situation.limit_state || wind.reynolds
      sphere         | strength              || 901732
      sphere         | deformation           || 901732
      cylinder_shell | strength              || 1.00817e+06
      cylinder       | strength              || 1.10439e+06
      lattice_row    | strength              || 901732
  - given: {wind.scheme: sphere}
    grid: |
      wind.reynolds || wind.c
      99999         || 1.3
      100000        || not_covered
      199999        || not_covered
      200000        || 0.6
      300000        || 0.6
      300001        || not_covered
      400000        || not_covered
      400001        || 0.2

app4.12b:
  - given: {wind.diameter: 10}
    grid: |
      building.wall_height | wind.cylinder_angle_c || wind.cylinder_wall_c
      2                    | -1                    || -0.8
      5                    | -1                    || -0.9
      10                   | -1                    || -0.95
      20                   | -1                    || -1
      50                   | -1                    || -1.1
      100                  | -1                    || -1.15
      250                  | -1                    || -1.2
      35                   | -1                    || -1.05
      2                    | 0.9                   || 0.9
      260                  | -1                    || not_covered

app4.13:
  - given: {wind.scheme: prism, wind.endless_prism_drag: 2, wind.endless_prism_lift: 0.5}
    grid: |
      wind.effective_slenderness | wind.endless || wind.c | wind.prism_lift
      5                          | no           || 1.2    | 0.3
      10                         | no           || 1.3    | 0.325
      20                         | no           || 1.5    | 0.375
      35                         | no           || 1.7    | 0.425
      50                         | no           || 1.8    | 0.45
      100                        | no           || 1.9    | 0.475
      15                         | no           || 1.4    | 0.35
                                 | yes          || 2      | 0.5
  - given: {wind.body_length: 30, wind.body_width: 4}
    expect: {wind.slenderness: 7.5}
  - given: {building.width: 50}
    grid: |
      building.depth | wind.angle || wind.oblique_on_slab | wind.endless_prism_lift | wind.eccentricity
      5              | 40         || yes                  | 0.75                    | 7.5
      25             | 50         || yes                  | 0.75                    | 7.5
      4.9            | 45         || no                   |                         |
      25.1           | 45         || no                   |                         |
      10             | 39.9       || no                   |                         |
      10             | 50.1       || no                   |                         |

app4.14:
  - given: {wind.diameter: 0.03, wind.rib_height: 0.07}
    grid: |
      wind.finish || wind.roughness
      timber      || 0.005
      brick       || 0.01
      concrete    || 0.005
      steel       || 0.001
      wire        || 0.0003
      ribbed      || 0.07
  - given: {wind.scheme: wire}
    grid: |
      wind.diameter | wind.reduce_wire_drag | wind.wire_iced || wind.c
      0.02          | no                    | no             || 1.2
      0.02          | yes                   | no             || 1.08
      0.0199        | yes                   | no             || 1.2
      0.03          | yes                   | yes            || 1.2
  - given: {wind.scheme: cylinder, wind.effective_slenderness: 20, wind.endless_cylinder_drag: 0.8}
    expect: {wind.c: 0.6}

app4.15:
  - given: {wind.scheme: lattice, lattice.members: [{area: 5}, {area: 3}]}
    grid: |
      lattice.outline_area || lattice.solidity | wind.c
      40                   || 0.2              | 0.28
      10                   || 0.8              | 1.12
      9.9                  ||                  | not_covered

app4.16:
  - given: {lattice.least_size: 1}
    grid: |
      lattice.solidity | lattice.spacing || lattice.shielding
      0.1              | 0.5             || 0.93
      0.1              | 1               || 0.99
      0.1              | 2               || 1
      0.1              | 4               || 1
      0.1              | 6               || 1
      0.2              | 0.5             || 0.75
      0.2              | 1               || 0.81
      0.2              | 2               || 0.87
      0.2              | 4               || 0.9
      0.2              | 6               || 0.93
      0.3              | 0.5             || 0.56
      0.3              | 1               || 0.65
      0.3              | 2               || 0.73
      0.3              | 4               || 0.78
      0.3              | 6               || 0.83
      0.4              | 0.5             || 0.38
      0.4              | 1               || 0.48
      0.4              | 2               || 0.59
      0.4              | 4               || 0.65
      0.4              | 6               || 0.72
      0.5              | 0.5             || 0.19
      0.5              | 1               || 0.32
      0.5              | 2               || 0.44
      0.5              | 4               || 0.52
      0.5              | 6               || 0.61
      0.6              | 0.5             || 0
      0.6              | 1               || 0.15
      0.6              | 2               || 0.3
      0.6              | 4               || 0.4
      0.6              | 6               || 0.5
      0.8              | 2               || 0.3
      0.25             | 3               || 0.82
  - given: {wind.scheme: lattice_row, lattice.tubular: yes, lattice.least_size: 1, lattice.spacing: 1, lattice.solidity: 0.3, lattice.drag: 0.4}
    grid: |
      wind.reynolds || lattice.shielded_drag
      400000        || 0.38
      399999        || 0.26

app4.17:
  - given: {wind.scheme: lattice_tower, lattice.drag: 0.42, lattice.solidity: 0.3, lattice.least_size: 2, lattice.spacing: 2}
    grid: |
      lattice.plan    | lattice.build   || wind.c
      square_face     | steel_single    || 0.693
      triangle        | steel_single    || 0.6237
      square_diagonal | steel_single    || 0.74844
      square_diagonal | steel_built_up  || 0.8316
      square_diagonal | timber_built_up || 0.91476
      square_diagonal | timber_single   || 0.8316
      square_diagonal | concrete        || 0.8316

app4.18:
  - given: {wind.cylinder_drag: 0.8, wind.diameter: 0.01}
    grid: |
      wind.scheme   | wind.inclination || wind.c
      inclined_wire | 30               || 0.3
      inclined_wire | 90               || 1.2
      inclined_tube | 60               || 0.6
