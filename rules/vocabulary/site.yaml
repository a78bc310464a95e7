inputs:
  site.snow_region:
    title: {ru: Снеговой район, en: Snow region}
    map: yes
    choices:
      I:
      II:
      III:
      IV:
      V:
      VI:
      VII:
      VIII:
      special: {ru: особый, en: special}
      mountain: {ru: горный, en: mountain}
  site.wind_region:
    title: {ru: Ветровой район, en: Wind region}
    map: yes
    choices:
      Ia:
      I:
      II:
      III:
      IV:
      V:
      VI:
      VII:
      special: {ru: особый, en: special}
      mountain: {ru: горный, en: mountain}
  site.ice_region:
    title: {ru: Гололёдный район, en: Ice region}
    map: yes
    choices:
      I:
      II:
      III:
      IV:
      V:
      special: {ru: особый, en: special}
      mountain: {ru: горный, en: mountain}
  site.terrain:
    title: {ru: Тип местности, en: Terrain}
    choices:
      A: {ru: A (открытая), en: A (open)}
      B: {ru: 'B (город, лес)', en: 'B (town, forest)'}
      C: {ru: C (застройка выше 25 м), en: C (built up above 25 m)}
  site.town:
    title: {ru: Населённый пункт, en: Town}
    type: text
    optional: yes
  site.altitude:
    title: {ru: Высота над уровнем моря, en: Altitude above sea level}
    symbol: H
    unit: m
    range: -500 .. 9000
    default: 0
  site.mountain_district:
    title: {ru: Горный район края, en: Mountain district}
    choices:
      tuapse: {ru: Туапсинский, en: Tuapse}
      apsheronsk: {ru: Апшеронский, en: Apsheronsk}
      lazarevsky: {ru: Лазаревский, en: Lazarevsky}
      adler: {ru: Адлерский, en: Adler}
  site.winter_wind:
    title: {ru: Средняя скорость ветра за три самых холодных месяца, en: Mean wind speed of the three coldest months}
    symbol: v
    unit: m/s
    range: 0 .. 50
  site.january:
    title: {ru: Средняя температура января, en: Mean January temperature}
    symbol: t_I
    unit: °C
    range: -70 .. 40
  site.july:
    title: {ru: Средняя температура июля, en: Mean July temperature}
    symbol: t_VII
    unit: °C
    range: -30 .. 50
  site.january_deviation:
    title: {ru: Отклонение суточной температуры января от месячной, en: Deviation of daily from monthly temperature in January}
    symbol: Δ_I
    unit: °C
    range: 0 .. 50
