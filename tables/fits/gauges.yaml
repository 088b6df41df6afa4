title:
  en: Tolerances of plain limit gauges
  ru: Допуски гладких предельных калибров
  uk: Допуски гладких граничних калібрів
source: {en: GOST 24853-81, ru: ГОСТ 24853-81, uk: ГОСТ 24853-81}
status: recalled
columns:
  grade: {name: {en: Grade, ru: Квалитет, uk: Квалітет}, match: exact}
  D: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, match: range}
  Z: {name: {en: Offset of the go plug, ru: Смещение проходной пробки, uk: Зміщення прохідної пробки}, unit: um}
  Y: {name: {en: Wear allowance of the plug, ru: Выход изношенной пробки, uk: Вихід зношеної пробки}, unit: um}
  alpha: {name: {en: Safety zone of the plug, ru: Зона надёжности пробки, uk: Зона надійності пробки}, unit: um}
  Z1: {name: {en: Offset of the go snap, ru: Смещение проходной скобы, uk: Зміщення прохідної скоби}, unit: um}
  Y1: {name: {en: Wear allowance of the snap, ru: Выход изношенной скобы, uk: Вихід зношеної скоби}, unit: um}
  alpha1: {name: {en: Safety zone of the snap, ru: Зона надёжности скобы, uk: Зона надійності скоби}, unit: um}
  H: {name: {en: Tolerance of the plug, ru: Допуск пробки, uk: Допуск пробки}, unit: um}
  H1: {name: {en: Tolerance of the snap, ru: Допуск скобы, uk: Допуск скоби}, unit: um}
  Hp:
    name: {en: Tolerance of a control gauge, ru: Допуск контрольного калибра, uk: Допуск контрольного калібру}
    unit: um
  status: {type: text}
rows: gauges.csv
