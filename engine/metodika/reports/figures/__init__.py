"""The figures that a method declares, drawn with matplotlib."""
