6.6:
  about:
    ru: >-
      Коэффициент выбирают по схеме приложения 4; плюс — давление, минус — отсос. Крепления обшивки у углов и краёв
      покрытия считают на усиленный отсос. Внутренние стены, ещё не закрытые при монтаже, считают как наружные.
    en: >-
      The coefficient comes from a scheme of appendix 4; plus is pressure, minus is suction. Cladding fixings at
      corners and roof edges take a stronger suction. Inner walls still exposed during erection count as outer ones.
  inputs:
    wind.along_ridge:
      title: {ru: Ветер дует в торец здания, en: The wind blows on the gable end}
      type: yes/no
      default: no
  rules:
    wind.c:
      cases:
        # Any scheme
        - when: given(wind.surface) and wind.surface = "edge"
          then: -2
          label: черт. 1
          note:
            ru: Только для креплений ограждения, в полосе 1,5 м у углов здания и по краю покрытия.
            en: For cladding fixings only, in a 1.5 m strip at the building's corners and round the roof's edge.
        - when: given(wind.surface) and wind.surface = "friction"
          then: wind.friction_c
        - when: >-
            given(wind.surface) and wind.surface = "internal" and wind.scheme in ("flat_surface"; "gabled_building";
            "vaulted_building"; "one_lantern"; "many_lanterns"; "uneven_lanterns"; "sawtooth_roof"; "skylights";
            "open_building"; "stepped_building")
          then: wind.internal_c

        # A flat surface
        - when: wind.scheme = "flat_surface" and wind.surface = "windward" and wind.tilt <= 15 deg
          then: 0,8
          clause: app4.1
          cites: [6.6]
          note: &flat_note
            ru: Схема 1 — отдельно стоящая плоская конструкция. Подветренную стену и покрытие здания считают по схеме 2 (wind.scheme = gabled_building).
            en: Scheme 1 is a free-standing flat structure. A building's leeward wall and roof follow scheme 2 (wind.scheme = gabled_building).
        - when: wind.scheme = "flat_surface" and wind.surface = "leeward" and wind.tilt <= 15 deg
          then: -0,6
          clause: app4.1
          cites: [6.6]
          note: *flat_note
        - when: wind.scheme = "flat_surface" and wind.surface in ("windward"; "leeward") and wind.tilt > 15 deg
          then: not_covered
          clause: app4.1
          reason:
            ru: Схема 1 годится при отклонении от вертикали до 15°.
            en: Scheme 1 holds up to 15° from the vertical.
        - when: >-
            wind.scheme = "flat_surface" and wind.surface in ("roof_windward"; "roof_leeward")
            and roof.shape = "pitched" and roof.lantern = "none"
          then: wind.gable_roof_c
          note:
            ru: В схеме 1 покрытия нет, поэтому взята схема 2 — здание с двускатным покрытием.
            en: Scheme 1 has no roof, so scheme 2, the gabled building, is taken.

        # Walls of buildings
        - when: >-
            wind.scheme in ("gabled_building"; "vaulted_building"; "one_lantern"; "many_lanterns"; "uneven_lanterns";
            "sawtooth_roof"; "skylights"; "open_building"; "stepped_building") and wind.surface = "windward"
          then: 0,8
          clause: app4.2
          cites: [6.6]
          reading:
            ru: Рисунок схемы в нашей копии утрачен; наветренной стене дано значение схемы 1.
            en: The scheme's figure is lost from our copy; the windward wall takes the value of scheme 1.
        - when: >-
            wind.scheme in ("gabled_building"; "vaulted_building"; "one_lantern"; "many_lanterns"; "uneven_lanterns";
            "sawtooth_roof"; "skylights"; "open_building"; "stepped_building") and wind.surface = "leeward"
          then: wind.leeward_wall_c
        - when: >-
            wind.scheme in ("flat_surface"; "gabled_building"; "vaulted_building"; "one_lantern"; "many_lanterns";
            "uneven_lanterns"; "sawtooth_roof"; "skylights"; "open_building"; "stepped_building") and wind.surface = "side"
          then: unreadable
          clause: app4.2
          reason:
            ru: Значение для боковых стен стоит на рисунке схемы 2 приложения 4, который в нашей копии утрачен.
            en: The value for side walls is on the figure of scheme 2 in appendix 4, which our copy has lost.

        # Roofs of buildings
        - when: wind.scheme in ("gabled_building"; "open_building") and wind.surface in ("roof_windward"; "roof_leeward")
          then: wind.gable_roof_c
        - when: wind.scheme = "vaulted_building" and wind.surface in ("roof_windward"; "roof_leeward"; "roof_other")
          then: wind.vault_roof_c
        - when: wind.scheme = "one_lantern" and wind.surface in ("roof_windward"; "roof_leeward"; "roof_other"; "lantern")
          then: wind.one_lantern_c
        - when: wind.scheme = "many_lanterns" and wind.surface in ("roof_windward"; "roof_leeward"; "roof_other"; "lantern")
          then: wind.many_lanterns_c
        - when: wind.scheme = "uneven_lanterns" and wind.surface in ("roof_windward"; "roof_leeward"; "roof_other"; "lantern")
          then: wind.uneven_lanterns_c
        - when: wind.scheme = "sawtooth_roof" and wind.surface in ("roof_windward"; "roof_leeward"; "roof_other")
          then: wind.sawtooth_c
        - when: wind.scheme = "skylights" and wind.surface in ("roof_windward"; "roof_leeward"; "roof_other"; "lantern")
          then: wind.skylights_c
        - when: wind.scheme = "stepped_building" and wind.surface in ("roof_windward"; "roof_leeward"; "roof_other")
          then: wind.stepped_roof_c
        - when: wind.scheme = "canopy" and not (given(wind.surface) and wind.surface in ("edge"; "friction"))
          then: wind.canopy_c

        # Shells
        - when: wind.scheme = "sphere_shell" and not (given(wind.surface) and wind.surface in ("edge"; "friction"; "internal"))
          then: wind.sphere_shell_c
        - when: wind.scheme = "cylinder_shell" and (not given(wind.surface) or wind.surface in ("windward"; "leeward"; "side"))
          then: wind.cylinder_wall_c
        - when: >-
            wind.scheme = "cylinder_shell" and given(wind.surface)
            and wind.surface in ("roof_windward"; "roof_leeward"; "roof_other")
          then: wind.cylinder_roof_c
        - when: wind.scheme = "cylinder_shell" and given(wind.surface) and wind.surface = "internal"
          then: wind.cylinder_internal_c

        # Drag of a whole body, referred to the area that faces the wind
        - when: wind.scheme = "sphere" and (not given(wind.surface) or wind.surface = "windward")
          then: wind.sphere_drag
        - when: wind.scheme = "prism" and (not given(wind.surface) or wind.surface = "windward")
          then: wind.prism_drag
        - when: wind.scheme = "cylinder" and (not given(wind.surface) or wind.surface = "windward")
          then: wind.cylinder_drag
        - when: wind.scheme = "wire" and (not given(wind.surface) or wind.surface = "windward")
          then: wind.wire_drag
        - when: wind.scheme = "section" and (not given(wind.surface) or wind.surface = "windward")
          then: 1,4
          clause: app4.15
          cites: [6.6]
        - when: wind.scheme = "lattice" and (not given(wind.surface) or wind.surface = "windward")
          then: lattice.drag
        - when: wind.scheme = "lattice_row" and wind.surface = "windward"
          then: lattice.drag
          clause: app4.16
          cites: [6.6]
        - when: wind.scheme = "lattice_row" and wind.surface = "leeward"
          then: lattice.shielded_drag
        - when: wind.scheme = "lattice_tower" and (not given(wind.surface) or wind.surface = "windward")
          then: lattice.tower_drag
        - when: wind.scheme in ("inclined_wire"; "inclined_tube") and (not given(wind.surface) or wind.surface = "windward")
          then: wind.inclined_drag

        - otherwise: not_covered
          reason:
            ru: >-
              В приложении 4 нет такой поверхности у такой схемы. Проверьте wind.scheme и wind.surface либо задайте
              wind.c по справочным или опытным данным.
            en: >-
              Appendix 4 has no such surface for this scheme. Check wind.scheme and wind.surface, or give wind.c from
              a handbook or from tests.

    wind.edge_width:
      title: {ru: Ширина полосы усиленного отсоса, en: Width of the strip of stronger suction}
      symbol: b_e
      unit: m
      label: черт. 1
      formula: 1,5 m

    wind.friction_c:
      title: {ru: Коэффициент трения, en: Friction coefficient}
      symbol: c_f
      warnings:
        - when: wind.scheme = "prism" and wind.relief = "loggias" and not given(wind.plane)
          code: wall_friction
          text:
            ru: Для трения ν находится как для покрытия. Для пульсаций на стене с лоджиями задайте wind.plane=zox.
            en: For friction, ν is found as for a roof. For the pulsation on a wall with loggias, give wind.plane=zox.
      cases:
        - when: wind.scheme = "sawtooth_roof"
          then: 0,04
          clause: app4.7
          label: примеч. 1
          note: {ru: Трение учитывают при любом направлении ветра., en: Friction acts whatever the wind's direction.}
        - when: wind.scheme = "canopy" and wind.relief = "corrugated"
          then: 0,04
          clause: app4.11
          label: примеч. 2
        - when: wind.scheme = "prism" and wind.relief = "loggias"
          then: 0,1
          clause: app4.13
          label: примеч. 1
        - when: wind.scheme = "prism" and wind.relief = "corrugated"
          then: 0,04
          clause: app4.13
          label: примеч. 1
        - when: wind.scheme = "cylinder" and wind.relief = "corrugated"
          then: 0,04
          clause: app4.14
          label: примеч. 2
        - otherwise: not_covered
          reason:
            ru: >-
              Трение дано только для шедов (sawtooth_roof), волнистых покрытий (canopy, prism, cylinder) и стен с
              лоджиями (prism).
            en: >-
              Friction is given only for sawtooth roofs (sawtooth_roof), corrugated roofs (canopy, prism, cylinder)
              and walls with loggias (prism).

    wind.scheme_height:
      title: {ru: Высота сооружения в целом для коэффициента ν, en: Height of the whole structure for ν}
      symbol: h
      unit: m
      range: '> 0 .. 3000'
      cases:
        - when: wind.scheme in ("gabled_building"; "open_building") and given(building.wall_height) and not wind.along_ridge
          then: building.wall_height + 0,2 * building.depth * tan(roof.slope)
          clause: app4.2
          label: примеч. 2
          cites: [6.9]
        - when: wind.scheme in ("gabled_building"; "open_building") and given(building.wall_height) and wind.along_ridge
          then: building.wall_height + 0,2 * building.width * tan(roof.slope)
          clause: app4.2
          label: примеч. 2
          cites: [6.9]
          note: {ru: При ветре в торец пролёт l лежит поперёк ветра., en: 'With the wind on the gable end, the span l lies across it.'}
        - when: wind.scheme in ("gabled_building"; "open_building") and not given(building.wall_height)
          then: building.height
          cites: [6.9]
          note:
            ru: Взята полная высота. С высотой стены (building.wall_height) схема 2 даёт меньшую h и немного больший ν.
            en: The full height is taken. With the wall's height (building.wall_height), scheme 2 gives a lower h and a slightly larger ν.
        - when: wind.scheme = "vaulted_building"
          then: building.wall_height + 0,7 * roof.rise
          clause: app4.3
          label: примеч. 2
          cites: [6.9]
        - when: wind.scheme = "one_lantern"
          then: building.wall_height
          clause: app4.4
          label: примеч. 2
          cites: [6.9]
          note: &h1_note
            ru: Размер h₁ берут так, как он показан на рисунке схемы.
            en: Take h₁ as the scheme's figure dimensions it.
        - when: wind.scheme in ("many_lanterns"; "uneven_lanterns"; "sawtooth_roof"; "skylights")
          then: building.wall_height
          clause: app4.5
          label: примеч. 2
          cites: [6.9]
          note: *h1_note
        - when: wind.scheme in ("sphere"; "sphere_shell")
          then: 0,7 * wind.diameter
          clause: app4.12a
          label: примеч. 2
          cites: [6.9]
        - when: wind.scheme = "cylinder_shell"
          then: building.wall_height + 0,7 * roof.rise
          clause: app4.12b
          label: примеч. 2
          cites: [6.9]
        - otherwise: building.height
          cites: [6.9]

    wind.scheme_width:
      title: {ru: Ширина сооружения в целом для коэффициента ν, en: Width of the whole structure for ν}
      symbol: b
      unit: m
      range: '> 0 .. 5000'
      cases:
        - when: wind.scheme in ("sphere"; "sphere_shell")
          then: 0,7 * wind.diameter
          clause: app4.12a
          label: примеч. 2
          cites: [6.9]
        - when: wind.scheme = "cylinder_shell"
          then: 0,7 * wind.diameter
          clause: app4.12b
          label: примеч. 2
          cites: [6.9]
        - otherwise: building.width
          cites: [6.9]

  examples:
    - expect: {wind.c: needs_input, wind.edge_width: 1.5}
    - grid: |
        wind.scheme     | wind.surface || wind.c
                        | edge         || -2
        prism           | edge         || -2
        sawtooth_roof   | friction     || 0,04
        gabled_building | friction     || not_covered
        gabled_building | lantern      || not_covered
        sphere          | leeward      || not_covered
        other           | windward     || not_covered
        section         |              || 1,4
    - grid: |
        wind.scheme | wind.relief || wind.friction_c
        canopy      | corrugated  || 0,04
        canopy      | plain       || not_covered
        prism       | loggias     || 0,1
        prism       | corrugated  || 0,04
        cylinder    | corrugated  || 0,04
        cylinder    | loggias     || not_covered
    - given:
        building.height: 15
        building.wall_height: 10
        building.depth: 20
        building.width: 60
        roof.slope: 45
        roof.rise: 5
        wind.diameter: 30
      grid: |
        wind.scheme      || wind.scheme_height | wind.scheme_width
        gabled_building  || 14                 | 60
        vaulted_building || 13,5               | 60
        one_lantern      || 10                 | 60
        sawtooth_roof    || 10                 | 60
        sphere           || 21                 | 21
        cylinder_shell   || 13,5               | 21
        prism            || 15                 | 60
    - given: {wind.scheme: gabled_building, building.height: 15, building.depth: 60, building.width: 20, roof.slope: 45}
      grid: |
        building.wall_height | wind.along_ridge || wind.scheme_height
                             |                  || 15
        5                    | yes              || 9
    - given: {wind.scheme: prism, wind.relief: loggias, wind.surface: friction}
      expect: {wind.c: 0.1}
      warns: [wall_friction]
