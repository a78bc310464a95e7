2.1:
  about: A light shed takes a larger load factor.
  inputs:
    shed.weight: {unit: kPa, symbol: g, title: Weight of the shed, range: 0 .. 50}
    shed.snow: {unit: kPa, symbol: s_0, title: Snow on the ground, range: '> 0'}
  rules:
    shed.gamma_f:
      title: Load factor
      symbol: γ_f
      cases:
        - when: shed.weight / shed.snow < 0,8
          then: 1,6
        - otherwise: 1,4
    shed.design:
      unit: kPa
      symbol: s
      label: (1)
      formula: shed.gamma_f * shed.snow
  examples:
    - given: {shed.snow: 1.5, shed.weight: 1.2 kPa}
      expect: {shed.gamma_f: 1.4, shed.design: 2.1}

2.2:
  rules:
    shed.k:
      label: табл. 1
      table:
        rows: wind.z
        columns: site.terrain
        between: linear
        grid: |
          m    | A    | B; C
          ≤ 5  | 0,75 | 0,5
          10   | 1,0  | 0,65
          ≥ 20 | 1,25 | 0,85
  examples:
    - given: {site.terrain: B}
      grid: |
        wind.z || shed.k
        2      || 0,5
        13,2   || 0,714

2.3:
  inputs:
    plies:
      title: Plies of the roof
      fields:
        title: {type: text, optional: yes}
        thickness: {unit: m, symbol: t}
        density: {unit: kg/m3, symbol: ρ}
  rules:
    plies.weight:
      each: plies
      unit: kPa
      symbol: g
      formula: plies.thickness * plies.density * gravity
    shed.roof:
      unit: kPa
      formula: sum(plies.weight)
  schedule:
    title: Take-down
    columns: [Load, Normative]
    rows:
      - {title: plies.title, cells: [plies.weight]}
      - {title: Total, cells: [shed.roof], total: yes}
  examples:
    - given:
        plies: [{thickness: 0.1, density: 1000}, {weight: 0.2}]
      expect: {shed.roof: 1.180665}

2.4:
  rules:
    shed.k_top:
      from: {edition: snip-1985, rule: wind.k, with: {wind.z: building.height}}
  examples:
    - given: {site.terrain: A, building.height: 20}
      expect: {shed.k_top: 1.25}
