app1:
  cite: прил. 1
  status: unreadable
  about:
    ru: Карты снеговых районов в скане нет; район вводит пользователь.
    en: The scan lacks the map of snow regions; the user gives the region.

app2:
  cite: прил. 2
  status: unreadable
  about:
    ru: Карты ветровых районов в скане нет; район вводит пользователь.
    en: The scan lacks the map of wind regions; the user gives the region.
