11.1:
  about:
    ru: Гололёд учитывают для линий, мачт, шпилей, вентилируемых фасадов и для частей высотных зданий от 150 м.
    en: Ice is taken into account for lines, masts, spires, ventilated facades, and parts of tall buildings from 150 m up.
  rules:
    ice.applies:
      cases:
        - when: ice.structure = "high_rise"
          then: ice.z >= 150 m
          reading:
            ru: Высота 150 м отнесена только к решёткам балконов, стенам и покрытиям, но не к шпилям и фасадам.
            en: The height of 150 m is read as applying to balcony lattices, walls and roofs, not to spires and facades.
        - when: ice.structure = "other"
          then: no
        - otherwise: yes
    ice.return_period:
      title: {ru: Период повторяемости гололёдной нагрузки, en: Return period of the ice load}
      symbol: T
      unit: year
      range: '> 0'
      label: прим.
      delegated: {ru: Национальное приложение., en: The national annex.}
  examples:
    - grid: |
        ice.structure     | ice.z || ice.applies
        mast              |       || yes
        ventilated_facade |       || yes
        high_rise         | 149,9 || no
        high_rise         | 150   || yes
        other             |       || no

11.2:
  about:
    ru: Вес гололёда на метр круглого элемента и на квадратный метр прочих. Национальное приложение может изменить таблицы.
    en: The weight of ice per metre of a round element and per square metre of any other. An annex may change the tables.
  rules:
    ice.linear:
      unit: N/m
      label: (11.1)
      from: snip-1985
    ice.surface:
      unit: Pa
      label: (11.2)
      from: snip-1985
    ice.wall:
      label: табл. 11.1
      from: snip-1985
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
      label: табл. 11.2
      from: snip-1985
    ice.mapped_wall:
      label: табл. 11.2
      delegated: {ru: Данные гидрометеослужбы., en: The data of the weather service.}
    ice.k:
      label: табл. 11.3
      from: snip-1985
    ice.mu_1:
      label: табл. 11.4
      from: snip-1985
    ice.mu_2:
      from: snip-1985
    ice.density:
      from: snip-1985
  examples:
    - grid: |
        site.ice_region | ice.z | ice.diameter | ice.territory  || ice.linear  | ice.surface
        III             | 30    | 10           |                || 9,3165      | 74,138
        III             | 150   | 10           |                || not_covered | not_covered
        III             | 200   | 10           |                || 43,671      | 185,35
        III             | 200   | 10           | north_european || needs_input | needs_input
        mountain        | 30    | 10           |                || needs_input | needs_input
    - given: {site.ice_region: V}
      expect: {ice.wall: 20}
      warns: [ice_survey]
    - given: {site.ice_region: I}
      expect: {ice.wall: 3}
      warns: [ice_minimum]
    - given: {site.ice_region: II, ice.surveyed: 12}
      expect: {ice.wall: 5}
      warns: [unused_input]

11.3:
  about:
    ru: Ветер при гололёде и расчётные значения. От пункта в проекте остались одни примечания, без номера и текста.
    en: Wind with ice, and design values. Of this clause the draft has only the notes, with no number or text.
  rules:
    ice.wind_pressure:
      label: прим. 3
      delegated:
        ru: В тексте проекта значения нет; примечание разрешает задать его в национальном приложении.
        en: The draft's text has no value; a note lets the national annex set it.
    ice.wind_diameter:
      label: прим. 2
      from: snip-1985
    ice.gamma_f:
      delegated: {ru: МСН 20-01 или национальное приложение., en: МСН 20-01 or the national annex.}
    ice.linear_design:
      formula: ice.linear * ice.gamma_f * situation.stage_factor
      warnings:
        - when: situation.limit_state != "strength" and ice.gamma_f != 1
          code: limit_state
          text: &which_gamma_f
            ru: Проект не задаёт γf по видам расчёта. Проверьте, что принятый γf относится к заданному виду, а не к прочности.
            en: The draft sets no γf by limit state. Check that the γf taken is for the state given, not for strength.
    ice.surface_design:
      formula: ice.surface * ice.gamma_f * situation.stage_factor
      warnings:
        - when: situation.limit_state != "strength" and ice.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
  examples:
    - given: {site.ice_region: III, ice.z: 200, ice.diameter: 20}
      expect: {ice.wind_diameter: 124.5, ice.wind_pressure: needs_input, ice.linear_design: needs_input}
    - given: {ice.linear: 10, ice.surface: 100, ice.gamma_f: 1.5}
      expect: {ice.linear_design: 15, ice.surface_design: 150}
    - given: {situation.limit_state: deformation, ice.linear: 10, ice.gamma_f: 1.5}
      expect: {ice.linear_design: 15}
      warns: [limit_state]

11.4:
  about:
    ru: Температура воздуха при гололёде. Национальное приложение может её уточнить.
    en: The air temperature with ice. The national annex may refine it.
  rules:
    ice.temperature:
      note:
        ru: Если при гололёде бывает холоднее −15 °C, температуру берут по наблюдениям.
        en: Where ice comes with air colder than −15 °C, the observed temperature is taken.
      from: snip-1985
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
        1000          | 50              || -10
        999,9         | 100             || -5
        999,9         | 100,1           || -10
    - given: {site.ice_region: mountain, building.height: 50}
      expect: {ice.temperature: -5}
      warns: [altitude_assumed]
