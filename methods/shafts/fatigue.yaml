title: {en: Fatigue strength of a shaft, ru: Усталостная прочность вала, uk: Втомна міцність вала}
source:
  en: Belsky and Tarikov 2006, problem 5, step 8
  ru: Бельский, Тариков, 2006, задача 5, п. 8
  uk: Бельський, Тариков, 2006, задача 5, п. 8
note:
  en: >-
    Bending is fully reversed and torsion pulsates from zero. The manual prints the keyway's term without the square,
    b·t₁·(d − t₁)/(2d), which is not a volume. For alloy steels it gives σ₋₁ = 0.35·σ_u + (70…120) MPa, of which the
    least is taken, and no τ₋₁, for which the carbon steels' 0.58·σ₋₁ is kept.
  ru: >-
    Цикл изгиба симметричный, кручения — отнулевой. В пособии поправка на паз напечатана без квадрата,
    b·t₁·(d − t₁)/(2d), что неверно по размерности. Для легированных сталей там σ₋₁ = 0,35·σ_в + (70…120) МПа — взято
    наименьшее значение; τ₋₁ для них не дан и принят 0,58·σ₋₁, как для углеродистых.
  uk: >-
    Цикл згину симетричний, кручення — віднульовий. У посібнику поправку на паз надруковано без квадрата,
    b·t₁·(d − t₁)/(2d), що хибно за розмірністю. Для легованих сталей там σ₋₁ = 0,35·σ_в + (70…120) МПа — взято
    найменше значення; τ₋₁ для них не наведено і прийнято 0,58·σ₋₁, як для вуглецевих.

