title: A bevel stage for 100 N·m
method: gears/bevel_design
given: {T1: 100 N*m, u: 3, steel: 40Х}
