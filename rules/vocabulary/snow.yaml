inputs:
  snow.place:
    title: {ru: Участок покрытия, en: Place on the roof}
    default: field
    choices:
      field: {ru: рядовой, en: open roof}
      step: {ru: у перепада высот, en: at a step, also: [перепад]}
      two_steps: {ru: у одного из двух встречных перепадов, en: at one of two facing steps}
      parapet: {ru: у парапета, en: at a parapet, also: [парапет]}
      shaft: {ru: у шахты или надстройки, en: at a shaft or penthouse, also: [шахта, надстройка]}
      lantern: {ru: у стенки фонаря, en: beside a lantern, also: [фонарь]}
      lantern_top: {ru: на фонаре, en: on a lantern}
      lantern_end: {ru: за торцом фонаря, en: past the end of a lantern}
  snow.variant:
    title: {ru: Вариант загружения снегом, en: Variant of the snow scheme}
    type: integer
    range: 1 .. 3
    default: 1
  snow.roof_member:
    title: {ru: Рассчитывается элемент покрытия, en: The member is part of the roof}
    type: yes/no
    default: yes
  snow.member:
    title: {ru: Элемент покрытия, en: Kind of roof member}
    default: beam
    choices:
      beam: {ru: ферма или балка, en: truss or beam, also: [truss, ферма, балка]}
      concrete_slab: {ru: железобетонная плита, en: concrete slab, also: [slab, плита]}
      steel_deck: {ru: стальной профнастил, en: steel deck, also: [профнастил]}
      purlin: {ru: прогон, en: purlin}
  snow.slab_span:
    title: {ru: Пролёт плиты покрытия, en: Span of the roof slab}
    symbol: l_s
    unit: m
    range: '> 0 .. 100'
  snow.uniform_on_frame:
    title: {ru: Раму или колонну считать на равномерный снег, en: Take uniform snow for a frame or column}
    type: yes/no
    default: no
  snow.x:
    title: {ru: Расстояние от стены, en: Distance from the wall}
    symbol: x
    unit: m
    range: 0 .. 5000

results:
  snow.ground:
    title: {ru: Вес снегового покрова земли, en: Weight of snow on the ground}
    symbol: s_0
    unit: kPa
    range: '> 0 .. 200'
  snow.town_ground:
    title: {ru: Вес снегового покрова в населённом пункте, en: Weight of snow listed for the town}
    symbol: s_town
    unit: kPa
    range: '> 0 .. 200'
  snow.mu:
    title: {ru: Коэффициент формы покрытия, en: Shape coefficient of the roof}
    symbol: μ
    range: 0 .. 100
  snow.ce:
    title: {ru: Коэффициент сноса снега ветром, en: Factor for snow blown off}
    symbol: c_e
    range: '> 0 .. 2'
  snow.ct:
    title: {ru: Коэффициент таяния снега, en: Factor for snow melted}
    symbol: c_t
    range: '> 0 .. 2'
  snow.normative:
    title: {ru: Нормативная снеговая нагрузка, en: Normative snow load}
    symbol: s
    unit: kPa
  snow.reduced:
    title: {ru: Пониженная снеговая нагрузка, en: Reduced snow load}
    symbol: s_l
    unit: kPa
  snow.gamma_f:
    title: {ru: Коэффициент надёжности по нагрузке, en: Load factor}
    symbol: γ_f
    range: '> 0 .. 10'
  snow.design:
    title: {ru: Расчётная снеговая нагрузка, en: Design snow load}
    symbol: s_d
    unit: kPa
  snow.drift_length:
    title: {ru: Длина зоны повышенных снегоотложений, en: Length of the drift}
    symbol: b
    unit: m
    range: 0 .. 5000
  snow.blown_off:
    title: {ru: Снос снега ветром учитывается, en: Snow is taken as blown off}
    type: yes/no
  snow.local_required:
    title: {ru: Местные повышенные снеговые нагрузки учитываются, en: Local drifts must be considered}
    type: yes/no
  step.m1:
    title: {ru: Доля снега с верхнего покрытия, en: Share of snow from the upper roof}
    symbol: m_1
    range: 0 .. 1
  step.m2:
    title: {ru: Доля снега с нижнего покрытия, en: Share of snow from the lower roof}
    symbol: m_2
    range: 0 .. 1
  step.k1:
    title: {ru: Поправка на ширину нижнего покрытия, en: Factor for the width of the lower roof}
    symbol: k_1
  step.k2:
    title: {ru: Поправка на второй уклон нижнего покрытия, en: Factor for the second slope of the lower roof}
    symbol: k_2
  step.k3:
    title: {ru: Поправка на уклон нижнего покрытия, en: Factor for the slope of the lower roof}
    symbol: k_3
  step.mu_supply:
    title: {ru: Коэффициент у перепада без ограничений, en: Coefficient at the step before its limits}
    symbol: μ_0
  step.mu_full:
    title: {ru: Коэффициент при заносе перепада доверху, en: Coefficient with the step filled to the top}
    symbol: μ_h
  step.mu_limit:
    title: {ru: Наибольший коэффициент у перепада, en: Greatest coefficient at a step}
    symbol: μ_max
  lantern.mu_limit:
    title: {ru: Наибольший коэффициент у фонаря, en: Greatest coefficient at a lantern}
    symbol: μ_max
