title: {en: Piston rod of a hydraulic cylinder, ru: Шток гидроцилиндра, uk: Шток гідроциліндра}
source:
  en: Karnaukh and Tarovyk 2019, problem 3
  ru: Карнаух, Таровик, 2019, задача 3
  uk: Карнаух, Таровик, 2019, завдання 3
note:
  en: The pressure acts on the whole piston and compresses the rod. Buckling is not checked.
  ru: Давление действует на всю площадь поршня и сжимает шток. Устойчивость не проверяется.
  uk: Тиск діє на всю площу поршня і стискає шток. Стійкість не перевіряється.

quantities:
  p: {name: {en: Pressure in the cylinder, ru: Давление в цилиндре, uk: Тиск у циліндрі}, unit: MPa, min: 0}
  D: {name: {en: Cylinder bore, ru: Диаметр цилиндра, uk: Діаметр циліндра}, unit: mm, above: 0}
  F: {name: {en: Force on the rod, ru: Сила на штоке, uk: Сила на штоку}, unit: N, min: 0}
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
  d: {name: {en: Rod diameter, ru: Диаметр штока, uk: Діаметр штока}, unit: mm, above: 0}
  A: {name: {en: Section area, ru: Площадь сечения, uk: Площа перерізу}, unit: mm^2, above: 0}
  sigma: {name: {en: Compressive stress, ru: Напряжение сжатия, uk: Напруження стиску}, unit: MPa, min: 0}

steps:
  - equation: F = p*pi*D^2/4
  - use: strength/tension
    share: all
  - check: d < D
    severity: refuse
    message:
      en: A rod of {d} does not fit a cylinder of {D}.
      ru: Шток {d} не помещается в цилиндре {D}.
      uk: Шток {d} не вміщується в циліндрі {D}.

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 3
      ru: Карнаух, Таровик, 2019, задача 3
      uk: Карнаух, Таровик, 2019, завдання 3
    given: {p: 10, D: 100, d: 30}
    expect: {F: 78540, sigma: 111.11}
  - given: {p: 10, D: 100, sigma_y: 360, S: 2}
    expect: {d_min: 23.57, d: 24, sigma: 173.6}
    verdict: pass
  - given: {D: 100, d: 30, sigma: 200}
    expect: {p: 18.00}
