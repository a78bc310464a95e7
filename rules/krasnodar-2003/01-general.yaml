1:
  about:
    ru: Норма задаёт расчётные снеговые и ветровые нагрузки для Краснодарского края.
    en: The norm sets design snow and wind loads for the Krasnodar territory.

2:
  about:
    ru: Ссылка на СНиП 2.01.07-85* с изменениями; здесь основой служит его первая редакция.
    en: It refers to the amended СНиП 2.01.07-85*; the base here is that norm as first issued.

3.1:
  about:
    ru: >-
      СНиП действует, кроме шести пунктов. Снег и ветер заданы сразу расчётными значениями, поэтому нормативных
      значений и γf у них нет.
    en: >-
      The СНиП applies except for six clauses. Snow and wind are set directly as design values, so they have no
      normative values and no γf.
  cancels: [5.1, 5.2, 5.7, 6.3, 6.4, 6.11]
  status: encoded
  examples:
    - given: {site.snow_region: II, roof.slope: 10}
      expect: {snow.normative: not_covered, snow.gamma_f: not_covered}
    - title: {ru: Перекрытия наследуются целиком, en: Floors are inherited whole}
      given: {floor.use: office}
      expect: {floor.design: 2.4}

3.2:
  about:
    ru: Для первой группы предельных состояний снег и ветер берут полностью, для второй с множителем 0,6.
    en: Snow and wind are taken whole for the first group of limit states, and times 0.6 for the second.
  rules:
    situation.design_factor:
      title: {ru: Множитель по группе предельных состояний, en: Factor for the group of limit states}
      symbol: k_ls
      cases:
        - when: situation.limit_state = "strength"
          then: 1
        - when: situation.limit_state = "deformation"
          then: 0,6
          note:
            ru: Нормы на конструкции могут задать другое значение.
            en: A code for the structure may set another value.
        - otherwise: 1
          reading:
            ru: Состав групп не перечислен; выносливость и аварийный расчёт относим к первой группе.
            en: The groups are not spelt out; we put fatigue and accident checks in the first.
  examples:
    - grid: |
        situation.limit_state || situation.design_factor
        strength              || 1
        deformation           || 0,6
        fatigue               || 1
        accident              || 1
