title:
  en: Exponent of the viscosity–temperature law
  ru: Показатель степени в зависимости вязкости от температуры
  uk: Показник степеня в залежності в’язкості від температури
source: {en: Handbook values, ru: Справочные значения, uk: Довідкові значення}
status: recalled
columns:
  nu50:
    name: {en: Kinematic viscosity at 50 °C, ru: Кинематическая вязкость при 50 °C, uk: Кінематична в’язкість за 50 °C}
    unit: mm^2/s
    match: linear
  m: {name: {en: Exponent, ru: Показатель степени, uk: Показник степеня}}
rows:
  - [20,  1.9]
  - [30,  2.5]
  - [40,  2.6]
  - [50,  2.7]
  - [70,  2.8]
  - [90,  2.9]
  - [120, 3]
