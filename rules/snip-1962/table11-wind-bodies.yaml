table11.12:
  cite: {ru: 'табл. 11, п. 12', en: 'table 11, item 12'}
  about:
    ru: Элемент из профиля поперёк ветра; нагрузку относят к площади его проекции.
    en: A rolled section across the wind; the load acts on its projected area.
  examples:
    - given: {wind.scheme: section}
      expect: {wind.c: 1.4}

table11.13:
  cite: {ru: 'табл. 11, п. 13', en: 'table 11, item 13'}
  about:
    ru: Плоская ферма поперёк ветра. Сопротивления элементов складывают и относят к площади по габариту.
    en: A plane truss across the wind. The drags of its members are summed and referred to the area of its outline.
  inputs:
    lattice.outline_area: {symbol: S}
  rules:
    lattice.members.c:
      each: lattice.members
      title: {ru: Лобовое сопротивление элемента, en: Drag coefficient of the member}
      symbol: c_i
      range: 0 .. 10
      cases:
        - when: not lattice.tubular
          then: 1,4
          clause: table11.12
        - otherwise: unreadable
          reason:
            ru: Для труб см. п. 17 табл. 11; его значения в нашей копии утрачены. Задайте c у каждого элемента.
            en: For tubes, see item 17 of table 11; our copy has lost its values. Give c for each member.
    lattice.solidity:
      formula: sum(lattice.members.area) / lattice.outline_area
    lattice.drag:
      symbol: c_ф
      formula: sum(lattice.members.c * lattice.members.area) / lattice.outline_area
  examples:
    - given:
        wind.scheme: lattice
        lattice.outline_area: 20
        lattice.members: [{area: 4}, {area: 2, c: 1.1}]
      expect: {lattice.solidity: 0.3, wind.c: 0.39}
    - given: {lattice.outline_area: 10, lattice.members: [{area: 2}], lattice.tubular: yes}
      expect: {lattice.drag: needs_input}

table11.14:
  cite: {ru: 'табл. 11, п. 14', en: 'table 11, item 14'}
  about:
    ru: Ряд ферм. Первая от ветра — по п. 13, остальные затенены ею. Для особо ответственных конструкций нужны продувки.
    en: A row of trusses. The one nearest the wind follows item 13 and shields the rest. Vital structures need wind tunnel tests.
  rules:
    lattice.tabulated_shielding:
      title: {ru: Табличный коэффициент затенения, en: Tabulated shielding factor}
      symbol: η_t
      table:
        rows: lattice.solidity
        columns: lattice.spacing / lattice.least_size
        between: linear
        grid: |
          φ     | ≤ 1  | 2    | 4    | 6
          ≤ 0,1 | 1,0  | 1,0  | 1,0  | 1,0
          0,2   | 0,85 | 0,90 | 0,93 | 0,97
          0,3   | 0,68 | 0,75 | 0,80 | 0,85
          0,4   | 0,50 | 0,60 | 0,67 | 0,73
          0,5   | 0,33 | 0,45 | 0,53 | 0,62
          0,6   | 0,15 | 0,30 | 0,40 | 0,50
          1,0   | 0,15 | 0,30 | 0,40 | 0,50
      reading:
        ru: >-
          Второй заголовок прочитан как 2, а клетка «0,^7» — как 0,97, по соседним числам. Рисунок утрачен; b и h
          поняты, как в схеме 16 норм 1985 года.
        en: >-
          The second heading is read as 2, and the cell "0,^7" as 0.97, from their neighbours. The figure is lost;
          b and h are taken as in scheme 16 of 1985.
    lattice.shielding:
      cases:
        - when: 0,1 < lattice.solidity < 0,2
          then: >-
            min(lattice.tabulated_shielding(lattice.solidity = 0,2)
            + (lattice.tabulated_shielding(lattice.solidity = 0,2) - lattice.tabulated_shielding(lattice.solidity = 0,6))
            * (0,2 - lattice.solidity) / (0,6 - 0,2); 1,0)
          reading:
            ru: Прямая для экстраполяции проведена через значения при φ = 0,2 и 0,6.
            en: The line of extrapolation is drawn through the values at φ = 0.2 and 0.6.
        - otherwise: lattice.tabulated_shielding
    lattice.shielded_drag:
      symbol: c_ф2
      formula: lattice.drag * lattice.shielding
  examples:
    - given: {lattice.least_size: 2}
      grid: |
        lattice.solidity | lattice.spacing || lattice.shielding
        0,05             | 3               || 1
        0,1              | 10              || 1
        0,101            | 1               || 1
        0,11             | 12              || 1
        0,15             | 1               || 0,9375
        0,195            | 12              || 0,975875
        0,2              | 1               || 0,85
        0,21             | 12              || 0,958
        0,219            | 1               || 0,8177
        0,25             | 3               || 0,795
        0,25             | 10              || 0,8875
        0,45             | 3               || 0,47
        0,45             | 10              || 0,6375
        0,8              | 3               || 0,225
        0,8              | 10              || 0,45
        0,3              | 12,1            || not_covered
    - given: {wind.scheme: lattice_row, lattice.drag: 0.42, lattice.shielding: 0.65}
      grid: |
        wind.surface || wind.c
        windward     || 0,42
        leeward      || 0,273

