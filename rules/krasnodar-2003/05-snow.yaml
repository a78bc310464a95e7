5.1:
  about:
    ru: Расчётная снеговая нагрузка находится сразу, без коэффициента надёжности; коэффициенты покрытия берутся из СНиП.
    en: The design snow load is found directly, with no load factor; the roof's coefficients come from the СНиП.
  rules:
    snow.design:
      label: (2)
      symbol: s
      formula: snow.mu * snow.ce * snow.ct * snow.ground * situation.design_factor * situation.stage_factor
      cites: [3.2]
      note: {ru: В норме ce и ct входят в μ., en: The norm folds ce and ct into μ.}
      warnings:
        - when: snow.place in ("step"; "two_steps"; "parapet"; "shaft")
          code: reading
          text:
            ru: >-
              В схемы 8–11 СНиП вместо отменённого s₀ подставлено расчётное sg. Там, где действует предел 2h/s₀,
              нагрузка выходит меньше, чем при нормативном весе покрова.
            en: >-
              Schemes 8 to 11 of the СНиП are given the design value sg in place of the cancelled s₀. Where the limit
              2h/s₀ governs, the load comes out lower than with a normative ground value.
  examples:
    - given: {site.snow_region: II}
      grid: |
        roof.slope | roof.hot | situation.limit_state | situation.stage || snow.design | snow.normative | snow.gamma_f
        32         |          |                       |                 || 0,96        | not_covered    | not_covered
        10         | yes      |                       |                 || 0,96        |                |
        10         |          | deformation           |                 || 0,72        |                |
        10         |          |                       | construction    || 0,96        |                |
    - given: {site.snow_region: II, snow.place: parapet, parapet.height: 1.2}
      expect: {snow.mu: 2, snow.design: 2.4}
      warns: [reading]

5.2:
  about:
    ru: >-
      Расчётный вес покрова по снеговым районам края. Его можно уточнить по данным метеослужбы за 20 лет и более как
      превышаемый раз в 25 лет.
    en: >-
      The design ground value by the territory's own snow regions. It may be refined from 20 or more years of weather
      records, as the value exceeded once in 25 years.
  rules:
    snow.ground:
      title: {ru: Расчётный вес снегового покрова земли, en: Design weight of snow on the ground}
      symbol: s_g
      cases:
        - when: given(site.town) and listed(snow.town_ground)
          then: snow.town_ground
          clause: 5.4
        - when: not (given(site.town) and listed(snow.town_ground)) and site.snow_region = "mountain"
          then: snow.mountain_ground
          label: табл. 2
        - when: not (given(site.town) and listed(snow.town_ground)) and site.snow_region != "mountain"
          label: табл. 2
          then:
            table:
              rows: site.snow_region
              reason:
                ru: На карте края есть только снеговые районы I, II и горный.
                en: The territory's map has only snow regions I, II and the mountain one.
              grid: |
                район | sg
                I     | 0,8
                II    | 1,2
      warnings:
        - when: given(site.town) and not listed(snow.town_ground) and listed(wind.town_pressure)
          code: town_not_listed
          text:
            ru: Этот пункт есть только в приложении Б, поэтому вес покрова берётся по снеговому району.
            en: Only appendix Б lists this town, so the ground value follows the snow region.
        - when: >-
            not (given(site.town) and listed(snow.town_ground)) and given(site.snow_region) and site.snow_region != "mountain"
            and (given(site.mountain_district) or (given(site.altitude) and site.altitude > 500 m))
          code: lowland_region
          text:
            ru: >-
              Похоже, площадка в горах, но задан негорный снеговой район. В горном районе (site.snow_region=mountain)
              п. 5.3 может дать много больше.
            en: >-
              The site seems to be in the mountains, but a lowland snow region is given. In the mountain region
              (site.snow_region=mountain), 5.3 may give far more.
  examples:
    - grid: |
        site.snow_region | site.town || snow.ground
        I                |           || 0,8
        II               |           || 1,2
        III              |           || not_covered
        II               | Краснодар || 0,9
                         | Джубга    || needs_input
    - given: {site.town: Джубга, site.snow_region: I}
      expect: {snow.ground: 0.8}
      warns: [town_not_listed]
    - given: {site.snow_region: II, site.mountain_district: adler, site.altitude: 900}
      expect: {snow.ground: 1.2}
      warns: [lowland_region]

