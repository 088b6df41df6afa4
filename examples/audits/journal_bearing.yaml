title: A journal bearing that is printed as adequate
note: A course paper on interchangeability after Pashchenko, Latyshev and Sedova, Kharkiv, 1990, section 2
method: fits/journal_bearing
given:
  {d: 55, l: 50, F_r: 4000, n: 1500, t_oil: 60, t_bearing: 50, mu50: 0.018, m_oil: 1.9,
   Ra1: 1.25, Ra2: 2.5, alpha1: 11.6e-6, alpha2: 17.8e-6, fit: H8/f8}
claimed: {C_R_max: 6.22, eps_max: 0.853, h_at_min: 38.1, h_at_max: 150.3, K_film: 2.18}
