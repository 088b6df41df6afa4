title:
  en: Heat transfer from a reducer’s housing
  ru: Теплоотдача корпуса редуктора
  uk: Тепловіддача корпусу редуктора
source:
  en: Redko 2007, 4.3.6; for forced cooling, usual textbook values
  ru: Редько, 2007, 4.3.6; для принудительного охлаждения обычные значения из учебников
  uk: Редько, 2007, 4.3.6; для примусового охолодження звичайні значення з підручників
note:
  en: Only the 8 W/(m²·K) of natural cooling is from the manual.
  ru: Из пособия взято только значение 8 Вт/(м²·К) для естественного охлаждения.
  uk: З посібника взято лише значення 8 Вт/(м²·К) для природного охолодження.
status: recalled
columns:
  cooling: {name: {en: Cooling, ru: Охлаждение, uk: Охолодження}, type: text}
  k_t:
    name: {en: Heat transfer coefficient, ru: Коэффициент теплопередачи, uk: Коефіцієнт теплопередачі}
    unit: W/(m^2*K)
  status: {type: text}
rows:
  - [natural, 8, single source]
  - [ventilated, 14, recalled]
  - [fan, 25, recalled]
  - [coil, 90, recalled]
