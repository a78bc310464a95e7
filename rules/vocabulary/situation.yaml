inputs:
  situation.limit_state:
    title: {ru: Вид расчёта, en: Limit state}
    default: strength
    choices:
      strength: {ru: прочность и устойчивость, en: strength and stability, also: [прочность, устойчивость]}
      deformation: {ru: деформации, en: deformation}
      fatigue: {ru: выносливость, en: fatigue}
      accident: {ru: 'пожар, взрыв или удар транспорта', en: 'fire, explosion or vehicle impact', also: [пожар, взрыв]}
  situation.stage:
    title: {ru: Стадия, en: Stage}
    default: service
    choices:
      service: {ru: эксплуатация, en: service}
      construction: {ru: возведение, en: construction, also: [монтаж]}

results:
  situation.factored:
    title: {ru: Коэффициенты надёжности по нагрузке учитываются, en: Load factors apply}
    type: yes/no
  situation.stage_factor:
    title: {ru: Множитель климатических нагрузок по стадии, en: Stage factor on climatic loads}
    symbol: k_st
