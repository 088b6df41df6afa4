title:
  en: "Slotted link: lengths from the time ratio and the stroke"
  ru: "Кулисный механизм: синтез по коэффициенту K и ходу"
  uk: "Кулісний механізм: синтез за коефіцієнтом K і ходом"
source:
  en: Belsky and Tarikov 2006, problem 1, assignment 5
  ru: Бельский, Тариков, 2006, задача 1, задание 5
  uk: Бельський, Тариков, 2006, задача 1, завдання 5
note:
  en: In a dead position the crank is square to the slotted link. The link's end D drives a slider E through the
    coupler DE; the guide is square to the frame and halves the height of D's arc, which gives the least pressure angle.
  ru: В крайнем положении кривошип перпендикулярен кулисе. Конец кулисы D через шатун DE ведёт ползун E;
    направляющая перпендикулярна стойке и делит пополам стрелу дуги точки D, что даёт наименьший угол давления.
  uk: У крайньому положенні кривошип перпендикулярний до куліси. Кінець куліси D через шатун DE веде повзун E;
    напрямна перпендикулярна до стояка й ділить навпіл стрілу дуги точки D, що дає найменший кут тиску.

quantities:
  K: {}
  swing:
    name: {en: Swing of the slotted link, ru: Угол качания кулисы, uk: Кут гойдання куліси}
    symbol: ψ
    unit: deg
    above: 0
    below: 180
  l_frame: {name: {en: Frame length, ru: Длина стойки, uk: Довжина стояка}, symbol: l_OC, unit: mm, above: 0}
  l_crank: {name: {en: Crank length, ru: Длина кривошипа, uk: Довжина кривошипа}, symbol: l_OA, unit: mm, above: 0}
  stroke: {name: {en: Stroke of the slider, ru: Ход ползуна, uk: Хід повзуна}, symbol: H, unit: mm, above: 0}
  l_rocker:
    name: {en: Length of the slotted link, ru: Длина кулисы, uk: Довжина куліси}
    symbol: l_CD
    unit: mm
    above: 0
  f: {name: {en: Height of the arc of D, ru: Стрела дуги точки D, uk: Стріла дуги точки D}, unit: mm, above: 0}
  L:
    name:
      en: Distance from the link's pivot to the guide
      ru: Расстояние от оси кулисы до направляющей
      uk: Відстань від осі куліси до напрямної
    unit: mm
    above: 0
  l_DE: {name: {en: Coupler length, ru: Длина шатуна, uk: Довжина шатуна}, unit: mm, above: 0}
  gamma_max:
    name: {en: Greatest pressure angle, ru: Наибольший угол давления, uk: Найбільший кут тиску}
    unit: deg
    above: 0
    below: 90

steps:
  - use: mechanisms/time_ratio
    bind: {K: K, theta: swing}
  - check: l_crank < l_frame
    severity: refuse
    message:
      en: "With a crank no shorter than the frame the slotted link rotates: it has no swing and no time ratio"
      ru: "Если кривошип не короче стойки, кулиса вращается: у неё нет угла качания и коэффициента K"
      uk: "Якщо кривошип не коротший за стояк, куліса обертається: вона не має кута гойдання й коефіцієнта K"
  - equation: l_crank = l_frame*sin(swing/2)
  - equation: stroke = 2*l_rocker*sin(swing/2)
  - equation: f = l_rocker*(1 - cos(swing/2))
  - equation: L = l_rocker - f/2
  - equation: l_DE = f/(2*sin(gamma_max))
  - check: l_rocker >= l_frame + l_crank
    name: {en: The block stays in the slot, ru: Камень не сходит с кулисы, uk: Камінь не сходить із куліси}
    severity: warn
    message:
      en: The block travels past point D, {l_rocker} from the pivot. Extend the slot, or take a shorter frame.
      ru: Камень заходит за точку D, лежащую в {l_rocker} от оси. Удлините паз или примите более короткую стойку.
      uk: Камінь заходить за точку D, що лежить за {l_rocker} від осі. Подовжте паз або прийміть коротший стояк.

examples:
  - name:
      en: Belsky, problem 1, assignment 5
      ru: Бельский, задача 1, задание 5
      uk: Бельський, задача 1, завдання 5
    given: {K: 1.6, stroke: 320, l_frame: 300}
    expect: {swing: 41.54, l_crank: 106.4, l_rocker: 451.2}
  - given: {l_crank: 100, l_frame: 200, l_rocker: 400, gamma_max: 30}
    expect: {swing: 60.00, K: 2.000, stroke: 400.0, l_DE: 53.59}
  - name:
      en: A short stroke puts D within the travel of the block
      ru: При малом ходе точка D лежит на пути камня
      uk: За малого ходу точка D лежить на шляху каменя
    given: {K: 2, stroke: 200, l_frame: 300}
    expect: {l_crank: 150.0, l_rocker: 200.0}
