title: Навес
project: {object: Склад, code: 1-2026}
edition: amendment
find: [shed.design, shed.k, shed.roof]
given:
  site: {town: орел, terrain: В}
  shed.snow: 1 кПа
  wind.z: 13,2 м
  plies:
    - {title: Настил, thickness: 100 mm, density: 1000}
per_edition:
  shed-amendment: {shed.snow: 2 kPa}
