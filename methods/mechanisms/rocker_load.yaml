title:
  en: "Crank and rocker: the load and its work at a turn of the crank"
  ru: "Кривошипно-коромысловый механизм: нагрузка и её работа в заданном положении"
  uk: "Кривошипно-коромисловий механізм: навантаження та його робота в заданому положенні"
source: {en: "Redko 2007, 3.3 and 3.4", ru: "Редько, 2007, 3.3 и 3.4", uk: "Редько, 2007, 3.3 і 3.4"}
note:
  en: A part of mechanisms/rocker_cycle, which finds the dead positions and the ends of the load diagram. The work
    is the exact integral of the reduced moment, that is the work of the load and the rise of the weights.
  ru: Часть метода mechanisms/rocker_cycle, который находит крайние положения и границы диаграммы нагрузки. Работа —
    точный интеграл приведённого момента, то есть работа нагрузки и подъёма звеньев.
  uk: Частина методу mechanisms/rocker_cycle, який знаходить крайні положення та межі діаграми навантаження. Робота —
    точний інтеграл зведеного моменту, тобто робота навантаження й підйому ланок.

quantities:
  # Those with no name are named in mechanisms/four_bar_forces.
  l_OA: {unit: mm}
  l_AB: {unit: mm}
  l_BC: {unit: mm}
  x_C: {unit: mm}
  y_C: {unit: mm}
  branch: {symbol: j, type: integer, signed: true}
  input_link: {symbol: OA, type: text}
  n1: {unit: rpm}
  m2: {unit: kg}
  m3: {unit: kg}
  I2: {symbol: I_S2, unit: kg*m^2}
  I3: {symbol: I_S3, unit: kg*m^2}
  l_AS2: {unit: mm}
  l_CS3: {unit: mm}
  l_CD: {unit: mm}
  g: {unit: m/s^2}
  phi1_0:
    name: {en: Crank angle in position 0, ru: Угол кривошипа в положении 0, uk: Кут кривошипа в положенні 0}
    unit: deg
  phi3_0:
    name: {en: Rocker angle in position 0, ru: Угол коромысла в положении 0, uk: Кут коромисла в положенні 0}
    unit: deg
  load:
    name: {en: Kind of load, ru: Вид нагрузки, uk: Вид навантаження}
    symbol: {en: load, ru: нагрузка, uk: навантаження}
    options:
      couple: {en: couple, ru: момент, uk: момент}
      force: {en: force at D, ru: сила в точке D, uk: сила в точці D}
  M_start:
    name: {en: Resisting moment at the start, ru: Момент сопротивления в начале, uk: Момент опору на початку}
    symbol: M_c1
    unit: N*m
    min: 0
  M_end:
    name: {en: Resisting moment at the end, ru: Момент сопротивления в конце, uk: Момент опору наприкінці}
    symbol: M_c2
    unit: N*m
    min: 0
  sense:
    name: {en: Sense of the loaded swing, ru: Направление рабочего хода, uk: Напрямок робочого ходу}
    symbol: k
    type: integer
    signed: true
  psi_on:
    name:
      en: Rocker's turn where the load starts
      ru: Поворот коромысла к началу нагрузки
      uk: Поворот коромисла до початку навантаження
    symbol: ψ_1
    unit: deg
  psi_load:
    name: {en: Swing under the load, ru: Угол качания под нагрузкой, uk: Кут гойдання під навантаженням}
    symbol: ψ_c
    unit: deg
    above: 0
  phi_on:
    name:
      en: Crank's turn where the load starts
      ru: Поворот кривошипа к началу нагрузки
      uk: Поворот кривошипа до початку навантаження
    symbol: φ_c1
    unit: deg
  phi_off:
    name:
      en: Crank's turn where the load ends
      ru: Поворот кривошипа к концу нагрузки
      uk: Поворот кривошипа до кінця навантаження
    symbol: φ_c2
    unit: deg
  phi: {name: {en: Turn of the crank, ru: Поворот кривошипа, uk: Поворот кривошипа}, unit: deg, min: 0, max: 360}
  phi1: {unit: deg}
  phi2: {unit: deg}
  phi3: {unit: deg}
  omega3: {unit: rad/s}
  eps3: {unit: rad/s^2}
  psi: {name: {en: Turn of the rocker, ru: Поворот коромысла, uk: Поворот коромисла}, unit: deg}
  psi_past:
    name: {en: Swing made under the load, ru: Пройденный под нагрузкой угол, uk: Пройдений під навантаженням кут}
    symbol: Δψ
    unit: deg
  M_c: {name: {en: Resisting moment, ru: Момент сил полезного сопротивления, uk: Момент сил корисного опору}, unit: N*m}
  M3: {unit: N*m}
  F_D: {unit: N}
  G2: {unit: N}
  G3: {unit: N}
  R_A: {unit: N}
  R_B: {unit: N}
  R_C: {unit: N}
  M_balance: {symbol: {en: M_b, ru: M_у, uk: M_зр}, unit: N*m}
  M_reduced: {symbol: {en: M_red, ru: M_пр, uk: M_зв}, unit: N*m}
  A_load:
    name: {en: Work against the load, ru: Работа полезного сопротивления, uk: Робота корисного опору}
    symbol: {en: A_u, ru: A_пс, uk: A_ко}
    unit: J
  A_G: {name: {en: Work against the weights, ru: Работа на подъём звеньев, uk: Робота на підйом ланок}, unit: J}
  A_c: {name: {en: Work of resistance, ru: Работа сил сопротивления, uk: Робота сил опору}, unit: J}

