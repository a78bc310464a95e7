8.1:
  about:
    ru: Когда учитывать изменение средней температуры и её перепад по сечению, решают нормы проектирования конструкций.
    en: The structural design codes say when to allow for a change of mean temperature and a difference across the section.

8.2:
  about:
    ru: Изменение температуры отсчитывают от температуры замыкания в противоположное время года.
    en: A change of temperature is counted from the closing temperature of the opposite season.
  rules:
    thermal.warm:
      label: (15)
      formula: thermal.mean_warm - thermal.initial_cold
    thermal.cold:
      label: (16)
      formula: thermal.mean_cold - thermal.initial_warm
  examples:
    - title: {ru: Бетонная стена неотапливаемого здания, en: A concrete wall of an unheated building}
      given:
        {site.january: -15, site.july: 20, site.january_deviation: 20, thermal.building: unheated, thermal.sunlit: yes,
         thermal.material: concrete, thermal.absorption: 0.7, thermal.radiation: 800}
      grid: |
        thermal.thickness | thermal.facing || thermal.warm | thermal.cold
        20                | west           || 50,08        | -51
        39,5              | west           || not_covered  | not_covered
        20                | north          || not_covered  | -51

8.3:
  about:
    ru: Средняя температура и перепад по сечению однослойной конструкции. Известные температуры горячих цехов задают прямо.
    en: The mean temperature of a one-layer member and the difference across it. Give a hot shop's known temperatures directly.
  inputs:
    thermal.sunlit:
      title: {ru: Конструкция открыта солнцу или это наружное ограждение, en: The member is open to the sun or is in the outer envelope}
  rules:
    thermal.indoors_warm:
      label: табл. 15
      reading:
        ru: Объединения ячеек в копии утрачены. В тёплое время года отапливаемые здания отнесены к неотапливаемым.
        en: The copy lost the table's merged cells. In the warm season heated buildings are read with unheated ones.
      formula: situation.stage = "service" and thermal.building = "conditioned"
    thermal.indoors_cold:
      label: табл. 15
      reading:
        ru: Объединения ячеек в копии утрачены. В холодное время года отапливаемые здания отнесены к зданиям с искусственным климатом.
        en: The copy lost the table's merged cells. In the cold season heated buildings are read with air-conditioned ones.
      formula: situation.stage = "service" and thermal.building != "unheated"
    thermal.mean_warm:
      label: табл. 15
      cases:
        - when: not thermal.layered and thermal.sunlit and not thermal.indoors_warm
          then: thermal.outside_warm + thermal.theta_1 + thermal.theta_4
        - when: not thermal.layered and thermal.sunlit and thermal.indoors_warm
          then: >-
            thermal.inside_warm + 0,6 * (thermal.outside_warm - thermal.inside_warm) + thermal.theta_2 + thermal.theta_4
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
      label: табл. 15
      cases:
        - when: not thermal.layered and thermal.sunlit and not thermal.indoors_warm
          then: thermal.theta_5
        - when: not thermal.layered and thermal.sunlit and thermal.indoors_warm
          then: 0,8 * (thermal.outside_warm - thermal.inside_warm) + thermal.theta_3 + thermal.theta_5
        - when: not thermal.layered and not thermal.sunlit
          then: 0
        - *layered
    thermal.mean_cold:
      label: табл. 15
      cases:
        - when: not thermal.layered and thermal.sunlit and not thermal.indoors_cold
          then: thermal.outside_cold - 0,5 * thermal.theta_1
        - when: not thermal.layered and thermal.sunlit and thermal.indoors_cold
          then: thermal.inside_cold + 0,6 * (thermal.outside_cold - thermal.inside_cold) - 0,5 * thermal.theta_2
        - when: not thermal.layered and not thermal.sunlit and not thermal.indoors_cold
          then: thermal.outside_cold
        - when: not thermal.layered and not thermal.sunlit and thermal.indoors_cold
          then: thermal.inside_cold
        - *layered
    thermal.gradient_cold:
      label: табл. 15
      cases:
        - when: not thermal.layered and thermal.sunlit and thermal.indoors_cold
          then: 0,8 * (thermal.outside_cold - thermal.inside_cold) - 0,5 * thermal.theta_3
        - when: not thermal.layered and not (thermal.sunlit and thermal.indoors_cold)
          then: 0
        - *layered
    thermal.theta_1:
      label: табл. 16
      cases:
        - when: thermal.material = "metal"
          then: 8
        - when: thermal.material = "concrete"
          reading: &at_15_cm
            ru: Толщина 15 см попадает в две строки; принята первая.
            en: A thickness of 15 cm falls in two rows; the first is taken.
          then:
            table:
              rows: thermal.thickness
              column: θ1
              reason: &no_row
                ru: Для толщины свыше 39 до 40 см в таблице нет строки.
                en: The table has no row for a thickness over 39 up to 40 cm.
              grid: &table_16 |
                cm         | θ1 | θ2 | θ3
                ≤ 15       | 8  | 6  | 4
                > 15 .. 39 | 6  | 4  | 6
                > 39 .. 40 | —  | —  | —
                > 40       | 2  | 2  | 4
    thermal.theta_2:
      label: табл. 16
      cases:
        - when: thermal.material = "metal"
          then: 6
        - when: thermal.material = "concrete"
          reading: *at_15_cm
          then:
            table: {rows: thermal.thickness, column: θ2, reason: *no_row, grid: *table_16}
    thermal.theta_3:
      label: табл. 16
      cases:
        - when: thermal.material = "metal"
          then: 4
        - when: thermal.material = "concrete"
          reading: *at_15_cm
          then:
            table: {rows: thermal.thickness, column: θ3, reason: *no_row, grid: *table_16}
  examples:
    - given:
        {thermal.outside_warm: 26, thermal.outside_cold: -35, thermal.inside_warm: 22, thermal.inside_cold: 18,
         thermal.theta_1: 8, thermal.theta_2: 6, thermal.theta_3: 4, thermal.theta_4: 14, thermal.theta_5: 7}
      grid: |
        thermal.building | thermal.sunlit | situation.stage | thermal.layered || thermal.mean_warm | thermal.gradient_warm | thermal.mean_cold | thermal.gradient_cold
        unheated         | yes            |                 |                 || 48                | 7                     | -39               | 0
        heated           | yes            |                 |                 || 48                | 7                     | -16,8             | -44,4
        conditioned      | yes            |                 |                 || 44,4              | 14,2                  | -16,8             | -44,4
        unheated         | no             |                 |                 || 26                | 0                     | -35               | 0
        heated           | no             |                 |                 || 26                | 0                     | 18                | 0
        conditioned      | no             |                 |                 || 22                | 0                     | 18                | 0
        conditioned      | yes            | construction    |                 || 48                | 7                     | -39               | 0
        heated           | no             | construction    |                 || 26                | 0                     | -35               | 0
        heated           | yes            |                 | yes             || needs_input       | needs_input           | needs_input       | needs_input
    - grid: |
        thermal.material | thermal.thickness || thermal.theta_1 | thermal.theta_2 | thermal.theta_3
        metal            |                   || 8               | 6               | 4
        concrete         | 15                || 8               | 6               | 4
        concrete         | 15,01             || 6               | 4               | 6
        concrete         | 39                || 6               | 4               | 6
        concrete         | 39,01             || not_covered     | not_covered     | not_covered
        concrete         | 40                || not_covered     | not_covered     | not_covered
        concrete         | 40,01             || 2               | 2               | 4

