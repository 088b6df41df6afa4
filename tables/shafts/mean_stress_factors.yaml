title:
  en: Sensitivity of steels to the mean stress
  ru: Коэффициенты чувствительности сталей к асимметрии цикла
  uk: Коефіцієнти чутливості сталей до асиметрії циклу
source:
  en: Belsky and Tarikov 2006, problem 5, table 4
  ru: Бельский, Тариков, 2006, задача 5, таблица 4
  uk: Бельський, Тариков, 2006, задача 5, таблиця 4
status: single source
columns:
  steel: {name: {en: Steel, ru: Сталь, uk: Сталь}, type: text}
  psi_sigma: {name: {en: In bending, ru: При изгибе, uk: При згині}}
  psi_tau: {name: {en: In torsion, ru: При кручении, uk: При крученні}}
rows:
  - [mild, 0.15, 0.05]
  - [medium_carbon, 0.20, 0.10]
  - [alloy, 0.25, 0.15]
