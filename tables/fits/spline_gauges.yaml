title:
  en: Tolerances of spline plug gauges, at two points
  ru: Допуски шлицевых калибров-пробок, в двух точках
  uk: Допуски шліцьових калібрів-пробок, у двох точках
source:
  en: GOST 7951-80, as the interchangeability course paper quotes it
  ru: ГОСТ 7951-80, по курсовой работе по взаимозаменяемости
  uk: ГОСТ 7951-80, за курсовою роботою із взаємозамінності
status: single source
columns:
  element: {name: {en: Element, ru: Элемент, uk: Елемент}, type: text}
  size: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, match: exact}
  field: {name: {en: Field of the hub, ru: Поле допуска втулки, uk: Поле допуску втулки}, type: text}
  Z: {name: {en: Offset of the gauge, ru: Смещение калибра, uk: Зміщення калібру}, unit: um}
  H: {name: {en: Tolerance of the gauge, ru: Допуск калибра, uk: Допуск калібру}, unit: um}
  Y: {name: {en: Wear limit, ru: Граница износа, uk: Межа зношення}, unit: um}
rows:
  - [D, 60, H8,  7.5, 5, 15]
  - [b, 10, F10, 12,  4, 18]
