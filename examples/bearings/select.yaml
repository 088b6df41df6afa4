title:
  en: Bearings for a helical gear's shaft
  ru: Подшипники вала косозубого колеса
  uk: Підшипники вала косозубого колеса
method: bearings/select
given: {d: 40 mm, F_rA: 4 kN, F_rB: 6 kN, F_a: 1.8 kN, K_b: 1.3, n: 300 rpm, L_h: 20000 h}
