7.1:
  - grid: |
      ice.structure || ice.applies
      overhead_line || yes
      contact_line  || yes
      mast          || yes
      similar       || yes
      other         || no

7.2:
  - grid: |
      site.ice_region | ice.rugged | ice.surveyed || ice.wall
      I               | no         |              || 3
      II              | no         |              || 5
      III             | no         |              || 10
      IV              | no         |              || 15
      V               | no         |              || 20
      V               | no         | 15           || 20
      V               | no         | 30           || 30
      mountain        | no         |              || needs_input
      special         | no         | 25           || 25
      II              | yes        |              || needs_input
      II              | yes        | 12           || 12
  - grid: |
      ice.z || ice.k
      5     || 0.8
      10    || 1
      20    || 1.2
      30    || 1.4
      50    || 1.6
      70    || 1.8
      100   || 2
      40    || 1.5
      4     || not_covered
      101   || not_covered
  - grid: |
      ice.diameter || ice.mu_1
      5            || 1.1
      10           || 1
      20           || 0.9
      30           || 0.8
      50           || 0.7
      70           || 0.6
      15           || 0.95
      4            || not_covered
      71           || not_covered
  - grid: |
      site.ice_region | ice.territory  | ice.z || ice.high_wall
      I               | asian          | 200   || 15
      I               | asian          | 250   || 17.5
      I               | asian          | 300   || 20
      I               | asian          | 400   || 25
      II              | asian          | 200   || 35
      II              | asian          | 250   || 40
      II              | asian          | 300   || 45
      II              | asian          | 400   || 60
      I               | other          | 200   || 35
      I               | other          | 250   || 40
      I               | other          | 300   || 45
      I               | other          | 400   || 60
      V               | other          | 200   || needs_input
      mountain        | other          | 200   || needs_input
      II              | north_european | 300   || needs_input
      II              | other          | 401   || not_covered
  - given: {site.ice_region: III}
    grid: |
      ice.z | ice.diameter || ice.linear  | ice.surface | ice.linear_design | ice.surface_design
      10    | 10           || 5.54553     | 52.9559     | 7.20919           | 68.8427
      25    | 16           || 9.56184     | 68.8427     | 12.4304           | 89.4955
      100   | 70           || 27.284      | 105.912     | 35.4692           | 137.685
      10    | 71           || not_covered | 52.9559     |                   |
  - given: {site.ice_region: III, ice.diameter: 20}
    grid: |
      ice.z | ice.horizontal || ice.linear | ice.surface
      200   | no             || 44.9812    | 185.346
      200   | yes            || 38.0069    | 185.346
      10    | yes            || 7.23692    | 52.9559

7.3:
  - given: {ice.linear: 10, ice.surface: 100}
    grid: |
      situation.limit_state | situation.stage || ice.linear_design | ice.surface_design
      strength              | service         || 13                | 130
      strength              | construction    || 10.4              | 104
      deformation           | service         || 10                | 100
      deformation           | construction    || 8                 | 80
      fatigue               | service         || 10                | 100
      fatigue               | construction    || 8                 | 80
      accident              | service         || 10                | 100
      accident              | construction    || 8                 | 80

7.4:
  - given: {site.wind_region: III}
    expect: {ice.wind_pressure: 0.095}
  - given: {site.ice_region: III, ice.diameter: 10}
    grid: |
      ice.z || ice.wind_diameter
      10    || 30
      100   || 50
      200   || 120

7.5:
  - grid: |
      site.altitude | building.height || ice.temperature
      0             | 100             || -5
      0             | 101             || -10
      999           | 20              || -5
      1000          | 20              || -10
      2000          | 150             || -10
      2001          | 20              || -15
      2001          | 150             || -15
