title: {en: Worm diameter factors, ru: Коэффициенты диаметра червяка, uk: Коефіцієнти діаметра черв’яка}
source: {en: GOST 19672-74, ru: ГОСТ 19672-74, uk: ГОСТ 19672-74}
note:
  en: Row 1 is preferred to row 2.
  ru: Первый ряд следует предпочитать второму.
  uk: Першому ряду слід надавати перевагу перед другим.
status: cross-checked
columns:
  q: {name: {en: Diameter factor, ru: Коэффициент диаметра, uk: Коефіцієнт діаметра}}
  row: {name: {en: Row of preference, ru: Ряд, uk: Ряд}}
  status: {type: text}
rows:
  - [6.3, 1, single source]
  - [7.1, 2, single source]
  - [8, 1, cross-checked]
  - [9, 2, single source]
  - [10, 1, cross-checked]
  - [11.2, 2, single source]
  - [12.5, 1, cross-checked]
  - [14, 2, cross-checked]
  - [16, 1, cross-checked]
  - [18, 2, single source]
  - [20, 1, cross-checked]
  - [22.4, 2, single source]
  - [25, 1, cross-checked]
