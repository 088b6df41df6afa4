title: {en: Two-stage reducer, ru: Двухступенчатый редуктор, uk: Двоступінчастий редуктор}
source:
  en: Karnaukh and Tarovyk 2019, problem 14
  ru: Карнаух, Таровик, 2019, задача 14
  uk: Карнаух, Таровик, 2019, завдання 14
note:
  en: The manual's example has d₄ = 164.32 mm for 164.09, from a rounded ratio.
  ru: В примере пособия d₄ = 164,32 мм вместо 164,09 из-за округления передаточного числа.
  uk: У прикладі посібника d₄ = 164,32 мм замість 164,09 через округлення передатного числа.

quantities:
  n_in:
    name: {en: Input speed, ru: Частота вращения входного вала, uk: Частота обертання вхідного вала}
    symbol: {en: n_in, ru: n_вх, uk: n_вх}
    unit: rpm
  n_mid:
    name: {en: Intermediate speed, ru: Частота вращения промежуточного вала, uk: Частота обертання проміжного вала}
    symbol: {en: n_mid, ru: n_пр, uk: n_пр}
    unit: rpm
  n_out:
    name: {en: Output speed, ru: Частота вращения выходного вала, uk: Частота обертання вихідного вала}
    symbol: {en: n_out, ru: n_вых, uk: n_вих}
    unit: rpm
  u12:
    name: {en: Ratio of the first stage, ru: Передаточное число первой ступени, uk: Передатне число першого ступеня}
  u34:
    name: {en: Ratio of the second stage, ru: Передаточное число второй ступени, uk: Передатне число другого ступеня}
  u: {name: {en: Overall ratio, ru: Общее передаточное число, uk: Загальне передатне число}, above: 0}
  d1:
    name: {en: Diameter of the first pinion, ru: Диаметр шестерни первой ступени, uk: Діаметр шестірні першого ступеня}
    unit: mm
  d2:
    name: {en: Diameter of the first wheel, ru: Диаметр колеса первой ступени, uk: Діаметр колеса першого ступеня}
    unit: mm
  d3:
    name:
      en: Diameter of the second pinion
      ru: Диаметр шестерни второй ступени
      uk: Діаметр шестірні другого ступеня
    unit: mm
  d4:
    name: {en: Diameter of the second wheel, ru: Диаметр колеса второй ступени, uk: Діаметр колеса другого ступеня}
    unit: mm
  v12:
    name:
      en: Pitch-line speed, first stage
      ru: Окружная скорость первой ступени
      uk: Колова швидкість першого ступеня
    unit: m/s
  v34:
    name:
      en: Pitch-line speed, second stage
      ru: Окружная скорость второй ступени
      uk: Колова швидкість другого ступеня
    unit: m/s
  eta12: {name: {en: Efficiency of the first stage, ru: КПД первой ступени, uk: ККД першого ступеня}}
  eta34: {name: {en: Efficiency of the second stage, ru: КПД второй ступени, uk: ККД другого ступеня}}
  eta: {name: {en: Overall efficiency, ru: Общий КПД, uk: Загальний ККД}, above: 0, max: 1}
  P_in:
    name: {en: Input power, ru: Мощность на входном валу, uk: Потужність на вхідному валу}
    symbol: {en: P_in, ru: P_вх, uk: P_вх}
    unit: kW
  P_mid:
    name: {en: Intermediate power, ru: Мощность на промежуточном валу, uk: Потужність на проміжному валу}
    symbol: {en: P_mid, ru: P_пр, uk: P_пр}
    unit: kW
  P_out:
    name: {en: Output power, ru: Мощность на выходном валу, uk: Потужність на вихідному валу}
    symbol: {en: P_out, ru: P_вых, uk: P_вих}
    unit: kW
  T_in:
    name: {en: Input torque, ru: Момент на входном валу, uk: Момент на вхідному валу}
    symbol: {en: T_in, ru: T_вх, uk: T_вх}
    unit: N*m
  T_mid:
    name: {en: Intermediate torque, ru: Момент на промежуточном валу, uk: Момент на проміжному валу}
    symbol: {en: T_mid, ru: T_пр, uk: T_пр}
    unit: N*m
  T_out:
    name: {en: Output torque, ru: Момент на выходном валу, uk: Момент на вихідному валу}
    symbol: {en: T_out, ru: T_вых, uk: T_вих}
    unit: N*m

steps:
  - section: {en: First stage, ru: Первая ступень, uk: Перший ступінь}
    use: drives/stage
    as: first
    bind: {n1: n_in, n2: n_mid, u: u12, d1: d1, d2: d2, v: v12, eta: eta12, P1: P_in, P2: P_mid, T1: T_in, T2: T_mid}
  - section: {en: Second stage, ru: Вторая ступень, uk: Другий ступінь}
    use: drives/stage
    as: second
    bind: {n1: n_mid, n2: n_out, u: u34, d1: d3, d2: d4, v: v34, eta: eta34, P1: P_mid, P2: P_out, T1: T_mid, T2: T_out}
  - section: {en: The whole reducer, ru: Редуктор в целом, uk: Редуктор у цілому}
    equation: u = u12*u34
  - equation: u = n_in/n_out
  - equation: eta = eta12*eta34
  - equation: P_out = P_in*eta
  - equation: T_out = T_in*u*eta

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 14
      ru: Карнаух, Таровик, 2019, задача 14
      uk: Карнаух, Таровик, 2019, завдання 14
    given: {d1: 32, d3: 52, n_in: 1420, n_mid: 284, n_out: 90}
    expect: {u12: 5.000, u34: 3.1556, d2: 160.0, d4: 164.09, v12: 2.379, v34: 0.7733}
  - given: {d1: 32, d2: 160, d3: 52, d4: 156, n_out: 90, T_out: 400, eta12: 0.97, eta34: 0.97}
    expect: {n_in: 1350, T_in: 28.34, P_in: 4.007}
