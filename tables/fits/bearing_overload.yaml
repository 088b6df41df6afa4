title:
  en: Dynamic factor of a bearing's fit
  ru: Динамический коэффициент посадки подшипника
  uk: Динамічний коефіцієнт посадки підшипника
source: {en: Handbook values, ru: Справочные значения, uk: Довідкові значення}
status: recalled
columns:
  overload: {name: {en: Overload, ru: Перегрузка, uk: Перевантаження}, unit: "%", match: range, include_lowest: true}
  K_dyn:
    name: {en: Dynamic factor of the fit, ru: Динамический коэффициент посадки, uk: Динамічний коефіцієнт посадки}
rows:
  - [0..150,   1]
  - [150..300, 1.8]
