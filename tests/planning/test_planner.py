import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

import metodika
from metodika.errors import MissingInputError
from support import FIXTURES

MESH = {"m": 4, "z1": 21, "z2": 63, "u": 3, "d1": 84, "d2": 252, "a": 168, "d_a1": 92}
# Three of the eight fix the mesh, unless one relation ties them together.
TIED = [{"m", "z1", "d1", "d_a1"}, {"u", "d1", "d2", "a"}, {"u", "z1", "z2"}, {"m", "z2", "d2"}]


@pytest.mark.parametrize("names", list(itertools.combinations(MESH, 3)), ids="-".join)
def test_any_three_independent_values_give_the_rest_and_no_others_do(names):
    known = {name: MESH[name] for name in names}
    if any(set(names) <= tied for tied in TIED):
        with pytest.raises(MissingInputError):
            metodika.run("t/redundant", known, list(MESH), FIXTURES)
    else:
        result = metodika.run("t/redundant", known, list(MESH), FIXTURES)
        assert {name: result.value(name) for name in MESH} == pytest.approx(MESH)


SHAPES = [
    "a*x + b", "a/x - b", "(x + a)/(x + b + a)", "a*x^3 + b", "sqrt(a*x + b)", "exp(x/a)*b", "ln(a*x) - b", "(a + 1)^x",
    "hypot(x, a)", "a*x^2 + b*x", "x*exp(x) + a", "atan(x/a)*b", "cbrt(x - a)", "x^1.7/a", "if(a > b, 2*x, x/2)",
]  # fmt: skip
sizes = st.floats(0.5, 8)


@pytest.mark.parametrize("shape", SHAPES)
def test_forwards_and_then_backwards_returns_the_input(method_file, shape):
    path = method_file("x: {above: 0}, a: {above: 0}, b: {above: 0}, y: {}", f"equation: y = {shape}")
    forwards, backwards = metodika.plan(path, ["x", "a", "b"], ["y"]), metodika.plan(path, ["y", "a", "b"], ["x"])

    @given(sizes, sizes, sizes)
    def holds(x, a, b):
        y = forwards.evaluate({"x": x, "a": a, "b": b})["y"]
        assert backwards.evaluate({"y": y, "a": a, "b": b})["x"] == pytest.approx(x, rel=1e-7)

    holds()


@given(sizes, sizes, st.sampled_from([("m", 1e-3), ("см", 0.1), ("um", 1e3), ("inch", 1 / 25.4)]))
def test_the_choice_of_input_units_changes_nothing(d, n, length):
    plain = metodika.run("t/units", {"d": d, "n": n}, ["v"], FIXTURES)
    other = metodika.run("t/units", {"d": f"{d * length[1]!r} {length[0]}", "n": f"{n / 60!r} rps"}, ["v"], FIXTURES)
    assert other.value("v") == pytest.approx(plain.value("v"), rel=1e-12)


def test_a_chain_of_3000_equations_solves_backwards(method_file):
    quantities = ", ".join(f"x{n}: {{}}" for n in range(3001))
    path = method_file(quantities, *(f"equation: x{n + 1} = x{n} + 2" for n in range(3000)))
    assert metodika.run(path, {"x3000": 6001}, ["x0"]).value("x0") == 1
    with pytest.raises(MissingInputError):
        metodika.run(path, {}, ["x0"])


def test_a_ring_of_1500_equations_is_one_block(method_file):
    quantities = ", ".join(f"x{n}: {{}}" for n in range(1500))
    path = method_file(quantities, *(f"equation: 3*x{n} = x{(n + 1) % 1500} + 4" for n in range(1500)))
    assert metodika.run(path, {}, ["x7"]).value("x7") == pytest.approx(2)


def test_only_the_steps_that_are_needed_run(method_file):
    path = method_file("x: {}, y: {}, z: {}", "formula: y = 2*x", "formula: z = 1/x")
    assert list(metodika.run(path, {"x": 0}, ["y"]).trace["values"]) == ["x", "y"]


def test_a_default_gives_way_to_a_derived_value(method_file):
    path = method_file("k: {default: 1}, c: {default: 2}, x: {}, y: {}", "equation: y = k*c*x")
    assert metodika.run(path, {"x": 2, "y": 12, "c": 3}, ["k"]).value("k") == 2
    assert metodika.run(path, {"x": 2, "y": 12}, ["k"]).value("k") == 3
    assert metodika.run(path, {"y": 12}, ["x"]).trace["values"]["c"]["origin"] == "default"


def test_a_formula_is_not_turned_round(method_file):
    with pytest.raises(MissingInputError):
        metodika.run(method_file("x: {}, y: {}", "formula: y = 2*x"), {"y": 2}, ["x"])


