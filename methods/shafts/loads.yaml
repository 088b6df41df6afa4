title:
  en: Reactions and moment diagrams of a shaft
  ru: Реакции опор и эпюры моментов вала
  uk: Реакції опор та епюри моментів вала
source:
  en: Belsky and Tarikov 2006, problem 5, steps 1–3; Redko 2007, 4.3.3
  ru: Бельский, Тариков, 2006, задача 5, п. 1–3; Редько, 2007, 4.3.3
  uk: Бельський, Тариков, 2006, задача 5, п. 1–3; Редько, 2007, 4.3.3
note:
  en: >-
    Any number of loads, between the supports or overhung. A couple, such as that of an axial force, is positive
    counter-clockwise, with x to the right and y (or z) up. Torque that enters and torque that leaves have opposite
    signs. The total moment is exact at the sections; the straight lines between them lie above it.
  ru: >-
    Любое число нагрузок, между опорами или на консолях. Пара, например от осевой силы, положительна против часовой
    стрелки, если x направлена вправо, а y (или z) — вверх. Подводимый и снимаемый моменты имеют разные знаки.
    Суммарный момент точен в сечениях; прямые между ними проходят выше него.
  uk: >-
    Будь-яка кількість навантажень, між опорами або на консолях. Пара, наприклад від осьової сили, додатна проти
    годинникової стрілки, якщо x спрямована праворуч, а y (або z) — вгору. Підведений і знятий моменти мають різні
    знаки. Сумарний момент точний у перерізах; прямі між ними проходять вище за нього.

quantities:
  x_A: {unit: mm}
  x_B: {unit: mm}
  x: {unit: mm, rows: loads}
  F_y: {name: {en: Vertical force, ru: Вертикальная сила, uk: Вертикальна сила}, unit: N, rows: loads}
  F_z: {name: {en: Horizontal force, ru: Горизонтальная сила, uk: Горизонтальна сила}, unit: N, rows: loads}
  M_xy: {name: {en: Couple in plane xy, ru: Пара в плоскости xy, uk: Пара в площині xy}, unit: N*m, rows: loads}
  M_xz: {name: {en: Couple in plane xz, ru: Пара в плоскости xz, uk: Пара в площині xz}, unit: N*m, rows: loads}
  T: {name: {en: Applied torque, ru: Вращающий момент, uk: Обертальний момент}, unit: N*m, default: 0, rows: loads}

  R_Ay: {name: {en: Vertical reaction of A, ru: Вертикальная реакция A, uk: Вертикальна реакція A}, unit: N}
  R_By: {name: {en: Vertical reaction of B, ru: Вертикальная реакция B, uk: Вертикальна реакція B}, unit: N}
  R_Az: {name: {en: Horizontal reaction of A, ru: Горизонтальная реакция A, uk: Горизонтальна реакція A}, unit: N}
  R_Bz: {name: {en: Horizontal reaction of B, ru: Горизонтальная реакция B, uk: Горизонтальна реакція B}, unit: N}
  R_A: {name: {en: Reaction of A, ru: Реакция опоры A, uk: Реакція опори A}, unit: N}
  R_B: {name: {en: Reaction of B, ru: Реакция опоры B, uk: Реакція опори B}, unit: N}

  x_s: {unit: mm, rows: sections}
  M_left:
    name: {en: Total moment to the left, ru: Суммарный момент слева, uk: Сумарний момент ліворуч}
    symbol: {en: "M_Σ,left", ru: "M_Σ,лев", uk: "M_Σ,лів"}
    unit: N*m
    rows: sections
  M_right:
    name: {en: Total moment to the right, ru: Суммарный момент справа, uk: Сумарний момент праворуч}
    symbol: {en: "M_Σ,right", ru: "M_Σ,прав", uk: "M_Σ,прав"}
    unit: N*m
    rows: sections
  T_left:
    name: {en: Torque to the left, ru: Крутящий момент слева, uk: Крутний момент ліворуч}
    symbol: {en: T_left, ru: T_лев, uk: T_лів}
    unit: N*m
    rows: sections
  T_right:
    name: {en: Torque to the right, ru: Крутящий момент справа, uk: Крутний момент праворуч}
    symbol: {en: T_right, ru: T_прав, uk: T_прав}
    unit: N*m
    rows: sections
  M_s: {name: {en: Bending moment, ru: Изгибающий момент, uk: Згинальний момент}, unit: N*m, rows: sections}
  T_s: {name: {en: Torque, ru: Крутящий момент, uk: Крутний момент}, unit: N*m, rows: sections}
  M_max: {name: {en: Greatest moment, ru: Наибольший изгибающий момент, uk: Найбільший згинальний момент}, unit: N*m}
  x_max: {name: {en: Its section, ru: Сечение с наибольшим моментом, uk: Переріз із найбільшим моментом}, unit: mm}
  T_max: {name: {en: Greatest torque, ru: Наибольший крутящий момент, uk: Найбільший крутний момент}, unit: N*m}

  x_plot: {name: {en: Position, ru: Координата, uk: Координата}, symbol: x, unit: mm, rows: diagram}
  M_vertical:
    name: {en: Vertical bending, ru: Изгиб по вертикали, uk: Згин по вертикалі}
    symbol: {en: M_v, ru: M_в, uk: M_в}
    unit: N*m
    rows: diagram
  M_horizontal:
    name: {en: Horizontal bending, ru: Изгиб по горизонтали, uk: Згин по горизонталі}
    symbol: {en: M_h, ru: M_г, uk: M_г}
    unit: N*m
    rows: diagram
  M_total: {name: {en: Total moment, ru: Суммарный момент, uk: Сумарний момент}, symbol: M_Σ, unit: N*m, rows: diagram}
  T_plot: {name: {en: Torque, ru: Крутящий момент, uk: Крутний момент}, symbol: T, unit: N*m, rows: diagram}

