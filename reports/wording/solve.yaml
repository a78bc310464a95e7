command_solve:
  ru: |
    Найти значения одного исходного данного, при которых выполняется условие.

    \b
    Примеры:
      normtrace solve "snow.design <= 1,4 кПа" --for roof.slope examples/warehouse.yaml
      normtrace solve "wind.k > 1 и wind.k < 1,5" --for wind.z site.terrain=B -e snip-1985
  en: |
    Find the values of one input for which a condition holds.

    \b
    Examples:
      normtrace solve "snow.design <= 1.4 kPa" --for roof.slope examples/warehouse.yaml
      normtrace solve "1 < wind.k < 1.5" --for wind.z site.terrain=B -e snip-1985
condition:
  ru: Условие на языке правил, в кавычках.
  en: A condition in the rule language, in quotes.
for:
  ru: Исходное данное, значения которого ищутся.
  en: The input whose values are sought.
arguments:
  ru: имя=значение — исходное данное, файл .yaml — задача.
  en: name=value is an input, and a .yaml path is a case file.
stray:
  ru: "«{text}» — не исходное данное и не файл задачи"
  en: "\"{text}\" is neither an input nor a case file"
quote:
  ru: Условие пишется первым, целиком в кавычках.
  en: The condition comes first, all of it in quotes.
not_a_condition:
  ru: "«{text}» — не условие"
  en: "\"{text}\" is not a condition"
compare_it:
  ru: Нужно сравнение с помощью <, <=, =, >= или >.
  en: Compare it with something, by <, <=, =, >= or >.
which_record:
  ru: "{name} есть в каждой записи списка; укажите номер записи: {example}"
  en: "every record of the list has {name}; say which: {example}"
cannot_vary:
  ru: "{name} нельзя перебрать: это не число, не выбор из списка и не да/нет"
  en: "{name} cannot be solved for: it is not a number, a choice or a yes/no"
too_many:
  ru: диапазон {name} распадается более чем на {limit} участков
  en: the range of {name} falls into more than {limit} stretches
narrow:
  ru: "В команде solve начните условие с границ: «a <= {name} <= b and …»."
  en: "For solve, begin the condition with bounds: \"a <= {name} <= b and …\"."
question:
  ru: "Условие: {condition}"
  en: "Condition: {condition}"
holds:
  ru: Выполняется
  en: Holds
fails:
  ru: Не выполняется
  en: Does not hold
not_covered:
  ru: Значение не установлено
  en: No value
needs_input:
  ru: Не хватает данных
  en: Depends on missing inputs
nowhere:
  ru: Условие не выполняется ни при каком допустимом значении.
  en: The condition holds for no value in the input's range.
nowhere_known:
  ru: Там, где данных хватает, условие не выполняется.
  en: Where the inputs are enough to tell, the condition does not hold.
any:
  ru: при любом значении
  en: at any value
whole:
  ru: целые числа
  en: whole numbers
give:
  ru: Нужно задать {names}.
  en: Give {names}.
independent:
  ru: В этой задаче условие не зависит от {name}.
  en: In this case the condition does not depend on {name}.
searched:
  ru: "Точного решения найти не удалось: применён численный поиск с делением отрезка пополам. Очень узкий участок или точку касания он может пропустить."
  en: Algebra could not solve this, so a bracketed numeric search was used. It may miss a very narrow stretch or a point of touching.
set_aside:
  ru: Заданное значение {name} = {value} не учитывается.
  en: The given {name} = {value} is set aside.
clauses:
  ru: Использованные пункты
  en: Clauses used
sought:
  ru: "Искомое: {title}"
  en: "Solved for: {title}"
no_answer:
  ru: Ни при одном значении условие проверить нельзя.
  en: The condition cannot be judged at any value.
unused:
  ru: "Не понадобились: {names}."
  en: "Not used: {names}."
report:
  ru: Область выполнения условия
  en: Where a condition holds
column_values:
  ru: Значения
  en: Values
column_verdict:
  ru: Условие
  en: Condition
column_remark:
  ru: Пояснение
  en: Remark
impossible:
  ru: "Само условие здесь не вычисляется: деление на ноль, недопустимый корень или логарифм либо слишком большое число."
  en: "The condition itself cannot be worked out here: a division by zero, an impossible root or logarithm, or an overflow."
