title: Speeds of a differential closed by a planetary train
method: gears/closed_differential
given: {closure: planetary, z1: 20, z2: 40, z3: 20, z5: 18, z6: 42, z7: 20, n1: 1000 rpm}
