format: 1
id: krasnodar-2003
document: {ru: ТСН Краснодарского края, en: Krasnodar territorial norm}
title: {ru: Ветровая и снеговая нагрузки, en: Wind and snow loads}
introduced: 2003-03-01
extends: snip-1985
own_maps: [site.snow_region, site.wind_region]
about:
  ru: Задаёт расчётные снег и ветер для края, остальное берёт из СНиП 2.01.07-85. Переписана моделью со скана.
  en: It sets design snow and wind for the territory and takes the rest from СНиП 2.01.07-85. Transcribed from a scan by a model.
