7.1:
  - given: {layers: [{load: 3, gamma_f: 1.1}], floor.use: office, floor.member: column, floor.area: 36, floor.count: 4, floor.gamma_f: 1.2, partition.gamma_f: 1.3}
    grid: |
      partition.weight || floor.total_normative | floor.total_design | floor.axial_force
                       || 5                     | 5.7                | 820.8
      0.3              || 5.5                   | 6.35               | 914.4
  - given: {floor.use: office, floor.member: column, floor.area: 36, floor.count: 4, floor.reduce: yes, floor.psi: 0.55}
    expect: {floor.partial_limit: 158.4}

7.2.3:
  - grid: |
      floor.use        | floor.member | floor.specified || floor.full
      retail_warehouse | slab         | 1               || 5
      retail_warehouse | slab         | 9               || 9
      retail_warehouse | beam         | 1               || 5
      retail_warehouse | beam         | 9               || 9
      retail_warehouse | girder       | 1               || 5
      retail_warehouse | girder       | 9               || 9
      retail_warehouse | column       | 1               || 5
      retail_warehouse | column       | 9               || 9
      retail_warehouse | foundation   | 1               || 5
      retail_warehouse | foundation   | 9               || 9
      warehouse        | slab         | 1               || 3
      warehouse        | slab         | 9               || 9
      warehouse        | beam         | 1               || 3
      warehouse        | beam         | 9               || 9
      warehouse        | girder       | 1               || 2
      warehouse        | girder       | 9               || 9
      warehouse        | column       | 1               || 2
      warehouse        | column       | 9               || 9
      warehouse        | foundation   | 1               || 2
      warehouse        | foundation   | 9               || 9
      production       | slab         | 1               || 3
      production       | slab         | 9               || 9
      production       | beam         | 1               || 3
      production       | beam         | 9               || 9
      production       | girder       | 1               || 2
      production       | girder       | 9               || 9
      production       | column       | 1               || 2
      production       | column       | 9               || 9
      production       | foundation   | 1               || 2
      production       | foundation   | 9               || 9
  - grid: |
      floor.use        | point_load.specified || floor.storage_point
      retail_warehouse | 1                    || 6
      retail_warehouse | 9                    || 9
      warehouse        | 1                    || 3
      warehouse        | 9                    || 9
      production       | 1                    || 3
      production       | 9                    || 9

7.3.2:
  - given: {equipment.weight: 10, equipment.gamma_f: 1.1}
    grid: |
      equipment.kind | equipment.dynamic || equipment.design
      truck          | yes               || 13.2
      truck          | no                || 11
      stationary     | yes               || 11

7.4.1:
  - grid: |
      partition.weight || partition.normative
      0.3              || 0.5
      0.5              || 0.5
      0.51             || 0.51

7.4.2:
  - given: {building.height: 74}
    grid: |
      floor.use             || floor.full | floor.reduced | floor.group
      dwelling              || 1.5        | 0.525         | rooms
      ward                  || 1.5        | 0.525         | rooms
      hotel                 || 1.5        | 0.525         | rooms
      terrace               || 1.5        | 0.525         | rooms
      office                || 2          | 0.7           | rooms
      classroom             || 2          | 0.7           | rooms
      changing_room         || 2          | 0.7           | rooms
      laboratory            || 2          | 0.7           | none
      kitchen               || 2          | 0.7           | none
      technical_floor       || 2          | 0.7           | none
      basement              || 2          | 0.7           | none
      service_shop          || 2          | 0.7           | none
      reading_hall          || 2          | 0.7           | halls
      dining_hall           || 3          | 1.05          | halls
      assembly_hall         || 4          | 1.4           | halls
      sports_hall           || 4          | 1.4           | halls
      lecture_hall          || not_covered | not_covered   | none
      retail_hall           || 4          | 1.4           | halls
      exhibition_hall       || 4          | 1.4           | halls
      archive               || 5          | not_covered   | none
      stage                 || 5          | 1.75          | none
      stand_seated          || 4          | 1.4           | none
      stand_standing        || 5          | 1.75          | none
      attic                 || 0.7        | not_covered   | none
      roof_crowded          || 4          | 1.4           | none
      roof_leisure          || 1.5        | 0.525         | none
      roof_other            || 0.5        | not_covered   | none
      balcony_strip         || 4          | 1.4           | none
      balcony               || 2          | 0.7           | none
      maintenance_area      || 1.5        | not_covered   | halls
      corridor              || 3          | 1.05          | rooms
      corridor_school       || 3          | 1.05          | rooms
      corridor_reading_hall || 4          | 1.4           | halls
      corridor_hall         || 4          | 1.4           | halls
      corridor_industrial   || 4          | 1.4           | halls
      corridor_stand        || 5          | 1.75          | none
      platform              || 4          | 1.4           | none
      livestock_small       || 2          | 0.7           | none
      livestock_large       || 5          | 1.75          | none
  - grid: |
      floor.use       | building.height | floor.specified || floor.full
      technical_floor | 75              |                 || not_covered
      archive         |                 | 8               || 8
      archive         |                 | 4               || 5

7.4.4:
  - given: {floor.member: column, floor.area: 50}
    grid: |
      floor.use   | floor.count | floor.reduce || floor.psi
      office      | 1           | no           || 1
      office      | 3           | no           || 1
      office      | 1           | yes          || needs_input
      office      | 3           | yes          || needs_input
      archive     | 3           | yes          || 1
      dining_hall | 2           | yes          || needs_input

7.5.1:
  - grid: |
      point_load.place   | point_load.specified || point_load.normative
      floor              |                      || 1.5
      floor              | 2                    || 2
      stairs             |                      || 1.5
      stairs             | 2                    || 2
      roof               |                      || 1
      roof               | 2                    || 2
      balcony            |                      || 1
      balcony            | 2                    || 2
      roof_with_catwalks |                      || 0.5
      roof_with_catwalks | 2                    || 2
  - grid: |
      point_load.waived || point_load.required
                        || yes
      yes               || no

7.5.2:
  - grid: |
      railing.place | railing.specified || railing.normative
      residential   |                   || 0.3
      residential   | 2                 || 2
      stands        |                   || 1.5
      stands        | 2                 || 2
      other         |                   || 0.8
      other         | 2                 || 2
      walkway       |                   || 0.3
      walkway       | 2                 || 2

7.6.1:
  - grid: |
      floor.use    | floor.vehicle_weight || floor.full | floor.reduced | floor.parking_point | floor.wheel_load | floor.wheel_patch | floor.wheel_spacing
      parking      | 2                    || 3.5        | 1.225         | 20                  | 10               | 100               | 1.8
      parking      | 3                    || 3.5        | 1.225         | 20                  | 10               | 100               | 1.8
      parking      | 3.01                 || 5          | 1.75          | 90                  | 45               | 200               | 1.8
      parking      | 16                   || 5          | 1.75          | 90                  | 45               | 200               | 1.8
      parking_ramp | 2                    || 5          | 1.75          | 25                  | 12.5             | 100               | 1.8
      parking_ramp | 3                    || 5          | 1.75          | 25                  | 12.5             | 100               | 1.8
      parking_ramp | 3.01                 || 7          | 2.45          | 100                 | 50               | 200               | 1.8
      parking_ramp | 16                   || 7          | 2.45          | 100                 | 50               | 200               | 1.8
  - given: {floor.use: parking, floor.vehicle_weight: 16.1}
    grid: |
      floor.specified | point_load.specified || floor.full  | floor.wheel_load
                      |                      || not_covered | not_covered
      12              | 200                  || 12          | not_covered
