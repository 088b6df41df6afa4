title:
  en: Nominal ratios of worm gears
  ru: Номинальные передаточные числа червячных передач
  uk: Номінальні передатні числа черв’ячних передач
source: {en: GOST 2144-76, ru: ГОСТ 2144-76, uk: ГОСТ 2144-76}
note:
  en: Row 1 is preferred to row 2.
  ru: Первый ряд следует предпочитать второму.
  uk: Першому ряду слід надавати перевагу перед другим.
status: single source
columns:
  u: {name: {en: Ratio, ru: Передаточное число, uk: Передатне число}}
  row: {name: {en: Row of preference, ru: Ряд, uk: Ряд}}
  status: {type: text}
rows:
  - [8, 1, single source]
  - [9, 2, recalled]
  - [10, 1, single source]
  - [11.2, 2, recalled]
  - [12.5, 1, cross-checked]
  - [14, 2, single source]
  - [16, 1, cross-checked]
  - [18, 2, single source]
  - [20, 1, cross-checked]
  - [22.4, 2, single source]
  - [25, 1, cross-checked]
  - [28, 2, recalled]
  - [31.5, 1, cross-checked]
  - [35.5, 2, single source]
  - [40, 1, cross-checked]
  - [45, 2, single source]
  - [50, 1, cross-checked]
  - [56, 2, single source]
  - [63, 1, cross-checked]
  - [71, 2, single source]
  - [80, 1, cross-checked]
