"""The gear methods over their usual ranges, against plain formulas written in another form."""

import random
from math import atan, cos, exp, hypot, log, pi, radians, sin, sqrt, tan

import pytest
from pytest import approx

import metodika

STEELS = ["45", "45_normalised", "40Kh", "40KhN"]
WORM_DUTY = {"P2": 2, "n1": 1430, "n2_wanted": 50}


def spread(rng, low, high):
    return exp(rng.uniform(log(low), log(high)))


def failed(result):
    return [check["name"] for check in result.trace["checks"] if check["status"] == "fail"]


def cylindrical_pair(rng, beta):
    """One consistent pair, its contact stress in the form that starts from the centre distance."""
    z1, z2, m = rng.randint(18, 35), rng.randint(40, 130), rng.choice([1.5, 2, 3, 4, 6])
    b, power, speed, helix = m * rng.randint(10, 25), spread(rng, 1, 40), rng.choice([720, 960, 1450]), radians(beta)
    u, a, torque = z2 / z1, m * (z1 + z2) / (2 * cos(helix)), 3e7 * power / (pi * speed)
    overlap = (1.88 - 3.2 * (z1 + z2) / (z1 * z2)) * cos(helix)
    factors = 275**2 * 2 * cos(helix) / sin(radians(40)) * (1 / overlap if beta else (4 - overlap) / 3)
    stress = sqrt(factors * torque * 1.3 * (u + 1) ** 3 / (2 * b * u)) / a
    pair = {"P1": power, "n1": speed, "m": m, "z1": z1, "z2": z2, "b": b, "K_H": 1.3, "sigma_H": stress}
    return pair | ({"beta": beta} if beta else {}), a


@pytest.mark.parametrize("unknown", ["sigma_H", "P1", "n1", "m", "b", "K_H", "z1", "z2"])
@pytest.mark.parametrize("beta", [0, 14])
def test_the_contact_stress_turns_round_to_each_of_its_operands(unknown, beta):
    rng = random.Random(1)
    for _ in range(3):
        pair, _ = cylindrical_pair(rng, beta)
        right = pair.pop(unknown)
        assert metodika.run("gears/cylindrical", pair, want=[unknown]).value(unknown) == approx(right)


@pytest.mark.parametrize("beta", [0, 14])
def test_the_centre_distance_tells_spur_teeth_from_helical(beta):
    rng = random.Random(2)
    for _ in range(20):
        pair, a = cylindrical_pair(rng, beta)
        stress = pair.pop("sigma_H")
        pair.pop("beta", None)
        assert metodika.run("gears/cylindrical", pair | {"a": a}).value("sigma_H") == approx(stress)


def test_the_permitted_power_loads_the_pair_to_its_allowable_stress():
    pair, _ = cylindrical_pair(random.Random(3), 10)
    pair["sigma_HP"], power = pair.pop("sigma_H"), pair.pop("P1")
    assert metodika.run("gears/cylindrical", pair, want=["P1_allow"]).value("P1_allow") == approx(power)


@pytest.mark.parametrize("kind", ["spur", "helical", "herringbone"])
def test_a_cylindrical_design_ends_in_a_verdict_and_mostly_passes(kind):
    rng, verdicts = random.Random(4), []
    for _ in range(40):
        duty = {"P1": spread(rng, 1.5, 75), "n1": spread(rng, 200, 1500), "u": rng.uniform(1.25, 6.3)}
        result = metodika.run("gears/cylindrical_design", duty | {"kind": kind, "steel": rng.choice(STEELS)})
        m, z1, z2, beta = (result.value(key) for key in ("m", "z1", "z2", "beta"))
        assert result.value("a") == approx(m * (z1 + z2) / (2 * cos(radians(beta))))
        assert abs(z2 - z1 * duty["u"]) <= 0.5
        assert beta >= {"spur": 0, "helical": 8, "herringbone": 23}[kind]
        assert (result.verdict == "pass") == (result.value("sigma_H") <= 1.05 * result.value("sigma_HP"))
        verdicts.append(result.verdict)
        if result.verdict == "fail":
            mended = duty | {"kind": kind, "steel": result.value("steel"), "z1": result.value("z1_min")}
            assert metodika.run("gears/cylindrical_design", mended).verdict == "pass"
    assert verdicts.count("pass") >= 28


