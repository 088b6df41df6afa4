title:
  en: "Worm pair: geometry, efficiency, forces and strength"
  ru: "Червячная передача: геометрия, КПД, силы и прочность"
  uk: "Черв’ячна передача: геометрія, ККД, сили та міцність"
source:
  en: Karnaukh and Tarovyk 2019, problems 26–29; Redko 2007, 4.2
  ru: Карнаух, Таровик, 2019, задачи 26–29; Редько, 2007, 4.2
  uk: Карнаух, Таровик, 2019, завдання 26–29; Редько, 2007, 4.2
note:
  en: A driving steel worm and a bronze or cast-iron wheel, without profile shift. Index 1 is the worm.
  ru: Ведущий стальной червяк и бронзовое или чугунное колесо без смещения. Индекс 1 относится к червяку.
  uk: Ведучий сталевий черв’як і бронзове або чавунне колесо без зміщення. Індекс 1 стосується черв’яка.

quantities:
  z1: {name: {en: Starts of the worm, ru: Число витков червяка, uk: Число заходів черв’яка}, type: integer, min: 1}
  z2: {name: {en: Wheel teeth, ru: Число зубьев колеса, uk: Число зубів колеса}, type: integer, min: 5}
  u: {name: {en: Gear ratio, ru: Передаточное число, uk: Передатне число}, above: 0}
  m: {name: {en: Module, ru: Модуль, uk: Модуль}, unit: mm, above: 0}
  q: {name: {en: Diameter factor, ru: Коэффициент диаметра червяка, uk: Коефіцієнт діаметра черв’яка}, above: 2.4}
  alpha: {name: {en: Pressure angle, ru: Угол зацепления, uk: Кут зачеплення}, unit: deg, default: 20, min: 10, max: 35}
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm, above: 0, digits: 5}
  d1:
    name: {en: Worm pitch diameter, ru: Делительный диаметр червяка, uk: Ділильний діаметр черв’яка}
    unit: mm
    above: 0
    digits: 5
  d_a1:
    name: {en: Worm tip diameter, ru: Диаметр вершин витков, uk: Діаметр вершин витків}
    unit: mm
    above: 0
    digits: 5
  d_f1:
    name: {en: Worm root diameter, ru: Диаметр впадин червяка, uk: Діаметр западин черв’яка}
    unit: mm
    above: 0
    digits: 5
  gamma: {name: {en: Lead angle, ru: Угол подъёма витка, uk: Кут підйому витка}, unit: deg, above: 0, below: 60}
  d2:
    name: {en: Wheel pitch diameter, ru: Делительный диаметр колеса, uk: Ділильний діаметр колеса}
    unit: mm
    above: 0
    digits: 5
  d_a2:
    name: {en: Wheel tip diameter, ru: Диаметр вершин зубьев колеса, uk: Діаметр вершин зубів колеса}
    unit: mm
    above: 0
    digits: 5
  d_f2:
    name: {en: Wheel root diameter, ru: Диаметр впадин колеса, uk: Діаметр западин колеса}
    unit: mm
    above: 0
    digits: 5
  d_aM2:
    name: {en: Greatest wheel diameter, ru: Наибольший диаметр колеса, uk: Найбільший діаметр колеса}
    unit: mm
    above: 0
    digits: 5
  n1: {name: {en: Worm speed, ru: Частота вращения червяка, uk: Частота обертання черв’яка}, unit: rpm, above: 0}
  n2: {name: {en: Wheel speed, ru: Частота вращения колеса, uk: Частота обертання колеса}, unit: rpm, above: 0}
  omega1:
    name: {en: Angular velocity of the worm, ru: Угловая скорость червяка, uk: Кутова швидкість черв’яка}
    unit: rad/s
  omega2:
    name: {en: Angular velocity of the wheel, ru: Угловая скорость колеса, uk: Кутова швидкість колеса}
    unit: rad/s
  v1:
    name: {en: Pitch-line speed of the worm, ru: Окружная скорость червяка, uk: Колова швидкість черв’яка}
    unit: m/s
    above: 0
  v_s: {name: {en: Sliding speed, ru: Скорость скольжения, uk: Швидкість ковзання}, unit: m/s, above: 0}
  f: {name: {en: Coefficient of friction, ru: Коэффициент трения, uk: Коефіцієнт тертя}, min: 0, below: 0.5}
  rho:
    name: {en: Virtual friction angle, ru: Приведённый угол трения, uk: Зведений кут тертя}
    symbol: ρ′
    unit: deg
    min: 0
    below: 30
  eta_other:
    name: {en: Efficiency of bearings and oil bath, ru: КПД опор и масляной ванны, uk: ККД опор і масляної ванни}
    symbol: η_0
    default: 1
    above: 0
    max: 1
  eta: {name: {en: Efficiency, ru: КПД передачи, uk: ККД передачі}, above: 0, max: 1}
  P1: {name: {en: Power on the worm, ru: Мощность на червяке, uk: Потужність на черв’яку}, unit: kW, min: 0}
  P2: {name: {en: Power on the wheel, ru: Мощность на колесе, uk: Потужність на колесі}, unit: kW, min: 0}
  T1: {name: {en: Worm torque, ru: Момент на червяке, uk: Момент на черв’яку}, unit: N*m, min: 0}
  T2: {name: {en: Wheel torque, ru: Момент на колесе, uk: Момент на колесі}, unit: N*m, min: 0}
  F_t2:
    name:
      en: Wheel tangential, worm axial force
      ru: Окружная сила колеса, осевая червяка
      uk: Колова сила колеса, осьова черв’яка
    unit: N
    min: 0
  F_t1:
    name:
      en: Worm tangential, wheel axial force
      ru: Окружная сила червяка, осевая колеса
      uk: Колова сила черв’яка, осьова колеса
    unit: N
    min: 0
  F_r: {name: {en: Radial force, ru: Радиальная сила, uk: Радіальна сила}, unit: N, min: 0}
  F_n2:
    name: {en: Normal force on a wheel tooth, ru: Нормальная сила на зубе колеса, uk: Нормальна сила на зубі колеса}
    unit: N
    min: 0
  K_H:
    name:
      en: Load factor for contact
      ru: Коэффициент нагрузки по контактным напряжениям
      uk: Коефіцієнт навантаження за контактними напруженнями
    min: 1
  sigma_H: {name: {en: Contact stress, ru: Контактное напряжение, uk: Контактне напруження}, unit: MPa, min: 0}
  sigma_HP:
    name: {en: Allowable contact stress, ru: Допускаемое контактное напряжение, uk: Допустиме контактне напруження}
    symbol: "[σ]_H"
    unit: MPa
    above: 0
  z_v:
    name: {en: Virtual teeth of the wheel, ru: Эквивалентное число зубьев колеса, uk: Еквівалентне число зубів колеса}
    above: 0
  Y_F:
    name: {en: Form factor of the wheel, ru: Коэффициент формы зуба колеса, uk: Коефіцієнт форми зуба колеса}
    above: 0
  K_F:
    name: {en: Load factor for bending, ru: Коэффициент нагрузки при изгибе, uk: Коефіцієнт навантаження при згині}
    min: 1
  K_sigma:
    name:
      en: Effective rim width over d₁
      ru: Отношение расчётной ширины венца к d₁
      uk: Відношення розрахункової ширини вінця до d₁
    symbol: K_σ
    default: 1.236
    above: 0
  sigma_F:
    name: {en: Bending stress of the wheel, ru: Напряжение изгиба зубьев колеса, uk: Напруження згину зубів колеса}
    unit: MPa
    min: 0
  sigma_FP:
    name: {en: Allowable bending stress, ru: Допускаемое напряжение изгиба, uk: Допустиме напруження згину}
    symbol: "[σ]_F"
    unit: MPa
    above: 0

