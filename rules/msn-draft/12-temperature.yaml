12.1:
  about:
    ru: Температурные воздействия учитывают, если конструкция не защищена от суточных и сезонных изменений температуры.
    en: Temperature acts on a member unless it is shielded from daily and seasonal changes.
  inputs:
    thermal.shielded:
      title: {ru: Конструкция защищена от колебаний температуры, en: The member is shielded from changes of temperature}
      type: yes/no
      default: no
  rules:
    thermal.applies:
      title: {ru: Температурные воздействия учитываются, en: Temperature actions apply}
      note:
        ru: Нормы проектирования конструкций могут дать исключения.
        en: The structural design codes may make exceptions.
      formula: not thermal.shielded
    thermal.gamma_f:
      delegated: {ru: МСН 20-01 или национальное приложение., en: МСН 20-01 or the national annex.}
    thermal.warm_design:
      formula: thermal.warm * thermal.gamma_f * situation.stage_factor
      warnings:
        - when: situation.limit_state != "strength" and thermal.gamma_f != 1
          code: limit_state
          text: &which_gamma_f
            ru: Проект не задаёт γf по видам расчёта. Проверьте, что принятый γf относится к заданному виду, а не к прочности.
            en: The draft sets no γf by limit state. Check that the γf taken is for the state given, not for strength.
    thermal.cold_design:
      formula: thermal.cold * thermal.gamma_f * situation.stage_factor
      warnings:
        - when: situation.limit_state != "strength" and thermal.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
    thermal.gradient_warm_design:
      formula: thermal.gradient_warm * thermal.gamma_f * situation.stage_factor
      warnings:
        - when: situation.limit_state != "strength" and thermal.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
    thermal.gradient_cold_design:
      formula: thermal.gradient_cold * thermal.gamma_f * situation.stage_factor
      warnings:
        - when: situation.limit_state != "strength" and thermal.gamma_f != 1
          code: limit_state
          text: *which_gamma_f
  examples:
    - grid: |
        thermal.shielded || thermal.applies | thermal.gamma_f
        no               || yes             | needs_input
        yes              || no              |
    - given: {thermal.warm: 50, thermal.cold: -40, thermal.gradient_warm: 10, thermal.gradient_cold: -30, thermal.gamma_f: 1.2}
      expect:
        {thermal.warm_design: 60, thermal.cold_design: -48, thermal.gradient_warm_design: 12, thermal.gradient_cold_design: -36}
    - given: {situation.limit_state: deformation, thermal.warm: 50, thermal.gamma_f: 1.2}
      expect: {thermal.warm_design: 60}
      warns: [limit_state]

12.2:
  about:
    ru: Изменение температуры отсчитывают от температуры замыкания (п. 12.7) в противоположное время года.
    en: A change of temperature is counted from the closing temperature (12.7) of the opposite season.
  rules:
    thermal.warm:
      label: (12.1)
      from: snip-1985
    thermal.cold:
      label: (12.2)
      from: snip-1985
  examples:
    - given:
        {site.january: -15, site.july: 20, site.january_deviation: 20, thermal.building: unheated, thermal.sunlit: yes,
         thermal.material: concrete, thermal.thickness: 20, thermal.absorption: 0.7, thermal.radiation: 800}
      grid: |
        thermal.july_deviation || thermal.warm | thermal.cold
                               || needs_input  | -51
        6                      || 51,2         | -51

