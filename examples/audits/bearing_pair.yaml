title: Bearings with a negative axial load and a lost factor
note: Redko 2007, section 4.3.5
method: bearings/pair
given: {F_rA: 39.4, F_rB: 50.98, F_a: 20.85, C_0: 2990 N, k_S: 0.83, X: 0.45, Y: 1.79, K_b: 1.6, n: 48.9, L_h: 14000}
claimed:
  {e_A: 0.2294, e_B: 0.2422, S_A: 7.5, S_B: 10.25, F_aA: -10.6, F_aB: 10.25, P_A: 58.73, P_B: 50.98,
   C_required: 202.64 N}
