title: {en: Power of a V-belt drive, ru: Мощность клиноременной передачи, uk: Потужність клинопасової передачі}
source:
  en: Karnaukh and Tarovyk 2019, problem 33; the tables are from GOST 1284.3-96
  ru: Карнаух, Таровик, 2019, задача 33; таблицы — по ГОСТ 1284.3-96
  uk: Карнаух, Таровик, 2019, завдання 33; таблиці — за ГОСТ 1284.3-96
note:
  en: "The factors of the manual's example do not match its conditions: 1.94 kW for 2.46."
  ru: "Коэффициенты в примере пособия не отвечают его условию: 1,94 кВт вместо 2,46."
  uk: "Коефіцієнти в прикладі посібника не відповідають його умові: 1,94 кВт замість 2,46."

quantities:
  section:
    name: {en: Belt section, ru: Сечение ремня, uk: Переріз паса}
    symbol: {en: section, ru: сечение, uk: переріз}
    options: {Z: Z (О), A: A (А), B: B (Б), C: C (В)}
    note:
      en: "In Latin letters: the Cyrillic Б is B, and the Cyrillic В is C."
      ru: "Латинскими буквами: русское Б — это B, русское В — это C."
      uk: "Латинськими літерами: кириличне Б — це B, кириличне В — це C."
  z: {name: {en: Number of belts, ru: Число ремней, uk: Кількість пасів}, type: integer, min: 1}
  d1:
    name: {en: Diameter of the smaller pulley, ru: Диаметр меньшего шкива, uk: Діаметр меншого шківа}
    unit: mm
    above: 0
  d2:
    name: {en: Diameter of the larger pulley, ru: Диаметр большего шкива, uk: Діаметр більшого шківа}
    unit: mm
    above: 0
  n1:
    name: {en: Speed of the smaller pulley, ru: Частота вращения меньшего шкива, uk: Частота обертання меншого шківа}
    unit: rpm
    above: 0
  n2:
    name: {en: Speed of the larger pulley, ru: Частота вращения большего шкива, uk: Частота обертання більшого шківа}
    unit: rpm
    above: 0
  eps:
    name: {en: Elastic slip, ru: Коэффициент скольжения, uk: Коефіцієнт ковзання}
    symbol: ε
    min: 0
    max: 0.1
    default: 0.01
  u: {name: {en: Ratio, ru: Передаточное число, uk: Передатне число}, above: 0}
  v: {name: {en: Belt speed, ru: Скорость ремня, uk: Швидкість паса}, unit: m/s, above: 0}
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm, above: 0}
  L: {name: {en: Belt length, ru: Длина ремня, uk: Довжина паса}, unit: mm, above: 0}
  alpha1:
    name: {en: Wrap angle of the smaller pulley, ru: Угол обхвата меньшего шкива, uk: Кут обхвату меншого шківа}
    unit: deg
    above: 0
    max: 180
  d_min:
    name: {en: Least pulley of the section, ru: Наименьший шкив для сечения, uk: Найменший шків для перерізу}
    unit: mm
    above: 0
  d_top:
    name: {en: Largest pulley in the table, ru: Наибольший шкив в таблице, uk: Найбільший шків у таблиці}
    symbol: d_max
    unit: mm
    above: 0
  i:
    name: {en: Ratio for the table, ru: Передаточное число для таблицы, uk: Передатне число для таблиці}
    min: 1
    max: 3
    default: 1
  P_0:
    name: {en: Rated power of one belt, ru: Номинальная мощность одного ремня, uk: Номінальна потужність одного паса}
    unit: kW
    above: 0
  C_alpha: {name: {en: Wrap-angle factor, ru: Коэффициент угла обхвата, uk: Коефіцієнт кута обхвату}, above: 0}
  C_L: {name: {en: Length factor, ru: Коэффициент длины ремня, uk: Коефіцієнт довжини паса}, above: 0}
  C_p:
    name: {en: Duty factor, ru: Коэффициент режима работы, uk: Коефіцієнт режиму роботи}
    above: 0
    max: 1
    default: 1
    note:
      en: It multiplies the power. Of a service factor above 1, give the reciprocal.
      ru: Умножает мощность. Если коэффициент режима больше 1, задайте обратную величину.
      uk: Множить потужність. Якщо коефіцієнт режиму більший за 1, задайте обернену величину.
  C_z:
    name: {en: Factor of the number of belts, ru: Коэффициент числа ремней, uk: Коефіцієнт кількості пасів}
    above: 0
    max: 1
    default: 1
  P_belt:
    name:
      en: Power of one belt in this drive
      ru: Мощность одного ремня в передаче
      uk: Потужність одного паса в передачі
    symbol: {en: P_b, ru: P_р, uk: P_п}
    unit: kW
    above: 0
  P_max: {name: {en: Greatest power, ru: Наибольшая мощность, uk: Найбільша потужність}, unit: kW, above: 0}
  P1: {name: {en: Power to transmit, ru: Передаваемая мощность, uk: Передавана потужність}, unit: kW, above: 0}
  z_min: {name: {en: Belts needed, ru: Требуемое число ремней, uk: Потрібна кількість пасів}, above: 0}

