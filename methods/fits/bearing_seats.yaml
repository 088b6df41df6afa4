title: {en: Seats of a rolling bearing, ru: Посадки подшипника качения, uk: Посадки підшипника кочення}
source:
  en: Interchangeability course paper after Pashchenko, Latyshev and Sedova (1990), §4
  ru: Курсовая работа по взаимозаменяемости по Пащенко, Латышеву и Седовой (1990), п. 4
  uk: Курсова робота із взаємозамінності за Пащенком, Латишевим і Сєдовою (1990), п. 4
note:
  en: >-
    Give the ring sizes, or a designation such as 6-7208, whose prefix is the precision class. For a tapered bearing the
    catalogue has the overall width T; give B to use the ring's own width. Where the tables propose no field, give
    shaft_field or housing_field. A negative clearance is an interference, and the reverse.
  ru: >-
    Задайте размеры колец или обозначение, например 6-7208, где число перед дефисом — класс точности. Для конического
    подшипника в каталоге указана монтажная высота T; чтобы учесть ширину самого кольца, задайте B. Если таблицы не дают
    поля допуска, задайте shaft_field или housing_field. Отрицательный зазор есть натяг, и наоборот.
  uk: >-
    Задайте розміри кілець або позначення, наприклад 6-7208, де число перед дефісом — клас точності. Для конічного
    підшипника в каталозі вказано монтажну висоту T; щоб урахувати ширину самого кільця, задайте B. Якщо таблиці не
    дають поля допуску, задайте shaft_field або housing_field. Від’ємний зазор є натягом, і навпаки.

