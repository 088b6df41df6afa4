title:
  en: Limit deviations and sizes of a tolerance field
  ru: Предельные отклонения и размеры поля допуска
  uk: Граничні відхилення та розміри поля допуску
source: {en: ISO 286-1:2010; GOST 25347-82, ru: ISO 286-1:2010; ГОСТ 25347-82, uk: ISO 286-1:2010; ГОСТ 25347-82}
note:
  en: >-
    A capital letter is a hole and a small one a shaft. A range of sizes includes its upper end. GOST 25347-82 rounds js
    and JS of grades 7 to 11 down to whole micrometres.
  ru: >-
    Прописная буква означает отверстие, строчная — вал. Интервал размеров включает верхнюю границу. ГОСТ 25347-82
    округляет js и JS квалитетов 7–11 вниз до целых микрометров.
  uk: >-
    Велика літера означає отвір, мала — вал. Інтервал розмірів включає верхню межу. ГОСТ 25347-82 округлює js і JS
    квалітетів 7–11 униз до цілих мікрометрів.

quantities:
  D: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, above: 0, exact: true}
  field:
    name: {en: Tolerance field, ru: Поле допуска, uk: Поле допуску}
    symbol: {en: field, ru: поле, uk: поле}
    type: text
  standard:
    name: {en: Standard, ru: Стандарт, uk: Стандарт}
    symbol: {en: standard, ru: стандарт, uk: стандарт}
    default: ISO
    options:
      ISO: {en: ISO 286:2010, ru: ISO 286:2010, uk: ISO 286:2010}
      GOST: {en: GOST 25347-82, ru: ГОСТ 25347-82, uk: ГОСТ 25347-82}
  letter:
    name: {en: Letter of the field, ru: Буква поля допуска, uk: Літера поля допуску}
    symbol: {en: letter, ru: буква, uk: літера}
    options: [a, b, c, cd, d, e, ef, f, fg, g, h, js, j, k, m, n, p, r, s, t, u, v, x, y, z, za, zb, zc,
              A, B, C, CD, D, E, EF, F, FG, G, H, JS, Js, J, K, M, N, P, R, S, T, U, V, X, Y, Z, ZA, ZB, ZC]
  grade:
    name: {en: Grade, ru: Квалитет, uk: Квалітет}
    symbol: {en: grade, ru: квалитет, uk: квалітет}
    options: ["01", 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18]
  rank:
    name: {en: Number of the grade, ru: Номер квалитета, uk: Номер квалітету}
    symbol: {en: rank, ru: №_кв, uk: №_кв}
    type: integer
    min: -1
    max: 18
  part:
    name: {en: Part, ru: Деталь, uk: Деталь}
    symbol: {en: part, ru: деталь, uk: деталь}
    options:
      hole: {en: hole, ru: отверстие, uk: отвір}
      shaft: {en: shaft, ru: вал, uk: вал}
  rule:
    name: {en: Rule, ru: Правило, uk: Правило}
    symbol: {en: rule, ru: правило, uk: правило}
    options:
      upper: {en: E₀ is the upper deviation, ru: E₀ — верхнее отклонение, uk: E₀ — верхнє відхилення}
      corrected:
        en: E₀ is the upper deviation, with Δ
        ru: E₀ — верхнее отклонение, с Δ
        uk: E₀ — верхнє відхилення, з Δ
      lower: {en: E₀ is the lower deviation, ru: E₀ — нижнее отклонение, uk: E₀ — нижнє відхилення}
      symmetric: {en: symmetric field, ru: симметричное поле, uk: симетричне поле}
      undefined: {en: not defined, ru: не установлено, uk: не встановлено}
  column:
    name: {en: Column of the standard, ru: Столбец стандарта, uk: Стовпець стандарту}
    symbol: {en: column, ru: столбец, uk: стовпець}
    type: text
  D_over:
    name: {en: Field defined over, ru: Поле установлено свыше, uk: Поле встановлено понад}
    symbol: {en: D_over, ru: D_св, uk: D_пон}
    unit: mm
  D_upto:
    name: {en: Field defined up to, ru: Поле установлено до, uk: Поле встановлено до}
    symbol: {en: D_upto, ru: D_до, uk: D_до}
    unit: mm
  IT: {name: {en: Standard tolerance, ru: Допуск квалитета, uk: Допуск квалітету}, unit: um, above: 0, exact: true}
  deviation:
    name: {en: Tabled fundamental deviation, ru: Основное отклонение по таблице, uk: Основне відхилення за таблицею}
    symbol: E_0
    unit: um
    exact: true
    signed: true
  delta:
    name: {en: Correction for a hole, ru: Поправка для отверстия, uk: Поправка для отвору}
    symbol: Δ
    unit: um
    exact: true
  upper:
    name: {en: Upper deviation, ru: Верхнее отклонение, uk: Верхнє відхилення}
    symbol: Es
    unit: um
    exact: true
    signed: true
  lower:
    name: {en: Lower deviation, ru: Нижнее отклонение, uk: Нижнє відхилення}
    symbol: Ei
    unit: um
    exact: true
    signed: true
  D_max:
    name: {en: Upper limit of size, ru: Наибольший предельный размер, uk: Найбільший граничний розмір}
    unit: mm
    above: 0
    exact: true
  D_min:
    name: {en: Lower limit of size, ru: Наименьший предельный размер, uk: Найменший граничний розмір}
    unit: mm
    above: 0
    exact: true

