title: {en: Solid round section, ru: Сплошное круглое сечение, uk: Суцільний круглий переріз}
source:
  en: Karnaukh and Tarovyk 2019, problems 3, 5 and 10
  ru: Карнаух, Таровик, 2019, задачи 3, 5 и 10
  uk: Карнаух, Таровик, 2019, завдання 3, 5 і 10
note:
  en: The moduli are the manuals' 0.1·d³ and 0.2·d³, which are 1.9 % above the exact π·d³/32 and π·d³/16.
  ru: Моменты сопротивления приняты, как в пособиях, 0,1·d³ и 0,2·d³, что на 1,9 % больше точных π·d³/32 и π·d³/16.
  uk: Моменти опору взято, як у посібниках, 0,1·d³ і 0,2·d³, що на 1,9 % більше за точні π·d³/32 і π·d³/16.

quantities:
  d: {name: {en: Diameter, ru: Диаметр, uk: Діаметр}, unit: mm, above: 0}
  A: {name: {en: Section area, ru: Площадь сечения, uk: Площа перерізу}, unit: mm^2, above: 0}
  W: {name: {en: Section modulus, ru: Осевой момент сопротивления, uk: Осьовий момент опору}, unit: mm^3, above: 0}
  W_p:
    name: {en: Polar section modulus, ru: Полярный момент сопротивления, uk: Полярний момент опору}
    unit: mm^3
    above: 0

steps:
  - equation: A = pi*d^2/4
  - equation: W = 0.1*d^3
  - equation: W_p = 0.2*d^3

examples:
  - given: {d: 25}
    expect: {A: 490.87, W: 1562.5, W_p: 3125}
  - given: {W_p: 1600}
    expect: {d: 20.00, W: 800.0}
