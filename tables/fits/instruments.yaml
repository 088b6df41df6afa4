title:
  en: Limiting errors of measuring instruments
  ru: Предельные погрешности средств измерений
  uk: Граничні похибки засобів вимірювань
source: {en: After RD 50-98-86, ru: По РД 50-98-86, uk: За РД 50-98-86}
status: recalled
note:
  en: >-
    An example catalogue; the errors depend on the conditions of use. Micrometers are hand-held and zeroed on a setting
    standard. Bore gauges are set on gauge blocks, and the finer one travels within 0.1 mm.
  ru: >-
    Примерный каталог; погрешности зависят от условий применения. Микрометры находятся в руках и настроены по
    установочной мере. Нутромеры настроены по концевым мерам, ход более точного — до 0,1 мм.
  uk: >-
    Зразковий каталог; похибки залежать від умов застосування. Мікрометри тримають у руках і налаштовують за установчою
    мірою. Нутроміри налаштовано за кінцевими мірами, хід точнішого — до 0,1 мм.
columns:
  instrument: {name: {en: Instrument, ru: Средство измерений, uk: Засіб вимірювань}, type: text}
  part: {name: {en: Part, ru: Деталь, uk: Деталь}, type: text}
  D: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, match: range}
  division: {name: {en: Scale division, ru: Цена деления, uk: Ціна поділки}, unit: mm}
  error: {name: {en: Limiting error, ru: Предельная погрешность, uk: Гранична похибка}, unit: um}
  status: {type: text}
rows:
  - [micrometer,       shaft, 0..25,    0.01,  5,   recalled]
  - [micrometer,       shaft, 25..50,   0.01,  10,  recalled]
  - [micrometer,       shaft, 50..75,   0.01,  10,  single source]
  - [micrometer,       shaft, 75..100,  0.01,  15,  recalled]
  - [micrometer,       shaft, 100..150, 0.01,  15,  recalled]
  - [micrometer,       shaft, 150..200, 0.01,  20,  recalled]
  - [lever_micrometer, shaft, 50..75,   0.002, 14,  single source]
  - [caliper_0.1,      shaft, 0..50,    0.1,   150, recalled]
  - [caliper_0.1,      shaft, 50..250,  0.1,   200, recalled]
  - [caliper_0.05,     shaft, 0..180,   0.05,  100, recalled]
  - [bore_gauge_0.01,  hole,  3..18,    0.01,  15,  recalled]
  - [bore_gauge_0.01,  hole,  18..50,   0.01,  20,  recalled]
  - [bore_gauge_0.01,  hole,  50..120,  0.01,  25,  recalled]
  - [bore_gauge_0.001, hole,  3..18,    0.001, 4.5, recalled]
  - [bore_gauge_0.001, hole,  18..50,   0.001, 5.5, recalled]
  - [bore_gauge_0.001, hole,  50..120,  0.001, 6.5, recalled]
