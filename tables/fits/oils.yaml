title: {en: Viscosity of oils at 50 °C, ru: Вязкость масел при 50 °C, uk: В’язкість олив за 50 °C}
source:
  en: Handbook values; the dynamic viscosity is for 900 kg/m³
  ru: Справочные значения; динамическая вязкость при 900 кг/м³
  uk: Довідкові значення; динамічна в’язкість за 900 кг/м³
status: single source
columns:
  oil: {name: {en: Oil, ru: Масло, uk: Олива}, type: text}
  nu_min:
    name: {en: "Kinematic viscosity, from", ru: "Кинематическая вязкость, от", uk: "Кінематична в’язкість, від"}
    unit: mm^2/s
  nu_max:
    name: {en: "Kinematic viscosity, to", ru: "Кинематическая вязкость, до", uk: "Кінематична в’язкість, до"}
    unit: mm^2/s
  mu_min:
    name: {en: "Dynamic viscosity, from", ru: "Динамическая вязкость, от", uk: "Динамічна в’язкість, від"}
    unit: Pa*s
  mu_max:
    name: {en: "Dynamic viscosity, to", ru: "Динамическая вязкость, до", uk: "Динамічна в’язкість, до"}
    unit: Pa*s
  status: {type: text}
rows:
  - [industrial_12, 10, 14, 0.009, 0.013, single source]
  - [industrial_20, 17, 23, 0.015, 0.021, single source]
  - [industrial_30, 27, 33, 0.024, 0.03,  recalled]
  - [industrial_45, 38, 52, 0.034, 0.047, single source]
  - [industrial_50, 42, 58, 0.038, 0.052, single source]
  - [turbine_22,    20, 23, 0.018, 0.021, single source]
  - [turbine_30,    28, 32, 0.025, 0.029, single source]
  - [turbine_46,    44, 48, 0.04,  0.043, single source]
  - [turbine_57,    55, 59, 0.049, 0.053, single source]
