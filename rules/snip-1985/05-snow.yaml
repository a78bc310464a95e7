5.1:
  about:
    ru: Снег на горизонтальную проекцию покрытия — вес покрова земли, умноженный на коэффициенты покрытия.
    en: Snow on the plan of a roof is the ground value times the roof's coefficients.
  rules:
    snow.normative:
      label: (5)
      formula: snow.ground * snow.mu * snow.ce * snow.ct
      note: {ru: В норме ce и ct входят в μ., en: The norm folds ce and ct into μ.}
  examples:
    - given: {site.snow_region: IV, roof.slope: 10}
      expect: {snow.normative: 1.5, snow.design: needs_input}
    - title: {ru: Оба снижения действуют вместе, en: Both reductions act together}
      given: {snow.ground: 2, snow.mu: 0.9, snow.ce: 0.7, snow.ct: 0.8}
      expect: {snow.normative: 1.008}

5.2:
  about:
    ru: >-
      Вес покрова земли по снеговому району. В горах, выше 1500 м, в малоизученных местах и при сложном рельефе
      он задаётся по данным метеослужбы.
    en: >-
      The ground value by snow region. In mountains, above 1500 m, in little-studied places and on rough terrain
      it is given from weather records.
  rules:
    snow.ground:
      label: табл. 4
      cases:
        - when: site.snow_region != "mountain" and site.altitude <= 1500 m
          then:
            table:
              rows: site.snow_region
              reason:
                ru: На карте этой редакции есть только районы I–VI.
                en: The map of this edition has regions I to VI only.
              grid: |
                район | s0
                I     | 0,5
                II    | 0,7
                III   | 1,0
                IV    | 1,5
                V     | 2,0
                VI    | 2,5
        - when: site.altitude > 1500 m or site.snow_region = "mountain"
          then: delegated
          reason:
            ru: Нужны данные метеослужбы — средний годовой максимум запаса воды в снеге за 10 лет и более.
            en: Take it from weather records, as the mean yearly maximum of water in the snow over 10 years or more.
  examples:
    - grid: |
        site.snow_region | site.altitude || snow.ground
        I                |               || 0,5
        II               |               || 0,7
        III              |               || 1,0
        IV               |               || 1,5
        V                |               || 2,0
        VI               | 1500          || 2,5
        VI               | 1501          || needs_input
        mountain         |               || needs_input
        VII              |               || not_covered

