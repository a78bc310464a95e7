7.1:
  about:
    ru: >-
      Перекрытие рассматривают загруженным целиком, частично и пустым. Частичное загружение этажей в сумме не больше
      сниженного сплошного.
    en: >-
      A floor is considered fully loaded, partly loaded and empty. Partial loading of the storeys sums to no more than
      the reduced full loading.
  rules:
    floor.total_normative: {from: snip-1985}
    floor.total_design: {from: snip-1985}
    floor.axial_force: {from: snip-1985}
    floor.partial_limit:
      cases:
        - when: floor.area > 0
          then: floor.normative(floor.member = "column"; floor.reduce = yes) * floor.area * floor.count
        - otherwise: not_covered
          reason: {ru: Задайте грузовую площадь floor.area., en: 'Give the tributary area, floor.area.'}
  examples:
    - given: {dead.normative: 4, dead.design: 4.5, floor.use: office, floor.gamma_f: 1.2, floor.area: 20, floor.count: 5}
      expect: {floor.total_normative: 6, floor.total_design: 6.9, floor.axial_force: 690, floor.partial_limit: needs_input}
    - given: {floor.use: office, floor.count: 5, floor.psi: 0.6}
      grid: |
        floor.area || floor.partial_limit
        20         || 120
        0,001      || 0,006
        0          || not_covered

7.2.1:
  about:
    ru: Нагрузки от оборудования и складов даёт задание, с запасом на рост; их можно заменить равномерными.
    en: The design brief gives loads from equipment and stores, with room for growth. A uniform load may stand for them.
  rules:
    equipment.gamma_f:
      label: б
      delegated: &reliability {ru: Коэффициент оставлен МСН 20-01., en: The factor is left to МСН 20-01.}
    equipment.design:
      formula: equipment.weight * equipment.dynamic_factor * equipment.gamma_f
      warnings:
        - when: situation.limit_state != "strength" and equipment.gamma_f != 1
          code: limit_state
          text: &which_gamma_f
            ru: Проект не задаёт γf по видам расчёта. Проверьте, что принятый γf относится к заданному виду, а не к прочности.
            en: The draft sets no γf by limit state. Check that the γf taken is for the state given, not for strength.
  examples:
    - given: {equipment.kind: truck, equipment.weight: 50}
      grid: |
        equipment.dynamic | equipment.gamma_f || equipment.design
        no                |                   || needs_input
        yes               | 1,1               || 66
    - given: {situation.limit_state: deformation, equipment.kind: stationary, equipment.weight: 50, equipment.gamma_f: 1.1}
      expect: {equipment.design: 55}
      warns: [limit_state]

7.2.2:
  about:
    ru: Из чего складывается вес оборудования и откуда его брать.
    en: What the weight of equipment includes, and where it comes from.

7.2.3:
  about:
    ru: Нагрузки на складах даёт задание, но равномерная и сосредоточенная ограничены снизу.
    en: The design brief gives the loads in stores, but the uniform and the point load have lower bounds.
  rules:
    floor.industrial_minimum:
      label: табл. 7.1
      cases:
        - when: floor.use = "retail_warehouse"
          then: 5,0
        - when: floor.use in ("production"; "warehouse") and floor.member in ("slab"; "beam")
          then: 3
          reading: &production
            ru: Строку относим и к цехам, и к промышленным складам, а стены к колоннам.
            en: We apply the row to production floors as well as industrial stores, and put walls with columns.
        - when: floor.use in ("production"; "warehouse") and floor.member not in ("slab"; "beam")
          then: 2
          reading: *production
        - otherwise: not_covered
          reason: &stores_only {ru: Таблица только для складов., en: The table is for stores alone.}
    floor.storage_point:
      title: {ru: Нормативная сосредоточенная нагрузка на складе, en: Normative point load in a store}
      symbol: Q_t
      unit: kN
      label: табл. 7.1
      cases:
        - when: floor.use = "retail_warehouse"
          then: max(6,0 kN; point_load.specified)
        - when: floor.use in ("production"; "warehouse")
          then: max(3,0 kN; point_load.specified)
        - otherwise: not_covered
          reason: *stores_only
      warnings:
        - when: floor.use in ("production"; "warehouse"; "retail_warehouse") and point_load.specified = 0
          code: lower_bound
          text: &least_force
            ru: Это лишь нижняя граница. Силу по заданию введите как point_load.specified.
            en: This is only a lower bound. Give the design brief's force as point_load.specified.
  examples:
    - grid: |
        floor.use        | floor.member | floor.specified | point_load.specified || floor.full | floor.storage_point
        retail_warehouse | column       |                 |                      || 5          | 6
        retail_warehouse | slab         | 5,1             | 6,1                  || 5,1        | 6,1
        warehouse        | slab         | 2,9             | 2,9                  || 3          | 3
        production       | beam         |                 | 3,1                  || 3          | 3,1
        warehouse        | girder       |                 |                      || 2          |
        production       | foundation   |                 |                      || 2          |
    - given: {floor.use: office}
      expect: {floor.industrial_minimum: not_covered, floor.storage_point: not_covered}
    - {given: {floor.use: warehouse}, expect: {floor.storage_point: 3}, warns: [lower_bound]}

