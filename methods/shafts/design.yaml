title: {en: Design of a shaft, ru: Проектирование вала, uk: Проєктування вала}
source:
  en: Belsky and Tarikov 2006, problem 5
  ru: Бельский, Тариков, 2006, задача 5
  uk: Бельський, Тариков, 2006, задача 5
note:
  en: >-
    Each load is a hub, keyed if it carries torque; signs are those of shafts/loads. The manual leaves the diameters to
    the designer. Here the bearing seats take the least size with which every section and key holds; a hub between them
    is a step thicker and an overhung one a step thinner. Given the speed and the life, the bearings are chosen too.
  ru: >-
    Каждая нагрузка — ступица, со шпонкой, если она передаёт момент; знаки — как в shafts/loads. В пособии диаметры
    назначают конструктивно. Здесь под подшипники берётся наименьший размер, при котором выдерживают все сечения и
    шпонки; между опорами вал на ступень толще, на консоли — тоньше. По частоте и ресурсу подбираются и подшипники.
  uk: >-
    Кожне навантаження — маточина, зі шпонкою, якщо вона передає момент; знаки — як у shafts/loads. У посібнику діаметри
    призначають конструктивно. Тут під підшипники береться найменший розмір, за якого витримують усі перерізи та
    шпонки; між опорами вал на ступінь товщий, на консолі — тонший. За частотою та ресурсом підбираються й підшипники.

quantities:
  x_A: {unit: mm}
  x_B: {unit: mm}
  x: {unit: mm, rows: loads}
  F_y: {unit: N, rows: loads}
  F_z: {unit: N, rows: loads}
  M_xy: {unit: N*m, rows: loads}
  M_xz: {unit: N*m, rows: loads}
  T: {unit: N*m, rows: loads}
  steel: {type: text}
  sigma_u: {unit: MPa}
  beta: {}
  beyond: {type: text, default: extrapolate}

  R_A: {unit: N}
  R_B: {unit: N}
  M_max: {unit: N*m}
  x_max: {unit: mm}
  M_hub:
    name: {en: Bending at the hubs, ru: Изгиб под ступицами, uk: Згин під маточинами}
    symbol: {en: M_hub, ru: M_ст, uk: M_мат}
    unit: N*m
  T_hub:
    name: {en: Torque at the hubs, ru: Кручение под ступицами, uk: Кручення під маточинами}
    symbol: {en: T_hub, ru: T_ст, uk: T_мат}
    unit: N*m
  M_seat:
    name: {en: Bending at A and B, ru: Изгиб на опорах A и B, uk: Згин на опорах A і B}
    symbol: {en: M_seat, ru: M_п, uk: M_п}
    unit: N*m
  T_seat:
    name: {en: Torque at A and B, ru: Кручение на опорах A и B, uk: Кручення на опорах A і B}
    symbol: {en: T_seat, ru: T_п, uk: T_п}
    unit: N*m

  sigma_allow: {symbol: "[σ]_−1", unit: MPa}
  d_hub_min:
    name: {en: Least diameters at the hubs, ru: Требуемые диаметры под ступицами, uk: Потрібні діаметри під маточинами}
    symbol: {en: "d_hub,min", ru: "d_к,min", uk: "d_к,min"}
    unit: mm
  d_seat_min:
    name: {en: Least diameters at A and B, ru: Требуемые диаметры на опорах, uk: Потрібні діаметри на опорах}
    symbol: {en: "d_seat,min", ru: "d_п,min", uk: "d_п,min"}
    unit: mm
  d_min:
    name: {en: Diameter of the worst section, ru: Диаметр опасного сечения, uk: Діаметр небезпечного перерізу}
    unit: mm
  d_bearing:
    name: {en: Diameter under the bearings, ru: Диаметр под подшипники, uk: Діаметр під підшипники}
    symbol: {en: d_bearing, ru: d_п, uk: d_п}
    unit: mm
  d_inner:
    name: {en: Between the bearings, ru: Диаметр между опорами, uk: Діаметр між опорами}
    symbol: {en: d_inner, ru: d_вн, uk: d_вн}
    unit: mm
    above: 0
  d_outer:
    name: {en: Outside the bearings, ru: Диаметр на консоли, uk: Діаметр на консолі}
    symbol: {en: d_outer, ru: d_конс, uk: d_конс}
    unit: mm
    above: 0
  d_hub:
    name: {en: Diameters at the hubs, ru: Диаметры под ступицами, uk: Діаметри під маточинами}
    symbol: {en: d_hub, ru: d_к, uk: d_к}
    unit: mm
    above: 0

  T_key:
    name: {en: Torque on the keys, ru: Момент на шпонках, uk: Момент на шпонках}
    symbol: {en: T_key, ru: T_ш, uk: T_ш}
    unit: N*m
  l_key: {symbol: {en: l_key, ru: l_ш, uk: l_ш}, unit: mm}
  key: {symbol: b×h×l, type: text}
  sigma_key: {symbol: {en: σ_key, ru: σ_см, uk: σ_зм}, unit: MPa}
  sigma_key_allow: {symbol: {en: "[σ]_cr", ru: "[σ]_см", uk: "[σ]_зм"}, unit: MPa}
  notch: {type: text}
  s_hub:
    name: {en: Safety factors at the hubs, ru: Запасы под ступицами, uk: Запаси під маточинами}
    symbol: {en: s_hub, ru: s_к, uk: s_к}
  s_seat:
    name: {en: Safety factors at A and B, ru: Запасы на опорах A и B, uk: Запаси на опорах A і B}
    symbol: {en: s_seat, ru: s_п, uk: s_п}
  s_allow: {symbol: "[s]"}

  F_a: {unit: N}
  n: {unit: rpm}
  L_h: {unit: h}
  K_b: {}
  family: {type: text}
  bearing: {type: text}
  L_h_rated: {symbol: L_10h, unit: h}

