# Without the text we do not know these parts' clause numbers, so each has one entry under a word.

general:
  cite: {ru: общие положения и классификация нагрузок, en: general clauses and classification of loads}
  status: not_encoded
  about: &no_source
    ru: Источников для этой части у нас нет.
    en: We have no source for this part.
  lacks: [load.*, responsibility.*]

weight:
  cite: {ru: вес конструкций и грунтов, en: weight of structures and soils}
  status: not_encoded
  about: *no_source
  lacks: [layers.*, dead.*]

floors:
  cite: {ru: нагрузки на перекрытия, en: floor loads}
  status: not_encoded
  about: *no_source
  lacks: [floor.*, partition.*, equipment.*, point_load.*, railing.*]

cranes:
  cite: {ru: крановые нагрузки, en: crane loads}
  status: not_encoded
  about: *no_source
  lacks: [crane.*]

ice:
  cite: {ru: гололёдные нагрузки, en: ice loads}
  status: not_encoded
  about: *no_source
  lacks: [ice.*]

temperature:
  cite: {ru: температурные воздействия, en: temperature}
  status: not_encoded
  about: *no_source
  lacks: [thermal.*]

rest:
  cite: {ru: прочие разделы и приложения, en: other sections and appendices}
  status: not_encoded
  about: *no_source
