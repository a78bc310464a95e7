table11:
  cite: {ru: табл. 11, en: table 11}
  about:
    ru: Аэродинамические коэффициенты; плюс — давление, минус — отсос. Обшивку и фахверк стен с открываемыми проёмами или из асбестоцемента считают на бо́льшие значения.
    en: Aerodynamic coefficients; plus is pressure, minus is suction. The cladding and framing of walls with opening windows, or of asbestos cement, take larger values.
  inputs:
    wind.permeable_cladding:
      title:
        ru: Обшивка или фахверк стены с проёмами либо из асбестоцемента
        en: Cladding or framing of a wall with openings or asbestos sheets
      type: yes/no
      default: no
  rules:
    wind.c:
      cites: [6.1]
      cases:
        # Walls
        - when: wind.scheme = "flat_surface" and wind.surface = "windward" and not wind.permeable_cladding and wind.tilt = 0
          then: 0,8
          clause: table11.1
        - when: wind.scheme = "flat_surface" and wind.surface = "leeward" and not wind.permeable_cladding and wind.tilt = 0
          then: -0,6
          clause: table11.1
          note:
            ru: Стены закрытых прямоугольных зданий показаны отдельно на схеме 4б, которая в нашей копии утрачена.
            en: The walls of closed rectangular buildings are shown separately on figure 4б, which our copy has lost.
        - when: wind.scheme in ("gabled_building"; "vaulted_building") and wind.surface = "windward" and not wind.permeable_cladding
          then: 0,8
          clause: table11.1
          reading:
            ru: Схема 4б со стенами закрытых зданий в нашей копии утрачена; наветренной стене дано значение п. 1.
            en: Our copy has lost figure 4б, for the walls of closed buildings; the windward wall takes the value of item 1.
        - when: >-
            (wind.scheme in ("gabled_building"; "vaulted_building") and wind.surface in ("leeward"; "side")
            or wind.scheme = "flat_surface" and wind.surface = "side") and not wind.permeable_cladding
          then: unreadable
          clause: table11.4
          reason:
            ru: Значения для стен закрытого здания стоят на схеме 4б табл. 11, которая в нашей копии утрачена.
            en: The values for the walls of a closed building are on figure 4б of table 11, which our copy has lost.
        - when: >-
            wind.scheme in ("flat_surface"; "gabled_building"; "vaulted_building") and wind.surface = "windward"
            and wind.permeable_cladding
          then: 1,0
          label: табл. 11, примеч.
        - when: >-
            wind.scheme in ("flat_surface"; "gabled_building"; "vaulted_building") and wind.surface in ("leeward"; "side")
            and wind.permeable_cladding
          then: -0,8
          label: табл. 11, примеч.
        - when: >-
            wind.scheme in ("many_lanterns"; "uneven_lanterns"; "sawtooth_roof"; "skylights"; "stepped_building")
            and wind.surface in ("windward"; "leeward"; "intermediate_windward"; "intermediate_leeward")
            and not (wind.permeable_cladding and wind.surface in ("windward"; "leeward"))
          then: wind.complex_profile_c
        - when: >-
            wind.scheme in ("many_lanterns"; "uneven_lanterns"; "sawtooth_roof"; "skylights"; "stepped_building")
            and wind.permeable_cladding and wind.surface in ("windward"; "leeward")
          then:
            table:
              rows: wind.surface
              grid: |
                surface  | c
                windward | 1,0
                leeward  | -0,8
          label: табл. 11, примеч.
          reading:
            ru: Примечание относится к пп. 4–8, а рисунки пп. 5–7 утрачены. В запас оно применено и к этому зданию.
            en: The note is for items 4 to 8, and the figures of 5 to 7 are lost. To be safe it is applied to this building too.

        # Roofs
        - when: >-
            wind.scheme = "gabled_building" and wind.surface in ("roof_windward"; "roof_leeward")
            or wind.scheme = "flat_surface" and wind.surface in ("roof_windward"; "roof_leeward")
            and roof.shape = "pitched" and roof.lantern = "none"
          then: wind.gable_roof_c
          clause: table11.4
        - when: wind.scheme = "vaulted_building" and wind.surface in ("roof_windward"; "roof_leeward"; "roof_other")
          then: unreadable
          clause: table11.8
          reason:
            ru: >-
              Рисунок п. 8 табл. 11 утрачен. Он показывает, где на своде действуют wind.vault_c, wind.vault_c1 и
              wind.vault_c2.
            en: >-
              The figure at item 8 of table 11 is lost. It shows where on the vault wind.vault_c, wind.vault_c1 and
              wind.vault_c2 act.
        - when: wind.scheme = "canopy"
          then: unreadable
          clause: table11.10
          reason:
            ru: >-
              Рисунки пп. 10 и 11 табл. 11 утрачены. Они показывают, где в каждом из двух вариантов действуют
              wind.canopy_c1 … wind.canopy_c4.
            en: >-
              The figures at items 10 and 11 of table 11 are lost. They show where wind.canopy_c1 … wind.canopy_c4
              act in each of two variants.
        - when: >-
            wind.scheme in ("one_lantern"; "open_building")
            or wind.scheme in ("many_lanterns"; "uneven_lanterns"; "sawtooth_roof"; "skylights"; "stepped_building")
            and wind.surface in ("side"; "roof_windward"; "roof_leeward"; "roof_other"; "lantern")
          then: unreadable
          reason:
            ru: Поищите эту форму среди рисунков пп. 5–7 и 9 табл. 11; в нашей копии они утрачены.
            en: Look for this shape among the figures at items 5 to 7 and 9 of table 11; our copy has lost them.

        # Shells
        - when: >-
            wind.scheme in ("cylinder_shell"; "sphere_shell")
            and (not given(wind.surface) or wind.surface in ("windward"; "leeward"; "side"))
          then: wind.shell_c

        # Drag of a whole body, referred to the area that faces the wind
        - when: wind.scheme = "section" and (not given(wind.surface) or wind.surface = "windward")
          then: 1,4
          clause: table11.12
        - when: wind.scheme = "lattice" and (not given(wind.surface) or wind.surface = "windward")
          then: lattice.drag
        - when: wind.scheme = "lattice_row" and wind.surface = "windward"
          then: lattice.drag
          clause: table11.14
        - when: wind.scheme = "lattice_row" and wind.surface = "leeward"
          then: lattice.shielded_drag
        - when: wind.scheme = "lattice_tower" and (not given(wind.surface) or wind.surface = "windward")
          then: lattice.tower_drag
        - when: wind.scheme = "cylinder" and (not given(wind.surface) or wind.surface = "windward")
          then: wind.cylinder_drag
        - when: wind.scheme = "wire" and (not given(wind.surface) or wind.surface = "windward")
          then: wind.wire_drag

        - otherwise: not_covered
          reason:
            ru: В читаемой части табл. 11 нет такой поверхности у такой схемы. Проверьте wind.scheme, wind.surface и wind.tilt либо задайте wind.c.
            en: The legible part of table 11 has no such surface for this scheme. Check wind.scheme, wind.surface and wind.tilt, or give wind.c.
  examples:
    - grid: |
        wind.scheme     | wind.surface | wind.permeable_cladding || wind.c
                        |              |                         || needs_input
                        | windward     | yes                     || 1
                        | leeward      | yes                     || -0,8
        gabled_building | side         | yes                     || -0,8
        gabled_building | windward     |                         || 0,8
        gabled_building | leeward      |                         || needs_input
                        | side         |                         || needs_input
        many_lanterns   | windward     | yes                     || 1
        many_lanterns   | leeward      | yes                     || -0,8
        one_lantern     |              |                         || needs_input
        sawtooth_roof   | roof_other   |                         || needs_input
                        | edge         |                         || not_covered
        prism           |              |                         || not_covered

