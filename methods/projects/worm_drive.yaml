title:
  en: "Drive of a crank: motor and worm reducer"
  ru: "Привод кривошипа: электродвигатель и червячный редуктор"
  uk: "Привод кривошипа: електродвигун і черв’ячний редуктор"
source: {en: "Redko 2007, section 4", ru: "Редько, 2007, раздел 4", uk: "Редько, 2007, розділ 4"}
note:
  en: As in the manual, the drive is sized on the mean moment. The assumed efficiency starts at the manual's 0.8 and is
    lowered until the motor covers what the designed worm really takes. The manual's instructions give the linkage an
    efficiency of 0.92, but its example takes none. Where the catalogue has no maximum torque, twice the rated is
    assumed.
  ru: Как в пособии, привод рассчитан по среднему моменту. Предварительный КПД, равный в пособии 0,8, снижается, пока
    двигатель не покроет мощность на спроектированном червяке. В указаниях КПД рычажного механизма равен 0,92, но в
    примере он не учтён. Если в каталоге нет максимального момента, принят двукратный номинальный.
  uk: Як у посібнику, привод розраховано за середнім моментом. Попередній ККД, що в посібнику дорівнює 0,8, знижується,
    доки двигун не покриє потужність на спроєктованому черв’яку. У вказівках ККД важільного механізму дорівнює 0,92, але
    в прикладі його не враховано. Якщо в каталозі немає максимального моменту, прийнято подвійний номінальний.

quantities:
  # Those with no name are named in the methods that are used.
  n1: {name: {en: Crank speed, ru: Частота вращения кривошипа, uk: Частота обертання кривошипа}, unit: rpm, above: 0}
  P_crank:
    name: {en: Power at the crank, ru: Мощность на кривошипе, uk: Потужність на кривошипі}
    symbol: {en: P_cr, ru: P_кр, uk: P_кр}
    unit: kW
    above: 0
  M_peak:
    name: {en: Peak resisting moment, ru: Наибольший момент сопротивления, uk: Найбільший момент опору}
    symbol: M_max
    unit: N*m
  L_h: {name: {en: Service life, ru: Срок службы, uk: Строк служби}, unit: h, above: 0}
  eta_linkage:
    name: {en: Efficiency of the linkage, ru: КПД рычажного механизма, uk: ККД важільного механізму}
    symbol: {en: η_l, ru: η_м, uk: η_м}
    above: 0
    max: 1
    default: 1
  P2: {unit: kW}
  eta_assumed:
    name: {en: Assumed efficiency of the reducer, ru: Предварительный КПД редуктора, uk: Попередній ККД редуктора}
    symbol: η′
  n_sync: {symbol: {en: n_s, ru: n_с, uk: n_с}, unit: rpm}
  motor: {symbol: {en: type, ru: тип, uk: тип}, type: text}
  P_motor: {symbol: {en: P_m, ru: P_дв, uk: P_дв}, unit: kW}
  n_motor: {symbol: {en: n_m, ru: n_дв, uk: n_дв}, unit: rpm}
  k_max: {default: 2}
  T_max: {unit: N*m}
  material: {type: text}
  z1: {type: integer}
  z2: {type: integer}
  u: {}
  n2: {unit: rpm}
  T2: {unit: N*m}
  q: {}
  m: {unit: mm}
  a: {unit: mm, digits: 5}
  d2: {unit: mm, digits: 5}
  b2: {unit: mm}
  rho: {symbol: ρ′, unit: deg}
  eta: {}
  P1: {unit: kW}
  T1: {unit: N*m}
  F_t2: {unit: N}
  F_r: {unit: N}
  sigma_HP: {symbol: "[σ]_H", unit: MPa}
  sigma_H: {unit: MPa}
  sigma_F: {unit: MPa}
  M_available:
    name:
      en: Greatest moment that the motor gives the crank
      ru: Наибольший момент двигателя на кривошипе
      uk: Найбільший момент двигуна на кривошипі
    symbol: "[M]"
    unit: N*m
  tau_in:
    name:
      en: Allowable torsional stress of the worm shaft
      ru: Допускаемое напряжение кручения вала червяка
      uk: Допустиме напруження кручення вала черв’яка
    symbol: "[τ]_1"
    unit: MPa
    above: 0
    default: 15
  d_in:
    name: {en: End of the worm shaft, ru: Выходной конец вала червяка, uk: Вихідний кінець вала черв’яка}
    symbol: {en: d_e1, ru: d_в1, uk: d_в1}
    unit: mm
    above: 0
  d_seat1: {symbol: {en: d_b1, ru: d_п1, uk: d_п1}, unit: mm}
  d_end: {unit: mm}
  d_bearing: {unit: mm}
  d_wheel: {unit: mm}
  sigma_eq: {unit: MPa}
  key_end: {type: text}
  key_wheel: {type: text}
  bearing: {type: text}
  delta: {unit: mm}
  cooling: {type: text}
  t_oil: {unit: degC}

