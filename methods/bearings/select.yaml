title:
  en: Selection of rolling bearings from the catalogue
  ru: Подбор подшипников качения по каталогу
  uk: Підбір підшипників кочення за каталогом
source: {en: "Redko 2007, 4.3.5", ru: "Редько, 2007, 4.3.5", uk: "Редько, 2007, 4.3.5"}
note:
  en: >-
    The first bearing of this bore that lasts: radial ball, then angular-contact ball, then tapered roller, the lighter
    series first. With the family `any`, radial ones are tried while the axial force is within 25 % of the greater
    radial load. The static rating must cover the radial load and twice the axial force. Speed limits are not checked.
  ru: >-
    Первый подшипник данного диаметра с достаточным ресурсом: шариковые радиальные, радиально-упорные, затем конические,
    начиная с лёгких серий. В группе `any` радиальные рассматриваются, пока осевая сила не выше 25 % большей радиальной
    нагрузки. C_0 должна быть не меньше радиальной нагрузки и удвоенной осевой силы. Предельная частота не проверяется.
  uk: >-
    Перший підшипник цього діаметра з достатнім ресурсом: кулькові радіальні, радіально-упорні, далі конічні, починаючи
    з легких серій. У групі `any` радіальні розглядаються, доки осьова сила не перевищує 25 % більшого радіального
    навантаження. C_0 має бути не меншою за радіальну та подвоєну осьову силу. Гранична частота не перевіряється.

quantities:
  d:
    name: {en: Diameter under the bearings, ru: Диаметр под подшипники, uk: Діаметр під підшипники}
    unit: mm
    above: 0
  F_rA: {unit: N}
  F_rB: {unit: N}
  F_a: {unit: N, default: 0}
  n: {unit: rpm}
  L_h: {unit: h}
  family:
    name: {en: Bearings to try, ru: Группа подшипников, uk: Група підшипників}
    symbol: {en: family, ru: группа, uk: група}
    options:
      any: {en: any, ru: любые, uk: будь-які}
      angular: {en: angular-contact or tapered, ru: радиально-упорные или конические, uk: радіально-упорні або конічні}
      radial: {en: radial ball, ru: шариковые радиальные, uk: кулькові радіальні}
      angular_12: {en: angular-contact ball 12°, ru: радиально-упорные 12°, uk: радіально-упорні 12°}
      angular_26: {en: angular-contact ball 26°, ru: радиально-упорные 26°, uk: радіально-упорні 26°}
      tapered: {en: tapered roller, ru: роликовые конические, uk: роликові конічні}
      tapered_333: {en: tapered roller to GOST 333, ru: конические по ГОСТ 333, uk: конічні за ГОСТ 333}
    default: any
  bearing: {type: text}
  type: {type: text}
  bore: {name: {en: Bore, ru: Внутренний диаметр, uk: Внутрішній діаметр}, symbol: d_0, unit: mm}
  D: {name: {en: Outside diameter, ru: Наружный диаметр, uk: Зовнішній діаметр}, unit: mm, above: 0}
  B: {name: {en: Bearing width, ru: Ширина подшипника, uk: Ширина підшипника}, unit: mm, above: 0}
  C: {unit: N}
  C_0: {unit: N}
  k_S: {}
  X: {}
  Y: {}
  V: {}
  K_b: {}
  K_T: {}
  P: {unit: N}
  C_required: {unit: N}
  L_h_rated: {unit: h}

steps:
  - choose: bearing
    from: bearings/catalogue
    where: {d: d}
    only: >-
      family == type or (family == "any" or family == "angular") and type != "tapered_333"
      and (type != "radial" or family == "any" and abs(F_a) <= 0.25*max(F_rA, F_rB))
    until:
      - check: C_0 >= max(F_rA, F_rB, 2*abs(F_a))
        name: {en: Static load rating, ru: Статическая грузоподъёмность, uk: Статична вантажопідйомність}
      - check: C >= C_required
        name: {en: Dynamic load rating, ru: Динамическая грузоподъёмность, uk: Динамічна вантажопідйомність}
  - lookup: bearings/catalogue
    where: {designation: bearing}
    take: {bore: d, D: D, B: B}
  - check: bore == d
    name: {en: The bearing fits the shaft, ru: Подшипник подходит к валу, uk: Підшипник підходить до вала}
  - use: bearings/pair
    share: [F_rA, F_rB, F_a, n, L_h, bearing, type, C, C_0, k_S, X, Y, V, K_b, K_T, P, C_required, L_h_rated]
    checks: false

outputs: [bearing, type, D, B, C, P, C_required, L_h_rated]

examples:
  - name:
      en: No axial force, and the light series is too weak
      ru: Осевой силы нет, лёгкая серия слаба
      uk: Осьової сили немає, легка серія заслабка
    given: {d: 35, F_rA: 2000, F_rB: 2800, K_b: 1, n: 720, L_h: 20000}
    expect: {bearing: 307, C_required: 26668, L_h_rated: 38589}
    verdict: pass
  - name:
      en: The designer's own bearing is checked
      ru: Проверка подшипника, принятого конструктором
      uk: Перевірка підшипника, прийнятого конструктором
    given: {d: 35, F_rA: 2000, F_rB: 2800, K_b: 1, n: 720, L_h: 20000, bearing: 207}
    expect: {L_h_rated: 17485}
    verdict: fail
  - name: {en: Tapered rollers, ru: Конические роликоподшипники, uk: Конічні роликові підшипники}
    given: {d: 40, family: tapered, F_rA: 4000, F_rB: 6000, F_a: -1500, K_b: 1.3, n: 300, L_h: 20000}
    expect: {bearing: 7208А, C_required: 52807}
  - name:
      en: Nothing of this bore lasts
      ru: Ни один подшипник этого диаметра не даёт ресурса
      uk: Жоден підшипник цього діаметра не дає ресурсу
    given: {d: 20, F_rA: 9000, F_rB: 9000, n: 1500, L_h: 20000}
    want: [bearing]
    verdict: fail
