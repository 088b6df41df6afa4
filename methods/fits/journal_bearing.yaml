title:
  en: Clearance fit of a journal bearing
  ru: Посадка с зазором для подшипника скольжения
  uk: Посадка із зазором для підшипника ковзання
source:
  en: Interchangeability course paper after Pashchenko, Latyshev and Sedova (1990), §2
  ru: Курсовая работа по взаимозаменяемости по Пащенко, Латышеву и Седовой (1990), п. 2
  uk: Курсова робота із взаємозамінності за Пащенком, Латишевим і Сєдовою (1990), п. 2
note:
  en: >-
    Index 1 is the journal and 2 the bush. The method takes the recommended hole-basis clearance fit whose mean
    clearance is nearest the target, and then checks the oil film at both of its limits.
  ru: >-
    Индекс 1 относится к цапфе, 2 — к вкладышу. Берётся рекомендуемая посадка с зазором в системе отверстия, средний
    зазор которой ближе всего к требуемому; затем масляный слой проверяется при обоих предельных зазорах.
  uk: >-
    Індекс 1 стосується цапфи, 2 — вкладиша. Береться рекомендована посадка із зазором у системі отвору, середній зазор
    якої найближчий до потрібного; потім мастильний шар перевіряється за обох граничних зазорів.

quantities:
  d: {name: {en: Diameter of the journal, ru: Диаметр цапфы, uk: Діаметр цапфи}, unit: mm, above: 0, exact: true}
  l: {name: {en: Length of the bearing, ru: Длина подшипника, uk: Довжина підшипника}, unit: mm, above: 0}
  F_r: {name: {en: Radial load, ru: Радиальная нагрузка, uk: Радіальне навантаження}, unit: N, above: 0}
  n: {name: {en: Speed, ru: Частота вращения, uk: Частота обертання}, unit: rpm, above: 0}
  oil:
    name: {en: Oil, ru: Масло, uk: Олива}
    symbol: {en: oil, ru: масло, uk: олива}
    options:
      industrial_12: {en: industrial 12, ru: индустриальное 12, uk: індустріальна 12}
      industrial_20: {en: industrial 20, ru: индустриальное 20, uk: індустріальна 20}
      industrial_30: {en: industrial 30, ru: индустриальное 30, uk: індустріальна 30}
      industrial_45: {en: industrial 45, ru: индустриальное 45, uk: індустріальна 45}
      industrial_50: {en: industrial 50, ru: индустриальное 50, uk: індустріальна 50}
      turbine_22: {en: turbine 22, ru: турбинное 22, uk: турбінна 22}
      turbine_30: {en: turbine 30, ru: турбинное 30, uk: турбінна 30}
      turbine_46: {en: turbine 46, ru: турбинное 46, uk: турбінна 46}
      turbine_57: {en: turbine 57, ru: турбинное 57, uk: турбінна 57}
  t_oil:
    name: {en: Working temperature of the oil, ru: Рабочая температура масла, uk: Робоча температура оливи}
    symbol: {en: t_oil, ru: t_м, uk: t_м}
    unit: degC
    above: 0
  t_bearing:
    name: {en: Temperature of the bearing, ru: Температура подшипника, uk: Температура підшипника}
    symbol: {en: t_bearing, ru: t_п, uk: t_п}
    unit: degC
    default: 50
  Ra1: {name: {en: Roughness of the journal, ru: Шероховатость цапфы, uk: Шорсткість цапфи}, unit: um, min: 0}
  Ra2: {name: {en: Roughness of the bush, ru: Шероховатость вкладыша, uk: Шорсткість вкладиша}, unit: um, min: 0}
  material1:
    name: {en: Material of the journal, ru: Материал цапфы, uk: Матеріал цапфи}
    symbol: {en: material_1, ru: материал_1, uk: матеріал_1}
    options: &materials
      steel_45: {en: steel 45, ru: сталь 45, uk: сталь 45}
      bronze_AZh9_4: {en: bronze BrAZh9-4, ru: бронза БрАЖ9-4, uk: бронза БрАЖ9-4}
  material2:
    name: {en: Material of the bush, ru: Материал вкладыша, uk: Матеріал вкладиша}
    symbol: {en: material_2, ru: материал_2, uk: матеріал_2}
    options: *materials
  alpha1:
    name:
      en: Linear expansion of the journal
      ru: Коэффициент линейного расширения цапфы
      uk: Коефіцієнт лінійного розширення цапфи
    unit: 1/K
    min: 0
    below: 0.001
  alpha2:
    name:
      en: Linear expansion of the bush
      ru: Коэффициент линейного расширения вкладыша
      uk: Коефіцієнт лінійного розширення вкладиша
    unit: 1/K
    min: 0
    below: 0.001
  nu_min:
    name: {en: "Kinematic viscosity, from", ru: "Кинематическая вязкость, от", uk: "Кінематична в’язкість, від"}
    unit: mm^2/s
    above: 0
  nu_max:
    name: {en: "Kinematic viscosity, to", ru: "Кинематическая вязкость, до", uk: "Кінематична в’язкість, до"}
    unit: mm^2/s
    above: 0
  mu_min:
    name: {en: "Dynamic viscosity, from", ru: "Динамическая вязкость, от", uk: "Динамічна в’язкість, від"}
    unit: Pa*s
    above: 0
  mu_max:
    name: {en: "Dynamic viscosity, to", ru: "Динамическая вязкость, до", uk: "Динамічна в’язкість, до"}
    unit: Pa*s
    above: 0
  nu50:
    name: {en: Kinematic viscosity at 50 °C, ru: Кинематическая вязкость при 50 °C, uk: Кінематична в’язкість за 50 °C}
    unit: mm^2/s
    above: 0
  mu50:
    name: {en: Dynamic viscosity at 50 °C, ru: Динамическая вязкость при 50 °C, uk: Динамічна в’язкість за 50 °C}
    unit: Pa*s
    above: 0
  m_oil:
    name: {en: Exponent of the viscosity law, ru: Показатель степени для вязкости, uk: Показник степеня для в’язкості}
    symbol: m
    above: 0
  mu:
    name: {en: Working viscosity, ru: Вязкость при рабочей температуре, uk: В’язкість за робочої температури}
    unit: Pa*s
    above: 0
  p: {name: {en: Mean pressure, ru: Среднее давление, uk: Середній тиск}, unit: MPa, above: 0}
  K_phi:
    name:
      en: Factor for the wrap angle and l/d
      ru: Коэффициент угла обхвата и отношения l/d
      uk: Коефіцієнт кута обхвату та відношення l/d
    symbol: K_φl
    above: 0
  psi_opt:
    name: {en: Best relative clearance, ru: Оптимальный относительный зазор, uk: Оптимальний відносний зазор}
    symbol: {en: ψ_opt, ru: ψ_опт, uk: ψ_опт}
    above: 0
  S_opt:
    name: {en: Best clearance, ru: Оптимальный зазор, uk: Оптимальний зазор}
    symbol: {en: S_opt, ru: S_опт, uk: S_опт}
    unit: um
    above: 0
  h_opt:
    name:
      en: Thickest possible oil film
      ru: Наибольшая возможная толщина масляного слоя
      uk: Найбільша можлива товщина мастильного шару
    symbol: {en: h_opt, ru: h_опт, uk: h_опт}
    unit: um
    above: 0
  S_t:
    name: {en: Thermal change of the clearance, ru: Температурное изменение зазора, uk: Температурна зміна зазору}
    unit: um
  S_target:
    name:
      en: Mean clearance wanted at 20 °C
      ru: Требуемый средний зазор при 20 °C
      uk: Потрібний середній зазор за 20 °C
    symbol: {en: S_target, ru: S_тр, uk: S_потр}
    unit: um
  S_min_allow:
    name: {en: Least clearance to be kept, ru: Наименьший допустимый зазор, uk: Найменший допустимий зазор}
    symbol: "[S]_min"
    unit: um
    min: 0
    default: 0
  standard: {name: {en: Standard, ru: Стандарт, uk: Стандарт}, type: text}
  fit:
    name: {en: Fit, ru: Посадка, uk: Посадка}
    symbol: {en: fit, ru: посадка, uk: посадка}
    type: text
  S_min: {name: {en: Least clearance, ru: Наименьший зазор, uk: Найменший зазор}, unit: um, exact: true}
  S_max: {name: {en: Largest clearance, ru: Наибольший зазор, uk: Найбільший зазор}, unit: um, exact: true}
  S_mean: {name: {en: Mean clearance, ru: Средний зазор, uk: Середній зазор}, symbol: S_m, unit: um, exact: true}
  T_fit: {name: {en: Tolerance of the fit, ru: Допуск посадки, uk: Допуск посадки}, symbol: T_S, unit: um, exact: true}
  accuracy:
    name: {en: Relative accuracy of the fit, ru: Коэффициент относительной точности, uk: Коефіцієнт відносної точності}
    symbol: η
  S_work_min:
    name: {en: Least working clearance, ru: Наименьший действующий зазор, uk: Найменший діючий зазор}
    symbol: S′
    unit: um
  S_work_max:
    name: {en: Largest working clearance, ru: Наибольший действующий зазор, uk: Найбільший діючий зазор}
    symbol: S″
    unit: um
  C_R_min:
    name:
      en: Load coefficient at the least clearance
      ru: Коэффициент нагруженности при наименьшем зазоре
      uk: Коефіцієнт навантаженості за найменшого зазору
    symbol: C′_R
    min: 0
  C_R_max:
    name:
      en: Load coefficient at the largest clearance
      ru: Коэффициент нагруженности при наибольшем зазоре
      uk: Коефіцієнт навантаженості за найбільшого зазору
    symbol: C″_R
    min: 0
  eps_min:
    name:
      en: Eccentricity at the least clearance
      ru: Относительный эксцентриситет при наименьшем зазоре
      uk: Відносний ексцентриситет за найменшого зазору
    symbol: ε′
    min: 0
  eps_max:
    name:
      en: Eccentricity at the largest clearance
      ru: Относительный эксцентриситет при наибольшем зазоре
      uk: Відносний ексцентриситет за найбільшого зазору
    symbol: ε″
    min: 0
  h_at_min:
    name:
      en: Oil film at the least clearance
      ru: Масляный слой при наименьшем зазоре
      uk: Мастильний шар за найменшого зазору
    symbol: h′
    unit: um
    min: 0
  h_at_max:
    name:
      en: Oil film at the largest clearance
      ru: Масляный слой при наибольшем зазоре
      uk: Мастильний шар за найбільшого зазору
    symbol: h″
    unit: um
    min: 0
  h_extra:
    name: {en: Allowance for the shaft's deflection, ru: Добавка на прогиб вала, uk: Добавка на прогин вала}
    symbol: Δ_h
    unit: um
    min: 0
    default: 2.5
  K_film:
    name:
      en: Safety factor of the oil film
      ru: Коэффициент запаса по толщине масляного слоя
      uk: Коефіцієнт запасу за товщиною мастильного шару
    symbol: {en: K_film, ru: K_жт, uk: K_рт}
    min: 0
  K_film_allow:
    name: {en: Least safety factor, ru: Наименьший допустимый запас, uk: Найменший допустимий запас}
    symbol: "[K]"
    above: 0
    default: 2

steps:
  - section: {en: Viscosity of the oil, ru: Вязкость масла, uk: В’язкість оливи}
    lookup: fits/oils
    where: {oil: oil}
    take: {nu_min: nu_min, nu_max: nu_max, mu_min: mu_min, mu_max: mu_max}
  - formula: mu50 = (mu_min + mu_max)/2
  - formula: nu50 = (nu_min + nu_max)/2
  - lookup: fits/oil_exponent
    where: {nu50: nu50}
    take: {m_oil: m}
    outside: nearest
  - equation: mu = mu50*(50/t_oil)^m_oil
    empirical: true

  - section: {en: Best clearance, ru: Оптимальный зазор, uk: Оптимальний зазор}
    equation: p = F_r/(l*d)
  - lookup: fits/journal_length_factor
    where: {l_d: l/d}
    take: {K_phi: K_phi}
  - equation: psi_opt = 0.293*K_phi*sqrt(mu*n/(p*10^6))
    empirical: true
  - equation: S_opt = psi_opt*d
  - equation: h_opt = 0.252*S_opt
  - lookup: fits/expansion
    where: {material: material1}
    take: {alpha1: alpha}
  - lookup: fits/expansion
    where: {material: material2}
    take: {alpha2: alpha}
  - equation: S_t = (alpha2 - alpha1)*(t_bearing - 20[degC])*d
  - equation: S_target = S_opt - S_t

  - section: {en: Choice of the fit, ru: Выбор посадки, uk: Вибір посадки}
    choose: fit
    from: fits/recommended
    where: {basis: "'hole'", group: "'clearance'"}
    until:
      - check: S_min >= S_min_allow
        name: {en: The fit keeps its clearance, ru: Зазор в посадке обеспечен, uk: Зазор у посадці забезпечено}
    best: [abs(S_mean - S_target), T_fit]
  - check: 1[mm] <= d <= 500[mm]
    severity: warn
    name: {en: Range of the recommended fits, ru: Область рекомендуемых посадок, uk: Область рекомендованих посадок}
    message:
      en: The list of recommended fits is meant for 1 to 500 mm, not for {d}.
      ru: Перечень рекомендуемых посадок относится к размерам от 1 до 500 мм, а не к {d}.
      uk: Перелік рекомендованих посадок стосується розмірів від 1 до 500 мм, а не {d}.

  - section: {en: Limits of the fit, ru: Предельные размеры и зазоры, uk: Граничні розміри та зазори}
    use: fits/fit
    as: joint
    bind: {D: d}
    share: [fit, standard, S_min, S_max, S_mean, T_fit]
  - equation: accuracy = S_mean/T_fit
  - check: S_min > 0[um]
    severity: warn
    name: {en: Guaranteed clearance, ru: Гарантированный зазор, uk: Гарантований зазор}
    message:
      en: The fit {fit} guarantees no clearance. Give S_min_allow above zero to pass such fits over.
      ru: Посадка {fit} не гарантирует зазора. Чтобы исключить такие посадки, задайте S_min_allow больше нуля.
      uk: Посадка {fit} не гарантує зазору. Щоб виключити такі посадки, задайте S_min_allow більшим за нуль.

  - section: {en: Oil film, ru: Масляный слой, uk: Мастильний шар}
    equation: S_work_min = S_min + S_t + 8*(Ra1 + Ra2)
  - equation: S_work_max = S_max + S_t + 8*(Ra1 + Ra2)
  - check: S_work_min > 0[um]
    name:
      en: The warm bearing does not seize
      ru: Нагретый подшипник не заклинивает
      uk: Нагрітий підшипник не заклинює
  # C_R takes the square of a clearance, so backwards it has a negative root too.
  - {check: "S_work_min > 0[um]", severity: prefer}
  - {check: "S_work_max > 0[um]", severity: prefer}
  - equation: C_R_min = 9.4*p*10^6*(S_work_min/(1000*d))^2/(mu*n)
    empirical: true
  - equation: C_R_max = 9.4*p*10^6*(S_work_max/(1000*d))^2/(mu*n)
    empirical: true
  - lookup: fits/journal_load
    when: S_work_min > 0[um]
    where: {l_d: l/d, C_R: C_R_min}
    take: {eps_min: eps}
    outside: extrapolate
  - lookup: fits/journal_load
    when: S_work_max > 0[um]
    where: {l_d: l/d, C_R: C_R_max}
    take: {eps_max: eps}
    outside: extrapolate
  - equation: h_at_min = S_work_min/2*max(1 - eps_min, 0)
  - equation: h_at_max = S_work_max/2*max(1 - eps_max, 0)
  - check: eps_max < 1
    severity: warn
    message:
      en: "The load is beyond the table: the journal touches the bush, and no film is left."
      ru: "Нагрузка за пределами таблицы: цапфа касается вкладыша, масляного слоя нет."
      uk: "Навантаження поза межами таблиці: цапфа торкається вкладиша, мастильного шару немає."
  - equation: K_film = min(h_at_min, h_at_max)/(4*(Ra1 + Ra2) + h_extra)
    note:
      en: "The paper's example has 2.18 for 0.55: its bearing is not adequate."
      ru: "В примере курсовой работы 2,18 вместо 0,55: жидкостное трение там не обеспечено."
      uk: "У прикладі курсової роботи 2,18 замість 0,55: рідинне тертя там не забезпечено."
  - check: K_film >= K_film_allow
    name: {en: Fluid friction, ru: Жидкостное трение, uk: Рідинне тертя}

outputs: [S_opt, h_opt, S_target, fit, joint.D_max, joint.D_min, joint.d_max, joint.d_min, S_min, S_max, S_mean,
          accuracy, h_at_min, h_at_max, K_film]

examples:
  - name:
      en: The paper's bearing, with its fit accepted
      ru: Подшипник из курсовой работы с принятой в ней посадкой
      uk: Підшипник із курсової роботи з прийнятою в ній посадкою
    given: {d: 55, l: 50, F_r: 4000, n: 1500, oil: industrial_20, t_oil: 60, Ra1: 1.25, Ra2: 2.5, material1: steel_45,
            material2: bronze_AZh9_4, fit: H8/f8}
    expect: {mu: 0.01273, S_opt: 55.20, S_target: 44.97, accuracy: 0.826, eps_min: 0.6073, eps_max: 0.8805,
             h_at_min: 13.79, h_at_max: 9.690, K_film: 0.5537}
    verdict: fail
  - name:
      en: The method chooses a fit with some clearance; the mean of H6/f6 is 49 µm
      ru: Выбор посадки с гарантированным зазором; средний зазор H6/f6 равен 49 мкм
      uk: Вибір посадки з гарантованим зазором; середній зазор H6/f6 дорівнює 49 мкм
    given: {d: 55, l: 50, F_r: 4000, n: 1500, oil: industrial_20, t_oil: 60, material1: steel_45,
            material2: bronze_AZh9_4, S_min_allow: 1}
    expect: {fit: H6/f6, S_mean: 49}
  - name:
      en: Backwards, the load for which a clearance is the best
      ru: Обратная задача — нагрузка, при которой зазор оптимален
      uk: Обернена задача — навантаження, за якого зазор оптимальний
    given: {d: 55, l: 50, n: 1500, mu: 0.01273, S_opt: 55.2035}
    expect: {F_r: 4000}
  - name:
      en: An overloaded bearing has no film
      ru: В перегруженном подшипнике масляного слоя нет
      uk: У перевантаженому підшипнику мастильного шару немає
    given: {d: 55, l: 50, F_r: 20000, n: 100, mu: 0.01273, Ra1: 1.25, Ra2: 2.5, S_t: 10.23, fit: H8/d9}
    expect: {C_R_max: 1202, K_film: 0}
    verdict: fail
  - name:
      en: Backwards, the load that leaves a given safety factor
      ru: Обратная задача — нагрузка при заданном запасе
      uk: Обернена задача — навантаження за заданого запасу
    given: {d: 55, l: 50, n: 1500, mu: 0.01273, Ra1: 1.25, Ra2: 2.5, S_t: 10.23, fit: H8/f8, K_film: 0.553692}
    expect: {F_r: 4000}
  - given: {d: 55, l: 50, n: 1500, mu: 0.01273, Ra1: 1.25, Ra2: 2.5, S_t: 10.23, fit: H8/f8, h_at_max: 9.689611}
    expect: {F_r: 4000}
