title: {en: Cantilever plate in bending, ru: Изгиб консольной пластины, uk: Згин консольної пластини}
source:
  en: Karnaukh and Tarovyk 2019, problem 2
  ru: Карнаух, Таровик, 2019, задача 2
  uk: Карнаух, Таровик, 2019, завдання 2
note:
  en: The manual prints 124 MPa for its example; its own figures give 129.6 MPa.
  ru: В примере пособия напечатано 124 МПа; его же числа дают 129,6 МПа.
  uk: У прикладі посібника надруковано 124 МПа; його ж числа дають 129,6 МПа.

quantities:
  F: {name: {en: Force, ru: Сила, uk: Сила}, unit: N, min: 0}
  l: {name: {en: Arm of the force, ru: Плечо силы, uk: Плече сили}, unit: mm, above: 0}
  b: {name: {en: Plate width, ru: Ширина пластины, uk: Ширина пластини}, unit: mm, above: 0}
  h: {name: {en: Plate thickness, ru: Толщина пластины, uk: Товщина пластини}, unit: mm, above: 0}
  M: {name: {en: Bending moment, ru: Изгибающий момент, uk: Згинальний момент}, unit: N*m, min: 0}
  W: {name: {en: Section modulus, ru: Осевой момент сопротивления, uk: Осьовий момент опору}, unit: mm^3, above: 0}
  sigma: {name: {en: Bending stress, ru: Напряжение изгиба, uk: Напруження згину}, unit: MPa, min: 0}
  sigma_allow:
    name: {en: Allowable bending stress, ru: Допускаемое напряжение изгиба, uk: Допустиме напруження згину}
    symbol: "[σ]"
    unit: MPa
    above: 0

steps:
  - equation: M = F*l
  - equation: W = b*h^2/6
  - equation: sigma = M/W
  - check: sigma <= sigma_allow
    name: {en: Bending strength, ru: Прочность при изгибе, uk: Міцність на згин}

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 2
      ru: Карнаух, Таровик, 2019, задача 2
      uk: Карнаух, Таровик, 2019, завдання 2
    given: {F: 45, l: 60, b: 20, h: 2.5}
    expect: {M: 2.700, W: 20.83, sigma: 129.6}
  - given: {F: 45, l: 60, b: 20, sigma: 129.6}
    expect: {h: 2.500}
  - given: {F: 45, l: 60, b: 20, h: 2.5, sigma_allow: 125}
    verdict: fail
