title:
  en: Design of a closed straight bevel pair
  ru: Проектировочный расчёт закрытой конической передачи
  uk: Проєктувальний розрахунок закритої конічної передачі
source:
  en: Belsky and Tarikov 2006, problem 4
  ru: Бельский, Тариков, 2006, задача 4
  uk: Бельський, Тариков, 2006, задача 4
note:
  en: >-
    Give the allowable contact stress, or a steel by name. The manual prints σ_HP under the cube root, where its square
    belongs. It asks for a module of at least 0.1 b, so the module is rounded up. The stresses of the rounded pair are
    checked here too, and its cone angles and cone distance follow from the actual teeth.
  ru: >-
    Задайте допускаемое контактное напряжение или марку стали. В пособии под кубическим корнем стоит σ_HP вместо его
    квадрата. Модуль должен быть не меньше 0,1 b, поэтому округляется вверх. Здесь проверяются и напряжения в передаче
    после округлений, а углы конусов и конусное расстояние уточняются по принятым числам зубьев.
  uk: >-
    Задайте допустиме контактне напруження або марку сталі. У посібнику під кубічним коренем стоїть σ_HP замість його
    квадрата. Модуль має бути не меншим за 0,1 b, тому його округлюють угору. Тут перевіряються й напруження в передачі
    після округлень, а кути конусів і конусну відстань уточнюють за прийнятими числами зубів.

quantities:
  P1: {name: {en: Power on the pinion, ru: Мощность на шестерне, uk: Потужність на шестірні}, unit: kW, above: 0}
  n1: {name: {en: Pinion speed, ru: Частота вращения шестерни, uk: Частота обертання шестірні}, unit: rpm, above: 0}
  n2_wanted:
    name: {en: Wheel speed wanted, ru: Требуемая частота вращения колеса, uk: Потрібна частота обертання колеса}
    symbol: n′_2
    unit: rpm
    above: 0
  T1: {name: {en: Pinion torque, ru: Момент на шестерне, uk: Момент на шестірні}, unit: N*m, above: 0}
  u: {name: {en: Ratio wanted, ru: Требуемое передаточное число, uk: Потрібне передатне число}, min: 1}
  L_h: {unit: h}
  steel:
    name: {en: Steel of the wheel, ru: Сталь колеса, uk: Сталь колеса}
    symbol: {en: steel, ru: сталь, uk: сталь}
    type: text
  steel1:
    name: {en: Steel of the pinion, ru: Сталь шестерни, uk: Сталь шестірні}
    symbol: {en: steel_1, ru: сталь_1, uk: сталь_1}
    type: text
  sigma_HP1: {symbol: "[σ]_H1", unit: MPa}
  sigma_HP2: {symbol: "[σ]_H2", unit: MPa}
  sigma_HP:
    name: {en: Allowable contact stress, ru: Допускаемое контактное напряжение, uk: Допустиме контактне напруження}
    symbol: "[σ]_H"
    unit: MPa
    above: 0
  sigma_FP:
    name:
      en: Allowable bending stress of the pinion
      ru: Допускаемое напряжение изгиба шестерни
      uk: Допустиме напруження згину шестірні
    symbol: "[σ]_F1"
    unit: MPa
  sigma_FP2:
    name:
      en: Allowable bending stress of the wheel
      ru: Допускаемое напряжение изгиба колеса
      uk: Допустиме напруження згину колеса
    symbol: "[σ]_F2"
    unit: MPa
  K_d: {name: {en: Diameter factor, ru: Вспомогательный коэффициент, uk: Допоміжний коефіцієнт}, default: 770, above: 0}
  K_Hbeta:
    name:
      en: Load distribution factor
      ru: Коэффициент неравномерности нагрузки
      uk: Коефіцієнт нерівномірності навантаження
    symbol: K_Hβ
    default: 1.05
    min: 1
  psi_bd: {name: {en: Width factor, ru: Коэффициент ширины венца, uk: Коефіцієнт ширини вінця}, above: 0, max: 1}
  d_m1_calc:
    name:
      en: Mean pinion diameter needed
      ru: Расчётный средний диаметр шестерни
      uk: Розрахунковий середній діаметр шестірні
    symbol: d′_m1
    unit: mm
    above: 0
  b: {unit: mm}
  delta1_calc:
    name:
      en: Cone angle for the ratio wanted
      ru: Расчётный угол конуса шестерни
      uk: Розрахунковий кут конуса шестірні
    symbol: δ′_1
    unit: deg
    above: 0
    below: 90
  d_e1_calc:
    name:
      en: Outer pinion diameter needed
      ru: Расчётный внешний диаметр шестерни
      uk: Розрахунковий зовнішній діаметр шестірні
    symbol: d′_e1
    unit: mm
    above: 0
  R_e_calc:
    name: {en: Cone distance needed, ru: Расчётное конусное расстояние, uk: Розрахункова конусна відстань}
    symbol: R′_e
    unit: mm
    above: 0
  m_e: {unit: mm}
  z1: {type: integer}
  z2: {type: integer}
  u_actual:
    name: {en: Actual ratio, ru: Фактическое передаточное число, uk: Фактичне передатне число}
    symbol: {en: u_f, ru: u_ф, uk: u_ф}
  u_error:
    name: {en: Error of the ratio, ru: Отклонение передаточного числа, uk: Відхилення передатного числа}
    symbol: Δu
    unit: "%"
    min: 0
  delta1: {unit: deg, digits: 6}
  delta2: {unit: deg, digits: 6}
  d_e1: {unit: mm, digits: 5}
  d_e2: {unit: mm, digits: 5}
  d_ae1: {unit: mm, digits: 5}
  d_ae2: {unit: mm, digits: 5}
  R_e: {unit: mm, digits: 5}
  R_m: {unit: mm, digits: 5}
  d_m1: {unit: mm, digits: 5}
  d_m2: {unit: mm, digits: 5}
  m_m: {unit: mm}
  n2: {unit: rpm}
  T2: {unit: N*m}
  v: {unit: m/s}
  F_t: {unit: N}
  F_a1: {unit: N}
  F_r1: {unit: N}
  K_Hv:
    name: {en: Dynamic factor, ru: Коэффициент динамической нагрузки, uk: Коефіцієнт динамічного навантаження}
    default: 1
    min: 1
    note:
      en: The manual allows for no dynamic load; give the factor for a fast or coarse pair.
      ru: В пособии динамическая нагрузка не учтена; для быстроходной или грубой передачи задайте коэффициент.
      uk: У посібнику динамічне навантаження не враховано; для швидкохідної чи грубої передачі задайте коефіцієнт.
  K_H: {}
  K_F:
    default: 1.6
    note:
      en: Usual for accuracy grade 8 up to 8 m/s.
      ru: Обычное значение для 8-й степени точности при скорости до 8 м/с.
      uk: Звичайне значення для 8-го ступеня точності за швидкості до 8 м/с.
  sigma_H: {unit: MPa}
  sigma_F: {symbol: σ_F1, unit: MPa}
  sigma_F2: {unit: MPa}

