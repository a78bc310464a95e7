format: 1
id: snip-1985
document: СНиП 2.01.07-85
title: {ru: Нагрузки и воздействия, en: Loads and actions}
standing: superseded
