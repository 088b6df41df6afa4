title:
  en: Allowable contact stress of worm wheels against scuffing
  ru: Допускаемые контактные напряжения червячных колёс по условию заедания
  uk: Допустимі контактні напруження черв’ячних коліс за умовою заїдання
source:
  en: Chernavsky et al. 1988, table 4.9
  ru: Чернавский и др., 1988, табл. 4.9
  uk: Чернавський та ін., 1988, табл. 4.9
note:
  en: Cast iron runs with a worm of steel 45. Redko 2007 reads 100 MPa at about 1 m/s and 97 MPa at 1.1 m/s.
  ru: "Чугун работает с червяком из стали 45. У Редько, 2007: 100 МПа примерно при 1 м/с и 97 МПа при 1,1 м/с."
  uk: "Чавун працює з черв’яком зі сталі 45. У Редька, 2007: 100 МПа приблизно за 1 м/с і 97 МПа за 1,1 м/с."
status: single source
columns:
  material: {name: {en: Rim material, ru: Материал венца, uk: Матеріал вінця}, type: text}
  v_s: {name: {en: Sliding speed, ru: Скорость скольжения, uk: Швидкість ковзання}, unit: m/s, match: linear}
  sigma_scuff:
    name: {en: Scuffing limit, ru: Напряжение по условию заедания, uk: Напруження за умовою заїдання}
    unit: MPa
rows:
  - [SCh15, 0.5, 113]
  - [SCh15, 1, 98]
  - [SCh15, 2, 71]
  - [BrA9Zh3L_sand, 0.5, 182]
  - [BrA9Zh3L_sand, 1, 179]
  - [BrA9Zh3L_sand, 2, 173]
  - [BrA9Zh3L_sand, 3, 167]
  - [BrA9Zh3L_sand, 4, 161]
  - [BrA9Zh3L_sand, 6, 150]
  - [BrA9Zh3L_sand, 8, 138]
  - [BrA9Zh3L, 0.5, 182]
  - [BrA9Zh3L, 1, 179]
  - [BrA9Zh3L, 2, 173]
  - [BrA9Zh3L, 3, 167]
  - [BrA9Zh3L, 4, 161]
  - [BrA9Zh3L, 6, 150]
  - [BrA9Zh3L, 8, 138]
  - [BrA10Zh4N4L, 0.5, 196]
  - [BrA10Zh4N4L, 1, 192]
  - [BrA10Zh4N4L, 2, 187]
  - [BrA10Zh4N4L, 3, 181]
  - [BrA10Zh4N4L, 4, 175]
  - [BrA10Zh4N4L, 6, 164]
  - [BrA10Zh4N4L, 8, 152]
