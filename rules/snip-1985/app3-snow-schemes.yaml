app3:
  cite: {ru: прил. 3, en: app. 3}
  about:
    ru: >-
      Наибольшая ордината μ каждой схемы и длина снегового мешка. Рисунки в скане утрачены, поэтому ординаты,
      стоявшие только на них, запрашиваются.
    en: >-
      The peak ordinate μ of each scheme, and the length of its drift. The scan lost the figures, so ordinates that
      stood only there are asked for.
  rules:
    snow.mu:
      cases:
        - when: snow.scheme = "1" and snow.variant = 1
          then:
            table: &mu_by_slope
              rows: roof.slope
              between: linear
              grid: |
                deg  | μ
                ≤ 25 | 1
                ≥ 60 | 0
          clause: app3.1
          cites: [5.3]
        - when: snow.scheme = "1" and snow.variant = 2 and snow.has_variant_2
          then: 1,25 * snow.mu_even
          clause: app3.1
          restored: &variant_2_source
            ru: Ординаты 0,75 μ и 1,25 μ взяты из двух открытых программ, одна из которых написана для СП 20.13330.2016.
            en: The ordinates 0.75 μ and 1.25 μ come from two public programs, one of them for СП 20.13330.2016.
          note:
            ru: Это более загруженный скат; для другого см. snow.mu_light.
            en: This is the heavier slope; snow.mu_light gives the other.
        - when: snow.scheme = "1" and snow.variant = 3 and snow.has_variant_3
          then: unreadable
          clause: app3.1
          reason: {ru: 'См. рисунок варианта 3: прил. 3, схема 1.', en: 'See the figure of variant 3 in appendix 3, scheme 1.'}

        - when: snow.scheme = "2" and snow.variant = 1
          then: clamp(roof.span / (8 * roof.rise); 0,4; 1)
          clause: app3.2
        - when: snow.scheme = "2" and snow.variant = 2 and snow.has_variant_2 and snow.member != "concrete_slab"
          then:
            table:
              rows: roof.rise / roof.span
              between: linear
              grid: |
                f/l   | μ2
                1/8   | 1,6
                1/6   | 2,0
                ≥ 1/5 | 2,2
          clause: app3.2
          cites: [5.3]
        - when: snow.scheme = "2" and snow.variant = 2 and snow.has_variant_2 and snow.member = "concrete_slab"
          then: 1,4
          clause: app3.2
          note: {ru: Для железобетонных плит μ₂ ограничен этим значением., en: This is the cap on μ₂ for concrete slabs.}

        - when: snow.scheme = "3" and snow.variant <= 2
          then: lantern.mu
          clause: app3.3
        - when: snow.scheme = "7" and snow.variant <= 2
          then: lantern.mu
          clause: app3.7

        - when: snow.scheme = "4"
          then: unreadable
          clause: app3.4
          reason: {ru: 'См. рисунки всех вариантов: прил. 3, схема 4.', en: 'See the figures of all variants in appendix 3, scheme 4.'}
        - when: snow.scheme = "5" and (snow.variant = 1 or (snow.variant = 2 and snow.has_variant_2))
          then: unreadable
          clause: app3.5
          reason: {ru: 'См. рисунок: прил. 3, схема 5.', en: 'See the figure in appendix 3, scheme 5.'}
        - when: snow.scheme = "6" and (snow.variant = 1 or (snow.variant = 2 and snow.has_variant_2))
          then: snow.mu_vaults
          clause: app3.6

        - when: snow.scheme in ("8"; "9")
          then: min(step.mu_supply; step.mu_full; step.mu_limit)
          clause: app3.8
        - when: snow.scheme = "10"
          then: min(2 * parapet.height[m] / snow.ground[kPa]; 3)
          clause: app3.10
        - when: snow.scheme = "11" and shaft.diagonal <= 1,5 m
          then: 1
          clause: app3.11
        - when: snow.scheme = "11" and shaft.diagonal > 1,5 m
          then: clamp(2 * shaft.height[m] / snow.ground[kPa]; 1; shaft.mu_limit)
          clause: app3.11

        - when: snow.scheme = "12" and snow.variant = 1
          then: 1
          clause: app3.12
        - when: snow.scheme = "12" and snow.variant = 2
          then: roof.span / roof.sag_zone
          clause: app3.12
          reading:
            ru: Рисунок утрачен; μ₁ отнесён к варианту 1, а μ₂ = l/b — к варианту 2.
            en: The figure is lost; μ₁ is taken for variant 1, and μ₂ = l/b for variant 2.

        - otherwise: not_covered
          reason: &no_such_variant
            ru: Для этого покрытия схема такого варианта не предусматривает.
            en: The scheme has no such variant for this roof.
      warnings:
        - when: snow.scheme not in ("8"; "9"; "10"; "11") and snow.variant != 1
          code: variants
          text:
            ru: Проверьте также вариант 1 (snow.variant=1); расчёт ведут по худшему.
            en: Check variant 1 too (snow.variant=1); the worst governs.
        - when: snow.has_variant_2 and snow.variant != 2
          code: variants
          text:
            ru: Для этого покрытия нужно проверить также вариант 2 (snow.variant=2); расчёт ведут по худшему.
            en: This roof must also be checked under variant 2 (snow.variant=2); the worst governs.
        - when: snow.scheme = "1" and snow.variant != 3 and snow.has_variant_3
          code: variants
          text:
            ru: Для этого покрытия нужно проверить также вариант 3 (snow.variant=3); расчёт ведут по худшему.
            en: This roof must also be checked under variant 3 (snow.variant=3); the worst governs.
        - when: snow.scheme in ("8"; "9")
          code: variants
          text:
            ru: Нижнее покрытие нужно проверить также по его собственной схеме (snow.place=field).
            en: The lower roof must also be checked under its own scheme (snow.place=field).
        - when: snow.scheme = "9"
          code: variants
          text:
            ru: >-
              Проверьте также противоположный перепад (step.opposite_mu), а если мешки смыкаются
              (step.drifts_overlap), то и ординату step.mu_overlap.
            en: >-
              Check the opposite step too (step.opposite_mu), and step.mu_overlap if the drifts meet
              (step.drifts_overlap).
        - when: snow.scheme = "11"
          code: variants
          text:
            ru: Зону повышенной нагрузки располагают с той стороны надстройки, где она опаснее для элемента.
            en: Put the drift on whichever side of the shaft is worst for the member.
        - when: snow.scheme in ("3"; "7") and lantern.like_step
          code: variants
          text:
            ru: Если пологий участок у фонаря длиннее 48 м, проверьте стенку фонаря и как перепад (snow.place=step).
            en: Where the flat stretch by the lantern is over 48 m, check its wall as a step too (snow.place=step).
    snow.has_variant_2:
      title: {ru: Вариант 2 нужно учитывать, en: Variant 2 must be considered}
      cases:
        - when: snow.scheme = "1"
          then: 20 deg <= roof.slope <= 30 deg and roof.gable
          clause: app3.1
        - when: snow.scheme = "2"
          then: roof.rise / roof.span >= 1 / 8
          clause: app3.2
        - when: snow.scheme = "5"
          then: roof.slope >= 15 deg
          clause: app3.5
        - when: snow.scheme = "6"
          then: roof.rise / roof.span > 0,1
          clause: app3.6
        - when: snow.scheme in ("3"; "7"; "12")
          then: yes
        - when: snow.scheme = "4"
          then: unreadable
          clause: app3.4
          reason: {ru: 'См. рисунки: прил. 3, схема 4.', en: 'See the figures in appendix 3, scheme 4.'}
        - otherwise: no
    snow.drift_length:
      cases:
        - when: snow.scheme in ("8"; "9") and step.mu_supply <= step.mu_full
          then: min(2 * step.height; 15 m)
          clause: app3.8
        - when: snow.scheme in ("8"; "9") and step.mu_supply > step.mu_full and step.mu_full > 1
          then: min((step.mu_supply - 1) / (step.mu_full - 1) * 2 * step.height; 5 * step.height; 15 m)
          clause: app3.8
        - when: snow.scheme in ("8"; "9") and step.mu_supply > step.mu_full and step.mu_full <= 1
          then: min(5 * step.height; 15 m)
          clause: app3.8
          note:
            ru: Знаменатель формулы равен нулю, поэтому действуют её верхние пределы.
            en: The formula's denominator is zero, so its caps govern.
        - when: snow.scheme = "10"
          then: unreadable
          clause: app3.10
          reason: {ru: 'См. размер b на рисунке: прил. 3, схема 10.', en: 'See b in the figure of appendix 3, scheme 10.'}
        - when: snow.scheme = "11" and shaft.diagonal <= 15 m
          then: min(2 * shaft.height; 2 * shaft.diagonal)
          clause: app3.11
        - when: snow.scheme = "11" and shaft.diagonal > 15 m
          then: not_covered
          clause: app3.11
          reason:
            ru: Схема 11 дана для надстроек с диагональю до 15 м.
            en: Scheme 11 is for shafts with a diagonal of up to 15 m.
        - when: snow.scheme in ("3"; "7")
          then: lantern.drift_length
          clause: app3.3
        - otherwise: 0
          note: {ru: Снегового мешка у стены здесь нет., en: There is no drift against a wall here.}
  examples:
    - given: {roof.slope: 10}
      expect: {snow.drift_length: 0}
    - given: {snow.place: shaft}
      expect: {snow.has_variant_2: no}

