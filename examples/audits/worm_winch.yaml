title: A square root for a cube root
note: Karnaukh and Tarovyk 2019, problem 30. The figures are what the formula gives as it is printed.
method: gears/worm_winch
given: {T2: 105.2, q: 8, z2: 32, K_H: 2.2, sigma_HP: 221}
claimed: {a: 9.13 mm}
