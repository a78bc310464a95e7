inputs:
  building.kind:
    title: {ru: Вид сооружения, en: Kind of structure}
    default: building
    choices:
      building: {ru: здание, en: building}
      tower: {ru: 'башня, мачта или труба', en: 'tower, mast or chimney', also: [башня, мачта, труба]}
  building.height:
    title: {ru: Высота сооружения, en: Height of the structure}
    symbol: h
    unit: m
    range: '> 0 .. 2000'
  building.width:
    title: {ru: Ширина поперёк ветра, en: Width across the wind}
    symbol: b
    unit: m
    range: '> 0 .. 5000'
  building.depth:
    title: {ru: Размер вдоль ветра, en: Depth along the wind}
    symbol: a
    unit: m
    range: '> 0 .. 5000'
  building.frequency:
    title: {ru: Первая частота собственных колебаний, en: First natural frequency}
    symbol: f_1
    unit: Hz
    range: '> 0 .. 1000'
  building.second_frequency:
    title: {ru: Вторая частота собственных колебаний, en: Second natural frequency}
    symbol: f_2
    unit: Hz
    range: '> 0 .. 1000'
  building.damping:
    title: {ru: Логарифмический декремент колебаний, en: Logarithmic decrement}
    symbol: δ
    range: '> 0 .. 1'
