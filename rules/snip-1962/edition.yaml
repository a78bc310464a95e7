format: 1
id: snip-1962
document: СНиП II-А.11-62
title: {ru: Нагрузки и воздействия. Нормы проектирования, en: Loads and actions. Design standard}
standing: superseded
about:
  ru: Заменил §§ 3 и 4 главы II-Б.1 СНиП 1954 года. Значения даны в кгс. Переписан моделью со скана.
  en: It replaced §§ 3 and 4 of chapter II-Б.1 of 1954. Its values are in kgf. Transcribed from a scan by a model.
