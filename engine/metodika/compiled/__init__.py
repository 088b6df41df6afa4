"""Fast ways to carry a program out. Each gives the answer of evaluation/, or hands the case over to it."""
