title: {en: Choice of an electric motor, ru: Выбор электродвигателя, uk: Вибір електродвигуна}
source: {en: "Redko 2007, section 4.1", ru: "Редько, 2007, раздел 4.1", uk: "Редько, 2007, розділ 4.1"}
note:
  en: >-
    The smallest motor whose rated power suffices. The torque ratios and the shaft diameter are left out where the
    catalogue has none. The manual's example names the 0.04 kW motor ДАТ53182; its table has ДАТ53172.
  ru: >-
    Наименьший двигатель с достаточной номинальной мощностью. Кратности моментов и диаметр вала не выводятся, если
    их нет в каталоге. В примере пособия двигатель 0,04 кВт назван ДАТ53182, в его таблице — ДАТ53172.
  uk: >-
    Найменший двигун із достатньою номінальною потужністю. Кратності моментів і діаметр вала не виводяться, якщо їх
    немає в каталозі. У прикладі посібника двигун 0,04 кВт названо ДАТ53182, у його таблиці — ДАТ53172.

quantities:
  P_out:
    name: {en: Power at the driven shaft, ru: Мощность на рабочем валу, uk: Потужність на робочому валу}
    symbol: {en: P_out, ru: P_вых, uk: P_вих}
    unit: kW
    above: 0
  n_out:
    name: {en: Speed of the driven shaft, ru: Частота вращения рабочего вала, uk: Частота обертання робочого вала}
    symbol: {en: n_out, ru: n_вых, uk: n_вих}
    unit: rpm
    above: 0
  eta: {name: {en: Efficiency of the drive, ru: Общий КПД привода, uk: Загальний ККД привода}, above: 0, max: 1}
  P_required:
    name: {en: Required motor power, ru: Требуемая мощность двигателя, uk: Потрібна потужність двигуна}
    symbol: {en: P_req, ru: P_тр, uk: P_потр}
    unit: kW
    above: 0
  n_sync:
    name: {en: Synchronous speed, ru: Синхронная частота вращения, uk: Синхронна частота обертання}
    symbol: {en: n_s, ru: n_с, uk: n_с}
    unit: rpm
    above: 0
    default: 1500
  catalogue:
    name: {en: Catalogue, ru: Каталог, uk: Каталог}
    symbol: {en: catalogue, ru: каталог, uk: каталог}
    options: &catalogues
      any: {en: any, ru: любой, uk: будь-який}
      manual: {en: the manual's table, ru: таблица пособия, uk: таблиця посібника}
      AIR: {en: АИР series, ru: серия АИР, uk: серія АИР}
      4A: {en: 4А series, ru: серия 4А, uk: серія 4А}
    default: any
  motor:
    name: {en: Motor, ru: Электродвигатель, uk: Електродвигун}
    symbol: {en: type, ru: тип, uk: тип}
    type: text
  listed_in:
    name: {en: Catalogue of the motor, ru: Каталог двигателя, uk: Каталог двигуна}
    symbol: {en: catalogue, ru: каталог, uk: каталог}
    options: *catalogues
  P_motor:
    name: {en: Rated power, ru: Номинальная мощность, uk: Номінальна потужність}
    symbol: {en: P_m, ru: P_дв, uk: P_дв}
    unit: kW
    above: 0
  n_motor:
    name: {en: Rated speed, ru: Номинальная частота вращения, uk: Номінальна частота обертання}
    symbol: {en: n_m, ru: n_дв, uk: n_дв}
    unit: rpm
    above: 0
  k_max:
    name: {en: Maximum-torque ratio, ru: Кратность максимального момента, uk: Кратність максимального моменту}
    above: 0
  k_start:
    name: {en: Starting-torque ratio, ru: Кратность пускового момента, uk: Кратність пускового моменту}
    symbol: {en: k_start, ru: k_пуск, uk: k_пуск}
    above: 0
  d_motor:
    name: {en: Diameter of the motor shaft, ru: Диаметр вала двигателя, uk: Діаметр вала двигуна}
    symbol: {en: d_m, ru: d_дв, uk: d_дв}
    unit: mm
    above: 0
  omega_motor:
    name: {en: Angular velocity of the motor, ru: Угловая скорость двигателя, uk: Кутова швидкість двигуна}
    symbol: {en: ω_m, ru: ω_дв, uk: ω_дв}
    unit: rad/s
  T_motor:
    name: {en: Rated torque, ru: Номинальный момент, uk: Номінальний момент}
    symbol: {en: T_m, ru: T_ном, uk: T_ном}
    unit: N*m
  T_max: {name: {en: Maximum torque, ru: Максимальный момент, uk: Максимальний момент}, unit: N*m, above: 0}
  u:
    name: {en: Required overall ratio, ru: Требуемое передаточное отношение, uk: Потрібне передатне відношення}
    above: 0

steps:
  - equation: P_required = P_out/eta
  - check: n_sync == 750[rpm] or n_sync == 1000[rpm] or n_sync == 1500[rpm] or n_sync == 3000[rpm]
    severity: refuse
    message:
      en: There is no motor with a synchronous speed of {n_sync}; take 750, 1000, 1500 or 3000 rpm.
      ru: Двигателей с синхронной частотой {n_sync} нет; примите 750, 1000, 1500 или 3000 об/мин.
      uk: Двигунів із синхронною частотою {n_sync} немає; візьміть 750, 1000, 1500 або 3000 об/хв.
  - choose: motor
    from: drives/motors
    where: {n_sync: n_sync}
    only: catalogue == "any" or listed_in == catalogue
    until:
      - check: P_motor >= P_required
        name: {en: Motor power, ru: Мощность двигателя, uk: Потужність двигуна}
  - lookup: drives/motors
    where: {motor: motor}
    take: {listed_in: catalogue, P_motor: P, n_motor: n}
  - lookup: drives/motors
    where: {motor: motor}
    take: {k_max: k_max, k_start: k_start, d_motor: d}
    outside: skip
  - use: drives/power
    bind: {P: P_motor, T: T_motor, n: n_motor, omega: omega_motor}
  - equation: T_max = k_max*T_motor
  - equation: u = n_motor/n_out

outputs: [motor, P_motor, n_motor, T_motor, k_max, k_start, T_max, d_motor]

examples:
  - source:
      en: Redko 2007, section 4.1
      ru: Редько, 2007, раздел 4.1
      uk: Редько, 2007, розділ 4.1
    given: {P_required: 20.56 W, n_out: 50}
    expect: {motor: ДАТ53172, P_motor: 0.04, n_motor: 1320, omega_motor: 138.23, d_motor: 8, u: 26.38}
    verdict: pass
  - given: {P_out: 9.425, eta: 0.8, n_sync: 1000}
    expect: {motor: АИР160M6, P_motor: 15, n_motor: 970, T_motor: 147.67, T_max: 383.9}
    verdict: pass
  - given: {P_required: 3.2, catalogue: 4A}
    expect: {motor: 4А100L4, n_motor: 1430}
  - given: {motor: АИР100L4, u: 20}
    expect: {n_out: 70.5}
  - given: {P_required: 3.2, P_motor: 5.5}
    expect: {motor: 4А112M4У3, n_motor: 1450}
  - given: {P_required: 65}
    verdict: fail
