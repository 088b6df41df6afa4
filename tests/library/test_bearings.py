"""Bearing selection on seeded random duties, against a selection made here from the same catalogue."""

import csv
import random

import numpy as np
import pytest
from pytest import approx

import metodika
from support import ROOT

CATALOGUE = list(csv.DictReader((ROOT / "tables/bearings/catalogue.csv").read_text(encoding="utf-8").splitlines()))
RADIAL_LOADS = [0.014, 0.028, 0.056, 0.084, 0.11, 0.17, 0.28, 0.42, 0.56]
RADIAL_E = [0.19, 0.22, 0.26, 0.28, 0.3, 0.34, 0.38, 0.42, 0.44]
RADIAL_Y = [2.3, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1]
ANGULAR_LOADS = [0.014, 0.029, 0.057, 0.086, 0.11, 0.17, 0.29, 0.43, 0.57]
ANGULAR_Y = [1.81, 1.62, 1.46, 1.34, 1.22, 1.13, 1.04, 1.01, 1]


def factors(row, F_r, F_a):
    """The induced force over the radial load, and e, X and Y."""
    C_0 = 1000 * float(row["C_0"])
    if row["type"] == "radial":
        return 0, np.interp(F_a / C_0, RADIAL_LOADS, RADIAL_E), 0.56, np.interp(F_a / C_0, RADIAL_LOADS, RADIAL_Y)
    if row["type"] == "angular_12":
        e = (F_r / C_0 / 10**1.144) ** (1 / 4.729)
        return e, e, 0.45, np.interp(F_a / C_0, ANGULAR_LOADS, ANGULAR_Y)
    if row["type"] == "angular_26":
        return 0.68, 0.68, 0.41, 0.87
    return 0.83 * float(row["e"]), float(row["e"]), 0.4, float(row["Y"])


def life(row, duty):
    radial = duty["F_rA"], duty["F_rB"]
    S_A, S_B = (factors(row, F_r, 0)[0] * F_r for F_r in radial)
    axial = (S_A, S_A + duty["F_a"]) if S_A + duty["F_a"] >= S_B else (S_B - duty["F_a"], S_B)
    loads = []
    for F_r, F_a in zip(radial, axial, strict=True):
        _, e, X, Y = factors(row, F_r, F_a)
        loads.append(duty["K_b"] * (X * F_r + Y * F_a if F_a > e * F_r + 1e-6 else F_r))
    exponent = 10 / 3 if row["type"] == "tapered" else 3
    return (1000 * float(row["C"]) / max(loads)) ** exponent * 1e6 / (60 * duty["n"])


def serves(row, duty):
    radial, axial = max(duty["F_rA"], duty["F_rB"]), abs(duty["F_a"])
    suits = row["type"] != "tapered_333" and (row["type"] != "radial" or axial <= 0.25 * radial)
    fits = float(row["d"]) == duty["d"] and 1000 * float(row["C_0"]) >= max(radial, 2 * axial)
    return suits and fits and life(row, duty) >= duty["L_h"]


@pytest.mark.parametrize("seed", range(60))
def test_the_first_bearing_that_lasts_is_chosen(seed):
    rng = random.Random(seed)
    d = rng.choice([10, 12, 15, 17, *range(20, 101, 5)])
    load = rng.uniform(0.5, 4) * d**2
    duty = {"d": d, "F_rA": load * rng.random(), "F_rB": load * rng.random(), "F_a": load * rng.uniform(-0.5, 0.5)}
    duty |= {"K_b": rng.uniform(1, 2), "n": rng.uniform(30, 1500), "L_h": rng.uniform(5000, 30000)}
    expected = next((row for row in CATALOGUE if serves(row, duty)), None)
    result = metodika.run("bearings/select", duty)

    assert result.verdict == ("pass" if expected else "fail")
    if expected:
        assert result.value("bearing") == expected["designation"]
        assert result.value("L_h_rated") == approx(life(expected, duty))


@pytest.mark.parametrize("bearing", ["208", "36208", "46208", "7208А", "7208"])
def test_an_unloaded_bearing_of_the_pair_is_no_error(bearing):
    duty = {"bearing": bearing, "F_rA": 0, "F_rB": 3000, "F_a": 0, "n": 100, "L_h": 1000}
    assert metodika.run("bearings/pair", duty).verdict == "pass"


def test_a_bearing_of_another_bore_fails():
    duty = {"d": 40, "bearing": "307", "F_rA": 100, "F_rB": 100, "n": 100, "L_h": 1000}
    assert metodika.run("bearings/select", duty).verdict == "fail"


def test_a_given_type_narrows_the_choice_and_never_relabels_a_bearing():
    duty = {"type": "angular_26", "F_rA": 100, "F_rB": 100, "F_a": 0, "n": 100, "L_h": 1000}
    assert metodika.run("bearings/select", duty | {"d": 40}).value("bearing") == "46208"
    with pytest.raises(metodika.MetodikaError, match="not of the given type"):
        metodika.run("bearings/pair", duty | {"bearing": "208"})
