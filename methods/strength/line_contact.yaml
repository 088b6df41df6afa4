title:
  en: Contact stress of a cylinder on a plane or a cylinder
  ru: Контактное напряжение при касании по линии
  uk: Контактне напруження при дотику по лінії
source:
  en: Karnaukh and Tarovyk 2019, problem 4 (Hertz's formula)
  ru: Карнаух, Таровик, 2019, задача 4 (формула Герца)
  uk: Карнаух, Таровик, 2019, завдання 4 (формула Герца)
note:
  en: For its example the manual prints Z_M = 247.74 and 118.1 MPa; its own figures give 248.6 and 118.5 MPa.
  ru: В примере пособия напечатано Z_M = 247,74 и 118,1 МПа; его же числа дают 248,6 и 118,5 МПа.
  uk: У прикладі посібника надруковано Z_M = 247,74 і 118,1 МПа; його ж числа дають 248,6 і 118,5 МПа.

quantities:
  F: {name: {en: Normal force, ru: Нормальная сила, uk: Нормальна сила}, unit: N, min: 0}
  b: {name: {en: Length of the contact line, ru: Длина линии контакта, uk: Довжина лінії контакту}, unit: mm, above: 0}
  d1: {name: {en: Diameter of the wheel, ru: Диаметр колеса, uk: Діаметр колеса}, unit: mm, above: 0}
  d2:
    name: {en: Diameter of the second body, ru: Диаметр второго тела, uk: Діаметр другого тіла}
    unit: mm
    note:
      en: Negative for a concave surface; left out for a plane.
      ru: Отрицателен для вогнутой поверхности; для плоскости не задаётся.
      uk: Від’ємний для ввігнутої поверхні; для площини не задається.
  k2:
    name: {en: Curvature of the second body, ru: Кривизна второго тела, uk: Кривина другого тіла}
    unit: 1/mm
    default: 0
  E1:
    name: {en: Elastic modulus of the wheel, ru: Модуль упругости колеса, uk: Модуль пружності колеса}
    unit: MPa
    above: 0
  E2:
    name:
      en: Elastic modulus of the second body
      ru: Модуль упругости второго тела
      uk: Модуль пружності другого тіла
    unit: MPa
    above: 0
  mu: {name: {en: Poisson's ratio, ru: Коэффициент Пуассона, uk: Коефіцієнт Пуассона}, min: 0, max: 0.5, default: 0.3}
  Z_M:
    name: {en: Factor of the materials, ru: Коэффициент свойств материалов, uk: Коефіцієнт властивостей матеріалів}
    unit: MPa^0.5
    above: 0
  rho:
    name: {en: Reduced radius of curvature, ru: Приведённый радиус кривизны, uk: Зведений радіус кривини}
    unit: mm
    above: 0
  sigma_H: {name: {en: Contact stress, ru: Контактное напряжение, uk: Контактне напруження}, unit: MPa, min: 0}
  sigma_HP:
    name: {en: Allowable contact stress, ru: Допускаемое контактное напряжение, uk: Допустиме контактне напруження}
    symbol: "[σ]_H"
    unit: MPa
    above: 0

steps:
  - equation: Z_M = sqrt(2*E1*E2/(pi*(1 - mu^2)*(E1 + E2)))
  - formula: k2 = 2/d2
  - equation: rho = 1/(2/d1 + k2)
  - equation: sigma_H = Z_M*sqrt(F/(2*b*rho))
  - check: sigma_H <= sigma_HP
    name: {en: Contact strength, ru: Контактная прочность, uk: Контактна міцність}

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 4
      ru: Карнаух, Таровик, 2019, задача 4
      uk: Карнаух, Таровик, 2019, завдання 4
    given: {F: 2000, b: 40, d1: 220, E1: 2.15e5, E2: 1.5e5, mu: 0.3}
    expect: {Z_M: 248.6, rho: 110.0, sigma_H: 118.53}
  - given: {F: 2000, b: 40, E1: 2.15e5, E2: 1.5e5, sigma_H: 118.53}
    expect: {d1: 220.0}
  - given: {d1: 100, d2: -300}
    expect: {rho: 75.00}
  - given: {F: 2000, b: 40, d1: 220, E1: 2.15e5, E2: 1.5e5, mu: 0.3, sigma_H: 150}
    expect: {k2: 0.005469}
  - given: {F: 2000, b: 40, d1: 220, E1: 2.15e5, E2: 1.5e5, sigma_H: 116.774}
    expect: {mu: 0.250}
