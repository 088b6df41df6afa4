title:
  en: Weakening of a ring's fit on a hollow shaft
  ru: Ослабление натяга кольца на полом валу
  uk: Ослаблення натягу кільця на порожнистому валу
source: {en: Handbook values, ru: Справочные значения, uk: Довідкові значення}
status: recalled
columns:
  ratio:
    name: {en: Shaft's bore over d, ru: Отношение отверстия вала к d, uk: Відношення отвору вала до d}
    match: range
    include_lowest: true
  D_d: {name: {en: D/d of the bearing, ru: D/d подшипника, uk: D/d підшипника}, match: range}
  F: {name: {en: Weakening factor, ru: Коэффициент ослабления натяга, uk: Коефіцієнт ослаблення натягу}}
grid: {across: D_d, heads: [1..1.5, 1.5..2, 2..3], value: F}
rows:
  - [0..0.4,   1,   1,   1]
  - [0.4..0.7, 1.2, 1.4, 1.6]
  - [0.7..0.8, 1.5, 1.7, 2]
  - [0.8..1,   2,   2.3, 3]
