title: A worm reducer for 2 kW at 50 rpm
method: gears/worm_design
given: {P2: 2 kW, n1: 1430 rpm, n2_wanted: 50 rpm, L_h: 12000 h}
