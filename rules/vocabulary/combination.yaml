inputs:
  combination.type:
    title: {ru: Вид сочетания, en: Type of combination}
    choices:
      basic: {ru: основное, en: basic}
      additional: {ru: дополнительное, en: additional}
      special: {ru: особое, en: special}
  combination.load_kind:
    title: {ru: Вид нагрузки в сочетании, en: Kind of the load in the combination}
    choices:
      permanent: {ru: постоянная, en: permanent}
      long: {ru: длительная, en: long-term}
      short: {ru: кратковременная, en: short-term}
      special: {ru: особая, en: special}
  combination.rank:
    title: {ru: Место нагрузки по влиянию среди нагрузок её вида, en: Rank of the load by influence among those of its kind}
    symbol: i
    type: integer
    range: 1 .. 1000
  combination.long_count:
    title: {ru: Число длительных нагрузок, en: Number of long-term loads}
    symbol: n_l
    type: integer
    range: 0 .. 1000
  combination.short_count:
    title: {ru: Число кратковременных нагрузок, en: Number of short-term loads}
    symbol: n_t
    type: integer
    range: 0 .. 1000
  combination.special_count:
    title: {ru: Число особых нагрузок, en: Number of special loads}
    symbol: n_s
    type: integer
    range: 0 .. 1000
  combination.ranked:
    title: {ru: Назначать коэффициенты по степени влияния нагрузок, en: Take the factors by the loads' influence}
    type: yes/no
    default: no

results:
  combination.allowed:
    title: {ru: Такое сочетание предусмотрено, en: The edition has this combination}
    type: yes/no
  combination.psi:
    title: {ru: Коэффициент сочетаний, en: Combination factor}
    symbol: ψ
