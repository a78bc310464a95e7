7.1:
  about:
    ru: Гололёд учитывают для воздушных линий, контактных сетей, мачт и подобных сооружений.
    en: Ice is taken into account for overhead lines, contact lines, masts and the like.
  rules:
    ice.applies:
      cases:
        - when: ice.structure in ("overhead_line"; "contact_line"; "mast"; "similar")
          then: yes
        - otherwise: no
          note:
            ru: Такое сооружение в пункте не названо. Если оно подобно линии или мачте, задайте ice.structure=similar.
            en: The clause does not name this structure. If it is like a line or a mast, give ice.structure=similar.
  examples:
    - grid: |
        ice.structure     || ice.applies
        overhead_line     || yes
        mast              || yes
        ventilated_facade || no

7.2:
  about:
    ru: Вес гололёда на метр круглого элемента диаметром до 70 мм и на квадратный метр прочих элементов.
    en: The weight of ice per metre of a round element up to 70 mm across, and per square metre of any other.
  rules:
    ice.linear:
      unit: N/m
      label: (13)
      cases:
        - when: ice.z < 200 m
          then: >-
            pi * ice.wall[mm] * ice.k * ice.mu_1 * (ice.diameter[mm] + ice.wall[mm] * ice.k * ice.mu_1)
            * ice.density[g/cm3] * gravity[m/s2] * 10^-3
        - when: ice.z >= 200 m and not ice.horizontal
          then: >-
            pi * ice.high_wall[mm] * ice.mu_1 * (ice.diameter[mm] + ice.high_wall[mm] * ice.mu_1)
            * ice.density[g/cm3] * gravity[m/s2] * 10^-3
          reading: &no_height_factor
            ru: От 200 м толщина задана прямо для своей высоты, а таблица k кончается на 100 м, поэтому k не вводится.
            en: From 200 m the thickness is given for its own height and the table of k ends at 100 m, so k is left out.
        - when: ice.z >= 200 m and ice.horizontal
          then: >-
            pi * 0,9 * ice.high_wall[mm] * ice.mu_1 * (ice.diameter[mm] + 0,9 * ice.high_wall[mm] * ice.mu_1)
            * ice.density[g/cm3] * gravity[m/s2] * 10^-3
          reading: *no_height_factor
          note:
            ru: На горизонтальном круглом элементе толщина снижена на 10 %.
            en: On a horizontal round element the thickness is 10 % less.
    ice.surface:
      unit: Pa
      label: (14)
      cases:
        - when: ice.z < 200 m
          then: ice.wall[mm] * ice.k * ice.mu_2 * ice.density[g/cm3] * gravity[m/s2]
        - when: ice.z >= 200 m
          then: ice.high_wall[mm] * ice.mu_2 * ice.density[g/cm3] * gravity[m/s2]
          reading: *no_height_factor
    ice.wall:
      label: табл. 11
      cases:
        - when: site.ice_region in ("special"; "mountain") or (ice.rugged and site.ice_region != "V")
          then: ice.surveyed
          note:
            ru: В горных, малоизученных и сильнопересечённых местностях толщину находят обследованиями.
            en: In mountains and on little-studied or very rugged ground the thickness is found by survey.
        - when: not ice.rugged and site.ice_region = "I" and given(ice.surveyed)
          then: max(ice.surveyed; 3 mm)
        - when: site.ice_region = "V" and (ice.rugged or given(ice.surveyed))
          then: max(ice.surveyed; 20 mm)
        - otherwise:
            table:
              rows: site.ice_region
              grid: |
                region | b
                I      | 3
                II     | 5
                III    | 10
                IV     | 15
                V      | 20
      warnings:
        - when: site.ice_region = "V" and not given(ice.surveyed)
          code: ice_survey
          text:
            ru: В V районе 20 мм — лишь нижний предел. Толщину нужно найти обследованиями и задать как ice.surveyed.
            en: In region V, 20 mm is only a lower bound. The thickness must be found by survey and given as ice.surveyed.
        - when: site.ice_region = "I" and not given(ice.surveyed)
          code: ice_minimum
          text:
            ru: В I районе 3 мм — нижний предел. Большую толщину задайте как ice.surveyed.
            en: In region I, 3 mm is a lower bound. Give a greater thickness as ice.surveyed.
        - when: given(ice.surveyed) and ice.surveyed > ice.wall
          code: unused_input
          text:
            ru: В районах II–IV толщина взята по таблице, а большая толщина по обследованиям не учтена. Задайте её как ice.wall.
            en: In regions II to IV the table's thickness is taken, not the greater surveyed one. Give that as ice.wall.
    ice.high_wall:
      label: табл. 12
      cases:
        - when: ice.rugged or site.ice_region in ("V"; "special"; "mountain")
          then: delegated
          reason:
            ru: Толщину на этой высоте находят специальными обследованиями.
            en: The thickness at this height is found by a special survey.
        - when: not ice.rugged and site.ice_region in ("I"; "II"; "III"; "IV") and ice.territory = "north_european"
          then: ice.mapped_wall
        - when: not ice.rugged and site.ice_region = "I" and ice.territory = "asian"
          then:
            table:
              rows: ice.z
              column: asian
              between: linear
              reason: &from_200_to_400
                ru: Толщина задана для высот от 200 до 400 м.
                en: The thickness is given for heights from 200 to 400 m.
              grid: &table_12 |
                m   | asian | other
                200 | 15    | 35
                300 | 20    | 45
                400 | 25    | 60
        - otherwise:
            table:
              rows: ice.z
              column: other
              between: linear
              reason: *from_200_to_400
              grid: *table_12
    ice.mapped_wall:
      label: табл. 12
      delegated:
        ru: Берётся с карт 4,г (200 м), 4,д (300 м) и 4,е (400 м) приложения 5, изданных отдельно.
        en: Read from maps 4г (200 m), 4д (300 m) and 4е (400 m) of appendix 5, which were published apart.
    ice.k:
      label: табл. 13
      table:
        rows: ice.z
        between: linear
        reason:
          ru: Коэффициент задан для высот от 5 до 100 м. Ниже 5 м и между 100 и 200 м значений нет.
          en: The factor is given from 5 to 100 m. There are no values below 5 m or between 100 and 200 m.
        grid: |
          m   | k
          5   | 0,8
          10  | 1,0
          20  | 1,2
          30  | 1,4
          50  | 1,6
          70  | 1,8
          100 | 2,0
    ice.mu_1:
      label: табл. 14
      table:
        rows: ice.diameter
        between: linear
        reason:
          ru: Коэффициент задан для диаметров от 5 до 70 мм. Для более толстых элементов находят ice.surface.
          en: The factor is given for diameters from 5 to 70 mm. For thicker elements, find ice.surface.
        grid: |
          mm | μ_1
          5  | 1,1
          10 | 1,0
          20 | 0,9
          30 | 0,8
          50 | 0,7
          70 | 0,6
    ice.mu_2:
      formula: 0,6
    ice.density:
      formula: 0,9
  examples:
    - grid: |
        site.ice_region | ice.z | ice.diameter | ice.horizontal || ice.linear  | ice.surface
        III             | 30    | 10           |                || 9,3165      | 74,138
        III             | 30    | 10           | yes            || 9,3165      | 74,138
        II              | 15    | 25           |                || 3,8467      | 29,126
        IV              | 100   | 70           |                || 43,921      | 158,87
        IV              | 100   | 70,1         |                || not_covered | 158,87
        III             | 199,9 | 20           |                || not_covered | not_covered
        III             | 199,9 | 20           | yes            || not_covered | not_covered
        III             | 200   | 20           |                || 44,981      | 185,35
        III             | 200   | 20           | yes            || 38,007      | 185,35
    - grid: |
        site.ice_region | ice.surveyed | ice.rugged || ice.wall
        I               |              |            || 3
        I               | 2            |            || 3
        I               | 4            |            || 4
        II              |              |            || 5
        III             |              |            || 10
        IV              |              |            || 15
        V               | 18           |            || 20
        V               | 28           |            || 28
        mountain        |              |            || needs_input
        special         | 12           |            || 12
        II              |              | yes        || needs_input
        V               |              | yes        || needs_input
        V               | 18           | yes        || 20
    - given: {site.ice_region: II, ice.surveyed: 12}
      expect: {ice.wall: 5}
      warns: [unused_input]
    - given: {site.ice_region: V}
      expect: {ice.wall: 20}
      warns: [ice_survey]
    - given: {site.ice_region: I}
      expect: {ice.wall: 3}
      warns: [ice_minimum]
    - grid: |
        site.ice_region | ice.territory  | ice.z | ice.mapped_wall || ice.high_wall
        I               | asian          | 200   |                 || 15
        I               | asian          | 300   |                 || 20
        I               | asian          | 400   |                 || 25
        II              | asian          | 200   |                 || 35
        I               |                | 300   |                 || 45
        IV              |                | 350   |                 || 52,5
        IV              |                | 400   |                 || 60
        IV              |                | 400,1 |                 || not_covered
        II              | north_european | 200   |                 || needs_input
        II              | north_european | 200   | 30              || 30
        V               |                | 200   |                 || needs_input
    - grid: |
        ice.z || ice.k
        4,9   || not_covered
        5     || 0,8
        10    || 1
        20    || 1,2
        30    || 1,4
        50    || 1,6
        70    || 1,8
        85    || 1,9
        100   || 2
        100,1 || not_covered
    - grid: |
        ice.diameter || ice.mu_1
        4,9          || not_covered
        5            || 1,1
        10           || 1
        20           || 0,9
        30           || 0,8
        50           || 0,7
        60           || 0,65
        70           || 0,6

