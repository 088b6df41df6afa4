title:
  en: Design of a V-belt drive
  ru: Проектный расчёт клиноременной передачи
  uk: Проєктний розрахунок клинопасової передачі
source:
  en: >-
    GOST 1284.3-96, section 3, and GOST 20889-88; the limits on the wrap, the ratio and the number of belts are from
    the textbook course
  ru: >-
    ГОСТ 1284.3-96, раздел 3, и ГОСТ 20889-88; ограничения угла обхвата, передаточного числа и числа ремней — из курса
    деталей машин
  uk: >-
    ГОСТ 1284.3-96, розділ 3, і ГОСТ 20889-88; обмеження кута обхвату, передатного числа та кількості пасів — з курсу
    деталей машин
note:
  en: >-
    Takes the lightest section, then the smallest pulley above its least one, then the fewest belts that carry the
    power. Sections Z to C, belts of classes 0 to II, from 200 rpm.
  ru: >-
    Выбираются самое лёгкое сечение, затем наименьший шкив больше минимально допустимого, затем наименьшее число
    ремней. Сечения от Z до C, ремни классов 0–II, от 200 об/мин.
  uk: >-
    Вибираються найлегший переріз, потім найменший шків, більший за мінімально допустимий, потім найменша кількість
    пасів. Перерізи від Z до C, паси класів 0–II, від 200 об/хв.