def test_a_bevel_design_ends_in_a_verdict_and_mostly_passes():
    rng, verdicts = random.Random(5), []
    for _ in range(40):
        duty = {"T1": spread(rng, 10, 2000), "u": rng.uniform(1, 5), "steel": rng.choice(STEELS)}
        result = metodika.run("gears/bevel_design", duty)
        m_e, z1, z2, b = (result.value(key) for key in ("m_e", "z1", "z2", "b"))
        assert result.value("R_e") == approx(m_e * hypot(z1, z2) / 2)
        assert 10 * m_e >= b
        assert b / result.value("R_e") <= 0.31
        verdicts.append(result.verdict)
    assert set(verdicts) <= {"pass", "fail"}
    assert verdicts.count("pass") >= 36


def test_a_worm_reducer_passes_over_the_usual_duties():
    rng, materials = random.Random(6), set()
    for _ in range(40):
        n1 = rng.choice([700, 930, 1400])
        duty = {"P2": spread(rng, 0.005, 6), "n1": n1, "n2_wanted": n1 / spread(rng, 8, 80)}
        result = metodika.run("gears/worm_design", duty)
        assert result.verdict == "pass", duty
        m, q, z1, z2, rho = (result.value(key) for key in ("m", "q", "z1", "z2", "rho"))
        torque = 3e7 * duty["P2"] * z2 / (pi * n1 * z1)
        stress = 170 * sqrt(8 * torque * result.value("K") / (m * q)) / (m * z2)
        assert result.value("sigma_H") == approx(stress)
        assert stress <= result.value("sigma_HP")
        assert result.value("v_s") == approx(pi * m * n1 * hypot(z1, q) / 60000)
        assert result.value("eta") == approx(0.95 * z1 / q / tan(atan(z1 / q) + radians(rho)))
        materials.add(result.value("material"))
        assert result.value("material") != "SCh15" or result.value("a") <= 100
        heat = metodika.run("gears/worm_heat", {key: result.value(key) for key in ("P1", "eta", "a")})
        assert (heat.verdict, heat.value("t_oil") <= 80) == ("pass", True)
        assert metodika.run("gears/worm_housing", {"a": result.value("a")}).value("delta") >= 5
    assert {"SCh15", "BrA9Zh3L", "BrO10F1"} <= materials


@pytest.mark.parametrize(
    "choice",
    [{"material": "BrO10F1"}, {"z1": 1}, {"z2": 58}, {"q": 12.5}, {"m": 6.3}, {"rho": 2.5}, {"grade": 8}, {"b2": 40}],
    ids=lambda choice: next(iter(choice)),
)
def test_a_worm_design_is_built_round_the_designers_value(choice):
    result = metodika.run("gears/worm_design", WORM_DUTY | choice)
    assert result.verdict == "pass"
    assert {key: result.value(key) for key in choice} == choice


def test_the_designers_allowable_stress_brings_a_material_that_has_it():
    result = metodika.run("gears/worm_design", WORM_DUTY | {"sigma_HP": 200})
    assert result.value("material") == "BrO10N1F1"


@pytest.mark.parametrize(
    "change",
    [{"P2": 60}, {"material": "SCh15"}, {"m": 2}, {"n2_wanted": 400}, {"material": "SCh15", "m": 8, "q": 10}],
    ids=["power", "material", "module", "ratio", "sliding"],
)
def test_a_worm_pair_that_cannot_serve_fails_a_check_and_keeps_the_torque(change):
    result = metodika.run("gears/worm_design", WORM_DUTY | change)
    assert failed(result)
    assert result.value("T2") > 0


def test_a_reducer_that_no_cooling_saves_fails_a_check():
    assert metodika.run("gears/worm_heat", {"P1": 50, "eta": 0.6, "a": 100}).verdict == "fail"
