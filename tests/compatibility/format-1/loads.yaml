# The load cases of forces.csv: a column and a roof girder of a workshop with one crane.
loads:
  1: {title: {ru: Собственный вес, en: Own weight}, kind: permanent, factor: 1.1, relieving: 0.9}
  2: {title: {ru: Оборудование, en: Equipment}, kind: long, factor: 1.05}
  3: {title: {ru: 'Снег, полный', en: 'Snow, full'}, kind: short, factor: 1.4, group: snow}
  4: {title: {ru: 'Снег, пониженный', en: 'Snow, reduced'}, kind: long, factor: 1.4, group: snow}
  5: {title: {ru: Ветер слева, en: Wind from the left}, kind: short, factor: 1.4, group: wind}
  6: {title: {ru: Ветер справа, en: Wind from the right}, kind: short, factor: 1.4, group: wind}
  7: {title: {ru: Кран, en: Crane}, kind: short, factor: 1.1}
  8: {title: {ru: Торможение, en: Braking}, kind: short, factor: 1.1, with: [7], reversible: yes}
  9: {title: {ru: Сейсмика, en: Earthquake}, kind: special, reversible: yes}
