title:
  en: Service factor of a V-belt driven by a general-purpose AC motor
  ru: Коэффициент режима работы клинового ремня с приводом от двигателя переменного тока
  uk: Коефіцієнт режиму роботи клинового паса з приводом від двигуна змінного струму
source: {en: "GOST 1284.3-96, table 1", ru: "ГОСТ 1284.3-96, таблица 1", uk: "ГОСТ 1284.3-96, таблиця 1"}
note:
  en: >-
    The recalled cells are illegible in the copy of the standard, or doubtful: for a medium duty in one shift it reads
    1.0.
  ru: >-
    Ячейки, указанные по памяти, в копии стандарта неразборчивы или сомнительны: для среднего режима в одну смену там
    читается 1,0.
  uk: >-
    Комірки, вказані з пам’яті, у копії стандарту нерозбірливі або сумнівні: для середнього режиму в одну зміну там
    читається 1,0.
status: single source
columns:
  duty: {name: {en: Duty, ru: Режим работы, uk: Режим роботи}, type: text}
  shifts: {name: {en: Shifts a day, ru: Число смен, uk: Кількість змін}}
  K_p: {name: {en: Factor, ru: Коэффициент, uk: Коефіцієнт}}
  status: {type: text}
rows:
  - [light, 1, 1, single source]
  - [light, 2, 1.1, single source]
  - [light, 3, 1.4, recalled]
  - [medium, 1, 1.1, recalled]
  - [medium, 2, 1.2, single source]
  - [medium, 3, 1.5, single source]
  - [heavy, 1, 1.2, recalled]
  - [heavy, 2, 1.3, recalled]
  - [heavy, 3, 1.6, single source]
  - [very_heavy, 1, 1.3, single source]
  - [very_heavy, 2, 1.5, single source]
  - [very_heavy, 3, 1.7, single source]
