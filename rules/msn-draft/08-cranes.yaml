8.1:
  about:
    ru: Крановые нагрузки зависят от группы режима работы, привода и подвеса груза. Группы задаёт национальное приложение.
    en: Crane loads depend on the duty group, the drive and the suspension. The national annex sets the groups.
  rules:
    crane.duty_groups:
      title: {ru: Перечень групп режима работы кранов, en: List of the duty groups of cranes}
      type: text
      label: прим.
      delegated: &annex {ru: Национальное приложение., en: The national annex.}

8.2:
  about:
    ru: Нагрузку от колеса и прочие данные крана берут из стандарта на кран или из его паспорта.
    en: The wheel load and the other data of a crane come from its standard or its maker's data sheet.
  rules:
    crane.vertical_design:
      cases:
        - when: situation.limit_state in ("strength"; "accident")
          then: crane.wheel_load * crane.gamma_f * crane.psi * crane.dynamic
        - when: situation.limit_state = "deformation"
          then: crane.wheel_load * crane.gamma_f
          clause: 8.16
        - when: situation.limit_state = "fatigue"
          then: crane.fatigue_load * crane.gamma_f
          clause: 8.20
      warnings:
        - when: situation.limit_state != "strength" and crane.gamma_f != 1
          code: limit_state
          text: &which_gamma_f
            ru: Проект не задаёт γf по видам расчёта. Проверьте, что принятый γf относится к заданному виду, а не к прочности.
            en: The draft sets no γf by limit state. Check that the γf taken is for the state given, not for strength.
  examples:
    - given: {crane.wheel_load: 300, crane.gamma_f: 1.25, crane.psi: 0.9, crane.reduced: 120}
      grid: |
        situation.limit_state || crane.vertical_design
        strength              || 405
        deformation           || 375
        fatigue               || 150
    - given: {situation.limit_state: deformation, crane.wheel_load: 300, crane.gamma_f: 1.1}
      expect: {crane.vertical_design: 330}
      warns: [limit_state]

8.3:
  about:
    ru: Сила торможения моста вдоль пути. Национальное приложение или проект могут задать другую.
    en: The force of a braking bridge along the runway. The national annex or the project may set another.
  rules:
    crane.longitudinal:
      from: snip-1985
    crane.longitudinal_design:
      from: snip-1985
  examples:
    - given: {crane.wheel_load: 300, crane.braked_wheels: 2, crane.horizontal_factor: 1.2}
      expect: {crane.longitudinal: 60, crane.longitudinal_design: 72}

8.4:
  about:
    ru: Сила торможения тележки приходится на одну балку, внутрь пролёта или наружу, и поровну делится между колёсами.
    en: One girder takes the force of a braking trolley, inwards or outwards, shared equally by the wheels on it.
  rules:
    crane.transverse:
      delegated: &annex_or_project
        ru: Национальное приложение или проект.
        en: The national annex or the project.
    crane.transverse_wheel:
      from: snip-1985
    crane.transverse_design:
      from: snip-1985
    crane.transverse_wheel_design:
      from: snip-1985
  examples:
    - given: {crane.suspension: flexible, crane.capacity: 32, crane.trolley: 8}
      expect: {crane.transverse: needs_input}
    - given: {crane.transverse: 20, crane.wheels: 2, crane.horizontal_factor: 1.2}
      expect: {crane.transverse_wheel: 10, crane.transverse_design: 24, crane.transverse_wheel_design: 12}

8.5:
  about:
    ru: Боковая сила от перекоса нужна для прочности балок под тяжёлые краны. С торможением тележки она не сочетается.
    en: The skewing force is for the strength of girders under heavy cranes. It never acts with trolley braking.
  rules:
    crane.heavy_duty:
      title: {ru: Группа режима работы требует учёта боковой силы, en: The duty group calls for the skewing force}
      type: yes/no
      delegated: *annex_or_project
    crane.side_force_applies:
      formula: >-
        crane.kind = "overhead" and crane.drive = "electric" and crane.member = "girder"
        and situation.limit_state in ("strength"; "accident") and crane.heavy_duty
    crane.side_force:
      delegated: *annex_or_project
    crane.side_force_design:
      cases:
        - when: crane.side_force_applies
          then: crane.side_force * crane.horizontal_factor
        - otherwise: 0
  examples:
    - given: {crane.side_force: 30, crane.horizontal_factor: 1.2}
      grid: |
        crane.heavy_duty | crane.kind | crane.drive | crane.member | situation.limit_state || crane.side_force_applies | crane.side_force_design
                         |            |             |              |                       || needs_input              | needs_input
        yes              |            |             |              |                       || yes                      | 36
        no               |            |             |              |                       || no                       | 0
        yes              | underhung  |             |              |                       || no                       | 0
        yes              |            | manual      |              |                       || no                       | 0
        yes              |            |             | frame        |                       || no                       | 0
        yes              |            |             |              | fatigue               || no                       | 0

