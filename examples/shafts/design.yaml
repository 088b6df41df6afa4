title:
  en: Shaft with a helical gear and an overhung pinion
  ru: Вал с косозубым колесом и консольной шестернёй
  uk: Вал із косозубим колесом і консольною шестірнею
method: shafts/design
given:
  x_B: 180 mm
  loads:
    - {x: 70 mm, F_y: -1200 N, F_z: 3300 N, M_xy: 40 N*m, T: 250 N*m}
    - {x: 250 mm, F_y: 800 N, F_z: -2100 N, T: -250 N*m}
  steel: medium_carbon
  sigma_u: 650 MPa
  beta: 0.95
  F_a: 530 N
  n: 240 rpm
  L_h: 14000 h
