title: {en: Factors of bearing types, ru: Коэффициенты типов подшипников, uk: Коефіцієнти типів підшипників}
source: {en: GOST 18855, ru: ГОСТ 18855, uk: ГОСТ 18855}
note:
  en: >-
    The textbooks' values; k_S is not from the standard. An empty cell depends on the load (bearings/ball_factors) or
    on the size (bearings/catalogue).
  ru: >-
    Значения по учебникам; k_S взят не из стандарта. Пустая ячейка зависит от нагрузки (bearings/ball_factors) или от
    размера (bearings/catalogue).
  uk: >-
    Значення за підручниками; k_S узято не зі стандарту. Порожня клітинка залежить від навантаження
    (bearings/ball_factors) або від розміру (bearings/catalogue).
status: single source
columns:
  type: {name: {en: Type, ru: Тип, uk: Тип}, type: text}
  kind: {name: {en: Rolling elements, ru: Тела качения, uk: Тіла кочення}, type: text}
  k_S: {name: {en: Induced load factor, ru: Коэффициент осевой составляющей, uk: Коефіцієнт осьової складової}}
  X: {name: {en: Radial load factor, ru: Коэффициент радиальной нагрузки, uk: Коефіцієнт радіального навантаження}}
  Y: {name: {en: Axial load factor, ru: Коэффициент осевой нагрузки, uk: Коефіцієнт осьового навантаження}}
  e: {name: {en: Axial load limit, ru: Параметр осевого нагружения, uk: Параметр осьового навантаження}}
rows:
  - [radial, ball, 0, 0.56, ~, ~]
  - [angular_12, ball, 1, 0.45, ~, ~]
  - [angular_26, ball, 1, 0.41, 0.87, 0.68]
  - [tapered, roller, 0.83, 0.4, ~, ~]
  - [tapered_333, roller, 0.83, 0.4, ~, ~]
