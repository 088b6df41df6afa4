title:
  en: Preferred numbers, series R20, one decade
  ru: Предпочтительные числа, ряд R20, один десятичный интервал
  uk: Переважні числа, ряд R20, один десятковий інтервал
source: ISO 3
status: cross-checked
columns:
  value: {name: {en: Number, ru: Число, uk: Число}}
rows: [1, 1.12, 1.25, 1.4, 1.6, 1.8, 2, 2.24, 2.5, 2.8, 3.15, 3.55, 4, 4.5, 5, 5.6, 6.3, 7.1, 8, 9, 10]
