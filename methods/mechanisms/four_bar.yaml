title:
  en: "Four-bar linkage: positions, velocities and accelerations"
  ru: "Шарнирный четырёхзвенник: положения, скорости и ускорения"
  uk: "Шарнірний чотириланковик: положення, швидкості та прискорення"
source:
  en: Redko 2007, 2 and 3.1; Belsky and Tarikov 2006, problem 1
  ru: Редько, 2007, 2 и 3.1; Бельский, Тариков, 2006, задача 1
  uk: Редько, 2007, 2 і 3.1; Бельський, Тариков, 2006, задача 1
note:
  en: The manuals draw plans of velocities and accelerations; here the same vector equations are projected on the
    links. The crank OA turns about the origin and drives the rocker CB through the coupler AB. Angles and their
    rates are counter-clockwise positive, from the x axis. The crank angle may be a list.
  ru: В пособиях строят планы скоростей и ускорений; здесь те же векторные уравнения спроецированы на звенья.
    Кривошип OA вращается вокруг начала координат и через шатун AB ведёт коромысло CB. Углы от оси x и их
    производные положительны против часовой стрелки. Угол кривошипа может быть списком.
  uk: У посібниках будують плани швидкостей і прискорень; тут ті самі векторні рівняння спроєктовано на ланки.
    Кривошип OA обертається навколо початку координат і через шатун AB веде коромисло CB. Кути від осі x та їхні
    похідні додатні проти годинникової стрілки. Кут кривошипа може бути списком.

