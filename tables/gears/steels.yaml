title:
  en: Steels for gears, by blank diameter
  ru: Стали для зубчатых колёс по диаметру заготовки
  uk: Сталі для зубчастих коліс за діаметром заготовки
source:
  en: Chernavsky et al. 1988, table 3.3
  ru: Чернавский и др., 1988, табл. 3.3
  uk: Чернавський та ін., 1988, табл. 3.3
note:
  en: Quenched and tempered, unless the name says normalised.
  ru: "Термообработка: улучшение, если в названии не указана нормализация."
  uk: "Термообробка: поліпшення, якщо в назві не вказано нормалізацію."
status: single source
columns:
  steel: {name: {en: Steel, ru: Сталь, uk: Сталь}, type: text}
  D: {name: {en: Blank diameter, ru: Диаметр заготовки, uk: Діаметр заготовки}, unit: mm, match: range}
  HB: {name: {en: Mean Brinell hardness, ru: Средняя твёрдость по Бринеллю, uk: Середня твердість за Брінеллем}}
  sigma_u: {name: {en: Ultimate strength, ru: Предел прочности, uk: Границя міцності}, unit: MPa}
  sigma_y: {name: {en: Yield strength, ru: Предел текучести, uk: Границя текучості}, unit: MPa}
  status: {type: text}
rows:
  - [45_normalised, 0..500, 190, 570, 290, single source]
  - [45, 0..90, 230, 780, 440, single source]
  - [45, 90..120, 210, 730, 390, single source]
  - [45, 120.., 200, 690, 340, single source]
  - [40Kh, 0..120, 270, 930, 690, single source]
  - [40Kh, 120..160, 260, 880, 590, single source]
  - [40Kh, 160.., 245, 830, 540, single source]
  - [40KhN, 0..150, 280, 930, 690, recalled]
  - [40KhN, 150..180, 265, 880, 590, recalled]
  - [40KhN, 180.., 250, 835, 540, recalled]
