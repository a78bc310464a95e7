10.1:
  about:
    ru: Нормативная снеговая нагрузка на горизонтальную проекцию покрытия.
    en: The normative snow load on the plan of a roof.
  rules:
    snow.normative:
      symbol: S_0
      formula: snow.ce * snow.ct * snow.mu * snow.ground
      restored: &several {ru: Три и более независимых программ., en: Three or more unrelated programs.}
  examples:
    - given: {site.town: Москва, roof.slope: 36}
      expect: {snow.normative: 1.16, snow.design: 1.624}
      warns: [restored]
    - given: {snow.ground: 2, snow.mu: 0.9, snow.ce: 0.7, snow.ct: 0.8}
      expect: {snow.normative: 1.008}

10.2:
  about:
    ru: Нормативный вес покрова земли — по городу из приложения К, иначе по снеговому району.
    en: The normative ground value, by town where appendix К lists it and otherwise by snow region.
  rules:
    snow.ground:
      symbol: S_g
      restored: &several_unconfirmed
        ru: Три и более независимых программ; номер пункта не подтверждён.
        en: Three or more unrelated programs; the clause number is unconfirmed.
      cases:
        - when: given(site.town) and listed(snow.town_ground)
          then: snow.town_ground
        - when: not (given(site.town) and listed(snow.town_ground)) and site.snow_region not in ("mountain"; "special")
          then:
            table:
              rows: site.snow_region
              grid: |
                район | Sg
                I     | 0,5
                II    | 1,0
                III   | 1,5
                IV    | 2,0
                V     | 2,5
                VI    | 3,0
                VII   | 3,5
                VIII  | 4,0
        - otherwise: not_encoded
          reason:
            ru: Известны только значения для районов I–VIII.
            en: Only the values for regions I to VIII are known.
      warnings:
        - when: given(site.town) and not listed(snow.town_ground)
          code: town_not_listed
          text:
            ru: >-
              Этого города нет среди 164 известных из 168 в приложении К, поэтому вес покрова берётся по району.
              Проверьте написание и официальный список.
            en: >-
              This town is not among the 164 known of the 168 in appendix К, so the ground value is taken by region.
              Check the spelling and the official list.
  examples:
    - grid: |
        site.snow_region | site.town || snow.ground
        I                |           || 0,5
        II               |           || 1,0
        III              |           || 1,5
        IV               |           || 2,0
        V                |           || 2,5
        VI               |           || 3,0
        VII              |           || 3,5
        VIII             |           || 4,0
        mountain         |           || not_covered
        III              | Москва    || 1,45
    - given: {site.town: Суздаль, site.snow_region: III}
      expect: {snow.ground: 1.5}
      warns: [town_not_listed]

