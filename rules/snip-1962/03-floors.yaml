3.1:
  about:
    ru: Нагрузки на перекрытия и коэффициенты перегрузки по назначению помещений, без перегородок.
    en: Floor loads and overload factors by the use of the room, without partitions.
  rules:
    floor.tabulated:
      unit: kgf/m2
      label: табл. 2
      table: &load
        rows: floor.use
        column: load
        grid: &table_2 |
          use                                                   | load | n
          dwelling; ward                                        | 150  | 1,4
          hotel; office; changing_room; classroom; reading_hall | 200  | 1,4
          corridor; corridor_reading_hall                       | 300  | 1,3
          lecture_hall; dining_hall                             | 300  | 1,3
          assembly_hall; sports_hall; stand_seated              | 400  | 1,3
          retail_hall; exhibition_hall                          | 400  | 1,3
          archive; stand_standing; stage                        | 500  | 1,2
          corridor_school; corridor_hall                        | 400  | 1,3
          corridor_stand                                        | 500  | ?
          attic                                                 | 75   | 1,4
          terrace; roof_leisure                                 | 200  | 1,4
          roof_crowded                                          | 400  | 1,3
          balcony; balcony_strip                                | 400  | 1,3
          laboratory; kitchen; technical_floor; basement        | 200  | —
          maintenance_area                                      | 200  | —
          warehouse; retail_warehouse                           | 400  | 1,3
          livestock_small                                       | 200  | 1,4
          livestock_large                                       | 500  | 1,2
          otherwise                                             | —    | —
        reason: &unlisted
          ru: Такого помещения в таблице нет; значение назначают по условиям эксплуатации и опыту (прим. 1).
          en: The table does not list this use; the value is set from service conditions and experience (note 1).
    floor.full:
      unit: kgf/m2
      cases:
        - when: floor.use = "production"
          then: max(floor.industrial_minimum; floor.specified)
          clause: 3.4
          label: прим. 2
        - when: >-
            floor.use in ("retail_hall"; "exhibition_hall"; "archive"; "stand_standing"; "stage"; "laboratory";
            "kitchen"; "technical_floor"; "basement"; "maintenance_area"; "warehouse"; "retail_warehouse";
            "livestock_small"; "livestock_large")
          then: max(floor.tabulated; floor.specified)
          label: табл. 2
        - otherwise: {table: *load}
          label: табл. 2
      warnings:
        - when: >-
            floor.use in ("retail_hall"; "exhibition_hall"; "archive"; "stand_standing"; "stage"; "laboratory";
            "kitchen"; "technical_floor"; "basement"; "maintenance_area"; "warehouse"; "retail_warehouse";
            "livestock_small"; "livestock_large"; "production") and floor.specified = 0
          code: lower_bound
          text:
            ru: Это лишь нижняя граница. Действительную нагрузку введите как floor.specified.
            en: This is only a lower bound. Give the actual load as floor.specified.
        - when: floor.specified > floor.full
          code: unused_input
          text:
            ru: Для этого помещения таблица даёт точное значение, и большая нагрузка по заданию не учтена. Введите её как floor.full.
            en: The table fixes the load of this use, so the brief's greater load is not taken. Give it as floor.full.
        - when: floor.use = "production"
          code: load_scope
          text:
            ru: Это нагрузка от оборудования. Проходы и зоны обслуживания загружают по maintenance_area (табл. 2, поз. 14б).
            en: This is the load of equipment. Aisles and service areas take that of maintenance_area (table 2, item 14б).
        - when: floor.use = "balcony_strip"
          code: load_scope
          text:
            ru: Полосовой нагрузки в этой редакции нет; значение действует на всём балконе (табл. 2, поз. 12).
            en: This edition has no strip load; the value acts on the whole balcony (table 2, item 12).
        - when: floor.use = "terrace"
          code: load_scope
          text:
            ru: Террасу, где возможна толпа, задайте как roof_crowded (табл. 2, поз. 11б).
            en: Give a terrace where a crowd can gather as roof_crowded (table 2, item 11б).
        - when: floor.use = "attic"
          code: load_scope
          text:
            ru: Вес оборудования добавляют отдельно (табл. 2, поз. 10).
            en: The weight of equipment is added separately (table 2, item 10).
        - when: floor.use in ("terrace"; "roof_leisure"; "roof_crowded")
          code: load_scope
          text:
            ru: Эту нагрузку берут вместо снеговой, когда она хуже (табл. 2, прим. 2).
            en: This load is taken in place of snow when it is worse (table 2, note 2).
    floor.gamma_f:
      symbol: n
      cases:
        - &unfactored
          when: not situation.factored
          then: 1
          note: {ru: По решению пользователя., en: By the user's decision.}
        - when: situation.factored and floor.use = "production"
          then: equipment.gamma_f
          label: табл. 2, поз. 14а
        - when: situation.factored and floor.use in ("laboratory"; "kitchen"; "technical_floor"; "basement")
          then:
            table: &by_load
              rows: floor.full
              grid: |
                kgf/m2       | n
                < 300        | 1,4
                300 .. < 500 | 1,3
                ≥ 500        | 1,2
          label: табл. 2, поз. 13
          reading:
            ru: Поз. 13 отсылает к поз. 14; берём шкалу 14б для равномерной нагрузки. Для оборудования действует п. 3.7.
            en: Item 13 points to item 14; we take the scale of 14б for a uniform load. Equipment follows 3.7.
        - when: situation.factored and floor.use = "maintenance_area"
          then: {table: *by_load}
          label: табл. 2, поз. 14б
        - when: situation.factored and floor.use = "corridor_stand"
          then: unreadable
          label: табл. 2, поз. 9
          reason:
            ru: Коэффициент в скане не читается; см. печатную табл. 2, поз. 9, графу 4.
            en: The factor is illegible in the scan; see the printed table 2, item 9, column 4.
        - otherwise:
            table: {rows: floor.use, column: n, grid: *table_2, reason: *unlisted}
          label: табл. 2
      warnings:
        - &any_stage
          when: situation.stage = "construction"
          code: same_at_any_stage
          text:
            ru: На время возведения глава снижает только ветер (п. 6.4); остальные нагрузки взяты как при эксплуатации.
            en: During construction the chapter lowers only wind (6.4); other loads are taken as in service.
    floor.normative:
      unit: kgf/m2
      formula: floor.full * floor.psi
    floor.design:
      unit: kgf/m2
      formula: floor.normative * floor.gamma_f
    floor.total_normative: {unit: kgf/m2, from: snip-1985}
    floor.total_design: {unit: kgf/m2, from: snip-1985}
    floor.axial_force: {unit: tf, from: snip-1985}
  examples:
    - given: {floor.use: hotel}
      expect: {floor.design: 2.74586}
    - grid: |
        floor.use             || floor.full  | floor.tabulated | floor.gamma_f
        dwelling              || 150 kgf/m2  | 150 kgf/m2      | 1,4
        ward                  || 150 kgf/m2  | 150 kgf/m2      | 1,4
        hotel                 || 200 kgf/m2  | 200 kgf/m2      | 1,4
        office                || 200 kgf/m2  | 200 kgf/m2      | 1,4
        changing_room         || 200 kgf/m2  | 200 kgf/m2      | 1,4
        classroom             || 200 kgf/m2  | 200 kgf/m2      | 1,4
        reading_hall          || 200 kgf/m2  | 200 kgf/m2      | 1,4
        corridor              || 300 kgf/m2  | 300 kgf/m2      | 1,3
        corridor_reading_hall || 300 kgf/m2  | 300 kgf/m2      | 1,3
        lecture_hall          || 300 kgf/m2  | 300 kgf/m2      | 1,3
        dining_hall           || 300 kgf/m2  | 300 kgf/m2      | 1,3
        assembly_hall         || 400 kgf/m2  | 400 kgf/m2      | 1,3
        sports_hall           || 400 kgf/m2  | 400 kgf/m2      | 1,3
        stand_seated          || 400 kgf/m2  | 400 kgf/m2      | 1,3
        retail_hall           || 400 kgf/m2  | 400 kgf/m2      | 1,3
        exhibition_hall       || 400 kgf/m2  | 400 kgf/m2      | 1,3
        archive               || 500 kgf/m2  | 500 kgf/m2      | 1,2
        stand_standing        || 500 kgf/m2  | 500 kgf/m2      | 1,2
        stage                 || 500 kgf/m2  | 500 kgf/m2      | 1,2
        corridor_school       || 400 kgf/m2  | 400 kgf/m2      | 1,3
        corridor_hall         || 400 kgf/m2  | 400 kgf/m2      | 1,3
        corridor_stand        || 500 kgf/m2  | 500 kgf/m2      | needs_input
        attic                 || 75 kgf/m2   | 75 kgf/m2       | 1,4
        terrace               || 200 kgf/m2  | 200 kgf/m2      | 1,4
        roof_leisure          || 200 kgf/m2  | 200 kgf/m2      | 1,4
        roof_crowded          || 400 kgf/m2  | 400 kgf/m2      | 1,3
        balcony               || 400 kgf/m2  | 400 kgf/m2      | 1,3
        balcony_strip         || 400 kgf/m2  | 400 kgf/m2      | 1,3
        laboratory            || 200 kgf/m2  | 200 kgf/m2      | 1,4
        kitchen               || 200 kgf/m2  | 200 kgf/m2      | 1,4
        technical_floor       || 200 kgf/m2  | 200 kgf/m2      | 1,4
        basement              || 200 kgf/m2  | 200 kgf/m2      | 1,4
        maintenance_area      || 200 kgf/m2  | 200 kgf/m2      | 1,4
        warehouse             || 400 kgf/m2  | 400 kgf/m2      | 1,3
        retail_warehouse      || 400 kgf/m2  | 400 kgf/m2      | 1,3
        livestock_small       || 200 kgf/m2  | 200 kgf/m2      | 1,4
        livestock_large       || 500 kgf/m2  | 500 kgf/m2      | 1,2
        platform              || not_covered | not_covered     | not_covered
    - grid: |
        floor.use        | floor.specified || floor.full | floor.gamma_f
        laboratory       | 199 kgf/m2      || 200 kgf/m2 | 1,4
        laboratory       | 299 kgf/m2      || 299 kgf/m2 | 1,4
        kitchen          | 300 kgf/m2      || 300 kgf/m2 | 1,3
        technical_floor  | 499 kgf/m2      || 499 kgf/m2 | 1,3
        basement         | 500 kgf/m2      || 500 kgf/m2 | 1,2
        maintenance_area | 299 kgf/m2      || 299 kgf/m2 | 1,4
        maintenance_area | 300 kgf/m2      || 300 kgf/m2 | 1,3
        maintenance_area | 499 kgf/m2      || 499 kgf/m2 | 1,3
        maintenance_area | 500 kgf/m2      || 500 kgf/m2 | 1,2
        warehouse        | 900 kgf/m2      || 900 kgf/m2 | 1,3
        office           | 900 kgf/m2      || 200 kgf/m2 | 1,4
    - {given: {floor.use: office, floor.specified: 201 kgf/m2}, expect: {floor.full: 200 kgf/m2}, warns: [unused_input]}
    - {given: {floor.use: balcony_strip}, expect: {floor.full: 400 kgf/m2}, warns: [load_scope]}
    - {given: {floor.use: office, situation.stage: construction}, expect: {floor.gamma_f: 1.4}, warns: [same_at_any_stage]}
    - {given: {floor.use: archive}, expect: {floor.full: 500 kgf/m2}, warns: [lower_bound]}
    - given: {floor.use: production, equipment.kind: stationary}
      expect: {floor.design: 480 kgf/m2}
    - given: {dead.normative: 400 kgf/m2, dead.design: 450 kgf/m2, floor.use: dwelling, floor.area: 20, floor.count: 5}
      expect: {floor.total_normative: 550 kgf/m2, floor.total_design: 660 kgf/m2, floor.axial_force: 66 tf}
    - given: {floor.use: office, situation.limit_state: deformation}
      expect:
        floor.normative: 200 kgf/m2
        floor.design: not_covered
        point_load.gamma_f: not_covered
        railing.gamma_f: not_covered
        equipment.gamma_f: not_covered

3.2:
  about:
    ru: Элементы отдельно проверяют на сосредоточенную силу.
    en: Members are checked separately for a point load.
  rules:
    point_load.required:
      formula: yes
    point_load.normative:
      unit: kgf
      note:
        ru: На площадке со сторонами до 10 см, без других временных нагрузок.
        en: On a patch with sides of up to 10 cm, with no other temporary load.
      cases:
        - when: point_load.place in ("roof"; "roof_with_catwalks")
          then: 100
          label: а
        - when: point_load.place = "floor" and point_load.specified <= 150 kgf
          then: 150
          label: б
        - when: point_load.place = "floor" and point_load.specified > 150 kgf
          then: point_load.specified
          label: б
          reading:
            ru: 150 кгс годятся, лишь когда большие силы исключены; иначе берём заданную.
            en: 150 kgf holds only where larger forces are ruled out; otherwise we take the one given.
        - otherwise: not_covered
          reason: {ru: Лестницы и балконы в пункте не названы., en: The clause does not name stairs or balconies.}
      warnings:
        - when: point_load.specified > point_load.normative
          code: unused_input
          text:
            ru: Для покрытий пункт даёт точное значение, и большая сила по заданию не учтена. Введите её как point_load.normative.
            en: The clause fixes the load on roofs, so the brief's greater force is not taken. Give it as point_load.normative.
    point_load.gamma_f:
      symbol: n
      cases:
        - *unfactored
        - otherwise: 1,2
      warnings: [*any_stage]
    point_load.design:
      unit: kgf
      formula: point_load.normative * point_load.gamma_f
  examples:
    - grid: |
        point_load.place   | point_load.specified || point_load.design | point_load.required
        roof               |                      || 120 kgf           | yes
        roof_with_catwalks |                      || 120 kgf           |
        floor              |                      || 180 kgf           |
        floor              | 149 kgf              || 180 kgf           |
        floor              | 150 kgf              || 180 kgf           |
        floor              | 151 kgf              || 181,2 kgf         |
        stairs             |                      || not_covered       |
    - given: {point_load.place: roof, point_load.specified: 101 kgf}
      expect: {point_load.normative: 100 kgf}
      warns: [unused_input]

3.3:
  about: {ru: Горизонтальные нагрузки на поручни., en: Horizontal loads on handrails.}
  rules:
    railing.normative:
      unit: kgf/m
      cases:
        - when: railing.place = "residential"
          then: 50
          label: а
        - when: railing.place = "stands"
          then: 150
          label: б
        - when: railing.place = "other"
          then: 100
          label: в
        - otherwise: not_covered
          reason:
            ru: Для площадок и мостиков задана сосредоточенная сила, railing.point.
            en: Service platforms and walkways take a point load, railing.point.
    railing.point:
      unit: kgf
      cases:
        - when: railing.place = "walkway"
          then: 30
        - otherwise: not_covered
          reason:
            ru: Для таких перил задана погонная нагрузка, railing.normative.
            en: Such a railing takes a line load, railing.normative.
    railing.gamma_f:
      symbol: n
      cases:
        - *unfactored
        - otherwise: 1,2
      warnings: [*any_stage]
    railing.design:
      unit: kgf/m
      formula: railing.normative * railing.gamma_f
    railing.point_design:
      unit: kgf
      formula: railing.point * railing.gamma_f
  examples:
    - grid: |
        railing.place || railing.design | railing.point_design
        residential   || 60 kgf/m       | not_covered
        stands        || 180 kgf/m      |
        other         || 120 kgf/m      |
        walkway       || not_covered    | 36 kgf

3.4:
  about:
    ru: Нагрузки от оборудования даёт задание. Заменяющая их равномерная нагрузка ограничена снизу.
    en: The design brief gives the loads from equipment. Their uniform equivalent has a lower bound.
  rules:
    floor.industrial_minimum:
      unit: kgf/m2
      label: прим. 2
      cases:
        - when: floor.member = "slab"
          then: 400
        - otherwise: 300
  examples:
    - given: {floor.use: production}
      grid: |
        floor.member | floor.specified || floor.full
        slab         |                 || 400 kgf/m2
        beam         |                 || 300 kgf/m2
        column       | 301 kgf/m2      || 301 kgf/m2

3.5:
  about:
    ru: В вес оборудования входят заполнение, груз, изоляция и всё, что на него опирается.
    en: The weight of equipment includes its contents, payload, insulation and whatever rests on it.

3.6:
  about:
    ru: Вес берут по стандартам и паспортам, при полном заполнении и номинальном грузе.
    en: Weights come from standards and makers' data, when full and at rated load.

3.7:
  about: {ru: Коэффициенты перегрузки для веса оборудования., en: Overload factors for the weight of equipment.}
  rules:
    equipment.gamma_f:
      symbol: n
      label: табл. 3
      cases:
        - *unfactored
        - otherwise:
            table:
              rows: equipment.kind
              grid: |
                kind       | n
                stationary | 1,2
                insulation | 1,2
                liquid     | 1,1
                bulk       | 1,2
                truck      | 1,3
      warnings: [*any_stage]
    equipment.design:
      unit: kgf
      formula: equipment.weight * equipment.gamma_f * equipment.dynamic_factor
  examples:
    - given: {equipment.weight: 1000 kgf, equipment.dynamic: yes}
      grid: |
        equipment.kind || equipment.design
        stationary     || 1200 kgf
        insulation     || 1200 kgf
        liquid         || 1100 kgf
        bulk           || 1200 kgf
        truck          || 1430 kgf

3.8:
  about:
    ru: Динамика машин оставлена отдельным нормам; для погрузчиков разрешён коэффициент.
    en: The dynamics of machines are left to separate codes. Lift trucks may take a factor.
  rules:
    equipment.dynamic_factor:
      cases:
        - when: equipment.kind = "truck" and equipment.dynamic
          then: 1,1
        - otherwise: 1
      warnings:
        - when: equipment.kind = "truck" and not equipment.dynamic
          code: static_only
          text:
            ru: Динамика погрузчика не учтена. Задайте equipment.dynamic или рассчитайте её отдельно.
            en: The truck's dynamics are left out. Set equipment.dynamic, or calculate them separately.
  examples:
    - grid: |
        equipment.kind | equipment.dynamic || equipment.dynamic_factor
        truck          | yes               || 1,1
        truck          | no                || 1

3.9:
  about:
    ru: Запас на будущий рост технологических нагрузок нужно обосновать.
    en: An allowance for future growth of process loads has to be justified.

3.10:
  about:
    ru: Нагрузку жилых и служебных помещений разрешено снижать для редко стоящих ригелей и по числу этажей.
    en: The load of dwellings and offices may be reduced for widely spaced girders and by the number of floors.
  inputs:
    floor.girder_spacing:
      title: {ru: Шаг ригелей, en: Spacing of the girders}
      symbol: a
      unit: m
      range: '> 0 .. 100'
  rules:
    floor.reducible:
      title: {ru: Помещение относится к поз. 1 или 2 табл. 2, en: The room is in item 1 or 2 of table 2}
      formula: floor.use in ("dwelling"; "ward"; "hotel"; "office"; "changing_room"; "classroom"; "reading_hall")
    floor.psi:
      cases:
        - when: floor.member = "girder" and floor.reduce and floor.reducible and floor.girder_spacing >= 5 m
          then: 0,9
          label: а
        - when: floor.member in ("column"; "wall"; "foundation") and floor.reduce and floor.reducible
          then:
            table:
              columns: floor.count
              grid: |
                floors | 1    | 2    | 3    | 4    | 5    | 6    | 7    | 8    | ≥ 9
                ψ      | 0,90 | 0,85 | 0,80 | 0,75 | 0,70 | 0,65 | 0,60 | 0,55 | 0,50
          label: табл. 4
        - otherwise: 1
      warnings:
        - when: floor.member not in ("slab"; "beam") and not floor.reduce and floor.reducible
          code: permission_unused
          text:
            ru: Пункт 3.10 разрешает снизить эту нагрузку; для этого задайте floor.reduce.
            en: Clause 3.10 permits a lower load here; set floor.reduce to take it.
  examples:
    - given: {floor.use: dwelling, floor.member: column, floor.reduce: yes}
      grid: |
        floor.count || floor.psi
        1           || 0,9
        2           || 0,85
        3           || 0,8
        4           || 0,75
        5           || 0,7
        6           || 0,65
        7           || 0,6
        8           || 0,55
        9           || 0,5
        16          || 0,5
    - given: {floor.reduce: yes}
      grid: |
        floor.use     | floor.member | floor.girder_spacing || floor.psi | floor.normative
        office        | girder       | 5                    || 0,9       | 180 kgf/m2
        office        | girder       | 4,99                 || 1         |
        office        | slab         |                      || 1         |
        ward          | wall         |                      || 0,9       |
        hotel         | foundation   |                      || 0,9       |
        changing_room | column       |                      || 0,9       |
        classroom     | column       |                      || 0,9       |
        reading_hall  | column       |                      || 0,9       |
        dining_hall   | column       |                      || 1         |
    - given: {floor.use: dwelling, floor.member: column, floor.count: 9}
      expect: {floor.psi: 1}
      warns: [permission_unused]
