title:
  en: Check of two tapered bearings
  ru: Проверка пары конических подшипников
  uk: Перевірка пари конічних підшипників
method: bearings/pair
given: {bearing: 7208А, F_rA: 4 kN, F_rB: 6 kN, F_a: -1.5 kN, K_b: 1.3, n: 300 rpm, L_h: 20000 h}
