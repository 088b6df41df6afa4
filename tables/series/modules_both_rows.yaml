title:
  en: Gear modules, both rows
  ru: Модули зубчатых колёс, оба ряда
  uk: Модулі зубчастих коліс, обидва ряди
source: {en: "GOST 9563-60, ISO 54", ru: "ГОСТ 9563-60, ISO 54", uk: "ГОСТ 9563-60, ISO 54"}
note:
  en: Row 1 is preferred to row 2.
  ru: Первый ряд следует предпочитать второму.
  uk: Першому ряду слід надавати перевагу перед другим.
status: cross-checked
columns:
  m: {name: {en: Module, ru: Модуль, uk: Модуль}, unit: mm}
  row: {name: {en: Row of preference, ru: Ряд, uk: Ряд}}
  status: {type: text}
rows:
  - [0.3, 1, single source]
  - [0.35, 2, single source]
  - [0.4, 1, single source]
  - [0.45, 2, single source]
  - [0.5, 1, single source]
  - [0.55, 2, single source]
  - [0.6, 1, single source]
  - [0.7, 2, single source]
  - [0.8, 1, single source]
  - [0.9, 2, single source]
  - [1, 1, cross-checked]
  - [1.125, 2, cross-checked]
  - [1.25, 1, cross-checked]
  - [1.375, 2, cross-checked]
  - [1.5, 1, cross-checked]
  - [1.75, 2, cross-checked]
  - [2, 1, cross-checked]
  - [2.25, 2, cross-checked]
  - [2.5, 1, cross-checked]
  - [2.75, 2, cross-checked]
  - [3, 1, cross-checked]
  - [3.5, 2, cross-checked]
  - [4, 1, cross-checked]
  - [4.5, 2, cross-checked]
  - [5, 1, cross-checked]
  - [5.5, 2, cross-checked]
  - [6, 1, cross-checked]
  - [7, 2, cross-checked]
  - [8, 1, cross-checked]
  - [9, 2, cross-checked]
  - [10, 1, cross-checked]
  - [11, 2, cross-checked]
  - [12, 1, cross-checked]
  - [14, 2, cross-checked]
  - [16, 1, cross-checked]
  - [18, 2, cross-checked]
  - [20, 1, cross-checked]
  - [22, 2, cross-checked]
  - [25, 1, single source]
  - [28, 2, single source]
  - [32, 1, single source]
  - [36, 2, single source]
  - [40, 1, single source]
  - [45, 2, single source]
  - [50, 1, single source]
