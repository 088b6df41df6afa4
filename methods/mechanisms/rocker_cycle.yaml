title:
  en: "Crank and rocker: a whole turn under load"
  ru: "Кривошипно-коромысловый механизм: цикл под нагрузкой"
  uk: "Кривошипно-коромисловий механізм: цикл під навантаженням"
source: {en: "Redko 2007, sections 2 and 3", ru: "Редько, 2007, разделы 2 и 3", uk: "Редько, 2007, розділи 2 і 3"}
note:
  en: The crank turns counter-clockwise. Position 0 is the dead position with the crank and the coupler stretched out,
    and each next one is 30° on. The resisting moment changes linearly with the rocker's angle over the first part of
    one swing, and is absent for the rest of the turn.
  ru: Кривошип вращается против часовой стрелки. Положение 0 — крайнее, в котором кривошип и шатун вытянуты в линию;
    следующие идут через 30°. Момент сопротивления линейно зависит от угла коромысла на начальной части одного хода,
    а в остальной части оборота отсутствует.
  uk: Кривошип обертається проти годинникової стрілки. Положення 0 — крайнє, у якому кривошип і шатун витягнуті в
    лінію; наступні йдуть через 30°. Момент опору лінійно залежить від кута коромисла на початковій частині одного
    ходу, а в решті оберту відсутній.

quantities:
  # Those with no name are named in the methods that are used.
  l_OA: {unit: mm}
  l_AB: {unit: mm}
  l_BC: {unit: mm}
  x_C: {unit: mm}
  y_C: {unit: mm}
  l_OC: {unit: mm}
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
  load: {symbol: {en: load, ru: нагрузка, uk: навантаження}, type: text, default: couple}
  M_start: {symbol: M_c1, unit: N*m}
  M_end: {symbol: M_c2, unit: N*m}
  loaded_swing:
    name: {en: Loaded swing, ru: Рабочий ход, uk: Робочий хід}
    symbol: {en: swing, ru: ход, uk: хід}
    options:
      first: {en: from position 0, ru: от положения 0, uk: від положення 0}
      second: {en: back to position 0, ru: к положению 0, uk: до положення 0}
    default: first
  load_share:
    name: {en: Share of the swing under load, ru: Доля хода под нагрузкой, uk: Частка ходу під навантаженням}
    symbol: k_c
    above: 0
    max: 1
  position:
    name: {en: Position for the forces, ru: Положение для силового расчёта, uk: Положення для силового розрахунку}
    symbol: i
    min: 0
    max: 12
  swing: {symbol: ψ_max, unit: deg}
  K: {}
  mu_min: {unit: deg}
  mu_max: {unit: deg}
  phi_OC: {name: {en: Direction of the frame, ru: Угол наклона стойки, uk: Кут нахилу стояка}, unit: deg}
  phi1_0: {unit: deg}
  phi3_0: {unit: deg}
  phi_dead:
    name:
      en: Crank's turn to the other dead position
      ru: Поворот кривошипа до второго крайнего положения
      uk: Поворот кривошипа до другого крайнього положення
    symbol: φ′
    unit: deg
  sense: {symbol: k, type: integer, signed: true}
  psi_load: {symbol: ψ_c, unit: deg}
  psi_on: {symbol: ψ_1, unit: deg}
  phi_on: {symbol: φ_c1, unit: deg}
  psi_off:
    name: {en: Angle OCB where the load ends, ru: Угол OCB в конце нагрузки, uk: Кут OCB наприкінці навантаження}
    symbol: ∠OCB
    unit: deg
  l_OB:
    name:
      en: Distance OB where the load ends
      ru: Расстояние OB в конце нагрузки
      uk: Відстань OB наприкінці навантаження
    unit: mm
  alpha_off:
    name: {en: Angle COB where the load ends, ru: Угол COB в конце нагрузки, uk: Кут COB наприкінці навантаження}
    symbol: α
    unit: deg
  beta_off:
    name: {en: Angle AOB where the load ends, ru: Угол AOB в конце нагрузки, uk: Кут AOB наприкінці навантаження}
    symbol: β
    unit: deg
  phi_off: {symbol: φ_c2, unit: deg}
  number: {name: {en: Position, ru: Положение, uk: Положення}, symbol: i, type: integer, rows: positions}
  phi: {unit: deg, rows: positions}
  psi: {unit: deg, rows: positions}
  omega3: {unit: rad/s, rows: positions}
  eps3: {unit: rad/s^2, rows: positions}
  v_D: {name: {en: Velocity of point D, ru: Скорость точки D, uk: Швидкість точки D}, unit: m/s, rows: positions}
  M_reduced: {symbol: {en: M_red, ru: M_пр, uk: M_зв}, unit: N*m, rows: positions}
  A_c: {unit: J, rows: positions}
  A_excess: {symbol: ΔA, unit: J, rows: positions}
  R_A: {unit: N}
  R_B: {unit: N}
  R_C: {unit: N}
  M_balance: {symbol: {en: M_b, ru: M_у, uk: M_зр}, unit: N*m}
  A_turn: {symbol: {en: A_turn, ru: A_ц, uk: A_ц}, unit: J}
  M_drive: {symbol: {en: M_d, ru: M_дв, uk: M_руш}, unit: N*m}
  P_crank: {symbol: {en: P_cr, ru: P_кр, uk: P_кр}, unit: kW}
  M_peak: {symbol: M_max, unit: N*m}

