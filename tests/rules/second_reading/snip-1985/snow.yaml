5.1:
  - given: {roof.weight: 3}
    grid: |
      site.snow_region | roof.slope || snow.normative | snow.design
      I                | 0          || 0.5            | 0.7
      IV               | 40         || 0.857143       | 1.2
      VI               | 60         || 0              | 0
  - given: {site.snow_region: IV, roof.slope: 5 %, roof.hot: yes, roof.exposed: yes, site.january: -10, site.winter_wind: 5, building.height: 8, building.width: 30}
    expect: {snow.normative: 0.84}

5.2:
  - grid: |
      site.snow_region | site.altitude || snow.ground
      I                | 0             || 0.5
      II               | 0             || 0.7
      III              | 0             || 1
      IV               | 0             || 1.5
      V                | 0             || 2
      VI               | 0             || 2.5
      III              | 1500          || 1
      III              | 1501          || needs_input
      mountain         | 0             || needs_input
      VII              | 0             || not_covered
      VIII             | 0             || not_covered

5.4:
  - grid: |
      snow.member   | snow.drift_governs | snow.uniform_on_frame | snow.place || snow.local_required
      concrete_slab | no                 | no                    | parapet    || yes
      steel_deck    | no                 | no                    | parapet    || yes
      purlin        | no                 | no                    | parapet    || yes
      beam          | yes                | no                    | parapet    || yes
      beam          | no                 | no                    | parapet    || no
      beam          | yes                | yes                   | parapet    || no
      beam          | yes                | yes                   | step       || yes
      beam          | yes                | yes                   | two_steps  || yes
      purlin        | yes                | yes                   | parapet    || yes

5.5:
  - given: {roof.exposed: yes, site.january: -10, building.height: 8, building.width: 30}
    grid: |
      roof.slope | site.winter_wind || snow.ce
      0          | 1                || 1
      0          | 2                || 1
      0          | 2.1              || 0.99
      0          | 6                || 0.6
      12 %       | 4                || 0.8
      12.1 %     | 4                || 0.85
      12.1 %     | 3.9              || 1
      20 %       | 7                || 0.85
      20.1 %     | 7                || 1
  - given: {roof.exposed: yes, site.january: -10, building.height: 8, building.width: 30, site.winter_wind: 5, roof.span: 20}
    grid: |
      roof.shape    | roof.rise | roof.slope || snow.ce
      vault         | 0.99      |            || 0.7
      vault         | 1         |            || 1
      vault         | 3         |            || 1
      multi_vault   | 0.99      |            || 0.7
      multi_vault   | 1.5       |            || 1
      multi_pitched |           | 10 %       || 0.7
      multi_pitched |           | 15 %       || 0.85
      sawtooth      |           | 10 %       || 1
      hanging       | 0.5       |            || 1
  - given: {site.winter_wind: 5, roof.slope: 0, site.snow_region: III}
    grid: |
      roof.exposed | site.january | building.height | building.width | roof.lantern || snow.ce
      no           | -10          | 8               | 30             | none         || 1
      yes          | -5           | 8               | 30             | none         || 0.7
      yes          | -4.9         | 8               | 30             | none         || 1
      yes          | -10          | 10              | 90             | none         || 0.7
      yes          | -10          | 10.1            | 90             | none         || needs_input
      yes          | -10          | 30              | 90.1           | none         || 0.7
      yes          | -10          | 8               | 30             | longitudinal || 1
      yes          | -10          | 8               | 30             | transverse   || 1
  - given: {roof.exposed: yes, site.january: -10, site.winter_wind: 5, roof.slope: 0, building.height: 30, building.width: 30}
    grid: |
      snow.k1 || snow.ce
      0.9     || 0.63
      0.7     || 0.49
  - given: {roof.exposed: yes, site.january: -10, building.height: 8, building.width: 30, site.winter_wind: 5, roof.slope: 0, site.snow_region: III, step.height: 3, parapet.height: 1, shaft.diagonal: 4, shaft.height: 2}
    grid: |
      snow.place || snow.ce
      step       || 1
      two_steps  || 1
      parapet    || 1
      shaft      || 1

