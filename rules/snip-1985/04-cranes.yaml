4.1:
  about:
    ru: Крановые нагрузки зависят от группы режима работы, привода и подвеса груза. Группы назначают по ГОСТ 25546-82.
    en: Crane loads depend on the duty group, the drive and the suspension. The groups are those of ГОСТ 25546-82.

4.2:
  about:
    ru: Нагрузку от колеса и прочие данные крана берут из стандарта на кран или из его паспорта.
    en: The wheel load and the other data of a crane come from its standard or its maker's data sheet.
  status: delegated

4.3:
  about:
    ru: Торможение моста даёт силу вдоль пути, равную десятой части нагрузки на тормозные колёса.
    en: A braking bridge pushes along the runway with a tenth of the load on its braked wheels.
  rules:
    crane.longitudinal:
      cases:
        - when: crane.drive = "electric"
          then: 0,1 * crane.braked_wheels * crane.wheel_load
        - otherwise: not_covered
          reason: &only_electric
            ru: Силы торможения заданы только для электрических кранов.
            en: Braking forces are given for electric cranes only.
  examples:
    - given: {crane.wheel_load: 300}
      grid: |
        crane.drive | crane.braked_wheels || crane.longitudinal
                    | 1                   || 30
        electric    | 2                   || 60
        manual      | 1                   || not_covered

4.4:
  about:
    ru: Торможение тележки даёт силу поперёк пути. Она приходится на одну балку и поровну делится между её колёсами.
    en: A braking trolley pushes across the runway. One girder takes the force, shared equally by the wheels on it.
  rules:
    crane.transverse:
      note:
        ru: Для поперечных рам и подкрановых балок. Действует на одну сторону пути, внутрь пролёта или наружу.
        en: For cross frames and runway girders. It acts on one side of the runway, inwards or outwards.
      cases:
        - when: crane.drive = "electric" and crane.suspension = "flexible"
          then: 0,05 * (crane.capacity + crane.trolley) * gravity
        - when: crane.drive = "electric" and crane.suspension = "rigid"
          then: 0,1 * (crane.capacity + crane.trolley) * gravity
        - otherwise: not_covered
          reason: *only_electric
    crane.transverse_wheel:
      formula: crane.transverse / crane.wheels
  examples:
    - given: {crane.capacity: 32, crane.trolley: 8, crane.wheels: 2}
      grid: |
        crane.drive | crane.suspension || crane.transverse | crane.transverse_wheel
                    | flexible         || 19,6133          | 9,80665
                    | rigid            || 39,2266          | 19,6133
        manual      | flexible         || not_covered      | not_covered

4.5:
  about:
    ru: Боковая сила от перекоса крана. Нужна для прочности балок и их креплений при группах 7К и 8К.
    en: The force of a skewing crane. It is for the strength of girders and their fixings under groups 7K and 8K.
  rules:
    crane.side_force_applies:
      formula: >-
        crane.kind = "overhead" and crane.drive = "electric" and crane.duty in ("7K"; "8K")
        and crane.member = "girder" and situation.limit_state in ("strength"; "accident")
    crane.side_force:
      cases:
        - when: crane.side_force_applies
          then: 0,1 * crane.wheel_load
          note:
            ru: От всех колёс одной стороны, внутрь пролёта или наружу. С торможением тележки не сочетается.
            en: At every wheel of one side, inwards or outwards. It never acts with trolley braking.
        - otherwise: 0
  examples:
    - given: {crane.wheel_load: 300}
      grid: |
        crane.duty | crane.kind | crane.drive | crane.member | situation.limit_state || crane.side_force_applies | crane.side_force
        6K         |            |             |              |                       || no                       | 0
        7K         |            |             |              |                       || yes                      | 30
        8K         |            |             |              | accident              || yes                      | 30
        8K         | underhung  |             |              |                       || no                       | 0
        8K         |            | manual      |              |                       || no                       | 0
        8K         |            |             | frame        |                       || no                       | 0
        8K         |            |             |              | fatigue               || no                       | 0

4.6:
  about:
    ru: Силы торможения и боковые силы прикладывают там, где колесо касается рельса.
    en: Braking and skewing forces act where the wheel meets the rail.

4.7:
  about:
    ru: Удар о тупиковый упор находят по приложению 2. Он нужен только для упоров и их креплений.
    en: The impact on an end stop is found by appendix 2. It is only for the stops and their fixings.
  status: encoded

