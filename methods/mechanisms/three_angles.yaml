title: {en: Three positions of a link, ru: Три положения звена, uk: Три положення ланки}
source:
  en: Belsky and Tarikov 2006, problem 1, assignments 8 and 9
  ru: Бельский, Тариков, 2006, задача 1, задания 8 и 9
  uk: Бельський, Тариков, 2006, задача 1, завдання 8 і 9
note:
  en: The positions are a list of three angles, or the first angle and the two turns from it.
  ru: Положения задают списком из трёх углов либо первым углом и двумя поворотами от него.
  uk: Положення задають списком із трьох кутів або першим кутом і двома поворотами від нього.

quantities:
  phi: {name: {en: Angles of the link, ru: Углы звена, uk: Кути ланки}, unit: deg}
  phi_1: {name: {en: Angle in position 1, ru: Угол в положении 1, uk: Кут у положенні 1}, unit: deg}
  phi_2: {name: {en: Angle in position 2, ru: Угол в положении 2, uk: Кут у положенні 2}, unit: deg}
  phi_3: {name: {en: Angle in position 3, ru: Угол в положении 3, uk: Кут у положенні 3}, unit: deg}
  phi_12:
    name: {en: Turn from position 1 to 2, ru: Поворот из положения 1 в 2, uk: Поворот із положення 1 у 2}
    unit: deg
  phi_13:
    name: {en: Turn from position 1 to 3, ru: Поворот из положения 1 в 3, uk: Поворот із положення 1 у 3}
    unit: deg

steps:
  - check: count(phi) == 3
    severity: refuse
    message:
      en: "Give three positions, not {phi}"
      ru: "Задайте три положения, а не {phi}"
      uk: "Задайте три положення, а не {phi}"
  - equation: phi_1 = at(phi, 1)
  - equation: phi_2 = at(phi, 2)
  - equation: phi_3 = at(phi, 3)
  - equation: phi_12 = phi_2 - phi_1
  - equation: phi_13 = phi_3 - phi_1

examples:
  - given: {phi: [30, 80, 140]}
    expect: {phi_12: 50, phi_13: 110}
  - given: {phi_1: 30, phi_12: 50}
    expect: {phi_2: 80}
  - given: {phi: [30, 80]}
    error: three positions
