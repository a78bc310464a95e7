app4.1:
  cite: {ru: 'прил. 4, схема 1', en: 'app. 4, scheme 1'}
  about:
    ru: Отдельно стоящая сплошная плоская конструкция, вертикальная или почти вертикальная.
    en: A free-standing solid flat structure, upright or nearly so.
  examples:
    - grid: |
        wind.surface | wind.tilt || wind.c
        windward     |           || 0,8
        leeward      |           || -0,6
        windward     | 15        || 0,8
        leeward      | 15        || -0,6
        windward     | 15,01     || not_covered
        leeward      | 15,01     || not_covered

app4.2:
  cite: {ru: 'прил. 4, схема 2', en: 'app. 4, scheme 2'}
  about:
    ru: Здание с двускатным покрытием. Размер l взят вдоль ветра, b — поперёк.
    en: A building with a gabled roof. The size l is along the wind, and b is across it.
  inputs:
    building.wall_height:
      title: {ru: Высота стены до карниза, en: Height of the wall to the eaves}
      symbol: h_1
      unit: m
      range: 0 .. 2000
  rules:
    wind.wall_ratio:
      title: {ru: Отношение высоты стены к размеру вдоль ветра, en: Ratio of the wall's height to the depth along the wind}
      symbol: r
      range: '≥ 0'
      formula: building.wall_height / building.depth
      reading:
        ru: Это h₁/l схемы 2. Её рисунок утрачен; l принято вдоль ветра (здесь a), b — поперёк.
        en: This is h₁/l of scheme 2. Its figure is lost; l is taken along the wind (a here), and b across it.

    wind.gable_roof_c:
      title: {ru: Коэффициент давления на двускатное покрытие, en: Pressure coefficient of the gabled roof}
      symbol: c_e
      cases:
        - when: wind.along_ridge
          then: -0,7
          label: примеч. 1
          reading: &gable_end
            ru: Примечание не называет поверхность; оно отнесено к покрытию, так как наветренный торец испытывает давление.
            en: The note names no surface; it is applied to the roof, since the windward gable is under pressure.
        - when: not wind.along_ridge and wind.surface = "roof_windward"
          then: wind.windward_slope_c
        - when: not wind.along_ridge and wind.surface = "roof_leeward"
          then: wind.leeward_slope_c
        - otherwise: not_covered
          reason: {ru: У двускатного покрытия есть только два ската., en: A gabled roof has only its two slopes.}
      warnings:
        - when: given(roof.gable) and not roof.gable and roof.slope > 0
          code: one_slope
          text:
            ru: Схема 2 дана для двускатного покрытия; односкатного в приложении 4 нет. Сверьте c со справочными данными.
            en: Scheme 2 is for a gabled roof; appendix 4 has none with one slope. Check c against a handbook.

    wind.windward_slope_c:
      cases:
        - when: roof.slope <= 20 deg
          then:
            table:
              rows: roof.slope
              columns: wind.wall_ratio
              between: linear
              grid: |
                deg | 0   | 0,5  | 1    | ≥ 2
                0   | 0   | -0,6 | -0,7 | -0,8
                20  | 0,2 | -0,4 | -0,7 | -0,8
          restored:
            ru: Таблица в нашей копии утрачена. Значения взяты из одной программы, где у двух строк не указаны углы.
            en: Our copy has lost the table. The values come from one program, in which the two rows have no angles.
        - otherwise: unreadable
          reason:
            ru: Для скатов круче 20° см. таблицу ce1 к схеме 2 приложения 4; в нашей копии она утрачена.
            en: For slopes over 20°, see the table of ce1 at scheme 2 of appendix 4; our copy has lost it.

    wind.leeward_slope_c:
      title: {ru: Коэффициент давления на подветренный скат, en: Pressure coefficient of the leeward slope}
      symbol: c_e2
      table:
        rows: wind.wall_ratio
        between: linear
        grid: |
          h1/l | ce2
          0    | -0,4
          0,5  | -0,4
          1    | -0,5
          ≥ 2  | -0,8
      restored:
        ru: Таблица в нашей копии утрачена. Значения взяты из одной программы, где не сказано, до какого уклона они верны.
        en: Our copy has lost the table. The values come from one program, which does not say up to what slope they hold.

    wind.leeward_wall_c:
      title: {ru: Коэффициент давления на подветренную стену, en: Pressure coefficient of the leeward wall}
      symbol: c_e3
      table:
        rows: building.width / building.depth
        columns: wind.wall_ratio
        between: linear
        grid: |
          b/l | ≤ 0,5 | 1    | ≥ 2
          ≤ 1 | -0,4  | -0,5 | -0,6
          ≥ 2 | -0,5  | -0,6 | -0,6
      restored:
        ru: Таблица в нашей копии утрачена. Значения взяты из github.com/Konstantin8105/load.
        en: Our copy has lost the table. The values come from github.com/Konstantin8105/load.
      reading:
        ru: В источнике значения идут ступенями; здесь они интерполируются, как требует п. 6.6.
        en: The source has the values as steps; here they are interpolated, as 6.6 requires.
  examples:
    - given: {wind.scheme: gabled_building, building.wall_height: 9, building.depth: 12, building.width: 18, roof.slope: 10}
      grid: |
        wind.surface  | wind.along_ridge || wind.c
        windward      |                  || 0,8
        leeward       |                  || -0,5
        side          |                  || needs_input
        roof_windward |                  || -0,6
        roof_leeward  |                  || -0,45
        roof_windward | yes              || -0,7
        roof_leeward  | yes              || -0,7
    - title: {ru: Покрытие без указания схемы, en: A roof with no scheme named}
      given: {building.wall_height: 9, building.depth: 12, roof.slope: 10}
      grid: |
        wind.surface  | roof.shape | roof.lantern || wind.c
        roof_windward |            |              || -0,6
        roof_leeward  |            |              || -0,45
        roof_windward | vault      |              || not_covered
        roof_windward |            | longitudinal || not_covered
        side          |            |              || needs_input
    - given: {wind.surface: roof_leeward, wind.wall_ratio: 1, roof.slope: 10, roof.gable: no}
      expect: {wind.c: -0.5}
      warns: [one_slope]
    - given: {wind.surface: side}
      expect: {wind.gable_roof_c: not_covered}
    - grid: |
        roof.slope | wind.wall_ratio || wind.windward_slope_c | wind.leeward_slope_c
        0          | 0               || 0                     | -0,4
        0          | 0,25            || -0,3                  | -0,4
        0          | 1,5             || -0,75                 | -0,65
        20         | 0,25            || -0,1                  | -0,4
        20         | 0,75            || -0,55                 | -0,45
        20         | 3               || -0,8                  | -0,8
        20,01      | 1               || needs_input           | -0,5
    - given: {building.depth: 10}
      grid: |
        building.width | building.wall_height || wind.leeward_wall_c
        5              | 2                    || -0,4
        10             | 7,5                  || -0,45
        10             | 15                   || -0,55
        15             | 5                    || -0,45
        20             | 7,5                  || -0,55
        40             | 30                   || -0,6

app4.3:
  cite: {ru: 'прил. 4, схема 3', en: 'app. 4, scheme 3'}
  about:
    ru: Здание со сводом. Подветренная стена — как в схеме 2.
    en: A building with a vault. Its leeward wall is as in scheme 2.
  rules:
    wind.vault_roof_c:
      title: {ru: Коэффициент давления на свод, en: Pressure coefficient of the vault}
      symbol: c_e
      cases:
        - when: wind.along_ridge
          then: -0,7
          label: примеч. 1
          reading: *gable_end
        - otherwise: unreadable
          reason:
            ru: См. рисунок и таблицу к схеме 3 приложения 4; в нашей копии они утрачены.
            en: See the figure and table at scheme 3 of appendix 4; our copy has lost them.
  examples:
    - given: {wind.scheme: vaulted_building, wind.surface: roof_other}
      grid: |
        wind.along_ridge || wind.c
        yes              || -0,7
        no               || needs_input

app4.4:
  cite: {ru: 'прил. 4, схема 4', en: 'app. 4, scheme 4'}
  about:
    ru: Здание с одним продольным фонарём. Значения ce1, ce2 и ce3 — из схемы 2.
    en: A building with one lengthwise lantern. The values ce1, ce2 and ce3 are those of scheme 2.
  inputs:
    wind.lantern_shields:
      title: {ru: У фонаря есть ветроотбойные щиты, en: The lantern has wind baffles}
      type: yes/no
      default: no
  rules:
    wind.one_lantern_c:
      title: {ru: Коэффициент для покрытия с фонарём, en: Coefficient of the roof with a lantern}
      symbol: c
      cases:
        - when: wind.surface = "lantern" and wind.lantern_shields and not wind.along_ridge
          then: 1,4
          label: примеч. 1
          note:
            ru: Общее лобовое сопротивление фонаря со щитами, для расчёта поперечных рам.
            en: The joint drag of the lantern and its baffles, for designing cross frames.
        - otherwise: unreadable
          reason:
            ru: >-
              См. рисунок схемы 4 приложения 4; в нашей копии он утрачен. Его ce1 и ce2 — это wind.windward_slope_c
              и wind.leeward_slope_c.
            en: >-
              See the figure of scheme 4 in appendix 4, which our copy has lost. Its ce1 and ce2 are
              wind.windward_slope_c and wind.leeward_slope_c.
  examples:
    - given: {wind.scheme: one_lantern}
      grid: |
        wind.surface  | wind.lantern_shields || wind.c
        lantern       | yes                  || 1,4
        lantern       | no                   || needs_input
        roof_windward | yes                  || needs_input

app4.5:
  cite: {ru: 'прил. 4, схема 5', en: 'app. 4, scheme 5'}
  about:
    ru: Здание с рядом фонарей. Участок AB — по схеме 4, дальше фонари имеют лобовое сопротивление, а кровля — постоянный отсос.
    en: A building with a row of lanterns. Part AB follows scheme 4; beyond it the lanterns have a drag and the roof an even suction.
  inputs:
    wind.lantern_spacing:
      title: {ru: Расстояние a между фонарями по рисунку схемы 5, en: Distance a between lanterns on the figure of scheme 5}
      symbol: a
      unit: m
      range: '> 0 .. 500'
    wind.lantern_height:
      title: {ru: Высота фонаря (h₁ − h₂), en: Height of the lantern (h₁ − h₂)}
      symbol: h_l
      unit: m
      range: '> 0 .. 50'
  rules:
    wind.many_lanterns_c:
      title: {ru: Коэффициент для покрытия с рядом фонарей, en: Coefficient of the roof with a row of lanterns}
      symbol: c
      cases:
        - when: not wind.along_ridge and wind.surface in ("roof_windward"; "roof_leeward")
          then: wind.one_lantern_c
        - when: not wind.along_ridge and wind.surface = "lantern"
          then: wind.lantern_drag
        - when: not wind.along_ridge and wind.surface = "roof_other"
          then: -0,5
        - otherwise: not_covered
          reason: &across_only
            ru: Схема даёт значения для покрытия только при ветре поперёк конька.
            en: The scheme gives values for the roof only with the wind across the ridge.
    wind.lantern_ratio:
      title: {ru: Относительное расстояние между фонарями, en: Relative distance between the lanterns}
      symbol: λ
      range: '> 0'
      formula: wind.lantern_spacing / wind.lantern_height
    wind.lantern_drag:
      title: {ru: Лобовое сопротивление фонаря, en: Drag coefficient of a lantern}
      symbol: c_x
      note:
        ru: Для каждого фонаря за наветренным участком покрытия.
        en: For each lantern beyond the windward part of the roof.
      cases:
        - when: wind.lantern_ratio <= 2
          then: 0,2
        - when: 2 < wind.lantern_ratio <= 8
          then: 0,1 * wind.lantern_ratio
        - otherwise: 0,8
  examples:
    - given: {wind.scheme: many_lanterns, wind.surface: lantern, wind.lantern_height: 3}
      grid: |
        wind.lantern_spacing || wind.c
        5,97                 || 0,2
        6                    || 0,2
        6,03                 || 0,201
        23,97                || 0,799
        24                   || 0,8
        24,03                || 0,8
    - given: {wind.scheme: many_lanterns}
      grid: |
        wind.surface  | wind.along_ridge || wind.c
        roof_other    |                  || -0,5
        roof_windward |                  || needs_input
        roof_other    | yes              || not_covered

app4.6:
  cite: {ru: 'прил. 4, схема 6', en: 'app. 4, scheme 6'}
  about:
    ru: Здание с фонарями разной высоты. Первые скаты — по схеме 2, участок AB — как дальняя часть схемы 5.
    en: A building with lanterns of different heights. The first slopes follow scheme 2, and part AB the far part of scheme 5.
  rules:
    wind.uneven_lanterns_c:
      title: {ru: Коэффициент для покрытия с фонарями разной высоты, en: Coefficient of the roof with lanterns of different heights}
      symbol: c
      cases:
        - when: not wind.along_ridge and wind.surface = "roof_windward"
          then: wind.windward_slope_c
          reading: &first_span
            ru: >-
              Рисунок схемы утрачен. Значения схемы 2 отнесены к скатам со стороны ветра; их границы и размеры h₁, l
              сверьте с рисунком. Дальше идёт поверхность roof_other.
            en: >-
              The scheme's figure is lost. Scheme 2's values are applied to the slopes nearest the wind; check their
              extent and the sizes h₁ and l on the figure. Beyond them the surface is roof_other.
        - when: not wind.along_ridge and wind.surface = "roof_leeward"
          then: wind.leeward_slope_c
          reading: *first_span
        - when: not wind.along_ridge and wind.surface in ("lantern"; "roof_other")
          then: wind.many_lanterns_c
        - otherwise: not_covered
          reason: *across_only
  examples:
    - given: {wind.scheme: uneven_lanterns, wind.wall_ratio: 1, roof.slope: 5, wind.lantern_ratio: 4}
      grid: &lantern_roof |
        wind.surface  | wind.along_ridge || wind.c
        roof_windward |                  || -0,7
        roof_leeward  |                  || -0,5
        lantern       |                  || 0,4
        roof_other    |                  || -0,5
        roof_other    | yes              || not_covered

app4.7:
  cite: {ru: 'прил. 4, схема 7', en: 'app. 4, scheme 7'}
  about:
    ru: Шедовое покрытие. Участок AB — по схеме 2, дальше постоянный отсос; добавляется трение.
    en: A sawtooth roof. Part AB follows scheme 2, the rest has an even suction, and friction is added.
  rules:
    wind.sawtooth_c:
      title: {ru: Коэффициент давления на шедовое покрытие, en: Pressure coefficient of the sawtooth roof}
      symbol: c_e
      note:
        ru: Учтите также трение (wind.surface = friction).
        en: Allow for friction as well (wind.surface = friction).
      cases:
        - when: not wind.along_ridge and wind.surface = "roof_windward"
          then: wind.windward_slope_c
          reading: *first_span
        - when: not wind.along_ridge and wind.surface = "roof_leeward"
          then: wind.leeward_slope_c
          reading: *first_span
        - when: not wind.along_ridge and wind.surface = "roof_other"
          then: -0,5
        - otherwise: not_covered
          reason: *across_only
  examples:
    - given: {wind.scheme: sawtooth_roof, wind.wall_ratio: 0.5, roof.slope: 0}
      grid: |
        wind.surface  | wind.along_ridge || wind.c
        roof_windward |                  || -0,6
        roof_leeward  |                  || -0,4
        roof_other    |                  || -0,5
        roof_other    | yes              || not_covered

app4.8:
  cite: {ru: 'прил. 4, схема 8', en: 'app. 4, scheme 8'}
  about:
    ru: Зенитные фонари. Первый от ветра — по схеме 2, остальное — как дальняя часть схемы 5.
    en: Skylights. The one nearest the wind follows scheme 2, and the rest the far part of scheme 5.
  rules:
    wind.skylights_c:
      title: {ru: Коэффициент для покрытия с зенитными фонарями, en: Coefficient of the roof with skylights}
      symbol: c
      cases:
        - when: not wind.along_ridge and wind.surface = "roof_windward"
          then: wind.windward_slope_c
          reading: *first_span
        - when: not wind.along_ridge and wind.surface = "roof_leeward"
          then: wind.leeward_slope_c
          reading: *first_span
        - when: not wind.along_ridge and wind.surface in ("lantern"; "roof_other")
          then: wind.many_lanterns_c
        - otherwise: not_covered
          reason: *across_only
  examples:
    - given: {wind.scheme: skylights, wind.wall_ratio: 1, roof.slope: 5, wind.lantern_ratio: 4}
      grid: *lantern_roof

app4.9:
  cite: {ru: 'прил. 4, схема 9', en: 'app. 4, scheme 9'}
  about:
    ru: Внутреннее давление зависит от доли проёмов в ограждении. Наружные поверхности — по схеме 2.
    en: Internal pressure depends on the share of openings in the envelope. Outer surfaces follow scheme 2.
  inputs:
    building.airtight:
      title: {ru: Здание герметично, en: The building is airtight}
      type: yes/no
      default: no
    building.opening_area:
      title: {ru: Площадь проёмов в ограждении, en: Area of the openings in the envelope}
      symbol: A_o
      unit: m2
      range: 0 .. 1000000
    building.envelope_area:
      title: {ru: Полная площадь ограждения, en: Whole area of the envelope}
      symbol: A
      unit: m2
      range: '> 0 .. 1000000'
    wind.internal_sign:
      title: {ru: Знак внутреннего давления, en: Sign of the internal pressure}
      choices:
        pressure: {ru: давление, en: pressure}
        suction: {ru: отсос, en: suction}
    wind.open_side:
      title: {ru: Открытая сторона здания, en: Open side of the building}
      choices:
        windward: {ru: наветренная, en: windward}
        leeward: {ru: подветренная, en: leeward}
    wind.partition_mass:
      title: {ru: Поверхностная плотность перегородки, en: Mass of the partition per unit area}
      symbol: m
      unit: kg/m2
      range: '> 0 .. 5000'
  rules:
    building.permeability:
      title: {ru: Проницаемость ограждения, en: Permeability of the envelope}
      symbol: μ
      unit: '%'
      range: 0 .. 100
      label: примеч. 2
      formula: building.opening_area / building.envelope_area
    wind.internal_c:
      title: {ru: Коэффициент внутреннего давления, en: Internal pressure coefficient}
      symbol: c_i
      cases:
        - when: building.airtight
          then: 0
          label: примеч. 2
        - when: not building.airtight and building.permeability <= 5 %
          then: wind.closed_internal_c
        - when: not building.airtight and building.permeability >= 30 %
          then: wind.open_internal_c
        - otherwise: wind.closed_internal_c + (wind.open_internal_c - wind.closed_internal_c) * (building.permeability - 5 %) / (30 % - 5 %)
          cites: [6.6]
          reading:
            ru: Схема даёт значения до 5 и от 30 %; между ними применена линейная интерполяция п. 6.6.
            en: The scheme has values up to 5 and from 30 %; between them the linear interpolation of 6.6 is applied.
    wind.closed_internal_c:
      title: {ru: Коэффициент при проницаемости до 5 %, en: Coefficient at a permeability of up to 5 %}
      symbol: c_i5
      label: примеч. 3
      note:
        ru: Для каждой стены проверьте оба знака и возьмите худший.
        en: For each wall, try both signs and take the worse.
      cases:
        - when: wind.internal_sign = "pressure"
          then: 0,2
        - when: wind.internal_sign = "suction"
          then: -0,2
    wind.open_internal_c:
      title: {ru: Коэффициент при проницаемости от 30 %, en: Coefficient at a permeability of 30 % or more}
      symbol: c_i30
      reading:
        ru: Рисунок схемы утрачен. Принято, что ci2 относится к проёму с наветренной стороны, а ci1 — с подветренной.
        en: The scheme's figure is lost. We take ci2 for an opening that faces the wind, and ci1 for one in the lee.
      cases:
        - when: wind.open_side = "windward"
          then: 0,8
        - when: wind.open_side = "leeward"
          then: wind.leeward_wall_c
    wind.partition_pressure:
      title: {ru: Нормативное внутреннее давление на лёгкую перегородку, en: Normative internal pressure on a light partition}
      symbol: w_i
      unit: kPa
      label: примеч. 2
      cases:
        - when: not building.airtight and wind.partition_mass < 100 kg/m2
          then: max(0,2 * wind.pressure; 0,1 kPa)
        - otherwise: not_covered
          reason:
            ru: Давление задано только для перегородок легче 100 кг/м² в зданиях с проёмами или проницаемым ограждением.
            en: The pressure is set only for partitions under 100 kg/m² in buildings with openings or a permeable envelope.
  examples:
    - given: {wind.scheme: open_building, wind.surface: internal, building.envelope_area: 1000, wind.leeward_wall_c: -0.45}
      grid: |
        building.airtight | building.opening_area | wind.internal_sign | wind.open_side || wind.c
        yes               |                       |                    |                || 0
                          | 50                    | pressure           |                || 0,2
                          | 50                    | suction            |                || -0,2
                          | 50                    |                    |                || needs_input
                          | 50,1                  | pressure           | windward       || 0,20024
                          | 50,1                  | suction            | windward       || -0,1996
                          | 299,9                 | pressure           | windward       || 0,79976
                          | 299,9                 | pressure           | leeward        || -0,44974
                          | 175                   | suction            | windward       || 0,3
                          | 300                   |                    | windward       || 0,8
                          | 300                   |                    | leeward        || -0,45
    - grid: |
        wind.pressure | wind.partition_mass || wind.partition_pressure
        0,3           | 50                  || 0,1
        0,6           | 99,9                || 0,12
        0,6           | 100                 || not_covered

app4.10:
  cite: {ru: 'прил. 4, схема 10', en: 'app. 4, scheme 10'}
  about:
    ru: Пологое покрытие перед уступом. На участке AB — схема 2, на CD — давление, на BC — переход между ними.
    en: A low-pitched roof before a step. Part AB follows scheme 2, CD is under pressure, and BC passes from one to the other.
  inputs:
    wind.step_part:
      title: {ru: Участок покрытия по рисунку схемы 10, en: Part of the roof on the figure of scheme 10}
      choices: [AB, BC, CD]
    wind.step_fraction:
      title: {ru: Доля пути от точки B до точки C, en: Share of the way from point B to point C}
      symbol: t
      range: 0 .. 1
  rules:
    wind.step_start_c:
      title: {ru: Коэффициент давления на участке AB, en: Pressure coefficient on part AB}
      symbol: c_eB
      range: -10 .. 10
      unreadable:
        ru: >-
          Рисунок схемы 10 приложения 4 утрачен. Он показывает, где действует ce1 (wind.windward_slope_c), а где ce3
          (wind.leeward_wall_c); оба находят по размерам всего здания.
        en: >-
          The figure of scheme 10 in appendix 4 is lost. It shows where ce1 (wind.windward_slope_c) acts and where ce3
          (wind.leeward_wall_c); both are found from the sizes of the whole building.
    wind.stepped_roof_c:
      title: {ru: Коэффициент давления на покрытие у уступа, en: Pressure coefficient of the roof at a step}
      symbol: c_e
      cases:
        - when: roof.slope < 15 deg and wind.step_part = "AB"
          then: wind.step_start_c
        - when: roof.slope < 15 deg and wind.step_part = "BC"
          then: wind.step_start_c + (0,7 - wind.step_start_c) * wind.step_fraction
        - when: roof.slope < 15 deg and wind.step_part = "CD"
          then: 0,7
        - otherwise: not_covered
          reason: {ru: Схема 10 годится при уклоне менее 15°., en: Scheme 10 holds for slopes under 15°.}
  examples:
    - given: {wind.scheme: stepped_building, wind.surface: roof_other, wind.step_fraction: 0.25}
      grid: |
        roof.slope | wind.step_part | wind.step_start_c || wind.c
        14,99      | AB             |                   || needs_input
        14,99      | AB             | -0,5              || -0,5
        14,99      | BC             | -0,5              || -0,2
        14,99      | CD             |                   || 0,7
        15         | AB             | -0,5              || not_covered
        15         | BC             | -0,5              || not_covered
        15         | CD             |                   || not_covered

app4.11:
  cite: {ru: 'прил. 4, схема 11', en: 'app. 4, scheme 11'}
  about:
    ru: Навесы. Коэффициент учитывает сразу верхнюю и нижнюю поверхности; на волнистом покрытии есть трение.
    en: Canopies. The coefficient covers the top and the underside together; a corrugated roof also takes friction.
  inputs:
    wind.relief:
      title: {ru: Рельеф поверхности, en: Relief of the surface}
      choices:
        plain: {ru: гладкая, en: plain}
        corrugated: {ru: волнистое покрытие, en: corrugated roof}
        loggias: {ru: стена с лоджиями вдоль ветра, en: wall with loggias along the wind}
  rules:
    wind.canopy_c:
      title: {ru: Коэффициент суммарного давления на навес, en: Net pressure coefficient of the canopy}
      symbol: c_e
      range: -10 .. 10
      unreadable:
        ru: См. рисунки и таблицу ce1…ce4 к схеме 11 приложения 4; в нашей копии они утрачены.
        en: See the figures and the table of ce1…ce4 at scheme 11 of appendix 4; our copy has lost them.
  examples:
    - given: {wind.scheme: canopy}
      grid: |
        wind.canopy_c || wind.c
                      || needs_input
        1,1           || 1,1