7.3.1:
  about:
    ru: Число и расстановку погрузчиков даёт задание.
    en: The design brief gives the number and the places of lift trucks.

7.3.2:
  about:
    ru: Динамику погрузчиков разрешено учесть коэффициентом; приложение может задать другой.
    en: The dynamics of lift trucks may be allowed for by a factor, which an annex may change.
  rules:
    equipment.dynamic_factor:
      from: snip-1985
      warnings:
        - when: equipment.kind = "truck" and not equipment.dynamic
          code: static_only
          text:
            ru: Динамика погрузчика не учтена. Задайте equipment.dynamic или рассчитайте её отдельно.
            en: The truck's dynamics are left out. Set equipment.dynamic, or calculate them separately.
  examples:
    - grid: |
        equipment.kind | equipment.dynamic || equipment.dynamic_factor
        truck          | yes               || 1,2
        truck          | no                || 1
    - {given: {equipment.kind: truck}, expect: {equipment.dynamic_factor: 1}, warns: [static_only]}

7.4.1:
  about:
    ru: Временные перегородки можно заменить равномерной нагрузкой, не меньшей 0,5 кПа.
    en: Movable partitions may be spread into a uniform load of at least 0.5 kPa.
  rules:
    partition.normative: {from: snip-1985}
    partition.design:
      formula: partition.normative * partition.gamma_f
      warnings:
        - when: situation.limit_state != "strength" and partition.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
  examples:
    - given: {partition.gamma_f: 1.2}
      grid: |
        partition.weight || partition.normative | partition.design
        0,49             || 0,5                 | 0,6
        0,51             || 0,51                | 0,612

