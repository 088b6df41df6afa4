title:
  en: "Worm wheel material: allowable stresses and friction"
  ru: "Материал червячного колеса: допускаемые напряжения и трение"
  uk: "Матеріал черв’ячного колеса: допустимі напруження й тертя"
source:
  en: Redko 2007, 4.2 and table 3; Chernavsky et al. 1988, chapter 4
  ru: Редько, 2007, 4.2 и табл. 3; Чернавский и др., 1988, гл. 4
  uk: Редько, 2007, 4.2 і табл. 3; Чернавський та ін., 1988, розд. 4
note:
  en: >-
    Tin bronzes are limited by pitting, and so by life; tin-free bronzes and cast iron by scuffing, and so by sliding
    speed. The load is taken as constant.
  ru: >-
    Оловянные бронзы ограничены выкрашиванием, то есть ресурсом; безоловянные бронзы и чугун ограничены заеданием, то
    есть скоростью скольжения. Нагрузка принята постоянной.
  uk: >-
    Олов’яні бронзи обмежені викришуванням, тобто ресурсом; безолов’яні бронзи й чавун обмежені заїданням, тобто
    швидкістю ковзання. Навантаження прийнято сталим.

quantities:
  material:
    name: {en: Material of the wheel rim, ru: Материал венца колеса, uk: Матеріал вінця колеса}
    symbol: {en: material, ru: материал, uk: матеріал}
    options:
      SCh15: {en: Grey iron SCh15, ru: СЧ15, uk: СЧ15}
      BrA9Zh3L_sand: {en: "BrA9Zh3L, sand cast", ru: "БрА9Ж3Л, в песчаную форму", uk: "БрА9Ж3Л, у піщану форму"}
      BrA9Zh3L: {en: "BrA9Zh3L, chill cast", ru: "БрА9Ж3Л, в кокиль", uk: "БрА9Ж3Л, у кокіль"}
      BrA10Zh4N4L: {en: BrA10Zh4N4L, ru: БрА10Ж4Н4Л, uk: БрА10Ж4Н4Л}
      BrO5Ts5S5_sand: {en: "BrO5Ts5S5, sand cast", ru: "БрО5Ц5С5, в песчаную форму", uk: "БрО5Ц5С5, у піщану форму"}
      BrO5Ts5S5: {en: "BrO5Ts5S5, chill cast", ru: "БрО5Ц5С5, в кокиль", uk: "БрО5Ц5С5, у кокіль"}
      BrO10F1_sand: {en: "BrO10F1, sand cast", ru: "БрО10Ф1, в песчаную форму", uk: "БрО10Ф1, у піщану форму"}
      BrO10F1: {en: "BrO10F1, chill cast", ru: "БрО10Ф1, в кокиль", uk: "БрО10Ф1, у кокіль"}
      BrO10N1F1:
        en: BrO10N1F1, centrifugally cast
        ru: БрО10Н1Ф1, центробежное литьё
        uk: БрО10Н1Ф1, відцентрове лиття
  finish:
    name: {en: Worm, ru: Червяк, uk: Черв’як}
    symbol: {en: finish, ru: обработка, uk: обробка}
    default: hard
    options:
      hard: {en: "45 HRC or more, ground", ru: "не менее 45 HRC, шлифованный", uk: "не менше 45 HRC, шліфований"}
      soft: {en: "below 45 HRC, not ground", ru: "менее 45 HRC, нешлифованный", uk: "менше 45 HRC, нешліфований"}
  load:
    name: {en: Direction of the load, ru: Характер нагрузки, uk: Характер навантаження}
    symbol: {en: load, ru: нагрузка, uk: навантаження}
    default: one_way
    options:
      one_way: {en: one way, ru: нереверсивная, uk: нереверсивне}
      reversing: {en: reversing, ru: реверсивная, uk: реверсивне}
  v_s: {name: {en: Sliding speed, ru: Скорость скольжения, uk: Швидкість ковзання}, unit: m/s, above: 0}
  n2: {name: {en: Wheel speed, ru: Частота вращения колеса, uk: Частота обертання колеса}, unit: rpm, above: 0}
  L_h: {name: {en: Service life, ru: Срок службы, uk: Строк служби}, unit: h, above: 0}
  group:
    name: {en: Group of the material, ru: Группа материала, uk: Група матеріалу}
    symbol: {en: group, ru: группа, uk: група}
    options:
      iron: {en: cast iron, ru: чугун, uk: чавун}
      tin_free: {en: tin-free bronze, ru: безоловянная бронза, uk: безолов’яна бронза}
      tin: {en: tin bronze, ru: оловянная бронза, uk: олов’яна бронза}
  v_s_max:
    name: {en: Greatest sliding speed, ru: Наибольшая скорость скольжения, uk: Найбільша швидкість ковзання}
    symbol: "[v]_s"
    unit: m/s
    above: 0
  N: {name: {en: Load cycles, ru: Число циклов нагружения, uk: Число циклів навантаження}, above: 0}
  sigma_H0:
    name:
      en: Basic allowable contact stress
      ru: Основное допускаемое контактное напряжение
      uk: Основне допустиме контактне напруження
    symbol: "[σ]_H0"
    unit: MPa
    above: 0
  K_HL_min: {name: {en: Least factor for contact, ru: Нижний предел при контакте, uk: Нижня межа при контакті}}
  K_HL_max: {name: {en: Greatest factor for contact, ru: Верхний предел при контакте, uk: Верхня межа при контакті}}
  K_FL_min: {name: {en: Least factor for bending, ru: Нижний предел при изгибе, uk: Нижня межа при згині}}
  K_HL:
    name:
      en: Life factor for contact
      ru: Коэффициент долговечности по контакту
      uk: Коефіцієнт довговічності за контактом
    above: 0
  sigma_scuff:
    name: {en: Scuffing limit, ru: Напряжение по условию заедания, uk: Напруження за умовою заїдання}
    symbol: {en: "[σ]_Hs", ru: "[σ]_Hз", uk: "[σ]_Hз"}
    unit: MPa
    above: 0
  sigma_HP:
    name:
      en: Contact stress that the material allows
      ru: Контактное напряжение, допускаемое материалом
      uk: Контактне напруження, допустиме для матеріалу
    symbol: "[σ]_Hm"
    unit: MPa
    above: 0
  sigma_F0:
    name:
      en: Basic allowable bending stress
      ru: Основное допускаемое напряжение изгиба
      uk: Основне допустиме напруження згину
    symbol: "[σ]_F0"
    unit: MPa
    above: 0
  K_FL:
    name:
      en: Life factor for bending
      ru: Коэффициент долговечности при изгибе
      uk: Коефіцієнт довговічності при згині
    above: 0
  sigma_FP:
    name: {en: Allowable bending stress, ru: Допускаемое напряжение изгиба, uk: Допустиме напруження згину}
    symbol: "[σ]_F"
    unit: MPa
    above: 0
  rho_table:
    name: {en: Friction angle of tin bronze, ru: Угол трения для оловянной бронзы, uk: Кут тертя для олов’яної бронзи}
    symbol: ρ′_0
    unit: deg
    min: 0
  rho:
    name: {en: Virtual friction angle, ru: Приведённый угол трения, uk: Зведений кут тертя}
    symbol: ρ′
    unit: deg
    min: 0

