title:
  en: "Slider-crank: joint forces and the balancing moment"
  ru: "Кривошипно-ползунный механизм: реакции и уравновешивающий момент"
  uk: "Кривошипно-повзунний механізм: реакції та зрівноважувальний момент"
source:
  en: Redko 2007, the instructions on force analysis, for assignments 3 and 4
  ru: Редько, 2007, указания по силовому анализу, для заданий 3 и 4
  uk: Редько, 2007, вказівки щодо силового аналізу, для завдань 3 і 4
note:
  en: The linkage is that of mechanisms/slider_crank, with a weightless crank and no friction. Gravity acts along −y
    unless the guide is tilted. Moments are counter-clockwise positive. The reduced moment is that of the load and
    the weights, as in the manual; with the inertia added, Zhukovsky's lever gives the balancing moment again.
  ru: Механизм тот же, что в mechanisms/slider_crank; кривошип невесом, трения нет. При горизонтальной направляющей
    сила тяжести направлена против оси y. Моменты положительны против часовой стрелки. Приведённый момент, как в
    пособии, учитывает нагрузку и веса; вместе с силами инерции рычаг Жуковского снова даёт уравновешивающий момент.
  uk: Механізм той самий, що в mechanisms/slider_crank; кривошип невагомий, тертя немає. За горизонтальної напрямної
    сила тяжіння напрямлена проти осі y. Моменти додатні проти годинникової стрілки. Зведений момент, як у посібнику,
    враховує навантаження й ваги; разом із силами інерції важіль Жуковського знову дає зрівноважувальний момент.

