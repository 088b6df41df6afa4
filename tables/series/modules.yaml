title:
  en: Gear modules, first row
  ru: Модули зубчатых колёс, первый ряд
  uk: Модулі зубчастих коліс, перший ряд
source: {en: "GOST 9563-60, ISO 54", ru: "ГОСТ 9563-60, ISO 54", uk: "ГОСТ 9563-60, ISO 54"}
status: cross-checked
columns:
  m: {name: {en: Module, ru: Модуль, uk: Модуль}, unit: mm}
  status: {type: text}
rows:
  - [0.3, single source]
  - [0.4, single source]
  - [0.5, single source]
  - [0.6, single source]
  - [0.8, single source]
  - [1, cross-checked]
  - [1.25, cross-checked]
  - [1.5, cross-checked]
  - [2, cross-checked]
  - [2.5, cross-checked]
  - [3, cross-checked]
  - [4, cross-checked]
  - [5, cross-checked]
  - [6, cross-checked]
  - [8, cross-checked]
  - [10, cross-checked]
  - [12, cross-checked]
  - [16, cross-checked]
  - [20, cross-checked]
  - [25, single source]
  - [32, single source]
  - [40, single source]
  - [50, single source]
