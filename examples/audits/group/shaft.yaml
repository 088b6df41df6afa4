title: A shaft in torsion, for a group
note: What every variant shares. Audit it with answers.csv, which has a row for each variant.
method: strength/torsion
given: {F: 300 N, arm: 250 mm, sigma_y: 321 MPa, S: 1.5}
