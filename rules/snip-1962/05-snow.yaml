5.1:
  about:
    ru: Нормативная снеговая нагрузка — вес покрова земли по району, умноженный на коэффициенты покрытия.
    en: The normative snow load is the region's ground value times the roof's coefficients.
  inputs:
    snow.cover_depth:
      title: {ru: Средняя из наибольших за год высот покрова, en: Mean yearly maximum depth of snow}
      symbol: H
      unit: m
      range: '> 0 .. 30'
      optional: yes
  rules:
    snow.normative:
      label: (1)
      symbol: p_н
      unit: kgf/m2
      formula: snow.ground * snow.mu * snow.ce * snow.ct
      note: {ru: В норме ce и ct входят в c., en: The norm folds ce and ct into c.}
    snow.ground:
      label: табл. 5
      symbol: p_0
      unit: kgf/m2
      cases:
        - when: site.snow_region != "mountain" and site.altitude <= 2000 m
          then:
            table:
              rows: site.snow_region
              reason:
                ru: На карте этой редакции есть только районы I–VI.
                en: The map of this edition has regions I to VI only.
              grid: |
                район | p0
                I     | 50
                II    | 70
                III   | 100
                IV    | 150
                V     | 200
                VI    | 250
        - when: site.snow_region != "mountain" and site.altitude > 2000 m
          then: max(snow.observed; 70 kgf/m2)
          label: табл. 5, прим.
          reading:
            ru: Нижний предел задан для гор; место выше 2000 м считаем горным, даже если на карте оно так не отмечено.
            en: The lower bound is set for mountains; we count a site above 2000 m as one, even if the map does not.
        - when: site.snow_region = "mountain"
          then: max(snow.observed; 70 kgf/m2)
          label: табл. 5, прим.
    snow.observed:
      title: {ru: Вес снегового покрова по наблюдениям, en: Weight of snow from observations}
      label: табл. 5
      symbol: p_obs
      unit: kgf/m2
      range: '> 0 .. 20000'
      cases:
        - when: given(snow.cover_depth)
          then: 220 * snow.cover_depth[m]
          note: {ru: Допускается при отсутствии снегосъёмок., en: Permitted where there are no snow surveys.}
        - otherwise: delegated
          reason:
            ru: Нужен средний годовой максимум по снегосъёмкам за 10 лет и более, а без них — высота покрова snow.cover_depth.
            en: Give the mean yearly maximum from 10 or more years of snow surveys, or else the depth snow.cover_depth.
    snow.mu:
      symbol: c
      cases:
        - when: snow.place = "field" and roof.lantern = "none" and roof.shape = "pitched" and roof.slope <= 10 % and snow.variant = 1
          then: 1
          clause: 5.5
          label: табл. 6
          restored: &flat_roof
            ru: Таблица в скане утрачена; c = 1 для почти плоской кровли принято по всем последующим редакциям.
            en: The scan lost the table; c = 1 for a nearly flat roof is inferred from every later edition.
        - when: >-
            snow.place = "field" and roof.lantern = "none"
            and (roof.shape in ("vault"; "pointed_arch"; "hanging"; "dome") or (roof.shape = "pitched" and (roof.slope > 10 % or snow.variant > 1)))
          then: unreadable
          clause: 5.5
          label: табл. 6
          reason: {ru: Схемы в скане утрачены; см. табл. 6 печатной нормы., en: The scan lost the schemes; see table 6 in the printed norm.}
        - when: snow.place = "field" and roof.lantern = "none" and roof.shape = "multi_pitched" and roof.slope <= 10 % and snow.variant = 1
          then: 1
          clause: 5.7
          label: табл. 7
          cites: [5.9]
          restored: *flat_roof
        - when: >-
            snow.place = "field" and roof.lantern = "none"
            and (roof.shape in ("multi_vault"; "sawtooth") or (roof.shape = "multi_pitched" and (roof.slope > 10 % or snow.variant > 1)))
          then: unreadable
          clause: 5.7
          label: табл. 7
          cites: [5.9]
          reason: &table_7_lost
            ru: Схемы в скане утрачены; см. табл. 7 печатной нормы.
            en: The scan lost the schemes; see table 7 in the printed norm.
        - when: snow.place in ("lantern"; "lantern_top") or (snow.place = "field" and roof.lantern != "none")
          then: min(lantern.mu_formula; lantern.mu_limit)
          clause: 5.5
          label: табл. 6, прим. 3
          note:
            ru: Предел относится к схеме 4. Для М-образного фонаря (схема 5) задайте сразу snow.mu.
            en: The cap is for scheme 4. For an M-shaped lantern (scheme 5), give snow.mu itself.
        - when: snow.place = "lantern_end"
          then: 1
          clause: 5.6
          cites: [5.10]
          note: {ru: Зона Б у торца фонаря; зону А считают как у стенки фонаря., en: Zone Б at the lantern's end; zone А is taken as beside its wall.}
        - when: snow.place = "step" and step.takes_drift and snow.variant = 1
          then: min(200 * step.height[m] / snow.ground[kgf/m2]; 4,0)
          clause: 5.11
          label: табл. 8
          note:
            ru: Это схема 1. Профили схем 2 и 3 в скане утрачены; сверьте покрытие с печатной таблицей.
            en: This is scheme 1. The scan lost the profiles of schemes 2 and 3; compare the roof with the printed table.
        - when: >-
            snow.place = "step" and not step.takes_drift and roof.lantern = "none"
            and roof.shape in ("pitched"; "multi_pitched") and roof.slope <= 10 % and snow.variant = 1
          then: 1
          clause: 5.7
          label: табл. 7
          restored: *flat_roof
        - when: snow.place = "two_steps" or (snow.place = "step" and step.takes_drift and snow.variant > 1)
          then: unreadable
          clause: 5.11
          label: табл. 8
          reason: &table_8_lost
            ru: Схемы 2 и 3 и рисунки вариантов в скане утрачены; см. табл. 8 печатной нормы.
            en: The scan lost schemes 2 and 3 and the figures of the variants; see table 8 in the printed norm.
        - when: snow.place in ("parapet"; "shaft")
          then: not_covered
          reason: &no_such_drift
            ru: Снеговых мешков у парапетов и надстроек в тексте этой редакции нет.
            en: The text of this edition has no drifts at parapets or shafts.
        - otherwise: unreadable
          clause: 5.7
          label: табл. 7
          reason: *table_7_lost
      warnings:
        - when: snow.place = "field" and roof.shape in ("multi_pitched"; "multi_vault") and snow.variant_count > 1
          code: variants
          text:
            ru: Нужно проверить также вариант II табл. 7, а для крутых покрытий и вариант III (snow.variant_count).
            en: Variant II of table 7 must be checked too, and for steep roofs variant III (snow.variant_count).
  examples:
    - grid: |
        site.snow_region | site.altitude | snow.cover_depth || snow.ground
        I                |               |                  || 50 kgf/m2
        II               |               |                  || 70 kgf/m2
        III              |               |                  || 100 kgf/m2
        IV               |               |                  || 150 kgf/m2
        V                |               |                  || 200 kgf/m2
        VI               | 2000          |                  || 250 kgf/m2
        VI               | 2001          |                  || needs_input
        VI               | 2001          | 0,2              || 70 kgf/m2
        VI               | 2001          | 0,4              || 88 kgf/m2
        mountain         |               | 0,2              || 70 kgf/m2
        mountain         |               | 1,5              || 330 kgf/m2
        VII              |               |                  || not_covered
    - given: {site.snow_region: IV, snow.mu: 2, snow.ce: 0.8, snow.ct: 0.8}
      expect: {snow.normative: 192 kgf/m2}
    - given: {site.snow_region: IV, roof.slope: 3, snow.variant: 2}
      grid: |
        snow.place | roof.shape    | step.height || snow.mu
        field      | pitched       |             || needs_input
        field      | multi_pitched |             || needs_input
        step       | pitched       | 0,5         || needs_input
        step       | pitched       | 3           || needs_input
    - given: {snow.place: parapet}
      expect: {snow.mu: not_covered, snow.drift_length: not_covered}

5.2:
  about:
    ru: Рамы и колонны зданий без перепадов высот можно считать на равномерный снег.
    en: Frames and columns of a building with no steps in its roof may take uniform snow.
  rules:
    snow.local_required:
      formula: not snow.uniform_on_frame or snow.place in ("step"; "two_steps") or given(step.height)
  examples:
    - grid: |
        snow.uniform_on_frame | snow.place || snow.local_required
        no                    | lantern    || yes
        yes                   | lantern    || no
        yes                   | step       || yes
    - given: {snow.uniform_on_frame: yes, snow.place: lantern, step.height: 3}
      expect: {snow.local_required: yes}

5.3:
  about: {ru: На покрытии горячего цеха часть снега тает., en: Some snow melts on the roof of a hot shop.}
  inputs:
    roof.hot: {title: {ru: Цех с избыточным тепловыделением, en: The shop gives off surplus heat}}
  rules:
    snow.ct:
      cases:
        - when: roof.hot
          then: 0,8
        - when: not roof.hot
          then: 1
  examples:
    - grid: |
        roof.hot || snow.ct
        yes      || 0,8
        no       || 1

5.4:
  about: {ru: Расчётная снеговая нагрузка и её коэффициент перегрузки., en: The design snow load and its overload factor.}
  rules:
    snow.gamma_f:
      title: {ru: Коэффициент перегрузки, en: Overload factor}
      symbol: n
      cases:
        - when: situation.factored
          then: 1,4
        - when: not situation.factored
          then: 1
          note: {ru: По решению пользователя., en: By the user's decision.}
      warnings:
        - when: situation.stage = "construction"
          code: same_at_any_stage
          text:
            ru: На время возведения глава снижает только ветер (п. 6.4); остальные нагрузки взяты как при эксплуатации.
            en: During construction the chapter lowers only wind (6.4); other loads are taken as in service.
    snow.design:
      label: (2)
      symbol: p
      unit: kgf/m2
      formula: snow.normative * snow.gamma_f
    snow.reduced:
      not_covered:
        ru: В этой редакции снег — только кратковременная нагрузка, пониженного значения у него нет.
        en: In this edition snow is a short-term load only, and has no reduced value.
  examples:
    - given: {site.snow_region: IV, roof.slope: 3}
      expect: {snow.design: 2.0594, snow.reduced: not_covered}
      warns: [restored]
    - given: {situation.limit_state: deformation}
      expect: {snow.gamma_f: not_covered}
    - given: {snow.normative: 1, situation.stage: construction}
      expect: {snow.design: 1.4}
      warns: [same_at_any_stage]

5.5:
  about:
    ru: >-
      Однопролётные здания. Схемы табл. 6 утрачены; из примечаний читаются пределы у фонаря. Где нужно, снегом
      загружают половину или четверть пролёта.
    en: >-
      Single spans. The schemes of table 6 are lost; its notes keep the caps at a lantern. Where needed, snow is put
      on a half or a quarter of the span.
  rules:
    lantern.mu_formula:
      title: {ru: Коэффициент покрытия с фонарём по схеме, en: Coefficient of the roof with a lantern by its scheme}
      label: табл. 6
      symbol: c′
      range: 0 .. 100
      unreadable:
        ru: Схемы и дроби в формулах для c₁ и c₂ утрачены; см. табл. 6, схемы 4, 5 и примечание 3.
        en: The schemes and the fractions in the formulas for c₁ and c₂ are lost; see table 6, schemes 4 and 5 and note 3.
    lantern.mu_limit:
      label: табл. 6
      symbol: c_max
      cases:
        - when: snow.member = "beam" and roof.weight <= 150 kgf/m2
          then: 4
        - when: snow.member = "beam" and roof.weight > 150 kgf/m2
          then: 2,5
        - when: snow.member in ("concrete_slab"; "steel_deck") and snow.slab_span <= 6 m
          then: 2
        - when: snow.member = "purlin" or (snow.member in ("concrete_slab"; "steel_deck") and snow.slab_span > 6 m)
          then: 2,5
  examples:
    - grid: |
        roof.shape | roof.slope | roof.lantern || snow.mu
        pitched    | 10 %       |              || 1
        pitched    | 10,1 %     |              || needs_input
        pitched    | 35         |              || needs_input
        vault      |            |              || needs_input
        pitched    | 3          | longitudinal || needs_input
    - given: {snow.place: lantern}
      grid: |
        lantern.mu_formula | snow.member   | roof.weight | snow.slab_span || snow.mu
        3                  | beam          | 150 kgf/m2  |                || 3
        5                  | beam          | 150 kgf/m2  |                || 4
        5                  | beam          | 151 kgf/m2  |                || 2,5
        5                  | concrete_slab |             | 6              || 2
        5                  | concrete_slab |             | 6,1            || 2,5
        5                  | purlin        |             |                || 2,5

5.6:
  about:
    ru: Снег у торца фонаря. Рис. 1 утрачен; известен коэффициент зоны Б.
    en: Snow at the end of a lantern. Figure 1 is lost; the coefficient of zone Б is known.
  examples:
    - given: {snow.place: lantern_end}
      expect: {snow.mu: 1}

5.7:
  about:
    ru: Два пролёта в одном уровне и шеды. Схемы табл. 7 утрачены; читается, сколько вариантов нужно скатным покрытиям.
    en: Two spans at one level, and sawtooth roofs. The schemes of table 7 are lost; it keeps how many variants a pitched roof needs.
  rules:
    snow.variant_count:
      title: {ru: Число вариантов загружения, en: Number of variants to check}
      label: табл. 7
      symbol: n_v
      range: 1 .. 3
      cases:
        - when: roof.shape in ("pitched"; "multi_pitched")
          then:
            table:
              rows: roof.slope
              grid: |
                deg      | n
                < 20     | 1
                20 .. 35 | 2
                > 35     | 3
          reading:
            ru: Скан не различает < и ≤; углы ровно 20° и 35° отнесены к средней строке.
            en: The scan does not tell < from ≤; exactly 20° and 35° are put in the middle row.
        - otherwise: unreadable
          reason:
            ru: Сводам нужны варианты I и II, а условие для варианта III утрачено; см. табл. 7.
            en: Vaults need variants I and II, and the condition for variant III is lost; see table 7.
  examples:
    - grid: |
        roof.shape    | roof.slope || snow.mu     | snow.variant_count
        multi_pitched | 10 %       || 1           | 1
        multi_pitched | 10,1 %     || needs_input | 1
        multi_pitched | 19,9       ||             | 1
        multi_pitched | 20         ||             | 2
        multi_pitched | 35         ||             | 2
        multi_pitched | 35,1       ||             | 3
        multi_vault   |            || needs_input | needs_input

5.8:
  about:
    ru: У низкого перепада мешок не учитывают; верхнее покрытие считают как отдельное здание.
    en: A low step takes no drift; the upper roof is taken as a building of its own.
  rules:
    step.takes_drift:
      title: {ru: У перепада учитывается снеговой мешок, en: The step takes a drift}
      formula: step.height[m] > snow.ground[kgf/m2] / 200
      reading:
        ru: Дробь с p₀ в скане не читается. Принята высота p₀/200, при которой формула табл. 8 даёт c = 1.
        en: The fraction with p₀ is illegible in the scan. It is taken as p₀/200, the height at which table 8 gives c = 1.
  examples:
    - given: {site.snow_region: IV, snow.place: step, step.lower_length: 18}
      grid: |
        step.height | roof.slope || step.takes_drift | snow.mu     | snow.drift_length
        0,75        | 10 %       || no               | 1           | 0
        0,75        | 10,1 %     || no               | needs_input | 0
        0,753       |            || yes              | 1,004       | 5

5.9:
  about:
    ru: В многопролётном здании каждый пролёт считают по табл. 7 в паре с левым и с правым соседом.
    en: With many spans, each is taken by table 7 in a pair with its left neighbour and then with its right.

5.10:
  about:
    ru: Торцы фонарей многопролётных зданий считают так же, как однопролётных.
    en: The ends of lanterns are treated alike on one span and on several.

5.11:
  about:
    ru: Снеговой мешок у перепада, независимо от проёмов в стене. Из табл. 8 читается схема 1.
    en: The drift at a step, whatever openings the wall has. Scheme 1 of table 8 is legible.
  rules:
    snow.drift_length:
      label: табл. 8
      symbol: S
      cases:
        - when: snow.place = "step" and step.takes_drift
          then: min(clamp(2 * step.height; 5 m; 10 m); step.lower_length)
        - when: snow.place = "field" or (snow.place = "step" and not step.takes_drift)
          then: 0
        - when: snow.place = "two_steps"
          then: unreadable
          reason: *table_8_lost
        - when: snow.place in ("parapet"; "shaft")
          then: not_covered
          reason: *no_such_drift
        - otherwise: unreadable
          clause: 5.6
          reason: {ru: См. табл. 6 и рис. 1 печатной нормы., en: See table 6 and figure 1 in the printed norm.}
  examples:
    - given: {site.snow_region: IV, snow.place: step}
      grid: |
        step.height | step.lower_length || snow.mu | snow.drift_length
        1,5         | 18                || 2       | 5
        2,7         | 18                || 3,6     | 5,4
        6           | 18                || 4       | 10
        6           | 4                 || 4       | 4
    - grid: |
        snow.place || snow.mu     | snow.drift_length
        two_steps  || needs_input | needs_input
        lantern    ||             | needs_input
        field      ||             | 0

5.12:
  about:
    ru: С пологого покрытия без фонарей, открытого сильному зимнему ветру, часть снега сдувается.
    en: A strong winter wind takes some snow off a gentle, exposed roof without lanterns.
  inputs:
    roof.behind_step:
      title: {ru: Участок ближе десяти высот перепада к стене, en: The place is within ten step heights of a wall}
      type: yes/no
      default: no
    roof.built_over:
      title: {ru: Надстройки занимают более 5 % покрытия, en: Shafts and the like take over 5 % of the roof}
      type: yes/no
      default: no
  rules:
    snow.ce:
      cases:
        - when: not roof.exposed
          then: 1
          label: а
        - when: roof.exposed and snow.blown_off
          then: 0,8
        - otherwise: 1
      warnings:
        - when: roof.exposed and snow.blown_off and given(step.height)
          code: near_step
          text:
            ru: Снижение не действует на нижнем покрытии ближе десяти высот перепада; там задайте roof.behind_step.
            en: The reduction does not hold on the lower roof within ten step heights; there, set roof.behind_step.
        - when: roof.exposed and snow.blown_off and roof.hot
          code: reading
          text:
            ru: Глава не говорит, совмещать ли снижения по пп. 5.3 и 5.12; здесь они перемножены.
            en: The chapter does not say whether the reductions of 5.3 and 5.12 go together; here they are multiplied.
    snow.blown_off:
      cases:
        - when: snow.place != "field" or roof.behind_step
          then: no
          label: б
        - when: snow.place = "field" and not roof.behind_step and given(parapet.height) and parapet.height > 0,5 m
          then: no
          label: в
        - otherwise: roof.lantern = "none" and not roof.built_over and roof.gentle and site.winter_wind >= 4 m/s
    roof.gentle:
      title: {ru: Покрытие пологое, en: The roof is gentle}
      reading:
        ru: Скан не различает < и ≤; граница 0,1 включена.
        en: The scan does not tell < from ≤; the limit of 0.1 is included.
      cases:
        - when: roof.shape in ("pitched"; "multi_pitched")
          then: roof.slope <= 10 %
        - when: roof.shape in ("vault"; "multi_vault")
          then: roof.rise / roof.span <= 0,1
        - otherwise: no
  examples:
    - given: {roof.span: 20}
      grid: |
        roof.exposed | roof.shape | roof.slope | roof.rise | site.winter_wind || snow.ce
        no           |            |            |           |                  || 1
        yes          | pitched    | 10 %       |           | 4                || 0,8
        yes          | pitched    | 10,1 %     |           | 4                || 1
        yes          | pitched    | 10 %       |           | 3,99             || 1
        yes          | vault      |            | 2         | 4                || 0,8
        yes          | vault      |            | 2,01      | 4                || 1
        yes          | sawtooth   |            |           | 4                || 1
    - given: {roof.exposed: yes, roof.slope: 3, site.winter_wind: 5, step.height: 3, roof.hot: yes}
      expect: {snow.ce: 0.8}
      warns: [near_step, reading]
    - given: {roof.exposed: yes, roof.slope: 3, site.winter_wind: 5}
      grid: |
        snow.place | roof.behind_step | parapet.height | roof.built_over | roof.lantern || snow.ce
        step       |                  |                |                 |              || 1
        field      | yes              |                |                 |              || 1
        field      |                  | 0,5            |                 |              || 0,8
        field      |                  | 0,501          |                 |              || 1
        field      |                  |                | yes             |              || 1
        field      |                  |                |                 | longitudinal || 1
