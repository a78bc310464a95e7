format: 1
id: example-annex
document: {ru: Учебное приложение (значения вымышлены), en: Example annex (made-up values)}
title: {ru: Пример национального приложения к проекту МСН 20-02, en: An example of a national annex to draft МСН 20-02}
standing: illustration
extends: msn-draft
own_maps: [site.snow_region, site.wind_region]
about:
  ru: Только иллюстрация того, как приложение заполняет оставленные ему значения. Числа вымышлены и не годятся для проектирования.
  en: Only an illustration of how an annex fills the values left to it. The numbers are made up and unfit for design.
