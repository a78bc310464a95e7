command_compare:
  ru: |
    Решить одну задачу по нескольким редакциям и показать причины различий.

    РЕДАКЦИЯ:имя=значение задаёт исходное данное для одной редакции.

    \b
    Примеры:
      normtrace compare examples/workshop.yaml -e snip-1962 -e snip-1985
      normtrace compare examples/warehouse.yaml -e snip-1985 -e sp20-2016 sp20-2016:site.snow_region=IV
      normtrace compare examples/warehouse.yaml wind.mean -e snip-1962 -e snip-1985 --over wind.z=5..150 -o ветер.html
  en: |
    Run one case under several editions, and show why they differ.

    EDITION:name=value gives an input to one edition alone.

    \b
    Examples:
      normtrace compare examples/workshop.yaml -e snip-1962 -e snip-1985
      normtrace compare examples/warehouse.yaml -e snip-1985 -e sp20-2016 sp20-2016:site.snow_region=IV
      normtrace compare examples/warehouse.yaml wind.mean -e snip-1962 -e snip-1985 --over wind.z=5..150 -o wind.html
help_over:
  ru: 'Пройти по одному исходному данному: wind.z=5..150, список через «;» или одно имя для всех вариантов.'
  en: 'Sweep one input: wind.z=5..150, a list parted by ";", or a name alone for all its choices.'
help_step:
  ru: Шаг для --over; по умолчанию круглый, до 20 строк.
  en: The step of --over; by default a round one, for up to 20 rows.
help_successive:
  ru: Сравнивать каждую редакцию с предыдущей, а не с первой.
  en: Set each edition against the one before it, not against the first.
help_brief:
  ru: Только результаты, причины и предупреждения.
  en: Results, causes and warnings alone.
two_editions:
  ru: для сравнения нужны хотя бы две редакции
  en: a comparison needs at least two editions
two_editions_hint:
  ru: 'Укажите каждую после -e: -e snip-1962 -e snip-1985'
  en: 'Name each after -e: -e snip-1962 -e snip-1985'
compared_are:
  ru: 'Сравниваются: {names}'
  en: 'Being compared: {names}'
bad_sweep:
  ru: 'не понятно, по каким значениям идти: «{typed}»'
  en: 'cannot tell which values to sweep: "{typed}"'
bad_sweep_hint:
  ru: 'Нужны хотя бы два значения: --over wind.z=5..150, --over "wind.z=10;20;40" или --over site.terrain'
  en: 'It takes at least two: --over wind.z=5..150, --over "wind.z=10;20;40" or --over site.terrain'
bad_step:
  ru: шаг --step должен быть больше нуля
  en: '--step must be above zero'
step_alone:
  ru: шаг --step задают вместе с диапазоном --over
  en: '--step goes with a range in --over'
too_many_points:
  ru: получается больше {limit} точек; увеличьте --step или сузьте диапазон
  en: that makes more than {limit} points; take a larger --step or a shorter range
map_region:
  ru: >-
    Район {name} задан один раз, но карты у этих редакций разные: тот же номер может означать другую местность.
    Найдите площадку на каждой карте и задайте район отдельно: {edition}:{name}=… или per_edition в файле задачи.
  en: >-
    {name} is given once, but these editions have different maps, and one number may stand for different places. Find
    the site on each map and set it apart: {edition}:{name}=… or per_edition in the case file.
unknown_input:
  ru: 'В этой редакции нет таких данных, они не учтены: {names}.'
  en: 'This edition has no such inputs, and takes no account of them: {names}.'
sweep_unused:
  ru: Ни один из результатов не зависит от {name}.
  en: None of the results depends on {name}.
kind:
  ru: Сравнение редакций
  en: Comparison of editions
why:
  ru: Причины различий
  en: Why they differ
share:
  ru: Вклад
  en: Share
change:
  ru: изменение
  en: change
total:
  ru: Итого
  en: Total
formula_of:
  ru: '{title}: другая формула'
  en: '{title}: a different formula'
where:
  ru: ', где'
  en: ', where'
and_more:
  ru: и ещё {count}
  en: and {count} more
chart_of_causes:
  ru: '{title}: вклад каждой причины'
  en: '{title}: the share of each cause'
absent:
  ru: Почему нет значения
  en: Why there is no value
needs:
  ru: нужно задать {names}
  en: needs {names}
needs_many:
  ru: не хватает данных
  en: needs input
delegated:
  ru: '{name} ({clause} отсылает к другому документу)'
  en: '{name} ({clause} leaves it to another document)'
not_covered:
  ru: нормой не охвачено
  en: not covered
not_encoded:
  ru: не внесено в правила
  en: not encoded
cancelled:
  ru: отменено
  en: cancelled
refused:
  ru: данные не подходят
  en: input not accepted
no_value:
  ru: нет значения
  en: no value
given:
  ru: задано
  en: given
default:
  ru: по умолчанию
  en: by default
derivations:
  ru: Расчёты рядом
  en: Derivations side by side
legend:
  ru: '≠ значения различаются; · величина есть не во всех расчётах'
  en: '≠ the values differ; · not every derivation has this step'
unused:
  ru: 'Не использовано ни одной редакцией: {names}'
  en: 'Used by no edition: {names}'
along:
  ru: В зависимости от {name} ({title})
  en: Along {name} ({title})
crossing:
  ru: 'Линии пересекаются при {name} = {at} ({value}): дальше {above} даёт больше, чем {below}.'
  en: 'The lines cross at {name} = {at} ({value}): past it {above} gives more than {below}.'
jump:
  ru: 'При {name} = {at} редакции скачком меняются местами: дальше {above} даёт больше, чем {below}.'
  en: 'At {name} = {at} the editions change places in a jump: past it {above} gives more than {below}.'
flat:
  ru: В этих пределах не меняется с {name}.
  en: Does not change with {name} in this range.
no_crossing:
  ru: В этих пределах линии не пересекаются.
  en: The lines do not cross in this range.
