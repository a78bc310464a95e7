inputs:
  thermal.building:
    title: {ru: Тепловой режим здания, en: Heating of the building}
    choices:
      unheated: {ru: неотапливаемое или открытое, en: unheated or open, also: [неотапливаемое, открытое]}
      heated: {ru: отапливаемое, en: heated}
      conditioned:
        ru: с искусственным климатом или постоянными источниками тепла
        en: air-conditioned or with steady process heat
  thermal.sunlit:
    title: {ru: Конструкция открыта солнцу, en: The member is open to the sun}
    type: yes/no
  thermal.material:
    title: {ru: Материал конструкции, en: Material of the member}
    choices:
      metal: {ru: металл, en: metal, also: [сталь, steel]}
      concrete: {ru: бетон или кладка, en: concrete or masonry, also: [бетон, железобетон, кладка, masonry]}
  thermal.thickness:
    title: {ru: Толщина конструкции, en: Thickness of the member}
    symbol: δ
    unit: cm
    range: '> 0 .. 2000'
  thermal.absorption:
    title: {ru: Коэффициент поглощения солнечной радиации, en: Solar absorptance of the surface}
    symbol: ρ
    range: 0 .. 1
  thermal.radiation:
    title: {ru: Наибольшая суммарная солнечная радиация, en: Peak total solar radiation}
    symbol: S_max
    unit: W/m2
    range: 0 .. 2000
  thermal.facing:
    title: {ru: Ориентация поверхности, en: Facing of the surface}
    choices:
      horizontal: {ru: горизонтальная, en: horizontal}
      south: {ru: юг, en: south}
      west: {ru: запад, en: west}
      east: {ru: восток, en: east}
      north: {ru: север, en: north}
  thermal.inside_warm:
    title: {ru: Температура в помещении в тёплое время года, en: Indoor temperature in the warm season}
    symbol: t_iw
    unit: °C
    range: -80 .. 200
  thermal.inside_cold:
    title: {ru: Температура в помещении в холодное время года, en: Indoor temperature in the cold season}
    symbol: t_ic
    unit: °C
    range: -80 .. 200
  thermal.layered:
    title: {ru: Конструкция многослойная, en: The member has several layers}
    type: yes/no
    default: no
  thermal.omit_july_deviation:
    title:
      ru: Не учитывать июльское отклонение (производственное здание)
      en: Leave out the July deviation (industrial building)
    type: yes/no
    default: no
  thermal.mountain:
    title: {ru: Горный или малоизученный район, en: Mountainous or little-studied area}
    type: yes/no
    default: no
  thermal.january_minimum:
    title: {ru: Средний абсолютный минимум температуры января, en: Mean absolute minimum of January}
    symbol: t_Imin
    unit: °C
    range: -90 .. 40
  thermal.july_maximum:
    title: {ru: Средний абсолютный максимум температуры июля, en: Mean absolute maximum of July}
    symbol: t_VIImax
    unit: °C
    range: -30 .. 60
  thermal.january_amplitude:
    title: {ru: Суточная амплитуда января при ясном небе, en: Daily range of January under a clear sky}
    symbol: A_I
    unit: °C
    range: 0 .. 50
  thermal.july_amplitude:
    title: {ru: Суточная амплитуда июля при ясном небе, en: Daily range of July under a clear sky}
    symbol: A_VII
    unit: °C
    range: 0 .. 50

