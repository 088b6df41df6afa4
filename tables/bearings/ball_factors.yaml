title:
  en: Factors Y and e of ball bearings by the relative axial load
  ru: Коэффициенты Y и e шарикоподшипников по относительной осевой нагрузке
  uk: Коефіцієнти Y та e кулькових підшипників за відносним осьовим навантаженням
source: {en: GOST 18855, ru: ГОСТ 18855, uk: ГОСТ 18855}
note:
  en: In the textbooks' form, by F_a/C_0; the 2013 edition goes by f_0·F_a/C_0.
  ru: В принятой в учебниках форме, по F_a/C_0; в издании 2013 года — по f_0·F_a/C_0.
  uk: У прийнятій у підручниках формі, за F_a/C_0; у виданні 2013 року — за f_0·F_a/C_0.
status: single source
columns:
  type: {name: {en: Type, ru: Тип, uk: Тип}, type: text}
  ratio:
    name: {en: Relative axial load, ru: Относительная осевая нагрузка, uk: Відносне осьове навантаження}
    match: linear
  Y: {name: {en: Axial load factor, ru: Коэффициент осевой нагрузки, uk: Коефіцієнт осьового навантаження}}
  e: {name: {en: Axial load limit, ru: Параметр осевого нагружения, uk: Параметр осьового навантаження}}
  status: {type: text}
rows:
  - [radial, 0.014, 2.3, 0.19, single source]
  - [radial, 0.028, 1.99, 0.22, single source]
  - [radial, 0.056, 1.71, 0.26, single source]
  - [radial, 0.084, 1.55, 0.28, single source]
  - [radial, 0.11, 1.45, 0.3, single source]
  - [radial, 0.17, 1.31, 0.34, single source]
  - [radial, 0.28, 1.15, 0.38, single source]
  - [radial, 0.42, 1.04, 0.42, single source]
  - [radial, 0.56, 1, 0.44, single source]
  - [angular_12, 0.014, 1.81, 0.3, recalled]
  - [angular_12, 0.029, 1.62, 0.34, recalled]
  - [angular_12, 0.057, 1.46, 0.37, recalled]
  - [angular_12, 0.086, 1.34, 0.41, recalled]
  - [angular_12, 0.11, 1.22, 0.45, recalled]
  - [angular_12, 0.17, 1.13, 0.48, recalled]
  - [angular_12, 0.29, 1.04, 0.52, recalled]
  - [angular_12, 0.43, 1.01, 0.54, recalled]
  - [angular_12, 0.57, 1, 0.54, recalled]
