title: {en: Press fit, ru: Посадка с натягом, uk: Посадка з натягом}
source:
  en: Interchangeability course paper after Pashchenko, Latyshev and Sedova (1990), §1
  ru: Курсовая работа по взаимозаменяемости по Пащенко, Латышеву и Седовой (1990), п. 1
  uk: Курсова робота із взаємозамінності за Пащенком, Латишевим і Сєдовою (1990), п. 1
note:
  en: >-
    Index 1 is the shaft and 2 the hub. Of the recommended fits that serve, a preferred one is taken if there is any,
    and of those the one with the least N_max.
  ru: >-
    Индекс 1 относится к валу, 2 — к втулке. Из подходящих рекомендуемых посадок берётся предпочтительная, если она
    есть, а из них — с наименьшим N_max.
  uk: >-
    Індекс 1 стосується вала, 2 — втулки. З придатних рекомендованих посадок береться переважна, якщо вона є, а з них —
    із найменшим N_max.

quantities:
  d: {name: {en: Diameter of the joint, ru: Диаметр соединения, uk: Діаметр з’єднання}, unit: mm, above: 0, exact: true}
  d1:
    name:
      en: Bore of the shaft (0 if solid)
      ru: Диаметр отверстия вала (0 у сплошного)
      uk: Діаметр отвору вала (0 у суцільного)
    unit: mm
    min: 0
    default: 0
  d2:
    name: {en: Outside diameter of the hub, ru: Наружный диаметр втулки, uk: Зовнішній діаметр втулки}
    unit: mm
    above: 0
  l: {name: {en: Length of the joint, ru: Длина соединения, uk: Довжина з’єднання}, unit: mm, above: 0}
  F_a: {name: {en: Axial force, ru: Осевая сила, uk: Осьова сила}, unit: N, min: 0, default: 0}
  T: {name: {en: Torque, ru: Крутящий момент, uk: Крутний момент}, unit: N*m, min: 0}
  f:
    name: {en: Coefficient of friction, ru: Коэффициент трения, uk: Коефіцієнт тертя}
    above: 0
    max: 1
    note:
      en: 0.06 to 0.13 for steel on steel.
      ru: Для стали по стали 0,06–0,13.
      uk: Для сталі по сталі 0,06–0,13.
  material1:
    name: {en: Material of the shaft, ru: Материал вала, uk: Матеріал вала}
    symbol: {en: material_1, ru: материал_1, uk: матеріал_1}
    options: &materials
      steel_20: {en: steel 20, ru: сталь 20, uk: сталь 20}
      steel_25: {en: steel 25, ru: сталь 25, uk: сталь 25}
      steel_30: {en: steel 30, ru: сталь 30, uk: сталь 30}
      steel_35: {en: steel 35, ru: сталь 35, uk: сталь 35}
      steel_40: {en: steel 40, ru: сталь 40, uk: сталь 40}
      steel_45: {en: steel 45, ru: сталь 45, uk: сталь 45}
      steel_50: {en: steel 50, ru: сталь 50, uk: сталь 50}
      tin_bronze: {en: tin bronze, ru: оловянная бронза, uk: олов’яна бронза}
      brass: {en: brass, ru: латунь, uk: латунь}
  material2:
    name: {en: Material of the hub, ru: Материал втулки, uk: Матеріал втулки}
    symbol: {en: material_2, ru: материал_2, uk: матеріал_2}
    options: *materials
  E1:
    name: {en: Modulus of elasticity of the shaft, ru: Модуль упругости вала, uk: Модуль пружності вала}
    unit: MPa
    above: 0
  E2:
    name: {en: Modulus of elasticity of the hub, ru: Модуль упругости втулки, uk: Модуль пружності втулки}
    unit: MPa
    above: 0
  mu1:
    name: {en: Poisson's ratio of the shaft, ru: Коэффициент Пуассона вала, uk: Коефіцієнт Пуассона вала}
    min: 0
    max: 0.5
  mu2:
    name: {en: Poisson's ratio of the hub, ru: Коэффициент Пуассона втулки, uk: Коефіцієнт Пуассона втулки}
    min: 0
    max: 0.5
  sigma_y1:
    name: {en: Yield strength of the shaft, ru: Предел текучести вала, uk: Границя текучості вала}
    symbol: {en: σ_y1, ru: σ_т1, uk: σ_т1}
    unit: MPa
    above: 0
  sigma_y2:
    name: {en: Yield strength of the hub, ru: Предел текучести втулки, uk: Границя текучості втулки}
    symbol: {en: σ_y2, ru: σ_т2, uk: σ_т2}
    unit: MPa
    above: 0
  Rz1: {name: {en: Roughness of the shaft, ru: Шероховатость вала, uk: Шорсткість вала}, unit: um, min: 0}
  Rz2: {name: {en: Roughness of the hub, ru: Шероховатость втулки, uk: Шорсткість втулки}, unit: um, min: 0}
  p_min:
    name: {en: Least pressure needed, ru: Требуемое минимальное давление, uk: Потрібний мінімальний тиск}
    symbol: "[p]_min"
    unit: MPa
    min: 0
  C1: {name: {en: Lamé coefficient of the shaft, ru: Коэффициент Ламе вала, uk: Коефіцієнт Ламе вала}, above: 0}
  C2: {name: {en: Lamé coefficient of the hub, ru: Коэффициент Ламе втулки, uk: Коефіцієнт Ламе втулки}, above: 0}
  N_min_calc:
    name: {en: Least calculated interference, ru: Наименьший расчётный натяг, uk: Найменший розрахунковий натяг}
    symbol: N′_min
    unit: um
    min: 0
  gamma_R:
    name:
      en: Allowance for crushed roughness
      ru: Поправка на смятие неровностей
      uk: Поправка на зминання нерівностей
    unit: um
    min: 0
  gamma_t:
    name: {en: Allowance for temperature, ru: Температурная поправка, uk: Температурна поправка}
    unit: um
    default: 0
  gamma_c:
    name: {en: Allowance for centrifugal forces, ru: Поправка на центробежные силы, uk: Поправка на відцентрові сили}
    symbol: {en: γ_c, ru: γ_ц, uk: γ_ц}
    unit: um
    min: 0
    default: 0
  gamma_p:
    name:
      en: Allowance for re-pressing
      ru: Поправка на повторные запрессовки
      uk: Поправка на повторні запресовування
    symbol: {en: γ_p, ru: γ_п, uk: γ_п}
    unit: um
    min: 0
    default: 0
  N_min_allow:
    name: {en: Least permitted interference, ru: Минимальный допустимый натяг, uk: Мінімальний допустимий натяг}
    symbol: "[N]_min"
    unit: um
  p1:
    name: {en: Pressure at which the shaft yields, ru: Предельное давление для вала, uk: Граничний тиск для вала}
    unit: MPa
    above: 0
  p2:
    name: {en: Pressure at which the hub yields, ru: Предельное давление для втулки, uk: Граничний тиск для втулки}
    unit: MPa
    above: 0
  p_allow:
    name: {en: Largest permitted pressure, ru: Максимальное допустимое давление, uk: Максимальний допустимий тиск}
    symbol: "[p]_max"
    unit: MPa
    above: 0
  N_max_calc:
    name: {en: Largest calculated interference, ru: Наибольший расчётный натяг, uk: Найбільший розрахунковий натяг}
    symbol: N′_max
    unit: um
    above: 0
  gamma_end:
    name:
      en: Factor for the pressure at the hub's ends
      ru: Коэффициент увеличения давления у торцов
      uk: Коефіцієнт збільшення тиску біля торців
    symbol: {en: γ_end, ru: γ_уд, uk: γ_пит}
    above: 0
    max: 1
    note:
      en: From the handbook's chart by l/d and d1/d; 0.84 at 0.7 and 0.6.
      ru: По графику справочника в зависимости от l/d и d1/d; 0,84 при 0,7 и 0,6.
      uk: За графіком довідника залежно від l/d і d1/d; 0,84 за 0,7 і 0,6.
  N_max_allow:
    name: {en: Largest permitted interference, ru: Максимальный допустимый натяг, uk: Максимальний допустимий натяг}
    symbol: "[N]_max"
    unit: um
    above: 0
  basis:
    name: {en: System of fits, ru: Система посадок, uk: Система посадок}
    symbol: {en: basis, ru: система, uk: система}
    default: hole
    options:
      hole: {en: hole basis, ru: система отверстия, uk: система отвору}
      shaft: {en: shaft basis, ru: система вала, uk: система вала}
  standard: {name: {en: Standard, ru: Стандарт, uk: Стандарт}, type: text}
  fit:
    name: {en: Fit, ru: Посадка, uk: Посадка}
    symbol: {en: fit, ru: посадка, uk: посадка}
    type: text
  group:
    name: {en: Group of the fit, ru: Группа посадки, uk: Група посадки}
    symbol: {en: group, ru: группа, uk: група}
    type: text
  preferred:
    name: {en: Preferred (1) or not (0), ru: Предпочтительная (1) или нет (0), uk: Переважна (1) чи ні (0)}
    symbol: {en: preferred, ru: предпочтительная, uk: переважна}
    type: integer
  N_min: {name: {en: Least interference, ru: Наименьший натяг, uk: Найменший натяг}, unit: um, exact: true}
  N_max: {name: {en: Largest interference, ru: Наибольший натяг, uk: Найбільший натяг}, unit: um, exact: true}
  T_fit: {name: {en: Tolerance of the fit, ru: Допуск посадки, uk: Допуск посадки}, symbol: T_N, unit: um, exact: true}
  p_max:
    name: {en: Pressure at the largest interference, ru: Давление при наибольшем натяге, uk: Тиск за найбільшого натягу}
    unit: MPa
    min: 0
  F_press:
    name: {en: Pressing force, ru: Усилие запрессовки, uk: Зусилля запресовування}
    symbol: {en: F_press, ru: F_п, uk: F_п}
    unit: N
    min: 0

steps:
  - check: d1 < d
    severity: refuse
    message:
      en: The shaft's bore {d1} must be less than the joint's diameter {d}.
      ru: Отверстие вала {d1} должно быть меньше диаметра соединения {d}.
      uk: Отвір вала {d1} має бути меншим за діаметр з’єднання {d}.
  - check: d < d2
    severity: refuse
    message:
      en: The hub's outside diameter {d2} must exceed the joint's diameter {d}.
      ru: Наружный диаметр втулки {d2} должен быть больше диаметра соединения {d}.
      uk: Зовнішній діаметр втулки {d2} має бути більшим за діаметр з’єднання {d}.

  - section: {en: Materials, ru: Материалы, uk: Матеріали}
    lookup: fits/materials
    where: {material: material1}
    take: {E1: E, mu1: mu, sigma_y1: sigma_y}
  - lookup: fits/materials
    where: {material: material2}
    take: {E2: E, mu2: mu, sigma_y2: sigma_y}

  - section: {en: Least interference, ru: Наименьший натяг, uk: Найменший натяг}
    equation: p_min = sqrt(F_a^2 + (2*T/d)^2)/(pi*d*l*f)
  - equation: C1 = (1 + (d1/d)^2)/(1 - (d1/d)^2) - mu1
  - equation: C2 = (1 + (d/d2)^2)/(1 - (d/d2)^2) + mu2
    note:
      en: The paper's example has 2.3 for 2.9.
      ru: В примере курсовой работы 2,3 вместо 2,9.
      uk: У прикладі курсової роботи 2,3 замість 2,9.
  - equation: N_min_calc = p_min*d*(C1/E1 + C2/E2)
    note:
      en: The paper's example has 28.2 µm for 3.24.
      ru: В примере курсовой работы 28,2 мкм вместо 3,24.
      uk: У прикладі курсової роботи 28,2 мкм замість 3,24.
  - equation: gamma_R = 1.2*(Rz1 + Rz2)
  - equation: N_min_allow = N_min_calc + gamma_R + gamma_t + gamma_c + gamma_p

  - section: {en: Largest interference, ru: Наибольший натяг, uk: Найбільший натяг}
    equation: p1 = 0.58*sigma_y1*(1 - (d1/d)^2)
  - equation: p2 = 0.58*sigma_y2*(1 - (d/d2)^2)
  - equation: p_allow = min(p1, p2)
  - equation: N_max_calc = p_allow*d*(C1/E1 + C2/E2)
  - equation: N_max_allow = N_max_calc*gamma_end + gamma_R

  - section: {en: Choice of the fit, ru: Выбор посадки, uk: Вибір посадки}
    choose: fit
    from: fits/recommended
    where: {basis: basis}
    only: group != "clearance"
    until:
      - check: N_min > N_min_allow
        name: {en: The joint holds its load, ru: Неподвижность соединения, uk: Нерухомість з’єднання}
      - check: N_max <= N_max_allow
        name: {en: The parts do not yield, ru: Прочность деталей, uk: Міцність деталей}
    best: [-preferred, N_max]
  - lookup: fits/recommended
    where: {fit: fit, basis: basis}
    take: {group: group, preferred: preferred}
    outside: skip
  - check: 1[mm] <= d <= 500[mm]
    severity: warn
    name: {en: Range of the recommended fits, ru: Область рекомендуемых посадок, uk: Область рекомендованих посадок}
    message:
      en: The list of recommended fits is meant for 1 to 500 mm, not for {d}.
      ru: Перечень рекомендуемых посадок относится к размерам от 1 до 500 мм, а не к {d}.
      uk: Перелік рекомендованих посадок стосується розмірів від 1 до 500 мм, а не {d}.

  - section: {en: Limits of the fit, ru: Предельные размеры и натяги, uk: Граничні розміри та натяги}
    use: fits/fit
    as: joint
    bind: {D: d}
    share: [fit, standard, N_min, N_max, T_fit]

  - section: {en: Pressing force, ru: Усилие запрессовки, uk: Зусилля запресовування}
    equation: p_max = max(N_max - gamma_R, 0[um])/(d*(C1/E1 + C2/E2))
  - equation: F_press = 1.2*f*p_max*pi*d*l

outputs: [p_min, N_min_allow, p_allow, N_max_allow, fit, joint.D_max, joint.D_min, joint.d_max, joint.d_min, N_min,
          N_max, T_fit, p_max, F_press]

examples:
  - name:
      en: The paper's joint, with its fit accepted
      ru: Соединение из курсовой работы с принятой в ней посадкой
      uk: З’єднання з курсової роботи з прийнятою в ній посадкою
    given: {d: 100, d1: 60, d2: 150, l: 70, F_a: 3000, T: 16, f: 0.1, material1: steel_50, material2: steel_30,
            Rz1: 1.6, Rz2: 2.5, gamma_end: 0.84, fit: H7/s6}
    expect: {p_min: 1.372, C1: 1.825, C2: 2.900, N_min_allow: 8.161, p_allow: 94.73, N_max_allow: 192.9, N_min: 36,
             N_max: 93, p_max: 37.28, F_press: 98386}
    verdict: pass
  - name:
      en: The method chooses the fit
      ru: Посадку выбирает методика
      uk: Посадку вибирає методика
    given: {d: 100, d1: 60, d2: 150, l: 70, F_a: 3000, T: 16, f: 0.1, material1: steel_50, material2: steel_30,
            Rz1: 1.6, Rz2: 2.5, gamma_end: 0.84}
    expect: {fit: H7/r6, F_press: 76046}
    verdict: pass
  - name:
      en: Backwards, the torque that an interference of 36 µm holds
      ru: Обратная задача — момент, который передаёт натяг 36 мкм
      uk: Обернена задача — момент, який передає натяг 36 мкм
    given: {d: 100, d1: 60, d2: 150, l: 70, f: 0.1, material1: steel_50, material2: steel_30, Rz1: 1.6, Rz2: 2.5,
            N_min_allow: 36}
    expect: {p_min: 13.156, T: 1446.5}
