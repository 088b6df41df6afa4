title:
  en: Design of a roller chain drive
  ru: Проектный расчёт цепной передачи
  uk: Проєктний розрахунок ланцюгової передачі
source:
  en: Karnaukh and Tarovyk 2019, problem 34, for the joint pressure; the rest is from the textbook course
  ru: Давление в шарнире — Карнаух, Таровик, 2019, задача 34; остальное — из курса деталей машин
  uk: Тиск у шарнірі — Карнаух, Таровик, 2019, завдання 34; решта — з курсу деталей машин
note:
  en: >-
    Takes the lightest chain that passes, with one strand if one will do. Pitches 12.7 to 50.8 mm, up to 1250 rpm.
    Several strands are taken to break at k_m times the load of one, which errs on the safe side.
  ru: >-
    Выбирается самая лёгкая подходящая цепь, по возможности однорядная. Шаг от 12,7 до 50,8 мм, до 1250 об/мин.
    Разрушающая нагрузка многорядной цепи принята в k_m раз больше однорядной, что идёт в запас.
  uk: >-
    Вибирається найлегший придатний ланцюг, за змоги однорядний. Крок від 12,7 до 50,8 мм, до 1250 об/хв. Руйнівне
    навантаження багаторядного ланцюга взято в k_m разів більшим за однорядний, що йде в запас.

