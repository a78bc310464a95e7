3.1:
  - grid: |
      floor.use        || floor.full  | floor.gamma_f | floor.design
      dwelling         || 150 kgf/m2  | 1.4           | 210 kgf/m2
      ward             || 150 kgf/m2  | 1.4           | 210 kgf/m2
      hotel            || 200 kgf/m2  | 1.4           | 280 kgf/m2
      office           || 200 kgf/m2  | 1.4           | 280 kgf/m2
      classroom        || 200 kgf/m2  | 1.4           | 280 kgf/m2
      changing_room    || 200 kgf/m2  | 1.4           | 280 kgf/m2
      reading_hall     || 200 kgf/m2  | 1.4           | 280 kgf/m2
      roof_leisure     || 200 kgf/m2  | 1.4           | 280 kgf/m2
      laboratory       || 200 kgf/m2  | 1.4           | 280 kgf/m2
      kitchen          || 200 kgf/m2  | 1.4           | 280 kgf/m2
      technical_floor  || 200 kgf/m2  | 1.4           | 280 kgf/m2
      basement         || 200 kgf/m2  | 1.4           | 280 kgf/m2
      maintenance_area || 200 kgf/m2  | 1.4           | 280 kgf/m2
      livestock_small  || 200 kgf/m2  | 1.4           | 280 kgf/m2
      corridor         || 300 kgf/m2  | 1.3           | 390 kgf/m2
      dining_hall      || 300 kgf/m2  | 1.3           | 390 kgf/m2
      lecture_hall     || 300 kgf/m2  | 1.3           | 390 kgf/m2
      assembly_hall    || 400 kgf/m2  | 1.3           | 520 kgf/m2
      sports_hall      || 400 kgf/m2  | 1.3           | 520 kgf/m2
      stand_seated     || 400 kgf/m2  | 1.3           | 520 kgf/m2
      retail_hall      || 400 kgf/m2  | 1.3           | 520 kgf/m2
      exhibition_hall  || 400 kgf/m2  | 1.3           | 520 kgf/m2
      corridor_school  || 400 kgf/m2  | 1.3           | 520 kgf/m2
      corridor_hall    || 400 kgf/m2  | 1.3           | 520 kgf/m2
      roof_crowded     || 400 kgf/m2  | 1.3           | 520 kgf/m2
      balcony          || 400 kgf/m2  | 1.3           | 520 kgf/m2
      warehouse        || 400 kgf/m2  | 1.3           | 520 kgf/m2
      retail_warehouse || 400 kgf/m2  | 1.3           | 520 kgf/m2
      archive          || 500 kgf/m2  | 1.2           | 600 kgf/m2
      stand_standing   || 500 kgf/m2  | 1.2           | 600 kgf/m2
      stage            || 500 kgf/m2  | 1.2           | 600 kgf/m2
      livestock_large  || 500 kgf/m2  | 1.2           | 600 kgf/m2
      attic            || 75 kgf/m2   | 1.4           | 105 kgf/m2
      corridor_stand   || 500 kgf/m2  | needs_input   | needs_input
      parking          || not_covered |               |
      platform         || not_covered |               |
  - grid: |
      floor.use        | floor.specified || floor.full  | floor.gamma_f
      maintenance_area | 199 kgf/m2      || 200 kgf/m2  | 1.4
      maintenance_area | 299 kgf/m2      || 299 kgf/m2  | 1.4
      maintenance_area | 300 kgf/m2      || 300 kgf/m2  | 1.3
      maintenance_area | 499 kgf/m2      || 499 kgf/m2  | 1.3
      maintenance_area | 500 kgf/m2      || 500 kgf/m2  | 1.2
      laboratory       | 199 kgf/m2      || 200 kgf/m2  | 1.4
      laboratory       | 299 kgf/m2      || 299 kgf/m2  | 1.4
      laboratory       | 300 kgf/m2      || 300 kgf/m2  | 1.3
      laboratory       | 499 kgf/m2      || 499 kgf/m2  | 1.3
      laboratory       | 500 kgf/m2      || 500 kgf/m2  | 1.2
      retail_hall      | 600 kgf/m2      || 600 kgf/m2  | 1.3
      archive          | 900 kgf/m2      || 900 kgf/m2  | 1.2
      warehouse        | 1000 kgf/m2     || 1000 kgf/m2 | 1.3
      livestock_small  | 350 kgf/m2      || 350 kgf/m2  | 1.4
      livestock_large  | 600 kgf/m2      || 600 kgf/m2  | 1.2

