title:
  en: Power, torque and speed
  ru: Мощность, момент и частота вращения
  uk: Потужність, момент і частота обертання
source:
  en: Karnaukh and Tarovyk 2019, problems 12 and 13
  ru: Карнаух, Таровик, 2019, задачи 12 и 13
  uk: Карнаух, Таровик, 2019, завдання 12 і 13

quantities:
  P: {name: {en: Power, ru: Мощность, uk: Потужність}, unit: kW, min: 0}
  T: {name: {en: Torque, ru: Вращающий момент, uk: Обертальний момент}, unit: N*m, min: 0}
  n: {name: {en: Rotational speed, ru: Частота вращения, uk: Частота обертання}, unit: rpm, above: 0}
  omega: {name: {en: Angular velocity, ru: Угловая скорость, uk: Кутова швидкість}, unit: rad/s, above: 0}

steps:
  - equation: omega = 2*pi*n
  - equation: P = T*omega

examples:
  - given: {T: 100, n: 1500}
    expect: {omega: 157.08, P: 15.708}
  - given: {P: 22, n: 960}
    expect: {T: 218.84}
  - given: {P: 3.75, T: 500}
    expect: {n: 71.62}