results:
  thermal.warm:
    title: {ru: Нормативное изменение температуры в тёплое время года, en: Normative temperature change in the warm season}
    symbol: Δt_w
    unit: °C
  thermal.cold:
    title: {ru: Нормативное изменение температуры в холодное время года, en: Normative temperature change in the cold season}
    symbol: Δt_c
    unit: °C
  thermal.warm_reduced:
    title: {ru: Пониженное изменение температуры в тёплое время года, en: Reduced temperature change in the warm season}
    symbol: Δt_wr
    unit: °C
  thermal.cold_reduced:
    title: {ru: Пониженное изменение температуры в холодное время года, en: Reduced temperature change in the cold season}
    symbol: Δt_cr
    unit: °C
  thermal.mean_warm:
    title: {ru: Средняя температура сечения в тёплое время года, en: Mean temperature of the section in the warm season}
    symbol: t_w
    unit: °C
  thermal.mean_cold:
    title: {ru: Средняя температура сечения в холодное время года, en: Mean temperature of the section in the cold season}
    symbol: t_c
    unit: °C
  thermal.gradient_warm:
    title: {ru: Перепад температуры по сечению в тёплое время года, en: Difference across the section in the warm season}
    symbol: ϑ_w
    unit: °C
  thermal.gradient_cold:
    title: {ru: Перепад температуры по сечению в холодное время года, en: Difference across the section in the cold season}
    symbol: ϑ_c
    unit: °C
  thermal.outside_warm:
    title: {ru: Суточная температура воздуха в тёплое время года, en: Daily outdoor temperature in the warm season}
    symbol: t_ew
    unit: °C
  thermal.outside_cold:
    title: {ru: Суточная температура воздуха в холодное время года, en: Daily outdoor temperature in the cold season}
    symbol: t_ec
    unit: °C
  thermal.july_deviation:
    title: {ru: Отклонение суточной температуры июля от месячной, en: Deviation of daily from monthly temperature in July}
    symbol: Δ_VII
    unit: °C
  thermal.initial_warm:
    title: {ru: Температура замыкания в тёплое время года, en: Closing temperature in the warm season}
    symbol: t_0w
    unit: °C
  thermal.initial_cold:
    title: {ru: Температура замыкания в холодное время года, en: Closing temperature in the cold season}
    symbol: t_0c
    unit: °C
  thermal.theta_1:
    title: {ru: Суточное приращение средней температуры, en: Daily swing of the mean temperature}
    symbol: θ_1
    unit: °C
  thermal.theta_2:
    title: {ru: Суточное приращение средней температуры ограждения, en: Daily swing of the mean temperature of an envelope}
    symbol: θ_2
    unit: °C
  thermal.theta_3:
    title: {ru: Суточное приращение перепада температуры, en: Daily swing of the difference across the section}
    symbol: θ_3
    unit: °C
  thermal.theta_4:
    title: {ru: Приращение средней температуры от солнца, en: Solar rise of the mean temperature}
    symbol: θ_4
    unit: °C
  thermal.theta_5:
    title: {ru: Приращение перепада температуры от солнца, en: Solar rise of the difference across the section}
    symbol: θ_5
    unit: °C
  thermal.k_section:
    title: {ru: Коэффициент прогрева сечения, en: Factor for the warming of the section}
    symbol: k_1
  thermal.gamma_f:
    title: {ru: Коэффициент надёжности по температурному воздействию, en: Load factor for temperature}
    symbol: γ_f
  thermal.warm_design:
    title: {ru: Расчётное изменение температуры в тёплое время года, en: Design temperature change in the warm season}
    symbol: Δt_wd
    unit: °C
  thermal.cold_design:
    title: {ru: Расчётное изменение температуры в холодное время года, en: Design temperature change in the cold season}
    symbol: Δt_cd
    unit: °C
  thermal.gradient_warm_design:
    title: {ru: Расчётный перепад по сечению в тёплое время года, en: Design difference across the section in the warm season}
    symbol: ϑ_wd
    unit: °C
  thermal.gradient_cold_design:
    title: {ru: Расчётный перепад по сечению в холодное время года, en: Design difference across the section in the cold season}
    symbol: ϑ_cd
    unit: °C
  thermal.indoors_warm:
    title: {ru: В тёплое время года внутри своя температура, en: The inside keeps its own temperature in the warm season}
    type: yes/no
  thermal.indoors_cold:
    title: {ru: В холодное время года внутри своя температура, en: The inside keeps its own temperature in the cold season}
    type: yes/no
  thermal.may_omit_july_deviation:
    title: {ru: Июльское отклонение можно не учитывать, en: The July deviation may be left out}
    type: yes/no
