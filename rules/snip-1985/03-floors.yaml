3.1:
  about:
    ru: >-
      Перекрытие рассматривают загруженным целиком, частично и пустым. Частичное загружение этажей в сумме не больше
      сплошного, сниженного по п. 3.9.
    en: >-
      A floor is considered fully loaded, partly loaded and empty. Partial loading of the storeys sums to no more than
      full loading reduced by 3.9.
  rules:
    floor.total_normative:
      cases:
        - when: given(partition.weight)
          then: dead.normative + partition.normative + floor.normative
        - otherwise: dead.normative + floor.normative
    floor.total_design:
      cases:
        - when: given(partition.weight)
          then: dead.design + partition.design + floor.design
          note:
            ru: Простая сумма, до коэффициентов сочетаний.
            en: A plain sum, before combination factors.
        - otherwise: dead.design + floor.design
    floor.axial_force:
      cases:
        - when: floor.area > 0
          then: floor.total_design * floor.area * floor.count
          note:
            ru: Только перекрытия, без покрытия, снега, стен и веса самого элемента.
            en: Floors alone, without the roof, snow, walls or the member's own weight.
        - otherwise: not_covered
          reason: &no_area
            ru: Задайте грузовую площадь floor.area.
            en: Give the tributary area, floor.area.
    floor.partial_limit:
      cases:
        - when: floor.area > 0
          then: floor.normative(floor.member = "column") * floor.area * floor.count
        - otherwise: not_covered
          reason: *no_area
      warnings:
        - when: floor.bending and floor.count >= 2
          code: load_scope
          text:
            ru: Предел находят с ψn, а при floor.bending он не вводится. Уберите floor.bending.
            en: The limit is found with ψn, which floor.bending leaves out. Drop floor.bending.
  examples:
    - given: {dead.normative: 4, dead.design: 4.5, partition.material: light_factory}
      grid: |
        floor.use | partition.weight || floor.total_normative | floor.total_design
        office    |                  || 6                     | 6,9
        office    | 1                || 7                     | 8,1
    - given: {dead.design: 4.5, floor.use: dwelling, floor.member: column, floor.count: 9}
      grid: |
        floor.area || floor.axial_force | floor.partial_limit
        36         || 1773,9            | 243
        0,01       || 0,5103            | 0,081
        0          || not_covered       | not_covered
    - given: {floor.use: dwelling, floor.area: 36, floor.count: 9, floor.bending: yes}
      expect: {floor.partial_limit: 340.2}
      warns: [load_scope]

