title:
  en: "Crank and rocker: analysis and synthesis"
  ru: "Кривошипно-коромысловый механизм: анализ и синтез"
  uk: "Кривошипно-коромисловий механізм: аналіз і синтез"
source:
  en: Belsky and Tarikov 2006, problem 1, assignments 1, 3, 4, 6, 7 and 10
  ru: Бельский, Тариков, 2006, задача 1, задания 1, 3, 4, 6, 7 и 10
  uk: Бельський, Тариков, 2006, задача 1, завдання 1, 3, 4, 6, 7 і 10
note:
  en: Four independent values, one of them a length, fix the linkage. In the near dead position the crank and the
    coupler are folded, and in the far one stretched out. Where the rocker and the frame could swap, the frame is taken
    to be the longer. One time ratio may suit several linkages; give the signed angle δ in its place, or an allowable
    transmission angle, to choose among them.
  ru: Механизм задают четыре независимые величины, из них хотя бы одна длина. В ближнем крайнем положении кривошип и
    шатун сложены, в дальнем вытянуты в линию. Если коромысло и стойку можно поменять местами, стойка считается более
    длинной. Одному коэффициенту K могут отвечать несколько механизмов; для выбора задайте вместо него угол δ со знаком
    или допускаемый угол передачи.
  uk: Механізм задають чотири незалежні величини, з них хоча б одна довжина. У ближньому крайньому положенні кривошип
    і шатун складені, у дальньому витягнуті в лінію. Якщо коромисло й стояк можна поміняти місцями, стояк вважається
    довшим. Одному коефіцієнту K можуть відповідати кілька механізмів; для вибору задайте замість нього кут δ зі знаком
    або допустимий кут передачі.

