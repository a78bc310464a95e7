9.1.2:
  about:
    ru: При местном перепаде рельефа более 500 м вес покрова корректируют по высоте; способ оставлен приложению.
    en: Where the local relief exceeds 500 m, the ground value is corrected for height; the annex may say how.
  inputs:
    site.relief:
      title: {ru: Местный перепад рельефа, en: Local change in ground level}
      symbol: ΔH
      unit: m
      range: 0 .. 9000
      default: 0
  rules:
    snow.height_correction_required:
      title: {ru: Вес покрова нужно корректировать по высоте, en: The ground value must be corrected for height}
      formula: site.relief > 500 m
  examples:
    - grid: |
        site.relief || snow.height_correction_required
        500         || no
        501         || yes

9.1.3:
  about:
    ru: Страны строят снеговые карты по единой методике обработки наблюдений.
    en: Member countries draw their snow maps by one agreed treatment of the records.

9.1.4:
  about:
    ru: Вне раздела — падение и сползание снега, изменение формы от ветра и льда, технологический снег.
    en: The section leaves out falling and sliding snow, shapes changed by wind or ice, and man-made snow.

9.2.1:
  about:
    ru: >-
      Рассматривают и равномерный, и переметённый снег. Конструкцию, чувствительную к неравномерности, проверяют ещё
      с разной нагрузкой в смежных пролётах.
    en: >-
      Both even and drifted snow are considered. A structure sensitive to unevenness is also checked with different
      loads on adjacent spans.
  rules:
    snow.heavier_span:
      title: {ru: Нормативный снег в более загруженном пролёте, en: Normative snow on the heavier span}
      symbol: S_+
      unit: kPa
      formula: 1,1 * snow.normative
    snow.lighter_span:
      title: {ru: Нормативный снег в менее загруженном пролёте, en: Normative snow on the lighter span}
      symbol: S_−
      unit: kPa
      formula: 0,9 * snow.normative
  examples:
    - given: {snow.normative: 2}
      expect: {snow.heavier_span: 2.2, snow.lighter_span: 1.8}

9.2.2:
  about:
    ru: Подраздел 9.3 относится к установившейся и переходной расчётным ситуациям.
    en: Subsection 9.3 is for persistent and transient design situations.

9.2.3:
  about:
    ru: Снег при аварии и землетрясении оставлен другим документам.
    en: Snow in accidental and seismic situations is left to other documents.
  rules:
    snow.accidental:
      title: {ru: Снеговая нагрузка в аварийной или сейсмической ситуации, en: Snow load in an accidental or seismic situation}
      symbol: S_a
      unit: kPa
      delegated:
        ru: МСН 20-01, национальное приложение, МСП или нормы проектирования конструкций.
        en: МСН 20-01, the national annex, a code of practice or the structure's design code.
  examples:
    - given: {snow.ground: 1.5}
      expect: {snow.accidental: needs_input}

9.3.1:
  about:
    ru: Нормативная снеговая нагрузка на горизонтальную проекцию покрытия. Коэффициента надёжности проект не даёт.
    en: The normative snow load on the plan of a roof. The draft gives no load factor.
  rules:
    snow.normative:
      label: (9.1)
      symbol: S_0
      cases:
        - when: snow.member = "purlin" and snow.place = "field" and snow.variant = 1
          then: 1,1 * snow.ce * snow.ct * snow.mu * snow.ground
          cites: [9.3.3]
          note:
            ru: Для прогонов равномерная нагрузка увеличена на местную неравномерность.
            en: For purlins the even load is raised to allow for local unevenness.
        - when: snow.member != "purlin" or snow.place != "field" or snow.variant != 1
          then: snow.ce * snow.ct * snow.mu * snow.ground
      warnings:
        - when: snow.height_correction_required
          code: height_correction
          text: &height_correction
            ru: По п. 9.1.2 вес снегового покрова должен включать поправку на высоту местности.
            en: By 9.1.2 the ground value must include a correction for height.
        - when: situation.limit_state = "accident"
          code: accident
          text:
            ru: Для аварийной ситуации снег назначают по п. 9.2.3 (snow.accidental).
            en: In an accidental situation snow is set by 9.2.3 (snow.accidental).
        - when: snow.vital_structure or (given(building.width) and given(building.depth) and snow.tests_required)
          code: model_tests
          text:
            ru: По п. 9.3.3 схему и μ для такого покрытия, как правило, получают по модельным испытаниям.
            en: By 9.3.3 the scheme and μ of such a roof must, as a rule, come from model tests.
    snow.gamma_f:
      delegated: {ru: МСН 20-01 или национальное приложение., en: МСН 20-01 or the national annex.}
    snow.design:
      symbol: S
      formula: snow.normative * snow.gamma_f * situation.stage_factor
      warnings:
        - when: situation.limit_state != "strength" and snow.gamma_f != 1
          code: limit_state
          text:
            ru: Проект не задаёт γf по видам расчёта. Проверьте, что принятый γf относится к заданному виду, а не к прочности.
            en: The draft sets no γf by limit state. Check that the γf taken is for the state given, not for strength.
  examples:
    - given: {site.snow_region: III, roof.slope: 10}
      expect: {snow.normative: needs_input}
    - given: {snow.ground: 1.5, snow.mu: 1, roof.slope: 10, roof.hot: yes}
      expect: {snow.normative: 1.2, snow.design: needs_input}
    - given: {snow.ground: 2, snow.mu: 0.8, snow.ce: 0.85, snow.ct: 0.8, snow.gamma_f: 1.5}
      grid: |
        snow.member | snow.place | snow.variant || snow.normative | snow.design
        beam        |            |              || 1,088          | 1,632
        purlin      |            |              || 1,1968         |
        purlin      | step       |              || 1,088          |
        purlin      |            | 2            || 1,088          |
    - given: {situation.limit_state: deformation, snow.normative: 2, snow.gamma_f: 1.5}
      expect: {snow.design: 3}
      warns: [limit_state]

