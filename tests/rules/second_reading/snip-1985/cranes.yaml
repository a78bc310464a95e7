4.3:
  - given: {crane.wheel_load: 200}
    grid: |
      crane.drive | crane.braked_wheels || crane.longitudinal
      electric    | 1                   || 20
      electric    | 2                   || 40
      manual      | 1                   || not_covered

4.4:
  - given: {crane.capacity: 20, crane.trolley: 8, crane.wheels: 2}
    grid: |
      crane.drive | crane.suspension || crane.transverse | crane.transverse_wheel
      electric    | flexible         || 13.7293          | 6.86465
      electric    | rigid            || 27.4586          | 13.7293
      manual      | flexible         || not_covered      | not_covered

4.5:
  - given: {crane.wheel_load: 200}
    grid: |
      crane.duty | crane.kind | crane.member | situation.limit_state || crane.side_force_applies | crane.side_force
      7K         | overhead   | girder       | strength              || yes                      | 20
      8K         | overhead   | girder       | strength              || yes                      | 20
      8K         | overhead   | girder       | accident              || yes                      | 20
      6K         | overhead   | girder       | strength              || no                       |
      7K         | underhung  | girder       | strength              || no                       |
      7K         | overhead   | frame        | strength              || no                       |
      7K         | overhead   | girder       | fatigue               || no                       |
      7K         | overhead   | girder       | deformation           || no                       |

4.8:
  - grid: |
      situation.limit_state || crane.gamma_f
      strength              || 1.1
      deformation           || 1
      fatigue               || 1
      accident              || 1
  - given: {crane.wheel_load: 100, crane.count: 1}
    grid: |
      crane.duty | crane.suspension | crane.web_buckling || crane.local_factor | crane.local_design
      8K         | rigid            | no                 || 1.6                | 176
      8K         | flexible         | no                 || 1.4                | 154
      7K         | rigid            | no                 || 1.3                | 143
      6K         | rigid            | no                 || 1.1                | 121
      1K         | flexible         | no                 || 1.1                | 121
      8K         | rigid            | yes                || 1.1                | 121
      7K         | flexible         | yes                || 1.1                | 121

4.9:
  - grid: |
      crane.duty | crane.kind | crane.column_spacing || crane.dynamic | crane.dynamic_horizontal
      1K         | overhead   | 12                   || 1             | 1
      5K         | overhead   | 12                   || 1             | 1
      6K         | overhead   | 12                   || 1.1           | 1
      7K         | overhead   | 12                   || 1.1           | 1
      8K         | overhead   | 12                   || 1.2           | 1.1
      1K         | overhead   | 12.1                 || 1             | 1
      5K         | overhead   | 12.1                 || 1             | 1
      6K         | overhead   | 12.1                 || 1             | 1
      7K         | overhead   | 12.1                 || 1             | 1
      8K         | overhead   | 12.1                 || 1.1           | 1.1
      1K         | underhung  | 12                   || 1.1           | 1
      5K         | underhung  | 12                   || 1.1           | 1
      6K         | underhung  | 12                   || 1.1           | 1
      7K         | underhung  | 12                   || 1.1           | 1
      8K         | underhung  | 12                   || 1.1           | 1
      1K         | underhung  | 12.1                 || 1             | 1
      5K         | underhung  | 12.1                 || 1             | 1
      6K         | underhung  | 12.1                 || 1             | 1
      7K         | underhung  | 12.1                 || 1             | 1
      8K         | underhung  | 12.1                 || 1             | 1
  - given: {crane.duty: 8K, crane.column_spacing: 6}
    grid: |
      crane.member | situation.limit_state || crane.dynamic | crane.dynamic_horizontal
      frame        | strength              || 1             | 1
      girder       | fatigue               || 1             | 1
      girder       | deformation           || 1             | 1
      girder       | accident              || 1.2           | 1.1
  - given: {crane.duty: 8K, crane.column_spacing: 6, crane.count: 2, crane.wheel_load: 300, crane.braked_wheels: 1, crane.wheels: 2, crane.capacity: 20, crane.trolley: 10, crane.suspension: rigid}
    expect: {crane.vertical_design: 376.2, crane.longitudinal_design: 34.485, crane.transverse_design: 33.8182, crane.transverse_wheel_design: 16.9091, crane.side_force_design: 34.485}

4.10:
  - grid: |
      crane.kind | crane.alone || crane.vertical_count
      overhead   | no          || 2
      underhung  | no          || 2
      overhead   | yes         || 1

4.11:
  - grid: |
      crane.member  | crane.bays | crane.alone || crane.vertical_count
      frame         | 1          | no          || 2
      frame         | 2          | no          || 4
      frame         | 3          | no          || 4
      middle_column | 2          | no          || 4
      frame         | 2          | yes         || 2
      frame         | 3          | yes         || 3
      frame         | 5          | yes         || 4

