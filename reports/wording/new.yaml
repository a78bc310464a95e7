command_new:
  ru: |
    Создать небольшую работающую редакцию или дополнение к существующей.

    \b
    normtrace new my-code
    normtrace new my-annex --extends msn-draft
  en: |
    Write a small working edition, or an overlay on an existing one.

    \b
    normtrace new my-code
    normtrace new my-annex --extends msn-draft
folder:
  ru: Папка новой редакции.
  en: The new edition's folder.
extends:
  ru: "Основа дополнения: id редакции или её папка."
  en: "The overlay's base: an edition's id or folder."
occupied:
  ru: в папке «{folder}» уже есть файлы YAML
  en: the folder "{folder}" holds YAML files already
occupied_hint:
  ru: Укажите новую или пустую папку.
  en: Name a new or an empty folder.
no_folder:
  ru: "не удалось создать папку «{folder}»: {cause}"
  en: "cannot make the folder \"{folder}\": {cause}"
file_edition:
  ru: название документа
  en: the document's name
file_rules:
  ru: "образец: таблица, случаи, формула, примеры"
  en: a sample table, cases, formula and examples
file_changes:
  ru: ваши изменения
  en: your changes
file_delegated:
  ru: значения, оставленные другим документам
  en: the values left to other documents
next:
  ru: "Отредактируйте файлы и проверьте: normtrace check {folder}"
  en: "Edit the files, then run: normtrace check {folder}"
document_comment:
  ru: Обозначение документа в ссылках, например СТО 1-2026.
  en: The document as it is cited, such as СТО 1-2026.
edition_title:
  ru: Новая норма
  en: A new code
overlay_title:
  ru: Новое дополнение
  en: A new overlay
maps_comment:
  ru: Районы, для которых у этого документа свои карты.
  en: The regions for which this document has maps of its own.
rules_comment:
  ru: Образец с вымышленными числами; замените его своими пунктами. Язык описан в docs/rule-language.md.
  en: A sample with made-up numbers; put your own clauses in its place. docs/rule-language.md describes the language.
about_table:
  ru: Давление на навес зависит от его высоты и стен.
  en: The pressure on a shed depends on its height and walls.
about_cases:
  ru: Для высокого навеса коэффициент надёжности больше.
  en: A tall shed takes a larger load factor.
height:
  ru: Высота навеса
  en: Height of the shed
walls:
  ru: Стены навеса
  en: Walls of the shed
open:
  ru: открытые
  en: open
closed:
  ru: глухие
  en: closed
pressure:
  ru: Нормативное давление
  en: Normative pressure
factor:
  ru: Коэффициент надёжности по нагрузке
  en: Load factor
design:
  ru: Расчётное давление
  en: Design pressure
changes_comment:
  ru: Здесь записывается только то, что отличается от {document}; остальное наследуется. Имена правил и номера пунктов показывают normtrace clauses и normtrace show.
  en: Only what differs from {document} goes here; the rest is inherited. normtrace clauses and normtrace show give its clause numbers and the names of its rules.
about_change:
  ru: Что меняет этот пункт.
  en: What this clause changes.
sample_comment:
  ru: "Образец замены: {title}. Уберите # в трёх строках ниже и впишите своё."
  en: "A sample replacement: {title}. Take the # off the three lines below and write your own."
delegated_comment:
  ru: "Значения, которые {document} оставляет другим документам. Чтобы задать значение, уберите одиночные # и допишите formula (или замените её на table, cases). Незаданные значения запрашиваются у пользователя."
  en: "The values that {document} leaves to other documents. To set one, take off its single # marks and complete the formula (or write a table or cases). The user is asked for any that you leave."
about_delegated:
  ru: Значения к {clause}.
  en: Values for {clause}.
in_part:
  ru: Оставлена лишь часть случаев, а заменяется правило целиком; остальные случаи показывает normtrace show {name}.
  en: Only some cases are left open, and a rule is replaced whole; normtrace show {name} gives the others.
