title:
  en: Centre distances of worm gears
  ru: Межосевые расстояния червячных передач
  uk: Міжосьові відстані черв’ячних передач
source: {en: GOST 2144-76, ru: ГОСТ 2144-76, uk: ГОСТ 2144-76}
note:
  en: Row 1 is preferred to row 2.
  ru: Первый ряд следует предпочитать второму.
  uk: Першому ряду слід надавати перевагу перед другим.
status: single source
columns:
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm}
  row: {name: {en: Row of preference, ru: Ряд, uk: Ряд}}
  status: {type: text}
rows:
  - [40, 1, single source]
  - [50, 1, single source]
  - [63, 1, single source]
  - [80, 1, single source]
  - [100, 1, single source]
  - [125, 1, single source]
  - [140, 2, single source]
  - [160, 1, single source]
  - [180, 2, recalled]
  - [200, 1, single source]
  - [225, 2, recalled]
  - [250, 1, single source]
  - [280, 2, single source]
  - [315, 1, single source]
  - [355, 2, recalled]
  - [400, 1, single source]
  - [450, 2, recalled]
  - [500, 1, single source]
