encoded:
  ru: закодирован
  en: encoded
partial:
  ru: частично
  en: partial
guidance:
  ru: указание
  en: guidance
delegated:
  ru: отсылка
  en: delegated
unreadable:
  ru: не читается
  en: unreadable
not_encoded:
  ru: не закодирован
  en: not encoded
not_covered:
  ru: не установлено
  en: not covered
cancelled:
  ru: отменён
  en: cancelled
cancelled_by:
  ru: "Отменён: {citation}"
  en: Cancelled by {citation}
in_force:
  ru: действует
  en: in force
superseded:
  ru: заменена
  en: superseded
draft:
  ru: проект
  en: draft
illustration:
  ru: учебный пример
  en: illustration
introduced:
  ru: введена {date}
  en: introduced {date}
withdrawn:
  ru: отменена {date}
  en: withdrawn {date}
extends:
  ru: дополняет {name}
  en: extends {name}
second_hand:
  ru: по вторичным источникам
  en: from secondary sources
coverage:
  ru: "Пунктов: {total} ({counts})"
  en: "Clauses: {total} ({counts})"
all_delegated:
  ru: "Значений, оставленных приложению или другому документу: {count}"
  en: "Values left to an annex or another document: {count}"
all_unreadable:
  ru: "Значений, которые не читаются в нашей копии нормы: {count}"
  en: "Values unreadable in our copy of the norm: {count}"
no_rule:
  ru: В этой редакции для него нет правила.
  en: This edition has no rule for it.
default:
  ru: "По умолчанию: {value}"
  en: "Default: {value}"
fields:
  ru: "Поля: {names}"
  en: "Fields: {names}"
uses:
  ru: "Использует: {names}"
  en: "Uses: {names}"
used_by:
  ru: "Входит в: {names}"
  en: "Used by: {names}"