app3.1:
  cite: {ru: 'прил. 3, схема 1', en: 'app. 3, scheme 1'}
  about:
    ru: Односкатные и двускатные покрытия; у двускатных бывают ещё два неравномерных варианта.
    en: Roofs with one or two slopes; a gable may have two uneven variants as well.
  rules:
    snow.mu_even:
      title: {ru: Коэффициент равномерного варианта, en: Coefficient of the even variant}
      symbol: μ_1
      cites: [5.3]
      table: *mu_by_slope
    snow.mu_light:
      title: {ru: Коэффициент менее загруженного ската в варианте 2, en: Coefficient of the lighter slope in variant 2}
      symbol: μ′
      cases:
        - when: snow.scheme = "1" and snow.has_variant_2
          then: 0,75 * snow.mu_even
          restored: *variant_2_source
        - otherwise: not_covered
          reason: *no_such_variant
    snow.has_variant_3:
      title: {ru: Вариант 3 нужно учитывать, en: Variant 3 must be considered}
      formula: 10 deg <= roof.slope <= 30 deg and roof.ridge_walkway and roof.gable
  examples:
    - grid: |
        roof.slope || snow.mu
        0          || 1
        25         || 1
        32         || 0,8
        53         || 0,2
        60         || 0
        75         || 0
    - given: {snow.variant: 2}
      grid: |
        roof.slope | roof.gable || snow.mu     | snow.mu_light
        19,9       |            || not_covered | not_covered
        20         |            || 1,25        | 0,75
        30         |            || 1,07143     | 0,64286
        30,1       |            || not_covered |
        25         | no         || not_covered |
    - given: {snow.variant: 3}
      grid: |
        roof.slope | roof.ridge_walkway || snow.has_variant_3 | snow.mu
        9,9        | yes                || no                 | not_covered
        10         | yes                || yes                | needs_input
        30         | yes                || yes                |
        30,1       | yes                || no                 |
        20         | no                 || no                 | not_covered
    - given: {roof.slope: 25}
      expect: {snow.mu: 1}
      warns: [variants]
    - given: {roof.slope: 15, roof.ridge_walkway: yes}
      expect: {snow.mu: 1}
      warns: [variants]
    - given: {roof.slope: 25, snow.variant: 2}
      expect: {snow.mu: 1.25}
      warns: [variants, restored]

