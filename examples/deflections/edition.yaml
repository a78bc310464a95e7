format: 1
id: deflections
document: {ru: Учебные нормы прогибов, en: Example deflection code}
title: {ru: Предельные прогибы балок (значения вымышлены), en: Deflection limits of beams (made-up values)}
standing: illustration
about:
  ru: Только иллюстрация языка правил в другой области. Числа вымышлены и не годятся для проектирования.
  en: Only an illustration of the rule language in another field. The numbers are made up and unfit for design.
