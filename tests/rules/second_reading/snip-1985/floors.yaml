3.1:
  - given: {layers: [{material: structural, load: 3}], floor.use: office, floor.member: column, floor.area: 36, floor.count: 4}
    grid: |
      partition.weight | partition.material || floor.total_normative | floor.total_design | floor.axial_force | floor.partial_limit
                       |                    || 4.1                   | 4.62               | 665.28            | 158.4
      0.3              | light_site         || 4.6                   | 5.27               | 758.88            | 158.4

3.2:
  - grid: |
      floor.use  | floor.member | floor.specified || floor.full
      production | slab         | 1               || 3
      production | slab         | 10              || 10
      production | beam         | 1               || 3
      production | beam         | 10              || 10
      production | girder       | 1               || 2
      production | girder       | 10              || 10
      production | column       | 1               || 2
      production | column       | 10              || 10
      production | foundation   | 1               || 2
      production | foundation   | 10              || 10
      warehouse  | slab         | 1               || 3
      warehouse  | slab         | 10              || 10
      warehouse  | beam         | 1               || 3
      warehouse  | beam         | 10              || 10
      warehouse  | girder       | 1               || 2
      warehouse  | girder       | 10              || 10
      warehouse  | column       | 1               || 2
      warehouse  | column       | 10              || 10
      warehouse  | foundation   | 1               || 2
      warehouse  | foundation   | 10              || 10

3.3:
  - given: {equipment.weight: 10}
    grid: |
      equipment.kind | equipment.dynamic || equipment.design
      truck          | yes               || 14.4
      stationary     | yes               || 10.5

3.4:
  - grid: |
      equipment.kind | situation.limit_state || equipment.gamma_f
      stationary     | strength              || 1.05
      stationary     | deformation           || 1
      insulation     | strength              || 1.2
      insulation     | deformation           || 1
      liquid         | strength              || 1
      liquid         | deformation           || 1
      bulk           | strength              || 1.1
      bulk           | deformation           || 1
      truck          | strength              || 1.2
      truck          | deformation           || 1

3.5:
  - grid: |
      floor.use             || floor.full  | floor.reduced | floor.design
      dwelling              || 1.5         | 0.3           | 1.95
      ward                  || 1.5         | 0.3           | 1.95
      hotel                 || 1.5         | 0.3           | 1.95
      terrace               || 1.5         | 0.3           | 1.95
      office                || 2           | 0.7           | 2.4
      classroom             || 2           | 0.7           | 2.4
      changing_room         || 2           | 0.7           | 2.4
      laboratory            || 2           | 1             | 2.4
      kitchen               || 2           | 1             | 2.4
      technical_floor       || 2           | 1             | 2.4
      basement              || 2           | 1             | 2.4
      reading_hall          || 2           | 0.7           | 2.4
      dining_hall           || 3           | 1             | 3.6
      assembly_hall         || 4           | 1.4           | 4.8
      sports_hall           || 4           | 1.4           | 4.8
      retail_hall           || 4           | 1.4           | 4.8
      exhibition_hall       || 4           | 1.4           | 4.8
      archive               || 5           | 5             | 6
      stage                 || 5           | 1.8           | 6
      stand_standing        || 5           | 1.8           | 6
      corridor_stand        || 5           | 1.8           | 6
      livestock_large       || 5           | 1.8           | 6
      stand_seated          || 4           | 1.4           | 4.8
      roof_crowded          || 4           | 1.4           | 4.8
      balcony_strip         || 4           | 1.4           | 4.8
      platform              || 4           | 1.4           | 4.8
      attic                 || 0.7         | not_covered   | 0.91
      roof_leisure          || 1.5         | 0.5           | 1.95
      roof_other            || 0.5         | not_covered   | 0.65
      balcony               || 2           | 0.7           | 2.4
      livestock_small       || 2           | 0.7           | 2.4
      maintenance_area      || 1.5         | not_covered   | 1.95
      corridor              || 3           | 1             | 3.6
      corridor_school       || 3           | 1             | 3.6
      corridor_reading_hall || 4           | 1.4           | 4.8
      corridor_hall         || 4           | 1.4           | 4.8
      corridor_industrial   || 4           | 1.4           | 4.8
      parking               || not_covered |               |
  - grid: |
      floor.use  | floor.specified | floor.specified_reduced || floor.full | floor.reduced
      archive    | 8               | 7                       || 8          | 7
      archive    | 4               | 3                       || 5          | 5
      laboratory | 3               | 1.5                     || 3          | 1.5

3.6:
  - given: {partition.material: structural}
    grid: |
      partition.weight || partition.normative | partition.design
      0.49             || 0.5                 | 0.55
      0.51             || 0.51                | 0.561

