title:
  en: Round rod in tension or compression
  ru: Растяжение и сжатие круглого стержня
  uk: Розтяг і стиск круглого стрижня
source:
  en: Karnaukh and Tarovyk 2019, problems 3 and 7
  ru: Карнаух, Таровик, 2019, задачи 3 и 7
  uk: Карнаух, Таровик, 2019, завдання 3 і 7
note:
  en: Buckling of a compressed rod is not checked.
  ru: Устойчивость сжатого стержня не проверяется.
  uk: Стійкість стиснутого стрижня не перевіряється.

quantities:
  F: {name: {en: Axial force, ru: Осевая сила, uk: Осьова сила}, unit: N, min: 0}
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
  A: {name: {en: Section area, ru: Площадь сечения, uk: Площа перерізу}, unit: mm^2, above: 0}
  sigma: {name: {en: Normal stress, ru: Нормальное напряжение, uk: Нормальне напруження}, unit: MPa, min: 0}

steps:
  - equation: sigma_allow = sigma_y/S
  - equation: d_min = sqrt(4*F/(pi*sigma_allow))
  - round: d = d_min
    to: series/ra40
    direction: up
  - use: strength/round_section
    share: [d, A]
  - equation: sigma = F/A
  - check: sigma <= sigma_allow
    name: {en: Strength of the rod, ru: Прочность стержня, uk: Міцність стрижня}

examples:
  - given: {F: 20 kN, sigma_y: 240, S: 1.5}
    expect: {sigma_allow: 160, d_min: 12.616, d: 13, sigma: 150.68}
    verdict: pass
  - given: {d: 10, sigma: 100}
    expect: {F: 7854}
