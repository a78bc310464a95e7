results:
  ru: Результаты
  en: Results
needed:
  ru: Нужно задать
  en: Still needed
warnings:
  ru: Предупреждения
  en: Warnings
inputs:
  ru: Исходные данные
  en: Inputs
assumptions:
  ru: Принято по умолчанию
  en: Assumptions
steps:
  ru: Расчёт
  en: Derivation
not_covered:
  ru: Нет значения. {reason}
  en: No value. {reason}
needs_input:
  ru: "Не хватает данных: {names}"
  en: "Needs input: {names}"
no_value_above:
  ru: нет одной из исходных величин
  en: a value that it rests on is absent
typed:
  ru: задано как {typed}
  en: typed as {typed}
by_hand:
  ru: задано вручную вместо правила нормы
  en: given by hand in place of the norm's rule
unused:
  ru: не использовано
  en: not used
remark_note:
  ru: "{text}"
  en: "{text}"
remark_reading:
  ru: "Наше прочтение: {text}"
  en: "Our reading: {text}"
remark_restored:
  ru: "Не из текста нормы: {text}"
  en: "Second-hand: {text}"
remark_replaces:
  ru: "Взамен: {text}"
  en: Replaces {text}
remark_absent:
  ru: "Нет значения: {text}"
  en: "No value: {text}"
ask_now:
  ru: Ввести их сейчас? Пустой ответ пропускает вопрос. [Д/н]
  en: Enter them now? An empty answer skips a question. [Y/n]
