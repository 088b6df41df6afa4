title: The face width that keeps the contact stress at 400 MPa
method: gears/cylindrical
given: {P1: 22 kW, n1: 960 rpm, m: 5 mm, z1: 22, z2: 78, K_H: 1.5, sigma_H: 400 MPa}
want: [b]
