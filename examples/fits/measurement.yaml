title: Instrument for the shaft 55 f8
method: fits/measurement
given:
  D: 55 mm
  field: f8
