inputs:
  ice.z:
    title: {ru: Высота элемента над землёй, en: Height of the element above ground}
    symbol: z
    unit: m
    range: 0 .. 2000
  ice.diameter:
    title: {ru: Диаметр провода или троса, en: Diameter of the wire or rope}
    symbol: d
    unit: mm
    range: '> 0 .. 10000'
  ice.structure:
    title: {ru: 'Сооружение, проверяемое на гололёд', en: Structure checked for ice}
    choices:
      overhead_line: {ru: воздушная линия электропередачи или связи, en: overhead power or communication line}
      contact_line: {ru: контактная сеть, en: traction contact line}
      mast: {ru: антенна или мачта, en: aerial or mast}
      similar: {ru: подобное им сооружение, en: a structure like these}
      spire: {ru: шпиль, en: spire}
      ventilated_facade: {ru: вентилируемый фасад, en: ventilated facade}
      high_rise:
        ru: решётка балкона, стена или покрытие высотного здания
        en: balcony lattice, wall or roof of a tall building
      other: {ru: прочее, en: other}
  ice.rugged:
    title: {ru: Сильнопересечённая местность, en: Very rugged ground}
    type: yes/no
    default: no
  ice.surveyed:
    title: {ru: Толщина стенки гололёда по обследованиям, en: Ice thickness found by survey}
    symbol: b_obs
    unit: mm
    range: 0 .. 500
    optional: yes
  ice.territory:
    title: {ru: Часть страны, en: Part of the country}
    default: other
    choices:
      asian: {ru: азиатская часть, en: the Asian part}
      north_european: {ru: север европейской части, en: the north of the European part}
      other: {ru: остальная территория, en: elsewhere}
  ice.horizontal:
    title: {ru: Круглый элемент горизонтален, en: The round element is horizontal}
    type: yes/no
    default: no

results:
  ice.applies:
    title: {ru: Гололёдная нагрузка учитывается, en: Ice load applies}
    type: yes/no
  ice.wall:
    title: {ru: Толщина стенки гололёда, en: Ice thickness}
    symbol: b
    unit: mm
  ice.high_wall:
    title: {ru: Толщина стенки гололёда на высоте от 200 м, en: Ice thickness at 200 m and higher}
    symbol: b
    unit: mm
  ice.mapped_wall:
    title:
      ru: Толщина стенки гололёда на высоте от 200 м для севера европейской части
      en: Ice thickness at 200 m and higher in the European north
    symbol: b_map
    unit: mm
  ice.k:
    title: {ru: Коэффициент высоты для гололёда, en: Height factor for ice}
    symbol: k
  ice.mu_1:
    title: {ru: Коэффициент диаметра, en: Diameter factor}
    symbol: μ_1
  ice.mu_2:
    title: {ru: Доля обледеневающей поверхности, en: Share of the surface that ices}
    symbol: μ_2
  ice.density:
    title: {ru: Плотность льда, en: Density of ice}
    symbol: ρ
    unit: g/cm3
  ice.linear:
    title: {ru: Нормативная линейная гололёдная нагрузка, en: Normative ice load per length}
    symbol: i
    unit: N/m
  ice.surface:
    title: {ru: Нормативная поверхностная гололёдная нагрузка, en: Normative ice load per area}
    symbol: i′
    unit: Pa
  ice.gamma_f:
    title: {ru: Коэффициент надёжности по гололёдной нагрузке, en: Load factor for ice}
    symbol: γ_f
  ice.linear_design:
    title: {ru: Расчётная линейная гололёдная нагрузка, en: Design ice load per length}
    symbol: i_d
    unit: N/m
  ice.surface_design:
    title: {ru: Расчётная поверхностная гололёдная нагрузка, en: Design ice load per area}
    symbol: i′_d
    unit: Pa
  ice.wind_pressure:
    title: {ru: Давление ветра при гололёде, en: Wind pressure with ice}
    symbol: w_ice
    unit: kPa
  ice.wind_diameter:
    title: {ru: Диаметр обледенелого провода для ветровой нагрузки, en: Diameter of the iced wire for wind load}
    symbol: d_ice
    unit: mm
  ice.temperature:
    title: {ru: Температура воздуха при гололёде, en: Air temperature with ice}
    symbol: t_ice
    unit: °C