steps:
  - section: {en: Reactions and moments, ru: Реакции и моменты, uk: Реакції та моменти}
    use: shafts/loads
    as: shaft
    share: [x_A, x_B, x, F_y, F_z, M_xy, M_xz, T, R_A, R_B, M_max, x_max]

  - section: {en: Diameters, ru: Диаметры, uk: Діаметри}
    formula: M_hub = interp(x, shaft.x_s, shaft.M_s)
  - formula: T_hub = interp(x, shaft.x_s, shaft.T_s)
  - formula: M_seat = interp(join(x_A, x_B), shaft.x_s, shaft.M_s)
  - formula: T_seat = interp(join(x_A, x_B), shaft.x_s, shaft.T_s)
  - use: shafts/diameter
    as: hub
    bind: {M: M_hub, T: T_hub, d_min: d_hub_min}
    share: [sigma_allow]
    checks: false
  - use: shafts/diameter
    as: seat
    bind: {M: M_seat, T: T_seat, d_min: d_seat_min}
    share: [sigma_allow]
    checks: false
  - formula: d_min = max(join(d_hub_min, d_seat_min))
  - choose: d_bearing
    from: {list: "join(17[mm], range(20[mm], 180[mm], 5[mm]))"}
    only: d_bearing >= min(d_min - 10[mm], 180[mm])
    until:
      - check: d_bearing >= d_seat_min
        name: {en: Strength at the bearings, ru: Прочность на опорах, uk: Міцність на опорах}
      - check: d_hub >= d_hub_min
        name: {en: Strength at the hubs, ru: Прочность под ступицами, uk: Міцність під маточинами}
      - check: if(min(x_A, x_B) < x < max(x_A, x_B), d_hub - d_bearing, d_bearing - d_hub) >= 0[mm]
        name: {en: The parts can be put on, ru: Детали можно надеть на вал, uk: Деталі можна надіти на вал}
    passing: all
  - round: d_inner = d_bearing + 3[mm]
    to: series/ra40
    direction: up
  - round: d_outer = d_bearing - 2[mm]
    to: series/ra40
    direction: down
  - formula: d_hub = if(min(x_A, x_B) < x < max(x_A, x_B), d_inner, d_outer)

  - section: {en: Keys, ru: Шпонки, uk: Шпонки}
    formula: T_key = abs(T)
  - use: shafts/key
    as: keys
    when: T != 0[N*m]
    bind: {T: T_key, d: d_hub, l: l_key, size: key, sigma: sigma_key, sigma_allow: sigma_key_allow}

  - section: {en: Fatigue under the hubs, ru: Усталость под ступицами, uk: Втома під маточинами}
    cases: notch
    branches: [{if: "T != 0[N*m]", then: '"keyway"'}, {else: '"press_fit"'}]
  - use: shafts/fatigue
    as: hubs
    when: M_hub + T_hub > 0[N*m]
    bind: {d: d_hub, M: M_hub, T: T_hub, s: s_hub}
    share: [notch, steel, sigma_u, beta, beyond, s_allow]
  - section: {en: Fatigue under the bearings, ru: Усталость под подшипниками, uk: Втома під підшипниками}
    use: shafts/fatigue
    as: seats
    note:
      en: The press-fit table ends at 50 mm, and extending it errs on the safe side; give seats.K_fit if you know it.
      ru: Таблица для напрессовки кончается на 50 мм, её продление идёт в запас; если K известен, задайте seats.K_fit.
      uk: Таблиця для напресування закінчується на 50 мм, її подовження йде в запас; якщо K відомий, задайте seats.K_fit.
    when: M_seat + T_seat > 0[N*m]
    set: {notch: press_fit}
    bind: {d: d_bearing, M: M_seat, T: T_seat, s: s_seat}
    share: [steel, sigma_u, beta, beyond, s_allow]

  - section: {en: Bearings, ru: Подшипники, uk: Підшипники}
    use: bearings/select
    as: bearings
    bind: {d: d_bearing, F_rA: R_A, F_rB: R_B}
    share: [F_a, n, L_h, K_b, family, bearing, L_h_rated]

outputs: [R_A, R_B, M_max, x_max, d_min, d_bearing, d_hub, key, sigma_key, s_hub, s_seat]

examples:
  - name:
      en: Two gears, one overhung; its key decides
      ru: Два колеса, одно консольное; размер определяет его шпонка
      uk: Два колеса, одне консольне; розмір визначає його шпонка
    given:
      x_B: 180
      loads:
        - {x: 70, F_y: -1200, F_z: 3300, M_xy: 40, T: 250}
        - {x: 250, F_y: 800, F_z: -2100, T: -250}
      steel: medium_carbon
      sigma_u: 650
    expect: {M_max: 217.25, d_min: 40.46, d_bearing: 50, d_hub: [53, 48], sigma_key: [50.18, 70.86]}
    verdict: pass
  - name:
      en: The designer's own diameters, too thin at the bearing
      ru: "Диаметры конструктора: под подшипником вал слишком тонок"
      uk: "Діаметри конструктора: під підшипником вал затонкий"
    given:
      {x_B: 200, x: [100, 300], F_y: [0, -1800], T: [250, -250], steel: medium_carbon, sigma_u: 650, beta: 0.95,
       d_bearing: 35, d_hub: [42, 32]}
    expect: {M_max: 180, x_max: 200, d_seat_min: [0, 39.50]}
    verdict: fail
