title:
  en: Number of tolerance units in a grade
  ru: Число единиц допуска в квалитете
  uk: Кількість одиниць допуску у квалітеті
source: {en: ISO 286-1; GOST 25346, ru: ISO 286-1; ГОСТ 25346, uk: ISO 286-1; ГОСТ 25346}
status: recalled
columns:
  units: {name: {en: Number of tolerance units, ru: Число единиц допуска, uk: Кількість одиниць допуску}, match: exact}
  grade: {name: {en: Grade, ru: Квалитет, uk: Квалітет}}
rows:
  - [7,    5]
  - [10,   6]
  - [16,   7]
  - [25,   8]
  - [40,   9]
  - [64,   10]
  - [100,  11]
  - [160,  12]
  - [250,  13]
  - [400,  14]
  - [640,  15]
  - [1000, 16]
  - [1600, 17]
  - [2500, 18]
