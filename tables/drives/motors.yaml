title:
  en: Three-phase induction motors
  ru: Трёхфазные асинхронные электродвигатели
  uk: Трифазні асинхронні електродвигуни
source:
  en: Redko 2007, table 1; textbook tables of the АИР and 4А series
  ru: Редько, 2007, таблица 1; таблицы серий АИР и 4А из учебников
  uk: Редько, 2007, таблиця 1; таблиці серій АИР і 4А з підручників
note:
  en: >-
    At each speed the rows rise in power, and of equal powers the manual's motor stands first. The letters S and L,
    lost in the manual's table, are restored from the 4А series. Its 0.06 kW motor has no type and is called ДАТ53-60
    here. Five of its 1000 rpm motors have a maximum torque below the starting torque; the ratios are kept as printed.
  ru: >-
    При каждой частоте строки идут по возрастанию мощности; при равной мощности первым стоит двигатель из пособия.
    Буквы S и L, утраченные в таблице пособия, восстановлены по серии 4А. Двигатель 0,06 кВт в ней без типа и назван
    здесь ДАТ53-60. У пяти её двигателей на 1000 об/мин максимальный момент меньше пускового; кратности оставлены как
    напечатано.
  uk: >-
    За кожної частоти рядки йдуть за зростанням потужності; за однакової потужності першим стоїть двигун із посібника.
    Літери S і L, утрачені в таблиці посібника, відновлено за серією 4А. Двигун 0,06 кВт у ній без типу й названий тут
    ДАТ53-60. У п’яти її двигунів на 1000 об/хв максимальний момент менший за пусковий; кратності залишено як
    надруковано.
status: single source
columns:
  motor: {name: {en: Type, ru: Тип, uk: Тип}, type: text}
  catalogue: {name: {en: Catalogue, ru: Каталог, uk: Каталог}, type: text}
  P: {name: {en: Rated power, ru: Номинальная мощность, uk: Номінальна потужність}, unit: kW}
  n_sync: {name: {en: Synchronous speed, ru: Синхронная частота вращения, uk: Синхронна частота обертання}, unit: rpm}
  n: {name: {en: Rated speed, ru: Номинальная частота вращения, uk: Номінальна частота обертання}, unit: rpm}
  k_max:
    name: {en: Maximum-torque ratio, ru: Кратность максимального момента, uk: Кратність максимального моменту}
    type: number
  k_start:
    name: {en: Starting-torque ratio, ru: Кратность пускового момента, uk: Кратність пускового моменту}
    type: number
  d: {name: {en: Shaft diameter, ru: Диаметр вала, uk: Діаметр вала}, unit: mm}
  status: {type: text}
