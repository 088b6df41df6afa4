title:
  en: Preferred numbers, series R5, one decade
  ru: Предпочтительные числа, ряд R5, один десятичный интервал
  uk: Переважні числа, ряд R5, один десятковий інтервал
source: ISO 3
status: cross-checked
columns:
  value: {name: {en: Number, ru: Число, uk: Число}}
rows: [1, 1.6, 2.5, 4, 6.3, 10]
