title: {en: Parallel key, ru: Призматическая шпонка, uk: Призматична шпонка}
source:
  en: Belsky and Tarikov 2006, problem 5; Redko 2007, 4.3.4
  ru: Бельский, Тариков, 2006, задача 5; Редько, 2007, 4.3.4
  uk: Бельський, Тариков, 2006, задача 5; Редько, 2007, 4.3.4
note:
  en: One key with rounded ends. Redko puts a 4×4 key on a 10 mm shaft; the standard gives 3×3.
  ru: Одна шпонка со скруглёнными торцами. У Редько на валу 10 мм шпонка 4×4; по стандарту — 3×3.
  uk: Одна шпонка з округленими торцями. У Редька на валу 10 мм шпонка 4×4; за стандартом — 3×3.

quantities:
  T: {name: {en: Torque, ru: Вращающий момент, uk: Обертальний момент}, unit: N*m, min: 0}
  d: {name: {en: Shaft diameter, ru: Диаметр вала, uk: Діаметр вала}, unit: mm, above: 0}
  b: {name: {en: Key width, ru: Ширина шпонки, uk: Ширина шпонки}, unit: mm, above: 0}
  h: {name: {en: Key height, ru: Высота шпонки, uk: Висота шпонки}, unit: mm, above: 0}
  t1: {name: {en: Keyway depth, ru: Глубина паза вала, uk: Глибина паза вала}, unit: mm, above: 0}
  t2: {name: {en: Keyway depth in the hub, ru: Глубина паза ступицы, uk: Глибина паза маточини}, unit: mm, above: 0}
  psi:
    name: {en: Hub length ratio, ru: Относительная длина ступицы, uk: Відносна довжина маточини}
    above: 0
    default: 1.5
  l_hub:
    name: {en: Hub length, ru: Длина ступицы, uk: Довжина маточини}
    symbol: {en: l_hub, ru: l_ст, uk: l_мат}
    unit: mm
    above: 0
  l_max:
    name: {en: Longest key that fits the hub, ru: Наибольшая длина шпонки, uk: Найбільша довжина шпонки}
    unit: mm
  l: {name: {en: Key length, ru: Длина шпонки, uk: Довжина шпонки}, unit: mm, above: 0}
  l_p: {name: {en: Bearing length, ru: Расчётная длина, uk: Розрахункова довжина}, unit: mm, above: 0}
  sigma: {name: {en: Crushing stress, ru: Напряжение смятия, uk: Напруження зминання}, unit: MPa, min: 0}
  sigma_allow:
    name: {en: Allowable crushing stress, ru: Допускаемое напряжение смятия, uk: Допустиме напруження зминання}
    note:
      en: 100 MPa for a steel hub, 40…60 MPa for a cast-iron one.
      ru: 100 МПа при стальной ступице, 40…60 МПа при чугунной.
      uk: 100 МПа для сталевої маточини, 40…60 МПа для чавунної.
    symbol: "[σ]"
    unit: MPa
    above: 0
    default: 100
  l_min: {name: {en: Shortest key that holds, ru: Требуемая длина шпонки, uk: Потрібна довжина шпонки}, unit: mm}
  T_allow:
    name: {en: Allowable torque, ru: Допускаемый момент, uk: Допустимий момент}
    symbol: "[T]"
    unit: N*m
    above: 0
  size: {name: {en: Key, ru: Шпонка, uk: Шпонка}, symbol: b×h×l, type: text}

steps:
  - lookup: keys/parallel
    where: {d: d}
    take: {b: b, h: h, t1: t1, t2: t2}
  - equation: l_hub = psi*d
  - formula: l_max = l_hub - 10[mm]
  - round: l = l_max
    to: series/key_lengths
    direction: down
  - equation: l_p = l - b
  - equation: sigma = 2*T / (d * l_p * (h - t1))
  - check: sigma <= sigma_allow
    name: {en: Crushing strength, ru: Прочность на смятие, uk: Міцність на зминання}
  - formula: l_min = 2*T / (d * sigma_allow * (h - t1)) + b
  - formula: T_allow = sigma_allow * d * l_p * (h - t1) / 2
  - formula: size = text(b, "×", h, "×", l)

outputs: [b, h, l, sigma]

examples:
  - name:
      en: Redko 4.3.4, the wheel, with its length accepted
      ru: "Редько, 4.3.4: шпонка колеса принятой длины"
      uk: "Редько, 4.3.4: шпонка колеса прийнятої довжини"
    given: {d: 18, T: 3.173, l: 17, sigma_allow: 50}
    expect: {b: 6, h: 6, t1: 3.5, l_p: 11, sigma: 12.82}
    verdict: pass
  - name: {en: "Redko 4.3.4, the shaft end", ru: "Редько, 4.3.4: выходной конец", uk: "Редько, 4.3.4: вихідний кінець"}
    given: {d: 10, T: 3.173, l: 12, sigma_allow: 50}
    expect: {size: 3×3×12, sigma: 58.76}
    verdict: fail
  - name: {en: From the shaft alone, ru: Только по диаметру вала, uk: Лише за діаметром вала}
    given: {d: 45, T: 250}
    expect: {size: 14×9×56, sigma: 75.59, l_min: 45.75, T_allow: 330.75}
  - name: {en: The length for a stress, ru: Длина по напряжению, uk: Довжина за напруженням}
    given: {d: 40, T: 240, sigma: 80}
    expect: {l: 62.0}
  - name: {en: The torque for a stress, ru: Момент по напряжению, uk: Момент за напруженням}
    given: {d: 40, l: 50, sigma: 100}
    expect: {T: 228.0}
  - name: {en: An idle key, ru: Шпонка без нагрузки, uk: Шпонка без навантаження}
    given: {d: 40, T: 0}
    expect: {sigma: 0}
    verdict: pass
