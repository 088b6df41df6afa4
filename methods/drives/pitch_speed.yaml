title: {en: Pitch-line speed, ru: Окружная скорость, uk: Колова швидкість}
source:
  en: Karnaukh and Tarovyk 2019, problems 13 and 14
  ru: Карнаух, Таровик, 2019, задачи 13 и 14
  uk: Карнаух, Таровик, 2019, завдання 13 і 14

quantities:
  v: {name: {en: Pitch-line speed, ru: Окружная скорость, uk: Колова швидкість}, unit: m/s, above: 0}
  d: {name: {en: Diameter, ru: Диаметр, uk: Діаметр}, unit: mm, above: 0}
  n: {name: {en: Rotational speed, ru: Частота вращения, uk: Частота обертання}, unit: rpm, above: 0}

steps:
  - equation: v = pi*d*n

examples:
  - given: {d: 100, n: 1500}
    expect: {v: 7.854}
  - given: {v: 1.5, d: 400}
    expect: {n: 71.62}