7.3:
  about:
    ru: Коэффициент надёжности гололёдной нагрузки, если другие нормы не дают своего.
    en: The load factor of ice, unless another code gives its own.
  rules:
    ice.gamma_f:
      cases:
        - when: situation.factored
          then: 1,3
        - when: not situation.factored
          then: 1
          clause: 1.3
    ice.linear_design:
      cites: [1.3]
      formula: ice.linear * ice.gamma_f * situation.stage_factor
    ice.surface_design:
      cites: [1.3]
      formula: ice.surface * ice.gamma_f * situation.stage_factor
  examples:
    - given: {ice.linear: 10, ice.surface: 100}
      grid: |
        situation.limit_state | situation.stage || ice.gamma_f | ice.linear_design | ice.surface_design
                              |                 || 1,3         | 13                | 130
        deformation           |                 || 1           | 10                | 100
                              | construction    || 1,3         | 10,4              | 104

7.4:
  about:
    ru: При гололёде берут четверть ветрового давления. Выше 100 м диаметр обледенелого провода увеличивают в полтора раза.
    en: Ice goes with a quarter of the wind pressure. Above 100 m an iced wire is taken half as thick again.
  rules:
    ice.wind_pressure:
      note:
        ru: Там, где сильный ветер совпадает с большими отложениями, толщину, плотность и давление берут по наблюдениям.
        en: Where strong wind comes with heavy ice, the thickness, density and pressure are taken from observations.
      formula: 0,25 * wind.pressure
    ice.wind_diameter:
      label: примеч. 2
      reading:
        ru: Формулы диаметра в норме нет. Принято то же кольцо льда, что и в формуле линейной нагрузки.
        en: The norm prints no formula for the diameter. The ring of ice is taken as in the formula of the load per length.
      cases:
        - when: ice.z <= 100 m
          then: ice.diameter + 2 * ice.wall * ice.k * ice.mu_1
        - when: ice.z > 100 m
          then: 1,5 * (ice.diameter + 2 * ice.high_wall * ice.mu_1)
  examples:
    - given: {site.wind_region: IV}
      expect: {ice.wind_pressure: 0.12}
    - given: {site.ice_region: III, ice.diameter: 20}
      grid: |
        ice.z | ice.high_wall || ice.wind_diameter
        100   |               || 56
        100,1 |               || not_covered
        100,1 | 30            || 111
        200   |               || 124,5