9.3.2:
  about: {ru: Вес покрова земли берут по картам национального приложения., en: The ground value comes from the maps of the national annex.}
  rules:
    snow.ground:
      symbol: S_g
      delegated: {ru: Карты районирования национального приложения., en: The zoning maps of the national annex.}

9.3.3:
  about:
    ru: >-
      Схемы и μ оставлены приложению, а для крупных и особо ответственных покрытий — продувкам. Где это опаснее,
      снегом загружают половину или четверть покрытия.
    en: >-
      Schemes and μ are left to the annex, or to wind tunnel tests for large and vital roofs. Where that is worse,
      snow is put on a half or a quarter of the roof.
  inputs:
    snow.vital_structure:
      title: {ru: Сооружение повышенного уровня ответственности, en: The structure is of the higher level of responsibility}
      type: yes/no
      default: no
  rules:
    snow.mu:
      delegated:
        ru: Национальное приложение или МСП; в остальных случаях — рекомендации по модельным испытаниям.
        en: The national annex or a code of practice; failing those, recommendations based on model tests.
    snow.tests_required:
      title: {ru: Схемы снега нужно получать по модельным испытаниям, en: Snow schemes must come from model tests}
      formula: snow.vital_structure or min(building.width; building.depth) > 100 m
  examples:
    - grid: |
        snow.vital_structure | building.width | building.depth || snow.tests_required
        no                   | 100            | 200            || no
        no                   | 200            | 100,1          || yes
        yes                  |                |                || yes
    - given: {snow.ground: 2, snow.mu: 1, building.width: 101, building.depth: 200}
      expect: {snow.normative: 2}
      warns: [model_tests]