quantities:
  notch:
    name: {en: Stress raiser, ru: Концентратор напряжений, uk: Концентратор напружень}
    symbol: {en: notch, ru: концентратор, uk: концентратор}
    options:
      keyway: {en: keyway, ru: шпоночная канавка, uk: шпонкова канавка}
      press_fit: {en: pressed-on part, ru: напрессованная деталь, uk: напресована деталь}
  steel:
    name: {en: Steel, ru: Сталь, uk: Сталь}
    symbol: {en: steel, ru: сталь, uk: сталь}
    options:
      mild: {en: mild, ru: углеродистая мягкая, uk: вуглецева м’яка}
      medium_carbon: {en: medium-carbon, ru: среднеуглеродистая, uk: середньовуглецева}
      alloy: {en: alloy, ru: легированная, uk: легована}
  sigma_u:
    name: {en: Tensile strength, ru: Предел прочности, uk: Границя міцності}
    symbol: {en: σ_u, ru: σ_в, uk: σ_в}
    unit: MPa
    above: 0
  d: {name: {en: Shaft diameter, ru: Диаметр вала, uk: Діаметр вала}, unit: mm, above: 0}
  M: {name: {en: Bending moment, ru: Изгибающий момент, uk: Згинальний момент}, unit: N*m, min: 0}
  T: {name: {en: Torque, ru: Крутящий момент, uk: Крутний момент}, unit: N*m, min: 0}
  beta:
    name: {en: Surface factor, ru: Коэффициент шероховатости, uk: Коефіцієнт шорсткості}
    note:
      en: 0.90…0.97 for Ra 2.5…0.32 µm.
      ru: 0,90…0,97 при Ra 2,5…0,32 мкм.
      uk: 0,90…0,97 за Ra 2,5…0,32 мкм.
    above: 0
    max: 3
    default: 0.9
  beyond:
    name: {en: Beyond the tables, ru: За пределами таблиц, uk: За межами таблиць}
    symbol: {en: beyond, ru: режим, uk: режим}
    options:
      refuse: {en: refuse, ru: не считать, uk: не рахувати}
      extrapolate: {en: extrapolate, ru: экстраполировать, uk: екстраполювати}
    default: refuse

  sigma_e:
    name: {en: Endurance limit in bending, ru: Предел выносливости при изгибе, uk: Границя витривалості при згині}
    symbol: σ_−1
    unit: MPa
    above: 0
  tau_e:
    name: {en: Endurance limit in torsion, ru: Предел выносливости при кручении, uk: Границя витривалості при крученні}
    symbol: τ_−1
    unit: MPa
    above: 0
  psi_sigma: {name: {en: Mean stress factor, ru: Коэффициент асимметрии, uk: Коефіцієнт асиметрії}, min: 0}
  psi_tau: {name: {en: The same in torsion, ru: То же при кручении, uk: Те саме при крученні}, min: 0}
  k_sigma: {name: {en: Stress concentration factor, ru: Коэффициент концентрации, uk: Коефіцієнт концентрації}, min: 1}
  k_tau: {name: {en: The same in torsion, ru: То же при кручении, uk: Те саме при крученні}, min: 1}
  eps_sigma: {name: {en: Size factor, ru: Масштабный фактор, uk: Масштабний фактор}, above: 0, max: 1}
  eps_tau: {name: {en: The same in torsion, ru: То же при кручении, uk: Те саме при крученні}, above: 0, max: 1}
  K_fit:
    name: {en: k_σ/ε_σ of a press fit, ru: k_σ/ε_σ при напрессовке, uk: k_σ/ε_σ при напресуванні}
    symbol: {en: K_fit, ru: K_пос, uk: K_пос}
    min: 1
  K_sigma: {name: {en: Ratio k_σ/ε_σ, ru: Отношение k_σ/ε_σ, uk: Відношення k_σ/ε_σ}, min: 1}
  K_tau: {name: {en: Ratio k_τ/ε_τ, ru: Отношение k_τ/ε_τ, uk: Відношення k_τ/ε_τ}, min: 1}

  b: {name: {en: Keyway width, ru: Ширина паза, uk: Ширина паза}, unit: mm, above: 0}
  t1: {name: {en: Keyway depth, ru: Глубина паза, uk: Глибина паза}, unit: mm, above: 0}
  W: {name: {en: Section modulus, ru: Момент сопротивления изгибу, uk: Момент опору згину}, unit: mm^3, above: 0}
  W_p:
    name: {en: Polar section modulus, ru: Момент сопротивления кручению, uk: Момент опору крученню}
    unit: mm^3
    above: 0
  sigma_a:
    name: {en: Bending amplitude, ru: Амплитуда напряжений изгиба, uk: Амплітуда напружень згину}
    unit: MPa
    min: 0
  sigma_m:
    name: {en: Mean normal stress, ru: Среднее нормальное напряжение, uk: Середнє нормальне напруження}
    unit: MPa
    min: 0
    default: 0
  tau_a:
    name: {en: Torsional amplitude, ru: Амплитуда напряжений кручения, uk: Амплітуда напружень кручення}
    unit: MPa
    min: 0
  tau_m:
    name: {en: Mean shear stress, ru: Среднее касательное напряжение, uk: Середнє дотичне напруження}
    unit: MPa
    min: 0
  s_sigma: {name: {en: Safety factor in bending, ru: Запас по изгибу, uk: Запас за згином}, above: 0}
  s_tau: {name: {en: Safety factor in torsion, ru: Запас по кручению, uk: Запас за крученням}, above: 0}
  s: {name: {en: Safety factor, ru: Общий коэффициент запаса, uk: Загальний коефіцієнт запасу}, above: 0}
  s_allow:
    name: {en: Required safety factor, ru: Допускаемый коэффициент запаса, uk: Допустимий коефіцієнт запасу}
    symbol: "[s]"
    above: 0
    default: 2.5

