title:
  en: Factor of the centre distance of a chain drive
  ru: Коэффициент межосевого расстояния цепной передачи
  uk: Коефіцієнт міжосьової відстані ланцюгової передачі
source:
  en: The textbook course of machine design
  ru: Курс деталей машин
  uk: Курс деталей машин
status: recalled
columns:
  pitches:
    name: {en: Centre distance in pitches, ru: Межосевое расстояние в шагах, uk: Міжосьова відстань у кроках}
    match: range
    closed: lower
  K_len: {name: {en: Factor, ru: Коэффициент, uk: Коефіцієнт}}
rows:
  - [0..30, 1.25]
  - [30.., 1]
