title:
  en: Linear expansion of journal and bush materials
  ru: Линейное расширение материалов цапфы и вкладыша
  uk: Лінійне розширення матеріалів цапфи та вкладиша
source:
  en: Interchangeability course paper after Pashchenko, Latyshev and Sedova (1990), §2.1
  ru: Курсовая работа по взаимозаменяемости по Пащенко, Латышеву и Седовой (1990), п. 2.1
  uk: Курсова робота із взаємозамінності за Пащенком, Латишевим і Сєдовою (1990), п. 2.1
status: single source
columns:
  material: {name: {en: Material, ru: Материал, uk: Матеріал}, type: text}
  alpha:
    name:
      en: Coefficient of linear expansion
      ru: Коэффициент линейного расширения
      uk: Коефіцієнт лінійного розширення
    unit: 1/K
rows:
  - [steel_45,      11.6e-6]
  - [bronze_AZh9_4, 17.8e-6]
