title: {en: Materials of worm wheels, ru: Материалы червячных колёс, uk: Матеріали черв’ячних коліс}
source:
  en: Chernavsky et al. 1988, table 4.7–4.9
  ru: Чернавский и др., 1988, табл. 4.7–4.9
  uk: Чернавський та ін., 1988, табл. 4.7–4.9
note:
  en: >-
    The greatest sliding speed is where the table of scuffing limits ends or, for tin bronzes, that of dynamic factors.
  ru: >-
    Наибольшая скорость скольжения отвечает концу таблицы заедания, а для оловянных бронз концу таблицы коэффициентов
    динамичности.
  uk: >-
    Найбільша швидкість ковзання відповідає кінцю таблиці заїдання, а для олов’яних бронз кінцю таблиці коефіцієнтів
    динамічності.
status: single source
columns:
  material: {name: {en: Rim material, ru: Материал венца, uk: Матеріал вінця}, type: text}
  group: {name: {en: Group, ru: Группа, uk: Група}, type: text}
  v_s_max:
    name: {en: Greatest sliding speed, ru: Наибольшая скорость скольжения, uk: Найбільша швидкість ковзання}
    unit: m/s
rows:
  - [SCh15, iron, 2]
  - [BrA9Zh3L_sand, tin_free, 8]
  - [BrA9Zh3L, tin_free, 8]
  - [BrA10Zh4N4L, tin_free, 8]
  - [BrO5Ts5S5_sand, tin, 12]
  - [BrO5Ts5S5, tin, 12]
  - [BrO10F1_sand, tin, 12]
  - [BrO10F1, tin, 12]
  - [BrO10N1F1, tin, 12]
