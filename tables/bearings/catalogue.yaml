title: {en: Single-row rolling bearings, ru: Однорядные подшипники качения, uk: Однорядні підшипники кочення}
source:
  en: GOST 8338-75, 831-75, 27365-87, 333
  ru: ГОСТ 8338-75, 831-75, 27365-87, 333
  uk: ГОСТ 8338-75, 831-75, 27365-87, 333
note:
  en: >-
    Selection tries the rows in this order, so within a type the lighter series stand first. For a tapered bearing B is
    the overall width T. The А series (a Cyrillic letter) and the older one without a suffix have different ratings.
  ru: >-
    При подборе строки перебираются по порядку, поэтому внутри типа лёгкие серии стоят первыми. Для конического
    подшипника B — монтажная высота T. Грузоподъёмности серии А и прежней серии без буквы различны.
  uk: >-
    Під час підбору рядки перебираються по порядку, тому в межах типу легкі серії стоять першими. Для конічного
    підшипника B — монтажна висота T. Вантажопідйомності серії А та попередньої серії без літери різні.
status: single source
columns:
  designation: {name: {en: Designation, ru: Обозначение, uk: Позначення}, type: text}
  type: {name: {en: Type, ru: Тип, uk: Тип}, type: text}
  d: {name: {en: Bore, ru: Внутренний диаметр, uk: Внутрішній діаметр}, unit: mm}
  D: {name: {en: Outside diameter, ru: Наружный диаметр, uk: Зовнішній діаметр}, unit: mm}
  B: {name: {en: Width, ru: Ширина, uk: Ширина}, unit: mm}
  r: {name: {en: Chamfer, ru: Координата фаски, uk: Координата фаски}, unit: mm}
  C: {name: {en: Dynamic load rating, ru: Динамическая грузоподъёмность, uk: Динамічна вантажопідйомність}, unit: kN}
  C_0: {name: {en: Static load rating, ru: Статическая грузоподъёмность, uk: Статична вантажопідйомність}, unit: kN}
  e: {name: {en: Axial load limit, ru: Параметр осевого нагружения, uk: Параметр осьового навантаження}, type: number}
  Y:
    name: {en: Axial load factor, ru: Коэффициент осевой нагрузки, uk: Коефіцієнт осьового навантаження}
    type: number
  status: {type: text}
rows: catalogue.csv
