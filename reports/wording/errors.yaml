error:
  ru: ошибка
  en: error
warning:
  ru: предупреждение
  en: warning
note:
  ru: замечание
  en: note
in_clause:
  ru: п. {clause}
  en: clause {clause}
did_you_mean:
  ru: "Возможно, имелось в виду: {names}"
  en: "Did you mean: {names}"
did_you_mean_of:
  ru: "Возможно, имелось в виду: {names}. Допустимы: {all}"
  en: "Did you mean: {names}. Expected one of: {all}"
one_of:
  ru: "Допустимы: {names}"
  en: "Expected one of: {names}"
no_such_file:
  ru: файл «{file}» не найден
  en: there is no file "{file}"
not_a_file:
  ru: «{file}» не является файлом
  en: "\"{file}\" is not a file"
cannot_read:
  ru: "не удалось прочитать «{file}»: {cause}"
  en: "cannot read \"{file}\": {cause}"
cannot_write:
  ru: "не удалось записать «{file}»: {cause}. Если файл открыт в другой программе, закройте его"
  en: "cannot write \"{file}\": {cause}. If it is open in another program, close it"
file_too_large:
  ru: файл «{file}» больше {limit} МБ
  en: "\"{file}\" is larger than {limit} MB"
encoding:
  ru: кодировка файла «{file}» не распознана; сохраните его в UTF-8 (читаются также UTF-16 и Windows-1251)
  en: the encoding of "{file}" is not recognised; save it as UTF-8 (UTF-16 and Windows-1251 are read too)
outside_served:
  ru: редакция «{name}» лежит вне папок, с которыми запущен сервер
  en: the edition "{name}" lies outside the folders that the server was started with
outside_folder:
  ru: файл «{file}» лежит вне папки редакции
  en: "\"{file}\" lies outside the edition's folder"
control_character:
  ru: в тексте управляющий символ U+{code}; возможно, это не текстовый файл
  en: the text holds the control character U+{code}; this may not be a text file
yaml:
  ru: файл не читается как YAML ({cause})
  en: the file is not valid YAML ({cause})
yaml_tab:
  ru: Отступы делаются пробелами, а не табуляцией.
  en: Indent with spaces, not tabs.
yaml_colon:
  ru: После ключа нужны двоеточие и пробел.
  en: A key needs a colon and a space after it.
yaml_unclosed:
  ru: Проверьте, закрыты ли скобки и кавычки.
  en: Check that brackets and quotes are closed.
yaml_indent:
  ru: "Проверьте отступы. Текст с «: » или начинающийся с >, \", * возьмите в одинарные кавычки."
  en: "Check the indentation. Put text that holds \": \" or starts with >, \" or * in single quotes."
second_document:
  ru: в файле второй документ YAML; оставьте один
  en: the file holds a second YAML document; keep one
unknown_anchor:
  ru: якорь «{name}» выше не определён
  en: the anchor "{name}" is not defined above
too_deep:
  ru: вложенность больше {limit}
  en: nested deeper than {limit}
too_many_nodes:
  ru: с раскрытыми ссылками в файле больше {limit} узлов
  en: with its aliases expanded the file has more than {limit} nodes
split_comma:
  ru: внутри [...] и {{...}} запятая делит число надвое
  en: inside [...] and {{...}} a comma splits this number in two
split_comma_hint:
  ru: Пишите 1.5 или '1,5'; между разными значениями ставьте после запятой пробел.
  en: Write 1.5 or '1,5'; between separate values put a space after the comma.
quote_commas:
  ru: Внутри {{...}} текст с запятой возьмите в кавычки.
  en: Inside {{...}}, quote text that holds a comma.
repeated_key:
  ru: ключ «{key}» повторяется
  en: the key "{key}" is repeated
unknown_key:
  ru: неизвестный ключ «{key}»
  en: unknown key "{key}"
missing_key:
  ru: не хватает ключа «{key}»
  en: the key "{key}" is missing
exactly_one:
  ru: "нужен ровно один из ключей: {keys}"
  en: "exactly one of these keys is needed: {keys}"
unknown_value:
  ru: недопустимое значение «{value}»
  en: "\"{value}\" is not allowed here"
expected_text:
  ru: здесь ожидается одно значение или текст
  en: a single value or text is expected here
expected_mapping:
  ru: "здесь ожидаются пары «ключ: значение»"
  en: "\"key: value\" pairs are expected here"
expected_truth:
  ru: здесь ожидается yes или no
  en: yes or no is expected here
number_too_long:
  ru: в числе больше {limit} цифр
  en: the number has more than {limit} digits
expression_too_long:
  ru: выражение длиннее {limit} знаков
  en: the expression is longer than {limit} characters
unclosed_bracket:
  ru: в выражении не закрыта скобка
  en: a bracket of the expression is not closed
