title:
  en: Straight-sided spline in crushing
  ru: "Прямобочное шлицевое соединение: расчёт на смятие"
  uk: "Прямобічне шліцьове з’єднання: розрахунок на зминання"
source:
  en: >-
    The sizes are from GOST 1139-80. The formula and the factors are recalled from the textbook course, and not
    checked against a book.
  ru: Размеры — по ГОСТ 1139-80. Формула и коэффициенты — из курса деталей машин, по памяти, без сверки с книгой.
  uk: Розміри — за ГОСТ 1139-80. Формула та коефіцієнти — з курсу деталей машин, з пам’яті, без звіряння з книгою.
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
    default: 0.75
  sigma: {name: {en: Crushing stress, ru: Напряжение смятия, uk: Напруження зминання}, unit: MPa, above: 0}
  sigma_allow:
    name: {en: Allowable crushing stress, ru: Допускаемое напряжение смятия, uk: Допустиме напруження зминання}
    symbol: "[σ]"
    unit: MPa
    above: 0
    default: 100
    note:
      en: The default is for a fixed hub under a steady load. Shocks, or a sliding hub, need much less.
      ru: >-
        По умолчанию — для неподвижной ступицы при спокойной нагрузке. При ударах или подвижной ступице нужно намного
        меньше.
      uk: >-
        Типове значення — для нерухомої маточини за спокійного навантаження. За ударів або рухомої маточини потрібне
        значно менше.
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
