title:
  en: "Course project: a diaphragm pump"
  ru: "Курсовой проект: диафрагменный насос"
  uk: "Курсовий проєкт: діафрагмовий насос"
source: {en: "Redko 2007, assignment 4", ru: "Редько, 2007, задание 4", uk: "Редько, 2007, завдання 4"}
note:
  en: The plunger is taken to hang below the crank. The delivery pressure resists its downward stroke, and the suction
    pressure its upward one. With the tabled pressures some variants need more than any catalogued motor, worm pair or
    bearing gives; they end in a failed check that says so.
  ru: Принято, что плунжер расположен под кривошипом. Ходу вниз сопротивляется давление нагнетания, ходу вверх —
    давление всасывания. При табличных давлениях некоторым вариантам не хватает ни одного двигателя, червячной пары или
    подшипника из каталога; они заканчиваются невыполненной проверкой с этой причиной.
  uk: Прийнято, що плунжер розташований під кривошипом. Ходові вниз чинить опір тиск нагнітання, ходові вгору — тиск
    усмоктування. За табличних тисків деяким варіантам не вистачає жодного двигуна, черв’ячної пари чи підшипника з
    каталогу; вони закінчуються невиконаною перевіркою з цією причиною.

quantities:
  # Those with no name are named in the methods that are used.
  variant: {name: {en: Variant, ru: Вариант, uk: Варіант}, symbol: №, type: integer, min: 1, max: 10}
  n1: {unit: rpm}
  l_OA: {unit: mm}
  l_AB: {unit: mm}
  m2: {unit: kg}
  m3: {name: {en: Mass of the plunger, ru: Масса плунжера, uk: Маса плунжера}, unit: kg}
  I2: {symbol: I_S2, unit: kg*m^2}
  d: {name: {en: Plunger diameter, ru: Диаметр плунжера, uk: Діаметр плунжера}, unit: mm, above: 0}
  p_delivery:
    name: {en: Delivery pressure, ru: Давление нагнетания, uk: Тиск нагнітання}
    symbol: {en: p_d, ru: p_н, uk: p_н}
    unit: MPa
    above: 0
  p_suction:
    name: {en: Suction pressure, ru: Давление всасывания, uk: Тиск усмоктування}
    symbol: {en: p_s, ru: p_в, uk: p_в}
    unit: MPa
    min: 0
  L_h: {unit: h}
  working: {symbol: {en: stroke, ru: ход, uk: хід}, type: text, default: outward}
  tilt: {symbol: β, unit: deg, default: -90}
  position: {symbol: i, default: 3}
  g: {unit: m/s^2}
  l_AS2: {unit: mm}
  A: {name: {en: Area of the plunger, ru: Площадь плунжера, uk: Площа плунжера}, unit: mm^2, above: 0}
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
  - lookup: projects/diaphragm_pump
    section: {en: Data of the variant, ru: Данные варианта, uk: Дані варіанта}
    where: {variant: variant}
    take: {n1: n1, l_OA: l_OA, l_AB: l_AB, m2: m2, m3: m3, I2: I2, d: d, p_delivery: p_delivery, p_suction: p_suction,
           L_h: L_h}
  - formula: l_AS2 = 0.33*l_AB
  - equation: A = pi*d^2/4

  - use: mechanisms/slider_cycle
    as: linkage
    section: {en: Linkage, ru: Рычажный механизм, uk: Важільний механізм}
    bind: {F_work: p_delivery*A, F_return: p_suction*A}
    share: all

  - use: projects/worm_drive
    as: drive
    section: {en: Drive, ru: Привод, uk: Привод}
    share: all

outputs: [stroke, M_balance, M_drive, M_peak, P_crank, motor, P_motor, u, material, m, a, eta, sigma_H, d_end,
          key_end, key_wheel, bearing, cooling, t_oil]

examples:
  - given: {variant: 5}
    expect: {n1: 75, M_drive: 6606, P_crank: 51.89}
    verdict: fail
  - name:
      en: The same pump at a tenth of the pressure
      ru: Тот же насос при давлении в десять раз меньшем
      uk: Той самий насос за вдесятеро меншого тиску
    given: {variant: 5, p_delivery: 7.5}
    expect: {M_drive: 700.0}
    verdict: pass