expression_cut_short:
  ru: выражение обрывается; ожидается число или имя
  en: the expression stops short; a number or a name is expected
expected_value:
  ru: ожидается число, имя или скобка, а стоит «{found}»
  en: a number, a name or a bracket is expected, not "{found}"
expected_operator:
  ru: ожидается знак действия или конец выражения, а стоит «{found}»
  en: an operator or the end of the expression is expected, not "{found}"
use_semicolon:
  ru: "Аргументы разделяются точкой с запятой: min(a; b)."
  en: "Arguments are parted by a semicolon: min(a; b)."
use_caret:
  ru: "Степень пишется так: a^2."
  en: A power is written a^2.
unknown_function:
  ru: неизвестная функция «{name}»
  en: unknown function "{name}"
expected_binding:
  ru: в скобках после «{name}» ожидается «имя = значение», каждое имя один раз
  en: after "{name}" the brackets take "name = value", each name once
expected_name:
  ru: "{name}(…) принимает одно имя"
  en: "{name}(…) takes one name"
argument_count:
  ru: число аргументов {name} должно быть {count}
  en: "{name} takes {count} argument(s)"
nothing_to_gather:
  ru: "{name}(…) с одним аргументом собирает записи списка, а полей списка здесь нет"
  en: "{name}(…) with one argument gathers a list's records, but no field of a list is read here"
needs_record:
  ru: "«{name}» относится к списку: читайте его поля в правиле с each или внутри sum, min, max, count"
  en: "\"{name}\" belongs to a list: read its fields in a rule with each, or inside sum, min, max or count"
bad_each:
  ru: each должен называть список, а имя правила «{name}» начинаться с его имени
  en: each must name a list, and the rule's name "{name}" must start with the list's
nested_list:
  ru: поле списка не может быть списком
  en: a field of a list cannot be a list
not_a_table:
  ru: listed(…) принимает правило-таблицу, а «{name}» не таблица
  en: listed(…) takes a rule that is a table, and "{name}" is not
unknown_unit:
  ru: неизвестная единица «{unit}»
  en: unknown unit "{unit}"
pure_number:
  ru: безразмерное число
  en: a pure number
kind_number:
  ru: число
  en: a number
kind_truth:
  ru: да/нет
  en: yes/no
kind_choice:
  ru: выбор из списка
  en: a choice
kind_text:
  ru: текст
  en: text
kind_list:
  ru: список записей
  en: a list of records
mismatch:
  ru: "«{text}»: ожидается {expected}, а получается {found}"
  en: "\"{text}\": expected {expected}, found {found}"
wrong_dimension:
  ru: ожидается {expected}, а стоит {found}
  en: expected {expected}, found {found}
add_unit:
  ru: Допишите к числу единицу ({unit}).
  en: Give the number its unit ({unit}).
check_units:
  ru: Проверьте формулу и ключ unit. В эмпирической формуле x[m] означает число метров.
  en: Check the formula and the rule's unit. In an empirical formula, x[m] is the bare number of metres.
state_unit:
  ru: "Если у {name} есть размерность, допишите в правило «unit: {unit}» или другую такую единицу."
  en: "If {name} has a dimension, add \"unit: {unit}\", or another such unit, to its rule."
own_otherwise:
  ru: "Последний случай пишется без when и then: «- otherwise: значение»."
  en: "The last case has no when or then: \"- otherwise: value\"."
use_connectives:
  ru: Условия соединяются словами and, or, not (строчными буквами).
  en: Conditions are joined by and, or, not, in small letters.
no_sign:
  ru: между числом и «{name}» нет знака действия
  en: no operator stands between the number and "{name}"
range_hint:
  ru: "Пределы пишутся так: «range: 0 .. 50» или «range: '> 0'»."
  en: "A range is written \"range: 0 .. 50\" or \"range: '> 0'\"."
choices_as_text:
  ru: здесь нужен список вариантов
  en: a list of choices is expected here
choices_hint:
  ru: "Пишите «choices: [a, b]», а для ответа да или нет — «type: yes/no»."
  en: "Write \"choices: [a, b]\", or \"type: yes/no\" for a yes or no."
default_of_rule:
  ru: у «{name}» есть унаследованное правило ({clause}), поэтому default не подействует
  en: '"{name}" has an inherited rule ({clause}), so its default would never be used'
default_of_rule_hint:
  ru: "Напишите правило с «replaces: {clause}» или отмените пункт: «cancels: [{clause}]»."
  en: "Write a rule with \"replaces: {clause}\", or drop the clause with \"cancels: [{clause}]\"."
write_formula:
  ru: "Напишите на следующей строке с отступом: «formula: {text}»."
  en: "On the next line, indented, write \"formula: {text}\"."
folded_grid:
  ru: строки таблицы слились в одну
  en: the lines of the grid have run into one
