title: A flat belt's wrap factor that does not match its wrap
note: Karnaukh and Tarovyk 2019, problem 32
method: drives/flat_belt
given: {b: 63, p_0: 8.5, d1: 160, n1: 965, alpha1: 180, theta: 0, C_p: 1}
claimed: {v: 8, C_0: 1, C_alpha: 0.94, C_v: 1.01, C_p: 0.68, p_allow: 5.48, F_t_max: 345.2, P_max: 2.76}
