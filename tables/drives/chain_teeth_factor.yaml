title:
  en: Factor of the teeth for the pressure in a chain
  ru: Коэффициент числа зубьев для давления в шарнире цепи
  uk: Коефіцієнт кількості зубців для тиску в шарнірі ланцюга
source:
  en: The textbook course of machine design
  ru: Курс деталей машин
  uk: Курс деталей машин
note:
  en: k_z = 1 + 0.01·(z₁ − 17).
  ru: k_z = 1 + 0,01·(z₁ − 17).
  uk: k_z = 1 + 0,01·(z₁ − 17).
status: recalled
columns:
  z1:
    name: {en: Teeth of the smaller sprocket, ru: Число зубьев малой звёздочки, uk: Кількість зубців малої зірочки}
    match: linear
  k_z: {name: {en: Factor, ru: Коэффициент, uk: Коефіцієнт}}
rows:
  - [7, 0.9]
  - [17, 1]
  - [27, 1.1]
  - [37, 1.2]
