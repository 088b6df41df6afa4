title: {en: Power of a flat belt, ru: Мощность плоскоременной передачи, uk: Потужність плоскопасової передачі}
source:
  en: Karnaukh and Tarovyk 2019, problem 32; the rules for C₀, C_α and C_v are from the textbook course
  ru: Карнаух, Таровик, 2019, задача 32; правила для C₀, C_α и C_v — из курса деталей машин
  uk: Карнаух, Таровик, 2019, завдання 32; правила для C₀, C_α і C_v — з курсу деталей машин
note:
  en: "The factors of the manual's example do not match its conditions: 2.76 kW for 4.39."
  ru: "Коэффициенты в примере пособия не отвечают его условию: 2,76 кВт вместо 4,39."
  uk: "Коефіцієнти в прикладі посібника не відповідають його умові: 2,76 кВт замість 4,39."

quantities:
  d1:
    name: {en: Diameter of the smaller pulley, ru: Диаметр меньшего шкива, uk: Діаметр меншого шківа}
    unit: mm
    above: 0
  d2:
    name: {en: Diameter of the larger pulley, ru: Диаметр большего шкива, uk: Діаметр більшого шківа}
    unit: mm
    above: 0
  n1:
    name: {en: Speed of the smaller pulley, ru: Частота вращения меньшего шкива, uk: Частота обертання меншого шківа}
    unit: rpm
    above: 0
  n2:
    name: {en: Speed of the larger pulley, ru: Частота вращения большего шкива, uk: Частота обертання більшого шківа}
    unit: rpm
    above: 0
  eps:
    name: {en: Elastic slip, ru: Коэффициент скольжения, uk: Коефіцієнт ковзання}
    symbol: ε
    min: 0
    max: 0.1
    default: 0.01
  u: {name: {en: Ratio, ru: Передаточное число, uk: Передатне число}, above: 0}
  v: {name: {en: Belt speed, ru: Скорость ремня, uk: Швидкість паса}, unit: m/s, above: 0}
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm, above: 0}
  L: {name: {en: Belt length, ru: Длина ремня, uk: Довжина паса}, unit: mm, above: 0}
  alpha1:
    name: {en: Wrap angle of the smaller pulley, ru: Угол обхвата меньшего шкива, uk: Кут обхвату меншого шківа}
    unit: deg
    above: 0
    max: 180
  theta:
    name: {en: Slope of the line of centres, ru: Угол наклона линии центров, uk: Кут нахилу лінії центрів}
    unit: deg
    min: 0
    max: 90
  b: {name: {en: Belt width, ru: Ширина ремня, uk: Ширина паса}, unit: mm, above: 0}
  p_0:
    name: {en: Rated force per unit width, ru: Удельная окружная сила, uk: Питома колова сила}
    unit: N/mm
    above: 0
  C_0:
    name: {en: Slope factor, ru: Коэффициент наклона передачи, uk: Коефіцієнт нахилу передачі}
    above: 0
    default: 1
  C_alpha: {name: {en: Wrap-angle factor, ru: Коэффициент угла обхвата, uk: Коефіцієнт кута обхвату}, above: 0}
  C_v: {name: {en: Speed factor, ru: Скоростной коэффициент, uk: Швидкісний коефіцієнт}, above: 0}
  C_p:
    name: {en: Duty factor, ru: Коэффициент режима работы, uk: Коефіцієнт режиму роботи}
    above: 0
    max: 1
    default: 1
    note:
      en: It multiplies the power. Of a service factor above 1, give the reciprocal.
      ru: Умножает мощность. Если коэффициент режима больше 1, задайте обратную величину.
      uk: Множить потужність. Якщо коефіцієнт режиму більший за 1, задайте обернену величину.
  p_allow:
    name: {en: Allowable force per unit width, ru: Допускаемая удельная сила, uk: Допустима питома сила}
    symbol: "[p]"
    unit: N/mm
    above: 0
  F_t_max:
    name: {en: Greatest tangential force, ru: Наибольшая окружная сила, uk: Найбільша колова сила}
    symbol: F_tmax
    unit: N
    above: 0
  P_max: {name: {en: Greatest power, ru: Наибольшая мощность, uk: Найбільша потужність}, unit: kW, above: 0}
  P1: {name: {en: Power to transmit, ru: Передаваемая мощность, uk: Передавана потужність}, unit: kW, above: 0}
  b_min: {name: {en: Least belt width, ru: Наименьшая ширина ремня, uk: Найменша ширина паса}, unit: mm, above: 0}

steps:
  - use: drives/belt_geometry
    share: all
  # Checked against ukrbukva.net/page,2,1870-Raschet-i-konstruirovanie-remennyh-peredach.html.
  - cases: C_0
    branches:
      - {if: "theta <= 60[deg]", then: 1}
      - {if: "theta <= 80[deg]", then: 0.9}
      - {else: 0.8}
  - lookup: drives/flat_belt_wrap_factor
    where: {alpha: alpha1}
    take: {C_alpha: C_alpha}
    outside: extrapolate
  - lookup: drives/flat_belt_speed_factor
    where: {v: v}
    take: {C_v: C_v}
  # The power peaks at 29.4 m/s, so each lower power has a second, faster root.
  - check: v <= 29.4[m/s]
    severity: prefer
  - equation: p_allow = p_0*C_0*C_alpha*C_v*C_p
  - equation: F_t_max = p_allow*b
  - equation: P_max = F_t_max*v
  - equation: b_min = P1/(p_allow*v)
  - check: P1 <= P_max
    name: {en: Traction, ru: Тяговая способность, uk: Тягова здатність}
  - check: alpha1 >= 150[deg]
    severity: warn
    message:
      en: A wrap of {alpha1} is below the 150° usual for a flat belt.
      ru: Угол обхвата {alpha1} меньше обычных для плоского ремня 150°.
      uk: Кут обхвату {alpha1} менший за звичайні для плоского паса 150°.

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 32
      ru: Карнаух, Таровик, 2019, задача 32
      uk: Карнаух, Таровик, 2019, завдання 32
    name: {en: With the factors that it used, ru: С коэффициентами из решения, uk: З коефіцієнтами з розв’язку}
    given: {b: 63, p_0: 8.5, d1: 160, n1: 965, C_0: 1, C_alpha: 0.94, C_v: 1.01, C_p: 0.68}
    expect: {v: 8.084, p_allow: 5.4875, F_t_max: 345.71, P_max: 2.795}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 32
      ru: Карнаух, Таровик, 2019, задача 32
      uk: Карнаух, Таровик, 2019, завдання 32
    name: {en: With the conditions that it states, ru: По условию задачи, uk: За умовою завдання}
    given: {b: 63, p_0: 8.5, d1: 160, n1: 965, alpha1: 180, theta: 0, C_p: 1}
    expect: {C_v: 1.0139, P_max: 4.389}
  - given: {P_max: 4.389, p_0: 8.5, d1: 160, n1: 965, alpha1: 180}
    expect: {b: 63.00}
  - given: {P_max: 4.389, p_0: 8.5, b: 63, n1: 965, alpha1: 180}
    expect: {d1: 160.0}
  - given: {p_allow: 4.39, p_0: 8.5, C_alpha: 0.94, C_v: 1.01, C_p: 0.68}
    expect: {C_0: 0.800}
