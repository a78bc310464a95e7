# A square steel lattice tower, 60 m high, with the wind on a face.
# Its first frequency is below the limiting one and its second above, so clause 6.7в applies.
title: Стальная решётчатая башня высотой 60 м
edition: snip-1985
find: [wind.base_shear, wind.base_moment, wind.design]
given:
  site: {wind_region: III, terrain: A}
  building:
    kind: tower
    cylindrical: no
    height: 60 m
    width: 5 m                  # mean width of the outline
    frequency: 1.1 Hz
    second_frequency: 4.6 Hz
    damping: 0.15               # a steel tower, by 6.8б
  wind.dynamic_model: first_mode
  # Areas are those of the windward face's outline, and c is the tower's drag on that area.
  # The displacements are the first mode's ordinates, to any scale.
  wind.segments:
    - {title: 0–20 м, z: 10 m, area: 140 m2, c: 0.55, mass: 11 t, displacement: 0.04}
    - {title: 20–40 м, z: 30 m, area: 100 m2, c: 0.6, mass: 7 t, displacement: 0.3}
    - {title: 40–60 м, z: 50 m, area: 60 m2, c: 0.7, mass: 4.5 t, displacement: 0.75}
  # wind.design is the load per square metre at one level: here, the centre of the top segment.
  wind.z: 50 m
  wind.c: 0.7
  wind.mass: 75 kg/m2           # 4.5 t on 60 m2
  wind.displacement: 0.75
