title:
  en: Starts of a worm by ratio
  ru: Число витков червяка по передаточному числу
  uk: Число заходів черв’яка за передатним числом
source: {en: "Redko 2007, table 2", ru: "Редько, 2007, табл. 2", uk: "Редько, 2007, табл. 2"}
note:
  en: Where the manual allows two numbers, the one that keeps the better efficiency without three starts is taken.
  ru: Где пособие допускает два значения, взято дающее больший КПД, кроме трёх витков.
  uk: Де посібник допускає два значення, узято те, що дає більший ККД, крім трьох заходів.
status: single source
columns:
  u: {name: {en: Gear ratio, ru: Передаточное число, uk: Передатне число}, match: range, closed: lower}
  z1: {name: {en: Starts, ru: Число витков, uk: Число заходів}}
rows:
  - [7..14, 4]
  - [14..36, 2]
  - [36.., 1]