steps:
  - parse: field
    pattern: "{letter}{grade}"
    quiet: true
  - lookup: fits/grades
    where: {grade: grade}
    take: {rank: rank}
    quiet: true
  - lookup: fits/fields
    where: {letter: letter, rank: rank}
    take: {part: part, rule: rule, column: column, D_over: D_over, D_upto: D_upto}
    quiet: true

  - check: rule != "undefined"
    severity: refuse
    message:
      en: "The standard has no field {letter}{grade}: j exists in grades 5 to 8, J in 6 to 8, and K to ZC from grade 3."
      ru: >-
        В стандарте нет поля {letter}{grade}: j установлено в квалитетах 5–8, J — в 6–8, от K до ZC — начиная с 3-го.
      uk: >-
        У стандарті немає поля {letter}{grade}: j встановлено у квалітетах 5–8, J — у 6–8, від K до ZC — починаючи з
        3-го.
  - check: D_over < D <= D_upto
    severity: refuse
    message:
      en: The size {D} is outside the standard, which defines {letter}{grade} over {D_over} up to {D_upto}.
      ru: "Размер {D} вне стандарта: поле {letter}{grade} установлено свыше {D_over} до {D_upto}."
      uk: "Розмір {D} поза стандартом: поле {letter}{grade} встановлено понад {D_over} до {D_upto}."
  - check: rank < 14 or D > 1[mm]
    severity: refuse
    message:
      en: Grades 14 to 18 are defined only for sizes over 1 mm.
      ru: Квалитеты 14–18 установлены только для размеров свыше 1 мм.
      uk: Квалітети 14–18 встановлено лише для розмірів понад 1 мм.
  - check: rank > 0 or D <= 500[mm] or standard == "GOST"
    severity: refuse
    message:
      en: ISO 286 defines grades 01 and 0 only up to 500 mm.
      ru: ISO 286 устанавливает квалитеты 01 и 0 только до 500 мм.
      uk: ISO 286 встановлює квалітети 01 і 0 лише до 500 мм.

  - lookup: fits/tolerances
    where: {standard: standard, D: D, grade: grade}
    take: {IT: IT}
  - lookup: fits/deviations
    when: rule != "symmetric"
    where: {D: D, column: column}
    take: {deviation: deviation}
  - lookup: fits/delta
    when: rule == "corrected" and D <= 500[mm]
    where: {D: D, grade: grade}
    take: {delta: delta}
  - cases: upper
    branches:
      - {if: rule == "lower", then: deviation + IT}
      - if: rule == "symmetric" and standard == "GOST" and 7 <= rank <= 11
        then: floor(IT/2[um])*1[um]
        name: {en: Rounded down, ru: С округлением вниз, uk: З округленням униз}
      - {if: rule == "symmetric", then: IT/2}
      - if: letter == "M" and rank == 6 and 250[mm] < D <= 315[mm]
        then: -9[um]
        name: {en: Special case of the standard, ru: Особый случай стандарта, uk: Особливий випадок стандарту}
      - {if: "rule == 'corrected' and D <= 500[mm]", then: deviation + delta}
      - {else: deviation}
  - cases: lower
    branches:
      - {if: rule == "lower", then: deviation}
      - {if: rule == "symmetric", then: -upper}
      - {else: upper - IT}
  - check: upper > lower
    severity: refuse
    message:
      en: The upper deviation {upper} must lie above the lower one, {lower}.
      ru: Верхнее отклонение {upper} должно быть больше нижнего, {lower}.
      uk: Верхнє відхилення {upper} має бути більшим за нижнє, {lower}.
  - equation: D_max = D + upper
  - equation: D_min = D + lower

figures:
  - kind: zones
    title: {en: Tolerance zone, ru: Схема поля допуска, uk: Схема поля допуску}
    base: D
    zones:
      - {label: "{field}", upper: upper, lower: lower}

examples:
  - {given: {D: 55, field: f8}, expect: {upper: -30, lower: -76, IT: 46, D_max: 54.970, D_min: 54.924}}
  - {given: {D: 50, field: p6}, expect: {upper: 42, lower: 26}}
  - {given: {D: 80, field: K7}, expect: {delta: 11, upper: 9, lower: -21}}
  - {given: {D: 280, field: M6}, expect: {upper: -9, lower: -41}}
  - {given: {D: 20, field: js7}, expect: {upper: 10.5, lower: -10.5}}
  - {given: {D: 20, field: js7, standard: GOST}, expect: {upper: 10.0, lower: -10.0}}
  - {given: {D: 20, field: js6}, expect: {D_max: 20.0065, D_min: 19.9935}}
  - {given: {D: 100, field: H01}, expect: {upper: 1.0, lower: 0}}
  - {given: {D: 3150, field: U7}, expect: {upper: -3200, lower: -3410}}
  - {given: {D: 48, D_max: 47.975, D_min: 47.936}, expect: {upper: -25, lower: -64}}
  - {given: {D: 20, field: t6}, error: over 24 mm up to}
  - {given: {D: 20, field: j9}, error: no field j9}