12.3:
  about:
    ru: Средняя температура и перепад по сечению однослойной конструкции. Известные температуры горячих цехов задают прямо.
    en: The mean temperature of a one-layer member and the difference across it. Give a hot shop's known temperatures directly.
  rules:
    thermal.indoors_warm:
      label: табл. 12.1
      from: snip-1985
    thermal.indoors_cold:
      label: табл. 12.1
      from: snip-1985
    thermal.mean_warm:
      label: табл. 12.1
      cases:
        - when: not thermal.layered and thermal.sunlit and not thermal.indoors_warm
          then: thermal.outside_warm + thermal.theta_1 + thermal.theta_4
        - when: not thermal.layered and thermal.sunlit and thermal.indoors_warm
          then: >-
            thermal.inside_warm + 0,6 * (thermal.outside_warm - thermal.inside_warm) + thermal.theta_2 + thermal.theta_4
          reading:
            ru: Перед θ2 напечатано ±. Принят плюс, как менее благоприятный.
            en: The table prints ± before θ2. Plus is taken, as the less favourable.
        - when: not thermal.layered and not thermal.sunlit and not thermal.indoors_warm
          then: thermal.outside_warm
        - when: not thermal.layered and not thermal.sunlit and thermal.indoors_warm
          then: thermal.inside_warm
        - &layered
          when: thermal.layered
          then: delegated
          reason:
            ru: Для многослойной конструкции значение находят теплотехническим расчётом.
            en: For a member of several layers the value is found by a heat-flow calculation.
    thermal.gradient_warm:
      label: табл. 12.1
      cases:
        - when: not thermal.layered and thermal.sunlit and not thermal.indoors_warm
          then: thermal.theta_5
        - when: >-
            not thermal.layered and thermal.sunlit and thermal.indoors_warm
            and 0,8 * (thermal.outside_warm - thermal.inside_warm) + thermal.theta_3 >= 0
          then: 0,8 * (thermal.outside_warm - thermal.inside_warm) + thermal.theta_3 + thermal.theta_5
          reading: &lost_sign
            ru: Знак перед θ5 в копии утрачен. Принят тот, что даёт больший по модулю перепад.
            en: The copy lost the sign before θ5. The one that gives the greater difference, of either sign, is taken.
        - when: >-
            not thermal.layered and thermal.sunlit and thermal.indoors_warm
            and 0,8 * (thermal.outside_warm - thermal.inside_warm) + thermal.theta_3 < 0
          then: 0,8 * (thermal.outside_warm - thermal.inside_warm) + thermal.theta_3 - thermal.theta_5
          reading: *lost_sign
        - when: not thermal.layered and not thermal.sunlit
          then: 0
        - *layered
    thermal.mean_cold:
      label: табл. 12.1
      from: snip-1985
    thermal.gradient_cold:
      label: табл. 12.1
      from: snip-1985
    thermal.theta_1:
      label: табл. 12.2
      from: snip-1985
    thermal.theta_2:
      label: табл. 12.2
      from: snip-1985
    thermal.theta_3:
      label: табл. 12.2
      from: snip-1985
  examples:
    - given:
        {thermal.outside_warm: 26, thermal.outside_cold: -35, thermal.inside_warm: 22, thermal.inside_cold: 18,
         thermal.material: metal, thermal.theta_4: 14, thermal.theta_5: 7}
      grid: |
        thermal.building | thermal.sunlit | situation.stage | thermal.layered || thermal.mean_warm | thermal.gradient_warm | thermal.mean_cold | thermal.gradient_cold
        unheated         | yes            |                 |                 || 48                | 7                     | -39               | 0
        heated           | yes            |                 |                 || 48                | 7                     | -16,8             | -44,4
        conditioned      | yes            |                 |                 || 44,4              | 14,2                  | -16,8             | -44,4
        unheated         | no             |                 |                 || 26                | 0                     | -35               | 0
        heated           | no             |                 |                 || 26                | 0                     | 18                | 0
        conditioned      | no             |                 |                 || 22                | 0                     | 18                | 0
        conditioned      | yes            | construction    |                 || 48                | 7                     | -39               | 0
        heated           | yes            |                 | yes             || needs_input       | needs_input           | needs_input       | needs_input
    - given: {thermal.outside_warm: 26, thermal.building: conditioned, thermal.sunlit: yes, thermal.material: metal, thermal.theta_5: 7}
      grid: |
        thermal.inside_warm || thermal.gradient_warm
        31                  || 7
        31,01               || -7,008
    - given: {thermal.material: concrete}
      grid: |
        thermal.thickness || thermal.theta_1 | thermal.theta_2 | thermal.theta_3
        15                || 8               | 6               | 4
        39                || 6               | 4               | 6
        40                || not_covered     | not_covered     | not_covered
        40,01             || 2               | 2               | 4