quantities:
  bearing:
    name: {en: Bearing, ru: Подшипник, uk: Підшипник}
    symbol: {en: bearing, ru: подшипник, uk: підшипник}
    type: text
  designation:
    name: {en: Catalogue number, ru: Номер по каталогу, uk: Номер за каталогом}
    symbol: {en: designation, ru: обозначение, uk: позначення}
    type: text
  precision_class:
    name: {en: Precision class, ru: Класс точности, uk: Клас точності}
    symbol: {en: precision_class, ru: класс, uk: клас}
    options: [0, 6, 5, 4]
    default: 0
  catalogue_type:
    name: {en: Type in the catalogue, ru: Тип по каталогу, uk: Тип за каталогом}
    symbol: {en: catalogue_type, ru: серия, uk: серія}
    type: text
  bearing_type:
    name: {en: Type of bearing, ru: Тип подшипника, uk: Тип підшипника}
    symbol: {en: bearing_type, ru: тип, uk: тип}
    default: radial
    options:
      radial:
        en: radial or angular-contact ball
        ru: радиальный или шариковый радиально-упорный
        uk: радіальний або кульковий радіально-упорний
      tapered: {en: tapered roller, ru: роликовый конический, uk: роликовий конічний}
  d: {name: {en: Bore, ru: Внутренний диаметр, uk: Внутрішній діаметр}, unit: mm, above: 0, exact: true}
  D: {name: {en: Outside diameter, ru: Наружный диаметр, uk: Зовнішній діаметр}, unit: mm, above: 0, exact: true}
  B: {name: {en: Width of the ring, ru: Ширина кольца, uk: Ширина кільця}, unit: mm, above: 0}
  r: {name: {en: Chamfer of the ring, ru: Радиус закругления кольца, uk: Радіус заокруглення кільця}, unit: mm, min: 0}
  circulating:
    name: {en: Ring under a circulating load, ru: Циркуляционно нагруженное кольцо, uk: Циркуляційно навантажене кільце}
    symbol: {en: circulating, ru: кольцо, uk: кільце}
    options:
      inner: {en: inner, ru: внутреннее, uk: внутрішнє}
      outer: {en: outer, ru: наружное, uk: зовнішнє}
  housing_kind:
    name: {en: Housing, ru: Корпус, uk: Корпус}
    symbol: {en: housing_kind, ru: корпус, uk: корпус}
    default: solid
    options:
      solid: {en: solid, ru: неразъёмный, uk: нерознімний}
      split: {en: split, ru: разъёмный, uk: рознімний}
  standard: {name: {en: Standard, ru: Стандарт, uk: Стандарт}, type: text}
  F_r: {name: {en: Radial load, ru: Радиальная нагрузка, uk: Радіальне навантаження}, unit: N, above: 0}
  overload:
    name: {en: Overload, ru: Перегрузка, uk: Перевантаження}
    symbol: {en: overload, ru: перегрузка, uk: перевантаження}
    unit: "%"
    min: 0
  K_dyn:
    name: {en: Dynamic factor of the fit, ru: Динамический коэффициент посадки, uk: Динамічний коефіцієнт посадки}
    symbol: {en: K_dyn, ru: K_п, uk: K_п}
    min: 1
  d_bore:
    name: {en: Bore of a hollow shaft, ru: Диаметр отверстия полого вала, uk: Діаметр отвору порожнистого вала}
    symbol: {en: d_bore, ru: d_отв, uk: d_отв}
    unit: mm
    min: 0
    default: 0
  D_housing:
    name:
      en: Outside diameter of a thin housing
      ru: Наружный диаметр тонкостенного корпуса
      uk: Зовнішній діаметр тонкостінного корпусу
    symbol: {en: D_housing, ru: D_корп, uk: D_корп}
    unit: mm
    min: 0
    default: 0
    note: {en: 0 for a massive housing., ru: 0 для массивного корпуса., uk: 0 для масивного корпусу.}
  F_shaft:
    name: {en: Weakening by a hollow shaft, ru: Ослабление натяга полым валом, uk: Ослаблення натягу порожнистим валом}
    symbol: {en: F_shaft, ru: F_вал, uk: F_вал}
    min: 1
  F_housing:
    name:
      en: Weakening by a thin housing
      ru: Ослабление натяга тонкостенным корпусом
      uk: Ослаблення натягу тонкостінним корпусом
    symbol: {en: F_housing, ru: F_корп, uk: F_корп}
    min: 1
  F:
    name: {en: Weakening factor, ru: Коэффициент ослабления натяга, uk: Коефіцієнт ослаблення натягу}
    min: 1
    default: 1
  rows:
    name: {en: Rows of rolling elements, ru: Число рядов тел качения, uk: Кількість рядів тіл кочення}
    symbol: {en: rows, ru: i, uk: i}
    type: integer
    min: 1
    max: 2
    default: 1
  F_a:
    name: {en: Axial load on two rows, ru: Осевая нагрузка на два ряда, uk: Осьове навантаження на два ряди}
    unit: N
    min: 0
  beta: {name: {en: Contact angle, ru: Угол контакта, uk: Кут контакту}, unit: deg, above: 0, below: 90}
  F_A2:
    name:
      en: Unevenness between two rows
      ru: Неравномерность между двумя рядами
      uk: Нерівномірність між двома рядами
    min: 1
  F_A:
    name: {en: Unevenness factor, ru: Коэффициент неравномерности нагрузки, uk: Коефіцієнт нерівномірності навантаження}
    min: 1
  b:
    name: {en: Working width of the seat, ru: Рабочая ширина посадочного места, uk: Робоча ширина посадкового місця}
    unit: mm
    above: 0
  P_R:
    name:
      en: Intensity of the radial load
      ru: Интенсивность радиальной нагрузки
      uk: Інтенсивність радіального навантаження
    unit: kN/m
    above: 0
  shaft_circulating:
    name:
      en: Shaft's letter, circulating load
      ru: Отклонение вала при циркуляционном нагружении
      uk: Відхилення вала за циркуляційного навантаження
    symbol: {en: shaft_circulating, ru: буква_вал, uk: літера_вал}
    type: text
  shaft_local:
    name:
      en: Shaft's letter, local load
      ru: Отклонение вала при местном нагружении
      uk: Відхилення вала за місцевого навантаження
    symbol: {en: shaft_local, ru: буква_вал, uk: літера_вал}
    type: text
  shaft_grade:
    name: {en: Grade of the shaft, ru: Квалитет вала, uk: Квалітет вала}
    symbol: {en: shaft_grade, ru: квалитет_вал, uk: квалітет_вал}
    type: integer
    min: 1
    max: 18
  shaft_field:
    name: {en: Field of the shaft, ru: Поле допуска вала, uk: Поле допуску вала}
    symbol: {en: shaft_field, ru: поле_вал, uk: поле_вал}
    type: text
  housing_circulating:
    name:
      en: Housing's letter, circulating load
      ru: Отклонение корпуса при циркуляционном нагружении
      uk: Відхилення корпусу за циркуляційного навантаження
    symbol: {en: housing_circulating, ru: буква_корп, uk: літера_корп}
    type: text
  housing_local:
    name:
      en: Housing's letter, local load
      ru: Отклонение корпуса при местном нагружении
      uk: Відхилення корпусу за місцевого навантаження
    symbol: {en: housing_local, ru: буква_корп, uk: літера_корп}
    type: text
  housing_grade:
    name: {en: Grade of the housing, ru: Квалитет корпуса, uk: Квалітет корпусу}
    symbol: {en: housing_grade, ru: квалитет_корп, uk: квалітет_корп}
    type: integer
    min: 1
    max: 18
  housing_field:
    name: {en: Field of the housing, ru: Поле допуска корпуса, uk: Поле допуску корпусу}
    symbol: {en: housing_field, ru: поле_корп, uk: поле_корп}
    type: text
  ES_ring:
    name:
      en: Upper deviation of the bore
      ru: Верхнее отклонение внутреннего кольца
      uk: Верхнє відхилення внутрішнього кільця
    symbol: ES_L
    unit: um
    exact: true
    signed: true
  EI_ring:
    name:
      en: Lower deviation of the bore
      ru: Нижнее отклонение внутреннего кольца
      uk: Нижнє відхилення внутрішнього кільця
    symbol: EI_L
    unit: um
    exact: true
    signed: true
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
  N_max_inner:
    name: {en: Largest interference on the shaft, ru: Наибольший натяг на валу, uk: Найбільший натяг на валу}
    symbol: N_max,d
    unit: um
    exact: true
  S_max_inner:
    name: {en: Largest clearance on the shaft, ru: Наибольший зазор на валу, uk: Найбільший зазор на валу}
    symbol: S_max,d
    unit: um
    exact: true
  T_inner:
    name: {en: Tolerance of the fit on the shaft, ru: Допуск посадки на вал, uk: Допуск посадки на вал}
    symbol: T_N,d
    unit: um
    min: 0
    exact: true
  es_ring:
    name:
      en: Upper deviation of the outer ring
      ru: Верхнее отклонение наружного кольца
      uk: Верхнє відхилення зовнішнього кільця
    symbol: es_l
    unit: um
    exact: true
    signed: true
  ei_ring:
    name:
      en: Lower deviation of the outer ring
      ru: Нижнее отклонение наружного кольца
      uk: Нижнє відхилення зовнішнього кільця
    symbol: ei_l
    unit: um
    exact: true
    signed: true
  ES:
    name: {en: Upper deviation of the housing, ru: Верхнее отклонение корпуса, uk: Верхнє відхилення корпусу}
    unit: um
    exact: true
    signed: true
  EI:
    name: {en: Lower deviation of the housing, ru: Нижнее отклонение корпуса, uk: Нижнє відхилення корпусу}
    unit: um
    exact: true
    signed: true
  N_max_outer:
    name: {en: Largest interference in the housing, ru: Наибольший натяг в корпусе, uk: Найбільший натяг у корпусі}
    symbol: N_max,D
    unit: um
    exact: true
  S_max_outer:
    name: {en: Largest clearance in the housing, ru: Наибольший зазор в корпусе, uk: Найбільший зазор у корпусі}
    symbol: S_max,D
    unit: um
    exact: true
  T_outer:
    name: {en: Tolerance of the fit in the housing, ru: Допуск посадки в корпус, uk: Допуск посадки в корпус}
    symbol: T_N,D
    unit: um
    min: 0
    exact: true
  P_R_shaft:
    name:
      en: Load intensity that the shaft's field holds
      ru: Допускаемая интенсивность нагрузки на валу
      uk: Допустима інтенсивність навантаження на валу
    symbol: "[P]_R"
    unit: kN/m
    above: 0
  P_R_housing:
    name:
      en: Load intensity that the housing's field holds
      ru: Допускаемая интенсивность нагрузки в корпусе
      uk: Допустима інтенсивність навантаження в корпусі
    symbol: "[P]_R"
    unit: kN/m
    above: 0

