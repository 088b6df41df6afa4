title:
  en: Factor of the number of V-belts
  ru: Коэффициент числа клиновых ремней
  uk: Коефіцієнт кількості клинових пасів
source: {en: "GOST 1284.3-96, table 20", ru: "ГОСТ 1284.3-96, таблица 20", uk: "ГОСТ 1284.3-96, таблиця 20"}
note:
  en: The standard gives a range for 2 to 6 belts (0.80–0.85 for two); this is its lower, safer end.
  ru: Для 2–6 ремней стандарт даёт интервал (0,80–0,85 для двух); здесь его нижняя граница, в запас.
  uk: Для 2–6 пасів стандарт дає інтервал (0,80–0,85 для двох); тут його нижня межа, у запас.
status: single source
columns:
  z: {name: {en: Number of belts, ru: Число ремней, uk: Кількість пасів}, match: range}
  C_z: {name: {en: Factor, ru: Коэффициент, uk: Коефіцієнт}}
rows:
  - [0..1, 1]
  - [1..2, 0.8]
  - [2..3, 0.77]
  - [3..4, 0.76]
  - [4.., 0.75]