table11.15:
  cite: {ru: 'табл. 11, п. 15', en: 'table 11, item 15'}
  about:
    ru: Пространственная ферма или башня. Складывают две грани с поправкой на сечение и направление ветра.
    en: A space truss or tower. Two faces are added, with a factor for the section and the wind's direction.
  rules:
    lattice.plan_factor:
      symbol: ψ
      cases:
        - when: lattice.plan = "triangle" and lattice.solidity > 0,1
          then: 0,9
          reading:
            ru: В нашей копии знаки > и ≥ неразличимы; при φ = 0,1 снижение не применено.
            en: Our copy does not tell > from ≥; at φ = 0.1 the reduction is not applied.
        - when: lattice.plan = "square_diagonal"
          then:
            table:
              rows: lattice.build
              grid: |
                build           | ψ
                concrete        | 1,2
                steel_single    | 1,1
                steel_built_up  | 1,2
                timber_single   | 1,2
                timber_built_up | 1,3
        - otherwise: 1
    lattice.tower_drag:
      symbol: c_пр
      formula: lattice.drag * (1 + lattice.shielding) * lattice.plan_factor
  examples:
    - given: {wind.scheme: lattice_tower, lattice.drag: 0.4, lattice.shielding: 0.5}
      grid: |
        lattice.plan    | lattice.solidity | lattice.build   || wind.c
        square_face     |                  |                 || 0,6
        triangle        | 0,1              |                 || 0,6
        triangle        | 0,1001           |                 || 0,54
        square_diagonal |                  | concrete        || 0,72
        square_diagonal |                  | steel_single    || 0,66
        square_diagonal |                  | steel_built_up  || 0,72
        square_diagonal |                  | timber_single   || 0,72
        square_diagonal |                  | timber_built_up || 0,78

