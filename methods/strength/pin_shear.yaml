title:
  en: Pin in double shear
  ru: Срез штифта или пальца по двум плоскостям
  uk: Зріз штифта або пальця по двох площинах
source:
  en: Karnaukh and Tarovyk 2019, problems 6 and 9
  ru: Карнаух, Таровик, 2019, задачи 6 и 9
  uk: Карнаух, Таровик, 2019, завдання 6 і 9
note:
  en: >-
    For a static load: give the force on a clevis pin, or the torque and the shaft diameter for a cross pin. The yield
    strength in shear is 0.6 of that in tension.
  ru: >-
    Нагрузка статическая: задайте силу на пальце либо момент и диаметр вала для поперечного штифта. Предел текучести
    при срезе равен 0,6 предела текучести при растяжении.
  uk: >-
    Навантаження статичне: задайте силу на пальці або момент і діаметр вала для поперечного штифта. Границя текучості
    при зрізі дорівнює 0,6 границі текучості при розтягу.

quantities:
  T: {name: {en: Torque, ru: Крутящий момент, uk: Крутний момент}, unit: N*m, min: 0}
  d_shaft:
    name: {en: Shaft diameter, ru: Диаметр вала, uk: Діаметр вала}
    symbol: {en: d_s, ru: d_в, uk: d_в}
    unit: mm
    above: 0
  F:
    name: {en: Shear force on both planes, ru: Срезающая сила на две плоскости, uk: Зрізувальна сила на дві площини}
    unit: N
    min: 0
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
  d: {name: {en: Pin diameter, ru: Диаметр штифта, uk: Діаметр штифта}, unit: mm, above: 0}
  A: {name: {en: Section area, ru: Площадь сечения, uk: Площа перерізу}, unit: mm^2, above: 0}
  tau: {name: {en: Shear stress, ru: Напряжение среза, uk: Напруження зрізу}, unit: MPa, min: 0}

steps:
  - equation: F = 2*T/d_shaft
  - equation: tau_allow = 0.6*sigma_y/S
  - equation: d_min = sqrt(2*F/(pi*tau_allow))
  - round: d = d_min
    to: series/pin_diameters
    direction: up
  - use: strength/round_section
    share: [d, A]
  - equation: tau = F/(2*A)
  - check: tau <= tau_allow
    name: {en: Shear strength, ru: Прочность на срез, uk: Міцність на зріз}
  - check: d < d_shaft
    name: {en: The pin fits the shaft, ru: Штифт помещается в валу, uk: Штифт уміщується у валу}
    message:
      en: A pin of {d} cuts through a shaft of {d_shaft}.
      ru: Штифт {d} перерезает вал {d_shaft}.
      uk: Штифт {d} перерізає вал {d_shaft}.

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 6
      ru: Карнаух, Таровик, 2019, задача 6
      uk: Карнаух, Таровик, 2019, завдання 6
    given: {F: 5000, d: 10}
    expect: {tau: 31.83}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 9
      ru: Карнаух, Таровик, 2019, задача 9
      uk: Карнаух, Таровик, 2019, завдання 9
    given: {T: 75, d_shaft: 17, sigma_y: 620, S: 1.5}
    expect: {tau_allow: 248.0, d_min: 4.759, d: 5}
    verdict: pass
  - given: {d: 5, d_shaft: 17, tau: 248}
    expect: {T: 82.78}
  - given: {T: 344, d_shaft: 17.5, sigma_y: 321, S: 3.26}
    expect: {d_min: 20.58, d: 25}
    verdict: fail
