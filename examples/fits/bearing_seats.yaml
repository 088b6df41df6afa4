title:
  en: Seats of the tapered roller bearing 6-7208
  ru: Посадки конического роликоподшипника 6-7208
  uk: Посадки конічного роликопідшипника 6-7208
method: fits/bearing_seats
given:
  bearing: 6-7208
  B: 20 mm
  F_r: 4300 N
  K_dyn: 1.8
  circulating: outer