table11.1:
  cite: {ru: 'табл. 11, п. 1', en: 'table 11, item 1'}
  about: {ru: Вертикальные поверхности., en: Vertical surfaces.}
  examples:
    - grid: |
        wind.surface | wind.tilt || wind.c
        windward     |           || 0,8
        leeward      |           || -0,6
        windward     | 1         || not_covered
        leeward      | 1         || not_covered

table11.2:
  cite: {ru: 'табл. 11, п. 2', en: 'table 11, item 2'}
  about:
    ru: Крутые грани зданий сложного профиля, для которых нет своей схемы.
    en: Steep faces of buildings with a complex profile that have no figure of their own.
  rules:
    wind.complex_profile_c:
      title: {ru: Коэффициент для грани здания сложного профиля, en: Coefficient of a face of a building with a complex profile}
      symbol: c
      cases:
        - when: wind.tilt <= 30 deg
          then:
            table:
              rows: wind.surface
              grid: |
                surface               | c
                windward              | 0,8
                leeward               | -0,6
                intermediate_windward | 0,4
                intermediate_leeward  | -0,4
          note:
            ru: Промежуточную грань, которая выше соседних, считают как крайнюю. Своя схема в табл. 11, если она есть, важнее.
            en: An intermediate face that rises above the others counts as an outer one. A figure of its own in table 11 takes precedence.
        - otherwise: not_covered
          reason: {ru: Пункт годится при отклонении от вертикали до 30°., en: The item holds up to 30° from the vertical.}
  examples:
    - given: {wind.scheme: many_lanterns}
      grid: |
        wind.surface          | wind.tilt || wind.c
        windward              | 30        || 0,8
        windward              | 30,01     || not_covered
        leeward               |           || -0,6
        intermediate_windward |           || 0,4
        intermediate_leeward  |           || -0,4

