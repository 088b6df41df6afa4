# No starting guess is needed. Without mu_allow two linkages would fit, and the error would name both.
method: mechanisms/crank_rocker
title:
  en: A crank and rocker with a quick return
  ru: Синтез кривошипно-коромыслового механизма по коэффициенту K
  uk: Синтез кривошипно-коромислового механізму за коефіцієнтом K
given: {l3: 135, l4: 230, swing: 45°, K: 1.12, mu_allow: 43°}