7.4.2:
  about:
    ru: Наименьшие равномерные нагрузки на перекрытия по назначению помещений.
    en: The least uniform floor loads by the use of the room.
  rules:
    floor.tabulated:
      label: табл. 7.2
      from: snip-1985
    floor.full:
      symbol: P_t
      cases:
        - when: floor.use in ("production"; "warehouse"; "retail_warehouse")
          then: max(floor.industrial_minimum; floor.specified)
          clause: 7.2.3
        - when: floor.use in ("parking"; "parking_ramp") and (floor.vehicle_weight <= 16 tf or floor.specified = 0)
          then: max(floor.parking_minimum; floor.specified)
          clause: 7.6.1
        - when: floor.use in ("parking"; "parking_ramp") and floor.vehicle_weight > 16 tf and floor.specified > 0
          then: floor.specified
          clause: 7.6.1
          label: табл. 7.3, поз. 5
        - when: floor.use = "service_shop"
          then: max(2,0 kPa; floor.specified)
          label: табл. 7.2, поз. 3
        - when: floor.use = "technical_floor" and building.height >= 75 m
          then: not_covered
          label: табл. 7.2, поз. 3
          reason:
            ru: Технические этажи даны только для зданий ниже 75 м.
            en: Plant floors are listed only for buildings under 75 m.
        - otherwise: max(floor.tabulated; floor.specified)
      warnings:
        - when: >-
            floor.use in ("laboratory"; "kitchen"; "technical_floor"; "basement"; "service_shop"; "retail_hall";
            "exhibition_hall"; "archive"; "stage"; "maintenance_area"; "livestock_small"; "livestock_large";
            "production"; "warehouse"; "retail_warehouse") and floor.specified = 0
          code: lower_bound
          text: &lower_bound
            ru: Это лишь нижняя граница. Нагрузку по заданию введите как floor.specified.
            en: This is only a lower bound. Give the design brief's load as floor.specified.
        - when: floor.use in ("parking"; "parking_ramp") and 3 tf < floor.vehicle_weight <= 16 tf and floor.specified = 0
          code: lower_bound
          text: *lower_bound
        - when: floor.use = "attic"
          code: load_scope
          text:
            ru: Нагрузка действует там, где нет оборудования и материалов (табл. 7.2, прим. 1).
            en: The load acts where there is no equipment or stock (table 7.2, note 1).
        - when: floor.use in ("roof_crowded"; "roof_leisure"; "roof_other")
          code: load_scope
          text:
            ru: Со снегом эта нагрузка не складывается (табл. 7.2, прим. 2).
            en: This load is not added to snow (table 7.2, note 2).
        - when: floor.use in ("balcony"; "balcony_strip")
          code: load_scope
          text:
            ru: >-
              Проверьте оба варианта, balcony и balcony_strip. Они относятся к балкону и его заделке; для стен ниже и
              фундаментов берут нагрузку соседнего помещения (табл. 7.2, прим. 3).
            en: >-
              Check both balcony and balcony_strip. They are for the balcony and its fixing; walls below and
              foundations take the adjoining room's load (table 7.2, note 3).
    floor.gamma_f:
      cites: [1.4]
      delegated: *reliability
    floor.design:
      formula: floor.normative * floor.gamma_f
      warnings:
        - when: situation.limit_state != "strength" and floor.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
  examples:
    - grid: |
        floor.use        || floor.full | floor.reduced
        dwelling         || 1,5        | 0,525
        office           || 2          | 0,7
        laboratory       || 2          | 0,7
        service_shop     || 2          | 0,7
        reading_hall     || 2          | 0,7
        dining_hall      || 3          | 1,05
        assembly_hall    || 4          | 1,4
        retail_hall      || 4          | 1,4
        archive          || 5          | not_covered
        stage            || 5          | 1,75
        stand_seated     || 4          | 1,4
        stand_standing   || 5          | 1,75
        attic            || 0,7        | not_covered
        roof_crowded     || 4          | 1,4
        roof_leisure     || 1,5        | 0,525
        roof_other       || 0,5        | not_covered
        balcony_strip    || 4          | 1,4
        balcony          || 2          | 0,7
        maintenance_area || 1,5        | not_covered
        corridor         || 3          | 1,05
        corridor_hall    || 4          | 1,4
        corridor_stand   || 5          | 1,75
        platform         || 4          | 1,4
        livestock_small  || 2          | 0,7
        livestock_large  || 5          | 1,75
    - grid: |
        floor.use       | building.height | floor.specified || floor.full
        technical_floor | 74,9            |                 || 2
        technical_floor | 75              |                 || not_covered
        office          |                 | 2,1             || 2,1
        service_shop    |                 | 2,1             || 2,1
    - {given: {floor.use: archive}, expect: {floor.full: 5}, warns: [lower_bound]}
    - grid: |
        floor.use | floor.gamma_f || floor.design
        office    |               || needs_input
        office    | 1,2           || 2,4
    - given: {situation.limit_state: deformation, floor.use: office, floor.gamma_f: 1.2}
      expect: {floor.design: 2.4}
      warns: [limit_state]

7.4.3:
  about:
    ru: Пониженная нагрузка составляет постоянную долю полной; у четырёх позиций её нет.
    en: The reduced load is a fixed share of the full one. Four items have none.
  rules:
    floor.reduced:
      cases:
        - when: floor.use in ("archive"; "attic"; "roof_other"; "maintenance_area")
          then: not_covered
          reason:
            ru: Для поз. 5, 8, 9в и 11 пониженного значения нет.
            en: Items 5, 8, 9в and 11 have no reduced value.
        - when: floor.use in ("production"; "warehouse"; "retail_warehouse")
          then: not_covered
          reason:
            ru: Нагрузка от оборудования и складируемых материалов длительная целиком (п. 5.3б, г).
            en: The load from equipment and stored goods is long-term as a whole (5.3б, г).
        - when: floor.use in ("parking"; "parking_ramp")
          then: 0,35 * floor.full
          clause: 7.6.4
        - otherwise: 0,35 * floor.full
    floor.reduced_design:
      formula: floor.reduced * floor.gamma_f
      warnings:
        - when: situation.limit_state != "strength" and floor.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
  examples:
    - given: {floor.use: office, floor.gamma_f: 1.2}
      expect: {floor.reduced: 0.7, floor.reduced_design: 0.84}
    - given: {floor.use: warehouse}
      expect: {floor.reduced: not_covered}

