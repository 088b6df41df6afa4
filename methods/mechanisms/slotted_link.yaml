title:
  en: "Slotted link: positions, velocities and accelerations"
  ru: "Кулисный механизм: положения, скорости и ускорения"
  uk: "Кулісний механізм: положення, швидкості та прискорення"
source:
  en: Belsky and Tarikov 2006, problem 1, assignment 5
  ru: Бельский, Тариков, 2006, задача 1, задание 5
  uk: Бельський, Тариков, 2006, задача 1, завдання 5
note:
  en: The crank OA turns about the origin, and its block A slides along the slotted link, whose pivot C lies straight
    below O. Angles and their rates are counter-clockwise positive, from the x axis. The crank angle may be a list.
  ru: Кривошип OA вращается вокруг начала координат, камень A скользит по кулисе, ось C которой лежит под точкой O.
    Углы от оси x и их производные положительны против часовой стрелки. Угол кривошипа может быть списком.
  uk: Кривошип OA обертається навколо початку координат, камінь A ковзає кулісою, вісь C якої лежить під точкою O.
    Кути від осі x та їхні похідні додатні проти годинникової стрілки. Кут кривошипа може бути списком.

quantities:
  # Those with a unit alone are named in mechanisms/crank and mechanisms/slotted_synthesis.
  l_crank: {unit: mm, symbol: l_OA}
  l_frame: {unit: mm, symbol: l_OC}
  l_rocker: {unit: mm, symbol: l_CD}
  n1: {unit: rpm}
  phi1: {unit: deg, rows: positions}
  omega1: {unit: rad/s}
  v_A: {unit: m/s}
  a_A: {unit: m/s^2}
  x_A: {unit: mm}
  y_A: {unit: mm}
  y_C: {name: {en: Ordinate of the link's pivot, ru: Ордината оси кулисы, uk: Ордината осі куліси}, unit: mm}
  l_CA:
    name:
      en: Distance from the pivot to the block
      ru: Расстояние от оси кулисы до камня
      uk: Відстань від осі куліси до каменя
    unit: mm
    min: 0
    rows: positions
  phi3: {name: {en: Angle of the slotted link, ru: Угол кулисы, uk: Кут куліси}, unit: deg, rows: positions}
  v_slide:
    name: {en: Sliding velocity of the block, ru: Относительная скорость камня, uk: Відносна швидкість каменя}
    symbol: v_r
    unit: m/s
    rows: positions
  omega3:
    name: {en: Angular velocity of the slotted link, ru: Угловая скорость кулисы, uk: Кутова швидкість куліси}
    unit: rad/s
    rows: positions
  v_A3:
    name:
      en: Velocity of the link under the block
      ru: Скорость точки кулисы под камнем
      uk: Швидкість точки куліси під каменем
    symbol: v_A3
    unit: m/s
    min: 0
  a_coriolis:
    name:
      en: Size of the Coriolis acceleration
      ru: Модуль кориолисова ускорения
      uk: Модуль коріолісового прискорення
    symbol: a_k
    unit: m/s^2
    min: 0
    rows: positions
  eps3:
    name: {en: Angular acceleration of the slotted link, ru: Угловое ускорение кулисы, uk: Кутове прискорення куліси}
    unit: rad/s^2
    rows: positions
  a_slide:
    name: {en: Sliding acceleration of the block, ru: Относительное ускорение камня, uk: Відносне прискорення каменя}
    symbol: a_r
    unit: m/s^2
  a_A3:
    name:
      en: Acceleration of the link under the block
      ru: Ускорение точки кулисы под камнем
      uk: Прискорення точки куліси під каменем
    symbol: a_A3
    unit: m/s^2
    min: 0
  v_D:
    name: {en: Velocity of the link's end, ru: Скорость конца кулисы, uk: Швидкість кінця куліси}
    unit: m/s
    min: 0
  a_D:
    name: {en: Acceleration of the link's end, ru: Ускорение конца кулисы, uk: Прискорення кінця куліси}
    unit: m/s^2
    min: 0
  motion:
    name: {en: The slotted link, ru: Кулиса, uk: Куліса}
    options:
      swinging: {en: swings, ru: качается, uk: гойдається}
      rotating: {en: rotates, ru: вращается, uk: обертається}
    symbol: CD
    default: swinging
  swing: {unit: deg, symbol: ψ}
  K: {}
  stroke: {unit: mm, symbol: H}

steps:
  - use: mechanisms/crank
    bind: {l_OA: l_crank}
    share: all
  - equation: y_C = -l_frame
  - equation: l_CA = hypot(x_A, y_A - y_C)
  - check: l_CA > 1e-9*l_frame
    severity: refuse
    message:
      en: "The crank cannot turn through {phi1}: its block meets the pivot of the slotted link"
      ru: "Кривошип не проворачивается через {phi1}: камень попадает на ось кулисы"
      uk: "Кривошип не прокручується через {phi1}: камінь потрапляє на вісь куліси"
  - equation: phi3 = mod(atan2(y_A - y_C, x_A), 360[deg])

  - equation: v_slide = omega1*l_crank*sin(phi3 - phi1)
  - equation: omega3 = omega1*l_crank*cos(phi3 - phi1)/l_CA
  - equation: v_A3 = abs(omega3)*l_CA
  - equation: v_D = abs(omega3)*l_rocker

  - equation: a_coriolis = 2*abs(omega3*v_slide)
  - equation: eps3 = (a_A*sin(phi3 - phi1) - 2*omega3*v_slide)/l_CA
  - equation: a_slide = omega3^2*l_CA - a_A*cos(phi3 - phi1)
  - equation: a_A3 = l_CA*hypot(omega3^2, eps3)
  - equation: a_D = l_rocker*hypot(omega3^2, eps3)

  - cases: motion
    branches:
      - {if: l_crank < l_frame, then: '"swinging"'}
      - {else: '"rotating"'}
  - use: mechanisms/slotted_synthesis
    share: all
    when: motion == "swinging"

figures:
  - kind: paths
    title: {en: Positions of the linkage, ru: Планы положений механизма, uk: Плани положень механізму}
    chains: [[[0, 0], [x_A, y_A], [0, y_C]]]
    pivots: [[0, 0], [0, y_C]]
  - kind: plot
    title: {en: Motion of the slotted link, ru: Кинематические диаграммы кулисы, uk: Кінематичні діаграми куліси}
    x: phi1
    y: [phi3, omega3, eps3]

examples:
  - name:
      en: Belsky, problem 1, assignment 5
      ru: Бельский, задача 1, задание 5
      uk: Бельський, задача 1, завдання 5
    given: {l_crank: 100, l_frame: 250, n1: 90, phi1: 30}
    expect: {omega3: 2.175, eps3: 10.62, a_coriolis: 2.843, swing: 47.16, K: 1.710}
  - name: {en: The same from its time ratio, ru: То же по коэффициенту K, uk: Те саме за коефіцієнтом K}
    given: {K: 1.709953, l_frame: 250, n1: 90, phi1: 30}
    expect: {l_crank: 100.0, omega3: 2.175}
  - name:
      en: A rotating link at its slowest, where ω3 = ω1·100/150
      ru: "Вращающаяся кулиса при наименьшей скорости: ω3 = ω1·100/150"
      uk: "Обертова куліса за найменшої швидкості: ω3 = ω1·100/150"
    given: {l_crank: 100, l_frame: 50, omega1: 3, phi1: 90}
    expect: {omega3: 2.000, motion: rotating}
