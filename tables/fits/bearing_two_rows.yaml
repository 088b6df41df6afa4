title:
  en: Uneven load on the two rows of a bearing
  ru: Неравномерность нагрузки между рядами подшипника
  uk: Нерівномірність навантаження між рядами підшипника
source: {en: Handbook values, ru: Справочные значения, uk: Довідкові значення}
status: recalled
columns:
  ratio:
    name: {en: Ratio F_a·cot β/F_r, ru: Отношение F_a·ctg β/F_r, uk: Відношення F_a·ctg β/F_r}
    match: range
    include_lowest: true
  F_A: {name: {en: Unevenness factor, ru: Коэффициент неравномерности, uk: Коефіцієнт нерівномірності}}
rows:
  - [0..0.2,   1]
  - [0.2..0.4, 1.2]
  - [0.4..0.6, 1.4]
  - [0.6..1,   1.6]
  - [1..,      2]
