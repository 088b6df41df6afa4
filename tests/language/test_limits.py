"""The stated limits are refused clearly, and what lies below them works."""

import pytest

import metodika
from support import write


def refused(path, cause, given=None):
    with pytest.raises(metodika.MetodikaError, match=cause):
        metodika.run(path, {"x": 1} if given is None else given)


def test_a_large_file(tmp_path):
    refused(write(tmp_path / "m.yaml", "#" * 5_000_001), "5 MB")


def test_aliases_that_expand(tmp_path):
    levels = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 10)]
    refused(write(tmp_path / "m.yaml", "\n".join(["a0: &a0 x", *levels])), "expands past")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x" + " + x" * 2600, "10,000"),
        ("(" * 101 + "x" + ")" * 101, "100"),
        ("-" * 3000 + "x", "100"),
        ("x" + "^x" * 3000, "100"),
        ("x*9^9^9^9", "overflow"),
        ("x*1e308*10", "overflow"),
        ("sum(range(x, 2e6, 1))", "1,000,000"),
    ],
    ids=range(7),
)
def test_an_expression_past_a_limit(method_file, text, cause):
    refused(method_file("x: {}, y: {}", f"formula: y = {text}"), cause)


@pytest.mark.parametrize(
    ("text", "value"),
    [("x" + "+x" * 3999, 4000), ("(" * 95 + "x" + "+1)" * 95, 96), ("sqrt(" * 95 + "x" + ")" * 95, 1)],
    ids=range(3),
)
def test_an_expression_below_the_limits_runs_both_ways_and_prints(method_file, cli, text, value):
    path = method_file("x: {}, y: {}", f"equation: y = {text}")
    assert f"= {value}" in cli("run", path, "x=1").out
    assert metodika.run(path, {"y": value}).value("x") == pytest.approx(1)


def test_too_many_steps(method_file):
    refused(method_file("x: {}", *["check: x > 0"] * 20_001), "20,000")


def test_uses_that_multiply(method_file):
    method_file("x: {}", "check: x > 0", name="m0")
    for n in range(1, 20):
        path = method_file("x: {}", f"{{use: m{n - 1}, as: a}}", f"{{use: m{n - 1}, as: b}}", name=f"m{n}")
    refused(path, "20,000")


def test_uses_nested_to_the_limit_and_past_it(method_file):
    paths = [method_file("x: {}, y: {}", "equation: y = 2*x", name="m0")]
    paths += [method_file("x: {}, y: {}", f"{{use: m{n - 1}, share: all}}", name=f"m{n}") for n in range(1, 34)]
    assert metodika.run(paths[32], {"y": 6}).value("x") == 3
    refused(paths[33], "limit of 32")


def test_a_cycle_of_uses_is_named(method_file):
    method_file("x: {}", "use: a", name="b")
    refused(method_file("x: {}", "use: b", name="a"), "a → b → a")


def test_too_many_candidates(method_file):
    step = "{choose: y, from: {start: 1, stop: 100001, step: 1}, until: y > x}"
    refused(method_file("x: {}, y: {}", step), "100,000")


def test_a_long_list(method_file):
    refused(method_file("x: {}"), "1,000,000", {"x": [1.0] * 1_000_001})
