title:
  en: Dynamic factor of worm pairs
  ru: Коэффициент динамичности нагрузки червячных передач
  uk: Коефіцієнт динамічності навантаження черв’ячних передач
source: {en: "Redko 2007, table 4", ru: "Редько, 2007, табл. 4", uk: "Редько, 2007, табл. 4"}
status: cross-checked
columns:
  grade: {name: {en: Accuracy grade, ru: Степень точности, uk: Ступінь точності}}
  v_s: {name: {en: Sliding speed, ru: Скорость скольжения, uk: Швидкість ковзання}, unit: m/s, match: range}
  K_v: {name: {en: Dynamic factor, ru: Коэффициент динамической нагрузки, uk: Коефіцієнт динамічного навантаження}}
grid: {across: v_s, heads: [0..1.5, 1.5..3, 3..7.5, 7.5..12], value: K_v}
rows:
  - [6, ~, ~, 1.0, 1.1]
  - [7, 1.0, 1.0, 1.1, 1.2]
  - [8, 1.15, 1.25, 1.4, ~]
  - [9, 1.25, ~, ~, ~]
