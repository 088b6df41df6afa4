title: {en: Bores of rolling bearings, ru: Внутренние диаметры подшипников, uk: Внутрішні діаметри підшипників}
source: {en: GOST 8338-75, ru: ГОСТ 8338-75, uk: ГОСТ 8338-75}
status: cross-checked
columns:
  d: {name: {en: Bore, ru: Внутренний диаметр, uk: Внутрішній діаметр}, unit: mm}
rows: [10, 12, 15, 17, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100]
