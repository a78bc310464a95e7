# What to suggest for a problem that comes with no suggestion of its own: by its message's key, or else by its code.
structure:
  ru: Сверьте ключи и отступы с docs/rule-language.md; рабочий образец создаёт normtrace new.
  en: Compare the keys and their indentation with docs/rule-language.md; normtrace new writes a working sample.
syntax:
  ru: "Выражение пишется так: 1,2 * min(a; b), a <= 5 m, a = \"B\". Знак умножения обязателен."
  en: "Expressions read like 1,2 * min(a; b), a <= 5 m or a = \"B\". A product needs its sign."
unclosed_bracket:
  ru: Закройте скобку или удалите лишнюю.
  en: Close the bracket, or remove it.
bad_name:
  ru: Пишите имя без пробелов и дефисов, например beam.span_limit.
  en: Write the name with no spaces or hyphens, such as beam.span_limit.
not_a_band:
  ru: Границы интервала разделяются двумя точками; единица ключей пишется в первой ячейке таблицы.
  en: Two dots part the ends of a band; the unit of a table's keys goes in its first cell.
control_character:
  ru: Удалите этот символ или сохраните файл как обычный текст.
  en: Delete the character, or save the file as plain text.
second_document:
  ru: Удалите строку «---».
  en: Remove the "---" line.
unknown_anchor:
  ru: Поставьте &имя выше в этом же файле; текст, начинающийся с *, возьмите в кавычки.
  en: Put &name earlier in the same file; quote text that starts with *.
expected_text:
  ru: Напишите значение после двоеточия; текст, начинающийся с [ или {{, возьмите в кавычки.
  en: Write a value after the colon; quote text that starts with [ or {{.
expected_mapping:
  ru: После ключа нужны двоеточие и пробел, а вложенные ключи пишутся с отступом.
  en: A key needs a colon and a space after it, and the keys under it are indented.
missing_key:
  ru: Добавьте этот ключ с тем же отступом, что у соседних.
  en: Add the key, indented like its neighbours.
exactly_one:
  ru: Оставьте один из них; разные варианты записываются отдельными случаями в cases.
  en: Keep one of them; alternatives are separate items under cases.
expected_clause:
  ru: Напишите выше номер пункта, например «1.1:», а эти строки сдвиньте вправо.
  en: Put a clause number such as "1.1:" above, and indent these lines under it.
duplicate:
  ru: Оставьте одно из двух или переименуйте второе.
  en: Keep one of the two, or rename the other.
unknown_name:
  ru: Объявите имя в inputs или напишите для него правило в rules; вариант выбора пишется в кавычках.
  en: Declare the name under inputs or give it a rule under rules; a choice goes in quotes.
mixed_alphabets:
  ru: "Наберите имя заново в одной раскладке: а, с, е, о, р, х выглядят одинаково в обеих."
  en: "Type the name again in one keyboard layout: a, c, e, o, p and x look the same in both."
unknown_unit:
  ru: Единицы пишутся так — m, kPa, kN/m, kgf/m2; все они перечислены в grammar/units.yaml.
  en: Units are written like m, kPa, kN/m or kgf/m2; grammar/units.yaml lists them.
unit_mismatch:
  ru: Проверьте ключ unit здесь и там, где имя объявлено.
  en: Check the unit here and where the name is declared.
type_mismatch:
  ru: Проверьте type или choices у этого имени; в when нужно сравнение, а в формуле — значение.
  en: Check the name's type or choices; when takes a comparison, and a formula a value.
unknown_choice:
  ru: Возьмите одно из значений, объявленных в choices, либо yes или no.
  en: Use one of the values declared under choices, or else yes or no.
unknown_clause:
  ru: Номера пунктов показывает normtrace clauses.
  en: normtrace clauses lists the clause numbers.
unknown_edition:
  ru: Укажите id редакции или путь к её папке относительно этой.
  en: Give an edition's id, or the path of its folder from this one.
cycle:
  ru: Уберите одну из ссылок, чтобы разорвать круг.
  en: Remove one of the links to break the circle.
bad_replacement:
  ru: Уберите replaces либо проверьте имя правила и extends в edition.yaml.
  en: Remove replaces, or check the rule's name and the extends of edition.yaml.
table_order:
  ru: Поменяйте границы местами.
  en: Swap the two ends.
ragged_grid:
  ru: Первая строка — заголовок, первый столбец — ключи rows; нескольким столбцам значений нужен columns.
  en: The first line is the heading and the first column holds the keys of rows; several columns of values need columns.
bad_value:
  ru: Пишите значение так, как ввёл бы пользователь — 1,2 или 1,2 kPa.
  en: Write the value as a user would type it, such as 1.2 or 1.2 kPa.
out_of_range:
  ru: Исправьте значение или его единицу либо расширьте range.
  en: Correct the value or its unit, or widen the range.
empty_example:
  ru: "Например: expect: {{имя: 1.4}}, со значением, посчитанным по тексту нормы."
  en: "For example expect: {{name: 1.4}}, with a value worked out from the norm's text."
format:
  ru: "Напишите «format: 1» или обновите normtrace."
  en: "Write \"format: 1\", or update normtrace."
file:
  ru: Проверьте имя файла; он должен лежать в папке редакции.
  en: Check the file's name; it must lie in the edition's folder.
encoding:
  ru: В Блокноте выберите «Сохранить как» и кодировку UTF-8.
  en: In Notepad, choose Save As and the encoding UTF-8.
limit:
  ru: Разбейте файл или выражение на части и держите все файлы в папке редакции.
  en: Split the file or the expression, and keep every file in the edition's folder.
