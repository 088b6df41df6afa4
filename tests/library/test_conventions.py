"""What holds for every bundled method, table and job."""

import pytest

from metodika.calculation import open_method
from metodika.files.library import Library
from metodika.language.table import read_table
from metodika.language.words import LANGUAGES
from support import ROOT

JOBS = sorted(path for path in (ROOT / "examples").rglob("*.yaml"))


def lacks_a_language(words):
    return set(words) != set(LANGUAGES)


@pytest.mark.parametrize("identifier", Library().ids("methods"))
def test_a_method_has_its_source_and_three_languages(identifier):
    method = open_method(identifier)
    texts = {"title": method.title} | {key: quantity.name for key, quantity in method.quantities.items()}
    texts |= {f"note of {key}": quantity.note for key, quantity in method.quantities.items() if quantity.note}
    texts |= {"note": method.note} if method.note else {}
    for step in method.steps:
        if step.head.name or getattr(step, "severity", "") == "fail":
            texts[f"name at {step.head.at}"] = step.head.name
        for field, words in (("note", step.head.note), ("section", step.head.section)):
            texts |= {f"{field} at {step.head.at}": words} if words else {}
        texts |= {f"message at {step.head.at}": step.message} if getattr(step, "message", None) else {}
    assert method.source
    assert [place for place, words in texts.items() if lacks_a_language(words)] == []


@pytest.mark.parametrize("identifier", Library().ids("tables"))
def test_a_table_loads_and_has_three_languages(identifier):
    library = Library()
    table = read_table(library.find("tables", identifier), library)
    assert table.places
    assert not lacks_a_language(table.title)


@pytest.mark.parametrize("job", JOBS, ids=lambda path: path.relative_to(ROOT / "examples").as_posix())
def test_an_example_job_runs_as_it_is(job, cli):
    outcome = cli("run", job)
    assert (outcome.status in (0, 1), outcome.err) == (True, "")
