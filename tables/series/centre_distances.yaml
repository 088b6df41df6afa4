title:
  en: Centre distances of cylindrical gears
  ru: Межосевые расстояния цилиндрических передач
  uk: Міжосьові відстані циліндричних передач
source: {en: GOST 2185-66, ru: ГОСТ 2185-66, uk: ГОСТ 2185-66}
note:
  en: Row 1 is preferred to row 2.
  ru: Первый ряд следует предпочитать второму.
  uk: Першому ряду слід надавати перевагу перед другим.
status: cross-checked
columns:
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm}
  row: {name: {en: Row of preference, ru: Ряд, uk: Ряд}}
  status: {type: text}
rows:
  - [40, 1, cross-checked]
  - [50, 1, cross-checked]
  - [63, 1, cross-checked]
  - [71, 2, cross-checked]
  - [80, 1, cross-checked]
  - [90, 2, cross-checked]
  - [100, 1, cross-checked]
  - [112, 2, cross-checked]
  - [125, 1, cross-checked]
  - [140, 2, cross-checked]
  - [160, 1, cross-checked]
  - [180, 2, cross-checked]
  - [200, 1, cross-checked]
  - [224, 2, cross-checked]
  - [250, 1, cross-checked]
  - [280, 2, cross-checked]
  - [315, 1, cross-checked]
  - [355, 2, cross-checked]
  - [400, 1, cross-checked]
  - [450, 2, cross-checked]
  - [500, 1, cross-checked]
  - [560, 2, cross-checked]
  - [630, 1, cross-checked]
  - [710, 2, cross-checked]
  - [800, 1, cross-checked]
  - [900, 2, cross-checked]
  - [1000, 1, single source]
  - [1120, 2, cross-checked]
  - [1250, 1, single source]
  - [1400, 2, cross-checked]
  - [1600, 1, single source]
  - [1800, 2, cross-checked]
  - [2000, 1, single source]
  - [2240, 2, cross-checked]
  - [2500, 1, single source]
