6.3:
  about:
    ru: В основном сочетании главную длительную нагрузку берут полностью, остальные снижают.
    en: In a basic combination the leading long-term load is taken whole and the others are lowered.
  rules:
    combination.allowed:
      restored: &programs
        ru: По программам Konstantin8105/load и rumata-ap/OpenCS; номер пункта не подтверждён.
        en: From the programs Konstantin8105/load and rumata-ap/OpenCS; the clause number is unconfirmed.
      cases:
        - when: combination.type = "basic"
          then: combination.special_count = 0
        - when: combination.type = "additional"
          then: no
        - otherwise: not_encoded
          reason: &special
            ru: Для особых сочетаний у нас нет источника.
            en: We have no source for special combinations.
    combination.psi:
      restored: *programs
      cases:
        - when: combination.type = "basic" and combination.load_kind = "permanent"
          then: 1
        - when: combination.type = "basic" and combination.load_kind = "long"
          then:
            table:
              rows: combination.rank
              grid: |
                rank | ψl
                1    | 1,0
                ≥ 2  | 0,95
        - when: combination.type = "basic" and combination.load_kind = "short"
          then:
            table:
              rows: combination.rank
              grid: |
                rank | ψt
                1    | 1,0
                2    | 0,9
                ≥ 3  | 0,7
          clause: 6.4
        - when: combination.type = "special"
          then: not_encoded
          reason: *special
        - otherwise: not_covered
          reason:
            ru: Дополнительных сочетаний в источниках нет, а особая нагрузка в основное не входит.
            en: The sources have no additional combinations, and a basic one holds no special load.
  examples:
    - grid: |
        combination.type | combination.special_count || combination.allowed
        basic            | 0                         || yes
        basic            | 1                         || no
        additional       | 0                         || no
        special          | 1                         || not_covered
    - grid: |
        combination.type | combination.load_kind | combination.rank || combination.psi
        basic            | permanent             |                  || 1
        basic            | long                  | 1                || 1
        basic            | long                  | 2                || 0,95
        basic            | long                  | 3                || 0,95
        basic            | special               |                  || not_covered
        special          | long                  | 1                || not_covered

6.4:
  about:
    ru: Кратковременные нагрузки основного сочетания снижают по степени их влияния.
    en: Short-term loads of a basic combination are lowered by their rank of influence.
  examples:
    - given: {combination.type: basic, combination.load_kind: short}
      grid: |
        combination.rank || combination.psi
        1                || 1
        2                || 0,9
        3                || 0,7
        4                || 0,7
