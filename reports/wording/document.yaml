figure:
  ru: Рисунок {number} — {caption}
  en: Figure {number}. {caption}
fold:
  ru: Свернуть все
  en: Fold all
unfold:
  ru: Развернуть все
  en: Unfold all
signer:
  ru: фамилия, инициалы
  en: name
signature:
  ru: подпись
  en: signature
signed_on:
  ru: дата
  en: date
sheet:
  ru: Лист
  en: Page
of:
  ru: из
  en: of
is_a_folder:
  ru: "не удалось записать «{file}»: это папка"
  en: "cannot write \"{file}\": it is a folder"
no_such_folder:
  ru: "не удалось записать «{file}»: нет папки «{folder}»"
  en: "cannot write \"{file}\": there is no folder \"{folder}\""
