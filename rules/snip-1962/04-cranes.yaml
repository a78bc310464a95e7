4.1:
  about:
    ru: Нагрузку от колеса мостового крана с полным грузом берут из стандарта на кран или из его паспорта.
    en: The wheel load of a fully laden overhead crane comes from its standard or its maker's data sheet.
  rules:
    crane.reduced:
      not_covered:
        ru: В этой редакции крановая нагрузка только кратковременная, пониженного значения у неё нет.
        en: In this edition a crane is a short-term load only, and has no reduced value.
  examples:
    - given: {crane.duty: 7K, crane.wheel_load: 300}
      expect: {crane.reduced: not_covered}

4.2:
  about:
    ru: Торможение моста даёт силу вдоль пути, равную десятой части нагрузки на тормозные колёса.
    en: A braking bridge pushes along the runway with a tenth of the load on its braked wheels.
  rules:
    crane.longitudinal:
      cases:
        - when: crane.kind = "overhead" and crane.drive = "electric"
          then: 0,1 * crane.braked_wheels * crane.wheel_load
        - &only_electric
          otherwise: not_covered
          reason:
            ru: Силы торможения заданы только для электрических мостовых кранов.
            en: Braking forces are given for electric overhead cranes only.
  examples:
    - given: {crane.wheel_load: 300, crane.braked_wheels: 2}
      grid: |
        crane.kind | crane.drive || crane.longitudinal
                   |             || 60
        underhung  |             || not_covered
                   | manual      || not_covered

4.3:
  about:
    ru: Торможение тележки даёт силу поперёк пути. Силы от перекоса крана оставлены нормам проектирования конструкций.
    en: A braking trolley pushes across the runway. The forces of a skewing crane are left to the structural design codes.
  rules:
    crane.transverse:
      unit: tf
      note:
        ru: Приложена к головке одного рельса, внутрь пролёта или наружу.
        en: It acts at the head of one rail, inwards or outwards.
      cases:
        - when: crane.kind = "overhead" and crane.drive = "electric" and crane.suspension = "flexible"
          then: 0,05 * (crane.capacity + crane.trolley) * gravity
          label: а
        - when: crane.kind = "overhead" and crane.drive = "electric" and crane.suspension = "rigid"
          then: 0,1 * (crane.capacity + crane.trolley) * gravity
          label: б
        - *only_electric
    crane.transverse_wheel:
      unit: tf
      from: snip-1985
    crane.side_force:
      label: примеч.
      delegated:
        ru: Задаётся нормами проектирования конструкций.
        en: Set by the structural design codes.
  examples:
    - given: {crane.capacity: 32, crane.trolley: 8, crane.wheels: 2}
      grid: |
        crane.kind | crane.drive | crane.suspension || crane.transverse | crane.transverse_wheel | crane.side_force
                   |             | flexible         || 19,6133          | 9,80665                | needs_input
                   |             | rigid            || 39,2266          | 19,6133                |
        underhung  |             | flexible         || not_covered      |                        |
                   | manual      | rigid            || not_covered      |                        |

