title:
  en: "Straight bevel gears: geometry, forces and strength"
  ru: "Коническая прямозубая передача: геометрия, силы и прочность"
  uk: "Конічна прямозуба передача: геометрія, сили та міцність"
source:
  en: Karnaukh and Tarovyk 2019, problems 23–25
  ru: Карнаух, Таровик, 2019, задачи 23–25
  uk: Карнаух, Таровик, 2019, завдання 23–25
note:
  en: >-
    Shafts at 90°, no profile shift, losses neglected; index 1 is the pinion. The stresses are written for the outer
    section, which the factor K_p brings to the mean one. The pinion’s axial force is the wheel’s radial force, and the
    reverse.
  ru: >-
    Межосевой угол 90°, без смещения и без учёта потерь; индекс 1 относится к шестерне. Напряжения записаны для внешнего
    сечения, к среднему их приводит коэффициент K_p. Осевая сила шестерни равна радиальной силе колеса, и наоборот.
  uk: >-
    Міжосьовий кут 90°, без зміщення й без урахування втрат; індекс 1 стосується шестірні. Напруження записано для
    зовнішнього перерізу, до середнього їх зводить коефіцієнт K_p. Осьова сила шестірні дорівнює радіальній силі колеса,
    і навпаки.

quantities:
  P1: {name: {en: Power on the pinion, ru: Мощность на шестерне, uk: Потужність на шестірні}, unit: kW, min: 0}
  n1: {name: {en: Pinion speed, ru: Частота вращения шестерни, uk: Частота обертання шестірні}, unit: rpm, above: 0}
  n2: {name: {en: Wheel speed, ru: Частота вращения колеса, uk: Частота обертання колеса}, unit: rpm, above: 0}
  T1: {name: {en: Pinion torque, ru: Момент на шестерне, uk: Момент на шестірні}, unit: N*m, min: 0}
  T2: {name: {en: Wheel torque, ru: Момент на колесе, uk: Момент на колесі}, unit: N*m, min: 0}
  u: {name: {en: Gear ratio, ru: Передаточное число, uk: Передатне число}, above: 0}
  z1: {name: {en: Pinion teeth, ru: Число зубьев шестерни, uk: Число зубів шестірні}, type: integer, min: 5}
  z2: {name: {en: Wheel teeth, ru: Число зубьев колеса, uk: Число зубів колеса}, type: integer, min: 5}
  m_e: {name: {en: Outer module, ru: Внешний окружной модуль, uk: Зовнішній коловий модуль}, unit: mm, above: 0}
  alpha: {name: {en: Pressure angle, ru: Угол зацепления, uk: Кут зачеплення}, unit: deg, default: 20, min: 10, max: 35}
  delta1:
    name:
      en: Pitch cone angle of the pinion
      ru: Угол делительного конуса шестерни
      uk: Кут ділильного конуса шестірні
    unit: deg
    above: 0
    below: 90
    digits: 6
  delta2:
    name: {en: Pitch cone angle of the wheel, ru: Угол делительного конуса колеса, uk: Кут ділильного конуса колеса}
    unit: deg
    above: 0
    below: 90
    digits: 6
  d_e1:
    name:
      en: Outer pitch diameter of the pinion
      ru: Внешний делительный диаметр шестерни
      uk: Зовнішній ділильний діаметр шестірні
    unit: mm
    above: 0
    digits: 5
  d_e2:
    name:
      en: Outer pitch diameter of the wheel
      ru: Внешний делительный диаметр колеса
      uk: Зовнішній ділильний діаметр колеса
    unit: mm
    above: 0
    digits: 5
  d_ae1:
    name:
      en: Outer tip diameter of the pinion
      ru: Внешний диаметр вершин шестерни
      uk: Зовнішній діаметр вершин шестірні
    unit: mm
    above: 0
    digits: 5
  d_ae2:
    name: {en: Outer tip diameter of the wheel, ru: Внешний диаметр вершин колеса, uk: Зовнішній діаметр вершин колеса}
    unit: mm
    above: 0
    digits: 5
  R_e:
    name: {en: Outer cone distance, ru: Внешнее конусное расстояние, uk: Зовнішня конусна відстань}
    unit: mm
    above: 0
    digits: 5
  b: {name: {en: Face width, ru: Ширина венца, uk: Ширина вінця}, unit: mm, above: 0}
  K_be:
    name: {en: Width over cone distance, ru: Коэффициент ширины зубчатого венца, uk: Коефіцієнт ширини зубчастого вінця}
    above: 0
    below: 1
  R_m:
    name: {en: Mean cone distance, ru: Среднее конусное расстояние, uk: Середня конусна відстань}
    unit: mm
    above: 0
    digits: 5
  d_m1:
    name: {en: Mean diameter of the pinion, ru: Средний диаметр шестерни, uk: Середній діаметр шестірні}
    unit: mm
    above: 0
    digits: 5
  d_m2:
    name: {en: Mean diameter of the wheel, ru: Средний диаметр колеса, uk: Середній діаметр колеса}
    unit: mm
    above: 0
    digits: 5
  m_m: {name: {en: Mean module, ru: Модуль в среднем сечении, uk: Модуль у середньому перерізі}, unit: mm, above: 0}
  v: {unit: m/s}
  F_t: {name: {en: Tangential force, ru: Окружная сила, uk: Колова сила}, unit: N, min: 0}
  F_a1:
    name: {en: Axial force on the pinion, ru: Осевая сила на шестерне, uk: Осьова сила на шестірні}
    unit: N
    min: 0
  F_r1:
    name: {en: Radial force on the pinion, ru: Радиальная сила на шестерне, uk: Радіальна сила на шестірні}
    unit: N
    min: 0
  Z_M:
    name: {en: Material factor, ru: Коэффициент материала колёс, uk: Коефіцієнт матеріалу коліс}
    unit: MPa^0.5
    default: 275
    above: 0
  Z_H:
    name: {en: Zone factor, ru: Коэффициент формы сопряжённых поверхностей, uk: Коефіцієнт форми спряжених поверхонь}
    above: 0
  Z_eps:
    name:
      en: Contact ratio factor
      ru: Коэффициент суммарной длины контактных линий
      uk: Коефіцієнт сумарної довжини контактних ліній
    symbol: Z_ε
    default: 0.9
    above: 0
  K_p:
    name: {en: Factor of the varying pitch, ru: Коэффициент переменности шага, uk: Коефіцієнт змінності кроку}
    default: 0.72
    above: 0
    max: 1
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
  z_v1:
    name:
      en: Virtual teeth of the pinion
      ru: Эквивалентное число зубьев шестерни
      uk: Еквівалентне число зубів шестірні
    above: 0
  z_v2:
    name: {en: Virtual teeth of the wheel, ru: Эквивалентное число зубьев колеса, uk: Еквівалентне число зубів колеса}
    above: 0
  Y_F:
    name: {en: Form factor of the pinion, ru: Коэффициент формы зуба шестерни, uk: Коефіцієнт форми зуба шестірні}
    symbol: Y_F1
    above: 0
  Y_F2:
    name: {en: Form factor of the wheel, ru: Коэффициент формы зуба колеса, uk: Коефіцієнт форми зуба колеса}
    above: 0
  K_F:
    name: {en: Load factor for bending, ru: Коэффициент нагрузки при изгибе, uk: Коефіцієнт навантаження при згині}
    min: 1
  sigma_F:
    name: {en: Bending stress of the pinion, ru: Напряжение изгиба зубьев шестерни, uk: Напруження згину зубів шестірні}
    symbol: σ_F1
    unit: MPa
    min: 0
  sigma_F2:
    name: {en: Bending stress of the wheel, ru: Напряжение изгиба зубьев колеса, uk: Напруження згину зубів колеса}
    unit: MPa
    min: 0
  sigma_FP:
    name:
      en: Allowable bending stress of the pinion
      ru: Допускаемое напряжение изгиба шестерни
      uk: Допустиме напруження згину шестірні
    symbol: "[σ]_F1"
    unit: MPa
    above: 0
  sigma_FP2:
    name:
      en: Allowable bending stress of the wheel
      ru: Допускаемое напряжение изгиба колеса
      uk: Допустиме напруження згину колеса
    symbol: "[σ]_F2"
    unit: MPa
    above: 0