app3.2:
  cite: {ru: 'прил. 3, схема 2', en: 'app. 3, scheme 2'}
  about:
    ru: Своды. Вариант 2 нужен для подъёмистых; для железобетонных плит он ограничен.
    en: Vaults. A high one needs variant 2, which is capped for concrete slabs.
  examples:
    - given: {roof.shape: vault, roof.span: 24}
      grid: |
        snow.variant | roof.rise | snow.member   || snow.mu
        1            | 2         |               || 1
        1            | 6         |               || 0,5
        1            | 12        |               || 0,4
        2            | 2,99      |               || not_covered
        2            | 3         |               || 1,6
        2            | 3,5       |               || 1,8
        2            | 4         |               || 2,0
        2            | 4,4       |               || 2,1
        2            | 8         |               || 2,2
        2            | 4         | concrete_slab || 1,4
        3            | 4         |               || not_covered
    - given: {roof.shape: vault, roof.span: 24, roof.rise: 2.99}
      expect: {snow.has_variant_2: no}
    - given: {roof.shape: vault, roof.span: 24, roof.rise: 3}
      expect: {snow.mu: 1}
      warns: [variants]

app3.2a:
  cite: {ru: 'прил. 3, схема 2′', en: 'app. 3, scheme 2′'}
  about:
    ru: Стрельчатую арку считают как двускатное покрытие пролётом l′ или как свод.
    en: A pointed arch is taken as a gable of span l′ or as a vault.
  rules:
    snow.arch_scheme:
      title: {ru: Схема для стрельчатой арки, en: Scheme for the pointed arch}
      choices: [1, 2]
      cases:
        - when: roof.apex_slope >= 15 deg
          then: '"1"'
          note:
            ru: Углы α, β и пролёт l′ берут по рисунку печатной нормы.
            en: Take the angles α, β and the span l′ as in the figure of the printed norm.
        - when: roof.apex_slope < 15 deg
          then: '"2"'
  examples:
    - given: {roof.shape: pointed_arch, roof.slope: 39, roof.span: 24, roof.rise: 6}
      grid: |
        roof.apex_slope || snow.scheme | snow.mu
        15              || 1           | 0,6
        14,9            || 2           | 0,5

