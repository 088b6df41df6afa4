title:
  en: "Four-bar linkage: joint forces and the balancing moment"
  ru: "Шарнирный четырёхзвенник: реакции и уравновешивающий момент"
  uk: "Шарнірний чотириланковик: реакції та зрівноважувальний момент"
source: {en: "Redko 2007, 3.1–3.3", ru: "Редько, 2007, 3.1–3.3", uk: "Редько, 2007, 3.1–3.3"}
note:
  en: The linkage is that of mechanisms/four_bar, with a weightless crank and no friction. Gravity acts along −y.
    Moments, and forces square to a link, are counter-clockwise positive. The reduced moment is that of the loads
    and weights, as in the manual; with the inertia added, Zhukovsky's lever gives the balancing moment again.
  ru: Механизм тот же, что в mechanisms/four_bar; кривошип невесом, трения нет. Сила тяжести направлена против оси y.
    Моменты и силы, перпендикулярные звену, положительны против часовой стрелки. Приведённый момент, как в пособии,
    учитывает нагрузки и веса; вместе с силами инерции рычаг Жуковского снова даёт уравновешивающий момент.
  uk: Механізм той самий, що в mechanisms/four_bar; кривошип невагомий, тертя немає. Сила тяжіння напрямлена проти осі
    y. Моменти й сили, перпендикулярні до ланки, додатні проти годинникової стрілки. Зведений момент, як у посібнику,
    враховує навантаження й ваги; разом із силами інерції важіль Жуковського знову дає зрівноважувальний момент.