steps:
  - section: {en: Geometry, ru: Геометрия, uk: Геометрія}
    equation: u = z2/z1
  - equation: delta2 = atan(u)
  - equation: delta1 = 90[deg] - delta2
  - equation: d_e1 = m_e*z1
  - equation: d_e2 = m_e*z2
  - equation: u = d_e2/d_e1
  - equation: d_ae1 = d_e1 + 2*m_e*cos(delta1)
  - equation: d_ae2 = d_e2 + 2*m_e*cos(delta2)
  - equation: R_e = d_e2/(2*sin(delta2))
  - equation: b = K_be*R_e
  - check: K_be <= 0.3
    name: {en: Usual face width, ru: Обычная ширина венца, uk: Звичайна ширина вінця}
    severity: warn
    message:
      en: The face is {K_be} of the cone distance; above 0.3 its inner end carries little.
      ru: Ширина венца равна {K_be} конусного расстояния; свыше 0,3 внутренний конец зуба почти не работает.
      uk: Ширина вінця дорівнює {K_be} конусної відстані; понад 0,3 внутрішній кінець зуба майже не працює.
  - equation: R_m = R_e - 0.5*b
  - equation: d_m1 = d_e1*R_m/R_e
  - equation: d_m2 = d_e2*R_m/R_e
  - equation: m_m = d_m1/z1

  - section: {en: Speeds and forces, ru: Скорости и силы в зацеплении, uk: Швидкості та сили в зачепленні}
    use: drives/power
    as: pinion
    bind: {P: P1, T: T1, n: n1}
  - equation: n2 = n1/u
  - equation: T2 = T1*u
  - use: drives/pitch_speed
    bind: {v: v, d: d_m1, n: n1}
  - equation: F_t = 2*T1/d_m1
  - equation: F_t = 2*T2/d_m2
  - equation: F_a1 = F_t*tan(alpha)*sin(delta1)
  - equation: F_r1 = F_t*tan(alpha)*cos(delta1)

  - section: {en: Contact strength, ru: Контактная прочность, uk: Контактна міцність}
    formula: Z_H = sqrt(2/sin(2*alpha))
  - equation: sigma_H = Z_H*Z_M*Z_eps/d_e1*sqrt(2*T1*K_H*sqrt(1 + u^2)/(b*u*K_p))
  - check: sigma_H <= sigma_HP
    name: {en: Contact strength, ru: Контактная прочность, uk: Контактна міцність}

  - section: {en: Bending strength, ru: Прочность при изгибе, uk: Міцність при згині}
    equation: z_v1 = z1/cos(delta1)
  - formula: Y_F = 3.47 + 13.2/z_v1
  - equation: sigma_F = Y_F*2*T1*K_F/(d_e1*m_e*b*K_p)
  - check: sigma_F <= sigma_FP
    name:
      en: Bending strength of the pinion
      ru: Прочность зубьев шестерни при изгибе
      uk: Міцність зубів шестірні при згині
  - equation: z_v2 = z2/cos(delta2)
  - formula: Y_F2 = 3.47 + 13.2/z_v2
  - equation: sigma_F2 = Y_F2*2*T1*K_F/(d_e1*m_e*b*K_p)
  - check: sigma_F2 <= sigma_FP2
    name:
      en: Bending strength of the wheel
      ru: Прочность зубьев колеса при изгибе
      uk: Міцність зубів колеса при згині

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 23
      ru: Карнаух, Таровик, 2019, задача 23
      uk: Карнаух, Таровик, 2019, завдання 23
    given: {m_e: 3, z1: 24, z2: 60}
    expect: {delta2: 68.20, d_e2: 180.0, R_e: 96.93}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 24
      ru: Карнаух, Таровик, 2019, задача 24
      uk: Карнаух, Таровик, 2019, завдання 24
    note:
      en: The manual rounds the width to 31 mm, and so finds 3504.7 N.
      ru: В пособии ширина округлена до 31 мм, отсюда 3504,7 Н.
      uk: У посібнику ширину округлено до 31 мм, звідси 3504,7 Н.
    given: {u: 2.5, d_e2: 200, T2: 300, K_be: 0.285}
    expect: {R_e: 107.7, b: 30.70, d_m2: 171.5, F_t: 3499, F_a1: 472.9, F_r1: 1182}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 25
      ru: Карнаух, Таровик, 2019, задача 25
      uk: Карнаух, Таровик, 2019, завдання 25
    given: {m_e: 5, z1: 20, z2: 20, b: 20, T1: 100, K_H: 1.2, K_F: 1.2}
    expect: {sigma_H: 670.3, Y_F: 3.937, sigma_F: 131.2}
  - name: {en: The module from a stress, ru: Модуль по напряжению, uk: Модуль за напруженням}
    given: {sigma_H: 670.2523, z1: 20, z2: 20, b: 20, T1: 100, K_H: 1.2}
    expect: {m_e: 5.000}
