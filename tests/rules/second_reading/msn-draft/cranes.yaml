8.3:
  - given: {crane.wheel_load: 200}
    grid: |
      crane.braked_wheels || crane.longitudinal
      1                   || 20
      2                   || 40

8.4:
  - given: {crane.wheels: 2}
    grid: |
      crane.transverse || crane.transverse_wheel
                       || needs_input
      14               || 7
  - given: {crane.transverse: 14, crane.wheels: 2, crane.longitudinal: 20, crane.gamma_f: 1.1, crane.psi_two: 0.85}
    grid: |
      crane.count || crane.transverse_design | crane.transverse_wheel_design | crane.longitudinal_design
      1           || 15.4                    | 7.7                           | 22
      2           || 13.09                   | 6.545                         | 18.7

8.5:
  - grid: |
      crane.heavy_duty | crane.kind | crane.drive | crane.member | situation.limit_state || crane.side_force_applies
      yes              | overhead   | electric    | girder       | strength              || yes
      no               | overhead   | electric    | girder       | strength              || no
      yes              | underhung  | electric    | girder       | strength              || no
      yes              | overhead   | manual      | girder       | strength              || no
      yes              | overhead   | electric    | frame        | strength              || no
      yes              | overhead   | electric    | girder       | fatigue               || no
      yes              | overhead   | electric    | girder       | deformation           || no
                       | overhead   | electric    | girder       | strength              || needs_input

8.7:
  - given: {crane.gamma_f: 1.1}
    grid: |
      crane.buffer || crane.buffer_design
                   || needs_input
      100          || 110

8.8:
  - given: {crane.wheel_load: 200, crane.local_factor: 1.3, crane.reduced: 120}
    grid: |
      situation.limit_state | crane.gamma_f | crane.web_buckling || crane.local_design
      strength              | 1.1           |                    || 286
      strength              |               | yes                || 240
      fatigue               | 1             |                    || 156

8.9:
  - grid: |
      crane.web_buckling || crane.gamma_f
      yes                || 1.2
      no                 || needs_input

8.10:
  - given: {crane.wheel_load: 200, crane.reduced: 120, crane.count: 1}
    grid: |
      crane.member | situation.limit_state | crane.gamma_f || crane.dynamic | crane.vertical_design
      girder       | strength              | 1.1           || 1.2           | 264
      frame        | strength              | 1.1           || 1             | 220
      girder       | deformation           | 1             || 1             | 200
      girder       | fatigue               | 1             || 1             | 120

8.11:
  - grid: |
      crane.kind | crane.member  | crane.bays | crane.tracks | crane.alone || crane.vertical_count
      overhead   | girder        | 3          |              | no          || 2
      underhung  | girder        |            | 3            | no          || 2
      overhead   | girder        | 1          |              | yes         || 1
      overhead   | frame         | 1          |              | no          || 2
      overhead   | frame         | 2          |              | no          || 4
      overhead   | frame         | 3          |              | no          || 4
      overhead   | middle_column | 2          |              | no          || 4
      overhead   | frame         | 2          |              | yes         || 2
      overhead   | frame         | 3          |              | yes         || 3
      overhead   | frame         | 5          |              | yes         || 4
      underhung  | edge_column   |            | 1            | no          || 2
      underhung  | edge_column   |            | 2            | no          || 2
      underhung  | edge_column   |            | 3            | no          || 4
      underhung  | middle_column |            | 1            | no          || 4
      underhung  | middle_column |            | 2            | no          || 4
      underhung  | middle_column |            | 3            | no          || 4
      underhung  | truss         |            | 1            | no          || 2
      underhung  | truss         |            | 2            | no          || 4
      underhung  | truss         |            | 3            | no          || 4

8.14:
  - given: {crane.bays: 2}
    grid: |
      crane.member | crane.alone | situation.limit_state || crane.horizontal_count | crane.both_directions
      girder       | no          | strength              || 2                      | no
      frame        | no          | strength              || 2                      | no
      girder       | yes         | strength              || 1                      | no
      frame        | yes         | strength              || 2                      | no
      frame        | no          | deformation           || 1                      | no

8.15:
  - grid: |
      crane.arrangement | situation.limit_state || crane.vertical_count | crane.horizontal_count
      several_tiers     | strength              || needs_input          | needs_input
      several_tiers     | deformation           || 1                    | 1
      mixed             | strength              || needs_input          | needs_input
      mixed             | deformation           || 1                    | 1
      transfer          | strength              || needs_input          | needs_input
      transfer          | deformation           || 1                    | 1

8.18:
  - grid: |
      crane.count | crane.psi_two || crane.psi
      1           |               || 1
      2           |               || needs_input
      2           | 0.85          || 0.85
