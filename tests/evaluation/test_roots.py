"""The numeric search: it finds the roots that there are, with no guess, and invents none."""

import math
import random

import pytest

import metodika
from metodika.evaluation.multistart import search
from metodika.evaluation.roots import Axis, UndeterminedError, scan

POSITIVE, ANY = Axis(0, math.inf, 1), Axis(-math.inf, math.inf, 1)


def residuals_of(function):
    def residuals(values):
        try:
            found = function(*values)
        except (ArithmeticError, ValueError):
            return None
        return [math.tanh(one) for one in (found if isinstance(found, tuple) else [found])]

    return residuals


def roots_of(function, axis=POSITIVE):
    return sorted(root for (root,) in scan(residuals_of(function), axis))


@pytest.mark.parametrize(
    ("function", "roots"),
    [
        pytest.param(lambda x: (x - 1.5) * (x - 2.5) * (x - 70), [1.5, 2.5, 70], id="several"),
        pytest.param(lambda x: (x - 3.01) * (x - 3.012), [3.01, 3.012], id="a pair between two points of the grid"),
        pytest.param(lambda x: (x - 3.3) ** 2, [3.3], id="a touch"),
        pytest.param(lambda x: abs(math.log(x) - 1), [math.e], id="a corner"),
        pytest.param(lambda x: abs(x - 3.3) - 1e-4, [3.2999, 3.3001], id="both sides of a corner"),
        pytest.param(lambda x: math.sqrt(x - 7) - 1e-3, [7.000001], id="at the edge of the domain"),
        pytest.param(lambda x: (math.sqrt(x - 7) - 0.02) * (math.sqrt(x - 7) - 0.05), [7.0004, 7.0025], id="two there"),
        pytest.param(lambda x: math.asin((x - 5.05) / 0.01) - math.pi / 6, [5.055], id="a narrow domain"),
        pytest.param(lambda x: math.log(x / 4e11), [4e11], id="huge"),
        pytest.param(lambda x: math.log(x / 3e-12), [3e-12], id="tiny"),
        pytest.param(lambda x: 1 / (x - 2.2), [], id="a pole"),
        pytest.param(lambda x: math.floor(x) - 2.5, [], id="a jump"),
        pytest.param(lambda x: (x - 3.3) ** 2 + 1e-6, [], id="a near miss"),
        pytest.param(lambda x: math.hypot(x, 1) - x, [], id="an asymptote that rounding turns into zero"),
    ],
)
def test_a_scan_finds_every_root_and_no_other(function, roots):
    assert roots_of(function) == pytest.approx(roots, rel=1e-6, abs=0)


def test_a_scan_finds_zero_a_negative_root_and_one_on_a_bound():
    assert roots_of(lambda x: x * (x + 12.5), ANY) == pytest.approx([-12.5, 0])
    assert roots_of(lambda x: (x - 2) * (x - 5), Axis(2, 4, 1)) == [2]


def test_an_identity_has_no_root_to_report():
    with pytest.raises(UndeterminedError):
        roots_of(lambda x: math.sin(x) ** 2 + math.cos(x) ** 2 - 1)


def test_a_scan_recovers_the_roots_of_random_polynomials():
    generator = random.Random(1)
    for _ in range(40):
        size = 10 ** generator.uniform(-2, 4)
        roots = sorted(size * root / 10 for root in generator.sample(range(1, 60, 3), generator.randint(1, 4)))
        found = roots_of(lambda x, roots=roots: math.prod(x / root - 1 for root in roots), Axis(0, math.inf, size))
        assert found == pytest.approx(roots)


@pytest.mark.parametrize(
    ("function", "roots"),
    [
        pytest.param(lambda x, y: (x * y / 12 - 1, math.hypot(x, y) / 5 - 1), [3, 4, 4, 3], id="two"),
        pytest.param(lambda x, y: (abs(x - 2 * y) / (x + y), x * y / 8 - 1), [4, 2], id="a corner"),
        pytest.param(
            lambda x, y: (math.asin((x - y) / 0.02) - math.pi / 6, x / 6 - 1), [6, 5.99], id="a narrow domain"
        ),
        pytest.param(lambda x, y: (x * y / 13 - 1, math.hypot(x, y) / 5 - 1), [], id="none"),
        pytest.param(lambda x, y: (math.hypot(x, 1) / x - 1, y - 2), [], id="an asymptote"),
    ],
)
def test_a_search_in_two_unknowns(function, roots):
    found = search(residuals_of(function), [POSITIVE, POSITIVE])
    assert [value for root in found for value in root] == pytest.approx(roots)
    assert search(residuals_of(function), [POSITIVE, POSITIVE]) == found


def test_a_block_whose_root_is_the_corner_of_an_absolute_value(method_file):
    steps = ["equation: a = x^2 + x", "equation: b = exp(-x) + 6 - exp(-2)", "equation: gap = abs(a - b)"]
    path = method_file("x: {above: 0}, a: {}, b: {}, gap: {}", *steps)
    assert metodika.run(path, {"gap": 0}).value("x") == pytest.approx(2)


def test_an_equation_that_every_value_meets_is_refused(method_file):
    path = method_file("x: {above: 0}, k: {}, y: {}", "equation: y = k*x*exp(-x) + 1")
    with pytest.raises(metodika.MetodikaError, match="do not fix x"):
        metodika.run(path, {"k": 0, "y": 1})


@pytest.mark.parametrize(
    ("factor", "level"), [(0.98, 2260), (0.98, 2280), (0.98, 2299.9), (0.98, 2254.1), (0.999, 2299)]
)
def test_a_root_on_each_side_of_a_small_jump(factor, level):
    found = roots_of(lambda x: (1 if x < 2300 else factor) * x / level - 1)
    assert found == pytest.approx([level, level / factor])


def test_zero_over_zero_is_no_root(method_file):
    mean = "equation: mean = (a - b)/ln(a/b)"
    free = method_file("a: {}, b: {above: 0}, mean: {}", mean)
    assert metodika.run(free, {"a": 80, "mean": 40 / math.log(2)}).value("b") == pytest.approx(40)
    bounded = method_file("a: {}, b: {min: 50}, mean: {}", mean, name="bounded")
    with pytest.raises(metodika.MetodikaError, match="no root"):
        metodika.run(bounded, {"a": 80, "mean": 10})


def test_nor_is_it_at_zero_though_a_tiny_root_is_one(method_file):
    growth = method_file("x: {}, y: {}", "equation: y = (exp(x) - 1)/x")
    assert metodika.run(growth, {"y": math.e - 1}).value("x") == pytest.approx(1)
    tiny = method_file("x: {above: 0}, y: {}", "equation: y = exp(x)/x - 1e-9/x^2", name="tiny")
    assert metodika.run(tiny, {"y": 0}).value("x") == pytest.approx(1e-9, rel=1e-6, abs=0)
