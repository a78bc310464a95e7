command_serve:
  ru: |
    Считать, сравнивать и править правила в браузере.

    \b
    Примеры:
      normtrace serve
      normtrace serve my-rules --port 8000
  en: |
    Calculate, compare and edit rules in a browser.

    \b
    Examples:
      normtrace serve
      normtrace serve my-rules --port 8000
help_folder:
  ru: 'Ваша папка: редакция, папка с редакциями или пустая. Правила в ней можно править на странице.'
  en: 'Your folder: an edition, a folder of editions, or an empty one. The page can edit the rules in it.'
help_edition:
  ru: То же, что FOLDER.
  en: The same as FOLDER.
help_port:
  ru: Порт. По умолчанию 8765 или следующий свободный; 0 — любой свободный.
  en: The port. By default 8765 or the next free one; 0 is any free one.
help_host:
  ru: Адрес, на котором ждать запросы. По умолчанию страница видна только с этого компьютера.
  en: The address to listen on. By default only this computer can reach the page.
help_limit:
  ru: Сколько секунд может занять один запрос.
  en: How many seconds one request may take.
help_browser:
  ru: Открыть страницу в браузере. По умолчанию — при запуске из терминала.
  en: Open the page in a browser. By default, when started from a terminal.
serving:
  ru: 'Страница: {address}'
  en: The workbench is at {address}
serving_folder:
  ru: 'Папка с правилами: {folder}'
  en: 'Rule files: {folder}'
serving_publicly:
  ru: Страница доступна из сети без пароля, и любой посетитель может править правила в указанных папках.
  en: The page is open to the network with no password, and any visitor can edit the rules in the given folders.
serving_stop:
  ru: 'Остановить: Ctrl+C.'
  en: Press Ctrl+C to stop.
cannot_listen:
  ru: 'не удалось занять порт {port} на {host}: {cause}'
  en: 'cannot listen on port {port} of {host}: {cause}'
cannot_listen_hint:
  ru: 'Укажите другой порт: --port N'
  en: 'Give another port: --port N'
not_json:
  ru: 'запрос не читается как JSON: {cause}'
  en: 'the request is not valid JSON: {cause}'
not_an_object:
  ru: запрос должен быть объектом JSON с ключами
  en: the request must be a JSON object with keys
unfit_value:
  ru: у ключа «{key}» неподходящее значение
  en: the key "{key}" has a value that does not fit it
see_description:
  ru: Запросы описаны в /openapi.json
  en: The requests are described at /openapi.json
not_found:
  ru: адреса {path} нет
  en: there is nothing at {path}
wrong_method:
  ru: адрес {path} не принимает {method}
  en: '{path} does not take {method}'
foreign_host:
  ru: сервер не отвечает на имя «{host}»; откройте адрес, который он показал при запуске
  en: this server does not answer to the name "{host}"; open the address that it printed
foreign_origin:
  ru: запросы с других сайтов не принимаются
  en: requests from other sites are refused
too_large:
  ru: запрос больше {limit} МБ
  en: the request is larger than {limit} MB
too_long:
  ru: запрос не уложился в {seconds} с и остановлен
  en: the request was stopped after {seconds} s
too_long_hint:
  ru: 'Предел задаётся при запуске: --time-limit S'
  en: 'The limit is set at the start: --time-limit S'
broken_off:
  ru: вычисление прервано
  en: the work was broken off
bad_name:
  ru: «{name}» не годится как имя файла или папки
  en: '"{name}" will not do as the name of a file or folder'
not_yaml:
  ru: «{name}» — не файл YAML
  en: '"{name}" is not a YAML file'
read_only:
  ru: редакция {name} входит в поставку и не правится; создайте надстройку над ней
  en: '{name} is shipped and read-only; start an overlay on it'
no_folder:
  ru: сервер запущен без папки, поэтому записывать некуда
  en: the server was started without a folder, so it writes nothing
changed_on_disk:
  ru: файл «{name}» тем временем изменился на диске и не перезаписан
  en: '"{name}" has changed on disk meanwhile, and was not overwritten'
