option:
  ru: Показать, насколько может измениться каждое число, пока не вступит в силу другой случай нормы.
  en: Show how far each number may move before another case of a clause applies.
heading:
  ru: Границы применимости
  en: Margins
about:
  ru: Ближайшие значения, при которых действует другой случай нормы; остальные данные не меняются.
  en: The nearest values at which another case of a clause applies, with the other inputs as they are.
at:
  ru: при
  en: at
becomes:
  ru: принимает значение
  en: becomes
instead_of:
  ru: вместо
  en: instead of
another_case:
  ru: определяется иначе, начиная со значения
  en: is found another way, starting from
gap:
  ru: значение не установлено
  en: the norm gives no value
not_encoded:
  ru: этот случай у нас не закодирован
  en: we have not encoded this case
needs:
  ru: нужно задать {names}
  en: needs {names}
searched:
  ru: граница найдена численно
  en: found by a numeric search
free:
  ru: "Во всём допустимом диапазоне действуют те же случаи: {names}."
  en: "The same cases apply over the whole range of: {names}."
no_numbers:
  ru: Результаты не зависят от числовых исходных данных.
  en: The results rest on no numeric input.
value:
  ru: значении
  en: a value
incomplete:
  ru: диапазон просмотрен не весь, в нём слишком много ступеней
  en: not all of the range was searched, for it has too many steps