folded_grid_hint:
  ru: "Пишите «grid: |», а строки таблицы — ниже, с отступом."
  en: "Write \"grid: |\", with the table's lines indented below it."
variable_exponent:
  ru: размерную величину можно возводить только в степень, записанную числом
  en: a quantity with a unit can be raised only to a power written as a number
unknown_name:
  ru: неизвестное имя «{name}»
  en: unknown name "{name}"
mixed_alphabets:
  ru: в имени «{name}» смешаны латинские и русские буквы
  en: the name "{name}" mixes Latin and Cyrillic letters
bad_name:
  ru: "«{name}» не может быть именем: имя состоит из слов через точку и не совпадает со словами языка"
  en: "\"{name}\" cannot be a name: a name is words joined by dots, and no word of the language"
repeated_name:
  ru: имя «{name}» уже определено
  en: "\"{name}\" is defined already"
redeclared:
  ru: «{name}» уже объявлено как {expected}
  en: "\"{name}\" is declared already as {expected}"
no_default:
  ru: у списка и у необязательного входа не бывает default
  en: a list or an optional input has no default
not_numeric:
  ru: «{name}» не число
  en: "\"{name}\" is not a number"
plot_units:
  ru: в y нужны имена одной размерности
  en: y needs names of one dimension
cycle:
  ru: "правила зависят друг от друга по кругу: {loop}"
  en: "rules depend on each other in a circle: {loop}"
cycle_hint:
  ru: Сделайте одно из имён входом или перепишите его формулу.
  en: Make one of the names an input, or rewrite its formula.
not_a_band:
  ru: "«{text}» не число и не интервал; примеры: 10, ≤ 5, 15 .. 39, > 40"
  en: "\"{text}\" is no number or band; examples: 10, ≤ 5, 15 .. 39, > 40"
empty_band:
  ru: "интервал «{text}» пуст: сначала пишется меньшая граница"
  en: "the band \"{text}\" is empty: the lower end comes first"
table_order:
  ru: ключ «{key}» стоит не по порядку
  en: the key "{key}" is out of order
ascend:
  ru: Расположите ключи по возрастанию, без повторов.
  en: Put the keys in ascending order, with no repeats.
ragged_grid:
  ru: "ячеек в строке: {found}, а в заголовке: {expected}"
  en: the line has {found} cells, and the heading {expected}
ragged_hint:
  ru: Ячейки разделяются знаком |; где значения нет, ставьте —.
  en: Cells are parted by |; write — where there is no value.
empty_cell:
  ru: пустая ячейка
  en: the cell is empty
empty_table:
  ru: в таблице нет значений
  en: the table has no values
caption_unit:
  ru: "в заголовке стоит {found}, а числа таблицы читаются иначе: {expected}"
  en: the heading says {found}, but the table's numbers are read as {expected}
caption_unit_hint:
  ru: "Укажите единицу чисел рядом с rows и grid, например «unit: {unit}»."
  en: "State the unit of the numbers beside rows and grid, such as \"unit: {unit}\"."
ragged_csv_hint:
  ru: Разделяйте ячейки точкой с запятой; если разделитель — запятая, пишите 1.5 или "1,5".
  en: Part the cells by semicolons; where commas part them, write 1.5 or "1,5".
unknown_column:
  ru: в таблице нет столбца «{name}», либо вместе с column задан columns
  en: the table has no column "{name}", or columns stands beside column
axis_unit:
  ru: в первой ячейке таблицы нужна единица ключей, например {unit}
  en: the table's first cell must be the unit of its keys, such as {unit}
cannot_interpolate:
  ru: интерполировать можно только числа
  en: only numbers can be interpolated
unknown_edition:
  ru: неизвестная редакция «{name}»
  en: unknown edition "{name}"
editions_are:
  ru: "Укажите папку с edition.yaml или одну из редакций: {names}"
  en: "Give a folder with an edition.yaml, or one of: {names}"
no_header:
  ru: в папке «{folder}» нет файла edition.yaml
  en: the folder "{folder}" has no edition.yaml
unknown_format:
  ru: формат «{found}» неизвестен этой версии, она читает формат {known}
  en: format "{found}" is unknown to this release, which reads format {known}
expected_clause:
  ru: "«{key}» должен стоять внутри пункта: на верхнем уровне файла стоят номера пунктов"
  en: "\"{key}\" belongs inside a clause: the top level of a file holds clause numbers"
repeated_clause:
  ru: пункт {clause} уже записан
  en: clause {clause} is written already
unknown_clause:
  ru: нет пункта «{clause}»
  en: there is no clause "{clause}"
extends_loop:
  ru: "редакции наследуют друг друга по кругу: {loop}"
  en: "editions extend each other in a circle: {loop}"
same_id:
  ru: у редакции и её основы один id «{name}»
  en: an edition and its base have the same id "{name}"
