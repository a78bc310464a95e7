inputs:
  roof.shape:
    title: {ru: Форма покрытия, en: Shape of the roof}
    default: pitched
    choices:
      pitched: {ru: плоское или скатное, en: flat or pitched, also: [flat, плоское, скатное]}
      vault: {ru: сводчатое, en: vaulted, also: [свод]}
      pointed_arch: {ru: стрельчатая арка, en: pointed arch}
      sawtooth: {ru: шедовое, en: sawtooth}
      multi_pitched: {ru: многопролётное двускатное, en: several gabled spans}
      multi_vault: {ru: многопролётное сводчатое, en: several vaulted spans}
      hanging: {ru: висячее цилиндрическое, en: hanging cylinder, also: [висячее]}
      dome: {ru: купол или конус на круглом плане, en: dome or cone on a round plan, also: [купол, конус, cone]}
  roof.slope:
    title: {ru: Уклон покрытия, en: Slope of the roof}
    symbol: α
    unit: deg
    range: 0 .. 90
  roof.gable:
    title: {ru: Покрытие двускатное, en: The roof has two slopes}
    type: yes/no
    default: yes
  roof.ridge_walkway:
    title: {ru: По коньку идут мостики или аэрационные устройства, en: A walkway or vents run along the ridge}
    type: yes/no
    default: no
  roof.span:
    title: {ru: Пролёт покрытия, en: Span of the roof}
    symbol: l
    unit: m
    range: '> 0 .. 1000'
  roof.rise:
    title: {ru: Стрела подъёма покрытия, en: Rise of the roof}
    symbol: f
    unit: m
    range: '> 0 .. 500'
  roof.apex_slope:
    title: {ru: Угол β стрельчатой арки, en: Angle β of the pointed arch}
    symbol: β
    unit: deg
    range: 0 .. 90
  roof.diameter:
    title: {ru: Диаметр основания купола, en: Diameter of the dome's base}
    symbol: d
    unit: m
    range: '> 0 .. 1000'
  roof.lantern:
    title: {ru: Фонари на покрытии, en: Roof lanterns}
    default: none
    choices:
      none: {ru: нет, en: none}
      longitudinal: {ru: продольные, en: longitudinal, also: [продольный]}
      transverse: {ru: поперечные, en: transverse, also: [поперечный]}
  roof.weight:
    title: {ru: Нормативный вес покрытия с оборудованием, en: Normative weight of the roof with its equipment}
    symbol: g
    unit: kPa
    range: 0 .. 100
  roof.exposed:
    title: {ru: Покрытие открыто ветру, en: The roof is open to the wind}
    type: yes/no
    default: no
  roof.hot:
    title: {ru: Неутеплённая кровля горячего цеха с водоотводом, en: 'Uninsulated, drained roof of a hot shop'}
    type: yes/no
    default: no

  step.height:
    title: {ru: Высота перепада, en: Height of the step}
    symbol: h
    unit: m
    range: '> 0 .. 500'
  step.upper_length:
    title: {ru: Длина верхнего покрытия от перепада, en: Length of the upper roof from the step}
    symbol: l_1
    unit: m
    range: 0 .. 5000
  step.lower_length:
    title: {ru: Длина нижнего покрытия от перепада, en: Length of the lower roof from the step}
    symbol: l_2
    unit: m
    range: '> 0 .. 5000'
  step.lower_width:
    title: {ru: Ширина нижнего покрытия, en: Width of the lower roof}
    symbol: a
    unit: m
    range: '> 0 .. 5000'
  step.upper_slope:
    title: {ru: Уклон верхнего покрытия, en: Slope of the upper roof}
    symbol: α_1
    unit: deg
    range: 0 .. 90
  step.lower_fall:
    title: {ru: Второй уклон узкого нижнего покрытия, en: Second slope of a narrow lower roof}
    symbol: β
    unit: deg
    range: 0 .. 90
    default: 0
  step.canopy:
    title: {ru: Нижнее покрытие — навес, en: The lower roof is a canopy}
    type: yes/no
    default: no
  step.upper_shape:
    title: {ru: Форма верхнего покрытия, en: Shape of the upper roof}
    default: pitched
    choices:
      pitched: {ru: плоское или скатное, en: flat or pitched, also: [flat, плоское, скатное]}
      vault: {ru: сводчатое, en: vaulted, also: [свод]}
  step.upper_lantern:
    title: {ru: Фонари на верхнем покрытии, en: Lanterns on the upper roof}
    default: none
    choices:
      none: {ru: нет, en: none}
      longitudinal: {ru: продольные, en: longitudinal, also: [продольный]}
      transverse: {ru: поперечные, en: transverse, also: [поперечный]}

  parapet.height:
    title: {ru: Высота парапета, en: Height of the parapet}
    symbol: h
    unit: m
    range: 0 .. 50
    optional: yes
