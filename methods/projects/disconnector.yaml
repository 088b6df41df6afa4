title:
  en: "Course project: the mechanism of a disconnector"
  ru: "Курсовой проект: механизм разъединителя"
  uk: "Курсовий проєкт: механізм роз’єднувача"
source: {en: "Redko 2007, assignment 2", ru: "Редько, 2007, задание 2", uk: "Редько, 2007, завдання 2"}
note:
  en: The rocker stands upright when the disconnector is closed, with the crank and the coupler folded, and opens
    clockwise. The contacts resist over the first part of the opening swing. Position 0 is the open one.
  ru: В замкнутом положении коромысло вертикально, а кривошип и шатун сложены; размыкание идёт по часовой стрелке.
    Контакты сопротивляются на начальной части хода размыкания. Положение 0 — разомкнутое.
  uk: У замкненому положенні коромисло вертикальне, а кривошип і шатун складені; розмикання йде за годинниковою
    стрілкою. Контакти чинять опір на початковій частині ходу розмикання. Положення 0 — розімкнене.

quantities:
  # Those with no name are named in the methods that are used.
  variant: {name: {en: Variant, ru: Вариант, uk: Варіант}, symbol: №, type: integer, min: 1, max: 10}
  n1: {unit: rpm}
  l_OA: {unit: mm}
  l_OC: {unit: mm}
  l_BC: {unit: mm}
  l_AB: {unit: mm}
  m2: {unit: kg}
  m3: {unit: kg}
  I3: {symbol: I_S3, unit: kg*m^2}
  P_c: {name: {en: Resisting force, ru: Сила полезного сопротивления, uk: Сила корисного опору}, unit: N, above: 0}
  L_h: {unit: h}
  load_share: {symbol: k_c, default: 0.5}
  position: {symbol: i, default: 8}
  g: {unit: m/s^2}
  l_CD: {unit: mm, above: 0}
  l_AS2: {unit: mm}
  l_CS3: {unit: mm}
  I2: {symbol: I_S2, unit: kg*m^2}
  x_C: {unit: mm}
  y_C: {unit: mm}
  # The linkage: see mechanisms/rocker_cycle.
  swing: {symbol: ψ_max, unit: deg}
  K: {}
  number: {symbol: i, type: integer, rows: positions}
  phi: {unit: deg, rows: positions}
  psi: {unit: deg, rows: positions}
  omega3: {unit: rad/s, rows: positions}
  eps3: {unit: rad/s^2, rows: positions}
  v_D: {unit: m/s, rows: positions}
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
  - lookup: projects/disconnector
    section: {en: Data of the variant, ru: Данные варианта, uk: Дані варіанта}
    where: {variant: variant}
    take: {n1: n1, l_OA: l_OA, l_OC: l_OC, l_BC: l_BC, l_AB: l_AB, m2: m2, m3: m3, I3: I3, P_c: P_c, L_h: L_h}
  - formula: l_CD = 2*l_BC
  - formula: l_AS2 = l_AB/2
  - formula: l_CS3 = l_CD/2
  - formula: I2 = 0.1*m2*l_AB^2  # as in the manual's example; its table of variants misprints m3
  - formula: y_C = ((l_AB - l_OA)^2 - l_OC^2 - l_BC^2)/(2*l_BC)
    note:
      en: The rocker is upright when the crank and the coupler are folded.
      ru: Коромысло вертикально, когда кривошип и шатун сложены.
      uk: Коромисло вертикальне, коли кривошип і шатун складені.
  - formula: x_C = sqrt(l_OC^2 - y_C^2)

  - use: mechanisms/rocker_cycle
    as: linkage
    section: {en: Linkage, ru: Рычажный механизм, uk: Важільний механізм}
    bind: {M_start: P_c*l_CD, M_end: P_c*l_CD}
    set: {load: force, loaded_swing: second}
    share: all

  - use: projects/worm_drive
    as: drive
    section: {en: Drive, ru: Привод, uk: Привод}
    share: all

outputs: [swing, M_balance, M_drive, M_peak, P_crank, motor, P_motor, u, material, m, a, eta, sigma_H, d_end,
          key_end, key_wheel, bearing, cooling, t_oil]

examples:
  - name:
      en: Variant 5, the manual's worked example
      ru: Вариант 5, пример из пособия
      uk: Варіант 5, приклад із посібника
    note:
      en: The manual reads a driving moment of 3.1 N·m off its drawing, where the work of a turn gives 3.02.
      ru: В пособии с графика снято 3,1 Н·м; работа за оборот даёт 3,02.
      uk: У посібнику з графіка знято 3,1 Н·м; робота за оберт дає 3,02.
    given: {variant: 5, g: 10}
    expect: {n1: 50, R_A: 402.4, R_C: 237.5, M_balance: 12.67, M_drive: 3.022, P_crank: 0.01582, P_motor: 0.04}
    verdict: pass
  - name:
      en: The same data given directly, with twice the force
      ru: Те же данные заданы напрямую, сила вдвое больше
      uk: Ті самі дані задано безпосередньо, сила вдвічі більша
    given: {n1: 50, l_OA: 47, l_OC: 230, l_BC: 135, l_AB: 250, m2: 0.7, m3: 0.4, I3: 0.26, P_c: 360, L_h: 14000}
    expect: {M_drive: 6.044}
    verdict: pass
  - given: {variant: 5, l_OA: 120}
    error: crank cannot turn
