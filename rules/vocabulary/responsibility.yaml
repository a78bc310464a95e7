results:
  responsibility.class:
    title: {ru: Класс ответственности, en: Responsibility class}
    choices: [I, II, III]
  responsibility.gamma_n:
    title: {ru: Коэффициент надёжности по назначению, en: Importance factor}
    symbol: γ_n
