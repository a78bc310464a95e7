# A single-storey warehouse, 60 by 24 m in plan: snow on its roof, and wind at the top of its long windward wall.
title: Склад
edition: snip-1985
find: [snow.design, wind.design]
given:
  site:
    snow_region: IV
    wind_region: II
    terrain: B
  building:
    height: 13.2 m
    width: 60 m                 # across the wind
    depth: 24 m
    frequency: 4 Hz
    damping: 0.3                # a steel frame with cladding, by 6.8а
  roof:
    slope: 10 %
    weight: 1.2 kPa
  wind:
    scheme: gabled_building
    surface: windward
    z: 13.2 m
# Each edition has its own map, so the same site may lie in a region with another number.
per_edition:
  krasnodar-2003: {site.snow_region: II, site.wind_region: III}
  sp20-2016: {site.snow_region: III}