steps:
  - use: drives/belt_geometry
    share: all
  - lookup: drives/v_belt_sections
    where: {section: section}
    take: {d_min: d_min, d_top: d_top}
  - check: d1 >= d_min
    severity: refuse
    message:
      en: A pulley of {d1} is below the {d_min} that this section needs.
      ru: Шкив {d1} меньше допустимых для этого сечения {d_min}.
      uk: Шків {d1} менший за допустимі для цього перерізу {d_min}.
  - formula: i = min(d2/d1, 3)
  - lookup: drives/v_belt_ratings
    where: {section: section, d1: "min(d1, d_top)", i: i, n1: n1}
    take: {P_0: P_0}
  - lookup: drives/v_belt_wrap_factor
    where: {alpha: alpha1}
    take: {C_alpha: C_alpha}
  - lookup: drives/v_belt_length_factor
    where: {section: section, L: L}
    take: {C_L: C_L}
  - equation: P_belt = P_0*C_alpha*C_L*C_p
  # The manual's formula has no such factor. It belongs to the standard's ratings, and so comes with a named section.
  - lookup: drives/v_belt_count_factor
    when: d_min > 0[mm]
    where: {z: z}
    take: {C_z: C_z}
  - equation: P_max = z*C_z*P_belt
  - formula: z_min = P1/(C_z*P_belt)
  - check: z == 1 or C_z < 1
    severity: warn
    message:
      en: The {z} belts are taken to share the load evenly. Give the section or C_z to allow for uneven sharing.
      ru: Принято, что ремни ({z}) нагружены поровну. Чтобы учесть неравномерность, задайте сечение или C_z.
      uk: Прийнято, що паси ({z}) навантажені порівну. Щоб урахувати нерівномірність, задайте переріз або C_z.
  - check: P1 <= P_max
    name: {en: Traction, ru: Тяговая способность, uk: Тягова здатність}
  - check: v <= 30[m/s]
    severity: warn
    message:
      en: A belt speed of {v} is above the usual limit of 30 m/s.
      ru: Скорость ремня {v} больше обычно допускаемых 30 м/с.
      uk: Швидкість паса {v} більша за зазвичай допустимі 30 м/с.

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 33
      ru: Карнаух, Таровик, 2019, задача 33
      uk: Карнаух, Таровик, 2019, завдання 33
    name: {en: With the factors that it used, ru: С коэффициентами из решения, uk: З коефіцієнтами з розв’язку}
    given: {z: 1, d1: 140, n1: 1430, P_0: 2.7, C_alpha: 0.89, C_L: 0.93, C_p: 0.87}
    expect: {v: 10.482, P_max: 1.9443}
  - source:
      en: Karnaukh and Tarovyk 2019, problem 33
      ru: Карнаух, Таровик, 2019, задача 33
      uk: Карнаух, Таровик, 2019, завдання 33
    name: {en: With the conditions that it states, ru: По условию задачи, uk: За умовою завдання}
    given: {z: 1, section: B, d1: 140, n1: 1430, alpha1: 160, L: 1800, C_p: 0.87}
    expect: {d2: 323.4, P_0: 3.129, C_alpha: 0.950, C_L: 0.950, P_max: 2.456}
  - given: {z: 1, section: B, d1: 140, u: 4, n1: 1450}
    expect: {P_0: 3.210}
  - given: {z: 3, section: B, d1: 140, d2: 420, n1: 1450, L: 2240, P1: 7}
    expect: {a: 665.5, P_0: 3.21, C_z: 0.77, P_max: 6.950}
    verdict: fail
  - given: {P_max: 6, P_0: 2.5, C_alpha: 1, C_L: 1, C_p: 0.8}
    expect: {z: 3}
  - given: {z: 1, P_max: 1.9443, P_0: 2.7, C_alpha: 0.89, C_L: 0.93}
    expect: {C_p: 0.870}
  - given: {P1: 7, P_0: 2.7, C_alpha: 0.89, C_L: 0.93, C_p: 0.87}
    expect: {z_min: 3.600}
