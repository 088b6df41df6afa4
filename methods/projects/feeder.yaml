title:
  en: "Course project: a reciprocating feeder"
  ru: "Курсовой проект: качающийся питатель"
  uk: "Курсовий проєкт: хитний живильник"
source: {en: "Redko 2007, assignment 3", ru: "Редько, 2007, задание 3", uk: "Редько, 2007, завдання 3"}
note:
  en: The full force resists the forward stroke of the carriage, taken towards the crank, and a share of it resists the
    return. The carriage's centre of mass affects only the tipping moment on its rollers, which is not computed.
  ru: Ходу каретки вперёд, принятому в сторону кривошипа, сопротивляется полная сила, ходу назад — её доля. Положение
    центра масс каретки влияет только на опрокидывающий момент на катках, который не вычисляется.
  uk: Ходові каретки вперед, прийнятому в бік кривошипа, чинить опір повна сила, ходові назад — її частка. Положення
    центра мас каретки впливає лише на перекидний момент на котках, який не обчислюється.

quantities:
  # Those with no name are named in the methods that are used.
  variant: {name: {en: Variant, ru: Вариант, uk: Варіант}, symbol: №, type: integer, min: 1, max: 10}
  n1: {unit: rpm}
  l_OA: {unit: mm}
  l_AB: {unit: mm}
  l_AS2: {unit: mm}
  m2: {unit: kg}
  m3: {name: {en: Mass of the carriage, ru: Масса каретки, uk: Маса каретки}, unit: kg}
  P_max:
    name: {en: Greatest resisting force, ru: Максимальная сила сопротивления, uk: Максимальна сила опору}
    unit: kN
    above: 0
  L_h: {unit: h}
  return_share:
    name: {en: Share of the force on the return, ru: Доля силы при ходе назад, uk: Частка сили під час ходу назад}
    symbol: k_c
    min: 0
    default: 0.3
  working: {symbol: {en: stroke, ru: ход, uk: хід}, type: text, default: inward}
  position: {symbol: i, default: 2}
  g: {unit: m/s^2}
  I2: {symbol: I_S2, unit: kg*m^2}
  # The linkage: see mechanisms/slider_cycle.
  stroke: {symbol: H, unit: mm}
  number: {symbol: i, type: integer, rows: positions}
  phi: {unit: deg, rows: positions}
  s: {symbol: S_B, unit: mm, rows: positions}
  v_B: {unit: m/s, rows: positions}
  a_B: {unit: m/s^2, rows: positions}
  M_reduced: {symbol: {en: M_red, ru: M_пр, uk: M_зв}, unit: N*m, rows: positions}
  A_c: {unit: J, rows: positions}
  R_A: {unit: N}
  R_B: {unit: N}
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
  - lookup: projects/feeder
    section: {en: Data of the variant, ru: Данные варианта, uk: Дані варіанта}
    where: {variant: variant}
    take: {n1: n1, l_OA: l_OA, l_AB: l_AB, l_AS2: l_AS2, m2: m2, m3: m3, P_max: P_max, L_h: L_h}
  - formula: I2 = 0.1*m2*l_AB^2

  - use: mechanisms/slider_cycle
    as: linkage
    section: {en: Linkage, ru: Рычажный механизм, uk: Важільний механізм}
    bind: {F_work: P_max, F_return: return_share*P_max}
    share: all

  - use: projects/worm_drive
    as: drive
    section: {en: Drive, ru: Привод, uk: Привод}
    share: all

outputs: [stroke, M_balance, M_drive, M_peak, P_crank, motor, P_motor, u, material, m, a, eta, sigma_H, d_end,
          key_end, key_wheel, bearing, cooling, t_oil]

examples:
  - given: {variant: 5}
    expect: {n1: 35, R_A: 9170, M_balance: 604.9, M_drive: 260.7, P_crank: 0.9555}
    verdict: pass
  - name:
      en: With a free return, 9 kN over 140 mm in each turn
      ru: "Обратный ход свободный: 9 кН на 140 мм за оборот"
      uk: "Зворотний хід вільний: 9 кН на 140 мм за оберт"
    given: {variant: 5, return_share: 0}
    expect: {M_drive: 200.5}
