title: A table of ranges, for the benchmark
source: Not design data
status: recalled
columns: {v: {unit: m/s, match: range}, K_v: {}}
rows: [[0..1, 1.04], [1..3, 1.12], [3..5, 1.2], [5..8, 1.32], [8.., 1.4]]
