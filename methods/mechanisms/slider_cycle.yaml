title:
  en: "Slider-crank: a whole turn under load"
  ru: "Кривошипно-ползунный механизм: цикл под нагрузкой"
  uk: "Кривошипно-повзунний механізм: цикл під навантаженням"
source:
  en: Redko 2007, sections 2 and 3, for assignments 3 and 4
  ru: Редько, 2007, разделы 2 и 3, для заданий 3 и 4
  uk: Редько, 2007, розділи 2 і 3, для завдань 3 і 4
note:
  en: The crank turns counter-clockwise. Position 0 is the dead position at which the working stroke starts, and each
    next one is 30° on. A constant force resists each stroke.
  ru: Кривошип вращается против часовой стрелки. Положение 0 — крайнее, с которого начинается рабочий ход; следующие
    идут через 30°. На каждом ходу действует постоянная сила сопротивления.
  uk: Кривошип обертається проти годинникової стрілки. Положення 0 — крайнє, з якого починається робочий хід; наступні
    йдуть через 30°. На кожному ході діє стала сила опору.

quantities:
  # Those with no name are named in the methods that are used.
  l_OA: {unit: mm}
  l_AB: {unit: mm}
  e: {unit: mm}
  n1: {unit: rpm}
  m2: {unit: kg}
  m3: {unit: kg}
  I2: {symbol: I_S2, unit: kg*m^2}
  l_AS2: {unit: mm}
  tilt: {symbol: β, unit: deg}
  g: {unit: m/s^2}
  F_work: {symbol: F_c1, unit: N}
  F_return: {symbol: F_c2, unit: N}
  working:
    name: {en: Working stroke, ru: Рабочий ход, uk: Робочий хід}
    symbol: {en: stroke, ru: ход, uk: хід}
    options:
      inward: {en: towards the crank, ru: к кривошипу, uk: до кривошипа}
      outward: {en: away from the crank, ru: от кривошипа, uk: від кривошипа}
  position:
    name: {en: Position for the forces, ru: Положение для силового расчёта, uk: Положення для силового розрахунку}
    symbol: i
    min: 0
    max: 12
  stroke: {symbol: H, unit: mm}
  K: {}
  gamma_max: {unit: deg}
  sense: {symbol: k, type: integer, signed: true}
  x_0: {unit: mm}
  phi2_0: {unit: deg}
  phi1_0: {unit: deg}
  phi_work: {symbol: {en: φ_w, ru: φ_рх, uk: φ_рх}, unit: deg}
  number: {name: {en: Position, ru: Положение, uk: Положення}, symbol: i, type: integer, rows: positions}
  phi: {unit: deg, rows: positions}
  s: {symbol: S_B, unit: mm, rows: positions}
  v_B: {unit: m/s, rows: positions}
  a_B: {unit: m/s^2, rows: positions}
  M_reduced: {symbol: {en: M_red, ru: M_пр, uk: M_зв}, unit: N*m, rows: positions}
  A_c: {unit: J, rows: positions}
  A_excess: {symbol: ΔA, unit: J, rows: positions}
  R_A: {unit: N}
  R_B: {unit: N}
  R_guide: {symbol: R_03, unit: N}
  M_balance: {symbol: {en: M_b, ru: M_у, uk: M_зр}, unit: N*m}
  A_turn: {symbol: {en: A_turn, ru: A_ц, uk: A_ц}, unit: J}
  M_drive: {symbol: {en: M_d, ru: M_дв, uk: M_руш}, unit: N*m}
  P_crank: {symbol: {en: P_cr, ru: P_кр, uk: P_кр}, unit: kW}
  M_peak: {symbol: M_max, unit: N*m}

steps:
  - use: mechanisms/slider_full_turn
    section: {en: Dead positions, ru: Крайние положения, uk: Крайні положення}
    bind: {l1: l_OA, l2: l_AB, e: e}
  - use: mechanisms/slider_synthesis
    as: dead
    bind: {l1: l_OA, l2: l_AB}
    share: [e, stroke, K, gamma_max]
    checks: false
    show: true
  - cases: sense
    branches: [{if: working == "outward", then: 1}, {else: -1}]
  - cases: x_0
    branches: [{if: working == "outward", then: dead.x_near}, {else: dead.x_far}]
  - formula: phi2_0 = atan(e/x_0)
  - cases: phi1_0
    branches: [{if: working == "outward", then: "phi2_0 + 180[deg]"}, {else: phi2_0}]
  - formula: phi_work = 180[deg] - sense*(dead.alpha_near - dead.alpha_far)

  - formula: number = range(0, 12, 1)
    section: {en: Twelve positions, ru: Двенадцать положений, uk: Дванадцять положень}
  - formula: phi = number*30[deg]
  - use: mechanisms/slider_load
    as: table
    share: [l_OA, l_AB, e, n1, m2, m3, I2, l_AS2, tilt, g, F_work, F_return, sense, stroke, phi1_0, phi2_0, x_0, phi_work,
            phi, s, v_B, a_B, M_reduced, A_c]

  - use: mechanisms/slider_load
    as: one
    section: {en: Forces in one position, ru: Силовой расчёт, uk: Силовий розрахунок}
    bind: {phi: "position*30[deg]"}
    share: [l_OA, l_AB, e, n1, m2, m3, I2, l_AS2, tilt, g, F_work, F_return, sense, stroke, phi1_0, phi2_0, x_0, phi_work,
            R_A, R_B, R_guide, M_balance]
    show: true

  - formula: A_turn = (F_work + F_return)*stroke
    section: {en: Driving moment, ru: Движущий момент, uk: Рушійний момент}
  - use: mechanisms/slider_load
    as: curve
    bind: {phi: "range(0[deg], 360[deg], 2[deg])"}
    share: [l_OA, l_AB, e, n1, m2, m3, I2, l_AS2, tilt, g, F_work, F_return, sense, stroke, phi1_0, phi2_0, x_0, phi_work]
    quiet: true
  - use: mechanisms/work_balance
    as: work
    bind: {phi_curve: curve.phi, M_curve: curve.M_reduced, A_c_curve: curve.A_c}
    share: all
    show: true

outputs: [stroke, K, gamma_max, s, v_B, a_B, M_reduced, A_excess, R_A, R_B, R_guide, M_balance, M_drive, M_peak, P_crank]

figures:
  - kind: paths
    title: {en: The linkage in twelve positions, ru: Планы положений механизма, uk: Плани положень механізму}
    chains: [[[0, 0], [table.forces.slider_crank.x_A, table.forces.slider_crank.y_A], [table.x_B, e]]]
    pivots: [[0, 0]]
  - kind: plot
    title: {en: Motion of the slider, ru: Кинематические диаграммы ползуна, uk: Кінематичні діаграми повзуна}
    x: curve.phi
    y: [curve.s, curve.v_B, curve.a_B]

examples:
  - name:
      en: Redko, assignment 3, variant 5
      ru: Редько, задание 3, вариант 5
      uk: Редько, завдання 3, варіант 5
    given: {l_OA: 70, l_AB: 350, n1: 35, m2: 13, m3: 32, I2: 0.15925, l_AS2: 120, F_work: 9000, F_return: 2700,
            working: inward, position: 2}
    expect: {stroke: 140.0, R_A: 9170, M_balance: 604.9, M_drive: 260.7, P_crank: 0.9555}
