7.1:
  about:
    ru: >-
      Сейсмику, преднапряжение, усадку, ползучесть и температуру находят по другим нормам и данным.
      Значений температурных воздействий и гололёдных нагрузок в главе нет.
    en: >-
      Earthquake, prestress, shrinkage, creep and temperature are found from other codes and data.
      The chapter has no values for temperature or for ice.
  status: delegated
  lacks: [thermal.*, ice.*]
  examples:
    - expect: {ice.linear: not_covered, ice.surface: not_covered, thermal.warm: not_covered, thermal.cold: not_covered}
