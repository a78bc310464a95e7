scope:
  cite: {ru: вводная часть, en: preamble}
  about:
    ru: Область применения. Для необычных сооружений возможны особые техусловия, при реконструкции нужны обследования.
    en: Scope. Unusual structures may have special specifications, and reconstruction relies on surveys.

1.1:
  about:
    ru: Нагрузки рассматривают на всех стадиях, от изготовления до эксплуатации.
    en: Loads are considered at every stage, from manufacture to service.

1.2:
  about:
    ru: Норма задаёт нормативные значения. У четырёх видов нагрузок их два, полное и пониженное.
    en: The norm gives normative values. Four kinds of load have two, a full and a reduced one.
  rules:
    load.has_reduced:
      formula: load.source in ("occupancy"; "crowd"; "crane"; "snow"; "temperature")
  examples:
    - grid: |
        load.source || load.has_reduced
        occupancy   || yes
        crowd       || yes
        crane       || yes
        snow        || yes
        temperature || yes
        wind        || no
        ice         || no

1.3:
  about:
    ru: Коэффициенты γf действуют только в расчёте на прочность. При возведении климатические нагрузки меньше на 20 %.
    en: Load factors act only in strength checks. During construction, climatic loads are 20 % lower.
  rules:
    situation.factored:
      cases:
        - when: situation.limit_state = "strength"
          then: yes
          label: а
        - when: situation.limit_state = "fatigue"
          then: no
          label: б
        - when: situation.limit_state = "deformation"
          then: no
          label: в
          note:
            ru: Нормы на конструкции или основания могут задать γf, отличный от единицы.
            en: A code for the structure or its foundation may set a γf other than one.
        - when: situation.limit_state = "accident"
          then: no
    situation.stage_factor:
      cases:
        - when: situation.stage = "construction"
          then: 0,8
        - otherwise: 1
  examples:
    - grid: |
        situation.limit_state | situation.stage || situation.factored | situation.stage_factor
        strength              | service         || yes                | 1
        strength              | construction    || yes                | 0,8
        fatigue               |                 || no                 | 1
        deformation           |                 || no                 |
        accident              |                 || no                 |

1.4:
  about:
    ru: По длительности нагрузка бывает постоянной, длительной, кратковременной или особой.
    en: By duration, a load is permanent, long-term, short-term or special.
  rules:
    load.kind:
      cases:
        - {when: 'load.source = "construction"', then: '"short"', clause: 1.5}
        - {when: 'load.source = "structure"', then: '"permanent"', clause: 1.6, label: а}
        - {when: 'load.source = "soil"', then: '"permanent"', clause: 1.6, label: б}
        - {when: 'load.source = "prestress"', then: '"permanent"', clause: 1.6}
        - {when: 'load.source in ("partitions"; "grouting")', then: '"long"', clause: 1.7, label: а}
        - {when: 'load.source = "equipment"', then: '"long"', clause: 1.7, label: б}
        - {when: 'load.source = "pressure"', then: '"long"', clause: 1.7, label: в}
        - {when: 'load.source = "storage"', then: '"long"', clause: 1.7, label: г}
        - {when: 'load.source = "process_heat"', then: '"long"', clause: 1.7, label: д}
        - {when: 'load.source = "roof_water"', then: '"long"', clause: 1.7, label: е}
        - {when: 'load.source = "dust"', then: '"long"', clause: 1.7, label: ж}
        - {when: 'load.source in ("occupancy"; "crowd") and load.reduced', then: '"long"', clause: 1.7, label: з}
        - {when: 'load.source = "crane" and load.reduced', then: '"long"', clause: 1.7, label: и}
        - {when: 'load.source = "snow" and load.reduced', then: '"long"', clause: 1.7, label: к}
        - {when: 'load.source = "temperature" and load.reduced', then: '"long"', clause: 1.7, label: л}
        - {when: 'load.source = "settlement"', then: '"long"', clause: 1.7, label: м}
        - {when: 'load.source = "shrinkage"', then: '"long"', clause: 1.7, label: н}
        - when: load.source in ("equipment_start"; "equipment_test"; "equipment_move")
          then: '"short"'
          clause: 1.8
          label: а
        - {when: 'load.source = "maintenance"', then: '"short"', clause: 1.8, label: б}
        - {when: 'load.source in ("occupancy"; "crowd") and not load.reduced', then: '"short"', clause: 1.8, label: в}
        - {when: 'load.source = "lifting"', then: '"short"', clause: 1.8, label: г}
        - {when: 'load.source = "crane" and not load.reduced', then: '"short"', clause: 1.8, label: г}
        - {when: 'load.source = "snow" and not load.reduced', then: '"short"', clause: 1.8, label: д}
        - {when: 'load.source = "temperature" and not load.reduced', then: '"short"', clause: 1.8, label: е}
        - {when: 'load.source = "wind"', then: '"short"', clause: 1.8, label: ж}
        - {when: 'load.source = "ice"', then: '"short"', clause: 1.8, label: з}
        - {when: 'load.source = "seismic"', then: '"special"', clause: 1.9, label: а}
        - {when: 'load.source = "explosion"', then: '"special"', clause: 1.9, label: б}
        - {when: 'load.source = "breakdown"', then: '"special"', clause: 1.9, label: в}
        - {when: 'load.source = "subsidence"', then: '"special"', clause: 1.9, label: г}
        - {when: 'load.source = "collision"', then: '"special"', clause: 1.11}
        - otherwise: not_covered
          reason:
            ru: Такой нагрузки нет в перечнях пп. 1.5–1.9.
            en: The lists of clauses 1.5 to 1.9 do not name this load.
  examples:
    - grid: |
        load.source || load.kind
        collision   || special
        hydrostatic || not_covered
        fire        || not_covered

