1.1:
  about:
    ru: Глава действует для всех видов зданий и сооружений. Коэффициента по ответственности в ней нет.
    en: The chapter covers all kinds of buildings and structures. It has no importance factor.
  lacks: [responsibility.*]
  inputs:
    situation.overload_applies:
      title: {ru: Вводить перегрузку вне расчёта на прочность, en: Apply overload factors outside strength design}
      type: yes/no
      optional: yes
  rules:
    situation.factored:
      cases:
        - when: situation.limit_state = "strength"
          then: yes
          reading:
            ru: Глава не делит расчёты по предельным состояниям; её коэффициенты перегрузки отнесены к прочности и устойчивости.
            en: The chapter does not tell limit states apart; we take its overload factors to be for strength and stability.
        - when: situation.limit_state != "strength" and given(situation.overload_applies)
          then: situation.overload_applies
          note:
            ru: Это решение пользователя; в главе такого правила нет.
            en: This is the user's decision; the chapter has no such rule.
        - otherwise: not_covered
          reason:
            ru: >-
              Глава не говорит, какие нагрузки брать в таком расчёте. Решите по нормам проектирования конструкции и задайте
              situation.overload_applies: «нет» для нормативных нагрузок, «да» для расчётных.
            en: >-
              The chapter does not say which loads serve for such a check. Decide by the structure's design code and give
              situation.overload_applies: no for normative loads, yes for factored ones.
  examples:
    - grid: |
        situation.limit_state || situation.factored
        strength              || yes
        deformation           || not_covered
        fatigue               || not_covered
        accident              || not_covered
    - given: {situation.limit_state: accident, situation.overload_applies: yes}
      expect: {snow.gamma_f: 1.4}
    - given:
        {situation.limit_state: deformation, situation.overload_applies: no, layers: [{material: metal, load: 1}],
         partition.material: metal, floor.use: office, equipment.kind: liquid, crane.capacity: 20}
      expect:
        {dead.design: 1, partition.gamma_f: 1, floor.gamma_f: 1, point_load.gamma_f: 1, railing.gamma_f: 1,
         equipment.gamma_f: 1, crane.gamma_f: 1, snow.gamma_f: 1, wind.gamma_f: 1}

1.2:
  about:
    ru: Нагрузка бывает постоянной, длительной, кратковременной или особой. Пониженных значений в главе нет.
    en: A load is permanent, long-term, short-term or special. The chapter has no reduced values.
  lacks: [load.has_reduced, floor.reduced, floor.reduced_design]
  rules:
    load.kind:
      cases:
        - {when: 'load.source = "structure"', then: '"permanent"', clause: 1.3, label: а}
        - {when: 'load.source = "soil"', then: '"permanent"', clause: 1.3, label: б}
        - {when: 'load.source = "prestress"', then: '"permanent"', clause: 1.3, label: в}
        - {when: 'load.source = "equipment"', then: '"long"', clause: 1.4, label: а}
        - {when: 'load.source = "storage"', then: '"long"', clause: 1.4, label: б}
        - {when: 'load.source = "partitions"', then: '"long"', clause: 1.4, label: в}
        - {when: 'load.source = "pressure"', then: '"long"', clause: 1.4, label: г}
        - {when: 'load.source = "process_heat"', then: '"long"', clause: 1.4, label: д}
        - {when: 'load.source = "roof_water"', then: '"long"', clause: 1.4, label: е}
        - {when: 'load.source in ("crane"; "lifting")', then: '"short"', clause: 1.5, label: а}
        - {when: 'load.source = "occupancy"', then: '"short"', clause: 1.5, label: б}
        - {when: 'load.source = "maintenance"', then: '"short"', clause: 1.5, label: в}
        - {when: 'load.source = "snow"', then: '"short"', clause: 1.5, label: г}
        - {when: 'load.source = "wind"', then: '"short"', clause: 1.5, label: д}
        - {when: 'load.source = "temperature"', then: '"short"', clause: 1.5, label: е}
        - {when: 'load.source in ("construction"; "equipment_move")', then: '"short"', clause: 1.5, label: ж}
        - {when: 'load.source = "equipment_start"', then: '"short"', clause: 1.5, label: з}
        - {when: 'load.source = "equipment_test"', then: '"short"', clause: 1.5, label: и}
        - {when: 'load.source = "crowd"', then: '"long"', clause: 1.5, label: прим.}
        - {when: 'load.source = "seismic"', then: '"special"', clause: 1.6, label: а}
        - {when: 'load.source = "breakdown"', then: '"special"', clause: 1.6, label: б}
        - {when: 'load.source = "subsidence"', then: '"special"', clause: 1.6, label: в}
        - otherwise: not_covered
          reason:
            ru: Такой нагрузки нет в перечнях пп. 1.3–1.6.
            en: The lists of clauses 1.3 to 1.6 do not name this load.
  examples:
    - grid: |
        load.source || load.kind
        ice         || not_covered
        explosion   || not_covered
    - given: {floor.use: office}
      expect: {floor.reduced: not_covered}

1.3:
  about: {ru: Перечень постоянных нагрузок., en: The list of permanent loads.}
  examples:
    - grid: |
        load.source || load.kind
        structure   || permanent
        soil        || permanent
        prestress   || permanent

1.4:
  about: {ru: Перечень длительных нагрузок., en: The list of long-term loads.}
  examples:
    - grid: |
        load.source  || load.kind
        equipment    || long
        storage      || long
        partitions   || long
        pressure     || long
        process_heat || long
        roof_water   || long

1.5:
  about:
    ru: Перечень кратковременных нагрузок. Частая толпа считается длительной нагрузкой.
    en: The list of short-term loads. A frequent crowd counts as long-term.
  examples:
    - grid: |
        load.source     || load.kind
        crane           || short
        lifting         || short
        occupancy       || short
        maintenance     || short
        snow            || short
        wind            || short
        temperature     || short
        construction    || short
        equipment_move  || short
        equipment_start || short
        equipment_test  || short
        crowd           || long

1.6:
  about: {ru: Перечень особых нагрузок., en: The list of special loads.}
  examples:
    - grid: |
        load.source || load.kind
        seismic     || special
        breakdown   || special
        subsidence  || special
