inputs:
  wind.z:
    title: {ru: Высота над поверхностью земли, en: Height above the ground}
    symbol: z
    unit: m
    range: 0 .. 2000
  wind.area:
    title: {ru: 'Площадь ограждения, с которой собирается нагрузка', en: Loaded area of the cladding}
    symbol: A
    unit: m2
    range: '> 0 .. 1000000'
  wind.profile:
    title: {ru: Способ определения k и ζ, en: Source of k and ζ}
    default: table
    choices:
      table: {ru: по таблице, en: table, also: [таблица]}
      formula: {ru: по формуле, en: formula, also: [формула]}
  wind.omit_pulsation:
    title: {ru: 'Не учитывать пульсации, где это разрешено', en: Leave out pulsation where that is permitted}
    type: yes/no
    default: no
  wind.element:
    title:
      ru: Рассчитывается отдельный элемент со своей частотой колебаний
      en: A single member with a frequency of its own is being designed
    type: yes/no
    default: no
  building.storeys:
    title: {ru: Тип здания по этажности, en: Type of building by storeys}
    choices:
      multi_storey: {ru: многоэтажное, en: multi-storey}
      single_storey_industrial: {ru: одноэтажное производственное, en: single-storey industrial}
      other: {ru: иное, en: other}
  building.cylindrical:
    title: {ru: Сооружение цилиндрической формы, en: The structure is cylindrical}
    type: yes/no
  wind.modes:
    title: {ru: Формы собственных колебаний, en: Natural modes}
    fields:
      frequency: {title: {ru: Частота, en: Frequency}, symbol: f_s, unit: Hz, range: '> 0 .. 1000'}
      effect: {title: {ru: Усилие или перемещение по этой форме, en: Force or displacement in this mode}, symbol: X_s}

results:
  wind.pressure:
    title: {ru: Нормативное ветровое давление, en: Basic wind pressure}
    symbol: w_0
    unit: kPa
    range: '> 0 .. 20'
  wind.measured_pressure:
    title: {ru: Ветровое давление по измеренной скорости, en: Wind pressure from the measured speed}
    symbol: w_0v
    unit: kPa
    range: '> 0 .. 20'
  wind.component:
    title: {ru: Вид ветрового воздействия, en: Component of the wind load}
    choices:
      external: {ru: внешнее давление, en: outer pressure}
      friction: {ru: трение, en: friction}
      internal: {ru: внутреннее давление, en: inner pressure}
      drag: {ru: общее сопротивление, en: overall drag}
  wind.ze:
    title: {ru: Эквивалентная высота, en: Equivalent height}
    symbol: z_e
    unit: m
    range: 0 .. 2000
  wind.k:
    title: {ru: Коэффициент высоты, en: Height factor}
    symbol: k
    range: '> 0 .. 10'
  wind.mean:
    title: {ru: 'Средняя составляющая ветровой нагрузки, нормативная', en: 'Mean part of the wind load, normative'}
    symbol: w_m
    unit: kPa
  wind.zeta:
    title: {ru: Коэффициент пульсации давления, en: Pressure pulsation factor}
    symbol: ζ
    range: 0 .. 5
  wind.plane:
    title: {ru: Плоскость расчётной поверхности, en: Plane of the loaded surface}
    choices:
      zoy: {ru: zoy (поперёк ветра), en: zoy (across the wind)}
      zox: {ru: zox (вдоль ветра), en: zox (along the wind)}
      xoy: {ru: xoy (горизонтальная), en: xoy (horizontal)}
  wind.rho:
    title: {ru: Первый размер расчётной поверхности, en: First size of the loaded surface}
    symbol: ρ
    unit: m
    range: '> 0 .. 5000'
  wind.chi:
    title: {ru: Второй размер расчётной поверхности, en: Second size of the loaded surface}
    symbol: χ
    unit: m
    range: '> 0 .. 5000'
  wind.nu:
    title: {ru: Коэффициент корреляции пульсаций, en: Correlation factor of pulsations}
    symbol: ν
    range: '> 0 .. 1'
  wind.limit_frequency:
    title: {ru: Предельная частота собственных колебаний, en: Limiting natural frequency}
    symbol: f_l
    unit: Hz
    range: '> 0 .. 1000'
  wind.reference_k:
    title: {ru: Коэффициент высоты для динамического расчёта, en: Height factor for the dynamic response}
    symbol: k_ref
    range: '> 0 .. 10'
  wind.epsilon:
    title: {ru: Безразмерный период колебаний, en: Dimensionless period}
    symbol: ε
    range: '≥ 0'
  wind.xi:
    title: {ru: Коэффициент динамичности, en: Dynamic factor}
    symbol: ξ
    range: '> 0 .. 20'
  wind.pulsation:
    title: {ru: 'Пульсационная составляющая ветровой нагрузки, нормативная', en: 'Pulsating part of the wind load, normative'}
    symbol: w_p
    unit: kPa
  wind.normative:
    title: {ru: Нормативная ветровая нагрузка, en: Normative wind load}
    symbol: w_n
    unit: kPa
  wind.gamma_f:
    title: {ru: Коэффициент надёжности по ветровой нагрузке, en: Load factor for wind}
    symbol: γ_f
    range: '> 0 .. 5'
  wind.gamma_f_strength:
    title: {ru: Коэффициент надёжности по ветру для расчёта на прочность, en: Load factor for wind in strength design}
    symbol: γ_f
    range: '> 0 .. 5'
  wind.mean_design:
    title: {ru: 'Средняя составляющая, расчётная (без пульсаций)', en: 'Mean part alone, design value (no pulsation)'}
    symbol: w_md
    unit: kPa
  wind.design:
    title: {ru: Расчётная ветровая нагрузка, en: Design wind load}
    symbol: w
    unit: kPa
  wind.peak_nu:
    title: {ru: Коэффициент корреляции пиковой нагрузки, en: Correlation factor of the peak load}
    symbol: ν_±
    range: '> 0 .. 1'
  wind.peak:
    title: {ru: Нормативная пиковая ветровая нагрузка, en: Normative peak wind load}
    symbol: w_±
    unit: kPa
  wind.peak_design:
    title: {ru: Расчётная пиковая ветровая нагрузка, en: Design peak wind load}
    symbol: w_±d
    unit: kPa
  wind.terrain_distance:
    title: {ru: Протяжённость местности данного типа с наветренной стороны, en: Upwind distance over which the terrain must hold}
    symbol: L
    unit: m
  wind.low_building:
    title: {ru: Невысокое здание в местности A или B, en: A low building in terrain A or B}
    type: yes/no
  wind.mode_count:
    title: {ru: Число учитываемых форм колебаний, en: Number of modes to take}
    symbol: s
  wind.resonance_check:
    title: {ru: Нужен расчёт на ветровой резонанс, en: A check for vortex resonance is required}
    type: yes/no
