title:
  en: Shaft on two supports, loaded in one plane
  ru: Вал на двух опорах при нагрузках в одной плоскости
  uk: Вал на двох опорах за навантажень в одній площині
source:
  en: Belsky and Tarikov 2006, problem 5, step 1; the equations of statics
  ru: Бельский, Тариков, 2006, задача 5, п. 1; уравнения статики
  uk: Бельський, Тариков, 2006, задача 5, п. 1; рівняння статики
note:
  en: >-
    With x to the right, forces are positive upwards and couples counter-clockwise. A positive bending moment
    compresses the upper fibres.
  ru: >-
    Ось x направлена вправо; силы положительны вверх, пары — против часовой стрелки. Положительный изгибающий момент
    сжимает верхние волокна.
  uk: >-
    Вісь x спрямована праворуч; сили додатні вгору, пари — проти годинникової стрілки. Додатний згинальний момент
    стискає верхні волокна.

quantities:
  x_A: {name: {en: Position of support A, ru: Координата опоры A, uk: Координата опори A}, unit: mm, default: 0}
  x_B: {name: {en: Position of support B, ru: Координата опоры B, uk: Координата опори B}, unit: mm}
  x: {name: {en: Position of the load, ru: Координата нагрузки, uk: Координата навантаження}, unit: mm, rows: loads}
  F: {name: {en: Force, ru: Сила, uk: Сила}, unit: N, default: 0, rows: loads}
  M: {name: {en: Couple, ru: Момент пары, uk: Момент пари}, unit: N*m, default: 0, rows: loads}
  R_A: {name: {en: Reaction of A, ru: Реакция опоры A, uk: Реакція опори A}, unit: N}
  R_B: {name: {en: Reaction of B, ru: Реакция опоры B, uk: Реакція опори B}, unit: N}
  x_p: {name: {en: Supports and loads, ru: Точки опор и нагрузок, uk: Точки опор і навантажень}, unit: mm}
  i_s:
    name: {en: Points up to the section, ru: Число точек до сечения, uk: Кількість точок до перерізу}
    type: integer
  x_s: {name: {en: Section, ru: Сечение, uk: Переріз}, unit: mm, rows: sections}
  Q:
    name: {en: Shear force to the right, ru: Поперечная сила справа, uk: Поперечна сила праворуч}
    unit: N
    rows: sections
  M_c: {name: {en: Couple at the section, ru: Пара в сечении, uk: Пара в перерізі}, unit: N*m, rows: sections}
  M_right:
    name: {en: Moment to the right, ru: Момент справа, uk: Момент праворуч}
    symbol: {en: M_right, ru: M_прав, uk: M_прав}
    unit: N*m
    rows: sections
  M_left:
    name: {en: Moment to the left, ru: Момент слева, uk: Момент ліворуч}
    symbol: {en: M_left, ru: M_лев, uk: M_лів}
    unit: N*m
    rows: sections

steps:
  - check: x_A != x_B
    severity: refuse
    message:
      en: The two supports stand at one place, {x_A}
      ru: Обе опоры стоят в одной точке, {x_A}
      uk: Обидві опори стоять в одній точці, {x_A}
  - check: max(count(F), count(M)) <= count(x)
    severity: refuse
    message:
      en: Each load needs a position x of its own
      ru: Для каждой нагрузки нужна своя координата x
      uk: Для кожного навантаження потрібна своя координата x
  - formula: R_A = sum(F*(x - x_B) + M)/(x_B - x_A)
  - equation: R_B = -sum(F*(x - x_A) + M)/(x_B - x_A)

  # Loads at one place make one section. `sort(F, x)` puts the forces in the order of x.
  - formula: x_p = sort(join(x_A, x_B, x))
    quiet: true
  - formula: i_s = select(range(1, count(x_p), 1), diff(join(x_p, last(x_p) + 1[mm])) > 0[mm])
    quiet: true
  - formula: x_s = at(x_p, i_s)
  - formula: Q = at(cumsum(sort(join(R_A, R_B, sort(F, x)), join(x_A, x_B, sort(x)))), i_s)
  - formula: M_c = diff(join(0[N*m], at(cumsum(sort(join(0[N*m], 0[N*m], sort(M, x)), join(x_A, x_B, sort(x)))), i_s)))
    quiet: true
  - formula: M_right = Q*x_s - cumsum(diff(join(0[N], Q))*x_s + M_c)
  - formula: M_left = M_right + M_c

examples:
  - name:
      en: Redko 4.3.3, the vertical plane
      ru: "Редько, 4.3.3: вертикальная плоскость"
      uk: "Редько, 4.3.3: вертикальна площина"
    given: {x_B: 46, x: [23], F: [-28.5], M: [-0.8444]}
    expect: {R_A: -4.107, R_B: 32.61, M_left: [0, -0.09445, 0], M_right: [0, 0.7500, 0]}
  - name: {en: An overhung load, ru: Консольная нагрузка, uk: Консольне навантаження}
    given: {x_B: 200, x: 300, F: -1000}
    expect: {R_A: -500, R_B: 1500, x_s: [0, 200, 300], M_left: [0, -100, 0]}
  - name: {en: The span for a reaction, ru: Пролёт по реакции, uk: Проліт за реакцією}
    given: {x: 300, F: -1000, R_B: 1500}
    expect: {x_B: 200.0}
