title:
  en: Output shaft of a worm reducer, with its keys and bearings
  ru: Тихоходный вал червячного редуктора со шпонками и подшипниками
  uk: Тихохідний вал черв’ячного редуктора зі шпонками та підшипниками
source:
  en: Redko 2007, 4.3.1 and 4.3.3–4.3.5
  ru: Редько, 2007, 4.3.1 и 4.3.3–4.3.5
  uk: Редько, 2007, 4.3.1 і 4.3.3–4.3.5
note:
  en: >-
    The shaft end is the least standard one with which the shaft, the keys and the bearings all hold. As in the manual,
    the wheel sits midway, the reactions act at the middle of the bearings and the end carries only the torque; for
    other loads use shafts/design. The shoulders of 4 and 3 mm are those that give the manual's diameters.
  ru: >-
    Выходной конец — наименьший стандартный, при котором выдерживают вал, шпонки и подшипники. Как в пособии, колесо
    стоит посередине, реакции приложены в серединах подшипников, а конец передаёт только момент; при других нагрузках
    используйте shafts/design. Ступени 4 и 3 мм приняты такими, чтобы получались диаметры пособия.
  uk: >-
    Вихідний кінець — найменший стандартний, за якого витримують вал, шпонки та підшипники. Як у посібнику, колесо
    стоїть посередині, реакції прикладено в серединах підшипників, а кінець передає лише момент; за інших навантажень
    використовуйте shafts/design. Ступені 4 і 3 мм узято такими, щоб виходили діаметри посібника.

