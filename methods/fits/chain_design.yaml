title:
  en: Tolerances of the links of a dimension chain
  ru: Допуски звеньев размерной цепи
  uk: Допуски ланок розмірного ланцюга
source:
  en: Interchangeability course paper after Pashchenko, Latyshev and Sedova (1990), §7
  ru: Курсовая работа по взаимозаменяемости по Пащенко, Латышеву и Седовой (1990), п. 7
  uk: Курсова робота із взаємозамінності за Пащенком, Латишевим і Сєдовою (1990), п. 7
note:
  en: >-
    The links get one grade, and the dependent link takes up the rest. To have its nominal size found too, give it as 0
    and give size_closing. The probabilistic approach assumes the normal law and a risk of 0.27 %.
  ru: >-
    Звеньям назначается один квалитет, а остаток приходится на зависимое звено. Чтобы найти и его номинальный размер,
    укажите для него 0 и задайте size_closing. В вероятностном методе приняты нормальный закон и риск 0,27 %.
  uk: >-
    Ланкам призначається один квалітет, а решта припадає на залежну ланку. Щоб знайти і її номінальний розмір, укажіть
    для неї 0 і задайте size_closing. В імовірнісному методі прийнято нормальний закон і ризик 0,27 %.

quantities:
  size:
    name: {en: Nominal size of a link, ru: Номинальный размер звена, uk: Номінальний розмір ланки}
    symbol: A
    unit: mm
    min: 0
    exact: true
    rows: links
  sign:
    name:
      en: Increasing (+1) or decreasing (−1)
      ru: Увеличивающее (+1) или уменьшающее (−1)
      uk: Збільшувальна (+1) чи зменшувальна (−1)
    symbol: ξ
    type: integer
    signed: true
    rows: links
  role:
    name: {en: Field or role of a link, ru: Поле или роль звена, uk: Поле або роль ланки}
    symbol: {en: role, ru: роль, uk: роль}
    rows: links
    options:
      js: {en: js, ru: js, uk: js}
      h: {en: h, ru: h, uk: h}
      H: {en: H, ru: H, uk: H}
      fixed: {en: fixed, ru: заданное, uk: задана}
      dependent: {en: dependent, ru: зависимое, uk: залежна}
  upper_fixed:
    name:
      en: Upper deviation of a fixed link
      ru: Верхнее отклонение заданного звена
      uk: Верхнє відхилення заданої ланки
    symbol: Es_f
    unit: um
    exact: true
    signed: true
    default: 0
    rows: links
  lower_fixed:
    name:
      en: Lower deviation of a fixed link
      ru: Нижнее отклонение заданного звена
      uk: Нижнє відхилення заданої ланки
    symbol: Ei_f
    unit: um
    exact: true
    signed: true
    default: 0
    rows: links
  upper_closing:
    name: {en: Required upper deviation, ru: Требуемое верхнее отклонение, uk: Потрібне верхнє відхилення}
    symbol: "[Es]_Δ"
    unit: um
    exact: true
    signed: true
  lower_closing:
    name: {en: Required lower deviation, ru: Требуемое нижнее отклонение, uk: Потрібне нижнє відхилення}
    symbol: "[Ei]_Δ"
    unit: um
    exact: true
    signed: true
  approach:
    name: {en: Approach, ru: Метод расчёта, uk: Метод розрахунку}
    symbol: {en: approach, ru: метод, uk: метод}
    default: worst_case
    options:
      worst_case: {en: worst case, ru: максимум-минимум, uk: максимум-мінімум}
      probabilistic: {en: probabilistic, ru: вероятностный, uk: імовірнісний}
  size_closing:
    name:
      en: Nominal size of the closing link
      ru: Номинальный размер замыкающего звена
      uk: Номінальний розмір замикальної ланки
    symbol: A_Δ
    unit: mm
    exact: true
  sign_dependent:
    name: {en: Sign of the dependent link, ru: Знак зависимого звена, uk: Знак залежної ланки}
    symbol: ξ_x
    type: integer
    signed: true
  size_dependent:
    name:
      en: Nominal size of the dependent link
      ru: Номинальный размер зависимого звена
      uk: Номінальний розмір залежної ланки
    symbol: A_x
    unit: mm
    above: 0
    exact: true
  nominal:
    name:
      en: Nominal size in the solved chain
      ru: Номинальный размер в решённой цепи
      uk: Номінальний розмір у розв’язаному ланцюзі
    symbol: A′
    unit: mm
    exact: true
    rows: links
  T_closing:
    name: {en: Tolerance of the closing link, ru: Допуск замыкающего звена, uk: Допуск замикальної ланки}
    symbol: "[T]_Δ"
    unit: um
    above: 0
  middle_closing:
    name:
      en: Middle of the closing link's field
      ru: Середина поля замыкающего звена
      uk: Середина поля замикальної ланки
    symbol: "[Ec]_Δ"
    unit: um
    signed: true
  T_fixed:
    name:
      en: Tolerances of the fixed links together
      ru: Сумма допусков заданных звеньев
      uk: Сума допусків заданих ланок
    symbol: T_f
    unit: um
    min: 0
  i: {name: {en: Tolerance unit, ru: Единица допуска, uk: Одиниця допуску}, unit: um, above: 0, rows: links}
  i_total:
    name: {en: Tolerance units together, ru: Суммарная единица допуска, uk: Сумарна одиниця допуску}
    symbol: i_Σ
    unit: um
    above: 0
  units_calc:
    name:
      en: Calculated number of tolerance units
      ru: Расчётное число единиц допуска
      uk: Розрахункова кількість одиниць допуску
    symbol: a′
  units:
    name: {en: Number of tolerance units, ru: Число единиц допуска, uk: Кількість одиниць допуску}
    symbol: a
    above: 0
  grade:
    name: {en: Grade, ru: Квалитет, uk: Квалітет}
    symbol: {en: grade, ru: квалитет, uk: квалітет}
    type: integer
    min: 1
    max: 18
  IT:
    name: {en: Standard tolerance, ru: Допуск квалитета, uk: Допуск квалітету}
    unit: um
    min: 0
    exact: true
    rows: links
  T_link:
    name: {en: Assigned tolerance, ru: Назначенный допуск, uk: Призначений допуск}
    symbol: T
    unit: um
    min: 0
    exact: true
    rows: links
  middle_link:
    name: {en: Middle of the assigned field, ru: Середина назначенного поля, uk: Середина призначеного поля}
    symbol: Ec
    unit: um
    exact: true
    signed: true
    rows: links
  T_others:
    name:
      en: Tolerances of the other links together
      ru: Суммарный допуск остальных звеньев
      uk: Сумарний допуск решти ланок
    symbol: T_Σ
    unit: um
    min: 0
  middle_others:
    name:
      en: Middles of the other links together
      ru: Сумма середин полей остальных звеньев
      uk: Сума середин полів решти ланок
    symbol: Ec_Σ
    unit: um
    signed: true
  T_dependent:
    name: {en: Tolerance of the dependent link, ru: Допуск зависимого звена, uk: Допуск залежної ланки}
    symbol: T_x
    unit: um
    above: 0
  middle_dependent:
    name:
      en: Middle of the dependent link's field
      ru: Середина поля зависимого звена
      uk: Середина поля залежної ланки
    symbol: Ec_x
    unit: um
    signed: true
  upper_dependent:
    name:
      en: Upper deviation of the dependent link
      ru: Верхнее отклонение зависимого звена
      uk: Верхнє відхилення залежної ланки
    symbol: Es_x
    unit: um
    signed: true
  lower_dependent:
    name:
      en: Lower deviation of the dependent link
      ru: Нижнее отклонение зависимого звена
      uk: Нижнє відхилення залежної ланки
    symbol: Ei_x
    unit: um
    signed: true
  upper:
    name: {en: Upper deviation of a link, ru: Верхнее отклонение звена, uk: Верхнє відхилення ланки}
    symbol: Es
    unit: um
    signed: true
    digits: 5
    rows: links
  lower:
    name: {en: Lower deviation of a link, ru: Нижнее отклонение звена, uk: Нижнє відхилення ланки}
    symbol: Ei
    unit: um
    signed: true
    digits: 5
    rows: links

