title:
  en: Round cantilever rod in bending
  ru: Изгиб круглого консольного стержня
  uk: Згин круглого консольного стрижня
source:
  en: Karnaukh and Tarovyk 2019, problem 10
  ru: Карнаух, Таровик, 2019, задача 10
  uk: Карнаух, Таровик, 2019, завдання 10
note:
  en: For a static load. The yield strength in bending is 1.2 of that in tension.
  ru: Нагрузка статическая. Предел текучести при изгибе равен 1,2 предела текучести при растяжении.
  uk: Навантаження статичне. Границя текучості при згині дорівнює 1,2 границі текучості при розтягу.

quantities:
  F: {name: {en: Force, ru: Сила, uk: Сила}, unit: N, min: 0}
  arm: {name: {en: Arm of the force, ru: Плечо силы, uk: Плече сили}, symbol: l, unit: mm, above: 0}
  M: {name: {en: Bending moment, ru: Изгибающий момент, uk: Згинальний момент}, unit: N*m, min: 0}
  sigma_y:
    name: {en: Yield strength, ru: Предел текучести, uk: Границя текучості}
    symbol: {en: σ_y, ru: σ_т, uk: σ_т}
    unit: MPa
    above: 0
  S: {name: {en: Safety factor, ru: Коэффициент запаса, uk: Коефіцієнт запасу}, min: 1}
  sigma_allow:
    name: {en: Allowable stress, ru: Допускаемое напряжение, uk: Допустиме напруження}
    symbol: "[σ]"
    unit: MPa
    above: 0
  d_min: {name: {en: Least diameter, ru: Наименьший диаметр, uk: Найменший діаметр}, unit: mm, min: 0}
  d: {name: {en: Rod diameter, ru: Диаметр стержня, uk: Діаметр стрижня}, unit: mm, above: 0}
  W: {name: {en: Section modulus, ru: Осевой момент сопротивления, uk: Осьовий момент опору}, unit: mm^3, above: 0}
  sigma: {name: {en: Bending stress, ru: Напряжение изгиба, uk: Напруження згину}, unit: MPa, min: 0}

steps:
  - equation: M = F*arm
  - equation: sigma_allow = 1.2*sigma_y/S
  - equation: d_min = cbrt(M/(0.1*sigma_allow))
  - round: d = d_min
    to: series/ra40
    direction: up
  - use: strength/round_section
    share: [d, W]
  - equation: sigma = M/W
  - check: sigma <= sigma_allow
    name: {en: Bending strength, ru: Прочность при изгибе, uk: Міцність на згин}

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 10
      ru: Карнаух, Таровик, 2019, задача 10
      uk: Карнаух, Таровик, 2019, завдання 10
    given: {F: 300, arm: 220, sigma_y: 321, S: 2}
    expect: {sigma_allow: 192.6, d_min: 15.076, d: 16}
    verdict: pass
  - given: {F: 300, d: 20, sigma: 150}
    expect: {arm: 400.0}
