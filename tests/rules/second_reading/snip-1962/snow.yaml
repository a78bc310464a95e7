5.1:
  - given: {roof.slope: 0}
    grid: |
      site.snow_region || snow.ground | snow.normative | snow.design
      I                || 50 kgf/m2   | 50 kgf/m2      | 70 kgf/m2
      II               || 70 kgf/m2   | 70 kgf/m2      | 98 kgf/m2
      III              || 100 kgf/m2  | 100 kgf/m2     | 140 kgf/m2
      IV               || 150 kgf/m2  | 150 kgf/m2     | 210 kgf/m2
      V                || 200 kgf/m2  | 200 kgf/m2     | 280 kgf/m2
      VI               || 250 kgf/m2  | 250 kgf/m2     | 350 kgf/m2
      VII              || not_covered | not_covered    | not_covered
  - grid: |
      site.snow_region | site.altitude | snow.cover_depth || snow.ground
      II               | 2000          | 1                || 70 kgf/m2
      II               | 2001          | 1                || 220 kgf/m2
      II               | 2001          |                  || needs_input
      mountain         | 500           | 0.5              || 110 kgf/m2
      mountain         | 500           | 0.3              || 70 kgf/m2
      mountain         | 500           |                  || needs_input

5.2:
  - grid: |
      snow.place | snow.uniform_on_frame || snow.local_required
      lantern    | yes                   || no
      lantern    | no                    || yes
      step       | yes                   || yes

5.3:
  - given: {site.snow_region: III, roof.slope: 0, site.winter_wind: 5}
    grid: |
      roof.hot | roof.exposed || snow.normative
      yes      | no           || 80 kgf/m2
      no       | yes          || 80 kgf/m2
      yes      | yes          || 64 kgf/m2

5.5:
  - grid: |
      roof.slope || snow.mu
      10 %       || 1
      10.1 %     || needs_input
  - grid: |
      snow.member   | roof.weight | snow.slab_span || lantern.mu_limit
      beam          | 150 kgf/m2  | 6              || 4
      beam          | 151 kgf/m2  | 6              || 2.5
      concrete_slab | 100 kgf/m2  | 6              || 2
      concrete_slab | 100 kgf/m2  | 6.1            || 2.5
      purlin        | 100 kgf/m2  | 3              || 2.5

5.7:
  - grid: |
      roof.shape    | roof.slope || snow.variant_count
      multi_pitched | 19         || 1
      multi_pitched | 21         || 2
      multi_pitched | 34         || 2
      multi_pitched | 36         || 3

5.11:
  - given: {snow.place: step, roof.slope: 0}
    grid: |
      site.snow_region | step.height | step.lower_length || snow.mu | snow.drift_length
      III              | 0.49        | 30                || 1       |
      III              | 0.6         | 30                || 1.2     | 5
      III              | 1.9         | 30                || 3.8     | 5
      III              | 2.1         | 30                || 4       | 5
      VI               | 3           | 30                || 2.4     | 6
      VI               | 4.9         | 30                || 3.92    | 9.8
      VI               | 6           | 30                || 4       | 10
      VI               | 6           | 4                 || 4       | 4

5.12:
  - given: {roof.exposed: yes}
    grid: |
      site.winter_wind | roof.slope | roof.lantern | roof.behind_step | roof.built_over | parapet.height || snow.ce
      4                | 10 %       | none         | no               | no              | 0.5            || 0.8
      3.9              | 10 %       | none         | no               | no              | 0.5            || 1
      4                | 10.1 %     | none         | no               | no              | 0.5            || 1
      4                | 10 %       | longitudinal | no               | no              | 0.5            || 1
      4                | 10 %       | none         | yes              | no              | 0.5            || 1
      4                | 10 %       | none         | no               | yes             | 0.5            || 1
      4                | 10 %       | none         | no               | no              | 0.51           || 1
  - given: {roof.exposed: yes, site.winter_wind: 5, roof.shape: vault, roof.span: 30}
    grid: |
      roof.rise | snow.place || snow.ce
      2.9       | field      || 0.8
      3.1       | field      || 1
      2.9       | step       || 1