8.6:
  about:
    ru: Силы торможения и боковые силы прикладывают там, где колесо касается рельса.
    en: Braking and skewing forces act where the wheel meets the rail.

8.7:
  about:
    ru: Удар о тупиковый упор нужен только для упоров и их креплений.
    en: The impact on an end stop is only for the stops and their fixings.
  rules:
    crane.buffer:
      delegated: *annex_or_project
    crane.buffer_design:
      formula: crane.gamma_f * crane.buffer
      warnings:
        - when: situation.limit_state != "strength" and crane.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
  examples:
    - expect: {crane.buffer: needs_input}
    - given: {crane.buffer: 60, crane.gamma_f: 1.25}
      expect: {crane.buffer_design: 75}

8.8:
  about:
    ru: Для прочности балки под одним колесом вводят добавочный коэффициент, зависящий от группы режима работы.
    en: The strength of a girder under one wheel takes a further factor, which depends on the duty group.
  rules:
    crane.local_factor:
      delegated: *annex_or_project
    crane.local_design:
      cases:
        - when: situation.limit_state in ("strength"; "accident") and not crane.web_buckling
          then: crane.wheel_load * crane.gamma_f * crane.local_factor
        - when: situation.limit_state in ("strength"; "accident") and crane.web_buckling
          then: crane.wheel_load * crane.gamma_f
          clause: 8.9
          reading:
            ru: Коэффициент п. 8.8 назван только для прочности, поэтому для устойчивости стенки он не введён.
            en: The factor of 8.8 is named for strength alone, so it is left out for the buckling of a web.
        - when: situation.limit_state = "fatigue"
          then: crane.fatigue_load * crane.gamma_f * crane.local_factor
          clause: 8.20
        - when: situation.limit_state = "deformation"
          then: not_covered
          reason:
            ru: Местное действие колеса учитывают только в расчётах на прочность, устойчивость и выносливость.
            en: The local action of a wheel is only for checks of strength, stability and fatigue.
      warnings:
        - when: situation.limit_state != "strength" and crane.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
  examples:
    - given: {crane.wheel_load: 300, crane.local_factor: 1.5, crane.reduced: 120}
      grid: |
        crane.gamma_f | crane.web_buckling | situation.limit_state || crane.local_design
        1,1           |                    |                       || 495
                      | yes                |                       || 360
        1             |                    | fatigue               || 180
        1,1           |                    | fatigue               || 198
                      |                    | deformation           || not_covered

8.9:
  about:
    ru: Коэффициент надёжности задан только для местной устойчивости стенок. Национальное приложение может его изменить.
    en: A load factor is given only for the local buckling of webs. The national annex may change it.
  rules:
    crane.gamma_f:
      cases:
        - when: crane.web_buckling and situation.limit_state in ("strength"; "accident")
          then: 1,2
        - otherwise: delegated
          reason: {ru: МСН 20-01 или национальное приложение., en: МСН 20-01 or the national annex.}
  examples:
    - grid: |
        crane.web_buckling | situation.limit_state || crane.gamma_f
        yes                |                       || 1,2
        yes                | deformation           || needs_input
        no                 |                       || needs_input

8.10:
  about:
    ru: Коэффициент динамичности для прочности балок и их креплений. Национальное приложение может его изменить.
    en: The dynamic factor for the strength of girders and their fixings. The national annex may change it.
  rules:
    crane.dynamic:
      cases:
        - when: crane.member = "girder" and situation.limit_state in ("strength"; "accident")
          then: 1,2
        - otherwise: 1
  examples:
    - grid: |
        crane.member | situation.limit_state || crane.dynamic
        girder       | strength              || 1,2
        frame        | strength              || 1
        girder       | fatigue               || 1

