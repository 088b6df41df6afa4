title: {en: Drum of a winch or a conveyor, ru: Барабан лебёдки или конвейера, uk: Барабан лебідки або конвеєра}
source:
  en: Karnaukh and Tarovyk 2019, problems 12 and 13
  ru: Карнаух, Таровик, 2019, задачи 12 и 13
  uk: Карнаух, Таровик, 2019, завдання 12 і 13

quantities:
  F1: {name: {en: Tension of the tight side, ru: Натяжение ведущей ветви, uk: Натяг ведучої гілки}, unit: N, above: 0}
  F2: {name: {en: Tension of the slack side, ru: Натяжение ведомой ветви, uk: Натяг веденої гілки}, unit: N, min: 0}
  F_t: {name: {en: Tangential force, ru: Окружная сила, uk: Колова сила}, unit: N, above: 0}
  D: {name: {en: Drum diameter, ru: Диаметр барабана, uk: Діаметр барабана}, unit: mm, above: 0}
  v:
    name: {en: Speed of the rope or belt, ru: Скорость каната или ленты, uk: Швидкість каната або стрічки}
    unit: m/s
    above: 0
  n: {name: {en: Drum speed, ru: Частота вращения барабана, uk: Частота обертання барабана}, unit: rpm, above: 0}
  T: {name: {en: Torque at the drum, ru: Момент на барабане, uk: Момент на барабані}, unit: N*m, above: 0}
  P: {name: {en: Power at the drum, ru: Мощность на барабане, uk: Потужність на барабані}, unit: kW, above: 0}
  u: {name: {en: Ratio of the drive, ru: Передаточное число привода, uk: Передатне число привода}, above: 0}
  eta: {name: {en: Efficiency of the drive, ru: КПД привода, uk: ККД привода}, above: 0, max: 1}
  n_motor:
    name: {en: Motor speed, ru: Частота вращения двигателя, uk: Частота обертання двигуна}
    symbol: {en: n_m, ru: n_дв, uk: n_дв}
    unit: rpm
    above: 0
  T_motor:
    name: {en: Torque at the motor, ru: Момент на валу двигателя, uk: Момент на валу двигуна}
    symbol: {en: T_m, ru: T_дв, uk: T_дв}
    unit: N*m
    above: 0
  P_motor:
    name: {en: Power at the motor, ru: Мощность на валу двигателя, uk: Потужність на валу двигуна}
    symbol: {en: P_m, ru: P_дв, uk: P_дв}
    unit: kW
    above: 0

steps:
  - equation: F_t = F1 - F2
  - use: drives/pitch_speed
    bind: {v: v, d: D, n: n}
  - equation: T = F_t*D/2
  - use: drives/power
    as: drum
    share: [P, T, n]
  - equation: P = F_t*v
  - equation: n_motor = n*u
  - equation: T_motor = T/(u*eta)
  - equation: P_motor = P/eta
  - use: drives/power
    as: motor
    bind: {P: P_motor, T: T_motor, n: n_motor}

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 12
      ru: Карнаух, Таровик, 2019, задача 12
      uk: Карнаух, Таровик, 2019, завдання 12
    given: {F_t: 3000, D: 500, n: 120, u: 8, eta: 0.8}
    expect: {T: 750.0, P: 9.425, n_motor: 960.0, T_motor: 117.19, P_motor: 11.781}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 13
      ru: Карнаух, Таровик, 2019, задача 13
      uk: Карнаух, Таровик, 2019, завдання 13
    given: {F1: 5000, F2: 2500, D: 400, v: 1.5}
    expect: {n: 71.62, T: 500.0, P: 3.750}
  - given: {P_motor: 11, eta: 0.8, v: 2}
    expect: {F_t: 4400}