steps:
  - section: {en: Geometry, ru: Геометрия, uk: Геометрія}
    equation: u = z2/z1
  - equation: a = m*(q + z2)/2
  - equation: d1 = q*m
  - equation: d_a1 = d1 + 2*m
  - equation: d_f1 = d1 - 2.4*m
  - equation: gamma = atan(z1/q)
  - equation: d2 = z2*m
  - equation: d_a2 = d2 + 2*m
  - equation: d_f2 = d2 - 2.4*m
  - equation: d_aM2 = d_a2 + 6*m/(z1 + 2)

  - section: {en: "Speeds, efficiency and torques", ru: "Скорости, КПД и моменты", uk: "Швидкості, ККД і моменти"}
    equation: n2 = n1/u
  - use: drives/pitch_speed
    bind: {v: v1, d: d1, n: n1}
  - equation: v_s = v1/cos(gamma)
  - equation: rho = atan(f/cos(alpha))
  - equation: eta = eta_other*tan(gamma)/tan(gamma + rho)
  - use: drives/power
    as: wheel
    bind: {P: P2, T: T2, n: n2, omega: omega2}
  - equation: P2 = P1*eta
  - use: drives/power
    as: worm
    bind: {P: P1, T: T1, n: n1, omega: omega1}
  - equation: T2 = T1*u*eta

  - section: {en: Forces in the mesh, ru: Силы в зацеплении, uk: Сили в зачепленні}
    equation: F_t2 = 2*T2/d2
  - equation: F_t1 = F_t2*tan(gamma + rho)
  - equation: F_t1 = 2*T1*eta_other/d1
  - equation: F_r = F_t2*tan(alpha)
  - equation: F_t2 = F_n2*cos(alpha)
    note:
      en: As in the manual, the lead angle and friction are neglected here.
      ru: Как и в пособии, угол подъёма витка и трение здесь не учтены.
      uk: Як і в посібнику, кут підйому витка й тертя тут не враховано.

  - section: {en: Strength of the wheel teeth, ru: Прочность зубьев колеса, uk: Міцність зубів колеса}
    equation: sigma_H = 170[MPa^0.5]/(z2/q)*sqrt(T2*K_H*(z2/q + 1)^3/a^3)
  - check: sigma_H <= sigma_HP
    name: {en: Contact strength, ru: Контактная прочность, uk: Контактна міцність}
  - equation: z_v = z2/cos(gamma)^3
  - lookup: gears/worm_form_factor
    where: {z_v: z_v}
    take: {Y_F: Y_F}
    outside: ask
  - equation: sigma_F = Y_F*K_F*F_t2/(q*K_sigma*m^2)
  - check: sigma_F <= sigma_FP
    name: {en: Bending strength, ru: Прочность при изгибе, uk: Міцність при згині}

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 26
      ru: Карнаух, Таровик, 2019, задача 26
      uk: Карнаух, Таровик, 2019, завдання 26
    given: {a: 280, u: 12.5, z1: 4, q: 20}
    expect: {z2: 50, m: 8.000, d1: 160.0, d2: 400.0}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 27
      ru: Карнаух, Таровик, 2019, задача 27
      uk: Карнаух, Таровик, 2019, завдання 27
    given: {z1: 2, q: 8, m: 10, n1: 960}
    expect: {gamma: 14.04, v1: 4.021, v_s: 4.145}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 28
      ru: Карнаух, Таровик, 2019, задача 28
      uk: Карнаух, Таровик, 2019, завдання 28
    given: {F_n2: 730, n2: 30, a: 125, m: 4, q: 12.5}
    expect: {d2: 200.0, F_t2: 686.0, T2: 68.60, P2: 0.2155}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 29
      ru: Карнаух, Таровик, 2019, задача 29
      uk: Карнаух, Таровик, 2019, завдання 29
    given: {n1: 960, F_t1: 400, m: 8, q: 20, z1: 4, f: 0.028}
    expect: {P1: 3.217, gamma: 11.31, rho: 1.707, eta: 0.8651, P2: 2.783}
  - name: {en: Friction from a measured efficiency, ru: Трение по измеренному КПД, uk: Тертя за виміряним ККД}
    given: {z1: 4, q: 20, eta: 0.8651468}
    expect: {f: 0.02800}
  - name: {en: The torque that a stress permits, ru: Момент по напряжению, uk: Момент за напруженням}
    given: {sigma_H: 92.58, m: 1.5, q: 10, z2: 54, K_H: 1.15}
    expect: {T2: 3.173}
