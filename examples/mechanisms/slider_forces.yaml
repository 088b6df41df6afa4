method: mechanisms/slider_crank_forces
title:
  en: Forces in the linkage of a feeder
  ru: Силовой расчёт механизма питателя
  uk: Силовий розрахунок механізму живильника
given: {l_OA: 70, l_AB: 350, n1: 35 rpm, phi1: 60°, m2: 13, m3: 32, I2: 0.15925, l_AS2: 120, F3: 9 kN}
