title:
  en: Geometry of an open belt drive
  ru: Геометрия открытой ременной передачи
  uk: Геометрія відкритої пасової передачі
source:
  en: GOST 1284.3-96, section 3.3; the slip is from the textbook course
  ru: ГОСТ 1284.3-96, раздел 3.3; скольжение — из курса деталей машин
  uk: ГОСТ 1284.3-96, розділ 3.3; ковзання — з курсу деталей машин
note: {en: The smaller pulley drives., ru: Ведущим принят меньший шкив., uk: Ведучим узято менший шків.}

quantities:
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
  nu: {name: {en: Passes of the belt, ru: Частота пробегов ремня, uk: Частота пробігів паса}, unit: 1/s, above: 0}

steps:
  - equation: u = d2/(d1*(1 - eps))
  - equation: u = n1/n2
  - check: d1 <= d2
    severity: refuse
    message:
      en: d1 is the smaller pulley, but it is {d1} and d2 is {d2}.
      ru: d1 — меньший шкив, но он равен {d1}, а d2 — {d2}.
      uk: d1 — менший шків, але він дорівнює {d1}, а d2 — {d2}.
  - use: drives/pitch_speed
    bind: {v: v, d: d1, n: n1}
  - equation: L = 2*a + pi*(d1 + d2)/2 + (d2 - d1)^2/(4*a)
  - check: a > (d1 + d2)/2
    severity: refuse
    message:
      en: Pulleys of {d1} and {d2} overlap at a centre distance of {a}.
      ru: Шкивы {d1} и {d2} пересекаются при межосевом расстоянии {a}.
      uk: Шківи {d1} і {d2} перетинаються за міжосьової відстані {a}.
  - equation: alpha1 = 2*acos((d2 - d1)/(2*a))
  - equation: nu = v/L

examples:
  - given: {d1: 140, d2: 400, a: 500, n1: 1430}
    expect: {L: 1882.0, alpha1: 149.86, v: 10.482, n2: 495.5}
  - given: {d1: 140, d2: 400, L: 1800}
    expect: {a: 457.41}
  - given: {d1: 140, d2: 400, a: 250}
    want: [L]
    error: overlap
