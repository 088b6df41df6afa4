title: {en: Housing of a worm reducer, ru: Корпус червячного редуктора, uk: Корпус черв’ячного редуктора}
source: {en: "Redko 2007, 4.3.2", ru: "Редько, 2007, 4.3.2", uk: "Редько, 2007, 4.3.2"}
note:
  en: >-
    Proportions of a cast housing. Where the manual gives a range, the value nearest its own choice is taken; bolts are
    rounded to the nearest coarse thread of the first choice.
  ru: >-
    Пропорции литого корпуса. Из диапазонов пособия взяты значения, близкие к принятым в нём; болты округляются до
    ближайшей резьбы первого ряда.
  uk: >-
    Пропорції литого корпусу. З діапазонів посібника взято значення, близькі до прийнятих у ньому; болти округлюють до
    найближчої різьби першого ряду.

quantities:
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm, above: 0}
  d_seat1:
    name:
      en: Bearing seat of the worm
      ru: Диаметр вала червяка под подшипник
      uk: Діаметр вала черв’яка під підшипник
    symbol: {en: d_b1, ru: d_п1, uk: d_п1}
    unit: mm
    above: 0
  B1:
    name: {en: Width of the worm’s bearing, ru: Ширина подшипника червяка, uk: Ширина підшипника черв’яка}
    unit: mm
    above: 0
  B2:
    name: {en: Width of the wheel’s bearing, ru: Ширина подшипника колеса, uk: Ширина підшипника колеса}
    unit: mm
    above: 0
  delta:
    name: {en: Wall of housing and cover, ru: Толщина стенок корпуса и крышки, uk: Товщина стінок корпусу та кришки}
    unit: mm
    above: 0
  s1: {name: {en: Flange of the cover, ru: Толщина пояса крышки, uk: Товщина пояса кришки}, unit: mm, above: 0}
  s2:
    name: {en: Upper flange of the housing, ru: Толщина верхнего пояса корпуса, uk: Товщина верхнього пояса корпусу}
    unit: mm
    above: 0
  t:
    name: {en: Foot flange, ru: Толщина нижнего пояса корпуса, uk: Товщина нижнього пояса корпусу}
    unit: mm
    above: 0
  c: {name: {en: Ribs, ru: Толщина рёбер, uk: Товщина ребер}, unit: mm, above: 0}
  d_foot:
    name: {en: Foundation bolts, ru: Диаметр фундаментных болтов, uk: Діаметр фундаментних болтів}
    symbol: {en: d_f, ru: d_ф, uk: d_ф}
    unit: mm
    above: 0
  d_bolt2:
    name: {en: Bolts beside the bearings, ru: Диаметр болтов у подшипников, uk: Діаметр болтів біля підшипників}
    symbol: d_2
    unit: mm
    above: 0
  d_bolt3:
    name: {en: Bolts of the cover flange, ru: Диаметр болтов крышки, uk: Діаметр болтів кришки}
    symbol: d_3
    unit: mm
    above: 0
  d_cap:
    name: {en: Bolts of the bearing caps, ru: Диаметр болтов крышек подшипников, uk: Діаметр болтів кришок підшипників}
    symbol: d_4
    unit: mm
    above: 0
  d_lid:
    name: {en: Bolts of the inspection lid, ru: Диаметр болтов смотровой крышки, uk: Діаметр болтів оглядової кришки}
    symbol: d_5
    unit: mm
    above: 0
  d_drain:
    name: {en: Thread of the drain plug, ru: Диаметр резьбы сливной пробки, uk: Діаметр різьби зливної пробки}
    symbol: d_6
    unit: mm
    above: 0
  K_joint:
    name: {en: Width of the joint flange, ru: Ширина пояса крышки и корпуса, uk: Ширина пояса кришки та корпусу}
    symbol: K′
    unit: mm
    above: 0
  K_foot:
    name: {en: Width of the foot flange, ru: Ширина нижнего пояса, uk: Ширина нижнього пояса}
    symbol: K
    unit: mm
    above: 0
  y:
    name: {en: Gap from wall to hub, ru: Зазор между стенкой и ступицей, uk: Зазор між стінкою та маточиною}
    unit: mm
    above: 0
  y1:
    name: {en: Gap from cover to wheel, ru: Зазор между крышкой и колесом, uk: Зазор між кришкою та колесом}
    unit: mm
    above: 0
  y2:
    name:
      en: From the worm’s axis to the floor
      ru: Расстояние от оси червяка до дна
      uk: Відстань від осі черв’яка до дна
    unit: mm
    above: 0
  X1:
    name: {en: Bearing cap of the worm, ru: Толщина крышки подшипника червяка, uk: Товщина кришки підшипника черв’яка}
    unit: mm
    above: 0
  X2:
    name: {en: Bearing cap of the wheel, ru: Толщина крышки подшипника колеса, uk: Товщина кришки підшипника колеса}
    unit: mm
    above: 0

