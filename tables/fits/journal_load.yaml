title:
  en: Load coefficient of a half journal bearing
  ru: Коэффициент нагруженности половинного подшипника скольжения
  uk: Коефіцієнт навантаженості половинного підшипника ковзання
source: {en: Handbook values, ru: Справочные значения, uk: Довідкові значення}
status: single source
columns:
  l_d: {name: {en: Relative length l/d, ru: Относительная длина l/d, uk: Відносна довжина l/d}, match: linear}
  eps:
    name: {en: Relative eccentricity, ru: Относительный эксцентриситет, uk: Відносний ексцентриситет}
    match: linear
  C_R: {name: {en: Load coefficient, ru: Коэффициент нагруженности, uk: Коефіцієнт навантаженості}}
  status: {type: text}
rows: journal_load.csv
