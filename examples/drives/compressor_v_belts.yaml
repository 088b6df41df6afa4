title:
  en: V-belts of a piston compressor
  ru: Клиноременная передача поршневого компрессора
  uk: Клинопасова передача поршневого компресора
method: drives/v_belt_design
given:
  P1: 11 kW
  n1: 1447 rpm
  n2: 580 rpm
  duty: medium
  shifts: 2
  a_0: 700 mm
