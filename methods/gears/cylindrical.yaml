title:
  en: "Spur and helical gears: geometry, forces and strength"
  ru: "Цилиндрическая зубчатая передача: геометрия, силы и прочность"
  uk: "Циліндрична зубчаста передача: геометрія, сили та міцність"
source:
  en: Karnaukh and Tarovyk 2019, problems 16, 18, 19, 21, 22
  ru: Карнаух, Таровик, 2019, задачи 16, 18, 19, 21, 22
  uk: Карнаух, Таровик, 2019, завдання 16, 18, 19, 21, 22
note:
  en: >-
    An external pair without profile shift; index 1 is the pinion. Losses in the mesh are neglected. To find the power,
    width, module or teeth that a stress permits, give that stress as sigma_H or sigma_F.
  ru: >-
    Внешнее зацепление без смещения; индекс 1 относится к шестерне. Потери в зацеплении не учитываются. Чтобы найти
    мощность, ширину, модуль или число зубьев по напряжению, задайте его как sigma_H или sigma_F.
  uk: >-
    Зовнішнє зачеплення без зміщення; індекс 1 стосується шестірні. Втрати в зачепленні не враховуються. Щоб знайти
    потужність, ширину, модуль або число зубів за напруженням, задайте його як sigma_H або sigma_F.

