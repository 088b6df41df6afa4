title: A control gauge copied wrongly to the drawing
note: A course paper on interchangeability after Pashchenko, Latyshev and Sedova, Kharkiv, 1990, section 3.4
method: fits/snap_gauge
given: {D: 55, field: f8}
claimed: {go_min: 54.959, go_max: 54.967, check_go_max: 54.9345, check_nogo_max: 54.9255}