1.5:
  about:
    ru: Нагрузки до начала эксплуатации считаются кратковременными.
    en: Loads that arise before service count as short-term.
  examples:
    - grid: |
        load.source  || load.kind
        construction || short

1.6:
  about: {ru: Перечень постоянных нагрузок., en: The list of permanent loads.}
  examples:
    - grid: |
        load.source || load.kind
        structure   || permanent
        soil        || permanent
        prestress   || permanent

1.7:
  about:
    ru: Перечень длительных нагрузок и пониженные значения для кранов, снега и температуры.
    en: The list of long-term loads, and the reduced values for cranes, snow and temperature.
  rules:
    crane.reduced_factor:
      title: {ru: Длительная доля крановой нагрузки, en: Long-term share of the crane load}
      symbol: k_l
      label: и
      table:
        rows: crane.duty
        grid: |
          duty       | k
          1K; 2K; 3K | —
          4K; 5K; 6K | 0,5
          7K         | 0,6
          8K         | 0,7
        reason:
          ru: Для групп 1К–3К пониженное значение не задано.
          en: No reduced value is given for groups 1K to 3K.
    crane.reduced:
      label: и
      formula: crane.reduced_factor * crane.wheel_load
      note: {ru: Берётся один кран в каждом пролёте., en: One crane is taken in each bay.}
    snow.reduced_factor:
      title: {ru: Длительная доля снеговой нагрузки, en: Long-term share of the snow load}
      symbol: k_l
      label: к
      table:
        rows: site.snow_region
        grid: |
          region    | k
          III       | 0,3
          IV        | 0,5
          V; VI     | 0,6
          otherwise | —
        reason:
          ru: Доля задана только для районов III–VI.
          en: The share is given only for regions III to VI.
    snow.reduced:
      label: к
      cases:
        - when: site.snow_region in ("I"; "II")
          then: 0
          reading:
            ru: Для районов I и II коэффициент не назван; считаем, что длительной части у снега там нет.
            en: No factor is named for regions I and II; we take it that snow has no long-term part there.
        - otherwise: snow.reduced_factor * snow.normative
    thermal.warm_reduced:
      label: л
      formula: >-
        thermal.warm(thermal.theta_1 = 0 °C; thermal.theta_2 = 0 °C; thermal.theta_4 = 0 °C;
        thermal.july_deviation = 0 °C; thermal.mountain = no)
      note: &monthly
        ru: Воздух берётся со средней месячной температурой, в том числе в горных районах.
        en: The air is taken at its monthly mean, in mountain areas too.
    thermal.cold_reduced:
      label: л
      formula: >-
        thermal.cold(thermal.theta_1 = 0 °C; thermal.theta_2 = 0 °C; site.january_deviation = 0 °C;
        thermal.mountain = no)
      note: *monthly
    thermal.gradient_warm_reduced:
      title: {ru: Пониженный перепад по сечению в тёплое время года, en: Reduced difference across the section in the warm season}
      symbol: ϑ_wr
      unit: °C
      label: л
      formula: >-
        thermal.gradient_warm(thermal.theta_3 = 0 °C; thermal.theta_5 = 0 °C; thermal.july_deviation = 0 °C;
        thermal.mountain = no)
      note: *monthly
    thermal.gradient_cold_reduced:
      title: {ru: Пониженный перепад по сечению в холодное время года, en: Reduced difference across the section in the cold season}
      symbol: ϑ_cr
      unit: °C
      label: л
      formula: thermal.gradient_cold(thermal.theta_3 = 0 °C; site.january_deviation = 0 °C; thermal.mountain = no)
      note: *monthly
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
        snow         | yes          || long
        temperature  | yes          || long
        settlement   |              || long
        shrinkage    |              || long
    - given: {crane.wheel_load: 300}
      grid: |
        crane.duty || crane.reduced
        1K         || not_covered
        3K         || not_covered
        4K         || 150
        6K         || 150
        7K         || 180
        8K         || 210
    - given: {snow.normative: 2}
      grid: |
        site.snow_region || snow.reduced
        I                || 0
        II               || 0
        III              || 0,6
        IV               || 1
        V                || 1,2
        VI               || 1,2
        mountain         || not_covered
    - given: {site.snow_region: IV, roof.slope: 10, roof.weight: 1.2}
      expect: {snow.reduced: 0.75}
    - given:
        site.january: -15
        site.july: 20
        site.january_deviation: 20
        thermal.sunlit: yes
        thermal.material: metal
        thermal.inside_warm: 22
        thermal.inside_cold: 18
      grid: |
        thermal.building || thermal.warm_reduced | thermal.cold_reduced | thermal.gradient_warm_reduced | thermal.gradient_cold_reduced
        unheated         || 28                   | -28                  | 0                             | 0
        heated           || 28                   | -14,8                | 0                             | -26,4
        conditioned      || 28,8                 | -14,8                | -1,6                          | -26,4

1.8:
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
        snow            | no           || short
        temperature     | no           || short
        wind            |              || short
        ice             |              || short

1.9:
  about: {ru: Перечень особых нагрузок., en: The list of special loads.}
  examples:
    - grid: |
        load.source || load.kind
        seismic     || special
        explosion   || special
        breakdown   || special
        subsidence  || special
