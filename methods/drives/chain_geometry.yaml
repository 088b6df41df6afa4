title: {en: Geometry of a roller chain drive, ru: Геометрия цепной передачи, uk: Геометрія ланцюгової передачі}
source:
  en: The textbook course of machine design; the manuals do not give these formulas
  ru: Курс деталей машин; в пособиях этих формул нет
  uk: Курс деталей машин; у посібниках цих формул немає

quantities:
  t: {name: {en: Chain pitch, ru: Шаг цепи, uk: Крок ланцюга}, unit: mm, above: 0, digits: 5}
  z1:
    name: {en: Teeth of the smaller sprocket, ru: Число зубьев малой звёздочки, uk: Кількість зубців малої зірочки}
    type: integer
    min: 7
  z2:
    name: {en: Teeth of the larger sprocket, ru: Число зубьев большой звёздочки, uk: Кількість зубців великої зірочки}
    type: integer
    min: 7
  u: {name: {en: Ratio, ru: Передаточное число, uk: Передатне число}, min: 1}
  n1:
    name:
      en: Speed of the smaller sprocket
      ru: Частота вращения малой звёздочки
      uk: Частота обертання малої зірочки
    unit: rpm
    above: 0
  n2:
    name:
      en: Speed of the larger sprocket
      ru: Частота вращения большой звёздочки
      uk: Частота обертання великої зірочки
    unit: rpm
    above: 0
  v: {name: {en: Chain speed, ru: Скорость цепи, uk: Швидкість ланцюга}, unit: m/s, above: 0}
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
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm, above: 0}
  links: {name: {en: Number of links, ru: Число звеньев, uk: Кількість ланок}, symbol: L_t, type: integer, above: 0}
  L: {name: {en: Chain length, ru: Длина цепи, uk: Довжина ланцюга}, unit: mm, above: 0}

steps:
  - equation: u = z2/z1
  - equation: u = n1/n2
  - equation: v = z1*t*n1
  - equation: d1 = t/sin(180[deg]/z1)
  - equation: d2 = t/sin(180[deg]/z2)
  - equation: links = 2*a/t + (z1 + z2)/2 + ((z2 - z1)/(2*pi))^2*t/a
  - check: a > (d1 + d2)/2
    severity: refuse
    message:
      en: Sprockets of {d1} and {d2} overlap at a centre distance of {a}.
      ru: Звёздочки {d1} и {d2} пересекаются при межосевом расстоянии {a}.
      uk: Зірочки {d1} і {d2} перетинаються за міжосьової відстані {a}.
  - equation: L = links*t

examples:
  - given: {t: 25.4, z1: 25, z2: 75, links: 132, n1: 300}
    expect: {a: 1021.4, d1: 202.66, d2: 606.56, v: 3.175, L: 3352.8}
  - given: {t: 25.4, z1: 25, z2: 75, a: 1021.4}
    expect: {links: 132}