rows:
  - [4АА50A2, 4A, 0.09, 3000, 2740, ~, ~, ~, single source]
  - [4АА50B2, 4A, 0.12, 3000, 2700, ~, ~, ~, single source]
  - [4АА56A2, 4A, 0.18, 3000, 2760, ~, ~, ~, single source]
  - [4АА56B2, 4A, 0.25, 3000, 2760, ~, ~, ~, single source]
  - [4АА63A2, 4A, 0.37, 3000, 2750, ~, ~, ~, single source]
  - [4АА63B2, 4A, 0.55, 3000, 2745, ~, ~, ~, single source]
  - [АИР71A2, AIR, 0.75, 3000, 2820, 2.2, ~, 19, single source]
  - [4А71A2, 4A, 0.75, 3000, 2840, ~, ~, ~, single source]
  - [АИР71B2, AIR, 1.1, 3000, 2805, 2.2, ~, 19, single source]
  - [4А71B2, 4A, 1.1, 3000, 2810, ~, ~, ~, single source]
  - [АИР80A2, AIR, 1.5, 3000, 2850, 2.2, ~, 22, single source]
  - [4А80A2, 4A, 1.5, 3000, 2850, ~, ~, ~, single source]
  - [АИР80B2, AIR, 2.2, 3000, 2850, 2.2, ~, 22, single source]
  - [4А80B2, 4A, 2.2, 3000, 2850, ~, ~, ~, single source]
  - [АИР90L2, AIR, 3, 3000, 2850, 2.2, ~, 24, single source]
  - [4А90L2, 4A, 3, 3000, 2840, ~, ~, ~, single source]
  - [АИР100S2, AIR, 4, 3000, 2850, 2.2, ~, 28, single source]
  - [4А100S2, 4A, 4, 3000, 2880, ~, ~, ~, single source]
  - [АИР100L2, AIR, 5.5, 3000, 2850, 2.2, ~, 28, single source]
  - [4А100L2, 4A, 5.5, 3000, 2880, ~, ~, ~, single source]
  - [АИР112M2, AIR, 7.5, 3000, 2895, 2.2, ~, 32, single source]
  - [4А112M2, 4A, 7.5, 3000, 2900, ~, ~, ~, single source]
  - [АИР132M2, AIR, 11, 3000, 2910, 2.2, ~, 38, single source]
  - [4А132M2, 4A, 11, 3000, 2900, ~, ~, ~, single source]
  - [АИР160S2, AIR, 15, 3000, 2910, 2.7, ~, 42, single source]
  - [4А160S2, 4A, 15, 3000, 2940, ~, ~, ~, single source]
  - [АИР160M2, AIR, 18.5, 3000, 2910, 2.7, ~, 42, single source]
  - [4А160M2, 4A, 18.5, 3000, 2940, ~, ~, ~, single source]
  - [АИР180S2, AIR, 22, 3000, 2919, 2.7, ~, 48, single source]
  - [4А180S2, 4A, 22, 3000, 2945, ~, ~, ~, single source]
  - [АИР180M2, AIR, 30, 3000, 2925, 2.7, ~, 48, single source]
  - [4А180M2, 4A, 30, 3000, 2945, ~, ~, ~, single source]
  - [ДАТ53172, manual, 0.04, 1500, 1320, 1.5, 0.42, 8, single source]
  - [ДАТ53-60, manual, 0.06, 1500, 1280, 1.9, 1.6, 8, single source]
  - [4АА50A4, 4A, 0.06, 1500, 1380, ~, ~, ~, single source]
  - [4АА50B4, 4A, 0.09, 1500, 1370, ~, ~, ~, single source]
  - [4АА56A4, 4A, 0.12, 1500, 1380, ~, ~, ~, single source]
  - [4АА56B4, 4A, 0.18, 1500, 1370, ~, ~, ~, single source]
  - [4АА63A4, 4A, 0.25, 1500, 1380, ~, ~, ~, single source]
  - [4АА63B4, 4A, 0.37, 1500, 1365, ~, ~, ~, single source]
  - [АИР71A4, AIR, 0.55, 1500, 1357, 2.2, ~, 19, single source]
  - [4А71A4, 4A, 0.55, 1500, 1390, ~, ~, ~, single source]
  - [4А71B4У3, manual, 0.75, 1500, 1360, 2.2, 2, 19, single source]
  - [АИР71B4, AIR, 0.75, 1500, 1350, 2.2, ~, 19, single source]
  - [4А71B4, 4A, 0.75, 1500, 1390, ~, ~, ~, single source]
  - [4А80A4У3, manual, 1.1, 1500, 1400, 2.2, 2, 22, single source]
  - [АИР80A4, AIR, 1.1, 1500, 1395, 2.2, ~, 22, single source]
  - [4А80A4, 4A, 1.1, 1500, 1420, ~, ~, ~, recalled]
  - [4А80B4У3, manual, 1.5, 1500, 1400, 2.2, 2, 22, single source]
  - [АИР80B4, AIR, 1.5, 1500, 1395, 2.2, ~, 22, single source]
  - [4А80B4, 4A, 1.5, 1500, 1415, ~, ~, ~, single source]
  - [4А90L4У3, manual, 2.2, 1500, 1430, 2.2, 2, 24, single source]
  - [АИР90L4, AIR, 2.2, 1500, 1395, 2.2, ~, 24, single source]
  - [4А90L4, 4A, 2.2, 1500, 1425, ~, ~, ~, single source]
  - [4А100S4У3, manual, 3, 1500, 1430, 2.2, 2, 28, single source]
  - [АИР100S4, AIR, 3, 1500, 1410, 2.2, ~, 28, single source]
  - [4А100S4, 4A, 3, 1500, 1435, ~, ~, ~, single source]
  - [4А100L4У3, manual, 4, 1500, 1450, 2.2, 2, 28, single source]
  - [АИР100L4, AIR, 4, 1500, 1410, 2.2, ~, 28, single source]
  - [4А100L4, 4A, 4, 1500, 1430, ~, ~, ~, single source]
  - [4А112M4У3, manual, 5.5, 1500, 1450, 2.2, 2, 32, single source]
  - [АИР112M4, AIR, 5.5, 1500, 1432, 2.2, ~, 32, single source]
  - [4А112M4, 4A, 5.5, 1500, 1445, ~, ~, ~, single source]
  - [4А132S4У3, manual, 7.5, 1500, 1450, 2.2, 2, 38, single source]
  - [АИР132S4, AIR, 7.5, 1500, 1440, 2.2, ~, 38, single source]
  - [4А132S4, 4A, 7.5, 1500, 1455, ~, ~, ~, single source]
  - [АИР132M4, AIR, 11, 1500, 1447, 2.2, ~, 38, single source]
  - [4А132M4, 4A, 11, 1500, 1460, ~, ~, ~, single source]
  - [АИР160S4, AIR, 15, 1500, 1455, 2.9, ~, 48, single source]
  - [4А160S4, 4A, 15, 1500, 1465, ~, ~, ~, single source]
  - [АИР160M4, AIR, 18.5, 1500, 1455, 2.9, ~, 48, single source]
  - [4А160M4, 4A, 18.5, 1500, 1465, ~, ~, ~, single source]
  - [АИР180S4, AIR, 22, 1500, 1462, 2.4, ~, 55, single source]
  - [4А180S4, 4A, 22, 1500, 1470, ~, ~, ~, single source]
  - [АИР180M4, AIR, 30, 1500, 1470, 2.7, ~, 55, single source]
  - [4А180M4, 4A, 30, 1500, 1470, ~, ~, ~, single source]
  - [4АА63A6, 4A, 0.18, 1000, 885, ~, ~, ~, single source]
  - [4АА63B6, 4A, 0.25, 1000, 890, ~, ~, ~, single source]
  - [4А71A6У3, manual, 0.37, 1000, 915, 2.2, 2, 19, single source]
  - [АИР71A6, AIR, 0.37, 1000, 915, 2.2, ~, 19, single source]
  - [4А71A6, 4A, 0.37, 1000, 910, ~, ~, ~, single source]
  - [4А71B6У3, manual, 0.55, 1000, 915, 2.2, 2, 19, single source]
  - [АИР71B6, AIR, 0.55, 1000, 915, 2.2, ~, 19, single source]
  - [4А71B6, 4A, 0.55, 1000, 900, ~, ~, ~, single source]
  - [4А80A6У3, manual, 0.75, 1000, 930, 2.2, 2, 22, single source]
  - [АИР80A6, AIR, 0.75, 1000, 920, 2.2, ~, 22, single source]
  - [4А80A6, 4A, 0.75, 1000, 915, ~, ~, ~, single source]
  - [4А80B6У3, manual, 1.1, 1000, 930, 2.2, 2, 22, single source]
  - [АИР80B6, AIR, 1.1, 1000, 920, 2.2, ~, 22, single source]
  - [4А80B6, 4A, 1.1, 1000, 920, ~, ~, ~, single source]
  - [4А90L6У3, manual, 1.5, 1000, 950, 1.8, 2.2, 24, single source]
  - [АИР90L6, AIR, 1.5, 1000, 925, 2.2, ~, 24, single source]
  - [4А90L6, 4A, 1.5, 1000, 935, ~, ~, ~, single source]
  - [4А100L6У3, manual, 2.2, 1000, 950, 1.8, 2.2, 28, single source]
  - [АИР100L6, AIR, 2.2, 1000, 945, 2.2, ~, 28, single source]
  - [4А100L6, 4A, 2.2, 1000, 950, ~, ~, ~, single source]
  - [4А112MA6У3, manual, 3, 1000, 960, 1.3, 1.8, 32, single source]
  - [АИР112MA6, AIR, 3, 1000, 950, 2.2, ~, 32, single source]
  - [4А112MA6, 4A, 3, 1000, 955, ~, ~, ~, single source]
  - [4А112MB6У3, manual, 4, 1000, 960, 1.3, 1.8, 32, single source]
  - [АИР112MB6, AIR, 4, 1000, 950, 2.2, ~, 32, single source]
  - [4А112MB6, 4A, 4, 1000, 950, ~, ~, ~, single source]
  - [4А132S6У3, manual, 5.5, 1000, 970, 1.3, 1.8, 38, single source]
  - [АИР132S6, AIR, 5.5, 1000, 960, 2.2, ~, 38, single source]
  - [4А132S6, 4A, 5.5, 1000, 965, ~, ~, ~, single source]
  - [4А132M6У3, manual, 7.5, 1000, 970, 2.2, 2, 38, single source]
  - [АИР132M6, AIR, 7.5, 1000, 960, 2.2, ~, 38, single source]
  - [4А132M6, 4A, 7.5, 1000, 970, ~, ~, ~, single source]
  - [АИР160S6, AIR, 11, 1000, 970, 2.5, ~, 48, single source]
  - [4А160S6, 4A, 11, 1000, 975, ~, ~, ~, single source]
  - [АИР160M6, AIR, 15, 1000, 970, 2.6, ~, 48, single source]
  - [4А160M6, 4A, 15, 1000, 975, ~, ~, ~, single source]
  - [АИР180M6, AIR, 18.5, 1000, 980, 2.4, ~, 55, single source]
  - [4А180M6, 4A, 18.5, 1000, 975, ~, ~, ~, single source]
  - [4А200M6, 4A, 22, 1000, 975, ~, ~, ~, single source]
  - [4А200L6, 4A, 30, 1000, 980, ~, ~, ~, single source]
  - [4А71B8, 4A, 0.25, 750, 680, ~, ~, ~, single source]
  - [4А80A8, 4A, 0.37, 750, 675, ~, ~, ~, single source]
  - [4А80B8, 4A, 0.55, 750, 700, ~, ~, ~, single source]
  - [АИР90LA8, AIR, 0.75, 750, 705, 2.2, ~, 24, single source]
  - [4А90LA8, 4A, 0.75, 750, 700, ~, ~, ~, single source]
  - [АИР90LB8, AIR, 1.1, 750, 715, 2.2, ~, 24, single source]
  - [4А90LB8, 4A, 1.1, 750, 700, ~, ~, ~, single source]
  - [АИР100L8, AIR, 1.5, 750, 702, 2.2, ~, 28, single source]
  - [4А100L8, 4A, 1.5, 750, 700, ~, ~, ~, single source]
  - [4А112MA8У3, manual, 2.2, 750, 700, 2.2, 1.8, 32, single source]
  - [АИР112MA8, AIR, 2.2, 750, 709, 2.2, ~, 32, single source]
  - [4А112MA8, 4A, 2.2, 750, 700, ~, ~, ~, single source]
  - [4А112MB8У3, manual, 3, 750, 700, 2.2, 1.8, 32, single source]
  - [АИР112MB8, AIR, 3, 750, 709, 2.2, ~, 32, single source]
  - [4А112MB8, 4A, 3, 750, 700, ~, ~, ~, single source]
  - [4А132S8У3, manual, 4, 750, 710, 2.2, 1.8, 38, single source]
  - [АИР132S8, AIR, 4, 750, 716, 2.2, ~, 38, single source]
  - [4А132S8, 4A, 4, 750, 720, ~, ~, ~, single source]
  - [4А132M8У3, manual, 5.5, 750, 715, 2.2, 1.4, 38, single source]
  - [АИР132M8, AIR, 5.5, 750, 712, 2.2, ~, 38, single source]
  - [4А132M8, 4A, 5.5, 750, 720, ~, ~, ~, single source]
  - [4А160S8У3, manual, 7.5, 750, 715, 2.2, 1.4, 42, single source]
  - [АИР160S8, AIR, 7.5, 750, 727, 2.4, ~, 48, single source]
  - [4А160S8, 4A, 7.5, 750, 730, ~, ~, ~, single source]
  - [АИР160M8, AIR, 11, 750, 727, 2.4, ~, 48, single source]
  - [4А160M8, 4A, 11, 750, 730, ~, ~, ~, single source]
  - [АИР180M8, AIR, 15, 750, 731, 2.2, ~, 55, single source]
  - [4А180M8, 4A, 15, 750, 730, ~, ~, ~, single source]
  - [4А200M8, 4A, 18.5, 750, 735, ~, ~, ~, single source]
  - [4А200L8, 4A, 22, 750, 730, ~, ~, ~, single source]
  - [4А225M8, 4A, 30, 750, 735, ~, ~, ~, single source]
