title: An equivalent stress that hides how little is to spare
note: Redko 2007, section 4.3.3
method: shafts/stress
given: {M: 1.17, T: 3.173, d: 9, sigma_u: 550}
claimed: {sigma: 16.37, tau: 22, sigma_eq: 27.38}