4.8:
  about:
    ru: Коэффициент надёжности крановых нагрузок и добавочный коэффициент для местного действия колеса.
    en: The load factor of cranes, and a further factor for the local action of one wheel.
  rules:
    crane.gamma_f:
      cases:
        - when: situation.factored
          then: 1,1
        - when: not situation.factored
          then: 1
          clause: 1.3
    crane.local_factor:
      label: примеч.
      cases:
        - when: crane.web_buckling
          then: 1,1
        - when: not crane.web_buckling and crane.duty = "8K" and crane.suspension = "rigid"
          then: 1,6
        - when: not crane.web_buckling and crane.duty = "8K" and crane.suspension = "flexible"
          then: 1,4
        - when: not crane.web_buckling and crane.duty = "7K"
          then: 1,3
        - otherwise: 1,1
    crane.local_design:
      cases:
        - when: situation.limit_state in ("strength"; "accident")
          then: crane.wheel_load * crane.gamma_f * crane.local_factor
        - when: situation.limit_state = "fatigue"
          then: crane.fatigue_load * crane.local_factor(crane.web_buckling = no)
          clause: 4.18
        - when: situation.limit_state = "deformation"
          then: not_covered
          reason:
            ru: Местное действие колеса учитывают только в расчётах на прочность, устойчивость и выносливость.
            en: The local action of a wheel is only for checks of strength, stability and fatigue.
    crane.vertical_design:
      cites: [1.3]
      cases:
        - when: situation.limit_state in ("strength"; "accident")
          then: crane.wheel_load * crane.gamma_f * crane.psi * crane.dynamic
        - when: situation.limit_state = "deformation"
          then: crane.wheel_load * crane.gamma_f
          clause: 4.15
          note: &one_crane
            ru: Прогибы балок и смещения колонн находят от одного крана, без ψ и коэффициента динамичности.
            en: Girder deflection and column sway are found for one crane, with neither ψ nor a dynamic factor.
        - when: situation.limit_state = "fatigue"
          then: crane.fatigue_load * crane.gamma_f
          clause: 4.18
      warnings:
        - when: >-
            situation.limit_state in ("strength"; "accident") and (crane.alone or crane.count > 2)
            and crane.count > crane.vertical_count
          code: crane_count
          text:
            ru: Заданное число кранов может превышать учитываемое для этого элемента (crane.vertical_count); тогда ψ занижен.
            en: More cranes may be given than count for this member (crane.vertical_count); ψ is then too low.
    crane.horizontal_factor:
      cites: [1.3]
      cases:
        - when: situation.limit_state in ("strength"; "accident") and crane.count <= 2
          then: crane.gamma_f * crane.psi * crane.dynamic_horizontal
        - when: situation.limit_state in ("strength"; "accident") and crane.count > 2
          then: crane.gamma_f * crane.psi(crane.count = 2) * crane.dynamic_horizontal
          cites: [4.13]
          reading:
            ru: Горизонтальные силы берут не более чем от двух кранов, поэтому и ψ принят для двух.
            en: At most two cranes give horizontal forces, so ψ is taken for two.
        - when: situation.limit_state = "deformation"
          then: crane.gamma_f
          clause: 4.15
          note: *one_crane
        - when: situation.limit_state = "fatigue"
          then: not_covered
          clause: 4.18
          reason:
            ru: На выносливость берут пониженные значения, а они заданы только для вертикальной нагрузки.
            en: Fatigue takes the reduced values, and only the vertical load has one.
      warnings:
        - when: >-
            situation.limit_state in ("strength"; "accident") and crane.alone and crane.count > 1
            and crane.horizontal_count = 1
          code: crane_count
          text:
            ru: Для этого элемента может учитываться только один кран (crane.horizontal_count); тогда ψ вводить нельзя.
            en: Only one crane may count for this member (crane.horizontal_count); ψ must then be left out.
    crane.longitudinal_design:
      formula: crane.longitudinal * crane.horizontal_factor
    crane.transverse_design:
      formula: crane.transverse * crane.horizontal_factor
    crane.transverse_wheel_design:
      formula: crane.transverse_wheel * crane.horizontal_factor
    crane.side_force_design:
      formula: crane.side_force * crane.horizontal_factor
  examples:
    - grid: |
        situation.limit_state || crane.gamma_f
        strength              || 1,1
        deformation           || 1
        fatigue               || 1
        accident              || 1
    - given: {crane.wheel_load: 300}
      grid: |
        crane.duty | crane.suspension | crane.web_buckling | situation.limit_state || crane.local_factor | crane.local_design
        6K         |                  |                    |                       || 1,1                | 363
        7K         |                  |                    |                       || 1,3                | 429
        8K         | flexible         |                    |                       || 1,4                | 462
        8K         | rigid            |                    |                       || 1,6                | 528
        8K         | rigid            | yes                |                       || 1,1                | 363
        8K         | rigid            | yes                | fatigue               ||                    | 336
        7K         |                  |                    | accident              || 1,3                | 390
        7K         |                  |                    | deformation           || 1,3                | not_covered
    - given: {crane.wheel_load: 300, crane.duty: 8K, crane.column_spacing: 12}
      grid: |
        crane.member  | crane.count | situation.limit_state || crane.vertical_design | crane.horizontal_factor
        girder        | 1           |                       || 396                   | 1,21
        girder        | 2           |                       || 376,2                 | 1,1495
        girder        | 2           | accident              || 342                   | 1,045
        middle_column | 3           |                       || not_covered           | 1,045
        middle_column | 4           |                       || 264                   | 1,045
        girder        | 2           | deformation           || 300                   | 1
        girder        | 2           | fatigue               || 210                   | not_covered
    - title: {ru: Четыре крана на одной балке, en: Four cranes on one girder}
      given: {crane.wheel_load: 300, crane.duty: 5K, crane.count: 4}
      expect: {crane.vertical_design: 231}
      warns: [crane_count]
    - given: {crane.wheel_load: 300, crane.duty: 5K, crane.count: 3, crane.psi: 0.8}
      expect: {crane.vertical_design: 264}
      warns: [crane_count]
    - given:
        {crane.duty: 7K, crane.suspension: flexible, crane.capacity: 32, crane.trolley: 8, crane.count: 2,
         crane.wheel_load: 300, crane.wheels: 2, crane.braked_wheels: 1}
      expect:
        crane.longitudinal_design: 31.35
        crane.transverse_design: 20.4959
        crane.transverse_wheel_design: 10.2479
        crane.side_force_design: 31.35
    - given: {crane.duty: 5K, crane.count: 2, crane.alone: yes}
      expect: {crane.horizontal_factor: 0.935}
      warns: [crane_count]

