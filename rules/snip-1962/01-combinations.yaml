1.7:
  about:
    ru: В основном сочетании одна кратковременная нагрузка, в дополнительном две и больше, в особом есть одна особая.
    en: A main combination has one short-term load, an additional one has two or more, and a special one has a special load.
  inputs:
    combination.with_snow:
      title: {ru: Вместе с кранами действует снег, en: Snow acts with the cranes}
      type: yes/no
    combination.light_cranes:
      title: {ru: Краны лёгкого или среднего режима, en: The cranes are of light or medium duty}
      type: yes/no
  rules:
    combination.allowed:
      cases:
        - when: combination.type = "basic"
          then: combination.special_count = 0 and combination.short_count <= 1
          label: а
          reading:
            ru: Кратковременной нагрузки может и не быть, если все они разгружают сечение.
            en: There may be no short-term load at all, when each would relieve the section.
        - when: combination.type = "additional"
          then: combination.special_count = 0 and combination.short_count >= 2
          label: б
          reading:
            ru: «Все» кратковременные нагрузки понимаем как все неблагоприятные и совместимые.
            en: We take "all" short-term loads to mean all that are unfavourable and can act together.
        - when: combination.type = "special"
          then: combination.special_count = 1
          label: в
    combination.crane_type:
      title: {ru: Сочетание для кранов и снега, en: Combination for cranes and snow}
      choices:
        basic: {ru: 'основное, как одна нагрузка', en: 'main, as one load'}
        additional: {ru: дополнительное, en: additional}
      cases:
        - when: crane.count <= 2 and not combination.with_snow
          then: '"basic"'
          label: прим. 1
        - when: crane.count <= 2 and combination.with_snow and not (crane.count = 2 and combination.light_cranes)
          then: '"basic"'
          label: прим. 2
        - when: 3 <= crane.count <= 4 or (crane.count = 2 and combination.with_snow and combination.light_cranes)
          then: '"additional"'
          label: прим. 3
        - otherwise: not_covered
          reason:
            ru: Примечания говорят не более чем о четырёх кранах.
            en: The notes speak of four cranes at most.
  examples:
    - grid: |
        combination.type | combination.short_count | combination.special_count || combination.allowed
        basic            | 0                       | 0                         || yes
        basic            | 1                       | 0                         || yes
        basic            | 2                       | 0                         || no
        basic            | 1                       | 1                         || no
        additional       | 1                       | 0                         || no
        additional       | 2                       | 0                         || yes
        additional       | 2                       | 1                         || no
        special          | 2                       | 0                         || no
        special          | 2                       | 1                         || yes
        special          | 0                       | 2                         || no
    - grid: |
        crane.count | combination.with_snow | combination.light_cranes || combination.crane_type
        1           | yes                   | yes                      || basic
        2           | no                    | yes                      || basic
        2           | yes                   | no                       || basic
        2           | yes                   | yes                      || additional
        3           | no                    | no                       || additional
        3           | yes                   | no                       || additional
        4           | yes                   | no                       || additional
        5           | no                    | no                       || not_covered

1.8:
  about:
    ru: Кратковременные нагрузки снижают в дополнительных и особых сочетаниях.
    en: Short-term loads are lowered in additional and special combinations.
  rules:
    combination.psi:
      cases:
        - when: combination.type = "basic" and combination.load_kind != "special"
          then: 1
          clause: 1.7
          label: а
        - when: combination.type = "additional" and combination.load_kind = "short"
          then: 0,9
        - when: combination.type = "special" and combination.load_kind = "short"
          then: 0,8
          note:
            ru: Сейсмические и иные специальные нормы могут задать другой коэффициент.
            en: Seismic and other special codes may set another factor.
        - when: combination.type != "special" and combination.load_kind = "special"
          then: not_covered
          reason:
            ru: Особая нагрузка входит только в особое сочетание.
            en: A special load enters only a special combination.
        - otherwise: 1
  examples:
    - grid: |
        combination.type | combination.load_kind || combination.psi
        basic            | short                 || 1
        basic            | long                  || 1
        basic            | special               || not_covered
        additional       | permanent             || 1
        additional       | long                  || 1
        additional       | short                 || 0,9
        special          | long                  || 1
        special          | short                 || 0,8
        special          | special               || 1

1.9:
  status: delegated
  about:
    ru: Сочетания с динамическими нагрузками от машин оставлены отдельным нормам.
    en: Combinations with dynamic loads from machines are left to separate codes.
