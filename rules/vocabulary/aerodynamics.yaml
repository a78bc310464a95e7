inputs:
  wind.scheme:
    title: {ru: Аэродинамическая схема, en: Aerodynamic scheme}
    default: flat_surface
    choices:
      flat_surface: {ru: отдельная плоская поверхность, en: free-standing flat surface}
      gabled_building: {ru: здание с двускатным или плоским покрытием, en: building with a gabled or flat roof}
      vaulted_building: {ru: здание со сводчатым покрытием, en: building with a vaulted roof}
      one_lantern: {ru: здание с одним продольным фонарём, en: building with one lengthwise lantern}
      many_lanterns: {ru: здание с рядом продольных фонарей, en: building with a row of lengthwise lanterns}
      uneven_lanterns: {ru: здание с фонарями разной высоты, en: building with lanterns of different heights}
      sawtooth_roof: {ru: здание с шедами, en: building with a sawtooth roof}
      skylights: {ru: здание с зенитными фонарями, en: building with skylights}
      open_building: {ru: 'здание, открытое с одной стороны', en: building open on one side}
      stepped_building: {ru: здание с уступом, en: building with a step}
      canopy: {ru: навес, en: canopy}
      sphere: {ru: сфера в целом, en: sphere as a whole}
      sphere_shell: {ru: точка сферической оболочки, en: point on a spherical shell}
      cylinder_shell: {ru: точка цилиндрической оболочки, en: point on a cylindrical shell}
      prism: {ru: призма в целом, en: prism as a whole}
      cylinder: {ru: цилиндр или труба в целом, en: cylinder or tube as a whole}
      wire: {ru: провод или трос, en: wire or cable}
      section: {ru: элемент из профиля, en: member of a rolled section}
      lattice: {ru: плоская решётка, en: plane lattice}
      lattice_row: {ru: ряд параллельных решёток, en: row of parallel lattices}
      lattice_tower: {ru: решётчатая башня или пространственная ферма, en: lattice tower or space truss}
      inclined_wire: {ru: наклонная ванта, en: inclined stay}
      inclined_tube: {ru: наклонная труба, en: inclined tube}
      other: {ru: иная форма, en: another shape}
  wind.surface:
    title: {ru: Поверхность, en: Surface}
    optional: yes
    choices:
      windward: {ru: наветренная, en: windward}
      leeward: {ru: подветренная, en: leeward, also: [заветренная]}
      side: {ru: боковая, en: side}
      roof_windward: {ru: наветренный скат, en: windward slope}
      roof_leeward: {ru: подветренный скат, en: leeward slope}
      roof_other: {ru: остальная часть покрытия, en: rest of the roof}
      lantern: {ru: фонарь в целом, en: lantern as a whole}
      intermediate_windward: {ru: промежуточная наветренная грань, en: intermediate windward face}
      intermediate_leeward: {ru: промежуточная подветренная грань, en: intermediate leeward face}
      edge: {ru: угол здания или край покрытия, en: corner of the building or edge of the roof}
      internal: {ru: внутренняя, en: internal}
      friction: {ru: трение вдоль поверхности, en: friction along the surface}
  wind.cp:
    title: {ru: Пиковый аэродинамический коэффициент, en: Peak aerodynamic coefficient}
    symbol: c_p
    range: -10 .. 10
  wind.tilt:
    title: {ru: Отклонение поверхности от вертикали, en: Tilt of the surface from the vertical}
    symbol: θ
    unit: deg
    range: 0 .. 90
    default: 0
  wind.diameter:
    title: {ru: Диаметр обтекаемого тела, en: Diameter of the body in the wind}
    symbol: d
    unit: m
    range: '> 0 .. 500'
  lattice.members:
    title: {ru: Элементы решётки, en: Members of the lattice}
    fields:
      title: {title: {ru: Элемент, en: Member}, type: text, optional: yes}
      area:
        title: {ru: Площадь проекции элемента, en: Projected area of the member}
        symbol: A_i
        unit: m2
        range: '> 0 .. 10000'
  lattice.outline_area:
    title: {ru: Площадь по контуру решётки, en: Area within the outline of the lattice}
    symbol: A_k
    unit: m2
    range: '> 0 .. 100000'
  lattice.tubular:
    title: {ru: Решётка из труб, en: The lattice is made of tubes}
    type: yes/no
    default: no
  lattice.spacing:
    title: {ru: Расстояние между решётками, en: Distance between the lattices}
    symbol: b
    unit: m
    range: '> 0 .. 500'
  lattice.least_size:
    title: {ru: Наименьший размер контура решётки, en: Least size of the lattice's outline}
    symbol: h
    unit: m
    range: '> 0 .. 500'
  lattice.plan:
    title: {ru: Сечение башни и направление ветра, en: Section of the tower and direction of the wind}
    choices:
      square_face: {ru: 'квадрат, ветер на грань', en: 'square, wind on a face'}
      square_diagonal: {ru: 'квадрат, ветер по диагонали', en: 'square, wind on the diagonal'}
      triangle: {ru: треугольник, en: triangle}
  lattice.build:
    title: {ru: Материал и элементы башни, en: Material and members of the tower}
    choices:
      steel_single: {ru: 'сталь, одиночные элементы', en: 'steel, single members'}
      steel_built_up: {ru: 'сталь, составные элементы', en: 'steel, built-up members'}
      timber_single: {ru: 'дерево, одиночные элементы', en: 'timber, single members'}
      timber_built_up: {ru: 'дерево, составные элементы', en: 'timber, built-up members'}
      concrete: {ru: железобетон, en: reinforced concrete}

results:
  wind.c:
    title: {ru: Аэродинамический коэффициент, en: Aerodynamic coefficient}
    symbol: c
    range: -10 .. 10
  wind.windward_slope_c:
    title: {ru: Коэффициент давления на наветренный скат, en: Pressure coefficient of the windward slope}
    symbol: c_e1
    range: -10 .. 10
  wind.cylinder_drag:
    title: {ru: Лобовое сопротивление цилиндра, en: Drag coefficient of the cylinder}
    symbol: c_x
    range: 0 .. 10
  wind.wire_drag:
    title: {ru: Лобовое сопротивление провода или троса, en: Drag coefficient of the wire or cable}
    symbol: c_x
    range: 0 .. 10
  wind.reynolds:
    title: {ru: Число Рейнольдса, en: Reynolds number}
    symbol: Re
    range: '≥ 0'
  lattice.solidity:
    title: {ru: Коэффициент заполнения решётки, en: Solidity of the lattice}
    symbol: φ
    range: '> 0 .. 1'
  lattice.drag:
    title: {ru: Лобовое сопротивление плоской решётки, en: Drag coefficient of a plane lattice}
    symbol: c_x
    range: 0 .. 10
  lattice.shielding:
    title: {ru: Коэффициент затенения решёток, en: Shielding factor of the lattices}
    symbol: η
    range: 0 .. 1
  lattice.shielded_drag:
    title: {ru: Лобовое сопротивление второй и следующих решёток, en: Drag coefficient of the second and later lattices}
    symbol: c_x2
    range: 0 .. 10
  lattice.plan_factor:
    title: {ru: Коэффициент сечения башни и направления ветра, en: Factor for the tower's section and the wind's direction}
    symbol: k_1
    range: '> 0 .. 10'
  lattice.tower_drag:
    title: {ru: Лобовое сопротивление решётчатой башни, en: Drag coefficient of the lattice tower}
    symbol: c_t
    range: 0 .. 20
