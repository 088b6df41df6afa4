title: {en: Rating life of a rolling bearing, ru: Ресурс подшипника качения, uk: Ресурс підшипника кочення}
source: {en: "ISO 281; Redko 2007, 4.3.5", ru: "ISO 281; Редько, 2007, 4.3.5", uk: "ISO 281; Редько, 2007, 4.3.5"}
note:
  en: The basic life, which 90 % of bearings reach. Give the life to find the rating that it needs.
  ru: Базовый ресурс, которого достигают 90 % подшипников. Задайте ресурс, чтобы найти требуемую грузоподъёмность.
  uk: Базовий ресурс, якого досягають 90 % підшипників. Задайте ресурс, щоб знайти потрібну вантажопідйомність.

quantities:
  kind:
    name: {en: Rolling elements, ru: Тела качения, uk: Тіла кочення}
    symbol: {en: kind, ru: вид, uk: вид}
    options:
      ball: {en: balls, ru: шарики, uk: кульки}
      roller: {en: rollers, ru: ролики, uk: ролики}
  C:
    name: {en: Dynamic load rating, ru: Динамическая грузоподъёмность, uk: Динамічна вантажопідйомність}
    unit: N
    above: 0
  P: {name: {en: Equivalent load, ru: Эквивалентная нагрузка, uk: Еквівалентне навантаження}, unit: N, above: 0}
  n: {name: {en: Speed, ru: Частота вращения, uk: Частота обертання}, unit: rpm, above: 0}
  p: {name: {en: Life exponent, ru: Показатель степени, uk: Показник степеня}, above: 0}
  L: {name: {en: Life in million turns, ru: "Ресурс, млн оборотов", uk: "Ресурс, млн обертів"}, above: 0}
  L_h: {name: {en: Life in hours, ru: Ресурс в часах, uk: Ресурс у годинах}, unit: h, above: 0}

steps:
  - cases: p
    branches:
      - {if: kind == "ball", then: 3}
      - {else: 10/3}
  - equation: L = (C/P)^p
  - equation: L_h = 10^6*L/(60*n)
    empirical: true

examples:
  - given: {kind: ball, C: 25500, P: 2800, n: 720}
    expect: {L: 755.3, L_h: 17485}
  - name: {en: The rating for a life, ru: Грузоподъёмность по ресурсу, uk: Вантажопідйомність за ресурсом}
    given: {kind: roller, P: 5 kN, n: 1000, L_h: 17066.7}
    expect: {L: 1024.0, C: 40000}
