14:
  cite: {ru: разд. 14, en: section 14}
  about:
    ru: Нагрузки, которых в проекте нет (вибрация, усадка, флаттер), учитывают по рекомендациям специалистов.
    en: Loads that the draft omits (vibration, shrinkage, flutter) follow the advice of specialist bodies.
