"""`--report` and `metodika report`."""

import subprocess
import sys

import pytest

from metodika import extras
from notes import pdf_pages, word_paragraphs
from support import ROOT, write

KEY = ("run", "shafts/key", "d=18", "T=3.173", "l=17")


def test_a_saved_trace_gives_the_note_that_the_run_gave(cli, tmp_path):
    first, second, trace = tmp_path / "a.HTML", tmp_path / "b.html", tmp_path / "t.json"
    outcome = cli(*KEY, "--lang", "uk", "--report", first, "--trace", trace)
    assert (outcome.status, outcome.out) == (0, cli(*KEY, "--lang", "uk").out)
    assert cli("report", trace, second) == (0, "", "")
    assert first.read_bytes() == second.read_bytes()
    assert cli("report", trace, tmp_path / "n.pdf", "--lang", "ru", "--frame").status == 0
    assert "Разраб." in pdf_pages((tmp_path / "n.pdf").read_bytes())[1]


def test_a_failing_calculation_has_its_note_and_its_status(cli, tmp_path):
    note, trace = tmp_path / "n.md", tmp_path / "t.json"
    assert cli("run", "shafts/key", "d=18", "T=300", "l=17", "--trace", trace).status == 1
    assert cli("report", trace, note).status == 1
    assert "**Verdict: FAILS" in note.read_text(encoding="utf-8")


def test_the_note_of_an_altered_trace_comes_with_a_warning(cli, tmp_path):
    trace = tmp_path / "t.json"
    cli(*KEY, "--trace", trace)
    write(trace, trace.read_text(encoding="utf-8").replace('"T": "3.173"', '"T": "300"'))
    outcome = cli("report", trace, tmp_path / "n.md")
    assert outcome.status == 1 and "ALTERED" in outcome.err


def test_an_inadequate_design_is_said_before_the_contents(cli, tmp_path):
    cli("audit", ROOT / "examples/audits/journal_bearing.yaml", "--report", tmp_path / "n.pdf")
    assert "NOT ADEQUATE" in pdf_pages((tmp_path / "n.pdf").read_bytes())[0].partition("Contents")[0]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--report", "n.doc"], "cannot be written as .doc"),
        (["--report", "note"], "needs a suffix"),
        (["--report", ""], "needs a suffix"),
        (["--report", "n.docx", "--frame"], "only in a PDF"),
        (["--frame"], "Add --report"),
        (["--report", "absent/n.md"], "cannot write"),
        (["--report", "n.md", "--trace", "n.md"], "would both be"),
    ],
)
def test_what_cannot_be_written_is_refused_before_anything_is(cli, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    outcome = cli(*KEY, "--trace", "t.json", *arguments)
    assert (outcome.status, outcome.out, list(tmp_path.iterdir())) == (2, "", [])
    assert cause in outcome.err


@pytest.mark.parametrize(("module", "name"), [("docx", "n.docx"), ("typst", "n.pdf"), ("matplotlib", "n.html")])
def test_a_missing_extra_is_named(cli, tmp_path, monkeypatch, module, name):
    monkeypatch.setattr(extras, "find_spec", lambda wanted: None if wanted == module else True)
    outcome = cli("run", "fits/fit", "D=50", "fit=H7/p6", "--trace", tmp_path / "t.json", "--report", tmp_path / name)
    assert (outcome.status, outcome.out, list(tmp_path.iterdir())) == (2, "", [])
    assert "metodika[reports]" in outcome.err


def test_a_failed_note_leaves_the_old_file_whole(cli, tmp_path, method_file):
    method = method_file("x: {}, y: {}", more="figures: [{kind: plot, title: F, x: x, y: [y]}]")
    note = write(tmp_path / "n.docx", "the old note")
    assert cli("run", method, "x=[1; 2]", "y=[1; 2; 3]", "--report", note).status == 2
    assert note.read_text() == "the old note"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["m.yaml", "n.docx"]


def test_a_note_does_not_replace_its_trace_and_needs_a_true_one(cli, tmp_path):
    trace = tmp_path / "t.md"
    cli(*KEY, "--trace", trace)
    assert "the place of its trace" in cli("report", trace, trace).err
    assert "not a trace" in cli("report", write(tmp_path / "x.json", "{}"), tmp_path / "n.md").err


def test_a_plain_run_loads_nothing_of_the_reports():
    code = f"import sys; from metodika.cli.main import main; main({list(KEY)}); print(*sys.modules, file=sys.stderr)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stderr.split()
    assert {name for name in loaded if name.startswith(("metodika.reports.", "docx", "typst", "matplotlib"))} == {
        "metodika.reports.formats"
    }


def test_an_audit_is_written_as_a_note(cli, tmp_path, method_file):
    method_file(
        "a: {unit: mm}, b: {unit: mm, name: Width}, c: {unit: mm, name: Girth}, d: {unit: mm, name: Depth}",
        "formula: b = 2*a",
        "formula: c = b + a",
        "formula: d = c + 1[mm]",
        "{check: 'd <= 30[mm]', name: Room}",
    )
    job = write(tmp_path / "job.yaml", "method: m.yaml\ngiven: {a: 10}\nclaimed: {b: 12, c: 22, d: 27}")
    assert cli("audit", job, "--report", tmp_path / "n.docx").status == 1
    text = "\n".join(word_paragraphs((tmp_path / "n.docx").read_bytes()))
    assert "Width b\n12 mm\nslip\nright 20 mm\nGirth c\n22 mm\ncarried\nright 30 mm" in text
    assert "With the author’s own figures:\nd=c+1 mm=22+1=23 mm,\nwhere c=22 mm – Girth." in text
    assert "d=31 mm>30 mm\nFAILS" in text
    assert "d=c+1 mm=30+1=31 mm." in text
    assert cli("audit", job, "--report", tmp_path / "n.txt").status == 2
