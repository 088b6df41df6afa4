title: Snap gauge for the shaft 55 f8
method: fits/snap_gauge
given:
  D: 55 mm
  field: f8
