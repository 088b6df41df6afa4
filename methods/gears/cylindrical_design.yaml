title:
  en: Design of a closed spur, helical or herringbone pair
  ru: Проектировочный расчёт закрытой цилиндрической передачи
  uk: Проєктувальний розрахунок закритої циліндричної передачі
source:
  en: Belsky and Tarikov 2006, problem 4
  ru: Бельский, Тариков, 2006, задача 4
  uk: Бельський, Тариков, 2006, задача 4
note:
  en: >-
    Give the allowable contact stress, or a steel by name. The manual prints σ_HP under the cube root, where its square
    belongs. It stops at the sizes; the stresses of the rounded pair are checked here too. Its roundings can leave
    a small pair overloaded; the number of teeth that mends it is then shown.
  ru: >-
    Задайте допускаемое контактное напряжение или марку стали. В пособии под кубическим корнем стоит σ_HP вместо его
    квадрата. Пособие заканчивается размерами; здесь проверяются и напряжения в передаче после округлений.
    Небольшая передача может оказаться перегруженной; тогда выводится достаточное число зубьев.
  uk: >-
    Задайте допустиме контактне напруження або марку сталі. У посібнику під кубічним коренем стоїть σ_HP замість його
    квадрата. Посібник закінчується розмірами; тут перевіряються й напруження в передачі після округлень.
    Невелика передача може виявитися перевантаженою; тоді виводиться достатнє число зубів.

quantities:
  kind:
    name: {en: Teeth, ru: Зубья, uk: Зуби}
    symbol: {en: kind, ru: вид, uk: вид}
    default: spur
    options:
      spur: {en: spur, ru: прямые, uk: прямі}
      helical: {en: helical, ru: косые, uk: косі}
      herringbone: {en: herringbone, ru: шевронные, uk: шевронні}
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
  K_d: {name: {en: Diameter factor, ru: Вспомогательный коэффициент, uk: Допоміжний коефіцієнт}, above: 0}
  psi_bd: {name: {en: Width factor, ru: Коэффициент ширины венца, uk: Коефіцієнт ширини вінця}, above: 0, max: 2.5}
  K_Hbeta:
    name:
      en: Load distribution factor
      ru: Коэффициент неравномерности нагрузки
      uk: Коефіцієнт нерівномірності навантаження
    symbol: K_Hβ
    min: 1
  d1_calc:
    name: {en: Pinion diameter needed, ru: Расчётный диаметр шестерни, uk: Розрахунковий діаметр шестірні}
    symbol: d′_1
    unit: mm
    above: 0
  b1: {name: {en: Face width of the pinion, ru: Ширина венца шестерни, uk: Ширина вінця шестірні}, unit: mm, above: 0}
  b2: {name: {en: Face width of the wheel, ru: Ширина венца колеса, uk: Ширина вінця колеса}, unit: mm, above: 0}
  psi_m:
    name: {en: Width over module, ru: Отношение ширины к модулю, uk: Відношення ширини до модуля}
    default: 25
    above: 0
  m: {unit: mm}
  beta_min:
    name: {en: Least helix angle, ru: Наименьший угол наклона, uk: Найменший кут нахилу}
    unit: deg
    min: 0
    max: 45
  eps_beta:
    name: {en: Overlap ratio, ru: Коэффициент осевого перекрытия, uk: Коефіцієнт осьового перекриття}
    symbol: ε_β
    above: 0
  beta: {unit: deg, digits: 6}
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
  d1: {unit: mm, digits: 5}
  d2: {unit: mm, digits: 5}
  a: {unit: mm, digits: 5}
  d_a1: {unit: mm, digits: 5}
  d_a2: {unit: mm, digits: 5}
  d_f1: {unit: mm, digits: 5}
  d_f2: {unit: mm, digits: 5}
  n2: {unit: rpm}
  T2: {unit: N*m}
  v: {unit: m/s}
  F_t: {unit: N}
  F_r: {unit: N}
  F_a_mesh: {symbol: F′_a, unit: N}
  F_a: {name: {en: Axial force on the shaft, ru: Осевая сила на валу, uk: Осьова сила на валу}, unit: N, min: 0}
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
  z1_min:
    name:
      en: Least pinion teeth for contact strength
      ru: Наименьшее число зубьев шестерни по контактной прочности
      uk: Найменше число зубів шестірні за контактною міцністю
    type: integer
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
  - cases: K_d
    branches: [{if: kind == "spur", then: 770}, {else: 675}]
  - cases: psi_bd
    branches: [{if: kind == "herringbone", then: 1.4}, {else: 1}]
  - cases: K_Hbeta
    branches: [{if: kind == "herringbone", then: 1.08}, {else: 1.05}]
  - equation: d1_calc = K_d*cbrt(T1*K_Hbeta*(u + 1)/(psi_bd*u*sigma_HP^2))
    empirical: true
  - {round: b1 = psi_bd*d1_calc, to: series/ra40}
  - {round: m = b1/psi_m, to: series/modules}
  - cases: beta_min
    when: kind != "spur"
    branches: [{if: kind == "herringbone", then: "23[deg]"}, {else: "8[deg]"}]
  - round: eps_beta = b1*sin(beta_min)/(pi*m)
    when: kind != "spur"
    to: 1
    direction: up
  - cases: beta
    branches:
      - {if: kind == "spur", then: "0[deg]"}
      - {else: asin(pi*m*eps_beta/b1)}
  - check: (kind == "spur" and beta == 0) or (kind != "spur" and beta > 0)
    severity: refuse
    quiet: true
    message:
      en: "A helix angle of {beta} does not suit these teeth: set the kind of teeth to match it."
      ru: "Угол наклона {beta} не отвечает виду зубьев: задайте соответствующий вид (kind)."
      uk: "Кут нахилу {beta} не відповідає виду зубів: задайте відповідний вид (kind)."
  - check: beta_min <= beta <= if(kind == "helical", 20[deg], 30[deg])
    name: {en: Usual helix angle, ru: Обычный угол наклона, uk: Звичайний кут нахилу}
    when: kind != "spur"
    severity: warn
    message:
      en: The helix angle {beta} is outside the usual 8–20° (herringbone 23–30°).
      ru: Угол наклона {beta} вне обычных 8–20° (у шевронных 23–30°).
      uk: Кут нахилу {beta} поза звичайними 8–20° (у шевронних 23–30°).
  - {round: z1 = d1_calc*cos(beta)/m, to: 1}
  - check: z1 >= 17*cos(beta)^3
    name: {en: No undercut, ru: Отсутствие подрезания зубьев, uk: Відсутність підрізання зубів}
  - {round: z2 = z1*u, to: 1}
  - formula: b2 = b1 - 5[mm]
  - check: b2 <= b1
    severity: refuse
    quiet: true
    message:
      en: "The wheel ({b2}) is wider than the pinion ({b1}): give a wider b1."
      ru: "Колесо ({b2}) шире шестерни ({b1}): задайте большую ширину b1."
      uk: "Колесо ({b2}) ширше за шестірню ({b1}): задайте більшу ширину b1."
  - formula: K_H = K_Hbeta*K_Hv

  - section: {en: The pair, ru: Передача, uk: Передача}
    use: gears/cylindrical
    as: pair
    share: [T1, n1, n2, T2, z1, z2, m, beta, d1, d2, a, d_a1, d_a2, d_f1, d_f2, v, F_t, F_r, K_H, K_F, sigma_H, sigma_F,
            sigma_F2]
    bind: {u: u_actual, b: b2, F_a: F_a_mesh}
    checks: false
  - cases: F_a
    branches:
      - if: kind == "herringbone"
        then: 0[N]
        name: {en: The two halves balance, ru: Силы полушевронов уравновешены, uk: Сили напівшевронів урівноважені}
      - else: F_a_mesh

  - section: {en: Checks, ru: Проверки, uk: Перевірки}
    formula: u_error = abs(u_actual - u)/u
  - check: u_error <= 4[%]
    name: {en: Ratio within 4 %, ru: Отклонение передаточного числа до 4 %, uk: Відхилення передатного числа до 4 %}
  - formula: z1_min = ceil(z1*sigma_H/(1.05*sigma_HP))
    when: sigma_H > 1.05*sigma_HP
    note:
      en: With the same module, helix angle and width.
      ru: При тех же модуле, угле наклона и ширине.
      uk: За тих самих модуля, кута нахилу й ширини.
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

