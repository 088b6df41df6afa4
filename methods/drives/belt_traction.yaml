title:
  en: Traction coefficient of a flat belt
  ru: Коэффициент тяги плоского ремня
  uk: Коефіцієнт тяги плоского паса
source:
  en: Karnaukh and Tarovyk 2019, problem 31
  ru: Карнаух, Таровик, 2019, задача 31
  uk: Карнаух, Таровик, 2019, завдання 31

quantities:
  P1:
    name: {en: Power at the driving pulley, ru: Мощность на ведущем шкиве, uk: Потужність на ведучому шківі}
    unit: kW
    above: 0
  n1:
    name: {en: Speed of the driving pulley, ru: Частота вращения ведущего шкива, uk: Частота обертання ведучого шківа}
    unit: rpm
    above: 0
  d1:
    name: {en: Diameter of the driving pulley, ru: Диаметр ведущего шкива, uk: Діаметр ведучого шківа}
    unit: mm
    above: 0
  T1:
    name: {en: Torque at the driving pulley, ru: Момент на ведущем шкиве, uk: Момент на ведучому шківі}
    unit: N*m
    above: 0
  v: {name: {en: Belt speed, ru: Скорость ремня, uk: Швидкість паса}, unit: m/s, above: 0}
  F_t: {name: {en: Tangential force, ru: Окружная сила, uk: Колова сила}, unit: N, above: 0}
  b: {name: {en: Belt width, ru: Ширина ремня, uk: Ширина паса}, unit: mm, above: 0}
  delta: {name: {en: Belt thickness, ru: Толщина ремня, uk: Товщина паса}, unit: mm, above: 0}
  sigma_0:
    name: {en: Initial stress, ru: Напряжение предварительного натяжения, uk: Напруження попереднього натягу}
    unit: MPa
    above: 0
  F_0:
    name: {en: Initial tension, ru: Сила предварительного натяжения, uk: Сила попереднього натягу}
    unit: N
    above: 0
  phi: {name: {en: Traction coefficient, ru: Коэффициент тяги, uk: Коефіцієнт тяги}, above: 0}
  phi_0:
    name: {en: Critical traction coefficient, ru: Критический коэффициент тяги, uk: Критичний коефіцієнт тяги}
    above: 0
    below: 1
  F1: {name: {en: Tension of the tight side, ru: Натяжение ведущей ветви, uk: Натяг ведучої гілки}, unit: N, above: 0}
  F2: {name: {en: Tension of the slack side, ru: Натяжение ведомой ветви, uk: Натяг веденої гілки}, unit: N}

steps:
  - use: drives/power
    bind: {P: P1, T: T1, n: n1}
  - use: drives/pitch_speed
    bind: {v: v, d: d1, n: n1}
  - equation: F_t = 2*T1/d1
  - equation: P1 = F_t*v
  - equation: F_0 = sigma_0*b*delta
  - equation: phi = F_t/(2*F_0)
  - check: phi < 1
    severity: warn
    message:
      en: >-
        The traction coefficient is {phi}: the slack side loses all tension and the belt slips. Widen or tighten the
        belt.
      ru: >-
        Коэффициент тяги равен {phi}: ведомая ветвь теряет натяжение и ремень буксует. Увеличьте ширину или натяжение.
      uk: "Коефіцієнт тяги дорівнює {phi}: ведена гілка втрачає натяг і пас буксує. Збільште ширину або натяг."
  - equation: F1 = F_0 + F_t/2
  - equation: F2 = F_0 - F_t/2
  - check: phi <= phi_0
    name: {en: No slipping, ru: Отсутствие буксования, uk: Відсутність буксування}

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 31
      ru: Карнаух, Таровик, 2019, задача 31
      uk: Карнаух, Таровик, 2019, завдання 31
    given: {P1: 4, n1: 1440, d1: 160, b: 56, delta: 4.5, sigma_0: 1.8}
    expect: {F_t: 331.57, F_0: 453.6, phi: 0.3655}
  - given: {P1: 4, n1: 1440, d1: 160, phi: 0.5, delta: 4.5, sigma_0: 1.8}
    expect: {b: 40.93}
  - given: {P1: 12, n1: 1440, d1: 160, b: 56, delta: 4.5, sigma_0: 1.8, phi_0: 0.6}
    expect: {phi: 1.0965}
    verdict: fail
