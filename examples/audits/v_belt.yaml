title: A V-belt's factors that do not match its conditions
note: Karnaukh and Tarovyk 2019, problem 33
method: drives/v_belt
given: {z: 1, section: B, d1: 140, n1: 1430, alpha1: 160, L: 1800, C_p: 0.87}
claimed: {P_0: 2.7, C_alpha: 0.89, C_L: 0.93, P_max: 1.94}
