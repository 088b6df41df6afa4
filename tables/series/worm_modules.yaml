title: {en: Worm gear modules, ru: Модули червячных передач, uk: Модулі черв’ячних передач}
source: {en: GOST 19672-74, ru: ГОСТ 19672-74, uk: ГОСТ 19672-74}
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
  - [1, 1, single source]
  - [1.25, 1, single source]
  - [1.5, 2, recalled]
  - [1.6, 1, cross-checked]
  - [2, 1, cross-checked]
  - [2.5, 1, cross-checked]
  - [3, 2, recalled]
  - [3.15, 1, cross-checked]
  - [3.5, 2, recalled]
  - [4, 1, cross-checked]
  - [5, 1, cross-checked]
  - [6, 2, recalled]
  - [6.3, 1, cross-checked]
  - [7, 2, recalled]
  - [8, 1, cross-checked]
  - [10, 1, cross-checked]
  - [12, 2, recalled]
  - [12.5, 1, cross-checked]
  - [16, 1, cross-checked]
  - [20, 1, single source]
  - [25, 1, recalled]
