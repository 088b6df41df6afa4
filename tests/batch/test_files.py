import sys
from pathlib import Path

import openpyxl
import polars as pl
import pytest

from metodika.cli.commands import batch
from metodika.sheets import delimited
from support import FIXTURES, write


def column(rows, header):
    return [row[header] for row in rows]


def test_results_verdicts_and_columns_that_pass_through(cli, rod, written):
    write(Path("in.csv"), "code,F [kN],A\n007,1.5,15\n=1+1,3,0.2 cm^2\n")
    status, out, err = cli("batch", rod, "in.csv", "out.csv")
    assert (status, out, err) == (1, "Rows: 2 (1 pass, 1 fail)\n", "Not used, and copied as they are: code\n")
    assert Path("out.csv").read_text() == (
        "code,F [kN],A,sigma [MPa],A_std [mm^2],verdict,failed checks,warnings,error\n"
        "007,1.5,15,100,20,pass,,,\n"
        "'=1+1,3,0.2 cm^2,150,20,fail,Strength,,\n"
    )


@pytest.mark.parametrize(
    ("encoding", "separator", "back"),
    [("cp1251", ";", "utf-8-sig"), ("utf-16", "\t", "utf-16"), ("utf-8-sig", ";", "utf-8-sig")],
)
def test_a_file_from_a_russian_excel_goes_back_to_it(cli, rod, written, encoding, separator, back):
    text = "Задание;;\r\n;;\r\nВариант;F, кН;A\r\nпервый;1,125;1\u00a0000\r\n;;\r\nвторой;0,5;12,5\r\n"
    Path("in.csv").write_bytes(text.replace(";", separator).encode(encoding))
    assert cli("batch", rod, "in.csv", "out.csv").status == 0
    rows = written(separator=separator, encoding=back)
    assert (column(rows, "Вариант"), column(rows, "sigma [MPa]")) == (["первый", "второй"], ["1,125", "40"])


def test_a_bad_row_keeps_its_place_and_stops_no_other(cli, rod, written):
    write(Path("in.csv"), 'F,A\n100,10\nten,10\n-1,10\n100,9000\n100,\n"4,918",10\n1,5,10\nnan,1\n200,10\n')
    status, _, err = cli("batch", rod, "in.csv", "out.csv")
    rows = written()
    assert (status, column(rows, "sigma [MPa]")) == (2, ["10", *[""] * 7, "20"])
    causes = ["not a number", "must be above 0", "outside its series", "not enough", "two numbers", "more cells", "nan"]
    assert [words in row["error"] for words, row in zip(causes, rows[1:], strict=False)] == [True] * 7
    assert "in.csv:3: F (Force): `ten` is not a number" in err


def test_an_empty_cell_is_not_given(cli, rod, written):
    write(Path("in.csv"), "F,A,sigma,sigma_allow\n1500,10,,\n1500,10,,200\n1500,,50,\n")
    cli("batch", rod, "in.csv", "out.csv", "--want", "sigma,A")
    found = [(row["sigma [MPa]"], row["A [mm^2]"], row["verdict"]) for row in written()]
    assert found == [("150", "10", "fail"), ("150", "10", "pass"), ("50", "30", "pass")]


def test_a_job_and_the_command_line_apply_to_every_row(cli, rod, written):
    write(Path("job.yaml"), "method: m.yaml\ngiven: {F: 1 kN, sigma_allow: 1}\n")
    write(Path("in.csv"), "A,F\n10,\n10,500\n")
    assert cli("batch", "job.yaml", "in.csv", "out.csv", "sigma_allow=60").status == 1
    assert [(row["sigma [MPa]"], row["verdict"]) for row in written()] == [("100", "fail"), ("50", "pass")]


def test_warnings_are_kept_and_spoken_in_the_language(cli, rod, written):
    write(Path("in.csv"), "F,A,A_std\n1,15,20\n1,15,17\n1,15,10\n")
    cli("batch", rod, "in.csv", "out.csv", "--lang", "ru")
    rows = written()
    assert [bool(text) for text in column(rows, "warnings")] == [False, True, True]
    assert "17 мм²" in rows[1]["warnings"]
    assert "sigma [МПа]" in rows[0]


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ("F,A,sigma_alow", "Did you mean `sigma_allow`"),
        ("F,A,σ_allow", "Did you mean `sigma_allow`"),
        ("F,А,x", "Cyrillic"),
        ("f,A,x", "Did you mean `F`"),
        ('"Force, kN",A,x', "Did you mean `F`"),
        ("F [kNN],A,x", "not a known unit"),
        ("F [mm],A,x", "cannot be converted"),
        ("F,A,F [kN]", "two columns give F"),
        ("F, kN,A", "the name of a unit"),
        ("F,x,y", "not enough"),
        ("x,y,z", "no header names a quantity"),
    ],
)
def test_a_doubtful_header_is_refused_before_anything_is_written(cli, rod, header, words):
    write(Path("in.csv"), f"{header}\n1,2,3\n")
    status, _, err = cli("batch", rod, "in.csv", "out.csv")
    assert (status, words in err, Path("out.csv").exists()) == (2, True, False)


