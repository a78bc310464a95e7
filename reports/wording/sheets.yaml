not_a_table:
  ru: «{file}» не похож на таблицу; сохраните её как CSV или XLSX
  en: "\"{file}\" does not look like a table; save it as CSV or XLSX"
damaged:
  ru: книга «{file}» повреждена, защищена паролем или сохранена не в формате Excel; сохраните её как XLSX или CSV
  en: the workbook "{file}" is damaged, has a password or is not in Excel's format; save it as XLSX or CSV
empty:
  ru: в «{file}» нет данных
  en: "\"{file}\" holds no data"
no_sheet:
  ru: в книге «{file}» нет листа «{sheet}»
  en: the workbook "{file}" has no sheet "{sheet}"
quotes:
  ru: кавычка, с которой начинается ячейка, не закрыта в её конце
  en: the quote that opens a cell is not closed at its end
ambiguous_number:
  ru: "в «{value}» запятая может отделять и дробную часть, и тысячи; запишите число с точкой или без разделителя"
  en: the comma in "{value}" may part decimals or thousands; write the number with a point, or with no separator
too_many_rows:
  ru: на лист Excel помещается не больше {limit} строк; запишите результат в CSV
  en: an Excel sheet holds at most {limit} rows; write CSV instead
