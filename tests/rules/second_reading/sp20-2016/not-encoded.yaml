rest:
  - given: {floor.use: office}
    expect: {floor.design: not_covered, dead.design: not_covered, crane.transverse: not_covered, ice.linear: not_covered, thermal.warm: not_covered, responsibility.gamma_n: not_covered}
