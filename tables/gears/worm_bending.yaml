title:
  en: Basic allowable bending stress of worm wheels
  ru: Основные допускаемые напряжения изгиба червячных колёс
  uk: Основні допустимі напруження згину черв’ячних коліс
source:
  en: Chernavsky et al. 1988, table 4.8
  ru: Чернавский и др., 1988, табл. 4.8
  uk: Чернавський та ін., 1988, табл. 4.8
note:
  en: For SCh15 under a one-way load with a hard worm the table has 47 MPa; the lower 39 MPa of Redko 2007 is kept.
  ru: Для СЧ15 при нереверсивной нагрузке и твёрдом червяке в таблице 47 МПа; оставлены меньшие 39 МПа по Редько, 2007.
  uk: >-
    Для СЧ15 за нереверсивного навантаження й твердого черв’яка в таблиці 47 МПа; залишено менші 39 МПа за Редьком,
    2007.
status: single source
columns:
  material: {name: {en: Rim material, ru: Материал венца, uk: Матеріал вінця}, type: text}
  load: {name: {en: Direction of the load, ru: Характер нагрузки, uk: Характер навантаження}, type: text}
  finish:
    name:
      en: "Worm: hard (45 HRC or more, ground) or soft"
      ru: "Червяк: hard (от 45 HRC, шлифованный) или soft"
      uk: "Черв’як: hard (від 45 HRC, шліфований) або soft"
    type: text
  sigma_F0:
    name:
      en: Basic allowable bending stress
      ru: Основное допускаемое напряжение изгиба
      uk: Основне допустиме напруження згину
    unit: MPa
grid: {across: finish, heads: [soft, hard], value: sigma_F0}
rows:
  - [SCh15, one_way, 37, 39]
  - [SCh15, reversing, 23, 29]
  - [BrA9Zh3L_sand, one_way, 81, 98]
  - [BrA9Zh3L_sand, reversing, 63, 75]
  - [BrA9Zh3L, one_way, 85, 108]
  - [BrA9Zh3L, reversing, 69, 83]
  - [BrA10Zh4N4L, one_way, 101, 130]
  - [BrA10Zh4N4L, reversing, 81, 98]
  - [BrO5Ts5S5_sand, one_way, 35, 45]
  - [BrO5Ts5S5_sand, reversing, 25, 32]
  - [BrO5Ts5S5, one_way, 45, 53]
  - [BrO5Ts5S5, reversing, 32, 38]
  - [BrO10F1_sand, one_way, 45, 55]
  - [BrO10F1_sand, reversing, 30, 40]
  - [BrO10F1, one_way, 57, 71]
  - [BrO10F1, reversing, 41, 51]
  - [BrO10N1F1, one_way, 64, 80]
  - [BrO10N1F1, reversing, 45, 56]
