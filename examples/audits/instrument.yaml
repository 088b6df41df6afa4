title: An instrument that is too coarse
note: A course paper on interchangeability after Pashchenko, Latyshev and Sedova, Kharkiv, 1990, section 6.3
method: fits/measurement
given: {D: 55, field: f8}
claimed: {IT: 46, error_allow: 12, instrument: lever_micrometer, error: 14}
