title: {en: Bolts of a cylinder cover, ru: Болты крышки цилиндра, uk: Болти кришки циліндра}
source:
  en: Karnaukh and Tarovyk 2019, problem 1
  ru: Карнаух, Таровик, 2019, задача 1
  uk: Карнаух, Таровик, 2019, завдання 1
note:
  en: The stress is from the pressure alone. For tightened bolts, and to choose the thread, use joints/bolt.
  ru: Напряжение только от давления. Затянутые болты и выбор резьбы — в joints/bolt.
  uk: Напруження лише від тиску. Затягнуті болти та вибір різьби — у joints/bolt.

quantities:
  p: {name: {en: Pressure in the cylinder, ru: Давление в цилиндре, uk: Тиск у циліндрі}, unit: MPa, min: 0}
  D: {name: {en: Cylinder bore, ru: Диаметр цилиндра, uk: Діаметр циліндра}, unit: mm, above: 0}
  z: {name: {en: Number of bolts, ru: Число болтов, uk: Кількість болтів}, type: integer, min: 1}
  F_cover: {name: {en: Force on the cover, ru: Сила на крышке, uk: Сила на кришці}, symbol: F_Σ, unit: N, min: 0}
  F: {name: {en: Force on one bolt, ru: Сила на один болт, uk: Сила на один болт}, unit: N, min: 0}
  thread: {name: {en: Thread, ru: Резьба, uk: Різьба}, symbol: {en: thread, ru: резьба, uk: різьба}, type: text}
  d1:
    name: {en: Minor diameter of the thread, ru: Внутренний диаметр резьбы, uk: Внутрішній діаметр різьби}
    unit: mm
    above: 0
  A: {name: {en: Section area, ru: Площадь сечения, uk: Площа перерізу}, unit: mm^2, above: 0}
  sigma: {name: {en: Tensile stress, ru: Напряжение растяжения, uk: Напруження розтягу}, unit: MPa, min: 0}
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
  d1_min:
    name: {en: Least minor diameter, ru: Наименьший внутренний диаметр, uk: Найменший внутрішній діаметр}
    symbol: d_1min
    unit: mm
    min: 0

steps:
  - equation: F_cover = p*pi*D^2/4
  - equation: F = F_cover/z
  - lookup: joints/metric_threads
    where: {thread: thread}
    take: {d1: d1}
  - use: strength/round_section
    bind: {d: d1, A: A}
  - equation: sigma = F/A
  - equation: sigma_allow = sigma_y/S
  - equation: d1_min = sqrt(4*F/(pi*sigma_allow))
  - check: sigma <= sigma_allow
    name: {en: Strength of the bolts, ru: Прочность болтов, uk: Міцність болтів}

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 1
      ru: Карнаух, Таровик, 2019, задача 1
      uk: Карнаух, Таровик, 2019, завдання 1
    given: {p: 5, D: 60, z: 6, d1: 4.918}
    expect: {F: 2356.2, sigma: 124.03}
  - given: {D: 60, z: 6, thread: M6, sigma: 160}
    expect: {p: 6.447}
  - given: {p: 5, D: 60, z: 6, thread: M6, sigma_y: 240, S: 2}
    expect: {d1_min: 5.000}
    verdict: fail
