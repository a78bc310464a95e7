1.4:
  about:
    ru: Проект применяют вместе с МСН 20-01. Своих правил сочетаний в нём нет.
    en: The draft is used together with МСН 20-01. It has no rules of its own for combinations.
  rules:
    combination.allowed:
      delegated: {ru: Состав сочетаний оставлен МСН 20-01., en: The make-up of combinations is left to МСН 20-01.}
    combination.psi:
      delegated: {ru: Коэффициенты сочетаний оставлены МСН 20-01., en: Combination factors are left to МСН 20-01.}
  examples:
    - given: {combination.type: basic, combination.load_kind: short, combination.short_count: 2}
      expect: {combination.allowed: needs_input, combination.psi: needs_input}
