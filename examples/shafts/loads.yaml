title:
  en: Moment diagrams of a shaft with a pulley and two gears
  ru: Эпюры вала со шкивом и двумя колёсами
  uk: Епюри вала зі шківом і двома колесами
method: shafts/loads
given:
  x_B: 320 mm
  loads:
    - {x: -80 mm, F_y: -1500 N, T: 200 N*m}
    - {x: 90 mm, F_y: 730 N, F_z: 2000 N, T: -120 N*m}
    - {x: 230 mm, F_y: -590 N, F_z: 1600 N, M_xy: 17 N*m, T: -80 N*m}