def test_a_column_can_be_kept_out_of_the_calculation(cli, rod, written):
    write(Path("in.csv"), "F,A,sigma,f\n100,10,77,x\n")
    assert cli("batch", rod, "in.csv", "out.csv", "--keep", "sigma").status == 0
    assert (written()[0]["sigma"], written()[0]["sigma [MPa]"]) == ("77", "10")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["in.csv", "in.csv"], "take the place of the input"),
        (["in.csv", "F=1..2:1"], "would be lost"),
        (["in.csv"], "no rows to calculate"),
        (["in.csv", "out.doc"], "does not tell the format"),
        (["in.csv", "out.csv", "F=5"], "given twice"),
        (["in.csv", "out.csv", "sigma_allow=high"], "not a number"),
        (["in.csv", "no/out.csv"], "cannot write"),
        (["none.csv", "out.csv"], "cannot read"),
    ],
)
def test_a_wrong_command_leaves_the_input_alone(cli, rod, words, cause):
    write(Path("in.csv"), "F,A\n1,2\n")
    status, _, err = cli("batch", rod, *words)
    assert (status, cause in err, Path("in.csv").read_text()) == (2, True, "F,A\n1,2\n")


def test_a_point_is_doubtful_where_points_mark_thousands(cli, rod, written):
    write(Path("in.csv"), "F;A\n1.450,5;50\n1.450;50\n")
    cli("batch", rod, "in.csv", "out.csv")
    assert [(row["sigma [MPa]"], "two numbers" in row["error"]) for row in written(separator=";")] == [
        ("29,01", False),
        ("", True),
    ]


def test_excel_in_and_out(cli, rod):
    book = openpyxl.Workbook()
    for row in [["Rods"], ["n", "F, кН", "A"], *([n, 1, 20] for n in range(1499)), ["last", "2,5", 50]]:
        book.active.append(row)
    book.save("in.xlsx")
    assert cli("batch", rod, "in.xlsx", "out.xlsx").status == 0
    rows = list(openpyxl.load_workbook("out.xlsx").active.values)
    assert (rows[1][:6], rows[-1][3:6]) == ((0, 1, 20, 50, 20, "pass"), (50, 50, "pass"))


def test_parquet_in_and_out(cli, rod):
    pl.DataFrame({"id": [1, 2], "F [kN]": pl.Series([0.1, None], dtype=pl.Float32), "A": [10, 10]}).write_parquet(
        "in.parquet"
    )
    assert cli("batch", rod, "in.parquet", "out.parquet").status == 2
    out = pl.read_parquet("out.parquet")
    assert out.select("id", "sigma [MPa]", "verdict").rows() == [(1, 10.0, "pass"), (2, None, "error")]


def test_texts_lists_and_choices(cli, rod, written):
    write(Path("in.csv"), 'fit,size [cm]\nН7/к6,"[1, 2]"\nJS10,3\n')
    cli("batch", "t/texts", "in.csv", "out.csv", "--want", "label,running", "--library", FIXTURES)
    assert [(row["label"], row["running [m]"]) for row in written()] == [("H-8", "[0.01, 0.03]"), ("JS-11", "[0.03]")]
    write(Path("in.csv"), "bore,F\n10,6\n10,13\n")
    assert cli("batch", "t/choice", "in.csv", "out.csv", "--want", "part", "--library", FIXTURES).status == 1
    assert [(row["part"], row["verdict"]) for row in written()] == [("A2", "pass"), ("", "fail")]


def test_a_file_of_many_blocks_with_a_progress_bar(cli, rod, written, monkeypatch):
    monkeypatch.setattr(delimited, "_BLOCK", 500)
    monkeypatch.setattr(batch, "_PATIENCE", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    write(Path("in.csv"), "F,A\n" + "".join(f"{n},10\n" for n in range(1, 301)))
    status, _, err = cli("batch", rod, "in.csv", "out.csv")
    assert (status, "300/300" in err) == (0, True)
    assert list(map(float, column(written(), "sigma [MPa]"))) == [n / 10 for n in range(1, 301)]


def test_a_header_alone_gives_a_header(cli, rod):
    write(Path("in.csv"), "F,A\n")
    assert cli("batch", rod, "in.csv", "out.csv").status == 0
    assert Path("out.csv").read_text().startswith("F,A,sigma [MPa]")