quantities:
  # Those with no name are named in mechanisms/four_bar and mechanisms/coupler_inertia.
  l_OA: {unit: mm}
  l_AB: {unit: mm}
  l_BC: {unit: mm}
  x_C: {unit: mm}
  y_C: {unit: mm}
  branch: {symbol: j, type: integer, signed: true}
  input_link: {symbol: OA, type: text}
  n1: {unit: rpm}
  phi1: {unit: deg, rows: positions}
  m2: {unit: kg}
  I2: {symbol: I_S2, unit: kg*m^2}
  l_AS2: {unit: mm}
  m3: {name: {en: Mass of the rocker, ru: Масса коромысла, uk: Маса коромисла}, unit: kg, min: 0}
  I3:
    name:
      en: Moment of inertia of the rocker about S3
      ru: Момент инерции коромысла относительно S3
      uk: Момент інерції коромисла відносно S3
    symbol: I_S3
    unit: kg*m^2
    min: 0
  l_CS3:
    name:
      en: From C to the rocker's centre of mass
      ru: Расстояние до центра масс коромысла
      uk: Відстань до центра мас коромисла
    unit: mm
  M3: {name: {en: Couple on the rocker, ru: Момент на коромысле, uk: Момент на коромислі}, unit: N*m, default: 0}
  F_D:
    name: {en: Force square to the rocker, ru: Сила поперёк коромысла, uk: Сила впоперек коромисла}
    unit: N
    default: 0
  l_CD: {name: {en: Arm of the force, ru: Длина рычага, uk: Довжина важеля}, unit: mm}
  g:
    name: {en: Acceleration of gravity, ru: Ускорение свободного падения, uk: Прискорення вільного падіння}
    unit: m/s^2
    min: 0
    default: 9.81
  omega1: {unit: rad/s}
  a_A: {unit: m/s^2}
  phi2: {unit: deg}
  phi3: {unit: deg}
  i21: {}
  i31: {}
  omega2: {unit: rad/s}
  omega3: {unit: rad/s}
  eps2: {unit: rad/s^2}
  eps3: {unit: rad/s^2}
  v_B: {unit: m/s}
  a_B: {unit: m/s^2}
  F_i2x: {unit: N}
  F_i2y: {unit: N}
  F_i2: {unit: N}
  M_i2: {unit: N*m}
  F_i3n:
    name: {en: Inertia force along the rocker, ru: Сила инерции вдоль коромысла, uk: Сила інерції вздовж коромисла}
    symbol: {en: F_i3n, ru: F_и3n, uk: F_ін3n}
    unit: N
  F_i3t:
    name: {en: Inertia force across the rocker, ru: Сила инерции поперёк коромысла, uk: Сила інерції впоперек коромисла}
    symbol: {en: F_i3t, ru: F_и3t, uk: F_ін3t}
    unit: N
  F_i3:
    name: {en: Inertia force of the rocker, ru: Сила инерции коромысла, uk: Сила інерції коромисла}
    symbol: {en: F_i3, ru: F_и3, uk: F_ін3}
    unit: N
    min: 0
  M_i3:
    name: {en: Inertia couple of the rocker, ru: Момент сил инерции коромысла, uk: Момент сил інерції коромисла}
    symbol: {en: M_i3, ru: M_и3, uk: M_ін3}
    unit: N*m
  G2: {name: {en: Weight of the coupler, ru: Сила тяжести шатуна, uk: Сила тяжіння шатуна}, unit: N, min: 0}
  G3: {name: {en: Weight of the rocker, ru: Сила тяжести коромысла, uk: Сила тяжіння коромисла}, unit: N, min: 0}
  M_D: {name: {en: Moment of the force about C, ru: Момент силы относительно C, uk: Момент сили відносно C}, unit: N*m}
  M_load:
    name: {en: Moment of the loads about C, ru: Момент нагрузки относительно C, uk: Момент навантаження відносно C}
    symbol: M_C
    unit: N*m
  F_2n: {name: {en: Load along the coupler, ru: Нагрузка вдоль шатуна, uk: Навантаження вздовж шатуна}, unit: N}
  F_2t: {name: {en: Load across the coupler, ru: Нагрузка поперёк шатуна, uk: Навантаження впоперек шатуна}, unit: N}
  R_At: {name: {en: Force at A across the coupler, ru: Касательная реакция в A, uk: Дотична реакція в A}, unit: N}
  R_Bt:
    name: {en: Force at B across the coupler, ru: Реакция в B поперёк шатуна, uk: Реакція в B впоперек шатуна}
    unit: N
  R_Bn: {name: {en: Force at B along the coupler, ru: Реакция в B вдоль шатуна, uk: Реакція в B вздовж шатуна}, unit: N}
  R_An: {name: {en: Force at A along the coupler, ru: Нормальная реакция в A, uk: Нормальна реакція в A}, unit: N}
  R_Ct: {name: {en: Force at C across the rocker, ru: Касательная реакция в C, uk: Дотична реакція в C}, unit: N}
  R_Cn: {name: {en: Force at C along the rocker, ru: Нормальная реакция в C, uk: Нормальна реакція в C}, unit: N}
  R_A:
    name: {en: Force in joint A, ru: Реакция в шарнире A, uk: Реакція в шарнірі A}
    unit: N
    min: 0
    rows: positions
  R_B:
    name: {en: Force in joint B, ru: Реакция в шарнире B, uk: Реакція в шарнірі B}
    unit: N
    min: 0
    rows: positions
  R_C:
    name: {en: Force in joint C, ru: Реакция в шарнире C, uk: Реакція в шарнірі C}
    unit: N
    min: 0
    rows: positions
  R_O: {name: {en: Force in joint O, ru: Реакция в шарнире O, uk: Реакція в шарнірі O}, unit: N, min: 0}
  M_balance:
    name: {en: Balancing moment, ru: Уравновешивающий момент, uk: Зрівноважувальний момент}
    symbol: {en: M_b, ru: M_у, uk: M_зр}
    unit: N*m
    rows: positions
  h2:
    name: {en: Lever arm of the coupler's weight, ru: Плечо силы тяжести шатуна, uk: Плече сили тяжіння шатуна}
    unit: mm
  h3:
    name: {en: Lever arm of the rocker's weight, ru: Плечо силы тяжести коромысла, uk: Плече сили тяжіння коромисла}
    unit: mm
  h2x:
    name:
      en: Lever arm of a force along x at S2
      ru: Плечо силы по оси x в точке S2
      uk: Плече сили по осі x у точці S2
    unit: mm
  M_reduced:
    name: {en: Reduced moment, ru: Приведённый момент, uk: Зведений момент}
    symbol: {en: M_red, ru: M_пр, uk: M_зв}
    unit: N*m
    rows: positions
  F_reduced:
    name: {en: Reduced force at A, ru: Приведённая сила, uk: Зведена сила}
    symbol: {en: P_red, ru: P_пр, uk: P_зв}
    unit: N
  M_inertia:
    name: {en: Reduced moment of inertia forces, ru: Приведённый момент сил инерции, uk: Зведений момент сил інерції}
    symbol: {en: M_i, ru: M_и, uk: M_ін}
    unit: N*m
  M_lever:
    name:
      en: Balancing moment by Zhukovsky's lever
      ru: Уравновешивающий момент по рычагу Жуковского
      uk: Зрівноважувальний момент за важелем Жуковського
    symbol: {en: M_Zh, ru: M_Ж, uk: M_Ж}
    unit: N*m

steps:
  - use: mechanisms/four_bar
    share: all
    section: {en: Kinematics, ru: Кинематика, uk: Кінематика}

  - use: mechanisms/coupler_inertia
    as: coupler
    share: all
    section: {en: Loads on the links, ru: Нагрузки на звенья, uk: Навантаження на ланки}
  - equation: F_i3n = m3*omega3^2*l_CS3
  - equation: F_i3t = -m3*eps3*l_CS3
  - equation: F_i3 = hypot(F_i3n, F_i3t)
  - equation: M_i3 = -I3*eps3
  - equation: G2 = m2*g
  - equation: G3 = m3*g
  - cases: M_D
    branches:
      - {if: F_D == 0, then: 0}
      - {else: F_D*l_CD}
  - equation: M_load = M3 + M_D

  - equation: F_2n = F_i2x*cos(phi2) + (F_i2y - G2)*sin(phi2)
    section: {en: Forces in the joints, ru: Реакции в кинематических парах, uk: Реакції в кінематичних парах}
  - equation: F_2t = (F_i2y - G2)*cos(phi2) - F_i2x*sin(phi2)
  - equation: R_At = (M_i2 - F_2t*(l_AB - l_AS2))/l_AB
    note:
      en: Moments on the coupler about B.
      ru: Из суммы моментов шатуна относительно B.
      uk: Із суми моментів шатуна відносно B.
  - equation: R_Bt = R_At + F_2t
  - equation: R_Bn = (M_load + M_i3 + (F_i3t - G3*cos(phi3))*l_CS3 + R_Bt*l_BC*cos(phi3 - phi2))/(l_BC*sin(phi3 - phi2))
    note:
      en: Moments on the rocker about C.
      ru: Из суммы моментов коромысла относительно C.
      uk: Із суми моментів коромисла відносно C.
  - equation: R_An = R_Bn - F_2n
  - equation: R_Ct = R_Bn*sin(phi3 - phi2) - R_Bt*cos(phi3 - phi2) - F_D - F_i3t + G3*cos(phi3)
  - equation: R_Cn = G3*sin(phi3) - F_i3n - R_Bn*cos(phi3 - phi2) - R_Bt*sin(phi3 - phi2)
  - equation: R_A = hypot(R_An, R_At)
  - equation: R_B = hypot(R_Bn, R_Bt)
  - equation: R_C = hypot(R_Cn, R_Ct)
  - equation: R_O = R_A
  - equation: M_balance = l_OA*(R_An*sin(phi2 - phi1) + R_At*cos(phi2 - phi1))

  - equation: h2 = l_OA*cos(phi1) + i21*l_AS2*cos(phi2)
    section: {en: Zhukovsky's lever, ru: Рычаг Жуковского, uk: Важіль Жуковського}
  - equation: h3 = i31*l_CS3*cos(phi3)
  - equation: M_reduced = M_load*i31 - G2*h2 - G3*h3
    show: true
  - equation: F_reduced = M_reduced/l_OA
  - equation: h2x = -l_OA*sin(phi1) - i21*l_AS2*sin(phi2)
  - equation: M_inertia = F_i2x*h2x + F_i2y*h2 + M_i2*i21 + (M_i3 + F_i3t*l_CS3)*i31
  - equation: M_lever = -(M_reduced + M_inertia)

figures:
  - kind: plot
    title: {en: Moments on the crank, ru: Моменты на кривошипе, uk: Моменти на кривошипі}
    x: phi1
    y: [M_balance, M_reduced]

examples:
  - name: {en: "Redko 3.2, position 8", ru: "Редько, 3.2, положение 8", uk: "Редько, 3.2, положення 8"}
    note:
      en: The manual reads an arm of 32 mm off its drawing, and prints 12.864 N·m.
      ru: В пособии плечо 32 мм снято с чертежа, и получено 12,864 Н·м.
      uk: У посібнику плече 32 мм знято з кресленика, і отримано 12,864 Н·м.
    given: {l_OA: 47, l_AB: 250, l_BC: 135, x_C: 201.5524, y_C: -110.8, n1: 50, phi1: 237.114, m2: 0.7, m3: 0.4,
            I2: 0.004375, I3: 0.26, l_AS2: 125, l_CS3: 135, F_D: 180, l_CD: 270, g: 10}
    expect: {R_A: 402.4, R_B: 400.0, R_C: 237.5, M_balance: 12.67, M_lever: 12.67}
  - name:
      en: The couple that a moment on the crank overcomes, 180 N at 270 mm
      ru: "Момент, преодолеваемый моментом на кривошипе: 180 Н на плече 270 мм"
      uk: "Момент, який долає момент на кривошипі: 180 Н на плечі 270 мм"
    given: {l_OA: 47, l_AB: 250, l_BC: 135, x_C: 201.5524, y_C: -110.8, n1: 50, phi1: 237.114, m2: 0.7, m3: 0.4,
            I2: 0.004375, I3: 0.26, l_AS2: 125, l_CS3: 135, M_balance: 12.66914, g: 10}
    expect: {M3: 48.60}
  - name: {en: The force that it overcomes, ru: Преодолеваемая им сила, uk: "Сила, яку він долає"}
    given: {l_OA: 47, l_AB: 250, l_BC: 135, x_C: 201.5524, y_C: -110.8, n1: 50, phi1: 237.114, m2: 0.7, m3: 0.4,
            I2: 0.004375, I3: 0.26, l_AS2: 125, l_CS3: 135, l_CD: 270, M_balance: 12.66914, g: 10}
    expect: {F_D: 180.0}
