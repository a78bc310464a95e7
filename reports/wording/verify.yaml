command_verify:
  ru: |
    Пересчитать сохранённый расчёт и сверить каждый шаг.

    \b
    Пример:
      normtrace calc examples/warehouse.yaml -o склад.json
      normtrace verify склад.json
  en: |
    Recompute a saved calculation and compare every step.

    \b
    Example:
      normtrace calc examples/warehouse.yaml -o warehouse.json
      normtrace verify warehouse.json
record:
  ru: Запись расчёта, сохранённая командой calc.
  en: A record that calc saved.
not_json:
  ru: это не JSON, или файл повреждён
  en: this is not JSON, or the file is damaged
unreadable:
  ru: "{file}: недопустимое число или слишком глубокая вложенность"
  en: "{file}: a number is impossible, or the nesting is too deep"
repeated_key:
  ru: "{file}: ключ «{key}» повторяется, и неясно, какое значение проверять"
  en: "{file}: the key \"{key}\" is repeated, so it is unclear which value to check"
not_a_record:
  ru: "{file} — не запись расчёта: ключ {key} отсутствует или имеет другой вид"
  en: "{file} is not the record of a calculation: the key {key} is missing or of another kind"
make_one:
  ru: Запись создаёт команда normtrace calc … -o RECORD.json.
  en: A record is made by normtrace calc … -o RECORD.json.
no_edition:
  ru: редакция {name}, по которой сделан расчёт, не найдена ({folder})
  en: the record's edition {name} was not found ({folder})
point_to_it:
  ru: Положите её папку рядом с записью или укажите параметром -e.
  en: Put its folder beside the record, or point to it with -e.
other_edition:
  ru: расчёт сделан по редакции {recorded}, а не {chosen}
  en: the record was made under {recorded}, not {chosen}
use_compare:
  ru: Для сравнения редакций служит normtrace compare.
  en: To compare editions, use normtrace compare.
verified:
  ru: "Расчёт подтверждён: все шаги ({count}), результаты и предупреждения совпали."
  en: "Verified: all steps ({count}), results and warnings agree."
altered:
  ru: "Расчёт не подтверждён: запись была изменена."
  en: "Not verified: the record has been altered."
rules_changed:
  ru: "Расчёт не подтверждён: с тех пор изменились правила. Следов правки в самой записи нет."
  en: "Not verified: the rules have changed since. The record itself shows no sign of editing."
altered_and_rules_changed:
  ru: "Расчёт не подтверждён: запись была изменена, и с тех пор изменились правила."
  en: "Not verified: the record has been altered, and the rules have changed since."
other_version:
  ru: "Расчёт не подтверждён: эта версия программы считает иначе. Проверьте запись той версией, которой она сделана."
  en: "Not verified: this release gives something else. Check the record with the release that made it."
same_rules:
  ru: Правила те же, что и при расчёте.
  en: The rules are those that it was made with.
changed_rules:
  ru: "Иначе, чем при расчёте, определены: {names}."
  en: "Rules that are not as they were: {names}."
changed_elsewhere:
  ru: Файлы правил с тех пор изменились, но этого расчёта изменения не касаются.
  en: The rule files have changed since, in nothing that this calculation uses.
other_fingerprint:
  ru: Отпечаток правил в записи не совпадает с нынешним, но расхождений это не объясняет.
  en: Its fingerprint is not that of today's rules, but that does not account for the differences.
versions:
  ru: Запись сделана версией {recorded}, проверена версией {own}.
  en: It was made by release {recorded} and checked by {own}.
unchecked:
  ru: "Посторонние ключи не проверялись: {names}."
  en: "Keys that are no part of a record were not checked: {names}."
limits:
  ru: Проверка не подтверждает, что исходные данные верны и что запись не была создана заново.
  en: This does not show that the inputs are true, or that the record was not made anew.
first:
  ru: Первое расхождение
  en: First difference
others:
  ru: Остальные расхождения
  en: Further differences
more:
  ru: И ещё {count}; все перечислены при --json.
  en: And {count} more; --json lists them all.
both:
  ru: в записи {recorded}; при пересчёте {recomputed}
  en: recorded {recorded}; recomputed {recomputed}
part_step:
  ru: Шаг {name}
  en: Step {name}
part_result:
  ru: Результат {name}
  en: Result {name}
part_warning:
  ru: Предупреждение {name}
  en: Warning {name}
part_margin:
  ru: Границы {name}
  en: Margin of {name}
part_assumptions:
  ru: Принято по умолчанию
  en: Assumptions
part_unused:
  ru: Неиспользованные данные
  en: Inputs not used
part_given:
  ru: Исходные данные
  en: Inputs
part_fingerprint:
  ru: Отпечаток правил
  en: Fingerprint of the rules
part_edition:
  ru: Редакция
  en: Edition
part_version:
  ru: Версия программы
  en: Release
part_record:
  ru: Запись в целом, включая название, реквизиты и исходные данные
  en: The record as a whole, with its title, project fields and inputs
field_missing:
  ru: нет в записи, но есть при пересчёте
  en: missing from the record
field_added:
  ru: есть только в записи
  en: only in the record
field_order:
  ru: стоит не на своём месте
  en: out of order
field_checksum:
  ru: контрольная сумма не сходится
  en: the checksum does not match
field_no_checksum:
  ru: контрольная сумма удалена
  en: the checksum has been removed
field_refused:
  ru: по ним нельзя повторить расчёт
  en: the calculation cannot be made from them
field_status:
  ru: состояние
  en: status
field_unit:
  ru: единица
  en: unit
field_origin:
  ru: источник
  en: origin
field_cites:
  ru: ссылки
  en: citations
field_uses:
  ru: использует
  en: uses
cause_altered:
  ru: "Причина: правка записи."
  en: "Cause: the record was edited."
cause_rules:
  ru: "Причина: изменение правил."
  en: "Cause: a change in the rules."
cause_unknown:
  ru: Причиной может быть и то, и другое.
  en: Either may be the cause.
