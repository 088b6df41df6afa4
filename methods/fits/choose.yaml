title: {en: Choice of a standard fit, ru: Подбор стандартной посадки, uk: Добір стандартної посадки}
source: {en: GOST 25347-82, ru: ГОСТ 25347-82, uk: ГОСТ 25347-82}
note:
  en: >-
    Give two limits: both clearances, both interferences, or the largest of each for a transition fit. Preferred fits
    come first, then those with the wider tolerance, then those nearer the middle of the limits. A negative clearance is
    an interference.
  ru: >-
    Задайте два предела: оба зазора, оба натяга или, для переходной посадки, наибольший зазор и наибольший натяг.
    Первыми идут предпочтительные посадки, затем посадки с большим допуском, затем более близкие к середине между
    пределами. Отрицательный зазор есть натяг.
  uk: >-
    Задайте дві межі: обидва зазори, обидва натяги або, для перехідної посадки, найбільший зазор і найбільший натяг.
    Першими йдуть переважні посадки, потім посадки з більшим допуском, потім ближчі до середини між межами. Від’ємний
    зазор є натягом.

quantities:
  D: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, above: 0, exact: true}
  basis:
    name: {en: System of fits, ru: Система посадок, uk: Система посадок}
    symbol: {en: basis, ru: система, uk: система}
    default: hole
    options:
      hole: {en: hole basis, ru: система отверстия, uk: система отвору}
      shaft: {en: shaft basis, ru: система вала, uk: система вала}
  standard: {name: {en: Standard, ru: Стандарт, uk: Стандарт}, type: text}
  S_min_allow:
    name: {en: Least permitted clearance, ru: Наименьший допустимый зазор, uk: Найменший допустимий зазор}
    symbol: "[S]_min"
    unit: um
  S_max_allow:
    name: {en: Largest permitted clearance, ru: Наибольший допустимый зазор, uk: Найбільший допустимий зазор}
    symbol: "[S]_max"
    unit: um
  N_min_allow:
    name: {en: Least permitted interference, ru: Наименьший допустимый натяг, uk: Найменший допустимий натяг}
    symbol: "[N]_min"
    unit: um
  N_max_allow:
    name: {en: Largest permitted interference, ru: Наибольший допустимый натяг, uk: Найбільший допустимий натяг}
    symbol: "[N]_max"
    unit: um
  fit:
    name: {en: Fit, ru: Посадка, uk: Посадка}
    symbol: {en: fit, ru: посадка, uk: посадка}
    type: text
  fits:
    name:
      en: All fits that serve, the best first
      ru: Все подходящие посадки, начиная с лучшей
      uk: Усі придатні посадки, починаючи з найкращої
    symbol: {en: fits, ru: посадки, uk: посадки}
    type: text
  preferred:
    name: {en: Preferred (1) or not (0), ru: Предпочтительная (1) или нет (0), uk: Переважна (1) чи ні (0)}
    symbol: {en: preferred, ru: предпочтительная, uk: переважна}
    type: integer
  kind:
    name: {en: Kind of fit, ru: Тип посадки, uk: Тип посадки}
    symbol: {en: kind, ru: тип, uk: тип}
    type: text
  S_min: {name: {en: Least clearance, ru: Наименьший зазор, uk: Найменший зазор}, unit: um, exact: true}
  S_max: {name: {en: Largest clearance, ru: Наибольший зазор, uk: Найбільший зазор}, unit: um, exact: true}
  N_min: {name: {en: Least interference, ru: Наименьший натяг, uk: Найменший натяг}, unit: um, exact: true}
  N_max: {name: {en: Largest interference, ru: Наибольший натяг, uk: Найбільший натяг}, unit: um, exact: true}
  T_fit:
    name: {en: Tolerance of the fit, ru: Допуск посадки, uk: Допуск посадки}
    symbol: {en: T_fit, ru: T_п, uk: T_п}
    unit: um
    exact: true

steps:
  - equation: S_min_allow = -N_max_allow
  - equation: S_max_allow = -N_min_allow
  - check: S_min_allow < S_max_allow
    severity: refuse
    message:
      en: The least permitted clearance or interference must be below the largest.
      ru: Наименьший допустимый зазор или натяг должен быть меньше наибольшего.
      uk: Найменший допустимий зазор чи натяг має бути меншим за найбільший.
  - check: D <= 3150[mm]
    severity: refuse
    message:
      en: The size {D} is outside the standard, which runs up to 3150 mm.
      ru: Размер {D} вне стандарта, который охватывает размеры до 3150 мм.
      uk: Розмір {D} поза стандартом, який охоплює розміри до 3150 мм.
  - check: 1[mm] <= D <= 500[mm]
    severity: warn
    name: {en: Range of the recommended fits, ru: Область рекомендуемых посадок, uk: Область рекомендованих посадок}
    message:
      en: The list of recommended fits is meant for 1 to 500 mm, not for {D}.
      ru: Перечень рекомендуемых посадок относится к размерам от 1 до 500 мм, а не к {D}.
      uk: Перелік рекомендованих посадок стосується розмірів від 1 до 500 мм, а не {D}.

  - section: {en: Choice of the fit, ru: Выбор посадки, uk: Вибір посадки}
    choose: fit
    from: fits/recommended
    where: {basis: basis}
    until:
      - check: S_min >= S_min_allow
        name: {en: The fit is not too tight, ru: Посадка не слишком тугая, uk: Посадка не надто туга}
      - check: S_max <= S_max_allow
        name: {en: The fit is not too loose, ru: Посадка не слишком свободная, uk: Посадка не надто вільна}
    best: [-preferred, -T_fit, abs(S_min + S_max - S_min_allow - S_max_allow)]
    collect: fits
  - lookup: fits/recommended
    where: {fit: fit, basis: basis}
    take: {preferred: preferred}
    outside: skip

  - section:
      en: Limits of the fit
      ru: Предельные размеры, зазоры и натяги
      uk: Граничні розміри, зазори та натяги
    use: fits/fit
    as: joint
    share: [D, fit, standard, kind, S_min, S_max, N_min, N_max, T_fit]

outputs: [fit, fits, preferred, kind, S_min, S_max, N_min, N_max, T_fit]

examples:
  - {given: {D: 48, S_min_allow: 25, S_max_allow: 80}, expect: {fit: H7/f7, fits: [H7/f7, H6/f6]}, verdict: pass}
  - {given: {D: 100, N_min_allow: 30, N_max_allow: 100}, expect: {fit: H7/s6, N_min: 36, N_max: 93}}
  - {given: {D: 80, basis: shaft, S_max_allow: 30, N_max_allow: 22}, expect: {fit: K7/h6, kind: transition}}
  - {given: {D: 48, S_min_allow: 25, S_max_allow: 80, fit: H8/f8}, expect: {S_max: 103}, verdict: fail}
  - {given: {D: 48, S_min_allow: 25, S_max_allow: 30}, want: [fit], verdict: fail}