undeclared_replacement:
  ru: «{name}» уже определено ({clause}), а замена не объявлена
  en: "\"{name}\" is inherited ({clause}), and its replacement is not declared"
replaces_other:
  ru: «{name}» унаследовано из другого пункта ({clause})
  en: "\"{name}\" is inherited from another clause ({clause})"
nothing_to_replace:
  ru: "replaces лишний: правило «{name}» не унаследовано"
  en: "there is nothing to replace: no rule \"{name}\" is inherited"
write_replaces:
  ru: "Если замена задумана, напишите в правиле «replaces: {clause}»."
  en: "If you mean to replace it, write \"replaces: {clause}\" in the rule."
nothing_to_borrow:
  ru: в редакции {edition} нет правила «{name}»
  en: the edition {edition} has no rule "{name}"
expected_single_value:
  ru: "{name}: ожидается одно значение, а не {value}"
  en: "{name}: a single value is expected, not {value}"
expected_records:
  ru: "{name}: ожидается список записей с полями: {fields}"
  en: "{name}: a list of records is expected, with the fields: {fields}"
field_outside_list:
  ru: "{name} задаётся в записях списка {records}"
  en: "{name} belongs in the records of the list {records}"
not_yes_or_no:
  ru: "{name}: ожидается «да» или «нет», а задано «{value}»"
  en: "{name}: yes or no is expected, not \"{value}\""
not_a_number:
  ru: "{name}: ожидается число, например 1,2 или 1.2, а задано «{value}»"
  en: "{name}: a number such as 1.2 or 1,2 is expected, not \"{value}\""
not_whole:
  ru: "{name}: ожидается целое число, а задано «{value}»"
  en: "{name}: a whole number is expected, not \"{value}\""
unknown_choice:
  ru: "{name}: недопустимое значение «{value}»"
  en: "{name}: \"{value}\" is not one of its choices"
unknown_unit_of:
  ru: "{name}: неизвестная единица «{unit}» в «{value}»"
  en: "{name}: unknown unit \"{unit}\" in \"{value}\""
expected_unit:
  ru: "Ожидается: {unit}"
  en: "Expected: {unit}"
wrong_unit:
  ru: "{name}: единица в «{value}» не подходит, ожидается {expected}"
  en: "{name}: the unit of \"{value}\" does not fit; expected {expected}"
out_of_range:
  ru: "{name}: значение {value} вне допустимых пределов ({range})"
  en: "{name}: {value} is out of range ({range})"
given_twice:
  ru: "{name} задано дважды"
  en: "{name} is given twice"
expected_inputs:
  ru: "исходные данные задаются парами «имя: значение»"
  en: "inputs are given as \"name: value\" pairs"
nothing_to_find:
  ru: "не сказано, что найти: назовите результаты в команде или в ключе find"
  en: "nothing to find: name the results in the command or under find"
cannot_find:
  ru: «{name}» относится к списку и не может быть результатом; запросите итог по нему
  en: "\"{name}\" belongs to a list and cannot be a result; ask for a total over it"
unlisted:
  ru: "{name}: «{value}» нет в таблицах редакции"
  en: "{name}: \"{value}\" is not in this edition's tables"
no_edition:
  ru: "не указана редакция: задайте -e или ключ edition в файле"
  en: "no edition is chosen: give -e, or edition in the case file"
missing_extra:
  ru: "для этого нужен пакет {package}. Установите дополнение из папки проекта: pip install \".[{extra}]\""
  en: "this needs the package {package}. Install the extra from the project's folder: pip install \".[{extra}]\""
unknown_extension:
  ru: неизвестный формат файла «{file}»
  en: the format of "{file}" is unknown
unknown_subject:
  ru: в редакции нет имени или пункта «{name}»
  en: the edition has no name or clause "{name}"
example_failed:
  ru: "пример не выполняется: {name} ожидалось {expected}, получено {found}"
  en: "the example fails: {name} should be {expected}, and is {found}"
example_no_warning:
  ru: "пример не выполняется: нет предупреждения «{code}»"
  en: "the example fails: there is no \"{code}\" warning"
example_hint:
  ru: Сверьте с нормой и пример, и правило.
  en: Check both the example and the rule against the norm.
empty_example:
  ru: "пример ничего не проверяет: добавьте expect"
  en: "the example expects nothing: add expect"
example_grid:
  ru: в сетке примеров входы отделяются от ожидаемых значений знаком ||
  en: in a grid of examples, || parts the inputs from the expected values
too_large:
  ru: "{name}: число «{value}» слишком велико"
  en: "{name}: \"{value}\" is too large"
split_formula:
  ru: Каждое действие в длинной сумме тоже считается уровнем. Разбейте формулу на несколько правил.
  en: Each operation of a long sum counts as a level too. Split the formula into several rules.
