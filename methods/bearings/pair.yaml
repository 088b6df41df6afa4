title: {en: Pair of rolling bearings, ru: Пара подшипников качения, uk: Пара підшипників кочення}
source: {en: "Redko 2007, 4.3.5", ru: "Редько, 2007, 4.3.5", uk: "Редько, 2007, 4.3.5"}
note:
  en: >-
    Two like bearings, each of which holds the shaft in one direction. Name a bearing of the catalogue, or give its
    type and ratings. The manual's example needs 407 N, not its 203 N (a negative axial load, and K_b left out).
  ru: >-
    Два одинаковых подшипника, каждый из которых фиксирует вал в одном направлении. Укажите подшипник из каталога либо
    его тип и грузоподъёмности. В примере пособия требуется 407 Н, а не 203 Н (там отрицательна осевая нагрузка и
    пропущен K_б).
  uk: >-
    Два однакові підшипники, кожен з яких фіксує вал в одному напрямку. Вкажіть підшипник із каталогу або його тип і
    вантажопідйомності. У прикладі посібника потрібно 407 Н, а не 203 Н (там осьове навантаження від’ємне й
    пропущено K_б).

quantities:
  F_rA: {name: {en: Radial load on A, ru: Радиальная нагрузка A, uk: Радіальне навантаження A}, unit: N, min: 0}
  F_rB: {name: {en: Radial load on B, ru: Радиальная нагрузка B, uk: Радіальне навантаження B}, unit: N, min: 0}
  F_a: {name: {en: Axial force towards B, ru: Осевая сила к опоре B, uk: Осьова сила до опори B}, unit: N}
  n: {name: {en: Speed, ru: Частота вращения, uk: Частота обертання}, unit: rpm, above: 0}
  L_h: {name: {en: Required life, ru: Требуемый ресурс, uk: Потрібний ресурс}, unit: h, above: 0}
  bearing: {name: {en: Bearing, ru: Подшипник, uk: Підшипник}, symbol: {en: bearing, ru: №, uk: №}, type: text}
  type:
    name: {en: Bearing type, ru: Тип подшипника, uk: Тип підшипника}
    symbol: {en: type, ru: тип, uk: тип}
    options:
      radial: {en: radial ball, ru: шариковый радиальный, uk: кульковий радіальний}
      angular_12: {en: angular-contact ball 12°, ru: радиально-упорный 12°, uk: радіально-упорний 12°}
      angular_26: {en: angular-contact ball 26°, ru: радиально-упорный 26°, uk: радіально-упорний 26°}
      tapered: {en: tapered roller, ru: роликовый конический, uk: роликовий конічний}
      tapered_333: {en: tapered roller to GOST 333, ru: конический по ГОСТ 333, uk: конічний за ГОСТ 333}
    default: angular_12
  listed:
    name: {en: Type in the catalogue, ru: Тип по каталогу, uk: Тип за каталогом}
    symbol: {en: listed, ru: тип_кат, uk: тип_кат}
    type: text
  C: {unit: N}
  C_0:
    name: {en: Static load rating, ru: Статическая грузоподъёмность, uk: Статична вантажопідйомність}
    unit: N
    above: 0
  kind: {type: text}
  k_S:
    name: {en: Induced load factor, ru: Коэффициент осевой составляющей, uk: Коефіцієнт осьової складової}
    min: 0
    max: 1
  X: {}
  e_type:
    name: {en: e of the type, ru: Параметр e типа, uk: Параметр e типу}
    symbol: {en: e_type, ru: e_тип, uk: e_тип}
  Y_type:
    name: {en: Y of the type, ru: Коэффициент Y типа, uk: Коефіцієнт Y типу}
    symbol: {en: Y_type, ru: Y_тип, uk: Y_тип}
  e_size:
    name: {en: e from the catalogue, ru: Параметр e по каталогу, uk: Параметр e за каталогом}
    symbol: {en: e_size, ru: e_кат, uk: e_кат}
  Y_size:
    name: {en: Y from the catalogue, ru: Коэффициент Y по каталогу, uk: Коефіцієнт Y за каталогом}
    symbol: {en: Y_size, ru: Y_кат, uk: Y_кат}
  e_load:
    name: {en: e by the axial load, ru: Параметр e по нагрузке, uk: Параметр e за навантаженням}
    symbol: {en: e_load, ru: e_табл, uk: e_табл}
  Y_load:
    name: {en: Y by the axial load, ru: Коэффициент Y по нагрузке, uk: Коефіцієнт Y за навантаженням}
    symbol: {en: Y_load, ru: Y_табл, uk: Y_табл}
  e: {name: {en: Axial load limit, ru: Параметр осевого нагружения, uk: Параметр осьового навантаження}, above: 0}
  e_A: {name: {en: Axial load limit of A, ru: Параметр e опоры A, uk: Параметр e опори A}, min: 0}
  e_B: {name: {en: Axial load limit of B, ru: Параметр e опоры B, uk: Параметр e опори B}, min: 0}
  S_A: {name: {en: Induced axial force of A, ru: Осевая составляющая A, uk: Осьова складова A}, unit: N, min: 0}
  S_B: {name: {en: Induced axial force of B, ru: Осевая составляющая B, uk: Осьова складова B}, unit: N, min: 0}
  F_aA: {name: {en: Axial load on A, ru: Осевая нагрузка A, uk: Осьове навантаження A}, unit: N}
  F_aB: {name: {en: Axial load on B, ru: Осевая нагрузка B, uk: Осьове навантаження B}, unit: N}
  ratio:
    name: {en: Relative axial load, ru: Относительная осевая нагрузка, uk: Відносне осьове навантаження}
    symbol: f_a
    min: 0
  Y: {}
  V: {}
  K_b: {}
  K_T: {}
  P_A: {name: {en: Equivalent load on A, ru: Эквивалентная нагрузка A, uk: Еквівалентне навантаження A}, unit: N}
  P_B: {name: {en: Equivalent load on B, ru: Эквивалентная нагрузка B, uk: Еквівалентне навантаження B}, unit: N}
  P: {name: {en: Greater equivalent load, ru: Расчётная нагрузка, uk: Розрахункове навантаження}, unit: N}
  p: {}
  C_required:
    name: {en: Required dynamic rating, ru: Требуемая грузоподъёмность, uk: Потрібна вантажопідйомність}
    symbol: {en: C_req, ru: C_тр, uk: C_потр}
    unit: N
  L_h_rated:
    name: {en: Rating life, ru: Расчётный ресурс, uk: Розрахунковий ресурс}
    symbol: L_10h
    unit: h