outputs: [m, beta, z1, z2, u_actual, d1, d2, a, d_a1, d_a2, d_f1, d_f2, b1, b2, F_t, F_r, F_a, sigma_H,
          z1_min]

examples:
  - source:
      en: Belsky and Tarikov 2006, problem 4
      ru: Бельский, Тариков, 2006, задача 4
      uk: Бельський, Тариков, 2006, задача 4
    given: {kind: spur, T1: 120, u: 4, sigma_HP: 500}
    expect: {d1_calc: 66.01, b1: 67.0, m: 2.5, z1: 26, z2: 104, a: 162.5, b2: 62.0, sigma_H: 463.1}
    verdict: pass
  - given: {kind: helical, T1: 120, u: 4, sigma_HP: 500}
    expect: {d1_calc: 57.87, b1: 56.0, m: 2.0, beta: 12.97, z1: 28, z2: 112, a: 143.66}
  - given: {kind: herringbone, T1: 180, u: 4, sigma_HP: 520}
    expect: {d1_calc: 58.23, b1: 80.0, m: 3.0, beta: 28.11, z1: 17, z2: 68, a: 144.56, F_a: 0}
  - name: {en: From the duty and a steel, ru: По исходным данным и марке стали, uk: За вихідними даними та маркою сталі}
    given: {P1: 7.5, n1: 970, n2_wanted: 242.5, L_h: 20000, steel: 45}
    expect: {sigma_HP: 427.3, d1_calc: 62.35, b1: 63.0, m: 2.5, z1: 25, z2: 100}
    verdict: pass
  - name: {en: The torque that a diameter carries, ru: Момент по диаметру, uk: Момент за діаметром}
    given: {d1_calc: 66.00917, u: 4, sigma_HP: 500}
    expect: {T1: 120.0}
  - name:
      en: Rounding overloads a small pair
      ru: Округления перегружают небольшую передачу
      uk: Округлення перевантажують невелику передачу
    given: {kind: herringbone, T1: 27.06, u: 6.3, sigma_HP: 707.7}
    expect: {z1: 17, sigma_H: 759.0, z1_min: 18}
    verdict: fail
  - name: {en: One more tooth mends it, ru: Ещё один зуб устраняет перегрузку, uk: Ще один зуб усуває перевантаження}
    given: {kind: herringbone, T1: 27.06, u: 6.3, sigma_HP: 707.7, z1: 18}
    expect: {sigma_H: 714.4}
    verdict: pass
