3.1:
  - given: {site.snow_region: II, site.wind_region: II, site.terrain: A, wind.z: 10, wind.surface: windward, roof.slope: 0}
    grid: |
      situation.stage || snow.normative | snow.gamma_f | wind.mean   | wind.gamma_f
      service         || not_covered    | not_covered  | not_covered | not_covered

3.2:
  - given: {site.snow_region: II, site.wind_region: III, site.terrain: B, wind.z: 20, wind.surface: windward, roof.slope: 40}
    grid: |
      situation.limit_state | situation.stage || snow.design | wind.mean_design
      strength              | service         || 0.685714    | 0.3604
      deformation           | service         || 0.411429    | 0.21624
      strength              | construction    || 0.548571    | 0.28832
      fatigue               | service         || 0.685714    | 0.3604

4.2:
  - grid: |
      site.wind_region || wind.pressure
      II               || 0.42
      III              || 0.53
      IV               || 0.67
      special          || 1
      mountain         || 1
      I                || not_covered
      V                || not_covered
      Ia               || not_covered

4.3:
  - given: {site.wind_region: III}
    grid: |
      site.town || wind.pressure
      Краснодар || 0.45
      Горный    || 0.53
      Кущевская || 0.53

4.4:
  - given: {building.frequency: 1}
    grid: |
      site.wind_region | building.damping || wind.base_pressure | wind.limit_frequency | wind.epsilon
      II               | 0.3              || 0.3                | 1.1                  | 0.021802
      II               | 0.15             || 0.3                | 3.4                  | 0.021802
      III              | 0.3              || 0.38               | 1.2                  | 0.0245374
      III              | 0.15             || 0.38               | 3.8                  | 0.0245374
      IV               | 0.3              || 0.48               | 1.4                  | 0.0275776
      IV               | 0.15             || 0.48               | 4.3                  | 0.0275776
      special          | 0.3              || 0.7                | 1.7                  | 0.0333031
      special          | 0.15             || 0.7                | 5.6                  | 0.0333031
      mountain         | 0.3              || 0.7                | 1.7                  | 0.0333031
      mountain         | 0.15             || 0.7                | 5.6                  | 0.0333031
  - given: {site.wind_region: IV, site.terrain: B, wind.surface: windward, wind.z: 30, building.height: 60, building.width: 24, building.damping: 0.3, building.second_frequency: 6}
    grid: |
      building.frequency | wind.dynamic_model | situation.limit_state || wind.pulsation | wind.design
      1.41               | single_mass        | strength              || 0.311909       | 0.834509
      1.41               | single_mass        | deformation           || 0.187145       | 0.500705
      1.39               | single_mass        | strength              || 0.41122        | 0.93382
      0.5                | uniform            | deformation           || 0.234966       | 0.548526
  - given: {site.wind_region: IV, site.terrain: A, building.kind: tower, building.height: 60, building.width: 3, building.damping: 0.15, building.frequency: 0.8, building.second_frequency: 6, wind.dynamic_model: first_mode, wind.mass: 400, wind.displacement: 0.4, wind.segments: [{z: 10, c: 0.7, area: 60, displacement: 0.1, mass: 30}, {z: 30, c: 0.7, area: 50, displacement: 0.4, mass: 20}, {z: 50, c: 1.2, area: 40, displacement: 1, mass: 50}]}
    expect: {wind.mode_factor: 0.60233, wind.pulsation: 0.172871, wind.base_shear: 177.747, wind.base_moment: 6814.34}
  - given: {wind.mean_design: 0.5, wind.pulsation: 0.2, wind.surface: windward, building.storeys: multi_storey, building.height: 20, roof.span: 30, site.terrain: A}
    grid: |
      wind.omit_pulsation | wind.roof_member || wind.design
      no                  | no               || 0.7
      yes                 | no               || 0.5
      yes                 | yes              || 0.7

5.1:
  - given: {site.snow_region: II, roof.slope: 10, roof.hot: yes, roof.weight: 0.2}
    expect: {snow.design: 0.96}

5.2:
  - grid: |
      site.snow_region || snow.ground
      I                || 0.8
      II               || 1.2
      III              || not_covered
      mountain         || needs_input

5.3:
  - given: {site.snow_region: mountain}
    grid: |
      site.mountain_district | site.altitude || snow.ground
      tuapse                 | 100           || 3.25
      tuapse                 | 500           || 3.25
      tuapse                 | 510           || 3.25
      tuapse                 | 1800          || 3.25
      apsheronsk             | 100           || 1.2
      apsheronsk             | 500           || 1.2
      apsheronsk             | 510           || 1.32
      apsheronsk             | 1800          || 16.8
      lazarevsky             | 100           || 1.2
      lazarevsky             | 500           || 1.2
      lazarevsky             | 510           || 1.32
      lazarevsky             | 1800          || 16.8
      adler                  | 100           || 6
      adler                  | 500           || 6
      adler                  | 510           || 6.075
      adler                  | 1800          || 15.75