12.4:
  about:
    ru: Суточные температуры наружного воздуха находят по месячным и по отклонениям от них.
    en: Daily outdoor temperatures come from the monthly means and the deviations from them.
  rules:
    thermal.outside_warm:
      cases:
        - when: thermal.mountain
          then: thermal.july_maximum - 0,5 * thermal.july_amplitude
          clause: 12.5
          label: (12.6)
        - when: not thermal.mountain and not (thermal.omit_july_deviation and thermal.may_omit_july_deviation)
          then: site.july + thermal.july_deviation
          label: (12.3)
        - when: not thermal.mountain and thermal.omit_july_deviation and thermal.may_omit_july_deviation
          then: site.july
          label: прим. 1
    thermal.outside_cold:
      cases:
        - when: not thermal.mountain
          then: site.january - site.january_deviation
          label: (12.4)
        - when: thermal.mountain
          then: thermal.january_minimum + 0,5 * thermal.january_amplitude
          clause: 12.5
          label: (12.5)
    thermal.july_deviation:
      delegated: &weather
        ru: Данные гидрометеослужбы или национальное приложение.
        en: The data of the weather service or the national annex.
    site.january_deviation:
      delegated: *weather
    thermal.may_omit_july_deviation:
      label: прим. 1
      from: snip-1985
  examples:
    - given: {site.january: -15, site.july: 20, site.january_deviation: 20}
      expect: {thermal.outside_warm: needs_input, thermal.outside_cold: -35}
    - given: {site.july: 20, thermal.july_deviation: 5, thermal.building: heated}
      grid: |
        thermal.omit_july_deviation | thermal.sunlit || thermal.outside_warm
        no                          | no             || 25
        yes                         | no             || 20
        yes                         | yes            || 25

12.5:
  about:
    ru: В горах, в малоизученных районах и там, где нет карт, берут крайние температуры и суточные амплитуды.
    en: In mountains, in little-studied areas and where there are no maps, the extremes and daily ranges are used.
  examples:
    - given:
        {thermal.mountain: yes, thermal.january_minimum: -38, thermal.january_amplitude: 12,
         thermal.july_maximum: 33, thermal.july_amplitude: 16}
      expect: {thermal.outside_warm: 25, thermal.outside_cold: -32}

12.6:
  about:
    ru: Нагрев солнцем. Радиацию за час (Вт·ч/м², то есть Вт/м²) задают для самой поверхности, с учётом её ориентации.
    en: Solar heating. The radiation of one hour (W·h/m², that is W/m²) is given for the surface itself, as it faces.
  rules:
    thermal.theta_4:
      unit: °C
      label: (12.7)
      formula: 0,05 * thermal.absorption * thermal.radiation[W/m2] * thermal.k_section
    thermal.theta_5:
      unit: °C
      label: (12.8)
      formula: 0,05 * thermal.absorption * thermal.radiation[W/m2] * (1 - thermal.k_section)
    thermal.k_section:
      symbol: k
      label: табл. 12.3
      from: snip-1985
    thermal.absorption:
      delegated: &annex_or_code
        ru: Национальное приложение или другие нормы, по данным гидрометеослужбы.
        en: The national annex or another code, from the data of the weather service.
    thermal.radiation:
      delegated: *annex_or_code
  examples:
    - given: {thermal.absorption: 0.7, thermal.radiation: 800}
      grid: |
        thermal.material | thermal.thickness || thermal.theta_4 | thermal.theta_5
        metal            |                   || 19,6            | 8,4
        concrete         | 15                || 16,8            | 11,2
        concrete         | 39                || 11,2            | 16,8
        concrete         | 40                || not_covered     | not_covered
        concrete         | 40,01             || 8,4             | 19,6

12.7:
  about:
    ru: Температура замыкания конструкции. Если срок замыкания известен, её можно задать прямо.
    en: The temperature at which the structure is closed. Where the date of closing is known, it may be given directly.
  rules:
    thermal.initial_warm:
      label: (12.9)
      from: snip-1985
    thermal.initial_cold:
      label: (12.10)
      from: snip-1985
  examples:
    - given: {site.january: -15, site.july: 20}
      expect: {thermal.initial_warm: 13, thermal.initial_cold: -8}

12.8:
  about:
    ru: Пониженные значения находят по месячным температурам, без суточных колебаний и солнца.
    en: The reduced values follow from the monthly temperatures, with no daily swing and no sun.
  rules:
    thermal.warm_reduced:
      formula: >-
        thermal.warm(thermal.theta_1 = 0 °C; thermal.theta_2 = 0 °C; thermal.theta_4 = 0 °C;
        thermal.july_deviation = 0 °C; thermal.mountain = no)
    thermal.cold_reduced:
      formula: >-
        thermal.cold(thermal.theta_1 = 0 °C; thermal.theta_2 = 0 °C; site.january_deviation = 0 °C;
        thermal.mountain = no)
  examples:
    - given: {site.january: -15, site.july: 20, thermal.sunlit: yes, thermal.inside_warm: 22, thermal.inside_cold: 18}
      grid: |
        thermal.building || thermal.warm_reduced | thermal.cold_reduced
        unheated         || 28                   | -28
        conditioned      || 28,8                 | -14,8
