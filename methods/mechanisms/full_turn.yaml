title:
  en: Condition for the crank of a four-bar to turn
  ru: Условие проворачиваемости кривошипа четырёхзвенника
  uk: Умова повного оберту кривошипа чотириланковика
source: {en: Grashof's rule, ru: Правило Грасгофа, uk: Правило Грасгофа}
note:
  en: Over a turn the crank pin comes as near to the rocker's pivot as |l4 − l1| and goes as far as l4 + l1.
    The coupler and the rocker must span both distances.
  ru: За оборот расстояние от пальца кривошипа до оси коромысла меняется от |l4 − l1| до l4 + l1.
    Шатун и коромысло должны перекрывать оба расстояния.
  uk: За оберт відстань від пальця кривошипа до осі коромисла змінюється від |l4 − l1| до l4 + l1.
    Шатун і коромисло мають перекривати обидві відстані.

quantities:
  l1: {name: {en: Crank length, ru: Длина кривошипа, uk: Довжина кривошипа}, unit: mm, above: 0}
  l2: {name: {en: Coupler length, ru: Длина шатуна, uk: Довжина шатуна}, unit: mm, above: 0}
  l3: {name: {en: Rocker length, ru: Длина коромысла, uk: Довжина коромисла}, unit: mm, above: 0}
  l4: {name: {en: Frame length, ru: Длина стойки, uk: Довжина стояка}, unit: mm, above: 0}
  phi_stretched:
    name:
      en: Angle from frame to crank at which coupler and rocker stretch out
      ru: Угол от стойки до кривошипа, при котором шатун и коромысло вытянуты в линию
      uk: Кут від стояка до кривошипа, за якого шатун і коромисло витягнуті в лінію
    symbol: φ_max
    unit: deg
  phi_folded:
    name:
      en: Angle from frame to crank at which coupler and rocker fold up
      ru: Угол от стойки до кривошипа, при котором шатун и коромысло сложены в линию
      uk: Кут від стояка до кривошипа, за якого шатун і коромисло складені в лінію
    symbol: φ_min
    unit: deg

steps:
  - check: 2*max(l1, l2, l3, l4) < l1 + l2 + l3 + l4
    severity: refuse
    message:
      en: "The linkage cannot be assembled at any crank angle: one link is as long as the other three, or longer"
      ru: "Механизм нельзя собрать ни при каком угле кривошипа: одно звено не короче суммы трёх остальных"
      uk: "Механізм не можна скласти за жодного кута кривошипа: одна ланка не коротша за суму трьох інших"
  - formula: phi_stretched = acos((l1^2 + l4^2 - (l2 + l3)^2)/(2*l1*l4))
    when: l1 + l4 > l2 + l3
  - check: l1 + l4 <= l2 + l3
    severity: refuse
    message:
      en: "The crank cannot turn: Grashof's condition fails, and the linkage cannot be assembled once the crank is
        more than {phi_stretched} from the frame"
      ru: "Кривошип не проворачивается: условие Грасгофа нарушено, и механизм нельзя собрать, когда угол между
        кривошипом и стойкой больше {phi_stretched}"
      uk: "Кривошип не прокручується: умову Грасгофа порушено, і механізм не можна скласти, коли кут між
        кривошипом і стояком більший за {phi_stretched}"
  - formula: phi_folded = acos((l1^2 + l4^2 - (l2 - l3)^2)/(2*l1*l4))
    when: abs(l4 - l1) < abs(l2 - l3)
  - check: abs(l4 - l1) >= abs(l2 - l3)
    severity: refuse
    message:
      en: "The crank cannot turn: Grashof's condition fails, and the linkage cannot be assembled once the crank is
        less than {phi_folded} from the frame"
      ru: "Кривошип не проворачивается: условие Грасгофа нарушено, и механизм нельзя собрать, когда угол между
        кривошипом и стойкой меньше {phi_folded}"
      uk: "Кривошип не прокручується: умову Грасгофа порушено, і механізм не можна скласти, коли кут між
        кривошипом і стояком менший за {phi_folded}"
  - check: 2*(min(l1, l4) + max(l1, l2, l3, l4)) <= l1 + l2 + l3 + l4
    name: {en: Grashof's condition, ru: Условие Грасгофа, uk: Умова Грасгофа}

examples:
  - given: {l1: 47, l2: 250, l3: 135, l4: 230}
    verdict: pass
  - given: {l1: 30, l2: 25, l3: 25, l4: 40}
    error: more than 90°
  - given: {l1: 30, l2: 60, l3: 10, l4: 40}
    error: less than 90°
  - given: {l1: 30, l2: 25, l3: 25, l4: 100}
    error: cannot be assembled at any
