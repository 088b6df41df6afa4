title:
  en: Motor of a belt conveyor
  ru: Двигатель ленточного конвейера
  uk: Двигун стрічкового конвеєра
method: drives/motor
given:
  P_out: 3.75 kW
  n_out: 71.6 rpm
  eta: 0.85
  n_sync: 1500 rpm
