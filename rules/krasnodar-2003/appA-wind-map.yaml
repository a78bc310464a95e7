appA:
  cite: {ru: прил. А, en: app. А}
  status: unreadable
  about:
    ru: Карты ветровых районов края в скане нет; район вводит пользователь.
    en: The scan lacks the territory's map of wind regions; the user gives the region.