9.3.4:
  about:
    ru: Снос снега с пологого покрытия без фонарей на открытой ветреной местности.
    en: Snow blown off a gentle roof without lanterns on open, windy ground.
  rules:
    snow.ce_formula:
      title: {ru: Коэффициент сноса по формуле нормы, en: Factor for snow blown off by the norm's formula}
      label: (9.2)
      symbol: c_e′
      range: -10 .. 10
      unreadable:
        ru: От формулы остались только числа; см. (9.2) в тексте проекта. Значение 1 идёт в запас.
        en: Only the numbers are left of the formula; see (9.2) in the draft. A value of 1 is on the safe side.
    snow.ce_gentle:
      title: {ru: Коэффициент сноса для пологого покрытия, en: Factor for snow blown off a gentle roof}
      symbol: c_e,12
      formula: clamp(snow.ce_formula; 0,5; 1,0)
  examples:
    - given: {roof.exposed: yes, site.january: -15, roof.span: 20}
      grid: |
        roof.shape | roof.slope | roof.rise | site.winter_wind | site.terrain | snow.ce_formula || snow.ce
        pitched    | 12 %       |           | 4                | A            |                 || needs_input
        pitched    | 12 %       |           | 4                | B            | 0,75            || 0,75
        pitched    | 3          |           | 4                | A            | 0,4             || 0,5
        pitched    | 3          |           | 4                | A            | 1,1             || 1
        pitched    | 3          |           | 3,99             | A            | 0,75            || 1
        pitched    | 3          |           | 4                | C            | 0,75            || 1
        vault      |            | 1         | 4                | A            | 0,75            || 0,75
        vault      |            | 1,01      | 4                | A            | 0,75            || 1

9.3.5:
  about:
    ru: Снос снега с покрытия без фонарей с уклоном от 12 до 20 %. Приложение может дать иное значение.
    en: Snow blown off a roof without lanterns that slopes 12 to 20 %. The annex may set another value.
  rules:
    snow.ce_moderate:
      title: {ru: Коэффициент сноса при уклоне от 12 до 20 %, en: Factor for snow blown off a slope of 12 to 20 %}
      label: (9.3)
      symbol: c_e,20
      formula: 0,85
    site.winter_wind:
      delegated: {ru: Карта национального приложения., en: The map of the national annex.}
  examples:
    - given: {roof.exposed: yes, site.january: -15}
      grid: |
        roof.slope | site.winter_wind | roof.lantern || snow.ce
        12,1 %     | 4                |              || 0,85
        20 %       | 4                |              || 0,85
        20,1 %     | 4                |              || 1
        15 %       | 3,99             |              || 1
        15 %       | 4                | longitudinal || 1

9.3.6:
  about:
    ru: Для пологого покрытия высотного здания допускается постоянный коэффициент сноса. Приложение может дать иной.
    en: A gentle roof of a high-rise may take a fixed factor for snow blown off. The annex may set another.
  inputs:
    snow.high_rise_reduction:
      title: {ru: Применить снижение для высотного здания, en: Use the reduction for a high-rise}
      type: yes/no
      default: no
  rules:
    snow.high_rise:
      title: {ru: Действует снижение для высотного здания, en: The reduction for a high-rise applies}
      formula: >-
        snow.high_rise_reduction and building.height > 75 m
        and roof.shape in ("pitched"; "multi_pitched") and roof.slope <= 20 %
    snow.ce_high_rise:
      title: {ru: Коэффициент сноса для высотного здания, en: Factor for snow blown off a high-rise}
      symbol: c_e,h
      formula: 0,7
  examples:
    - given: {roof.exposed: yes, site.january: -15, site.winter_wind: 3}
      grid: |
        snow.high_rise_reduction | building.height | roof.slope || snow.ce
        yes                      | 75,1            | 20 %       || 0,7
        yes                      | 75              | 20 %       || 1
        yes                      | 75,1            | 20,1 %     || 1
        no                       | 75,1            | 20 %       || 1

9.3.7:
  about:
    ru: Снос равномерного снега с купола или конуса убывает с диаметром. Приложение может дать иные значения.
    en: Less even snow is blown off a dome or cone as its diameter grows. The annex may set other values.
  rules:
    snow.ce_dome:
      title: {ru: Коэффициент сноса для купола, en: Factor for snow blown off a dome}
      symbol: c_e,d
      cases:
        - when: roof.diameter <= 60 m
          then: 0,85
        - when: 60 m < roof.diameter <= 100 m
          then: 0,85 + 0,00375 * (roof.diameter[m] - 60)
        - when: roof.diameter > 100 m
          then: 1,0
  examples:
    - given: {roof.exposed: yes, site.january: -15, roof.shape: dome}
      grid: |
        roof.diameter | snow.variant || snow.ce
        60            |              || 0,85
        60,5          |              || 0,851875
        80            |              || 0,925
        99,5          |              || 0,998125
        100,5         |              || 1
        60            | 2            || 1

9.3.8:
  about:
    ru: Снос не учитывают при тёплом январе, на защищённых покрытиях, у перепадов и парапетов и вне пп. 9.3.4–9.3.7.
    en: No snow is blown off in a warm January, from a sheltered roof, at steps and parapets, or outside 9.3.4 to 9.3.7.
  rules:
    snow.ce:
      cases:
        - when: not roof.exposed
          then: 1
          label: б
        - when: roof.exposed and snow.place != "field"
          then: 1
          label: в
          reading:
            ru: К перепадам отнесены и участки у шахт и фонарей.
            en: Places at shafts and lanterns are counted as steps.
        - when: roof.exposed and snow.place = "field" and snow.blown_off
          then:
            table:
              rows: snow.wind_case
              grid: |
                покрытие  | ce
                gentle    | snow.ce_gentle
                moderate  | snow.ce_moderate
                high_rise | snow.ce_high_rise
                dome      | snow.ce_dome
                other     | 1,0
        - when: roof.exposed and snow.place = "field" and not snow.blown_off and snow.wind_case != "other"
          then: 1
          label: а
        - otherwise: 1,0
          label: (9.4)
    snow.blown_off:
      formula: snow.wind_case != "other" and site.january <= -5 °C
    snow.wind_case:
      title: {ru: Случай сноса снега, en: Case of snow blown off}
      choices:
        gentle: {ru: пологое покрытие, en: gentle roof}
        moderate: {ru: уклон от 12 до 20 %, en: slope of 12 to 20 %}
        high_rise: {ru: высотное здание, en: high-rise}
        dome: {ru: купол, en: dome}
        other: {ru: иной, en: other}
      cases:
        - when: snow.high_rise
          then: '"high_rise"'
          clause: 9.3.6
        - when: >-
            not snow.high_rise and roof.lantern = "none"
            and ((roof.shape in ("pitched"; "multi_pitched") and roof.slope <= 12 %)
            or (roof.shape in ("vault"; "multi_vault") and roof.rise / roof.span <= 0,05))
            and site.winter_wind >= 4 m/s and site.terrain in ("A"; "B")
          then: '"gentle"'
          clause: 9.3.4
          reading:
            ru: Знаки сравнения утрачены; прочитано f/l ≤ 0,05 и V ≥ 4 м/с. Открытой считается местность A или B.
            en: The comparison signs are lost; they are read as f/l ≤ 0.05 and V ≥ 4 m/s. Open ground is taken as terrain A or B.
        - when: >-
            not snow.high_rise and roof.lantern = "none" and roof.shape in ("pitched"; "multi_pitched")
            and 12 % < roof.slope <= 20 % and site.winter_wind >= 4 m/s
          then: '"moderate"'
          clause: 9.3.5
          reading:
            ru: Знак сравнения утрачен; прочитано V ≥ 4 м/с.
            en: The comparison sign is lost; it is read as V ≥ 4 m/s.
        - when: not snow.high_rise and roof.shape = "dome" and snow.variant = 1
          then: '"dome"'
          clause: 9.3.7
        - otherwise: '"other"'
    snow.drift_length:
      label: прим.
      delegated: {ru: Размеры участков у перепадов и парапетов даёт приложение., en: The annex sizes the zones at steps and parapets.}
  examples:
    - given: {roof.slope: 15 %, site.winter_wind: 5}
      grid: |
        roof.exposed | snow.place | site.january || snow.ce
        yes          |            | -5           || 0,85
        yes          |            | -4,99        || 1
        no           |            |              || 1
        yes          | parapet    |              || 1
    - given: {roof.exposed: yes, snow.blown_off: yes, snow.wind_case: other}
      expect: {snow.ce: 1}

9.3.9:
  about:
    ru: На неутеплённой кровле горячего цеха с уклоном и водоотводом часть снега тает. Приложение может снизить коэффициент.
    en: Some snow melts on the uninsulated roof of a hot shop, if it slopes and drains. The annex may allow a lower factor.
  rules:
    snow.ct:
      cases:
        - when: roof.hot and roof.slope > 3 %
          then: 0,8
          label: (9.5)
        - when: not roof.hot or roof.slope <= 3 %
          then: 1,0
          label: (9.6)
  examples:
    - grid: |
        roof.hot | roof.slope || snow.ct
        yes      | 3 %        || 1
        yes      | 3,01 %     || 0,8
        no       |            || 1

9.3.10:
  about:
    ru: Пониженное значение — доля веса покрова земли, и только при холодном январе.
    en: The reduced value is a share of the ground value, and only where January is cold.
  rules:
    snow.reduced:
      symbol: S_l
      cases:
        - when: site.january <= -5 °C
          then: snow.reduced_share * snow.ground
          reading:
            ru: Греческие буквы в тексте утрачены. Прочитано ψ₁ Sg, без μ; если μ > 1, сверьте с оригиналом.
            en: The text lost its Greek letters. This is read as ψ₁ Sg, with no μ; where μ > 1, check the original.
        - when: site.january > -5 °C
          then: 0
      warnings:
        - when: snow.height_correction_required
          code: height_correction
          text: *height_correction
    snow.reduced_share:
      title: {ru: Доля пониженного значения, en: Share of the reduced value}
      symbol: ψ_1
      formula: 0,5
      note:
        ru: Рекомендуемое значение; МСН 20-01 или национальное приложение могут дать иное.
        en: The recommended value; МСН 20-01 or the national annex may set another.
  examples:
    - given: {snow.ground: 1.5}
      grid: |
        site.january || snow.reduced
        -5           || 0,75
        -4,99        || 0
    - {given: {snow.ground: 1.5, site.january: -10, site.relief: 501}, expect: {snow.reduced: 0.75}, warns: [height_correction]}
