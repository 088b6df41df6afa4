title: {en: Rack and pinion, ru: Реечная передача, uk: Рейкова передача}
source:
  en: Karnaukh and Tarovyk 2019, problem 15
  ru: Карнаух, Таровик, 2019, задача 15
  uk: Карнаух, Таровик, 2019, завдання 15

quantities:
  stroke: {name: {en: Stroke of the rack, ru: Ход рейки, uk: Хід рейки}, symbol: h, unit: mm, above: 0}
  turns:
    name: {en: Turns of the pinion in a stroke, ru: Число оборотов колеса за ход, uk: Число обертів колеса за хід}
    symbol: N
    above: 0
  time: {name: {en: Time of a stroke, ru: Время хода, uk: Час ходу}, symbol: t, unit: s, above: 0}
  m: {name: {en: Module, ru: Модуль, uk: Модуль}, unit: mm, above: 0}
  n: {unit: rpm}
  d:
    name: {en: Pitch diameter wanted, ru: Требуемый делительный диаметр, uk: Потрібний ділильний діаметр}
    unit: mm
    above: 0
  z: {name: {en: Number of teeth, ru: Число зубьев, uk: Число зубів}, type: integer, min: 5}
  d_actual:
    name: {en: Actual pitch diameter, ru: Фактический делительный диаметр, uk: Фактичний ділильний діаметр}
    symbol: {en: d_f, ru: d_ф, uk: d_ф}
    unit: mm
    above: 0
  stroke_actual:
    name: {en: Actual stroke, ru: Фактический ход, uk: Фактичний хід}
    symbol: {en: h_f, ru: h_ф, uk: h_ф}
    unit: mm
    above: 0
  v: {name: {en: Speed of the rack, ru: Скорость рейки, uk: Швидкість рейки}, unit: m/s}
  F: {name: {en: Force on the rack, ru: Сила на рейке, uk: Сила на рейці}, unit: N, min: 0}
  T: {unit: N*m}
  P: {unit: kW}

steps:
  - equation: n = turns/time
  - equation: stroke = pi*d*turns
  - {round: z = d/m, to: 1}
  - check: z >= 17
    name: {en: No undercut, ru: Отсутствие подрезания зубьев, uk: Відсутність підрізання зубів}
    severity: warn
    message:
      en: So few teeth are undercut unless the profile is shifted.
      ru: При таком числе зубьев без смещения они будут подрезаны.
      uk: За такого числа зубів без зміщення їх буде підрізано.
  - equation: d_actual = m*z
  - equation: stroke_actual = pi*d_actual*turns
  - use: drives/pitch_speed
    bind: {v: v, d: d_actual, n: n}
  - equation: T = F*d_actual/2
  - use: drives/power
    share: [P, T, n]

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 15
      ru: Карнаух, Таровик, 2019, задача 15
      uk: Карнаух, Таровик, 2019, завдання 15
    given: {stroke: 145, turns: 0.25, time: 1, m: 3}
    expect: {d: 184.6, z: 62, n: 15.00, stroke_actual: 146.1}
  - name: {en: The force from a torque, ru: Сила по моменту, uk: Сила за моментом}
    given: {m: 3, z: 20, T: 30, n: 60}
    expect: {F: 1000, v: 0.1885, P: 0.1885}
