calculate:
  ru: Расчёт
  en: Calculate
compare:
  ru: Сравнение
  en: Compare
edit:
  ru: Правила
  en: Edit
views:
  ru: Разделы
  en: Views
language:
  ru: Язык
  en: Language
skip:
  ru: К результатам
  en: Skip to the results
needs_script:
  ru: Странице нужен JavaScript.
  en: This page needs JavaScript.
new_case:
  ru: Новый
  en: New
examples:
  ru: Примеры
  en: Examples
open_case:
  ru: Открыть
  en: Open
save_case:
  ru: Сохранить
  en: Save
case:
  ru: Расчётный случай
  en: Case
case_name:
  ru: расчёт
  en: case
lacking_edition:
  ru: Редакции «{name}» здесь нет, поэтому расчёт открыт по текущей.
  en: The edition "{name}" is not served here, so the case is opened under the current one.
bad_address:
  ru: 'Расчёт в адресе не читается: возможно, ссылка скопирована не целиком.'
  en: The case in the address cannot be read; the link may have been cut short.
edition:
  ru: Редакция норм
  en: Edition
editions:
  ru: Редакции норм
  en: Editions
successive:
  ru: Сравнивать каждую с предыдущей, а не с первой
  en: Set each against the one before, not the first
sweep:
  ru: График по величине
  en: Chart along an input
no_sweep:
  ru: без графика
  en: no chart
from:
  ru: от
  en: from
to:
  ru: до
  en: to
find:
  ru: Найти
  en: Find
add_result:
  ru: Выбрать величины…
  en: Choose results…
add_value:
  ru: Задать другую величину…
  en: Give another value…
add_record:
  ru: Добавить строку
  en: Add a row
remove:
  ru: Убрать
  en: Remove
search:
  ru: Поиск по названию или имени
  en: Search by title or name
nothing_found:
  ru: Ничего не найдено.
  en: Nothing matches.
done:
  ru: Готово
  en: Done
close:
  ru: Закрыть
  en: Close
cancel:
  ru: Отмена
  en: Cancel
assumptions:
  ru: Принято по умолчанию
  en: Assumptions
unused:
  ru: Задано, но не понадобилось
  en: Given, but not needed
optional:
  ru: необязательно
  en: optional
by_default:
  ru: '{value} (по умолчанию)'
  en: '{value} (default)'
by_rule:
  ru: по норме
  en: by the norm
by_hand:
  ru: Задано вручную вместо значения по норме.
  en: Given by hand, in place of the norm's value.
by_map:
  ru: 'По карте: {document}'
  en: On the map of {document}
as_for_all:
  ru: как для всех
  en: as for all
only_here:
  ru: Только для этой редакции.
  en: For this edition alone.
report_setup:
  ru: Оформление отчёта
  en: Report layout
title:
  ru: Название расчёта
  en: Title
digits:
  ru: Значащих цифр
  en: Significant digits
units:
  ru: Единицы результатов
  en: Units of results
units_own:
  ru: кПа, кН
  en: kPa, kN
units_kgf:
  ru: кгс/м², тс
  en: kgf/m², tf
margins:
  ru: Показать запас каждой величины до смены ветви
  en: Show how far each input is from another branch
download:
  ru: Отчёт
  en: Report
copy_link:
  ru: Копировать ссылку
  en: Copy link
link_copied:
  ru: Ссылка скопирована. В ней весь расчёт.
  en: The link is copied. It holds the whole case.
welcome:
  ru: Нагрузки по нормам, со ссылкой на пункт в каждом шаге
  en: Loads by the code, with a clause for every step
welcome_text:
  ru: Выберите редакцию и то, что нужно найти. Форма спросит только нужное, а расчёт будет меняться по мере ввода.
  en: Choose an edition and what to find. The form asks only for what matters, and the derivation follows as you type.
welcome_examples:
  ru: Или начните с примера
  en: Or start from an example
usual_results:
  ru: Как в примерах
  en: As in the examples
tick_two:
  ru: Отметьте хотя бы две редакции.
  en: Tick two editions or more.
mend_first:
  ru: Расчёт остановлен, пока не исправлены исходные данные.
  en: Nothing is calculated until the input is mended.
offline:
  ru: Сервер не отвечает. Запустите normtrace serve снова.
  en: The server does not answer. Start normtrace serve again.
failed:
  ru: Сервер не справился с запросом; подробности в его окне.
  en: The server failed on this request; its terminal has the details.
open_rule:
  ru: Открыть файл правил
  en: Open the rule file
file:
  ru: Файл
  en: File
new_file:
  ru: Новый файл
  en: New file
file_name:
  ru: Имя файла
  en: File name
file_exists:
  ru: Такой файл уже есть.
  en: That file exists already.
create:
  ru: Создать
  en: Create
save:
  ru: Сохранить
  en: Save
revert:
  ru: Отменить правки
  en: Discard changes
confirm_revert:
  ru: Отменить несохранённые правки в этом файле?
  en: Discard the unsaved changes to this file?
saved:
  ru: Сохранено
  en: Saved
unsaved:
  ru: Не сохранено
  en: Not saved
read_only:
  ru: Редакция входит в поставку и открыта только для чтения. Свои изменения держите в надстройке над ней.
  en: This edition is shipped, and is open for reading only. Keep your changes in an overlay on it.
start_overlay:
  ru: Создать надстройку
  en: Start an overlay
overlay_about:
  ru: Надстройка наследует все правила редакции и содержит только то, что вы меняете.
  en: An overlay inherits all the rules of an edition, and holds only what you change.
overlay_name:
  ru: Имя новой папки
  en: Name of the new folder
overlay_elsewhere:
  ru: 'Сервер запущен без папки и ничего не записывает. Остановите его и выполните:'
  en: The server was started without a folder, and writes nothing. Stop it and run these commands.
conflict:
  ru: Ваши правки остались в редакторе. Скачайте их, загрузите файл с диска и перенесите нужное.
  en: Your changes are still in the editor. Download them, load the file from disk, and carry over what you need.
download_mine:
  ru: Скачать мой вариант
  en: Download my version
load_theirs:
  ru: Загрузить с диска
  en: Load from disk
rule_text:
  ru: Текст файла правил
  en: Text of the rule file
editor_keys:
  ru: Ctrl+S — сохранить; Tab и Shift+Tab — отступ; Esc, затем Tab — выйти из редактора
  en: Ctrl+S saves; Tab and Shift+Tab indent; Esc then Tab leaves the editor
problems:
  ru: Проверка
  en: Check
checking:
  ru: Идёт проверка…
  en: Checking…
no_problems:
  ru: 'Замечаний нет. Правил: {rules}, примеров: {examples}.'
  en: 'No problems. Rules: {rules}, examples: {examples}.'
not_checked:
  ru: Здесь проверяются только ваши редакции.
  en: Only your own editions are checked here.
effect:
  ru: Влияние на открытый расчёт
  en: Effect on the open case
effect_no_case:
  ru: Откройте расчёт или пример в разделе «Расчёт», и здесь будет видно, как правки меняют его результаты.
  en: Open a case or an example under Calculate, to see here how your edits change its results.
effect_faulty:
  ru: Пока в правилах есть ошибки, считать по ним нельзя.
  en: Nothing can be calculated while the rules have errors.
as_saved:
  ru: Как сохранено
  en: As saved
as_edited:
  ru: С правками
  en: As edited
moved:
  ru: Что изменилось
  en: What moved
nothing_moved:
  ru: Значения в этом расчёте не изменились.
  en: No value of this case has moved.