quantities:
  P1: {name: {en: Power to transmit, ru: Передаваемая мощность, uk: Передавана потужність}, unit: kW, above: 0}
  n1:
    name: {en: Speed of the smaller pulley, ru: Частота вращения меньшего шкива, uk: Частота обертання меншого шківа}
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
  duty:
    name: {en: Duty, ru: Режим работы, uk: Режим роботи}
    symbol: {en: duty, ru: режим, uk: режим}
    default: light
    options:
      light: {en: "light, peaks to 120 %", ru: "лёгкий, перегрузка до 120 %", uk: "легкий, перевантаження до 120 %"}
      medium:
        en: medium, peaks to 150 %
        ru: средний, перегрузка до 150 %
        uk: середній, перевантаження до 150 %
      heavy: {en: "heavy, peaks to 200 %", ru: "тяжёлый, перегрузка до 200 %", uk: "важкий, перевантаження до 200 %"}
      very_heavy:
        en: very heavy, peaks to 300 %
        ru: очень тяжёлый, перегрузка до 300 %
        uk: дуже важкий, перевантаження до 300 %
  shifts:
    name: {en: Shifts a day, ru: Число смен, uk: Кількість змін}
    symbol: {en: shifts, ru: смены, uk: зміни}
    type: integer
    min: 1
    max: 3
    default: 1
  K_p:
    name: {en: Service factor, ru: Коэффициент динамичности и режима, uk: Коефіцієнт динамічності та режиму}
    min: 1
  C_p: {name: {en: Duty factor, ru: Коэффициент режима работы, uk: Коефіцієнт режиму роботи}, above: 0, max: 1}
  z_max:
    name: {en: Most belts allowed, ru: Наибольшее число ремней, uk: Найбільша кількість пасів}
    type: integer
    min: 1
    max: 20
    default: 5
  section:
    name: {en: Belt section, ru: Сечение ремня, uk: Переріз паса}
    symbol: {en: section, ru: сечение, uk: переріз}
    type: text
  d_min:
    name: {en: Least pulley of the section, ru: Наименьший шкив для сечения, uk: Найменший шків для перерізу}
    unit: mm
    above: 0
  d1:
    name: {en: Diameter of the smaller pulley, ru: Диаметр меньшего шкива, uk: Діаметр меншого шківа}
    unit: mm
    above: 0
  eps:
    name: {en: Elastic slip, ru: Коэффициент скольжения, uk: Коефіцієнт ковзання}
    symbol: ε
    min: 0
    max: 0.1
    default: 0.01
  d2:
    name: {en: Diameter of the larger pulley, ru: Диаметр большего шкива, uk: Діаметр більшого шківа}
    unit: mm
    above: 0
  u_actual:
    name: {en: Actual ratio, ru: Фактическое передаточное число, uk: Фактичне передатне число}
    symbol: {en: u_a, ru: u_ф, uk: u_ф}
  delta_u:
    name: {en: Error of the ratio, ru: Отклонение передаточного числа, uk: Відхилення передатного числа}
    symbol: Δu
    unit: "%"
    signed: true
    digits: 2
  a_0:
    name: {en: Preliminary centre distance, ru: Предварительное межосевое расстояние, uk: Попередня міжосьова відстань}
    unit: mm
    above: 0
    note:
      en: Give this, not a, to get a standard length near a wanted distance.
      ru: Чтобы получить стандартную длину при желаемом расстоянии, задавайте это значение, а не a.
      uk: Щоб отримати стандартну довжину за бажаної відстані, задавайте це значення, а не a.
  L_calc: {name: {en: Calculated length, ru: Расчётная длина, uk: Розрахункова довжина}, symbol: L′, unit: mm, above: 0}
  L_min:
    name: {en: Shortest belt of the section, ru: Наименьшая длина для сечения, uk: Найменша довжина для перерізу}
    unit: mm
  L: {name: {en: Belt length, ru: Длина ремня, uk: Довжина паса}, unit: mm, above: 0}
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm, above: 0}
  alpha1:
    name: {en: Wrap angle of the smaller pulley, ru: Угол обхвата меньшего шкива, uk: Кут обхвату меншого шківа}
    unit: deg
    above: 0
    max: 180
  v: {name: {en: Belt speed, ru: Скорость ремня, uk: Швидкість паса}, unit: m/s, above: 0}
  P_0:
    name: {en: Rated power of one belt, ru: Номинальная мощность одного ремня, uk: Номінальна потужність одного паса}
    unit: kW
    above: 0
  C_alpha: {name: {en: Wrap-angle factor, ru: Коэффициент угла обхвата, uk: Коефіцієнт кута обхвату}, above: 0}
  C_L: {name: {en: Length factor, ru: Коэффициент длины ремня, uk: Коефіцієнт довжини паса}, above: 0}
  C_z: {name: {en: Factor of the number of belts, ru: Коэффициент числа ремней, uk: Коефіцієнт кількості пасів}}
  z: {name: {en: Number of belts, ru: Число ремней, uk: Кількість пасів}, type: integer, min: 1}
  P_max: {name: {en: Greatest power, ru: Наибольшая мощность, uk: Найбільша потужність}, unit: kW, above: 0}
  q:
    name: {en: Mass of a metre of belt, ru: Масса одного метра ремня, uk: Маса одного метра паса}
    unit: kg/m
    above: 0
  F_0:
    name: {en: Initial tension of one belt, ru: Предварительное натяжение ремня, uk: Попередній натяг паса}
    unit: N
    above: 0
  F_shaft:
    name: {en: Load on the shafts, ru: Нагрузка на валы, uk: Навантаження на вали}
    symbol: {en: F_s, ru: F_в, uk: F_в}
    unit: N
    above: 0
  W_p:
    name: {en: Datum width of the belt, ru: Расчётная ширина ремня, uk: Розрахункова ширина паса}
    unit: mm
    above: 0
  b:
    name:
      en: Groove depth above the datum line
      ru: Глубина канавки над расчётной шириной
      uk: Глибина канавки над розрахунковою шириною
    unit: mm
    above: 0
  e: {name: {en: Groove pitch, ru: Шаг канавок, uk: Крок канавок}, unit: mm, above: 0}
  f:
    name: {en: From the outer groove to the face, ru: От крайней канавки до торца, uk: Від крайньої канавки до торця}
    unit: mm
    above: 0
  B: {name: {en: Pulley width, ru: Ширина шкива, uk: Ширина шківа}, unit: mm, above: 0}
  d_e1:
    name:
      en: Outside diameter, smaller pulley
      ru: Наружный диаметр меньшего шкива
      uk: Зовнішній діаметр меншого шківа
    unit: mm
    above: 0
  d_e2:
    name:
      en: Outside diameter, larger pulley
      ru: Наружный диаметр большего шкива
      uk: Зовнішній діаметр більшого шківа
    unit: mm
    above: 0
  Delta1:
    name: {en: Travel for tensioning, ru: Ход для натяжения ремня, uk: Хід для натягування паса}
    unit: mm
    above: 0
  Delta2:
    name: {en: Travel for fitting the belts, ru: Ход для установки ремня, uk: Хід для встановлення паса}
    unit: mm
    above: 0

