title: A plate in bending
note: Karnaukh and Tarovyk 2019, problem 2
method: strength/plate_bending
given: {F: 45 N, l: 60 mm, b: 20 mm, h: 2.5 mm}
claimed: {sigma: 124 MPa}