10.7:
  about:
    ru: Снос снега с пологого открытого покрытия без фонарей при холодном январе.
    en: Snow blown off a gentle, exposed roof without lanterns where January is cold.
  rules:
    snow.ce:
      restored: &ebala {ru: Программа github.com/Mincka-mgn/Ebala., en: The program github.com/Mincka-mgn/Ebala.}
      cases:
        - when: not roof.exposed
          then: 1
        - when: roof.exposed and snow.blown_off
          then: clamp((snow.kv - 0,4 * sqrt(snow.roof_k)) * (0,8 + 0,002 * roof.size[m]); 0,5; 1)
        - otherwise: 1
    snow.blown_off:
      restored: *ebala
      formula: >-
        snow.place = "field" and roof.lantern = "none" and roof.shape in ("pitched"; "multi_pitched")
        and roof.slope <= 12 % and site.january <= -5 °C and site.terrain in ("A"; "B")
    snow.kv:
      title: {ru: Коэффициент зимнего ветра и температуры, en: Factor for winter wind and temperature}
      label: табл. 10.2
      symbol: k_v
      range: '> 0 .. 5'
      unreadable:
        ru: Таблица есть лишь в одном источнике и не принята; см. табл. 10.2 официального текста.
        en: Only one source has the table, so it is left out; see table 10.2 in the official text.
    snow.roof_k:
      title: {ru: Ветровой коэффициент высоты на уровне покрытия, en: Wind height factor at the roof}
      symbol: k
      formula: wind.k(wind.ze = building.height)
      reading: {ru: Коэффициент k взят на высоте здания., en: k is taken at the height of the building.}
    roof.size:
      title: {ru: Характерный размер покрытия, en: Characteristic size of the roof}
      symbol: l_c
      unit: m
      restored: *ebala
      cases:
        - when: building.width <= building.depth
          then: min(2 * building.width - building.width^2 / building.depth; 100 m)
        - when: building.width > building.depth
          then: min(2 * building.depth - building.depth^2 / building.width; 100 m)
  examples:
    - given: {roof.exposed: yes, roof.slope: 3, site.january: -15, site.terrain: A, building.height: 10}
      grid: |
        building.width | building.depth | snow.kv || roof.size | snow.ce
        24             | 48             | 1,4     || 36        | 0,872
        48             | 24             | 1,2     || 36        | 0,6976
        24             | 48             |         ||           | needs_input
        24             | 48             | 0,9     ||           | 0,5
        90             | 180            | 1,5     || 100       | 1
        180            | 90             | 1,3     || 100       | 0,9
    - given: {building: {height: 10, width: 24, depth: 48}, snow.kv: 1.2}
      grid: |
        roof.exposed | roof.slope | site.january | site.terrain | snow.place | roof.lantern || snow.ce
        yes          | 12 %       | -5           | B            |            |              || 0,76519
        yes          | 12,1 %     | -5           | B            |            |              || 1
        yes          | 12 %       | -4,99        | B            |            |              || 1
        yes          | 12 %       | -5           | C            |            |              || 1
        yes          | 12 %       | -5           | B            | parapet    |              || 1
        yes          | 12 %       | -5           | B            |            | longitudinal || 1
        no           |            |              |              |            |              || 1

10.10:
  about:
    ru: На неутеплённой кровле горячего цеха с уклоном и водоотводом часть снега тает.
    en: Some snow melts on the uninsulated roof of a hot shop, if it slopes and drains.
  rules:
    snow.ct:
      from: snip-1985
      restored: {ru: Программа github.com/Mincka-mgn/Ebala и ещё одна., en: The program github.com/Mincka-mgn/Ebala and one other.}
  examples:
    - grid: |
        roof.hot | roof.slope || snow.ct
        yes      | 3 %        || 1
        yes      | 3,01 %     || 0,8
        no       |            || 1

10.11:
  about:
    ru: Пониженное значение есть только при холодном январе; снос и таяние в нём не учитывают.
    en: There is a reduced value only where January is cold, with no snow blown off or melted.
  rules:
    snow.reduced:
      symbol: S_l
      restored: {ru: Программа github.com/Mincka-mgn/Ebala и выдержка из текста., en: The program github.com/Mincka-mgn/Ebala and an excerpt.}
      cases:
        - when: site.january <= -5 °C
          then: 0,5 * snow.mu * snow.ground
          note: {ru: Это наименьшее допустимое значение., en: This is the least value allowed.}
        - when: site.january > -5 °C
          then: 0
  examples:
    - given: {site.snow_region: IV, roof.slope: 36, roof.hot: yes}
      grid: |
        site.january || snow.reduced
        -5           || 0,8
        -4,99        || 0

