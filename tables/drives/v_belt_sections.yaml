title:
  en: V-belt sections and pulley grooves
  ru: Сечения клиновых ремней и канавки шкивов
  uk: Перерізи клинових пасів і канавки шківів
source:
  en: GOST 1284.1-89, GOST 1284.3-96, GOST 20889-88
  ru: ГОСТ 1284.1-89, ГОСТ 1284.3-96, ГОСТ 20889-88
  uk: ГОСТ 1284.1-89, ГОСТ 1284.3-96, ГОСТ 20889-88
note:
  en: The letters are Latin. Z, A, B and C are the Cyrillic О, А, Б and В.
  ru: Буквы латинские. Z, A, B и C соответствуют русским О, А, Б и В.
  uk: Літери латинські. Z, A, B і C відповідають кириличним О, А, Б і В.
status: single source
columns:
  section: {name: {en: Belt section, ru: Сечение ремня, uk: Переріз паса}, type: text}
  W_p: {name: {en: Datum width, ru: Расчётная ширина, uk: Розрахункова ширина}, unit: mm}
  W: {name: {en: Top width, ru: Ширина, uk: Ширина}, unit: mm}
  T: {name: {en: Height, ru: Высота, uk: Висота}, unit: mm}
  A: {name: {en: Section area, ru: Площадь сечения, uk: Площа перерізу}, unit: mm^2}
  q: {name: {en: Mass per metre, ru: Масса одного метра, uk: Маса одного метра}, unit: kg/m}
  d_min: {name: {en: Least pulley, ru: Наименьший шкив, uk: Найменший шків}, unit: mm}
  d_top:
    name:
      en: Largest pulley with a rating of its own
      ru: Наибольший шкив в таблице мощностей
      uk: Найбільший шків у таблиці потужностей
    unit: mm
  L_0: {name: {en: Reference length, ru: Базовая длина, uk: Базова довжина}, unit: mm}
  L_min:
    name:
      en: Shortest belt with a length factor
      ru: Наименьшая длина в таблице коэффициентов
      uk: Найменша довжина в таблиці коефіцієнтів
    unit: mm
  b:
    name:
      en: Groove depth above the datum line
      ru: Глубина канавки над расчётной шириной
      uk: Глибина канавки над розрахунковою шириною
    unit: mm
  e: {name: {en: Groove pitch, ru: Шаг канавок, uk: Крок канавок}, unit: mm}
  f:
    name: {en: From the outer groove to the face, ru: От крайней канавки до торца, uk: Від крайньої канавки до торця}
    unit: mm
rows:
  - [Z, 8.5, 10, 6, 47, 0.06, 63, 112, 1320, 400, 2.5, 12, 8]
  - [A, 11, 13, 8, 81, 0.1, 90, 180, 1700, 560, 3.3, 15, 10]
  - [B, 14, 17, 11, 138, 0.18, 125, 280, 2240, 900, 4.2, 19, 12.5]
  - [C, 19, 22, 14, 230, 0.3, 200, 450, 3750, 1800, 5.7, 25.5, 17]
