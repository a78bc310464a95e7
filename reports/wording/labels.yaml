table:
  ru: табл.
  en: table
table_word:
  ru: таблица
  en: table
appendix:
  ru: прил.
  en: app.
appendix_word:
  ru: приложение
  en: appendix
scheme:
  ru: схема
  en: scheme
schemes:
  ru: схемы
  en: schemes
drawing:
  ru: черт.
  en: figure
figure:
  ru: рис.
  en: figure
note:
  ru: примеч.
  en: note
note_short:
  ru: прим.
  en: note
note_word:
  ru: примечание
  en: note
item:
  ru: поз.
  en: item
clause:
  ru: п.
  en: cl.
section:
  ru: разд.
  en: section
variant:
  ru: вариант
  en: variant
map:
  ru: карта
  en: map
formula:
  ru: формула
  en: formula
footnote:
  ru: сноска
  en: footnote