5.3:
  about:
    ru: Вес покрова в горных районах края; выше 500 м он в основном растёт с высотой.
    en: The ground value in the territory's mountains; above 500 m it mostly grows with altitude.
  rules:
    snow.mountain_ground:
      title: {ru: Вес снегового покрова в горном районе, en: Weight of snow in the mountain region}
      symbol: s_g,m
      unit: kPa
      cases:
        - when: site.mountain_district = "tuapse"
          then: 3,25
          label: а
        - when: site.mountain_district in ("apsheronsk"; "lazarevsky") and site.altitude <= 500 m
          then: 1,2
          label: б
          reading: &up_to_500 {ru: '«h й 500» в скане прочитано как h ≤ 500.', en: 'The scan''s "h й 500" is read as h ≤ 500.'}
        - when: site.mountain_district in ("apsheronsk"; "lazarevsky") and site.altitude > 500 m
          then: 1,2 + 0,012 * (site.altitude[m] - 500)
          label: (3)
        - when: site.mountain_district = "adler" and site.altitude <= 500 m
          then: 6,0
          label: в
          reading: *up_to_500
        - when: site.mountain_district = "adler" and site.altitude > 500 m
          then: 6 + 0,0075 * (site.altitude[m] - 500)
          label: (4)
      warnings:
        - when: not given(site.altitude) and site.mountain_district != "tuapse"
          code: altitude_assumed
          text:
            ru: Высота площадки не задана и принята не более 500 м. Выше вес покрова быстро растёт; задайте site.altitude.
            en: No altitude is given, so the site is taken to be below 500 m. Higher up the snow grows fast; give site.altitude.
  examples:
    - given: {site.snow_region: mountain}
      grid: |
        site.mountain_district | site.altitude || snow.ground
        tuapse                 | 900           || 3,25
        apsheronsk             | 500           || 1,2
        apsheronsk             | 501           || 1,212
        lazarevsky             | 1000          || 7,2
        adler                  | 500           || 6
        adler                  | 501           || 6,0075
        adler                  | 900           || 9
    - given:
        site: {snow_region: mountain, mountain_district: adler, altitude: 900}
        roof.slope: 10
        situation.limit_state: deformation
      expect: {snow.design: 5.4}
    - given: {site.snow_region: mountain, site.mountain_district: apsheronsk}
      expect: {snow.ground: 1.2}
      warns: [altitude_assumed]

5.4:
  about:
    ru: Для пунктов из приложения Г с согласия заказчика можно брать их собственный вес покрова.
    en: With the client's consent, a town listed in appendix Г may take its own ground value.
  examples:
    - given: {site.town: Анапа, roof.slope: 10}
      expect: {snow.design: 0.35}

5.5:
  about:
    ru: Пониженное (длительное) значение есть только в горах от 1000 м.
    en: There is a reduced, long-term value only in the mountains from 1000 m up.
  rules:
    snow.reduced:
      replaces: 1.7
      title: {ru: Пониженная расчётная снеговая нагрузка, en: Reduced design snow load}
      cases:
        - when: site.altitude >= 1000 m and site.snow_region = "mountain"
          then: 0,6 * snow.design
        - when: site.altitude < 1000 m or site.snow_region != "mountain"
          then: 0
          note: {ru: Здесь у снеговой нагрузки есть только полное значение., en: Here snow has its full value only.}
      warnings:
        - when: not given(site.altitude) and given(site.snow_region) and site.snow_region = "mountain"
          code: altitude_assumed
          text:
            ru: Высота площадки не задана. В горах от 1000 м у снега есть длительная часть; задайте site.altitude.
            en: No altitude is given. In the mountains from 1000 m up, snow has a long-term part; give site.altitude.
  examples:
    - given: {site.mountain_district: tuapse, roof.slope: 10}
      grid: |
        site.snow_region | site.altitude || snow.reduced
        mountain         | 1000          || 1,95
        mountain         | 999           || 0
        II               | 1000          || 0
    - given: {site.snow_region: mountain}
      expect: {snow.reduced: 0}
      warns: [altitude_assumed]

