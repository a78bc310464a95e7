13.1:
  about:
    ru: Нагрузки до начала эксплуатации кратковременные; их значения даёт приложение или свод правил.
    en: Loads that arise before service are short-term. The annex or a code of practice gives their values.
  rules:
    construction.normative:
      title: {ru: Нормативная нагрузка при производстве работ, en: Normative load from construction work}
      symbol: p_c
      unit: kPa
      delegated: {ru: Национальное приложение или МСП., en: The national annex or a code of practice.}
  examples:
    - grid: |
        load.source  || load.kind
        construction || short

13.2:
  about:
    ru: При возведении климатические нагрузки разрешено снизить на 20 %.
    en: During construction, climatic loads may be lowered by 20 %.
  inputs:
    situation.reduce_in_construction:
      title: {ru: Снизить климатические нагрузки при возведении, en: Lower climatic loads during construction}
      type: yes/no
      default: no
  rules:
    situation.stage_factor:
      cases:
        - when: situation.stage = "construction" and situation.reduce_in_construction
          then: 0,8
          note:
            ru: Пункт снижает нормативные значения; здесь множитель введён один раз, в расчётное.
            en: The clause lowers normative values; here the factor enters once, in the design value.
        - otherwise: 1
      warnings:
        - when: situation.stage = "construction" and not situation.reduce_in_construction
          code: permission_unused
          text:
            ru: Пункт 13.2 разрешает снизить эту нагрузку; для этого задайте situation.reduce_in_construction.
            en: Clause 13.2 permits a lower load here; set situation.reduce_in_construction to take it.
        - when: >-
            situation.stage != "construction" and given(situation.reduce_in_construction) and
            situation.reduce_in_construction
          code: permission_refused
          text:
            ru: Снижение разрешено только при возведении, поэтому оно не применено. Проверьте situation.stage.
            en: The reduction is permitted only during construction, so it is not taken. Check situation.stage.
  examples:
    - grid: |
        situation.stage | situation.reduce_in_construction || situation.stage_factor
        construction    | yes                              || 0,8
        construction    | no                               || 1
        service         | yes                              || 1
    - given: {situation.reduce_in_construction: yes}
      expect: {situation.stage_factor: 1}
      warns: [permission_refused]