steps:
  - section: {en: Vertical plane, ru: Вертикальная плоскость, uk: Вертикальна площина}
    use: shafts/plane
    as: xy
    bind: {F: F_y, M: M_xy, R_A: R_Ay, R_B: R_By}
    share: [x_A, x_B, x, x_s]
  - section: {en: Horizontal plane, ru: Горизонтальная плоскость, uk: Горизонтальна площина}
    use: shafts/plane
    as: xz
    bind: {F: F_z, M: M_xz, R_A: R_Az, R_B: R_Bz}
    share: [x_A, x_B, x]

  - section: {en: Total reactions and moments, ru: Суммарные реакции и моменты, uk: Сумарні реакції та моменти}
    formula: R_A = sqrt(R_Ay^2 + R_Az^2)
  - formula: R_B = sqrt(R_By^2 + R_Bz^2)
  - formula: M_left = sqrt(xy.M_left^2 + xz.M_left^2)
  - formula: M_right = sqrt(xy.M_right^2 + xz.M_right^2)
  - formula: M_s = max(M_left, M_right)
  - formula: M_max = max(M_s)
  - formula: x_max = at(x_s, argmax(M_s))

  - section: {en: Torque, ru: Крутящие моменты, uk: Крутні моменти}
    check: abs(sum(T)) <= 0.005*max(abs(T))
    severity: refuse
    message:
      en: The torques T do not add up to zero. Give the one that leaves the shaft a minus, and a coupling its own row
      ru: Сумма моментов T не равна нулю. Снимаемый момент задайте с минусом, а для муфты добавьте отдельную строку
      uk: Сума моментів T не дорівнює нулю. Знятий момент задайте з мінусом, а для муфти додайте окремий рядок
  - formula: T_right = at(cumsum(sort(join(0[N*m], 0[N*m], sort(T, x)), join(x_A, x_B, sort(x)))), xy.i_s)
  - formula: T_left = T_right - diff(join(0[N*m], T_right))
  - formula: T_s = max(abs(T_left), abs(T_right))
  - formula: T_max = max(T_s)

  - formula: x_plot = weave(x_s, x_s)
    quiet: true
  - formula: M_vertical = weave(xy.M_left, xy.M_right)
    quiet: true
  - formula: M_horizontal = weave(xz.M_left, xz.M_right)
    quiet: true
  - formula: M_total = weave(M_left, M_right)
    quiet: true
  - formula: T_plot = weave(T_left, T_right)
    quiet: true

outputs: [R_A, R_B, x_s, M_left, M_right, M_max, x_max, T_max]

figures:
  - kind: plot
    title: {en: Bending moments in the two planes, ru: Эпюры изгибающих моментов, uk: Епюри згинальних моментів}
    x: x_plot
    y: [M_vertical, M_horizontal]
    fill: true
  - kind: plot
    title: {en: Total bending moment, ru: Суммарная эпюра изгибающих моментов, uk: Сумарна епюра згинальних моментів}
    x: x_plot
    y: [M_total]
    fill: true
  - kind: plot
    title: {en: Torque, ru: Эпюра крутящих моментов, uk: Епюра крутних моментів}
    x: x_plot
    y: [T_plot]
    fill: true

examples:
  - name: {en: Redko 4.3.3, ru: "Редько, 4.3.3", uk: "Редько, 4.3.3"}
    given: {x_B: 46, x: [23], F_y: [-28.5], F_z: [-78.35], M_xy: [-0.8444]}
    expect: {R_A: 39.39, R_B: 50.97, M_max: 1.172, x_max: 23}
  - name: {en: "Two gears, one overhung", ru: "Два колеса, одно консольное", uk: "Два колеса, одне консольне"}
    given:
      x_B: 180
      loads:
        - {x: 70, F_y: -1200, F_z: 3300, M_xy: 40, T: 250}
        - {x: 250, F_y: 800, F_z: -2100, T: -250}
    expect: {R_A: 3103.6, R_B: 1849.0, M_max: 217.25, x_max: 70, T_left: [0, 0, 250, 250], T_right: [0, 250, 250, 0]}
  - name: {en: The span for a reaction, ru: Пролёт по реакции, uk: Проліт за реакцією}
    given: {x: 300, F_y: -1000, R_By: 1500}
    expect: {x_B: 200.0}
  - name:
      en: Torque must leave the shaft somewhere
      ru: Крутящий момент должен где-то сниматься с вала
      uk: Крутний момент має десь зніматися з вала
    given: {x_B: 100, x: 50, F_y: 1000, T: 80}
    error: do not add up to zero
