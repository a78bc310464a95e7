command_lsp:
  ru: |
    Языковой сервер для редактора: ошибки при наборе, подсказки, переход к определению.

    Его запускает сам редактор; настройка описана в docs/editors.md.

    \b
    Пример:
      normtrace lsp --lang ru
  en: |
    The language server for editors: problems as you type, completion, hover and go to definition.

    The editor starts it; docs/editors.md has the set-up.

    \b
    Example:
      normtrace lsp --lang en
default:
  ru: "По умолчанию: {value}"
  en: "By default: {value}"
no_rule:
  ru: В этой редакции правила для него нет.
  en: This edition has no rule for it.
shared:
  ru: Общее имя всех редакций.
  en: A name that all editions share.
see_also:
  ru: связанное место
  en: the other place
