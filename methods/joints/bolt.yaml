title: {en: Bolt under an axial load, ru: Болт под осевой нагрузкой, uk: Болт під осьовим навантаженням}
source:
  en: Karnaukh and Tarovyk 2019, problem 1, for the stress; the preload is from the textbook course
  ru: Напряжение — Карнаух, Таровик, 2019, задача 1; затяжка — из курса деталей машин
  uk: Напруження — Карнаух, Таровик, 2019, завдання 1; затягування — з курсу деталей машин
note:
  en: >-
    For a static load that the bolts share evenly; fatigue is not checked. Takes the weakest class that serves within
    d_max, and the smallest thread of the first row in it. Give the class to size the thread, or the thread to find
    the class.
  ru: >-
    Нагрузка статическая и делится между болтами поровну; усталость не проверяется. Выбираются низший класс,
    достаточный при диаметре до d_max, и наименьшая резьба первого ряда. Задайте класс, чтобы подобрать резьбу, или
    резьбу, чтобы подобрать класс.
  uk: >-
    Навантаження статичне й ділиться між болтами порівну; втома не перевіряється. Вибираються найнижчий клас,
    достатній за діаметра до d_max, і найменша різьба першого ряду. Задайте клас, щоб дібрати різьбу, або різьбу, щоб
    дібрати клас.

quantities:
  F:
    name: {en: Axial load on the joint, ru: Осевая нагрузка на соединение, uk: Осьове навантаження на з’єднання}
    unit: N
    above: 0
  z: {name: {en: Number of bolts, ru: Число болтов, uk: Кількість болтів}, type: integer, min: 1, default: 1}
  F_b:
    name: {en: Load on one bolt, ru: Нагрузка на один болт, uk: Навантаження на один болт}
    symbol: {en: F_b, ru: F_б, uk: F_б}
    unit: N
    above: 0
  tightening:
    name: {en: Tightening, ru: Затяжка, uk: Затягування}
    symbol: {en: tightening, ru: затяжка, uk: затягування}
    default: controlled
    options:
      none: {en: none, ru: без затяжки, uk: без затягування}
      controlled: {en: controlled, ru: контролируемая, uk: контрольоване}
      uncontrolled: {en: uncontrolled, ru: неконтролируемая, uk: неконтрольоване}
  chi:
    name:
      en: Share of the load that the bolt takes
      ru: Коэффициент внешней нагрузки
      uk: Коефіцієнт зовнішнього навантаження
    above: 0
    below: 1
    note:
      en: 0.2 to 0.3 for steel or cast iron parts with no soft gasket.
      ru: 0,2…0,3 для стальных и чугунных деталей без мягкой прокладки.
      uk: 0,2…0,3 для сталевих і чавунних деталей без м’якої прокладки.
  k:
    name: {en: Margin against opening, ru: Коэффициент затяжки, uk: Коефіцієнт затягування}
    above: 0
    default: 1.5
    note:
      en: 1.25 to 2 for a steady load, 2.5 to 4 for a varying one.
      ru: 1,25…2 при постоянной нагрузке, 2,5…4 при переменной.
      uk: 1,25…2 за сталого навантаження, 2,5…4 за змінного.
  k_tau:
    name: {en: Factor for the torsion of tightening, ru: Коэффициент скручивания, uk: Коефіцієнт скручування}
    symbol: k_τ
    min: 1
  k_T: {name: {en: Torque factor, ru: Коэффициент момента затяжки, uk: Коефіцієнт моменту затягування}, above: 0}
  F_0: {name: {en: Preload, ru: Сила затяжки, uk: Сила затягування}, unit: N, above: 0}
  F_calc:
    name: {en: Design force, ru: Расчётная сила, uk: Розрахункова сила}
    symbol: {en: F_d, ru: F_р, uk: F_р}
    unit: N
    above: 0
  d_max:
    name: {en: Largest thread allowed, ru: Наибольший диаметр резьбы, uk: Найбільший діаметр різьби}
    unit: mm
    above: 0
    default: 39
  property_class:
    name: {en: Property class, ru: Класс прочности, uk: Клас міцності}
    symbol: {en: class, ru: класс, uk: клас}
    type: text
  thread: {name: {en: Thread, ru: Резьба, uk: Різьба}, symbol: {en: thread, ru: резьба, uk: різьба}, type: text}
  d: {name: {en: Thread diameter, ru: Диаметр резьбы, uk: Діаметр різьби}, unit: mm, above: 0}
  P: {name: {en: Thread pitch, ru: Шаг резьбы, uk: Крок різьби}, unit: mm, above: 0}
  d1:
    name: {en: Minor diameter of the thread, ru: Внутренний диаметр резьбы, uk: Внутрішній діаметр різьби}
    unit: mm
    above: 0
    digits: 5
  A: {name: {en: Section area, ru: Площадь сечения, uk: Площа перерізу}, unit: mm^2, above: 0}
  sigma_y:
    name: {en: Yield strength, ru: Предел текучести, uk: Границя текучості}
    symbol: {en: σ_y, ru: σ_т, uk: σ_т}
    unit: MPa
    above: 0
  S: {name: {en: Safety factor, ru: Коэффициент запаса, uk: Коефіцієнт запасу}, min: 1, default: 2}
  sigma_allow:
    name: {en: Allowable stress, ru: Допускаемое напряжение, uk: Допустиме напруження}
    symbol: "[σ]"
    unit: MPa
    above: 0
  sigma: {name: {en: Design stress, ru: Расчётное напряжение, uk: Розрахункове напруження}, unit: MPa, above: 0}
  T: {name: {en: Tightening torque, ru: Момент затяжки, uk: Момент затягування}, unit: N*m, above: 0}

