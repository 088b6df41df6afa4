title:
  en: Spline centred on its outer diameter
  ru: Шлицевое соединение с центрированием по наружному диаметру
  uk: Шліцьове з’єднання з центруванням за зовнішнім діаметром
method: fits/spline
given:
  designation: D-8×52×60 H8/h7×10 F10/e9
