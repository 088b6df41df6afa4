title: A press fit with two slips
note: A course paper on interchangeability after Pashchenko, Latyshev and Sedova, Kharkiv, 1990, section 1
method: fits/press
given:
  {d: 100, d1: 60, d2: 150, l: 70, F_a: 3000, T: 16, f: 0.1, E1: 2e5, E2: 2e5, mu1: 0.3, mu2: 0.3,
   Rz1: 1.6, Rz2: 2.5, sigma_y1: 364, sigma_y2: 294, gamma_end: 0.84, fit: H7/s6}
claimed:
  {p_min: 1.37 MPa, C1: 1.825, C2: 2.3, N_min_calc: 28.2 µm, gamma_R: 4.9 µm, N_min_allow: 33.1 µm,
   p1: 135.1 MPa, p2: 94.7 MPa, N_max_calc: 195.3 µm, p_max: 42.7 MPa, F_press: 112 kN}
