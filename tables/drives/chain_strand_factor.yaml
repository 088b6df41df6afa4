title: {en: Factor of the number of strands of a chain, ru: Коэффициент рядности цепи, uk: Коефіцієнт рядності ланцюга}
source:
  en: Karnaukh and Tarovyk 2019, problem 34, for two strands; the textbook course for more
  ru: Karnaukh and Tarovyk 2019, задача 34, для двух рядов; для большего числа — курс деталей машин
  uk: Karnaukh and Tarovyk 2019, завдання 34, для двох рядів; для більшої кількості — курс деталей машин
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
