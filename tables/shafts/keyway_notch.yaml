title:
  en: Stress concentration factors of a shaft with one keyway
  ru: Коэффициенты концентрации напряжений для вала с одной шпоночной канавкой
  uk: Коефіцієнти концентрації напружень для вала з однією шпонковою канавкою
source:
  en: Belsky and Tarikov 2006, problem 5, table 1
  ru: Бельский, Тариков, 2006, задача 5, таблица 1
  uk: Бельський, Тариков, 2006, задача 5, таблиця 1
status: single source
columns:
  sigma_u: {name: {en: Tensile strength, ru: Предел прочности, uk: Границя міцності}, unit: MPa, match: linear}
  k_sigma: {name: {en: In bending, ru: При изгибе, uk: При згині}}
  k_tau: {name: {en: In torsion, ru: При кручении, uk: При крученні}}
rows:
  - [600, 1.60, 1.50]
  - [700, 1.75, 1.60]
  - [800, 1.80, 1.70]
  - [900, 1.90, 1.90]
