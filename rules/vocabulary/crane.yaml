inputs:
  crane.kind:
    title: {ru: Вид крана, en: Kind of crane}
    default: overhead
    choices:
      overhead: {ru: мостовой, en: overhead}
      underhung: {ru: подвесной, en: underhung}
  crane.drive:
    title: {ru: Привод крана, en: Drive of the crane}
    default: electric
    choices:
      electric: {ru: электрический, en: electric}
      manual: {ru: ручной, en: manual}
  crane.duty:
    title: {ru: Группа режима работы крана, en: Duty group of the crane}
    choices:
      1K:
      2K:
      3K:
      4K:
      5K:
      6K:
      7K:
      8K:
  crane.suspension:
    title: {ru: Подвес груза, en: Suspension of the load}
    choices:
      flexible: {ru: гибкий, en: flexible}
      rigid: {ru: жёсткий, en: rigid}
  crane.capacity:
    title: {ru: Грузоподъёмность крана, en: Lifting capacity}
    symbol: m_q
    unit: t
    range: '> 0 .. 5000'
  crane.trolley:
    title: {ru: Масса тележки, en: Mass of the trolley}
    symbol: m_c
    unit: t
    range: 0 .. 2000
  crane.wheel_load:
    title: {ru: Нормативная вертикальная нагрузка от колеса, en: Normative vertical load of one wheel}
    symbol: F_n
    unit: kN
    range: '> 0 .. 10000'
  crane.wheels:
    title: {ru: Число колёс с одной стороны крана, en: Wheels on one side of the crane}
    symbol: n_0
    type: integer
    range: 1 .. 32
  crane.braked_wheels:
    title: {ru: Число тормозных колёс с одной стороны крана, en: Braked wheels on one side of the crane}
    symbol: n_b
    type: integer
    range: 1 .. 32
  crane.count:
    title: {ru: Число совместно учитываемых кранов, en: Cranes taken together}
    symbol: n
    type: integer
    range: 1 .. 20
  crane.member:
    title: {ru: 'Элемент, рассчитываемый на крановую нагрузку', en: Member under the crane load}
    default: girder
    choices:
      girder: {ru: подкрановая балка или её крепление, en: runway girder or its fixing, also: [балка]}
      frame: {ru: рама, en: frame}
      edge_column:
        ru: колонна, подстропильная конструкция или фундамент крайнего ряда
        en: column, eaves girder or foundation of an outer row
      middle_column:
        ru: колонна, подстропильная конструкция или фундамент среднего ряда
        en: column, valley girder or foundation of an inner row
      truss: {ru: стропильная конструкция, en: roof truss or beam, also: [ферма]}
  crane.web_buckling:
    title: {ru: Проверяется местная устойчивость стенки балки, en: The girder's web is checked for local buckling}
    type: yes/no
    default: no
  crane.bays:
    title: {ru: Число пролётов с мостовыми кранами, en: Bays with overhead cranes}
    symbol: n_s
    type: integer
    range: 1 .. 50
  crane.tracks:
    title: {ru: Число путей подвесных кранов в пролёте, en: Runways of underhung cranes in a bay}
    symbol: n_t
    type: integer
    range: 1 .. 10
  crane.alone:
    title: {ru: 'На каждом пути один кран, и второго не будет', en: Each runway has one crane and will get no second}
    type: yes/no
    default: no
  crane.arrangement:
    title: {ru: Размещение кранов в пролёте, en: Arrangement of cranes in a bay}
    default: one_tier
    choices:
      one_tier: {ru: в один ярус, en: one tier}
      several_tiers: {ru: в несколько ярусов, en: several tiers}
      mixed: {ru: мостовые вместе с подвесными, en: overhead and underhung together}
      transfer: {ru: подвесные с перекидными мостиками, en: underhung with transfer bridges}
  crane.column_spacing:
    title: {ru: Шаг колонн, en: Column spacing}
    symbol: B
    unit: m
    range: '> 0 .. 100'

results:
  crane.longitudinal:
    title: {ru: Нормативная сила торможения моста на один рельс, en: Normative bridge braking force on one rail}
    symbol: T_ln
    unit: kN
  crane.transverse:
    title: {ru: Нормативная сила торможения тележки на весь кран, en: Normative trolley braking force of the whole crane}
    symbol: T_n
    unit: kN
  crane.transverse_wheel:
    title: {ru: Нормативная сила торможения тележки на одно колесо, en: Normative trolley braking force at one wheel}
    symbol: T_kn
    unit: kN
  crane.side_force_applies:
    title: {ru: Боковая сила учитывается, en: The skewing force applies}
    type: yes/no
  crane.side_force:
    title: {ru: Нормативная боковая сила на одно колесо, en: Normative skewing force at one wheel}
    symbol: H_n
    unit: kN
  crane.buffer:
    title: {ru: Нормативная сила удара о тупиковый упор, en: Normative impact on the end stop}
    symbol: F
    unit: kN
  crane.reduced:
    title: {ru: Пониженная нормативная нагрузка от колеса, en: Reduced normative load of one wheel}
    symbol: F_red
    unit: kN
  crane.fatigue_load:
    title: {ru: Нагрузка от колеса для расчёта на выносливость, en: Wheel load for fatigue}
    symbol: F_fat
    unit: kN
  crane.gamma_f:
    title: {ru: Коэффициент надёжности по крановой нагрузке, en: Load factor for cranes}
    symbol: γ_f
  crane.local_factor:
    title: {ru: Коэффициент местного действия колеса, en: Factor for the local action of a wheel}
    symbol: γ_f1
  crane.dynamic:
    title: {ru: Коэффициент динамичности вертикальной нагрузки, en: Dynamic factor on the vertical load}
    symbol: k_d
  crane.psi:
    title: {ru: Коэффициент сочетаний крановых нагрузок, en: Combination factor for cranes}
    symbol: ψ
  crane.horizontal_factor:
    title: {ru: Общий множитель горизонтальных крановых нагрузок, en: Overall factor on horizontal crane loads}
    symbol: k_h
  crane.runway_count:
    title: {ru: Наибольшее число учитываемых кранов на одном пути, en: Most cranes to count on one runway}
    symbol: n_1
  crane.overhead_count:
    title: {ru: Наибольшее число мостовых кранов в створе, en: Most overhead cranes in one line}
    symbol: n_o
  crane.underhung_count:
    title: {ru: Наибольшее число подвесных кранов в створе, en: Most underhung cranes in one line}
    symbol: n_u
  crane.vertical_count:
    title: {ru: Наибольшее число кранов для вертикальных нагрузок, en: Most cranes to count for vertical loads}
    symbol: n_v
  crane.horizontal_count:
    title: {ru: Наибольшее число кранов для горизонтальных нагрузок, en: Most cranes to count for horizontal loads}
    symbol: n_h
  crane.both_directions:
    title:
      ru: Поперечная и продольная силы одного крана действуют вместе
      en: One crane's transverse and longitudinal forces act together
    type: yes/no
  crane.vertical_design:
    title: {ru: Расчётная вертикальная нагрузка от колеса, en: Design vertical load of one wheel}
    symbol: F_d
    unit: kN
  crane.local_design:
    title: {ru: Расчётная местная нагрузка от колеса, en: Design local load of one wheel}
    symbol: F_loc
    unit: kN
  crane.longitudinal_design:
    title: {ru: Расчётная сила торможения моста на один рельс, en: Design bridge braking force on one rail}
    symbol: T_l
    unit: kN
  crane.transverse_design:
    title: {ru: Расчётная сила торможения тележки на весь кран, en: Design trolley braking force of the whole crane}
    symbol: T
    unit: kN
  crane.transverse_wheel_design:
    title: {ru: Расчётная сила торможения тележки на одно колесо, en: Design trolley braking force at one wheel}
    symbol: T_k
    unit: kN
  crane.side_force_design:
    title: {ru: Расчётная боковая сила на одно колесо, en: Design skewing force at one wheel}
    symbol: H
    unit: kN
  crane.buffer_design:
    title: {ru: Расчётная сила удара о тупиковый упор, en: Design impact on the end stop}
    symbol: F_st
    unit: kN
