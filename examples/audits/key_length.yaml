title: A key length that is not in the series
note: Redko 2007, section 4.3.4
method: shafts/key
given: {d: 18, T: 3.173, sigma_allow: 60}
claimed: {b: 6, h: 6, t1: 3.5, l: 17, l_p: 11, sigma: 12.82}
