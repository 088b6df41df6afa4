title: {en: Standard tolerances, ru: Допуски по квалитетам, uk: Допуски за квалітетами}
source: {en: ISO 286-1:2010; GOST 25346-89, ru: ISO 286-1:2010; ГОСТ 25346-89, uk: ISO 286-1:2010; ГОСТ 25346-89}
status: cross-checked
note:
  en: The two standards differ only over 500 mm, in grades 01, 0, 4 and 5.
  ru: Стандарты различаются только свыше 500 мм, в квалитетах 01, 0, 4 и 5.
  uk: Стандарти різняться лише понад 500 мм, у квалітетах 01, 0, 4 і 5.
columns:
  standard: {name: {en: Standard, ru: Стандарт, uk: Стандарт}, type: text}
  D: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, match: range}
  grade: {name: {en: Grade, ru: Квалитет, uk: Квалітет}, type: text}
  IT: {name: {en: Standard tolerance, ru: Допуск, uk: Допуск}, unit: um}
grid:
  across: grade
  heads: ["01", 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18]
  value: IT
rows: tolerances.csv
