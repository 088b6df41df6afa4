"""Each figure is what the mistake gives, worked in plain Python."""

from math import cos, degrees, hypot, pi, radians, sqrt, tan

import pytest

import metodika
from support import FIXTURES, write

T = 15000 / (2 * pi * 1000 / 60)
F = 2 * T / 0.032


def causes(method, given, key, value, library=None):
    written = f"{value:.4g}" if isinstance(value, float) else value
    finding = metodika.audit(method, given, {key: written}, library).document["findings"][key]
    assert finding["status"] == "slip"
    return {cause["kind"]: cause["text"]["en"] for cause in finding["causes"]}


@pytest.mark.parametrize(
    ("key", "value", "kind", "words"),
    [
        ("T", T * 1000, "power of ten", "10³ times too large"),
        ("T", T / 60, "unit", "minutes and seconds"),
        ("T", T * 2 * pi, "unit", "2π"),
        ("T", -T, "sign", "the sign is wrong"),
        ("d_min", sqrt(T * 1000 / 5), "root", "a square root for the cube root"),
        ("d_min", T * 1000 / 5, "root", "a root is not taken"),
        ("tau", T * 1000 / (0.2 * 32**2), "power", "the wrong power, 2, at d"),
        ("tau", T * 1000 / (0.2 * 16**3), "diameter", "a radius for a diameter"),
        ("F", F / 2, "diameter", "a diameter for a radius"),
        ("F_r", F * tan(20), "degrees", "degrees and radians"),
        ("F_r", F / 2 * tan(radians(20)), "diameter", "in the skipped line for F"),
        ("b", 8, "table row", "d = 22..30"),
        ("tau", T * 1000 / (0.2 * 36**3), "unstated choice", "d = 36 mm"),
        ("F", 9852, "copying", "changed places"),
        ("P", 17, "copying", "not the given value"),
    ],
)
def test_the_likely_cause(library, key, value, kind, words):
    assert words in causes("s/shaft", {"P": 15, "n": 1000}, key, value, library)[kind]


@pytest.mark.parametrize(
    ("formula", "value", "words"),
    [
        ("a*b^2", 3.7 * 5.3, "a square is lost at b"),
        ("hypot(a, b)", hypot(3.7, 5.3) ** 2, "a root is not taken"),
        ("7*a - b", 7 * 3.7 + 5.3, "a term (b) has the wrong sign"),
        ("b^2 + c", 5.3**2 + 2.9, "the minus of c is lost"),
        ("a*b*c^2", 3.7 * 2.9**2, "the factor b is left out"),
        ("a/b", 5.3 / 3.7, "upside down"),
        ("100*sin(a)", 100 * cos(3.7), "sine and cosine"),
    ],
)
def test_a_mistake_in_the_formula(method_file, formula, value, words):
    path = method_file("a: {}, b: {}, c: {}, y: {}", f"formula: y = {formula}")
    assert words in " ".join(causes(path, {"a": 3.7, "b": 5.3, "c": -2.9}, "y", value).values())


def test_an_angle_left_in_degrees():
    assert "degrees" in causes("t/units", {"a": 20}, "inv", tan(radians(20)) - degrees(radians(20)), FIXTURES)


def test_a_tabled_point_for_an_interpolation():
    assert "v = 4" in causes("t/tables", {"v": 7}, "K", "1.4", FIXTURES)["table row"]


def test_no_cause_is_offered_where_none_fits(library):
    assert causes("s/shaft", {"P": 15, "n": 1000}, "T", "117", library) == {}


def test_a_step_with_no_value_is_not_offered_as_a_guess(cli, library, tmp_path):
    job = write(tmp_path / "job.yaml", "method: s/shaft\ngiven: {P: 15, n: 1000}\nclaimed: {d_min: 900, tau: 1}")
    assert "  The author's earlier figures give no value for it." in cli("audit", job, "--library", library).out
