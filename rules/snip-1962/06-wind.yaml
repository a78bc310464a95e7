6.1:
  about:
    ru: Нормативная нагрузка равна скоростному напору района с поправкой на высоту, умноженному на аэродинамический коэффициент.
    en: The normative load is the region's velocity pressure, corrected for height, times the aerodynamic coefficient.
  inputs:
    wind.local_k:
      title: {ru: Поправка на высоту в горах по данным метеослужбы, en: Height factor in the mountains from the weather service}
      symbol: k_loc
      range: '> 0 .. 10'
      optional: yes
    wind.zone_bottom: {title: {ru: Низ зоны, en: Bottom of the zone}, symbol: z_1, unit: m, range: 0 .. 2000}
    wind.zone_top: {title: {ru: Верх зоны, en: Top of the zone}, symbol: z_2, unit: m, range: 0 .. 2000}
  rules:
    wind.mean:
      title: {ru: Нормативная ветровая нагрузка, en: Normative wind load}
      symbol: q_н
      unit: kgf/m2
      label: (3)
      cases:
        - when: wind.reduce_built_up or wind.reduce_low
          then: wind.pressure * wind.k * wind.reduction * wind.c
        - otherwise: wind.pressure * wind.k * wind.c
    wind.normative:
      symbol: q_н
      unit: kgf/m2
      formula: wind.mean
      note:
        ru: Порывы ветра эти нормы учитывают только в расчётной нагрузке высоких сооружений (п. 6.5).
        en: This norm takes gusts only in the design load of tall structures (clause 6.5).
    wind.pressure:
      title: {ru: Нормативный скоростной напор, en: Basic velocity pressure}
      symbol: q_0
      unit: kgf/m2
      cases:
        - when: site.wind_region != "mountain"
          label: табл. 9
          then:
            table:
              rows: site.wind_region
              reason: {ru: На карте этих норм есть только районы I–VII и горные., en: This norm's map has only regions I to VII and mountains.}
              grid: |
                район | q0
                I     | 27
                II    | 35
                III   | 45
                IV    | 55
                V     | 70
                VI    | 85
                VII   | 100
        - when: site.wind_region = "mountain" and site.altitude >= 200 m
          then: unreadable
          label: (4)
          reason:
            ru: Напор находится по скорости ветра от метеослужбы, но делитель в формуле (4) под табл. 9 не читается.
            en: The pressure follows from the weather service's wind speed, but the divisor of formula (4), under table 9, is illegible.
        - when: site.wind_region = "mountain" and site.altitude < 200 m
          then: not_covered
          reason:
            ru: В горах ниже 200 м напор берётся по окружающему району. Укажите его номер и wind.local_k либо отметку site.altitude.
            en: In mountains below 200 m the pressure is that of the surrounding region. Give its number and wind.local_k, or site.altitude.
    wind.k:
      label: табл. 10
      cases:
        - when: given(wind.local_k) or (given(site.wind_region) and site.wind_region = "mountain")
          then: max(wind.local_k; wind.table_k)
          label: табл. 10, прим. 1
        - otherwise:
            table: &height
              rows: wind.z
              between: linear
              grid: |
                m     | k
                ≤ 10  | 1,0
                20    | 1,35
                40    | 1,8
                100   | 2,2
                ≥ 350 | 3,0
    wind.table_k:
      title: {ru: Наименьшая поправка на высоту в горах, en: Least height factor in the mountains}
      symbol: k_tab
      label: табл. 10
      table: *height
    wind.zone_k:
      title: {ru: Постоянная поправка на высоту для зоны, en: Constant height factor of a zone}
      symbol: k_zone
      label: табл. 10, прим. 2
      cases:
        - when: 0 < wind.zone_top - wind.zone_bottom <= 10 m
          then: wind.k(wind.z = (wind.zone_bottom + wind.zone_top) / 2)
        - otherwise: not_covered
          reason:
            ru: Постоянная поправка допускается для зоны высотой не более 10 м; верх зоны должен быть выше низа.
            en: A constant factor is permitted for a zone at most 10 m high; its top must be above its bottom.
  examples:
    - given: {site.wind_region: II, wind.z: 30, wind.c: 0.8}
      expect: {wind.mean: 44.1 kgf/m2, wind.normative: 44.1 kgf/m2, wind.mean_design: 0.51897}
    - grid: |
        site.wind_region | site.altitude || wind.pressure
        I                |               || 27 kgf/m2
        II               |               || 35 kgf/m2
        III              |               || 45 kgf/m2
        IV               |               || 55 kgf/m2
        V                |               || 70 kgf/m2
        VI               |               || 85 kgf/m2
        VII              |               || 100 kgf/m2
        Ia               |               || not_covered
        mountain         | 200           || needs_input
        mountain         | 199           || not_covered
    - grid: |
        site.wind_region | wind.local_k | wind.z || wind.k
                         |              | 3      || 1
                         |              | 15     || 1,175
                         |              | 70     || 2
                         |              | 225    || 2,6
                         |              | 400    || 3
        mountain         |              | 20     || needs_input
        mountain         | 1,2          | 20     || 1,35
        II               | 1,5          | 20     || 1,5
        mountain         | 0,5          | 5      || 1
        mountain         | 0,5          | 70     || 2
        mountain         | 0,5          | 400    || 3
    - given: {wind.zone_bottom: 10}
      grid: |
        wind.zone_top || wind.zone_k
        20            || 1,175
        20,1          || not_covered
        10,2          || 1,0035
        10,05         || 1,000875
        10            || not_covered
  plots:
    - title: {ru: Ветровая нагрузка по высоте, en: Wind load over the height}
      for: [wind.mean]
      x: wind.z
      from: 0 m
      to: building.height
      y: [wind.mean, wind.mean_design]
      upright: yes

6.2:
  about:
    ru: В сплошной застройке напор разрешено снизить до высоты окружающих зданий.
    en: Amid continuous building, the pressure may be reduced up to the height of the neighbours.
  inputs:
    wind.reduce_built_up:
      title: {ru: Снизить напор в сплошной застройке, en: Reduce the pressure amid continuous building}
      type: yes/no
      default: no
    site.surrounding_height:
      title: {ru: Средняя высота окружающих зданий, en: Mean height of the surrounding buildings}
      symbol: h_s
      unit: m
      range: '> 0 .. 1000'
  rules:
    wind.reduction:
      title: {ru: Снижение скоростного напора, en: Reduction of the velocity pressure}
      symbol: k_red
      cases:
        - when: wind.from_table_9 and wind.reduce_low and building.height <= 5 m
          then: 0,75
          clause: 6.3
        - when: >-
            wind.from_table_9 and not (wind.reduce_low and building.height <= 5 m)
            and wind.reduce_built_up and wind.z <= site.surrounding_height
          then: 0,8
        - otherwise: 1
      warnings:
        - when: not wind.from_table_9 or (wind.reduce_low and building.height > 5 m)
          code: permission_refused
          text:
            ru: Снижение не применено. Пункты 6.2 и 6.3 относятся к напору по табл. 9, а п. 6.3 — только к сооружениям до 5 м.
            en: A reduction is not applied. Clauses 6.2 and 6.3 are for the pressure of table 9, and 6.3 only for structures up to 5 m.
    wind.from_table_9:
      title: {ru: Напор взят по табл. 9, en: The pressure is that of table 9}
      formula: not (given(site.wind_region) and site.wind_region = "mountain")
  examples:
    - given: {wind.reduce_built_up: yes, site.surrounding_height: 15, wind.pressure: 50 kgf/m2, wind.k: 1.2, wind.c: 0.8}
      grid: |
        wind.z || wind.reduction | wind.mean
        15     || 0,8            | 38,4 kgf/m2
        15,1   || 1              | 48 kgf/m2
    - given: {site.wind_region: mountain, wind.reduce_built_up: yes, site.surrounding_height: 15, wind.z: 10}
      expect: {wind.reduction: 1}
      warns: [permission_refused]

6.3:
  about:
    ru: Для сооружений высотой до 5 м напор разрешено снизить на четверть, но не вместе со снижением по п. 6.2.
    en: For structures up to 5 m high the pressure may be reduced by a quarter, but not on top of the reduction of 6.2.
  inputs:
    wind.reduce_low:
      title: {ru: Снизить напор для сооружения высотой до 5 м, en: Reduce the pressure on a structure up to 5 m high}
      type: yes/no
      default: no
  examples:
    - given: {wind.reduce_low: yes, site.surrounding_height: 15, wind.z: 4}
      grid: |
        building.height | wind.reduce_built_up || wind.reduction
        5               | no                   || 0,75
        5               | yes                  || 0,75
        5,01            | yes                  || 0,8
        5,01            | no                   || 1
    - {given: {wind.reduce_low: yes, building.height: 5.01}, expect: {wind.reduction: 1}, warns: [permission_refused]}

6.4:
  about:
    ru: Коэффициент перегрузки выше для высоких сооружений и не вводится при проверке на монтаже.
    en: The overload factor is higher for tall structures, and is not applied in checks for erection.
  inputs:
    wind.other_purpose:
      title: {ru: 'Не гражданское, не промышленное и не сельское сооружение', en: 'Not a civil, industrial or farm structure'}
      type: yes/no
      default: no
  rules:
    wind.gamma_f_strength:
      title: {ru: Коэффициент перегрузки для расчёта на прочность, en: Overload factor in strength design}
      symbol: n
      formula: wind.gamma_f(situation.factored = yes; situation.stage = "service")
    wind.gamma_f:
      title: {ru: Коэффициент перегрузки, en: Overload factor}
      symbol: n
      cases:
        - when: situation.factored and situation.stage = "service" and building.kind = "building" and not wind.other_purpose
          then: 1,2
          label: а
        - when: situation.factored and situation.stage = "service" and building.kind = "building" and wind.other_purpose
          then: delegated
          label: а
          reason: {ru: Нормы проектирования данного сооружения, en: The design code of the structure}
        - when: situation.factored and situation.stage = "service" and building.kind = "tower"
          then: 1,3
          label: б
          note:
            ru: Для высоких сооружений, где ветер — решающая нагрузка, если их собственные нормы не дают иного значения.
            en: For tall structures governed by wind, unless their own design code gives another value.
        - when: situation.factored and situation.stage = "construction"
          then: 1
          label: прим.
        - when: not situation.factored
          then: 1
          note: {ru: По решению пользователя., en: By the user's decision.}
      warnings:
        - when: situation.factored and situation.stage = "construction"
          code: strength_only
          text:
            ru: Коэффициент снят только для проверки прочности на монтаже. Об устойчивости и опрокидывании примечание не говорит.
            en: The factor is dropped only for the check of strength during erection. The note does not speak of stability or overturning.
        - when: building.kind = "building" and wind.scheme in ("lattice_tower"; "cylinder"; "cylinder_shell"; "wire")
          code: taken_as_building
          text:
            ru: Сооружение принято за здание, без порывов ветра. Для башни, мачты, трубы или опоры задайте building.kind = tower.
            en: The structure is taken as a building, with no gusts. For a tower, mast, chimney or pylon, set building.kind = tower.
    wind.mean_design:
      title: {ru: Расчётная нагрузка без учёта порывов, en: Design load without gusts}
      symbol: q
      unit: kgf/m2
      formula: wind.mean * wind.gamma_f
  examples:
    - given: {wind.mean: 40 kgf/m2}
      grid: |
        building.kind | situation.stage | wind.other_purpose || wind.gamma_f | wind.gamma_f_strength | wind.mean_design
        building      | service         | no                 || 1,2          | 1,2                   | 48 kgf/m2
        building      | service         | yes                || needs_input  |                       |
        tower         | service         | no                 || 1,3          | 1,3                   | 52 kgf/m2
        tower         | construction    | no                 || 1            | 1,3                   | 40 kgf/m2
    - {given: {situation.stage: construction}, expect: {wind.gamma_f: 1}, warns: [strength_only]}
    - {given: {wind.scheme: lattice_tower}, expect: {wind.gamma_f: 1.2}, warns: [taken_as_building]}
    - given: {situation.limit_state: deformation, situation.stage: construction}
      expect: {wind.gamma_f: not_covered, wind.gamma_f_strength: 1.2}

6.5:
  about:
    ru: Порывы ветра увеличивают нагрузку только на гибкие высокие сооружения; корреляции, эквивалентной высоты и пиковой нагрузки в этих нормах нет.
    en: Gusts raise the load only on flexible tall structures; this norm has no correlation, equivalent height or peak load.
  lacks: [wind.nu, wind.rho, wind.chi, wind.plane, wind.epsilon, wind.limit_frequency, wind.ze, wind.reference_k, wind.peak,
    wind.peak_design, wind.peak_nu]
  rules:
    wind.wire:
      title: {ru: Нагрузка на провод или трос, en: The load is on a wire or cable}
      label: табл. 12
      formula: wind.scheme in ("wire"; "inclined_wire")
    wind.design:
      symbol: q_р
      unit: kgf/m2
      cases:
        - when: building.kind = "building"
          then: wind.mean_design
          label: прим.
        - when: building.kind = "tower" and wind.period <= 0,25 s
          then: wind.mean_design
        - when: building.kind = "tower" and wind.period > 0,25 s
          then: wind.mean_design * wind.gust_factor
      warnings:
        - when: building.kind = "tower" and wind.scheme in ("cylinder"; "cylinder_shell")
          code: vortex_resonance
          text:
            ru: Гибкое цилиндрическое сооружение проверяют ещё и на резонанс (п. 6.6, wind.resonance_check).
            en: A flexible cylindrical structure is also checked for resonance (6.6, wind.resonance_check).
    wind.period:
      title: {ru: Период собственных колебаний, en: Natural period}
      symbol: T
      unit: s
      range: '> 0'
      formula: 1 / building.frequency
    wind.gust_factor:
      title: {ru: Коэффициент увеличения скоростного напора, en: Gust factor on the velocity pressure}
      symbol: β
      label: (5)
      formula: 1 + wind.xi * wind.zeta
    wind.pulsation:
      unit: kgf/m2
      reading:
        ru: Нормы не выделяют пульсационную часть; здесь это добавка, которую множитель β даёт к нормативной нагрузке.
        en: The norm has no separate pulsating part; here it is what the factor β adds to the normative load.
      cases:
        - when: building.kind = "tower" and wind.period > 0,25 s
          then: wind.mean * wind.xi * wind.zeta
        - otherwise: 0
    wind.xi:
      label: рис. 2
      unreadable:
        ru: 'Рис. 2 к п. 6.5, по периоду T: кривая «а» для металла и дерева, «б» для железобетона и камня.'
        en: 'Figure 2 of clause 6.5, by the period T: curve а for metal and timber, б for concrete and masonry.'
    wind.zeta:
      symbol: m
      label: табл. 12
      reading:
        ru: >-
          До 100 м значения интерполируются линейно, как в табл. 10. Высоты 200 и 300 м попадают в два столбца; взят
          первый, с большим значением.
        en: >-
          Up to 100 m the values are interpolated linearly, as in table 10. The heights 200 and 300 m fall in two columns;
          the first, with the larger value, is taken.
      cases:
        - when: wind.z <= 100 m
          then:
            table:
              rows: wind.z
              columns: wind.wire
              between: linear_rows
              grid: |
                m    | no   | yes
                ≤ 20 | 0,35 | 0,25
                40   | 0,32 | 0,22
                60   | 0,28 | 0,20
                80   | 0,25 | 0,18
                100  | 0,21 | 0,15
        - otherwise:
            table:
              rows: wind.z
              columns: wind.wire
              grid: |
                m            | no   | yes
                100 .. 200   | 0,21 | 0,15
                > 200 .. 300 | 0,18 | 0,12
                > 300 .. 400 | 0,14 | 0,10
                > 400        | 0,10 | 0,08
  examples:
    - given: {wind.mean: 40 kgf/m2, wind.z: 40}
      grid: |
        building.kind | building.frequency | wind.xi || wind.pulsation | wind.design
        building      |                    |         || 0              | 48 kgf/m2
        tower         | 4                  |         || 0              | 52 kgf/m2
        tower         | 3,99               | 1,5     || 19,2 kgf/m2    | 76,96 kgf/m2
        tower         | 1                  |         || needs_input    | needs_input
    - {given: {wind.scheme: wire, wind.z: 20}, expect: {wind.zeta: 0.25}}
    - given: {wind.mean: 40 kgf/m2, building.kind: tower, building.frequency: 4, wind.scheme: cylinder}
      expect: {wind.design: 52 kgf/m2}
      warns: [vortex_resonance]
    - grid: |
        wind.wire | wind.z || wind.zeta
        no        | 10     || 0.35
        no        | 30     || 0.335
        no        | 70     || 0.265
        no        | 99.5   || 0.211
        no        | 100    || 0.21
        no        | 100.5  || 0.21
        no        | 200    || 0.21
        no        | 201    || 0.18
        no        | 300    || 0.18
        no        | 301    || 0.14
        no        | 400    || 0.14
        no        | 401    || 0.1
        yes       | 10     || 0.25
        yes       | 30     || 0.235
        yes       | 70     || 0.19
        yes       | 99.5   || 0.15075
        yes       | 100    || 0.15
        yes       | 100.5  || 0.15
        yes       | 200    || 0.15
        yes       | 201    || 0.12
        yes       | 300    || 0.12
        yes       | 301    || 0.1
        yes       | 400    || 0.1
        yes       | 401    || 0.08

6.6:
  about:
    ru: Гибкие цилиндрические сооружения проверяются на резонанс, если критическая скорость ветра достижима.
    en: Flexible cylindrical structures are checked for resonance if the critical wind speed can be reached.
  rules:
    wind.resonance_check:
      formula: building.kind = "tower" and building.cylindrical and wind.critical_speed <= 25 m/s
  examples:
    - grid: |
        building.kind | building.cylindrical | wind.critical_speed || wind.resonance_check
        tower         | yes                  | 25                  || yes
        tower         | yes                  | 25,1                || no
        tower         | no                   |                     || no
        building      |                      |                     || no

6.7:
  about:
    ru: Критическая скорость ветра зависит от диаметра сооружения и периода его колебаний.
    en: The critical wind speed depends on the structure's diameter and its period.
  rules:
    wind.critical_speed:
      title: {ru: Критическая скорость ветра, en: Critical wind speed}
      symbol: v_кр
      unit: m/s
      range: '> 0 .. 1000'
      label: (6)
      unreadable:
        ru: Формула (6) в п. 6.7, по диаметру d и периоду T.
        en: Formula (6) in clause 6.7, from the diameter d and the period T.
  examples:
    - given: {building.frequency: 1}
      expect: {wind.critical_speed: needs_input}

6.8:
  about:
    ru: Поперечная аэродинамическая сила меняется по синусоиде и распределена по первой форме колебаний.
    en: The cross-wind force varies as a sine and is spread like the first mode.
  inputs:
    wind.mode_shape:
      title: {ru: Ордината первой формы в долях наибольшей, en: Ordinate of the first mode as a share of the largest}
      symbol: α
      range: -1 .. 1
    wind.time: {title: {ru: Время, en: Time}, symbol: t, unit: s, range: 0 .. 100000}
  rules:
    wind.vortex_peak:
      title: {ru: Наибольшая амплитуда аэродинамической силы, en: Largest amplitude of the cross-wind force}
      symbol: F_0
      unit: kgf/m
      range: '≥ 0'
      label: (7)
      unreadable:
        ru: Выражение для F0 при формуле (7) в п. 6.8.
        en: The expression for F0 at formula (7) in clause 6.8.
    wind.vortex_amplitude:
      title: {ru: Амплитуда аэродинамической силы в сечении, en: Amplitude of the cross-wind force at the section}
      symbol: F_1
      unit: kgf/m
      formula: wind.vortex_peak * wind.mode_shape
    wind.vortex_force:
      title: {ru: Аэродинамическая сила в момент t, en: Cross-wind force at the time t}
      symbol: F
      unit: kgf/m
      formula: wind.vortex_amplitude * sin(360 deg * wind.time / wind.period)
      reading:
        ru: Перед F0 в скане стоит неясный знак; он опущен, так как сила знакопеременна. Круговая частота равна 2π/T.
        en: The scan has an unclear mark before F0; it is dropped, since the force alternates. The circular frequency is 2π/T.
  examples:
    - given: {wind.vortex_peak: 20 kgf/m, wind.mode_shape: 0.6, wind.period: 1.2, wind.time: 0.1}
      expect: {wind.vortex_amplitude: 12 kgf/m, wind.vortex_force: 6 kgf/m}
    - given: {wind.mode_shape: 1}
      expect: {wind.vortex_amplitude: needs_input}

6.9:
  about:
    ru: Резонансные прогиб и момент получаются из статических, вызванных амплитудой аэродинамической силы.
    en: The deflection and moment at resonance follow from the static ones under the amplitude of the cross-wind force.
  inputs:
    wind.resonance_material:
      title: {ru: Материал сооружения, en: Material of the structure}
      choices:
        steel: {ru: сталь, en: steel}
        concrete: {ru: железобетон, en: reinforced concrete}
    wind.static_deflection:
      title: {ru: Статический прогиб от силы F1, en: Static deflection under the force F1}
      symbol: y_ст
      unit: m
      range: 0 .. 100
    wind.static_moment:
      title: {ru: Статический момент от силы F1, en: Static moment under the force F1}
      symbol: M_ст
      unit: kN*m
      range: '≥ 0'
  rules:
    wind.resonance_damping:
      title: {ru: Логарифмический декремент при резонансе, en: Logarithmic decrement at resonance}
      symbol: δ
      range: '> 0 .. 1'
      table:
        rows: wind.resonance_material
        grid: |
          материал | δ
          steel    | 0,10
          concrete | 0,30
    wind.resonance_deflection:
      title: {ru: Резонансная амплитуда колебаний, en: Amplitude at resonance}
      symbol: y_д
      unit: m
      label: (8)
      formula: 0,8 * (pi / wind.resonance_damping) * wind.static_deflection
      restored: &amplification
        ru: Дробь после 0,8 в скане не читается; π/δ выведено как усиление колебаний при резонансе с декрементом δ.
        en: The fraction after 0.8 is illegible in the scan; π/δ is derived as the amplification at resonance with the decrement δ.
    wind.resonance_moment:
      title: {ru: Динамический момент при резонансе, en: Dynamic moment at resonance}
      symbol: M_д
      unit: kN*m
      range: '≥ 0'
      label: (9)
      formula: 0,8 * (pi / wind.resonance_damping) * wind.static_moment
      restored: *amplification
  examples:
    - given: {wind.static_deflection: 0.01, wind.static_moment: 50}
      grid: |
        wind.resonance_material || wind.resonance_deflection | wind.resonance_moment
        steel                   || 0.251327                  | 1256.64
        concrete                || 0.0837758                 | 418.879

6.10:
  about:
    ru: Моменты поперёк и вдоль ветра складываются геометрически; при малой критической скорости второй разрешено опустить.
    en: The cross-wind and along-wind moments add as vectors; at a low critical speed the second may be left out.
  inputs:
    wind.along_moment:
      title: {ru: Момент от напора при критической скорости с учётом β, en: 'Moment from the pressure at the critical speed, with β'}
      symbol: M_v
      unit: kN*m
      range: '≥ 0'
    wind.omit_along_moment:
      title: {ru: 'Не учитывать момент вдоль ветра, где это разрешено', en: Leave out the along-wind moment where that is permitted}
      type: yes/no
      default: no
  rules:
    wind.resonance_design_moment:
      title: {ru: Расчётный динамический момент, en: Design dynamic moment}
      symbol: M_р
      unit: kN*m
      cases:
        - when: wind.omit_along_moment and wind.critical_speed < 10 m/s
          then: wind.resonance_moment
        - otherwise: sqrt(wind.resonance_moment^2 + wind.along_moment^2)
          label: (10)
          reading:
            ru: Формула дана для скорости выше 10 м/с; она применяется всегда, когда разрешение не использовано, и ровно при 10 м/с.
            en: The formula is given for speeds above 10 m/s; it is applied whenever the permission is not used, and at exactly 10 m/s.
  examples:
    - given: {wind.resonance_moment: 400, wind.along_moment: 300}
      grid: |
        wind.omit_along_moment | wind.critical_speed || wind.resonance_design_moment
        no                     | 8                   || 500
        yes                    | 9,99                || 400
        yes                    | 10                  || 500
