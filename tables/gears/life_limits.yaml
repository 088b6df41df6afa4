title:
  en: Limits of the life factors of gear teeth
  ru: Пределы коэффициентов долговечности зубьев
  uk: Межі коефіцієнтів довговічності зубів
source: {en: Usual textbook values, ru: Обычные значения из учебников, uk: Звичайні значення з підручників}
status: recalled
columns:
  teeth: {name: {en: Material, ru: Материал, uk: Матеріал}, type: text}
  K_HL_min: {name: {en: Least for contact, ru: Наименьший при контакте, uk: Найменший при контакті}}
  K_HL_max: {name: {en: Greatest for contact, ru: Наибольший при контакте, uk: Найбільший при контакті}}
  K_FL_min: {name: {en: Least for bending, ru: Наименьший при изгибе, uk: Найменший при згині}}
  K_FL_max: {name: {en: Greatest for bending, ru: Наибольший при изгибе, uk: Найбільший при згині}}
rows:
  - [steel, 1, 2.6, 1, 2]
  - [bronze, 0.67, 1.15, 0.543, 1]
