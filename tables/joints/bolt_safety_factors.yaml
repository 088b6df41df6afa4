title:
  en: Safety factor of a bolt tightened without control, static load
  ru: Коэффициент запаса болта при неконтролируемой затяжке и постоянной нагрузке
  uk: Коефіцієнт запасу болта за неконтрольованого затягування та сталого навантаження
source:
  en: Ivanov and Finogenov, Детали машин
  ru: Иванов, Финогенов, Детали машин
  uk: Іванов, Финогенов, Детали машин
status: recalled
columns:
  steel: {name: {en: Steel, ru: Сталь, uk: Сталь}, type: text}
  d: {name: {en: Thread diameter, ru: Диаметр резьбы, uk: Діаметр різьби}, unit: mm, match: linear}
  S: {name: {en: Safety factor, ru: Коэффициент запаса, uk: Коефіцієнт запасу}}
grid: {across: d, heads: [6, 16, 30, 60], value: S}
rows:
  - [carbon, 5, 4, 2.5, 1.6]
  - [alloy, 6.5, 5, 3.3, 3.3]
