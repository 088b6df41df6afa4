title: {en: One stage of a drive, ru: Одна ступень передачи, uk: Один ступінь передачі}
source:
  en: Karnaukh and Tarovyk 2019, problems 12 and 14
  ru: Карнаух, Таровик, 2019, задачи 12 и 14
  uk: Карнаух, Таровик, 2019, завдання 12 і 14
note:
  en: Index 1 is the driving shaft and 2 the driven one. There is no slip.
  ru: Индекс 1 — ведущий вал, 2 — ведомый. Скольжения нет.
  uk: Індекс 1 — ведучий вал, 2 — ведений. Ковзання немає.

quantities:
  n1:
    name: {en: Speed of the driving shaft, ru: Частота вращения ведущего вала, uk: Частота обертання ведучого вала}
    unit: rpm
    above: 0
  n2:
    name: {en: Speed of the driven shaft, ru: Частота вращения ведомого вала, uk: Частота обертання веденого вала}
    unit: rpm
    above: 0
  u: {name: {en: Ratio, ru: Передаточное число, uk: Передатне число}, above: 0}
  d1:
    name: {en: Diameter of the driving wheel, ru: Диаметр ведущего колеса, uk: Діаметр ведучого колеса}
    unit: mm
    above: 0
  d2:
    name: {en: Diameter of the driven wheel, ru: Диаметр ведомого колеса, uk: Діаметр веденого колеса}
    unit: mm
    above: 0
  v: {name: {en: Pitch-line speed, ru: Окружная скорость, uk: Колова швидкість}, unit: m/s, above: 0}
  eta: {name: {en: Efficiency, ru: КПД, uk: ККД}, above: 0, max: 1}
  P1:
    name: {en: Power at the driving shaft, ru: Мощность на ведущем валу, uk: Потужність на ведучому валу}
    unit: kW
    above: 0
  P2:
    name: {en: Power at the driven shaft, ru: Мощность на ведомом валу, uk: Потужність на веденому валу}
    unit: kW
    above: 0
  T1:
    name: {en: Torque at the driving shaft, ru: Момент на ведущем валу, uk: Момент на ведучому валу}
    unit: N*m
    above: 0
  T2:
    name: {en: Torque at the driven shaft, ru: Момент на ведомом валу, uk: Момент на веденому валу}
    unit: N*m
    above: 0
  F_t: {name: {en: Tangential force, ru: Окружная сила, uk: Колова сила}, unit: N, above: 0}

steps:
  - equation: u = n1/n2
  - equation: d2 = d1*u
  - use: drives/pitch_speed
    bind: {v: v, d: d1, n: n1}
  - use: drives/power
    as: driving
    bind: {P: P1, T: T1, n: n1}
  - equation: P2 = P1*eta
  - equation: T2 = T1*u*eta
  - use: drives/power
    as: driven
    bind: {P: P2, T: T2, n: n2}
  - equation: F_t = 2*T1/d1

examples:
  - given: {n1: 1420, n2: 284, d1: 32, P1: 3, eta: 0.97}
    expect: {u: 5.000, d2: 160.0, v: 2.379, T1: 20.175, T2: 97.85, F_t: 1260.9}
  - given: {T1: 20, T2: 96, d1: 32, d2: 160}
    expect: {eta: 0.9600}
