11.1:
  - grid: |
      ice.structure     | ice.z || ice.applies
      overhead_line     | 10    || yes
      contact_line      | 10    || yes
      mast              | 10    || yes
      similar           | 10    || yes
      spire             | 10    || yes
      ventilated_facade | 10    || yes
      high_rise         | 150   || yes
      high_rise         | 149   || no
      other             | 10    || no

11.2:
  - grid: |
      ice.z || ice.k
      5     || 0.8
      10    || 1
      20    || 1.2
      30    || 1.4
      50    || 1.6
      70    || 1.8
      100   || 2
      15    || 1.1
      85    || 1.9
  - grid: |
      ice.diameter || ice.mu_1
      5            || 1.1
      10           || 1
      20           || 0.9
      30           || 0.8
      50           || 0.7
      70           || 0.6
      25           || 0.85
      71           || not_covered
  - grid: |
      site.ice_region | ice.rugged | ice.surveyed || ice.wall
      I               |            |              || 3
      II              |            |              || 5
      III             |            |              || 10
      IV              |            |              || 15
      V               |            |              || 20
      V               |            | 25           || 25
      V               |            | 18           || 20
      mountain        |            |              || needs_input
      mountain        |            | 12           || 12
      II              | yes        |              || needs_input
      II              | yes        | 12           || 12
  - grid: |
      site.ice_region | ice.z | ice.diameter || ice.linear  | ice.surface
      II              | 10    | 10           || 2.079574    | 26.47796
      III             | 40    | 25           || 13.34566    | 79.43386
      IV              | 100   | 70           || 43.9206     | 158.8677
      II              | 150   | 10           || not_covered | not_covered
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
      II              | north_european | 200   || needs_input
      II              | other          | 401   || not_covered
  - given: {site.ice_region: II, ice.z: 300, ice.diameter: 20}
    grid: |
      ice.horizontal || ice.linear | ice.surface
      no             || 67.93967   | 238.3016
      yes            || 57.05248   | 238.3016

11.3:
  - given: {site.ice_region: II, ice.diameter: 20}
    grid: |
      ice.z || ice.wind_diameter
      100   || 38
      300   || 151.5

11.4:
  - grid: |
      site.altitude | building.height || ice.temperature
      2001          | 10              || -15
      2000          | 10              || -10
      1000          | 10              || -10
      999           | 100             || -5
      999           | 101             || -10
      2001          | 150             || -15
