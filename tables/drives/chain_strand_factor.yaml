title: {en: Factor of the number of strands of a chain, ru: Коэффициент рядности цепи, uk: Коефіцієнт рядності ланцюга}
source:
  en: Karnaukh and Tarovyk 2019; the textbook course
  ru: Карнаух, Таровик, 2019; курс деталей машин
  uk: Карнаух, Таровик, 2019; курс деталей машин
status: single source
columns:
  strands: {name: {en: Strands, ru: Число рядов, uk: Кількість рядів}}
  k_m: {name: {en: Factor, ru: Коэффициент, uk: Коефіцієнт}}
  status: {type: text}
rows:
  - [1, 1, single source]
  - [2, 1.7, single source]
  - [3, 2.5, recalled]
  - [4, 3, recalled]
