3.10:
  about:
    ru: Элементы отдельно проверяют на сосредоточенную силу в худшем месте.
    en: Members are checked separately for a point load at the worst place.
  rules:
    point_load.required:
      formula: not point_load.waived
    point_load.normative:
      note:
        ru: На квадрате со стороной до 10 см, без других временных нагрузок.
        en: On a square of up to 10 cm, with no other temporary load.
      cases:
        - when: point_load.place in ("floor"; "stairs")
          then: max(1,5 kN; point_load.specified)
          label: а
        - when: point_load.place in ("roof"; "balcony")
          then: max(1,0 kN; point_load.specified)
          label: б
        - when: point_load.place = "roof_with_catwalks"
          then: max(0,5 kN; point_load.specified)
          label: в
  examples:
    - grid: |
        point_load.place   | point_load.specified | point_load.waived || point_load.normative | point_load.required
        floor              |                      |                   || 1,5                  | yes
        stairs             | 2                    | yes               || 2                    | no
        roof               |                      |                   || 1                    |
        balcony            | 1,1                  |                   || 1,1                  |
        roof_with_catwalks | 0,4                  |                   || 0,5                  |
        roof_with_catwalks | 0,6                  |                   || 0,6                  |

3.11:
  about:
    ru: Горизонтальные нагрузки на поручни; коэффициент надёжности для них и для сосредоточенных сил.
    en: Horizontal loads on handrails, and the load factor for them and for point loads.
  inputs:
    railing.specified_point:
      title: {ru: Сосредоточенная нагрузка на поручень по заданию, en: Point load on the handrail from the design brief}
      symbol: H_sp
      unit: kN
      range: 0 .. 100
      default: 0
  rules:
    railing.normative:
      cases:
        - when: railing.place = "residential"
          then: 0,3
          label: а
        - when: railing.place = "stands"
          then: 1,5
          label: б
        - when: railing.place = "other"
          then: max(0,8 kN/m; railing.specified)
          label: в
        - otherwise: not_covered
          reason:
            ru: Для площадок, мостиков и ограждений крыш задана сосредоточенная сила, railing.point.
            en: Service platforms, walkways and roof guards take a point load, railing.point.
      warnings:
        - when: railing.place in ("residential"; "stands") and railing.specified > railing.normative
          code: unused_input
          text:
            ru: Для этих перил значение задано точно, и большая нагрузка по заданию не учтена. Задайте её как railing.normative.
            en: The load of this railing is fixed, so the brief's greater load is not taken. Give it as railing.normative.
    railing.point:
      cases:
        - when: railing.place = "walkway"
          then: max(0,3 kN; railing.specified_point)
        - otherwise: not_covered
          reason:
            ru: Для таких перил задана погонная нагрузка, railing.normative.
            en: Such a railing takes a line load, railing.normative.
    railing.gamma_f:
      cases: &gamma_f
        - when: not situation.factored
          then: 1
          clause: 1.3
        - otherwise: 1,2
    point_load.gamma_f:
      cases: *gamma_f
    railing.design:
      cites: [1.3]
      formula: railing.normative * railing.gamma_f
    railing.point_design:
      cites: [1.3]
      formula: railing.point * railing.gamma_f
    point_load.design:
      cites: [1.3]
      formula: point_load.normative * point_load.gamma_f
  examples:
    - grid: |
        railing.place | railing.specified | railing.specified_point || railing.design | railing.point_design
        residential   |                   |                         || 0,36           | not_covered
        stands        |                   |                         || 1,8            |
        other         |                   |                         || 0,96           |
        other         | 1                 |                         || 1,2            |
        walkway       |                   |                         || not_covered    | 0,36
        walkway       |                   | 0,5                     ||                | 0,6
    - given: {point_load.place: floor, railing.place: stands}
      grid: |
        situation.limit_state || point_load.design | railing.design
        strength              || 1,8               | 1,8
        deformation           || 1,5               | 1,5
    - given: {railing.place: residential, railing.specified: 0.5}
      expect: {railing.normative: 0.3}
      warns: [unused_input]