10.12:
  about: {ru: Коэффициент надёжности по снеговой нагрузке., en: The load factor for snow.}
  rules:
    snow.gamma_f:
      cases:
        - when: situation.limit_state = "strength"
          then: 1,4
        - otherwise: not_encoded
          reason:
            ru: Наши источники дают коэффициент только для расчёта на прочность.
            en: Our sources give the factor only for strength design.
      restored: *several_unconfirmed
    snow.design:
      symbol: S
      cases:
        - when: situation.stage = "service"
          then: snow.normative * snow.gamma_f
        - otherwise: not_encoded
          reason: &service_only
            ru: Наши источники не говорят, как меняется нагрузка на время возведения.
            en: Our sources do not say how the load changes during construction.
  examples:
    - given: {site.snow_region: III, roof.slope: 10}
      expect: {snow.gamma_f: 1.4, snow.design: 2.1}
    - given: {situation.limit_state: deformation}
      expect: {snow.gamma_f: not_covered}
    - given: {snow.normative: 1.5, situation.stage: construction}
      expect: {snow.design: not_covered}

appB:
  cite: {ru: прил. Б, en: app. Б}
  about:
    ru: Наибольшая ордината μ и длина мешка. Известны только равномерный вариант схемы Б.1 и схемы Б.8 и Б.13.
    en: The peak ordinate μ and the length of the drift. Only the even variant of scheme Б.1 and schemes Б.8 and Б.13 are known.
  rules:
    snow.mu:
      cases:
        - when: not snow.in_drift and snow.place in ("field"; "step"; "parapet") and roof.shape = "pitched" and roof.lantern = "none" and snow.variant = 1
          then:
            table:
              rows: roof.slope
              between: linear
              grid: |
                deg  | μ
                ≤ 30 | 1
                ≥ 60 | 0
          clause: appB.1
          restored: *several
        - when: snow.place = "step" and snow.in_drift
          then: min(step.mu_supply; step.mu_full; step.mu_limit)
          clause: appB.8
          restored: &two_programs
            ru: Программы github.com/Mincka-mgn/Ebala и github.com/Olleala2023/canopycraft.
            en: The programs github.com/Mincka-mgn/Ebala and github.com/Olleala2023/canopycraft.
        - when: snow.place = "parapet" and snow.in_drift
          then: min(2 * parapet.height[m] / snow.ground[kPa]; 3)
          clause: appB.13
          restored: *ebala
          reading: &ground_for_s0
            ru: S₀ в схеме прочитано как вес покрова Sg, ведь нагрузка S₀ по п. 10.1 сама зависит от μ.
            en: The scheme's S₀ is read as the ground value Sg, since the load S₀ of 10.1 itself depends on μ.
        - otherwise: not_encoded
          reason: &other_schemes
            ru: Эта схема или вариант приложения Б по вторичным источникам не известны.
            en: This scheme or variant of appendix Б is not known from the secondary sources.
      warnings:
        - when: snow.place = "field" and 0 deg < roof.slope and roof.gable
          code: variants
          text:
            ru: Для двускатного покрытия сверьте с официальной схемой Б.1, нужны ли неравномерные варианты; здесь их нет.
            en: For a gable, see the official scheme Б.1 on whether uneven variants are needed; they are not encoded.
        - when: snow.place = "step" and snow.in_drift
          code: variants
          text:
            ru: Нижнее покрытие нужно проверить также по его собственной схеме (snow.place=field).
            en: The lower roof must also be checked under its own scheme (snow.place=field).
    snow.in_drift:
      title: {ru: Учитывается снеговой мешок, en: There is a drift}
      cases:
        - when: snow.place = "step"
          then: step.height[m] >= snow.ground[kPa] / 2
          clause: appB.8
          reading:
            ru: Источники не дают наименьшей высоты перепада. Ниже Sg/2 предел 2h/Sg меньше 1, и мешок не учтён.
            en: The sources give no least height of a step. Below Sg/2 the limit 2h/Sg is under 1, so no drift is taken.
        - when: snow.place = "parapet"
          then: parapet.height[m] > snow.ground[kPa] / 2
          clause: appB.13
        - when: snow.place not in ("step"; "parapet")
          then: no
    snow.drift_length:
      cases:
        - when: snow.place = "step" and snow.in_drift and step.mu_supply <= step.mu_full
          then: min(2 * step.height; 16 m)
          clause: appB.8
          restored: *two_programs
        - when: snow.place = "step" and snow.in_drift and step.mu_supply > step.mu_full
          then: >-
            min(2 * step.height * (step.mu_supply - 1 + 2 * step.m2) / (step.mu_full - 1 + 2 * step.m2);
            5 * step.height; 16 m)
          clause: appB.8
          restored: *two_programs
          reading:
            ru: Источники расходятся в том, ограничивать ли здесь μ. Взято μ без ограничений, дающее мешок длиннее.
            en: The sources differ on whether μ is capped here. It is taken uncapped, which gives the longer drift.
        - when: snow.place = "parapet" and snow.in_drift
          then: 2 * parapet.height
          clause: appB.13
          restored: *ebala
        - when: snow.place in ("field"; "step"; "parapet") and not snow.in_drift
          then: 0
        - otherwise: not_encoded
          reason: *other_schemes
  examples:
    - given: {roof.slope: 10}
      grid: |
        roof.shape | snow.place | snow.variant || snow.mu     | snow.drift_length
        pitched    | field      | 1            || 1           | 0
        pitched    | field      | 2            || not_covered |
        vault      | field      | 1            || not_covered |
        pitched    | shaft      | 1            || not_covered | not_covered

