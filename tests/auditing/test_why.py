import json

import pytest

import metodika
from metodika.auditing.printing.why import why_lines
from metodika.auditing.why import explain_value
from support import FIXTURES, write


def explained(method, given, name):
    return explain_value(metodika.run(method, given, [name], FIXTURES).trace, name)


def test_the_tree_goes_down_to_inputs_defaults_and_table_rows(cli, saved):
    outcome = cli("why", saved(), "b")
    assert outcome.status == 0
    for words in (
        "A standard",
        "Keys (s/keys, cross-checked)",
        "d = 30..38, b = 10",
        "P = 15 kW   given",
        "25 MPa   default",
    ):
        assert words in outcome.out
    assert "F" not in outcome.out


def test_an_accepted_value_ends_its_branch(cli, saved):
    path = saved("trace", "d=40")
    assert "accepted; the method proposes 32 mm" in cli("why", path, "tau").out
    assert list(json.loads(cli("why", path, "tau", "--json").out)["nodes"]) == ["tau", "T", "P", "n", "d"]


def test_the_inputs_are_ranked_by_their_effect(cli, saved):
    found = json.loads(cli("why", saved("trace", "d=40"), "tau", "--json").out)["influences"]
    assert [one["key"] for one in found] == ["d", "n", "P"]
    assert [one["up"]["change"] for one in found] == pytest.approx([1.01**-3 - 1, 1 / 1.01 - 1, 0.01])


def test_a_rounded_size_stays_or_jumps(cli, saved):
    assert "No such change moves it: P, n, τ_allow." in cli("why", saved(), "d").out
    assert "+12.5 %" in cli("why", saved("edge", "P=17.1"), "d").out


def test_a_choice_rests_on_what_its_conditions_take_from_outside():
    assert explained("t/choice", {"bore": 10, "F": 6}, "part")["nodes"]["part"]["needs"] == ["bore", "F"]


def test_a_branch_that_is_not_taken_is_left_out():
    assert list(explained("t/branches", {"d": 2, "side": 3}, "area")["nodes"]) == ["area", "shape", "d"]


def test_blocks_and_lists_are_printed():
    for method, given, name, words in (
        ("t/redundant", {"a": 160, "z1": 20, "z2": 60}, "m", "solved together"),
        ("t/texts", {"size": [10, 20]}, "running", "+1 %"),
    ):
        trace = metodika.run(method, given, [name], FIXTURES).trace
        assert words in " ".join(" ".join(line[:3]) for line in why_lines(explain_value(trace, name), trace, "en"))


def test_a_long_chain_is_printed_in_parts(method_file):
    keys = ", ".join(f"x{place}: {{}}" for place in range(1200))
    path = method_file(keys, *(f"formula: x{place + 1} = x{place} + 1" for place in range(1199)))
    trace = metodika.run(path, {"x0": 1}, ["x1199"]).trace
    lines = list(why_lines(explain_value(trace, "x1199"), trace, "en"))
    assert len(lines) > 1200
    assert max(len(line.label) for line in lines) < 120


def test_an_altered_value_gets_no_influences(cli, saved):
    trace = json.loads((path := saved()).read_text(encoding="utf-8"))
    trace["values"]["tau"]["value"] = 1
    assert "metodika verify" in cli("why", write(path, json.dumps(trace)), "tau").out


def test_a_name_that_the_trace_lacks(cli, saved):
    outcome = cli("why", saved(), "tau_alow")
    assert (outcome.status, "Did you mean `tau_allow`" in outcome.err) == (2, True)
    with pytest.raises(metodika.MetodikaError, match="--want d_a1"):
        explain_value(metodika.run("t/redundant", {"m": 4, "z1": 20}, ["d1"], FIXTURES).trace, "d_a1")
