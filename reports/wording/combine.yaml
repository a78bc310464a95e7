command_combine:
  ru: |
    Найти наихудшие сочетания нагрузок по таблице усилий.

    \b
    Примеры:
      normtrace combine examples/frame/forces.csv --loads examples/frame/loads.yaml -e snip-1985
      normtrace combine examples/frame/forces.csv --loads examples/frame/loads.yaml -e snip-1985 --explain 3
      normtrace combine examples/frame/forces.csv --loads examples/frame/loads.yaml -e snip-1985 -o result.xlsx
  en: |
    Find the worst load combinations of a table of forces.

    \b
    Examples:
      normtrace combine examples/frame/forces.csv --loads examples/frame/loads.yaml -e snip-1985
      normtrace combine examples/frame/forces.csv --loads examples/frame/loads.yaml -e snip-1985 --explain 3
      normtrace combine examples/frame/forces.csv --loads examples/frame/loads.yaml -e snip-1985 -o result.xlsx
help_forces:
  ru: "Таблица усилий: CSV, XLSX или XLS."
  en: "The table of forces: CSV, XLSX or XLS."
help_loads:
  ru: Файл YAML с описанием загружений.
  en: The YAML file that describes the load cases.
help_arguments:
  ru: имя=значение — исходное данное, например combination.ranked=да.
  en: name=value is an input, such as combination.ranked=yes.
help_explain:
  ru: Показать расчёт строки результата с этим номером.
  en: Show the derivation of the result's row with this number.
help_sheet:
  ru: Лист книги; по умолчанию первый непустой.
  en: The workbook's sheet; by default the first that is not empty.
stray_argument:
  ru: "лишний аргумент: {names}. После таблицы усилий задают только имя=значение"
  en: "an argument too many: {names}. Only name=value may follow the table of forces"
not_by_hand:
  ru: "{name} нельзя задать вручную: эта величина своя у каждой нагрузки и сочетания. Свои коэффициенты задают в редакции-надстройке (normtrace new)"
  en: "{name} cannot be given by hand, since it differs by load and combination. Put factors of your own in an overlay (normtrace new)"
no_such_row:
  ru: строки {row} в результате нет; его строки — от 1 до {count}
  en: the result has no row {row}; its rows are 1 to {count}
case_count:
  ru: в loads должно быть от 1 до {limit} загружений
  en: loads must list from 1 to {limit} load cases
only_temporary:
  ru: постоянная нагрузка действует всегда, поэтому {key} к ней неприменим
  en: a permanent load always acts, so {key} does not apply to it
only_permanent:
  ru: "{key} задают только постоянной нагрузке: разгружающую временную просто не учитывают"
  en: "{key} is for permanent loads: a temporary one that relieves is simply left out"
bad_factor:
  ru: ожидается коэффициент без знака, например 1,1, а задано «{value}»
  en: a factor with no sign, such as 1.1, is expected, not "{value}"
zero_factor:
  ru: factor должен быть больше нуля
  en: factor must be above zero
relieving_above:
  ru: relieving больше, чем factor; не перепутаны ли они?
  en: relieving is above factor; are they swapped?
unknown_host:
  ru: загружения «{case}» в этом файле нет
  en: this file has no load case "{case}"
permanent_host:
  ru: загружение {case} привязано к постоянному {host}, которое действует всегда; уберите with
  en: case {case} is tied to the permanent case {host}, which always acts; leave out with
special_companion:
  ru: особое загружение {case} не может быть частью неособой нагрузки {host}
  en: the special case {case} cannot be part of load {host}, which is not special
excluded_host:
  ru: загружение {case} действует вместе с {host}, но общая группа это запрещает
  en: case {case} acts with {host}, but the group that they share forbids it
unmarked_host:
  ru: загружение {case} — одна нагрузка с {host}, поэтому дайте {host} ту же метку counts_as
  en: case {case} is one load with {host}, so give {host} the same counts_as
ring:
  ru: "with замкнут в кольцо: {cases}. Загружения, которые действуют только вместе, сложите в одно"
  en: "with runs in a ring: {cases}. Add cases that act only together into one"
entangled:
  ru: слишком много перекрёстных связей group, with и counts_as; упростите их около этого загружения
  en: too many ties of group, with and counts_as cross each other; simplify them around this case
lone_label:
  ru: У загружения {case} значение {key} не совпадает ни с одним другим и ни на что не влияет. Нет ли опечатки?
  en: No other case shares the {key} of case {case}, so it does nothing. Is it misspelt?
no_header:
  ru: в «{file}» не найдена шапка со столбцами элемента и загружения
  en: '"{file}" has no header with columns for the element and the load case'
header_hint:
  ru: "Пример шапки: Элемент; Сечение; Загружение; N (кН); My (кН·м)"
  en: "A header such as: element, section, case, N (kN), My (kN*m)"
repeated_column:
  ru: столбец «{name}» встречается дважды
  en: the column "{name}" stands twice
no_heading:
  ru: у этого столбца нет заголовка; возможно, десятичная запятая разбила число на две ячейки
  en: this column has no heading; a decimal comma may have split a number in two