quantities:
  T2: {name: {en: Torque on the wheel, ru: Момент на колесе, uk: Момент на колесі}, unit: N*m, above: 0}
  n2: {name: {en: Wheel speed, ru: Частота вращения колеса, uk: Частота обертання колеса}, unit: rpm, above: 0}
  d2:
    name: {en: Wheel pitch diameter, ru: Делительный диаметр колеса, uk: Ділильний діаметр колеса}
    unit: mm
    above: 0
  b2: {name: {en: Wheel face width, ru: Ширина венца колеса, uk: Ширина вінця колеса}, unit: mm, above: 0}
  F_t2: {name: {en: Tangential force, ru: Окружная сила на колесе, uk: Колова сила на колесі}, unit: N, above: 0}
  F_r: {name: {en: Radial force, ru: Радиальная сила, uk: Радіальна сила}, unit: N, min: 0}
  F_a2: {name: {en: Axial force, ru: Осевая сила на колесе, uk: Осьова сила на колесі}, unit: N, min: 0}

  tau_allow:
    name: {en: Allowable torsional stress, ru: Допускаемое напряжение кручения, uk: Допустиме напруження кручення}
    symbol: "[τ]"
    unit: MPa
    above: 0
    default: 20
  d_end_min:
    name: {en: Least end diameter, ru: Наименьший диаметр конца, uk: Найменший діаметр кінця}
    symbol: {en: "d_end,min", ru: "d_в,min", uk: "d_в,min"}
    unit: mm
  d_end:
    name: {en: End diameter, ru: Диаметр выходного конца, uk: Діаметр вихідного кінця}
    symbol: {en: d_end, ru: d_в, uk: d_в}
    unit: mm
    above: 0
  d_end_listed:
    name: {en: Nearest standard end, ru: Ближайший стандартный конец, uk: Найближчий стандартний кінець}
    symbol: {en: d_std, ru: d_ст, uk: d_ст}
    unit: mm
  l_end:
    name: {en: End length, ru: Длина выходного конца, uk: Довжина вихідного кінця}
    symbol: {en: l_end, ru: l_в, uk: l_в}
    unit: mm
    above: 0
  d_bearing: {symbol: {en: d_bearing, ru: d_п, uk: d_п}, unit: mm}
  d_wheel:
    name: {en: Diameter under the wheel, ru: Диаметр под колесом, uk: Діаметр під колесом}
    symbol: {en: d_wheel, ru: d_к, uk: d_к}
    unit: mm
    above: 0
  d_hub:
    name: {en: Hub diameter, ru: Диаметр ступицы, uk: Діаметр маточини}
    symbol: {en: d_hub, ru: d_ст, uk: d_мат}
    unit: mm
    above: 0
  l_hub:
    name: {en: Hub length, ru: Длина ступицы, uk: Довжина маточини}
    symbol: {en: l_hub, ru: l_ст, uk: l_мат}
    unit: mm
    above: 0
  gap:
    name: {en: Gap between hub and bearing, ru: Зазор до подшипника, uk: Зазор до підшипника}
    symbol: y
    unit: mm
    min: 0
    default: 5
  a2: {name: {en: Half the span, ru: Половина пролёта, uk: Половина прольоту}, unit: mm, above: 0}

  Y_A: {name: {en: Vertical reaction of A, ru: Вертикальная реакция A, uk: Вертикальна реакція A}, unit: N}
  Y_B: {name: {en: Vertical reaction of B, ru: Вертикальная реакция B, uk: Вертикальна реакція B}, unit: N}
  X_A: {name: {en: Horizontal reaction of A, ru: Горизонтальная реакция A, uk: Горизонтальна реакція A}, unit: N}
  X_B: {name: {en: Horizontal reaction of B, ru: Горизонтальная реакция B, uk: Горизонтальна реакція B}, unit: N}
  R_A: {name: {en: Reaction of A, ru: Реакция опоры A, uk: Реакція опори A}, unit: N}
  R_B: {name: {en: Reaction of B, ru: Реакция опоры B, uk: Реакція опори B}, unit: N}
  M_left:
    name: {en: Moment left of the wheel, ru: Момент слева от колеса, uk: Момент ліворуч від колеса}
    symbol: {en: M_left, ru: M_лев, uk: M_лів}
    unit: N*m
  M_right:
    name: {en: Moment right of the wheel, ru: Момент справа от колеса, uk: Момент праворуч від колеса}
    symbol: {en: M_right, ru: M_прав, uk: M_прав}
    unit: N*m
  M_hor:
    name: {en: Horizontal moment, ru: Горизонтальный момент, uk: Горизонтальний момент}
    symbol: {en: M_hor, ru: M_гор, uk: M_гор}
    unit: N*m
  M: {name: {en: Total bending moment, ru: Суммарный изгибающий момент, uk: Сумарний згинальний момент}, unit: N*m}
  x: {name: {en: Distance from A, ru: Расстояние от опоры A, uk: Відстань від опори A}, unit: mm, rows: diagram}
  M_xy: {name: {en: Vertical bending, ru: Изгиб по вертикали, uk: Згин по вертикалі}, unit: N*m, rows: diagram}
  M_xz: {name: {en: Horizontal bending, ru: Изгиб по горизонтали, uk: Згин по горизонталі}, unit: N*m, rows: diagram}
  T: {name: {en: Torque, ru: Крутящий момент, uk: Крутний момент}, unit: N*m, rows: diagram}
  d_net: {symbol: {en: d_net, ru: d_р, uk: d_р}, unit: mm}
  sigma_u: {unit: MPa, default: 550}
  sigma: {unit: MPa}
  tau: {unit: MPa}
  sigma_eq: {unit: MPa}
  sigma_allow: {symbol: "[σ]_−1", unit: MPa}

  hub:
    name: {en: Material of the hubs, ru: Материал ступиц, uk: Матеріал маточин}
    symbol: {en: hub, ru: материал, uk: матеріал}
    options:
      cast_iron: {en: cast iron, ru: чугун, uk: чавун}
      steel: {en: steel, ru: сталь, uk: сталь}
  sigma_key_allow:
    name: {en: Allowable crushing stress, ru: Допускаемое напряжение смятия, uk: Допустиме напруження зминання}
    symbol: {en: "[σ]_cr", ru: "[σ]_см", uk: "[σ]_зм"}
    unit: MPa
    above: 0
  l_key_end:
    name: {en: Key length at the end, ru: Длина шпонки на конце, uk: Довжина шпонки на кінці}
    symbol: {en: "l_key,end", ru: "l_ш,в", uk: "l_ш,в"}
    unit: mm
  l_key_wheel:
    name: {en: Key length at the wheel, ru: Длина шпонки колеса, uk: Довжина шпонки колеса}
    symbol: {en: "l_key,wheel", ru: "l_ш,к", uk: "l_ш,к"}
    unit: mm
  key_end:
    name: {en: Key of the end, ru: Шпонка выходного конца, uk: Шпонка вихідного кінця}
    symbol: b×h×l
    type: text
  key_wheel:
    name: {en: Key of the wheel, ru: Шпонка колеса, uk: Шпонка колеса}
    symbol: b×h×l
    type: text
  sigma_key_end:
    name: {en: Crushing at the end, ru: Смятие шпонки на конце, uk: Зминання шпонки на кінці}
    symbol: {en: "σ_key,end", ru: "σ_см,в", uk: "σ_зм,в"}
    unit: MPa
  sigma_key_wheel:
    name: {en: Crushing at the wheel, ru: Смятие шпонки колеса, uk: Зминання шпонки колеса}
    symbol: {en: "σ_key,wheel", ru: "σ_см,к", uk: "σ_зм,к"}
    unit: MPa

  L_h: {unit: h, default: 14000}
  family: {type: text, default: angular}
  bearing: {type: text}
  D: {unit: mm}
  B: {unit: mm}
  C: {unit: N}
  k_S: {}
  X: {}
  Y: {}
  K_b: {}
  C_required: {symbol: {en: C_req, ru: C_тр, uk: C_потр}, unit: N}
  L_h_rated: {symbol: L_10h, unit: h}

