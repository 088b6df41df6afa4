title:
  en: Spline of a gear hub
  ru: Шлицевое соединение ступицы колеса
  uk: Шліцьове з’єднання маточини колеса
method: joints/spline
given:
  T: 500 N*m
  series: light
  sigma_allow: 60 MPa
  tau_allow: 40 MPa
