needs:
  ru: "не хватает данных: {names}"
  en: "needs input: {names}"
lengths_differ:
  ru: массивы разной длины ({sizes})
  en: the arrays differ in length ({sizes})
list_column:
  ru: "«{name}» не может быть столбцом: задайте список {records} один раз для всех строк, а в столбце — поле одной записи, как {records}[1].поле"
  en: "\"{name}\" cannot be a column: give the list {records} once for all rows, and in a column a field of one record, as {records}[1].field"
no_header:
  ru: в «{file}» не найдена строка заголовков с исходными данными
  en: no row of "{file}" names an input
header_hint:
  ru: Назовите столбцы именами исходных данных ({names}, …) или их полными названиями; их показывает normtrace show.
  en: Head the columns with the names of inputs ({names}, …) or their full titles; normtrace show lists them.
no_rows:
  ru: под заголовками нет ни одной строки
  en: there are no rows below the header
ambiguous_title:
  ru: "заголовок «{heading}» подходит к нескольким величинам; замените его именем: {names}"
  en: "the heading \"{heading}\" fits several names; write one of them instead: {names}"
misspelt:
  ru: столбец «{heading}» похож на исходное данное, но такого имени или названия нет
  en: the column "{heading}" looks like an input, but no input has this name or title
parted_unit:
  ru: неясно, что такое «{unit}» — единица для {name} или отдельный столбец
  en: it is unclear whether "{unit}" is the unit of {name} or a column of its own
join_or_keep:
  ru: Если это единица, напишите «{name} ({unit})»; если столбец, переименуйте его.
  en: If it is the unit, write "{name} ({unit})"; if it is a column, rename it.
rename_or_keep:
  ru: Возможно, это {names}. Переименуйте столбец или, если он справочный, добавьте --keep "{heading}".
  en: It may be {names}. Rename the column or, if it is only for reference, add --keep "{heading}".
doubtful:
  ru: Столбец «{heading}» в расчёте не участвует. Если это исходное данное ({names}), назовите его так.
  en: The column "{heading}" was not used. If it is an input ({names}), head it so.
overlong:
  ru: в строке больше ячеек, чем в заголовке; возможно, десятичная запятая совпала с разделителем
  en: the row has more cells than the header; a decimal comma may have been taken for a separator
no_such_row:
  ru: в строке {row} файла «{file}» нет данных
  en: row {row} of "{file}" holds no case
rows_are:
  ru: Строки нумеруются как в Excel, вместе с заголовком; данные стоят в строках с {first} по {last}.
  en: Rows are numbered as in a spreadsheet, header included; the cases are in rows {first} to {last}.
row_title:
  ru: "{file}, строка {row}"
  en: "{file}, row {row}"
same_id:
  ru: у двух разных редакций один и тот же id; измените его в одной из них
  en: two different editions have the same id; change it in one of them
one_report:
  ru: отчёт по строке составляется для одной редакции; оставьте один ключ -e
  en: the report of a row is for one edition; give a single -e
counts:
  ru: "{document}: рассчитано строк — {ok} из {count}"
  en: "{document}: {ok} of {count} rows calculated"
one_row:
  ru: строка {row}
  en: row {row}
many_rows:
  ru: строка {row} и другие (всего {count})
  en: row {row} and others ({count} in all)
more:
  ru: и ещё {count}; см. таблицу
  en: and {count} more; see the table
bad_cells:
  ru: ошибка в данных, см. столбец status
  en: a cell cannot be used; see the status column
inputs:
  ru: "Из таблицы: {names}"
  en: "From the table: {names}"
unused:
  ru: "Задано, но не понадобилось: {names}"
  en: "Given but not needed: {names}"
assumed:
  ru: "Принято по умолчанию: {names}"
  en: "Assumed: {names}"
own_columns:
  ru: "Столбцы, не участвующие в расчёте: {names}"
  en: "Columns that are not inputs: {names}"
other_sheets:
  ru: "Не прочитаны листы: {names}. Лист выбирается ключом --sheet."
  en: "Sheets not read: {names}. Choose one with --sheet."
replaced:
  ru: Столбцы с результатами прежнего расчёта заменены новыми.
  en: The columns of an earlier run have been replaced.
column_wins:
  ru: "Задано и в таблице, и вне её: {names}. Значение вне таблицы взято только для пустых ячеек."
  en: "Given both in the table and outside it: {names}. The value from outside fills only the empty cells."
by_hand:
  ru: "Взято из таблицы, а не вычислено по нормам: {names}."
  en: "Taken from the table, not worked out by the rules: {names}."
map_region:
  ru: >-
    Район {name} один для всех редакций, но карты у них разные: тот же номер может означать другую местность.
    Добавьте отдельный столбец, например {edition}:{name}.
  en: >-
    One {name} serves all the editions, but their maps differ: the same number may mean another place.
    Add a column of its own, such as {edition}:{name}.
argument_table:
  ru: Таблица CSV, XLSX или XLS, по задаче в строке.
  en: A CSV, XLSX or XLS table with one case in each row.
option_explain:
  ru: Показать расчёт одной строки; номер — как в Excel.
  en: Show the derivation of one row, numbered as in a spreadsheet.
option_sheet:
  ru: Лист книги; по умолчанию первый непустой.
  en: The workbook's sheet; by default the first with data.
option_keep:
  ru: Считать столбец справочным, даже если он похож на исходное данное.
  en: Only carry this column over, though it looks like an input.
option_digits:
  ru: Число значащих цифр; по умолчанию 12 в таблице и 4 в расчёте строки.
  en: Significant digits; by default 12 in the table and 4 in a derivation.
command_batch:
  ru: |
    Рассчитать каждую строку таблицы.

    Столбцы называются как исходные данные: «wind.z, м» или «Уклон покрытия, %». Пустая ячейка — значение не задано.
    ARGS действуют для всех строк. Несколько -e дают столбцы рядом.

    \b
    Примеры:
      normtrace batch examples/roofs.csv snow.design -e snip-1985 -o снег.xlsx
      normtrace batch examples/roofs.csv snow.design -e snip-1985 --explain 4
  en: |
    Calculate every row of a table.

    Columns are named as inputs: "wind.z, m" or "Slope of the roof (%)". An empty cell is not given.
    ARGS hold for all rows. Several -e give columns side by side.

    \b
    Examples:
      normtrace batch examples/roofs.csv snow.design -e snip-1985 -o snow.xlsx
      normtrace batch examples/roofs.csv snow.design -e snip-1985 --explain 4
