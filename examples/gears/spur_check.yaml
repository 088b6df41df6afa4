title: Contact strength of a spur reducer at 22 kW
method: gears/cylindrical
given: {P1: 22 kW, n1: 960 rpm, m: 5 mm, z1: 22, z2: 78, b: 62 mm, K_H: 1.5, sigma_HP: 195 MPa}
want: [sigma_H, P1_allow]
