"""The manual says what the product does."""

import re
import runpy
import shlex

import pytest

from support import ROOT, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)


def commands(block):
    return [shlex.split(line, comments=True)[1:] for line in block.splitlines() if line.startswith("metodika ")]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file(page):
    links = re.findall(r"\]\((?!https?:)([^)#\s]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_catalogue_is_that_of_the_library():
    generated = runpy.run_path(str(ROOT / "docs" / "make_catalogue.py"))["catalogue"]()
    assert generated == (ROOT / "docs" / "catalogue.md").read_text(encoding="utf-8"), "run docs/make_catalogue.py"


def test_the_tutorial_can_be_followed(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    start, turned, design, check = map(commands, blocks("docs/tutorial.md", "sh"))
    assert [cli(*words).status for words in start + turned] == [0, 0, 0, 0]
    for name, text in zip(("steels.yaml", "rod.yaml"), blocks("docs/tutorial.md", "yaml"), strict=True):
        write(tmp_path / name, text)
    assert [cli(*words).status for words in design + check] == [0, 1, 0]


def test_the_python_page_runs():
    names = {}
    exec(blocks("docs/python.md", "python")[0], names)
    assert names["result"].value("T1") == pytest.approx(218.84, abs=0.01)


def test_the_job_on_the_command_line_page_runs(cli, tmp_path):
    outcome = cli("run", write(tmp_path / "job.yaml", blocks("docs/cli.md", "yaml")[0]))
    assert "= 168 мкм" in outcome.out


def test_ci_calls_the_test_command_of_the_readme():
    assert blocks("README.md", "sh")[1] in (ROOT / ".ci" / "run").read_text(encoding="utf-8")
