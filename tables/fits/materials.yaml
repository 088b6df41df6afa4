title: {en: Materials of press fits, ru: Материалы соединений с натягом, uk: Матеріали з’єднань із натягом}
source:
  en: Interchangeability course paper, §1.3 and 1.5 (steels 30 and 50); handbook values (the rest)
  ru: Курсовая работа по взаимозаменяемости, п. 1.3 и 1.5 (стали 30 и 50); справочные значения (остальное)
  uk: Курсова робота із взаємозамінності, п. 1.3 і 1.5 (сталі 30 і 50); довідкові значення (решта)
status: single source
note:
  en: The steels are normalised. The yield strength of a bronze or a brass depends on its grade and has to be given.
  ru: Стали нормализованные. Предел текучести бронзы и латуни зависит от марки, и его нужно задать.
  uk: Сталі нормалізовані. Границя текучості бронзи й латуні залежить від марки, і її треба задати.
columns:
  material: {name: {en: Material, ru: Материал, uk: Матеріал}, type: text}
  E: {name: {en: Modulus of elasticity, ru: Модуль упругости, uk: Модуль пружності}, unit: MPa}
  mu: {name: {en: Poisson's ratio, ru: Коэффициент Пуассона, uk: Коефіцієнт Пуассона}}
  sigma_y: {name: {en: Yield strength, ru: Предел текучести, uk: Границя текучості}, unit: MPa}
  status: {type: text}
rows:
  - [steel_20,   200000, 0.3,  245, recalled]
  - [steel_25,   200000, 0.3,  274, recalled]
  - [steel_30,   200000, 0.3,  294, single source]
  - [steel_35,   200000, 0.3,  314, recalled]
  - [steel_40,   200000, 0.3,  333, recalled]
  - [steel_45,   200000, 0.3,  353, recalled]
  - [steel_50,   200000, 0.3,  364, single source]
  - [tin_bronze, 84000,  0.35, ~,   recalled]
  - [brass,      78000,  0.38, ~,   recalled]
