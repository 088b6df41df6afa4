title: {en: Shaft diameters, ru: Диаметры валов, uk: Діаметри валів}
source:
  en: The list of the machine-design textbooks; not a standard
  ru: Ряд из учебников по деталям машин; не стандарт
  uk: Ряд із підручників з деталей машин; не стандарт
note:
  en: It lacks 19 and 35 mm, so it does not serve for bearing seats or motor shafts.
  ru: В ряду нет 19 и 35 мм, поэтому он не годится для мест под подшипники и валов двигателей.
  uk: У ряду немає 19 і 35 мм, тому він не придатний для місць під підшипники та валів двигунів.
status: cross-checked
columns:
  d: {name: {en: Diameter, ru: Диаметр, uk: Діаметр}, unit: mm}
  status: {type: text}
rows:
  - [10, cross-checked]
  - [10.5, cross-checked]
  - [11, cross-checked]
  - [11.5, cross-checked]
  - [12, cross-checked]
  - [13, cross-checked]
  - [14, cross-checked]
  - [15, cross-checked]
  - [16, cross-checked]
  - [17, cross-checked]
  - [18, cross-checked]
  - [20, cross-checked]
  - [21, cross-checked]
  - [22, cross-checked]
  - [24, cross-checked]
  - [25, cross-checked]
  - [26, cross-checked]
  - [28, cross-checked]
  - [30, cross-checked]
  - [32, cross-checked]
  - [33, cross-checked]
  - [34, cross-checked]
  - [36, cross-checked]
  - [38, cross-checked]
  - [40, cross-checked]
  - [42, cross-checked]
  - [45, cross-checked]
  - [48, cross-checked]
  - [50, cross-checked]
  - [52, cross-checked]
  - [55, cross-checked]
  - [60, cross-checked]
  - [63, cross-checked]
  - [65, cross-checked]
  - [70, cross-checked]
  - [75, cross-checked]
  - [80, cross-checked]
  - [85, cross-checked]
  - [90, cross-checked]
  - [95, cross-checked]
  - [100, cross-checked]
  - [105, cross-checked]
  - [110, cross-checked]
  - [120, cross-checked]
  - [125, cross-checked]
  - [130, cross-checked]
  - [140, single source]
  - [150, single source]
  - [160, single source]
  - [170, single source]
  - [180, single source]
  - [190, single source]
  - [200, single source]
