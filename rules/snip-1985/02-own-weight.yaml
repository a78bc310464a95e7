2.1:
  about:
    ru: Вес берут из паспорта изделия либо считают по размерам и плотности с учётом влажности.
    en: Weight comes from the product's data, or from the dimensions and the density with its moisture.
  rules:
    layers.load:
      each: layers
      formula: layers.thickness * layers.density * gravity
    dead.normative:
      formula: sum(layers.load)
  examples:
    - given:
        layers: [{thickness: 0.2, density: 2500}, {load: 0.25}]
      expect: {dead.normative: 5.153325}

2.2:
  about:
    ru: Коэффициент надёжности для веса зависит от материала и от того, где изготовлен слой. К грунту добавляют пригрузку на нём.
    en: The load factor for weight depends on the material and on where the layer is made. Soil is taken with its surcharge.
  inputs:
    dead.dominant:
      title:
        ru: Собственный вес металлоконструкции даёт больше половины усилий
        en: A metal structure's own weight causes over half of the forces
      type: yes/no
      default: no
  rules:
    layers.gamma_f:
      each: layers
      cases:
        - when: not situation.factored
          then: 1
          clause: 1.3
        - when: situation.factored and dead.favourable
          then: 0,9
          label: табл. 1, прим. 1
        - when: situation.factored and not dead.favourable and layers.material = "metal" and dead.dominant
          then: 1,1
          label: табл. 1, прим. 3
        - otherwise:
            table:
              rows: layers.material
              grid: &table_1 |
                material                              | γf
                metal                                 | 1,05
                structural                            | 1,1
                light_concrete_factory; light_factory | 1,2
                light_concrete_site; light_site       | 1,3
                rock; soil                            | 1,1
                fill                                  | 1,15
          label: табл. 1
    layers.design:
      each: layers
      cites: [1.3]
      formula: layers.load * layers.gamma_f
    dead.design:
      formula: sum(layers.design)
    partition.gamma_f:
      cites: [3.7]
      cases:
        - when: not situation.factored
          then: 1
          clause: 1.3
        - when: situation.factored and dead.favourable
          then: 0,9
          label: табл. 1, прим. 1
        - otherwise:
            table: {rows: partition.material, grid: *table_1}
          label: табл. 1
  schedule:
    title: {ru: Сбор нагрузок, en: Load take-down}
    columns:
      - {ru: Нагрузка, en: Load}
      - {ru: Нормативная, en: Normative}
      - γf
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
          - {title: Плита, material: structural, thickness: 0.22, density: 2500}
          - {title: Стяжка, material: light_site, thickness: 0.04, density: 1800}
          - {title: Утеплитель, material: light_factory, load: 0.25}
      expect: {dead.normative: 6.34974, dead.design: 7.15093}
    - given:
        layers: [{material: metal, load: 2}, {material: light_concrete_site, load: 1}]
      grid: |
        situation.limit_state | dead.favourable | dead.dominant || dead.design
        strength              | no              | no            || 3,4
        strength              | no              | yes           || 3,5
        strength              | yes             | yes           || 2,7
        deformation           | yes             | no            || 3
    - given:
        layers:
          - {material: light_concrete_factory, load: 1}
          - {material: rock, load: 2}
          - {material: soil, load: 3}
          - {material: fill, load: 4}
      expect: {dead.design: 11.3}
    - grid: |
        partition.material | dead.favourable | situation.limit_state || partition.gamma_f
        metal              |                 |                       || 1,05
        structural         |                 |                       || 1,1
        light_factory      |                 |                       || 1,2
        light_site         |                 |                       || 1,3
        soil               |                 |                       || 1,1
        fill               |                 |                       || 1,15
        structural         | yes             |                       || 0,9
        structural         |                 | deformation           || 1
