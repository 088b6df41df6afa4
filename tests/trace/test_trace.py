import json
import os
import pickle
import subprocess
import sys

import pytest

import metodika
from support import FIXTURES

ROUNDED = ("x: {}, m: {}, y: {}", "{round: m = x, to: [1, 2, 3], direction: up}", "equation: y = 10*m")


def run(method, given, want=None):
    return metodika.run(method, given, want, FIXTURES)


@pytest.mark.parametrize(
    ("given", "warnings"),
    [({"m": 3}, []), ({"m": 2.5}, ["not in the series"]), ({"m": 1}, ["unsafe side"]), ({"y": 10}, ["unsafe side"])],
)
def test_an_accepted_value_shows_the_proposal_and_warns(method_file, given, warnings):
    result = run(method_file(*ROUNDED), {"x": 1.5, **given})
    step = next(step for step in result.trace["steps"] if step["kind"] == "round")
    assert (step["accepted"], step["proposed"]) == (["m"], {"m": 2})
    assert len(result.warnings) == len(warnings)
    assert all(words in text for words, text in zip(warnings, result.warnings, strict=True))


def test_an_accepted_value_needs_none_of_the_inputs_of_its_step(method_file):
    result = run(method_file(*ROUNDED), {"m": 2.5})
    assert (result.value("y"), result.warnings) == (25, ["The accepted m = 2.5 is not in the series."])


@pytest.mark.parametrize(
    ("method", "given", "want", "words"),
    [
        ("t/tables", {"v": 2}, ["K"], "is recalled"),
        ("t/tables", {"w": 20}, ["K_far"], "extrapolated"),
        ("t/systems", {"load": 10.85}, ["v"], "is recalled"),
        ("t/redundant", {"z1": 21, "u": 3.55}, ["z2"], "z2 = 74.55 is not a whole number"),
        ("t/redundant", {"z1": 22, "z2": 78, "u": 3.5}, ["u"], "only to within 1.3 %"),
    ],
)
def test_a_warning(method, given, want, words):
    assert words in " ".join(run(method, given, want).warnings)


def test_an_angle_with_no_bounds_takes_its_principal_value_and_says_so(method_file):
    result = run(method_file("a: {unit: deg}, s: {}", "equation: s = sin(a)"), {"s": 0.5})
    assert result.value("a") == pytest.approx(30)
    assert "principal value" in result.warnings[0]


def test_a_lookup_records_its_rows():
    step = run("t/tables", {"v": 7}, ["K"]).trace["steps"][0]
    assert (step["table"]["id"], step["rows"]) == ("t/curve", [{"v": "4", "K": "1,4"}, {"v": "10", "K": "1,7"}])


def test_a_choice_records_what_it_rejected_and_why():
    step = run("t/choice", {"bore": 10, "F": 9}, ["part"]).trace["steps"][0]
    assert [(one["candidate"], one["comparison"]["values"]) for one in step["rejected"]] == [
        ("A1", [5, 9]),
        ("A2", [8, 9]),
    ]


def test_a_choice_that_finds_nothing_is_a_failed_check_that_names_the_nearest():
    result = run("t/choice", {"bore": 10, "F": 13}, ["part"])
    assert "The nearest is A3" in result.trace["checks"][0]["message"]["en"]
    with pytest.raises(metodika.MetodikaError, match="failed check"):
        result.value("part")


def test_a_skipped_check_says_what_it_lacks():
    (check,) = run("t/branches", {"d": 2}, ["area"]).trace["checks"]
    assert (check["name"], check["status"], check["lacks"]) == ("Strength", "skipped", ["F"])


def test_an_error_names_the_step_and_its_operands(method_file):
    with pytest.raises(metodika.MetodikaError, match=r"(?s)m.yaml:4.*square root of a negative.*x = 1, z = 2"):
        run(method_file("x: {}, y: {}, z: {}", "formula: y = sqrt(x - z)"), {"x": 1, "z": 2})


def test_the_trace_is_the_same_whatever_the_hash_seed_and_the_order_of_the_inputs():
    def printed(seed, *words):
        command = [sys.executable, "-m", "metodika", "run", "t/redundant", "--json", "--library", FIXTURES, *words]
        return subprocess.run(
            command, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True, check=True
        ).stdout

    assert printed("1", "a=160", "z1=20", "z2=60") == printed("2", "z2=60", "a=160", "z1=20")


def test_changing_a_trace_changes_no_later_one():
    run("t/stage", {"n_in": 4, "u": 2}).trace["title"]["en"] = "Changed"
    assert run("t/stage", {"n_in": 4, "u": 2}).trace["title"] == {"en": "A stage"}


def test_a_pickled_plan_needs_no_file(method_file):
    path = method_file(*ROUNDED)
    kept = pickle.dumps(metodika.plan(path, ["x"], ["y"]))
    path.unlink()
    assert pickle.loads(kept).evaluate({"x": 1.5}) == {"y": 20}


