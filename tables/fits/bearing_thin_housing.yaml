title:
  en: Weakening of a ring's fit in a thin housing
  ru: Ослабление натяга кольца в тонкостенном корпусе
  uk: Ослаблення натягу кільця в тонкостінному корпусі
source: {en: Handbook values, ru: Справочные значения, uk: Довідкові значення}
status: recalled
note:
  en: The empty cell is one on which handbooks differ.
  ru: "Пустая ячейка: значения в справочниках расходятся."
  uk: "Порожня клітинка: значення в довідниках розходяться."
columns:
  ratio:
    name: {en: D over the housing's diameter, ru: Отношение D к диаметру корпуса, uk: Відношення D до діаметра корпусу}
    match: range
  F: {name: {en: Weakening factor, ru: Коэффициент ослабления натяга, uk: Коефіцієнт ослаблення натягу}}
rows:
  - [0..0.4,   1]
  - [0.4..0.7, ~]
  - [0.7..0.8, 1.4]
  - [0.8..1,   1.8]
