title: A helical stage for 7.5 kW, from the duty and a steel
method: gears/cylindrical_design
given: {kind: helical, P1: 7.5 kW, n1: 970 rpm, n2_wanted: 240 rpm, L_h: 20000 h, steel: 40Х}
