title: A splined joint with two wrong sizes
note: A course paper on interchangeability after Pashchenko, Latyshev and Sedova, Kharkiv, 1990, section 5
method: fits/spline
given: {z: 8, d: 52, D: 60, b: 10, centring: D, fit_D: H8/h7, fit_b: F10/e9}
claimed: {d1: 49.7, b_hub_max: 10.071, b_shaft_min: 9.929}