7.4.4:
  about:
    ru: Нагрузку от одного перекрытия разрешено снижать по грузовой площади.
    en: The load from one floor may be reduced by the tributary area.
  rules:
    floor.psi:
      symbol: φ
      cases:
        - when: >-
            floor.reduce and floor.count < 2
            and floor.use not in ("production"; "warehouse"; "retail_warehouse"; "parking"; "parking_ramp")
          then: delegated
          reason:
            ru: Коэффициенты φ1 и φ2, как и φ3 и φ4 для нескольких перекрытий (п. 7.4.5), оставлены МСН 20-01.
            en: The factors φ1 and φ2, like φ3 and φ4 for several floors (7.4.5), are left to МСН 20-01.
        - when: floor.reduce and floor.count >= 2 and floor.group != "none"
          then: delegated
          clause: 7.4.5
          reason: {ru: Коэффициенты φ3 и φ4 оставлены МСН 20-01., en: The factors φ3 and φ4 are left to МСН 20-01.}
        - otherwise: 1
    floor.normative:
      formula: floor.full * floor.psi
  examples:
    - given: {floor.use: office, floor.member: girder, floor.area: 36}
      grid: |
        floor.reduce | floor.psi || floor.normative
        no           |           || 2
        yes          |           || needs_input
        yes          | 0,7       || 1,4

7.4.5:
  about:
    ru: Нагрузку от нескольких перекрытий разрешено снижать для жилых, служебных помещений и залов.
    en: The load from several floors may be reduced for dwellings, offices and halls.
  rules:
    floor.group: {from: snip-1985}
  examples:
    - given: {floor.reduce: yes}
      grid: |
        floor.use   | floor.count || floor.psi
        dwelling    | 2           || needs_input
        dining_hall | 2           || needs_input
        archive     | 2           || 1
        archive     | 1           || needs_input
        warehouse   | 1           || 1
        parking     | 1           || 1

7.5.1:
  about:
    ru: Элементы отдельно проверяют на сосредоточенную силу в худшем месте.
    en: Members are checked separately for a point load at the worst place.
  rules:
    point_load.required: {from: snip-1985}
    point_load.normative:
      from: snip-1985
      note:
        ru: На квадрате со стороной до 10 см, без других временных нагрузок.
        en: On a square of up to 10 cm, with no other temporary load.
    point_load.gamma_f:
      cites: [1.4]
      delegated: *reliability
    point_load.design:
      formula: point_load.normative * point_load.gamma_f
      warnings:
        - when: situation.limit_state != "strength" and point_load.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
  examples:
    - given: {point_load.gamma_f: 1.2}
      grid: |
        point_load.place   | point_load.waived || point_load.normative | point_load.design | point_load.required
        floor              |                   || 1,5                  | 1,8               | yes
        balcony            | yes               || 1                    |                   | no
        roof_with_catwalks |                   || 0,5                  |                   |

7.5.2:
  about:
    ru: Наименьшие горизонтальные нагрузки на поручни; приложение или проект могут их повысить.
    en: The least horizontal loads on handrails, which an annex or the project may raise.
  lacks: [railing.point, railing.point_design]
  rules:
    railing.normative:
      cases:
        - when: railing.place = "residential"
          then: max(0,3 kN/m; railing.specified)
          label: а
        - when: railing.place = "stands"
          then: max(1,5 kN/m; railing.specified)
          label: б
        - when: railing.place = "other"
          then: max(0,8 kN/m; railing.specified)
          label: в
        - when: railing.place = "walkway"
          then: max(0,3 kN/m; railing.specified)
          clause: 7.5.3
          note:
            ru: Нагрузку даёт задание; нижняя граница лишь рекомендована.
            en: The design brief gives the load; the lower bound is only recommended.
    railing.gamma_f:
      cites: [1.4]
      delegated: *reliability
    railing.design:
      formula: railing.normative * railing.gamma_f
      warnings:
        - when: situation.limit_state != "strength" and railing.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
  examples:
    - given: {railing.gamma_f: 1.2}
      grid: |
        railing.place | railing.specified || railing.normative | railing.design
        residential   |                   || 0,3               | 0,36
        residential   | 0,5               || 0,5               |
        stands        |                   || 1,5               |
        stands        | 1,6               || 1,6               |
        other         |                   || 0,8               |
        other         | 0,9               || 0,9               |

7.5.3:
  about:
    ru: Нагрузка на поручни площадок обслуживания, мостиков и крыш.
    en: The load on handrails of service platforms, walkways and roofs.
  examples:
    - given: {railing.place: walkway}
      grid: |
        railing.specified || railing.normative
        0,29              || 0,3
        0,31              || 0,31