steps:
  - check: >-
      beyond == "extrapolate" or 600[MPa] <= sigma_u <= 900[MPa]
      and if(notch == "keyway", 20[mm] <= d <= 120[mm], 14[mm] <= d <= 50[mm])
    severity: refuse
    message:
      en: >-
        σ_u = {sigma_u} with d = {d} is outside the manual's tables: 600 to 900 MPa, and 20 to 120 mm for a keyway or
        14 to 50 mm for a press fit. With beyond=extrapolate they are extended, or your own factors are taken
      ru: >-
        σ_в = {sigma_u} при d = {d} — вне таблиц пособия: от 600 до 900 МПа, от 20 до 120 мм для канавки и от 14 до
        50 мм для напрессовки. При beyond=extrapolate таблицы продлеваются либо берутся ваши коэффициенты
      uk: >-
        σ_в = {sigma_u} за d = {d} — поза таблицями посібника: від 600 до 900 МПа, від 20 до 120 мм для канавки та від
        14 до 50 мм для напресування. За beyond=extrapolate таблиці подовжуються або беруться ваші коефіцієнти
  - cases: sigma_e
    branches:
      - {if: steel == "alloy", then: "0.35*sigma_u + 70[MPa]"}
      - {else: 0.43*sigma_u}
  - equation: tau_e = 0.58*sigma_e
  - lookup: shafts/mean_stress_factors
    where: {steel: steel}
    take: {psi_sigma: psi_sigma, psi_tau: psi_tau}

  - lookup: shafts/keyway_notch
    when: notch == "keyway"
    where: {sigma_u: sigma_u}
    take: {k_sigma: k_sigma, k_tau: k_tau}
    outside: extrapolate
  - lookup: shafts/size_factors
    when: notch == "keyway"
    where: {steel: 'if(steel == "alloy", "alloy", "carbon")', d: d}
    take: {eps_sigma: eps_sigma, eps_tau: eps_tau}
    outside: extrapolate
  - lookup: shafts/press_fit_notch
    when: notch == "press_fit"
    where: {d: d, sigma_u: sigma_u}
    take: {K_fit: K_sigma}
    outside: extrapolate
  - cases: K_sigma
    branches:
      - {if: notch == "keyway", then: k_sigma/eps_sigma}
      - {else: K_fit}
  - cases: K_tau
    branches:
      - {if: notch == "keyway", then: k_tau/eps_tau}
      - {else: 0.6*K_sigma + 0.4}

  - lookup: keys/parallel
    when: notch == "keyway"
    where: {d: d}
    take: {b: b, t1: t1}
  - equation: W = if(notch == "keyway", pi*d^3/32 - b*t1*(d - t1)^2/(2*d), pi*d^3/32)
  - equation: W_p = if(notch == "keyway", pi*d^3/16 - b*t1*(d - t1)^2/(2*d), pi*d^3/16)
  - equation: sigma_a = M/W
  - equation: tau_a = T/(2*W_p)
  - equation: tau_m = tau_a

  - equation: s_sigma = sigma_e/(K_sigma/beta*sigma_a + psi_sigma*sigma_m)
    when: sigma_a + sigma_m > 0[MPa]
  - equation: s_tau = tau_e/(K_tau/beta*tau_a + psi_tau*tau_m)
    when: tau_a > 0[MPa]
  - equation: >-
      s = if(tau_a == 0[MPa], s_sigma, if(sigma_a + sigma_m == 0[MPa], s_tau,
      s_sigma*s_tau/sqrt(s_sigma^2 + s_tau^2)))
  # The same relation without conditions, so that it can be turned round for a load.
  - equation: >-
      1/s^2 = ((K_sigma/beta*sigma_a + psi_sigma*sigma_m)/sigma_e)^2 + ((K_tau/beta*tau_a + psi_tau*tau_m)/tau_e)^2
  - check: s >= s_allow
    name: {en: Fatigue strength, ru: Усталостная прочность, uk: Втомна міцність}

examples:
  - name: {en: Under a gear, ru: Под зубчатым колесом, uk: Під зубчастим колесом}
    given: {notch: keyway, steel: medium_carbon, d: 42, M: 180, T: 250, sigma_u: 650, beta: 0.95}
    expect: {sigma_a: 28.59, s_sigma: 4.680, s_tau: 7.477, s: 3.967}
    verdict: pass
  - name: {en: Under a bearing, ru: Под подшипником, uk: Під підшипником}
    given: {notch: press_fit, steel: medium_carbon, d: 35, M: 180, T: 250, sigma_u: 650, beta: 0.95}
    expect: {sigma_a: 42.76, s_sigma: 2.198, s_tau: 4.736, s: 1.994}
    verdict: fail
  - name: {en: Torsion alone, ru: Только кручение, uk: Лише кручення}
    given: {notch: keyway, steel: medium_carbon, d: 42, M: 0, T: 250, sigma_u: 650, beta: 0.95}
    expect: {s: 7.477}
  - name: {en: Bending alone, ru: Только изгиб, uk: Лише згин}
    given: {notch: keyway, steel: medium_carbon, d: 42, M: 180, T: 0, sigma_u: 650, beta: 0.95}
    expect: {s: 4.680}
  - name:
      en: The bending moment for a safety factor
      ru: Изгибающий момент по запасу прочности
      uk: Згинальний момент за запасом міцності
    given: {notch: keyway, steel: medium_carbon, d: 42, s: 3.9667, T: 250, sigma_u: 650, beta: 0.95}
    expect: {M: 180.0}
  - name:
      en: The diameter for a safety factor, with the notch factor held
      ru: Диаметр по запасу прочности при заданном коэффициенте концентрации
      uk: Діаметр за запасом міцності при заданому коефіцієнті концентрації
    given: {notch: press_fit, steel: medium_carbon, s: 1.9937, K_sigma: 2.825, M: 180, T: 250, sigma_u: 650, beta: 0.95}
    expect: {d: 35.00}
  - given: {notch: press_fit, steel: alloy, d: 60, M: 180, T: 250, sigma_u: 800}
    error: outside the manual's tables