no_rows:
  ru: в «{file}» под шапкой нет строк
  en: '"{file}" has no rows below its header'
no_forces:
  ru: в таблице нет ни одного столбца усилий
  en: the table has no column of forces
no_element:
  ru: не указан элемент
  en: the element is missing
no_case:
  ru: не указано загружение
  en: the load case is missing
empty_force:
  ru: "{name}: ячейка пуста; если усилия нет, впишите 0"
  en: "{name}: the cell is empty; write 0 if there is no force"
doubtful_force:
  ru: "{name}: неясно, отделяет ли запятая в «{value}» дробную часть или тысячи; уберите разделители тысяч или поставьте точку"
  en: '{name}: the comma in "{value}" may part decimals or thousands; remove the thousands separators or use a point'
more_alike:
  ru: "Таких ошибок ещё: {count}."
  en: And {count} more like this.
not_in_loads:
  ru: загружение «{case}» не описано в «{file}»
  en: load case "{case}" is not described in "{file}"
not_in_table:
  ru: загружения «{case}» нет в таблице «{file}»
  en: load case "{case}" is not in the table "{file}"
repeated_row:
  ru: "{where}: загружение {case} уже было в строке {row}"
  en: "{where}: load case {case} already stands in row {row}"
missing_row:
  ru: "{where}: нет строки загружения {case}; если усилий от него нет, впишите нули"
  en: "{where}: the row of load case {case} is missing; write zeros if it gives no forces"
columns_skipped:
  ru: "Эти столбцы не считаются усилиями: {names}."
  en: "These columns are not taken as forces: {names}."
sheets_skipped:
  ru: "Не прочитаны другие листы книги: {names}. Лист выбирают через --sheet."
  en: "The workbook's other sheets are not read: {names}. Choose one with --sheet."
unused:
  ru: "{name} задано, но на сочетания по этой редакции не влияет."
  en: "{name} is given, but has no bearing on this edition's combinations."
needs:
  ru: Задайте {name}.
  en: Give {name}.
negative_psi:
  ru: правила дают отрицательный коэффициент сочетаний.
  en: the rules give a negative combination factor.
none_allowed:
  ru: из этих нагрузок не составить ни одного такого сочетания.
  en: no such combination can be made of these loads.
no_basic:
  ru: Основные сочетания не найдены
  en: No basic combinations
no_special:
  ru: Особые сочетания не найдены
  en: No special combinations
heading:
  ru: Расчётные сочетания усилий
  en: Load combinations
counts:
  ru: "Сечений: {sections}; загружений: {cases}; строк результата: {rows}."
  en: "Sections: {sections}; load cases: {cases}; rows of results: {rows}."
cases:
  ru: Загружения
  en: Load cases
acting:
  ru: Состав сочетания
  en: What acts
idle:
  ru: "Не входят: {cases}."
  en: "Left out: {cases}."
sum:
  ru: Усилие от сочетания
  en: The combined force
at_element:
  ru: элемент {element}
  en: element {element}
at_section:
  ru: элемент {element}, сечение {section}
  en: element {element}, section {section}
all_basic:
  ru: "{where}: основные сочетания"
  en: "{where}: basic combinations"
all_special:
  ru: "{where}: особые сочетания"
  en: "{where}: special combinations"
one_basic:
  ru: "{where}: основное сочетание"
  en: "{where}: basic combination"
one_special:
  ru: "{where}: особое сочетание"
  en: "{where}: special combination"
accompanying:
  ru: при этом {forces}
  en: with {forces}
cut_short:
  ru: Показаны первые {count} сечений. Все запишет -o result.xlsx или -o result.csv.
  en: The first {count} sections are shown. -o result.xlsx or -o result.csv writes them all.
explain_hint:
  ru: "Расчёт любой строки: --explain НОМЕР."
  en: "For the derivation of a row: --explain NUMBER."
kind_permanent:
  ru: постоянная
  en: permanent
kind_long:
  ru: длительная
  en: long-term
kind_short:
  ru: кратковременная
  en: short-term
kind_special:
  ru: особая
  en: special
rank:
  ru: "{rank}-я по влиянию"
  en: rank {rank}
one_with:
  ru: одна нагрузка с {cases}
  en: one load with {cases}
reversed:
  ru: с обратным знаком
  en: reversed
relieves:
  ru: разгружает
  en: relieving
column_case:
  ru: Загружение
  en: Case
column_title:
  ru: Название
  en: Title
column_kind:
  ru: Нагрузка
  en: Kind
column_gamma:
  ru: γf
  en: γf
column_share:
  ru: Вклад
  en: Share
key_row:
  ru: №
  en: row
key_element:
  ru: Элемент
  en: element
key_section:
  ru: Сечение
  en: section
key_combination:
  ru: Сочетание
  en: combination
key_force:
  ru: Усилие
  en: force
key_extreme:
  ru: Экстремум
  en: extreme
key_value:
  ru: Значение
  en: value
key_cites:
  ru: Пункты норм
  en: cites
key_basic:
  ru: основное
  en: basic
key_special:
  ru: особое
  en: special
second_hand:
  ru: "{cites} (коэффициенты взяты не из текста нормы)"
  en: "{cites} (the factors are second-hand)"