quantities:
  P1: {name: {en: Power to transmit, ru: Передаваемая мощность, uk: Передавана потужність}, unit: kW, above: 0}
  n1:
    name:
      en: Speed of the smaller sprocket
      ru: Частота вращения малой звёздочки
      uk: Частота обертання малої зірочки
    unit: rpm
    above: 0
  n2:
    name:
      en: Required speed of the driven shaft
      ru: Требуемая частота вращения ведомого вала
      uk: Потрібна частота обертання веденого вала
    unit: rpm
    above: 0
  u: {name: {en: Required ratio, ru: Требуемое передаточное число, uk: Потрібне передатне число}, min: 1}
  z1:
    name: {en: Teeth of the smaller sprocket, ru: Число зубьев малой звёздочки, uk: Кількість зубців малої зірочки}
    type: integer
    min: 7
  z2:
    name: {en: Teeth of the larger sprocket, ru: Число зубьев большой звёздочки, uk: Кількість зубців великої зірочки}
    type: integer
    min: 7
  u_actual:
    name: {en: Actual ratio, ru: Фактическое передаточное число, uk: Фактичне передатне число}
    symbol: {en: u_a, ru: u_ф, uk: u_ф}
  delta_u:
    name: {en: Error of the ratio, ru: Отклонение передаточного числа, uk: Відхилення передатного числа}
    symbol: Δu
    unit: "%"
    signed: true
    digits: 2
  K_A:
    name: {en: Dynamic load factor, ru: Коэффициент динамичности нагрузки, uk: Коефіцієнт динамічності навантаження}
    min: 1
    default: 1
    note:
      en: 1 for a steady load, 1.2 to 1.5 with jolts, 1.8 and more with heavy shocks.
      ru: 1 при спокойной нагрузке, 1,2…1,5 при толчках, 1,8 и более при сильных ударах.
      uk: 1 за спокійного навантаження, 1,2…1,5 за поштовхів, 1,8 і більше за сильних ударів.
  K_h:
    name:
      en: Load intensity factor
      ru: Коэффициент интенсивности нагрузки
      uk: Коефіцієнт інтенсивності навантаження
    above: 0
    max: 1
    default: 1
  theta:
    name: {en: Slope of the line of centres, ru: Угол наклона линии центров, uk: Кут нахилу лінії центрів}
    unit: deg
    min: 0
    max: 90
    default: 0
  lubrication:
    name: {en: Lubrication, ru: Смазывание, uk: Змащування}
    symbol: {en: lubrication, ru: смазка, uk: змащування}
    default: drip
    options:
      bath: {en: oil bath, ru: в масляной ванне, uk: в оливній ванні}
      drip: {en: drip, ru: капельное, uk: краплинне}
      periodic: {en: periodic, ru: периодическое, uk: періодичне}
  tensioning:
    name: {en: Tensioning, ru: Регулирование натяжения, uk: Регулювання натягу}
    symbol: {en: tensioning, ru: натяжение, uk: натяг}
    default: shaft
    options:
      shaft: {en: by moving a shaft, ru: перемещением вала, uk: переміщенням вала}
      idler: {en: by an idler, ru: натяжной звёздочкой, uk: натяжною зірочкою}
      none: {en: none, ru: без регулирования, uk: без регулювання}
  shifts:
    name: {en: Shifts a day, ru: Число смен, uk: Кількість змін}
    symbol: {en: shifts, ru: смены, uk: зміни}
    type: integer
    min: 1
    max: 3
    default: 1
  K_theta: {name: {en: Slope factor, ru: Коэффициент наклона передачи, uk: Коефіцієнт нахилу передачі}, above: 0}
  K_lub:
    name: {en: Lubrication factor, ru: Коэффициент смазывания, uk: Коефіцієнт змащування}
    symbol: {en: K_lub, ru: K_см, uk: K_зм}
    above: 0
  K_adj:
    name: {en: Tensioning factor, ru: Коэффициент регулирования, uk: Коефіцієнт регулювання}
    symbol: {en: K_adj, ru: K_рег, uk: K_рег}
    above: 0
  K_shift:
    name: {en: Factor of the shifts, ru: Коэффициент сменности, uk: Коефіцієнт змінності}
    symbol: {en: K_sh, ru: K_реж, uk: K_реж}
    above: 0
  K_len:
    name:
      en: Factor of the centre distance
      ru: Коэффициент межосевого расстояния
      uk: Коефіцієнт міжосьової відстані
    symbol: {en: K_len, ru: K_дл, uk: K_довж}
    above: 0
  K_e:
    name: {en: Factor of the working conditions, ru: Коэффициент условий работы, uk: Коефіцієнт умов роботи}
    symbol: {en: K_e, ru: K_э, uk: K_е}
    above: 0
  strands:
    name: {en: Number of strands, ru: Число рядов цепи, uk: Кількість рядів ланцюга}
    symbol: m
    type: integer
    min: 1
    max: 4
  k_m: {name: {en: Factor of the strands, ru: Коэффициент рядности, uk: Коефіцієнт рядності}}
  chain: {name: {en: Chain, ru: Цепь, uk: Ланцюг}, symbol: {en: type, ru: тип, uk: тип}, type: text}
  t: {name: {en: Chain pitch, ru: Шаг цепи, uk: Крок ланцюга}, unit: mm, above: 0, digits: 5}
  Q:
    name:
      en: Breaking load of one strand
      ru: Разрушающая нагрузка одного ряда
      uk: Руйнівне навантаження одного ряду
    unit: kN
    above: 0
  q:
    name: {en: Mass of a metre of one strand, ru: Масса одного метра ряда, uk: Маса одного метра ряду}
    unit: kg/m
    above: 0
  a_0:
    name: {en: Preliminary centre distance, ru: Предварительное межосевое расстояние, uk: Попередня міжосьова відстань}
    unit: mm
    above: 0
    note:
      en: Give this, not a, to get an even number of links near a wanted distance.
      ru: Чтобы получить чётное число звеньев при желаемом расстоянии, задавайте это значение, а не a.
      uk: Щоб отримати парну кількість ланок за бажаної відстані, задавайте це значення, а не a.
  links: {name: {en: Number of links, ru: Число звеньев, uk: Кількість ланок}, symbol: L_t, type: integer, above: 0}
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm, above: 0}
  L: {name: {en: Chain length, ru: Длина цепи, uk: Довжина ланцюга}, unit: mm, above: 0}
  d1:
    name:
      en: Pitch diameter, smaller sprocket
      ru: Делительный диаметр малой звёздочки
      uk: Ділильний діаметр малої зірочки
    unit: mm
    above: 0
    digits: 5
  d2:
    name:
      en: Pitch diameter, larger sprocket
      ru: Делительный диаметр большой звёздочки
      uk: Ділильний діаметр великої зірочки
    unit: mm
    above: 0
    digits: 5
  v: {name: {en: Chain speed, ru: Скорость цепи, uk: Швидкість ланцюга}, unit: m/s, above: 0}
  F_t: {name: {en: Tangential force, ru: Окружная сила, uk: Колова сила}, unit: N, above: 0}
  p: {name: {en: Joint pressure, ru: Давление в шарнире, uk: Тиск у шарнірі}, unit: MPa, above: 0}
  p_allow:
    name: {en: Allowable joint pressure, ru: Допускаемое давление в шарнире, uk: Допустимий тиск у шарнірі}
    symbol: "[p]"
    unit: MPa
    above: 0
  k_f: {name: {en: Sag factor, ru: Коэффициент провисания, uk: Коефіцієнт провисання}, above: 0}
  F_f: {name: {en: Tension from the sag, ru: Натяжение от провисания, uk: Натяг від провисання}, unit: N, above: 0}
  F_v: {name: {en: Centrifugal tension, ru: Центробежное натяжение, uk: Відцентровий натяг}, unit: N, above: 0}
  s: {name: {en: Safety factor, ru: Коэффициент запаса, uk: Коефіцієнт запасу}, above: 0}
  s_required:
    name: {en: Required safety factor, ru: Нормативный коэффициент запаса, uk: Нормативний коефіцієнт запасу}
    symbol: "[s]"
    min: 1
  F_shaft:
    name: {en: Load on the shafts, ru: Нагрузка на валы, uk: Навантаження на вали}
    symbol: {en: F_s, ru: F_в, uk: F_в}
    unit: N
    above: 0
  a_mount:
    name: {en: Centre distance at assembly, ru: Монтажное межосевое расстояние, uk: Монтажна міжосьова відстань}
    symbol: {en: a_m, ru: a_м, uk: a_м}
    unit: mm
    above: 0

