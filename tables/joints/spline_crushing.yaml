title:
  en: Crushing of straight-sided splines
  ru: Смятие прямобочных шлицев
  uk: Зминання прямобічних шліців
source:
  en: The textbook course of machine design
  ru: Курс деталей машин
  uk: Курс деталей машин
note:
  en: For a steady load; a sliding hub is moved unloaded.
  ru: Для спокойной нагрузки; подвижную ступицу перемещают без нагрузки.
  uk: Для спокійного навантаження; рухому маточину пересувають без навантаження.
status: recalled
columns:
  hub: {name: {en: Hub, ru: Ступица, uk: Маточина}, type: text}
  psi: {name: {en: Factor of uneven loading, ru: Коэффициент неравномерности, uk: Коефіцієнт нерівномірності}}
  sigma_allow:
    name: {en: Allowable crushing stress, ru: Допускаемое напряжение смятия, uk: Допустиме напруження зминання}
    unit: MPa
rows:
  - [fixed, 0.75, 100]
  - [sliding, 0.75, 30]