steps:
  - section: {en: Duty, ru: Режим работы, uk: Режим роботи}
    equation: u = n1/n2
  - lookup: drives/v_belt_service_factor
    where: {duty: duty, shifts: shifts}
    take: {K_p: K_p}
  - equation: C_p = 1/K_p

  - section: {en: Pulleys and belts, ru: Шкивы и ремни, uk: Шківи та паси}
    choose: section
    from: drives/v_belt_sections
    only: section != "Z" or P1 <= 2[kW]
    passing: all
  - lookup: drives/v_belt_sections
    where: {section: section}
    take: {L_min: L_min}
  - choose: d1
    from: series/pulley_diameters
    where: {row: 1}
    only: d_min < d1 <= belt.d_top
    passing: all
  - round: d2 = max(d1*u*(1 - eps), d1)
    to: series/pulley_diameters
  - formula: delta_u = (u_actual - u)/u
  - check: abs(delta_u) <= 4[%]
    name: {en: Accuracy of the ratio, ru: Точность передаточного числа, uk: Точність передатного числа}
  - formula: a_0 = d1 + d2
  - use: drives/belt_geometry
    as: draft
    share: [d1, d2, eps]
    bind: {a: a_0, L: L_calc}
  - round: L = max(L_calc, L_min)
    to: series/v_belt_lengths
    where: {row: 1}
  - choose: z
    from: {start: 1, stop: z_max, step: 1}
    passing: [belt]
  - use: drives/v_belt
    as: belt
    share: [section, z, d1, d2, n1, eps, v, a, L, alpha1, d_min, P_0, C_alpha, C_L, C_p, C_z, P_max, P1]
    bind: {u: u_actual}
  - check: v <= 30[m/s]
    name: {en: Belt speed limit, ru: Допустимая скорость ремня, uk: Допустима швидкість паса}
  - check: 0.7*(d1 + d2) <= a <= 2*(d1 + d2)
    severity: warn
    message:
      en: The centre distance {a} is outside the recommended 0.7 to 2 times d₁ + d₂.
      ru: Межосевое расстояние {a} вне рекомендуемых 0,7…2 от d₁ + d₂.
      uk: Міжосьова відстань {a} поза рекомендованими 0,7…2 від d₁ + d₂.
  - check: alpha1 >= 120[deg]
    severity: warn
    message:
      en: A wrap of {alpha1} is below the usual 120°; lengthen the drive.
      ru: Угол обхвата {alpha1} меньше обычных 120°; увеличьте межосевое расстояние.
      uk: Кут обхвату {alpha1} менший за звичайні 120°; збільште міжосьову відстань.

  - section: {en: Forces and sizes, ru: Силы и размеры, uk: Сили та розміри}
    lookup: drives/v_belt_sections
    where: {section: section}
    take: {q: q, W_p: W_p, b: b, e: e, f: f}
  - formula: F_0 = 500*(2.5 - C_alpha)*P1*K_p/(C_alpha*v*z) + q*v^2
    empirical: true
    note:
      en: The standard takes K_p for one shift here; that of more shifts gives a little more tension.
      ru: Стандарт берёт здесь K_p для одной смены; при большем числе смен натяжение выходит несколько выше.
      uk: Стандарт бере тут K_p для однієї зміни; за більшої кількості змін натяг виходить дещо вищим.
  - formula: F_shaft = 2*F_0*z*sin(alpha1/2)
  - formula: B = (z - 1)*e + 2*f
  - formula: d_e1 = d1 + 2*b
  - formula: d_e2 = d2 + 2*b
  - formula: Delta1 = 0.025*L
  - formula: Delta2 = 0.009*L + 2*W_p

outputs: [section, z, L, d1, d2, u_actual, a, alpha1, v, P_max, F_0, F_shaft, B, d_e1, d_e2, Delta1, Delta2]

examples:
  - given: {P1: 7.5, n1: 1450, u: 3}
    expect: {section: A, d1: 125, d2: 375, L: 1800, a: 491.4, alpha1: 150.53, z: 5, P_max: 7.720, F_0: 144.4, B: 80}
    verdict: pass
  - name:
      en: The designer's own section, pulley and belts
      ru: Сечение, шкив и число ремней заданы
      uk: Переріз, шків і кількість пасів задано
    given: {P1: 7.5, n1: 1450, u: 3, section: B, d1: 140, L: 2240, z: 3}
    expect: {d2: 425, a: 660.9}
    verdict: fail
  - given: {P1: 200, n1: 950, u: 2}
    verdict: fail
