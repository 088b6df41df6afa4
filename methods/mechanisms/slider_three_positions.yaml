title:
  en: "Slider-crank: synthesis from three positions"
  ru: "Кривошипно-ползунный механизм: синтез по трём положениям"
  uk: "Кривошипно-повзунний механізм: синтез за трьома положеннями"
source:
  en: Belsky and Tarikov 2006, problem 1, assignment 9
  ru: Бельский, Тариков, 2006, задача 1, задание 9
  uk: Бельський, Тариков, 2006, задача 1, завдання 9
note:
  en: The crank turns about the origin, and the slider runs on the line y = e. The manual draws the inverted motion;
    here the closed loop is written for each position.
  ru: Кривошип вращается вокруг начала координат, ползун движется по прямой y = e. В пособии строят обращённое
    движение; здесь для каждого положения записано условие замкнутости.
  uk: Кривошип обертається навколо початку координат, повзун рухається прямою y = e. У посібнику будують обернений
    рух; тут для кожного положення записано умову замкненості.

quantities:
  # Those with a unit alone are named in mechanisms/three_angles and mechanisms/slider_full_turn.
  phi: {name: {en: Crank angles, ru: Углы кривошипа, uk: Кути кривошипа}, unit: deg, rows: positions}
  x: {name: {en: Positions of the slider, ru: Координаты ползуна, uk: Координати повзуна}, unit: mm, rows: positions}
  phi_1: {unit: deg}
  phi_2: {unit: deg}
  phi_3: {unit: deg}
  phi_12: {unit: deg}
  phi_13: {unit: deg}
  x_1: {name: {en: Slider in position 1, ru: Ползун в положении 1, uk: Повзун у положенні 1}, unit: mm}
  x_2: {name: {en: Slider in position 2, ru: Ползун в положении 2, uk: Повзун у положенні 2}, unit: mm}
  x_3: {name: {en: Slider in position 3, ru: Ползун в положении 3, uk: Повзун у положенні 3}, unit: mm}
  k1:
    name: {en: Crank times offset, ru: Произведение кривошипа на смещение, uk: Добуток кривошипа на зміщення}
    unit: mm^2
  k2:
    name: {en: Free term of the loop, ru: Свободный член условия замкнутости, uk: Вільний член умови замкненості}
    unit: mm^2
  l1: {unit: mm}
  l2: {unit: mm}
  e: {unit: mm}
  x_A: {name: {en: Abscissa of the crank pin, ru: Абсцисса пальца кривошипа, uk: Абсциса пальця кривошипа}, unit: mm}
  y_A: {name: {en: Ordinate of the crank pin, ru: Ордината пальца кривошипа, uk: Ордината пальця кривошипа}, unit: mm}

steps:
  - use: mechanisms/three_angles
    as: crank
    share: all
  - check: count(x) == 3
    severity: refuse
    message:
      en: "Give three positions, not {x}"
      ru: "Задайте три положения, а не {x}"
      uk: "Задайте три положення, а не {x}"
  - equation: x_1 = at(x, 1)
  - equation: x_2 = at(x, 2)
  - equation: x_3 = at(x, 3)
  - equation: 2*l1*x_1*cos(phi_1) + 2*k1*sin(phi_1) + k2 = x_1^2
  - equation: 2*l1*x_2*cos(phi_2) + 2*k1*sin(phi_2) + k2 = x_2^2
  - equation: 2*l1*x_3*cos(phi_3) + 2*k1*sin(phi_3) + k2 = x_3^2
  - equation: k1 = l1*e
  - equation: l2 = sqrt(k2 + l1^2 + e^2)
  - use: mechanisms/slider_full_turn
    share: all

  - formula: x_A = l1*cos([phi_1, phi_2, phi_3])
  - formula: y_A = l1*sin([phi_1, phi_2, phi_3])
  - check: "[x_1, x_2, x_3] > x_A"
    name:
      en: The slider keeps to the right of the crank pin
      ru: Ползун правее пальца кривошипа
      uk: Повзун правіше за палець кривошипа

figures:
  - kind: paths
    title: {en: The three positions, ru: Три положения механизма, uk: Три положення механізму}
    chains: [[[0, 0], [x_A, y_A], [x, e]]]
    pivots: [[0, 0]]

examples:
  - name: {en: Assignment 9, ru: Задание 9, uk: Завдання 9}
    given: {phi: [30, 80, 140], x: [203.2231, 167.5213, 121.6835]}
    expect: {l1: 50.0, l2: 160.0, e: 30.0}
    verdict: pass
  - name:
      en: From the crank's turns and the offset
      ru: По поворотам кривошипа и смещению
      uk: За поворотами кривошипа та зміщенням
    given: {e: 30, phi_12: 50, phi_13: 110, x: [203.2231, 167.5213, 121.6835]}
    expect: {l1: 50.0, l2: 160.0, phi_1: 30.0}
