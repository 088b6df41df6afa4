title:
  en: Driving moment from the work of a turn
  ru: Движущий момент по работе за оборот
  uk: Рушійний момент за роботою за оберт
source: {en: "Redko 2007, 3.4 and 4.1", ru: "Редько, 2007, 3.4 и 4.1", uk: "Редько, 2007, 3.4 і 4.1"}
note:
  en: In steady running a constant driving moment does the same work in a turn as the resistances. The weights do
    none. The peak is that of the reduced moment, which leaves out the inertia of the links.
  ru: При установившемся движении постоянный движущий момент совершает за оборот ту же работу, что и силы
    сопротивления. Работа сил тяжести за оборот равна нулю. Пик взят по приведённому моменту, без сил инерции звеньев.
  uk: За усталеного руху сталий рушійний момент виконує за оберт ту саму роботу, що й сили опору. Робота сил тяжіння
    за оберт дорівнює нулю. Пік узято за зведеним моментом, без сил інерції ланок.

quantities:
  n1: {name: {en: Crank speed, ru: Частота вращения кривошипа, uk: Частота обертання кривошипа}, unit: rpm, above: 0}
  omega1:
    name: {en: Angular velocity of the crank, ru: Угловая скорость кривошипа, uk: Кутова швидкість кривошипа}
    unit: rad/s
  A_turn:
    name: {en: Work of resistance in a turn, ru: Работа сил сопротивления за цикл, uk: Робота сил опору за цикл}
    symbol: {en: A_turn, ru: A_ц, uk: A_ц}
    unit: J
    min: 0
  M_drive:
    name: &M_drive {en: Mean driving moment, ru: Средний движущий момент, uk: Середній рушійний момент}
    symbol: &M_drive_symbol {en: M_d, ru: M_дв, uk: M_руш}
    unit: N*m
    min: 0
  P_crank:
    name: {en: Power at the crank, ru: Мощность на кривошипе, uk: Потужність на кривошипі}
    symbol: {en: P_cr, ru: P_кр, uk: P_кр}
    unit: kW
  phi: {name: &phi {en: Turn of the crank, ru: Поворот кривошипа, uk: Поворот кривошипа}, unit: deg, rows: positions}
  A_c:
    name: &A_c {en: Work of resistance, ru: Работа сил сопротивления, uk: Робота сил опору}
    unit: J
    rows: positions
  A_drive:
    name: &A_drive {en: Work of the driving moment, ru: Работа движущих сил, uk: Робота рушійних сил}
    symbol: &A_drive_symbol {en: A_d, ru: A_дв, uk: A_руш}
    unit: J
    rows: positions
  A_excess:
    name: &A_excess {en: Excess work, ru: Избыточная работа, uk: Надлишкова робота}
    symbol: ΔA
    unit: J
    rows: positions
  A_swing:
    name: {en: Range of the excess work, ru: Размах избыточной работы, uk: Розмах надлишкової роботи}
    symbol: ΔA_max
    unit: J
  M_peak:
    name: {en: Peak resisting moment, ru: Наибольший момент сопротивления, uk: Найбільший момент опору}
    symbol: M_max
    unit: N*m
  # The same at close intervals, for the peak and the figures.
  phi_curve: {name: *phi, symbol: φ, unit: deg}
  M_curve:
    name: {en: Reduced moment, ru: Приведённый момент, uk: Зведений момент}
    symbol: {en: M_red, ru: M_пр, uk: M_зв}
    unit: N*m
  A_c_curve: {name: *A_c, symbol: A_c, unit: J}
  M_drive_curve: {name: *M_drive, symbol: *M_drive_symbol, unit: N*m}
  A_drive_curve: {name: *A_drive, symbol: *A_drive_symbol, unit: J}
  A_excess_curve: {name: *A_excess, symbol: ΔA, unit: J}

steps:
  - formula: M_drive = A_turn/(2*pi)
  - use: drives/power
    bind: {P: P_crank, T: M_drive, n: n1, omega: omega1}
  - formula: A_drive = M_drive*phi
  - formula: A_excess = A_drive - A_c
  - {formula: "M_drive_curve = repeat(P_crank/omega1, count(phi_curve))", quiet: true}
  - {formula: A_drive_curve = M_drive*phi_curve, quiet: true}
  - {formula: A_excess_curve = A_drive_curve - A_c_curve, quiet: true}
  - formula: A_swing = max(A_excess_curve) - min(A_excess_curve)
  - formula: M_peak = -min(M_curve)
    note:
      en: From the whole diagram, and not from the twelve positions alone.
      ru: По всей диаграмме, а не только по двенадцати положениям.
      uk: За всією діаграмою, а не лише за дванадцятьма положеннями.

figures:
  - kind: plot
    title: {en: Reduced and driving moments, ru: Приведённый и движущий моменты, uk: Зведений і рушійний моменти}
    x: phi_curve
    y: [M_curve, M_drive_curve]
  - kind: plot
    title: {en: Work over a turn, ru: Диаграммы работ, uk: Діаграми робіт}
    x: phi_curve
    y: [A_c_curve, A_drive_curve, A_excess_curve]

examples:
  - name:
      en: 20 N·m over the first half of a turn
      ru: 20 Н·м на первой половине оборота
      uk: 20 Н·м на першій половині оберту
    given: {n1: 60, A_turn: 62.832, phi_curve: [0, 180, 360], M_curve: [-20, -20, 0], A_c_curve: [0, 62.832, 62.832]}
    expect: {M_drive: 10.00, P_crank: 0.06283, M_peak: 20.00, A_swing: 31.42}
  - given: {P_crank: 0.016232, n1: 50}
    expect: {M_drive: 3.100}
