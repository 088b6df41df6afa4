title:
  en: Time ratio of a quick-return linkage
  ru: Коэффициент изменения средней скорости
  uk: Коефіцієнт зміни середньої швидкості
source:
  en: Belsky and Tarikov 2006, problem 1
  ru: Бельский, Тариков, 2006, задача 1
  uk: Бельський, Тариков, 2006, задача 1

quantities:
  K:
    name: {en: Time ratio, ru: Коэффициент изменения средней скорости, uk: Коефіцієнт зміни середньої швидкості}
    min: 1
  theta: {name: {en: Overlap angle, ru: Угол перекрытия, uk: Кут перекриття}, unit: deg, min: 0, below: 180}
  phi_slow:
    name:
      en: Turn of the crank in the slow stroke
      ru: Поворот кривошипа за медленный ход
      uk: Поворот кривошипа за повільний хід
    symbol: φ_max
    unit: deg
  phi_quick:
    name:
      en: Turn of the crank in the quick stroke
      ru: Поворот кривошипа за быстрый ход
      uk: Поворот кривошипа за швидкий хід
    symbol: φ_min
    unit: deg

steps:
  - equation: K = (180[deg] + theta)/(180[deg] - theta)
  - equation: phi_slow = 180[deg] + theta
  - equation: phi_quick = 180[deg] - theta

examples:
  - given: {theta: 36}
    expect: {K: 1.500, phi_slow: 216.0}
  - given: {K: 2}
    expect: {theta: 60.00}
