title:
  en: Straight-sided spline and its plug gauge
  ru: Прямобочное шлицевое соединение и калибр-пробка
  uk: Прямобічне шліцьове з’єднання та калібр-пробка
source:
  en: GOST 1139-80, GOST 7951-80; interchangeability course paper, §5
  ru: ГОСТ 1139-80, ГОСТ 7951-80; курсовая работа по взаимозаменяемости, п. 5
  uk: ГОСТ 1139-80, ГОСТ 7951-80; курсова робота із взаємозамінності, п. 5
note:
  en: >-
    Give the sizes and fits, or a designation such as D-8×52×60 H8/h7×10 F10/e9. The gauge's Z, H and Y are tabled only
    for D = 60 H8 and b = 10 F10. Elsewhere take them from GOST 7951 and give them, as also gap_D where D does not
    centre.
  ru: >-
    Задайте размеры и посадки или обозначение, например D-8×52×60 H8/h7×10 F10/e9. Величины Z, H и Y калибра есть в
    таблице только для D = 60 H8 и b = 10 F10. В остальных случаях задайте их по ГОСТ 7951, как и gap_D для
    нецентрирующего D.
  uk: >-
    Задайте розміри й посадки або позначення, наприклад D-8×52×60 H8/h7×10 F10/e9. Величини Z, H і Y калібру є в таблиці
    лише для D = 60 H8 і b = 10 F10. В інших випадках задайте їх за ГОСТ 7951, як і gap_D для нецентрувального D.

