title:
  en: Shaft of a clutch lever
  ru: Валик рычага управления муфтой
  uk: Валик важеля керування муфтою
method: strength/torsion
given:
  F: 300 N
  arm: 250 mm
  sigma_y: 321 MPa
  S: 1.5