5.3:
  about:
    ru: >-
      Выбор схемы приложения 3; между её ординатами μ меняется линейно. Где это опаснее, снегом загружают половину
      или четверть пролёта. Учитывают и будущее расширение здания.
    en: >-
      Picks the scheme of appendix 3; μ is linear between its ordinates. Where that is worse, snow is put on a half
      or a quarter of the span. A planned extension of the building counts too.
  rules:
    snow.scheme:
      title: {ru: Схема снеговой нагрузки, en: Snow scheme}
      choices:
        1: {ru: 1 (скатное покрытие), en: 1 (pitched roof)}
        2: {ru: 2 (свод), en: 2 (vault)}
        3: {ru: 3 (фонарь), en: 3 (lantern)}
        4: {ru: 4 (шеды), en: 4 (sawtooth)}
        5: {ru: 5 (двускатные пролёты), en: 5 (gabled spans)}
        6: {ru: 6 (сводчатые пролёты), en: 6 (vaulted spans)}
        7: {ru: 7 (пролёты с фонарём), en: 7 (spans with a lantern)}
        8: {ru: 8 (перепад), en: 8 (step)}
        9: {ru: 9 (два перепада), en: 9 (two steps)}
        10: {ru: 10 (парапет), en: 10 (parapet)}
        11: {ru: 11 (надстройка), en: 11 (shaft)}
        12: {ru: 12 (висячее покрытие), en: 12 (hanging roof)}
      cases:
        - when: snow.place = "field"
          then: &scheme_of_the_roof
            table:
              rows: roof.shape
              columns: roof.lantern
              reason:
                ru: В приложении 3 нет схемы для такого покрытия.
                en: Appendix 3 has no scheme for such a roof.
              grid: |
                покрытие      | none             | longitudinal     | transverse
                pitched       | "1"              | "3"              | —
                vault         | "2"              | "3"              | —
                pointed_arch  | snow.arch_scheme | —                | —
                sawtooth      | "4"              | —                | —
                multi_pitched | "5"              | snow.span_scheme | —
                multi_vault   | "6"              | snow.span_scheme | —
                hanging       | "12"             | —                | —
                dome          | —                | —                | —
        - when: snow.place in ("lantern"; "lantern_top"; "lantern_end")
          then: '"3"'
        - when: snow.place = "step" and step.height[m] >= snow.ground[kPa] / 2
          then: '"8"'
        - when: snow.place = "two_steps" and step.height[m] >= snow.ground[kPa] / 2
          then: '"9"'
        - when: snow.place in ("step"; "two_steps") and step.height[m] < snow.ground[kPa] / 2
          then: *scheme_of_the_roof
          cites: [app3.8]
          note: {ru: У такого низкого перепада снеговой мешок не учитывают., en: A step this low takes no drift.}
        - when: snow.place = "parapet" and parapet.height[m] > snow.ground[kPa] / 2
          then: '"10"'
        - when: snow.place = "parapet" and parapet.height[m] <= snow.ground[kPa] / 2
          then: *scheme_of_the_roof
          cites: [app3.10]
          note: {ru: У такого низкого парапета снеговой мешок не учитывают., en: A parapet this low takes no drift.}
        - when: snow.place = "shaft"
          then: '"11"'
    snow.past_drift:
      title: {ru: Точка лежит вне снеговых мешков, en: The point is clear of the drifts}
      cases:
        - when: snow.scheme in ("3"; "7")
          then: no
          note: {ru: Схема с фонарём охватывает весь скат., en: The scheme with a lantern covers the whole slope.}
        - when: snow.scheme not in ("3"; "7") and snow.place = "two_steps"
          then: snow.drift_length <= snow.x <= step.lower_length - step.opposite_drift_length
        - otherwise: snow.x >= snow.drift_length
    snow.mu_at:
      title: {ru: Коэффициент формы на расстоянии от стены, en: Shape coefficient at a distance from the wall}
      symbol: μ_x
      cases:
        - when: snow.past_drift
          then: snow.mu(snow.place = "field")
        - when: not snow.past_drift and snow.scheme in ("3"; "7") and snow.variant = 1
          then: snow.mu
          cites: [app3.3]
        - when: >-
            not snow.past_drift and snow.scheme not in ("3"; "7"; "11") and snow.place = "two_steps" and not step.drifts_overlap
            and snow.drift_length <= snow.x <= step.lower_length and step.opposite_drift_length > 0
          then: step.opposite_mu - (step.opposite_mu - 1) * (step.lower_length - snow.x) / step.opposite_drift_length
          cites: [app3.9]
          reading: &linear_drift
            ru: Рисунок утрачен. Принят линейный спад до μ = 1 в конце зоны, при котором формула для b сохраняет объём мешка.
            en: The figure is lost. The drift is taken to fall linearly to μ = 1, for which the formula for b keeps its volume.
        - when: >-
            not snow.past_drift and snow.x < snow.drift_length
            and (snow.scheme = "8" or (snow.scheme = "9" and not step.drifts_overlap))
          then: snow.mu - (snow.mu - 1) * snow.x / snow.drift_length
          cites: [app3.8]
          reading: *linear_drift
        - when: not snow.past_drift and snow.scheme = "11"
          then: snow.mu
          cites: [app3.11]
        - otherwise: unreadable
          reason:
            ru: Очертание мешка см. на рисунке схемы в приложении 3.
            en: See the scheme's figure in appendix 3 for the shape of the drift.
    snow.design_at:
      title: {ru: Расчётная снеговая нагрузка на расстоянии от стены, en: Design snow load at a distance from the wall}
      symbol: s_x
      unit: kPa
      cases:
        - when: not snow.past_drift
          then: snow.design(snow.mu = snow.mu_at)
        - when: snow.past_drift
          then: snow.design(snow.place = "field")
  plots:
    - title: {ru: Снег на нижнем покрытии у перепада, en: Snow on the lower roof at the step}
      for: [snow.design, snow.design_at]
      when: snow.scheme = "8"
      x: snow.x
      from: 0 m
      to: min(step.lower_length; 3 * snow.drift_length)
      y: [snow.design_at]
    - title: {ru: Снег у надстройки, en: Snow beside the shaft}
      for: [snow.design, snow.design_at]
      when: snow.scheme = "11"
      x: snow.x
      from: 0 m
      to: 2 * snow.drift_length
      y: [snow.design_at]
  examples:
    - grid: |
        roof.shape    | roof.lantern || snow.scheme
        pitched       |              || 1
        vault         |              || 2
        pitched       | longitudinal || 3
        vault         | longitudinal || 3
        sawtooth      |              || 4
        multi_pitched |              || 5
        multi_vault   |              || 6
        multi_pitched | longitudinal || 7
        multi_vault   | longitudinal || 7
        hanging       |              || 12
        dome          |              || not_covered
        pitched       | transverse   || not_covered
    - given: {snow.ground: 1.5}
      grid: |
        snow.place | step.height | parapet.height || snow.scheme
        step       | 0,75        |                || 8
        step       | 0,74        |                || 1
        two_steps  | 0,75        |                || 9
        two_steps  | 0,74        |                || 1
        parapet    |             | 0,75           || 1
        parapet    |             | 0,76           || 10
        shaft      |             |                || 11
        lantern    |             |                || 3
    - title: {ru: Мешок с μ = 4 длиной 7.2 м, en: A drift of μ = 4 and 7.2 m long}
      given:
        site.snow_region: III
        roof: {slope: 3, weight: 3}
        snow.place: step
        step: {height: 3, upper_length: 24, upper_slope: 3, lower_length: 18, lower_width: 36}
      grid: |
        snow.x || snow.mu_at | snow.design_at
        0      || 4          | 5,6
        1,8    || 3,25       | 4,55
        7,2    || 1          | 1,4
        12     || 1          | 1,4
    - given: {site.snow_region: III, roof.slope: 3, roof.weight: 3, snow.place: shaft, shaft.height: 2, shaft.diagonal: 4}
      grid: |
        snow.x || snow.mu_at | snow.design_at
        3,9    || 1,5        | 2,1
        4      || 1          | 1,4
    - given: {site.snow_region: III, snow.place: parapet, parapet.height: 1, snow.drift_length: 2, snow.x: 1}
      expect: {snow.mu_at: needs_input}
    - title: {ru: Два встречных мешка, en: Two facing drifts}
      given:
        site.snow_region: III
        roof: {slope: 3, weight: 3}
        snow.place: two_steps
        step: {height: 3, upper_length: 6, upper_slope: 3, lower_width: 36, opposite_height: 4, opposite_length: 20, opposite_slope: 25}
      grid: |
        step.lower_length | snow.x || snow.mu_at  | snow.design_at
        32                | 3      || 2           | 2,8
        32                | 24     || 1           | 1,4
        32                | 28     || 2,3125      | 3,2375
        32                | 32     || 3,625       | 5,075
        12                | 5      || needs_input |
    - given: {snow.place: lantern, roof.weight: 1, lantern: {width: 6, side_width: 12, height: 2}, snow.x: 5}
      grid: |
        snow.variant || snow.mu_at
        1            || 1,05
        2            || needs_input

