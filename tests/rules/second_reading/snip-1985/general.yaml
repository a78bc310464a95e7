1.2:
  - grid: |
      load.source || load.has_reduced
      occupancy   || yes
      crane       || yes
      snow        || yes
      temperature || yes
      wind        || no
      ice         || no
      structure   || no
      lifting     || no
      seismic     || no

1.3:
  - grid: |
      situation.limit_state || situation.factored
      strength              || yes
      deformation           || no
      fatigue               || no
      accident              || no
  - grid: |
      situation.stage || situation.stage_factor
      service         || 1
      construction    || 0.8

1.5:
  - grid: |
      load.source  || load.kind
      construction || short

1.6:
  - grid: |
      load.source || load.kind
      structure   || permanent
      soil        || permanent
      prestress   || permanent

1.7:
  - grid: |
      load.source  || load.kind
      partitions   || long
      grouting     || long
      equipment    || long
      pressure     || long
      storage      || long
      process_heat || long
      roof_water   || long
      dust         || long
      settlement   || long
      shrinkage    || long
  - given: {load.reduced: yes}
    grid: |
      load.source || load.kind
      occupancy   || long
      crowd       || long
      crane       || long
      snow        || long
      temperature || long
  - given: {crane.wheel_load: 200}
    grid: |
      crane.duty || crane.reduced
      1K         || not_covered
      2K         || not_covered
      3K         || not_covered
      4K         || 100
      5K         || 100
      6K         || 100
      7K         || 120
      8K         || 140
  - given: {snow.normative: 2}
    grid: |
      site.snow_region || snow.reduced
      I                || 0
      II               || 0
      III              || 0.6
      IV               || 1
      V                || 1.2
      VI               || 1.2

1.8:
  - grid: |
      load.source     || load.kind
      equipment_start || short
      equipment_test  || short
      equipment_move  || short
      maintenance     || short
      occupancy       || short
      crowd           || short
      crane           || short
      lifting         || short
      snow            || short
      temperature     || short
      wind            || short
      ice             || short

1.9:
  - grid: |
      load.source || load.kind
      seismic     || special
      explosion   || special
      breakdown   || special
      subsidence  || special
      collision   || special

1.11:
  - grid: |
      combination.type | combination.special_count || combination.allowed
      basic            | 0                         || yes
      basic            | 1                         || no
      special          | 0                         || no
      special          | 1                         || yes
      special          | 2                         || no
      additional       | 0                         || no
  - grid: |
      combination.type | load.source || combination.may_omit_short
      special          | explosion   || yes
      special          | collision   || yes
      special          | seismic     || no
      special          | breakdown   || no
      basic            | explosion   || no

1.12:
  - grid: |
      combination.type | combination.load_kind | combination.long_count | combination.short_count || combination.psi
      basic            | permanent             | 2                      | 2                       || 1
      basic            | long                  | 1                      | 0                       || 1
      basic            | short                 | 0                      | 1                       || 1
      basic            | long                  | 1                      | 1                       || 0.95
      basic            | short                 | 1                      | 1                       || 0.9
      basic            | long                  | 2                      | 0                       || 0.95
      basic            | short                 | 0                      | 2                       || 0.9
      basic            | short                 | 0                      | 3                       || 0.9
      special          | special               | 1                      | 1                       || 1
      special          | permanent             | 1                      | 1                       || 1
      special          | long                  | 1                      | 0                       || 0.95
      special          | short                 | 0                      | 1                       || 0.8
      special          | long                  | 2                      | 2                       || 0.95
      special          | short                 | 2                      | 3                       || 0.8
  - given: {combination.ranked: yes, combination.long_count: 1}
    grid: |
      combination.type | combination.load_kind | combination.short_count | combination.rank || combination.psi
      basic            | short                 | 3                       | 1                || 1
      basic            | short                 | 3                       | 2                || 0.8
      basic            | short                 | 3                       | 3                || 0.6
      basic            | short                 | 4                       | 4                || 0.6
      basic            | short                 | 2                       | 1                || 0.9
      basic            | short                 | 2                       | 2                || 0.9
      basic            | long                  | 3                       | 1                || 0.95
      special          | short                 | 3                       | 1                || 0.8
      special          | short                 | 3                       | 3                || 0.8

1.13:
  - grid: |
      combination.origin || combination.counts_as_one
      one_source         || yes
      floors             || yes
      cranes             || yes
      ice_with_wind      || yes
      other_joint        || yes
      independent        || no
