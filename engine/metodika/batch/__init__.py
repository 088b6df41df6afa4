"""The work of `metodika batch`: a method run for each row of a sheet, of a sweep, or of a random sample."""

from metodika.extras import require

require("batch", "polars")