quantities:
  # Those with a unit alone are named in mechanisms/full_turn and mechanisms/time_ratio.
  l1: {unit: mm}
  l2: {unit: mm}
  l3: {unit: mm}
  l4: {unit: mm}
  r_near:
    name: {en: Crank and coupler folded, ru: Разность длин шатуна и кривошипа, uk: Різниця довжин шатуна й кривошипа}
    symbol: r′
    unit: mm
    above: 0
  r_far:
    name: {en: Crank and coupler stretched out, ru: Сумма длин шатуна и кривошипа, uk: Сума довжин шатуна й кривошипа}
    symbol: r″
    unit: mm
    above: 0
  psi_near:
    name:
      en: Angle from frame to rocker, near dead position
      ru: Угол между стойкой и коромыслом в ближнем положении
      uk: Кут між стояком і коромислом у ближньому положенні
    symbol: ψ′
    unit: deg
    min: 0
    max: 180
  psi_far:
    name:
      en: Angle from frame to rocker, far dead position
      ru: Угол между стойкой и коромыслом в дальнем положении
      uk: Кут між стояком і коромислом у дальньому положенні
    symbol: ψ″
    unit: deg
    min: 0
    max: 180
  swing:
    name: {en: Swing of the rocker, ru: Угол качания коромысла, uk: Кут гойдання коромисла}
    symbol: ψ_max
    unit: deg
    above: 0
    max: 180
  chord:
    name: {en: Chord of the rocker's swing, ru: Хорда качания коромысла, uk: Хорда гойдання коромисла}
    symbol: H
    unit: mm
    above: 0
  alpha_near:
    name:
      en: Angle from frame to coupler, near dead position
      ru: Угол между стойкой и шатуном в ближнем положении
      uk: Кут між стояком і шатуном у ближньому положенні
    symbol: α′
    unit: deg
    min: 0
    max: 180
  alpha_far:
    name:
      en: Angle from frame to coupler, far dead position
      ru: Угол между стойкой и шатуном в дальнем положении
      uk: Кут між стояком і шатуном у дальньому положенні
    symbol: α″
    unit: deg
    min: 0
    max: 180
  delta:
    name: {en: Overlap angle with its sign, ru: Угол перекрытия со знаком, uk: Кут перекриття зі знаком}
    unit: deg
    above: -180
    below: 180
    signed: true
  theta: {unit: deg}
  K: {}
  mu_min:
    name: {en: Least transmission angle, ru: Наименьший угол передачи, uk: Найменший кут передачі}
    unit: deg
    min: 0
    max: 180
  mu_max:
    name: {en: Greatest transmission angle, ru: Наибольший угол передачи, uk: Найбільший кут передачі}
    unit: deg
    min: 0
    max: 180
  mu_allow:
    name: {en: Allowable transmission angle, ru: Допускаемый угол передачи, uk: Допустимий кут передачі}
    symbol: "[μ]"
    unit: deg
    min: 0
    below: 90

steps:
  - use: mechanisms/full_turn
    share: all
  - check: l1 < l4
    severity: refuse
    message:
      en: "The crank is no shorter than the frame, so the rocker does not swing but turns: this is a double crank"
      ru: "Кривошип не короче стойки, поэтому коромысло не качается, а вращается: это двухкривошипный механизм"
      uk: "Кривошип не коротший за стояк, тому коромисло не гойдається, а обертається: це двокривошипний механізм"
  - {check: l4 >= l3, severity: prefer}

  - equation: r_near = l2 - l1
  - equation: r_far = l2 + l1
  - equation: psi_near = acos((l3^2 + l4^2 - r_near^2)/(2*l3*l4))
  - equation: psi_far = acos((l3^2 + l4^2 - r_far^2)/(2*l3*l4))
  - equation: swing = psi_far - psi_near
  - equation: chord = 2*l3*sin(swing/2)

  - equation: alpha_near = acos((l4^2 + r_near^2 - l3^2)/(2*l4*r_near))
  - equation: alpha_far = acos((l4^2 + r_far^2 - l3^2)/(2*l4*r_far))
  - equation: theta = abs(alpha_near - alpha_far)
  - equation: delta = alpha_near - alpha_far
  - use: mechanisms/time_ratio
    share: all

  - equation: mu_min = acos((l2^2 + l3^2 - (l4 - l1)^2)/(2*l2*l3))
  - equation: mu_max = acos((l2^2 + l3^2 - (l4 + l1)^2)/(2*l2*l3))
  - {check: "min(mu_min, 180[deg] - mu_max) >= mu_allow", severity: prefer}
  - check: min(mu_min, 180[deg] - mu_max) >= mu_allow
    name: {en: Transmission angle, ru: Угол передачи, uk: Кут передачі}

examples:
  - name: {en: Analysis, ru: Анализ, uk: Аналіз}
    given: {l1: 47, l2: 250, l3: 135, l4: 230, mu_allow: 40}
    expect: {psi_near: 61.20, psi_far: 105.97, swing: 44.77, theta: 9.733, K: 1.114, mu_min: 45.59, mu_max: 86.61}
    verdict: pass
  - name: {en: Assignment 1, ru: Задание 1, uk: Завдання 1}
    given: {l1: 47, l2: 250, psi_near: 61.20095, psi_far: 105.9683}
    expect: {l3: 135.0, l4: 230.0}
  - name: {en: Assignment 3, ru: Задание 3, uk: Завдання 3}
    given: {l3: 135, l4: 230, psi_near: 61.20095, K: 1.114322, mu_allow: 40}
    expect: {l1: 47.0, l2: 250.0}
  - name: {en: Assignment 4, ru: Задание 4, uk: Завдання 4}
    given: {l3: 135, l4: 230, mu_min: 45.58963, mu_max: 86.60611}
    expect: {l1: 47.0, l2: 250.0}
  - name: {en: Assignment 6, ru: Задание 6, uk: Завдання 6}
    given: {l3: 135, l4: 230, psi_near: 61.20095, psi_far: 105.9683}
    expect: {l1: 47.0, l2: 250.0, K: 1.114}
  - name: {en: Assignment 7, ru: Задание 7, uk: Завдання 7}
    given: {l3: 135, psi_near: 61.20095, swing: 44.7673, K: 1.114322}
    expect: {l1: 47.0, l2: 250.0, l4: 230.0}
  - name:
      en: Assignment 10, where the crank's pivot lies on the chord of the swing
      ru: "Задание 10: ось кривошипа лежит на хорде качания"
      uk: "Завдання 10: вісь кривошипа лежить на хорді гойдання"
    given: {l3: 100, psi_near: 30, swing: 60, K: 1}
    expect: {l1: 50.00, l2: 150.0, l4: 173.2}
  - given: {l1: 150, l2: 200, l3: 135, l4: 230}
    error: crank cannot turn