steps:
  # K_theta, K_lub, K_adj and K_shift are checked against studopedia.info/2-43079.html, table 2.3.
  - section: {en: Working conditions, ru: Условия работы, uk: Умови роботи}
    cases: K_theta
    branches:
      - {if: "theta <= 60[deg]", then: 1}
      - {else: 1.25}
  - cases: K_lub
    branches:
      - {if: lubrication == "bath", then: 0.8}
      - {if: lubrication == "drip", then: 1}
      - {else: 1.5}
  - cases: K_adj
    branches:
      - {if: tensioning == "shaft", then: 1}
      - {if: tensioning == "idler", then: 1.1}
      - {else: 1.25}
  - formula: K_shift = 1 + 0.25*(shifts - 1)
  - lookup: drives/chain_sag_factor
    where: {theta: theta}
    take: {k_f: k_f}

  - section: {en: Sprockets and chain, ru: Звёздочки и цепь, uk: Зірочки та ланцюг}
    equation: u = n1/n2
  - round: z1 = max(31 - 2*u, 13)
    to: [13, 15, 17, 19, 21, 23, 25, 27, 29]
    direction: down
    note:
      en: An odd number of teeth wears evenly with an even number of links.
      ru: Нечётное число зубьев при чётном числе звеньев даёт равномерный износ.
      uk: Непарна кількість зубців за парної кількості ланок дає рівномірне зношування.
  - round: z2 = z1*u
    to: 1
  - check: z2 <= 120
    name: {en: Teeth of the larger sprocket, ru: Число зубьев большой звёздочки, uk: Кількість зубців великої зірочки}
    message:
      en: A worn chain jumps off a sprocket of {z2} teeth; take a smaller ratio.
      ru: Со звёздочки с числом зубьев {z2} изношенная цепь соскакивает; уменьшите передаточное число.
      uk: Із зірочки з кількістю зубців {z2} зношений ланцюг зіскакує; зменште передатне число.
  - formula: delta_u = (u_actual - u)/u
  - check: abs(delta_u) <= 4[%]
    name: {en: Accuracy of the ratio, ru: Точность передаточного числа, uk: Точність передатного числа}
  - choose: strands
    from: [1, 2, 3]
    passing: all
  - choose: chain
    from: drives/roller_chains
    only: 12.7[mm] <= t <= 50.8[mm]
    passing: all
  - formula: a_0 = 40*t
  - round: links = 2*a_0/t + (z1 + z2)/2 + ((z2 - z1)/(2*pi))^2*t/a_0
    to: 2
    note:
      en: An even number needs no cranked link.
      ru: При чётном числе не нужно переходное звено.
      uk: За парної кількості не потрібна перехідна ланка.
  - lookup: drives/chain_length_factor
    where: {pitches: a/t}
    take: {K_len: K_len}
  - equation: K_e = K_theta*K_lub*K_adj*K_shift*K_len
  - use: drives/roller_chain
    as: wear
    share: [chain, t, z1, z2, n1, v, d1, d2, a, links, L, strands, k_m, K_A, K_h, K_e, P1, F_t, p, p_allow]
    bind: {u: u_actual}
  - check: a <= 80*t
    severity: warn
    message:
      en: The centre distance {a} is over 80 pitches; the chain will sag and whip.
      ru: Межосевое расстояние {a} больше 80 шагов; цепь будет провисать и колебаться.
      uk: Міжосьова відстань {a} більша за 80 кроків; ланцюг провисатиме й коливатиметься.
  - formula: a_mount = 0.997*a

  - section:
      en: Strength and load on the shafts
      ru: Прочность и нагрузка на валы
      uk: Міцність і навантаження на вали
    lookup: drives/roller_chains
    where: {chain: chain}
    take: {Q: Q, q: q}
  - formula: F_f = 9.81[m/s^2]*k_f*strands*q*a
  - formula: F_v = strands*q*v^2
  - equation: s = k_m*Q/(K_A*F_t + F_v + F_f)
  - lookup: drives/chain_safety_factor
    where: {t: t, n1: "max(n1, 50[rpm])"}
    take: {s_required: s}
  - check: s >= s_required
    name: {en: Strength of the chain, ru: Прочность цепи, uk: Міцність ланцюга}
  - formula: F_shaft = F_t + 2*F_f

outputs: [chain, strands, t, z1, z2, u_actual, links, L, a, a_mount, d1, d2, v, p, s, F_shaft]

examples:
  - given: {P1: 7.5, n1: 300, u: 3, K_A: 1.25}
    expect: {chain: "ПР-25,4-60", strands: 1, z1: 25, z2: 75, links: 132, a: 1021.4, p: 16.40, s: 19.14, F_shaft: 2675}
    verdict: pass
  - name: {en: The designer's own chain, ru: Цепь задана, uk: Ланцюг задано}
    given: {P1: 7.5, n1: 300, u: 3, K_A: 1.25, chain: "ПР-19,05-31,8"}
    expect: {strands: 2, p: 22.06}
    verdict: pass
  - given: {P1: 500, n1: 100, u: 2}
    verdict: fail
