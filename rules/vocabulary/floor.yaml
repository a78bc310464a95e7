inputs:
  floor.use:
    title: {ru: Назначение помещения, en: Use of the floor}
    choices:
      dwelling: {ru: квартиры, en: flats, also: [квартира, жильё]}
      ward: {ru: 'палаты, спальни детских учреждений и домов отдыха', en: 'wards, bedrooms of nurseries and rest homes', also: [палата]}
      hotel: {ru: комнаты гостиниц и общежитий, en: hotel and hostel rooms, also: [гостиница, общежитие]}
      terrace: {ru: террасы, en: terraces, also: [терраса]}
      office: {ru: служебные помещения, en: offices, also: [офис]}
      classroom: {ru: классы, en: classrooms, also: [класс]}
      changing_room: {ru: бытовые помещения, en: changing rooms and washrooms}
      laboratory: {ru: 'лаборатории, врачебные кабинеты, залы ЭВМ', en: 'laboratories, consulting and computer rooms', also: [лаборатория]}
      kitchen: {ru: кухни общественных зданий, en: kitchens of public buildings}
      technical_floor: {ru: технические этажи, en: plant floors, also: [техэтаж]}
      basement: {ru: подвалы, en: basements, also: [подвал]}
      service_shop: {ru: 'парикмахерские, ателье', en: hairdressers' and tailors' shops}
      reading_hall: {ru: читальные залы, en: reading rooms, also: [читальный зал]}
      dining_hall: {ru: обеденные залы, en: dining halls, also: [обеденный зал]}
      lecture_hall: {ru: аудитории, en: lecture rooms, also: [аудитория]}
      assembly_hall: {ru: 'залы собраний, ожидания, зрительные', en: 'assembly, waiting and concert halls', also: [зрительный зал]}
      sports_hall: {ru: спортивные залы, en: sports halls, also: [спортзал]}
      retail_hall: {ru: торговые залы, en: sales floors, also: [торговый зал, shop]}
      exhibition_hall: {ru: выставочные и музейные залы, en: exhibition and museum halls}
      archive: {ru: архивы и книгохранилища, en: archives and book stacks, also: [архив]}
      stage: {ru: сцены, en: stages, also: [сцена]}
      stand_seated: {ru: трибуны с закреплёнными сиденьями, en: stands with fixed seats}
      stand_standing: {ru: трибуны для стоящих зрителей, en: stands for standing spectators}
      attic: {ru: чердаки, en: attics, also: [чердак]}
      roof_crowded: {ru: 'покрытия, где возможна толпа', en: roofs where crowds may gather}
      roof_leisure: {ru: покрытия для отдыха, en: roofs for leisure}
      roof_other: {ru: прочие покрытия, en: other roofs}
      balcony_strip: {ru: 'балконы, полоса 0,8 м у ограждения', en: 'balconies, a 0.8 m strip along the railing'}
      balcony: {ru: 'балконы, вся площадь', en: 'balconies, the whole area', also: [балкон, лоджия]}
      maintenance_area: {ru: участки обслуживания оборудования, en: areas for servicing equipment}
      corridor: {ru: 'коридоры и лестницы при жилых, служебных помещениях и лабораториях', en: 'corridors and stairs by dwellings, offices and laboratories', also: [коридор, лестница]}
      corridor_school: {ru: коридоры и лестницы при классах, en: corridors and stairs by classrooms}
      corridor_reading_hall: {ru: коридоры и лестницы при читальных залах, en: corridors and stairs by reading rooms}
      corridor_hall: {ru: 'коридоры и лестницы при прочих залах, сценах и архивах', en: 'corridors and stairs by other halls, stages and archives'}
      corridor_industrial: {ru: коридоры и лестницы при участках обслуживания оборудования, en: corridors and stairs by areas for servicing equipment}
      corridor_stand: {ru: коридоры и лестницы при трибунах, en: corridors and stairs by stands}
      platform: {ru: перроны, en: station platforms, also: [перрон]}
      livestock_small: {ru: помещения для мелкого скота, en: housing for small livestock}
      livestock_large: {ru: помещения для крупного скота, en: housing for cattle}
      production: {ru: производственные помещения, en: production floors, also: [цех]}
      warehouse: {ru: промышленные склады, en: industrial stores, also: [склад]}
      retail_warehouse: {ru: торговые склады, en: retail stores}
      parking: {ru: места стоянки автомобилей, en: parking areas, also: [парковка]}
      parking_ramp: {ru: пандусы и подъезды автостоянок, en: ramps and access ways of car parks}
  floor.member:
    title: {ru: Рассчитываемый элемент, en: Member being designed}
    default: slab
    choices:
      slab: {ru: плита, en: slab}
      beam: {ru: второстепенная балка, en: secondary beam}
      girder: {ru: ригель или главная балка, en: girder, also: [ригель]}
      column: {ru: колонна, en: column}
      wall: {ru: стена, en: wall}
      foundation: {ru: фундамент, en: foundation}
  floor.area:
    title: {ru: Грузовая площадь на одном перекрытии, en: Tributary area on one floor}
    symbol: A
    unit: m2
    range: 0 .. 100000
    default: 0
  floor.count:
    title: {ru: Число перекрытий над сечением, en: Number of floors carried}
    symbol: n
    type: integer
    range: 1 .. 300
    default: 1
  floor.specified:
    title: {ru: Нагрузка на перекрытие по заданию, en: Floor load from the design brief}
    symbol: p_sp
    unit: kPa
    range: 0 .. 1000
    default: 0
  floor.reduce:
    title: {ru: 'Снижать нагрузку на перекрытие там, где это лишь разрешено', en: Reduce the floor load where that is only permitted}
    type: yes/no
    default: no
  point_load.place:
    title: {ru: Место сосредоточенной нагрузки, en: Where the point load acts}
    choices:
      floor: {ru: перекрытие, en: floor}
      stairs: {ru: лестница, en: stairs}
      roof: {ru: 'покрытие, терраса или чердак', en: 'roof, terrace or attic'}
      balcony: {ru: балкон, en: balcony}
      roof_with_catwalks: {ru: 'покрытие, доступное только по трапам', en: roof reached only by catwalks}
  point_load.specified:
    title: {ru: Сосредоточенная нагрузка по заданию, en: Point load from the design brief}
    symbol: Q_sp
    unit: kN
    range: 0 .. 10000
    default: 0
  point_load.waived:
    title: {ru: 'Элемент рассчитан на местные нагрузки от оборудования и транспорта, проверку опустить', en: 'The member is designed for local loads from equipment and vehicles, so skip the check'}
    type: yes/no
    default: no
  railing.place:
    title: {ru: Место перил, en: Where the railing stands}
    choices:
      residential: {ru: 'жилые, дошкольные и лечебные здания, дома отдыха', en: 'housing, nurseries, hospitals, rest homes'}
      stands: {ru: трибуны и спортивные залы, en: stands and sports halls}
      other: {ru: прочие здания, en: other buildings}
      walkway: {ru: площадки обслуживания и мостики, en: service platforms and walkways}
  railing.specified:
    title: {ru: Погонная нагрузка на поручень по заданию, en: Line load on the handrail from the design brief}
    symbol: q_sp
    unit: kN/m
    range: 0 .. 100
    default: 0

