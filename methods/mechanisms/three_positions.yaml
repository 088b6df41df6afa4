title:
  en: "Four-bar linkage: synthesis from three positions"
  ru: "Шарнирный четырёхзвенник: синтез по трём положениям"
  uk: "Шарнірний чотириланковик: синтез за трьома положеннями"
source:
  en: Belsky and Tarikov 2006, problem 1, assignment 8; Freudenstein's equation
  ru: Бельский, Тариков, 2006, задача 1, задание 8; уравнение Фрейденштейна
  uk: Бельський, Тариков, 2006, задача 1, завдання 8; рівняння Фрейденштейна
note:
  en: The crank turns about the origin and the rocker about (l4, 0); both angles run counter-clockwise from the x axis.
    The manual draws the inverted motion; here the closed loop is written for each position. Any one length sets the
    scale. With two lengths, the rocker's turns ψ12 and ψ13 are enough in place of its angles.
  ru: Кривошип вращается вокруг начала координат, коромысло вокруг точки (l4, 0); углы отсчитывают от оси x против
    часовой стрелки. В пособии строят обращённое движение; здесь для каждого положения записано условие замкнутости.
    Масштаб задаёт любая одна длина. При двух длинах вместо углов коромысла достаточно его поворотов ψ12 и ψ13.
  uk: Кривошип обертається навколо початку координат, коромисло навколо точки (l4, 0); кути відлічують від осі x проти
    годинникової стрілки. У посібнику будують обернений рух; тут для кожного положення записано умову замкненості.
    Масштаб задає будь-яка одна довжина. За двох довжин замість кутів коромисла досить його поворотів ψ12 і ψ13.

quantities:
  # Those with a unit alone are named in mechanisms/three_angles and mechanisms/full_turn.
  phi: {name: {en: Crank angles, ru: Углы кривошипа, uk: Кути кривошипа}, unit: deg, rows: positions}
  psi: {name: {en: Rocker angles, ru: Углы коромысла, uk: Кути коромисла}, unit: deg, rows: positions}
  phi_1: {unit: deg}
  phi_2: {unit: deg}
  phi_3: {unit: deg}
  phi_12: {unit: deg}
  phi_13: {unit: deg}
  psi_1: {unit: deg}
  psi_2: {unit: deg}
  psi_3: {unit: deg}
  psi_12: {unit: deg}
  psi_13: {unit: deg}
  k1: {name: {en: Ratio of frame to crank, ru: Отношение стойки к кривошипу, uk: Відношення стояка до кривошипа}}
  k2: {name: {en: Ratio of frame to rocker, ru: Отношение стойки к коромыслу, uk: Відношення стояка до коромисла}}
  k3: {name: {en: Free term of the loop, ru: Свободный член условия замкнутости, uk: Вільний член умови замкненості}}
  l1: {unit: mm}
  l2: {unit: mm}
  l3: {unit: mm}
  l4: {unit: mm}
  branches:
    name:
      en: Assembly branch in each position
      ru: Вариант сборки в каждом положении
      uk: Варіант складання в кожному положенні
    symbol: j
    signed: true
    rows: positions
  x_A: {name: {en: Abscissa of the crank pin, ru: Абсцисса пальца кривошипа, uk: Абсциса пальця кривошипа}, unit: mm}
  y_A: {name: {en: Ordinate of the crank pin, ru: Ордината пальца кривошипа, uk: Ордината пальця кривошипа}, unit: mm}
  x_B: {name: {en: Abscissa of the rocker pin, ru: Абсцисса пальца коромысла, uk: Абсциса пальця коромисла}, unit: mm}
  y_B: {name: {en: Ordinate of the rocker pin, ru: Ордината пальца коромысла, uk: Ордината пальця коромисла}, unit: mm}

steps:
  - use: mechanisms/three_angles
    as: crank
    share: all
  - use: mechanisms/three_angles
    as: rocker
    bind: {phi: psi, phi_1: psi_1, phi_2: psi_2, phi_3: psi_3, phi_12: psi_12, phi_13: psi_13}
  - equation: k1*cos(psi_1) - k2*cos(phi_1) + k3 = cos(phi_1 - psi_1)
  - equation: k1*cos(psi_2) - k2*cos(phi_2) + k3 = cos(phi_2 - psi_2)
  - equation: k1*cos(psi_3) - k2*cos(phi_3) + k3 = cos(phi_3 - psi_3)
  - check: k1 > 0 and k2 > 0
    severity: refuse
    message:
      en: "The linkage cannot be assembled in these positions: a length comes out negative. Add 180° to the crank's
        angles if k1 is negative, and to the rocker's if k2 is"
      ru: "Механизм нельзя собрать в этих положениях: длина получается отрицательной. Прибавьте 180° к углам
        кривошипа, если отрицательно k1, и к углам коромысла, если k2"
      uk: "Механізм не можна скласти в цих положеннях: довжина виходить від’ємною. Додайте 180° до кутів
        кривошипа, якщо від’ємне k1, і до кутів коромисла, якщо k2"
  - equation: k1 = l4/l1
  - equation: k2 = l4/l3
  - equation: l2 = sqrt(l1^2 + l3^2 + l4^2 - 2*k3*l1*l3)
  - use: mechanisms/full_turn
    share: all

  - formula: x_A = l1*cos([phi_1, phi_2, phi_3])
  - formula: y_A = l1*sin([phi_1, phi_2, phi_3])
  - formula: x_B = l4 + l3*cos([psi_1, psi_2, psi_3])
  - formula: y_B = l3*sin([psi_1, psi_2, psi_3])
  - formula: branches = sign((l4 - x_A)*(y_B - y_A) + y_A*(x_B - x_A))
  - {check: min(branches) == max(branches), severity: prefer}
  - check: min(branches) == max(branches)
    name: {en: One assembly in all positions, ru: Одна сборка во всех положениях, uk: Одне складання в усіх положеннях}
    message:
      en: The linkage reaches all three positions only if it is taken apart between them
      ru: Механизм попадает во все три положения, только если его разобрать между ними
      uk: Механізм потрапляє в усі три положення, лише якщо його розібрати між ними

figures:
  - kind: paths
    title: {en: The three positions, ru: Три положения механизма, uk: Три положення механізму}
    chains: [[[0, 0], [x_A, y_A], [x_B, y_B], [l4, 0]]]
    pivots: [[0, 0], [l4, 0]]

examples:
  - name: {en: Assignment 8, ru: Задание 8, uk: Завдання 8}
    given: {l4: 230, phi: [30, 80, 140], psi: [74.11168, 84.85893, 105.7928]}
    expect: {l1: 47.0, l2: 250.0, l3: 135.0}
    verdict: pass
  - name: {en: From the rocker's length, ru: По длине коромысла, uk: За довжиною коромисла}
    given: {l3: 135, phi: [30, 80, 140], psi: [74.11168, 84.85893, 105.7928]}
    expect: {l1: 47.0, l2: 250.0, l4: 230.0}
  - name: {en: From the rocker's turns, ru: По поворотам коромысла, uk: За поворотами коромисла}
    given: {l3: 135, l4: 230, phi: [30, 80, 140], psi_12: 10.74725, psi_13: 31.68112}
    expect: {l1: 47.0, l2: 250.0, psi_1: 74.11}
