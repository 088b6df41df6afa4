import openpyxl
import polars as pl
import pytest

from metodika import MetodikaError
from metodika.sheets import delimited
from metodika.sheets.headers import is_unit, split_header
from metodika.sheets.reading import open_sheet


def known(header):
    name, unit = split_header(header)
    return name in ("F", "d") and is_unit(unit)


def opened(tmp_path, content):
    (tmp_path / "in.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return open_sheet(tmp_path / "in.csv", known)


def cells(sheet):
    return [row.cells for row in sheet.rows()]


def workbook(tmp_path, rows, corner=(1, 1), formats=()):
    book = openpyxl.Workbook()
    for line, row in enumerate(rows, corner[0]):
        for column, cell in enumerate(row, corner[1]):
            book.active.cell(line, column, cell)
    for place, code in formats:
        book.active[place].number_format = code
    book.save(tmp_path / "in.xlsx")
    return tmp_path / "in.xlsx"


@pytest.mark.parametrize("header", ["F, кН", "F [кН]", "F (кН)", " F,кН ", "F кН", "F,\n[кН]", "F[ кН ]"])
def test_a_header_with_a_unit(header):
    assert split_header(header) == ("F", "кН")


def test_a_unit_with_brackets_of_its_own():
    assert split_header("K, W/(m^2*K)") == split_header("K (W/(m^2*K))") == ("K", "W/(m^2*K)")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("separator", [";", "\t", "|"])
def test_encodings_separators_a_title_and_empty_rows(tmp_path, encoding, separator):
    text = "Задание 5, группа 2\r\n\r\nИмя;F, кН;d\r\nЮг; 1,5 ;20\r\n;;\r\n\r\nСевер;2;\r\n".replace(";", separator)
    sheet = opened(tmp_path, text.encode(encoding))
    assert (sheet.headers, sheet.header_line, sheet.decimal_comma) == (("Имя", "F, кН", "d"), 3, True)
    assert list(sheet.rows()) == [(4, ("Юг", "1,5", "20"), None), (7, ("Север", "2", None), None)]


def test_one_column_with_a_unit_is_not_split_at_its_commas(tmp_path):
    sheet = opened(tmp_path, "F, кН\n1,5\n2,5\n")
    assert (sheet.headers, cells(sheet)) == (("F, кН",), [("1,5",), ("2,5",)])
    assert opened(tmp_path, "d,m\n18,3\n").headers == ("d", "m")


def test_a_row_of_numbers_is_not_the_header(tmp_path):
    assert opened(tmp_path, "N,X,Y\nd,1,2\n").headers == ("N", "X", "Y")


def test_units_in_a_row_of_their_own(tmp_path):
    sheet = opened(tmp_path, "n,F,d\n,kN,[mm]\n1,2,3\n")
    assert (sheet.headers, cells(sheet)) == (("n", "F [kN]", "d [mm]"), [("1", "2", "3")])


@pytest.mark.parametrize("name", ["a", '"a"'])
def test_a_decimal_comma_that_shifts_the_cells_is_a_fault(tmp_path, name):
    sheet = opened(tmp_path, f"n,F,d\n{name},1,5,20\nb,1,5,\nc,1,2\nd,1,2\ne,1,2\n")
    assert [bool(row.fault) for row in sheet.rows()] == [True, True, False, False, False]


def test_rows_are_whole_across_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "_BLOCK", 16)
    rows = [(f"line\n{n}" if n % 3 else "plain", str(n)) for n in range(40)]
    text = "".join(f'"{a}",{b}\n' if "\n" in a else f"{a},{b}\n" for a, b in rows)
    assert cells(opened(tmp_path, f"note,F\n{text}")) == rows


def test_cyrillic_that_first_comes_late(tmp_path):
    sheet = opened(tmp_path, ("n;F\n" + "a;1\n" * 100_000 + "я;2\n").encode("cp1251"))
    assert cells(sheet)[-1] == ("я", "2")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        ("n,F\nпервый,1\n".encode() + b"\xeb,2\n", "not text in UTF-8"),
        (b'n,F\n"a,1\nb,2\nc,3\n', "in.csv:2:1: a quote"),
        (b"PK\x03\x04broken", "cannot read the workbook"),
        (b"PAR1broken", "cannot read the Parquet"),
    ],
)
def test_a_broken_file_is_refused(tmp_path, content, words):
    with pytest.raises(MetodikaError, match=words):
        cells(opened(tmp_path, content))


def test_a_workbook_keeps_every_digit_and_a_late_text(tmp_path):
    rows = [["Title"], [], ["code", "F"], *[["007", 1.2345678901234e-7]] * 1500, ["x", "2,5"]]
    sheet = open_sheet(workbook(tmp_path, rows, corner=(2, 2)), known)
    found = list(sheet.rows())
    assert (sheet.headers, sheet.header_line) == (("code", "F"), 4)
    assert (found[0].line, found[0].cells[0], float(found[0].cells[1])) == (5, "007", 1.2345678901234e-7)
    assert found[-1].cells == ("x", "2,5")


def test_errors_unsaved_formulas_and_percents_are_not_lost(tmp_path):
    rows = [["F", "d"], ["#DIV/0!", 1], ["=1+1", 2], [0.05, 3]]
    sheet = open_sheet(workbook(tmp_path, rows, corner=(2, 3), formats=[("C5", "0.0%")]), known)
    assert [row[0] for row in cells(sheet)] == ["#DIV/0!", "#formula with no saved result", "5 %"]


def test_of_several_sheets_one_must_be_named(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    for title, value in (("A", 1), ("B", 2)):
        book.create_sheet(title).append(["F"])
        book[title].append([value])
    book.save(tmp_path / "in.xlsx")
    with pytest.raises(MetodikaError, match=r"several sheets.*A, B"):
        open_sheet(tmp_path / "in.xlsx", known)
    assert cells(open_sheet(f"{tmp_path}/in.xlsx#B", known)) == [("2",)]


def test_parquet_keeps_its_types(tmp_path):
    pl.DataFrame({"F": [1.5, None], "d": [[1, 2], [3]]}).write_parquet(tmp_path / "in[1].parquet")
    assert cells(open_sheet(tmp_path / "in[1].parquet", known)) == [(1.5, [1, 2]), (None, [3])]
