# The method chooses H7/r6. Add `fit: H7/s6` to check the fit that the course paper takes.
title:
  en: Press fit of a hub on a hollow shaft
  ru: Посадка втулки с натягом на полый вал
  uk: Посадка втулки з натягом на порожнистий вал
method: fits/press
given:
  d: 100 mm
  d1: 60 mm
  d2: 150 mm
  l: 70 mm
  F_a: 3 kN
  T: 16 N*m
  f: 0.1
  material1: steel 50
  material2: steel 30
  Rz1: 1.6 um
  Rz2: 2.5 um
  gamma_end: 0.84
