title:
  en: Load capacity of a winch with a worm reducer
  ru: Грузоподъёмность лебёдки с червячным редуктором
  uk: Вантажопідйомність лебідки з черв’ячним редуктором
source:
  en: Karnaukh and Tarovyk 2019, problem 30
  ru: Карнаух, Таровик, 2019, задача 30
  uk: Карнаух, Таровик, 2019, завдання 30
note:
  en: The manual prints a square root in the centre distance, but calculates with the right one, a cube root.
  ru: В формуле межосевого расстояния в пособии напечатан квадратный корень, но расчёт выполнен верно, с кубическим.
  uk: >-
    У формулі міжосьової відстані в посібнику надруковано квадратний корінь, але розрахунок виконано правильно, з
    кубічним.

quantities:
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm, above: 0}
  q: {name: {en: Diameter factor, ru: Коэффициент диаметра червяка, uk: Коефіцієнт діаметра черв’яка}, above: 2.4}
  z2: {name: {en: Wheel teeth, ru: Число зубьев колеса, uk: Число зубів колеса}, type: integer, min: 5}
  m: {name: {en: Module, ru: Модуль, uk: Модуль}, unit: mm, above: 0}
  K_a:
    name: {en: Centre distance factor, ru: Коэффициент межосевого расстояния, uk: Коефіцієнт міжосьової відстані}
    default: 300
    above: 0
  K_H:
    name:
      en: Load factor for contact
      ru: Коэффициент нагрузки по контактным напряжениям
      uk: Коефіцієнт навантаження за контактними напруженнями
    min: 1
  sigma_HP:
    name: {en: Allowable contact stress, ru: Допускаемое контактное напряжение, uk: Допустиме контактне напруження}
    symbol: "[σ]_H"
    unit: MPa
    above: 0
  T2:
    name: {en: Wheel torque permitted, ru: Допускаемый момент на колесе, uk: Допустимий момент на колесі}
    unit: N*m
    above: 0
  eta_b:
    name: {en: Efficiency of a pair of bearings, ru: КПД пары подшипников, uk: ККД пари підшипників}
    default: 0.99
    above: 0
    max: 1
  T_drum:
    name: {en: Drum torque, ru: Момент на барабане, uk: Момент на барабані}
    symbol: {en: T_d, ru: T_б, uk: T_б}
    unit: N*m
    above: 0
  D: {name: {en: Drum diameter, ru: Диаметр барабана, uk: Діаметр барабана}, unit: mm, above: 0}
  F_t: {name: {en: Pull on the rope, ru: Окружная сила на барабане, uk: Колова сила на барабані}, unit: N, above: 0}
  mass: {name: {en: Mass lifted, ru: Масса груза, uk: Маса вантажу}, symbol: M, unit: kg, above: 0}

steps:
  - equation: a = m*(q + z2)/2
  - equation: a = K_a*(q + z2)*cbrt(T2*K_H/(q*z2^2*sigma_HP^2))
    empirical: true
  - equation: T_drum = T2*eta_b^2
  - equation: F_t = 2*T_drum/D
  - equation: F_t = mass*9.81[m/s^2]

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 30
      ru: Карнаух, Таровик, 2019, задача 30
      uk: Карнаух, Таровик, 2019, завдання 30
    given: {a: 100, q: 8, z2: 32, K_H: 2.2, sigma_HP: 221, D: 250}
    expect: {T2: 105.2, T_drum: 103.2, F_t: 825.2, mass: 84.12}
  - name:
      en: The centre distance for a load
      ru: Межосевое расстояние по нагрузке
      uk: Міжосьова відстань за навантаженням
    given: {F_t: 825.2, q: 8, z2: 32, K_H: 2.2, sigma_HP: 221, D: 250}
    expect: {a: 100.0, m: 5.000}
