table11.1:
  - grid: |
      wind.surface | wind.permeable_cladding || wind.c
      windward     | no                      || 0.8
      leeward      | no                      || -0.6
      windward     | yes                     || 1
      leeward      | yes                     || -0.8

table11.2:
  - grid: |
      wind.surface          | wind.tilt || wind.complex_profile_c
      windward              | 30        || 0.8
      leeward               | 0         || -0.6
      intermediate_windward | 0         || 0.4
      intermediate_leeward  | 30        || -0.4
      windward              | 31        || not_covered

table11.4:
  - grid: |
      roof.slope || wind.ground_slope_c | wind.raised_slope_c
      0          || 0                   | -0.8
      15         || 0.1                 | -0.8
      22.5       || 0.15                | -0.4
      30         || 0.2                 | 0
      45         || 0.5                 | 0.4
      60         || 0.8                 | 0.8
      80         || 0.8                 | 0.8
  - given: {roof.slope: 15}
    grid: |
      wind.wall_ratio || wind.windward_slope_c
      0               || 0.1
      0.5             || -0.35
      1               || -0.8
      2               || -0.8

table11.8:
  - given: {roof.span: 10}
    grid: |
      roof.rise || wind.vault_c | wind.vault_c1 | wind.vault_c2
      0.5       || -0.8         | 0.1           | -0.8
      1         || -0.8         | 0.1           | -0.8
      1.5       || -0.85        | 0.2           | -0.75
      2         || -0.9         | 0.3           | -0.7
      3         || -1           | 0.4           | -0.3
      4         || needs_input  | needs_input   | 0.4
      5         || -1.2         | 0.7           | 0.7
      6         || not_covered  | not_covered   | not_covered

table11.10:
  - grid: |
      roof.slope || wind.canopy_c1 | wind.canopy_c2 | wind.canopy_c3 | wind.canopy_c4
      0          || -0.4           | -1.2           | 1.2            | 0.4
      15         || -0.3           | -1.15          | 1.3            | 0.3
      30         || -0.2           | -1.1           | 1.4            | 0.2
      31         || not_covered    | not_covered    | not_covered    | not_covered

table11.12:
  - given: {wind.scheme: section}
    expect: {wind.c: 1.4}

table11.13:
  - given: {lattice.outline_area: 10, lattice.members: [{area: 1}, {area: 2, c: 1.2}]}
    expect: {lattice.solidity: 0.3, lattice.drag: 0.38}

table11.14:
  - given: {lattice.least_size: 1}
    grid: |
      lattice.solidity | lattice.spacing || lattice.shielding
      0.05             | 1               || 1
      0.05             | 2               || 1
      0.05             | 4               || 1
      0.05             | 6               || 1
      0.1              | 1               || 1
      0.1              | 2               || 1
      0.1              | 4               || 1
      0.1              | 6               || 1
      0.2              | 1               || 0.85
      0.2              | 2               || 0.9
      0.2              | 4               || 0.93
      0.2              | 6               || 0.97
      0.3              | 1               || 0.68
      0.3              | 2               || 0.75
      0.3              | 4               || 0.8
      0.3              | 6               || 0.85
      0.4              | 1               || 0.5
      0.4              | 2               || 0.6
      0.4              | 4               || 0.67
      0.4              | 6               || 0.73
      0.5              | 1               || 0.33
      0.5              | 2               || 0.45
      0.5              | 4               || 0.53
      0.5              | 6               || 0.62
      0.6              | 1               || 0.15
      0.6              | 2               || 0.3
      0.6              | 4               || 0.4
      0.6              | 6               || 0.5
      1                | 1               || 0.15
      1                | 2               || 0.3
      1                | 4               || 0.4
      1                | 6               || 0.5
      0.3              | 0.5             || 0.68
      0.35             | 3               || 0.705
      0.3              | 7               || not_covered
      0.15             | 2               || 0.975
      0.15             | 1               || 0.9375
      0.12             | 2               || 1
      0.15             | 6               || 1
  - given: {lattice.drag: 0.42, lattice.shielding: 0.75}
    expect: {lattice.shielded_drag: 0.315}

table11.15:
  - given: {lattice.drag: 0.5, lattice.shielding: 0.5}
    grid: |
      lattice.plan    | lattice.build   | lattice.solidity || lattice.tower_drag
      square_diagonal | concrete        | 0.3              || 0.9
      square_diagonal | steel_single    | 0.3              || 0.825
      square_diagonal | steel_built_up  | 0.3              || 0.9
      square_diagonal | timber_single   | 0.3              || 0.9
      square_diagonal | timber_built_up | 0.3              || 0.975
      square_face     | concrete        | 0.3              || 0.75
      triangle        | concrete        | 0.11             || 0.675
      triangle        | concrete        | 0.09             || 0.75

table11.16:
  - given: {wind.reynolds: 500000}
    grid: |
      wind.shell_angle | wind.shell_column || wind.shell_c
      0                | 1                 || 1
      0                | 2                 || 1
      0                | 3                 || 1
      0                | 4                 || 1
      15               | 1                 || 0.8
      15               | 2                 || 0.8
      15               | 3                 || 0.8
      15               | 4                 || 0.9
      30               | 1                 || 0.1
      30               | 2                 || 0.1
      30               | 3                 || 0.1
      30               | 4                 || 0.6
      45               | 1                 || -0.9
      45               | 2                 || -0.8
      45               | 3                 || -0.7
      45               | 4                 || -0.1
      60               | 1                 || -1.9
      60               | 2                 || -1.7
      60               | 3                 || -1.2
      60               | 4                 || -0.7
      75               | 1                 || -2.5
      75               | 2                 || -2.2
      75               | 3                 || -1.7
      75               | 4                 || -1.1
      90               | 1                 || -2.6
      90               | 2                 || -2.2
      90               | 3                 || -1.7
      90               | 4                 || -1.2
      105              | 1                 || -1.9
      105              | 2                 || -1.7
      105              | 3                 || -1.2
      105              | 4                 || -1
      120              | 1                 || -0.9
      120              | 2                 || -0.8
      120              | 3                 || -0.7
      120              | 4                 || -0.6
      135              | 1                 || -0.7
      135              | 2                 || -0.6
      135              | 3                 || -0.5
      135              | 4                 || -0.2
      150              | 1                 || -0.6
      150              | 2                 || -0.5
      150              | 3                 || -0.4
      150              | 4                 || 0.1
      165              | 1                 || -0.6
      165              | 2                 || -0.5
      165              | 3                 || -0.4
      165              | 4                 || 0.3
      180              | 1                 || -0.6
      180              | 2                 || -0.5
      180              | 3                 || -0.4
      180              | 4                 || 0.4
  - given: {wind.diameter: 1, wind.shell_angle: 0, wind.shell_column: 1}
    grid: |
      wind.flow_speed || wind.reynolds | wind.shell_c
      5.7             || 393103        | not_covered
      5.9             || 406897        | 1

table11.17:
  - grid: |
      wind.power_line | wind.cylinder_drag || wind.wire_drag
      yes             | 1.2                || 1.1
      yes             | 0.7                || 0.7
      no              | 1.2                || 1.2
      no              |                    || needs_input
