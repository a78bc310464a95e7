1.1:
  about:
    ru: Нормы задают наименьшие нормативные нагрузки для расчёта по предельным состояниям.
    en: The code sets the least normative loads for limit state design.

1.2:
  about:
    ru: Добровольные требования могут добавить своды правил и нормы на отдельные сооружения.
    en: Codes of practice and codes for particular structures may add voluntary requirements.

1.3:
  about:
    ru: Для особо ответственных сооружений нужны дополнительные требования. Коэффициента γn в проекте нет.
    en: Structures of high importance need further requirements. The draft has no factor γn.
  lacks: [responsibility.*]

1.5:
  about:
    ru: Значений особых нагрузок и нагрузок при пожаре в проекте нет.
    en: The draft gives no values for special loads or for loads in fire.

2.1:
  about:
    ru: Единственная ссылка ведёт на МСН 20-01-2013 о надёжности; этого документа у нас нет.
    en: The only reference is to МСН 20-01-2013 on reliability, which we lack.

3.1:
  about: {ru: Термин «временные нагрузки»., en: Defines live loads.}

3.2:
  about: {ru: Термин для коэффициента формы μ., en: Defines the snow shape coefficient μ.}

3.3:
  about: {ru: Термин «коэффициент сноса»., en: Defines the exposure coefficient.}

3.4:
  about: {ru: Термин «неравномерная снеговая нагрузка»., en: Defines the drifted snow load.}

3.5:
  about: {ru: Термин «перепад температур»., en: Defines the temperature difference.}

3.6:
  about: {ru: Термин «пониженное значение нагрузки»., en: Defines the reduced value of a load.}

3.7:
  about: {ru: Термин «равномерная снеговая нагрузка»., en: Defines the undrifted snow load.}

3.8:
  about: {ru: Термин «средняя температура»., en: Defines the mean temperature.}

3.9:
  about: {ru: Термин «температурные воздействия»., en: Defines thermal actions.}

3.10:
  about: {ru: Термин «термический коэффициент»., en: Defines the thermal coefficient.}

4.1:
  about: {ru: Нагрузки заданы нормативными значениями., en: Loads are stated as normative values.}

4.2:
  about:
    ru: Пониженные значения нужны для длительных расчётов и выносливости, и есть они не у всех нагрузок.
    en: Reduced values serve long-term and fatigue checks, and only some loads have them.
  rules:
    load.has_reduced:
      cases:
        - when: load.source = "vehicles"
          then: yes
          clause: 7.6.4
        - otherwise: load.source in ("occupancy"; "crowd"; "crane"; "snow"; "temperature")
  examples:
    - grid: |
        load.source || load.has_reduced
        occupancy   || yes
        crowd       || yes
        crane       || yes
        snow        || yes
        temperature || yes
        vehicles    || yes
        wind        || no

4.3:
  about:
    ru: Климатические нагрузки разрешено назначать по наблюдениям на месте.
    en: Climatic loads may be set from records for the site.

