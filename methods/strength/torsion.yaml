title: {en: Round shaft in torsion, ru: Кручение круглого вала, uk: Кручення круглого вала}
source:
  en: Karnaukh and Tarovyk 2019, problems 5 and 8
  ru: Карнаух, Таровик, 2019, задачи 5 и 8
  uk: Карнаух, Таровик, 2019, завдання 5 і 8
note:
  en: For a static load. The yield strength in shear is 0.6 of that in tension.
  ru: Нагрузка статическая. Предел текучести при кручении равен 0,6 предела текучести при растяжении.
  uk: Навантаження статичне. Границя текучості при крученні дорівнює 0,6 границі текучості при розтягу.

quantities:
  F: {name: {en: Force, ru: Сила, uk: Сила}, unit: N, min: 0}
  arm: {name: {en: Arm of the force, ru: Плечо силы, uk: Плече сили}, symbol: l, unit: mm, above: 0}
  count:
    name: {en: Number of equal forces, ru: Число одинаковых сил, uk: Кількість однакових сил}
    symbol: n
    type: integer
    min: 1
    default: 1
  T: {name: {en: Torque, ru: Крутящий момент, uk: Крутний момент}, unit: N*m, min: 0}
  sigma_y:
    name: {en: Yield strength, ru: Предел текучести, uk: Границя текучості}
    symbol: {en: σ_y, ru: σ_т, uk: σ_т}
    unit: MPa
    above: 0
  S: {name: {en: Safety factor, ru: Коэффициент запаса, uk: Коефіцієнт запасу}, min: 1}
  tau_allow:
    name: {en: Allowable shear stress, ru: Допускаемое касательное напряжение, uk: Допустиме дотичне напруження}
    symbol: "[τ]"
    unit: MPa
    above: 0
  d_min: {name: {en: Least diameter, ru: Наименьший диаметр, uk: Найменший діаметр}, unit: mm, min: 0}
  d: {name: {en: Shaft diameter, ru: Диаметр вала, uk: Діаметр вала}, unit: mm, above: 0}
  W_p:
    name: {en: Polar section modulus, ru: Полярный момент сопротивления, uk: Полярний момент опору}
    unit: mm^3
    above: 0
  tau: {name: {en: Torsional stress, ru: Напряжение кручения, uk: Напруження кручення}, unit: MPa, min: 0}

steps:
  - equation: T = F*arm*count
  - equation: tau_allow = 0.6*sigma_y/S
  - equation: d_min = cbrt(T/(0.2*tau_allow))
  - round: d = d_min
    to: series/ra40
    direction: up
  - use: strength/round_section
    share: [d, W_p]
  - equation: tau = T/W_p
  - check: tau <= tau_allow
    name: {en: Torsional strength, ru: Прочность при кручении, uk: Міцність на кручення}

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 5
      ru: Карнаух, Таровик, 2019, задача 5
      uk: Карнаух, Таровик, 2019, завдання 5
    given: {F: 60, arm: 250, count: 12, d: 25}
    expect: {T: 180.0, tau: 57.60}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 8
      ru: Карнаух, Таровик, 2019, задача 8
      uk: Карнаух, Таровик, 2019, завдання 8
    given: {F: 300, arm: 250, sigma_y: 321, S: 1.5}
    expect: {tau_allow: 128.4, d_min: 14.294, d: 15}
    verdict: pass
  - given: {d: 25, tau: 57.6, arm: 250}
    expect: {F: 720.0}
