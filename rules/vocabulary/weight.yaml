inputs:
  layers:
    title: {ru: Слои перекрытия или покрытия, en: Layers of the floor or roof}
    fields:
      title:
        title: {ru: Слой, en: Layer}
        type: text
        optional: yes
      material:
        title: {ru: Материал, en: Material}
        choices: &materials
          metal: {ru: металл, en: metal, also: [сталь, steel]}
          structural: {ru: 'железобетон, бетон плотнее 1600 кг/м³, кладка, дерево', en: 'reinforced concrete, concrete over 1600 kg/m³, masonry, timber', also: [железобетон, кладка, дерево]}
          light_concrete_factory: {ru: 'бетон до 1600 кг/м³, заводской', en: 'concrete up to 1600 kg/m³, precast'}
          light_concrete_site: {ru: 'бетон до 1600 кг/м³, уложенный на площадке', en: 'concrete up to 1600 kg/m³, cast on site'}
          light_factory: {ru: 'изоляция, стяжка или отделка, заводская', en: 'insulation, screed or finish, factory-made'}
          light_site: {ru: 'изоляция, стяжка или отделка, выполненная на площадке', en: 'insulation, screed or finish, made on site'}
          rock: {ru: скальный грунт, en: rock}
          soil: {ru: нескальный грунт в природном залегании, en: undisturbed soil}
          fill: {ru: насыпной грунт, en: fill}
      thickness:
        title: {ru: Толщина, en: Thickness}
        symbol: t
        unit: m
        range: 0 .. 100
      density:
        title: {ru: Плотность, en: Density}
        symbol: ρ
        unit: kg/m3
        range: 0 .. 25000
  dead.favourable:
    title: {ru: Уменьшение веса ухудшает работу конструкции, en: Less weight is worse for the structure}
    type: yes/no
    default: no
  partition.weight:
    title: {ru: Вес перегородок на единицу площади пола по их расстановке, en: Weight of partitions per floor area from their layout}
    symbol: p_0
    unit: kPa
    range: 0 .. 100
    optional: yes
  partition.material:
    title: {ru: Материал перегородок, en: Material of the partitions}
    choices: *materials
  equipment.kind:
    title: {ru: Вид веса оборудования, en: Part of the equipment}
    choices:
      stationary: {ru: стационарное оборудование, en: fixed equipment}
      insulation: {ru: изоляция оборудования, en: its insulation}
      liquid: {ru: заполнение жидкостью, en: liquid contents}
      bulk: {ru: 'заполнение суспензией, шламом, сыпучим', en: slurry or bulk contents}
      truck: {ru: погрузчик или электрокар с грузом, en: loaded lift truck or trolley}
  equipment.weight:
    title: {ru: Нормативный вес оборудования, en: Normative weight of the equipment}
    symbol: G_n
    unit: kN
    range: 0 .. 1000000
  equipment.dynamic:
    title: {ru: Учесть динамику погрузчика коэффициентом, en: Allow for a truck's dynamics by a factor}
    type: yes/no
    default: no

results:
  layers.load:
    title: {ru: Нормативный вес слоя, en: Normative weight of the layer}
    symbol: g_n
    unit: kPa
    range: 0 .. 25000
  layers.gamma_f:
    title: {ru: Коэффициент надёжности по весу слоя, en: Load factor of the layer}
    symbol: γ_f
    range: '> 0 .. 10'
  layers.design:
    title: {ru: Расчётный вес слоя, en: Design weight of the layer}
    symbol: g_d
    unit: kPa
  dead.normative:
    title: {ru: Нормативная постоянная нагрузка, en: Normative dead load}
    symbol: g_n
    unit: kPa
  dead.design:
    title: {ru: Расчётная постоянная нагрузка, en: Design dead load}
    symbol: g_d
    unit: kPa
  partition.normative:
    title: {ru: Нормативная нагрузка от перегородок, en: Normative load from partitions}
    symbol: p_pn
    unit: kPa
  partition.gamma_f:
    title: {ru: Коэффициент надёжности по весу перегородок, en: Load factor for partitions}
    symbol: γ_fp
    range: '> 0 .. 10'
  partition.design:
    title: {ru: Расчётная нагрузка от перегородок, en: Design load from partitions}
    symbol: p_p
    unit: kPa
  equipment.gamma_f:
    title: {ru: Коэффициент надёжности по весу оборудования, en: Load factor for equipment}
    symbol: γ_f
    range: '> 0 .. 10'
  equipment.dynamic_factor:
    title: {ru: Коэффициент динамичности, en: Dynamic factor}
    symbol: k_d
  equipment.design:
    title: {ru: Расчётная нагрузка от оборудования, en: Design load from equipment}
    symbol: G
    unit: kN
