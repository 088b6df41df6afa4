title:
  en: Straight-sided spline in crushing
  ru: "Прямобочное шлицевое соединение: расчёт на смятие"
  uk: "Прямобічне шліцьове з’єднання: розрахунок на зминання"
source:
  en: The sizes are from GOST 1139-80, and the formula from the textbook course
  ru: Размеры — по ГОСТ 1139-80, формула — из курса деталей машин
  uk: Розміри — за ГОСТ 1139-80, формула — з курсу деталей машин
note:
  en: >-
    Takes the smallest size of the series that passes. The shaft is checked in torsion only where tau_allow is given;
    wear is not checked.
  ru: >-
    Выбирается наименьший подходящий размер серии. Вал проверяется на кручение, только если задано tau_allow; износ не
    проверяется.
  uk: >-
    Вибирається найменший придатний розмір серії. Вал перевіряється на кручення, лише якщо задано tau_allow;
    зношування не перевіряється.

quantities:
  T: {name: {en: Torque, ru: Вращающий момент, uk: Обертальний момент}, unit: N*m, above: 0}
  series:
    name: {en: Series, ru: Серия, uk: Серія}
    symbol: {en: series, ru: серия, uk: серія}
    default: medium
    options:
      light: {en: light, ru: лёгкая, uk: легка}
      medium: {en: medium, ru: средняя, uk: середня}
      heavy: {en: heavy, ru: тяжёлая, uk: важка}
  hub:
    name: {en: Hub, ru: Ступица, uk: Маточина}
    symbol: {en: hub, ru: ступица, uk: маточина}
    default: fixed
    options:
      fixed: {en: fixed, ru: неподвижная, uk: нерухома}
      sliding: {en: moved unloaded, ru: подвижная без нагрузки, uk: рухома без навантаження}
  size: {name: {en: Size, ru: Размер, uk: Розмір}, symbol: z×d×D, type: text}
  z: {name: {en: Number of splines, ru: Число зубьев, uk: Кількість зубців}, type: integer, min: 1}
  d: {name: {en: Minor diameter, ru: Внутренний диаметр, uk: Внутрішній діаметр}, unit: mm, above: 0}
  D: {name: {en: Major diameter, ru: Наружный диаметр, uk: Зовнішній діаметр}, unit: mm, above: 0}
  b: {name: {en: Spline width, ru: Ширина зуба, uk: Ширина зуба}, unit: mm, above: 0}
  c: {name: {en: Chamfer, ru: Фаска, uk: Фаска}, unit: mm, min: 0}
  h: {name: {en: Working height of a spline, ru: Рабочая высота зуба, uk: Робоча висота зуба}, unit: mm, above: 0}
  d_m:
    name: {en: Mean diameter, ru: Средний диаметр, uk: Середній діаметр}
    symbol: {en: d_m, ru: d_ср, uk: d_сер}
    unit: mm
    above: 0
  l: {name: {en: Length of the hub, ru: Длина ступицы, uk: Довжина маточини}, unit: mm, above: 0}
  psi:
    name:
      en: Factor of uneven loading
      ru: Коэффициент неравномерности нагрузки
      uk: Коефіцієнт нерівномірності навантаження
    above: 0
    max: 1
  sigma: {name: {en: Crushing stress, ru: Напряжение смятия, uk: Напруження зминання}, unit: MPa, above: 0}
  sigma_allow:
    name: {en: Allowable crushing stress, ru: Допускаемое напряжение смятия, uk: Допустиме напруження зминання}
    symbol: "[σ]"
    unit: MPa
    above: 0
    note:
      en: The table is for a steady load. Shocks need much less.
      ru: Таблица дана для спокойной нагрузки. При ударах нужно намного меньше.
      uk: Таблицю подано для спокійного навантаження. За ударів потрібне значно менше.
  l_min:
    name: {en: Least length of the hub, ru: Наименьшая длина ступицы, uk: Найменша довжина маточини}
    unit: mm
    above: 0
  W_p:
    name: {en: Polar section modulus, ru: Полярный момент сопротивления, uk: Полярний момент опору}
    unit: mm^3
    above: 0
  tau:
    name: {en: Torsional stress in the shaft, ru: Напряжение кручения в валу, uk: Напруження кручення у валу}
    unit: MPa
    above: 0
  tau_allow:
    name: {en: Allowable shear stress, ru: Допускаемое касательное напряжение, uk: Допустиме дотичне напруження}
    symbol: "[τ]"
    unit: MPa
    above: 0

steps:
  - lookup: joints/spline_crushing
    where: {hub: hub}
    take: {psi: psi, sigma_allow: sigma_allow}
  - choose: size
    from: fits/splines
    where: {series: series}
    passing: all
  - lookup: fits/splines
    where: {size: size}
    take: {z: z, d: d, D: D, b: b, c: c}
  - equation: h = (D - d)/2 - 2*c
  - equation: d_m = (D + d)/2
  - round: l = 1.5*d
    to: series/ra40
  - equation: sigma = 2*T/(psi*z*h*d_m*l)
  - check: sigma <= sigma_allow
    name: {en: Crushing strength, ru: Прочность на смятие, uk: Міцність на зминання}
  - equation: l_min = 2*T/(psi*z*h*d_m*sigma_allow)
  - use: strength/round_section
    share: [d, W_p]
  - equation: tau = T/W_p
  - check: tau <= tau_allow
    name: {en: Torsional strength of the shaft, ru: Прочность вала при кручении, uk: Міцність вала на кручення}

outputs: [size, b, l, sigma, l_min, tau]

examples:
  - given: {T: 500}
    expect: {size: 6x26x32, l: 40, sigma: 87.08, l_min: 34.83}
    verdict: pass
  - given: {T: 500, tau_allow: 30}
    expect: {size: 8x46x54, tau: 25.68}
    verdict: pass
  - given: {T: 500, size: 8x32x38, l: 20}
    expect: {sigma: 108.2}
    verdict: fail
  - given: {size: 8x32x38, l: 50, sigma: 100}
    expect: {T: 1155}
  - given: {T: 500, size: 8x32x38, l: 50, hub: sliding}
    expect: {sigma: 43.29}
    verdict: fail