steps:
  - lookup: bearings/catalogue
    where: {designation: bearing}
    take: {type: type, C: C, C_0: C_0}
  - lookup: bearings/catalogue
    where: {designation: bearing}
    take: {listed: type}
  - check: type == listed
    severity: refuse
    message:
      en: The bearing {bearing} is not of the given type
      ru: Подшипник {bearing} не относится к заданному типу
      uk: Підшипник {bearing} не належить до заданого типу
  - lookup: bearings/types
    where: {type: type}
    take: {kind: kind, k_S: k_S, X: X}

  - lookup: bearings/types
    when: type == "angular_26"
    where: {type: type}
    take: {e_type: e, Y_type: Y}
  - lookup: bearings/catalogue
    when: kind == "roller"
    where: {designation: bearing}
    take: {e_size: e, Y_size: Y}
  - lookup: bearings/ball_factors
    when: type == "radial"
    where: {type: type, ratio: "min(max(abs(F_a)/C_0, 0.014), 0.56)"}
    take: {e_load: e}
  - cases: e
    when: type != "angular_12"
    branches:
      - {if: type == "radial", then: e_load}
      - {if: type == "angular_26", then: e_type}
      - {else: e_size}
  - check: type != "angular_12"
    when: e > 0
    severity: refuse
    message:
      en: At a contact angle of 12° e follows from the loads. Give the bearing's type, or give e_A and e_B
      ru: При угле контакта 12° параметр e зависит от нагрузок. Укажите тип подшипника (type) либо задайте e_A и e_B
      uk: За кута контакту 12° параметр e залежить від навантажень. Вкажіть тип підшипника (type) або задайте e_A та e_B
  - cases: e_A
    branches:
      - {if: type != "angular_12", then: e}
      - {if: "F_rA > 0[N]", then: 10^((log10(F_rA/C_0) - 1.144)/4.729)}
      - {else: 0}
  - cases: e_B
    branches:
      - {if: type != "angular_12", then: e}
      - {if: "F_rB > 0[N]", then: 10^((log10(F_rB/C_0) - 1.144)/4.729)}
      - {else: 0}

  - equation: S_A = k_S*e_A*F_rA
  - equation: S_B = k_S*e_B*F_rB
  - formula: F_aA = max(S_A, S_B - F_a)
  - equation: F_aB = F_aA + F_a

  - formula: ratio = if(F_aA > S_A, F_aA, F_aB)/C_0
    when: type == "radial" or type == "angular_12"
    note:
      en: Of the bearing that takes the external force; X and Y do not apply to the other.
      ru: Для опоры, воспринимающей внешнюю силу; к другой опоре X и Y не применяются.
      uk: Для опори, що сприймає зовнішню силу; до іншої опори X та Y не застосовуються.
  - check: ratio <= 0.56
    name: {en: Load within the table, ru: Нагрузка в пределах таблицы, uk: Навантаження в межах таблиці}
    severity: warn
  - lookup: bearings/ball_factors
    where: {type: type, ratio: "min(max(ratio, 0.014), 0.56)"}
    take: {Y_load: Y}
  - cases: Y
    branches:
      - {if: kind == "roller", then: Y_size}
      - {if: type == "angular_26", then: Y_type}
      - {else: Y_load}
  - use: bearings/load
    as: A
    bind: {F_r: F_rA, F_a: F_aA, e: e_A, P: P_A}
    share: [X, Y, V, K_b, K_T]
  - use: bearings/load
    as: B
    bind: {F_r: F_rB, F_a: F_aB, e: e_B, P: P_B}
    share: [X, Y, V, K_b, K_T]
  - formula: P = max(P_A, P_B)

  - use: bearings/life
    as: required
    bind: {C: C_required}
    share: [kind, p, P, n, L_h]
  - use: bearings/life
    as: rated
    bind: {L_h: L_h_rated}
    share: [kind, C, P, n]
  - check: C >= C_required
    name: {en: Dynamic load rating, ru: Динамическая грузоподъёмность, uk: Динамічна вантажопідйомність}

