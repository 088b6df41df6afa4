"""Running a planned program on values."""
