title:
  en: Preferred numbers, series R10, one decade
  ru: Предпочтительные числа, ряд R10, один десятичный интервал
  uk: Переважні числа, ряд R10, один десятковий інтервал
source: ISO 3
status: cross-checked
columns:
  value: {name: {en: Number, ru: Число, uk: Число}}
rows: [1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, 10]
