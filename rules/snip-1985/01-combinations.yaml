1.10:
  about:
    ru: Расчёт ведут на худшие из реально возможных сочетаний, в том числе без части временных нагрузок.
    en: Design uses the worst combinations that can really occur, some temporary loads being absent.

1.11:
  about:
    ru: Сочетания бывают основными и особыми. В особое входит ровно одна особая нагрузка.
    en: Combinations are basic or special. A special one holds exactly one special load.
  rules:
    combination.allowed:
      cases:
        - when: combination.type = "basic"
          then: combination.special_count = 0
          label: а
        - when: combination.type = "special"
          then: combination.special_count = 1
          label: б
        - otherwise: no
    combination.may_omit_short:
      title: {ru: Кратковременные нагрузки можно не учитывать, en: Short-term loads may be left out}
      formula: combination.type = "special" and load.source in ("explosion"; "collision")
  examples:
    - grid: |
        combination.type | combination.special_count || combination.allowed
        basic            | 0                         || yes
        basic            | 1                         || no
        special          | 0                         || no
        special          | 1                         || yes
        special          | 2                         || no
        additional       | 0                         || no
    - grid: |
        combination.type | load.source || combination.may_omit_short
        special          | explosion   || yes
        special          | collision   || yes
        special          | seismic     || no
        basic            | explosion   || no

1.12:
  about:
    ru: Когда временных нагрузок две и больше, их снижают коэффициентами сочетаний.
    en: Two or more temporary loads are lowered by combination factors.
  rules:
    combination.psi:
      cases:
        - when: combination.type != "additional" and combination.load_kind = "permanent"
          then: 1
        - when: >-
            combination.type = "basic" and combination.load_kind in ("long"; "short")
            and combination.long_count + combination.short_count < 2
          then: 1
        - when: >-
            combination.type = "basic" and combination.load_kind = "long"
            and combination.long_count + combination.short_count >= 2
          then: 0,95
          label: ψ1
        - when: >-
            combination.type = "basic" and combination.load_kind = "short"
            and combination.long_count + combination.short_count >= 2
            and not (combination.short_count >= 3 and combination.ranked)
          then: 0,9
          label: ψ2
        - when: >-
            combination.type = "basic" and combination.load_kind = "short"
            and combination.short_count >= 3 and combination.ranked
          then:
            table:
              rows: combination.rank
              grid: |
                rank | ψ2
                1    | 1,0
                2    | 0,8
                ≥ 3  | 0,6
          label: прим.
        - when: combination.type = "special" and combination.load_kind = "long"
          then: 0,95
          label: ψ1
          note: &other_codes
            ru: Особая нагрузка сама временная, так что их не меньше двух. Сейсмические и иные нормы могут задать другое ψ.
            en: The special load is itself temporary, so there are at least two. Seismic and other codes may set another ψ.
        - when: combination.type = "special" and combination.load_kind = "short"
          then: 0,8
          label: ψ2
          note: *other_codes
        - when: combination.type = "special" and combination.load_kind = "special"
          then: 1
        - otherwise: not_covered
          reason:
            ru: Дополнительных сочетаний в норме нет, а особая нагрузка в основное не входит.
            en: The norm has no additional combinations, and a basic one holds no special load.
  examples:
    - given: {combination.type: basic}
      grid: |
        combination.load_kind | combination.long_count | combination.short_count || combination.psi
        permanent             | 1                      | 2                       || 1
        long                  | 1                      | 0                       || 1
        short                 | 0                      | 1                       || 1
        long                  | 2                      | 0                       || 0,95
        long                  | 1                      | 1                       || 0,95
        short                 | 1                      | 1                       || 0,9
        short                 | 0                      | 2                       || 0,9
        short                 | 0                      | 3                       || 0,9
        special               | 0                      | 1                       || not_covered
    - given: {combination.type: basic, combination.load_kind: short, combination.long_count: 1, combination.ranked: yes}
      grid: |
        combination.short_count | combination.rank || combination.psi
        2                       | 1                || 0,9
        3                       | 1                || 1
        3                       | 2                || 0,8
        3                       | 3                || 0,6
        4                       | 4                || 0,6
    - grid: |
        combination.type | combination.load_kind || combination.psi
        special          | permanent             || 1
        special          | long                  || 0,95
        special          | short                 || 0,8
        special          | special               || 1
        additional       | short                 || not_covered

1.13:
  about:
    ru: Что считать одной временной нагрузкой, когда их подсчитывают для п. 1.12.
    en: What counts as one temporary load when they are counted for 1.12.
  inputs:
    combination.origin:
      title: {ru: Происхождение нагрузок, en: Where the loads come from}
      choices:
        one_source: {ru: один род и один источник, en: one kind from one source}
        floors: {ru: 'перекрытия, с ψA и ψn', en: 'floors, with ψA and ψn'}
        cranes: {ru: 'несколько кранов, с ψ по п. 4.17', en: 'several cranes, with ψ of 4.17'}
        ice_with_wind: {ru: гололёд с ветром по п. 7.4, en: ice with wind by 7.4}
        other_joint: {ru: 'иные источники, совместность которых уже учтена в значении', en: other sources whose joint action the value already allows for}
        independent: {ru: независимые источники, en: independent sources}
  rules:
    combination.counts_as_one:
      title: {ru: Считается одной нагрузкой, en: Counts as one load}
      cases:
        - {when: combination.origin = "one_source", then: yes, label: а}
        - {when: combination.origin in ("floors"; "cranes"; "ice_with_wind"; "other_joint"), then: yes, label: б}
        - otherwise: no
  examples:
    - grid: |
        combination.origin || combination.counts_as_one
        one_source         || yes
        floors             || yes
        cranes             || yes
        ice_with_wind      || yes
        other_joint        || yes
        independent        || no
