title: {en: Fit of a hole and a shaft, ru: Посадка отверстия и вала, uk: Посадка отвору та вала}
source:
  en: ISO 286-1:2010; Belsky and Tarikov 2006, problem 6
  ru: ISO 286-1:2010; Бельский и Тариков, 2006, задача 6
  uk: ISO 286-1:2010; Бельський і Таріков, 2006, задача 6
note:
  en: S is clearance and N interference. A negative clearance is an interference, and the reverse.
  ru: S — зазор, N — натяг. Отрицательный зазор есть натяг, и наоборот.
  uk: S — зазор, N — натяг. Від’ємний зазор є натягом, і навпаки.

quantities:
  D: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, above: 0, exact: true}
  fit:
    name: {en: Fit, ru: Посадка, uk: Посадка}
    symbol: {en: fit, ru: посадка, uk: посадка}
    type: text
  standard: {name: {en: Standard, ru: Стандарт, uk: Стандарт}, type: text}
  hole_field:
    name: {en: Field of the hole, ru: Поле допуска отверстия, uk: Поле допуску отвору}
    symbol: {en: hole_field, ru: поле_отв, uk: поле_отв}
    type: text
  shaft_field:
    name: {en: Field of the shaft, ru: Поле допуска вала, uk: Поле допуску вала}
    symbol: {en: shaft_field, ru: поле_вал, uk: поле_вал}
    type: text
  ES:
    name: {en: Upper deviation of the hole, ru: Верхнее отклонение отверстия, uk: Верхнє відхилення отвору}
    unit: um
    exact: true
    signed: true
  EI:
    name: {en: Lower deviation of the hole, ru: Нижнее отклонение отверстия, uk: Нижнє відхилення отвору}
    unit: um
    exact: true
    signed: true
  D_max:
    name: {en: Largest hole, ru: Наибольший размер отверстия, uk: Найбільший розмір отвору}
    unit: mm
    exact: true
  D_min:
    name: {en: Smallest hole, ru: Наименьший размер отверстия, uk: Найменший розмір отвору}
    unit: mm
    exact: true
  T_D: {name: {en: Tolerance of the hole, ru: Допуск отверстия, uk: Допуск отвору}, unit: um, above: 0, exact: true}
  es:
    name: {en: Upper deviation of the shaft, ru: Верхнее отклонение вала, uk: Верхнє відхилення вала}
    unit: um
    exact: true
    signed: true
  ei:
    name: {en: Lower deviation of the shaft, ru: Нижнее отклонение вала, uk: Нижнє відхилення вала}
    unit: um
    exact: true
    signed: true
  d_max: {name: {en: Largest shaft, ru: Наибольший размер вала, uk: Найбільший розмір вала}, unit: mm, exact: true}
  d_min: {name: {en: Smallest shaft, ru: Наименьший размер вала, uk: Найменший розмір вала}, unit: mm, exact: true}
  T_d: {name: {en: Tolerance of the shaft, ru: Допуск вала, uk: Допуск вала}, unit: um, above: 0, exact: true}
  kind:
    name: {en: Kind of fit, ru: Тип посадки, uk: Тип посадки}
    symbol: {en: kind, ru: тип, uk: тип}
    options:
      clearance: {en: clearance, ru: с зазором, uk: із зазором}
      transition: {en: transition, ru: переходная, uk: перехідна}
      interference: {en: interference, ru: с натягом, uk: з натягом}
  S_max: {name: {en: Largest clearance, ru: Наибольший зазор, uk: Найбільший зазор}, unit: um, exact: true}
  S_min: {name: {en: Least clearance, ru: Наименьший зазор, uk: Найменший зазор}, unit: um, exact: true}
  S_mean: {name: {en: Mean clearance, ru: Средний зазор, uk: Середній зазор}, symbol: S_m, unit: um, exact: true}
  N_max: {name: {en: Largest interference, ru: Наибольший натяг, uk: Найбільший натяг}, unit: um, exact: true}
  N_min: {name: {en: Least interference, ru: Наименьший натяг, uk: Найменший натяг}, unit: um, exact: true}
  N_mean: {name: {en: Mean interference, ru: Средний натяг, uk: Середній натяг}, symbol: N_m, unit: um, exact: true}
  T_fit:
    name: {en: Tolerance of the fit, ru: Допуск посадки, uk: Допуск посадки}
    symbol: {en: T_fit, ru: T_п, uk: T_п}
    unit: um
    above: 0
    exact: true

steps:
  - parse: fit
    pattern: "{hole_field}/{shaft_field}"

  - section: {en: Hole, ru: Отверстие, uk: Отвір}
    use: fits/limits
    as: hole
    bind: {field: hole_field, upper: ES, lower: EI}
    share: [D, standard, D_max, D_min]
    figures: false
  - check: hole.part == "hole"
    severity: refuse
    message:
      en: "{hole_field} is a shaft's field. Write the hole first, in capitals, as in H7/g6."
      ru: "{hole_field} — поле допуска вала. Первым пишут отверстие, прописными буквами: H7/g6."
      uk: "{hole_field} — поле допуску вала. Першим пишуть отвір, великими літерами: H7/g6."
  - equation: T_D = ES - EI

  - section: {en: Shaft, ru: Вал, uk: Вал}
    use: fits/limits
    as: shaft
    bind: {field: shaft_field, upper: es, lower: ei, D_max: d_max, D_min: d_min}
    share: [D, standard]
    figures: false
  - check: shaft.part == "shaft"
    severity: refuse
    message:
      en: "{shaft_field} is a hole's field. Write the shaft second, in small letters, as in H7/g6."
      ru: "{shaft_field} — поле допуска отверстия. Вторым пишут вал, строчными буквами: H7/g6."
      uk: "{shaft_field} — поле допуску отвору. Другим пишуть вал, малими літерами: H7/g6."
  - equation: T_d = es - ei

  - section: {en: Joint, ru: Соединение, uk: З’єднання}
    cases: kind
    branches:
      - {if: EI >= es, then: "'clearance'"}
      - {if: ei >= ES, then: "'interference'"}
      - {else: "'transition'"}
  - equation: S_max = ES - ei
  - equation: S_min = EI - es
  - equation: S_mean = (S_max + S_min)/2
  - equation: N_max = es - EI
  - equation: N_min = ei - ES
  - equation: N_mean = (N_max + N_min)/2
  - equation: T_fit = T_D + T_d

figures:
  - kind: zones
    title: {en: Tolerance zones of the fit, ru: Схема полей допусков посадки, uk: Схема полів допусків посадки}
    base: D
    zones:
      - {label: "{hole_field}", upper: ES, lower: EI}
      - {label: "{shaft_field}", upper: es, lower: ei}

examples:
  - given: {D: 48, fit: H8/f8}
    expect: {ES: 39, EI: 0, es: -25, ei: -64, d_min: 47.936, kind: clearance, S_max: 103, S_min: 25, T_fit: 78}
  - {given: {D: 100, fit: H7/s6}, expect: {kind: interference, N_max: 93, N_min: 36, T_fit: 57}}
  - {given: {D: 80, fit: K7/h6}, expect: {kind: transition, S_max: 28, N_max: 21}}
  - {given: {D: 48, hole_field: H8, S_min: 25, S_max: 103}, expect: {es: -25, ei: -64, d_max: 47.975}}
  - {given: {D: 48, fit: f8/H8}, error: Write the hole first}
