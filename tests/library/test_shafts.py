"""The shaft methods on seeded random duties, against statics and strength worked out here."""

import math
import random

import pytest
from pytest import approx

import metodika


def random_loads(rng):
    """Unsorted, on a coarse grid, so that loads often coincide with each other or with a support."""
    count = rng.randint(1, 6)
    x_A, x_B = rng.sample(range(0, 400, 50), 2)
    torques = [rng.choice([0, rng.uniform(-300, 300)]) for _ in range(count - 1)]
    given = {"x_A": x_A, "x_B": x_B, "x": [rng.randrange(-100, 500, 50) for _ in range(count)]}
    given |= {key: [rng.uniform(-4000, 4000) for _ in range(count)] for key in ("F_y", "F_z")}
    given |= {key: [rng.choice([0, rng.uniform(-150, 150)]) for _ in range(count)] for key in ("M_xy", "M_xz")}
    return given | {"T": [*torques, -sum(torques)]}


def actions(given, result, axis):
    """Position in m, force and couple of every load and reaction in one plane."""
    supports = [(given[f"x_{name}"], result.value(f"R_{name}{axis}"), 0) for name in "AB"]
    loads = zip(given["x"], given[f"F_{axis}"], given[f"M_x{axis}"], strict=True)
    return [(x / 1000, force, couple) for x, force, couple in (*supports, *loads)]


def bending(plane, section):
    """From the part to the right of the section; the method sums the part to the left."""
    return sum(force * (x - section) + couple for x, force, couple in plane if x > section)


@pytest.mark.parametrize("seed", range(40))
def test_a_shaft_is_in_equilibrium_and_so_is_each_part_of_it(seed):
    given = random_loads(random.Random(seed))
    result = metodika.run("shafts/loads", given)
    planes = [actions(given, result, axis) for axis in "yz"]
    for plane in planes:
        assert sum(force for _, force, _ in plane) == approx(0, abs=1e-6)
        assert bending(plane, -1) == approx(0, abs=1e-6)

    places = sorted({given["x_A"], given["x_B"], *given["x"]})
    sides = [place + side for place in places for side in (-1e-7, 1e-7)]
    vertical, horizontal = ([bending(plane, x / 1000) for x in sides] for plane in planes)
    torque = [-sum(T for x, T in zip(given["x"], given["T"], strict=True) if x > side) for side in sides]
    assert result.value("x_plot") == approx(sides, abs=1e-4)
    assert result.value("M_vertical") == approx(vertical, abs=1e-4)
    assert result.value("M_horizontal") == approx(horizontal, abs=1e-4)
    assert result.value("T_plot") == approx(torque, abs=1e-6)
    assert result.value("M_max") == approx(max(map(math.hypot, vertical, horizontal)), abs=1e-4)


def test_a_single_force_acts_at_every_position():
    result = metodika.run("shafts/loads", {"x_B": 300, "x": [100, 200], "F_y": -900})
    assert (result.value("R_A"), result.value("M_max")) == approx((900, 90))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"x_B": 0, "x": 50, "F_y": 100}, "one place"),
        ({"x_B": 100, "x": [50], "F_y": [100, 200]}, "position x of its own"),
        ({"x_B": 100, "x": [20, 50], "F_y": [1, 2], "T": [80, 80]}, "add up to zero"),
    ],
)
def test_an_impossible_scheme_is_refused(given, words):
    with pytest.raises(metodika.MetodikaError, match=words):
        metodika.run("shafts/loads", given)


def crushing(T, d, key, depth):
    b, h, length = map(float, key.split("×"))
    return 2000 * T / (d * (length - b) * (h - depth))


