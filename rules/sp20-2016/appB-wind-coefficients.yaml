appB.1.2:
  cite: {ru: 'прил. В, п. В.1.2', en: 'app. В, В.1.2'}
  about:
    ru: Стены прямоугольного в плане здания.
    en: The walls of a building that is rectangular in plan.
  inputs:
    wind.scheme:
      default: gabled_building
    wind.side_zone:
      title: {ru: Участок боковой стены по рисунку к В.1.2, en: Zone of the side wall on the figure at В.1.2}
      choices: [A, B, C]
  rules:
    wind.c:
      restored:
        ru: github.com/Konstantin8105/load и ещё одна программа.
        en: github.com/Konstantin8105/load and one other program.
      cases:
        - when: wind.scheme = "gabled_building" and wind.surface = "windward"
          then: 0,8
        - when: wind.scheme = "gabled_building" and wind.surface = "leeward"
          then: -0,5
        - when: wind.scheme = "gabled_building" and wind.surface = "side"
          then:
            table:
              rows: wind.side_zone
              grid: |
                zone | ce
                A    | -1,0
                B    | -0,8
                C    | -0,5
        - otherwise: not_encoded
          reason:
            ru: Из приложения В у нас есть только стены прямоугольного здания (gabled_building). Задайте wind.c по своду правил.
            en: Of appendix В we have only the walls of a rectangular building (gabled_building). Give wind.c from the code.
      warnings:
        - when: building.kind = "tower"
          code: building_scheme
          text:
            ru: Коэффициент взят для стены прямоугольного здания. Для башни, мачты или трубы задайте wind.c по своду правил.
            en: The coefficient is that of a rectangular building's wall. For a tower, mast or chimney, give wind.c from the code.
  examples:
    - grid: |
        wind.scheme | wind.surface  | wind.side_zone || wind.c
                    | windward      |                || 0,8
                    | leeward       |                || -0,5
                    | side          |                || needs_input
                    | side          | A              || -1
                    | side          | B              || -0,8
                    | side          | C              || -0,5
                    | roof_windward |                || not_covered
        sphere      |               |                || not_covered
    - given: {building.kind: tower, wind.surface: windward}
      expect: {wind.c: 0.8}
      warns: [building_scheme]
