title:
  en: Limits of the life factors of steel gears
  ru: Пределы коэффициентов долговечности стальных колёс
  uk: Межі коефіцієнтів довговічності сталевих коліс
source: {en: Usual textbook values, ru: Обычные значения из учебников, uk: Звичайні значення з підручників}
status: recalled
columns:
  HB: {name: {en: Hardness, ru: Твёрдость, uk: Твердість}, match: range}
  K_HL_max: {name: {en: Greatest factor for contact, ru: Верхний предел при контакте, uk: Верхня межа при контакті}}
  K_FL_max: {name: {en: Greatest factor for bending, ru: Верхний предел при изгибе, uk: Верхня межа при згині}}
rows:
  - [..350, 2.6, 2]
