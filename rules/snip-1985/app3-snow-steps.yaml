app3.8:
  cite: {ru: 'прил. 3, схема 8', en: 'app. 3, scheme 8'}
  about:
    ru: >-
      Снеговой мешок у перепада высот; высоту считают от карниза нижнего покрытия у стены. Если профили пролётов
      различны, задайте m₁ или m₂ средним по длине.
    en: >-
      The drift at a step, whose height is measured from the lower roof's eaves at the wall. Where spans differ in
      profile, give m₁ or m₂ as a mean over their lengths.
  inputs:
    step.upper_rise_ratio:
      title: {ru: Подъём верхнего свода f/l, en: Rise of the upper vault over its span}
      symbol: (f/l)_1
      range: '> 0 .. 10'
    step.upper_lantern_length:
      title: {ru: Длина верхнего покрытия с фонарями по рисунку схемы 8, en: Upper roof with lanterns as dimensioned in scheme 8}
      symbol: l*_1
      unit: m
      range: 0 .. 5000
    step.lower_lantern_length:
      title: {ru: Длина нижнего покрытия с фонарями по рисунку схемы 8, en: Lower roof with lanterns as dimensioned in scheme 8}
      symbol: l*_2
      unit: m
      range: 0 .. 5000
    step.upper_lantern_height:
      title: {ru: Высота фонаря верхнего покрытия, en: Height of the upper roof's lantern}
      symbol: h_l1
      unit: m
      range: '> 0 .. 50'
    step.upper_lantern_gap:
      title: {ru: Участок перепада без фонаря на верхнем покрытии, en: Stretch of the step with no lantern on the upper roof}
      symbol: d_1
      unit: m
      range: 0 .. 5000
      default: 0
    step.lower_lantern_gap:
      title: {ru: Участок перепада без фонаря на нижнем покрытии, en: Stretch of the step with no lantern on the lower roof}
      symbol: d_2
      unit: m
      range: 0 .. 5000
      default: 0
  rules:
    step.mu_supply:
      formula: 1 + (step.m1 * step.upper_fetch + step.m2 * step.lower_fetch) / step.height
      warnings:
        - when: >-
            (given(step.upper_lantern) and step.upper_lantern != "none" and not given(step.upper_lantern_gap))
            or (given(roof.lantern) and roof.lantern != "none" and not given(step.lower_lantern_gap))
          code: lantern_gap
          text:
            ru: >-
              Фонари уменьшили мешок. На участке перепада без фонаря длиннее 12 м их не учитывают: задайте
              step.upper_lantern_gap или step.lower_lantern_gap.
            en: >-
              Lanterns are taken to lessen the drift. They do not count on a stretch of over 12 m without one: give
              step.upper_lantern_gap or step.lower_lantern_gap.
    step.mu_full:
      formula: 2 * step.height[m] / snow.ground[kPa]
    step.mu_limit:
      cases:
        - when: not step.canopy
          then: 4
        - when: step.canopy
          then: 6
    step.m1:
      cases:
        - when: step.upper_lantern = "transverse" and step.upper_lantern_gap <= 12 m
          then: 0,3
        - when: (step.upper_lantern != "transverse" or step.upper_lantern_gap > 12 m) and step.upper_shape = "pitched"
          then:
            table:
              rows: step.upper_slope
              grid: &share_by_slope |
                deg  | m
                ≤ 20 | 0,5
                > 20 | 0,3
        - when: (step.upper_lantern != "transverse" or step.upper_lantern_gap > 12 m) and step.upper_shape = "vault"
          then:
            table:
              rows: step.upper_rise_ratio
              grid: &share_by_rise |
                f/l   | m
                ≤ 1/8 | 0,5
                > 1/8 | 0,3
    step.m2:
      cases:
        - when: step.lower_width < 21 m
          then: max(0,5 * step.k1 * step.k2 * step.k3; 0,1)
        - when: step.lower_width >= 21 m and roof.lantern = "transverse" and step.lower_lantern_gap <= 12 m
          then: 0,3
        - when: >-
            step.lower_width >= 21 m and (roof.lantern != "transverse" or step.lower_lantern_gap > 12 m)
            and roof.shape in ("pitched"; "multi_pitched")
          then:
            table: {rows: roof.slope, grid: *share_by_slope}
        - when: >-
            step.lower_width >= 21 m and (roof.lantern != "transverse" or step.lower_lantern_gap > 12 m)
            and roof.shape in ("vault"; "multi_vault")
          then:
            table: {rows: roof.rise / roof.span, grid: *share_by_rise}
        - otherwise: not_covered
          reason:
            ru: Схема даёт m₂ только для плоских скатов и сводов.
            en: The scheme gives m₂ only for plane slopes and vaults.
    step.k1:
      formula: sqrt(step.lower_width / 21 m)
      reading:
        ru: Знак корня в скане утрачен; он подтверждается программами для более поздней нормы.
        en: The scan dropped the root sign; programs for the later code confirm it.
    step.k2:
      formula: 1 - step.lower_fall / 35 deg
    step.k3:
      formula: max(1 - roof.slope / 30 deg; 0,3)
      reading:
        ru: Рисунок утрачен. За α принят уклон нижнего покрытия; предел 0,3 отнесён к k₃, за которым он напечатан.
        en: The figure is lost. α is taken as the lower roof's slope, and the floor of 0.3 as that of k₃, which it follows.
    step.upper_fetch:
      title: {ru: Длина сноса с верхнего покрытия, en: Length of upper roof that feeds the drift}
      symbol: l′_1
      unit: m
      cases:
        - when: step.upper_lantern = "longitudinal" and step.upper_lantern_gap <= 12 m
          then: max(step.upper_lantern_length - 2 * step.upper_lantern_height; 0)
          label: а
          reading: &lantern_height_reading
            ru: Индексы в скане рассыпаны; вычитаемая высота прочитана как высота фонаря.
            en: The scan scatters the indices; the height subtracted is read as the lantern's.
        - when: step.upper_lantern != "longitudinal" or step.upper_lantern_gap > 12 m
          then: step.upper_length
          label: б
    step.lower_fetch:
      title: {ru: Длина сноса с нижнего покрытия, en: Length of lower roof that feeds the drift}
      symbol: l′_2
      unit: m
      cases:
        - when: snow.place != "two_steps" and roof.lantern = "longitudinal" and step.lower_lantern_gap <= 12 m
          then: max(step.lower_lantern_length - 2 * lantern.height - 2 * step.height; 0)
          label: а
          reading: *lantern_height_reading
        - when: snow.place != "two_steps" and (roof.lantern != "longitudinal" or step.lower_lantern_gap > 12 m)
          then: max(step.lower_length - 2 * step.height; 0)
          label: б
        - when: snow.place = "two_steps"
          then: max(step.lower_length - 2 * step.height - 5 * step.opposite_height; 0)
          clause: app3.9
  examples:
    - given: {site.snow_region: III, snow.place: step, roof.slope: 3, step.upper_slope: 3, step.lower_width: 36}
      grid: |
        step.height | step.upper_length | step.lower_length | step.canopy || step.mu_supply | snow.mu | snow.drift_length
        3           | 24                | 18                |             || 7              | 4       | 7,2
        3           | 24                | 18                | yes         || 7              | 6       | 7,2
        4           | 60                | 18                | yes         || 9,75           | 6       | 10
        3           | 6                 | 12                |             || 3              | 3       | 6
        3           | 6                 | 4                 |             || 2              | 2       | 6
        3           | 18                | 18                |             || 6              | 4       | 6
        8           | 24                | 24                |             || 3              | 3       | 15
        1           | 24                | 18                |             || 21             | 2       | 5
        4           | 200               | 18                |             || 27,25          | 4       | 15
        0,51        | 0,02              | 1                 |             || 1,01961        | 1,01961 | 1,02
        0,51        | 0,03              | 1                 |             || 1,02941        | 1,02    | 1,5
        0,5         | 24                | 18                |             || 42             | 1       | 2,5
        0,49        | 24                | 18                |             ||                | 1       | 0
    - given: {step.upper_lantern: transverse, step.upper_length: 20, step.height: 3, step.m2: 0.5, step.lower_length: 6}
      expect: {step.mu_supply: 3}
      warns: [lantern_gap]
    - given: {snow.ground: 8, snow.place: step, step.height: 4, step.mu_supply: 5}
      expect: {snow.mu: 1, snow.drift_length: 15}
      warns: [variants]
    - grid: |
        step.upper_shape | step.upper_slope | step.upper_rise_ratio | step.upper_lantern | step.upper_lantern_gap || step.m1
        pitched          | 20               |                       |                    |                        || 0,5
        pitched          | 20,1             |                       |                    |                        || 0,3
        vault            |                  | 0,125                 |                    |                        || 0,5
        vault            |                  | 0,126                 |                    |                        || 0,3
        pitched          | 3                |                       | transverse         | 12                     || 0,3
        pitched          | 3                |                       | transverse         | 12,1                   || 0,5
        vault            |                  | 0,1                   | transverse         | 12                     || 0,3
        vault            |                  | 0,1                   | transverse         | 12,1                   || 0,5
    - given: {step.lower_width: 21, roof.span: 24}
      grid: |
        roof.shape | roof.slope | roof.rise | roof.lantern | step.lower_lantern_gap || step.m2
        pitched    | 20         |           |              |                        || 0,5
        pitched    | 20,1       |           |              |                        || 0,3
        vault      |            | 3         |              |                        || 0,5
        vault      |            | 3,01      |              |                        || 0,3
        pitched    | 3          |           | transverse   | 12                     || 0,3
        pitched    | 3          |           | transverse   | 12,1                   || 0,5
        vault      |            | 2         | transverse   | 12                     || 0,3
        vault      |            | 2         | transverse   | 12,1                   || 0,5
        sawtooth   |            |           |              |                        || not_covered
    - grid: |
        step.lower_width | roof.slope | step.lower_fall || step.k1 | step.k2 | step.k3 | step.m2
        5,25             | 6          | 7               || 0,5     | 0,8     | 0,8     | 0,16
        20,9             | 15         |                 || 0,99762 | 1       | 0,5     | 0,24940
        20,9             | 27         |                 ||         |         | 0,3     | 0,14964
        5,25             | 27         |                 ||         |         |         | 0,1
    - given: {step.upper_lantern: longitudinal, step.upper_length: 48, step.upper_lantern_length: 9}
      grid: |
        step.upper_lantern_height | step.upper_lantern_gap || step.upper_fetch
        2                         | 12                     || 5
        5                         |                        || 0
        2                         | 12,1                   || 48
    - given: {roof.lantern: longitudinal, step.height: 3, step.lower_length: 48, step.lower_lantern_length: 15}
      grid: |
        lantern.height | step.lower_lantern_gap || step.lower_fetch
        2              | 12                     || 5
        5              |                        || 0
        2              | 12,1                   || 42

app3.9:
  cite: {ru: 'прил. 3, схема 9', en: 'app. 3, scheme 9'}
  about:
    ru: Покрытие между двумя перепадами. Каждый мешок находят по схеме 8 с укороченной длиной сноса.
    en: A roof between two steps. Each drift follows scheme 8, fed by a shorter length of the lower roof.
  inputs:
    step.opposite_height:
      title: {ru: Высота противоположного перепада, en: Height of the opposite step}
      symbol: h_2
      unit: m
      range: '> 0 .. 500'
    step.opposite_length:
      title: {ru: Длина покрытия над противоположным перепадом, en: Length of the roof above the opposite step}
      symbol: l_3
      unit: m
      range: 0 .. 5000
    step.opposite_slope:
      title: {ru: Уклон покрытия над противоположным перепадом, en: Slope of the roof above the opposite step}
      symbol: α_3
      unit: deg
      range: 0 .. 90
  rules:
    step.opposite_mu:
      title: {ru: Коэффициент у противоположного перепада, en: Coefficient at the opposite step}
      symbol: μ_2
      formula: >-
        snow.mu(step.height = step.opposite_height; step.opposite_height = step.height;
        step.upper_length = step.opposite_length; step.upper_slope = step.opposite_slope)
      note: &same_kind_of_roof
        ru: Форма и фонари обоих верхних покрытий приняты одинаковыми; иначе рассчитайте каждый перепад отдельно.
        en: Both upper roofs are taken to have the same shape and lanterns; if not, work out each step on its own.
    step.opposite_drift_length:
      title: {ru: Длина мешка у противоположного перепада, en: Length of the drift at the opposite step}
      symbol: b_2
      unit: m
      formula: >-
        snow.drift_length(step.height = step.opposite_height; step.opposite_height = step.height;
        step.upper_length = step.opposite_length; step.upper_slope = step.opposite_slope)
      note: *same_kind_of_roof
    step.drifts_overlap:
      title: {ru: Мешки двух перепадов смыкаются, en: The drifts of the two steps meet}
      formula: step.lower_length < snow.drift_length + step.opposite_drift_length
    step.mu_overlap:
      title: {ru: Коэффициент между сомкнувшимися мешками, en: Coefficient between drifts that meet}
      symbol: μ_m
      cases:
        - when: step.drifts_overlap
          then: >-
            min(step.mu_overlap_formula;
            (snow.mu * step.opposite_drift_length + step.opposite_mu * snow.drift_length)
            / (snow.drift_length + step.opposite_drift_length))
          reading:
            ru: Верхний предел собран из рассыпанных в скане знаков.
            en: The cap is put together from symbols that the scan scatters.
        - when: not step.drifts_overlap
          then: not_covered
          reason:
            ru: Мешки не смыкаются; между ними действует собственная схема покрытия.
            en: The drifts do not meet; the roof's own scheme holds between them.
    step.mu_overlap_formula:
      title: {ru: Коэффициент между мешками по формуле нормы, en: Coefficient between the drifts by the norm's formula}
      symbol: μ_m′
      range: 0 .. 1000
      unreadable:
        ru: Формулу для l₂ < b₁ + b₂ из скана собрать нельзя; см. прил. 3, схему 9.
        en: The formula for l₂ < b₁ + b₂ cannot be put together from the scan; see appendix 3, scheme 9.
  examples:
    - given:
        site.snow_region: III
        snow.place: two_steps
        roof.slope: 3
        step: {height: 3, upper_length: 6, upper_slope: 3, lower_width: 36, opposite_height: 4, opposite_length: 20, opposite_slope: 25}
      grid: |
        step.lower_length | step.mu_overlap_formula || snow.mu | step.opposite_mu | step.opposite_drift_length | step.drifts_overlap | step.mu_overlap
        32                |                         || 3       | 3,625            | 8                          | no                  | not_covered
        14                |                         || 2       | 2,5              | 8                          | no                  |
        13,9              |                         || 2       | 2,5              | 8                          | yes                 | needs_input
        12                | 1,5                     ||         |                  |                            |                     | 1,5
        12                | 5                       ||         |                  |                            |                     | 2,21429

app3.10:
  cite: {ru: 'прил. 3, схема 10', en: 'app. 3, scheme 10'}
  about:
    ru: Снеговой мешок у парапета выше s₀/2. Его длина стояла на утраченном рисунке.
    en: The drift at a parapet higher than s₀/2. Its length stood in the lost figure.
  examples:
    - given: {site.snow_region: IV, roof.slope: 10, snow.place: parapet}
      grid: |
        parapet.height || snow.mu | snow.drift_length
        0,6            || 1       | 0
        1,2            || 1,6     | needs_input
        2,4            || 3       |

app3.11:
  cite: {ru: 'прил. 3, схема 11', en: 'app. 3, scheme 11'}
  about:
    ru: Равномерная повышенная нагрузка у шахты или иной небольшой надстройки.
    en: An even, heavier load beside a shaft or another small structure on the roof.
  inputs:
    shaft.height:
      title: {ru: Высота надстройки над кровлей, en: Height of the shaft above the roof}
      symbol: h
      unit: m
      range: '> 0 .. 200'
    shaft.diagonal:
      title: {ru: Диагональ основания надстройки, en: Diagonal of the shaft's base}
      symbol: d
      unit: m
      range: '> 0 .. 500'
  rules:
    shaft.mu_limit:
      title: {ru: Наибольший коэффициент у надстройки, en: Greatest coefficient at a shaft}
      symbol: μ_max
      table:
        rows: shaft.diagonal
        reason:
          ru: Предел дан для диагоналей свыше 1,5 и до 15 м. Стену надстройки крупнее можно считать перепадом (snow.place=step).
          en: The cap is for diagonals over 1.5 and up to 15 m. The wall of a larger structure can be taken as a step (snow.place=step).
        grid: |
          m          | μ
          > 1,5 .. 5 | 1,5
          > 5 .. 10  | 2,0
          > 10 .. 15 | 2,5
  examples:
    - given: {site.snow_region: IV, snow.place: shaft}
      grid: |
        shaft.diagonal | shaft.height || snow.mu     | snow.drift_length
        1,5            | 3            || 1           | 3
        1,51           | 3            || 1,5         | 3,02
        5              | 3            || 1,5         | 6
        5,1            | 3            || 2           | 6
        10             | 3            || 2           |
        10,1           | 3            || 2,5         |
        15             | 3            || 2,5         | 6
        15,1           | 3            || not_covered | not_covered
        8              | 1,2          || 1,6         | 2,4
        8              | 0,5          || 1           | 1