steps:
  - section: {en: Sizes of the output shaft, ru: Размеры тихоходного вала, uk: Розміри тихохідного вала}
    equation: F_t2 = 2*T2/d2
  - equation: d_end_min = cbrt(T2/(0.2*tau_allow))
  - choose: d_end
    from: series/shaft_ends
    # 95 mm is the largest end that passes through a catalogued bearing.
    only: min(d_end_min, 95[mm]) <= d_end <= 95[mm]
    until:
      - check: d_end >= d_end_min
        name: {en: Shaft end in torsion, ru: Прочность конца вала на кручение, uk: Міцність кінця вала на кручення}
      - check: d_end <= d_bearing <= d_wheel
        name: {en: The parts can be put on, ru: Детали можно надеть на вал, uk: Деталі можна надіти на вал}
    passing: all
  - round: d_end_listed = d_end
    quiet: true
    to: series/shaft_ends
  - lookup: series/shaft_ends
    where: {d: d_end_listed}
    take: {l_end: l_long}
  - round: d_bearing = d_end + 4[mm]
    to: bearings/bores
    direction: up
  - round: d_wheel = d_bearing + 3[mm]
    to: series/ra40
    direction: up
  - round: d_hub = 1.6*d_wheel
    to: series/ra40
    direction: up
  - check: d_hub < d2
    name: {en: The hub is within the wheel, ru: Ступица меньше колеса, uk: Маточина менша за колесо}
    severity: warn
  - round: l_hub = max(1.5*d_wheel, b2)
    to: 1
    direction: up

  - section: {en: Strength of the output shaft, ru: Прочность тихоходного вала, uk: Міцність тихохідного вала}
    formula: a2 = l_hub/2 + gap + B/2
  - equation: Y_A = F_r/2 - F_a2*d2/(4*a2)
  - equation: Y_B = F_r/2 + F_a2*d2/(4*a2)
  - equation: X_A = F_t2/2
  - equation: X_B = F_t2/2
  - formula: R_A = sqrt(X_A^2 + Y_A^2)
  - formula: R_B = sqrt(X_B^2 + Y_B^2)
  - equation: M_left = Y_A*a2
  - equation: M_right = Y_B*a2
  - equation: M_hor = X_A*a2
  - formula: M = sqrt(M_right^2 + M_hor^2)
  - formula: x = join(0[mm], a2, a2, 2*a2, 2*a2 + B/2 + l_end)
    quiet: true
  - formula: M_xy = join(0[N*m], M_left, M_right, 0[N*m], 0[N*m])
    quiet: true
  - formula: M_xz = join(0[N*m], M_hor, M_hor, 0[N*m], 0[N*m])
    quiet: true
  - formula: T = join(0[N*m], 0[N*m], T2, T2, T2)
    quiet: true
  - formula: d_net = 0.9*d_wheel
    note:
      en: Less 10 % for the keyway. The manual's example takes 0.9 of the end's diameter, where nothing bends the shaft.
      ru: На 10 % меньше из-за шпоночной канавки. В примере пособия взято 0,9 диаметра конца вала, где изгиба нет.
      uk: На 10 % менший через шпонкову канавку. У прикладі посібника взято 0,9 діаметра кінця вала, де згину немає.
  - use: shafts/stress
    bind: {T: T2, d: d_net}
    share: [M, sigma_u, sigma, tau, sigma_eq, sigma_allow]

  - section: {en: Keys, ru: Шпонки, uk: Шпонки}
    cases: hub
    branches:
      - {if: "T2 <= 1500[N*m]", then: '"cast_iron"'}
      - {else: '"steel"'}
    note:
      en: Cast iron, as in the manual, up to a torque that one key on the largest shafts still carries.
      ru: Чугун, как в пособии, пока момент ещё передаёт одна шпонка на самых больших валах.
      uk: Чавун, як у посібнику, доки момент ще передає одна шпонка на найбільших валах.
  - cases: sigma_key_allow
    branches:
      - {if: hub == "cast_iron", then: "60[MPa]"}
      - {else: "100[MPa]"}
  - use: shafts/key
    as: end
    bind: {T: T2, d: d_end, l_hub: l_end, l: l_key_end, size: key_end, sigma: sigma_key_end}
    checks: false
  - check: sigma_key_end <= sigma_key_allow
    name: {en: Key of the end, ru: Прочность шпонки на конце, uk: Міцність шпонки на кінці}
  - use: shafts/key
    as: wheel
    bind: {T: T2, d: d_wheel, l_hub: l_hub, l: l_key_wheel, size: key_wheel, sigma: sigma_key_wheel}
    checks: false
  - check: sigma_key_wheel <= sigma_key_allow
    name: {en: Key of the wheel, ru: Прочность шпонки колеса, uk: Міцність шпонки колеса}
  - check: l_key_end <= l_end and l_key_wheel <= l_hub
    name: {en: The keys fit the hubs, ru: Шпонки не длиннее ступиц, uk: Шпонки не довші за маточини}

  - section: {en: Bearings, ru: Подшипники, uk: Підшипники}
    use: bearings/select
    as: bearings
    bind: {d: d_bearing, F_rA: R_A, F_rB: R_B, F_a: F_a2, n: n2}
    share: [L_h, family, bearing, D, B, C, k_S, X, Y, K_b, C_required, L_h_rated]

