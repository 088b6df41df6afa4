title:
  en: Allowable stresses of a steel gear
  ru: Допускаемые напряжения стального зубчатого колеса
  uk: Допустимі напруження сталевого зубчастого колеса
source:
  en: "Not in the manuals: the usual textbook form of GOST 21354"
  ru: "В пособиях нет: обычная учебная форма ГОСТ 21354"
  uk: "У посібниках немає: звичайна навчальна форма ГОСТ 21354"
note:
  en: >-
    For teeth of up to 350 HB under a constant one-way load. Without a speed and a life, the life is taken as unlimited.
  ru: >-
    Для зубьев твёрдостью до 350 HB при постоянной нереверсивной нагрузке. Если частота вращения и срок службы не
    заданы, ресурс считается неограниченным.
  uk: >-
    Для зубів твердістю до 350 HB за сталого нереверсивного навантаження. Якщо частоту обертання та строк служби не
    задано, ресурс вважають необмеженим.

quantities:
  steel:
    name: {en: Steel, ru: Сталь, uk: Сталь}
    symbol: {en: steel, ru: сталь, uk: сталь}
    options:
      45_normalised: {en: "45, normalised", ru: "45, нормализация", uk: "45, нормалізація"}
      "45": {en: "45, quenched and tempered", ru: "45, улучшение", uk: "45, поліпшення"}
      40Kh: {en: "40Kh, quenched and tempered", ru: 40Х, uk: 40Х}
      40KhN: {en: "40KhN, quenched and tempered", ru: 40ХН, uk: 40ХН}
  D:
    name: {en: Blank diameter, ru: Диаметр заготовки, uk: Діаметр заготовки}
    unit: mm
    default: 500
    above: 0
    note:
      en: The default gives the least hardness of the table, which is safe; a small blank is harder.
      ru: Значение по умолчанию даёт наименьшую табличную твёрдость, в запас; малая заготовка твёрже.
      uk: Типове значення дає найменшу табличну твердість, у запас; мала заготовка твердіша.
  n: {name: {en: Rotational speed, ru: Частота вращения, uk: Частота обертання}, unit: rpm, above: 0}
  L_h: {name: {en: Service life, ru: Срок службы, uk: Строк служби}, unit: h, above: 0}
  HB: {name: {en: Brinell hardness, ru: Твёрдость по Бринеллю, uk: Твердість за Брінеллем}, min: 100, max: 350}
  N: {name: {en: Load cycles, ru: Число циклов нагружения, uk: Число циклів навантаження}, above: 0}
  N_H0: {name: {en: Base number of cycles, ru: Базовое число циклов, uk: Базове число циклів}, above: 0}
  sigma_Hlim:
    name: {en: Contact endurance limit, ru: Предел контактной выносливости, uk: Границя контактної витривалості}
    unit: MPa
    above: 0
  K_HL_max: {name: {en: Greatest factor for contact, ru: Верхний предел при контакте, uk: Верхня межа при контакті}}
  K_FL_max: {name: {en: Greatest factor for bending, ru: Верхний предел при изгибе, uk: Верхня межа при згині}}
  K_HL:
    name:
      en: Life factor for contact
      ru: Коэффициент долговечности по контакту
      uk: Коефіцієнт довговічності за контактом
    default: 1
    above: 0
  S_H:
    name: {en: Safety factor for contact, ru: Коэффициент безопасности по контакту, uk: Коефіцієнт безпеки за контактом}
    default: 1.1
    min: 1
  sigma_HP:
    name: {en: Allowable contact stress, ru: Допускаемое контактное напряжение, uk: Допустиме контактне напруження}
    symbol: "[σ]_H"
    unit: MPa
    above: 0
  sigma_Flim:
    name: {en: Bending endurance limit, ru: Предел выносливости при изгибе, uk: Границя витривалості при згині}
    unit: MPa
    above: 0
  K_FL:
    name:
      en: Life factor for bending
      ru: Коэффициент долговечности при изгибе
      uk: Коефіцієнт довговічності при згині
    default: 1
    above: 0
  S_F:
    name: {en: Safety factor for bending, ru: Коэффициент безопасности при изгибе, uk: Коефіцієнт безпеки при згині}
    default: 1.75
    min: 1
  sigma_FP:
    name: {en: Allowable bending stress, ru: Допускаемое напряжение изгиба, uk: Допустиме напруження згину}
    symbol: "[σ]_F"
    unit: MPa
    above: 0

steps:
  - lookup: gears/steels
    where: {steel: steel, D: D}
    take: {HB: HB}
  - formula: N = n*L_h
  - lookup: gears/steel_life
    when: N > 0
    where: {HB: HB}
    take: {K_HL_max: K_HL_max, K_FL_max: K_FL_max}
  - {equation: sigma_Hlim = 2*HB + 70, empirical: true}
  - formula: N_H0 = 30*HB^2.4
  - formula: K_HL = min(max((N_H0/N)^(1/6), 1), K_HL_max)
  - equation: sigma_HP = sigma_Hlim*K_HL/S_H
  - {equation: sigma_Flim = 1.8*HB, empirical: true}
  - formula: K_FL = min(max((4*10^6/N)^(1/6), 1), K_FL_max)
  - equation: sigma_FP = sigma_Flim*K_FL/S_F

examples:
  - given: {steel: 45, D: 80}
    expect: {HB: 230, sigma_HP: 481.8, sigma_FP: 236.6}
  - given: {steel: 40Х, n: 50, L_h: 1000}
    expect: {HB: 245, K_HL: 1.325, sigma_HP: 674.7, sigma_FP: 264.4}
  - name: {en: The hardness that a stress needs, ru: Твёрдость по напряжению, uk: Твердість за напруженням}
    given: {sigma_HP: 500}
    expect: {HB: 240.0}