5.6:
  about:
    ru: Снос снега ветром по СНиП учитывают только в горах выше 1000 м.
    en: The СНиП's reduction for snow blown off applies only in the mountains above 1000 m.
  rules:
    snow.ce:
      replaces: 5.5
      cases:
        - when: site.altitude <= 1000 m
          then: 1
        - when: site.altitude > 1000 m and roof.exposed and site.snow_region = "mountain" and snow.blown_off
          then: snow.wind_factor * snow.height_factor
          reading:
            ru: Норма ссылается на изменённый п. 5.5* СНиП, текста которого нет; применён п. 5.5 первой редакции.
            en: The norm cites the amended 5.5* of the СНиП, whose text is not at hand; 5.5 is applied as first issued.
        - otherwise: 1
  examples:
    - given: {roof.slope: 3, site.winter_wind: 5, building.height: 9}
      grid: |
        site.snow_region | site.altitude | roof.exposed | site.january || snow.ce
        mountain         | 1000          | yes          | -6           || 1
        mountain         | 1001          | yes          | -6           || 0,7
        mountain         | 1001          | yes          | -4           || 1
        mountain         | 1001          | no           | -6           || 1
        II               | 1001          | yes          | -6           || 1

appV:
  cite: {ru: прил. В, en: app. В}
  status: unreadable
  about:
    ru: Карта снеговых районов края в скане утрачена; район задаётся как исходное данное.
    en: The scan lost the territory's map of snow regions; the region is an input.

appG:
  cite: {ru: прил. Г, en: app. Г}
  about:
    ru: Расчётный вес снегового покрова и снеговой район для 47 населённых пунктов.
    en: The design ground value and the snow region of 47 towns.
  rules:
    snow.town_ground:
      cites: [5.4]
      table: {rows: site.town, column: sg, file: snow-towns.csv}
      note:
        ru: Значение для пункта допускается только в индивидуальном проекте и по согласованию с заказчиком.
        en: A town's value is permitted only for an individual design, and with the client's consent.
      warnings:
        - when: site.altitude > 500 m
          code: town_altitude
          text:
            ru: Площадка выше 500 м. Если она в горном районе, не задавайте пункт; нагрузка по п. 5.3 может быть много больше.
            en: The site is above 500 m. If it is in the mountain region, leave the town out; 5.3 may give far more.
        - when: >-
            (given(site.mountain_district) or (given(site.snow_region) and site.snow_region = "mountain"))
            and snow.town_region != "mountain"
          code: town_region
          text:
            ru: Задан горный район, но взят вес покрова негорного пункта. Для площадки в горах не задавайте пункт; п. 5.3 может дать много больше.
            en: A mountain region is given, but a lowland town's value is taken. For a site in the mountains leave the town out; 5.3 may give far more.
    snow.town_region:
      title: {ru: Снеговой район населённого пункта, en: Snow region of the town}
      choices: {I: , II: , mountain: {ru: горный, en: mountain}}
      table: {rows: site.town, column: region, file: snow-towns.csv}
  examples:
    - grid: |
        site.town    || snow.town_ground
        Абинск       || 1,00
        Горный       || 3,25
        Кущёвская    || 0,80
        Темрюк       || 0,45
        Усть-Лабинск || 0,95
    - given: {site.town: Сочи, site.altitude: 501}
      expect: {snow.town_ground: 0.75}
      warns: [town_altitude]
    - given: {site.town: Сочи, site.snow_region: mountain, site.mountain_district: adler}
      expect: {snow.ground: 0.75, snow.town_region: I}
      warns: [town_region]
