title: A key from the next row of the standard
note: Redko 2007, section 4.3.4
method: shafts/key
given: {d: 10, T: 3.173, l: 12, sigma_allow: 60}
claimed: {b: 4, h: 4, t1: 2.5, l_p: 8, sigma: 52.88}
