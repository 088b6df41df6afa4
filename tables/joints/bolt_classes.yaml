title: {en: Property classes of bolts, ru: Классы прочности болтов, uk: Класи міцності болтів}
source: ISO 898-1
status: cross-checked
columns:
  class: {name: {en: Property class, ru: Класс прочности, uk: Клас міцності}, type: text}
  d: {name: {en: Thread diameter, ru: Диаметр резьбы, uk: Діаметр різьби}, unit: mm, match: range}
  sigma_u:
    name: {en: Least tensile strength, ru: Наименьший предел прочности, uk: Найменша границя міцності}
    unit: MPa
  sigma_y:
    name: {en: Least yield strength, ru: Наименьший предел текучести, uk: Найменша границя текучості}
    unit: MPa
  sigma_p:
    name: {en: Proof stress, ru: Напряжение от пробной нагрузки, uk: Напруження від пробного навантаження}
    unit: MPa
  status: {type: text}
rows:
  - [4.6, 0..39, 400, 240, 225, cross-checked]
  - [4.8, 0..39, 420, 340, 310, cross-checked]
  - [5.6, 0..39, 500, 300, 280, recalled]
  - [5.8, 0..39, 520, 420, 380, cross-checked]
  - [6.8, 0..39, 600, 480, 440, recalled]
  - [8.8, 0..16, 800, 640, 580, cross-checked]
  - [8.8, 16..39, 830, 660, 600, cross-checked]
  - [9.8, 0..16, 900, 720, 650, cross-checked]
  - [10.9, 0..39, 1040, 940, 830, cross-checked]
  - [12.9, 0..39, 1220, 1100, 970, cross-checked]