steps:
  - formula: phi1 = phi1_0 + phi
  - use: mechanisms/four_bar_forces
    as: forces
    share: all
    figures: false

  - formula: psi = abs(mod(phi3 - phi3_0 + 180[deg], 360[deg]) - 180[deg])
    section: {en: Loads on the links, ru: Нагрузки на звенья, uk: Навантаження на ланки}
  - cases: psi_past
    branches:
      - {if: phi <= phi_on, then: 0}
      - {if: phi <= phi_off, then: abs(psi - psi_on)}
      - {else: psi_load}
  - cases: M_c
    branches:
      - {if: phi_on <= phi <= phi_off, then: M_start + (M_end - M_start)*psi_past/psi_load}
      - {else: 0}
  - cases: M3
    branches: [{if: load == "couple", then: -sense*M_c}, {else: 0}]
  - cases: F_D
    branches: [{if: load == "force", then: -sense*M_c/l_CD}, {else: 0}]

  - formula: A_load = M_start*psi_past + (M_end - M_start)*psi_past^2/(2*psi_load)
    section: {en: Work, ru: Работа, uk: Робота}
  - formula: A_G = G2*(l_OA*sin(phi1) + l_AS2*sin(phi2) - (l_OA + l_AS2)*sin(phi1_0)) + G3*l_CS3*(sin(phi3) - sin(phi3_0))
  - formula: A_c = A_load + A_G

examples:
  - name: {en: "Redko 3.2, position 8", ru: "Редько, 3.2, положение 8", uk: "Редько, 3.2, положення 8"}
    given: {l_OA: 47, l_AB: 250, l_BC: 135, x_C: 201.5524, y_C: -110.8, n1: 50, m2: 0.7, m3: 0.4, I2: 0.004375, I3: 0.26,
            l_AS2: 125, l_CS3: 135, l_CD: 270, g: 10, phi1_0: -2.886, phi3_0: 45.233, load: force, M_start: 48.6,
            M_end: 48.6, sense: -1, psi_on: 44.767, psi_load: 22.384, phi_on: 189.733, phi_off: 280, phi: 240}
    expect: {F_D: 180.0, M_balance: 12.67, psi_past: 6.337}