3.5:
  about:
    ru: Равномерные нагрузки на перекрытия по назначению помещений. Часть строк даёт лишь нижнюю границу.
    en: Uniform floor loads by the use of the room. Some rows give only a lower bound.
  inputs:
    floor.specified_reduced:
      title: {ru: Пониженная нагрузка на перекрытие по заданию, en: Reduced floor load from the design brief}
      symbol: p_lsp
      unit: kPa
      range: 0 .. 1000
      default: 0
  rules:
    floor.tabulated:
      label: табл. 3
      table: &full
        rows: floor.use
        column: full
        grid: &table_3 |
          use                                                       | full | reduced
          dwelling; ward; hotel; terrace                            | 1,5  | 0,3
          office; classroom; changing_room                          | 2,0  | 0,7
          laboratory; kitchen; technical_floor; basement            | 2,0  | 1,0
          reading_hall                                              | 2,0  | 0,7
          dining_hall                                               | 3,0  | 1,0
          assembly_hall; sports_hall                                | 4,0  | 1,4
          retail_hall; exhibition_hall                              | 4,0  | 1,4
          archive                                                   | 5,0  | 5,0
          stage                                                     | 5,0  | 1,8
          stand_seated                                              | 4,0  | 1,4
          stand_standing                                            | 5,0  | 1,8
          attic                                                     | 0,7  | —
          roof_crowded                                              | 4,0  | 1,4
          roof_leisure                                              | 1,5  | 0,5
          roof_other                                                | 0,5  | —
          balcony_strip                                             | 4,0  | 1,4
          balcony                                                   | 2,0  | 0,7
          maintenance_area                                          | 1,5  | —
          corridor; corridor_school                                 | 3,0  | 1,0
          corridor_reading_hall; corridor_hall; corridor_industrial | 4,0  | 1,4
          corridor_stand                                            | 5,0  | 1,8
          platform                                                  | 4,0  | 1,4
          livestock_small                                           | 2,0  | 0,7
          livestock_large                                           | 5,0  | 1,8
          otherwise                                                 | —    | —
        reason:
          ru: Такого помещения в таблице нет. Выберите ближайшее по смыслу или задайте floor.full.
          en: The table does not list this use. Choose the nearest one, or give floor.full.
    floor.full:
      cases:
        - when: floor.use in ("production"; "warehouse"; "retail_warehouse")
          then: max(floor.industrial_minimum; floor.specified)
          clause: 3.2
        - when: &not_less_than >-
            floor.use in ("laboratory"; "kitchen"; "technical_floor"; "basement"; "retail_hall"; "exhibition_hall";
            "archive"; "stage"; "maintenance_area"; "livestock_small"; "livestock_large")
          then: max(floor.tabulated; floor.specified)
          label: табл. 3, прим. 4
        - otherwise: {table: *full}
          label: табл. 3
      warnings:
        - when: >-
            floor.use in ("laboratory"; "kitchen"; "technical_floor"; "basement"; "retail_hall"; "exhibition_hall";
            "archive"; "stage"; "maintenance_area"; "livestock_small"; "livestock_large"; "production"; "warehouse";
            "retail_warehouse") and floor.specified = 0
          code: lower_bound
          text:
            ru: Это лишь нижняя граница. Нагрузку по заданию введите как floor.specified.
            en: This is only a lower bound. Give the design brief's load as floor.specified.
        - when: floor.specified > floor.full
          code: unused_input
          text:
            ru: Для этого помещения таблица даёт точное значение, и большая нагрузка по заданию не учтена. Задайте её как floor.full.
            en: The table fixes the load of this use, so the brief's greater load is not taken. Give it as floor.full.
        - when: floor.use = "attic"
          code: load_scope
          text:
            ru: Нагрузка действует там, где нет оборудования и материалов (табл. 3, прим. 1).
            en: The load acts where there is no equipment or stock (table 3, note 1).
        - when: floor.use in ("roof_crowded"; "roof_leisure"; "roof_other")
          code: load_scope
          text:
            ru: Со снегом эта нагрузка не складывается (табл. 3, прим. 2).
            en: This load is not added to snow (table 3, note 2).
        - when: floor.use in ("balcony"; "balcony_strip")
          code: load_scope
          text:
            ru: >-
              Проверьте оба варианта, balcony и balcony_strip. Они относятся к балкону и его заделке; для стен ниже и
              фундаментов берут нагрузку соседнего помещения (табл. 3, прим. 3).
            en: >-
              Check both balcony and balcony_strip. They are for the balcony and its fixing; walls below and
              foundations take the adjoining room's load (table 3, note 3).
    floor.tabulated_reduced:
      title: {ru: Наименьшая пониженная нагрузка по таблице, en: Least reduced load in the table}
      symbol: p_lmin
      unit: kPa
      label: табл. 3
      table: &reduced
        rows: floor.use
        column: reduced
        grid: *table_3
        reason:
          ru: Для такого помещения пониженного значения в таблице нет.
          en: The table has no reduced value for this use.
    floor.reduced:
      cites: [1.7]
      cases:
        - when: *not_less_than
          then: max(floor.tabulated_reduced; floor.specified_reduced)
          label: табл. 3, прим. 4
        - otherwise: {table: *reduced}
          label: табл. 3
      warnings:
        - when: >-
            floor.use in ("laboratory"; "kitchen"; "technical_floor"; "basement"; "retail_hall"; "exhibition_hall";
            "archive"; "stage"; "livestock_small"; "livestock_large") and floor.specified_reduced = 0
          code: lower_bound
          text:
            ru: Это лишь нижняя граница, и за floor.specified она не растёт. Значение по заданию введите как floor.specified_reduced.
            en: This is only a lower bound, and it does not follow floor.specified. Give the brief's value as floor.specified_reduced.
        - when: floor.specified_reduced > floor.reduced
          code: unused_input
          text:
            ru: Для этого помещения таблица даёт точное значение, и большая нагрузка по заданию не учтена. Задайте её как floor.reduced.
            en: The table fixes the load of this use, so the brief's greater load is not taken. Give it as floor.reduced.
  examples:
    - grid: |
        floor.use             || floor.full  | floor.reduced | floor.tabulated | floor.tabulated_reduced
        dwelling              || 1,5         | 0,3           | 1,5             | 0,3
        ward                  || 1,5         | 0,3           | 1,5             | 0,3
        hotel                 || 1,5         | 0,3           | 1,5             | 0,3
        terrace               || 1,5         | 0,3           | 1,5             | 0,3
        office                || 2           | 0,7           | 2               | 0,7
        classroom             || 2           | 0,7           | 2               | 0,7
        changing_room         || 2           | 0,7           | 2               | 0,7
        laboratory            || 2           | 1             | 2               | 1
        kitchen               || 2           | 1             | 2               | 1
        technical_floor       || 2           | 1             | 2               | 1
        basement              || 2           | 1             | 2               | 1
        reading_hall          || 2           | 0,7           | 2               | 0,7
        dining_hall           || 3           | 1             | 3               | 1
        assembly_hall         || 4           | 1,4           | 4               | 1,4
        sports_hall           || 4           | 1,4           | 4               | 1,4
        retail_hall           || 4           | 1,4           | 4               | 1,4
        exhibition_hall       || 4           | 1,4           | 4               | 1,4
        archive               || 5           | 5             | 5               | 5
        stage                 || 5           | 1,8           | 5               | 1,8
        stand_seated          || 4           | 1,4           | 4               | 1,4
        stand_standing        || 5           | 1,8           | 5               | 1,8
        attic                 || 0,7         | not_covered   | 0,7             | not_covered
        roof_crowded          || 4           | 1,4           | 4               | 1,4
        roof_leisure          || 1,5         | 0,5           | 1,5             | 0,5
        roof_other            || 0,5         | not_covered   | 0,5             | not_covered
        balcony_strip         || 4           | 1,4           | 4               | 1,4
        balcony               || 2           | 0,7           | 2               | 0,7
        maintenance_area      || 1,5         | not_covered   | 1,5             | not_covered
        corridor              || 3           | 1             | 3               | 1
        corridor_school       || 3           | 1             | 3               | 1
        corridor_reading_hall || 4           | 1,4           | 4               | 1,4
        corridor_hall         || 4           | 1,4           | 4               | 1,4
        corridor_industrial   || 4           | 1,4           | 4               | 1,4
        corridor_stand        || 5           | 1,8           | 5               | 1,8
        platform              || 4           | 1,4           | 4               | 1,4
        livestock_small       || 2           | 0,7           | 2               | 0,7
        livestock_large       || 5           | 1,8           | 5               | 1,8
        lecture_hall          || not_covered | not_covered   | not_covered     | not_covered
        parking               || not_covered | not_covered   | not_covered     | not_covered
    - grid: |
        floor.use        | floor.specified | floor.specified_reduced || floor.full | floor.reduced
        archive          | 4,9             | 4,9                     || 5          | 5
        archive          | 8               | 7                       || 8          | 7
        laboratory       | 2,5             |                         || 2,5        | 1
        kitchen          | 6               | 3                       || 6          | 3
        technical_floor  | 6               | 3                       || 6          | 3
        basement         | 6               | 3                       || 6          | 3
        retail_hall      | 6               | 3                       || 6          | 3
        exhibition_hall  | 6               | 3                       || 6          | 3
        stage            | 6               | 3                       || 6          | 3
        maintenance_area | 6               |                         || 6          | not_covered
        livestock_small  | 6               | 3                       || 6          | 3
        livestock_large  | 6               | 3                       || 6          | 3
        office           | 6               | 3                       || 2          | 0,7
    - {given: {floor.use: archive}, expect: {floor.full: 5}, warns: [lower_bound]}
    - {given: {floor.use: balcony}, expect: {floor.full: 2}, warns: [load_scope]}
    - given: {floor.use: archive, floor.specified: 9}
      expect: {floor.reduced: 5}
      warns: [lower_bound]
    - given: {floor.use: office, floor.specified: 4}
      expect: {floor.full: 2}
      warns: [unused_input]
    - given: {floor.use: office, floor.specified_reduced: 1}
      expect: {floor.reduced: 0.7}
      warns: [unused_input]

