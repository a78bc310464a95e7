format: 1
id: snip-1962
document: СНиП II-А.11-62
title: {ru: Нагрузки и воздействия. Нормы проектирования, en: Loads and actions. Design standard}
standing: superseded
