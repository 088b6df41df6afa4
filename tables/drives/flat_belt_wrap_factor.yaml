title:
  en: Wrap-angle factor of a flat belt
  ru: Коэффициент угла обхвата плоского ремня
  uk: Коефіцієнт кута обхвату плоского паса
source:
  en: The textbook course of machine design
  ru: Курс деталей машин
  uk: Курс деталей машин
note:
  en: C_α = 1 − 0.003·(180 − α).
  ru: C_α = 1 − 0,003·(180 − α).
  uk: C_α = 1 − 0,003·(180 − α).
status: recalled
columns:
  alpha: {name: {en: Wrap angle, ru: Угол обхвата, uk: Кут обхвату}, unit: deg, match: linear}
  C_alpha: {name: {en: Factor, ru: Коэффициент, uk: Коефіцієнт}}
rows:
  - [110, 0.79]
  - [120, 0.82]
  - [130, 0.85]
  - [140, 0.88]
  - [150, 0.91]
  - [160, 0.94]
  - [170, 0.97]
  - [180, 1.0]
