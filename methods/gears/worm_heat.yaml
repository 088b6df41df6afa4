title:
  en: Heat balance of a worm reducer
  ru: Тепловой расчёт червячного редуктора
  uk: Тепловий розрахунок черв’ячного редуктора
source: {en: "Redko 2007, 4.3.6", ru: "Редько, 2007, 4.3.6", uk: "Редько, 2007, 4.3.6"}
note:
  en: >-
    Continuous running; the simplest cooling that serves is taken. The manual takes the heat from the output power and
    finds 33 °C; the input power gives 38 °C. It sets no limit to the temperature, and 80 °C is the usual one.
  ru: >-
    Работа непрерывная; принимается простейший из достаточных способов охлаждения. В пособии тепло найдено по выходной
    мощности и получено 33 °C; по входной выходит 38 °C. Предел температуры там не задан, обычно это 80 °C.
  uk: >-
    Робота безперервна; приймається найпростіший із достатніх способів охолодження. У посібнику тепло знайдено за
    вихідною потужністю й отримано 33 °C; за вхідною виходить 38 °C. Межу температури там не задано, зазвичай це 80 °C.

quantities:
  P1: {name: {en: Power on the worm, ru: Мощность на червяке, uk: Потужність на черв’яку}, unit: kW, min: 0}
  eta: {name: {en: Efficiency, ru: КПД передачи, uk: ККД передачі}, above: 0, max: 1}
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm, above: 0}
  t_air:
    name: {en: Air temperature, ru: Температура воздуха, uk: Температура повітря}
    symbol: {en: t_air, ru: t_в, uk: t_пов}
    unit: degC
    default: 20
    above: -273.15
  t_allow:
    name: {en: Allowable oil temperature, ru: Допускаемая температура масла, uk: Допустима температура масла}
    symbol: "[t]"
    unit: degC
    default: 80
    above: -273.15
  Q: {name: {en: Heat given off, ru: Выделяемое тепло, uk: Виділюване тепло}, unit: W, min: 0}
  S: {name: {en: Cooling surface, ru: Площадь охлаждения, uk: Площа охолодження}, unit: m^2, above: 0}
  cooling:
    name: {en: Cooling, ru: Охлаждение, uk: Охолодження}
    symbol: {en: cooling, ru: способ, uk: спосіб}
    options:
      natural: {en: "natural, still air", ru: естественное, uk: природне}
      ventilated:
        en: natural, in a ventilated room
        ru: естественное, при интенсивной вентиляции
        uk: природне, за інтенсивної вентиляції
      fan: {en: a fan on the worm shaft, ru: вентилятор на валу червяка, uk: вентилятор на валу черв’яка}
      coil: {en: a water coil in the sump, ru: водяной змеевик в картере, uk: водяний змійовик у картері}
  k_t:
    name: {en: Heat transfer coefficient, ru: Коэффициент теплопередачи, uk: Коефіцієнт теплопередачі}
    unit: W/(m^2*K)
    above: 0
  t_oil:
    name: {en: Oil temperature, ru: Температура масла, uk: Температура масла}
    symbol: {en: t_oil, ru: t_м, uk: t_м}
    unit: degC
    above: -273.15
  P1_allow:
    name:
      en: Power that the heat balance permits
      ru: Мощность, допускаемая по нагреву
      uk: Потужність, допустима за нагріванням
    symbol: "[P]_1"
    unit: kW

steps:
  - equation: Q = P1*(1 - eta)
  - equation: S = 20*a^2
  - check: t_air < t_allow
    severity: refuse
    quiet: true
    message:
      en: Air at {t_air} cannot keep the oil below {t_allow}.
      ru: Воздух с температурой {t_air} не удержит масло ниже {t_allow}.
      uk: Повітря з температурою {t_air} не втримає масло нижче {t_allow}.
  - choose: k_t
    from: gears/worm_cooling
    column: k_t
    # Waiting for t_air here makes a given t_oil find k_t, not the temperature of the air.
    when: t_air < t_allow
    message:
      en: "The oil overheats with {Q} to take away: stronger cooling, if there is any, or a larger reducer is needed."
      ru: >-
        При тепловыделении {Q} масло перегревается: нужно более сильное охлаждение, если оно возможно, или редуктор
        крупнее.
      uk: >-
        За тепловиділення {Q} масло перегрівається: потрібне сильніше охолодження, якщо воно можливе, або більший
        редуктор.
    until:
      - check: t_oil <= t_allow
        name: {en: Oil temperature, ru: Температура масла, uk: Температура масла}
  - lookup: gears/worm_cooling
    where: {k_t: k_t}
    take: {cooling: cooling}
    outside: skip
  - equation: t_oil = t_air + Q/(k_t*S)
  - formula: P1_allow = k_t*S*(t_allow - t_air)/(1 - eta)
    when: eta < 1

examples:
  - source: {en: "Redko 2007, 4.3.6", ru: "Редько, 2007, 4.3.6", uk: "Редько, 2007, 4.3.6"}
    given: {P1: 0.02288, eta: 0.71, a: 48, k_t: 8}
    expect: {S: 0.04608, t_oil: 38.00}
    verdict: pass
  - given: {P1: 4, eta: 0.8, a: 180}
    expect: {cooling: fan, t_oil: 69.38}
    verdict: pass
  - name: {en: The power from a temperature, ru: Мощность по температуре, uk: Потужність за температурою}
    given: {t_oil: 70, eta: 0.75, a: 100, k_t: 15}
    expect: {P1: 0.6000}
  - name: {en: The coefficient from a temperature, ru: Коэффициент по температуре, uk: Коефіцієнт за температурою}
    given: {t_oil: 70, P1: 4, eta: 0.8, a: 180}
    expect: {k_t: 24.69, t_air: 20}
