# A nine-storey block of flats: the take-down of a typical floor, and the load on a ground-floor column of a 6 × 6 m grid.
title: Жилой дом, колонна первого этажа
edition: snip-1985
find: [floor.total_normative, floor.total_design, floor.axial_force, responsibility.gamma_n]
given:
  layers:
    - {title: Линолеум, material: light_factory, load: 0.05 kPa}
    - {title: Стяжка, material: light_site, thickness: 40 mm, density: 1800}
    - {title: Звукоизоляция, material: light_factory, thickness: 25 mm, density: 150}
    - {title: Железобетонная плита, material: structural, thickness: 200 mm, density: 2500}
  partition: {weight: 0.9 kPa, material: light_factory}
  floor: {use: dwelling, member: column, area: 36 m2, count: 8}
  responsibility: {use: house, storeys: 9}