3.6:
  about:
    ru: Временные перегородки можно заменить равномерной нагрузкой, не меньшей 0,5 кПа.
    en: Movable partitions may be spread into a uniform load of at least 0.5 kPa.
  rules:
    partition.normative:
      formula: max(partition.weight; 0,5 kPa)
  examples:
    - grid: |
        partition.weight || partition.normative
        0,49             || 0,5
        0,51             || 0,51

3.7:
  about:
    ru: Коэффициент надёжности равномерной нагрузки зависит от её полного значения.
    en: The load factor of a uniform load depends on its full value.
  rules:
    floor.gamma_f:
      cases:
        - when: not situation.factored
          then: 1
          clause: 1.3
        - when: situation.factored and floor.full < 2,0 kPa
          then: 1,3
        - otherwise: 1,2
    floor.design:
      cites: [1.3]
      formula: floor.normative * floor.gamma_f
    floor.reduced_design:
      cites: [1.3]
      formula: floor.reduced * floor.gamma_f
    partition.design:
      cites: [1.3]
      formula: partition.normative * partition.gamma_f
  examples:
    - grid: |
        floor.full | situation.limit_state || floor.gamma_f
        1,99       |                       || 1,3
        2          |                       || 1,2
        2          | deformation           || 1
    - grid: |
        floor.use || floor.design | floor.reduced_design
        dwelling  || 1,95         | 0,39
        office    || 2,4          | 0,84
    - given: {partition.weight: 0.8, partition.material: light_site}
      expect: {partition.design: 1.04}