7.5:
  about:
    ru: Температура воздуха при гололёде зависит в горах от отметки, в других местах от высоты сооружения.
    en: The air temperature with ice follows the altitude in mountains, and the structure's height elsewhere.
  rules:
    ice.temperature:
      note:
        ru: Если при гололёде бывает холоднее −15 °C, температуру берут по наблюдениям.
        en: Where ice comes with air colder than −15 °C, the observed temperature is taken.
      cases:
        - when: site.altitude > 2000 m
          then: -15
          reading: &mountains
            ru: Горным считается всякое место с отметкой от 1000 м.
            en: Any site at 1000 m or higher is taken as mountainous.
        - when: 1000 m <= site.altitude <= 2000 m
          then: -10
          reading: *mountains
        - when: site.altitude < 1000 m and building.height <= 100 m
          then: -5
        - when: site.altitude < 1000 m and building.height > 100 m
          then: -10
      warnings:
        - when: given(site.ice_region) and site.ice_region = "mountain" and site.altitude = 0
          code: altitude_assumed
          text:
            ru: В горах температура зависит от отметки. Задайте site.altitude.
            en: In mountains the temperature follows the altitude. Give site.altitude.
  examples:
    - grid: |
        site.altitude | building.height || ice.temperature
        2000,1        | 50              || -15
        2000          | 50              || -10
        1000          | 50              || -10
        1000          | 150             || -10
        999,9         | 100             || -5
        999,9         | 100,1           || -10
    - given: {site.ice_region: mountain, building.height: 50}
      expect: {ice.temperature: -5}
      warns: [altitude_assumed]
