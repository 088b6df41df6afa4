title:
  en: Closing link of a dimension chain
  ru: Замыкающее звено размерной цепи
  uk: Замикальна ланка розмірного ланцюга
source:
  en: Interchangeability course paper after Pashchenko, Latyshev and Sedova (1990), §7.1.6, 7.2.10
  ru: Курсовая работа по взаимозаменяемости по Пащенко, Латышеву и Седовой (1990), п. 7.1.6, 7.2.10
  uk: Курсова робота із взаємозамінності за Пащенком, Латишевим і Сєдовою (1990), п. 7.1.6, 7.2.10
note:
  en: >-
    The probabilistic limits assume the normal law, centred in each field, and a risk of 0.27 %. Where the required
    deviations are given, they are checked by the chosen approach.
  ru: >-
    Вероятностные пределы получены для нормального закона с центром в середине каждого поля при риске 0,27 %. Если
    заданы требуемые отклонения, они проверяются выбранным методом.
  uk: >-
    Імовірнісні межі отримано для нормального закону з центром у середині кожного поля за ризику 0,27 %. Якщо задано
    потрібні відхилення, їх перевіряють обраним методом.

quantities:
  size:
    name: {en: Nominal size of a link, ru: Номинальный размер звена, uk: Номінальний розмір ланки}
    symbol: A
    unit: mm
    min: 0
    exact: true
    rows: links
  sign:
    name:
      en: Increasing (+1) or decreasing (−1)
      ru: Увеличивающее (+1) или уменьшающее (−1)
      uk: Збільшувальна (+1) чи зменшувальна (−1)
    symbol: ξ
    type: integer
    signed: true
    rows: links
  upper:
    name: {en: Upper deviation of a link, ru: Верхнее отклонение звена, uk: Верхнє відхилення ланки}
    symbol: Es
    unit: um
    exact: true
    signed: true
    rows: links
  lower:
    name: {en: Lower deviation of a link, ru: Нижнее отклонение звена, uk: Нижнє відхилення ланки}
    symbol: Ei
    unit: um
    exact: true
    signed: true
    rows: links
  upper_closing:
    name: {en: Required upper deviation, ru: Требуемое верхнее отклонение, uk: Потрібне верхнє відхилення}
    symbol: "[Es]_Δ"
    unit: um
    exact: true
    signed: true
  lower_closing:
    name: {en: Required lower deviation, ru: Требуемое нижнее отклонение, uk: Потрібне нижнє відхилення}
    symbol: "[Ei]_Δ"
    unit: um
    exact: true
    signed: true
  approach:
    name: {en: Approach, ru: Метод расчёта, uk: Метод розрахунку}
    symbol: {en: approach, ru: метод, uk: метод}
    default: worst_case
    options:
      worst_case: {en: worst case, ru: максимум-минимум, uk: максимум-мінімум}
      probabilistic: {en: probabilistic, ru: вероятностный, uk: імовірнісний}
  T: {name: {en: Tolerance of a link, ru: Допуск звена, uk: Допуск ланки}, unit: um, rows: links}
  middle:
    name: {en: Middle of a link's field, ru: Середина поля допуска звена, uk: Середина поля допуску ланки}
    symbol: Ec
    unit: um
    signed: true
    rows: links
  size_closing:
    name:
      en: Nominal size of the closing link
      ru: Номинальный размер замыкающего звена
      uk: Номінальний розмір замикальної ланки
    symbol: A_Δ
    unit: mm
    exact: true
  middle_closing:
    name:
      en: Middle of the closing link's field
      ru: Середина поля замыкающего звена
      uk: Середина поля замикальної ланки
    symbol: Ec_Δ
    unit: um
    signed: true
  T_worst:
    name: {en: "Tolerance, worst case", ru: "Допуск, максимум-минимум", uk: "Допуск, максимум-мінімум"}
    symbol: T_Δ
    unit: um
    min: 0
  upper_worst:
    name:
      en: Upper deviation, worst case
      ru: Верхнее отклонение, максимум-минимум
      uk: Верхнє відхилення, максимум-мінімум
    symbol: Es_Δ
    unit: um
    signed: true
  lower_worst:
    name:
      en: Lower deviation, worst case
      ru: Нижнее отклонение, максимум-минимум
      uk: Нижнє відхилення, максимум-мінімум
    symbol: Ei_Δ
    unit: um
    signed: true
  max_worst:
    name:
      en: Largest size, worst case
      ru: Наибольший размер, максимум-минимум
      uk: Найбільший розмір, максимум-мінімум
    symbol: A_Δmax
    unit: mm
    exact: true
  min_worst:
    name:
      en: Least size, worst case
      ru: Наименьший размер, максимум-минимум
      uk: Найменший розмір, максимум-мінімум
    symbol: A_Δmin
    unit: mm
    exact: true
  T_probable:
    name: {en: Probable tolerance, ru: Вероятностный допуск, uk: Імовірнісний допуск}
    symbol: T′_Δ
    unit: um
    min: 0
  upper_probable:
    name: {en: Probable upper deviation, ru: Вероятностное верхнее отклонение, uk: Імовірнісне верхнє відхилення}
    symbol: Es′_Δ
    unit: um
    signed: true
  lower_probable:
    name: {en: Probable lower deviation, ru: Вероятностное нижнее отклонение, uk: Імовірнісне нижнє відхилення}
    symbol: Ei′_Δ
    unit: um
    signed: true

steps:
  - check: count(size) == count(sign) == count(upper) == count(lower)
    severity: refuse
    message:
      en: Give the size, the sign and both deviations of every link.
      ru: Задайте размер, знак и оба отклонения каждого звена.
      uk: Задайте розмір, знак і обидва відхилення кожної ланки.
  - check: abs(sign) == 1
    severity: refuse
    message:
      en: A link's sign is +1 or −1, not {sign}.
      ru: Знак звена равен +1 или −1, а не {sign}.
      uk: Знак ланки дорівнює +1 або −1, а не {sign}.
  - check: upper >= lower
    severity: refuse
    message:
      en: The link {size} has its upper deviation {upper} below its lower one, {lower}.
      ru: У звена {size} верхнее отклонение {upper} меньше нижнего, {lower}.
      uk: У ланки {size} верхнє відхилення {upper} менше за нижнє, {lower}.
  - check: upper_closing > lower_closing
    severity: refuse
    message:
      en: The required upper deviation must lie above the lower one.
      ru: Требуемое верхнее отклонение должно быть больше нижнего.
      uk: Потрібне верхнє відхилення має бути більшим за нижнє.

  - equation: size_closing = sum(sign*size)
  - check: size_closing == sum(sign*size)
    severity: refuse
    message:
      en: The nominal sizes of the links do not add up to {size_closing}.
      ru: Номинальные размеры звеньев в сумме не дают {size_closing}.
      uk: Номінальні розміри ланок у сумі не дають {size_closing}.
  - equation: T = upper - lower
  - equation: middle = (upper + lower)/2
  - equation: middle_closing = sum(sign*middle)

  - section: {en: Worst case, ru: Метод максимум-минимум, uk: Метод максимум-мінімум}
    equation: T_worst = sum(T)
  - equation: upper_worst = middle_closing + T_worst/2
  - equation: lower_worst = middle_closing - T_worst/2
  - equation: max_worst = size_closing + upper_worst
  - equation: min_worst = size_closing + lower_worst
  - check: lower_closing <= lower_worst and upper_worst <= upper_closing
    when: approach == "worst_case"
    name:
      en: Closing link, worst case
      ru: Замыкающее звено, максимум-минимум
      uk: Замикальна ланка, максимум-мінімум

  - section: {en: Probabilistic approach, ru: Вероятностный метод, uk: Імовірнісний метод}
    equation: T_probable = sqrt(sum(T^2))
  - equation: upper_probable = middle_closing + T_probable/2
  - equation: lower_probable = middle_closing - T_probable/2
  - check: lower_closing <= lower_probable and upper_probable <= upper_closing
    when: approach == "probabilistic"
    name:
      en: Closing link, probabilistic
      ru: Замыкающее звено, вероятностный метод
      uk: Замикальна ланка, імовірнісний метод

figures:
  - kind: zones
    title: {en: Fields of the closing link, ru: Поля допуска замыкающего звена, uk: Поля допуску замикальної ланки}
    base: size_closing
    zones:
      - {label: {en: Worst case, ru: Максимум-минимум, uk: Максимум-мінімум}, upper: upper_worst, lower: lower_worst}
      - {label: {en: Probable, ru: Вероятностное, uk: Імовірнісне}, upper: upper_probable, lower: lower_probable}

examples:
  - given:
      links:
        - {size: 22.5, sign: 1, upper: 42, lower: -42}
        - {size: 30, sign: 1, upper: 0, lower: -84}
        - {size: 19.75, sign: 1, upper: 250, lower: -250}
        - {size: 8, sign: 1, upper: 29, lower: -29}
        - {size: 3, sign: -1, upper: 0, lower: -40}
        - {size: 74.25, sign: -1, upper: 595, lower: 361}
      upper_closing: 0
      lower_closing: -1000
    expect: {size_closing: 3, T_worst: 1000, upper_worst: 0, lower_worst: -1000, T_probable: 569.1,
             upper_probable: -215.5, lower_probable: -784.5}
    verdict: pass
  - name:
      en: From the tolerances and the middles of the fields
      ru: По допускам и серединам полей
      uk: За допусками та серединами полів
    given: {size: [50, 49], sign: [1, -1], T: [40, 30], middle: [20, -15]}
    expect: {upper: [40, 0], lower: [0, -30], max_worst: 1.070, min_worst: 1.000, T_probable: 50.00}
  - {given: {size: [50, 49], sign: [1, -1], upper: [40], lower: [0]}, error: every link}