3.7:
  - given: {floor.use: maintenance_area}
    grid: |
      floor.specified | situation.limit_state || floor.gamma_f
      1.99            | strength              || 1.3
      2               | strength              || 1.2
      2               | deformation           || 1
      2               | fatigue               || 1
      2               | accident              || 1
  - given: {floor.use: office, floor.member: girder, floor.area: 36}
    expect: {floor.design: 1.68, floor.reduced_design: 0.84}

3.8:
  - given: {floor.member: girder, floor.area: 72}
    grid: |
      floor.use             || floor.psi
      dwelling              || 0.612132
      ward                  || 0.612132
      hotel                 || 0.612132
      terrace               || 0.612132
      office                || 0.612132
      classroom             || 0.612132
      changing_room         || 0.612132
      laboratory            || 1
      kitchen               || 1
      technical_floor       || 1
      basement              || 1
      reading_hall          || 0.853553
      dining_hall           || 0.853553
      assembly_hall         || 0.853553
      sports_hall           || 0.853553
      retail_hall           || 0.853553
      exhibition_hall       || 0.853553
      archive               || 1
      stage                 || 1
      stand_standing        || 1
      corridor_stand        || 1
      livestock_large       || 1
      stand_seated          || 1
      roof_crowded          || 1
      balcony_strip         || 1
      platform              || 1
      attic                 || 1
      roof_leisure          || 1
      roof_other            || 1
      balcony               || 1
      livestock_small       || 1
      maintenance_area      || 0.853553
      corridor              || 0.612132
      corridor_school       || 0.612132
      corridor_reading_hall || 0.853553
      corridor_hall         || 0.853553
      corridor_industrial   || 0.853553
  - grid: |
      floor.use   | floor.area | floor.member || floor.psi
      office      | 8          | slab         || 1
      office      | 9          | slab         || 1
      office      | 9.5        | slab         || 0.983997
      office      | 36         | slab         || 0.7
      office      | 37         | slab         || 0.695918
      office      | 400        | slab         || 0.49
      dining_hall | 8          | slab         || 1
      dining_hall | 9          | slab         || 1
      dining_hall | 9.5        | slab         || 1
      dining_hall | 36         | slab         || 1
      dining_hall | 37         | slab         || 0.993197
      dining_hall | 400        | slab         || 0.65
      office      | 36         | beam         || 0.7
      office      | 36         | column       || 0.7
      office      | 36         | wall         || 0.7
      office      | 36         | foundation   || 0.7

3.9:
  - given: {floor.member: column}
    grid: |
      floor.use   | floor.area | floor.count || floor.psi
      dwelling    | 6          | 1           || 1
      dwelling    | 6          | 2           || 0.824264
      dwelling    | 6          | 9           || 0.6
      dwelling    | 72         | 1           || 0.612132
      dwelling    | 72         | 2           || 0.55
      dwelling    | 72         | 9           || 0.470711
      dining_hall | 6          | 1           || 1
      dining_hall | 6          | 2           || 0.853553
      dining_hall | 6          | 9           || 0.666667
      dining_hall | 72         | 1           || 0.853553
      dining_hall | 72         | 2           || 0.75
      dining_hall | 72         | 9           || 0.617851
      archive     | 6          | 1           || 1
      archive     | 6          | 2           || 1
      archive     | 6          | 9           || 1
      archive     | 72         | 1           || 1
      archive     | 72         | 2           || 1
      archive     | 72         | 9           || 1
  - given: {floor.use: office, floor.area: 36, floor.count: 4}
    grid: |
      floor.member | floor.bending || floor.psi
      wall         | no            || 0.55
      foundation   | no            || 0.55
      girder       | no            || 0.7
      slab         | no            || 0.7
      column       | yes           || 0.7
      wall         | yes           || 0.7

3.10:
  - grid: |
      point_load.place   | point_load.specified || point_load.normative | point_load.design
      floor              |                      || 1.5                  | 1.8
      stairs             |                      || 1.5                  | 1.8
      roof               |                      || 1                    | 1.2
      balcony            |                      || 1                    | 1.2
      roof_with_catwalks |                      || 0.5                  | 0.6
      floor              | 1                    || 1.5                  | 1.8
      floor              | 3                    || 3                    | 3.6
  - grid: |
      point_load.waived || point_load.required
      yes               || no
      no                || yes

3.11:
  - grid: |
      railing.place || railing.normative | railing.design
      residential   || 0.3               | 0.36
      stands        || 1.5               | 1.8
      other         || 0.8               | 0.96
  - given: {railing.place: walkway}
    grid: |
      railing.specified_point || railing.point | railing.point_design
                              || 0.3           | 0.36
      0.2                     || 0.3           | 0.36
      1                       || 1             | 1.2
  - grid: |
      situation.limit_state || railing.gamma_f | point_load.gamma_f
      strength              || 1.2             | 1.2
      deformation           || 1               | 1
      fatigue               || 1               | 1
      accident              || 1               | 1
