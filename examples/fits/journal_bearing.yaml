# The check fails: the oil film is too thin for these rough surfaces, although the course paper accepts it.
title: {en: Journal bearing 55 H8/f8, ru: Подшипник скольжения 55 H8/f8, uk: Підшипник ковзання 55 H8/f8}
method: fits/journal_bearing
given:
  d: 55 mm
  l: 50 mm
  F_r: 4000 N
  n: 1500 rpm
  oil: industrial 20
  t_oil: 60 degC
  Ra1: 1.25 um
  Ra2: 2.5 um
  material1: steel 45
  material2: bronze BrAZh9-4
  fit: H8/f8