app3.3:
  cite: {ru: 'прил. 3, схема 3', en: 'app. 3, scheme 3'}
  about:
    ru: >-
      Покрытие с продольным фонарём, в том числе двух- и трёхпролётное с фонарём посередине. Ветроотбойные щиты
      не учитывают.
    en: A roof with a longitudinal lantern, also one of two or three spans with it in the middle. Wind baffles are ignored.
  inputs:
    lantern.width:
      title: {ru: Ширина фонаря, en: Width of the lantern}
      symbol: a
      unit: m
      range: '> 0 .. 200'
    lantern.height:
      title: {ru: Высота фонаря, en: Height of the lantern}
      symbol: h_l
      unit: m
      range: '> 0 .. 50'
    lantern.side_width:
      title: {ru: Ширина ската сбоку от фонаря, en: Width of the roof beside the lantern}
      symbol: b
      unit: m
      range: '> 0 .. 1000'
  rules:
    lantern.mu:
      title: {ru: Коэффициент покрытия с фонарём, en: Coefficient of the roof with a lantern}
      symbol: μ_l
      reading:
        ru: >-
          Рисунок утрачен. Принято, что в варианте 1 μ₁ лежит на фонаре и μ₂ на скатах, а в варианте 2 μ₃ — у стенки
          фонаря; a — ширина фонаря, b — ширина ската.
        en: >-
          The figure is lost. Variant 1 is taken to have μ₁ on the lantern and μ₂ on the slopes, and variant 2 to have
          μ₃ at the lantern's wall; a is the lantern's width and b the slope's.
      cases:
        - when: snow.place = "lantern_end"
          then: 1
          note: {ru: Зона В у торца фонаря., en: Zone В at the end of the lantern.}
        - when: snow.place = "lantern_top" and snow.variant = 1
          then: 0,8
        - when: snow.place = "lantern_top" and snow.variant != 1
          then: unreadable
          reason: {ru: 'См. рисунок варианта 2: прил. 3, схема 3.', en: 'See the figure of variant 2 in appendix 3, scheme 3.'}
        - when: snow.place not in ("lantern_end"; "lantern_top") and snow.variant = 1
          then: 1 + 0,1 * lantern.width / lantern.side_width
        - when: snow.place not in ("lantern_end"; "lantern_top") and snow.variant != 1
          then: min(1 + 0,5 * lantern.width / lantern.drift_length; lantern.mu_limit)
    lantern.drift_length:
      title: {ru: Длина мешка у фонаря, en: Length of the drift at the lantern}
      symbol: b_l
      unit: m
      formula: min(lantern.height; lantern.side_width)
    lantern.mu_limit:
      cases:
        - when: snow.member = "beam" and roof.weight <= 1,5 kPa
          then: 4,0
        - when: snow.member = "beam" and roof.weight > 1,5 kPa
          then: 2,5
        - when: snow.member = "steel_deck" or (snow.member = "concrete_slab" and snow.slab_span <= 6 m)
          then: 2,0
        - when: snow.member = "purlin" or (snow.member = "concrete_slab" and snow.slab_span > 6 m)
          then: 2,5
    lantern.like_step:
      title: {ru: У фонаря нужен мешок как у перепада, en: The lantern needs a drift as at a step}
      cases:
        - when: roof.shape = "pitched"
          then: lantern.side_width > 48 m
          label: прим. 3
        - when: roof.shape = "multi_pitched"
          then: roof.slope < 15 deg and lantern.clear_length > 48 m
          clause: app3.7
        - when: roof.shape = "multi_vault"
          then: roof.rise / roof.span < 0,1 and lantern.clear_length > 48 m
          clause: app3.7
        - otherwise: no
  examples:
    - given: {roof.lantern: longitudinal, roof.weight: 1, lantern.width: 6, lantern.side_width: 12}
      grid: |
        snow.place  | snow.variant | lantern.height || snow.mu     | snow.drift_length
        field       | 1            |                || 1,05        |
        lantern     | 1            |                || 1,05        |
        field       | 2            | 2              || 2,5         | 2
        lantern     | 2            | 0,5            || 4           | 0,5
        lantern     | 2            | 15             || 1,25        | 12
        lantern     | 3            | 2              || not_covered |
        lantern_top | 1            |                || 0,8         |
        lantern_top | 2            |                || needs_input |
        lantern_end | 1            |                || 1           |
        lantern_end | 2            |                || 1           |
    - grid: |
        snow.member   | roof.weight | snow.slab_span || lantern.mu_limit
        beam          | 1,5         |                || 4
        beam          | 1,51        |                || 2,5
        concrete_slab |             | 6              || 2
        concrete_slab |             | 6,1            || 2,5
        steel_deck    |             |                || 2
        purlin        |             |                || 2,5
    - grid: |
        roof.shape | lantern.side_width || lantern.like_step
        pitched    | 48                 || no
        pitched    | 48,1               || yes
        vault      | 60                 || no
    - given: {roof.lantern: longitudinal, lantern.width: 6, lantern.side_width: 12}
      expect: {snow.mu: 1.05, snow.has_variant_2: yes}
      warns: [variants]

