title: A table to interpolate in, for the benchmark
source: Not design data
status: recalled
columns: {z: {match: linear}, Y_F: {}}
rows: [[17, 4.28], [20, 4.09], [25, 3.9], [30, 3.8], [40, 3.7], [50, 3.66], [60, 3.62], [80, 3.61], [100, 3.6]]
