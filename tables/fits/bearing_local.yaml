title:
  en: Seats of bearing rings under a local load
  ru: Посадки колец подшипников при местном нагружении
  uk: Посадки кілець підшипників за місцевого навантаження
source: {en: Handbook values, ru: Справочные значения, uk: Довідкові значення}
status: recalled
note:
  en: One usual field for each seat; handbooks allow others too.
  ru: По одному обычному полю на посадочное место; справочники допускают и другие.
  uk: По одному звичайному полю на посадкове місце; довідники допускають й інші.
columns:
  K_dyn:
    name: {en: Dynamic factor of the fit, ru: Динамический коэффициент посадки, uk: Динамічний коефіцієнт посадки}
    match: range
  D: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, match: range}
  seat: {name: {en: "Shaft, or kind of housing", ru: Вал или вид корпуса, uk: Вал або вид корпусу}, type: text}
  letter: {name: {en: Letter of the field, ru: Буква поля допуска, uk: Літера поля допуску}, type: text}
grid: {across: seat, heads: [shaft, solid, split], value: letter}
rows:
  - [0..1,   0..80,   h, H,  H]
  - [0..1,   80..260, g, G,  H]
  - [1..1.8, 0..80,   h, JS, JS]
  - [1..1.8, 80..260, h, ~,  JS]
