# The worked example of Redko 2007, with every choice of its author accepted.
# Remove a line to see what the method proposes in its place.
method: projects/disconnector
title:
  en: Design and study of the mechanism of a disconnector, variant 5
  ru: Проектирование и исследование механизма разъединителя, вариант 5
  uk: Проєктування й дослідження механізму роз’єднувача, варіант 5
given:
  variant: 5
  g: 10
  M_drive: 3.1              # read off the drawing; the work of a turn gives 3.02
  z2: 54
  material: SCh15
  sigma_HP: 100
  q: 10
  m: 1.5
  rho: 3.575
  drive.worm.b1: 28
  d_end: 10
  drive.shaft.l_end: 16
  drive.shaft.d_net: 9
  drive.shaft.l_key_end: 12
  drive.shaft.l_key_wheel: 17   # not a standard length, and the run warns of it
  bearing: "36102"
  drive.shaft.k_S: 0.83
  drive.shaft.Y: 1.79
  drive.heat.k_t: 8
