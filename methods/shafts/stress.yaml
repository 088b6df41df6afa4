title:
  en: Shaft section in bending and torsion
  ru: Проверка сечения вала на изгиб с кручением
  uk: Перевірка перерізу вала на згин із крученням
source: {en: "Redko 2007, 4.3.3", ru: "Редько, 2007, 4.3.3", uk: "Редько, 2007, 4.3.3"}
note:
  en: >-
    The maximum shear stress theory, with the exact section moduli. Under a keyway take 0.9 of the shaft's diameter.
    The manual prints 27.38 MPa for its example; its own stresses give 47.25 MPa.
  ru: >-
    Третья теория прочности, моменты сопротивления точные. При шпоночной канавке берут 0,9 диаметра вала.
    В примере пособия напечатано 27,38 МПа; по его же напряжениям получается 47,25 МПа.
  uk: >-
    Третя теорія міцності, моменти опору точні. За наявності шпонкової канавки беруть 0,9 діаметра вала.
    У прикладі посібника надруковано 27,38 МПа; за його ж напруженнями виходить 47,25 МПа.

quantities:
  M: {name: {en: Bending moment, ru: Изгибающий момент, uk: Згинальний момент}, unit: N*m, min: 0}
  T: {name: {en: Torque, ru: Крутящий момент, uk: Крутний момент}, unit: N*m, min: 0}
  d: {name: {en: Design diameter, ru: Расчётный диаметр, uk: Розрахунковий діаметр}, unit: mm, above: 0}
  sigma_u:
    name: {en: Tensile strength, ru: Предел прочности, uk: Границя міцності}
    symbol: {en: σ_u, ru: σ_в, uk: σ_в}
    unit: MPa
    above: 0
  sigma_e:
    name: {en: Endurance limit, ru: Предел выносливости, uk: Границя витривалості}
    symbol: σ_−1
    unit: MPa
    above: 0
  S:
    name: {en: Safety factor, ru: Коэффициент запаса прочности, uk: Коефіцієнт запасу міцності}
    symbol: "[n]"
    above: 0
    default: 2.5
  k_sigma:
    name: {en: Stress concentration factor, ru: Коэффициент концентрации, uk: Коефіцієнт концентрації}
    min: 1
    default: 2
  k_duty:
    name: {en: Duty factor, ru: Коэффициент режима нагрузки, uk: Коефіцієнт режиму навантаження}
    symbol: {en: k_duty, ru: k_ри, uk: k_рз}
    above: 0
    default: 1
  sigma_allow:
    name: {en: Allowable bending stress, ru: Допускаемое напряжение изгиба, uk: Допустиме напруження згину}
    symbol: "[σ]_−1"
    unit: MPa
    above: 0
  sigma: {name: {en: Bending stress, ru: Напряжение изгиба, uk: Напруження згину}, unit: MPa, min: 0}
  tau: {name: {en: Torsional stress, ru: Напряжение кручения, uk: Напруження кручення}, unit: MPa, min: 0}
  sigma_eq:
    name: {en: Equivalent stress, ru: Эквивалентное напряжение, uk: Еквівалентне напруження}
    symbol: {en: σ_eq, ru: σ_экв, uk: σ_екв}
    unit: MPa
    min: 0
  d_min: {name: {en: Least diameter, ru: Наименьший диаметр, uk: Найменший діаметр}, unit: mm}

steps:
  - equation: sigma_e = 0.43*sigma_u
  - equation: sigma_allow = sigma_e/(S*k_sigma) * k_duty
  - equation: sigma = 32*M/(pi*d^3)
  - equation: tau = 16*T/(pi*d^3)
  - equation: sigma_eq = sqrt(sigma^2 + 4*tau^2)
  - check: sigma_eq <= sigma_allow
    name: {en: Shaft strength, ru: Прочность вала, uk: Міцність вала}
  - formula: d_min = cbrt(32*sqrt(M^2 + T^2)/(pi*sigma_allow))

examples:
  - name: {en: Redko 4.3.3, ru: "Редько, 4.3.3", uk: "Редько, 4.3.3"}
    given: {M: 1.17, T: 3.173, d: 9, sigma_u: 550}
    expect: {sigma: 16.35, tau: 22.17, sigma_eq: 47.25, sigma_allow: 47.3, d_min: 8.997}
    verdict: pass
  - name: {en: The diameter for a stress, ru: Диаметр по напряжению, uk: Діаметр за напруженням}
    given: {M: 300, T: 400, sigma_eq: 40.744}
    expect: {d: 50.00}
  - name:
      en: The torque that a section can still take
      ru: Крутящий момент, который ещё выдержит сечение
      uk: Крутний момент, який ще витримає переріз
    given: {M: 300, d: 50, sigma_eq: 40.744}
    expect: {T: 400.0}
