title:
  en: Laws of motion of a cam follower, in pure numbers
  ru: Законы движения толкателя в безразмерном виде
  uk: Закони руху штовхача в безрозмірному вигляді
source:
  en: Belsky and Tarikov 2006, problem 2
  ru: Бельский, Тариков, 2006, задача 2
  uk: Бельський, Тариков, 2006, задача 2
note:
  en: Each law of acceleration is integrated twice, from rest at k = 0 to rest and a unit rise at k = 1.
  ru: Каждый закон ускорения дважды проинтегрирован от покоя при k = 0 до покоя и единичного хода при k = 1.
  uk: Кожен закон прискорення двічі проінтегровано від спокою за k = 0 до спокою й одиничного ходу за k = 1.

quantities:
  law:
    name: {en: Law of acceleration, ru: Закон ускорения, uk: Закон прискорення}
    symbol: {en: law, ru: закон, uk: закон}
    options:
      ramp: {en: "rising, then constant", ru: "нарастающее, затем постоянное", uk: "зростає, потім стале"}
      parabolic: {en: constant (parabolic), ru: постоянное (параболический), uk: стале (параболічний)}
      cosine: {en: cosine, ru: косинусоидальный, uk: косинусоїдальний}
      sine: {en: sine, ru: синусоидальный, uk: синусоїдальний}
  split:
    name:
      en: Share of the rise spent speeding up
      ru: Доля разгона в угле удаления
      uk: Частка розгону в куті віддалення
    symbol: k_1
    above: 0
    below: 1
    default: 0.5
  k: {name: {en: Share of the rise angle, ru: Доля угла удаления, uk: Частка кута віддалення}, min: 0, max: 1}
  zeta: {name: {en: Displacement factor, ru: Коэффициент перемещения, uk: Коефіцієнт переміщення}, min: 0, max: 1}
  delta: {name: {en: Velocity factor, ru: Коэффициент скорости, uk: Коефіцієнт швидкості}, min: 0}
  xi: {name: {en: Acceleration factor, ru: Коэффициент ускорения, uk: Коефіцієнт прискорення}}

steps:
  - cases: zeta
    branches:
      - {if: law == "cosine", then: (1 - cos(pi*k))/2}
      - {if: law == "sine", then: k - sin(2*pi*k)/(2*pi)}
      - {if: law == "parabolic" and k <= split, then: k^2/split}
      - {if: law == "parabolic", then: 1 - (1 - k)^2/(1 - split)}
      - {if: law == "ramp" and k <= split, then: 2*k^3/(split^2*(3 - split))}
      - {if: law == "ramp", then: 1 - 3*(1 - k)^2/((1 - split)*(3 - split))}
  - cases: delta
    branches:
      - {if: law == "cosine", then: pi*sin(pi*k)/2}
      - {if: law == "sine", then: 1 - cos(2*pi*k)}
      - {if: law == "parabolic" and k <= split, then: 2*k/split}
      - {if: law == "parabolic", then: 2*(1 - k)/(1 - split)}
      - {if: law == "ramp" and k <= split, then: 6*k^2/(split^2*(3 - split))}
      - {if: law == "ramp", then: 6*(1 - k)/((1 - split)*(3 - split))}
  - cases: xi
    branches:
      - {if: law == "cosine", then: pi^2*cos(pi*k)/2}
      - {if: law == "sine", then: 2*pi*sin(2*pi*k)}
      - {if: law == "parabolic" and k <= split, then: 2/split}
      - {if: law == "parabolic", then: -2/(1 - split)}
      - {if: law == "ramp" and k <= split, then: 12*k/(split^2*(3 - split))}
      - {if: law == "ramp", then: -6/((1 - split)*(3 - split))}

examples:
  - given: {law: parabolic, k: [0.25, 0.75]}
    expect: {zeta: [0.125, 0.875], delta: [1.000, 1.000], xi: [4.000, -4.000]}
  - given: {law: sine, k: 0.5}
    expect: {zeta: 0.500, delta: 2.000}