app3.4:
  cite: {ru: 'прил. 3, схема 4', en: 'app. 3, scheme 4'}
  about:
    ru: Шедовые покрытия, в том числе с наклонным остеклением или сводчатой кровлей. Ординаты утрачены.
    en: Sawtooth roofs, also with sloping glazing or curved roofing. The ordinates are lost.
  examples:
    - given: {roof.shape: sawtooth}
      expect: {snow.mu: needs_input, snow.has_variant_2: needs_input}

app3.5:
  cite: {ru: 'прил. 3, схема 5', en: 'app. 3, scheme 5'}
  about:
    ru: Несколько двускатных пролётов. Известно, когда нужен вариант 2; ординаты утрачены.
    en: Several gabled spans. It is known when variant 2 is needed; the ordinates are lost.
  examples:
    - given: {roof.shape: multi_pitched}
      grid: |
        roof.slope | snow.variant || snow.has_variant_2 | snow.mu
        14,9       | 1            || no                 | needs_input
        14,9       | 2            || no                 | not_covered
        15         | 2            || yes                | needs_input

app3.6:
  cite: {ru: 'прил. 3, схема 6', en: 'app. 3, scheme 6'}
  about:
    ru: Несколько сводчатых пролётов. Известны условие варианта 2 и предел для плит; ординаты утрачены.
    en: Several vaulted spans. The condition for variant 2 and the cap for slabs are known; the ordinates are lost.
  rules:
    snow.mu_vaults:
      title: {ru: Коэффициент сводчатых пролётов, en: Coefficient of the vaulted spans}
      symbol: μ_6
      cases:
        - when: snow.member = "concrete_slab"
          then: min(snow.mu_figure; 1,4)
        - otherwise: snow.mu_figure
    snow.mu_figure:
      title: {ru: Ордината по рисунку схемы, en: Ordinate in the scheme's figure}
      symbol: μ_fig
      range: 0 .. 100
      unreadable: {ru: 'См. рисунок: прил. 3, схема 6.', en: 'See the figure in appendix 3, scheme 6.'}
  examples:
    - given: {roof.shape: multi_vault, roof.span: 20}
      grid: |
        roof.rise | snow.variant | snow.mu_figure | snow.member   || snow.mu
        2         | 1            |                |               || needs_input
        2         | 2            | 2              |               || not_covered
        2,01      | 2            | 2              |               || 2
        2,01      | 2            | 2              | concrete_slab || 1,4
        2,01      | 1            | 1              | concrete_slab || 1

app3.7:
  cite: {ru: 'прил. 3, схема 7', en: 'app. 3, scheme 7'}
  about:
    ru: Многопролётное здание с фонарями. Пролёт с фонарём считают как в схеме 3, без фонаря — по схеме 5 или 6.
    en: Several spans with lanterns. A span with one follows scheme 3, and a span without follows scheme 5 or 6.
  inputs:
    lantern.in_span:
      title: {ru: Фонарь стоит в рассматриваемом пролёте, en: This span has the lantern}
      type: yes/no
      default: yes
    lantern.clear_length:
      title: {ru: Длина покрытия у фонаря по рисунку схемы 7, en: Length of roof by the lantern as drawn in scheme 7}
      symbol: l′
      unit: m
      range: 0 .. 5000
  rules:
    snow.span_scheme:
      title: {ru: Схема для пролёта, en: Scheme for the span}
      choices: [5, 6, 7]
      cases:
        - when: lantern.in_span
          then: '"7"'
        - when: not lantern.in_span and roof.shape = "multi_vault"
          then: '"6"'
        - otherwise: '"5"'
  examples:
    - given: {roof.lantern: longitudinal, roof.weight: 2, lantern.width: 6, lantern.side_width: 12, lantern.height: 3}
      grid: |
        roof.shape    | lantern.in_span | snow.variant || snow.scheme | snow.mu
        multi_pitched | yes             | 1            || 7           | 1,05
        multi_vault   | yes             | 2            || 7           | 2
        multi_vault   | yes             | 3            || 7           | not_covered
        multi_pitched | no              | 1            || 5           | needs_input
        multi_vault   | no              | 1            || 6           | needs_input
    - given: {roof.span: 20}
      grid: |
        roof.shape    | roof.slope | roof.rise | lantern.clear_length || lantern.like_step
        multi_pitched | 14,9       |           | 48,1                 || yes
        multi_pitched | 15         |           | 48,1                 || no
        multi_pitched | 14,9       |           | 48                   || no
        multi_vault   |            | 1,99      | 48,1                 || yes
        multi_vault   |            | 2         | 48,1                 || no
        multi_vault   |            | 1,99      | 48                   || no

app3.12:
  cite: {ru: 'прил. 3, схема 12', en: 'app. 3, scheme 12'}
  about: {ru: Висячие цилиндрические покрытия., en: Hanging cylindrical roofs.}
  inputs:
    roof.sag_zone:
      title: {ru: Размер b по рисунку схемы 12, en: Length b as drawn in scheme 12}
      symbol: b
      unit: m
      range: '> 0 .. 1000'
  examples:
    - given: {roof.shape: hanging, roof.span: 60, roof.sag_zone: 40}
      grid: |
        snow.variant || snow.mu
        1            || 1
        2            || 1,5
        3            || not_covered