8.4:
  about:
    ru: Суточные температуры наружного воздуха находят по месячным, а в горах по крайним температурам и амплитудам.
    en: Daily outdoor temperatures come from the monthly means, and in mountains from the extremes and daily ranges.
  rules:
    thermal.outside_warm:
      cases:
        - when: thermal.mountain
          then: thermal.july_maximum - 0,5 * thermal.july_amplitude
          label: (20)
        - when: not thermal.mountain and not (thermal.omit_july_deviation and thermal.may_omit_july_deviation)
          then: site.july + thermal.july_deviation
          label: (17)
        - when: not thermal.mountain and thermal.omit_july_deviation and thermal.may_omit_july_deviation
          then: site.july
          label: примеч. 1
    thermal.outside_cold:
      cases:
        - when: not thermal.mountain
          then: site.january - site.january_deviation
          label: (18)
        - when: thermal.mountain
          then: thermal.january_minimum + 0,5 * thermal.january_amplitude
          label: (19)
    thermal.july_deviation:
      formula: 6
    thermal.may_omit_july_deviation:
      label: примеч. 1
      formula: thermal.building = "heated" and situation.stage = "service" and not thermal.sunlit
  examples:
    - given: {site.january: -15, site.july: 20, site.january_deviation: 20}
      expect: {thermal.outside_warm: 26, thermal.outside_cold: -35}
    - given: {site.july: 20, thermal.omit_july_deviation: yes}
      grid: |
        thermal.building | thermal.sunlit | situation.stage || thermal.outside_warm
        heated           | no             |                 || 20
        heated           | yes            |                 || 26
        unheated         | no             |                 || 26
        heated           | no             | construction    || 26
    - given:
        {thermal.mountain: yes, thermal.january_minimum: -38, thermal.january_amplitude: 12,
         thermal.july_maximum: 33, thermal.july_amplitude: 16}
      expect: {thermal.outside_warm: 25, thermal.outside_cold: -32}

