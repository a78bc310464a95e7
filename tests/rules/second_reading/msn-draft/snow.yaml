9.1.2:
  - grid: |
      site.relief || snow.height_correction_required
      500         || no
      501         || yes

9.2.1:
  - given: {snow.normative: 2}
    expect: {snow.heavier_span: 2.2, snow.lighter_span: 1.8}

9.3.1:
  - given: {snow.ground: 2, snow.mu: 0.9, snow.ce: 0.85, snow.ct: 0.8}
    grid: |
      snow.member | snow.variant || snow.normative
      beam        | 1            || 1.224
      purlin      | 1            || 1.3464
      purlin      | 2            || 1.224
      steel_deck  | 1            || 1.224

9.3.2:
  - given: {site.snow_region: III, roof.slope: 0}
    expect: {snow.ground: needs_input, snow.mu: needs_input, snow.gamma_f: needs_input, snow.accidental: needs_input}

9.3.3:
  - grid: |
      building.width | building.depth | snow.vital_structure || snow.tests_required
      100            | 200            | no                   || no
      101            | 200            | no                   || yes
      200            | 100            | no                   || no
      20             | 20             | yes                  || yes

9.3.4:
  - grid: |
      snow.ce_formula || snow.ce_gentle
                      || needs_input
      0.4             || 0.5
      0.7             || 0.7
      1.1             || 1
  - given: {roof.exposed: yes, site.january: -10, site.winter_wind: 4, site.terrain: A, snow.ce_formula: 0.6, roof.shape: vault, roof.span: 20}
    grid: |
      roof.rise || snow.ce
      1         || 0.6
      1.01      || 1

9.3.5:
  - given: {roof.exposed: yes, site.january: -10, site.winter_wind: 4, site.terrain: A, snow.ce_formula: 0.6}
    grid: |
      roof.slope || snow.ce
      0          || 0.6
      12 %       || 0.6
      12.1 %     || 0.85
      20 %       || 0.85
      20.1 %     || 1

9.3.8:
  - given: {snow.ce_formula: 0.6}
    grid: |
      roof.slope | roof.exposed | site.january | site.winter_wind | site.terrain | roof.lantern | snow.place || snow.ce
      5 %        | yes          | -5           | 4                | A            |              |            || 0.6
      5 %        | yes          | -4.9         | 4                | A            |              |            || 1
      5 %        | no           | -10          | 4                | A            |              |            || 1
      5 %        | yes          | -10          | 3.9              | A            |              |            || 1
      5 %        | yes          | -10          | 4                | B            |              |            || 0.6
      5 %        | yes          | -10          | 4                | C            |              |            || 1
      5 %        | yes          | -10          | 4                | A            | longitudinal |            || 1
      5 %        | yes          | -10          | 4                | A            | transverse   |            || 1
      5 %        | yes          | -10          | 4                | A            |              | step       || 1
      5 %        | yes          | -10          | 4                | A            |              | two_steps  || 1
      5 %        | yes          | -10          | 4                | A            |              | parapet    || 1
      15 %       | yes          | -5           | 4                | A            |              |            || 0.85
      15 %       | yes          | -4.9         | 4                | A            |              |            || 1
      15 %       | no           | -10          | 4                | A            |              |            || 1
      15 %       | yes          | -10          | 3.9              | A            |              |            || 1
      15 %       | yes          | -10          | 4                | B            |              |            || 0.85
      15 %       | yes          | -10          | 4                | C            |              |            || 0.85
      15 %       | yes          | -10          | 4                | A            | longitudinal |            || 1
      15 %       | yes          | -10          | 4                | A            | transverse   |            || 1
      15 %       | yes          | -10          | 4                | A            |              | step       || 1
      15 %       | yes          | -10          | 4                | A            |              | two_steps  || 1
      15 %       | yes          | -10          | 4                | A            |              | parapet    || 1

9.3.6:
  - given: {roof.exposed: yes, site.january: -10, site.winter_wind: 2, site.terrain: B}
    grid: |
      building.height | roof.slope | snow.high_rise_reduction || snow.ce
      76              | 20 %       | yes                      || 0.7
      75              | 20 %       | yes                      || 1
      76              | 21 %       | yes                      || 1
      76              | 5 %        | no                       || 1
      76              | 5 %        | yes                      || 0.7

9.3.7:
  - given: {roof.exposed: yes, site.january: -10, roof.shape: dome}
    grid: |
      roof.diameter | snow.variant || snow.ce
      30            | 1            || 0.85
      60            | 1            || 0.85
      61            | 1            || 0.85375
      80            | 1            || 0.925
      100           | 1            || 1
      101           | 1            || 1
      30            | 2            || 1

9.3.9:
  - grid: |
      roof.hot | roof.slope || snow.ct
      yes      | 3 %        || 1
      yes      | 3.1 %      || 0.8
      no       | 10 %       || 1

9.3.10:
  - given: {snow.ground: 2.4}
    grid: |
      site.january || snow.reduced
      -5           || 1.2
      -20          || 1.2
      -4.9         || 0