5.6:
  - grid: |
      roof.hot | roof.slope || snow.ct
      yes      | 3 %        || 1
      yes      | 3.1 %      || 0.8
      no       | 10 %       || 1

5.7:
  - given: {site.snow_region: IV, roof.slope: 0}
    grid: |
      roof.weight | snow.roof_member | situation.limit_state | situation.stage || snow.gamma_f | snow.design
      1.2         | yes              | strength              | service         || 1.4          | 2.1
      1.19        | yes              | strength              | service         || 1.6          | 2.4
      0.3         | no               | strength              | service         || 1.4          | 2.1
      0.3         | yes              | deformation           | service         || 1            | 1.5
      0.3         | yes              | accident              | service         || 1            | 1.5
      0.3         | yes              | fatigue               | service         || 1            |
      0.3         | yes              | strength              | construction    || 1.6          | 1.92

app3.1:
  - grid: |
      roof.slope || snow.mu   | snow.has_variant_2
      0          || 1         | no
      19.9       || 1         | no
      20         || 1         | yes
      25         || 1         | yes
      26         || 0.971429  | yes
      30         || 0.857143  | yes
      30.1       || 0.854286  | no
      45         || 0.428571  | no
      59         || 0.0285714 | no
      60         || 0         | no
      80         || 0         | no
  - given: {snow.variant: 2}
    grid: |
      roof.slope | roof.gable || snow.mu     | snow.mu_light
      20         | yes        || 1.25        | 0.75
      25         | yes        || 1.25        | 0.75
      30         | yes        || 1.07143     | 0.642857
      19         | yes        || not_covered | not_covered
      25         | no         || not_covered | not_covered
  - grid: |
      roof.slope | roof.gable | roof.ridge_walkway || snow.has_variant_3
      9.9        | yes        | yes                || no
      10         | yes        | yes                || yes
      30         | yes        | yes                || yes
      30.1       | yes        | yes                || no
      20         | no         | yes                || no
      20         | yes        | no                 || no
  - given: {roof.slope: 20, roof.ridge_walkway: yes, snow.variant: 3}
    expect: {snow.mu: needs_input}

app3.2:
  - given: {roof.shape: vault, roof.span: 120}
    grid: |
      roof.rise || snow.mu | snow.has_variant_2
      5         || 1       | no
      14.9      || 1       | no
      15        || 1       | yes
      20        || 0.75    | yes
      30        || 0.5     | yes
      37.5      || 0.4     | yes
      60        || 0.4     | yes
  - given: {roof.shape: vault, roof.span: 120, snow.variant: 2}
    grid: |
      roof.rise | snow.member   || snow.mu
      15        | beam          || 1.6
      17        | beam          || 1.76
      20        | beam          || 2
      22        | beam          || 2.1
      24        | beam          || 2.2
      50        | beam          || 2.2
      20        | concrete_slab || 1.4
      20        | steel_deck    || 2
      14        | beam          || not_covered

app3.2a:
  - given: {roof.shape: pointed_arch, roof.span: 20, roof.rise: 10, roof.slope: 45}
    grid: |
      roof.apex_slope || snow.arch_scheme | snow.mu
      15              || 1                | 0.428571
      14.9            || 2                | 0.4

app3.3:
  - given: {roof.lantern: longitudinal, roof.slope: 3, lantern.width: 6, lantern.side_width: 9, lantern.height: 3, roof.weight: 1}
    grid: |
      snow.place  | snow.variant || snow.mu
      lantern_top | 1            || 0.8
      lantern     | 1            || 1.06667
      field       | 1            || 1.06667
      lantern     | 2            || 2
      lantern_end | 1            || 1
      lantern_end | 2            || 1
  - given: {roof.lantern: longitudinal, roof.slope: 3, snow.place: lantern, snow.variant: 2, lantern.width: 12, lantern.side_width: 9, lantern.height: 1.5}
    grid: |
      snow.member   | roof.weight | snow.slab_span || snow.mu
      beam          | 1.5         |                || 4
      beam          | 1.51        |                || 2.5
      concrete_slab |             | 6              || 2
      concrete_slab |             | 6.1            || 2.5
      steel_deck    |             |                || 2
      purlin        |             |                || 2.5
  - given: {roof.lantern: longitudinal, roof.slope: 3, snow.place: lantern, snow.variant: 2, lantern.width: 6, roof.weight: 1}
    grid: |
      lantern.side_width | lantern.height || snow.drift_length | snow.mu
      9                  | 4              || 4                 | 1.75
      2                  | 4              || 2                 | 2.5
  - given: {roof.lantern: longitudinal, roof.slope: 3}
    grid: |
      lantern.side_width || lantern.like_step
      48                 || no
      48.1               || yes

