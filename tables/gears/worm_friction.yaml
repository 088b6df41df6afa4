title:
  en: Friction angle of a steel worm on tin bronze
  ru: Угол трения стального червяка по оловянной бронзе
  uk: Кут тертя сталевого черв’яка по олов’яній бронзі
source: {en: "Redko 2007, table 3", ru: "Редько, 2007, табл. 3", uk: "Редько, 2007, табл. 3"}
note:
  en: The row for 15 m/s is the arctangent of the friction coefficients in Chernavsky et al. 1988, table 4.4.
  ru: Строка для 15 м/с получена как арктангенс коэффициентов трения из табл. 4.4 (Чернавский и др., 1988).
  uk: Рядок для 15 м/с отримано як арктангенс коефіцієнтів тертя з табл. 4.4 (Чернавський та ін., 1988).
status: single source
columns:
  v_s: {name: {en: Sliding speed, ru: Скорость скольжения, uk: Швидкість ковзання}, unit: m/s, match: linear}
  finish:
    name:
      en: "Worm: hard (45 HRC or more, ground) or soft"
      ru: "Червяк: hard (от 45 HRC, шлифованный) или soft"
      uk: "Черв’як: hard (від 45 HRC, шліфований) або soft"
    type: text
  rho: {name: {en: Virtual friction angle, ru: Приведённый угол трения, uk: Зведений кут тертя}, unit: deg}
grid: {across: finish, heads: [hard, soft], value: rho}
rows:
  - [0.01, 6°17', 6°51']
  - [0.1, 4°34', 5°09']
  - [0.25, 3°43', 4°17']
  - [0.5, 3°09', 3°43']
  - [1, 2°35', 3°09']
  - [1.5, 2°17', 2°52']
  - [2, 2°00', 2°35']
  - [2.5, 1°43', 2°17']
  - [3, 1°36', 2°00']
  - [4, 1°19', 1°43']
  - [7, 1°02', 1°29']
  - [10, 0°55', 1°23']
  - [15, 0°48', 1°09']
