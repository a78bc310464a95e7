figure:
  ru: Рисунок {number} — {caption}
  en: Figure {number}. {caption}
fold:
  ru: Свернуть все
  en: Fold all
unfold:
  ru: Развернуть все
  en: Unfold all
signer:
  ru: фамилия, инициалы
  en: name
signature:
  ru: подпись
  en: signature
signed_on:
  ru: дата
  en: date
sheet:
  ru: Лист
  en: Page
of:
  ru: из
  en: of
is_a_folder:
  ru: "не удалось записать «{file}»: это папка"
  en: "cannot write \"{file}\": it is a folder"
no_such_folder:
  ru: "не удалось записать «{file}»: нет папки «{folder}»"
  en: "cannot write \"{file}\": there is no folder \"{folder}\""
calculation:
  ru: Отчёт о расчёте
  en: Calculation report
untitled:
  ru: Расчёт по {document}
  en: Calculation to {document}
project_name:
  ru: Проект
  en: Project
project_object:
  ru: Объект
  en: Structure
project_code:
  ru: Шифр
  en: Project code
project_stage:
  ru: Стадия
  en: Stage
project_organisation:
  ru: Организация
  en: Organisation
project_date:
  ru: Дата
  en: Date
project_made_by:
  ru: Выполнил
  en: Made by
project_checked_by:
  ru: Проверил
  en: Checked by
edition:
  ru: Нормы
  en: Norm
base:
  ru: Основной документ
  en: Base norm
standing_in_force:
  ru: действует
  en: in force
standing_superseded:
  ru: документ заменён
  en: superseded
standing_draft:
  ru: проект документа
  en: a draft
standing_illustration:
  ru: учебный пример
  en: an illustration
plots:
  ru: Эпюры и графики
  en: Diagrams
clauses:
  ru: Использованные пункты норм
  en: Clauses cited
versions:
  ru: Версии
  en: Versions
program:
  ru: Программа
  en: Program
fingerprint:
  ru: Отпечаток правил {edition}
  en: Fingerprint of the rules of {edition}
footer:
  ru: "{document} · normtrace {version} · правила {fingerprint}"
  en: "{document} · normtrace {version} · rules {fingerprint}"
precision:
  ru: "Числа округляются только при печати. Значащих цифр в напечатанных результатах: {digits}; в подстановках их столько, чтобы строка сходилась на калькуляторе."
  en: Numbers are rounded only in print. Results are printed to {digits} significant digits, and substituted numbers to as many as it takes to redo the line on a calculator.
column_quantity:
  ru: Величина
  en: Quantity
column_symbol:
  ru: Обозн.
  en: Symbol
column_value:
  ru: Значение
  en: Value
column_source:
  ru: Основание
  en: Source
column_step:
  ru: Шаг
  en: Step
column_steps:
  ru: Шаги
  en: Steps
column_typed:
  ru: Задано
  en: As typed
column_taken:
  ru: Принято
  en: Taken as
column_accepts:
  ru: Единица и допустимые значения
  en: Unit and possible values
column_clause:
  ru: Пункт
  en: Clause
column_about:
  ru: О чём он (наш пересказ)
  en: Subject, in our words
step:
  ru: шаг
  en: step
from_table:
  ru: По таблице, где
  en: From the table, where
taken:
  ru: "Принято:"
  en: "Taken:"
excerpt:
  ru: Значения
  en: Values of
other_keys:
  ru: прочие
  en: other
flag_reading:
  ru: наше прочтение
  en: our reading
flag_restored:
  ru: не из текста нормы
  en: second-hand
flag_open:
  ru: не хватает данных
  en: needs input
flag_gap:
  ru: нет значения
  en: no value
rests_restored:
  ru: есть данные не из текста нормы
  en: rests on second-hand values
rests_by_hand:
  ru: есть заданные вручную
  en: rests on values given by hand
all_by_hand:
  ru: "Заданы вручную вместо правил нормы:"
  en: "Given by hand in place of the norm's rules:"
all_readings:
  ru: "Шаги, где текст нормы неоднозначен и принято наше прочтение:"
  en: "Steps where the norm's text is ambiguous and our reading is taken:"
on_some_branches:
  ru: "(только в некоторых случаях)"
  en: "(in some cases only)"
form_unit:
  ru: Единица результата — {unit}.
  en: The result is in {unit}.
form_rests:
  ru: "Каждая величина подставляется в своих единицах, указанных ниже. Основание:"
  en: "Each quantity is put in as a number of its own unit, as listed below. Sources:"
plot_by_hand:
  ru: "На всём графике постоянны величины, заданные вручную: {names}."
  en: "Values given by hand stay the same all along the plot: {names}."
column_limit:
  ru: Граница и что за ней
  en: The limit, and what lies past it
written:
  ru: "Записано: {files}"
  en: "Written: {files}"
is_an_input:
  ru: "не удалось записать «{file}»: это файл исходных данных"
  en: "cannot write \"{file}\": it is one of the input files"
bad_digits:
  ru: число значащих цифр должно быть целым, от 1 до {most}
  en: the number of significant digits must be whole, from 1 to {most}
rules_source:
  ru: Источник правил
  en: Source of the rules
transcribed:
  ru: Правила из поставки переписаны с норм языковой моделью, и инженер их не проверял. Прежде чем подписать расчёт, сверьте его пункты с официальным изданием.
  en: The shipped rules were transcribed from the norms by a language model, and no engineer has checked them. Before you sign a calculation, check its clauses against the official text.
