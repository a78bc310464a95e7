1:
  cancels: [2.4]
  rules:
    shed.gamma_f:
      replaces: 2.1
      restored: A made-up source.
      table: {rows: site.town, file: towns.csv}
  examples:
    - given: {site.town: Орёл, shed.snow: 2}
      expect: {shed.design: 3, shed.k_top: not_covered}
