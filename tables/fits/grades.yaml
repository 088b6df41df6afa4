title: {en: Tolerance grades in order, ru: Квалитеты по порядку, uk: Квалітети за порядком}
source: {en: ISO 286-1:2010; GOST 25346-89, ru: ISO 286-1:2010; ГОСТ 25346-89, uk: ISO 286-1:2010; ГОСТ 25346-89}
status: cross-checked
columns:
  grade: {name: {en: Grade, ru: Квалитет, uk: Квалітет}, type: text}
  rank: {name: {en: Number of the grade, ru: Номер квалитета, uk: Номер квалітету}}
rows:
  - ["01", -1]
  - [0,    0]
  - [1,    1]
  - [2,    2]
  - [3,    3]
  - [4,    4]
  - [5,    5]
  - [6,    6]
  - [7,    7]
  - [8,    8]
  - [9,    9]
  - [10,   10]
  - [11,   11]
  - [12,   12]
  - [13,   13]
  - [14,   14]
  - [15,   15]
  - [16,   16]
  - [17,   17]
  - [18,   18]
