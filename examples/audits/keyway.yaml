title: A lost square in a keyway's section modulus
note: Belsky and Tarikov 2006, problem 5. The figures are what the formula gives as it is printed.
method: shafts/fatigue
given: {notch: keyway, steel: medium_carbon, d: 42, M: 180, T: 250, sigma_u: 650, beta: 0.95}
claimed: {W: 7247 mm^3, sigma_a: 24.84 MPa}
