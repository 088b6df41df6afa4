title:
  en: Closed differential gear train
  ru: Замкнутый дифференциальный механизм
  uk: Замкнений диференціальний механізм
source:
  en: Belsky and Tarikov 2006, problem 3
  ru: Бельский, Тариков, 2006, задача 3
  uk: Бельський, Тариков, 2006, задача 3
note:
  en: >-
    Sun 1 drives the compound planet 2–3 on carrier H, and planet 3 meshes with ring 4. The closing train leads from the
    sun (gear 5) to the ring. Each train has one module and no profile shift. Speeds carry signs.
  ru: >-
    Солнечное колесо 1 вращает блок сателлитов 2–3 на водиле H, сателлит 3 зацепляется с коронным колесом 4. Замыкающая
    передача идёт от солнечного колеса (колесо 5) к коронному. В каждой части один модуль, смещения нет. Скорости имеют
    знак.
  uk: >-
    Сонячне колесо 1 обертає блок сателітів 2–3 на водилі H, сателіт 3 зачіпляється з коронним колесом 4. Замикальна
    передача йде від сонячного колеса (колесо 5) до коронного. У кожній частині один модуль, зміщення немає. Швидкості
    мають знак.

quantities:
  closure:
    name: {en: Closing train, ru: Замыкающая передача, uk: Замикальна передача}
    symbol: {en: closure, ru: замыкание, uk: замикання}
    options:
      stepped:
        en: stepped, two external meshes
        ru: ступенчатая, два внешних зацепления
        uk: ступінчаста, два зовнішні зачеплення
      planetary:
        en: planetary, ring 8 fixed
        ru: планетарная, колесо 8 неподвижно
        uk: планетарна, колесо 8 нерухоме
  z1:
    name: {en: Teeth of the sun, ru: Число зубьев солнечного колеса, uk: Число зубів сонячного колеса}
    type: integer
    min: 5
  z2: {name: {en: Teeth of planet 2, ru: Число зубьев сателлита 2, uk: Число зубів сателіта 2}, type: integer, min: 5}
  z3: {name: {en: Teeth of planet 3, ru: Число зубьев сателлита 3, uk: Число зубів сателіта 3}, type: integer, min: 5}
  z4:
    name: {en: Teeth of the ring, ru: Число зубьев коронного колеса, uk: Число зубів коронного колеса}
    type: integer
    min: 5
  z5: {name: {en: Teeth of gear 5, ru: Число зубьев колеса 5, uk: Число зубів колеса 5}, type: integer, min: 5}
  z6: {name: {en: Teeth of gear 6, ru: Число зубьев колеса 6, uk: Число зубів колеса 6}, type: integer, min: 5}
  z7: {name: {en: Teeth of gear 7, ru: Число зубьев колеса 7, uk: Число зубів колеса 7}, type: integer, min: 5}
  z8: {name: {en: Teeth of gear 8, ru: Число зубьев колеса 8, uk: Число зубів колеса 8}, type: integer, min: 5}
  i_14H:
    name:
      en: Ratio with the carrier held
      ru: Передаточное отношение при остановленном водиле
      uk: Передатне відношення при зупиненому водилі
    below: 0
  i_1H4:
    name:
      en: Ratio with the ring held
      ru: Передаточное отношение при остановленном колесе 4
      uk: Передатне відношення при зупиненому колесі 4
    above: 1
  i_close:
    name:
      en: Ratio of the closing train
      ru: Передаточное отношение замыкающей части
      uk: Передатне відношення замикальної частини
    symbol: i_14
    above: 0
  i_1H:
    name: {en: Ratio from sun to carrier, ru: Передаточное отношение механизма, uk: Передатне відношення механізму}
    above: 0
  n1:
    name: {en: Speed of the sun, ru: Частота вращения солнечного колеса, uk: Частота обертання сонячного колеса}
    unit: rpm
  n4:
    name: {en: Speed of the ring, ru: Частота вращения коронного колеса, uk: Частота обертання коронного колеса}
    unit: rpm
  n_H: {name: {en: Speed of the carrier, ru: Частота вращения водила, uk: Частота обертання водила}, unit: rpm}
  n2: {name: {en: Speed of the planets, ru: Частота вращения сателлитов, uk: Частота обертання сателітів}, unit: rpm}
  omega1:
    name:
      en: Angular velocity of the sun
      ru: Угловая скорость солнечного колеса
      uk: Кутова швидкість сонячного колеса
    unit: rad/s
  omega4:
    name:
      en: Angular velocity of the ring
      ru: Угловая скорость коронного колеса
      uk: Кутова швидкість коронного колеса
    unit: rad/s
  omega_H:
    name: {en: Angular velocity of the carrier, ru: Угловая скорость водила, uk: Кутова швидкість водила}
    unit: rad/s

steps:
  - section: {en: Coaxiality, ru: Условие соосности, uk: Умова співвісності}
    equation: z4 = z1 + z2 + z3
  - equation: z8 = if(closure == "stepped", z5 + z6 - z7, z5 + z6 + z7)

  - section: {en: Ratios, ru: Передаточные отношения, uk: Передатні відношення}
    equation: i_14H = -z2*z4/(z1*z3)
  - equation: i_1H4 = 1 - i_14H
  - equation: i_close = if(closure == "stepped", z6*z8/(z5*z7), 1 + z6*z8/(z5*z7))
  - equation: i_1H = i_1H4/(1 - i_14H/i_close)

  - section: {en: Speeds, ru: Скорости звеньев, uk: Швидкості ланок}
    equation: n4 = n1/i_close
  - equation: n1 = n_H*i_1H4 + n4*i_14H
  - equation: n2 = n_H - (n1 - n_H)*z1/z2
  - equation: omega1 = 2*pi*n1
  - equation: omega4 = 2*pi*n4
  - equation: omega_H = 2*pi*n_H

examples:
  - source:
      en: Belsky and Tarikov 2006, problem 3
      ru: Бельский, Тариков, 2006, задача 3
      uk: Бельський, Тариков, 2006, задача 3
    given: {closure: stepped, z1: 20, z2: 40, z3: 20, z5: 18, z6: 42, z7: 20, n1: 1000}
    expect: {z4: 80, z8: 40, i_14H: -8.000, i_close: 4.667, n4: 214.3, n_H: 301.6, i_1H: 3.316}
  - given: {closure: planetary, z1: 20, z2: 40, z3: 20, z5: 18, z6: 42, z7: 20, n1: 1000}
    expect: {z8: 80, i_close: 10.33, n4: 96.77, n_H: 197.1}
  - name:
      en: The carrier drives, and other teeth are missing
      ru: Ведёт водило, не заданы другие числа зубьев
      uk: Веде водило, не задано інші числа зубів
    given: {closure: stepped, z1: 20, z3: 20, z4: 80, z5: 18, z6: 42, z8: 40, n_H: -301.5873}
    expect: {z2: 40, z7: 20, n1: -1000}
  - name:
      en: The closing teeth for a speed of the ring
      ru: Числа зубьев замыкающей передачи по скорости колеса 4
      uk: Числа зубів замикальної передачі за швидкістю колеса 4
    given: {closure: stepped, z5: 18, z6: 42, n1: 1400, n4: 300}
    expect: {z7: 20, z8: 40}
