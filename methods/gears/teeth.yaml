title:
  en: Numbers of teeth for a centre distance
  ru: Числа зубьев по межосевому расстоянию
  uk: Числа зубів за міжосьовою відстанню
source:
  en: Karnaukh and Tarovyk 2019, problems 17, 20
  ru: Карнаух, Таровик, 2019, задачи 17, 20
  uk: Карнаух, Таровик, 2019, завдання 17, 20

quantities:
  a: {name: {en: Centre distance, ru: Межосевое расстояние, uk: Міжосьова відстань}, unit: mm, above: 0, digits: 5}
  m: {name: {en: Normal module, ru: Нормальный модуль, uk: Нормальний модуль}, unit: mm, above: 0}
  beta:
    name: {en: Helix angle, ru: Угол наклона зубьев, uk: Кут нахилу зубів}
    unit: deg
    default: 0
    min: 0
    max: 45
    digits: 6
  u: {name: {en: Ratio wanted, ru: Требуемое передаточное число, uk: Потрібне передатне число}, min: 1}
  z_sum:
    name: {en: Total number of teeth, ru: Суммарное число зубьев, uk: Сумарне число зубів}
    symbol: z_Σ
    type: integer
    min: 10
  z1: {name: {en: Pinion teeth, ru: Число зубьев шестерни, uk: Число зубів шестірні}, type: integer, min: 5}
  z2: {name: {en: Wheel teeth, ru: Число зубьев колеса, uk: Число зубів колеса}, type: integer, min: 5}
  u_actual:
    name: {en: Actual ratio, ru: Фактическое передаточное число, uk: Фактичне передатне число}
    symbol: {en: u_f, ru: u_ф, uk: u_ф}
    above: 0
  u_error:
    name: {en: Error of the ratio, ru: Отклонение передаточного числа, uk: Відхилення передатного числа}
    symbol: Δu
    unit: "%"
    min: 0
  u_error_allow:
    name: {en: Allowable error of the ratio, ru: Допускаемое отклонение, uk: Допустиме відхилення}
    symbol: "[Δu]"
    unit: "%"
    default: 4
    min: 0
  a_actual:
    name: {en: Centre distance of these teeth, ru: Фактическое межосевое расстояние, uk: Фактична міжосьова відстань}
    symbol: {en: a_f, ru: a_ф, uk: a_ф}
    unit: mm
    above: 0
    digits: 5
  beta_actual:
    name:
      en: Helix angle that keeps the centre distance
      ru: Уточнённый угол наклона зубьев
      uk: Уточнений кут нахилу зубів
    symbol: {en: β_f, ru: β_ф, uk: β_ф}
    unit: deg
    min: 0
    digits: 6

steps:
  - {round: z_sum = 2*a*cos(beta)/m, to: 1}
  - {round: z1 = z_sum/(u + 1), to: 1}
  - equation: z2 = z_sum - z1
  - equation: u_actual = z2/z1
  - formula: u_error = abs(u_actual - u)/u
  - check: u_error <= u_error_allow
    name: {en: Error of the ratio, ru: Отклонение передаточного числа, uk: Відхилення передатного числа}
  - check: z1 >= 17*cos(beta)^3
    name: {en: No undercut, ru: Отсутствие подрезания зубьев, uk: Відсутність підрізання зубів}
    severity: warn
    message:
      en: So few teeth are undercut unless the profile is shifted.
      ru: При таком числе зубьев без смещения они будут подрезаны.
      uk: За такого числа зубів без зміщення їх буде підрізано.
  - formula: a_actual = m*z_sum/(2*cos(beta))
  - formula: beta_actual = acos(m*z_sum/(2*a))
    when: beta > 0 and m*z_sum <= 2*a
  - check: abs(a_actual - a) <= 0.01[mm]
    name: {en: The centre distance is kept, ru: Межосевое расстояние выдержано, uk: Міжосьову відстань витримано}
    severity: warn
    message:
      en: "These teeth mesh at {a_actual}, not {a}: change the helix angle or the module, or shift the profiles."
      ru: "Эти колёса дают {a_actual}, а не {a}: измените угол наклона или модуль либо примените смещение."
      uk: "Ці колеса дають {a_actual}, а не {a}: змініть кут нахилу чи модуль або застосуйте зміщення."

examples:
  - source:
      en: Karnaukh and Tarovyk 2019, problem 17
      ru: Карнаух, Таровик, 2019, задача 17
      uk: Карнаух, Таровик, 2019, завдання 17
    given: {a: 140, m: 2, u: 2.8}
    expect: {z_sum: 140, z1: 37, z2: 103, u_actual: 2.784, u_error: 0.5792}
    verdict: pass
  - source:
      en: Karnaukh and Tarovyk 2019, problem 20
      ru: Карнаух, Таровик, 2019, задача 20
      uk: Карнаух, Таровик, 2019, завдання 20
    given: {a: 125, m: 2, u: 2.8, beta: 16.2602}
    expect: {z_sum: 120, z1: 32, z2: 88, u_actual: 2.750, beta_actual: 16.26}
  - name:
      en: The centre distance from the teeth
      ru: Межосевое расстояние по числам зубьев
      uk: Міжосьова відстань за числами зубів
    given: {z1: 37, z2: 103, m: 2}
    expect: {z_sum: 140, a_actual: 140.0}
