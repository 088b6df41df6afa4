title:
  en: "Slider-crank: positions, velocities and accelerations"
  ru: "Кривошипно-ползунный механизм: положения, скорости и ускорения"
  uk: "Кривошипно-повзунний механізм: положення, швидкості та прискорення"
source:
  en: Redko 2007, assignments 3 and 4; Belsky and Tarikov 2006, problem 1
  ru: Редько, 2007, задания 3 и 4; Бельский, Тариков, 2006, задача 1
  uk: Редько, 2007, завдання 3 і 4; Бельський, Тариков, 2006, задача 1
note:
  en: The crank OA turns about the origin, and the slider B runs on the line y = e, to the right of A. Angles and their
    rates are counter-clockwise positive, and the slider's motion is positive along x. The crank angle may be a list.
  ru: Кривошип OA вращается вокруг начала координат, ползун B движется по прямой y = e правее точки A. Углы и их
    производные положительны против часовой стрелки, движение ползуна — вдоль оси x. Угол кривошипа может быть списком.
  uk: Кривошип OA обертається навколо початку координат, повзун B рухається прямою y = e правіше від точки A. Кути та
    їхні похідні додатні проти годинникової стрілки, рух повзуна — уздовж осі x. Кут кривошипа може бути списком.

quantities:
  # Those with a unit alone are named in mechanisms/crank and mechanisms/slider_full_turn.
  l_OA: {unit: mm}
  l_AB: {unit: mm}
  e: {unit: mm, default: 0}
  n1: {unit: rpm}
  phi1: {unit: deg, rows: positions}
  omega1: {unit: rad/s}
  v_A: {unit: m/s}
  a_A: {unit: m/s^2}
  x_A: {unit: mm}
  y_A: {unit: mm}
  phi2: {name: {en: Coupler angle, ru: Угол шатуна, uk: Кут шатуна}, unit: deg, min: -90, max: 90, rows: positions}
  x_B: {name: {en: Position of the slider, ru: Координата ползуна, uk: Координата повзуна}, unit: mm, rows: positions}
  i21:
    name:
      en: Velocity analogue of the coupler
      ru: Аналог угловой скорости шатуна
      uk: Аналог кутової швидкості шатуна
  dx_B:
    name: {en: Velocity analogue of the slider, ru: Аналог скорости ползуна, uk: Аналог швидкості повзуна}
    symbol: x′_B
    unit: mm
  omega2:
    name: {en: Angular velocity of the coupler, ru: Угловая скорость шатуна, uk: Кутова швидкість шатуна}
    unit: rad/s
    rows: positions
  v_B: {name: {en: Velocity of the slider, ru: Скорость ползуна, uk: Швидкість повзуна}, unit: m/s, rows: positions}
  v_BA:
    name: {en: Velocity of B about A, ru: Скорость точки B относительно A, uk: Швидкість точки B відносно A}
    unit: m/s
    min: 0
  a_BA_n:
    name:
      en: Normal acceleration of B about A
      ru: Нормальное ускорение B вокруг A
      uk: Нормальне прискорення B навколо A
    unit: m/s^2
    min: 0
  eps2:
    name: {en: Angular acceleration of the coupler, ru: Угловое ускорение шатуна, uk: Кутове прискорення шатуна}
    unit: rad/s^2
    rows: positions
  a_B:
    name: {en: Acceleration of the slider, ru: Ускорение ползуна, uk: Прискорення повзуна}
    unit: m/s^2
    rows: positions

steps:
  - use: mechanisms/crank
    share: all
  - check: abs(e - y_A) < l_AB
    severity: refuse
    message:
      en: "The linkage cannot be assembled at the crank angle {phi1}, so the crank cannot turn through it: the coupler
        is no longer than the distance from A to the guide"
      ru: "Механизм нельзя собрать при угле кривошипа {phi1}, и кривошип не проворачивается: шатун не длиннее
        расстояния от точки A до направляющей"
      uk: "Механізм не можна скласти за кута кривошипа {phi1}, і кривошип не прокручується: шатун не довший
        за відстань від точки A до напрямної"
  - use: mechanisms/slider_full_turn
    bind: {l1: l_OA, l2: l_AB, e: e}
    checks: false
  - equation: phi2 = asin((e - y_A)/l_AB)
  - equation: x_B = x_A + l_AB*cos(phi2)

  - equation: i21 = -l_OA*cos(phi1)/(l_AB*cos(phi2))
  - equation: dx_B = l_OA*sin(phi2 - phi1)/cos(phi2)
  - equation: omega2 = i21*omega1
  - equation: v_B = dx_B*omega1
    show: true
  - equation: v_BA = abs(omega2)*l_AB

  - equation: a_BA_n = omega2^2*l_AB
  - equation: eps2 = (a_A*sin(phi1) + a_BA_n*sin(phi2))/(l_AB*cos(phi2))
  - equation: a_B = -(a_A*cos(phi1 - phi2) + a_BA_n)/cos(phi2)
    show: true

figures:
  - kind: paths
    title: {en: Positions of the linkage, ru: Планы положений механизма, uk: Плани положень механізму}
    chains: [[[0, 0], [x_A, y_A], [x_B, e]]]
    pivots: [[0, 0]]
  - kind: plot
    title: {en: Motion of the slider, ru: Кинематические диаграммы ползуна, uk: Кінематичні діаграми повзуна}
    x: phi1
    y: [x_B, v_B, a_B]

examples:
  - name:
      en: Redko, assignment 3, variant 5
      ru: Редько, задание 3, вариант 5
      uk: Редько, завдання 3, варіант 5
    given: {l_OA: 70, l_AB: 350, n1: 35, phi1: 60}
    expect: {x_B: 379.71, v_B: -0.2448, a_B: -0.3762, omega2: -0.3721, eps2: 2.338}
  - name:
      en: The coupler that puts the slider at a wanted place
      ru: Длина шатуна по положению ползуна
      uk: Довжина шатуна за положенням повзуна
    given: {l_OA: 70, phi1: 60, x_B: 379.71}
    expect: {l_AB: 350.0}
  - given: {l_OA: 70, l_AB: 60, n1: 35, phi1: [0, 30, 60, 90]}
    error: cannot be assembled at the crank angle 60°
