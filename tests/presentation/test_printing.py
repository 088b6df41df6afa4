"""A reader with a calculator gets the printed result from the printed substitution."""

import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import metodika
from metodika.language.quantity import Quantity
from metodika.presentation.symbols import symbol_of
from metodika.presentation.terminal import trace_lines


def last_step(path, values, lang="en"):
    lines = [line.text for line in trace_lines(metodika.run(path, values).trace, lang) if line.text]
    return lines[-1]


@pytest.mark.parametrize(
    ("quantities", "step", "values", "text"),
    [
        ("a: {}, m: {}, z1: {}, z2: {}", "a = m/2*(z1 + z2)", {"m": 2, "z1": 3, "z2": 4}, "(m / 2)·(z₁ + z₂)"),
        ("y: {}, x: {}", "y = x^2", {"x": -3}, "y = x² = (−3)² = 9"),
        ("y: {}, x: {}", "y = 1 - x", {"x": -3}, "1 − (−3) = 4"),
        ("y: {}, x: {}", "y = 0.3 - 3*x", {"x": 0.1}, "0.3 − 3·0.1 = 0\n"),
        ("y: {}, x: {}", "y = 1/x", {"x": 1.2e-5}, "1 / (1.2·10⁻⁵) = 83333"),
        ("y: {}, x: {}", "y = x^2 + 1", {"y": 1}, "x = √(y − 1) = √(1 − 1) = 0"),
        ("A: {unit: mm^2}, d: {unit: mm}", "A = d^2", {"d": 3}, "(3 mm)² = 9 mm²"),
        ("F: {unit: N}, T: {unit: N*m}, d: {unit: mm}", "F = 2*T/d", {"T": 3.173, "d": 18}, "2·3173 N·mm / 18 mm"),
        ("v: {unit: m/s}, d: {unit: mm}, n: {unit: rpm}", "v = pi*d*n", {"d": 100, "n": 1500}, "π·0.1 m·25 s⁻¹"),
        ("F: {unit: N}, P: {unit: kW}, v: {unit: m/s}", "F = P/v", {"P": 7.5, "v": 3}, "7500 W / (3 m/s)"),
        ("es: {unit: um, signed: true}, ei: {unit: um}", "es = ei + 16[um]", {"ei": 26}, "= +42 µm"),
        ("es: {unit: um, signed: true}, ei: {unit: um}", "es = ei + 16[um]", {"ei": -16}, "= 0 µm"),
        ("D: {exact: true}, x: {}", "D = 1000 + x", {"x": 0.0645}, "= 1000.0645"),
    ],
)
def test_a_step_is_printed(method_file, quantities, step, values, text):
    assert text in last_step(method_file(quantities, f"equation: {step}"), values) + "\n"


def test_russian_has_its_commas_units_and_functions(method_file):
    path = method_file("F: {unit: N}, R: {unit: N}, a: {unit: deg}", "equation: R = F*tan(a)")
    assert last_step(path, {"F": 1.5, "a": 45}, "ru") == "R = F·tg(a) = 1,5 Н·tg(45°) = 1,5 Н"


def test_the_printed_numbers_give_the_printed_result(method_file):
    steps = ["formula: a = x/7", "formula: b = x/7 + y/300", "formula: c = sqrt(a)/(b - a)"]
    path = method_file("x: {}, y: {}, a: {}, b: {}, c: {}", *steps)

    @given(st.floats(1, 100), st.floats(1, 100))
    def holds(x, y):
        *_, numbers, result = last_step(path, {"x": x, "y": y}).split(" = ")
        a, b, _ = map(float, re.findall(r"[\d.]+", numbers))
        assert round(math.sqrt(a) / (b - a), len(result.partition(".")[2])) == float(result)

    holds()


def test_a_failed_check_shows_the_digits_that_fail(method_file):
    assert last_step(method_file("x: {}", "check: x <= 100"), {"x": 100.0004}).endswith("100.0004 > 100")


@pytest.mark.parametrize(
    ("key", "symbol"), [("sigma_H1", "σ_H1"), ("t1", "t₁"), ("K_Hbeta", "K_Hβ"), ("first.eps_alpha", "ε_α"), ("_", "_")]
)
def test_a_symbol_is_made_from_the_key(key, symbol):
    assert str(symbol_of(Quantity(key))) == symbol


def test_a_quiet_step_is_traced_but_not_printed(method_file):
    path = method_file("x: {}, k: {default: 3}, y: {}, z: {}", "{formula: y = k*x, quiet: true}", "formula: z = y + 1")
    trace = metodika.run(path, {"x": 2}).trace
    assert [line.text for line in trace_lines(trace, "en") if line.text] == ["x = 2", "z = y + 1 = 6 + 1 = 7"]
    assert len(trace["steps"]) == 2


def test_noise_does_not_come_back_in_the_next_step(method_file):
    path = method_file("x: {}, y: {}, z: {}", "formula: y = 0.3 - 3*x", "formula: z = 5*y")
    assert last_step(path, {"x": 0.1}) == "z = 5·y = 5·0 = 0"


def test_a_value_just_past_an_edge_is_not_shown_as_the_edge(method_file):
    path = method_file("x: {}, y: {}", "{round: y = 3*x, to: 1, direction: up}")
    assert last_step(path, {"x": 1.0000123}) == "y = 3·x = 3·1.000012 = 3.00004 → 4"
