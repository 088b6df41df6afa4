title:
  en: "Reciprocating feeder: the variants"
  ru: "Качающийся питатель: варианты задания"
  uk: "Хитний живильник: варіанти завдання"
source: {en: "Redko 2007, assignment 3", ru: "Редько, 2007, задание 3", uk: "Редько, 2007, завдання 3"}
status: single source
columns:
  variant: {name: {en: Variant, ru: Вариант, uk: Варіант}}
  n1: {name: {en: Crank speed, ru: Частота вращения кривошипа, uk: Частота обертання кривошипа}, unit: rpm}
  l_OA: {name: {en: Crank length, ru: Длина кривошипа, uk: Довжина кривошипа}, unit: mm}
  l_AB: {name: {en: Coupler length, ru: Длина шатуна, uk: Довжина шатуна}, unit: mm}
  l_AS2: {name: {en: Coupler's centre of mass, ru: Центр масс шатуна, uk: Центр мас шатуна}, unit: mm}
  l_BS3: {name: {en: Carriage's centre of mass, ru: Центр масс каретки, uk: Центр мас каретки}, unit: mm}
  m2: {name: {en: Coupler mass, ru: Масса шатуна, uk: Маса шатуна}, unit: kg}
  m3: {name: {en: Carriage mass, ru: Масса каретки, uk: Маса каретки}, unit: kg}
  P_max: {name: {en: Greatest resistance, ru: Наибольшее сопротивление, uk: Найбільший опір}, unit: kN}
  L_h: {name: {en: Service life, ru: Срок службы, uk: Строк служби}, unit: h}
rows:
  - [ 1, 15,  50, 255,  75, 150, 15, 17,  5, 5000]
  - [ 2, 20,  55, 275,  90, 170, 17, 20,  6, 5000]
  - [ 3, 25,  60, 300, 100, 160, 16, 25,  7, 6000]
  - [ 4, 30,  65, 325, 105, 180, 14, 30,  8, 6000]
  - [ 5, 35,  70, 350, 120, 200, 13, 32,  9, 7000]
  - [ 6, 40,  75, 375, 125, 210, 12, 35, 10, 7000]
  - [ 7, 45,  80, 400, 155, 220, 15, 40, 11, 8000]
  - [ 8, 50,  90, 450, 180, 230, 18, 42, 12, 8000]
  - [ 9, 55,  95, 455, 190, 240, 19, 45, 13, 9000]
  - [10, 60, 110, 550, 200, 250, 20, 50, 14, 9000]
