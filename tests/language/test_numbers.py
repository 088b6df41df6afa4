"""Numbers and units as people type them, and as they are shown."""

import pytest

from metodika import MetodikaError
from metodika.language.display import number_text, unit_text
from metodika.language.quantity import read_in
from metodika.language.units import parse_unit


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1,5", "", 1.5),
        ("1 500", "", 1500),
        ("1\u00a0500,25", "", 1500.25),
        ("2·10^5", "MPa", 2e5),
        ("2×10⁻³", "", 0.002),
        ("−4", "", -4),
        ("22 кВт", "W", 22000),
        ("4,918 мм", "mm", 4.918),
        ("960 об/мин", "rpm", 960),
        ("960 хв⁻¹", "rpm", 960),
        ("60 rpm", "rad/s", 6.283185307),
        ("6.283185307 рад/с", "rpm", 60),
        ("11°19'", "deg", 11 + 19 / 60),
        ("120 Nm", "N*mm", 120000),
        ("3 Н·м", "N*m", 3),
        ("5 µm", "mm", 0.005),
        ("5 μm", "mm", 0.005),
        ("293.15 K", "degC", 20),
        ("5 %", "", 0.05),
        ("1 кгс/мм²", "MPa", 9.80665),
    ],
)
def test_a_number_is_read(text, unit, value):
    assert read_in(parse_unit(unit), text) == pytest.approx(value)


@pytest.mark.parametrize(
    ("raw", "cause"),
    [
        ("4,918", "could be two numbers"),
        ("1:10", "not a number"),
        ("1/2", "not a number"),
        ("nan", "not a number"),
        ("1e999", "too large"),
        ("5 kg", "cannot be converted"),
        ("5 mn", "not a known unit"),
        (float("inf"), "not a finite number"),
        (True, "a number was expected"),
    ],
)
def test_a_doubtful_number_is_refused(raw, cause):
    with pytest.raises(MetodikaError, match=cause):
        read_in(parse_unit("mm"), raw)


@pytest.mark.parametrize(
    ("words", "value"), [(["x=4,918", "--lang", "ru"], "4,918"), (["x=4,918", "y=1,5"], "4.918"), (["x=4,918"], None)]
)
def test_a_doubtful_comma_is_decimal_where_anything_says_so(cli, method_file, words, value):
    outcome = cli("run", method_file("x: {}, y: {}"), *words)
    assert f"x = {value}" in outcome.out if value else "could be two numbers" in outcome.err


@pytest.mark.parametrize(
    ("value", "lang", "text"),
    [
        (450.5203, "en", "450.5"),
        (1.2e-5, "en", "1.2·10⁻⁵"),
        (218838.05, "en", "218838"),
        (54.9645, "ru", "54,9645"),
        (9.99996123, "en", "10"),
        (-0.5, "uk", "−0,5"),
    ],
)
def test_a_number_is_shown(value, lang, text):
    assert number_text(value, lang) == text


@pytest.mark.parametrize(
    ("unit", "lang", "text"), [("N*m", "ru", "Н·м"), ("W/(m^2*K)", "en", "W/(m²·K)"), ("1/min", "uk", "хв⁻¹")]
)
def test_a_unit_is_shown_and_read_back(unit, lang, text):
    assert unit_text(parse_unit(unit), lang) == text
    assert parse_unit(text).matches(parse_unit(unit))