app3.4:
  - given: {roof.shape: sawtooth, roof.slope: 20, snow.variant: 2}
    expect: {snow.mu: needs_input}

app3.5:
  - given: {roof.shape: multi_pitched}
    grid: |
      roof.slope || snow.has_variant_2
      14.9       || no
      15         || yes
  - given: {roof.shape: multi_pitched, roof.slope: 20, snow.variant: 2}
    expect: {snow.mu: needs_input}

app3.6:
  - given: {roof.shape: multi_vault, roof.span: 20}
    grid: |
      roof.rise || snow.has_variant_2
      2         || no
      2.01      || yes
  - given: {roof.shape: multi_vault, roof.span: 20, roof.rise: 4, snow.variant: 2}
    grid: |
      snow.member   | snow.mu_figure || snow.mu
      beam          |                || needs_input
      beam          | 2              || 2
      concrete_slab | 2              || 1.4
      concrete_slab | 1.2            || 1.2

app3.7:
  - given: {roof.lantern: longitudinal, roof.span: 20, lantern.side_width: 7}
    grid: |
      roof.shape    | roof.slope | roof.rise | lantern.clear_length || lantern.like_step
      multi_pitched | 14.9       |           | 48.1                 || yes
      multi_pitched | 15         |           | 60                   || no
      multi_pitched | 5          |           | 48                   || no
      multi_vault   |            | 1.99      | 48.1                 || yes
      multi_vault   |            | 2         | 60                   || no
      multi_vault   |            | 1         | 48                   || no
  - given: {roof.lantern: longitudinal}
    grid: |
      roof.shape    | lantern.in_span || snow.span_scheme
      multi_pitched | yes             || 7
      multi_pitched | no              || 5
      multi_vault   | no              || 6

