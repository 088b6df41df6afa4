title: {en: Stress cycle of a rotating axle, ru: Цикл напряжений вращающейся оси, uk: Цикл напружень обертової осі}
source:
  en: Karnaukh and Tarovyk 2019, problem 11
  ru: Карнаух, Таровик, 2019, задача 11
  uk: Карнаух, Таровик, 2019, завдання 11
note:
  en: The forces act midway between the supports. Tension is positive.
  ru: Силы приложены посередине между опорами. Растяжение положительно.
  uk: Сили прикладено посередині між опорами. Розтяг додатний.

quantities:
  d: {name: {en: Axle diameter, ru: Диаметр оси, uk: Діаметр осі}, unit: mm, above: 0}
  l: {name: {en: Span between the supports, ru: Расстояние между опорами, uk: Відстань між опорами}, unit: mm, above: 0}
  F_r: {name: {en: Radial force, ru: Радиальная сила, uk: Радіальна сила}, unit: N, min: 0}
  F_a: {name: {en: Axial force, ru: Осевая сила, uk: Осьова сила}, unit: N}
  A: {name: {en: Section area, ru: Площадь сечения, uk: Площа перерізу}, unit: mm^2, above: 0}
  W: {name: {en: Section modulus, ru: Осевой момент сопротивления, uk: Осьовий момент опору}, unit: mm^3, above: 0}
  M: {name: {en: Bending moment, ru: Изгибающий момент, uk: Згинальний момент}, unit: N*m, min: 0}
  sigma_m: {name: {en: Mean stress, ru: Среднее напряжение цикла, uk: Середнє напруження циклу}, unit: MPa}
  sigma_a: {name: {en: Stress amplitude, ru: Амплитуда напряжений, uk: Амплітуда напружень}, unit: MPa, min: 0}
  sigma_max: {name: {en: Greatest stress, ru: Максимальное напряжение, uk: Максимальне напруження}, unit: MPa}
  sigma_min: {name: {en: Least stress, ru: Минимальное напряжение, uk: Мінімальне напруження}, unit: MPa}
  r: {name: {en: Stress ratio, ru: Коэффициент асимметрии цикла, uk: Коефіцієнт асиметрії циклу}}

steps:
  - use: strength/round_section
    share: [d, A, W]
  - equation: sigma_m = F_a/A
  - equation: M = F_r*l/4
  - equation: sigma_a = M/W
  - equation: sigma_max = sigma_m + sigma_a
  - equation: sigma_min = sigma_m - sigma_a
  - equation: r = sigma_min/sigma_max

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 11
      ru: Карнаух, Таровик, 2019, задача 11
      uk: Карнаух, Таровик, 2019, завдання 11
    given: {d: 18, F_r: 400, F_a: 320, l: 200}
    expect: {sigma_m: 1.2575, sigma_a: 34.294, sigma_max: 35.551, sigma_min: -33.036, r: -0.9293}
  - given: {sigma_max: 120, r: -0.5}
    expect: {sigma_m: 30.00, sigma_a: 90.00}
  - given: {F_r: 400, F_a: 320, l: 200, sigma_max: 35.551}
    expect: {d: 18.00}
