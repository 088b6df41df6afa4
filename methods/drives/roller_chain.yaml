title:
  en: Power of a roller chain by the wear of its joints
  ru: Мощность роликовой цепи по износостойкости шарниров
  uk: Потужність роликового ланцюга за зносостійкістю шарнірів
source:
  en: Karnaukh and Tarovyk 2019, problem 34; K_e and the factor of the teeth are from the textbook course
  ru: Карнаух, Таровик, 2019, задача 34; K_э и поправка на число зубьев — из курса деталей машин
  uk: Карнаух, Таровик, 2019, завдання 34; K_е і поправка на кількість зубців — з курсу деталей машин

quantities:
  chain: {name: {en: Chain, ru: Цепь, uk: Ланцюг}, symbol: {en: type, ru: тип, uk: тип}, type: text}
  t: {name: {en: Chain pitch, ru: Шаг цепи, uk: Крок ланцюга}, unit: mm, above: 0, digits: 5}
  A: {name: {en: Bearing area of a joint, ru: Опорная площадь шарнира, uk: Опорна площа шарніра}, unit: mm^2, above: 0}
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
  strands:
    name: {en: Number of strands, ru: Число рядов цепи, uk: Кількість рядів ланцюга}
    symbol: m
    type: integer
    min: 1
    max: 4
  k_m: {name: {en: Factor of the strands, ru: Коэффициент рядности, uk: Коефіцієнт рядності}, min: 1, default: 1}
  K_A:
    name: {en: Dynamic load factor, ru: Коэффициент динамичности нагрузки, uk: Коефіцієнт динамічності навантаження}
    min: 1
  K_h:
    name:
      en: Load intensity factor
      ru: Коэффициент интенсивности нагрузки
      uk: Коефіцієнт інтенсивності навантаження
    above: 0
    default: 1
  K_e:
    name: {en: Factor of the working conditions, ru: Коэффициент условий работы, uk: Коефіцієнт умов роботи}
    symbol: {en: K_e, ru: K_э, uk: K_е}
    above: 0
    default: 1
  p_17:
    name:
      en: Allowable pressure at 17 teeth
      ru: Допускаемое давление при 17 зубьях
      uk: Допустимий тиск за 17 зубців
    symbol: "[p]_17"
    unit: MPa
    above: 0
  k_z: {name: {en: Factor of the teeth, ru: Коэффициент числа зубьев, uk: Коефіцієнт кількості зубців}, above: 0}
  p_allow:
    name: {en: Allowable joint pressure, ru: Допускаемое давление в шарнире, uk: Допустимий тиск у шарнірі}
    symbol: "[p]"
    unit: MPa
    above: 0
  F_t_max:
    name: {en: Greatest tangential force, ru: Наибольшая окружная сила, uk: Найбільша колова сила}
    symbol: F_tmax
    unit: N
    above: 0
  P_max: {name: {en: Greatest power, ru: Наибольшая мощность, uk: Найбільша потужність}, unit: kW, above: 0}
  P1: {name: {en: Power to transmit, ru: Передаваемая мощность, uk: Передавана потужність}, unit: kW, above: 0}
  F_t: {name: {en: Tangential force, ru: Окружная сила, uk: Колова сила}, unit: N, above: 0}
  p: {name: {en: Joint pressure, ru: Давление в шарнире, uk: Тиск у шарнірі}, unit: MPa, above: 0}

steps:
  - lookup: drives/roller_chains
    where: {chain: chain}
    take: {t: t, A: A}
  - use: drives/chain_geometry
    share: all
  - lookup: drives/chain_strand_factor
    where: {strands: strands}
    take: {k_m: k_m}
  - lookup: drives/chain_pressure
    where: {t: t, n1: "max(n1, 50[rpm])"}
    take: {p_17: p}
  - lookup: drives/chain_teeth_factor
    where: {z1: z1}
    take: {k_z: k_z}
    outside: extrapolate
  - formula: p_allow = p_17*k_z
  - check: K_h <= 1
    severity: warn
    message:
      en: K_h is the equivalent load over the greatest, so it should not exceed 1; it is {K_h}.
      ru: K_h — отношение эквивалентной нагрузки к наибольшей и не должно превышать 1, а равно {K_h}.
      uk: K_h — відношення еквівалентного навантаження до найбільшого й не має перевищувати 1, а дорівнює {K_h}.
  - equation: F_t_max = p_allow*A*k_m/(K_A*K_h*K_e)
  - equation: P_max = F_t_max*v
  - equation: F_t = P1/v
  - equation: p = F_t*K_A*K_h*K_e/(A*k_m)
  - check: p <= p_allow
    name: {en: Wear resistance of the joints, ru: Износостойкость шарниров, uk: Зносостійкість шарнірів}

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 34
      ru: Карнаух, Таровик, 2019, задача 34
      uk: Карнаух, Таровик, 2019, завдання 34
    given: {v: 2.92, p_allow: 28, A: 395, k_m: 1.7, K_A: 2, K_h: 0.8}
    expect: {F_t_max: 11751, P_max: 34.31}
  - given: {v: 2.92, p_allow: 28, P_max: 34.31, strands: 2, K_A: 2, K_h: 0.8}
    expect: {A: 395.0}
  - given: {v: 2.92, p_allow: 28, P_max: 34.31, A: 395, K_A: 2, K_h: 0.8, K_e: 1}
    expect: {k_m: 1.700}
  - given: {chain: "ПР-25,4-60", z1: 25, n1: 300, K_A: 1.25, P1: 10}
    expect: {p_allow: 21.60, p: 21.87, P_max: 9.876}
    verdict: fail
