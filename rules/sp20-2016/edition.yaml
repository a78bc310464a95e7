format: 1
id: sp20-2016
document: СП 20.13330.2016
title: {ru: Нагрузки и воздействия, en: Loads and actions}
standing: in_force
restored:
  ru: >-
    Расчёт опирается на вторичные источники: открытые программы и выдержки, а не текст свода правил. Значения могут
    отставать от его изменений, часть номеров пунктов не подтверждена. Сверьте каждый шаг с официальным текстом.
  en: >-
    This calculation rests on secondary sources: public programs and excerpts, not the text of the code. Values may
    lag behind its amendments, and some clause numbers are unconfirmed. Check every step against the official text.
partial:
  ru: Закодированы только снег, ветер и сочетания, и те не полностью.
  en: Only snow, wind and combinations are encoded, and those in part.