table11.16:
  cite: {ru: 'табл. 11, п. 16', en: 'table 11, item 16'}
  about:
    ru: Местное давление по окружности цилиндра или сферы при больших числах Рейнольдса.
    en: Local pressure round a cylinder or a sphere at high Reynolds numbers.
  inputs:
    wind.shell_angle:
      title: {ru: Угол от наветренной точки, en: Angle from the windward point}
      symbol: α
      unit: deg
      range: 0 .. 180
    wind.flow_speed:
      title: {ru: 'Скорость ветра, принятая в расчёте', en: Wind speed taken in the design}
      symbol: v
      unit: m/s
      range: '> 0 .. 150'
    wind.viscosity:
      title: {ru: Кинематическая вязкость воздуха, en: Kinematic viscosity of air}
      symbol: ν
      unit: m2/s
      range: 0,000005 .. 0,00005
      default: 0,0000145
  rules:
    wind.reynolds:
      formula: wind.flow_speed * wind.diameter / wind.viscosity
    wind.shell_column:
      title: {ru: Номер столбца значений слева направо, en: Number of the column of values from the left}
      symbol: n
      type: integer
      range: 1 .. 4
      unreadable:
        ru: Заголовки четырёх столбцов п. 16 табл. 11 в нашей копии утрачены; выберите столбец по печатному тексту.
        en: Our copy has lost the headings of the four columns at item 16 of table 11; choose one from the printed norm.
    wind.shell_c:
      title: {ru: Коэффициент давления в точке оболочки, en: Pressure coefficient at a point of the shell}
      symbol: c
      cases:
        - when: wind.reynolds > 4e5
          then:
            table:
              rows: wind.shell_angle
              columns: wind.shell_column
              between: linear
              grid: |
                deg | 1    | 2    | 3    | 4
                0   | 1,0  | 1,0  | 1,0  | 1,0
                15  | 0,8  | 0,8  | 0,8  | 0,9
                30  | 0,1  | 0,1  | 0,1  | 0,6
                45  | -0,9 | -0,8 | -0,7 | -0,1
                60  | -1,9 | -1,7 | -1,2 | -0,7
                75  | -2,5 | -2,2 | -1,7 | -1,1
                90  | -2,6 | -2,2 | -1,7 | -1,2
                105 | -1,9 | -1,7 | -1,2 | -1,0
                120 | -0,9 | -0,8 | -0,7 | -0,6
                135 | -0,7 | -0,6 | -0,5 | -0,2
                150 | -0,6 | -0,5 | -0,4 | 0,1
                165 | -0,6 | -0,5 | -0,4 | 0,3
                180 | -0,6 | -0,5 | -0,4 | 0,4
          reading:
            ru: Углы 105° и 135° прочитаны по шагу таблицы. Между углами принята линейная интерполяция.
            en: The angles 105° and 135° are read from the table's step. Values between angles are interpolated linearly.
        - otherwise: not_covered
          reason: {ru: Таблица годится только при Re > 4·10⁵., en: The table holds only for Re > 4·10⁵.}
  examples:
    - given: {wind.flow_speed: 29, wind.diameter: 2}
      expect: {wind.reynolds: 4000000, wind.shell_column: needs_input}
    - given: {wind.scheme: sphere_shell, wind.reynolds: 400000}
      expect: {wind.c: not_covered}
    - given: {wind.scheme: cylinder_shell, wind.reynolds: 400001}
      grid: |
        wind.shell_column | wind.shell_angle || wind.c
        1                 | 7,5              || 0,9
        1                 | 37,5             || -0,4
        1                 | 67,5             || -2,2
        1                 | 97,5             || -2,25
        1                 | 127,5            || -0,8
        1                 | 157,5            || -0,6
        1                 | 180              || -0,6
        2                 | 7,5              || 0,9
        2                 | 37,5             || -0,35
        2                 | 67,5             || -1,95
        2                 | 97,5             || -1,95
        2                 | 127,5            || -0,7
        2                 | 157,5            || -0,5
        2                 | 180              || -0,5
        3                 | 7,5              || 0,9
        3                 | 37,5             || -0,3
        3                 | 67,5             || -1,45
        3                 | 97,5             || -1,45
        3                 | 127,5            || -0,6
        3                 | 157,5            || -0,4
        3                 | 180              || -0,4
        4                 | 7,5              || 0,95
        4                 | 37,5             || 0,25
        4                 | 67,5             || -0,9
        4                 | 97,5             || -1,1
        4                 | 127,5            || -0,4
        4                 | 157,5            || 0,2
        4                 | 180              || 0,4

table11.17:
  cite: {ru: 'табл. 11, п. 17', en: 'table 11, item 17'}
  about:
    ru: Лобовое сопротивление цилиндров, труб и проводов. Для линий электропередачи оно ограничено сверху.
    en: Drag of cylinders, tubes and wires. For power lines it has an upper limit.
  inputs:
    wind.power_line:
      title: {ru: Провод или трос линии электропередачи, en: The wire or cable belongs to a power line}
      type: yes/no
      default: no
  rules:
    wind.cylinder_drag:
      symbol: c
      unreadable:
        ru: См. п. 17 табл. 11; его значения в нашей копии утрачены.
        en: See item 17 of table 11; our copy has lost its values.
    wind.wire_drag:
      symbol: c
      cases:
        - when: wind.power_line
          then: min(wind.cylinder_drag; 1,1)
        - otherwise: wind.cylinder_drag
  examples:
    - grid: |
        wind.scheme | wind.power_line | wind.cylinder_drag || wind.c
        cylinder    |                 |                    || needs_input
        cylinder    |                 | 0,7                || 0,7
        wire        |                 | 1,2                || 1,2
        wire        | yes             | 1,2                || 1,1
        wire        | yes             | 0,9                || 0,9
