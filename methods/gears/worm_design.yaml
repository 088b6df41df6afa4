title:
  en: Design of a worm reducer
  ru: Проектировочный расчёт червячного редуктора
  uk: Проєктувальний розрахунок черв’ячного редуктора
source: {en: "Redko 2007, 4.2", ru: "Редько, 2007, 4.2", uk: "Редько, 2007, 4.2"}
note:
  en: >-
    Takes the cheapest rim material that serves, and for it the standard module and diameter factor that give the least
    centre distance. Cast iron is preferred only up to a centre distance of 100 mm. There is no profile shift, so the
    centre distance is not rounded to a standard one.
  ru: >-
    Принимается самый дешёвый из пригодных материалов венца, а для него стандартные модуль и коэффициент диаметра с
    наименьшим межосевым расстоянием. Чугун предпочитается лишь при межосевом расстоянии до 100 мм.
    Смещения нет, поэтому межосевое расстояние до стандартного не округляется.
  uk: >-
    Приймається найдешевший із придатних матеріалів вінця, а для нього стандартні модуль і коефіцієнт діаметра з
    найменшою міжосьовою відстанню. Чавуну надається перевага лише за міжосьової відстані до 100 мм.
    Зміщення немає, тому міжосьову відстань до стандартної не округлюють.

quantities:
  P2: {name: {en: Power on the wheel, ru: Мощность на колесе, uk: Потужність на колесі}, unit: kW, above: 0}
  n1: {unit: rpm}
  n2_wanted:
    name: {en: Wheel speed wanted, ru: Требуемая частота вращения колеса, uk: Потрібна частота обертання колеса}
    symbol: n′_2
    unit: rpm
    above: 0
  L_h: {unit: h, default: 20000}
  finish: {type: text}
  load: {type: text}
  u_wanted:
    name: {en: Ratio wanted, ru: Требуемое передаточное число, uk: Потрібне передатне число}
    symbol: u′
    above: 0
  z1: {type: integer, max: 4}
  z2: {type: integer}
  u: {}
  u_error:
    name: {en: Error of the ratio, ru: Отклонение передаточного числа, uk: Відхилення передатного числа}
    symbol: Δu
    unit: "%"
    min: 0
  n2: {name: {en: Wheel speed, ru: Частота вращения колеса, uk: Частота обертання колеса}, unit: rpm}
  omega2:
    name: {en: Angular velocity of the wheel, ru: Угловая скорость колеса, uk: Кутова швидкість колеса}
    unit: rad/s
  T2: {name: {en: Wheel torque, ru: Момент на колесе, uk: Момент на колесі}, unit: N*m, above: 0}
  material: {type: text}
  cost:
    name: {en: Rank of the material by cost, ru: Место материала по стоимости, uk: Місце матеріалу за вартістю}
    symbol: i_m
  q: {}
  m: {unit: mm}
  m_row: {name: {en: Row of the module, ru: Ряд модуля, uk: Ряд модуля}, symbol: {en: row, ru: ряд, uk: ряд}}
  sigma_HP: {symbol: "[σ]_H", unit: MPa}
  sigma_FP: {symbol: "[σ]_F", unit: MPa}
  a_min:
    name: {en: Least centre distance, ru: Наименьшее межосевое расстояние, uk: Найменша міжосьова відстань}
    unit: mm
    above: 0
  a: {unit: mm, digits: 5}
  d1: {unit: mm, digits: 5}
  d_a1: {unit: mm, digits: 5}
  d_f1: {unit: mm, digits: 5}
  gamma: {unit: deg}
  d2: {unit: mm, digits: 5}
  d_a2: {unit: mm, digits: 5}
  d_f2: {unit: mm, digits: 5}
  d_aM2: {unit: mm, digits: 5}
  b1:
    name: {en: Threaded length of the worm, ru: Длина нарезанной части червяка, uk: Довжина нарізаної частини черв’яка}
    unit: mm
    above: 0
  b2: {name: {en: Width of the wheel rim, ru: Ширина венца колеса, uk: Ширина вінця колеса}, unit: mm, above: 0}
  v1: {unit: m/s}
  v_s: {unit: m/s}
  rho: {symbol: ρ′, unit: deg}
  eta_other: {symbol: η_0, default: 0.95}
  eta: {}
  P1: {unit: kW}
  T1: {unit: N*m}
  F_t2: {unit: N}
  F_t1: {unit: N}
  F_r: {unit: N}
  grade:
    name: {en: Accuracy grade, ru: Степень точности, uk: Ступінь точності}
    symbol: n_T
    type: integer
    min: 6
    max: 9
  K_v:
    name: {en: Dynamic factor, ru: Коэффициент динамической нагрузки, uk: Коефіцієнт динамічного навантаження}
    min: 1
  K_beta:
    name:
      en: Load distribution factor
      ru: Коэффициент неравномерности нагрузки
      uk: Коефіцієнт нерівномірності навантаження
    symbol: K_β
    default: 1
    min: 1
  K: {name: {en: Load factor, ru: Коэффициент нагрузки, uk: Коефіцієнт навантаження}, min: 1}
  sigma_H: {unit: MPa}
  z_v: {}
  Y_F: {}
  K_sigma: {symbol: K_σ}
  sigma_F: {unit: MPa}
  l1:
    name: {en: Span of the worm, ru: Расстояние между опорами червяка, uk: Відстань між опорами черв’яка}
    unit: mm
    above: 0
  E:
    name: {en: Elastic modulus of the worm, ru: Модуль упругости червяка, uk: Модуль пружності черв’яка}
    unit: MPa
    default: 210000
    above: 0
  J:
    name:
      en: Reduced second moment of area
      ru: Приведённый момент инерции сечения
      uk: Зведений момент інерції перерізу
    unit: mm^4
    above: 0
  y: {name: {en: Deflection of the worm, ru: Прогиб червяка, uk: Прогин черв’яка}, unit: mm, min: 0}
  y_allow:
    name: {en: Allowable deflection, ru: Допускаемый прогиб, uk: Допустимий прогин}
    symbol: "[y]"
    unit: mm
    above: 0