5.4:
  - given: {site.snow_region: I}
    grid: |
      site.town || snow.ground
      Анапа     || 0.35
      Джубга    || 0.8
      Кущёвская || 0.8

5.5:
  - given: {site.mountain_district: tuapse, roof.slope: 0}
    grid: |
      site.snow_region | site.altitude || snow.reduced
      mountain         | 1000          || 1.95
      mountain         | 999           || 0
      II               | 100           || 0

5.6:
  - given: {roof.exposed: yes, site.january: -10, building.height: 8, building.width: 30, site.winter_wind: 5, roof.slope: 0}
    grid: |
      site.snow_region | site.altitude || snow.ce
      mountain         | 1000          || 1
      mountain         | 1001          || 0.7
      II               | 1001          || 1
      I                | 0             || 1

appB:
  - grid: |
      site.town          || wind.pressure | wind.town_region
      Абинск             || 0.45          | III
      Анапа              || 0.58          | IV
      Апшеронск          || 0.4           | II
      Армавир            || 0.35          | II
      Белая Глина        || 0.48          | III
      Белореченск        || 0.35          | II
      Брюховецкая        || 0.35          | II
      Выселки            || 0.35          | II
      Геленджик          || 1             | special
      Горячий Ключ       || 0.38          | II
      Гулькевичи         || 0.35          | II
      Джубга             || 0.52          | III
      Динская            || 0.35          | II
      Ейск               || 0.4           | II
      Кавказская         || 0.35          | II
      Калининская        || 0.53          | III
      Каневская          || 0.35          | II
      Кореновск          || 0.35          | II
      Краснодар          || 0.45          | III
      Кропоткин          || 0.35          | II
      Крыловская         || 0.53          | III
      Крымск             || 0.45          | III
      Курганинск         || 0.35          | II
      Кущёвская          || 0.53          | III
      Лабинск            || 0.35          | II
      Ленинградская      || 0.37          | II
      Мостовской         || 0.35          | II
      Новокубанск        || 0.35          | II
      Новопокровская     || 0.42          | II
      Новороссийск       || 1             | special
      Отрадная           || 0.35          | II
      Павловская         || 0.37          | II
      Полтавская         || 0.67          | IV
      Приморско-Ахтарск  || 0.5           | III
      Псебай             || 0.35          | II
      Северская          || 0.46          | III
      Славянск-на-Кубани || 0.67          | IV
      Сочи               || 0.53          | III
      Староминская       || 0.35          | II
      Старощербиновская  || 0.35          | II
      Тбилисская         || 0.35          | II
      Темрюк             || 0.45          | III
      Тихорецк           || 0.42          | II
      Тимашевск          || 0.35          | II
      Туапсе             || 0.52          | III
      Успенское          || 0.35          | II
      Усть-Лабинск       || 0.35          | II

appG:
  - grid: |
      site.town          || snow.ground | snow.town_region
      Абинск             || 1           | II
      Анапа              || 0.35        | I
      Апшеронск          || 1.2         | II
      Армавир            || 0.9         | II
      Белая Глина        || 0.7         | I
      Белореченск        || 0.9         | II
      Брюховецкая        || 0.75        | I
      Выселки            || 0.8         | I
      Геленджик          || 0.3         | I
      Горячий Ключ       || 1.2         | II
      Горный             || 3.25        | mountain
      Гулькевичи         || 0.9         | II
      Динская            || 0.85        | II
      Ейск               || 0.6         | I
      Кавказская         || 0.9         | II
      Калининская        || 0.8         | I
      Каневская          || 0.65        | I
      Кореновск          || 0.7         | I
      Краснодар          || 0.9         | II
      Кропоткин          || 0.9         | II
      Крыловская         || 0.75        | I
      Крымск             || 1           | II
      Курганинск         || 1           | II
      Кущевская          || 0.8         | I
      Лабинск            || 1.1         | II
      Ленинградская      || 0.75        | I
      Мостовской         || 1           | II
      Новокубанск        || 0.9         | II
      Новопокровская     || 0.8         | I
      Новороссийск       || 0.35        | I
      Отрадная           || 0.9         | II
      Павловская         || 0.7         | I
      Полтавская         || 0.75        | I
      Приморско-Ахтарск  || 0.55        | I
      Псебай             || 0.95        | II
      Северская          || 0.95        | II
      Славянск-на-Кубани || 0.75        | I
      Сочи               || 0.75        | I
      Староминская       || 0.8         | I
      Старощербиновская  || 0.7         | I
      Тбилисская         || 0.9         | II
      Темрюк             || 0.45        | I
      Тихорецк           || 0.8         | I
      Тимашевск          || 0.8         | I
      Туапсе             || 0.55        | I
      Успенское          || 0.9         | II
      Усть-Лабинск       || 0.95        | II