steps:
  - section: {en: Walls and flanges, ru: Стенки и пояса, uk: Стінки та пояси}
    round: delta = max(0.04*a + 2[mm], 5[mm])
    to: 1
    direction: up
  - {round: s1 = 1.5*delta, to: 0.5, direction: up}
  - {round: s2 = 1.5*delta, to: 1, direction: up}
  - formula: t = 2*delta
  - formula: c = delta

  - section: {en: Bolts, ru: Болты, uk: Болти}
    round: d_foot = 0.036*a + 12[mm]
    to: &threads [6, 8, 10, 12, 16, 20, 24, 30, 36, 42, 48, 56, 64]
  - {round: d_bolt2 = 0.75*d_foot, to: *threads}
  - {round: d_bolt3 = 0.5*d_foot, to: *threads}
  - {round: "d_cap = max(0.7*delta, 6[mm])", to: *threads, direction: up}
  - {round: "d_lid = min(d_cap, 10[mm])", to: *threads}
  - {round: "d_drain = max(1.6*delta, 16[mm])", to: [16, 18, 20, 24, 27, 30, 36, 42, 48, 56, 64, 72, 80], direction: up}
  - {round: K_joint = 2*d_bolt3, to: 5, direction: up}
  - {round: K_foot = 2*d_foot, to: 5, direction: up}

  - section: {en: Clearances and bearing caps, ru: Зазоры и крышки подшипников, uk: Зазори та кришки підшипників}
    round: y = 0.5*delta
    to: 1
    direction: up
  - formula: y1 = delta
  - round: y2 = 2.5*d_seat1
    to: 1
    note:
      en: "The manual says “the wheel’s axis”, but its 25 mm is less than the wheel’s radius: the worm is meant."
      ru: "В пособии сказано «от оси колеса», но 25 мм меньше радиуса колеса: имеется в виду червяк."
      uk: "У посібнику сказано «від осі колеса», але 25 мм менше за радіус колеса: ідеться про черв’як."
  - {round: "X1 = 0.5*B1 + 5[mm]", to: 5, direction: up}
  - {round: "X2 = 0.5*B2 + 5[mm]", to: 5, direction: up}

examples:
  - source: {en: "Redko 2007, 4.3.2", ru: "Редько, 2007, 4.3.2", uk: "Редько, 2007, 4.3.2"}
    given: {a: 48, d_seat1: 10, B1: 8}
    expect: {delta: 5, s1: 7.5, s2: 8, t: 10, c: 5, d_foot: 12, d_bolt2: 10, d_bolt3: 6, d_cap: 6, d_lid: 6, K_foot: 25,
             y: 3, y2: 25, X1: 10}
  - given: {a: 200}
    expect: {delta: 10, t: 20, d_foot: 20, d_bolt2: 16, d_bolt3: 10, d_cap: 8, K_foot: 40}
