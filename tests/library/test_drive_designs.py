"""Seeded sweeps of the designs in strength/, drives/ and joints/. What passes is recomputed here by another route."""

import math
import random

import pytest

import metodika

CASES = 40


def spread(draw, low, high):
    return math.exp(draw.uniform(math.log(low), math.log(high)))


def sweep(method, duty, share=0.9):
    """The duty and the results of each case that passes. Every case must end in a verdict, and most in a pass."""
    draw = random.Random(method)
    runs = [(given, metodika.run(method, given)) for given in (duty(draw) for _ in range(CASES))]
    assert {result.verdict for _, result in runs} <= {"pass", "fail"}
    passed = [(given, result.value) for given, result in runs if result.verdict == "pass"]
    assert len(passed) >= share * CASES
    return passed


def open_loop(d1, d2, a):
    """The length of two tangents and two arcs, with no series expansion."""
    slope = math.asin((d2 - d1) / (2 * a))
    return 2 * a * math.cos(slope) + (math.pi / 2 - slope) * d1 + (math.pi / 2 + slope) * d2


@pytest.mark.parametrize(
    ("method", "stress", "yield_share"),
    [
        ("strength/tension", lambda g, d: g["F"] / (math.pi * d**2 / 4), 1),
        ("strength/pin_shear", lambda g, d: g["F"] / (math.pi * d**2 / 2), 0.6),
        ("strength/torsion", lambda g, d: g["F"] * g["arm"] / (0.2 * d**3), 0.6),
        ("strength/rod_bending", lambda g, d: g["F"] * g["arm"] / (0.1 * d**3), 1.2),
    ],
)
def test_a_sized_rod_is_strong_enough_and_not_wasteful(method, stress, yield_share):
    def duty(draw):
        given = {"F": spread(draw, 1e3, 5e4), "sigma_y": draw.uniform(200, 800), "S": draw.uniform(1.2, 3)}
        return given | ({"arm": draw.uniform(50, 500)} if method.endswith(("torsion", "bending")) else {})

    widest_step = 4 / 3 if "pin" in method else 1.1
    for given, value in sweep(method, duty, share=1):
        allowed = yield_share * given["sigma_y"] / given["S"]
        assert stress(given, value("d")) <= allowed < stress(given, value("d") / widest_step)


def test_the_motor_is_the_smallest_that_suffices():
    powers = [0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30]

    def duty(draw):
        return {"P_required": spread(draw, 0.2, 30), "n_sync": draw.choice([750, 1000, 1500, 3000])}

    for given, value in sweep("drives/motor", duty, share=1):
        assert value("P_motor") == pytest.approx(min(power for power in powers if power >= given["P_required"]))
        assert 0.85 * given["n_sync"] < value("n_motor") < given["n_sync"]


def test_a_v_belt_drive_fits_its_belt_and_carries_its_power():
    def duty(draw):
        return {
            "P1": spread(draw, 0.4, 22),
            "n1": draw.choice([720, 960, 1440, 2880]),
            "u": draw.uniform(1, 4),
            "duty": draw.choice(["light", "medium", "heavy", "very_heavy"]),
            "shifts": draw.randint(1, 3),
        }

    for given, value in sweep("drives/v_belt_design", duty, share=0.85):
        d1, d2 = value("d1"), value("d2")
        assert open_loop(d1, d2, value("a")) == pytest.approx(value("L"), rel=2e-3)
        assert d2 / (0.99 * d1) == pytest.approx(given["u"], rel=0.04)
        assert math.pi * d1 * given["n1"] / 60_000 <= 30
        per_belt = value("P_0") * value("C_alpha") * value("C_L") * value("C_z")
        assert given["P1"] * value("K_p") / per_belt <= value("z") <= 5


def test_a_chain_drive_fits_its_chain_and_bears_its_pressure():
    def duty(draw):
        return {
            "P1": spread(draw, 0.5, 20),
            "n1": spread(draw, 30, 1000),
            "u": draw.uniform(1, 6),
            "K_A": draw.choice([1, 1.25, 1.5]),
            "theta": draw.choice([0, 45, 90]),
            "lubrication": draw.choice(["bath", "drip", "periodic"]),
        }

    for given, value in sweep("drives/chain_design", duty):
        t, z1, z2 = value("t"), value("z1"), value("z2")
        assert (value("links") % 2, z1 % 2) == (0, 1)
        assert open_loop(z1 * t / math.pi, z2 * t / math.pi, value("a")) == pytest.approx(value("links") * t, rel=2e-3)
        pull = 6e7 * given["P1"] / (z1 * t * given["n1"])
        pressure = pull * given["K_A"] * value("K_e") / (value("wear.A") * value("k_m"))
        assert pressure == pytest.approx(value("p"))
        assert pressure <= value("p_allow")
        assert 1000 * value("Q") * value("strands") / pull > 7


def test_a_bolt_stays_below_the_yield_of_its_class():
    def duty(draw):
        tightening = draw.choice(["none", "controlled", "uncontrolled"])
        return {"F": spread(draw, 1e3, 2e5), "z": draw.choice([1, 2, 4, 8]), "tightening": tightening}

    for given, value in sweep("joints/bolt", duty):
        force = given["F"] / given["z"] * (1 if given["tightening"] == "none" else 1.3 * 1.5 * 0.75 + 0.25)
        minor = float(value("thread")[1:]) - 1.0825 * value("P")
        strength, ratio = map(int, value("property_class").split("."))
        assert force / (math.pi * minor**2 / 4) == pytest.approx(value("sigma"), rel=1e-3)
        # The least yield strength of a class is up to 5 % above the one that its number spells.
        assert value("sigma") * value("S") <= 1.05 * 10 * strength * ratio


def test_a_spline_is_not_crushed():
    def duty(draw):
        series = draw.choice(["light", "medium", "heavy"])
        return {"T": spread(draw, 20, 5000), "series": series, "sigma_allow": draw.uniform(40, 120)}

    for given, value in sweep("joints/spline", duty):
        z, d, outer = map(int, value("size").split("x"))
        flanks = 0.75 * z * ((outer - d) / 2 - 2 * value("c")) * value("l")
        assert 1000 * given["T"] / ((outer + d) / 4) / flanks <= given["sigma_allow"]


@pytest.mark.parametrize(
    ("method", "given"),
    [
        ("drives/motor", {"P_required": 100}),
        ("drives/v_belt_design", {"P1": 300, "n1": 950, "u": 2}),
        ("drives/chain_design", {"P1": 900, "n1": 100, "u": 2}),
        ("joints/bolt", {"F": "2000 kN"}),
        ("joints/spline", {"T": 1e6}),
    ],
)
def test_a_duty_beyond_the_catalogue_is_a_failed_check(method, given):
    assert metodika.run(method, given).verdict == "fail"