4.4:
  about:
    ru: Коэффициент перегрузки крановых нагрузок зависит от грузоподъёмности. Удара о тупиковый упор в этой редакции нет.
    en: The overload factor of cranes depends on their capacity. This edition has no impact on the end stop.
  lacks: [crane.buffer, crane.buffer_design]
  rules:
    crane.gamma_f:
      title: {ru: Коэффициент перегрузки, en: Overload factor}
      symbol: n
      cases:
        - when: crane.kind = "overhead" and situation.factored and crane.capacity < 5 t
          then: 1,3
          label: а
        - when: crane.kind = "overhead" and situation.factored and crane.capacity >= 5 t
          then: 1,2
          label: б
        - when: crane.kind = "overhead" and not situation.factored
          then: 1
          note: {ru: По решению пользователя., en: By the user's decision.}
        - &only_overhead
          when: crane.kind = "underhung"
          then: not_covered
          reason:
            ru: Раздел относится только к мостовым кранам.
            en: The section is about overhead cranes only.
      warnings:
        - when: situation.stage = "construction"
          code: same_at_any_stage
          text:
            ru: На время возведения глава снижает только ветер (п. 6.4); остальные нагрузки взяты как при эксплуатации.
            en: During construction the chapter lowers only wind (6.4); other loads are taken as in service.
    crane.vertical_design:
      formula: crane.wheel_load * crane.gamma_f * crane.dynamic
    crane.longitudinal_design:
      formula: crane.longitudinal * crane.gamma_f
    crane.transverse_design:
      unit: tf
      formula: crane.transverse * crane.gamma_f
    crane.transverse_wheel_design:
      unit: tf
      formula: crane.transverse_wheel * crane.gamma_f
    crane.side_force_design:
      formula: crane.side_force * crane.gamma_f
  examples:
    - grid: |
        crane.kind | crane.capacity || crane.gamma_f
                   | 4,99           || 1,3
                   | 5              || 1,2
        underhung  | 5              || not_covered
    - given: {crane.capacity: 5, crane.wheel_load: 100, situation.limit_state: deformation}
      expect: {crane.gamma_f: not_covered, crane.vertical_design: not_covered}
    - given: {crane.capacity: 5, situation.stage: construction}
      expect: {crane.gamma_f: 1.2}
      warns: [same_at_any_stage]
    - given:
        {crane.suspension: flexible, crane.capacity: 32, crane.trolley: 8, crane.wheel_load: 300,
         crane.wheels: 2, crane.braked_wheels: 1, crane.side_force: 20}
      expect:
        crane.vertical_design: 396
        crane.longitudinal_design: 36
        crane.transverse_design: 23.536
        crane.transverse_wheel_design: 11.768
        crane.side_force_design: 24
        crane.buffer: not_covered

4.5:
  about:
    ru: Подкрановую балку загружают фактическими кранами, обычно не более чем двумя, без снижения.
    en: A runway girder is loaded by the cranes that are there, as a rule two at most, with no reduction.
  inputs:
    crane.coupled:
      title: {ru: К двум сцепленным кранам может подойти третий, en: A third crane can join two coupled ones}
      type: yes/no
      default: no
  rules:
    crane.runway_count:
      cases:
        - when: crane.alone
          then: 1
        - when: not crane.alone and not crane.coupled
          then: 2
        - when: not crane.alone and crane.coupled
          then: 3
          label: примеч.
    crane.psi:
      not_covered:
        ru: Своего коэффициента сочетаний у кранов в этой редакции нет. Их снижают только в сочетаниях по пп. 1.7 и 1.8.
        en: Cranes have no combination factor of their own in this edition. Only the combinations of 1.7 and 1.8 lower them.
  examples:
    - given: {crane.duty: 7K, crane.count: 2}
      grid: |
        crane.alone | crane.coupled || crane.runway_count | crane.psi
        yes         |               || 1                  |
                    |               || 2                  | not_covered
                    | yes           || 3                  |

4.6:
  about:
    ru: Колонны и рамы загружают, как правило, не более чем четырьмя кранами в створе; при нескольких ярусах — по заданию.
    en: Columns and frames take, as a rule, at most four cranes in one line; with several tiers, what the brief says.
  rules:
    crane.vertical_count:
      cases:
        - when: crane.kind = "overhead" and crane.member = "girder"
          then: crane.runway_count
          clause: 4.5
        - when: crane.kind = "overhead" and crane.member != "girder" and crane.arrangement = "one_tier"
          then: min(crane.runway_count * crane.bays; 4)
          label: а
        - when: crane.kind = "overhead" and crane.member != "girder" and crane.arrangement = "several_tiers"
          then: delegated
          label: б
          reason:
            ru: Число кранов назначает технологическое задание.
            en: The process brief sets the number of cranes.
        - otherwise: not_covered
          reason:
            ru: Раздел относится только к мостовым кранам.
            en: The section is about overhead cranes only.
      warnings:
        - when: situation.limit_state != "strength"
          code: same_in_any_check
          text:
            ru: Глава даёт одно число кранов для всех видов расчёта.
            en: The chapter gives one number of cranes for every kind of check.
  examples:
    - given: {situation.limit_state: fatigue}
      expect: {crane.vertical_count: 2}
      warns: [same_in_any_check]
    - grid: |
        crane.member  | crane.bays | crane.arrangement | crane.kind || crane.vertical_count
        girder        |            |                   |            || 2
        edge_column   | 1          |                   |            || 2
        middle_column | 3          |                   |            || 4
        frame         |            | several_tiers     |            || needs_input
        frame         |            | mixed             |            || not_covered
        girder        |            |                   | underhung  || not_covered

4.7:
  about:
    ru: Торможение берут не более чем от двух кранов. От одного учитывают обе силы, от двух — по одной с каждого.
    en: At most two cranes brake. A single crane gives both forces, and each of two gives one.
  rules:
    crane.horizontal_count:
      cases:
        - when: crane.kind = "overhead" and not crane.alone
          then: 2
        - when: crane.kind = "overhead" and crane.alone
          then: min(crane.vertical_count; 2)
        - *only_overhead
    crane.both_directions:
      formula: crane.count = 1
  examples:
    - given: {crane.bays: 3}
      grid: |
        crane.alone | crane.member | crane.kind | crane.count || crane.horizontal_count | crane.both_directions
                    |              |            | 2           || 2                      | no
        yes         | girder       |            | 1           || 1                      | yes
        yes         | frame        |            |             || 2                      |
                    |              | underhung  |             || not_covered            |

4.8:
  about:
    ru: Коэффициент динамичности для прочности подкрановых балок и их креплений, если нормы конструкций не дают своего.
    en: The dynamic factor for the strength of runway girders and their fixings, unless their design code gives its own.
  rules:
    crane.dynamic:
      cases:
        - when: >-
            crane.kind = "overhead" and crane.drive = "electric"
            and crane.member = "girder" and situation.limit_state in ("strength"; "accident")
          then: 1,1
        - *only_overhead
        - otherwise: 1
  examples:
    - grid: |
        crane.kind | crane.drive | crane.member | situation.limit_state || crane.dynamic
                   |             |              |                       || 1,1
                   | manual      |              |                       || 1
                   |             | frame        |                       || 1
                   |             |              | deformation           || 1
        underhung  |             |              |                       || not_covered
