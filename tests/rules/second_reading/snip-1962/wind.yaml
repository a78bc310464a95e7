6.1:
  - given: {wind.z: 20, wind.surface: windward}
    grid: |
      site.wind_region || wind.pressure | wind.mean    | wind.design
      I                || 27 kgf/m2     | 29.16 kgf/m2 | 34.992 kgf/m2
      II               || 35 kgf/m2     | 37.8 kgf/m2  | 45.36 kgf/m2
      III              || 45 kgf/m2     | 48.6 kgf/m2  | 58.32 kgf/m2
      IV               || 55 kgf/m2     | 59.4 kgf/m2  | 71.28 kgf/m2
      V                || 70 kgf/m2     | 75.6 kgf/m2  | 90.72 kgf/m2
      VI               || 85 kgf/m2     | 91.8 kgf/m2  | 110.16 kgf/m2
      VII              || 100 kgf/m2    | 108 kgf/m2   | 129.6 kgf/m2
      Ia               || not_covered   | not_covered  | not_covered
  - given: {site.wind_region: mountain, site.altitude: 200}
    expect: {wind.pressure: needs_input}
  - given: {site.wind_region: II}
    grid: |
      wind.z || wind.k
      2      || 1
      10     || 1
      15     || 1.175
      20     || 1.35
      30     || 1.575
      40     || 1.8
      70     || 2
      100    || 2.2
      225    || 2.6
      350    || 3
      500    || 3
  - given: {site.wind_region: mountain, site.altitude: 900, wind.z: 20}
    grid: |
      wind.local_k || wind.k
      1.2          || 1.35
      1.5          || 1.5
                   || needs_input
  - given: {site.wind_region: II}
    grid: |
      wind.zone_bottom | wind.zone_top || wind.zone_k
      10               | 20            || 1.175
      10               | 20.1          || not_covered

6.2:
  - given: {site.wind_region: VII, wind.surface: windward, site.surrounding_height: 8}
    grid: |
      wind.reduce_built_up | wind.reduce_low | building.height | wind.z || wind.mean
      no                   | no              | 5               | 5      || 80 kgf/m2
      yes                  | no              | 20              | 8      || 64 kgf/m2
      yes                  | no              | 20              | 8.1    || 80 kgf/m2
      no                   | yes             | 5               | 5      || 60 kgf/m2
      no                   | yes             | 5.1             | 5      || 80 kgf/m2
      yes                  | yes             | 5               | 5      || 60 kgf/m2
      yes                  | yes             | 5.1             | 5      || 64 kgf/m2

6.4:
  - grid: |
      building.kind | situation.stage | wind.other_purpose || wind.gamma_f
      building      | service         | no                 || 1.2
      tower         | service         | no                 || 1.3
      building      | service         | yes                || needs_input
      building      | construction    | no                 || 1
      tower         | construction    | no                 || 1

6.5:
  - grid: |
      wind.wire | wind.z || wind.zeta
      no        | 5      || 0.35
      no        | 20     || 0.35
      no        | 40     || 0.32
      no        | 60     || 0.28
      no        | 80     || 0.25
      no        | 100    || 0.21
      no        | 199    || 0.21
      no        | 201    || 0.18
      no        | 299    || 0.18
      no        | 301    || 0.14
      no        | 400    || 0.14
      no        | 401    || 0.1
      yes       | 5      || 0.25
      yes       | 20     || 0.25
      yes       | 40     || 0.22
      yes       | 60     || 0.2
      yes       | 80     || 0.18
      yes       | 100    || 0.15
      yes       | 199    || 0.15
      yes       | 201    || 0.12
      yes       | 299    || 0.12
      yes       | 301    || 0.1
      yes       | 400    || 0.1
      yes       | 401    || 0.08
  - given: {site.wind_region: VII, wind.z: 40, wind.c: 1}
    grid: |
      building.kind | building.frequency | wind.xi || wind.design
      tower         | 4                  | 2       || 234 kgf/m2
      tower         | 3.9                | 2       || 383.76 kgf/m2
      tower         | 1                  |         || needs_input
      building      | 0.5                | 2       || 216 kgf/m2

6.6:
  - given: {building.kind: tower}
    grid: |
      building.cylindrical | wind.critical_speed || wind.resonance_check
      yes                  | 25                  || yes
      yes                  | 25.1                || no
      no                   | 10                  || no
      yes                  |                     || needs_input

6.8:
  - given: {wind.vortex_peak: 100, wind.mode_shape: 0.6, building.frequency: 0.5, wind.time: 0.25}
    expect: {wind.vortex_amplitude: 60, wind.vortex_force: 42.4264}

6.9:
  - given: {wind.static_deflection: 0.01, wind.static_moment: 50}
    grid: |
      wind.resonance_material || wind.resonance_deflection | wind.resonance_moment
      steel                   || 0.251327                  | 1256.64
      concrete                || 0.0837758                 | 418.879

6.10:
  - given: {wind.resonance_moment: 300, wind.along_moment: 400}
    grid: |
      wind.critical_speed | wind.omit_along_moment || wind.resonance_design_moment
      10.1                | yes                    || 500
      9.9                 | yes                    || 300
      9.9                 | no                     || 500