8.5:
  about:
    ru: Нагрев солнцем делится на прирост средней температуры и перепад. ρ берут по СНиП II-3-79**, Smax по СНиП 2.01.01-82.
    en: Solar heating splits into a rise of the mean and a difference. ρ is from СНиП II-3-79**, Smax from СНиП 2.01.01-82.
  rules:
    thermal.theta_4:
      unit: °C
      label: (21)
      formula: 0,05 * thermal.absorption * thermal.radiation[W/m2] * thermal.k_facing * thermal.k_section
    thermal.theta_5:
      unit: °C
      label: (22)
      formula: 0,05 * thermal.absorption * thermal.radiation[W/m2] * thermal.k_facing * (1 - thermal.k_section)
    thermal.k_facing:
      title: {ru: Коэффициент ориентации поверхности, en: Factor for the facing of the surface}
      symbol: k
      label: табл. 17
      table:
        rows: thermal.facing
        reason:
          ru: Для поверхности, обращённой на север, в таблице нет строки.
          en: The table has no row for a surface that faces north.
        grid: |
          facing     | k
          horizontal | 1,0
          south      | 1,0
          west       | 0,9
          east       | 0,7
          north      | —
    thermal.k_section:
      label: табл. 18
      cases:
        - when: thermal.material = "metal"
          then: 0,7
        - when: thermal.material = "concrete"
          reading: *at_15_cm
          then:
            table:
              rows: thermal.thickness
              reason: *no_row
              grid: |
                cm         | k_1
                ≤ 15       | 0,6
                > 15 .. 39 | 0,4
                > 39 .. 40 | —
                > 40       | 0,3
  examples:
    - given: {thermal.absorption: 0.7, thermal.radiation: 800}
      grid: |
        thermal.facing | thermal.material | thermal.thickness || thermal.k_section | thermal.theta_4 | thermal.theta_5
        horizontal     | metal            |                   || 0,7               | 19,6            | 8,4
        south          | concrete         | 15                || 0,6               | 16,8            | 11,2
        west           | concrete         | 15,01             || 0,4               | 10,08           | 15,12
        east           | concrete         | 39                || 0,4               | 7,84            | 11,76
        south          | concrete         | 39,01             || not_covered       | not_covered     | not_covered
        south          | concrete         | 40                || not_covered       | not_covered     | not_covered
        south          | concrete         | 40,01             || 0,3               | 8,4             | 19,6
        north          | metal            |                   || 0,7               | not_covered     | not_covered

8.6:
  about:
    ru: Температура замыкания конструкции. Если срок замыкания известен, её можно задать прямо.
    en: The temperature at which the structure is closed. Where the date of closing is known, it may be given directly.
  rules:
    thermal.initial_warm:
      label: (23)
      formula: 0,8 * site.july + 0,2 * site.january
    thermal.initial_cold:
      label: (24)
      formula: 0,2 * site.july + 0,8 * site.january
  examples:
    - given: {site.january: -15, site.july: 20}
      expect: {thermal.initial_warm: 13, thermal.initial_cold: -8}

8.7:
  about:
    ru: Коэффициент надёжности для изменения температуры и для перепада.
    en: The load factor of a temperature change and of a difference across the section.
  rules:
    thermal.gamma_f:
      cases:
        - when: situation.factored
          then: 1,1
        - when: not situation.factored
          then: 1
          clause: 1.3
    thermal.warm_design:
      cites: [1.3]
      formula: thermal.warm * thermal.gamma_f * situation.stage_factor
    thermal.cold_design:
      cites: [1.3]
      formula: thermal.cold * thermal.gamma_f * situation.stage_factor
    thermal.gradient_warm_design:
      cites: [1.3]
      formula: thermal.gradient_warm * thermal.gamma_f * situation.stage_factor
    thermal.gradient_cold_design:
      cites: [1.3]
      formula: thermal.gradient_cold * thermal.gamma_f * situation.stage_factor
  examples:
    - given: {thermal.warm: 50, thermal.cold: -40, thermal.gradient_warm: 10, thermal.gradient_cold: -30}
      grid: |
        situation.limit_state | situation.stage || thermal.warm_design | thermal.cold_design | thermal.gradient_warm_design | thermal.gradient_cold_design
                              |                 || 55                  | -44                 | 11                           | -33
        deformation           |                 || 50                  | -40                 | 10                           | -30
                              | construction    || 44                  | -35,2               | 8,8                          | -26,4