table11.3:
  cite: {ru: 'табл. 11, п. 3', en: 'table 11, item 3'}
  about: {ru: 'Скаты, стоящие на земле.', en: Slopes that stand on the ground.}
  rules:
    wind.ground_slope_c:
      title: {ru: Коэффициент для ската без стен, en: Coefficient of a slope with no walls}
      symbol: c_3
      table:
        rows: roof.slope
        between: linear
        grid: |
          deg  | c
          0    | 0
          30   | 0,2
          ≥ 60 | 0,8
      reading: &windward_slope
        ru: Рисунок утрачен. Значения отнесены к наветренному скату, так как с уклоном они доходят до +0,8.
        en: The figure is lost. The values are applied to the windward slope, since they rise to +0.8 as it steepens.
  examples:
    - grid: |
        roof.slope || wind.ground_slope_c
        15         || 0,1
        45         || 0,5
        70         || 0,8

table11.4:
  cite: {ru: 'табл. 11, п. 4', en: 'table 11, item 4'}
  about:
    ru: Закрытое двускатное здание. У низкого здания значение лежит между пп. 3 и 4.
    en: A closed gabled building. For a low one, the value lies between items 3 and 4.
  rules:
    wind.gable_roof_c:
      title: {ru: Коэффициент давления на двускатное покрытие, en: Pressure coefficient of the gabled roof}
      symbol: c
      range: -10 .. 10
      cases:
        - when: wind.surface = "roof_windward"
          then: wind.windward_slope_c
          note:
            ru: В зданиях по п. 7 отсос на этом скате не разгружает стены и колонны; см. wind.frame_slope_c.
            en: In the buildings of item 7, suction on this slope does not relieve walls and columns; see wind.frame_slope_c.
        - otherwise: unreadable
          reason:
            ru: Значение для подветренного ската стоит на схеме 4а табл. 11, которая в нашей копии утрачена.
            en: The value for the leeward slope is on figure 4а of table 11, which our copy has lost.
    wind.raised_slope_c:
      title: {ru: Коэффициент для ската на высоких стенах, en: Coefficient of a slope on tall walls}
      symbol: c_4
      table:
        rows: roof.slope
        between: linear
        grid: |
          deg  | c
          ≤ 15 | -0,8
          30   | 0
          ≥ 60 | 0,8
      reading: *windward_slope
    wind.wall_ratio:
      title: {ru: Относительная высота здания, en: Relative height of the building}
      symbol: λ_H
      range: '≥ 0'
      unreadable:
        ru: Отношение высоты H к размеру здания, который в нашей копии не читается; см. примечание и рисунок п. 4 табл. 11.
        en: The ratio of the height H to a size of the building that is illegible in our copy; see the note and figure at item 4 of table 11.
    wind.windward_slope_c:
      symbol: c
      cases:
        - when: wind.wall_ratio < 1
          then: wind.ground_slope_c + (wind.raised_slope_c - wind.ground_slope_c) * wind.wall_ratio
        - otherwise: wind.raised_slope_c
  examples:
    - grid: |
        wind.surface  | roof.slope | wind.wall_ratio || wind.c
        roof_windward | 10         |                 || needs_input
        roof_windward | 10         | 1               || -0,8
        roof_windward | 15         | 0,99            || -0,791
        roof_windward | 22,5       | 1,01            || -0,4
        roof_windward | 45         | 0,5             || 0,45
        roof_windward | 70         | 2               || 0,8
        roof_leeward  | 10         | 1               || needs_input

