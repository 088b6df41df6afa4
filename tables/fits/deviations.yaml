title:
  en: Fundamental deviations of shafts and holes
  ru: Основные отклонения валов и отверстий
  uk: Основні відхилення валів і отворів
source: {en: ISO 286-1:2010; GOST 25346-89, ru: ISO 286-1:2010; ГОСТ 25346-89, uk: ISO 286-1:2010; ГОСТ 25346-89}
status: cross-checked
note:
  en: A column is headed by its letter, and by its grades where they matter. Holes K to ZC are given without Δ.
  ru: Столбец обозначен буквой, а где нужно, и квалитетами. Отверстия от K до ZC даны без поправки Δ.
  uk: Стовпець позначено літерою, а де потрібно, і квалітетами. Отвори від K до ZC подано без поправки Δ.
columns:
  D: {name: {en: Nominal size, ru: Номинальный размер, uk: Номінальний розмір}, unit: mm, match: range}
  column: {name: {en: Column of the standard, ru: Столбец стандарта, uk: Стовпець стандарту}, type: text}
  deviation: {name: {en: Fundamental deviation, ru: Основное отклонение, uk: Основне відхилення}, unit: um}
grid:
  across: column
  heads: [a, b, c, cd, d, e, ef, f, fg, g, h, j5-6, j7, j8, k4-7, k, m, n, p, r, s, t, u, v, x, y, z, za, zb, zc, A, B,
          C, CD, D, E, EF, F, FG, G, H, J6, J7, J8, K3-8, K9-18, M, N3-8, N9-18, P, R, S, T, U, V, X, Y, Z, ZA, ZB, ZC]
  value: deviation
rows: deviations.csv