steps:
  - check: count(size) == count(sign) == count(role) > 1
    severity: refuse
    message:
      en: Give two links or more, each with its size, sign and role.
      ru: Задайте не менее двух звеньев, каждое с размером, знаком и ролью.
      uk: Задайте щонайменше дві ланки, кожну з розміром, знаком і роллю.
  - check: count(role == "dependent") == 1
    severity: refuse
    message:
      en: Exactly one link must have the role dependent.
      ru: Роль dependent должна быть ровно у одного звена.
      uk: Роль dependent повинна мати рівно одна ланка.
  - check: if(role == "fixed", upper_fixed > lower_fixed, upper_fixed == 0[um] and lower_fixed == 0[um])
    severity: refuse
    message:
      en: "The link {size}: a fixed link needs upper_fixed above lower_fixed, and no other link takes them."
      ru: >-
        Звено {size}: у заданного звена upper_fixed должно быть больше lower_fixed, а для других звеньев их не
        указывают.
      uk: "Ланка {size}: у заданої ланки upper_fixed має бути більшим за lower_fixed, а для інших ланок їх не вказують."

  - section: {en: Nominal sizes, ru: Номинальные размеры, uk: Номінальні розміри}
    formula: sign_dependent = sum(select(sign, role == "dependent"))
    quiet: true
  - cases: size_dependent
    branches:
      - if: any(role == "dependent" and size > 0[mm])
        then: sum(select(size, role == "dependent"))
      - else: sign_dependent*(size_closing - sum(sign*size))
  - formula: nominal = if(role == "dependent", size_dependent, size)
    quiet: true

  - section: {en: Grade, ru: Квалитет, uk: Квалітет}
    equation: T_closing = upper_closing - lower_closing
  - formula: T_fixed = sum(upper_fixed - lower_fixed)
  - lookup: fits/tolerance_unit
    when: role != "fixed"
    where: {D: nominal}
    take: {i: i}
    note:
      en: At 30 mm the paper's example has 1.56 for 1.31.
      ru: Для 30 мм в примере курсовой работы 1,56 вместо 1,31.
      uk: Для 30 мм у прикладі курсової роботи 1,56 замість 1,31.
  - cases: i_total
    branches:
      - if: approach == "worst_case"
        then: sum(select(i, role != "fixed"))
      - else: sqrt(sum(select(i, role != "fixed")^2))
  - equation: units_calc = (T_closing - T_fixed)/i_total
  - check: units_calc >= 7
    name:
      en: Grade 5 or coarser suffices
      ru: Достаточно квалитета 5 или грубее
      uk: Достатньо квалітету 5 або грубішого
    message:
      en: The closing tolerance is too narrow for these links. Widen it, or use a compensator.
      ru: Допуск замыкающего звена слишком мал для этих звеньев. Расширьте его или примените компенсатор.
      uk: Допуск замикальної ланки замалий для цих ланок. Розширте його або застосуйте компенсатор.
  - round: units = units_calc
    when: units_calc >= 7
    to: fits/grade_units
    direction: down
  - lookup: fits/grade_units
    where: {units: units}
    take: {grade: grade}

  - section: {en: Links, ru: Составляющие звенья, uk: Складові ланки}
    lookup: fits/tolerances
    when: role != "fixed" and role != "dependent"
    where: {standard: "'ISO'", D: size, grade: text(grade)}
    take: {IT: IT}
  - formula: T_link = if(role == "fixed", upper_fixed - lower_fixed, IT)
    when: role != "dependent"
  - cases: middle_link
    when: role != "dependent"
    branches:
      - {if: role == "fixed", then: (upper_fixed + lower_fixed)/2}
      - {if: role == "H", then: IT/2}
      - {if: role == "h", then: -IT/2}
      - {else: "0[um]"}

  - section: {en: Dependent link, ru: Зависимое звено, uk: Залежна ланка}
    cases: T_others
    branches:
      - if: approach == "worst_case"
        then: sum(select(T_link, role != "dependent"))
      - else: sqrt(sum(select(T_link, role != "dependent")^2))
  - check: T_others < T_closing
    name:
      en: A tolerance is left for the dependent link
      ru: На зависимое звено остаётся допуск
      uk: На залежну ланку лишається допуск
  - cases: T_dependent
    when: T_others < T_closing
    branches:
      - {if: approach == "worst_case", then: T_closing - T_others}
      - {else: sqrt(T_closing^2 - T_others^2)}
  - equation: middle_closing = (upper_closing + lower_closing)/2
  - formula: middle_others = sum(select(sign, role != "dependent")*select(middle_link, role != "dependent"))
  - equation: middle_closing = middle_others + sign_dependent*middle_dependent
  - equation: upper_dependent = middle_dependent + T_dependent/2
  - equation: lower_dependent = middle_dependent - T_dependent/2
  - formula: upper = if(role == "dependent", upper_dependent, middle_link + T_link/2)
  - formula: lower = if(role == "dependent", lower_dependent, middle_link - T_link/2)

  - section: {en: Check of the chain, ru: Проверка цепи, uk: Перевірка ланцюга}
    use: fits/chain_check
    as: chain
    bind: {size: nominal}
    share: [sign, upper, lower, approach, size_closing, upper_closing, lower_closing]

