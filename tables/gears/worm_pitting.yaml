title:
  en: Basic allowable contact stress of tin bronzes
  ru: Основные допускаемые контактные напряжения оловянных бронз
  uk: Основні допустимі контактні напруження олов’яних бронз
source:
  en: Chernavsky et al. 1988, table 4.8
  ru: Чернавский и др., 1988, табл. 4.8
  uk: Чернавський та ін., 1988, табл. 4.8
note:
  en: The value for sand-cast BrO10F1 with a hard worm is left out as doubtful.
  ru: Значение для БрО10Ф1 (в песчаную форму) при твёрдом червяке опущено как сомнительное.
  uk: Значення для БрО10Ф1 (у піщану форму) за твердого черв’яка пропущено як сумнівне.
status: single source
columns:
  material: {name: {en: Rim material, ru: Материал венца, uk: Матеріал вінця}, type: text}
  finish:
    name:
      en: "Worm: hard (45 HRC or more, ground) or soft"
      ru: "Червяк: hard (от 45 HRC, шлифованный) или soft"
      uk: "Черв’як: hard (від 45 HRC, шліфований) або soft"
    type: text
  sigma_H0:
    name:
      en: Basic allowable contact stress
      ru: Основное допускаемое контактное напряжение
      uk: Основне допустиме контактне напруження
    unit: MPa
grid: {across: finish, heads: [soft, hard], value: sigma_H0}
rows:
  - [BrO5Ts5S5_sand, 111, 133]
  - [BrO5Ts5S5, 132, 159]
  - [BrO10F1_sand, 135, ~]
  - [BrO10F1, 186, 221]
  - [BrO10N1F1, 206, 246]