steps:
  - section: {en: Ratio and teeth, ru: Передаточное число и числа зубьев, uk: Передатне число та числа зубів}
    equation: u_wanted = n1/n2_wanted
  - lookup: gears/worm_starts
    where: {u: u_wanted}
    take: {z1: z1}
    outside: nearest
  - round: z2 = max(z1*u_wanted, 28)
    to: 1
  - equation: u = z2/z1
  - formula: u_error = abs(u - u_wanted)/u_wanted
  - check: u_error <= 4[%]
    name: {en: Ratio within 4 %, ru: Отклонение передаточного числа до 4 %, uk: Відхилення передатного числа до 4 %}
    source: {en: GOST 2144-76, ru: ГОСТ 2144-76, uk: ГОСТ 2144-76}
  - check: 28 <= z2 <= 100
    name: {en: Usual number of teeth, ru: Обычное число зубьев колеса, uk: Звичайне число зубів колеса}
    severity: warn
    message:
      en: A power pair has 28 to 100 wheel teeth; here there are {z2}.
      ru: У колеса силовой передачи от 28 до 100 зубьев, а здесь {z2}.
      uk: Колесо силової передачі має від 28 до 100 зубів, а тут {z2}.
  - equation: n2 = n1/u
  - use: drives/power
    bind: {P: P2, T: T2, n: n2, omega: omega2}

  - section: {en: Material and module, ru: Материал и модуль, uk: Матеріал і модуль}
    choose: material
    from: gears/worm_materials
    only: any(material == ["SCh15", "BrA9Zh3L", "BrO10F1", "BrO10N1F1"])
    passing: all
    # A designer's own allowable stress calls for a material that has it.
    best: ["max(sigma_HP/rim.sigma_HP, 1.05)", cost]
    message:
      en: >-
        No worm pair carries {T2} at a worm speed of {n1}. If no size was given, one large enough slides too fast or is
        beyond the standard modules: take a slower motor or another kind of reducer.
      ru: >-
        Ни одна червячная пара не передаёт {T2} при частоте червяка {n1}. Если размеры не заданы, то достаточно крупная
        пара скользит слишком быстро или выходит за ряд модулей: возьмите менее быстроходный двигатель или другой тип
        редуктора.
      uk: >-
        Жодна черв’ячна пара не передає {T2} за частоти черв’яка {n1}. Якщо розміри не задано, то достатньо велика пара
        ковзає надто швидко або виходить за ряд модулів: візьміть тихохідніший двигун або інший тип редуктора.
  - choose: q
    from: series/worm_q
    only: any(q == [8, 10, 12.5, 16, 20]) and q <= max(12.5, z2/3)
    passing: all
    best: a
    note:
      en: The manual’s range is 8 to 12.5; a wheel with many teeth may need a thicker worm.
      ru: В пособии диапазон от 8 до 12,5; колесу с большим числом зубьев может понадобиться более толстый червяк.
      uk: У посібнику діапазон від 8 до 12,5; колесу з великим числом зубів може знадобитися товщий черв’як.
  - choose: m
    from: series/worm_modules
    only: m_row == 1 and (m >= 2[mm] or q >= 10)    # the standard pairs no finer module with q = 8
    passing: all
  - {lookup: series/worm_modules, where: {m: m}, take: {m_row: row}, outside: skip, quiet: true}

  - section: {en: Worm pair, ru: Червячная пара, uk: Черв’ячна пара}
    use: gears/worm
    as: pair
    share: all
    bind: {K_H: K, K_F: K}

  - section: {en: Wheel rim, ru: Венец колеса, uk: Вінець колеса}
    use: gears/worm_material
    as: rim
    share: [material, finish, load, v_s, n2, L_h, sigma_FP, rho]
  - formula: sigma_HP = rim.sigma_HP
  - check: sigma_HP <= 1.05*rim.sigma_HP
    name:
      en: Allowable stress suits the material
      ru: Допускаемое напряжение отвечает материалу
      uk: Допустиме напруження відповідає матеріалу
    severity: warn
  - formula: a_min = (q + z2)*cbrt((184[MPa^0.5]/(z2*sigma_HP))^2*T2/q)
  - check: a >= a_min
    name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}
  # Cast iron needs half as much centre distance again as bronze, which pays only in a small reducer.
  # A large iron wheel, like a tin-free bronze above 5 m/s, is the last resort.
  - cases: cost
    quiet: true
    branches:
      - {if: 'rim.group == "iron" and a <= 100[mm]', then: 1}
      - {if: 'rim.group == "tin_free" and v_s <= 5[m/s]', then: 2}
      - {if: rim.group == "tin", then: 3}
      - {else: 4}

  - section: {en: Load factor, ru: Коэффициент нагрузки, uk: Коефіцієнт навантаження}
    cases: grade
    branches:
      - {if: "v_s <= 3[m/s]", then: 8}
      - {else: 7}
  - lookup: gears/worm_dynamic_factor
    where: {grade: grade, v_s: v_s}
    take: {K_v: K_v}
  - formula: K = K_beta*K_v

  - section: {en: Stiffness of the worm, ru: Жёсткость червяка, uk: Жорсткість черв’яка}
    formula: l1 = d_aM2
  - formula: J = pi*d_f1^4/64*(0.375 + 0.625*d_a1/d_f1)
    source:
      en: The usual textbook formula; the manual asks for the check but gives none
      ru: Обычная формула учебников; пособие требует проверки, но формулы не даёт
      uk: Звичайна формула підручників; посібник вимагає перевірки, але формули не дає
  - formula: y = l1^3*sqrt(F_t1^2 + F_r^2)/(48*E*J)
  - formula: y_allow = 0.01*m
    note:
      en: The usual limit is 0.005 to 0.01 of the module.
      ru: Обычно допускают от 0,005 до 0,01 модуля.
      uk: Зазвичай допускають від 0,005 до 0,01 модуля.
  - check: y <= y_allow
    name: {en: Stiffness of the worm, ru: Жёсткость червяка, uk: Жорсткість черв’яка}

  - section: {en: Widths, ru: Длина червяка и ширина венца, uk: Довжина черв’яка та ширина вінця}
    round: b1 = if(z1 <= 2, 11 + 0.06*z2, 12.5 + 0.09*z2)*m
    to: 1
    direction: up
  - round: b2 = if(z1 <= 3, 0.75, 0.67)*d_a1
    to: 1
    direction: down