steps:
  - lookup: gears/worm_materials
    where: {material: material}
    take: {group: group, v_s_max: v_s_max}
  - check: v_s <= v_s_max
    name: {en: Sliding speed, ru: Скорость скольжения, uk: Швидкість ковзання}
  - formula: N = n2*L_h
  - lookup: gears/worm_pitting
    when: group == "tin"
    where: {material: material, finish: finish}
    take: {sigma_H0: sigma_H0}
  - lookup: gears/worm_life
    when: group == "tin"
    where: {group: group}
    take: {K_HL_min: K_HL_min, K_HL_max: K_HL_max}
  - formula: K_HL = min(max((10^7/N)^(1/8), K_HL_min), K_HL_max)
    when: group == "tin"
  - lookup: gears/worm_scuffing
    when: group != "tin"
    where: {material: material, v_s: "max(v_s, 0.5[m/s])"}
    take: {sigma_scuff: sigma_scuff}
    outside: skip
  - cases: sigma_HP
    branches:
      - {if: group == "tin", then: sigma_H0*K_HL}
      - {else: sigma_scuff}
  - lookup: gears/worm_bending
    where: {material: material, finish: finish, load: load}
    take: {sigma_F0: sigma_F0}
  - lookup: gears/worm_life
    when: group != "iron"
    where: {group: group}
    take: {K_FL_min: K_FL_min}
  - cases: K_FL
    branches:
      - {if: group == "iron", then: 1}
      - {else: "min(max((10^6/N)^(1/9), K_FL_min), 1)"}
  - formula: sigma_FP = sigma_F0*K_FL
  - lookup: gears/worm_friction
    where: {v_s: "max(v_s, 0.01[m/s])", finish: finish}
    take: {rho_table: rho}
  - cases: rho
    branches:
      - {if: group == "tin", then: rho_table}
      - else: 1.3*rho_table
        name:
          en: Without tin, friction is 30–50 % higher
          ru: Без олова трение выше на 30–50 %
          uk: Без олова тертя вище на 30–50 %

examples:
  - source: {en: "Redko 2007, 4.2", ru: "Редько, 2007, 4.2", uk: "Редько, 2007, 4.2"}
    given: {material: SCh15, v_s: 1.1}
    expect: {sigma_HP: 97}
    tolerance: 2 %
    verdict: pass
  - given: {material: BrA9Zh3L, v_s: 5, n2: 50, L_h: 10000}
    expect: {sigma_HP: 155.5, K_FL: 0.6853, sigma_FP: 74.01, rho: 1.589}
  - given: {material: BrO10F1, load: reversing, v_s: 7, n2: 50, L_h: 10000}
    expect: {K_HL: 0.8717, sigma_HP: 192.6, sigma_FP: 34.95, rho: 1.033}
  - given: {material: SCh15, v_s: 3}
    want: [v_s_max]
    verdict: fail