steps:
  - section: {en: Bearing, ru: Подшипник, uk: Підшипник}
    parse: bearing
    pattern: ["{precision_class}-{designation}", "{designation}"]
  - lookup: bearings/catalogue
    where: {designation: designation}
    take: {catalogue_type: type, d: d, D: D, B: B, r: r}
  - cases: bearing_type
    branches:
      - {if: catalogue_type == "tapered" or catalogue_type == "tapered_333", then: "'tapered'"}
      - {else: "'radial'"}
    quiet: true
  - check: d < D
    severity: refuse
    message:
      en: The bore {d} must be less than the outside diameter {D}.
      ru: Внутренний диаметр {d} должен быть меньше наружного, {D}.
      uk: Внутрішній діаметр {d} має бути меншим за зовнішній, {D}.

  - section: {en: Load intensity, ru: Интенсивность нагрузки, uk: Інтенсивність навантаження}
    lookup: fits/bearing_overload
    where: {overload: overload}
    take: {K_dyn: K_dyn}
  - lookup: fits/bearing_hollow_shaft
    when: d_bore > 0[mm]
    where: {ratio: d_bore/d, D_d: D/d}
    take: {F_shaft: F}
  - lookup: fits/bearing_thin_housing
    when: D_housing > 0[mm]
    where: {ratio: D/D_housing}
    take: {F_housing: F}
  - cases: F
    branches:
      - {if: circulating == "inner", then: F_shaft}
      - {else: F_housing}
  - lookup: fits/bearing_two_rows
    when: rows == 2
    where: {ratio: F_a/(F_r*tan(beta))}
    take: {F_A2: F_A}
  - cases: F_A
    branches:
      - {if: rows == 1, then: 1}
      - {else: F_A2}
  - equation: b = B - 2*r
  - equation: P_R = F_r*K_dyn*F*F_A/b

  - section: {en: Inner ring on the shaft, ru: Внутреннее кольцо на валу, uk: Внутрішнє кільце на валу}
    lookup: fits/bearing_circulating
    when: circulating == "inner"
    where: {seat: "'shaft'", D: d, P_R: P_R}
    take: {shaft_circulating: letter}
  - lookup: fits/bearing_local
    when: circulating == "outer"
    where: {seat: "'shaft'", D: d, K_dyn: K_dyn}
    take: {shaft_local: letter}
  - cases: shaft_grade
    branches:
      - {if: precision_class == "0" or precision_class == "6", then: 6}
      - {else: 5}
  - cases: shaft_field
    branches:
      - {if: circulating == "inner", then: "text(shaft_circulating, shaft_grade)"}
      - {else: "text(shaft_local, shaft_grade)"}
  - use: fits/limits
    as: shaft
    bind: {D: d, field: shaft_field, upper: es, lower: ei}
    share: [standard]
    figures: false
  - check: shaft.part == "shaft"
    severity: refuse
    message:
      en: "{shaft_field} is not a shaft's field; write it in small letters."
      ru: "{shaft_field} — не поле допуска вала; запишите его строчными буквами."
      uk: "{shaft_field} — не поле допуску вала; запишіть його малими літерами."
  - lookup: fits/bearing_rings
    where: {type: bearing_type, diameter: "'bore'", class: precision_class, D: d}
    take: {ES_ring: upper, EI_ring: lower}
  - equation: N_max_inner = es - EI_ring
  - equation: S_max_inner = ES_ring - ei
  - equation: T_inner = N_max_inner + S_max_inner
  - check: es > 0[um]
    when: circulating == "inner"
    name: {en: The shaft is not a loose seat, ru: Посадка на вал не свободная, uk: Посадка на вал не вільна}
    message:
      en: A circulating ring needs js or tighter on its shaft, not {shaft_field}.
      ru: Циркуляционно нагруженному кольцу нужен вал не свободнее js, а задано {shaft_field}.
      uk: Циркуляційно навантаженому кільцю потрібен вал не вільніший за js, а задано {shaft_field}.
  - lookup: fits/bearing_circulating
    when: circulating == "inner"
    where: {seat: "'shaft'", D: d, letter: shaft.letter}
    take: {P_R_shaft: P_R_max}
    outside: ask
  - check: P_R <= P_R_shaft
    when: circulating == "inner"
    name:
      en: The inner ring does not creep
      ru: Внутреннее кольцо не проворачивается
      uk: Внутрішнє кільце не провертається

  - section: {en: Outer ring in the housing, ru: Наружное кольцо в корпусе, uk: Зовнішнє кільце в корпусі}
    lookup: fits/bearing_circulating
    when: circulating == "outer"
    where: {seat: "'housing'", D: D, P_R: P_R}
    take: {housing_circulating: letter}
  - lookup: fits/bearing_local
    when: circulating == "inner"
    where: {seat: housing_kind, D: D, K_dyn: K_dyn}
    take: {housing_local: letter}
  - cases: housing_grade
    branches:
      - {if: precision_class == "0" or precision_class == "6", then: 7}
      - {else: 6}
  - cases: housing_field
    branches:
      - {if: circulating == "outer", then: "text(housing_circulating, housing_grade)"}
      - {else: "text(housing_local, housing_grade)"}
  - use: fits/limits
    as: housing
    bind: {field: housing_field, upper: ES, lower: EI}
    share: [D, standard]
    figures: false
  - check: housing.part == "hole"
    severity: refuse
    message:
      en: "{housing_field} is not a hole's field; write it in capitals."
      ru: "{housing_field} — не поле допуска отверстия; запишите его прописными буквами."
      uk: "{housing_field} — не поле допуску отвору; запишіть його великими літерами."
  - lookup: fits/bearing_rings
    where: {type: bearing_type, diameter: "'outside'", class: precision_class, D: D}
    take: {es_ring: upper, ei_ring: lower}
  - equation: N_max_outer = es_ring - EI
  - equation: S_max_outer = ES - ei_ring
  - equation: T_outer = N_max_outer + S_max_outer
  - check: ES + EI < 0[um]
    when: circulating == "outer"
    name: {en: The housing is not a loose seat, ru: Посадка в корпус не свободная, uk: Посадка в корпус не вільна}
    message:
      en: A circulating ring needs K or tighter in its housing, not {housing_field}.
      ru: Циркуляционно нагруженному кольцу нужен корпус не свободнее K, а задано {housing_field}.
      uk: Циркуляційно навантаженому кільцю потрібен корпус не вільніший за K, а задано {housing_field}.
  - lookup: fits/bearing_circulating
    when: circulating == "outer"
    where: {seat: "'housing'", D: D, letter: housing.letter}
    take: {P_R_housing: P_R_max}
    outside: ask
  - check: P_R <= P_R_housing
    when: circulating == "outer"
    name:
      en: The outer ring does not creep
      ru: Наружное кольцо не проворачивается
      uk: Зовнішнє кільце не провертається

