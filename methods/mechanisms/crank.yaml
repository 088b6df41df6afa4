title:
  en: Crank turning at a constant speed
  ru: Равномерно вращающийся кривошип
  uk: Кривошип з рівномірним обертанням
source: {en: "Redko 2007, 2.1 and 3.1", ru: "Редько, 2007, 2.1 и 3.1", uk: "Редько, 2007, 2.1 і 3.1"}
note:
  en: The crank OA turns about the origin. Angles and speeds are counter-clockwise positive, from the x axis.
  ru: Кривошип OA вращается вокруг начала координат. Углы от оси x и скорости положительны против часовой стрелки.
  uk: Кривошип OA обертається навколо початку координат. Кути від осі x і швидкості додатні проти годинникової стрілки.

quantities:
  l_OA: {name: {en: Crank length, ru: Длина кривошипа, uk: Довжина кривошипа}, unit: mm, above: 0}
  n1: {name: {en: Crank speed, ru: Частота вращения кривошипа, uk: Частота обертання кривошипа}, unit: rpm}
  phi1: {name: {en: Crank angle, ru: Угол кривошипа, uk: Кут кривошипа}, unit: deg}
  omega1:
    name: {en: Angular velocity of the crank, ru: Угловая скорость кривошипа, uk: Кутова швидкість кривошипа}
    unit: rad/s
  v_A: {name: {en: Velocity of point A, ru: Скорость точки A, uk: Швидкість точки A}, unit: m/s, min: 0}
  a_A: {name: {en: Acceleration of point A, ru: Ускорение точки A, uk: Прискорення точки A}, unit: m/s^2, min: 0}
  x_A: {name: {en: Abscissa of point A, ru: Абсцисса точки A, uk: Абсциса точки A}, unit: mm}
  y_A: {name: {en: Ordinate of point A, ru: Ордината точки A, uk: Ордината точки A}, unit: mm}

steps:
  - equation: omega1 = 2*pi*n1
  - {check: n1 >= 0, severity: prefer}
  - equation: v_A = abs(omega1)*l_OA
  - equation: a_A = omega1^2*l_OA
  - equation: x_A = l_OA*cos(phi1)
  - equation: y_A = l_OA*sin(phi1)

examples:
  - given: {l_OA: 47, n1: 50}
    expect: {omega1: 5.236, v_A: 0.246, a_A: 1.288}
  - given: {l_OA: 47, v_A: 0.2461}
    expect: {n1: 50.0}
