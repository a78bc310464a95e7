format: 1
id: msn-draft
document: {ru: МСН 20-02 (проект), en: МСН 20-02 (draft)}
title: {ru: Нагрузки и воздействия, en: Loads and actions}
standing: draft
about:
  ru: >-
    Проект межгосударственных норм СНГ. Климатические значения оставлены национальному приложению, коэффициенты
    надёжности и сочетаний — МСН 20-01. Переписан моделью.
  en: >-
    A draft code for the CIS states. It leaves climatic values to a national annex, and load and combination factors to
    МСН 20-01. Transcribed by a model.
