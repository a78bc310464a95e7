# Headings of the workbench's form, in its order, by the first word of a name. Any other word is shown as it is.
site:
  ru: Площадка
  en: Site
building:
  ru: Здание или сооружение
  en: Building
roof:
  ru: Покрытие
  en: Roof
snow:
  ru: Снег
  en: Snow
step:
  ru: Перепад высот
  en: Roof step
parapet:
  ru: Парапет
  en: Parapet
lantern:
  ru: Фонарь
  en: Lantern
shaft:
  ru: Шахта на покрытии
  en: Shaft on the roof
wind:
  ru: Ветер
  en: Wind
lattice:
  ru: Решётчатая конструкция
  en: Lattice
layers:
  ru: Слои
  en: Layers
dead:
  ru: Собственный вес
  en: Own weight
partition:
  ru: Перегородки
  en: Partitions
floor:
  ru: Перекрытие
  en: Floor
point_load:
  ru: Сосредоточенная нагрузка
  en: Point load
railing:
  ru: Перила
  en: Railing
equipment:
  ru: Оборудование
  en: Equipment
crane:
  ru: Краны
  en: Cranes
ice:
  ru: Гололёд
  en: Ice
thermal:
  ru: Температура
  en: Temperature
load:
  ru: Нагрузка
  en: Load
combination:
  ru: Сочетания
  en: Combinations
responsibility:
  ru: Ответственность
  en: Responsibility
situation:
  ru: Расчётная ситуация
  en: Design situation