outputs: [material, z1, z2, u, u_error, n2, q, m, a, d1, d_a1, d_f1, gamma, b1, d2, d_a2, d_f2, d_aM2, b2, v_s, eta, P1,
          T1, T2, F_t1, F_t2, F_r, sigma_H, sigma_F]

examples:
  - source: {en: "Redko 2007, 4.2", ru: "Редько, 2007, 4.2", uk: "Редько, 2007, 4.2"}
    name: {en: The manual’s own choices, ru: "Значения, принятые в пособии", uk: "Значення, прийняті в посібнику"}
    given: {P2: 0.016244, n1: 1320, n2_wanted: 50, sigma_HP: 100, q: 10, z1: 2, z2: 54, m: 1.5, rho: 3.575, grade: 8}
    expect: {material: SCh15, T2: 3.173, a_min: 45.88, a: 48.00, b2: 13, eta: 0.7148, F_t2: 78.34, F_t1: 20.82,
             sigma_H: 92.58, Y_F: 1.414, sigma_F: 4.580}
    verdict: pass
  - name: {en: From the duty alone, ru: Только по исходным данным, uk: Лише за вихідними даними}
    given: {P2: 2, n1: 1430, n2_wanted: 50}
    expect: {material: BrA9Zh3L, z1: 2, z2: 57, q: 10, m: 5, a: 167.5, sigma_HP: 162.1, sigma_H: 154.4}
    verdict: pass
  - name:
      en: Too much power for a worm pair
      ru: Мощность слишком велика для червячной пары
      uk: Потужність завелика для черв’ячної пари
    given: {P2: 52, n1: 1470, n2_wanted: 75}
    verdict: fail
  - name:
      en: A slow, heavy duty takes bronze, not a large iron wheel
      ru: Тихоходной нагруженной передаче нужна бронза, а не большое чугунное колесо
      uk: Тихохідній навантаженій передачі потрібна бронза, а не велике чавунне колесо
    given: {P2: 0.3, n1: 300, n2_wanted: 10}
    expect: {material: BrA9Zh3L, T2: 286.5}
    verdict: pass
