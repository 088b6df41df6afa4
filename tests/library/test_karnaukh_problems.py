"""Each problem of Karnaukh and Tarovyk is a worked example of some method."""

import re

import yaml

from support import ROOT

CITATION = re.compile(r"Karnaukh and Tarovyk 2019, problem (\d+)")


def test_each_of_the_34_problems_is_a_worked_example():
    worked = {
        int(number)
        for path in (ROOT / "methods").rglob("*.yaml")
        for example in yaml.safe_load(path.read_text(encoding="utf-8")).get("examples", [])
        if "expect" in example
        for number in CITATION.findall(str(example.get("source")))
    }
    assert worked == set(range(1, 35))
