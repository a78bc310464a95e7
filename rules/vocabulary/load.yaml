inputs:
  load.source:
    title: {ru: Источник нагрузки, en: Source of the load}
    choices:
      structure: {ru: вес конструкций, en: weight of the structure}
      soil: {ru: 'вес и давление грунта, горное давление', en: weight and pressure of soil or rock}
      prestress: {ru: предварительное напряжение, en: prestress}
      hydrostatic: {ru: гидростатическое давление, en: hydrostatic pressure}
      ballast: {ru: 'балласт, грунт на кровле', en: ballast or soil on a roof}
      partitions: {ru: временные перегородки, en: movable partitions}
      grouting: {ru: подливки под оборудование, en: grouting under equipment}
      equipment: {ru: стационарное оборудование с заполнением, en: fixed equipment with its contents}
      pressure: {ru: давление в ёмкостях и трубопроводах, en: pressure in vessels and pipes}
      storage: {ru: складируемые материалы, en: stored goods}
      process_heat: {ru: длительный нагрев от оборудования, en: lasting heat from equipment}
      roof_water: {ru: слой воды на покрытии, en: water kept on a roof}
      dust: {ru: производственная пыль, en: industrial dust}
      settlement: {ru: осадка без изменения структуры грунта, en: settlement with the soil's structure intact}
      shrinkage: {ru: 'влажность, усадка, ползучесть', en: 'moisture, shrinkage, creep'}
      construction: {ru: 'перевозка, монтаж, возведение', en: transport and erection}
      equipment_start: {ru: пуск и остановка оборудования, en: starting and stopping equipment}
      equipment_test: {ru: испытание оборудования, en: testing equipment}
      equipment_move: {ru: перестановка оборудования, en: moving equipment}
      maintenance: {ru: люди и материалы в зонах обслуживания, en: people and materials in service areas}
      occupancy: {ru: люди и мебель на перекрытиях, en: people and furniture on floors}
      crowd: {ru: 'залы и трибуны с частой толпой, помещения с преобладанием оборудования', en: 'often crowded halls and stands, rooms mostly loaded by equipment'}
      crane: {ru: мостовые и подвесные краны, en: overhead and underslung cranes}
      lifting: {ru: 'погрузчики, электрокары, тельферы', en: 'lift trucks, trolleys, hoists'}
      vehicles: {ru: транспортные средства, en: vehicles}
      snow: {ru: снег, en: snow}
      temperature: {ru: температура наружного воздуха, en: climatic temperature}
      wind: {ru: ветер, en: wind}
      ice: {ru: гололёд, en: ice}
      seismic: {ru: землетрясение, en: earthquake}
      explosion: {ru: взрыв, en: explosion}
      breakdown: {ru: сбой процесса или поломка оборудования, en: process upset or breakdown}
      subsidence: {ru: 'просадка, подработка, карст', en: 'collapsing soil, mining, karst'}
      fire: {ru: пожар, en: fire}
      collision: {ru: удар транспорта, en: vehicle impact}
      other_accident: {ru: иная авария, en: another accident}
  load.reduced:
    title: {ru: Нагрузка взята с пониженным значением, en: The load is taken at its reduced value}
    type: yes/no
    default: no

results:
  load.kind:
    title: {ru: Вид нагрузки по длительности, en: Kind of load by duration}
    choices:
      permanent: {ru: постоянная, en: permanent}
      long: {ru: длительная, en: long-term}
      short: {ru: кратковременная, en: short-term}
      special: {ru: особая, en: special}
  load.has_reduced:
    title: {ru: У нагрузки есть пониженное значение, en: The load has a reduced value}
    type: yes/no