4.9:
  about:
    ru: Коэффициенты динамичности для прочности и устойчивости подкрановых балок и их креплений.
    en: Dynamic factors for the strength and stability of runway girders and their fixings.
  rules:
    crane.dynamic:
      cases:
        - when: >-
            crane.member = "girder" and situation.limit_state in ("strength"; "accident")
            and crane.kind = "overhead" and crane.duty in ("6K"; "7K"; "8K")
          then:
            table:
              rows: crane.column_spacing
              columns: crane.duty
              grid: |
                m    | 6K; 7K | 8K
                ≤ 12 | 1,1    | 1,2
                > 12 | 1,0    | 1,1
        - when: >-
            crane.member = "girder" and situation.limit_state in ("strength"; "accident")
            and crane.kind = "underhung" and crane.column_spacing <= 12 m
          then: 1,1
        - otherwise: 1
    crane.dynamic_horizontal:
      title: {ru: Коэффициент динамичности горизонтальных нагрузок, en: Dynamic factor on horizontal loads}
      symbol: k_dh
      cases:
        - when: >-
            crane.duty = "8K" and crane.kind = "overhead"
            and crane.member = "girder" and situation.limit_state in ("strength"; "accident")
          then: 1,1
        - when: crane.duty = "8K" and crane.kind = "overhead" and crane.member != "girder"
          then: 1
          reading:
            ru: Коэффициент 1,1 для кранов 8К отнесён только к балкам и их креплениям, с которых начинается пункт.
            en: The factor 1.1 of 8K cranes is applied only to girders and their fixings, with which the clause opens.
        - otherwise: 1
  examples:
    - grid: |
        crane.kind | crane.duty | crane.column_spacing | crane.member | situation.limit_state || crane.dynamic | crane.dynamic_horizontal
                   | 5K         |                      |              |                       || 1             | 1
                   | 6K         | 12                   |              |                       || 1,1           | 1
                   | 7K         | 12                   |              |                       || 1,1           | 1
                   | 7K         | 12,01                |              |                       || 1             | 1
                   | 8K         | 12                   |              |                       || 1,2           | 1,1
                   | 8K         | 12,01                |              |                       || 1,1           | 1,1
                   | 8K         | 6                    | edge_column  |                       || 1             | 1
                   | 8K         | 6                    |              | fatigue               || 1             | 1
                   | 8K         | 6                    |              | deformation           || 1             | 1
        underhung  | 8K         | 12                   |              |                       || 1,1           | 1
        underhung  | 3K         | 12                   |              |                       || 1,1           | 1
        underhung  | 3K         | 12,01                |              |                       || 1             | 1

