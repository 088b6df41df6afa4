title:
  en: The ratio k_σ/ε_σ of a shaft with a pressed-on part
  ru: Отношение k_σ/ε_σ для вала с напрессованной деталью
  uk: Відношення k_σ/ε_σ для вала з напресованою деталлю
source:
  en: Belsky and Tarikov 2006, problem 5, table 2
  ru: Бельский, Тариков, 2006, задача 5, таблица 2
  uk: Бельський, Тариков, 2006, задача 5, таблиця 2
status: single source
columns:
  d: {name: {en: Shaft diameter, ru: Диаметр вала, uk: Діаметр вала}, unit: mm, match: linear}
  sigma_u: {name: {en: Tensile strength, ru: Предел прочности, uk: Границя міцності}, unit: MPa, match: linear}
  K_sigma: {name: {en: In bending, ru: При изгибе, uk: При згині}}
grid: {across: sigma_u, heads: [600, 700, 800, 900], value: K_sigma}
rows:
  - [14, 2.00, 2.30, 2.60, 3.00]
  - [22, 2.35, 2.60, 3.00, 3.40]
  - [30, 2.60, 2.80, 3.30, 3.80]
  - [40, 2.70, 3.20, 3.65, 4.00]
  - [50, 3.30, 3.60, 4.00, 4.50]