appB.1:
  cite: {ru: 'прил. Б, схема Б.1', en: 'app. Б, scheme Б.1'}
  about: {ru: Односкатные и двускатные покрытия., en: Roofs with one or two slopes.}
  examples:
    - grid: |
        roof.slope || snow.mu
        30         || 1
        36         || 0,8
        60         || 0
        70         || 0
    - given: {roof.slope: 5}
      expect: {snow.mu: 1}
      warns: [variants]

appB.8:
  cite: {ru: 'прил. Б, схема Б.8', en: 'app. Б, scheme Б.8'}
  about: {ru: Снеговой мешок у перепада высот., en: The drift at a step.}
  rules:
    step.mu_supply:
      formula: 1 + (step.m1 * step.upper_length + step.m2 * step.lower_length) / min(step.height; 8 m)
      restored: *two_programs
    step.mu_full:
      from: snip-1985
      restored: *two_programs
      reading: *ground_for_s0
    step.mu_limit:
      restored: *two_programs
      cases:
        - when: step.canopy
          then: 6
        - when: not step.canopy
          then:
            table:
              rows: max(step.upper_length; step.lower_length)
              between: linear
              grid: |
                m    | μ
                ≤ 48 | 4
                ≥ 72 | 6
          reading: {ru: Длиной покрытия считается большая из двух., en: The roof's length is taken as the greater of the two.}
    step.m1:
      restored: *two_programs
      cases:
        - when: step.upper_shape = "pitched" and step.upper_lantern = "none"
          then:
            table:
              rows: step.upper_slope
              grid: &share_by_slope |
                deg  | m
                ≤ 20 | 0,4
                > 20 | 0,3
        - otherwise: not_encoded
          reason: &plane_roofs_only
            ru: Значения известны только для плоских скатов без фонарей.
            en: The values are known only for plane slopes without lanterns.
    step.m2:
      restored: *two_programs
      cases:
        - when: step.lower_width < 21 m
          then: max(0,5 * step.k1 * step.k2 * step.k3; 0,1)
        - when: step.lower_width >= 21 m and roof.shape in ("pitched"; "multi_pitched") and roof.lantern = "none"
          then:
            table: {rows: roof.slope, grid: *share_by_slope}
        - otherwise: not_encoded
          reason: *plane_roofs_only
    step.k1:
      formula: sqrt(step.lower_width / 21 m)
      restored: *two_programs
    step.k2:
      from: snip-1985
      restored: *two_programs
    step.k3:
      formula: max(1 - roof.slope / 30 deg; 0,3)
      restored: *two_programs
      reading: {ru: За угол φ принят уклон нижнего покрытия., en: The angle φ is taken as the lower roof's slope.}
  examples:
    - given: {site.snow_region: III, snow.place: step, roof.slope: 3, step.upper_slope: 3, step.lower_width: 21}
      grid: |
        step.height | step.upper_length | step.lower_length | step.canopy || step.mu_supply | snow.mu | snow.drift_length
        3           | 24                | 18                |             || 6,6            | 4       | 10,10526
        3           | 9                 | 6                 |             || 3              | 3       | 6
        3           | 12                | 10,5              |             || 4              | 4       | 6
        1,5         | 24                | 18                |             || 12,2           | 2       | 7,5
        6           | 48                | 48                |             || 7,4            | 4       | 12
        6           | 60                | 30                |             || 7              | 5       | 12
        6           | 30                | 90                |             || 9              | 6       | 13,53846
        6           | 200               | 10                |             || 15             | 6       | 16
        6           | 48                | 48                | yes         || 7,4            | 6       | 12
        10          | 24                | 16                |             || 3              | 3       | 16
        0,75        | 24                | 18                |             || 23,4           | 1       | 3,75
        0,749       | 24                | 18                |             ||                | 1       | 0
    - grid: |
        step.upper_slope | step.upper_shape || step.m1
        20               |                  || 0,4
        20,1             |                  || 0,3
                         | vault            || not_covered
    - grid: |
        step.lower_width | roof.slope | step.lower_fall | roof.shape || step.m2
        21               | 20         |                 |            || 0,4
        21               | 20,1       |                 |            || 0,3
        21               |            |                 | vault      || not_covered
        5,25             | 6          | 7               |            || 0,16
        20,9             | 27         |                 |            || 0,14964
        5,25             | 27         |                 |            || 0,1

appB.13:
  cite: {ru: 'прил. Б, схема Б.13', en: 'app. Б, scheme Б.13'}
  about: {ru: Снеговой мешок у парапета., en: The drift at a parapet.}
  examples:
    - given: {site.snow_region: III, roof.slope: 10, snow.place: parapet}
      grid: |
        parapet.height || snow.mu | snow.drift_length
        0,75           || 1       | 0
        0,753          || 1,004   | 1,506
        1,2            || 1,6     | 2,4
        2,4            || 3       | 4,8

appK:
  cite: {ru: прил. К, en: app. К}
  about:
    ru: Нормативный вес снегового покрова в городах; известны 164 из 168.
    en: Normative ground values for towns; 164 of the 168 are known.
  rules:
    snow.town_ground:
      table: {rows: site.town, file: snow-towns.csv, column: Sg}
      restored:
        ru: Открытые программы и выдержки; оставлены города, для которых совпали два источника.
        en: Public programs and excerpts; only towns on which two sources agree are kept.
      note:
        ru: Город найден только по названию; одноимённому пункту в другом регионе это значение не подходит.
        en: The town is found by name alone; the value does not hold for a namesake in another region.
      warnings:
        - when: site.town in ("Благовещенск"; "Железногорск"; "Киров"; "Октябрьский"; "Волжский"; "Березники")
          code: namesake
          text:
            ru: >-
              У этого города есть тёзки. В списке — Благовещенск Амурской области, Железногорск Курской, Киров
              Кировской, Волжский Волгоградской, Березники Пермского края и Октябрьский в Башкортостане. Для другого
              пункта задайте снеговой район без города.
            en: >-
              This town has namesakes. The list means Благовещенск in Amur oblast, Железногорск in Kursk oblast, Киров
              in Kirov oblast, Волжский in Volgograd oblast, Березники in Perm krai and Октябрьский in Bashkortostan.
              For another place, give the snow region and no town.
  examples:
    - grid: |
        site.town                || snow.town_ground
        Майкоп                   || 0,9
        Орёл                     || 1,4
        Магадан                  || 1,35
        Хасавюрт                 || 0,65
        Петропавловск-Камчатский || 4,1
        Ярославль                || 1,8
    - given: {site.town: Железногорск}
      expect: {snow.town_ground: 1.4}
      warns: [namesake]