4.10:
  about:
    ru: Подкрановую балку загружают не более чем двумя кранами. Для других элементов число кранов дают пп. 4.11–4.15.
    en: A runway girder is loaded by at most two cranes. Clauses 4.11 to 4.15 give the number for other members.
  rules:
    crane.runway_count:
      cases:
        - when: not crane.alone
          then: 2
        - when: crane.alone
          then: 1
          clause: 4.16
    crane.vertical_count:
      cases:
        - when: situation.limit_state = "deformation" and crane.member != "truss"
          then: 1
          clause: 4.15
          note:
            ru: Только для прогибов подкрановых балок и смещений колонн, но не для осадок.
            en: Only for the deflection of girders and the sway of columns, not for settlement.
        - &truss_deflection
          when: situation.limit_state = "deformation" and crane.member = "truss"
          then: not_covered
          clause: 4.15
          reason:
            ru: Один кран назначен для прогибов подкрановых балок и смещений колонн; стропильные конструкции не названы.
            en: One crane is set for the deflection of girders and the sway of columns; roof members are not named.
        - when: situation.limit_state = "fatigue" and crane.member = "girder"
          then: 1
          clause: 4.18
          cites: [1.7]
        - when: situation.limit_state = "fatigue" and crane.member != "girder"
          then: not_covered
          clause: 4.18
          reason:
            ru: Нагрузка для выносливости задана только для подкрановых балок и их креплений.
            en: A fatigue load is given only for runway girders and their fixings.
        - when: situation.limit_state in ("strength"; "accident") and crane.arrangement != "one_tier"
          then: delegated
          clause: 4.14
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
          clause: 4.11
        - when: >-
            situation.limit_state in ("strength"; "accident") and crane.arrangement = "one_tier"
            and crane.member != "girder" and crane.kind = "underhung"
          then: crane.underhung_count
          clause: 4.12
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
        girder       |            |             |                   | fatigue               || 1
        truss        |            |             |                   | deformation           || not_covered
        frame        |            |             |                   | fatigue               || not_covered

4.11:
  about:
    ru: Рамы, колонны и фундаменты загружают двумя мостовыми кранами на пути и не более чем четырьмя в створе.
    en: Frames, columns and foundations take two overhead cranes on a runway and at most four in one line.
  rules:
    crane.overhead_count:
      cases:
        - when: crane.member in ("frame"; "edge_column"; "middle_column")
          then: min(crane.runway_count * crane.bays; 4)
        - otherwise: not_covered
          reason:
            ru: Пункт называет только рамы, колонны, фундаменты и основания.
            en: The clause names only frames, columns, foundations and the ground under them.
  examples:
    - grid: |
        crane.member  | crane.bays | crane.alone || crane.overhead_count
        edge_column   | 1          |             || 2
        middle_column | 2          |             || 4
        frame         | 3          |             || 4
        frame         | 3          | yes         || 3
        truss         | 2          |             || not_covered

4.12:
  about:
    ru: Число подвесных кранов в створе зависит от элемента и от числа путей в пролёте.
    en: The number of underhung cranes in one line depends on the member and on the runways in a bay.
  rules:
    crane.underhung_count:
      cases:
        - when: crane.member in ("frame"; "edge_column"; "truss") and crane.tracks = 1
          then: crane.runway_count
        - when: crane.member = "edge_column" and crane.tracks = 2
          then: 2
        - when: crane.member = "edge_column" and crane.tracks = 3
          then: min(crane.runway_count * crane.tracks; 4)
        - when: crane.member = "truss" and 2 <= crane.tracks <= 3
          then: min(crane.runway_count * crane.tracks; 4)
        - when: crane.member = "middle_column"
          then: min(2 * crane.runway_count * crane.tracks; 4)
        - otherwise: not_covered
          reason:
            ru: Для такого элемента при таком числе путей число кранов в створе не задано.
            en: No number of cranes in one line is given for this member with this many runways.
  examples:
    - grid: |
        crane.member  | crane.tracks | crane.alone || crane.underhung_count
        edge_column   | 1            |             || 2
        edge_column   | 1            | yes         || 1
        edge_column   | 2            |             || 2
        edge_column   | 3            |             || 4
        edge_column   | 3            | yes         || 3
        edge_column   | 4            |             || not_covered
        truss         | 1            |             || 2
        truss         | 2            |             || 4
        truss         | 3            |             || 4
        truss         | 3            | yes         || 3
        truss         | 4            |             || not_covered
        middle_column | 1            | yes         || 2
        middle_column | 2            |             || 4
        frame         | 2            |             || not_covered

