title:
  en: Sag factor of a chain
  ru: Коэффициент провисания цепи
  uk: Коефіцієнт провисання ланцюга
source:
  en: The textbook course of machine design
  ru: Курс деталей машин
  uk: Курс деталей машин
status: recalled
columns:
  theta:
    name: {en: Slope of the line of centres, ru: Угол наклона линии центров, uk: Кут нахилу лінії центрів}
    unit: deg
    match: range
    closed: lower
  k_f: {name: {en: Factor, ru: Коэффициент, uk: Коефіцієнт}}
rows:
  - [0..40, 6]
  - [40..90, 3]
  - [90.., 1]