3.2:
  - grid: |
      point_load.place   || point_load.normative | point_load.design
      roof               || 100 kgf              | 120 kgf
      roof_with_catwalks || 100 kgf              | 120 kgf
      floor              || 150 kgf              | 180 kgf

3.3:
  - grid: |
      railing.place || railing.normative | railing.design
      residential   || 50 kgf/m          | 60 kgf/m
      stands        || 150 kgf/m         | 180 kgf/m
      other         || 100 kgf/m         | 120 kgf/m
  - given: {railing.place: walkway}
    expect: {railing.point: 30 kgf, railing.point_design: 36 kgf}

3.4:
  - grid: |
      floor.member || floor.industrial_minimum
      slab         || 400 kgf/m2
      beam         || 300 kgf/m2
      girder       || 300 kgf/m2
      column       || 300 kgf/m2
      wall         || 300 kgf/m2
      foundation   || 300 kgf/m2

3.7:
  - given: {equipment.weight: 100}
    grid: |
      equipment.kind | equipment.dynamic || equipment.gamma_f | equipment.design
      stationary     | no                || 1.2               | 120
      insulation     | no                || 1.2               | 120
      liquid         | no                || 1.1               | 110
      bulk           | no                || 1.2               | 120
      truck          | no                || 1.3               | 130
      truck          | yes               || 1.3               | 143

3.10:
  - given: {floor.use: dwelling, floor.reduce: yes}
    grid: |
      floor.member | floor.count || floor.psi
      column       | 1           || 0.9
      column       | 2           || 0.85
      column       | 3           || 0.8
      column       | 4           || 0.75
      column       | 5           || 0.7
      column       | 6           || 0.65
      column       | 7           || 0.6
      column       | 8           || 0.55
      column       | 9           || 0.5
      column       | 10          || 0.5
      wall         | 2           || 0.85
      foundation   | 30          || 0.5
  - given: {floor.count: 4}
    grid: |
      floor.use | floor.member | floor.girder_spacing | floor.reduce || floor.psi
      office    | girder       | 5                    | yes          || 0.9
      office    | girder       | 4.99                 | yes          || 1
      office    | girder       | 6                    | no           || 1
      office    | column       | 6                    | no           || 1
      office    | beam         | 6                    | yes          || 1
      office    | slab         | 6                    | yes          || 1
  - given: {floor.member: column, floor.count: 4, floor.reduce: yes}
    grid: |
      floor.use        || floor.psi
      dwelling         || 0.75
      ward             || 0.75
      hotel            || 0.75
      office           || 0.75
      classroom        || 0.75
      changing_room    || 0.75
      reading_hall     || 0.75
      roof_leisure     || 1
      laboratory       || 1
      kitchen          || 1
      technical_floor  || 1
      basement         || 1
      maintenance_area || 1
      livestock_small  || 1
      corridor         || 1
      dining_hall      || 1
      lecture_hall     || 1
      assembly_hall    || 1
      sports_hall      || 1
      stand_seated     || 1
      retail_hall      || 1
      exhibition_hall  || 1
      corridor_school  || 1
      corridor_hall    || 1
      roof_crowded     || 1
      balcony          || 1
      warehouse        || 1
      retail_warehouse || 1
      archive          || 1
      stand_standing   || 1
      stage            || 1
      livestock_large  || 1
      attic            || 1