app3.8:
  - given: {snow.place: step, roof.slope: 0, step.upper_slope: 0, step.lower_width: 30}
    grid: |
      site.snow_region | step.height | step.upper_length | step.lower_length | step.canopy || step.mu_supply | snow.mu | snow.drift_length
      III              | 4           | 12                | 12                | no          || 3              | 3       | 8
      III              | 4           | 12                | 6                 | no          || 2.5            | 2.5     | 8
      III              | 9           | 24                | 24                | no          || 2.66667        | 2.66667 | 15
      IV               | 2           | 6                 | 8                 | no          || 3.5            | 2.66667 | 6
      IV               | 2           | 6                 | 6                 | no          || 3              | 2.66667 | 4.8
      IV               | 2           | 24                | 24                | no          || 12             | 2.66667 | 10
      IV               | 4           | 48                | 48                | no          || 12             | 4       | 15
      I                | 3           | 24                | 24                | no          || 8              | 4       | 6
      I                | 3           | 24                | 24                | yes         || 8              | 6       | 6
      I                | 3           | 18                | 9                 | yes         || 4.5            | 4.5     | 6
      VI               | 1.5         | 12                | 12                | no          || 8              | 1.2     | 7.5
  - given: {snow.place: step, roof.slope: 0, step.upper_slope: 0, step.lower_width: 30, site.snow_region: V, step.upper_length: 24, step.lower_length: 24}
    grid: |
      step.height || snow.mu
      0.9         || 1
      1           || 1
      1.1         || 1.1
  - grid: |
      step.upper_shape | step.upper_slope | step.upper_rise_ratio | step.upper_lantern | step.upper_lantern_gap || step.m1
      pitched          | 20               |                       | none               | 0                      || 0.5
      pitched          | 20.1             |                       | none               | 0                      || 0.3
      vault            |                  | 0.125                 | none               | 0                      || 0.5
      vault            |                  | 0.126                 | none               | 0                      || 0.3
      pitched          | 0                |                       | transverse         | 12                     || 0.3
      pitched          | 0                |                       | transverse         | 12.1                   || 0.5
      pitched          | 0                |                       | longitudinal       | 0                      || 0.5
  - given: {step.lower_width: 21, roof.span: 24}
    grid: |
      roof.shape | roof.slope | roof.rise | roof.lantern | step.lower_lantern_gap || step.m2
      pitched    | 20         |           | none         | 0                      || 0.5
      pitched    | 20.1       |           | none         | 0                      || 0.3
      vault      |            | 3         | none         | 0                      || 0.5
      vault      |            | 3.1       | none         | 0                      || 0.3
      pitched    | 0          |           | transverse   | 12                     || 0.3
      pitched    | 0          |           | transverse   | 12.1                   || 0.5
  - grid: |
      step.lower_width | step.lower_fall | roof.slope || step.k1  | step.k2 | step.k3 | step.m2
      20.9             | 0               | 0          || 0.997616 | 1       | 1       | 0.498808
      12               | 7               | 6          || 0.755929 | 0.8     | 0.8     | 0.241897
      20               | 0               | 25         || 0.9759   | 1       | 0.3     | 0.146385
      3                | 14              | 18         || 0.377964 | 0.6     | 0.4     | 0.1
  - given: {snow.place: step, step.height: 3, step.upper_length: 30, step.lower_length: 24, step.upper_lantern_height: 2, lantern.height: 2.5}
    grid: |
      step.upper_lantern | roof.lantern | step.upper_lantern_length | step.lower_lantern_length | step.upper_lantern_gap | step.lower_lantern_gap || step.upper_fetch | step.lower_fetch
      longitudinal       | longitudinal | 15                        | 18                        | 12                     | 12                     || 11               | 7
      longitudinal       | longitudinal | 3                         | 10                        | 0                      | 0                      || 0                | 0
      longitudinal       | longitudinal | 15                        | 18                        | 12.1                   | 12.1                   || 30               | 18
      transverse         | transverse   | 15                        | 18                        | 0                      | 0                      || 30               | 18

app3.9:
  - given: {snow.place: two_steps, site.snow_region: III, roof.slope: 0, step.upper_slope: 0, step.lower_width: 30, step.height: 3, step.opposite_height: 2, step.upper_length: 12, step.opposite_length: 6, step.opposite_slope: 25}
    grid: |
      step.lower_length || snow.mu | snow.drift_length | step.opposite_mu | step.opposite_drift_length | step.drifts_overlap
      30                || 4       | 6                 | 4                | 4.86667                    | no
      20                || 3.66667 | 6                 | 2.15             | 4                          | no
      10                || 3       | 6                 | 1.9              | 4                          | no
      9.9               || 3       | 6                 | 1.9              | 4                          | yes
  - given: {snow.place: two_steps, site.snow_region: III, roof.slope: 0, step.upper_slope: 0, step.lower_width: 30, step.height: 3, step.opposite_height: 2, step.upper_length: 12, step.opposite_length: 6, step.opposite_slope: 25, step.lower_length: 8, step.mu_overlap_formula: 9}
    expect: {step.mu_overlap: 2.34}

app3.10:
  - given: {snow.place: parapet, roof.slope: 0, site.snow_region: III}
    grid: |
      parapet.height || snow.mu
      0.4            || 1
      0.5            || 1
      0.6            || 1.2
      1.5            || 3
      2              || 3

app3.11:
  - given: {snow.place: shaft, roof.slope: 0, site.snow_region: III}
    grid: |
      shaft.diagonal | shaft.height || snow.mu     | snow.drift_length
      1.5            | 3            || 1           |
      1.6            | 3            || 1.5         | 3.2
      5              | 3            || 1.5         | 6
      5.1            | 3            || 2           | 6
      10             | 3            || 2           | 6
      10.1           | 3            || 2.5         | 6
      15             | 3            || 2.5         | 6
      15.1           | 3            || not_covered |
      8              | 0.9          || 1.8         | 1.8
      8              | 0.3          || 1           | 0.6

app3.12:
  - given: {roof.shape: hanging, roof.span: 30, roof.sag_zone: 12}
    grid: |
      snow.variant || snow.mu
      1            || 1
      2            || 2.5