3.8:
  about:
    ru: Чем больше грузовая площадь, тем ниже нагрузка от жилых, служебных помещений и залов.
    en: The larger the tributary area, the lower the load from dwellings, offices and halls.
  inputs:
    floor.bending:
      title: {ru: Ищется изгибающий момент в колонне или стене, en: A bending moment in the column or wall is sought}
      type: yes/no
      default: no
  rules:
    floor.group:
      title: {ru: Группа помещений для снижения нагрузки, en: Group of rooms for the reduction}
      choices:
        rooms: {ru: 'поз. 1, 2, 12а', en: 'items 1, 2, 12а'}
        halls: {ru: 'поз. 4, 11, 12б', en: 'items 4, 11, 12б'}
        none: {ru: без снижения, en: no reduction}
      cases:
        - when: >-
            floor.use in ("dwelling"; "ward"; "hotel"; "terrace"; "office"; "classroom"; "changing_room"; "corridor";
            "corridor_school")
          then: '"rooms"'
          label: а
        - when: >-
            floor.use in ("reading_hall"; "dining_hall"; "assembly_hall"; "sports_hall"; "retail_hall";
            "exhibition_hall"; "maintenance_area"; "corridor_reading_hall"; "corridor_hall"; "corridor_industrial")
          then: '"halls"'
          label: б
        - otherwise: '"none"'
    floor.psi_area:
      title: {ru: Коэффициент сочетания по грузовой площади, en: Reduction factor for the tributary area}
      symbol: ψ_A
      cases:
        - when: floor.area > 9 m2 and floor.group = "rooms"
          then: &formula_1 0,4 + 0,6 / sqrt(floor.area / 9 m2)
          label: (1)
          reading: &root
            ru: Знак корня в скане потерян; его подтверждает TCVN 2737:2023, п. 6.7.
            en: The scan lost the root sign; TCVN 2737:2023, 6.7 confirms it.
        - when: floor.area > 36 m2 and floor.group = "halls"
          then: &formula_2 0,5 + 0,5 / sqrt(floor.area / 36 m2)
          label: (2)
          reading: *root
        - otherwise: 1
    floor.psi:
      cases:
        - when: >-
            floor.area > 9 m2 and floor.group = "rooms"
            and (floor.count < 2 or floor.member in ("slab"; "beam"; "girder") or floor.bending)
          then: *formula_1
          label: (1)
          reading: *root
        - when: >-
            floor.area > 36 m2 and floor.group = "halls"
            and (floor.count < 2 or floor.member in ("slab"; "beam"; "girder") or floor.bending)
          then: *formula_2
          label: (2)
          reading: *root
        - when: >-
            floor.count >= 2 and floor.member in ("column"; "wall"; "foundation") and not floor.bending
            and floor.group = "rooms"
          then: 0,4 + (floor.psi_area - 0,4) / sqrt(floor.count)
          clause: 3.9
          label: (3)
          restored: &fragments
            ru: Формула собрана по обрывкам скана и по TCVN 2737:2023, п. 6.8.
            en: The formula is put together from fragments of the scan and TCVN 2737:2023, 6.8.
        - when: >-
            floor.count >= 2 and floor.member in ("column"; "wall"; "foundation") and not floor.bending
            and floor.group = "halls"
          then: 0,5 + (floor.psi_area - 0,5) / sqrt(floor.count)
          clause: 3.9
          label: (4)
          restored: *fragments
        - otherwise: 1
      warnings:
        - when: floor.member = "wall" and floor.count = 1
          code: load_scope
          text:
            ru: Для стены под одним перекрытием площадь берут у опёртой на неё плиты или балки.
            en: A wall under one floor takes the area of the slab or beam that rests on it.
        - when: floor.count >= 2 and floor.member in ("slab"; "beam"; "girder")
          code: unused_input
          text:
            ru: Число перекрытий снижает нагрузку только для колонн, стен и фундаментов (п. 3.9). Проверьте floor.member.
            en: The number of floors lowers the load only for columns, walls and foundations (3.9). Check floor.member.
    floor.normative:
      formula: floor.full * floor.psi
  examples:
    - given: {floor.use: office, floor.member: girder, floor.area: 36}
      expect: {floor.psi: 0.7, floor.normative: 1.4, floor.design: 1.68, floor.reduced: 0.7}
    - grid: |
        floor.use   | floor.area || floor.psi | floor.psi_area
        dwelling    |            || 1         | 1
        dwelling    | 8,9        || 1         | 1
        dwelling    | 9          || 1         | 1
        dwelling    | 9,1        || 0,99669   | 0,99669
        dwelling    | 81         || 0,6       | 0,6
        dining_hall | 35,8       || 1         | 1
        dining_hall | 36         || 1         | 1
        dining_hall | 36,2       || 0,99862   | 0,99862
        dining_hall | 144        || 0,75      | 0,75
        archive     | 144        || 1         | 1
    - grid: |
        floor.use             || floor.group
        ward                  || rooms
        hotel                 || rooms
        terrace               || rooms
        classroom             || rooms
        changing_room         || rooms
        corridor              || rooms
        corridor_school       || rooms
        reading_hall          || halls
        assembly_hall         || halls
        sports_hall           || halls
        retail_hall           || halls
        exhibition_hall       || halls
        maintenance_area      || halls
        corridor_reading_hall || halls
        corridor_hall         || halls
        corridor_industrial   || halls
        laboratory            || none
        corridor_stand        || none

