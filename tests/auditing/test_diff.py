import json

import pytest

METHOD = "methods/s/shaft.yaml"


def differences(cli, a, b):
    document = json.loads(cli("diff", a, b, "--json").out)
    place = document["parting"] and document["parting"]["a"]
    steps = json.loads(a.read_text(encoding="utf-8"))["steps"]
    return document, None if place is None else list(steps[place]["results"])


def test_the_same_calculation_typed_otherwise_does_not_differ(cli, saved):
    outcome = cli("diff", saved("a"), saved("b", "P=15000 W"))
    assert (outcome.status, outcome.out) == (0, "The two traces record the same calculation.\n")


def test_an_input_that_changes_the_verdict(cli, saved):
    a, b = saved("a"), saved("b", "d=28")
    document, parting = differences(cli, a, b)
    assert [(one["key"], one["origins"]) for one in document["inputs"]] == [("d", ["computed", "accepted"])]
    assert (parting, document["verdict"]) == (["d"], {"a": "pass", "b": "fail"})
    assert {one["key"]: one["change"] for one in document["values"]}["tau"] == pytest.approx((32 / 28) ** 3 - 1)
    outcome = cli("diff", a, b)
    assert outcome.status == 1
    assert "Strength: passes → FAILS\nThe verdict CHANGES" in outcome.out
    assert "Висновок ЗМІНЮЄТЬСЯ" in cli("diff", a, b, "--lang", "uk").out


def test_an_edited_formula(cli, saved, edit):
    a = saved("a")
    edit(METHOD, "F = 2*T/d", "F = T/d")
    document, parting = differences(cli, a, b := saved("b"))
    assert (parting, document["inputs"]) == (["F"], [])
    assert [one["changes"] for one in document["steps"]] == [[{"field": "formula", "a": "F = 2*T/d", "b": "F = T/d"}]]
    assert {one["key"]: one["change"] for one in document["values"]} == pytest.approx({"F": -0.5, "F_r": -0.5})
    assert "+ F = T / d" in cli("diff", a, b).out


def test_an_edited_table_row(cli, saved, edit):
    a = saved("a")
    edit("tables/s/keys.yaml", "[30..38, 10]", "[30..38, 11]")
    out = cli("diff", a, saved("b")).out
    for words in ("tables/s/keys.yaml", "− d = 30..38, b = 10", "+ d = 30..38, b = 11", "10 mm → 11 mm   +10 %"):
        assert words in out


def test_an_edited_check_and_an_added_step(cli, saved, edit):
    a = saved("a")
    edit(METHOD, "tau <= tau_allow", "1.2*tau <= tau_allow")
    edit(METHOD, "steps:", "  r: {unit: mm}\nsteps:\n  - formula: r = d/2")
    document, parting = differences(cli, a, b := saved("b"))
    assert [change["field"] for one in document["steps"] for change in one["changes"]] == ["formula", "step"]
    assert (parting, [one["b"] for one in document["checks"]]) == ([], ["fail"])
    assert "only in the second" in cli("diff", a, b).out


def test_a_moved_step_and_another_unit_change_no_result(cli, saved, edit):
    a = saved("a")
    edit(METHOD, "  - equation: F = 2*T/d\n", "")
    edit(METHOD, "steps:", "steps:\n  - equation: F = 2*T/d")
    edit(METHOD, "F: {unit: N}", "F: {unit: kN}")
    document, parting = differences(cli, a, saved("b"))
    assert (document["steps"], document["values"], parting) == ([], [], None)
    assert [file["key"] for file in document["files"]] == [METHOD]


def test_traces_of_different_methods(cli, saved, method_file, tmp_path):
    path = method_file("T: {type: text}, d: {unit: kg}, F: {unit: kg}", "formula: F = 2*d")
    cli("run", path, "T=x", "d=[1, 2]", "--trace", tmp_path / "other.json")
    outcome = cli("diff", saved(), tmp_path / "other.json")
    assert (outcome.status, outcome.out.splitlines()[0]) == (1, "s/shaft → m")
