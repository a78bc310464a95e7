10.1.7:
  about:
    ru: >-
      Своих коэффициентов в проекте нет: их даёт национальное приложение, а для ответственных и необычных сооружений —
      продувки. Плюс — давление, минус — отсос.
    en: >-
      The draft has no coefficients of its own: the national annex gives them, or wind tunnel tests for important and
      unusual structures. Plus is pressure, minus is suction.
  inputs:
    wind.high_responsibility:
      title: {ru: Повышенный уровень ответственности, en: The structure is of a higher responsibility level}
      type: yes/no
      default: no
    wind.outside_annex:
      title: {ru: Случая нет в национальном приложении, en: The national annex does not cover the case}
      type: yes/no
      default: no
  rules:
    wind.c:
      delegated:
        ru: Национальное приложение; значения допускается уточнять продувками.
        en: The national annex; wind tunnel tests may refine its values.
    wind.tunnel_required:
      title: {ru: 'Коэффициенты, как правило, нужны по продувкам', en: 'As a rule, the coefficients must come from wind tunnel tests'}
      type: yes/no
      formula: wind.high_responsibility or wind.outside_annex
  examples:
    - given: {wind.surface: windward}
      expect: {wind.c: needs_input}
    - grid: |
        wind.high_responsibility | wind.outside_annex || wind.tunnel_required
        no                       | no                 || no
        yes                      | no                 || yes
        no                       | yes                || yes