8.11:
  about:
    ru: Подкрановую балку загружают не более чем двумя кранами. Для других элементов число кранов дают пп. 8.12–8.16.
    en: A runway girder is loaded by at most two cranes. Clauses 8.12 to 8.16 give the number for other members.
  rules:
    crane.runway_count:
      cases:
        - when: not crane.alone
          then: 2
        - when: crane.alone
          then: 1
          clause: 8.17
    crane.vertical_count:
      cases:
        - when: situation.limit_state = "deformation"
          then: 1
          clause: 8.16
        - when: situation.limit_state = "fatigue"
          then: not_covered
          reason: &not_for_fatigue
            ru: Для расчёта на выносливость число кранов не задано.
            en: No number of cranes is given for fatigue.
        - when: situation.limit_state in ("strength"; "accident") and crane.arrangement != "one_tier"
          then: delegated
          clause: 8.15
          reason: &by_brief
            ru: Число кранов назначает строительное задание.
            en: The design brief sets the number of cranes.
        - when: >-
            situation.limit_state in ("strength"; "accident") and crane.arrangement = "one_tier"
            and crane.member = "girder"
          then: crane.runway_count
        - when: >-
            situation.limit_state in ("strength"; "accident") and crane.arrangement = "one_tier"
            and crane.member != "girder" and crane.kind = "overhead"
          then: crane.overhead_count
          clause: 8.12
        - when: >-
            situation.limit_state in ("strength"; "accident") and crane.arrangement = "one_tier"
            and crane.member != "girder" and crane.kind = "underhung"
          then: crane.underhung_count
          clause: 8.13
  examples:
    - given: {crane.bays: 3, crane.tracks: 2}
      grid: |
        crane.member | crane.kind | crane.alone | crane.arrangement | situation.limit_state || crane.vertical_count
        girder       |            |             |                   |                       || 2
        girder       |            | yes         |                   |                       || 1
        edge_column  | overhead   |             |                   |                       || 4
        edge_column  | underhung  |             |                   |                       || 2
        frame        |            |             | several_tiers     |                       || needs_input
        girder       |            |             |                   | deformation           || 1
        girder       |            |             |                   | fatigue               || not_covered

8.12:
  about:
    ru: Рамы, колонны и фундаменты загружают двумя мостовыми кранами на пути и не более чем четырьмя в створе.
    en: Frames, columns and foundations take two overhead cranes on a runway and at most four in one line.
  rules:
    crane.overhead_count:
      from: snip-1985
  examples:
    - given: {crane.member: frame}
      grid: |
        crane.bays || crane.overhead_count
        1          || 2
        3          || 4

8.13:
  about:
    ru: Число подвесных кранов в створе зависит от элемента и от числа путей в пролёте.
    en: The number of underhung cranes in one line depends on the member and on the runways in a bay.
  rules:
    crane.underhung_count:
      from: snip-1985
  examples:
    - grid: |
        crane.member  | crane.tracks || crane.underhung_count
        edge_column   | 2            || 2
        edge_column   | 3            || 4
        middle_column | 1            || 4
        truss         | 2            || 4
        truss         | 4            || not_covered