5.1:
  about:
    ru: По длительности нагрузка бывает постоянной, длительной, кратковременной или особой.
    en: By duration, a load is permanent, long-term, short-term or special.
  rules:
    load.kind:
      cases:
        - {when: 'load.source = "structure"', then: '"permanent"', clause: 5.2, label: а}
        - {when: 'load.source = "soil"', then: '"permanent"', clause: 5.2, label: б}
        - {when: 'load.source = "hydrostatic"', then: '"permanent"', clause: 5.2, label: в}
        - {when: 'load.source = "ballast"', then: '"permanent"', clause: 5.2, label: г}
        - {when: 'load.source = "prestress"', then: '"permanent"', clause: 5.2}
        - {when: 'load.source in ("partitions"; "grouting")', then: '"long"', clause: 5.3, label: а}
        - {when: 'load.source = "equipment"', then: '"long"', clause: 5.3, label: б}
        - {when: 'load.source = "pressure"', then: '"long"', clause: 5.3, label: в}
        - {when: 'load.source = "storage"', then: '"long"', clause: 5.3, label: г}
        - {when: 'load.source = "process_heat"', then: '"long"', clause: 5.3, label: д}
        - {when: 'load.source = "roof_water"', then: '"long"', clause: 5.3, label: е}
        - {when: 'load.source = "dust"', then: '"long"', clause: 5.3, label: ж}
        - when: load.source in ("occupancy"; "crowd"; "crane"; "vehicles"; "snow"; "temperature") and load.reduced
          then: '"long"'
          clause: 5.3
          label: з
        - {when: 'load.source = "settlement"', then: '"long"', clause: 5.3, label: и}
        - {when: 'load.source = "shrinkage"', then: '"long"', clause: 5.3, label: к}
        - when: load.source in ("equipment_start"; "equipment_test"; "equipment_move")
          then: '"short"'
          clause: 5.4
          label: а
        - {when: 'load.source = "maintenance"', then: '"short"', clause: 5.4, label: б}
        - {when: 'load.source in ("occupancy"; "crowd") and not load.reduced', then: '"short"', clause: 5.4, label: в}
        - {when: 'load.source = "lifting"', then: '"short"', clause: 5.4, label: г}
        - {when: 'load.source = "crane" and not load.reduced', then: '"short"', clause: 5.4, label: г}
        - {when: 'load.source = "vehicles" and not load.reduced', then: '"short"', clause: 5.4, label: д}
        - {when: 'load.source in ("snow"; "temperature") and not load.reduced', then: '"short"', clause: 5.4, label: е}
        - {when: 'load.source in ("wind"; "ice")', then: '"short"', clause: 5.4, label: е}
        - {when: 'load.source = "seismic"', then: '"special"', clause: 5.5, label: а}
        - {when: 'load.source = "explosion"', then: '"special"', clause: 5.5, label: б}
        - {when: 'load.source = "breakdown"', then: '"special"', clause: 5.5, label: в}
        - {when: 'load.source = "subsidence"', then: '"special"', clause: 5.5, label: г}
        - {when: 'load.source = "fire"', then: '"special"', clause: 5.5, label: д}
        - {when: 'load.source = "collision"', then: '"special"', clause: 5.5, label: е}
        - {when: 'load.source = "other_accident"', then: '"special"', clause: 5.5, label: ж}
        - {when: 'load.source = "construction"', then: '"short"', clause: 13.1}

5.2:
  about: {ru: Перечень постоянных нагрузок., en: The list of permanent loads.}
  examples:
    - grid: |
        load.source || load.kind
        structure   || permanent
        soil        || permanent
        hydrostatic || permanent
        ballast     || permanent
        prestress   || permanent

5.3:
  about: {ru: Перечень длительных нагрузок., en: The list of long-term loads.}
  examples:
    - grid: |
        load.source  | load.reduced || load.kind
        partitions   |              || long
        grouting     |              || long
        equipment    |              || long
        pressure     |              || long
        storage      |              || long
        process_heat |              || long
        roof_water   |              || long
        dust         |              || long
        occupancy    | yes          || long
        crowd        | yes          || long
        crane        | yes          || long
        vehicles     | yes          || long
        snow         | yes          || long
        temperature  | yes          || long
        settlement   |              || long
        shrinkage    |              || long

5.4:
  about: {ru: Перечень кратковременных нагрузок., en: The list of short-term loads.}
  examples:
    - grid: |
        load.source     | load.reduced || load.kind
        equipment_start |              || short
        equipment_test  |              || short
        equipment_move  |              || short
        maintenance     |              || short
        occupancy       | no           || short
        crowd           | no           || short
        lifting         |              || short
        crane           | no           || short
        vehicles        | no           || short
        snow            | no           || short
        temperature     | no           || short
        wind            |              || short
        ice             |              || short

5.5:
  about:
    ru: Перечень особых нагрузок; их значения дают другие нормы или задание.
    en: The list of special loads, whose values come from other codes or the design brief.
  examples:
    - grid: |
        load.source    || load.kind
        seismic        || special
        explosion      || special
        breakdown      || special
        subsidence     || special
        fire           || special
        collision      || special
        other_accident || special

5.6:
  about:
    ru: Временные нагрузки считают статическими; динамику можно учесть коэффициентом из приложения или по п. 7.3.2.
    en: Live loads are treated as static. Dynamics may be allowed for by a factor from the annex or from 7.3.2.
