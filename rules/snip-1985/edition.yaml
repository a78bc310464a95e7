format: 1
id: snip-1985
document: СНиП 2.01.07-85
title: {ru: Нагрузки и воздействия, en: Loads and actions}
standing: superseded
introduced: 1987-01-01
about:
  ru: Первая редакция, без позднейших изменений; заменила СНиП II-6-74. Переписана моделью со скана.
  en: As first issued, without later amendments; it replaced СНиП II-6-74. Transcribed from a scan by a model.
