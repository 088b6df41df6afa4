title:
  en: Equivalent load of a rolling bearing
  ru: Эквивалентная нагрузка подшипника качения
  uk: Еквівалентне навантаження підшипника кочення
source: {en: "Redko 2007, 4.3.5", ru: "Редько, 2007, 4.3.5", uk: "Редько, 2007, 4.3.5"}

quantities:
  F_r: {name: {en: Radial load, ru: Радиальная нагрузка, uk: Радіальне навантаження}, unit: N, min: 0}
  F_a: {name: {en: Axial load, ru: Осевая нагрузка, uk: Осьове навантаження}, unit: N, min: 0}
  e: {name: {en: Axial load limit, ru: Параметр осевого нагружения, uk: Параметр осьового навантаження}, min: 0}
  X:
    name: {en: Radial load factor, ru: Коэффициент радиальной нагрузки, uk: Коефіцієнт радіального навантаження}
    above: 0
    max: 1
  Y: {name: {en: Axial load factor, ru: Коэффициент осевой нагрузки, uk: Коефіцієнт осьового навантаження}, min: 0}
  V:
    name: {en: Rotation factor, ru: Коэффициент вращения, uk: Коефіцієнт обертання}
    note:
      en: 1 where the inner ring turns, 1.2 where the outer one does.
      ru: 1 при вращении внутреннего кольца, 1,2 — наружного.
      uk: 1 при обертанні внутрішнього кільця, 1,2 — зовнішнього.
    min: 1
    default: 1
  K_b:
    name: {en: Service factor, ru: Коэффициент безопасности, uk: Коефіцієнт безпеки}
    symbol: {en: K_b, ru: K_б, uk: K_б}
    min: 1
    default: 1.6
  K_T:
    name: {en: Temperature factor, ru: Температурный коэффициент, uk: Температурний коефіцієнт}
    min: 1
    default: 1
  P: {name: {en: Equivalent load, ru: Эквивалентная нагрузка, uk: Еквівалентне навантаження}, unit: N, min: 0}

steps:
  - cases: P
    branches:
      - {if: F_a > e*V*F_r, then: (X*V*F_r + Y*F_a)*K_b*K_T}
      - {else: V*F_r*K_b*K_T}

examples:
  - given: {F_r: 2000, F_a: 1000, e: 0.37, X: 0.4, Y: 1.6, K_b: 1.3}
    expect: {P: 3120}
  - name:
      en: An axial load at the limit does not count
      ru: Осевая нагрузка на границе не учитывается
      uk: Осьове навантаження на межі не враховується
    given: {F_r: 2000, F_a: 740, e: 0.37, X: 0.4, Y: 1.6, K_b: 1.3}
    expect: {P: 2600.0}
    tolerance: 0.01 %
