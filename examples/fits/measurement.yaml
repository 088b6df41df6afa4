title: {en: Instrument for the shaft 55 f8, ru: Средство измерений для вала 55 f8, uk: Засіб вимірювань для вала 55 f8}
method: fits/measurement
given:
  D: 55 mm
  field: f8
