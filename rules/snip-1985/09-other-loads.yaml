9:
  cite: {ru: разд. 9, en: section 9}
  about:
    ru: Нагрузки, которых в норме нет (особые технологические, усадка, галопирование), учитывают по надобности.
    en: Loads that the norm omits (special process loads, shrinkage, galloping) are considered where needed.