steps:
  - section: {en: Torque and ratio, ru: Момент и передаточное число, uk: Момент і передатне число}
    use: drives/power
    bind: {P: P1, T: T1, n: n1}
  - equation: u = n1/n2_wanted

  - section: {en: Allowable stresses of the wheel, ru: Допускаемые напряжения колеса, uk: Допустимі напруження колеса}
    use: gears/steel
    as: wheel
    bind: {steel: steel, n: n2_wanted, L_h: L_h, sigma_HP: sigma_HP2, sigma_FP: sigma_FP2}
  - section:
      en: Allowable stresses of the pinion
      ru: Допускаемые напряжения шестерни
      uk: Допустимі напруження шестірні
    formula: steel1 = steel
  - use: gears/steel
    as: pinion
    bind: {steel: steel1, n: n1, L_h: L_h, sigma_HP: sigma_HP1, sigma_FP: sigma_FP}

  - section: {en: Main sizes, ru: Основные параметры, uk: Основні параметри}
    formula: sigma_HP = min(sigma_HP1, sigma_HP2)
  - formula: delta1_calc = 90[deg] - atan(u)
  - choose: psi_bd
    from: {start: 0.4, stop: 0.05, step: -0.05}
    until:
      - check: b/R_e_calc <= 0.3
        name:
          en: Face width within 0.3 of the cone distance
          ru: Ширина венца до 0,3 конусного расстояния
          uk: Ширина вінця до 0,3 конусної відстані
  - equation: d_m1_calc = K_d*cbrt(T1*K_Hbeta*sqrt(u^2 + 1)/(0.85*psi_bd*u*sigma_HP^2))
    empirical: true
  - formula: b = psi_bd*d_m1_calc
  - formula: d_e1_calc = d_m1_calc + b*sin(delta1_calc)
  - formula: R_e_calc = d_e1_calc/(2*sin(delta1_calc))
  - {round: m_e = 0.1*b, to: series/modules, direction: up}
  - {round: z1 = d_e1_calc/m_e, to: 1}
  - {round: z2 = z1*u, to: 1}
  - formula: K_H = K_Hbeta*K_Hv

  - section: {en: The pair, ru: Передача, uk: Передача}
    use: gears/bevel
    as: pair
    share: [T1, n1, n2, T2, z1, z2, m_e, b, delta1, delta2, d_e1, d_e2, d_ae1, d_ae2, R_e, R_m, d_m1, d_m2, m_m, v, F_t,
            F_a1, F_r1, K_H, K_F, sigma_H, sigma_F, sigma_F2]
    bind: {u: u_actual}
    checks: false

  - section: {en: Checks, ru: Проверки, uk: Перевірки}
    formula: u_error = abs(u_actual - u)/u
  - check: u_error <= 4[%]
    name: {en: Ratio within 4 %, ru: Отклонение передаточного числа до 4 %, uk: Відхилення передатного числа до 4 %}
  - check: sigma_H <= 1.05*sigma_HP
    name:
      en: Contact strength, 5 % overload allowed
      ru: Контактная прочность, перегрузка до 5 %
      uk: Контактна міцність, перевантаження до 5 %
    message:
      en: "After rounding the contact stress is {sigma_H}: accept a larger z1 or a wider face."
      ru: "После округлений контактное напряжение равно {sigma_H}: примите большее z1 или более широкий венец."
      uk: "Після округлень контактне напруження дорівнює {sigma_H}: прийміть більше z1 або ширший вінець."
  - check: sigma_F <= sigma_FP
    name:
      en: Bending strength of the pinion
      ru: Прочность зубьев шестерни при изгибе
      uk: Міцність зубів шестірні при згині
  - check: sigma_F2 <= sigma_FP2
    name:
      en: Bending strength of the wheel
      ru: Прочность зубьев колеса при изгибе
      uk: Міцність зубів колеса при згині
  - check: pair.z_v1 >= 17
    name: {en: No undercut, ru: Отсутствие подрезания зубьев, uk: Відсутність підрізання зубів}

