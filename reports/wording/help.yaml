version:
  ru: Показать версию.
  en: Show the version.
edition:
  ru: "Редакция: её id или папка с правилами."
  en: "The edition: its id, or a folder of rules."
editions_listed:
  ru: Редакции или папки; по умолчанию все встроенные.
  en: Editions or folders; by default all that are shipped.
arguments:
  ru: имя=значение — исходное данное, файл .yaml — задача, остальное — что найти.
  en: name=value is an input, a .yaml path is a case file, anything else is a result to find.
lang:
  ru: Язык; по умолчанию язык системы.
  en: The language; by default the locale's.
json:
  ru: Вывести только JSON.
  en: Print JSON alone.
output:
  ru: Записать файл; формат определяется расширением.
  en: Write a file, in the format of its extension.
digits:
  ru: Число значащих цифр.
  en: Significant digits.
units:
  ru: Единицы результатов, например kgf/m2,tf.
  en: Units for results, such as kgf/m2,tf.
brief:
  ru: Только результаты и предупреждения.
  en: Results and warnings alone.
ask:
  ru: Спрашивать недостающие данные; в терминале это предлагается само.
  en: Ask for missing inputs; on a terminal this is offered anyway.
inherited:
  ru: Показать и пункты основной редакции.
  en: List the clauses of the base editions too.
subject:
  ru: Имя, начало имени (wind), номер пункта, таблица, либо delegated или unreadable.
  en: A name, a topic (wind), a clause's number, a table, or delegated or unreadable.
program:
  ru: |
    Нагрузки по строительным нормам, с расчётом и ссылками на пункты.

    Код возврата: 0 — всё в порядке; 1 — чего-то не хватает или найдены замечания; 2 — ошибка в команде или данных.
  en: |
    Building codes as rule files: results with a derivation that cites its clauses.

    Exit status: 0 when all is well, 1 when something was found wanting, 2 for a wrong call or unusable input.
command_calc:
  ru: |
    Найти результаты и показать расчёт.

    \b
    Примеры:
      normtrace calc examples/warehouse.yaml
      normtrace calc examples/warehouse.yaml -o report.pdf -o report.docx -o report.html
      normtrace calc examples/warehouse.yaml roof.slope=32 --units кгс/м2
      normtrace calc -e snip-1985 snow.design site.snow_region=IV roof.slope=10 "roof.weight=1,2 кПа"
  en: |
    Find results and show their derivation.

    \b
    Examples:
      normtrace calc examples/warehouse.yaml
      normtrace calc examples/warehouse.yaml -o report.pdf -o report.docx -o report.html
      normtrace calc examples/warehouse.yaml roof.slope=32 --units kgf/m2
      normtrace calc -e snip-1985 snow.design site.snow_region=IV roof.slope=10 "roof.weight=1.2 kPa"
command_editions:
  ru: |
    Перечислить редакции: их статус, даты и полноту.

    \b
    Пример:
      normtrace editions
  en: |
    List the editions with their standing, dates and coverage.

    \b
    Example:
      normtrace editions
command_clauses:
  ru: |
    Перечислить пункты редакции и что с каждым сделано.

    \b
    Пример:
      normtrace clauses -e snip-1985
  en: |
    List an edition's clauses and what was done with each.

    \b
    Example:
      normtrace clauses -e snip-1985
command_show:
  ru: |
    Показать имя, пункт или таблицу.

    \b
    Примеры:
      normtrace show wind.k -e snip-1985
      normtrace show 5.7 -e snip-1985
      normtrace show snow -e snip-1985
      normtrace show delegated -e msn-draft
  en: |
    Show a name, a clause or a table.

    \b
    Examples:
      normtrace show wind.k -e snip-1985
      normtrace show 5.7 -e snip-1985
      normtrace show snow -e snip-1985
      normtrace show delegated -e msn-draft
