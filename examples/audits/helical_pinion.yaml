title: A pitch diameter from a centre distance that is not given
note: Karnaukh and Tarovyk 2019, problem 22
method: gears/cylindrical
given: {m: 2, z1: 21, u: 3.55, beta: 10, b: 30, T1: 50, K_F: 1.48, sigma_FP: 204}
claimed: {d1: 43.956 mm, Y_beta: 0.9, sigma_F: 211.8 MPa}
