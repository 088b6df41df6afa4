title: {en: Inertia of a coupler, ru: Силы инерции шатуна, uk: Сили інерції шатуна}
source: {en: "Redko 2007, 3.1", ru: "Редько, 2007, 3.1", uk: "Редько, 2007, 3.1"}
note:
  en: The coupler AB hangs on a crank OA that turns at a constant speed. Its centre of mass S2 lies on the line AB.
  ru: Шатун AB соединён с равномерно вращающимся кривошипом OA. Его центр масс S2 лежит на прямой AB.
  uk: Шатун AB з’єднаний із кривошипом OA, що обертається рівномірно. Його центр мас S2 лежить на прямій AB.

quantities:
  a_A: {name: {en: Acceleration of point A, ru: Ускорение точки A, uk: Прискорення точки A}, unit: m/s^2, min: 0}
  phi1: {name: {en: Crank angle, ru: Угол кривошипа, uk: Кут кривошипа}, unit: deg}
  phi2: {name: {en: Coupler angle, ru: Угол шатуна, uk: Кут шатуна}, unit: deg}
  omega2:
    name: {en: Angular velocity of the coupler, ru: Угловая скорость шатуна, uk: Кутова швидкість шатуна}
    unit: rad/s
  eps2:
    name: {en: Angular acceleration of the coupler, ru: Угловое ускорение шатуна, uk: Кутове прискорення шатуна}
    unit: rad/s^2
  m2: {name: {en: Mass of the coupler, ru: Масса шатуна, uk: Маса шатуна}, unit: kg, min: 0}
  I2:
    name:
      en: Moment of inertia of the coupler about S2
      ru: Момент инерции шатуна относительно S2
      uk: Момент інерції шатуна відносно S2
    symbol: I_S2
    unit: kg*m^2
    min: 0
  l_AS2:
    name:
      en: From A to the coupler's centre of mass
      ru: Расстояние до центра масс шатуна
      uk: Відстань до центра мас шатуна
    unit: mm
  a_S2x:
    name: {en: Acceleration of S2 along x, ru: Ускорение точки S2 по оси x, uk: Прискорення точки S2 по осі x}
    unit: m/s^2
  a_S2y:
    name: {en: Acceleration of S2 along y, ru: Ускорение точки S2 по оси y, uk: Прискорення точки S2 по осі y}
    unit: m/s^2
  a_S2: {name: {en: Acceleration of S2, ru: Ускорение точки S2, uk: Прискорення точки S2}, unit: m/s^2, min: 0}
  F_i2x:
    name: {en: Inertia force of the coupler along x, ru: Сила инерции шатуна по оси x, uk: Сила інерції шатуна по осі x}
    symbol: {en: F_i2x, ru: F_и2x, uk: F_ін2x}
    unit: N
  F_i2y:
    name: {en: Inertia force of the coupler along y, ru: Сила инерции шатуна по оси y, uk: Сила інерції шатуна по осі y}
    symbol: {en: F_i2y, ru: F_и2y, uk: F_ін2y}
    unit: N
  F_i2:
    name: {en: Inertia force of the coupler, ru: Сила инерции шатуна, uk: Сила інерції шатуна}
    symbol: {en: F_i2, ru: F_и2, uk: F_ін2}
    unit: N
    min: 0
  M_i2:
    name: {en: Inertia couple of the coupler, ru: Момент сил инерции шатуна, uk: Момент сил інерції шатуна}
    symbol: {en: M_i2, ru: M_и2, uk: M_ін2}
    unit: N*m

steps:
  - equation: a_S2x = -a_A*cos(phi1) - l_AS2*(eps2*sin(phi2) + omega2^2*cos(phi2))
  - equation: a_S2y = -a_A*sin(phi1) + l_AS2*(eps2*cos(phi2) - omega2^2*sin(phi2))
  - equation: a_S2 = hypot(a_S2x, a_S2y)
  - equation: F_i2x = -m2*a_S2x
  - equation: F_i2y = -m2*a_S2y
  - equation: F_i2 = hypot(F_i2x, F_i2y)
  - equation: M_i2 = -I2*eps2

examples:
  - name:
      en: Crank and coupler in one line, where the two normal accelerations add
      ru: "Кривошип и шатун на одной прямой: нормальные ускорения складываются"
      uk: "Кривошип і шатун на одній прямій: нормальні прискорення додаються"
    given: {a_A: 3, phi1: 0, phi2: 0, omega2: 2, eps2: 0, l_AS2: 250, m2: 5}
    expect: {a_S2: 4.000, F_i2x: 20.00}
  - given: {eps2: -5.88, M_i2: 0.025725}
    expect: {I2: 0.004375}