def test_a_value_is_converted_on_request():
    result = run("t/units", {"T": 100, "omega": "1500 rpm"}, ["P"])
    assert (result.value("P", "W"), result.value("omega", "rpm")) == pytest.approx((15707.963, 1500))


def test_the_nearest_of_nested_choices_is_named():
    message = run("t/choice", {"goal": 16}, ["i"]).trace["checks"][-3]["message"]["en"]
    assert "The nearest is 5. No candidate for j serves. The nearest is 3." in message


def test_an_input_that_no_candidate_can_help_is_an_error(method_file):
    steps = ["{choose: x, from: [0, 1], until: z > 0}", "{lookup: t/grid, where: {x: x, y: y}, take: {z: z}}"]
    with pytest.raises(metodika.MetodikaError, match="y = 9 is outside the table"):
        run(method_file("x: {}, y: {}, z: {}", *steps), {"y": 9})


def test_a_given_column_picks_its_row_wherever_that_is():
    result = run("t/choice", {"bore": 10, "F": 6, "C": 15}, ["part"])
    assert (result.value("part"), result.warnings) == ("B1", ["The accepted part = B1 is not in the series."])
    with pytest.raises(metodika.MetodikaError, match="no row of the table t/parts has C = 9 kN"):
        run("t/choice", {"bore": 10, "F": 6, "C": 9}, ["part"])


def test_a_given_value_that_serves_no_output_is_followed(method_file):
    path = method_file("x: {}, y: {}, k: {}, z: {}", "formula: y = 2*x", "formula: z = k*y", more="outputs: [y]")
    assert run(path, {"x": 1, "k": 3}).value("z") == 6


def test_a_choice_is_written_where_the_method_has_it(method_file):
    steps = [
        "{choose: x, from: [1, 2], until: y > limit}",
        "formula: limit = 3*k",
        "formula: w = x",
        "formula: y = 2*x",
    ]
    trace = run(method_file("x: {}, y: {}, w: {}, k: {}, limit: {}", *steps), {"k": 1}).trace
    assert [list(step["results"]) for step in trace["steps"]] == [["x"], ["limit"], ["w"], ["y"], []]


def test_limit_sizes_contradict_each_other_by_less_than_half_a_per_cent(method_file):
    path = method_file("D: {unit: mm}, ES: {unit: um}, D_max: {unit: mm, exact: true}", "equation: D_max = D + ES")
    with pytest.raises(metodika.MetodikaError, match="contradict"):
        run(path, {"D": 48, "ES": 39, "D_max": 48.2})


@pytest.mark.parametrize(
    ("step", "warns"),
    [
        ("formula: y = t/dt", True),
        ("check: dt <= 5[degC]", True),
        ("check: t <= 0.8*t2", True),
        ("formula: y = (t - 20[degC])/dt", False),
        ("formula: t3 = (t + t2)/2", False),
        ("formula: t3 = t + dt", False),
    ],
)
def test_celsius_counted_from_absolute_zero_is_a_warning(method_file, step, warns):
    path = method_file("t: {unit: degC}, t2: {unit: degC}, t3: {unit: degC}, dt: {unit: K}, y: {}", step)
    assert bool(run(path, {"t": 50, "t2": 100, "dt": 60}).warnings) == warns


@pytest.mark.parametrize("check", ["x - 3*y == 0", "z == 0", "z >= 0"])
def test_an_equilibrium_check_absorbs_noise(method_file, check):
    path = method_file("x: {}, y: {}, z: {}", "equation: z = (x - 3*y)/2", f"check: {check}")
    assert run(path, {"x": 300000.3, "y": 100000.1}).verdict == "pass"


def test_a_single_value_stands_in_every_row(method_file):
    path = method_file("F: {rows: loads}, x: {rows: loads}, R: {}", "formula: R = sum(F) + sum(F*x)")
    assert run(path, {"F": 10, "x": [1, 3]}).value("R") == 60


def test_turns_are_not_taken_for_a_bare_frequency(method_file):
    with pytest.raises(metodika.MetodikaError, match="turns or radians"):
        run(method_file("w: {unit: 1/s}"), {"w": "1500 rpm"})


def test_an_accepted_rounding_with_nothing_to_round_is_saved(method_file, cli):
    outcome = cli("run", method_file(*ROUNDED), "m=2", "--json")
    assert [step.get("unrounded") for step in json.loads(outcome.out)["steps"]] == [None, None]


def test_a_sum_of_differences_is_checked_against_zero(method_file):
    result = run(method_file("a: {}, b: {}, z: {}", "equation: z = sum(a - b)", "check: z >= 0"), {"a": [3, 4], "b": 1})
    assert (result.value("z"), result.verdict) == (5, "pass")
