title: A right figure and a wrong conclusion
note: Karnaukh and Tarovyk 2019, problem 19
method: gears/cylindrical
given: {P1: 22 kW, n1: 960, m: 5, z1: 22, z2: 78, b: 62, K_H: 1.5, sigma_HP: 195 MPa}
claimed: {sigma_H: 451 MPa, verdict: pass}
