inputs:
  responsibility.use:
    title: {ru: Назначение здания или сооружения, en: Use of the building or structure}
    choices:
      house: {ru: жилой дом, en: residential building}
      education: {ru: 'детский сад, учебное или внешкольное учреждение', en: 'nursery, school, college or youth centre'}
      hospital: {ru: больница, en: hospital}
      maternity: {ru: родильный дом, en: maternity hospital}
      clinic: {ru: 'поликлиника, скорая помощь, санэпидстанция, аптека', en: 'clinic, ambulance or public health station, pharmacy'}
      shop: {ru: магазин, en: shop}
      catering: {ru: общественное питание, en: catering}
      services: {ru: бытовое обслуживание, en: personal services}
      hotel: {ru: 'гостиница, санаторий, учреждение отдыха или туризма', en: 'hotel, sanatorium or resort'}
      motel: {ru: 'мотель, кемпинг, пансионат, профилакторий', en: 'motel, camp site or boarding house'}
      culture: {ru: 'театр, цирк, кино, клуб, музей, библиотека, госархив', en: 'theatre, circus, cinema, club, museum, library or state archive'}
      administration: {ru: административное здание, en: administrative building}
      minor_administration: {ru: административное здание группы В по СНиП II-84-78, en: administrative building of group В in СНиП II-84-78}
      institute: {ru: 'проектный или научный институт, вычислительный центр', en: 'design or research institute, computing centre'}
      sports: {ru: крытое спортивное сооружение, en: indoor sports venue}
      station: {ru: вокзал, en: passenger station}
      public_centre: {ru: 'общественный, торговый или культурный комплекс', en: 'civic, shopping or cultural complex'}
      factory: {ru: 'завод, крупный цех, вредное производство', en: 'factory, large shop or harmful process'}
      workshop: {ru: отдельное здание промышленного типа, en: single industrial building}
      dairy_farm: {ru: молочная ферма, en: dairy farm}
      fattening_farm: {ru: откормочная ферма, en: fattening farm}
      pig_farm: {ru: свиноферма, en: pig farm}
      poultry_farm: {ru: птицеферма, en: poultry farm}
      auxiliary: {ru: вспомогательное или хозяйственное здание, en: auxiliary building}
      temporary: {ru: временное здание или сооружение, en: temporary structure}
      major_works: {ru: 'главный корпус ТЭС или АЭС, узел домны, телебашня, магистральная связь', en: 'main power station building, blast furnace, television tower, trunk telecoms'}
      covered_market: {ru: крытый рынок, en: covered market}
      chimney: {ru: дымовая труба, en: chimney}
      oil_tank: {ru: резервуар для нефти, en: oil tank}
      minor_works: {ru: 'склад без сортировки, теплица, опора связи или освещения, ограда', en: 'store with no sorting, greenhouse, telephone or lighting pole, fence'}
      other: {ru: прочее, en: other}
  responsibility.storeys:
    title: {ru: Этажность, en: Number of storeys}
    symbol: n
    type: integer
    range: 1 .. 300
  responsibility.capacity:
    title: {ru: 'Число коек, мест, рабочих мест или голов', en: 'Number of beds, seats, workplaces or animals'}
    symbol: N
    type: integer
    range: 0 .. 100000000
  responsibility.sales_area:
    title: {ru: Торговая площадь, en: Sales area}
    symbol: A
    unit: m2
    range: '> 0 .. 1000000'
  responsibility.volume:
    title: {ru: Вместимость резервуара, en: Volume of the tank}
    symbol: V
    unit: m3
    range: '> 0 .. 10000000'

results:
  responsibility.class:
    title: {ru: Класс ответственности, en: Responsibility class}
    choices: [I, II, III]
  responsibility.gamma_n:
    title: {ru: Коэффициент надёжности по назначению, en: Importance factor}
    symbol: γ_n