@pytest.mark.parametrize("seed", range(25))
def test_a_designed_shaft_holds(seed):
    rng = random.Random(seed)
    T, span = 10 ** rng.uniform(0.7, 3.1), rng.uniform(120, 400)
    places = [rng.uniform(0.2, 0.8) * span, rng.choice([-0.3, 0.9, 1.3]) * span]
    forces = [2000 * T / (rng.uniform(20, 45) * math.cbrt(T)) for _ in places]
    given = {"x_B": span, "x": places, "F_z": forces, "F_y": [-0.36 * force for force in forces], "T": [T, -T]}
    given |= {"steel": rng.choice(["mild", "medium_carbon", "alloy"]), "sigma_u": rng.uniform(550, 950)}
    result = metodika.run("shafts/design", given)

    assert result.verdict == "pass"
    given |= {"x_A": 0, "M_xy": [0, 0], "M_xz": [0, 0]}
    planes = [
        actions(given, metodika.run("shafts/loads", {key: given[key] for key in ("x_B", "x", "F_y", "F_z")}), axis)
        for axis in "yz"
    ]
    hubs = zip(places, *map(result.value, ("d_hub", "key", "keys.t1", "s_hub")), strict=True)
    for x, d, key, depth, safety in hubs:
        moment = math.hypot(*(bending(plane, x / 1000) for plane in planes))
        assert 1000 * math.hypot(moment, T) / (0.1 * d**3) <= 50
        assert crushing(T, d, key, depth) <= 100
        assert safety >= 2.5
        assert (d > result.value("d_bearing")) == (0 < x < span)


def test_an_axle_has_no_keys_and_its_hub_is_pressed_on():
    given = {"x_B": 200, "x": [100], "F_y": [-4000], "steel": "medium_carbon", "sigma_u": 600}
    result = metodika.run("shafts/design", given | {"d_bearing": 35, "d_hub": [40]})
    # M = 200 N·m, and table 2 gives 2.70.
    assert result.value("s_hub") == approx([0.43 * 600 * 0.9 / (2.70 * 200e3 / (math.pi * 40**3 / 32))])
    assert result.verdict == "pass"


def wheel_duty(rng, T2):
    d2 = max(60, rng.uniform(28, 48) * math.cbrt(T2))
    F_t2 = 2000 * T2 / d2
    forces = {"F_r": 0.364 * F_t2, "F_a2": rng.uniform(0.1, 0.5) * F_t2}
    return {"T2": T2, "n2": rng.uniform(25, 100), "d2": d2, "b2": 0.2 * d2, "L_h": rng.uniform(1e4, 1.6e4), **forces}


@pytest.mark.parametrize("T2", [round(10 ** (step / 10), 1) for step in range(35)])
def test_the_output_shaft_of_a_worm_reducer_holds(T2):
    given = wheel_duty(random.Random(T2), T2)
    result = metodika.run("shafts/worm_output", given)
    value = result.value

    assert result.verdict == "pass"
    assert 1000 * T2 / (0.2 * value("d_end") ** 3) <= 20
    assert value("d_end") < value("d_bearing") < value("d_wheel")
    for place in ("end", "wheel"):
        assert crushing(T2, value(f"d_{place}"), value(f"key_{place}"), value(f"{place}.t1")) <= (
            60 if T2 <= 1500 else 100
        )
    assert value("L_h_rated") >= given["L_h"]

    loads = {"F_y": -given["F_r"], "F_z": -2000 * T2 / given["d2"], "M_xy": -given["F_a2"] * given["d2"] / 2000}
    general = metodika.run("shafts/loads", {"x_B": 2 * value("a2"), "x": value("a2"), **loads})
    assert [value(key) for key in ("R_A", "R_B", "M")] == approx([general.value(k) for k in ("R_A", "R_B", "M_max")])
    assert 32000 * math.hypot(value("M"), T2) / (math.pi * (0.9 * value("d_wheel")) ** 3) <= 47.3


@pytest.mark.parametrize(("T2", "change"), [(3400, {}), (7000, {}), (40000, {}), (500, {"L_h": 1e12})])
def test_a_duty_beyond_the_catalogue_is_a_failed_check(T2, change):
    result = metodika.run("shafts/worm_output", wheel_duty(random.Random(0), T2) | change)
    assert result.verdict == "fail"
    assert result.value("d_end_min") == approx(math.cbrt(1000 * T2 / 4))


def test_the_shaft_follows_the_designers_bearing():
    result = metodika.run("shafts/worm_output", wheel_duty(random.Random(0), 100) | {"bearing": "7210А"})
    assert (result.verdict, result.value("d_bearing")) == ("pass", 50)


def test_an_end_off_the_series_is_accepted():
    result = metodika.run("shafts/worm_output", wheel_duty(random.Random(0), 100) | {"d_end": 43})
    assert (result.verdict, result.value("l_end"), result.value("d_bearing")) == ("pass", 110, 50)