5.4:
  about:
    ru: >-
      Для каких элементов нужны варианты с местными повышенными нагрузками. Схемы можно заменять равноценными
      упрощёнными.
    en: Which members need the variants with local drifts. A simpler scheme of equal effect may be used.
  inputs:
    snow.drift_governs:
      title: {ru: Местная нагрузка определяет сечение элемента, en: The drift governs the member's section}
      type: yes/no
      default: yes
  rules:
    snow.local_required:
      cases:
        - when: snow.member != "beam"
          then: yes
        - when: snow.member = "beam" and snow.uniform_on_frame
          then: snow.place in ("step"; "two_steps")
          note:
            ru: Упрощение допущено только для рам и колонн производственных зданий.
            en: This is permitted only for frames and columns of industrial buildings.
        - otherwise: snow.drift_governs
  examples:
    - grid: |
        snow.member | snow.uniform_on_frame | snow.place | snow.drift_governs || snow.local_required
        purlin      |                       |            | no                 || yes
        beam        |                       |            |                    || yes
        beam        |                       |            | no                 || no
        beam        | yes                   | parapet    |                    || no
        beam        | yes                   | step       |                    || yes

5.5:
  about:
    ru: С пологого покрытия без фонарей, открытого ветру, при холодном январе часть снега сдувается.
    en: Wind takes some snow off a gentle, exposed roof without lanterns where January is cold.
  rules:
    snow.ce:
      cases:
        - when: not roof.exposed
          then: 1
          label: б
        - when: roof.exposed and snow.blown_off
          then: snow.wind_factor * snow.height_factor
        - otherwise: 1
    snow.blown_off:
      cases:
        - when: snow.place != "field"
          then: no
          label: в
        - when: snow.place = "field" and roof.lantern = "none" and roof.pitch = "gentle"
          then: site.january <= -5 °C and site.winter_wind > 2 m/s
        - when: snow.place = "field" and roof.lantern = "none" and roof.pitch = "moderate"
          then: site.january <= -5 °C and site.winter_wind >= 4 m/s
        - otherwise: no
    roof.pitch:
      title: {ru: Пологость покрытия, en: How gentle the roof is}
      choices:
        gentle: {ru: пологое, en: gentle}
        moderate: {ru: с уклоном от 12 до 20 %, en: sloping 12 to 20 %}
        other: {ru: не пологое, en: not gentle}
      cases:
        - when: snow.scheme in ("1"; "5") and roof.slope <= 12 %
          then: '"gentle"'
        - when: snow.scheme in ("2"; "6") and roof.rise / roof.span < 0,05
          then: '"gentle"'
        - when: snow.scheme in ("1"; "5") and 12 % < roof.slope <= 20 %
          then: '"moderate"'
        - otherwise: '"other"'
    snow.wind_factor:
      title: {ru: Снижение по скорости ветра, en: Reduction for the wind speed}
      symbol: k
      cases:
        - when: roof.pitch = "gentle" and site.winter_wind < 12 m/s
          then: 1,2 - 0,1 * site.winter_wind[m/s]
          reading: {ru: '«0,1г» в скане прочитано как 0,1 v.', en: 'The scan''s "0,1г" is read as 0.1 v.'}
        - when: roof.pitch = "gentle" and site.winter_wind >= 12 m/s
          then: not_covered
          reason:
            ru: При таком ветре формула не оставляет снега, а нижнего предела норма не даёт.
            en: At this speed the formula leaves no snow, and the norm sets no floor.
        - when: roof.pitch = "moderate"
          then: 0,85
        - when: roof.pitch = "other"
          then: 1
    snow.height_factor:
      title: {ru: Снижение для высокого неширокого здания, en: 'Reduction for a tall, narrow building'}
      symbol: k_1
      cases:
        - when: building.height > 10 m and building.width <= 90 m
          then: max(snow.k1; 0,7)
          reading:
            ru: Слова «в указанных случаях» отнесены к обоим диапазонам уклонов.
            en: The clause's "in these cases" is taken to mean both ranges of slope.
        - when: building.height <= 10 m or building.width > 90 m
          then: 1
    snow.k1:
      title: {ru: Коэффициент k₁ по формуле нормы, en: Factor k₁ by the norm's formula}
      symbol: k_1′
      range: -100 .. 1
      unreadable:
        ru: От формулы осталось «1 − 0,2 …»; см. п. 5.5 печатной нормы. Значение 1 идёт в запас.
        en: Only "1 − 0.2 …" is left of the formula; see 5.5 in the printed norm. A value of 1 is on the safe side.
  examples:
    - given: {site.snow_region: IV, roof.exposed: yes, building.height: 9, building.width: 24}
      grid: |
        roof.slope | site.winter_wind | site.january || snow.ce     | snow.normative | snow.blown_off
        3          | 5                | -15          || 0,7         | 1,05           | yes
        12 %       | 5                | -15          || 0,7         | 1,05           |
        12,1 %     | 5                | -15          || 0,85        |                |
        20 %       | 5                | -15          || 0,85        | 1,275          |
        20,1 %     |                  |              || 1           |                | no
        3          | 2                | -15          || 1           |                | no
        3          | 2,01             | -15          || 0,999       |                | yes
        3          | 11,9             | -15          || 0,01        |                |
        3          | 12               | -15          || not_covered |                |
        15 %       | 4                | -5           || 0,85        |                |
        15 %       | 3,99             | -5           || 1           |                |
        15 %       | 4                | -4,9         || 1           |                |
        3          | 5                | -5           || 0,7         |                |
        3          | 5                | -4,9         || 1           | 1,5            |
    - given: {roof.slope: 3, roof.span: 20, site.winter_wind: 5, site.january: -15, building.height: 9}
      grid: |
        roof.exposed | roof.shape    | roof.rise | roof.lantern | snow.place || snow.ce
        no           |               |           |              |            || 1
        yes          | vault         | 0,99      |              |            || 0,7
        yes          | vault         | 1         |              |            || 1
        yes          | multi_vault   | 0,99      |              |            || 0,7
        yes          | multi_pitched |           |              |            || 0,7
        yes          | sawtooth      |           |              |            || 1
        yes          |               |           | longitudinal |            || 1
        yes          |               |           |              | step       || 1
        yes          |               |           |              | parapet    || 1
    - given: {roof.exposed: yes, roof.slope: 3, site.winter_wind: 5, site.january: -15}
      grid: |
        building.height | building.width | snow.k1 || snow.ce
        10              | 24             |         || 0,7
        10,1            | 90             |         || needs_input
        18              | 90,1           |         || 0,7
        18              | 24             | 0,9     || 0,63
        60              | 24             | 0,3     || 0,49
    - given: {roof.pitch: other}
      expect: {snow.wind_factor: 1}

5.6:
  about:
    ru: На неутеплённой кровле горячего цеха с уклоном и водоотводом часть снега тает.
    en: Some snow melts on the uninsulated roof of a hot shop, if it slopes and drains.
  rules:
    snow.ct:
      cases:
        - when: roof.hot and roof.slope > 3 %
          then: 0,8
        - when: not roof.hot or roof.slope <= 3 %
          then: 1
  examples:
    - grid: |
        roof.hot | roof.slope || snow.ct
        yes      | 3 %        || 1
        yes      | 3,01 %     || 0,8
        no       |            || 1

5.7:
  about:
    ru: Коэффициент надёжности снега повышен для элементов лёгкого покрытия.
    en: The load factor for snow is larger for the members of a light roof.
  rules:
    snow.gamma_f:
      cases:
        - when: situation.factored and snow.roof_member and roof.weight / snow.ground >= 0,8
          then: 1,4
        - when: situation.factored and snow.roof_member and roof.weight / snow.ground < 0,8
          then: 1,6
        - when: situation.factored and not snow.roof_member
          then: 1,4
        - when: not situation.factored
          then: 1
          clause: 1.3
    snow.design:
      cites: [1.3]
      formula: snow.normative * snow.gamma_f * situation.stage_factor
  examples:
    - given: {site.snow_region: IV, roof.slope: 10}
      grid: |
        roof.weight | snow.roof_member | situation.limit_state | situation.stage || snow.gamma_f | snow.design
        1,2         |                  |                       |                 || 1,4          | 2,1
        1,19        |                  |                       |                 || 1,6          | 2,4
        100 кгс/м²  |                  |                       |                 || 1,6          | 2,4
                    | no               |                       |                 || 1,4          | 2,1
                    |                  | deformation           |                 || 1            | 1,5
        1,2         |                  |                       | construction    || 1,4          | 1,68
