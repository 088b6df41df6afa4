title: {en: Hook that drags a load, ru: Крюк для перемещения заготовки, uk: Гак для переміщення заготовки}
source:
  en: Karnaukh and Tarovyk 2019, problem 7
  ru: Карнаух, Таровик, 2019, задача 7
  uk: Карнаух, Таровик, 2019, завдання 7
note:
  en: "As in the manual, the friction is G·f: the lift of the inclined hook is neglected, which errs on the safe side."
  ru: "Как в пособии, сила трения равна G·f: разгрузка от наклонного крюка не учтена, что идёт в запас."
  uk: "Як у посібнику, сила тертя дорівнює G·f: розвантаження від похилого гака не враховано, що йде в запас."

quantities:
  G: {name: {en: Weight of the load, ru: Вес заготовки, uk: Вага заготовки}, unit: N, min: 0}
  f: {name: {en: Coefficient of friction, ru: Коэффициент трения, uk: Коефіцієнт тертя}, min: 0}
  alpha:
    name: {en: Angle of the hook to the floor, ru: Угол наклона стержня, uk: Кут нахилу стрижня}
    unit: deg
    min: 0
    below: 90
  F_f:
    name: {en: Friction force, ru: Сила трения, uk: Сила тертя}
    symbol: {en: F_f, ru: F_тр, uk: F_тр}
    unit: N
    min: 0
  F: {name: {en: Force along the hook, ru: Сила вдоль стержня, uk: Сила вздовж стрижня}, unit: N, min: 0}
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
  sigma: {name: {en: Tensile stress, ru: Напряжение растяжения, uk: Напруження розтягу}, unit: MPa, min: 0}

steps:
  - equation: F_f = G*f
  - equation: F = F_f/cos(alpha)
  - use: strength/tension
    share: all

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 7
      ru: Карнаух, Таровик, 2019, задача 7
      uk: Карнаух, Таровик, 2019, завдання 7
    given: {G: 1000, f: 0.1, alpha: 30, d: 5}
    expect: {F: 115.47, sigma: 5.881}
  - given: {G: 1000, f: 0.1, F: 200}
    expect: {alpha: 60.00}
  - given: {G: 1000, f: 0, alpha: 30, d: 5}
    expect: {sigma: 0}
