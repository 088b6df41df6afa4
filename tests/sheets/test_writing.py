import openpyxl
import polars as pl
import pytest

from metodika import MetodikaError
from metodika.sheets.sheet import Dialect
from metodika.sheets.writing import write_rows, write_sheet

ROWS = [("=1+1", "2.5", 1.5), ("@x", "007", -2.0), ("-5", "+25/0", None)]


def test_csv_for_a_russian_excel(tmp_path):
    write_rows(tmp_path / "out.csv", ["=a", "б", "σ, МПа"], ROWS, Dialect.of_language("ru"), copied=2)
    expected = "\ufeff'=a;б;σ, МПа\r\n'=1+1;2,5;1,5\r\n'@x;007;-2\r\n-5;'+25/0;\r\n"
    assert (tmp_path / "out.csv").read_bytes() == expected.encode()


def test_a_workbook_has_numbers_and_no_formulas(tmp_path):
    write_rows(tmp_path / "out.xlsx", ["a", "b", "c"], ROWS, Dialect(), copied=2)
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert list(sheet.values) == [("a", "b", "c"), ("=1+1", 2.5, 1.5), ("@x", "007", -2), (-5, "+25/0", None)]
    assert sheet["A2"].data_type == "s"


def test_parquet_from_several_chunks(tmp_path):
    frames = [pl.DataFrame({"0": [1.0], "1": ["x"]}), pl.DataFrame({"0": [2.0], "1": ["y"]})]
    write_sheet(tmp_path / "out.parquet", ["a", "a"], frames, Dialect())
    assert pl.read_parquet(tmp_path / "out.parquet").to_dict(as_series=False) == {"a": [1, 2], "a #2": ["x", "y"]}
    assert [path.name for path in tmp_path.iterdir()] == ["out.parquet"]


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.parquet"])
def test_a_failure_leaves_the_old_file(tmp_path, name):
    def frames():
        yield pl.DataFrame({"0": [1.0]})
        raise MetodikaError("stopped")

    (tmp_path / name).write_text("old")
    with pytest.raises(MetodikaError, match="stopped"):
        write_sheet(tmp_path / name, ["a"], frames(), Dialect())
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
