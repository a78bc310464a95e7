app5:
  cite: прил. 5
  status: unreadable
  about:
    ru: Карты изданы отдельно, и у нас их нет. Районы, зимний ветер и температуры вводит пользователь.
    en: The maps were issued separately and we lack them. The user gives the regions, winter wind and temperatures.