steps:
  - equation: P2 = P_crank/eta_linkage
    section: {en: Motor, ru: Выбор электродвигателя, uk: Вибір електродвигуна}
  - cases: n_sync
    note:
      en: The fastest usual motor that needs a ratio of no more than 80.
      ru: Самый быстроходный из обычных двигателей, при котором передаточное число не больше 80.
      uk: Найшвидший зі звичайних двигунів, за якого передатне число не більше за 80.
    branches:
      - {if: "80*n1 >= 1500[rpm]", then: "1500[rpm]"}
      - {if: "80*n1 >= 1000[rpm]", then: "1000[rpm]"}
      - {else: "750[rpm]"}
  - choose: eta_assumed
    from: {start: 0.8, stop: 0.3, step: -0.1}
    until:
      - check: P1 <= P_motor
        name: {en: The motor turns the worm, ru: Мощность на червяке, uk: Потужність на черв’яку}
    otherwise: first
  - use: drives/motor
    as: engine
    bind: {P_out: P2, eta: eta_assumed, n_out: n1}
    share: [n_sync, motor, P_motor, n_motor, k_max, T_max]

  - use: gears/worm_design
    as: worm
    section: {en: Worm reducer, ru: Червячный редуктор, uk: Черв’ячний редуктор}
    bind: {n1: n_motor, n2_wanted: n1}
    share: all
    show: true

  - formula: M_available = T_max*u*eta*eta_linkage
    section: {en: Peak load, ru: Пиковая нагрузка, uk: Пікове навантаження}
  - check: M_peak <= M_available
    name: {en: The motor carries the peak, ru: Перегрузка двигателя, uk: Перевантаження двигуна}
    severity: warn
    message:
      en: "The peak moment on the crank, {M_peak}, is more than the motor can give there, {M_available}: the drive needs
        a flywheel or a larger motor."
      ru: "Наибольший момент на кривошипе {M_peak} больше того, что может дать двигатель, {M_available}: приводу нужен
        маховик или более мощный двигатель."
      uk: "Найбільший момент на кривошипі {M_peak} більший за той, що може дати двигун, {M_available}: приводу потрібен
        маховик або потужніший двигун."

  - round: d_in = max(cbrt(T1/(0.2*tau_in)), 6[mm])
    section: {en: Worm shaft, ru: Вал червяка, uk: Вал черв’яка}
    to: series/ra40
    direction: up
  - round: d_seat1 = d_in + 4[mm]
    to: bearings/bores
    direction: up

  - use: shafts/worm_output
    as: shaft
    section: {en: Output shaft, ru: Тихоходный вал, uk: Тихохідний вал}
    bind: {F_a2: worm.F_t1}
    share: all

  - use: gears/worm_housing
    as: housing
    section: {en: Housing, ru: Корпус редуктора, uk: Корпус редуктора}
    bind: {B2: shaft.B}
    share: [a, d_seat1, delta]
    show: true

  - use: gears/worm_heat
    as: heat
    section: {en: Heat, ru: Тепловой расчёт, uk: Тепловий розрахунок}
    share: [P1, eta, a, cooling, t_oil]

outputs: [motor, P_motor, u, material, m, a, eta, sigma_H, d_end, key_end, key_wheel, bearing, cooling, t_oil]

examples:
  - name:
      en: Redko, section 4, with its choices accepted
      ru: Редько, раздел 4, с принятыми там значениями
      uk: Редько, розділ 4, із прийнятими там значеннями
    given: {P_crank: 0.016244, n1: 50, M_peak: 19.4, L_h: 14000, sigma_HP: 100, q: 10, z2: 54, m: 1.5, rho: 3.575}
    expect: {P_motor: 0.04, T2: 3.173, a: 48.00, sigma_H: 92.6, d_in: 6, d_seat1: 10, d_end: 10, delta: 5}
    verdict: pass
  - name:
      en: More than any catalogued motor gives
      ru: Мощность больше, чем у любого двигателя каталога
      uk: Потужність більша, ніж у будь-якого двигуна каталогу
    given: {P_crank: 200, n1: 75, L_h: 14000}
    want: [motor]
    verdict: fail