3.9:
  about:
    ru: Продольную силу в колоннах, стенах и фундаментах снижают ещё и по числу перекрытий. Моментов это не касается.
    en: Axial force in columns, walls and foundations is further reduced by the number of floors. Moments are not.
  examples:
    - given: {floor.use: dwelling, floor.member: column, floor.area: 36, floor.count: 9}
      expect: {floor.psi: 0.5, floor.design: 0.975}
      warns: [restored]
    - grid: |
        floor.use   | floor.member | floor.area | floor.count | floor.bending || floor.psi
        office      | column       | 36         | 1           |               || 0,7
        office      | column       | 36         | 2           |               || 0,61213
        office      | wall         | 36         | 4           |               || 0,55
        office      | foundation   | 9          | 4           |               || 0,7
        office      | column       | 36         | 4           | yes           || 0,7
        office      | girder       | 36         | 4           |               || 0,7
        retail_hall | column       | 144        | 1           |               || 0,75
        retail_hall | column       | 144        | 2           |               || 0,67678
        retail_hall | wall         | 144        | 4           |               || 0,625
        retail_hall | foundation   | 30         | 4           |               || 0,75
        retail_hall | column       | 144        | 4           | yes           || 0,75
        archive     | column       | 144        | 4           |               || 1
    - given: {floor.use: office, floor.area: 36, floor.count: 4}
      expect: {floor.psi: 0.7}
      warns: [unused_input]