table11.5:
  cite: {ru: 'табл. 11, п. 5', en: 'table 11, item 5'}
  status: unreadable
  about: &figure_only
    ru: Закрытое здание. Значения стоят на рисунке, который в нашей копии утрачен.
    en: A closed building. The values are on a figure that our copy has lost.

table11.6:
  cite: {ru: 'табл. 11, п. 6', en: 'table 11, item 6'}
  status: unreadable
  about: *figure_only

table11.7:
  cite: {ru: 'табл. 11, п. 7', en: 'table 11, item 7'}
  status: partial
  about:
    ru: Закрытое здание со скатами по п. 4; рисунок утрачен. Силы на скатах, направленные против ветра, стены и колонны не разгружают.
    en: A closed building with slopes as in item 4; the figure is lost. Forces on slopes that act against the wind do not relieve walls and columns.
  rules:
    wind.frame_slope_c:
      title: {ru: Коэффициент ската для расчёта стен и колонн, en: Coefficient of a slope for walls and columns}
      symbol: c
      reading:
        ru: Рисунок утрачен, и форма здания неизвестна. Сверьте её с печатной таблицей; wind.c это правило не меняет.
        en: The figure is lost, so the building's shape is unknown. Compare it with the printed table; this rule leaves wind.c as it is.
      cases:
        - when: wind.surface = "roof_windward" and roof.slope > 0
          then: max(wind.c; 0)
        - when: wind.surface = "roof_leeward" and roof.slope > 0
          then: min(wind.c; 0)
        - when: wind.surface in ("roof_windward"; "roof_leeward") and roof.slope = 0
          then: wind.c
          note: {ru: У силы нет горизонтальной составляющей., en: The force has no horizontal part.}
        - otherwise: not_covered
          reason: {ru: Правило относится только к скатам., en: The rule is for slopes only.}
  examples:
    - grid: |
        wind.surface  | roof.slope | wind.wall_ratio | wind.c || wind.frame_slope_c
        roof_windward | 15         | 1               |        || 0
        roof_windward | 45         | 1               |        || 0,4
        roof_windward | 0,05       | 1               |        || 0
        roof_windward | 0          | 1               |        || -0,8
        roof_leeward  | 0,05       |                 | -0,4   || -0,4
        roof_leeward  | 15         |                 | 0,2    || 0
        roof_leeward  | 15         |                 |        || needs_input
        windward      | 15         |                 |        || not_covered

