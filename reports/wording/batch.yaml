needs:
  ru: "не хватает данных: {names}"
  en: "needs input: {names}"
lengths_differ:
  ru: массивы разной длины ({sizes})
  en: the arrays differ in length ({sizes})
list_column:
  ru: "«{name}» не может быть столбцом: задайте список {records} один раз для всех строк, а в столбце — поле одной записи, как {records}[1].поле"
  en: "\"{name}\" cannot be a column: give the list {records} once for all rows, and in a column a field of one record, as {records}[1].field"
