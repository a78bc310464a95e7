clause:
  ru: п. {n}
  en: cl. {n}
formula:
  ru: формула {n}
  en: formula {n}
"true":
  ru: да
  en: "yes"
"false":
  ru: нет
  en: "no"
equals:
  ru: "{name} = {value}"
  en: "{name} = {value}"
aside:
  ru: " ({words})"
  en: " ({words})"
nothing:
  ru: ""
  en: ""
silent:
  ru: значение не установлено{inputs}. {reason}
  en: no value is given{inputs}. {reason}
left_out:
  ru: "{reason}{inputs}"
  en: "{reason}{inputs}"
outside:
  ru: в таблице нет такого случая{inputs}. {reason}
  en: the table does not reach this case{inputs}. {reason}
no_rule:
  ru: В правилах {document} нет величины {name}.
  en: The rules of {document} define no {name}.
not_encoded:
  ru: Эта часть нормы у нас не закодирована; обратитесь к её тексту.
  en: We have not encoded this part of the norm; see its text.
cancelled:
  ru: отменяет {clause}, где определялась эта величина.
  en: cancels {clause}, which defined this value.
unreadable:
  ru: "{citation}: в нашей копии нормы значение не читается; возьмите его из печатного издания. {reason}"
  en: "{citation}: the value is unreadable in our copy of the norm; take it from the printed one. {reason}"
delegated:
  ru: "{citation}: значение устанавливает другой документ. {reason}"
  en: "{citation}: the value is left to another document. {reason}"
input:
  ru: ""
  en: ""
overlap:
  ru: "ошибка в правилах: одновременно подходят {places}{inputs}."
  en: "a fault in the rules: {places} hold together{inputs}."
no_case:
  ru: "ошибка в правилах: в {place} не подходит ни один случай{inputs}."
  en: "a fault in the rules: no case of {place} holds{inputs}."
division_by_zero:
  ru: деление на ноль в правиле {name}{inputs}.
  en: division by zero in the rule {name}{inputs}.
undefined:
  ru: корень или логарифм недопустимого числа в правиле {name}{inputs}.
  en: the root or logarithm of a negative number in the rule {name}{inputs}.
overflow:
  ru: слишком большое или слишком малое число в правиле {name}{inputs}.
  en: a number too large or too small in the rule {name}{inputs}.
too_many_steps:
  ru: расчёт требует больше {limit} шагов
  en: the calculation takes more than {limit} steps
restored:
  ru: "{title}: значение взято не из текста нормы. {source}"
  en: "{title}: the value is second-hand, not from the norm's text. {source}"
given_set_aside:
  ru: "{name} задано вручную, но при других аргументах вычислено по норме."
  en: "{name} was given by hand, but at other arguments it is worked out from the norm."
given_stands_in:
  ru: "{name} задано вручную и принято также при других аргументах; проверьте, верно ли это."
  en: "{name} was given by hand and is taken at other arguments too; check that this is right."
unlisted:
  ru: "{name}: «{value}» нет в таблицах редакции, поэтому собственное значение не применено."
  en: "{name}: \"{value}\" is not in this edition's tables, so no value of its own is used."
unlisted_near:
  ru: "{name}: «{value}» нет в таблицах редакции, поэтому собственное значение не применено. Похожие названия: {names}."
  en: "{name}: \"{value}\" is not in this edition's tables, so no value of its own is used. The nearest names: {names}."
unlisted_hint:
  ru: "Возможно, имелось в виду: {names}. Если название верно, уберите его и задайте общие данные."
  en: "Did you mean: {names}. If the name is right, leave it out and give the general inputs."
found_gap:
  ru: not_covered ({reason})
  en: not_covered ({reason})