4.13:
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
          cites: [4.16]
        - when: situation.limit_state in ("strength"; "accident") and crane.arrangement != "one_tier"
          then: delegated
          clause: 4.14
          reason: *by_brief
        - when: situation.limit_state = "deformation" and crane.member != "truss"
          then: 1
          clause: 4.15
        - *truss_deflection
        - when: situation.limit_state = "fatigue"
          then: not_covered
          reason:
            ru: Для расчёта на выносливость горизонтальные нагрузки не заданы.
            en: No horizontal loads are given for fatigue.
    crane.both_directions:
      formula: no
  examples:
    - given: {crane.bays: 3}
      grid: |
        crane.member | crane.alone | crane.arrangement | situation.limit_state || crane.horizontal_count | crane.both_directions
                     |             |                   |                       || 2                      | no
        girder       | yes         |                   |                       || 1                      |
        frame        | yes         |                   |                       || 2                      |
                     |             | mixed             |                       || needs_input            |
                     |             |                   | deformation           || 1                      |
                     |             |                   | fatigue               || not_covered            |
        truss        |             |                   | deformation           || not_covered            |

4.14:
  about:
    ru: При нескольких ярусах, кранах обоих видов или перекидных мостиках число кранов даёт строительное задание.
    en: With several tiers, both kinds of crane or transfer bridges, the design brief gives the number of cranes.

4.15:
  about:
    ru: Прогибы подкрановых балок и смещения колонн находят от одного, самого невыгодного крана.
    en: The deflection of girders and the sway of columns are found for the single worst crane.

4.16:
  about:
    ru: Если кран на пути один и второго не будет, учитывают один кран.
    en: A runway that has one crane and will get no second is loaded by one.

4.17:
  about:
    ru: Нагрузки от двух или четырёх кранов снижают коэффициентом сочетаний.
    en: The loads of two or four cranes are lowered by a combination factor.
  rules:
    crane.psi:
      cases:
        - when: crane.count = 1
          then: 1
        - when: crane.count = 2 or crane.count = 4
          then:
            table:
              rows: crane.count
              columns: crane.duty
              grid: |
                n | 1K; 2K; 3K; 4K; 5K; 6K | 7K; 8K
                2 | 0,85                   | 0,95
                4 | 0,7                    | 0,8
        - otherwise: not_covered
          reason:
            ru: Коэффициент задан только для одного, двух и четырёх кранов.
            en: The factor is given only for one, two and four cranes.
  examples:
    - grid: |
        crane.count | crane.duty || crane.psi
        1           |            || 1
        2           | 6K         || 0,85
        2           | 7K         || 0,95
        3           | 7K         || not_covered
        4           | 1K         || 0,7
        4           | 8K         || 0,8
        5           | 8K         || not_covered

4.18:
  about:
    ru: На выносливость балки проверяют от пониженной нагрузки; для стенки под колесом её умножают на γf1.
    en: Girders are checked for fatigue under the reduced load, times γf1 for the web under a wheel.
  rules:
    crane.fatigue_load:
      note:
        ru: При каких группах режимов нужен расчёт на выносливость, решают нормы проектирования конструкций.
        en: The structural design codes say which duty groups need a fatigue check.
      cases:
        - when: crane.member = "girder" and crane.kind = "overhead" and crane.drive = "electric"
          then: crane.reduced
        - otherwise: not_covered
          reason:
            ru: Нагрузка для выносливости задана только для балок под электрические мостовые краны и их креплений.
            en: A fatigue load is given only for girders under electric overhead cranes and their fixings.
  examples:
    - given: {crane.duty: 7K, crane.wheel_load: 300}
      grid: |
        crane.member | crane.kind | crane.drive || crane.fatigue_load
                     |            |             || 180
        frame        |            |             || not_covered
                     | underhung  |             || not_covered
                     |            | manual      || not_covered