quantities:
  # Those with a unit alone are named in mechanisms/crank and mechanisms/full_turn.
  l_OA: {unit: mm}
  l_AB: {unit: mm}
  l_BC: {unit: mm}
  x_C: {name: {en: Abscissa of the rocker's pivot, ru: Абсцисса оси коромысла, uk: Абсциса осі коромисла}, unit: mm}
  y_C: {name: {en: Ordinate of the rocker's pivot, ru: Ордината оси коромысла, uk: Ордината осі коромисла}, unit: mm}
  branch:
    name: {en: Assembly branch, ru: Вариант сборки, uk: Варіант складання}
    note:
      en: +1 puts B to the left of the line from A to C, and −1 to the right.
      ru: При +1 точка B лежит слева от прямой, идущей от A к C, при −1 справа.
      uk: За +1 точка B лежить ліворуч від прямої, що йде від A до C, за −1 праворуч.
    symbol: j
    type: integer
    signed: true
    default: 1
  input_link:
    name: {en: Input link, ru: Входное звено, uk: Вхідна ланка}
    options:
      crank: {en: makes full turns, ru: делает полные обороты, uk: робить повні оберти}
      rocker: {en: only swings, ru: только качается, uk: лише гойдається}
    symbol: OA
    default: crank
  n1: {unit: rpm}
  phi1: {unit: deg, rows: positions}
  omega1: {unit: rad/s}
  v_A: {unit: m/s}
  a_A: {unit: m/s^2}
  x_A: {unit: mm}
  y_A: {unit: mm}
  l_OC: {name: {en: Frame length, ru: Длина стойки, uk: Довжина стояка}, unit: mm, above: 0}
  l_AC: {name: {en: Distance from A to C, ru: Расстояние от A до C, uk: Відстань від A до C}, unit: mm, min: 0}
  phi_AC: {name: {en: Direction from A to C, ru: Направление от A к C, uk: Напрямок від A до C}, unit: deg}
  phi2: {name: {en: Coupler angle, ru: Угол шатуна, uk: Кут шатуна}, unit: deg, rows: positions}
  mu: {name: {en: Transmission angle, ru: Угол передачи, uk: Кут передачі}, unit: deg, min: 0, max: 180}
  phi3: {name: {en: Rocker angle, ru: Угол коромысла, uk: Кут коромисла}, unit: deg, min: 0, max: 360, rows: positions}
  x_B: {name: {en: Abscissa of point B, ru: Абсцисса точки B, uk: Абсциса точки B}, unit: mm}
  y_B: {name: {en: Ordinate of point B, ru: Ордината точки B, uk: Ордината точки B}, unit: mm}
  i21:
    name:
      en: Velocity analogue of the coupler
      ru: Аналог угловой скорости шатуна
      uk: Аналог кутової швидкості шатуна
  i31:
    name:
      en: Velocity analogue of the rocker
      ru: Аналог угловой скорости коромысла
      uk: Аналог кутової швидкості коромисла
  omega2:
    name: {en: Angular velocity of the coupler, ru: Угловая скорость шатуна, uk: Кутова швидкість шатуна}
    unit: rad/s
    rows: positions
  omega3:
    name: {en: Angular velocity of the rocker, ru: Угловая скорость коромысла, uk: Кутова швидкість коромисла}
    unit: rad/s
    rows: positions
  v_B: {name: {en: Velocity of point B, ru: Скорость точки B, uk: Швидкість точки B}, unit: m/s, min: 0}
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
  a_BC_n:
    name:
      en: Normal acceleration of B about C
      ru: Нормальное ускорение B вокруг C
      uk: Нормальне прискорення B навколо C
    unit: m/s^2
    min: 0
  eps2:
    name: {en: Angular acceleration of the coupler, ru: Угловое ускорение шатуна, uk: Кутове прискорення шатуна}
    unit: rad/s^2
    rows: positions
  eps3:
    name: {en: Angular acceleration of the rocker, ru: Угловое ускорение коромысла, uk: Кутове прискорення коромисла}
    unit: rad/s^2
    rows: positions
  a_B: {name: {en: Acceleration of point B, ru: Ускорение точки B, uk: Прискорення точки B}, unit: m/s^2, min: 0}

steps:
  - check: abs(branch) == 1
    severity: refuse
    message:
      en: The assembly branch is +1 or −1, not {branch}
      ru: Вариант сборки равен +1 или −1, а не {branch}
      uk: Варіант складання дорівнює +1 або −1, а не {branch}
  - use: mechanisms/crank
    share: all
  - equation: l_OC = hypot(x_C, y_C)

  - equation: l_AC = hypot(x_C - x_A, y_C - y_A)
  - check: abs(l_AB - l_BC) <= l_AC <= l_AB + l_BC
    severity: refuse
    message:
      en: "The linkage cannot be assembled at the crank angle {phi1}, so the crank cannot turn through it: the coupler
        and the rocker cannot join A and C, which are {l_AC} apart"
      ru: "Механизм нельзя собрать при угле кривошипа {phi1}, и кривошип не проворачивается: шатун и коромысло
        не могут соединить точки A и C, расстояние между которыми {l_AC}"
      uk: "Механізм не можна скласти за кута кривошипа {phi1}, і кривошип не прокручується: шатун і коромисло
        не можуть з’єднати точки A і C, відстань між якими {l_AC}"
  - use: mechanisms/full_turn
    bind: {l1: l_OA, l2: l_AB, l3: l_BC, l4: l_OC}
    checks: false
    when: input_link == "crank"
  - check: l_AC != l_AB + l_BC and l_AC != abs(l_AB - l_BC)
    severity: refuse
    message:
      en: "The crank cannot turn through {phi1}: the coupler and the rocker lie in one line, and may go either way"
      ru: "Кривошип не проворачивается через {phi1}: шатун и коромысло лежат на одной прямой, их движение не определено"
      uk: "Кривошип не прокручується через {phi1}: шатун і коромисло лежать на одній прямій, їхній рух невизначений"
  - equation: phi_AC = atan2(y_C - y_A, x_C - x_A)
  - equation: phi2 = phi_AC + branch*acos((l_AB^2 + l_AC^2 - l_BC^2)/(2*l_AB*l_AC))
  - equation: mu = acos((l_AB^2 + l_BC^2 - l_AC^2)/(2*l_AB*l_BC))
  - equation: phi3 = mod(phi2 + branch*mu, 360[deg])
  - equation: x_B = x_C + l_BC*cos(phi3)
  - equation: y_B = y_C + l_BC*sin(phi3)

  - equation: i21 = l_OA*sin(phi1 - phi3)/(l_AB*sin(phi3 - phi2))
  - equation: i31 = l_OA*sin(phi1 - phi2)/(l_BC*sin(phi3 - phi2))
  - equation: omega2 = i21*omega1
  - equation: omega3 = i31*omega1
    show: true
  - equation: v_B = abs(omega3)*l_BC
  - equation: v_BA = abs(omega2)*l_AB

  - equation: a_BA_n = omega2^2*l_AB
  - equation: a_BC_n = omega3^2*l_BC
  - equation: eps2 = (a_A*cos(phi1 - phi3) + a_BA_n*cos(phi3 - phi2) - a_BC_n)/(l_AB*sin(phi3 - phi2))
  - equation: eps3 = (a_A*cos(phi1 - phi2) + a_BA_n - a_BC_n*cos(phi3 - phi2))/(l_BC*sin(phi3 - phi2))
    show: true
  - equation: a_B = hypot(a_BC_n, eps3*l_BC)

figures:
  - kind: paths
    title: {en: Positions of the linkage, ru: Планы положений механизма, uk: Плани положень механізму}
    chains: [[[0, 0], [x_A, y_A], [x_B, y_B], [x_C, y_C]]]
    pivots: [[0, 0], [x_C, y_C]]
  - kind: plot
    title: {en: Motion of the rocker, ru: Кинематические диаграммы коромысла, uk: Кінематичні діаграми коромисла}
    x: phi1
    y: [phi3, omega3, eps3]

examples:
  - name: {en: "Redko 3.1, position 8", ru: "Редько, 3.1, положение 8", uk: "Редько, 3.1, положення 8"}
    given: {l_OA: 47, l_AB: 250, l_BC: 135, x_C: 201.5524, y_C: -110.8, n1: 50, phi1: 237.114}
    expect: {phi3: 83.66, omega2: 0.4710, omega3: -1.320, eps2: -5.857, eps3: -7.751, v_B: 0.1781, a_B: 1.072}
  - name:
      en: The crank speed that gives the rocker a wanted velocity
      ru: Частота вращения кривошипа по скорости коромысла
      uk: Частота обертання кривошипа за швидкістю коромисла
    given: {l_OA: 47, l_AB: 250, l_BC: 135, x_C: 201.5524, y_C: -110.8, phi1: 237.114, omega3: -1.319616}
    expect: {n1: 50.00}
  - given: {l_OA: 150, l_AB: 200, l_BC: 135, x_C: 230, y_C: 0, n1: 50, phi1: [0, 90, 150, 180]}
    error: cannot be assembled at the crank angle 150°
  - given: {l_OA: 150, l_AB: 200, l_BC: 135, x_C: 230, y_C: 0, n1: 50, phi1: 90}
    error: crank cannot turn
  - name:
      en: A double rocker, where the triangle ABC has the sides 30, 40 and 50
      ru: "Двухкоромысловый механизм: стороны треугольника ABC равны 30, 40 и 50"
      uk: "Двокоромисловий механізм: сторони трикутника ABC дорівнюють 30, 40 і 50"
    given: {input_link: rocker, l_OA: 40, l_AB: 30, l_BC: 40, x_C: 35, y_C: 75.7071, phi1: 90}
    expect: {mu: 90.00}
