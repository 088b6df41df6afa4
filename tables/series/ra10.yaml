title:
  en: Normal linear sizes, series Ra10
  ru: Нормальные линейные размеры, ряд Ra10
  uk: Нормальні лінійні розміри, ряд Ra10
source: {en: GOST 6636-69, ru: ГОСТ 6636-69, uk: ГОСТ 6636-69}
status: single source
columns:
  size: {name: {en: Size, ru: Размер, uk: Розмір}, unit: mm}
  status: {type: text}
rows:
  - [1, single source]
  - [1.2, single source]
  - [1.6, single source]
  - [2, single source]
  - [2.5, single source]
  - [3.2, single source]
  - [4, single source]
  - [5, single source]
  - [6.3, single source]
  - [8, single source]
  - [10, single source]
  - [12, single source]
  - [16, single source]
  - [20, cross-checked]
  - [25, cross-checked]
  - [32, cross-checked]
  - [40, cross-checked]
  - [50, cross-checked]
  - [63, cross-checked]
  - [80, cross-checked]
  - [100, cross-checked]
  - [125, recalled]
  - [160, recalled]
  - [200, recalled]
  - [250, recalled]
  - [320, recalled]
  - [400, recalled]
  - [500, recalled]
  - [630, recalled]
  - [800, recalled]
  - [1000, recalled]
