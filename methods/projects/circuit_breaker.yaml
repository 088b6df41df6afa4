title:
  en: "Course project: the closing mechanism of a circuit breaker"
  ru: "Курсовой проект: механизм включения автоматического выключателя"
  uk: "Курсовий проєкт: механізм увімкнення автоматичного вимикача"
source: {en: "Redko 2007, assignment 1", ru: "Редько, 2007, задание 1", uk: "Редько, 2007, завдання 1"}
note:
  en: The rocker winds a spring, so the resisting moment rises linearly to its tabled value over the working swing, and
    there is none on the return. The working swing starts in position 0, with the crank and the coupler stretched out.
    The manual's pivots O1 and O2 are O and C here.
  ru: Коромысло заводит пружину, поэтому на рабочем ходу момент сопротивления линейно растёт до табличного значения, а
    на обратном отсутствует. Рабочий ход начинается в положении 0, где кривошип и шатун вытянуты в линию. Оси O1 и O2
    пособия здесь обозначены O и C.
  uk: Коромисло зводить пружину, тому на робочому ході момент опору лінійно зростає до табличного значення, а на
    зворотному відсутній. Робочий хід починається в положенні 0, де кривошип і шатун витягнуті в лінію. Осі O1 і O2
    посібника тут позначено O і C.

quantities:
  # Those with no name are named in the methods that are used.
  variant: {name: {en: Variant, ru: Вариант, uk: Варіант}, symbol: №, type: integer, min: 1, max: 10}
  n1: {unit: rpm}
  x_C: {unit: mm}
  y_C: {unit: mm}
  l_OA: {unit: mm}
  l_AB: {unit: mm}
  l_BC: {unit: mm}
  m2: {unit: kg}
  m3: {unit: kg}
  I3: {symbol: I_S3, unit: kg*m^2}
  M_c: {symbol: M_c2, unit: N*m, above: 0}
  L_h: {unit: h}
  M_start: {symbol: M_c1, unit: N*m, default: 0}
  load_share: {symbol: k_c, default: 1}
  branch: {symbol: j, type: integer, signed: true}
  position: {symbol: i, default: 4}
  g: {unit: m/s^2}
  l_AS2: {unit: mm}
  l_CS3: {unit: mm}
  I2: {symbol: I_S2, unit: kg*m^2}
  # The linkage: see mechanisms/rocker_cycle.
  swing: {symbol: ψ_max, unit: deg}
  K: {}
  number: {symbol: i, type: integer, rows: positions}
  phi: {unit: deg, rows: positions}
  psi: {unit: deg, rows: positions}
  omega3: {unit: rad/s, rows: positions}
  eps3: {unit: rad/s^2, rows: positions}
  M_reduced: {symbol: {en: M_red, ru: M_пр, uk: M_зв}, unit: N*m, rows: positions}
  A_c: {unit: J, rows: positions}
  R_A: {unit: N}
  R_B: {unit: N}
  R_C: {unit: N}
  M_balance: {symbol: {en: M_b, ru: M_у, uk: M_зр}, unit: N*m}
  M_drive: {symbol: {en: M_d, ru: M_дв, uk: M_руш}, unit: N*m}
  M_peak: {symbol: M_max, unit: N*m}
  P_crank: {symbol: {en: P_cr, ru: P_кр, uk: P_кр}, unit: kW}
  # The drive: see projects/worm_drive.
  motor: {symbol: {en: type, ru: тип, uk: тип}, type: text}
  P_motor: {symbol: {en: P_m, ru: P_дв, uk: P_дв}, unit: kW}
  n_motor: {symbol: {en: n_m, ru: n_дв, uk: n_дв}, unit: rpm}
  material: {type: text}
  z1: {type: integer}
  z2: {type: integer}
  u: {}
  T2: {unit: N*m}
  q: {}
  m: {unit: mm}
  a: {unit: mm, digits: 5}
  rho: {symbol: ρ′, unit: deg}
  eta: {}
  sigma_HP: {symbol: "[σ]_H", unit: MPa}
  sigma_H: {unit: MPa}
  d_end: {unit: mm}
  key_end: {type: text}
  key_wheel: {type: text}
  bearing: {type: text}
  cooling: {type: text}
  t_oil: {unit: degC}

steps:
  - lookup: projects/circuit_breaker
    section: {en: Data of the variant, ru: Данные варианта, uk: Дані варіанта}
    where: {variant: variant}
    take: {n1: n1, x_C: x_C, y_C: y_C, l_OA: l_OA, l_AB: l_AB, l_BC: l_BC, m2: m2, m3: m3, I3: I3, M_c: M_c, L_h: L_h}
  - formula: l_AS2 = l_AB/2
  - formula: l_CS3 = l_BC/2
  - formula: I2 = 0.1*m2*l_AB^2

  - use: mechanisms/rocker_cycle
    as: linkage
    section: {en: Linkage, ru: Рычажный механизм, uk: Важільний механізм}
    bind: {M_end: M_c}
    share: all

  - use: projects/worm_drive
    as: drive
    section: {en: Drive, ru: Привод, uk: Привод}
    share: all

outputs: [swing, M_balance, M_drive, M_peak, P_crank, motor, P_motor, u, material, m, a, eta, sigma_H, d_end,
          key_end, key_wheel, bearing, cooling, t_oil]

examples:
  - given: {variant: 5}
    expect: {n1: 70, M_drive: 26.26, P_crank: 0.1925}
    verdict: pass
  - name:
      en: A spring preloaded to half the moment does half as much work again
      ru: Пружина, заведённая до половины момента, требует в полтора раза большей работы
      uk: Пружина, заведена до половини моменту, потребує в півтора раза більшої роботи
    given: {variant: 5, M_start: 200}
    expect: {M_drive: 39.39}