quantities:
  P1: {name: {en: Power on the pinion, ru: Мощность на шестерне, uk: Потужність на шестірні}, unit: kW, min: 0}
  n1: {name: {en: Pinion speed, ru: Частота вращения шестерни, uk: Частота обертання шестірні}, unit: rpm, above: 0}
  n2: {name: {en: Wheel speed, ru: Частота вращения колеса, uk: Частота обертання колеса}, unit: rpm, above: 0}
  T1: {name: {en: Pinion torque, ru: Момент на шестерне, uk: Момент на шестірні}, unit: N*m, min: 0}
  T2: {name: {en: Wheel torque, ru: Момент на колесе, uk: Момент на колесі}, unit: N*m, min: 0}
  u: {name: {en: Gear ratio, ru: Передаточное число, uk: Передатне число}, above: 0}
  z1: {name: {en: Pinion teeth, ru: Число зубьев шестерни, uk: Число зубів шестірні}, type: integer, min: 5}
  z2: {name: {en: Wheel teeth, ru: Число зубьев колеса, uk: Число зубів колеса}, type: integer, min: 5}
  m: {name: {en: Normal module, ru: Нормальный модуль, uk: Нормальний модуль}, unit: mm, above: 0}
  m_t: {name: {en: Transverse module, ru: Торцовый модуль, uk: Торцевий модуль}, unit: mm, above: 0}
  beta:
    name: {en: Helix angle, ru: Угол наклона зубьев, uk: Кут нахилу зубів}
    unit: deg
    default: 0
    min: 0
    max: 45
    digits: 6
  alpha: {name: {en: Pressure angle, ru: Угол зацепления, uk: Кут зачеплення}, unit: deg, default: 20, min: 10, max: 35}
  d1:
    name: {en: Pinion pitch diameter, ru: Делительный диаметр шестерни, uk: Ділильний діаметр шестірні}
    unit: mm
    above: 0
    digits: 5
  d2:
    name: {en: Wheel pitch diameter, ru: Делительный диаметр колеса, uk: Ділильний діаметр колеса}
    unit: mm
    above: 0
    digits: 5
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm, above: 0, digits: 5}
  d_a1:
    name: {en: Pinion tip diameter, ru: Диаметр вершин зубьев шестерни, uk: Діаметр вершин зубів шестірні}
    unit: mm
    above: 0
    digits: 5
  d_a2:
    name: {en: Wheel tip diameter, ru: Диаметр вершин зубьев колеса, uk: Діаметр вершин зубів колеса}
    unit: mm
    above: 0
    digits: 5
  d_f1:
    name: {en: Pinion root diameter, ru: Диаметр впадин шестерни, uk: Діаметр западин шестірні}
    unit: mm
    above: 0
    digits: 5
  d_f2:
    name: {en: Wheel root diameter, ru: Диаметр впадин колеса, uk: Діаметр западин колеса}
    unit: mm
    above: 0
    digits: 5
  b: {name: {en: Face width, ru: Ширина венца, uk: Ширина вінця}, unit: mm, above: 0}
  v: {unit: m/s}
  F_t: {name: {en: Tangential force, ru: Окружная сила, uk: Колова сила}, unit: N, min: 0}
  F_r: {name: {en: Radial force, ru: Радиальная сила, uk: Радіальна сила}, unit: N, min: 0}
  F_a: {name: {en: Axial force, ru: Осевая сила, uk: Осьова сила}, unit: N, min: 0}
  Z_M:
    name: {en: Material factor, ru: Коэффициент материала колёс, uk: Коефіцієнт матеріалу коліс}
    unit: MPa^0.5
    default: 275
    above: 0
  Z_H:
    name: {en: Zone factor, ru: Коэффициент формы сопряжённых поверхностей, uk: Коефіцієнт форми спряжених поверхонь}
    above: 0
  eps_alpha:
    name: {en: Transverse contact ratio, ru: Коэффициент торцового перекрытия, uk: Торцевий коефіцієнт перекриття}
    symbol: ε_α
    above: 0
    below: 4
  Z_eps:
    name:
      en: Contact ratio factor
      ru: Коэффициент суммарной длины контактных линий
      uk: Коефіцієнт сумарної довжини контактних ліній
    symbol: Z_ε
    above: 0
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
  P1_allow:
    name:
      en: Power that contact strength permits
      ru: Мощность, допускаемая по контактной прочности
      uk: Потужність, допустима за контактною міцністю
    symbol: "[P]_1"
    unit: kW
    min: 0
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
  Y_beta:
    name: {en: Helix factor, ru: Коэффициент наклона зуба, uk: Коефіцієнт нахилу зуба}
    symbol: Y_β
    above: 0
    max: 1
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
  - equation: m_t = m/cos(beta)
  - equation: d1 = m_t*z1
  - equation: d2 = m_t*z2
  - equation: u = d2/d1
  - equation: a = (d1 + d2)/2
  - equation: d1 = 2*a/(u + 1)
  - equation: d_a1 = d1 + 2*m
  - equation: d_a2 = d2 + 2*m
  - equation: d_f1 = d1 - 2.5*m
  - equation: d_f2 = d2 - 2.5*m
  - check: min(z1, z2) >= round(2*cos(beta)^3/sin(alpha)^2)
    name: {en: No undercut, ru: Отсутствие подрезания зубьев, uk: Відсутність підрізання зубів}
    severity: warn
    message:
      en: So few teeth are undercut unless the profile is shifted.
      ru: При таком числе зубьев без смещения они будут подрезаны.
      uk: За такого числа зубів без зміщення їх буде підрізано.

  - section: {en: Speeds and forces, ru: Скорости и силы в зацеплении, uk: Швидкості та сили в зачепленні}
    use: drives/power
    as: pinion
    bind: {P: P1, T: T1, n: n1}
  - equation: n2 = n1/u
  - equation: T2 = T1*u
  - use: drives/pitch_speed
    bind: {v: v, d: d1, n: n1}
  - equation: F_t = 2*T1/d1
  - equation: F_r = F_t*tan(alpha)/cos(beta)
  - equation: F_a = F_t*tan(beta)

  - section: {en: Contact strength, ru: Контактная прочность, uk: Контактна міцність}
    # One way, like Y_F: a rounded handbook value must not be turned into a helix angle.
    formula: Z_H = sqrt(2*cos(beta)/sin(2*alpha))
  - equation: eps_alpha = (1.88 - 3.2*(1/z1 + 1/z2))*cos(beta)
  - cases: Z_eps
    branches:
      - if: beta == 0
        then: sqrt((4 - eps_alpha)/3)
        name: {en: Spur teeth, ru: Прямые зубья, uk: Прямі зуби}
      - else: sqrt(1/eps_alpha)
        name: {en: Helical teeth, ru: Косые зубья, uk: Косі зуби}
  - check: beta == 0 or beta >= 7[deg]
    name: {en: Spur or truly helical teeth, ru: Зубья прямые или заметно наклонные, uk: Зуби прямі або помітно нахилені}
    severity: warn
    quiet: true
    message:
      en: >-
        At a helix angle of only {beta} the formulas for helical teeth understate the contact stress. If the teeth are
        spur, give beta = 0 and check the sizes.
      ru: >-
        При угле наклона всего {beta} формулы для косых зубьев занижают контактное напряжение. Если зубья прямые,
        задайте beta = 0 и проверьте размеры.
      uk: >-
        За кута нахилу лише {beta} формули для косих зубів занижують контактне напруження. Якщо зуби прямі, задайте beta
        = 0 і перевірте розміри.
  - equation: sigma_H = Z_H*Z_M*Z_eps*sqrt(F_t*K_H*(u + 1)/(b*d1*u))
  - check: sigma_H <= sigma_HP
    name: {en: Contact strength, ru: Контактная прочность, uk: Контактна міцність}
  - formula: P1_allow = pi*n1*b*d1^2*u/(K_H*(u + 1))*(sigma_HP/(Z_H*Z_M*Z_eps))^2

  - section: {en: Bending strength, ru: Прочность при изгибе, uk: Міцність при згині}
    equation: z_v1 = z1/cos(beta)^3
  - formula: Y_F = 3.47 + 13.2/z_v1
  - equation: Y_beta = 1 - beta/140[deg]
  - equation: sigma_F = Y_F*Y_beta*F_t*K_F/(b*m)
  - check: sigma_F <= sigma_FP
    name:
      en: Bending strength of the pinion
      ru: Прочность зубьев шестерни при изгибе
      uk: Міцність зубів шестірні при згині
  - equation: z_v2 = z2/cos(beta)^3
  - formula: Y_F2 = 3.47 + 13.2/z_v2
  - equation: sigma_F2 = Y_F2*Y_beta*F_t*K_F/(b*m)
  - check: sigma_F2 <= sigma_FP2
    name:
      en: Bending strength of the wheel
      ru: Прочность зубьев колеса при изгибе
      uk: Міцність зубів колеса при згині

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 16
      ru: Карнаух, Таровик, 2019, задача 16
      uk: Карнаух, Таровик, 2019, завдання 16
    given: {a: 160, d_a1: 88, z1: 20}
    expect: {m: 4.000, d1: 80.00, d2: 240.0, z2: 60, u: 3.000}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 18
      ru: Карнаух, Таровик, 2019, задача 18
      uk: Карнаух, Таровик, 2019, завдання 18
    given: {P1: 4, n1: 960, a: 160, u: 4}
    expect: {d1: 64.00, T1: 39.79, F_t: 1243, F_r: 452.6}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 19
      ru: Карнаух, Таровик, 2019, задача 19
      uk: Карнаух, Таровик, 2019, завдання 19
    note:
      en: The manual finds 451 MPa and calls it less than 195 MPa. The pair is not adequate.
      ru: В пособии 451 МПа признано меньшим, чем 195 МПа. Передача непригодна.
      uk: У посібнику 451 МПа визнано меншим за 195 МПа. Передача непридатна.
    given: {P1: 22, n1: 960, m: 5, z1: 22, z2: 78, b: 62, K_H: 1.5, sigma_HP: 195}
    expect: {Z_H: 1.764, eps_alpha: 1.694, Z_eps: 0.8768, sigma_H: 450.5, P1_allow: 4.122}
    verdict: fail
  - name: {en: The power that a stress permits, ru: Мощность по напряжению, uk: Потужність за напруженням}
    given: {sigma_H: 195, n1: 960, m: 5, z1: 22, z2: 78, b: 62, K_H: 1.5}
    expect: {P1: 4.122}
  - name: {en: The width from a stress, ru: Ширина по напряжению, uk: Ширина за напруженням}
    given: {sigma_H: 400, P1: 22, n1: 960, m: 5, z1: 22, z2: 78, K_H: 1.5}
    expect: {b: 78.65}
  - name: {en: The module from a stress, ru: Модуль по напряжению, uk: Модуль за напруженням}
    given: {sigma_H: 375.4, P1: 22, n1: 960, z1: 22, z2: 78, b: 62, K_H: 1.5}
    expect: {m: 6.000}
  - name: {en: The teeth from a stress, ru: Числа зубьев по напряжению, uk: Числа зубів за напруженням}
    given: {sigma_H: 450.5203, P1: 22, n1: 960, m: 5, u: 3.545455, b: 62, K_H: 1.5}
    expect: {z1: 22, z2: 78}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 21
      ru: Карнаух, Таровик, 2019, задача 21
      uk: Карнаух, Таровик, 2019, завдання 21
    given: {a: 200, u: 3.55, m_t: 4.39, m: 4, T1: 40}
    expect: {beta: 24.33, d1: 87.91, F_t: 910.0, F_r: 363.5, F_a: 411.5}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 22
      ru: Карнаух, Таровик, 2019, задача 22
      uk: Карнаух, Таровик, 2019, завдання 22
    note:
      en: The manual takes d1 = 43.956 mm from a centre distance that is not given, and so finds 211.8 MPa.
      ru: В пособии d1 = 43,956 мм найден по не заданному межосевому расстоянию, отсюда 211,8 МПа.
      uk: У посібнику d1 = 43,956 мм знайдено за не заданою міжосьовою відстанню, звідси 211,8 МПа.
    given: {m: 2, z1: 21, u: 3.55, beta: 10, b: 30, T1: 50, K_F: 1.48, sigma_FP: 204}
    expect: {d1: 42.648, Y_F: 4.070, Y_beta: 0.9286, sigma_F: 218.6}
    verdict: fail
  - name:
      en: Factors read from a handbook leave the teeth spur
      ru: "Коэффициенты из справочника: зубья остаются прямыми"
      uk: "Коефіцієнти з довідника: зуби лишаються прямими"
    given: {T1: 50, m: 2, z1: 25, z2: 100, b: 40, K_H: 1.2, K_F: 1.5, Z_H: 1.76, Y_F: 3.9}
    expect: {beta: 0, sigma_H: 516.8, sigma_F: 146.25}