quantities:
  designation:
    name: {en: Designation, ru: Обозначение, uk: Позначення}
    symbol: {en: designation, ru: обозначение, uk: позначення}
    type: text
  centring:
    name: {en: Centring on, ru: Центрирование по, uk: Центрування за}
    symbol: {en: centring, ru: центрирование, uk: центрування}
    options: [d, D, b]
  z: {name: {en: Number of teeth, ru: Число зубьев, uk: Кількість зубців}, type: integer, above: 0}
  d: {name: {en: Inner diameter, ru: Внутренний диаметр, uk: Внутрішній діаметр}, unit: mm, above: 0, exact: true}
  D: {name: {en: Outer diameter, ru: Наружный диаметр, uk: Зовнішній діаметр}, unit: mm, above: 0, exact: true}
  b: {name: {en: Width of a tooth, ru: Ширина зуба, uk: Ширина зубця}, unit: mm, above: 0, exact: true}
  fit_d:
    name:
      en: Fit on d, or the hub's field alone
      ru: Посадка по d или только поле втулки
      uk: Посадка за d або лише поле втулки
    symbol: {en: fit_d, ru: посадка_d, uk: посадка_d}
    type: text
    default: H11
  fit_D:
    name: {en: Fit on D, ru: Посадка по D, uk: Посадка за D}
    symbol: {en: fit_D, ru: посадка_D, uk: посадка_D}
    type: text
    default: H12/a11
  fit_b:
    name: {en: Fit on b, ru: Посадка по b, uk: Посадка за b}
    symbol: {en: fit_b, ru: посадка_b, uk: посадка_b}
    type: text
  standard: {name: {en: Standard, ru: Стандарт, uk: Стандарт}, type: text}
  series:
    name: {en: Series, ru: Серия, uk: Серія}
    symbol: {en: series, ru: серия, uk: серія}
    options:
      light: {en: light, ru: лёгкая, uk: легка}
      medium: {en: medium, ru: средняя, uk: середня}
      heavy: {en: heavy, ru: тяжёлая, uk: важка}
  z_standard:
    name: {en: Number of teeth by the standard, ru: Число зубьев по стандарту, uk: Кількість зубців за стандартом}
    symbol: {en: "z_st", ru: "z_ст", uk: "z_ст"}
    type: integer
  d1:
    name: {en: Least root diameter of the shaft, ru: Наименьший диаметр впадин вала, uk: Найменший діаметр западин вала}
    unit: mm
    above: 0
    exact: true
  c: {name: {en: Chamfer, ru: Фаска, uk: Фаска}, unit: mm, above: 0}
  r:
    name: {en: Largest fillet radius, ru: Наибольший радиус скругления, uk: Найбільший радіус заокруглення}
    unit: mm
    above: 0
  hub_field_d:
    name: {en: Hub's field on d, ru: Поле допуска втулки по d, uk: Поле допуску втулки за d}
    symbol: {en: hub_field_d, ru: поле_вт, uk: поле_вт}
    type: text
  shaft_field_d:
    name: {en: Shaft's field on d, ru: Поле допуска вала по d, uk: Поле допуску вала за d}
    symbol: {en: shaft_field_d, ru: поле_вал, uk: поле_вал}
    type: text
  d_hub_max:
    name: {en: "Hub's d, largest", ru: "Размер d втулки, наибольший", uk: "Розмір d втулки, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "d_hub,max", ru: "d_вт,max", uk: "d_вт,max"}
  d_hub_min:
    name: {en: "Hub's d, least", ru: "Размер d втулки, наименьший", uk: "Розмір d втулки, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "d_hub,min", ru: "d_вт,min", uk: "d_вт,min"}
  d_shaft_max:
    name: {en: "Shaft's d, largest", ru: "Размер d вала, наибольший", uk: "Розмір d вала, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "d_shaft,max", ru: "d_в,max", uk: "d_в,max"}
  d_shaft_min:
    name: {en: "Shaft's d, least", ru: "Размер d вала, наименьший", uk: "Розмір d вала, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "d_shaft,min", ru: "d_в,min", uk: "d_в,min"}
  D_hub_max:
    name: {en: "Hub's D, largest", ru: "Размер D втулки, наибольший", uk: "Розмір D втулки, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "D_hub,max", ru: "D_вт,max", uk: "D_вт,max"}
  D_hub_min:
    name: {en: "Hub's D, least", ru: "Размер D втулки, наименьший", uk: "Розмір D втулки, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "D_hub,min", ru: "D_вт,min", uk: "D_вт,min"}
  D_shaft_max:
    name: {en: "Shaft's D, largest", ru: "Размер D вала, наибольший", uk: "Розмір D вала, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "D_shaft,max", ru: "D_в,max", uk: "D_в,max"}
  D_shaft_min:
    name: {en: "Shaft's D, least", ru: "Размер D вала, наименьший", uk: "Розмір D вала, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "D_shaft,min", ru: "D_в,min", uk: "D_в,min"}
  b_hub_max:
    name: {en: "Hub's b, largest", ru: "Размер b втулки, наибольший", uk: "Розмір b втулки, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "b_hub,max", ru: "b_вт,max", uk: "b_вт,max"}
  b_hub_min:
    name: {en: "Hub's b, least", ru: "Размер b втулки, наименьший", uk: "Розмір b втулки, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "b_hub,min", ru: "b_вт,min", uk: "b_вт,min"}
  b_shaft_max:
    name: {en: "Shaft's b, largest", ru: "Размер b вала, наибольший", uk: "Розмір b вала, найбільший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "b_shaft,max", ru: "b_в,max", uk: "b_в,max"}
  b_shaft_min:
    name: {en: "Shaft's b, least", ru: "Размер b вала, наименьший", uk: "Розмір b вала, найменший"}
    unit: mm
    above: 0
    exact: true
    symbol: {en: "b_shaft,min", ru: "b_в,min", uk: "b_в,min"}
  T_d_hub:
    name: {en: Tolerance of the hub's d, ru: Допуск размера d втулки, uk: Допуск розміру d втулки}
    unit: um
    exact: true
    symbol: {en: "T_d,hub", ru: "T_d,вт", uk: "T_d,вт"}
  T_d_shaft:
    name: {en: Tolerance of the shaft's d, ru: Допуск размера d вала, uk: Допуск розміру d вала}
    unit: um
    exact: true
    symbol: {en: "T_d,shaft", ru: "T_d,в", uk: "T_d,в"}
  S_min_d:
    name: {en: Least clearance on d, ru: Наименьший зазор по d, uk: Найменший зазор за d}
    unit: um
    exact: true
  S_max_d:
    name: {en: Largest clearance on d, ru: Наибольший зазор по d, uk: Найбільший зазор за d}
    unit: um
    exact: true
  T_D_hub:
    name: {en: Tolerance of the hub's D, ru: Допуск размера D втулки, uk: Допуск розміру D втулки}
    unit: um
    exact: true
    symbol: {en: "T_D,hub", ru: "T_D,вт", uk: "T_D,вт"}
  T_D_shaft:
    name: {en: Tolerance of the shaft's D, ru: Допуск размера D вала, uk: Допуск розміру D вала}
    unit: um
    exact: true
    symbol: {en: "T_D,shaft", ru: "T_D,в", uk: "T_D,в"}
  S_min_D:
    name: {en: Least clearance on D, ru: Наименьший зазор по D, uk: Найменший зазор за D}
    unit: um
    exact: true
  S_max_D:
    name: {en: Largest clearance on D, ru: Наибольший зазор по D, uk: Найбільший зазор за D}
    unit: um
    exact: true
  T_b_hub:
    name: {en: Tolerance of the hub's b, ru: Допуск размера b втулки, uk: Допуск розміру b втулки}
    unit: um
    exact: true
    symbol: {en: "T_b,hub", ru: "T_b,вт", uk: "T_b,вт"}
  T_b_shaft:
    name: {en: Tolerance of the shaft's b, ru: Допуск размера b вала, uk: Допуск розміру b вала}
    unit: um
    exact: true
    symbol: {en: "T_b,shaft", ru: "T_b,в", uk: "T_b,в"}
  S_min_b:
    name: {en: Least clearance on b, ru: Наименьший зазор по b, uk: Найменший зазор за b}
    unit: um
    exact: true
  S_max_b:
    name: {en: Largest clearance on b, ru: Наибольший зазор по b, uk: Найбільший зазор за b}
    unit: um
    exact: true
  Z_d:
    name: {en: Offset of the gauge's d, ru: Смещение размера d калибра, uk: Зміщення розміру d калібру}
    unit: um
    min: 0
    exact: true
  H_d:
    name: {en: Tolerance of the gauge's d, ru: Допуск размера d калибра, uk: Допуск розміру d калібру}
    unit: um
    min: 0
    exact: true
  Y_d:
    name: {en: Wear limit of the gauge's d, ru: Граница износа размера d калибра, uk: Межа зношення розміру d калібру}
    unit: um
    min: 0
    exact: true
  gauge_d:
    name: {en: "Gauge's d, largest", ru: "Размер d калибра, наибольший", uk: "Розмір d калібру, найбільший"}
    symbol: d_k
    unit: mm
    above: 0
    exact: true
  gauge_d_min:
    name: {en: "Gauge's d, least", ru: "Размер d калибра, наименьший", uk: "Розмір d калібру, найменший"}
    symbol: d_k,min
    unit: mm
    above: 0
    exact: true
  gauge_d_worn:
    name: {en: "Gauge's d, worn", ru: Размер d изношенного калибра, uk: Розмір d зношеного калібру}
    symbol: {en: "d_k,w", ru: "d_k,изн", uk: "d_k,зн"}
    unit: mm
    above: 0
    exact: true
  gauge_d_deviation:
    name: {en: Deviation of the gauge's d, ru: Отклонение размера d калибра, uk: Відхилення розміру d калібру}
    symbol: ei_k,d
    unit: mm
    exact: true
    signed: true
  gauge_d_drawing:
    name: {en: Gauge's d on the drawing, ru: Размер d калибра на чертеже, uk: Розмір d калібру на кресленні}
    symbol: d_k
    type: text
  Z_D:
    name: {en: Offset of the gauge's D, ru: Смещение размера D калибра, uk: Зміщення розміру D калібру}
    unit: um
    min: 0
    exact: true
  H_D:
    name: {en: Tolerance of the gauge's D, ru: Допуск размера D калибра, uk: Допуск розміру D калібру}
    unit: um
    min: 0
    exact: true
  Y_D:
    name: {en: Wear limit of the gauge's D, ru: Граница износа размера D калибра, uk: Межа зношення розміру D калібру}
    unit: um
    min: 0
    exact: true
  gauge_D:
    name: {en: "Gauge's D, largest", ru: "Размер D калибра, наибольший", uk: "Розмір D калібру, найбільший"}
    symbol: D_k
    unit: mm
    above: 0
    exact: true
  gauge_D_min:
    name: {en: "Gauge's D, least", ru: "Размер D калибра, наименьший", uk: "Розмір D калібру, найменший"}
    symbol: D_k,min
    unit: mm
    above: 0
    exact: true
  gauge_D_worn:
    name: {en: "Gauge's D, worn", ru: Размер D изношенного калибра, uk: Розмір D зношеного калібру}
    symbol: {en: "D_k,w", ru: "D_k,изн", uk: "D_k,зн"}
    unit: mm
    above: 0
    exact: true
  gauge_D_deviation:
    name: {en: Deviation of the gauge's D, ru: Отклонение размера D калибра, uk: Відхилення розміру D калібру}
    symbol: ei_k,D
    unit: mm
    exact: true
    signed: true
  gauge_D_drawing:
    name: {en: Gauge's D on the drawing, ru: Размер D калибра на чертеже, uk: Розмір D калібру на кресленні}
    symbol: D_k
    type: text
  Z_b:
    name: {en: Offset of the gauge's b, ru: Смещение размера b калибра, uk: Зміщення розміру b калібру}
    unit: um
    min: 0
    exact: true
  H_b:
    name: {en: Tolerance of the gauge's b, ru: Допуск размера b калибра, uk: Допуск розміру b калібру}
    unit: um
    min: 0
    exact: true
  Y_b:
    name: {en: Wear limit of the gauge's b, ru: Граница износа размера b калибра, uk: Межа зношення розміру b калібру}
    unit: um
    min: 0
    exact: true
  gauge_b:
    name: {en: "Gauge's b, largest", ru: "Размер b калибра, наибольший", uk: "Розмір b калібру, найбільший"}
    symbol: b_k
    unit: mm
    above: 0
    exact: true
  gauge_b_min:
    name: {en: "Gauge's b, least", ru: "Размер b калибра, наименьший", uk: "Розмір b калібру, найменший"}
    symbol: b_k,min
    unit: mm
    above: 0
    exact: true
  gauge_b_worn:
    name: {en: "Gauge's b, worn", ru: Размер b изношенного калибра, uk: Розмір b зношеного калібру}
    symbol: {en: "b_k,w", ru: "b_k,изн", uk: "b_k,зн"}
    unit: mm
    above: 0
    exact: true
  gauge_b_deviation:
    name: {en: Deviation of the gauge's b, ru: Отклонение размера b калибра, uk: Відхилення розміру b калібру}
    symbol: ei_k,b
    unit: mm
    exact: true
    signed: true
  gauge_b_drawing:
    name: {en: Gauge's b on the drawing, ru: Размер b калибра на чертеже, uk: Розмір b калібру на кресленні}
    symbol: b_k
    type: text
  gap_d:
    name:
      en: Gauge's gap on a non-centring d
      ru: Занижение нецентрирующего d калибра
      uk: Заниження нецентрувального d калібру
    symbol: Δ_d
    unit: mm
    above: 0
    default: 0.1
  gap_D:
    name:
      en: Gauge's gap on a non-centring D
      ru: Занижение нецентрирующего D калибра
      uk: Заниження нецентрувального D калібру
    symbol: Δ_D
    unit: mm
    above: 0
  IT8_d:
    name: {en: Tolerance h8 of a non-centring d, ru: Допуск h8 нецентрирующего d, uk: Допуск h8 нецентрувального d}
    unit: um
    min: 0
    exact: true
  IT8_D:
    name: {en: Tolerance h8 of a non-centring D, ru: Допуск h8 нецентрирующего D, uk: Допуск h8 нецентрувального D}
    unit: um
    min: 0
    exact: true

steps:
  - section: {en: Sizes, ru: Размеры, uk: Розміри}
    parse: designation
    pattern:
      - "{centring}-{z}×{d}×{D}×{b}"
      - "{centring}-{z}×{d}×{D}×{b} {fit_b}"
      - "{centring}-{z}×{d}×{D} {fit_D}×{b} {fit_b}"
      - "{centring}-{z}×{d} {fit_d}×{D}×{b} {fit_b}"
      - "{centring}-{z}×{d} {fit_d}×{D} {fit_D}×{b} {fit_b}"
  - lookup: fits/splines
    where: {d: d, D: D, b: b}
    take: {series: series, z_standard: z, d1: d1, c: c, r: r}
    note:
      en: The paper's example has d₁ = 49.7 for 48.7.
      ru: В примере курсовой работы d₁ = 49,7 вместо 48,7.
      uk: У прикладі курсової роботи d₁ = 49,7 замість 48,7.
  - equation: z = z_standard
    quiet: true
  - check: centring != "d" or fit_d != "H11"
    severity: refuse
    message:
      en: Centring on d needs fit_d, such as H7/f7.
      ru: При центрировании по d задайте fit_d, например H7/f7.
      uk: Для центрування за d задайте fit_d, наприклад H7/f7.
  - check: centring != "D" or fit_D != "H12/a11"
    severity: refuse
    message:
      en: Centring on D needs fit_D, such as H7/f7.
      ru: При центрировании по D задайте fit_D, например H7/f7.
      uk: Для центрування за D задайте fit_D, наприклад H7/f7.

  - section: {en: Inner diameter, ru: Внутренний диаметр, uk: Внутрішній діаметр}
    parse: fit_d
    pattern: ["{hub_field_d}/{shaft_field_d}", "{hub_field_d}"]
  - use: fits/fit
    as: inner
    bind: {D: d, hole_field: hub_field_d, shaft_field: shaft_field_d, D_max: d_hub_max, D_min: d_hub_min,
           d_max: d_shaft_max, d_min: d_shaft_min, T_D: T_d_hub, T_d: T_d_shaft, S_min: S_min_d, S_max: S_max_d}
    share: [standard]

  - section: {en: Outer diameter, ru: Наружный диаметр, uk: Зовнішній діаметр}
    use: fits/fit
    as: outer
    bind: {D: D, fit: fit_D, D_max: D_hub_max, D_min: D_hub_min, d_max: D_shaft_max, d_min: D_shaft_min, T_D: T_D_hub,
           T_d: T_D_shaft, S_min: S_min_D, S_max: S_max_D}
    share: [standard]

  - section: {en: Width of a tooth, ru: Ширина зуба, uk: Ширина зубця}
    use: fits/fit
    as: width
    bind: {D: b, fit: fit_b, D_max: b_hub_max, D_min: b_hub_min, d_max: b_shaft_max, d_min: b_shaft_min, T_D: T_b_hub,
           T_d: T_b_shaft, S_min: S_min_b, S_max: S_max_b}
    share: [standard]
    note:
      en: The paper's example has 9.929 for 9.939.
      ru: В примере курсовой работы 9,929 вместо 9,939.
      uk: У прикладі курсової роботи 9,929 замість 9,939.

  - section:
      en: Plug gauge, inner diameter
      ru: Калибр-пробка, внутренний диаметр
      uk: Калібр-пробка, внутрішній діаметр
    lookup: fits/tolerances
    when: centring != "d"
    where: {standard: standard, D: d, grade: "'8'"}
    take: {IT8_d: IT}
  - cases: gauge_d
    branches:
      - {if: centring == "d", then: d_hub_min - Z_d + H_d/2}
      - {else: d_hub_min - gap_d}
  - cases: gauge_d_deviation
    branches:
      - {if: centring == "d", then: -H_d}
      - {else: -IT8_d}
    quiet: true
  - equation: gauge_d_min = gauge_d + gauge_d_deviation
  - formula: gauge_d_drawing = text(gauge_d, " ", signed(gauge_d_deviation))
  - equation: gauge_d_worn = d_hub_min - Y_d
    when: centring == "d"
  - check: Z_d + H_d/2 < Y_d
    when: centring == "d"
    name:
      en: The gauge's d has room to wear
      ru: У размера d калибра есть запас на износ
      uk: Розмір d калібру має запас на зношення

  - section:
      en: Plug gauge, outer diameter
      ru: Калибр-пробка, наружный диаметр
      uk: Калібр-пробка, зовнішній діаметр
    lookup: fits/tolerances
    when: centring != "D"
    where: {standard: standard, D: D, grade: "'8'"}
    take: {IT8_D: IT}
  - lookup: fits/spline_gauges
    when: centring == "D"
    where: {element: "'D'", size: D, field: outer.hole_field}
    take: {Z_D: Z, H_D: H, Y_D: Y}
    outside: ask
  - cases: gauge_D
    branches:
      - {if: centring == "D", then: D_hub_min - Z_D + H_D/2}
      - {else: D_hub_min - gap_D}
  - cases: gauge_D_deviation
    branches:
      - {if: centring == "D", then: -H_D}
      - {else: -IT8_D}
    quiet: true
  - equation: gauge_D_min = gauge_D + gauge_D_deviation
  - formula: gauge_D_drawing = text(gauge_D, " ", signed(gauge_D_deviation))
  - equation: gauge_D_worn = D_hub_min - Y_D
    when: centring == "D"
  - check: Z_D + H_D/2 < Y_D
    when: centring == "D"
    name:
      en: The gauge's D has room to wear
      ru: У размера D калибра есть запас на износ
      uk: Розмір D калібру має запас на зношення

  - section: {en: "Plug gauge, width of a tooth", ru: "Калибр-пробка, толщина зуба", uk: "Калібр-пробка, товщина зубця"}
    lookup: fits/spline_gauges
    where: {element: "'b'", size: b, field: width.hole_field}
    take: {Z_b: Z, H_b: H, Y_b: Y}
    outside: ask
  - equation: gauge_b = b_hub_min - Z_b + H_b/2
  - formula: gauge_b_deviation = -H_b
    quiet: true
  - equation: gauge_b_min = gauge_b + gauge_b_deviation
  - formula: gauge_b_drawing = text(gauge_b, " ", signed(gauge_b_deviation))
  - equation: gauge_b_worn = b_hub_min - Y_b
  - check: Z_b + H_b/2 < Y_b
    name:
      en: The gauge's teeth have room to wear
      ru: У зубьев калибра есть запас на износ
      uk: Зубці калібру мають запас на зношення

figures:
  - kind: zones
    title:
      en: Tolerance zones of the hub and the gauge on D
      ru: Схема полей допусков втулки и калибра по D
      uk: Схема полів допусків втулки та калібру за D
    base: D
    absolute: true
    zones:
      - {label: {en: Hub, ru: Втулка, uk: Втулка}, upper: D_hub_max, lower: D_hub_min}
      - {label: {en: Gauge, ru: Калибр, uk: Калібр}, upper: gauge_D, lower: gauge_D_min}
      - {label: {en: Wear, ru: Износ, uk: Знос}, upper: gauge_D_min, lower: gauge_D_worn}
  - kind: zones
    title:
      en: Tolerance zones of the hub and the gauge on d
      ru: Схема полей допусков втулки и калибра по d
      uk: Схема полів допусків втулки та калібру за d
    base: d
    absolute: true
    zones:
      - {label: {en: Hub, ru: Втулка, uk: Втулка}, upper: d_hub_max, lower: d_hub_min}
      - {label: {en: Gauge, ru: Калибр, uk: Калібр}, upper: gauge_d, lower: gauge_d_min}
  - kind: zones
    title:
      en: Tolerance zones of the hub and the gauge on b
      ru: Схема полей допусков втулки и калибра по b
      uk: Схема полів допусків втулки та калібру за b
    base: b
    absolute: true
    zones:
      - {label: {en: Hub, ru: Втулка, uk: Втулка}, upper: b_hub_max, lower: b_hub_min}
      - {label: {en: Gauge, ru: Калибр, uk: Калібр}, upper: gauge_b, lower: gauge_b_min}
      - {label: {en: Wear, ru: Износ, uk: Знос}, upper: gauge_b_min, lower: gauge_b_worn}

examples:
  - given: {designation: D-8×52×60 H8/h7×10 F10/e9}
    expect: {d1: 48.7, d_hub_max: 52.190, D_shaft_min: 59.970, b_hub_max: 10.071, b_shaft_min: 9.939, gauge_d: 51.900,
             gauge_d_min: 51.854, gauge_D: 59.995, gauge_D_worn: 59.985, gauge_b: 10.003, gauge_b_worn: 9.995}
    verdict: pass
  - given: {designation: d-8×36 H7/f7×40×7 D9/h9, Z_d: 6, H_d: 4, Y_d: 12}
    expect: {series: light, d_shaft_min: 35.950, D_hub_max: 40.250, D_shaft_max: 39.690, b_hub_min: 7.040,
             gauge_d: 35.996, gauge_d_worn: 35.988}
  - given: {centring: b, d: 52, D: 60, b: 5, fit_b: D9/e8}
    expect: {z: 16, d1: 47.0, b_shaft_max: 4.980}
  - name:
      en: Backwards, the narrowest groove that a gauge is made for
      ru: Обратная задача — наименьшая ширина паза по размеру калибра
      uk: Обернена задача — найменша ширина паза за розміром калібру
    given: {gauge_b: 10.003, Z_b: 12, H_b: 4}
    expect: {b_hub_min: 10.013}
  - {given: {centring: d, d: 36, D: 40, b: 7, fit_b: D9/h9}, error: needs fit_d}
