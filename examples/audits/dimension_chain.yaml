title: A tolerance unit from the next range of sizes
note: A course paper on interchangeability after Pashchenko, Latyshev and Sedova, Kharkiv, 1990, section 7
method: fits/chain_design
given:
  size: [22.5, 30, 19.75, 8, 3, 74.25]
  sign: [1, 1, 1, 1, -1, -1]
  role: [js, h, fixed, js, h, dependent]
  upper_fixed: [0, 0, 250, 0, 0, 0]
  lower_fixed: [0, 0, -250, 0, 0, 0]
  upper_closing: 0
  lower_closing: -1000
claimed: {i: [1.31, 1.56, ~, 0.9, 0.54, 1.85], i_total: 6.16, units: 64, grade: 10, T_dependent: 234}
