title: {en: Snap gauge for a shaft, ru: Калибр-скоба для вала, uk: Калібр-скоба для вала}
source:
  en: GOST 24853-81; interchangeability course paper, §3
  ru: ГОСТ 24853-81; курсовая работа по взаимозаменяемости, п. 3
  uk: ГОСТ 24853-81; курсова робота із взаємозамінності, п. 3
note:
  en: >-
    A drawing gives a snap's least size with a plus tolerance, and a control gauge's largest size with a minus one. The
    sizes are not rounded. α₁ is zero up to 180 mm.
  ru: >-
    На чертеже указывают наименьший размер скобы с допуском в плюс и наибольший размер контрольного калибра с допуском в
    минус. Размеры не округлены. До 180 мм α₁ равно нулю.
  uk: >-
    На кресленні вказують найменший розмір скоби з допуском у плюс і найбільший розмір контрольного калібру з допуском у
    мінус. Розміри не округлено. До 180 мм α₁ дорівнює нулю.

quantities:
  D:
    name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}
    symbol: d
    unit: mm
    above: 0
    exact: true
  field:
    name: {en: Field of the shaft, ru: Поле допуска вала, uk: Поле допуску вала}
    symbol: {en: field, ru: поле, uk: поле}
    type: text
  standard: {name: {en: Standard, ru: Стандарт, uk: Стандарт}, type: text}
  d_max:
    name: {en: Largest shaft, ru: Наибольший размер вала, uk: Найбільший розмір вала}
    unit: mm
    above: 0
    exact: true
  d_min:
    name: {en: Smallest shaft, ru: Наименьший размер вала, uk: Найменший розмір вала}
    unit: mm
    above: 0
    exact: true
  Z1:
    name: {en: Offset of the go side, ru: Смещение проходной стороны, uk: Зміщення прохідного боку}
    unit: um
    min: 0
    exact: true
  Y1:
    name: {en: Wear allowance, ru: Допустимый выход изношенного калибра, uk: Допустимий вихід зношеного калібру}
    unit: um
    min: 0
    exact: true
  alpha1: {name: {en: Safety zone, ru: Зона надёжности, uk: Зона надійності}, unit: um, min: 0, exact: true}
  H1:
    name: {en: Tolerance of the snap, ru: Допуск на изготовление скобы, uk: Допуск на виготовлення скоби}
    unit: um
    min: 0
    exact: true
  Hp:
    name: {en: Tolerance of a control gauge, ru: Допуск контрольного калибра, uk: Допуск контрольного калібру}
    symbol: H_p
    unit: um
    min: 0
    exact: true
  go_min:
    name: {en: "New go side, least", ru: "Новая проходная сторона, наименьший", uk: "Новий прохідний бік, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: GO_min, ru: ПР_min, uk: ПР_min}
  go_max:
    name: {en: "New go side, largest", ru: "Новая проходная сторона, наибольший", uk: "Новий прохідний бік, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: GO_max, ru: ПР_max, uk: ПР_max}
  go_worn:
    name: {en: Worn go side, ru: Изношенная проходная сторона, uk: Зношений прохідний бік}
    unit: mm
    above: 0
    exact: true
    symbol: {en: GO_worn, ru: ПР_изн, uk: ПР_зн}
  nogo_min:
    name: {en: "No-go side, least", ru: "Непроходная сторона, наименьший", uk: "Непрохідний бік, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: NOGO_min, ru: НЕ_min, uk: НЕ_min}
  nogo_max:
    name: {en: "No-go side, largest", ru: "Непроходная сторона, наибольший", uk: "Непрохідний бік, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: NOGO_max, ru: НЕ_max, uk: НЕ_max}
  check_go_max:
    name: {en: "Control gauge for go, largest", ru: "Контркалибр К-ПР, наибольший", uk: "Контркалібр К-ПР, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: CGO_max, ru: КПР_max, uk: КПР_max}
  check_go_min:
    name: {en: "Control gauge for go, least", ru: "Контркалибр К-ПР, наименьший", uk: "Контркалібр К-ПР, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: CGO_min, ru: КПР_min, uk: КПР_min}
  check_nogo_max:
    name:
      en: Control gauge for no-go, largest
      ru: Контркалибр К-НЕ, наибольший
      uk: Контркалібр К-НЕ, найбільший
    unit: mm
    above: 0
    exact: true
    symbol: {en: CNOGO_max, ru: КНЕ_max, uk: КНЕ_max}
  check_nogo_min:
    name: {en: "Control gauge for no-go, least", ru: "Контркалибр К-НЕ, наименьший", uk: "Контркалібр К-НЕ, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: CNOGO_min, ru: КНЕ_min, uk: КНЕ_min}
  check_wear_max:
    name: {en: "Control gauge for wear, largest", ru: "Контркалибр К-И, наибольший", uk: "Контркалібр К-З, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: CW_max, ru: КИ_max, uk: КЗ_max}
  check_wear_min:
    name: {en: "Control gauge for wear, least", ru: "Контркалибр К-И, наименьший", uk: "Контркалібр К-З, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: CW_min, ru: КИ_min, uk: КЗ_min}
  snap_deviation:
    name: {en: Deviation of the snap, ru: Отклонение скобы, uk: Відхилення скоби}
    symbol: ES
    unit: mm
    exact: true
    signed: true
  check_deviation:
    name: {en: Deviation of a control gauge, ru: Отклонение контркалибра, uk: Відхилення контркалібру}
    symbol: ei_p
    unit: mm
    exact: true
    signed: true
  go_drawing:
    name: {en: Go side on the drawing, ru: Проходная сторона на чертеже, uk: Прохідний бік на кресленні}
    type: text
    symbol: {en: GO, ru: ПР, uk: ПР}
  nogo_drawing:
    name: {en: No-go side on the drawing, ru: Непроходная сторона на чертеже, uk: Непрохідний бік на кресленні}
    type: text
    symbol: {en: NOGO, ru: НЕ, uk: НЕ}
  check_go_drawing:
    name: {en: Control gauge for go on the drawing, ru: Контркалибр К-ПР на чертеже, uk: Контркалібр К-ПР на кресленні}
    type: text
    symbol: {en: CGO, ru: КПР, uk: КПР}
  check_nogo_drawing:
    name:
      en: Control gauge for no-go on the drawing
      ru: Контркалибр К-НЕ на чертеже
      uk: Контркалібр К-НЕ на кресленні
    type: text
    symbol: {en: CNOGO, ru: КНЕ, uk: КНЕ}
  check_wear_drawing:
    name: {en: Control gauge for wear on the drawing, ru: Контркалибр К-И на чертеже, uk: Контркалібр К-З на кресленні}
    type: text
    symbol: {en: CW, ru: КИ, uk: КЗ}

steps:
  - section: {en: Shaft, ru: Вал, uk: Вал}
    use: fits/limits
    as: shaft
    bind: {D_max: d_max, D_min: d_min}
    share: [D, field, standard]
    figures: false
  - check: shaft.part == "shaft"
    severity: refuse
    message:
      en: "{field} is a hole's field; its gauge is fits/plug_gauge."
      ru: "{field} — поле допуска отверстия; калибр для него — fits/plug_gauge."
      uk: "{field} — поле допуску отвору; калібр для нього — fits/plug_gauge."
  - check: 6 <= shaft.rank <= 17
    severity: refuse
    message:
      en: GOST 24853 covers grades 6 to 17, not {field}.
      ru: ГОСТ 24853 охватывает квалитеты 6–17, а задано {field}.
      uk: ГОСТ 24853 охоплює квалітети 6–17, а задано {field}.

  - section: {en: Working gauge, ru: Рабочий калибр, uk: Робочий калібр}
    lookup: fits/gauges
    where: {grade: shaft.rank, D: D}
    take: {Z1: Z1, Y1: Y1, alpha1: alpha1, H1: H1, Hp: Hp}
  - equation: go_min = d_max - Z1 - H1/2
  - equation: go_max = go_min + H1
  - equation: go_worn = d_max + Y1 - alpha1
  - equation: nogo_min = d_min + alpha1 - H1/2
  - equation: nogo_max = nogo_min + H1

  - section: {en: Control gauges, ru: Контрольные калибры, uk: Контрольні калібри}
    equation: check_go_max = d_max - Z1 + Hp/2
    note:
      en: The paper's example has 54.9345 for 54.9645.
      ru: В примере курсовой работы 54,9345 вместо 54,9645.
      uk: У прикладі курсової роботи 54,9345 замість 54,9645.
  - equation: check_go_min = check_go_max - Hp
  - equation: check_nogo_max = d_min + alpha1 + Hp/2
  - equation: check_nogo_min = check_nogo_max - Hp
  - equation: check_wear_max = d_max + Y1 - alpha1 + Hp/2
  - equation: check_wear_min = check_wear_max - Hp

  - section: {en: Sizes on the drawing, ru: Исполнительные размеры, uk: Виконавчі розміри}
    formula: snap_deviation = H1
    quiet: true
  - formula: go_drawing = text(go_min, " ", signed(snap_deviation))
  - formula: nogo_drawing = text(nogo_min, " ", signed(snap_deviation))
  - formula: check_deviation = -Hp
    quiet: true
  - formula: check_go_drawing = text(check_go_max, " ", signed(check_deviation))
  - formula: check_nogo_drawing = text(check_nogo_max, " ", signed(check_deviation))
  - formula: check_wear_drawing = text(check_wear_max, " ", signed(check_deviation))

figures:
  - kind: zones
    title:
      en: Tolerance zones of the shaft and its gauges
      ru: Схема полей допусков вала и калибров
      uk: Схема полів допусків вала та калібрів
    base: D
    absolute: true
    zones:
      - {label: "{field}", upper: d_max, lower: d_min}
      - {label: {en: Go, ru: ПР, uk: ПР}, upper: go_max, lower: go_min}
      - {label: {en: Wear, ru: Износ, uk: Знос}, upper: go_worn, lower: go_max}
      - {label: {en: No-go, ru: НЕ, uk: НЕ}, upper: nogo_max, lower: nogo_min}
      - {label: {en: C-go, ru: К-ПР, uk: К-ПР}, upper: check_go_max, lower: check_go_min}
      - {label: {en: C-no-go, ru: К-НЕ, uk: К-НЕ}, upper: check_nogo_max, lower: check_nogo_min}
      - {label: {en: C-wear, ru: К-И, uk: К-З}, upper: check_wear_max, lower: check_wear_min}

examples:
  - given: {D: 55, field: f8}
    expect: {go_min: 54.959, go_max: 54.967, go_worn: 54.975, nogo_min: 54.920, nogo_max: 54.928, check_go_max: 54.9645,
             check_nogo_max: 54.9255, check_wear_max: 54.9765, go_drawing: 54.959 +0.008}
  - name:
      en: Over 180 mm; Z1 7, Y1 6, α1 3, H1 10 and Hp 4.5 µm
      ru: Свыше 180 мм; Z1 7, Y1 6, α1 3, H1 10 и Hp 4,5 мкм
      uk: Понад 180 мм; Z1 7, Y1 6, α1 3, H1 10 і Hp 4,5 мкм
    given: {D: 200, field: h7}
    expect: {go_min: 199.988, go_worn: 200.003, nogo_min: 199.952, check_nogo_max: 199.95925}
  - name:
      en: Backwards, the largest shaft that a gauge is made for
      ru: Обратная задача — наибольший размер вала по размеру калибра
      uk: Обернена задача — найбільший розмір вала за розміром калібру
    given: {go_min: 54.959, Z1: 7, H1: 8}
    expect: {d_max: 54.970}
  - {given: {D: 55, field: H8}, error: fits/plug_gauge}
