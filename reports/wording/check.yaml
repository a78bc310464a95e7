command_check:
  ru: |
    Найти ошибки в файлах правил и выполнить их примеры.

    Доказывает, что между случаями и между строками таблиц нет пробелов и пересечений, либо приводит исходные данные, при которых они есть.

    \b
    normtrace check my-code
    normtrace check my-code --watch
    normtrace check snip-1985 --norm-gaps
  en: |
    Find faults in rule files and run their examples.

    Proves that cases and table bands leave no gap and do not overlap, or gives inputs for which they do.

    \b
    normtrace check my-code
    normtrace check my-code --watch
    normtrace check snip-1985 --norm-gaps
editions:
  ru: Редакции или папки; по умолчанию текущая папка, если в ней есть edition.yaml, иначе все встроенные.
  en: Editions or folders; by default the current folder if it has an edition.yaml, else all that are shipped.
norm_gaps:
  ru: Перечислить и пробелы самой нормы (not_covered).
  en: List the norm's own gaps (not_covered) too.
strict:
  ru: Код возврата 1 и при предупреждениях.
  en: Exit with 1 on warnings too.
watch:
  ru: Проверять заново при каждом сохранении файла.
  en: Check again whenever a file is saved.
time_limit:
  ru: Секунд на одно доказательство.
  en: Seconds for each proof.
watching:
  ru: "{time} Ожидание изменений; выход — Ctrl+C."
  en: "{time} Waiting for changes; Ctrl+C stops."
summary:
  ru: "{edition}: ошибок {error}, предупреждений {warning}, замечаний {note}; правил {rules}, примеров {examples}"
  en: "{edition}: errors {error}, warnings {warning}, notes {note}; rules {rules}, examples {examples}"
for_example:
  ru: например при {inputs}
  en: for example at {inputs}
with_defaults:
  ru: например когда ничего не задано
  en: for example when nothing is given
gap:
  ru: "пробел: у {name} не подходит ни один случай, {example}"
  en: "a gap: no case of {name} holds, {example}"
gap_hint:
  ru: "Расширьте условие или добавьте случай. Если молчит сама норма, так и запишите: «otherwise: not_covered» и reason."
  en: "Widen a condition or add a case. If the norm itself is silent, say so: \"otherwise: not_covered\" with a reason."
overlap:
  ru: "пересечение: у {name} подходят два случая сразу, {example}"
  en: "an overlap: two cases of {name} hold together, {example}"
overlap_hint:
  ru: Порядок случаев не важен, поэтому сузьте одно из условий (например, < вместо <=). Если норма неоднозначна, поясните выбор в reading.
  en: Cases have no order, so narrow one condition (< for <=, say). If the norm is ambiguous, explain your choice under reading.
band_gap:
  ru: "пробел: в таблице {name} между «{first}» и «{second}» нет значения для {band}, {example}"
  en: "a gap: between \"{first}\" and \"{second}\" the table of {name} has nothing for {band}, {example}"
band_gap_hint:
  ru: Сомкните интервалы. Если пробел есть в самой норме, добавьте ключ {band} с прочерком (—).
  en: Make the bands meet. If the hole is the norm's own, add the key {band} with a dash (—).
band_overlap:
  ru: "пересечение: в таблице {name} {band} попадает и в «{first}», и в «{second}», {example}"
  en: "an overlap: in the table of {name}, {band} falls in both \"{first}\" and \"{second}\", {example}"
band_overlap_hint:
  ru: Исключите границу из одного интервала (> a .. b или a .. < b) и поясните выбор в reading.
  en: Leave the end out of one band (> a .. b, or a .. < b), and explain your choice under reading.
not_interpolated:
  ru: таблица {name} не даёт значения между ключами, {example}
  en: the table of {name} has no value between its keys, {example}
not_interpolated_hint:
  ru: "Добавьте «between: linear» либо укажите в reason, почему годятся только эти значения."
  en: "Add \"between: linear\", or say under reason why only these keys will do."
dead_case:
  ru: этот случай {name} не наступает ни при каких исходных данных
  en: this case of {name} can never hold
dead_case_hint:
  ru: Проверьте знаки и единицы в условии, а также range входов; лишний случай удалите.
  en: Check the condition's signs and units and the range of its inputs, or remove the case.
dead_otherwise:
  ru: "otherwise у {name} не наступает: остальные случаи покрывают всё"
  en: "the otherwise of {name} is never taken: the other cases cover everything"
dead_otherwise_hint:
  ru: Без лишнего otherwise проверка заметит пробел, если он появится.
  en: Without a needless otherwise, the check will notice a gap if one appears.
undecided:
  ru: "{name}: не удалось установить, {question}"
  en: "{name}: it could not be decided {question}"
whether_gap:
  ru: есть ли пробел
  en: whether there is a gap
whether_overlap:
  ru: есть ли пересечение
  en: whether there is an overlap
whether_dead_case:
  ru: может ли этот случай наступить
  en: whether this case can hold
undecided_hint:
  ru: Увеличьте --time-limit, задайте входам range или сравнивайте во всех условиях одну и ту же величину.
  en: Raise --time-limit, give the inputs a range, or compare the same quantity in every condition.
unreached_rule:
  ru: ни один пример не проверяет {name}
  en: no example reaches {name}
unreached_case:
  ru: ни один пример не проверяет этот случай {name}
  en: no example reaches this case of {name}
unreached_table:
  ru: ни один пример не проверяет таблицу {name}
  en: no example reaches the table of {name}
unreached_hint:
  ru: Добавьте в examples пример со значением, посчитанным по тексту нормы.
  en: Add an example whose value is worked out from the norm's text.
undefined:
  ru: "{name} используется, но в редакции не определено"
  en: "{name} is read, but nothing in the edition defines it"
undefined_hint:
  ru: "Напишите правило для {name} (можно from или delegated), объявите его в inputs или укажите в пункте «lacks: [{name}]»."
  en: "Write a rule for {name} (from or delegated will do), put it under inputs, or give a clause \"lacks: [{name}]\"."
silent_rule:
  ru: норма не даёт {name}. {reason}
  en: the norm gives no {name}. {reason}
silent_case:
  ru: норма не даёт {name} в случае «{when}». {reason}
  en: the norm gives no {name} in the case "{when}". {reason}
silent_table:
  ru: "в таблице {name} есть прочерки ({count}). {reason}"
  en: "the table of {name} has cells with no value ({count}). {reason}"
silent_hint:
  ru: Это пробелы самой нормы, а не ошибки; заполнить их может дополнение (extends).
  en: These are the norm's own gaps, not faults; an overlay can fill them.
more_failures:
  ru: "Сверьте с нормой и пример, и правило. Не выполняются и другие примеры для {name}: ещё {count}."
  en: Check both the example and the rule against the norm. Examples of {name} fail in {count} more place(s).
