command_book:
  ru: |
    Записать сайт, на котором редакции можно читать пункт за пунктом.

    \b
    normtrace book -o site
    normtrace book my-annex -o site --lang ru
  en: |
    Write a static site for reading editions clause by clause.

    \b
    normtrace book -o site
    normtrace book my-annex -o site --lang ru
editions:
  ru: Редакции или их папки; по умолчанию все встроенные. Основа дополнения включается сама.
  en: Editions or their folders; by default all that are shipped. An overlay brings its base.
folder:
  ru: Папка для сайта.
  en: The folder to write the site to.
written:
  ru: 'Страниц: {count}. Откройте в браузере {file}'
  en: 'Pages: {count}. Open {file} in a browser.'
foreign:
  ru: файл «{file}» не записан этой командой или изменён после неё; ничего не записано
  en: '"{file}" was not written by this command, or has been changed since; nothing was written'
foreign_hint:
  ru: Уберите его или укажите другую папку.
  en: Move it away, or name another folder.
not_a_folder:
  ru: «{folder}» — не папка
  en: '"{folder}" is not a folder'
same_id:
  ru: у редакций в папках «{first}» и «{second}» один и тот же id «{name}»
  en: the editions in "{first}" and "{second}" have the same id "{name}"
same_id_hint:
  ru: Измените id в одном из файлов edition.yaml.
  en: Change the id in one edition.yaml.
title:
  ru: Книга правил
  en: Book of rules
transcribed:
  ru: Это не текст нормы. Правила, поставляемые с normtrace, переписаны языковой моделью, и инженер их не проверял. Прежде чем подписать расчёт, сверьте пункт с официальным изданием.
  en: This is not the text of the norm. The rules shipped with normtrace are a language model's transcription, which no engineer has checked. Compare each clause with the official text before signing a design.
coverage:
  ru: Редакции и их полнота
  en: Editions and their coverage
edition:
  ru: Редакция
  en: Edition
clauses:
  ru: Пункты
  en: Clauses
total:
  ru: Всего пунктов
  en: Clauses
status:
  ru: Состояние
  en: Status
legend:
  ru: «Частично» — часть пункта не читается или не закодирована; «указание» — вычислять нечего; «отсылка» — значение оставлено другому документу; «не читается» — утрачено в нашей копии.
  en: '"Partial": some of the clause is unreadable or not encoded. "Guidance": there is nothing to compute. "Delegated": the value is left to another document. "Unreadable": it is lost from our copy.'
names:
  ru: Указатель величин
  en: Index of names
without_rule:
  ru: Величины без правила
  en: Names with no rule
changes:
  ru: Что изменено в основном документе
  en: What it changes in its base
inherits:
  ru: 'Всё остальное берётся из основного документа:'
  en: All else is inherited from
overlays:
  ru: 'Дополнения:'
  en: 'Overlays:'
base_clause:
  ru: Пункт основного документа
  en: Clause of the base
change:
  ru: Изменение
  en: Change
changed_in:
  ru: Пункт дополнения
  en: Clause of the overlay
rule_replaced:
  ru: 'новое правило:'
  en: 'a new rule:'
search:
  ru: Поиск
  en: Search
search_hint:
  ru: Пункт, имя или слова
  en: Clause, name or words
all_editions:
  ru: Все редакции
  en: All editions
found:
  ru: 'Найдено:'
  en: 'Found:'
nothing_found:
  ru: Ничего не найдено.
  en: Nothing was found.
more:
  ru: Показать ещё
  en: Show more
needs_script:
  ru: Для поиска нужен JavaScript.
  en: Search needs JavaScript.
input:
  ru: Задаётся пользователем
  en: An input
optional:
  ru: Задаётся при необходимости
  en: An optional input
accepts:
  ru: 'Принимает: {values}'
  en: 'Accepts: {values}'
replaces:
  ru: 'Взамен:'
  en: Replaces
replaced_by:
  ru: 'Заменено в дополнении:'
  en: 'Replaced in an overlay:'
cancels:
  ru: 'Отменяет:'
  en: Cancels
cancelled_by:
  ru: 'Отменён в дополнении:'
  en: 'Cancelled in an overlay:'
borrowed:
  ru: 'Правило заимствовано:'
  en: The rule is taken from
whole_rule:
  ru: 'Всё правило:'
  en: The whole rule is in
warning:
  ru: Предупреждение
  en: Warning
absent_not_covered:
  ru: Нормой не установлено.
  en: Not covered by the norm.
absent_not_encoded:
  ru: Есть в норме, но не закодировано.
  en: In the norm, but not encoded.
absent_unreadable:
  ru: Не читается в нашей копии; значение задаёт пользователь.
  en: Unreadable in our copy; the user gives the value.
absent_delegated:
  ru: Оставлено другому документу; значение задаёт пользователь.
  en: Left to another document; the user gives the value.
linear:
  ru: 'Линейная интерполяция по:'
  en: Linear interpolation over
cell_empty:
  ru: «—» — значение не установлено.
  en: A dash means that the norm gives no value.
cell_unreadable:
  ru: «?» — не читается в нашей копии.
  en: '"?" is unreadable in our copy.'
table_reason:
  ru: 'Если значения нет: {reason}'
  en: 'Where there is no value: {reason}'
elsewhere:
  ru: 'В других редакциях:'
  en: 'In other editions:'
cited_by:
  ru: 'На пункт опираются:'
  en: 'Also cited by:'
examples:
  ru: Примеры
  en: Examples
examples_are:
  ru: Значения, которых ожидает автор правил; их проверяет команда normtrace check. В таблицах выделены заголовки результатов.
  en: The values that the author of the rules expects; normtrace check tests them. In a table, the headings of results are shaded.
given:
  ru: 'Дано:'
  en: 'Given:'
expected:
  ru: 'Ожидается:'
  en: 'Expected:'
within:
  ru: 'Допуск:'
  en: Within
warns:
  ru: 'Ожидаемые предупреждения: {codes}'
  en: 'Expected warnings: {codes}'
expects_ok:
  ru: вычисляется
  en: has a value
expects_needs_input:
  ru: не хватает данных
  en: needs input
expects_not_covered:
  ru: нет значения
  en: no value