table11.8:
  cite: {ru: 'табл. 11, п. 8', en: 'table 11, item 8'}
  about:
    ru: Свод. Три коэффициента зависят от его подъёма; их участки показаны на утраченном рисунке.
    en: A vault. Three coefficients depend on its rise; their zones are on a lost figure.
  rules:
    wind.vault_c:
      title: {ru: Коэффициент c свода, en: Coefficient c of the vault}
      symbol: c
      range: -10 .. 10
      reading: &vault_headings
        ru: Заголовки таблицы читаются плохо; приняты f/l и по порядку c, c1, c2.
        en: The table's headings are barely legible; they are taken as f/l, then c, c1 and c2 in order.
      table:
        rows: roof.rise / roof.span
        column: c
        between: linear
        reason: &vault_reason
          ru: Таблица п. 8 табл. 11 кончается на f/l = 0,5, а c и c1 при f/l = 0,4 в нашей копии не читаются.
          en: Item 8 of table 11 ends at f/l = 0.5, and its c and c1 at f/l = 0.4 are illegible in our copy.
        grid: &vault |
          f/l   | c    | c1  | c2
          ≤ 0,1 | -0,8 | 0,1 | -0,8
          0,2   | -0,9 | 0,3 | -0,7
          0,3   | -1,0 | 0,4 | -0,3
          0,4   | ?    | ?   | 0,4
          0,5   | -1,2 | 0,7 | 0,7
    wind.vault_c1:
      title: {ru: Коэффициент c1 свода, en: Coefficient c1 of the vault}
      symbol: c_1
      range: -10 .. 10
      reading: *vault_headings
      table: {rows: roof.rise / roof.span, column: c1, between: linear, reason: *vault_reason, grid: *vault}
    wind.vault_c2:
      title: {ru: Коэффициент c2 свода, en: Coefficient c2 of the vault}
      symbol: c_2
      reading: *vault_headings
      table: {rows: roof.rise / roof.span, column: c2, between: linear, reason: *vault_reason, grid: *vault}
  examples:
    - given: {roof.span: 20}
      grid: |
        roof.rise || wind.vault_c | wind.vault_c1 | wind.vault_c2
        1         || -0,8         | 0,1           | -0,8
        3         || -0,85        | 0,2           | -0,75
        6         || -1           | 0,4           | -0,3
        7         || needs_input  | needs_input   | 0,05
        10        || -1,2         | 0,7           | 0,7
        10,1      || not_covered  | not_covered   | not_covered
    - given: {wind.scheme: vaulted_building, wind.surface: roof_other}
      expect: {wind.c: needs_input}

table11.9:
  cite: {ru: 'табл. 11, п. 9', en: 'table 11, item 9'}
  status: unreadable
  about: {ru: Пункт в нашей копии утрачен целиком., en: Our copy has lost the whole item.}

table11.10:
  cite: {ru: 'табл. 11, п. 10', en: 'table 11, item 10'}
  about:
    ru: Навес, в двух вариантах загружения. Коэффициенты учитывают сразу верх и низ; их участки показаны на утраченном рисунке.
    en: A canopy, in two load variants. The coefficients cover top and underside together; their zones are on a lost figure.
  rules:
    wind.canopy_c1:
      title: {ru: Коэффициент c1 навеса, en: Coefficient c1 of the canopy}
      symbol: c_1
      reading: &canopy_headings
        ru: Заголовки столбцов читаются плохо; значения отнесены к c1…c4 по порядку.
        en: The column headings are barely legible; the values are assigned to c1…c4 in order.
      table:
        rows: roof.slope
        column: c1
        between: linear
        grid: &canopy |
          deg | c1   | c2   | c3  | c4
          0   | -0,4 | -1,2 | 1,2 | 0,4
          30  | -0,2 | -1,1 | 1,4 | 0,2
    wind.canopy_c2:
      title: {ru: Коэффициент c2 навеса, en: Coefficient c2 of the canopy}
      symbol: c_2
      reading: *canopy_headings
      table: {rows: roof.slope, column: c2, between: linear, grid: *canopy}
    wind.canopy_c3:
      title: {ru: Коэффициент c3 навеса, en: Coefficient c3 of the canopy}
      symbol: c_3
      reading: *canopy_headings
      table: {rows: roof.slope, column: c3, between: linear, grid: *canopy}
    wind.canopy_c4:
      title: {ru: Коэффициент c4 навеса, en: Coefficient c4 of the canopy}
      symbol: c_4
      reading: *canopy_headings
      table: {rows: roof.slope, column: c4, between: linear, grid: *canopy}
  examples:
    - given: {wind.scheme: canopy}
      grid: |
        roof.slope || wind.canopy_c1 | wind.canopy_c2 | wind.canopy_c3 | wind.canopy_c4 | wind.c
        15         || -0,3           | -1,15          | 1,3            | 0,3            | needs_input
        31         || not_covered    | not_covered    | not_covered    | not_covered    |

table11.11:
  cite: {ru: 'табл. 11, п. 11', en: 'table 11, item 11'}
  status: unreadable
  about:
    ru: Навес другой формы. Рисунок, знаки коэффициентов и первый угол в нашей копии утрачены.
    en: A canopy of another shape. Our copy has lost the figure, the signs of the coefficients and the first angle.
