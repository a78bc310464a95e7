and:
  ru: и
  en: and
or:
  ru: или
  en: or
not:
  ru: не
  en: not
"yes":
  ru: да
  en: yes
"no":
  ru: нет
  en: no
if:
  ru: если
  en: if
otherwise:
  ru: иначе
  en: otherwise
since:
  ru: так как
  en: since
tan:
  ru: tg
  en: tan
atan:
  ru: arctg
  en: arctan
count:
  ru: число
  en: count
given:
  ru: задано
  en: given
listed:
  ru: есть в таблице
  en: listed
not_covered:
  ru: не установлено
  en: not covered
given_yes:
  ru: " — задано"
  en: " — given"
given_no:
  ru: " — не задано"
  en: " — not given"
listed_yes:
  ru: " — есть в таблице"
  en: " — listed"
listed_no:
  ru: " — нет в таблице"
  en: " — not listed"
