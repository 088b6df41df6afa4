"""Tables of cases in CSV, Excel and Parquet files, as people save them. These modules need the extra `batch`."""

from metodika.extras import require

require("batch", "polars", "fastexcel", "xlsxwriter")
