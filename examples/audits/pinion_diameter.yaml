title: A lost square under a cube root
note: Belsky and Tarikov 2006, problem 4. The figures are what the formula gives as it is printed.
method: gears/cylindrical_design
given: {kind: spur, T1: 120, u: 4, sigma_HP: 500}
claimed: {d1_calc: 524 mm}
