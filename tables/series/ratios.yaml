title:
  en: Nominal ratios of cylindrical gears
  ru: Номинальные передаточные числа цилиндрических передач
  uk: Номінальні передатні числа циліндричних передач
source: {en: GOST 2185-66, ru: ГОСТ 2185-66, uk: ГОСТ 2185-66}
note:
  en: Row 1 is preferred to row 2.
  ru: Первый ряд следует предпочитать второму.
  uk: Першому ряду слід надавати перевагу перед другим.
status: cross-checked
columns:
  u: {name: {en: Ratio, ru: Передаточное число, uk: Передатне число}}
  row: {name: {en: Row of preference, ru: Ряд, uk: Ряд}}
  status: {type: text}
rows:
  - [1, 1, cross-checked]
  - [1.12, 2, cross-checked]
  - [1.25, 1, cross-checked]
  - [1.4, 2, cross-checked]
  - [1.6, 1, cross-checked]
  - [1.8, 2, cross-checked]
  - [2, 1, cross-checked]
  - [2.24, 2, cross-checked]
  - [2.5, 1, cross-checked]
  - [2.8, 2, cross-checked]
  - [3.15, 1, cross-checked]
  - [3.55, 2, cross-checked]
  - [4, 1, cross-checked]
  - [4.5, 2, cross-checked]
  - [5, 1, cross-checked]
  - [5.6, 2, cross-checked]
  - [6.3, 1, cross-checked]
  - [7.1, 2, cross-checked]
  - [8, 1, cross-checked]
  - [9, 2, cross-checked]
  - [10, 1, cross-checked]
  - [11.2, 2, cross-checked]
  - [12.5, 1, recalled]
