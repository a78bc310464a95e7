order1992.1:
  - grid: |
      responsibility.use   || responsibility.class
      education            || I
      maternity            || I
      culture              || I
      administration       || I
      institute            || I
      station              || I
      public_centre        || I
      factory              || I
      clinic               || II
      minor_administration || II
      workshop             || II
      auxiliary            || III
      temporary            || III
  - given: {responsibility.use: house}
    grid: |
      responsibility.storeys || responsibility.class
      1                      || III
      2                      || III
      3                      || II
      8                      || II
      9                      || I
  - given: {responsibility.use: shop}
    grid: |
      responsibility.sales_area || responsibility.class
      50                        || III
      51                        || II
      199                       || II
      200                       || I
  - grid: |
      responsibility.use | responsibility.capacity || responsibility.class
      hospital           | 99                      || II
      hospital           | 100                     || I
      catering           | 20                      || III
      catering           | 21                      || II
      catering           | 199                     || II
      catering           | 200                     || I
      services           | 5                       || III
      services           | 6                       || II
      services           | 149                     || II
      services           | 150                     || I
      motel              | 249                     || II
      motel              | 250                     || I
      hotel              | 250                     || I
      hotel              | 249                     || II
      sports             | 0                       || II
      sports             | 250                     || II
      sports             | 251                     || not_covered
      sports             | 399                     || not_covered
      sports             | 400                     || I
      dairy_farm         | 399                     || II
      dairy_farm         | 400                     || I
      fattening_farm     | 999                     || II
      fattening_farm     | 1000                    || I
      pig_farm           | 4999                    || II
      pig_farm           | 5000                    || I
      poultry_farm       | 10000                   || II
      poultry_farm       | 10001                   || I

rules1981.1:
  - given: {responsibility.class: I, responsibility.own_code: yes}
    expect: {responsibility.gamma_n: not_covered}

rules1981.4:
  - grid: |
      responsibility.use | building.height | responsibility.volume || responsibility.class
      major_works        |                 |                       || I
      covered_market     |                 |                       || I
      minor_works        |                 |                       || III
      chimney            | 200             |                       || II
      chimney            | 201             |                       || I
      oil_tank           |                 | 10000                 || II
      oil_tank           |                 | 10001                 || I
  - grid: |
      responsibility.class | responsibility.secondary | situation.stage || responsibility.gamma_n
      I                    | no                       | service         || 1
      I                    | no                       | construction    || 0.95
      I                    | yes                      | service         || 0.95
      I                    | yes                      | construction    || 0.95
      II                   | no                       | service         || 0.95
      II                   | no                       | construction    || 0.9025
      II                   | yes                      | service         || 0.9025
      II                   | yes                      | construction    || 0.9025
      III                  | no                       | service         || 0.9
      III                  | no                       | construction    || 0.855
      III                  | yes                      | service         || 0.855
      III                  | yes                      | construction    || 0.855
  - given: {responsibility.use: temporary}
    grid: |
      responsibility.temporary | responsibility.service_life || responsibility.gamma_n
      no                       | 3                           || 0.9
      yes                      | 5                           || 0.8
      yes                      | 5.1                         || 0.9
