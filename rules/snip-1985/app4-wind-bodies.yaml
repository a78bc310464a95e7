app4.12a:
  cite: {ru: 'прил. 4, схема 12а', en: 'app. 4, scheme 12a'}
  about:
    ru: Сфера. Лобовое сопротивление зависит от числа Рейнольдса, формула которого служит и другим схемам.
    en: A sphere. Its drag depends on the Reynolds number, whose formula serves other schemes too.
  rules:
    wind.reynolds_height:
      title: {ru: Высота для числа Рейнольдса, en: Height for the Reynolds number}
      symbol: z
      unit: m
      range: 0 .. 2000
      cases:
        - when: wind.scheme in ("sphere"; "sphere_shell")
          then: wind.z
          note: {ru: Это должна быть высота центра сферы., en: This must be the height of the sphere's centre.}
        - when: wind.scheme = "cylinder_shell"
          then: building.wall_height
          clause: app4.12b
          label: примеч. 1
        - when: wind.scheme = "prism"
          then: building.wall_height
          clause: app4.13
          label: примеч. 3
          note: {ru: Диаметр d — у описанной окружности., en: The diameter d is that of the circumscribed circle.}
        - when: wind.scheme = "cylinder"
          then: building.height
          clause: app4.14
          label: примеч. 1
        - when: wind.scheme in ("lattice"; "lattice_row"; "lattice_tower")
          then: wind.z
          clause: app4.16
          label: примеч. 2
          note:
            ru: Допускается взять высоту верхнего пояса. Диаметр d — средний для труб решётки.
            en: The height of the top chord may be taken. The diameter d is the mean of the lattice's tubes.
        - otherwise: wind.z
    wind.reynolds:
      formula: 0,88 * wind.diameter[m] * sqrt(wind.pressure[Pa] * wind.k(wind.z = wind.reynolds_height) * wind.gamma_f_strength) * 10^5
      reading:
        ru: Знак корня в нашей копии потерян; он подтверждён программами для более поздних норм.
        en: Our copy has dropped the root sign; programs for the later code confirm it.
    wind.sphere_drag:
      title: {ru: Лобовое сопротивление сферы, en: Drag coefficient of the sphere}
      symbol: c_x
      cases:
        - when: wind.reynolds < 1e5
          then: 1,3
        - when: 2e5 <= wind.reynolds <= 3e5
          then: 0,6
        - when: wind.reynolds > 4e5
          then: 0,2
          reading:
            ru: Напечатано «4·10⁵ > Re»; это опечатка, иначе полоса накрыла бы две другие.
            en: The text prints "4·10⁵ > Re"; this is a misprint, or the band would cover the other two.
        - otherwise: not_covered
          reason:
            ru: Схема не даёт значений при Re от 1·10⁵ до 2·10⁵ и от 3·10⁵ до 4·10⁵.
            en: The scheme has no values for Re from 1·10⁵ to 2·10⁵, or from 3·10⁵ to 4·10⁵.
    wind.sphere_shell_c:
      title: {ru: Коэффициент давления в точке сферы, en: Pressure coefficient at a point of the sphere}
      symbol: c_e
      range: -10 .. 10
      label: примеч. 1
      cases:
        - when: wind.reynolds > 4e5
          then: unreadable
          reason:
            ru: См. таблицу ce к схеме 12а приложения 4; в нашей копии она утрачена.
            en: See the table of ce at scheme 12a of appendix 4; our copy has lost it.
        - otherwise: not_covered
          reason: &low_reynolds
            ru: Распределение давления дано только при Re > 4·10⁵.
            en: The spread of pressure is given only for Re > 4·10⁵.
  examples:
    - given: {site.wind_region: II, site.terrain: A, wind.diameter: 2, wind.z: 10, building.wall_height: 20, building.height: 40}
      grid: |
        wind.scheme    || wind.reynolds
        sphere         || 3606927
        cylinder_shell || 4032667
        prism          || 4032667
        cylinder       || 4417565
        lattice_row    || 3606927
        inclined_tube  || 3606927
    - given: {wind.scheme: sphere}
      grid: |
        wind.reynolds || wind.c
        99999         || 1,3
        100000        || not_covered
        199999        || not_covered
        200000        || 0,6
        300000        || 0,6
        300001        || not_covered
        400000        || not_covered
        400001        || 0,2
    - given: {wind.scheme: sphere_shell}
      grid: |
        wind.reynolds || wind.c
        400000        || not_covered
        400001        || needs_input

app4.12b:
  cite: {ru: 'прил. 4, схема 12б', en: 'app. 4, scheme 12b'}
  about:
    ru: Давление на круговой цилиндр. Отсос на стенке растёт с отношением высоты к диаметру.
    en: Pressure on a circular cylinder. Suction on the wall grows with the ratio of height to diameter.
  inputs:
    wind.cylinder_roof:
      title: {ru: Покрытие цилиндра, en: Roof of the cylinder}
      choices:
        fixed: {ru: стационарное, en: fixed}
        floating: {ru: плавающее опущенное, en: floating and lowered}
        none: {ru: нет, en: none}
  rules:
    wind.cylinder_angle_c:
      title: {ru: Коэффициент давления по окружности, en: Pressure coefficient round the circle}
      symbol: c_β
      range: -10 .. 10
      cases:
        - when: wind.reynolds > 4e5
          then: unreadable
          reason:
            ru: См. график cβ к схеме 12б приложения 4; в нашей копии он утрачен.
            en: See the chart of cβ at scheme 12b of appendix 4; our copy has lost it.
        - otherwise: not_covered
          reason: *low_reynolds
    wind.cylinder_height_factor:
      title: {ru: Поправка на высоту цилиндра, en: Factor for the cylinder's height}
      symbol: k_1
      cases:
        - when: wind.cylinder_angle_c > 0
          then: 1
        - otherwise:
            table:
              rows: building.wall_height / wind.diameter
              between: linear
              grid: |
                h1/d | k1
                0,2  | 0,8
                0,5  | 0,9
                1    | 0,95
                2    | 1,0
                5    | 1,1
                10   | 1,15
                25   | 1,2
          restored: &konstantin
            ru: Таблица в нашей копии утрачена. Значения взяты из github.com/Konstantin8105/load.
            en: Our copy has lost the table. The values come from github.com/Konstantin8105/load.
    wind.cylinder_wall_c:
      title: {ru: Коэффициент давления на стенку цилиндра, en: Pressure coefficient of the cylinder's wall}
      symbol: c_e
      formula: wind.cylinder_height_factor * wind.cylinder_angle_c
    wind.cylinder_roof_c:
      title: {ru: Коэффициент давления на покрытие цилиндра, en: Pressure coefficient of the cylinder's roof}
      symbol: c_e
      range: -10 .. 10
      unreadable: &lost_12b
        ru: См. рисунок и таблицы к схеме 12б приложения 4; в нашей копии они утрачены.
        en: See the figure and tables at scheme 12b of appendix 4; our copy has lost them.
    wind.cylinder_internal_c:
      title: {ru: Коэффициент давления внутри цилиндра, en: Pressure coefficient inside the cylinder}
      symbol: c_i
      range: -10 .. 10
      label: примеч. 3
      cases:
        - when: wind.cylinder_roof in ("floating"; "none")
          then: unreadable
          reason: *lost_12b
        - otherwise: not_covered
          reason:
            ru: Внутреннее давление задано только для цилиндра без покрытия или с опущенной плавающей кровлей.
            en: Internal pressure is set only for a cylinder with no roof or with a lowered floating one.
  examples:
    - given: {wind.scheme: cylinder_shell, wind.diameter: 10}
      grid: |
        wind.cylinder_angle_c | building.wall_height || wind.cylinder_height_factor | wind.c
        0,01                  | 2                    || 1                           | 0,01
        0                     | 2                    || 0,8                         | 0
        -1,2                  | 1,9                  || not_covered                 | not_covered
        -1,2                  | 3,5                  || 0,85                        | -1,02
        -1,2                  | 15                   || 0,975                       | -1,17
        -1,2                  | 75                   || 1,125                       | -1,35
        -1,2                  | 250                  || 1,2                         | -1,44
        -1,2                  | 251                  || not_covered                 | not_covered
    - given: {wind.scheme: cylinder_shell}
      grid: |
        wind.reynolds | wind.surface | wind.cylinder_roof || wind.c
        400000        |              |                    || not_covered
        400001        |              |                    || needs_input
                      | roof_other   |                    || needs_input
                      | internal     | none               || needs_input
                      | internal     | fixed              || not_covered

app4.13:
  cite: {ru: 'прил. 4, схема 13', en: 'app. 4, scheme 13'}
  about:
    ru: Призма. Коэффициенты бесконечно длинного тела уменьшают по его удлинению.
    en: A prism. The coefficients of an endless body are reduced according to its slenderness.
  inputs:
    wind.body_length:
      title: {ru: Наибольший размер тела поперёк ветра, en: Greatest size of the body across the wind}
      symbol: l
      unit: m
      range: '> 0 .. 5000'
    wind.body_width:
      title: {ru: Наименьший размер тела поперёк ветра, en: Least size of the body across the wind}
      symbol: b
      unit: m
      range: '> 0 .. 5000'
    wind.endless:
      title: {ru: Тело обтекается как бесконечно длинное, en: The flow is that round an endless body}
      type: yes/no
      default: no
    wind.angle:
      title: {ru: Угол направления ветра по рисунку схемы 13, en: Angle of the wind on the figure of scheme 13}
      symbol: β
      unit: deg
      range: 0 .. 180
    building.rectangular:
      title: {ru: Здание прямоугольно в плане, en: The building is rectangular in plan}
      type: yes/no
      default: yes
  rules:
    wind.slenderness:
      title: {ru: Удлинение тела, en: Slenderness of the body}
      symbol: λ
      range: '> 0'
      label: табл. 2
      formula: wind.body_length / wind.body_width
    wind.effective_slenderness:
      title: {ru: Приведённое удлинение, en: Effective slenderness}
      symbol: λ_e
      range: '> 0'
      label: табл. 2
      unreadable:
        ru: Найдите по удлинению λ (wind.slenderness) в табл. 2 схемы 13 приложения 4; в нашей копии она утрачена.
        en: Find it from the slenderness λ (wind.slenderness) in table 2 of scheme 13, appendix 4; our copy has lost it.
    wind.slenderness_factor:
      title: {ru: Поправка на удлинение, en: Slenderness factor}
      symbol: k
      label: табл. 1
      restored: *konstantin
      cases:
        - when: wind.endless
          then: 1
        - otherwise:
            table:
              rows: wind.effective_slenderness
              between: linear
              reason:
                ru: Таблица охватывает λe от 5 до 100. У бесконечно длинного тела (wind.endless) k = 1.
                en: The table covers λe from 5 to 100. An endless body (wind.endless) has k = 1.
              grid: |
                λe  | k
                5   | 0,6
                10  | 0,65
                20  | 0,75
                35  | 0,85
                50  | 0,9
                100 | 0,95
    wind.endless_prism_drag:
      title: {ru: Лобовое сопротивление бесконечной призмы, en: Drag coefficient of an endless prism}
      symbol: c_x∞
      range: 0 .. 10
      label: табл. 3, табл. 4
      unreadable: &lost_13
        ru: См. табл. 3 и 4 схемы 13 приложения 4; в нашей копии они утрачены.
        en: See tables 3 and 4 of scheme 13, appendix 4; our copy has lost them.
    wind.prism_drag:
      title: {ru: Лобовое сопротивление призмы, en: Drag coefficient of the prism}
      symbol: c_x
      formula: wind.slenderness_factor * wind.endless_prism_drag
    wind.oblique_on_slab:
      title: {ru: Косой ветер на узкое прямоугольное здание, en: Oblique wind on a narrow rectangular building}
      type: yes/no
      label: примеч. 2
      formula: building.rectangular and 40 deg <= wind.angle <= 50 deg and 0,1 <= building.depth / building.width <= 0,5
      reading:
        ru: Рисунок утрачен. Здесь l и b поняты как стороны плана, b — по оси y, как в примеч. 4.
        en: The figure is lost. Here l and b are taken as the sides of the plan, with b along the y axis as in note 4.
    wind.endless_prism_lift:
      title: {ru: Коэффициент поперечной силы бесконечной призмы, en: Cross-force coefficient of an endless prism}
      symbol: c_y∞
      range: -10 .. 10
      cases:
        - when: wind.oblique_on_slab
          then: 0,75
          label: примеч. 2
        - otherwise: unreadable
          reason: *lost_13
    wind.prism_lift:
      title: {ru: Коэффициент поперечной силы призмы, en: Cross-force coefficient of the prism}
      symbol: c_y
      formula: wind.slenderness_factor * wind.endless_prism_lift
    wind.eccentricity:
      title: {ru: Эксцентриситет равнодействующей ветра, en: Eccentricity of the wind's resultant}
      symbol: e
      unit: m
      label: примеч. 2
      cases:
        - when: wind.oblique_on_slab
          then: 0,15 * building.width
        - otherwise: not_covered
          reason:
            ru: Эксцентриситет задан только для прямоугольных зданий при l/b от 0,1 до 0,5 и β от 40 до 50°.
            en: The eccentricity is set only for rectangular buildings with l/b from 0.1 to 0.5 and β from 40 to 50°.
  examples:
    - given: {wind.body_length: 60, wind.body_width: 8, wind.scheme: prism}
      expect: {wind.slenderness: 7.5, wind.effective_slenderness: needs_input, wind.endless_prism_drag: needs_input}
    - given: {wind.scheme: prism, wind.endless_prism_drag: 2}
      grid: |
        wind.endless | wind.effective_slenderness || wind.c
                     | 4,9                        || not_covered
                     | 5                          || 1,2
                     | 15                         || 1,4
                     | 42,5                       || 1,75
                     | 100                        || 1,9
                     | 101                        || not_covered
        yes          |                            || 2
    - given: {building.width: 100, wind.effective_slenderness: 5}
      grid: |
        building.rectangular | building.depth | wind.angle || wind.prism_lift | wind.eccentricity
                             | 10             | 40         || 0,45            | 15
                             | 50             | 50         || 0,45            | 15
                             | 9,99           | 45         || needs_input     | not_covered
                             | 50,01          | 45         || needs_input     | not_covered
                             | 30             | 39,99      || needs_input     | not_covered
                             | 30             | 50,01      || needs_input     | not_covered
        no                   | 30             | 45         || needs_input     | not_covered

app4.14:
  cite: {ru: 'прил. 4, схема 14', en: 'app. 4, scheme 14'}
  about:
    ru: Лобовое сопротивление цилиндров зависит от числа Рейнольдса и шероховатости, а у проводов и тросов постоянно.
    en: The drag of cylinders depends on the Reynolds number and roughness; that of wires and cables is constant.
  inputs:
    wind.finish:
      title: {ru: Поверхность цилиндра, en: Surface of the cylinder}
      choices:
        timber: {ru: дерево, en: timber}
        brick: {ru: кирпичная кладка, en: brickwork}
        concrete: {ru: бетон или железобетон, en: concrete}
        steel: {ru: сталь, en: steel}
        wire: {ru: провод или трос, en: wire or cable}
        ribbed: {ru: с рёбрами, en: ribbed}
    wind.rib_height:
      title: {ru: Высота рёбер, en: Height of the ribs}
      symbol: b
      unit: m
      range: '> 0 .. 10'
    wind.reduce_wire_drag:
      title: {ru: Снизить сопротивление толстого провода, en: Reduce the drag of a thick wire}
      type: yes/no
      default: no
    wind.wire_iced:
      title: {ru: Провод покрыт гололёдом, en: The wire is iced}
      type: yes/no
      default: no
  rules:
    wind.roughness:
      title: {ru: Шероховатость поверхности, en: Roughness of the surface}
      symbol: Δ
      unit: m
      label: примеч. 1
      table:
        rows: wind.finish
        grid: |
          finish   | Δ
          timber   | 0,005
          brick    | 0,01
          concrete | 0,005
          steel    | 0,001
          wire     | 0,01 * wind.diameter
          ribbed   | wind.rib_height
    wind.endless_cylinder_drag:
      title: {ru: Лобовое сопротивление бесконечного цилиндра, en: Drag coefficient of an endless cylinder}
      symbol: c_x∞
      range: 0 .. 10
      unreadable:
        ru: См. график к схеме 14 приложения 4, утраченный в нашей копии. Для него найдите wind.reynolds и wind.roughness.
        en: See the chart at scheme 14 of appendix 4, which our copy has lost. To enter it, find wind.reynolds and wind.roughness.
    wind.cylinder_drag:
      formula: wind.slenderness_factor * wind.endless_cylinder_drag
    wind.wire_drag:
      cases:
        - when: wind.reduce_wire_drag and not wind.wire_iced and wind.diameter >= 20 mm
          then: 1,2 * (1 - 10 %)
          label: примеч. 3
        - otherwise: 1,2
  examples:
    - given: {wind.diameter: 30 mm, wind.rib_height: 0.08}
      grid: |
        wind.finish || wind.roughness
        timber      || 0,005
        brick       || 0,01
        concrete    || 0,005
        steel       || 0,001
        wire        || 0,0003
        ribbed      || 0,08
    - given: {wind.scheme: cylinder, wind.effective_slenderness: 20}
      grid: |
        wind.endless_cylinder_drag || wind.c
                                   || needs_input
        0,8                        || 0,6
    - given: {wind.scheme: wire}
      grid: |
        wind.reduce_wire_drag | wind.wire_iced | wind.diameter || wind.c
                              |                |               || 1,2
        yes                   |                | 20 mm         || 1,08
        yes                   |                | 19,99 mm      || 1,2
        yes                   | yes            | 20 mm         || 1,2

app4.15:
  cite: {ru: 'прил. 4, схема 15', en: 'app. 4, scheme 15'}
  about:
    ru: Плоская решётка поперёк ветра. Сопротивления элементов складывают и относят к площади контура.
    en: A plane lattice across the wind. The drags of its members are summed and referred to the area of its outline.
  rules:
    lattice.members.c:
      each: lattice.members
      title: {ru: Лобовое сопротивление элемента, en: Drag coefficient of the member}
      symbol: c_xi
      range: 0 .. 10
      cases:
        - when: not lattice.tubular
          then: 1,4
        - otherwise: unreadable
          reason:
            ru: Для труб см. график к схеме 14 приложения 4 при λe = λ; в нашей копии он утрачен. Задайте c у каждого элемента.
            en: For tubes, see the chart at scheme 14 of appendix 4 with λe = λ; our copy has lost it. Give c for each member.
    lattice.solidity:
      label: примеч. 1
      formula: sum(lattice.members.area) / lattice.outline_area
    lattice.drag:
      cases:
        - when: lattice.solidity <= 0,8
          then: sum(lattice.members.c * lattice.members.area) / lattice.outline_area
          note: {ru: Нагрузку относят к площади контура., en: The load acts on the area of the outline.}
        - otherwise: not_covered
          label: примеч. 1
          reason: &too_solid
            ru: Схемы 15–17 годятся при заполнении до 0,8.
            en: Schemes 15 to 17 hold up to a solidity of 0.8.
  examples:
    - given:
        wind.scheme: lattice
        lattice.outline_area: 20
        lattice.members: [{area: 4}, {area: 2, c: 1.1}]
      expect: {lattice.solidity: 0.3, wind.c: 0.39}
    - given: {lattice.outline_area: 10, lattice.members: [{area: 8}]}
      expect: {lattice.drag: 1.12}
    - given: {lattice.outline_area: 10, lattice.members: [{area: 8.01}]}
      expect: {lattice.drag: not_covered}
    - given: {lattice.outline_area: 10, lattice.members: [{area: 2}], lattice.tubular: yes}
      expect: {lattice.drag: needs_input}

app4.16:
  cite: {ru: 'прил. 4, схема 16', en: 'app. 4, scheme 16'}
  about:
    ru: Ряд решёток. Первая от ветра — по схеме 15, остальные затенены ею.
    en: A row of lattices. The one nearest the wind follows scheme 15 and shields the rest.
  rules:
    lattice.shielding:
      cases:
        - when: lattice.solidity > 0,8
          then: not_covered
          label: примеч. 1
          reason: *too_solid
        - when: lattice.solidity <= 0,8 and lattice.tubular and wind.reynolds >= 4e5
          then: 0,95
        - otherwise:
            table:
              rows: lattice.solidity
              columns: lattice.spacing / lattice.least_size
              between: linear
              grid: |
                φ     | 1/2  | 1    | 2    | 4    | 6
                0,1   | 0,93 | 0,99 | 1    | 1    | 1
                0,2   | 0,75 | 0,81 | 0,87 | 0,90 | 0,93
                0,3   | 0,56 | 0,65 | 0,73 | 0,78 | 0,83
                0,4   | 0,38 | 0,48 | 0,59 | 0,65 | 0,72
                0,5   | 0,19 | 0,32 | 0,44 | 0,52 | 0,61
                ≥ 0,6 | 0    | 0,15 | 0,30 | 0,40 | 0,50
          restored:
            ru: Таблица в нашей копии утрачена. Значения взяты из TCVN 2737:2023, табл. F.13, которая следует российским нормам.
            en: Our copy has lost the table. The values come from TCVN 2737:2023, table F.13, which follows the Russian code.
    lattice.shielded_drag:
      formula: lattice.drag * lattice.shielding
  examples:
    - given: {lattice.least_size: 2}
      grid: |
        lattice.solidity | lattice.spacing || lattice.shielding
        0,15             | 1,5             || 0,87
        0,15             | 6               || 0,9425
        0,15             | 12              || 0,965
        0,35             | 1,5             || 0,5175
        0,35             | 6               || 0,6875
        0,35             | 12              || 0,775
        0,55             | 1,5             || 0,165
        0,55             | 6               || 0,415
        0,55             | 12              || 0,555
        0,8              | 2               || 0,15
        0,801            | 2               || not_covered
        0,09             | 2               || not_covered
        0,3              | 12,1            || not_covered
    - given: {lattice.tubular: yes, lattice.least_size: 2, lattice.spacing: 2}
      grid: |
        lattice.solidity | wind.reynolds || lattice.shielding
        0,8              | 400000        || 0,95
        0,8              | 399999        || 0,15
        0,801            | 400000        || not_covered
    - given: {wind.scheme: lattice_row, lattice.drag: 0.42, lattice.shielding: 0.65}
      grid: |
        wind.surface || wind.c
        windward     || 0,42
        leeward      || 0,273

app4.17:
  cite: {ru: 'прил. 4, схема 17', en: 'app. 4, scheme 17'}
  about:
    ru: Решётчатая башня. Складывают наветренную и затенённую грани с поправкой на сечение и направление ветра.
    en: A lattice tower. The windward and the shielded face are added, with a factor for the section and the wind's direction.
  rules:
    lattice.plan_factor:
      restored:
        ru: Таблица в нашей копии утрачена. Значения взяты из TCVN 2737:2023, табл. F.14.
        en: Our copy has lost the table. The values come from TCVN 2737:2023, table F.14.
      cases:
        - when: lattice.plan = "square_face"
          then: 1,0
        - when: lattice.plan = "triangle"
          then: 0,9
        - when: lattice.plan = "square_diagonal" and lattice.build = "steel_single"
          then: 1,2 * (1 - 10 %)
          label: примеч. 3
        - when: lattice.plan = "square_diagonal" and lattice.build = "timber_built_up"
          then: 1,2 * (1 + 10 %)
          label: примеч. 3
          reading:
            ru: В нашей копии «из основных элементов»; прочитано «из составных», как в п. 15 табл. 11 норм 1962 года.
            en: Our copy says "of main members"; read as "of built-up members", as in item 15 of table 11 of 1962.
        - otherwise: 1,2
    lattice.tower_drag:
      formula: lattice.drag * (1 + lattice.shielding) * lattice.plan_factor
      note: {ru: Нагрузку относят к площади контура наветренной грани., en: The load acts on the outline area of the windward face.}
  examples:
    - given: {wind.scheme: lattice_tower, lattice.drag: 0.4, lattice.shielding: 0.5}
      grid: |
        lattice.plan    | lattice.build   || wind.c
        square_face     |                 || 0,6
        triangle        |                 || 0,54
        square_diagonal | steel_single    || 0,648
        square_diagonal | steel_built_up  || 0,72
        square_diagonal | timber_built_up || 0,792

app4.18:
  cite: {ru: 'прил. 4, схема 18', en: 'app. 4, scheme 18'}
  about:
    ru: Ванта или труба, наклонённая в плоскости потока, сопротивляется меньше, чем стоящая поперёк него.
    en: A stay or tube inclined in the plane of the flow has less drag than one across it.
  inputs:
    wind.inclination:
      title: {ru: Угол между осью элемента и ветром, en: Angle between the member's axis and the wind}
      symbol: α
      unit: deg
      range: 0 .. 90
  rules:
    wind.inclined_drag:
      title: {ru: Лобовое сопротивление наклонного элемента, en: Drag coefficient of the inclined member}
      symbol: c_xα
      cases:
        - when: wind.scheme = "inclined_wire"
          then: wind.wire_drag * sin(wind.inclination)^2
        - otherwise: wind.cylinder_drag * sin(wind.inclination)^2
  examples:
    - given: {wind.inclination: 60, wind.cylinder_drag: 0.8}
      grid: |
        wind.scheme   || wind.c
        inclined_wire || 0,9
        inclined_tube || 0,6
