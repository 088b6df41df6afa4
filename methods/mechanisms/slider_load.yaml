title:
  en: "Slider-crank: the load and its work at a turn of the crank"
  ru: "Кривошипно-ползунный механизм: нагрузка и её работа в заданном положении"
  uk: "Кривошипно-повзунний механізм: навантаження та його робота в заданому положенні"
source: {en: "Redko 2007, 3.3 and 3.4", ru: "Редько, 2007, 3.3 и 3.4", uk: "Редько, 2007, 3.3 і 3.4"}
note:
  en: A part of mechanisms/slider_cycle, which finds the dead positions. The work is the exact integral of the
    reduced moment, that is the work of the load and the rise of the weights.
  ru: Часть метода mechanisms/slider_cycle, который находит крайние положения. Работа — точный интеграл приведённого
    момента, то есть работа нагрузки и подъёма звеньев.
  uk: Частина методу mechanisms/slider_cycle, який знаходить крайні положення. Робота — точний інтеграл зведеного
    моменту, тобто робота навантаження й підйому ланок.

quantities:
  # Those with no name are named in mechanisms/slider_crank_forces.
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
  F_work:
    name: {en: Resistance in the working stroke, ru: Сопротивление рабочего хода, uk: Опір робочого ходу}
    symbol: F_c1
    unit: N
    min: 0
  F_return:
    name: {en: Resistance in the return stroke, ru: Сопротивление обратного хода, uk: Опір зворотного ходу}
    symbol: F_c2
    unit: N
    min: 0
  sense:
    name: {en: Sense of the working stroke, ru: Направление рабочего хода, uk: Напрямок робочого ходу}
    symbol: k
    type: integer
    signed: true
  stroke: {name: {en: Stroke of the slider, ru: Ход ползуна, uk: Хід повзуна}, symbol: H, unit: mm, above: 0}
  phi1_0:
    name: {en: Crank angle in position 0, ru: Угол кривошипа в положении 0, uk: Кут кривошипа в положенні 0}
    unit: deg
  phi2_0:
    name: {en: Coupler angle in position 0, ru: Угол шатуна в положении 0, uk: Кут шатуна в положенні 0}
    unit: deg
  x_0:
    name: {en: Slider in position 0, ru: Координата ползуна в положении 0, uk: Координата повзуна в положенні 0}
    unit: mm
  phi_work:
    name:
      en: Crank's turn in the working stroke
      ru: Поворот кривошипа за рабочий ход
      uk: Поворот кривошипа за робочий хід
    symbol: {en: φ_w, ru: φ_рх, uk: φ_рх}
    unit: deg
  phi: {name: {en: Turn of the crank, ru: Поворот кривошипа, uk: Поворот кривошипа}, unit: deg, min: 0, max: 360}
  phi1: {unit: deg}
  phi2: {unit: deg}
  x_B: {unit: mm}
  v_B: {unit: m/s}
  a_B: {unit: m/s^2}
  s: {name: {en: Displacement of the slider, ru: Перемещение ползуна, uk: Переміщення повзуна}, symbol: S_B, unit: mm}
  F3: {unit: N}
  G2: {unit: N}
  G3: {unit: N}
  R_A: {unit: N}
  R_B: {unit: N}
  R_guide: {symbol: R_03, unit: N}
  M_balance: {symbol: {en: M_b, ru: M_у, uk: M_зр}, unit: N*m}
  M_reduced: {symbol: {en: M_red, ru: M_пр, uk: M_зв}, unit: N*m}
  dx_S2:
    name: {en: Shift of S2 along x, ru: Перемещение S2 по оси x, uk: Переміщення S2 по осі x}
    symbol: Δx_S2
    unit: mm
  dy_S2:
    name: {en: Shift of S2 along y, ru: Перемещение S2 по оси y, uk: Переміщення S2 по осі y}
    symbol: Δy_S2
    unit: mm
  A_load:
    name: {en: Work against the load, ru: Работа полезного сопротивления, uk: Робота корисного опору}
    symbol: {en: A_u, ru: A_пс, uk: A_ко}
    unit: J
  A_G: {name: {en: Work against the weights, ru: Работа на подъём звеньев, uk: Робота на підйом ланок}, unit: J}
  A_c: {name: {en: Work of resistance, ru: Работа сил сопротивления, uk: Робота сил опору}, unit: J}

steps:
  - formula: phi1 = phi1_0 + phi
  - use: mechanisms/slider_crank_forces
    as: forces
    share: all
    figures: false

  - cases: F3
    section: {en: Loads on the links, ru: Нагрузки на звенья, uk: Навантаження на ланки}
    branches:
      - {if: phi <= phi_work, then: -sense*F_work, name: {en: working stroke, ru: рабочий ход, uk: робочий хід}}
      - {else: sense*F_return, name: {en: return stroke, ru: обратный ход, uk: зворотний хід}}

  - formula: s = abs(x_B - x_0)
    section: {en: Work, ru: Работа, uk: Робота}
  - cases: A_load
    branches:
      - {if: phi <= phi_work, then: F_work*s}
      - {else: F_work*stroke + F_return*(stroke - s)}
  - formula: dx_S2 = l_OA*(cos(phi1) - cos(phi1_0)) + l_AS2*(cos(phi2) - cos(phi2_0))
  - formula: dy_S2 = l_OA*(sin(phi1) - sin(phi1_0)) + l_AS2*(sin(phi2) - sin(phi2_0))
  - formula: A_G = G2*(dx_S2*sin(tilt) + dy_S2*cos(tilt)) + G3*(x_B - x_0)*sin(tilt)
  - formula: A_c = A_load + A_G

examples:
  - name:
      en: Redko, assignment 3, variant 5
      ru: Редько, задание 3, вариант 5
      uk: Редько, завдання 3, варіант 5
    given: {l_OA: 70, l_AB: 350, n1: 35, m2: 13, m3: 32, I2: 0.15925, l_AS2: 120, F_work: 9000, F_return: 2700,
            sense: -1, stroke: 140, phi1_0: 0, phi2_0: 0, x_0: 420, phi_work: 180, phi: 60}
    expect: {F3: 9000, s: 40.29, A_load: 362.6, M_balance: 604.9}
