title:
  en: Length factor of a half journal bearing
  ru: Коэффициент длины половинного подшипника скольжения
  uk: Коефіцієнт довжини половинного підшипника ковзання
source:
  en: Computed from the load coefficient at an eccentricity of 0.5
  ru: Вычислен по коэффициенту нагруженности при эксцентриситете 0,5
  uk: Обчислено за коефіцієнтом навантаженості за ексцентриситету 0,5
status: recalled
columns:
  l_d: {name: {en: Relative length l/d, ru: Относительная длина l/d, uk: Відносна довжина l/d}, match: linear}
  K_phi: {name: {en: Length factor, ru: Коэффициент длины, uk: Коефіцієнт довжини}}
rows:
  - [0.3, 0.39]
  - [0.4, 0.5]
  - [0.5, 0.61]
  - [0.6, 0.71]
  - [0.7, 0.79]
  - [0.8, 0.87]
  - [0.9, 0.94]
  - [1,   1]
  - [1.1, 1.05]
  - [1.2, 1.1]
  - [1.3, 1.14]
  - [1.5, 1.21]
  - [2,   1.32]
