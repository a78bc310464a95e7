2.1:
  about:
    ru: Вес считают по проектным размерам и объёмному весу.
    en: Weight follows from the design dimensions and the unit weight.
  rules:
    layers.load:
      each: layers
      unit: kgf/m2
      formula: layers.thickness * layers.density * gravity
    dead.normative:
      unit: kgf/m2
      formula: sum(layers.load)
  examples:
    - given:
        layers: [{thickness: 0.2, density: 2500}, {load: 25 kgf/m2}]
      expect: {dead.normative: 525 kgf/m2}

2.2:
  about:
    ru: Коэффициенты перегрузки для веса; меньшие берут, когда вес разгружает.
    en: Overload factors for weight. The smaller ones apply when the weight helps.
  rules:
    layers.gamma_f:
      each: layers
      symbol: n
      label: табл. 1
      cases:
        - &unfactored
          when: not situation.factored
          then: 1
          note: {ru: По решению пользователя., en: By the user's decision.}
        - otherwise:
            table:
              rows: layers.material
              columns: dead.favourable
              grid: &table_1 |
                material                                                       | no  | yes
                metal; structural; light_concrete_factory; light_concrete_site | 1,1 | 0,9
                light_factory; light_site                                      | 1,2 | 0,9
                rock                                                           | 1,1 | 0,9
                soil                                                           | 1,2 | 0,8
                fill                                                           | 1,3 | 0,8
      warnings:
        - when: layers.material in ("light_concrete_factory"; "light_concrete_site")
          code: light_concrete
          text:
            ru: Лёгкий бетон принят как конструкция (поз. 1). Утеплитель или стяжку из него задайте как light_site (поз. 2).
            en: Lightweight concrete is taken as a structure (item 1). Give insulation or a screed of it as light_site (item 2).
    layers.design:
      each: layers
      unit: kgf/m2
      formula: layers.load * layers.gamma_f
    dead.design:
      unit: kgf/m2
      formula: sum(layers.design)
      warnings:
        - &any_stage
          when: situation.stage = "construction"
          code: same_at_any_stage
          text:
            ru: На время возведения глава снижает только ветер (п. 6.4); остальные нагрузки взяты как при эксплуатации.
            en: During construction the chapter lowers only wind (6.4); other loads are taken as in service.
    partition.gamma_f:
      symbol: n
      label: табл. 1
      cases:
        - *unfactored
        - otherwise:
            table: {rows: partition.material, columns: dead.favourable, grid: *table_1}
      warnings: [*any_stage]
  schedule:
    title: {ru: Сбор нагрузок, en: Load take-down}
    columns:
      - {ru: Нагрузка, en: Load}
      - {ru: Нормативная, en: Normative}
      - n
      - {ru: Расчётная, en: Design}
    rows:
      - {title: layers.title, cells: [layers.load, layers.gamma_f, layers.design]}
      - {title: {ru: Итого постоянная, en: Dead load}, cells: [dead.normative, —, dead.design], total: yes}
      - {title: {ru: Перегородки, en: Partitions}, cells: [partition.normative, partition.gamma_f, partition.design]}
      - {title: {ru: Временная, en: Live load}, cells: [floor.normative, floor.gamma_f, floor.design]}
      - {title: {ru: Всего, en: Total}, cells: [floor.total_normative, —, floor.total_design], total: yes}
  examples:
    - given:
        layers:
          - {material: structural, thickness: 0.22, density: 2500}
          - {material: light_site, thickness: 0.04, density: 1800}
          - {material: rock, load: 100 kgf/m2}
          - {material: soil, load: 200 kgf/m2}
          - {material: fill, load: 300 kgf/m2}
      grid: |
        dead.favourable || dead.design
        no              || 1431,4 kgf/m2
        yes             || 1049,8 kgf/m2
    - grid: |
        partition.material     | dead.favourable || partition.gamma_f
        metal                  | no              || 1,1
        light_concrete_factory | no              || 1,1
        light_concrete_site    | yes             || 0,9
        light_factory          | no              || 1,2
        light_site             | yes             || 0,9
        rock                   | no              || 1,1
        rock                   | yes             || 0,9
        soil                   | no              || 1,2
        soil                   | yes             || 0,8
        fill                   | no              || 1,3
        fill                   | yes             || 0,8
    - given: {layers: [{material: metal, load: 1}], partition.material: metal, situation.limit_state: deformation}
      expect: {dead.design: not_covered, partition.gamma_f: not_covered}
    - given: {layers: [{material: light_concrete_site, load: 1}], situation.stage: construction}
      expect: {dead.design: 1.1}
      warns: [light_concrete, same_at_any_stage]

2.3:
  about:
    ru: Переставляемые перегородки можно заменить равномерной нагрузкой, не меньшей 75 кгс/м².
    en: Movable partitions may be spread into a uniform load of at least 75 kgf/m².
  rules:
    partition.normative:
      unit: kgf/m2
      formula: max(partition.weight; 75 kgf/m2)
    partition.design:
      unit: kgf/m2
      formula: partition.normative * partition.gamma_f
  examples:
    - given: {partition.material: light_site}
      grid: |
        partition.weight || partition.normative | partition.design
        74 kgf/m2        || 75 kgf/m2           | 90 kgf/m2
        76 kgf/m2        || 76 kgf/m2           | 91,2 kgf/m2