outputs: [size_closing, grade, size_dependent, T_dependent, upper_dependent, lower_dependent, upper, lower]

examples:
  - given:
      links: &links
        - {size: 22.5, sign: 1, role: js}
        - {size: 30, sign: 1, role: h}
        - {size: 19.75, sign: 1, role: fixed, upper_fixed: 250, lower_fixed: -250}
        - {size: 8, sign: 1, role: js}
        - {size: 3, sign: -1, role: h}
        - {size: 74.25, sign: -1, role: dependent}
      upper_closing: 0
      lower_closing: -1000
    expect: {size_closing: 3, grade: 10, T_dependent: 234, upper_dependent: 595, lower_dependent: 361}
    verdict: pass
  - {given: {links: *links, upper_closing: 0, lower_closing: -1000, size_closing: 3.01}, error: do not add up}
  - given: {links: *links, upper_closing: 0, lower_closing: -1000, approach: probabilistic}
    expect: {grade: 12, T_dependent: 793.3, upper_dependent: 841.6, lower_dependent: 48.36}
    verdict: pass
  - name:
      en: The designer's grade leaves nothing for the dependent link
      ru: Принятый квалитет не оставляет допуска зависимому звену
      uk: Прийнятий квалітет не лишає допуску залежній ланці
    given: {links: *links, upper_closing: 0, lower_closing: -1000, grade: 12}
    expect: {T_others: 1170}
    verdict: fail
  - name:
      en: Backwards, the nominal size of the dependent link; 200/(1.56 + 1.56) is 64 units
      ru: Обратная задача — номинальный размер зависимого звена; 200/(1,56 + 1,56) — это 64 единицы
      uk: Обернена задача — номінальний розмір залежної ланки; 200/(1,56 + 1,56) — це 64 одиниці
    given: {size: [40, 0], sign: [-1, 1], role: [h, dependent], size_closing: 0.5, upper_closing: 200, lower_closing: 0}
    expect: {size_dependent: 40.5, grade: 10, upper_dependent: 100, lower_dependent: 0}