examples:
  - name:
      en: Redko 4.3.5, with its own factors
      ru: Редько, 4.3.5, с коэффициентами пособия
      uk: Редько, 4.3.5, з коефіцієнтами посібника
    note:
      en: The manual applies the rollers' k_S = 0.83 to balls, which take 1.
      ru: В пособии для шариков взят k_S = 0,83, как для роликов, вместо 1.
      uk: У посібнику для кульок узято k_S = 0,83, як для роликів, замість 1.
    given: {F_rA: 39.4, F_rB: 50.98, F_a: 20.85, C_0: 2990, k_S: 0.83, X: 0.45, Y: 1.79, n: 48.9, L_h: 14000}
    expect: {e_A: 0.2294, e_B: 0.2422, F_aA: 7.50, F_aB: 28.35, P_A: 63.04, P_B: 117.9, C_required: 406.8}
  - name:
      en: Tapered rollers, with the force towards A
      ru: Конические подшипники, сила направлена к опоре A
      uk: Конічні підшипники, сила спрямована до опори A
    given: {bearing: 7208А, F_rA: 4000, F_rB: 6000, F_a: -1500, K_b: 1.3, n: 300, L_h: 20000}
    expect: {S_B: 1842.6, F_aA: 3342.6, F_aB: 1842.6, P_A: 9032.6, P_B: 7800, C_required: 52807}
    verdict: pass
  - name: {en: Radial balls, ru: Радиальные шарикоподшипники, uk: Радіальні кулькові підшипники}
    given: {bearing: 206, F_rA: 1500, F_rB: 1000, F_a: 560, K_b: 1, n: 1000, L_h: 40000}
    expect: {e: 0.26, F_aA: 0, P_A: 1500, P_B: 1517.6, L_h_rated: 35357}
    verdict: fail
  - name: {en: The life for a rating, ru: Ресурс по грузоподъёмности, uk: Ресурс за вантажопідйомністю}
    given: {type: angular_26, F_rA: 2000, F_rB: 2000, F_a: 0, K_b: 1, n: 500, C_required: 20 kN}
    expect: {L_h: 33333}
  - name: {en: A given e needs its type, ru: Вместе с e нужно задать тип, uk: Разом з e треба задати тип}
    given: {F_rA: 4000, F_rB: 6000, F_a: 1500, e: 0.37, C_0: 40 kN}
    error: type