outputs: [P_R, shaft_field, es, ei, N_max_inner, S_max_inner, T_inner, housing_field, ES, EI, N_max_outer, S_max_outer,
          T_outer]

figures:
  - kind: zones
    title:
      en: Tolerance zones of the inner ring and the shaft
      ru: Схема полей допусков внутреннего кольца и вала
      uk: Схема полів допусків внутрішнього кільця та вала
    base: d
    zones:
      - {label: "L{precision_class}", upper: ES_ring, lower: EI_ring}
      - {label: "{shaft_field}", upper: es, lower: ei}
  - kind: zones
    title:
      en: Tolerance zones of the housing and the outer ring
      ru: Схема полей допусков корпуса и наружного кольца
      uk: Схема полів допусків корпусу та зовнішнього кільця
    base: D
    zones:
      - {label: "{housing_field}", upper: ES, lower: EI}
      - {label: "l{precision_class}", upper: es_ring, lower: ei_ring}

examples:
  - given: {d: 40, D: 80, B: 20, r: 2, precision_class: 6, F_r: 4300, K_dyn: 1.8, circulating: outer}
    expect: {b: 16, P_R: 483.75, shaft_field: h6, housing_field: K7, N_max_inner: 10, S_max_inner: 16, T_inner: 26,
             N_max_outer: 21, S_max_outer: 20, T_outer: 41}
    verdict: pass
  - given: {bearing: 6-7208, F_r: 4300, overload: 300, circulating: outer}
    expect: {bearing_type: tapered, housing_field: K7, N_max_inner: 10, S_max_outer: 20}
  - name:
      en: A hollow shaft; 16000·1.4/14 is 1600 kN/m
      ru: Полый вал; 16000·1,4/14 равно 1600 кН/м
      uk: Порожнистий вал; 16000·1,4/14 дорівнює 1600 кН/м
    given: {bearing: 208, F_r: 16000, K_dyn: 1, d_bore: 20, circulating: inner}
    expect: {P_R: 1600, shaft_field: m6, housing_field: H7, N_max_inner: 37, S_max_inner: -9, S_max_outer: 43}
  - name:
      en: The designer's field is too loose for the load
      ru: Принятое поле допуска слишком свободно для нагрузки
      uk: Прийняте поле допуску надто вільне для навантаження
    given: {bearing: 208, F_r: 16000, K_dyn: 1, circulating: inner, shaft_field: js6}
    verdict: fail
  - name:
      en: Backwards, the load at which K7 reaches its limit
      ru: Обратная задача — предельная нагрузка для поля K7
      uk: Обернена задача — граничне навантаження для поля K7
    given: {B: 20, r: 2, K_dyn: 1.8, P_R: 800}
    expect: {F_r: 7111}