steps:
  - section: {en: Forces, ru: Силы, uk: Сили}
    equation: F_b = F/z
  - lookup: joints/bolt_factors
    when: tightening != "none"
    where: {tightening: tightening}
    take: {chi: chi, k_tau: k_tau, k_T: k_T}
  - equation: F_0 = k*(1 - chi)*F_b
    when: tightening != "none"
  - check: k > 1
    when: tightening != "none"
    name: {en: The joint stays closed, ru: Нераскрытие стыка, uk: Нерозкриття стику}
  - equation: F_calc = if(tightening == "none", F_b, k_tau*F_0 + chi*F_b)

  - section: {en: Thread and class, ru: Резьба и класс прочности, uk: Різьба та клас міцності}
    choose: property_class
    from: ["4.6", "5.8", "8.8", "10.9", "12.9"]
    passing: all
  - choose: thread
    from: joints/metric_threads
    where: {row: 1}
    only: d <= d_max
    passing: all
  - lookup: joints/metric_threads
    where: {thread: thread}
    take: {d: d, P: P, d1: d1}
  - lookup: joints/bolt_classes
    where: {class: property_class, d: d}
    take: {sigma_y: sigma_y}
  - lookup: joints/bolt_safety_factors
    when: tightening == "uncontrolled"
    where: {steel: "if(sigma_y < 600[MPa], 'carbon', 'alloy')", d: d}
    take: {S: S}
  - equation: sigma_allow = sigma_y/S
  - use: strength/round_section
    bind: {d: d1, A: A}
  - equation: sigma = F_calc/A
  - check: sigma <= sigma_allow
    name: {en: Strength of the bolt, ru: Прочность болта, uk: Міцність болта}
  - formula: T = k_T*F_0*d
    note:
      en: An estimate for a coefficient of friction near 0.15.
      ru: Оценка при коэффициенте трения около 0,15.
      uk: Оцінка за коефіцієнта тертя близько 0,15.

outputs: [thread, property_class, P, F_0, F_calc, S, sigma_allow, sigma, T]

examples:
  - given: {F: 20 kN, tightening: none}
    expect: {thread: M20, property_class: "4.6", sigma: 85.14}
    verdict: pass
  - given: {F: 60 kN, z: 6, property_class: "8.8"}
    expect: {F_0: 11250, F_calc: 17125, thread: M10, sigma: 310.8, T: 22.50}
    verdict: pass
  - given: {F: 10 kN, thread: M12}
    expect: {property_class: "8.8", sigma: 213.5}
    verdict: pass
  - given: {F: 10 kN, tightening: uncontrolled, property_class: "5.8"}
    expect: {thread: M20, S: 3.571}
  - given: {thread: M10, property_class: "8.8", sigma: 320}
    expect: {F: 10296}
  - given: {F: 10 kN, F_0: 6 kN}
    verdict: fail
