import csv
import json

import openpyxl
import pytest

from support import ROOT, write

GROUP = ROOT / "examples" / "audits" / "group"


@pytest.fixture
def group(cli, library, tmp_path):
    def run(text, *more, job="s/shaft"):
        return cli("audit", job, write(tmp_path / "group.csv", text), *more, "--library", library)

    return run


def roles(outcome):
    return {column["header"]: column["role"] for column in json.loads(outcome.out)["columns"]}


def statuses(outcome):
    rows = json.loads(outcome.out)["rows"]
    return [row["error"] or [one["status"] for one in row["audit"]["findings"].values()] for row in rows]


def test_the_example_comes_back_as_a_workbook(cli, tmp_path):
    outcome = cli("audit", GROUP / "shaft.yaml", GROUP / "answers.csv", tmp_path / "marked.xlsx")
    assert outcome.status == 1
    assert "Rows: 5; with faults: 3; not audited: 0." in outcome.out
    headers, *rows = openpyxl.load_workbook(tmp_path / "marked.xlsx").active.iter_rows(values_only=True)
    table = [dict(zip(headers, row, strict=True)) for row in rows]
    assert [row["Slips"] for row in table] == [0, 0, 1, 1, 1]
    assert [row["d: status"] for row in table] == ["ok", "choice", "carried", "carried", "slip"]
    assert [row["T: right [N·m]"] for row in table] == [75, 100, 150, 70, 90]
    assert table[2]["Audit"].startswith("NOT ADEQUATE")
    assert "10 times too small" in table[2]["Remarks"]


def test_a_workbook_is_read_and_its_texts_stay_texts(cli, library, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Group 1"], ["Работа", "P, Вт", "n", "T"], ["+cmd", 15000, 1000, 143.2], ["Б", 15000, 500, "28,6"]):
        book.active.append(row)
    book.save(tmp_path / "in.xlsx")
    outcome = cli("audit", "s/shaft", tmp_path / "in.xlsx", tmp_path / "out.csv", "--library", library, "--lang", "ru")
    rows = list(csv.reader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines(), delimiter=";"))
    assert outcome.status == 1
    assert [(row[0], row[4]) for row in rows[1:]] == [("'+cmd", "ошибок нет"), ("Б", "ошибки в T")]


def test_a_sheet_in_a_code_page_comes_back_with_its_signs(cli, library, tmp_path):
    (tmp_path / "in.csv").write_bytes("Работа;P;n;T\r\nА;15;1000;900\r\n".encode("cp1251"))
    cli("audit", "s/shaft", tmp_path / "in.csv", tmp_path / "out.csv", "--library", library)
    assert "2π" in (tmp_path / "out.csv").read_text(encoding="utf-8-sig")


def test_columns_that_follow_from_the_others_are_claims(group):
    outcome = group("No,F,P,n,tau_allow,d,verdict\n1,8952,15,1000,25,32,pass\n", "--json")
    claimed = [header for header, role in roles(outcome).items() if role == "claimed"]
    assert (outcome.status, claimed, roles(outcome)["No"]) == (0, ["F", "d", "verdict"], "other")


def test_a_backward_problem_and_a_job_that_says_which_is_which(group, tmp_path):
    assert roles(group("T,n,P\n143.2,1000,15\n", "--json"))["P"] == "claimed"
    job = write(tmp_path / "job.yaml", "method: s/shaft\ngiven: {P: 15, n: 1000, d: }\n")
    outcome = group("n,d,tau\n,40,11.2\n500,50,11.5\n", "--json", job=job)
    assert (roles(outcome), statuses(outcome)) == ({"n": "given", "d": "given", "tau": "claimed"}, [["ok"], ["ok"]])


def test_a_bad_row_stops_no_other(group, tmp_path):
    text = "P,n,T [kN*m]\n15,1000,lots\n15,,0.143\n15,1000,\n15,1000,0.143\n15,1000,143 N*m\n"
    found = statuses(group(text, "--json"))
    assert ["not a number" in found[0], "not enough" in found[1], "the row has no figures" in found[2]] == [True] * 3
    assert found[3:] == [["ok"], ["ok"]]
    outcome = group(text, tmp_path / "out.xlsx")
    assert (outcome.status, "not audited: 3" in outcome.out) == (1, True)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("P,n,T,d_mn\n15,1000,143,30\n", "Did you mean `d_min`"),
        ("P,n,T [kg]\n15,1000,143\n", "the column `T [kg]`"),
        ("P,n,T,T [N*m]\n15,1000,143,143\n", "two columns hold T"),
        ("P,n\n15,1000\n", "no column holds claimed figures"),
        ("P,n,T\n", "no rows"),
    ],
)
def test_a_bad_sheet_is_a_clear_error(group, text, words):
    outcome = group(text)
    assert (outcome.status, words in outcome.err) == (2, True)


def test_the_sheet_is_not_overwritten(group, tmp_path):
    assert group("P,n,T\n15,1000,143\n", tmp_path / "group.csv").status == 2
    assert (tmp_path / "group.csv").read_text(encoding="utf-8") == "P,n,T\n15,1000,143\n"
