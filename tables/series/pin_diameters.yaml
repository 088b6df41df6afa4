title: {en: Diameters of parallel pins, ru: Диаметры цилиндрических штифтов, uk: Діаметри циліндричних штифтів}
source: ISO 2338
status: single source
columns:
  d: {name: {en: Diameter, ru: Диаметр, uk: Діаметр}, unit: mm}
rows: [0.6, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50]
