command_diff:
  ru: |
    Показать, какие правила изменились по смыслу и на что это влияет.

    \b
    Примеры:
      normtrace diff snip-1985 krasnodar-2003
      normtrace diff snip-1962 snip-1985 snow -o снег.html
  en: |
    Show which rules changed in meaning, and what each change reaches.

    \b
    Examples:
      normtrace diff snip-1985 krasnodar-2003
      normtrace diff snip-1962 snip-1985 snow -o snow.html
help_before:
  ru: 'Прежняя редакция: её id или папка.'
  en: 'The earlier edition: its id, or a folder.'
help_after:
  ru: Новая редакция.
  en: The later edition.
help_topics:
  ru: Только эти имена или темы, например snow.
  en: These names or topics alone, such as snow.
help_brief:
  ru: Только перечень правил, без формул.
  en: List the rules without their formulas.
help_same:
  ru: Перечислить и неизменные правила с их пунктами.
  en: List the unchanged rules too, with their clauses.
kind:
  ru: Изменения в правилах
  en: Changes in the rules
summary:
  ru: Итог
  en: Summary
counts:
  ru: 'Правил изменено: {changed}, добавлено: {added}, исключено: {removed}, без изменений: {same}.'
  en: 'Rules changed: {changed}, added: {added}, removed: {removed}, the same: {same}.'
doubted:
  ru: 'Совпадают ли эти правила, установить не удалось, и они отнесены к изменённым: {names}.'
  en: 'Whether these are the same could not be decided, so they count as changed: {names}.'
unproved:
  ru: 'Не установлено: равенство не доказано, но и расхождение не найдено. Сверьте формулы сами.'
  en: 'Undecided: no proof that they are equal, and no values at which they differ. Check them by eye.'
unread:
  ru: 'Не установлено: совпадает всё, кроме того, что в обеих редакциях не прочитано или не внесено.'
  en: 'Undecided: they agree, but for what is unreadable or not encoded in both editions.'
rules_changed:
  ru: Изменённые правила
  en: Changed rules
rules_added:
  ru: Добавленные правила
  en: Added rules
rules_removed:
  ru: Исключённые правила
  en: Removed rules
rules_same:
  ru: Правила без изменений
  en: Unchanged rules
table:
  ru: по таблице
  en: by table
linear_table:
  ru: по таблице с интерполяцией
  en: by table, interpolated
table_of:
  ru: Таблица в {edition}
  en: The table in {edition}
cell:
  ru: Ячейка
  en: Cell
example:
  ru: Например, при
  en: For example, at
reaches:
  ru: 'Влияет на: {names}'
  en: 'Reaches: {names}'
inputs:
  ru: Исходные данные
  en: Inputs
aspect_type:
  ru: тип
  en: type
aspect_default:
  ru: по умолчанию
  en: default
aspect_range:
  ru: пределы
  en: range
aspect_choices:
  ru: варианты
  en: choices
aspect_added:
  ru: добавлено
  en: added
aspect_removed:
  ru: исключено
  en: removed
optional:
  ru: необязательное
  en: optional
type_number:
  ru: число
  en: number
type_integer:
  ru: целое
  en: integer
type_truth:
  ru: да/нет
  en: yes/no
type_choice:
  ru: выбор
  en: choice
type_text:
  ru: текст
  en: text
type_list:
  ru: список
  en: list
