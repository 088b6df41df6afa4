title:
  en: "Slider-crank: analysis and synthesis"
  ru: "Кривошипно-ползунный механизм: анализ и синтез"
  uk: "Кривошипно-повзунний механізм: аналіз і синтез"
source:
  en: Belsky and Tarikov 2006, problem 1, assignment 2
  ru: Бельский, Тариков, 2006, задача 1, задание 2
  uk: Бельський, Тариков, 2006, задача 1, завдання 2
note:
  en: Three independent values, one of them a length, fix the linkage. With no offset the time ratio is always 1 and
    says nothing of the coupler, so give λ or the pressure angle. An offset that has to be found is taken positive.
  ru: Механизм задают три независимые величины, из них хотя бы одна длина. Без смещения коэффициент K всегда равен 1 и
    не определяет шатун, поэтому задайте λ или угол давления. Искомое смещение считается положительным.
  uk: Механізм задають три незалежні величини, з них хоча б одна довжина. Без зміщення коефіцієнт K завжди дорівнює 1
    і не визначає шатуна, тому задайте λ або кут тиску. Шукане зміщення вважається додатним.

quantities:
  # Those with a unit alone are named in mechanisms/slider_full_turn and mechanisms/time_ratio.
  l1: {unit: mm}
  l2: {unit: mm}
  e: {unit: mm}
  lambda:
    name: {en: Ratio of crank to coupler, ru: Отношение кривошипа к шатуну, uk: Відношення кривошипа до шатуна}
    above: 0
  x_near:
    name: {en: Near dead position of the slider, ru: Ближнее положение ползуна, uk: Ближнє положення повзуна}
    symbol: x′
    unit: mm
    above: 0
  x_far:
    name: {en: Far dead position of the slider, ru: Дальнее положение ползуна, uk: Дальнє положення повзуна}
    symbol: x″
    unit: mm
    above: 0
  stroke: {name: {en: Stroke of the slider, ru: Ход ползуна, uk: Хід повзуна}, symbol: H, unit: mm, above: 0}
  alpha_near:
    name:
      en: Coupler angle, near dead position
      ru: Угол шатуна в ближнем положении
      uk: Кут шатуна в ближньому положенні
    symbol: α′
    unit: deg
    above: -90
    below: 90
  alpha_far:
    name:
      en: Coupler angle, far dead position
      ru: Угол шатуна в дальнем положении
      uk: Кут шатуна в дальньому положенні
    symbol: α″
    unit: deg
    above: -90
    below: 90
  theta: {unit: deg}
  K: {}
  gamma_max:
    name: {en: Greatest pressure angle, ru: Наибольший угол давления, uk: Найбільший кут тиску}
    unit: deg
    above: 0
    below: 90
  gamma_allow:
    name: {en: Allowable pressure angle, ru: Допускаемый угол давления, uk: Допустимий кут тиску}
    symbol: "[γ]"
    unit: deg
    above: 0
    below: 90

steps:
  - use: mechanisms/slider_full_turn
    share: all
  - {check: e >= 0, severity: prefer}
  - equation: lambda = l1/l2
  - equation: x_near = sqrt((l2 - l1)^2 - e^2)
  - equation: x_far = sqrt((l2 + l1)^2 - e^2)
  - equation: stroke = x_far - x_near
  - equation: alpha_near = atan(e/x_near)
  - equation: alpha_far = atan(e/x_far)
  - equation: theta = abs(alpha_near - alpha_far)
  - use: mechanisms/time_ratio
    share: all
  - equation: gamma_max = asin((l1 + abs(e))/l2)
  - check: gamma_max <= gamma_allow
    name: {en: Pressure angle, ru: Угол давления, uk: Кут тиску}

examples:
  - name: {en: Analysis, ru: Анализ, uk: Аналіз}
    given: {l1: 50, l2: 160, e: 30}
    expect: {stroke: 102.02, K: 1.0883, gamma_max: 30.00}
  - name: {en: Assignment 2, ru: Задание 2, uk: Завдання 2}
    given: {stroke: 102.016, K: 1.088329, e: 30}
    expect: {l1: 50.0, l2: 160.0}
    verdict: pass
  - name: {en: With no offset, ru: Без смещения, uk: Без зміщення}
    given: {stroke: 140, e: 0, lambda: 0.2}
    expect: {l1: 70.0, l2: 350.0, K: 1.000}