4.12:
  - given: {crane.kind: underhung}
    grid: |
      crane.member  | crane.tracks || crane.vertical_count | crane.horizontal_count
      edge_column   | 1            || 2                    | 2
      edge_column   | 2            || 2                    | 2
      edge_column   | 3            || 4                    | 2
      middle_column | 1            || 4                    | 2
      middle_column | 2            || 4                    | 2
      truss         | 1            || 2                    | 2
      truss         | 2            || 4                    | 2
      truss         | 3            || 4                    | 2

4.13:
  - given: {crane.member: frame, crane.bays: 3}
    expect: {crane.horizontal_count: 2, crane.both_directions: no}

4.14:
  - grid: |
      crane.arrangement || crane.vertical_count | crane.horizontal_count
      several_tiers     || needs_input          | needs_input
      mixed             || needs_input          | needs_input
      transfer          || needs_input          | needs_input

4.15:
  - given: {situation.limit_state: deformation}
    expect: {crane.vertical_count: 1, crane.horizontal_count: 1}

4.16:
  - given: {crane.alone: yes}
    grid: |
      crane.member | crane.bays || crane.horizontal_count
      girder       | 2          || 1
      frame        | 1          || 1
      frame        | 2          || 2

4.17:
  - grid: |
      crane.duty | crane.count || crane.psi
      1K         | 1           || 1
      2K         | 1           || 1
      3K         | 1           || 1
      4K         | 1           || 1
      5K         | 1           || 1
      6K         | 1           || 1
      7K         | 1           || 1
      8K         | 1           || 1
      1K         | 2           || 0.85
      2K         | 2           || 0.85
      3K         | 2           || 0.85
      4K         | 2           || 0.85
      5K         | 2           || 0.85
      6K         | 2           || 0.85
      7K         | 2           || 0.95
      8K         | 2           || 0.95
      1K         | 4           || 0.7
      2K         | 4           || 0.7
      3K         | 4           || 0.7
      4K         | 4           || 0.7
      5K         | 4           || 0.7
      6K         | 4           || 0.7
      7K         | 4           || 0.8
      8K         | 4           || 0.8
      5K         | 3           || not_covered

4.18:
  - given: {situation.limit_state: fatigue, crane.wheel_load: 100, crane.count: 1, crane.suspension: rigid}
    grid: |
      crane.duty || crane.fatigue_load | crane.vertical_design | crane.local_design
      6K         || 50                 | 50                    | 55
      7K         || 60                 | 60                    | 78
      8K         || 70                 | 70                    | 112

app1:
  - grid: |
      crane.build | crane.work         || crane.typical_duty
      manual      | repair             || light
      manual      | steelworks         || light
      hoist       | repair             || light
      hoist       | light_handling     || light
      winch       | erection           || light
      winch       | light_handling     || light
      winch       | medium             || medium
      grab        | mixed_store        || medium
      magnet      | semifinished_store || medium
      hot_shop    | steelworks         || heavy
      grab        | bulk_shifts        || heavy
      winch       | continuous         || heavy
      charging    | steelworks         || very_heavy
      magnet      | steelworks         || very_heavy
      magnet      | metal_store        || very_heavy
      grab        | bulk_continuous    || very_heavy
      hoist       | continuous         || not_covered

app2:
  - given: {crane.speed: 1.6, crane.bridge: 40, crane.trolley: 10, crane.span: 24, crane.approach: 2}
    grid: |
      crane.suspension | crane.capacity | crane.duty || crane.buffer_travel | crane.impact_mass | crane.buffer
      flexible         | 50             | 7K         || 0.1                 | 29.1667           | 186.667
      flexible         | 51             | 7K         || 0.2                 | 29.1667           | 93.3333
      flexible         | 20             | 8K         || 0.2                 | 29.1667           | 93.3333
      rigid            | 20             | 5K         || 0.2                 | 47.5              | 152
      flexible         | 5              | 1K         || 0.1                 | 29.1667           | 186.667
  - given: {crane.buffer: 1000}
    grid: |
      crane.kind | crane.drive | crane.purpose | crane.duty | crane.suspension || crane.buffer_design
      underhung  | electric    | general       | 5K         | flexible         || 10
      underhung  | manual      | general       | 1K         | flexible         || 10
      overhead   | manual      | general       | 1K         | flexible         || 10
      overhead   | electric    | general       | 1K         | flexible         || 50
      overhead   | electric    | general       | 3K         | flexible         || 50
      overhead   | electric    | general       | 4K         | flexible         || 150
      overhead   | electric    | special       | 7K         | rigid            || 150
      overhead   | electric    | foundry       | 8K         | flexible         || 150
      overhead   | electric    | foundry       | 3K         | flexible         || 150
      overhead   | electric    | special       | 8K         | flexible         || 250
      overhead   | electric    | special       | 8K         | rigid            || 500
      overhead   | electric    | special       | 3K         | rigid            || not_covered
      overhead   | electric    | general       | 8K         | rigid            || not_covered
  - given: {crane.buffer: 100, crane.purpose: general, crane.duty: 5K}
    expect: {crane.buffer_design: 110}
