6.1:
  about:
    ru: Вес берут из паспорта изделия либо считают по размерам и плотности. Для изменчивого веса приложение даёт две границы.
    en: Weight comes from the product's data, or from dimensions and density. An annex bounds a weight that varies.
  rules:
    layers.load:
      each: layers
      formula: layers.thickness * layers.density * gravity
    dead.normative:
      formula: sum(layers.load)
    dead.upper:
      title: {ru: Верхнее значение изменчивого веса, en: Upper value of a weight that varies}
      symbol: g_sup
      unit: kPa
      delegated: &annex {ru: Национальное приложение или МСП., en: The national annex or a code of practice.}
    dead.lower:
      title: {ru: Нижнее значение изменчивого веса, en: Lower value of a weight that varies}
      symbol: g_inf
      unit: kPa
      delegated: *annex
  examples:
    - given:
        layers: [{thickness: 0.2, density: 2500}, {load: 0.25}]
      expect: {dead.normative: 5.153325}

6.2:
  about:
    ru: Когда вес разгружает, коэффициент надёжности понижают. Обычные коэффициенты проект не приводит.
    en: The load factor is lowered when the weight helps. The draft does not give the usual factors.
  rules:
    layers.gamma_f:
      each: layers
      cases: &gamma_f
        - when: dead.favourable
          then: 0,9
          label: прим.
          note:
            ru: Значение рекомендуемое; нормы на конструкции, приложение или проект могут задать другое.
            en: A recommended value; a code for the structure, the annex or the project may set another.
        - otherwise: delegated
          reason: {ru: Коэффициент оставлен МСН 20-01., en: The factor is left to МСН 20-01.}
    layers.design:
      each: layers
      formula: layers.load * layers.gamma_f
      warnings:
        - when: situation.limit_state != "strength" and layers.gamma_f != 1
          code: limit_state
          text:
            ru: Проект не задаёт γf по видам расчёта. Проверьте, что принятый γf относится к заданному виду, а не к прочности.
            en: The draft sets no γf by limit state. Check that the γf taken is for the state given, not for strength.
    dead.design:
      formula: sum(layers.design)
    partition.gamma_f:
      cases: *gamma_f
  schedule:
    title: {ru: Сбор нагрузок, en: Load take-down}
    columns:
      - {ru: Нагрузка, en: Load}
      - {ru: Нормативная, en: Normative}
      - γf
      - {ru: Расчётная, en: Design}
    rows:
      - {title: layers.title, cells: [layers.load, layers.gamma_f, layers.design]}
      - {title: {ru: Итого постоянная, en: Dead load}, cells: [dead.normative, —, dead.design], total: yes}
      - {title: {ru: Перегородки, en: Partitions}, cells: [partition.normative, partition.gamma_f, partition.design]}
      - {title: {ru: Временная, en: Live load}, cells: [floor.normative, floor.gamma_f, floor.design]}
      - {title: {ru: Всего, en: Total}, cells: [floor.total_normative, —, floor.total_design], total: yes}
  examples:
    - given:
        layers: [{material: structural, load: 5}]
      grid: |
        dead.favourable || dead.design | partition.gamma_f
        yes             || 4,5         | 0,9
        no              || needs_input | needs_input
    - given:
        layers: [{load: 5, gamma_f: 1.1}, {load: 1, gamma_f: 1.3}]
      expect: {dead.design: 6.8}
    - given: {situation.limit_state: deformation, dead.favourable: yes, layers: [{load: 5}]}
      expect: {dead.design: 4.5}
      warns: [limit_state]