outputs: [m_e, z1, z2, u_actual, b, delta1, delta2, d_e1, d_e2, d_ae1, d_ae2, d_m1, d_m2, m_m, R_e, R_m, F_t, F_a1,
          F_r1, sigma_H]

examples:
  - source:
      en: Belsky and Tarikov 2006, problem 4
      ru: Бельский, Тариков, 2006, задача 4
      uk: Бельський, Тариков, 2006, задача 4
    given: {T1: 100, u: 3, sigma_HP: 480}
    expect: {psi_bd: 0.40, d_m1_calc: 86.40, b: 34.56, m_e: 4.0, z1: 24, z2: 72, d_m1: 85.07, sigma_H: 429.0}
    verdict: pass
  - name:
      en: The width factor has to fall
      ru: Коэффициент ширины приходится уменьшать
      uk: Коефіцієнт ширини доводиться зменшувати
    given: {T1: 100, u: 1, sigma_HP: 480}
    expect: {psi_bd: 0.20, d_m1_calc: 120.1, b: 24.01, m_e: 2.5, z1: 55, z2: 55, R_e: 97.23}
  - name: {en: The designer’s own module, ru: Модуль задан конструктором, uk: Модуль задано конструктором}
    given: {T1: 100, u: 3, sigma_HP: 480, m_e: 5}
    expect: {z1: 19, z2: 57, d_e2: 285.0}
  - name:
      en: The torque that a diameter carries
      ru: Момент, который передаёт диаметр
      uk: Момент, який передає діаметр
    given: {d_m1_calc: 86.40249, psi_bd: 0.4, u: 3, sigma_HP: 480}
    expect: {T1: 100.0}
