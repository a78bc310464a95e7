4.2:
  - given: {crane.wheel_load: 200, crane.capacity: 20}
    grid: |
      crane.drive | crane.braked_wheels || crane.longitudinal | crane.longitudinal_design
      electric    | 1                   || 20                 | 24
      electric    | 2                   || 40                 | 48
      manual      | 1                   || not_covered        | not_covered

4.3:
  - given: {crane.capacity: 20, crane.trolley: 8, crane.wheels: 2}
    grid: |
      crane.drive | crane.suspension || crane.transverse | crane.transverse_wheel | crane.transverse_design | crane.transverse_wheel_design
      electric    | flexible         || 1.4 tf           | 0.7 tf                 | 1.68 tf                 | 0.84 tf
      electric    | rigid            || 2.8 tf           | 1.4 tf                 | 3.36 tf                 | 1.68 tf
      manual      | rigid            || not_covered      | not_covered            | not_covered             | not_covered

4.4:
  - given: {crane.wheel_load: 100}
    grid: |
      crane.capacity || crane.gamma_f | crane.vertical_design
      4.99           || 1.3           | 143
      5              || 1.2           | 132

4.5:
  - grid: |
      crane.alone | crane.coupled || crane.runway_count
      yes         | no            || 1
      no          | no            || 2
      no          | yes           || 3

4.6:
  - grid: |
      crane.member  | crane.bays | crane.arrangement || crane.vertical_count | crane.horizontal_count
      girder        | 3          | one_tier          || 2                    | 2
      frame         | 1          | one_tier          || 2                    | 2
      frame         | 2          | one_tier          || 4                    | 2
      frame         | 3          | one_tier          || 4                    | 2
      middle_column | 2          | one_tier          || 4                    | 2
      edge_column   | 2          | one_tier          || 4                    | 2
      frame         | 1          | several_tiers     || needs_input          |

4.7:
  - grid: |
      crane.count || crane.both_directions
      1           || yes
      2           || no

4.8:
  - grid: |
      crane.member | crane.drive | situation.limit_state || crane.dynamic
      girder       | electric    | strength              || 1.1
      girder       | manual      | strength              || 1
      frame        | electric    | strength              || 1
      girder       | electric    | deformation           || 1
      girder       | electric    | fatigue               || 1