7.6.1:
  about:
    ru: Наименьшие нагрузки на автостоянках по общему весу автомобиля.
    en: The least loads in car parks by the vehicle's gross weight.
  inputs:
    floor.vehicle_weight:
      title: {ru: Общий вес автомобиля с грузом, en: Gross weight of the vehicle}
      symbol: G
      unit: tf
      range: '> 0 .. 1000'
  rules:
    floor.parking_minimum:
      title: {ru: Наименьшая равномерная нагрузка на автостоянке, en: Least uniform load in a car park}
      symbol: P_min
      unit: kPa
      label: табл. 7.3
      table:
        rows: floor.vehicle_weight
        columns: floor.use
        grid: |
          tf        | parking | parking_ramp | otherwise
          ≤ 3       | 3,5     | 5,0          | —
          > 3 .. 16 | 5,0     | 7,0          | —
          > 16      | —       | —            | —
        reason: &car_parks
          ru: >-
            Таблица только для автостоянок с машинами до 16 тс. Для более тяжёлых нагрузки даёт задание: равномерную
            введите как floor.specified, на одну площадку — как floor.wheel_load.
          en: >-
            The table is for car parks with vehicles of up to 16 tf. For heavier ones the design brief gives the loads:
            enter the uniform one as floor.specified, and that on one patch as floor.wheel_load.
    floor.parking_point:
      title: {ru: Наименьшая сосредоточенная нагрузка на автостоянке, en: Least point load in a car park}
      symbol: Q_t
      unit: kN
      label: табл. 7.3
      table:
        rows: floor.vehicle_weight
        columns: floor.use
        grid: |
          tf        | parking | parking_ramp | otherwise
          ≤ 3       | 20      | 25           | —
          > 3 .. 16 | 90      | 100          | —
          > 16      | —       | —            | —
        reason: *car_parks
  examples:
    - grid: |
        floor.use    | floor.vehicle_weight || floor.full  | floor.parking_point
        parking      | 3                    || 3,5         | 20
        parking_ramp | 3                    || 5           | 25
        parking      | 3,01                 || 5           | 90
        parking_ramp | 16                   || 7           | 100
        parking      | 16,01                || not_covered | not_covered
    - given: {floor.use: parking, floor.vehicle_weight: 2, floor.specified: 4}
      expect: {floor.full: 4}
    - given: {floor.use: parking, floor.vehicle_weight: 3.01}
      expect: {floor.full: 5}
      warns: [lower_bound]
    - given: {floor.use: parking_ramp}
      grid: |
        floor.vehicle_weight | floor.specified || floor.full
        16                   | 6               || 7
        16,01                | 12              || 12

7.6.2:
  about:
    ru: Для местных проверок сосредоточенную нагрузку делят на два колеса и с равномерной не складывают.
    en: For local checks the point load is shared by two wheels, and is not added to the uniform load.
  rules:
    floor.wheel_load:
      title: {ru: Нормативная нагрузка на одну площадку, en: Normative load on one patch}
      symbol: Q_w
      unit: kN
      formula: max(floor.parking_point; point_load.specified) / 2
      warnings:
        - when: 3 tf < floor.vehicle_weight <= 16 tf and point_load.specified = 0
          code: lower_bound
          text: *least_force
    floor.wheel_patch:
      title: {ru: Сторона квадратной площадки, en: Side of the square patch}
      symbol: a
      unit: mm
      table:
        rows: floor.vehicle_weight
        grid: |
          tf        | a
          ≤ 3       | 100
          > 3 .. 16 | 200
          > 16      | —
        reason: *car_parks
    floor.wheel_spacing:
      title: {ru: Расстояние между площадками, en: Distance between the patches}
      symbol: l
      unit: m
      formula: 1,8
  examples:
    - given: {floor.use: parking}
      grid: |
        floor.vehicle_weight | point_load.specified || floor.wheel_load | floor.wheel_patch | floor.wheel_spacing
        3                    |                      || 10               | 100               | 1,8
        3,01                 |                      || 45               | 200               |
        16                   | 120                  || 60               | 200               |
        16,01                |                      ||                  | not_covered       |
    - {given: {floor.use: parking, floor.vehicle_weight: 3.01}, expect: {floor.wheel_load: 45}, warns: [lower_bound]}

7.6.3:
  about:
    ru: Нагрузки разрешено уточнять по данным самих машин.
    en: The loads may be refined from the vehicles' own data.

7.6.4:
  about:
    ru: Пониженная нагрузка от транспорта составляет постоянную долю полной.
    en: The reduced load from vehicles is a fixed share of the full one.
  examples:
    - given: {floor.use: parking, floor.vehicle_weight: 2}
      expect: {floor.reduced: 1.225}