results:
  floor.tabulated:
    title: {ru: Наименьшая нагрузка по таблице, en: Least load in the table}
    symbol: p_min
    unit: kPa
  floor.industrial_minimum:
    title: {ru: Наименьшая нагрузка для цехов и складов, en: Least load for production floors and stores}
    symbol: p_min
    unit: kPa
  floor.full:
    title: {ru: Полная нормативная нагрузка на перекрытие, en: Full normative floor load}
    symbol: p
    unit: kPa
    range: 0 .. 1000
  floor.psi:
    title: {ru: Коэффициент снижения нагрузки на перекрытие, en: Reduction factor for the floor load}
    symbol: ψ
    range: '> 0 .. 1'
  floor.normative:
    title: {ru: Нормативная временная нагрузка на элемент, en: Normative live load on the member}
    symbol: p_n
    unit: kPa
  floor.reduced:
    title: {ru: Пониженная нормативная нагрузка на перекрытие, en: Reduced normative floor load}
    symbol: p_l
    unit: kPa
  floor.gamma_f:
    title: {ru: Коэффициент надёжности по нагрузке на перекрытие, en: Load factor for the floor load}
    symbol: γ_f
    range: '> 0 .. 10'
  floor.design:
    title: {ru: Расчётная временная нагрузка на элемент, en: Design live load on the member}
    symbol: p_d
    unit: kPa
  floor.reduced_design:
    title: {ru: Пониженная расчётная нагрузка на перекрытие, en: Reduced design floor load}
    symbol: p_ld
    unit: kPa
  floor.total_normative:
    title: {ru: Суммарная нормативная нагрузка на перекрытие, en: Total normative load on the floor}
    symbol: q_n
    unit: kPa
  floor.total_design:
    title: {ru: Суммарная расчётная нагрузка на перекрытие, en: Total design load on the floor}
    symbol: q
    unit: kPa
  floor.axial_force:
    title: {ru: Расчётная продольная сила от одинаковых перекрытий, en: Design axial force from identical floors}
    symbol: N
    unit: kN
  floor.partial_limit:
    title: {ru: Предел суммы временных нагрузок при частичном загружении, en: Limit on the summed live load under partial loading}
    symbol: P_max
    unit: kN
  point_load.required:
    title: {ru: Нужна проверка на сосредоточенную нагрузку, en: A check for the point load is required}
    type: yes/no
  point_load.normative:
    title: {ru: Нормативная сосредоточенная нагрузка, en: Normative point load}
    symbol: Q_n
    unit: kN
  point_load.gamma_f:
    title: {ru: Коэффициент надёжности по сосредоточенной нагрузке, en: Load factor for the point load}
    symbol: γ_f
    range: '> 0 .. 10'
  point_load.design:
    title: {ru: Расчётная сосредоточенная нагрузка, en: Design point load}
    symbol: Q
    unit: kN
  railing.normative:
    title: {ru: Нормативная погонная нагрузка на поручень, en: Normative line load on the handrail}
    symbol: q_n
    unit: kN/m
  railing.point:
    title: {ru: Нормативная сосредоточенная нагрузка на поручень, en: Normative point load on the handrail}
    symbol: H_n
    unit: kN
  railing.gamma_f:
    title: {ru: Коэффициент надёжности по нагрузке на поручень, en: Load factor for the handrail}
    symbol: γ_f
    range: '> 0 .. 10'
  railing.design:
    title: {ru: Расчётная погонная нагрузка на поручень, en: Design line load on the handrail}
    symbol: q
    unit: kN/m
  railing.point_design:
    title: {ru: Расчётная сосредоточенная нагрузка на поручень, en: Design point load on the handrail}
    symbol: H
    unit: kN
