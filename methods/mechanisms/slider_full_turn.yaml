title:
  en: Condition for the crank of a slider-crank to turn
  ru: Условие проворачиваемости кривошипа кривошипно-ползунного механизма
  uk: Умова повного оберту кривошипа кривошипно-повзунного механізму
source:
  en: Grashof's rule, for a rocker of infinite length
  ru: Правило Грасгофа при бесконечно длинном коромысле
  uk: Правило Грасгофа за нескінченно довгого коромисла

quantities:
  l1: {name: {en: Crank length, ru: Длина кривошипа, uk: Довжина кривошипа}, unit: mm, above: 0}
  l2: {name: {en: Coupler length, ru: Длина шатуна, uk: Довжина шатуна}, unit: mm, above: 0}
  e: {name: {en: Offset of the guide, ru: Смещение направляющей, uk: Зміщення напрямної}, unit: mm}
  phi_jam:
    name:
      en: Crank angle at which the linkage jams
      ru: Угол кривошипа, при котором механизм заклинивает
      uk: Кут кривошипа, за якого механізм заклинює
    symbol: φ_lim
    unit: deg

steps:
  - check: abs(e) < l1 + l2
    severity: refuse
    message:
      en: "The linkage cannot be assembled at any crank angle: the crank and the coupler do not reach the guide"
      ru: "Механизм нельзя собрать ни при каком угле кривошипа: кривошип и шатун не достают до направляющей"
      uk: "Механізм не можна скласти за жодного кута кривошипа: кривошип і шатун не дістають до напрямної"
  - formula: phi_jam = asin((e + if(e > 0[mm], -l2, l2))/l1)
    when: l1 + abs(e) >= l2
  - check: l1 + abs(e) < l2
    severity: refuse
    message:
      en: "The crank cannot turn: the coupler is too short, and the linkage cannot be assembled past the crank
        angle {phi_jam}"
      ru: "Кривошип не проворачивается: шатун слишком короток, и за углом кривошипа {phi_jam} механизм нельзя собрать"
      uk: "Кривошип не прокручується: шатун закороткий, і за кутом кривошипа {phi_jam} механізм не можна скласти"
  - check: l1 + abs(e) < l2
    name: {en: Full turn of the crank, ru: Проворачиваемость кривошипа, uk: Повний оберт кривошипа}

examples:
  - given: {l1: 50, l2: 160, e: 30}
    verdict: pass
  - given: {l1: 100, l2: 80, e: -30}
    error: past the crank angle 30°
  - given: {l1: 50, l2: 60, e: 120}
    error: cannot be assembled at any
