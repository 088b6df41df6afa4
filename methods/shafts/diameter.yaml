title:
  en: Shaft diameter for bending and torsion
  ru: Диаметр вала по изгибу с кручением
  uk: Діаметр вала за згином із крученням
source:
  en: Belsky and Tarikov 2006, problem 5, steps 4 and 5
  ru: Бельский, Тариков, 2006, задача 5, п. 4 и 5
  uk: Бельський, Тариков, 2006, задача 5, п. 4 і 5

quantities:
  M: {name: {en: Bending moment, ru: Изгибающий момент, uk: Згинальний момент}, unit: N*m, min: 0}
  T: {name: {en: Torque, ru: Крутящий момент, uk: Крутний момент}, unit: N*m, min: 0}
  M_eq:
    name: {en: Equivalent moment, ru: Эквивалентный момент, uk: Еквівалентний момент}
    symbol: {en: M_eq, ru: M_экв, uk: M_екв}
    unit: N*m
    min: 0
  sigma_allow:
    name: {en: Allowable bending stress, ru: Допускаемое напряжение изгиба, uk: Допустиме напруження згину}
    symbol: "[σ]_−1"
    unit: MPa
    above: 0
    default: 50
  d_min: {name: {en: Least diameter, ru: Наименьший диаметр, uk: Найменший діаметр}, unit: mm, min: 0}
  d: {name: {en: Shaft diameter, ru: Диаметр вала, uk: Діаметр вала}, unit: mm, above: 0}
  W: {unit: mm^3}
  sigma: {name: {en: Equivalent stress, ru: Эквивалентное напряжение, uk: Еквівалентне напруження}, unit: MPa, min: 0}

steps:
  - equation: M_eq = sqrt(M^2 + T^2)
  - equation: d_min = cbrt(M_eq/(0.1*sigma_allow))
  - round: d = d_min
    to: series/ra40
    direction: up
  - use: strength/round_section
    share: [d, W]
  - equation: sigma = M_eq/W
  - check: sigma <= sigma_allow
    name: {en: Shaft strength, ru: Прочность вала, uk: Міцність вала}

outputs: [M_eq, d_min, d, sigma]

examples:
  - given: {M: 180, T: 250}
    expect: {M_eq: 308.06, d_min: 39.50, d: 40, sigma: 48.13}
    verdict: pass
  - name:
      en: The designer's thinner shaft
      ru: Конструктор принял более тонкий вал
      uk: Конструктор прийняв тонший вал
    given: {M: 180, T: 250, d: 38}
    expect: {sigma: 56.14}
    verdict: fail
  - name:
      en: The torque that a diameter allows
      ru: Момент, допускаемый диаметром
      uk: Момент, який допускає діаметр
    given: {M: 375, d_min: 50}
    expect: {T: 500.0}
