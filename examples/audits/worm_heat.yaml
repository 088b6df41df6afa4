title: Heat from the output power instead of the input
note: Redko 2007, section 4.3.6
method: gears/worm_heat
given: {P1: 22.88 W, eta: 0.71, a: 48, k_t: 8, t_air: 20}
claimed: {S: 0.046 m^2, t_oil: 33 °C}
