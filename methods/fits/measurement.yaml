title: {en: Choice of a measuring instrument, ru: Выбор средства измерений, uk: Вибір засобу вимірювань}
source:
  en: GOST 8.051-81; interchangeability course paper, §6
  ru: ГОСТ 8.051-81; курсовая работа по взаимозаменяемости, п. 6
  uk: ГОСТ 8.051-81; курсова робота із взаємозамінності, п. 6
note:
  en: >-
    Of the instruments that serve, the coarsest is proposed. The paper's lever micrometer errs by 14 µm, with 12
    allowed.
  ru: >-
    Из подходящих средств предлагается самое грубое. У рычажного микрометра из курсовой работы погрешность 14 мкм при
    допускаемых 12.
  uk: >-
    З придатних засобів пропонується найгрубіший. У важільного мікрометра з курсової роботи похибка 14 мкм за допустимих
    12.

quantities:
  D: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, above: 0, exact: true}
  field:
    name: {en: Tolerance field, ru: Поле допуска, uk: Поле допуску}
    symbol: {en: field, ru: поле, uk: поле}
    type: text
  IT: {name: {en: Standard tolerance, ru: Допуск квалитета, uk: Допуск квалітету}, unit: um, min: 0, exact: true}
  error_allow:
    name: {en: Permissible error, ru: Допускаемая погрешность измерений, uk: Допустима похибка вимірювань}
    symbol: δ
    unit: um
    above: 0
    exact: true
  instrument:
    name: {en: Instrument, ru: Средство измерений, uk: Засіб вимірювань}
    symbol: {en: instrument, ru: средство, uk: засіб}
    options: &instruments
      caliper_0.1: {en: "vernier caliper, 0.1 mm", ru: "штангенциркуль, 0,1 мм", uk: "штангенциркуль, 0,1 мм"}
      caliper_0.05: {en: "vernier caliper, 0.05 mm", ru: "штангенциркуль, 0,05 мм", uk: "штангенциркуль, 0,05 мм"}
      micrometer: {en: micrometer, ru: микрометр гладкий, uk: мікрометр гладкий}
      lever_micrometer: {en: lever micrometer, ru: микрометр рычажный, uk: мікрометр важільний}
      bore_gauge_0.01:
        en: dial bore gauge, 0.01 mm
        ru: нутромер индикаторный, 0,01 мм
        uk: нутромір індикаторний, 0,01 мм
      bore_gauge_0.001:
        en: dial bore gauge, 0.001 mm
        ru: нутромер индикаторный, 0,001 мм
        uk: нутромір індикаторний, 0,001 мм
  instruments:
    name: {en: All instruments that serve, ru: Все подходящие средства, uk: Усі придатні засоби}
    symbol: {en: instruments, ru: средства, uk: засоби}
    options: *instruments
  division: {name: {en: Scale division, ru: Цена деления, uk: Ціна поділки}, symbol: c, unit: mm, above: 0}
  error:
    name: {en: Limiting error of the instrument, ru: Предельная погрешность средства, uk: Гранична похибка засобу}
    symbol: {en: "Δ_lim", ru: "Δ_пред", uk: "Δ_гран"}
    unit: um
    above: 0
  error_own:
    name:
      en: Error of an instrument outside the catalogue
      ru: Погрешность средства не из каталога
      uk: Похибка засобу не з каталогу
    symbol: {en: "Δ′_lim", ru: "Δ′_пред", uk: "Δ′_гран"}
    unit: um
    min: 0
    default: 0
    note:
      en: Give it to check your own instrument; at 0 one is chosen from the catalogue.
      ru: Задайте её, чтобы проверить своё средство; при 0 оно выбирается из каталога.
      uk: Задайте її, щоб перевірити власний засіб; за 0 його обирають із каталогу.

steps:
  - use: fits/limits
    as: size
    share: [D, field, IT]
    figures: false
  - check: 2 <= size.rank <= 17
    severity: refuse
    message:
      en: GOST 8.051 covers grades 2 to 17, not {field}.
      ru: ГОСТ 8.051 охватывает квалитеты 2–17, а задано {field}.
      uk: ГОСТ 8.051 охоплює квалітети 2–17, а задано {field}.
  - lookup: fits/measuring_error
    where: {D: D, grade: size.rank}
    take: {error_allow: error}
  - check: error_own <= error_allow
    when: error_own > 0[um]
    name: {en: Error of the given instrument, ru: Погрешность заданного средства, uk: Похибка заданого засобу}
  - choose: instrument
    when: error_own == 0[um]
    from: fits/instruments
    where: {part: size.part, D: D}
    until:
      - check: error <= error_allow
        name: {en: Error of measurement, ru: Погрешность измерений, uk: Похибка вимірювань}
    best: -error
    collect: instruments
  - lookup: fits/instruments
    where: {instrument: instrument, part: size.part, D: D}
    take: {division: division, error: error}

outputs: [IT, error_allow, instrument, instruments, division, error]

examples:
  - {given: {D: 55, field: f8}, expect: {IT: 46, error_allow: 12, instrument: micrometer, error: 10}, verdict: pass}
  - {given: {D: 55, field: H8}, expect: {instrument: bore_gauge_0.001}, verdict: pass}
  - {given: {D: 55, field: h14}, expect: {error_allow: 160, instruments: [caliper_0.05, lever_micrometer, micrometer]}}
  - {given: {D: 55, field: f8, instrument: lever_micrometer}, expect: {error: 14}, verdict: fail}
  - {given: {D: 300, field: f8, error_own: 15}, expect: {error_allow: 20}, verdict: pass}
  - {given: {D: 55, field: k6}, expect: {error_allow: 5}, verdict: fail}
