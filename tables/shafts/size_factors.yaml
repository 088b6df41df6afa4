title: {en: Size factors of shafts, ru: Масштабные факторы для валов, uk: Масштабні фактори для валів}
source:
  en: Belsky and Tarikov 2006, problem 5, table 3
  ru: Бельский, Тариков, 2006, задача 5, таблица 3
  uk: Бельський, Тариков, 2006, задача 5, таблиця 3
status: single source
columns:
  steel: {name: {en: Steel, ru: Сталь, uk: Сталь}, type: text}
  d: {name: {en: Shaft diameter, ru: Диаметр вала, uk: Діаметр вала}, unit: mm, match: linear}
  eps_sigma: {name: {en: In bending, ru: При изгибе, uk: При згині}}
  eps_tau: {name: {en: In torsion, ru: При кручении, uk: При крученні}}
rows:
  - [carbon, 20, 0.92, 0.83]
  - [carbon, 30, 0.88, 0.77]
  - [carbon, 40, 0.85, 0.73]
  - [carbon, 50, 0.82, 0.70]
  - [carbon, 70, 0.76, 0.65]
  - [carbon, 100, 0.70, 0.59]
  - [carbon, 120, 0.61, 0.52]
  - [alloy, 20, 0.83, 0.83]
  - [alloy, 30, 0.77, 0.77]
  - [alloy, 40, 0.73, 0.73]
  - [alloy, 50, 0.70, 0.70]
  - [alloy, 70, 0.65, 0.65]
  - [alloy, 100, 0.59, 0.59]
  - [alloy, 120, 0.52, 0.52]