8.14:
  about:
    ru: Горизонтальные силы берут не более чем от двух кранов, и от каждого только одну, поперечную или продольную.
    en: At most two cranes give horizontal forces, and each gives only one, across or along the runway.
  rules:
    crane.horizontal_count:
      cases:
        - when: situation.limit_state in ("strength"; "accident") and crane.arrangement = "one_tier" and not crane.alone
          then: 2
        - when: situation.limit_state in ("strength"; "accident") and crane.arrangement = "one_tier" and crane.alone
          then: min(crane.vertical_count; 2)
          cites: [8.17]
        - when: situation.limit_state in ("strength"; "accident") and crane.arrangement != "one_tier"
          then: delegated
          clause: 8.15
          reason: *by_brief
        - when: situation.limit_state = "deformation"
          then: 1
          clause: 8.16
        - when: situation.limit_state = "fatigue"
          then: not_covered
          reason: *not_for_fatigue
    crane.both_directions:
      from: snip-1985
    crane.horizontal_factor:
      cases:
        - when: situation.limit_state in ("strength"; "accident") and crane.count <= 2
          then: crane.gamma_f * crane.psi
        - when: situation.limit_state in ("strength"; "accident") and crane.count > 2
          then: crane.gamma_f * crane.psi(crane.count = 2)
          reading:
            ru: Горизонтальные силы берут не более чем от двух кранов, поэтому и ψ принят для двух.
            en: At most two cranes give horizontal forces, so ψ is taken for two.
        - when: situation.limit_state = "deformation"
          then: crane.gamma_f
          clause: 8.16
        - when: situation.limit_state = "fatigue"
          then: not_covered
          reason:
            ru: На выносливость берут пониженные значения; горизонтальные среди них не названы.
            en: Fatigue takes the reduced values, and no horizontal one is named.
      warnings:
        - when: situation.limit_state != "strength" and crane.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
  examples:
    - given: {crane.bays: 3}
      grid: |
        crane.member | crane.alone | crane.arrangement | situation.limit_state || crane.horizontal_count | crane.both_directions
                     |             |                   |                       || 2                      | no
        girder       | yes         |                   |                       || 1                      |
        frame        | yes         |                   |                       || 2                      |
                     |             | transfer          |                       || needs_input            |
                     |             |                   | deformation           || 1                      |
                     |             |                   | fatigue               || not_covered            |
    - given: {crane.gamma_f: 1.25, crane.psi_two: 0.9}
      grid: |
        crane.count | situation.limit_state || crane.horizontal_factor
        1           |                       || 1,25
        2           |                       || 1,125
        3           |                       || 1,125
        2           | deformation           || 1,25
        2           | fatigue               || not_covered

8.15:
  about:
    ru: При нескольких ярусах, кранах обоих видов или перекидных мостиках число кранов даёт строительное задание.
    en: With several tiers, both kinds of crane or transfer bridges, the design brief gives the number of cranes.

8.16:
  about:
    ru: Прогибы подкрановых балок и смещения колонн находят от одного, самого невыгодного крана.
    en: The deflection of girders and the sway of columns are found for the single worst crane.

8.17:
  about:
    ru: Если кран на пути один и второго не будет, учитывают один кран.
    en: A runway that has one crane and will get no second is loaded by one.

8.18:
  about:
    ru: Нагрузки от двух кранов снижают коэффициентом сочетаний из национального приложения.
    en: The loads of two cranes are lowered by a combination factor from the national annex.
  rules:
    crane.psi:
      cases:
        - when: crane.count = 1
          then: 1
        - when: crane.count = 2
          then: crane.psi_two
        - otherwise: not_covered
          reason:
            ru: Коэффициент сочетаний предусмотрен только для двух кранов.
            en: A combination factor is provided only for two cranes.
    crane.psi_two:
      title: {ru: Коэффициент сочетаний для двух кранов, en: Combination factor for two cranes}
      symbol: ψ_2
      range: '> 0 .. 1'
      delegated: *annex
  examples:
    - grid: |
        crane.count | crane.psi_two || crane.psi
        1           |               || 1
        2           |               || needs_input
        2           | 0,9           || 0,9
        4           | 0,9           || not_covered

8.19:
  about:
    ru: Пониженные значения крановых нагрузок зависят от группы режима работы.
    en: The reduced values of crane loads depend on the duty group.
  rules:
    crane.reduced:
      delegated: *annex_or_project
  examples:
    - given: {crane.duty: 7K, crane.wheel_load: 300}
      expect: {crane.reduced: needs_input}

8.20:
  about:
    ru: На выносливость балки проверяют от пониженной нагрузки; для стенки под колесом её умножают на коэффициент из п. 8.8.
    en: Girders are checked for fatigue under the reduced load, times the factor of 8.8 for the web under a wheel.
  rules:
    crane.fatigue_load:
      from: snip-1985
      note:
        ru: Для каких групп режима нужен этот расчёт, говорят нормы на конструкции.
        en: The structural design codes say which duty groups need this check.
  examples:
    - given: {crane.reduced: 120}
      grid: |
        crane.member || crane.fatigue_load
        girder       || 120
        frame        || not_covered
