3.2:
  about:
    ru: Нагрузки в цехах и на складах даёт задание. Заменяющая их равномерная нагрузка ограничена снизу.
    en: The design brief gives the loads of production floors and stores. Their uniform equivalent has a lower bound.
  rules:
    floor.industrial_minimum:
      cases:
        - when: floor.member in ("slab"; "beam")
          then: 3,0
        - when: floor.member in ("girder"; "column"; "foundation")
          then: 2,0
        - otherwise: 2,0
          reading:
            ru: Стены не названы; относим их к колоннам и фундаментам.
            en: Walls are not named; we put them with columns and foundations.
  examples:
    - grid: |
        floor.use        | floor.member | floor.specified || floor.full
        production       | slab         |                 || 3
        production       | beam         | 2,9             || 3
        warehouse        | girder       |                 || 2
        warehouse        | column       | 2,1             || 2,1
        retail_warehouse | foundation   |                 || 2
        production       | wall         |                 || 2
        production       | slab         | 12              || 12

3.3:
  about:
    ru: Из чего складывается вес оборудования. Динамику погрузчиков разрешено учесть коэффициентом.
    en: What the weight of equipment includes. The dynamics of lift trucks may be allowed for by a factor.
  rules:
    equipment.dynamic_factor:
      cases:
        - when: equipment.kind = "truck" and equipment.dynamic
          then: 1,2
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
        truck          | yes               || 1,2
        truck          | no                || 1
        stationary     | yes               || 1

3.4:
  about: {ru: Коэффициенты надёжности для веса оборудования., en: Load factors for the weight of equipment.}
  rules:
    equipment.gamma_f:
      cases:
        - when: not situation.factored
          then: 1
          clause: 1.3
        - otherwise:
            table:
              rows: equipment.kind
              grid: |
                kind       | γf
                stationary | 1,05
                insulation | 1,2
                liquid     | 1,0
                bulk       | 1,1
                truck      | 1,2
          label: табл. 2
    equipment.design:
      cites: [1.3]
      formula: equipment.weight * equipment.dynamic_factor * equipment.gamma_f
  examples:
    - given: {equipment.weight: 50, equipment.dynamic: yes}
      grid: |
        equipment.kind | situation.limit_state || equipment.design
        stationary     |                       || 52,5
        insulation     |                       || 60
        liquid         |                       || 50
        bulk           |                       || 55
        truck          |                       || 72
        bulk           | deformation           || 50
