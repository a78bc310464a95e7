# A machine shop of the 1970s: a 24 m crane bay, with an 18 m bay beside it whose roof is 3 m lower.
# It was designed to the 1962 code. To see what the next one changed:
#   normtrace compare examples/workshop.yaml -e snip-1962 -e snip-1985
title: Механический цех с мостовыми кранами и перепадом кровли
edition: snip-1985
find:
  - crane.vertical_design
  - crane.transverse_wheel_design
  - crane.longitudinal_design
  - snow.design
  - snow.drift_length
  - wind.mean_design
  - wind.design
given:
  site: {snow_region: III, wind_region: II, terrain: B}
  building:
    height: 15 m
    width: 72 m
    depth: 42 m
    frequency: 1.8 Hz
    damping: 0.3
  crane:
    duty: 5K
    suspension: flexible
    capacity: 20 t
    trolley: 8.5 t
    wheel_load: 220 kN
    wheels: 2
    braked_wheels: 1
    count: 2
    member: girder
  roof: {slope: 3°, weight: 3 kPa}
  snow.place: step
  step:
    height: 3 m
    upper_length: 24 m
    upper_slope: 3°
    lower_length: 18 m
    lower_width: 72 m
  wind: {z: 15 m, scheme: gabled_building, surface: windward}
per_edition:
  krasnodar-2003: {site.snow_region: II, site.wind_region: III}   # the same shop moved onto that norm's own maps
