title:
  en: Deviations of the mean diameters of bearing rings
  ru: Отклонения средних диаметров колец подшипников
  uk: Відхилення середніх діаметрів кілець підшипників
source: {en: ISO 492 (GOST 520), ru: ISO 492 (ГОСТ 520), uk: ISO 492 (ГОСТ 520)}
status: single source
note:
  en: ISO 492 has no class 6 for tapered bearings; those two rows are from the interchangeability course paper.
  ru: В ISO 492 нет класса 6 для конических подшипников; эти две строки взяты из курсовой работы по взаимозаменяемости.
  uk: В ISO 492 немає класу 6 для конічних підшипників; ці два рядки взято з курсової роботи із взаємозамінності.
columns:
  type: {name: {en: Type of bearing, ru: Тип подшипника, uk: Тип підшипника}, type: text}
  diameter: {name: {en: Diameter, ru: Диаметр, uk: Діаметр}, type: text}
  class: {name: {en: Precision class, ru: Класс точности, uk: Клас точності}, type: text}
  D: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, match: range}
  upper: {name: {en: Upper deviation, ru: Верхнее отклонение, uk: Верхнє відхилення}, unit: um}
  lower: {name: {en: Lower deviation, ru: Нижнее отклонение, uk: Нижнє відхилення}, unit: um}
  status: {type: text}
rows: bearing_rings.csv
