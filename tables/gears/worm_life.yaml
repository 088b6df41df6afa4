title:
  en: Limits of the life factors of bronze worm wheels
  ru: Пределы коэффициентов долговечности бронзовых червячных колёс
  uk: Межі коефіцієнтів довговічності бронзових черв’ячних коліс
source: {en: Usual textbook values, ru: Обычные значения из учебников, uk: Звичайні значення з підручників}
status: recalled
columns:
  group: {name: {en: Group of the material, ru: Группа материала, uk: Група матеріалу}, type: text}
  K_HL_min: {name: {en: Least factor for contact, ru: Нижний предел при контакте, uk: Нижня межа при контакті}}
  K_HL_max: {name: {en: Greatest factor for contact, ru: Верхний предел при контакте, uk: Верхня межа при контакті}}
  K_FL_min: {name: {en: Least factor for bending, ru: Нижний предел при изгибе, uk: Нижня межа при згині}}
rows:
  - [tin, 0.67, 1.15, 0.543]
  - [tin_free, ~, ~, 0.543]
