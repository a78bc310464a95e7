format: 1
id: krasnodar-2003
document: {ru: ТСН Краснодарского края, en: Krasnodar territorial norm}
title: {ru: Ветровая и снеговая нагрузки, en: Wind and snow loads}
introduced: 2003-03-01
extends: snip-1985
own_maps: [site.snow_region, site.wind_region]
