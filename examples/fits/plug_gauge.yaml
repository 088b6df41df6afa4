title: Plug gauge for the hole 60 H7
method: fits/plug_gauge
given:
  D: 60 mm
  field: H7
