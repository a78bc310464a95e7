# Two documents printed after the appendices: the rules of 1981 on γn, and the order of 1992 with its classes.

rules1981.1:
  cite: {ru: 'Правила учёта ответственности, п. 1', en: 'Rules on responsibility, item 1'}
  about:
    ru: Правила не касаются объектов, для которых ответственность учтена в их собственных СНиП.
    en: The rules leave out works whose own СНиП deals with responsibility.
  inputs:
    responsibility.own_code:
      title: {ru: Ответственность объекта учитывает его собственный СНиП, en: The works' own СНиП deals with responsibility}
      type: yes/no
      default: no
  examples:
    - given: {responsibility.class: I, responsibility.own_code: yes}
      expect: {responsibility.gamma_n: not_covered}

rules1981.2:
  cite: {ru: 'Правила учёта ответственности, п. 2', en: 'Rules on responsibility, item 2'}
  about:
    ru: Ответственность мерят возможным ущербом и выражают коэффициентом γn.
    en: Responsibility is measured by the possible damage and expressed as the factor γn.

rules1981.3:
  cite: {ru: 'Правила учёта ответственности, п. 3', en: 'Rules on responsibility, item 3'}
  about:
    ru: На γn либо умножают нагрузки и усилия, либо делят сопротивления и пределы. В расчётные нагрузки он здесь не входит.
    en: Either loads and forces are multiplied by γn, or resistances and limits divided. Design loads here do not hold it.

rules1981.4:
  cite: {ru: 'Правила учёта ответственности, п. 4', en: 'Rules on responsibility, item 4'}
  about:
    ru: >-
      Коэффициент γn по классу. Он ниже при монтаже, для недолговечных построек и для второстепенных элементов: ненесущих
      кирпичных стен, самонесущих панелей, перегородок, перемычек, фундаментных балок, окон, переплётов фонарей, ворот,
      вентшахт и коробов, полов по грунту.
    en: >-
      The factor γn by class. It is lower during erection, for short-lived buildings and for secondary members:
      non-bearing brick walls, self-supporting panels, partitions, lintels, ground beams, windows, lantern sashes, gates,
      air shafts and ducts, and floors on the ground.
  inputs:
    responsibility.secondary:
      title: {ru: Второстепенный элемент или сборный при перевозке, en: 'A secondary member, or a precast one in transit'}
      type: yes/no
      default: no
    responsibility.temporary:
      title: {ru: Взять пониженный γn для временного сооружения, en: Take the lower γn of a temporary structure}
      type: yes/no
      default: no
    responsibility.service_life:
      title: {ru: Срок службы, en: Service life}
      symbol: T
      unit: year
      range: '> 0 .. 1000'
  rules:
    responsibility.short_lived:
      title: {ru: Временное сооружение на срок до 5 лет, en: A temporary structure for up to 5 years}
      formula: responsibility.temporary and responsibility.class = "III" and responsibility.service_life <= 5 year
    responsibility.tabulated:
      title: {ru: Коэффициент по классу ответственности, en: Factor for the responsibility class}
      symbol: γ_n0
      table: &classes
        rows: responsibility.class
        grid: |
          class | γn
          I     | 1,0
          II    | 0,95
          III   | 0,9
    responsibility.gamma_n:
      note:
        ru: В расчётные нагрузки не включён. Умножьте на него нагрузки либо разделите сопротивления.
        en: It is not included in design loads. Multiply the loads by it, or divide the resistances.
      cases:
        - when: responsibility.own_code
          then: not_covered
          clause: rules1981.1
          reason:
            ru: Коэффициент берут из СНиП на этот объект.
            en: The factor comes from the СНиП for these works.
        - when: not responsibility.own_code and responsibility.temporary and responsibility.short_lived
          then: 0,8
          label: {ru: сноска 1, en: footnote 1}
          reading:
            ru: Множитель 0,95 относится к значениям таблицы; к значению из сноски мы его не применяем.
            en: The multiplier 0.95 is for the table's values; we do not apply it to the footnote's.
        - when: >-
            not responsibility.own_code and not (responsibility.temporary and responsibility.short_lived)
            and (responsibility.secondary or situation.stage = "construction")
          then: 0,95 * responsibility.tabulated
          label: прим.
        - otherwise: {table: *classes}
  examples:
    - grid: |
        responsibility.class | responsibility.secondary | situation.stage || responsibility.gamma_n
        I                    |                          |                 || 1
        II                   |                          |                 || 0,95
        III                  |                          |                 || 0,9
        I                    | yes                      |                 || 0,95
        II                   |                          | construction    || 0,9025
        III                  | yes                      | construction    || 0,855
    - given: {responsibility.temporary: yes}
      grid: |
        responsibility.class | responsibility.service_life || responsibility.gamma_n
        III                  | 5                           || 0,8
        III                  | 5,01                        || 0,9
        II                   | 5                           || 0,95

order1992.1:
  cite: {ru: 'приказ № 91 от 30.10.1992, п. 1 и приложение', en: 'order 91 of 30 October 1992, item 1 and annex'}
  about:
    ru: Класс по назначению и размеру здания. Чего нет в приказе, то отнесено по таблице Правил.
    en: The class by the building's use and size. What the order omits is classed by the table of the rules.
  rules:
    responsibility.class:
      cases:
        - when: >-
            responsibility.use in ("education"; "maternity"; "culture"; "administration"; "institute"; "station";
            "public_centre"; "factory")
          then: '"I"'
        - when: responsibility.use in ("clinic"; "minor_administration"; "workshop")
          then: '"II"'
        - when: responsibility.use in ("auxiliary"; "temporary")
          then: '"III"'
        - when: responsibility.use = "house"
          then:
            table:
              rows: responsibility.storeys
              grid: |
                storeys  | class
                < 3      | "III"
                3 .. < 9 | "II"
                ≥ 9      | "I"
          reading:
            ru: Дом в 3 этажа подходит под классы II и III; принят высший.
            en: A house of 3 storeys fits classes II and III; the higher is taken.
        - when: responsibility.use = "hospital"
          then:
            table:
              rows: responsibility.capacity
              grid: |
                beds  | class
                < 100 | "II"
                ≥ 100 | "I"
          reading: &on_the_border
            ru: Вместимость ровно на границе подходит под классы I и II; принят высший.
            en: A capacity right on the border fits classes I and II; the higher is taken.
        - when: responsibility.use = "shop"
          then:
            table:
              rows: responsibility.sales_area
              grid: |
                m2            | class
                ≤ 50          | "III"
                > 50 .. < 200 | "II"
                ≥ 200         | "I"
        - when: responsibility.use = "catering"
          then:
            table:
              rows: responsibility.capacity
              grid: |
                seats         | class
                ≤ 20          | "III"
                > 20 .. < 200 | "II"
                ≥ 200         | "I"
        - when: responsibility.use = "services"
          then:
            table:
              rows: responsibility.capacity
              grid: |
                workplaces   | class
                ≤ 5          | "III"
                > 5 .. < 150 | "II"
                ≥ 150        | "I"
        - when: responsibility.use = "hotel"
          then:
            table:
              rows: responsibility.capacity
              grid: |
                beds  | class
                < 250 | "II"
                ≥ 250 | "I"
          reading:
            ru: Гостиницы названы в классе I без вместимости, а в классе II до 250 мест; делим их по 250 местам.
            en: Hotels stand in class I with no size, and in class II up to 250 beds; we part them at 250.
        - when: responsibility.use = "motel"
          then:
            table:
              rows: responsibility.capacity
              grid: |
                beds  | class
                < 250 | "II"
                ≥ 250 | "I"
          reading: *on_the_border
        - when: responsibility.use = "sports"
          then:
            table:
              rows: responsibility.capacity
              grid: |
                spectators     | class
                ≤ 250          | "II"
                > 250 .. < 400 | —
                ≥ 400          | "I"
              reason:
                ru: Сооружения на 251–399 зрителей приказ не относит ни к какому классу.
                en: The order puts venues for 251 to 399 spectators in no class.
        - when: responsibility.use = "dairy_farm"
          then:
            table:
              rows: responsibility.capacity
              grid: |
                cows  | class
                < 400 | "II"
                ≥ 400 | "I"
        - when: responsibility.use = "fattening_farm"
          then:
            table:
              rows: responsibility.capacity
              grid: |
                animals | class
                < 1000  | "II"
                ≥ 1000  | "I"
        - when: responsibility.use = "pig_farm"
          then:
            table:
              rows: responsibility.capacity
              grid: |
                pigs   | class
                < 5000 | "II"
                ≥ 5000 | "I"
        - when: responsibility.use = "poultry_farm"
          then:
            table:
              rows: responsibility.capacity
              grid: |
                birds   | class
                ≤ 10000 | "II"
                > 10000 | "I"
        - when: responsibility.use = "chimney"
          then:
            table:
              rows: building.height
              grid: |
                m     | class
                ≤ 200 | "II"
                > 200 | "I"
          clause: rules1981.4
        - when: responsibility.use = "oil_tank"
          then:
            table:
              rows: responsibility.volume
              grid: |
                m3      | class
                ≤ 10000 | "II"
                > 10000 | "I"
          clause: rules1981.4
        - when: responsibility.use in ("major_works"; "covered_market")
          then: '"I"'
          clause: rules1981.4
        - when: responsibility.use = "other"
          then: '"II"'
          clause: rules1981.4
        - when: responsibility.use = "minor_works"
          then: '"III"'
          clause: rules1981.4
      warnings:
        - when: >-
            (responsibility.use = "house" and responsibility.storeys = 2)
            or (responsibility.use = "hospital" and responsibility.capacity < 100)
            or (responsibility.use = "sports" and 0 < responsibility.capacity <= 250)
          code: earlier_class
          text:
            ru: Класс взят по приказу 1992 года. По таблице Правил 1981 года он на ступень выше, и γn больше.
            en: The class follows the order of 1992. The table of the 1981 rules puts it one higher, with a greater γn.
  examples:
    - grid: |
        responsibility.use   || responsibility.class
        education            || I
        maternity            || I
        culture              || I
        administration       || I
        institute            || I
        station              || I
        public_centre        || I
        factory              || I
        clinic               || II
        minor_administration || II
        workshop             || II
        auxiliary            || III
        temporary            || III
        major_works          || I
        covered_market       || I
        other                || II
        minor_works          || III
    - given: {responsibility.use: house}
      grid: |
        responsibility.storeys || responsibility.class | responsibility.gamma_n
        2                      || III                  | 0,9
        3                      || II                   | 0,95
        8                      || II                   | 0,95
        9                      || I                    | 1
    - grid: |
        responsibility.use | responsibility.capacity || responsibility.class
        hospital           | 99                      || II
        hospital           | 100                     || I
        catering           | 20                      || III
        catering           | 21                      || II
        catering           | 199                     || II
        catering           | 200                     || I
        services           | 5                       || III
        services           | 6                       || II
        services           | 149                     || II
        services           | 150                     || I
        hotel              | 249                     || II
        hotel              | 250                     || I
        motel              | 249                     || II
        motel              | 250                     || I
        sports             | 0                       || II
        sports             | 250                     || II
        sports             | 251                     || not_covered
        sports             | 399                     || not_covered
        sports             | 400                     || I
        dairy_farm         | 399                     || II
        dairy_farm         | 400                     || I
        fattening_farm     | 999                     || II
        fattening_farm     | 1000                    || I
        pig_farm           | 4999                    || II
        pig_farm           | 5000                    || I
        poultry_farm       | 10000                   || II
        poultry_farm       | 10001                   || I
    - given: {responsibility.use: shop}
      grid: |
        responsibility.sales_area || responsibility.class
        50                        || III
        50,1                      || II
        199,9                     || II
        200                       || I
    - grid: |
        responsibility.use | building.height | responsibility.volume || responsibility.class
        chimney            | 200             |                       || II
        chimney            | 200,1           |                       || I
        oil_tank           |                 | 10000                 || II
        oil_tank           |                 | 10001                 || I
    - grid: |
        responsibility.use | responsibility.storeys | responsibility.capacity || responsibility.class
        house              | 2                      |                         || III
        hospital           |                        | 99                      || II
        sports             |                        | 250                     || II
      warns: [earlier_class]

order1992.2:
  cite: {ru: 'приказ № 91 от 30.10.1992, п. 2', en: 'order 91 of 30 October 1992, item 2'}
  about:
    ru: Значения γn остаются теми же, что в Правилах.
    en: The values of γn stay those of the rules.