steps:
  - equation: l_OC = hypot(x_C, y_C)
    section: {en: Dead positions, ru: Крайние положения, uk: Крайні положення}
  - use: mechanisms/full_turn
    bind: {l1: l_OA, l2: l_AB, l3: l_BC, l4: l_OC}
  - use: mechanisms/crank_rocker
    as: dead
    bind: {l1: l_OA, l2: l_AB, l3: l_BC, l4: l_OC}
    share: [swing, K, mu_min, mu_max]
    checks: false
    show: true
  - formula: phi_OC = atan2(y_C, x_C)
  - formula: phi1_0 = phi_OC + branch*dead.alpha_far
  - formula: phi3_0 = phi_OC + 180[deg] - branch*dead.psi_far
  - formula: phi_dead = 180[deg] + branch*dead.delta

  - formula: psi_load = load_share*swing
    section: {en: Load diagram, ru: Диаграмма нагрузки, uk: Діаграма навантаження}
  - cases: sense
    branches: [{if: loaded_swing == "first", then: branch}, {else: -branch}]
  - cases: psi_on
    branches: [{if: loaded_swing == "first", then: 0}, {else: swing}]
  - cases: phi_on
    branches: [{if: loaded_swing == "first", then: 0}, {else: phi_dead}]
  - cases: psi_off
    when: load_share < 1
    branches: [{if: loaded_swing == "first", then: dead.psi_far - psi_load}, {else: dead.psi_near + psi_load}]
  - formula: l_OB = sqrt(l_OC^2 + l_BC^2 - 2*l_OC*l_BC*cos(psi_off))
  - formula: alpha_off = acos((l_OC^2 + l_OB^2 - l_BC^2)/(2*l_OC*l_OB))
  - formula: beta_off = acos((l_OA^2 + l_OB^2 - l_AB^2)/(2*l_OA*l_OB))
  - cases: phi_off
    branches:
      - {if: load_share == 1 and loaded_swing == "first", then: phi_dead}
      - {if: load_share == 1, then: "360[deg]"}
      - {if: loaded_swing == "first", then: branch*(alpha_off - dead.alpha_far) + beta_off}
      - {else: "branch*(alpha_off - dead.alpha_far) + 360[deg] - beta_off"}

  - formula: number = range(0, 12, 1)
    section: {en: Twelve positions, ru: Двенадцать положений, uk: Дванадцять положень}
  - formula: phi = number*30[deg]
  - use: mechanisms/rocker_load
    as: table
    share: [l_OA, l_AB, l_BC, x_C, y_C, branch, input_link, n1, m2, m3, I2, I3, l_AS2, l_CS3, l_CD, g, load, M_start,
            M_end, sense, psi_load, psi_on, phi_on, phi_off, phi1_0, phi3_0, phi, psi, omega3, eps3, M_reduced, A_c]
  - {formula: v_D = abs(omega3)*l_CD, when: load == "force", show: true}

  - use: mechanisms/rocker_load
    as: one
    section: {en: Forces in one position, ru: Силовой расчёт, uk: Силовий розрахунок}
    bind: {phi: "position*30[deg]"}
    share: [l_OA, l_AB, l_BC, x_C, y_C, branch, input_link, n1, m2, m3, I2, I3, l_AS2, l_CS3, l_CD, g, load, M_start,
            M_end, sense, psi_load, psi_on, phi_on, phi_off, phi1_0, phi3_0, R_A, R_B, R_C, M_balance]
    show: true

  - formula: A_turn = (M_start + M_end)/2*psi_load
    section: {en: Driving moment, ru: Движущий момент, uk: Рушійний момент}
  - use: mechanisms/rocker_load
    as: curve
    # Every 2°, and on both sides of the point where the load ends.
    bind: {phi: "sort(join(range(0[deg], 360[deg], 2[deg]), phi_off, min(phi_off + 0.001[deg], 360[deg])))"}
    share: [l_OA, l_AB, l_BC, x_C, y_C, branch, input_link, n1, m2, m3, I2, I3, l_AS2, l_CS3, l_CD, g, load, M_start,
            M_end, sense, psi_load, psi_on, phi_on, phi_off, phi1_0, phi3_0]
    quiet: true
  - use: mechanisms/work_balance
    as: work
    bind: {phi_curve: curve.phi, M_curve: curve.M_reduced, A_c_curve: curve.A_c}
    share: all
    show: true

outputs: [swing, K, mu_min, mu_max, psi, omega3, eps3, M_reduced, A_excess, R_A, R_B, R_C, M_balance, M_drive, M_peak,
          P_crank]

figures:
  - kind: paths
    title: {en: The linkage in twelve positions, ru: Планы положений механизма, uk: Плани положень механізму}
    chains:
      - - [0, 0]
        - [table.forces.four_bar.x_A, table.forces.four_bar.y_A]
        - [table.forces.four_bar.x_B, table.forces.four_bar.y_B]
        - [x_C, y_C]
    pivots: [[0, 0], [x_C, y_C]]
  - kind: plot
    title: {en: Motion of the rocker, ru: Кинематические диаграммы коромысла, uk: Кінематичні діаграми коромисла}
    x: curve.phi
    y: [curve.psi, curve.omega3, curve.eps3]

examples:
  - name: {en: "Redko, sections 2 and 3", ru: "Редько, разделы 2 и 3", uk: "Редько, розділи 2 і 3"}
    given: {l_OA: 47, l_AB: 250, l_BC: 135, x_C: 201.5524, y_C: -110.8, n1: 50, m2: 0.7, m3: 0.4, I2: 0.004375, I3: 0.26,
            l_AS2: 125, l_CS3: 135, l_CD: 270, g: 10, load: force, M_start: 48.6, M_end: 48.6, loaded_swing: second,
            load_share: 0.5, position: 8}
    expect: {swing: 44.77, R_A: 402.4, M_balance: 12.67, M_drive: 3.022}