def test_the_error_lists_the_smallest_sets(method_file):
    quantities = "F: {}, A: {}, b: {}, h: {}, sigma: {}, other: {}"
    with pytest.raises(MissingInputError) as caught:
        metodika.run(method_file(quantities, "equation: A = b*h", "equation: sigma = F/A"), {"F": 1}, ["sigma"])
    assert caught.value.sets == [["A"], ["b", "h"]]


def test_a_choice_is_not_made_blind_and_heeds_refusals(method_file):
    steps = ["{choose: x, from: [1, 2, 3], passing: all}", "formula: y = 2*x", "{check: y > 2, severity: refuse}"]
    path = method_file("x: {}, y: {}, k: {}", *steps, "check: x > k")
    assert metodika.run(path, {"k": 0}, ["x"]).value("x") == 2
    with pytest.raises(MissingInputError) as caught:
        metodika.run(path, {}, ["x"])
    assert caught.value.sets == [["k"]]


def test_a_step_that_needs_only_some_operands_still_contradicts(method_file):
    step = "{cases: M, branches: [{if: F == 0, then: 0}, {else: F*arm}]}"
    path = method_file("F: {}, arm: {}, M: {}, y: {}", step, "equation: y = 2*M")
    assert metodika.run(path, {"y": 10, "F": 1}, ["M"]).value("M") == 5
    with pytest.raises(metodika.MetodikaError, match="contradict"):
        metodika.run(path, {"y": 10, "F": 0}, ["M"])


def test_a_shown_step_is_worked_out_and_its_failure_is_a_warning(method_file):
    path = method_file("x: {}, y: {}, z: {}", "formula: y = x", "{formula: z = 1/y, show: true}", more="outputs: [y]")
    assert metodika.run(path, {"x": 2}).value("z") == 0.5
    assert "division by zero" in metodika.run(path, {"x": 0}).warnings[0]


def test_a_choice_may_fall_back_on_its_first_candidate(method_file):
    result = metodika.run(method_file("x: {}", "{choose: x, from: [1, 2], until: x > 5, otherwise: first}"))
    assert (result.value("x"), result.verdict) == (1, "fail")


def test_a_default_that_gives_way_to_another_is_a_warning(method_file):
    path = method_file(
        "rho: {default: 8}, g: {default: 10}, V: {}, m: {}, G: {}", "equation: m = rho*V", "equation: G = m*g"
    )
    assert "g = 3 follows instead of its default 10" in metodika.run(path, {"V": 1, "G": 24}, ["m"]).warnings[0]


def test_an_input_that_the_given_values_force_out_of_bounds_is_an_error(method_file):
    path = method_file("P: {}, Po: {}, eta: {max: 1}, x: {}", "equation: Po = eta*P", "equation: x = P + Po")
    with pytest.raises(metodika.MetodikaError, match=r"eta is 2\.5"):
        metodika.run(path, {"P": 2, "Po": 5}, ["x"])


@pytest.mark.parametrize("step", ["{formula: M = N*e, when: N > 0}", "formula: M = N*e"])
def test_a_default_in_place_of_a_half_fed_step_is_a_warning(method_file, step):
    result = metodika.run(method_file("N: {}, e: {}, M: {default: 0}", step, "check: M <= 5"), {"N": 9}, ["M"])
    assert "M takes its default, because its step lacks e." in result.warnings


@pytest.mark.parametrize(("x", "verdict"), [(5, "fail"), (7, "unchecked")])
@pytest.mark.parametrize("check", ["low <= x <= high", "x <= high and x >= low"])
def test_a_check_that_has_certainly_failed_fails(method_file, check, x, verdict):
    assert (
        metodika.run(method_file("low: {}, x: {}, high: {}", f"check: {check}"), {"low": 6, "x": x}).verdict == verdict
    )


def test_bounds_reach_any_turn_of_a_sine(method_file):
    path = method_file("a: {unit: deg, min: 200, max: 250}, y: {}", "equation: y = sin(4*a)")
    assert metodika.run(path, {"y": 0.5}).value("a") == pytest.approx(217.5)


def test_the_default_of_what_is_wanted_comes_last(method_file):
    path = method_file("a: {default: 1}, b: {default: 2}, c: {}, y: {}", "formula: b = 3*c", "equation: y = a*b")
    assert metodika.run(path, {"y": 10}, ["a"]).value("a") == 5
    assert "this is its default" in metodika.run(path, {}, ["a"]).warnings[0]


def test_a_given_piecewise_value_is_turned_round_with_the_equations_behind_it(method_file):
    step = "{cases: z, branches: [{if: x == 0, then: 1}, {else: x + y}]}"
    path = method_file("x: {default: 0, min: 0}, y: {}, z: {}", "equation: y = x^3", step)
    assert metodika.run(path, {"z": 10}, ["x"]).value("x") == pytest.approx(2)