quantities:
  # Those with no name are named in mechanisms/slider_crank and mechanisms/coupler_inertia.
  l_OA: {unit: mm}
  l_AB: {unit: mm}
  e: {unit: mm}
  n1: {unit: rpm}
  phi1: {unit: deg, rows: positions}
  m2: {unit: kg}
  I2: {symbol: I_S2, unit: kg*m^2}
  l_AS2: {unit: mm}
  m3: {name: {en: Mass of the slider, ru: Масса ползуна, uk: Маса повзуна}, unit: kg, min: 0}
  F3: {name: {en: Force on the slider along x, ru: Сила на ползуне по оси x, uk: Сила на повзуні по осі x}, unit: N}
  tilt:
    name: {en: Slope of the x axis above the horizontal, ru: Наклон оси x к горизонту, uk: Нахил осі x до горизонту}
    symbol: β
    unit: deg
    default: 0
  g:
    name: {en: Acceleration of gravity, ru: Ускорение свободного падения, uk: Прискорення вільного падіння}
    unit: m/s^2
    min: 0
    default: 9.81
  omega1: {unit: rad/s}
  a_A: {unit: m/s^2}
  phi2: {unit: deg}
  x_B: {unit: mm}
  i21: {}
  dx_B: {symbol: x′_B, unit: mm}
  omega2: {unit: rad/s}
  eps2: {unit: rad/s^2}
  v_B: {unit: m/s}
  a_B: {unit: m/s^2}
  F_i2x: {unit: N}
  F_i2y: {unit: N}
  F_i2: {unit: N}
  M_i2: {unit: N*m}
  F_i3:
    name: {en: Inertia force of the slider, ru: Сила инерции ползуна, uk: Сила інерції повзуна}
    symbol: {en: F_i3, ru: F_и3, uk: F_ін3}
    unit: N
  G2: {name: {en: Weight of the coupler, ru: Сила тяжести шатуна, uk: Сила тяжіння шатуна}, unit: N, min: 0}
  G3: {name: {en: Weight of the slider, ru: Сила тяжести ползуна, uk: Сила тяжіння повзуна}, unit: N, min: 0}
  F_2n: {name: {en: Load along the coupler, ru: Нагрузка вдоль шатуна, uk: Навантаження вздовж шатуна}, unit: N}
  F_2t: {name: {en: Load across the coupler, ru: Нагрузка поперёк шатуна, uk: Навантаження впоперек шатуна}, unit: N}
  R_At: {name: {en: Force at A across the coupler, ru: Касательная реакция в A, uk: Дотична реакція в A}, unit: N}
  R_Bt:
    name: {en: Force at B across the coupler, ru: Реакция в B поперёк шатуна, uk: Реакція в B впоперек шатуна}
    unit: N
  R_Bn: {name: {en: Force at B along the coupler, ru: Реакция в B вдоль шатуна, uk: Реакція в B вздовж шатуна}, unit: N}
  R_An: {name: {en: Force at A along the coupler, ru: Нормальная реакция в A, uk: Нормальна реакція в A}, unit: N}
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
  R_guide:
    name: {en: Force of the guide along y, ru: Реакция направляющей по оси y, uk: Реакція напрямної по осі y}
    symbol: R_03
    unit: N
    rows: positions
  R_O: {name: {en: Force in joint O, ru: Реакция в шарнире O, uk: Реакція в шарнірі O}, unit: N, min: 0}
  M_balance:
    name: {en: Balancing moment, ru: Уравновешивающий момент, uk: Зрівноважувальний момент}
    symbol: {en: M_b, ru: M_у, uk: M_зр}
    unit: N*m
    rows: positions
  h2x:
    name:
      en: Lever arm of a force along x at S2
      ru: Плечо силы по оси x в точке S2
      uk: Плече сили по осі x у точці S2
    unit: mm
  h2y:
    name:
      en: Lever arm of a force along y at S2
      ru: Плечо силы по оси y в точке S2
      uk: Плече сили по осі y у точці S2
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
  - use: mechanisms/slider_crank
    share: all
    section: {en: Kinematics, ru: Кинематика, uk: Кінематика}

  - use: mechanisms/coupler_inertia
    as: coupler
    share: all
    section: {en: Loads on the links, ru: Нагрузки на звенья, uk: Навантаження на ланки}
  - equation: F_i3 = -m3*a_B
  - equation: G2 = m2*g
  - equation: G3 = m3*g

  - equation: F_2n = F_i2x*cos(phi2) + F_i2y*sin(phi2) - G2*sin(phi2 + tilt)
    section: {en: Forces in the joints, ru: Реакции в кинематических парах, uk: Реакції в кінематичних парах}
  - equation: F_2t = F_i2y*cos(phi2) - F_i2x*sin(phi2) - G2*cos(phi2 + tilt)
  - equation: R_At = (M_i2 - F_2t*(l_AB - l_AS2))/l_AB
    note:
      en: Moments on the coupler about B.
      ru: Из суммы моментов шатуна относительно B.
      uk: Із суми моментів шатуна відносно B.
  - equation: R_Bt = R_At + F_2t
  - equation: R_Bn = (R_Bt*sin(phi2) - F3 - F_i3 + G3*sin(tilt))/cos(phi2)
    note:
      en: Forces on the slider along the guide.
      ru: Из суммы сил на ползуне вдоль направляющей.
      uk: Із суми сил на повзуні вздовж напрямної.
  - equation: R_An = R_Bn - F_2n
  - equation: R_A = hypot(R_An, R_At)
  - equation: R_B = hypot(R_Bn, R_Bt)
  - equation: R_guide = G3*cos(tilt) - R_Bn*sin(phi2) - R_Bt*cos(phi2)
  - equation: R_O = R_A
  - equation: M_balance = l_OA*(R_An*sin(phi2 - phi1) + R_At*cos(phi2 - phi1))

  - equation: h2x = -l_OA*sin(phi1) - i21*l_AS2*sin(phi2)
    section: {en: Zhukovsky's lever, ru: Рычаг Жуковского, uk: Важіль Жуковського}
  - equation: h2y = l_OA*cos(phi1) + i21*l_AS2*cos(phi2)
  - equation: M_reduced = (F3 - G3*sin(tilt))*dx_B - G2*(h2x*sin(tilt) + h2y*cos(tilt))
    show: true
  - equation: F_reduced = M_reduced/l_OA
  - equation: M_inertia = F_i2x*h2x + F_i2y*h2y + M_i2*i21 + F_i3*dx_B
  - equation: M_lever = -(M_reduced + M_inertia)

figures:
  - kind: plot
    title: {en: Moments on the crank, ru: Моменты на кривошипе, uk: Моменти на кривошипі}
    x: phi1
    y: [M_balance, M_reduced]

examples:
  - name:
      en: Redko, assignment 3, variant 5
      ru: Редько, задание 3, вариант 5
      uk: Редько, завдання 3, варіант 5
    given: {l_OA: 70, l_AB: 350, n1: 35, phi1: 60, m2: 13, m3: 32, I2: 0.15925, l_AS2: 120, F3: 9000}
    expect: {R_A: 9170, R_B: 9143, M_balance: 604.9, M_lever: 604.9}
  - name:
      en: The force that a moment on the crank overcomes
      ru: Сила, преодолеваемая моментом на кривошипе
      uk: Сила, яку долає момент на кривошипі
    given: {l_OA: 70, l_AB: 350, n1: 35, phi1: 60, m2: 13, m3: 32, I2: 0.15925, l_AS2: 120, M_balance: 604.8892}
    expect: {F3: 9000}
