title: {en: Plug gauge for a hole, ru: Калибр-пробка для отверстия, uk: Калібр-пробка для отвору}
source: {en: GOST 24853-81, ru: ГОСТ 24853-81, uk: ГОСТ 24853-81}
note:
  en: A drawing gives a plug's largest size with a minus tolerance. The sizes are not rounded. α is zero up to 180 mm.
  ru: На чертеже указывают наибольший размер пробки с допуском в минус. Размеры не округлены. До 180 мм α равно нулю.
  uk: >-
    На кресленні вказують найбільший розмір пробки з допуском у мінус. Розміри не округлено. До 180 мм α дорівнює нулю.

quantities:
  D: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, above: 0, exact: true}
  field:
    name: {en: Field of the hole, ru: Поле допуска отверстия, uk: Поле допуску отвору}
    symbol: {en: field, ru: поле, uk: поле}
    type: text
  standard: {name: {en: Standard, ru: Стандарт, uk: Стандарт}, type: text}
  D_max:
    name: {en: Largest hole, ru: Наибольший размер отверстия, uk: Найбільший розмір отвору}
    unit: mm
    above: 0
    exact: true
  D_min:
    name: {en: Smallest hole, ru: Наименьший размер отверстия, uk: Найменший розмір отвору}
    unit: mm
    above: 0
    exact: true
  Z:
    name: {en: Offset of the go side, ru: Смещение проходной стороны, uk: Зміщення прохідного боку}
    unit: um
    min: 0
    exact: true
  Y:
    name: {en: Wear allowance, ru: Допустимый выход изношенного калибра, uk: Допустимий вихід зношеного калібру}
    unit: um
    min: 0
    exact: true
  alpha: {name: {en: Safety zone, ru: Зона надёжности, uk: Зона надійності}, unit: um, min: 0, exact: true}
  H:
    name: {en: Tolerance of the plug, ru: Допуск на изготовление пробки, uk: Допуск на виготовлення пробки}
    unit: um
    min: 0
    exact: true
  go_max:
    name: {en: "New go side, largest", ru: "Новая проходная сторона, наибольший", uk: "Новий прохідний бік, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: GO_max, ru: ПР_max, uk: ПР_max}
  go_min:
    name: {en: "New go side, least", ru: "Новая проходная сторона, наименьший", uk: "Новий прохідний бік, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: GO_min, ru: ПР_min, uk: ПР_min}
  go_worn:
    name: {en: Worn go side, ru: Изношенная проходная сторона, uk: Зношений прохідний бік}
    unit: mm
    above: 0
    exact: true
    symbol: {en: GO_worn, ru: ПР_изн, uk: ПР_зн}
  nogo_max:
    name: {en: "No-go side, largest", ru: "Непроходная сторона, наибольший", uk: "Непрохідний бік, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: NOGO_max, ru: НЕ_max, uk: НЕ_max}
  nogo_min:
    name: {en: "No-go side, least", ru: "Непроходная сторона, наименьший", uk: "Непрохідний бік, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: NOGO_min, ru: НЕ_min, uk: НЕ_min}
  plug_deviation:
    name: {en: Deviation of the plug, ru: Отклонение пробки, uk: Відхилення пробки}
    symbol: ei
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

steps:
  - section: {en: Hole, ru: Отверстие, uk: Отвір}
    use: fits/limits
    as: hole
    share: [D, field, standard, D_max, D_min]
    figures: false
  - check: hole.part == "hole"
    severity: refuse
    message:
      en: "{field} is a shaft's field; its gauge is fits/snap_gauge."
      ru: "{field} — поле допуска вала; калибр для него — fits/snap_gauge."
      uk: "{field} — поле допуску вала; калібр для нього — fits/snap_gauge."
  - check: 6 <= hole.rank <= 17
    severity: refuse
    message:
      en: GOST 24853 covers grades 6 to 17, not {field}.
      ru: ГОСТ 24853 охватывает квалитеты 6–17, а задано {field}.
      uk: ГОСТ 24853 охоплює квалітети 6–17, а задано {field}.

  - section: {en: Working gauge, ru: Рабочий калибр, uk: Робочий калібр}
    lookup: fits/gauges
    where: {grade: hole.rank, D: D}
    take: {Z: Z, Y: Y, alpha: alpha, H: H}
  - equation: go_max = D_min + Z + H/2
  - equation: go_min = go_max - H
  - equation: go_worn = D_min - Y + alpha
  - equation: nogo_max = D_max - alpha + H/2
  - equation: nogo_min = nogo_max - H

  - section: {en: Sizes on the drawing, ru: Исполнительные размеры, uk: Виконавчі розміри}
    formula: plug_deviation = -H
    quiet: true
  - formula: go_drawing = text(go_max, " ", signed(plug_deviation))
  - formula: nogo_drawing = text(nogo_max, " ", signed(plug_deviation))

figures:
  - kind: zones
    title:
      en: Tolerance zones of the hole and its gauge
      ru: Схема полей допусков отверстия и калибра
      uk: Схема полів допусків отвору та калібру
    base: D
    absolute: true
    zones:
      - {label: "{field}", upper: D_max, lower: D_min}
      - {label: {en: Go, ru: ПР, uk: ПР}, upper: go_max, lower: go_min}
      - {label: {en: Wear, ru: Износ, uk: Знос}, upper: go_min, lower: go_worn}
      - {label: {en: No-go, ru: НЕ, uk: НЕ}, upper: nogo_max, lower: nogo_min}

examples:
  - given: {D: 60, field: H7}
    expect: {go_min: 60.0015, go_max: 60.0065, go_worn: 59.997, nogo_min: 60.0275, nogo_max: 60.0325}
  - name:
      en: Over 180 mm; Z 7, Y 6, α 3 and H 10 µm
      ru: Свыше 180 мм; Z 7, Y 6, α 3 и H 10 мкм
      uk: Понад 180 мм; Z 7, Y 6, α 3 і H 10 мкм
    given: {D: 200, field: H7}
    expect: {go_max: 200.012, go_worn: 199.997, nogo_max: 200.048}
  - name:
      en: Backwards, the smallest hole that a gauge is made for
      ru: Обратная задача — наименьший размер отверстия по размеру калибра
      uk: Обернена задача — найменший розмір отвору за розміром калібру
    given: {go_max: 60.0065, Z: 4, H: 5}
    expect: {D_min: 60.000}
  - {given: {D: 60, field: H5}, error: grades 6 to 17}
