title:
  en: Rated power of one V-belt, classes 0 to II
  ru: Номинальная мощность одного клинового ремня классов 0–II
  uk: Номінальна потужність одного клинового паса класів 0–II
source: {en: "GOST 1284.3-96, tables 5–8", ru: "ГОСТ 1284.3-96, таблицы 5–8", uk: "ГОСТ 1284.3-96, таблиці 5–8"}
note:
  en: >-
    The ratio 3 stands for 3 or more, and the largest pulley of a section for any larger one. Points that are
    illegible in the source are left out, and are interpolated between the neighbouring speeds.
  ru: >-
    Передаточное число 3 означает 3 и более, наибольший шкив сечения — его и большие. Неразборчивые в источнике точки
    опущены и интерполируются по соседним частотам.
  uk: >-
    Передатне число 3 означає 3 і більше, найбільший шків перерізу — його та більші. Нерозбірливі в джерелі точки
    пропущено, вони інтерполюються за сусідніми частотами.
status: single source
columns:
  section: {name: {en: Belt section, ru: Сечение ремня, uk: Переріз паса}, type: text}
  d1: {name: {en: Smaller pulley, ru: Меньший шкив, uk: Менший шків}, unit: mm, match: linear}
  i: {name: {en: Ratio, ru: Передаточное число, uk: Передатне число}, match: linear}
  n1:
    name: {en: Speed of the smaller pulley, ru: Частота вращения меньшего шкива, uk: Частота обертання меншого шківа}
    unit: rpm
    match: linear
  P_0: {name: {en: Rated power, ru: Номинальная мощность, uk: Номінальна потужність}, unit: kW}
  status: {type: text}
rows: v_belt_ratings.csv