outputs: [d_end, l_end, d_bearing, d_wheel, d_hub, l_hub, sigma_eq, key_end, key_wheel, bearing, L_h_rated]

figures:
  - kind: plot
    title:
      en: Bending moments and torque of the output shaft
      ru: Эпюры изгибающих и крутящих моментов тихоходного вала
      uk: Епюри згинальних і крутних моментів тихохідного вала
    x: x
    y: [M_xy, M_xz, T]
    fill: true

examples:
  - name:
      en: Redko 4.3, with its choices accepted
      ru: Редько, 4.3, с принятыми там значениями
      uk: Редько, 4.3, із прийнятими там значеннями
    given:
      {T2: 3.173, n2: 48.9, d2: 81, b2: 13, F_r: 28.5, F_a2: 20.85, d_end: 10, l_end: 16, d_net: 9, l_key_end: 12,
       l_key_wheel: 17, k_S: 0.83, Y: 1.79}
    expect:
      {d_bearing: 15, d_wheel: 18, d_hub: 30, l_hub: 27, bearing: 36102, a2: 23, R_A: 39.39, R_B: 50.97, M: 1.172,
       sigma_eq: 47.26, sigma_key_end: 58.76, sigma_key_wheel: 12.82, C_required: 406.8}
    verdict: pass
  - name:
      en: The same duty, left to itself
      ru: Та же нагрузка без принятых значений
      uk: Те саме навантаження без прийнятих значень
    given: {T2: 3.173, n2: 48.9, d2: 81, b2: 13, F_r: 28.5, F_a2: 20.85}
    expect: {d_end_min: 9.26, d_end: 10, d_bearing: 15, d_wheel: 18, bearing: 36102, key_wheel: 6×6×16}
    verdict: pass
  - name:
      en: The torque that an end can take
      ru: Момент, который выдержит выходной конец
      uk: Момент, який витримає вихідний кінець
    given: {d_end_min: 50}
    expect: {T2: 500.0}
  - name:
      en: Too much for any catalogued bearing
      ru: Нагрузка велика для любого подшипника каталога
      uk: Навантаження завелике для будь-якого підшипника каталогу
    given: {T2: 6600, n2: 75, d2: 640, b2: 130, F_r: 7500, F_a2: 4500}
    expect: {d_end_min: 118.2}
    verdict: fail
