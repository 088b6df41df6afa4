"""The methods of tolerances and fits, against the standard's values and calculations by another route."""

import math
import random
from functools import cache
from itertools import product

import pytest

import metodika

SIZES = (2, 5, 10, 17, 30, 45, 80, 110, 180, 240, 300, 400, 500)
PREFERRED_TIGHT = ("H7/p6", "H7/r6", "H7/s6")


@cache
def limits_plan():
    return metodika.plan("fits/limits", given=["D", "field"], want=["upper", "lower", "IT"])


def limits(size, field):
    found = limits_plan().evaluate({"D": float(size), "field": field})
    return found["upper"], found["lower"]


def dot(a, b):
    return sum(x * y for x, y in zip(a, b, strict=True))


def interferences(size, fit):
    (hole_upper, hole_lower), (upper, lower) = (limits(size, field) for field in fit.split("/"))
    return lower - hole_upper, upper - hole_lower


@pytest.mark.parametrize(
    ("size", "field", "expected"),
    [
        (50, "g6", (-9, -25)),
        (50.001, "g6", (-10, -29)),
        (0.1 * 3 * 100, "H7", (21, 0)),
        (15, "s7", (46, 28)),
        (25, "j6", (9, -4)),
        (25, "J7", (12, -9)),
        (25, "k8", (33, 0)),
        (25, "N9", (0, -52)),
        (2, "N9", (-4, -29)),
        (2, "K7", (0, -10)),
        (25, "M8", (4, -29)),
        (25, "P7", (-14, -35)),
        (25, "P8", (-22, -55)),
        (25, "Js9", (26, -26)),
        (25, "Н7", (21, 0)),
        (600, "K7", (0, -70)),
        (600, "N7", (-44, -114)),
    ],
)
def test_a_field_has_the_standards_limits(size, field, expected):
    assert limits(size, field) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("size", "field", "words"),
    [
        (1, "a11", "over 1 mm"),
        (1, "N9", "over 1 mm"),
        (1, "h14", "over 1 mm"),
        (60, "cd7", "up to 50 mm"),
        (4, "j8", "up to 3 mm"),
        (4, "K9", "up to 3 mm"),
        (501, "x8", "up to 500 mm"),
        (501, "H01", "up to 500 mm"),
        (3151, "H7", "up to 3150 mm"),
        (20, "J9", "no field J9"),
        (20, "P2", "no field P2"),
        (20, "H19", "not a designation"),
        (20, "q7", "not a designation"),
    ],
)
def test_a_field_that_the_standard_lacks_is_refused(size, field, words):
    with pytest.raises(metodika.MetodikaError, match=words):
        metodika.run("fits/limits", {"D": size, "field": field})


@pytest.mark.parametrize("letter", ["a", "d", "h", "js", "k", "n", "u", "zc", "B", "F", "JS", "M", "N", "S", "ZA"])
def test_a_field_is_as_wide_as_its_tolerance(letter):
    for size, grade in product(SIZES, range(3, 19)):
        found = limits_plan().evaluate({"D": float(size), "field": f"{letter}{grade}"})
        assert found["upper"] - found["lower"] == pytest.approx(found["IT"])


@pytest.mark.parametrize("letter", ["k", "m", "n", "p", "r", "s", "u", "z"])
def test_the_delta_rule_makes_a_fit_the_same_on_either_basis(letter):
    for size, grade in product(SIZES[1:], (5, 6, 7)):
        if (letter, grade, size) != ("m", 6, 300):  # the standard's one exception
            on_shaft = interferences(size, f"{letter.upper()}{grade}/h{grade - 1}")
            assert on_shaft == pytest.approx(interferences(size, f"H{grade}/{letter}{grade - 1}"))


@pytest.mark.parametrize(("field", "iso", "gost"), [("js6", 6.5, 6.5), ("JS7", 10.5, 10), ("js9", 26, 26)])
def test_gost_rounds_only_odd_symmetric_fields_of_grades_7_to_11(field, iso, gost):
    results = [metodika.run("fits/limits", {"D": 20, "field": field, "standard": name}) for name in ("ISO", "GOST")]
    assert [result.value("lower") for result in results] == pytest.approx([-iso, -gost])


def test_a_press_fit_is_the_lightest_preferred_one_that_serves():
    chance, chosen = random.Random(1), set()
    for _ in range(25):
        d, pressure = chance.choice(SIZES[3:9]), chance.uniform(2, 40)
        given = {"d": d, "d2": 2 * d, "l": d, "f": 0.1, "Rz1": 1, "Rz2": 1.5, "gamma_end": 0.9}
        given |= {"T": pressure * 0.1 * math.pi * d**3 / 2000, "material1": "steel_50", "material2": "steel_50"}
        result = metodika.run("fits/press", given)
        # For a solid shaft and a hub of one material, Lamé gives N = 2·p·d/(E·(1 − (d/d2)²)).
        needed = 2000 * pressure * d / (2e5 * 0.75) + 3
        assert result.value("N_min_allow") == pytest.approx(needed)
        assert result.verdict == "pass"
        assert needed < result.value("N_min") < result.value("N_max") <= result.value("N_max_allow")
        ranges = {fit: interferences(d, fit) for fit in PREFERRED_TIGHT}
        serving = [fit for fit, (low, high) in ranges.items() if needed < low and high <= result.value("N_max_allow")]
        assert serving[:1] == [fit for fit in PREFERRED_TIGHT if fit == result.value("fit")]
        chosen.add(result.value("fit"))
    assert len(chosen) > 2


@pytest.mark.parametrize("more", [{"T": 16000}, {"T": 16, "fit": "H7/g6"}, {"T": 16, "fit": "H8/z8"}])
def test_a_press_fit_that_cannot_serve_fails_and_keeps_its_results(more):
    given = {"d": 100, "d1": 60, "d2": 150, "l": 70, "f": 0.1, "Rz1": 1.6, "Rz2": 2.5, "gamma_end": 0.84}
    result = metodika.run("fits/press", given | {"material1": "сталь 50", "material2": "сталь 30"} | more)
    assert (result.verdict, result.value("N_max_allow")) == ("fail", pytest.approx(192.9183))


@pytest.mark.parametrize(("size", "grade"), list(product((3, 55, 180, 181, 500), (6, 8, 11, 16))))
def test_gauges_lie_in_their_order(size, grade):
    plug = metodika.run("fits/plug_gauge", {"D": size, "field": f"H{grade}"})
    snap = metodika.run("fits/snap_gauge", {"D": size, "field": f"h{grade}"})
    for result, keys in (
        (plug, "go_worn go_min go_max nogo_min nogo_max"),
        (snap, "nogo_min check_nogo_min check_nogo_max nogo_max go_min check_go_min check_go_max go_max go_worn"),
    ):
        sizes = [result.value(key) for key in keys.split()]
        assert sizes == sorted(sizes)


def test_a_chain_closes_as_its_extreme_assemblies_do():
    chance = random.Random(2)
    for count in range(1, 8):
        size, sign = [chance.randint(1, 200) for _ in range(count)], chance.choices((1, -1), k=count)
        lower = [chance.randint(-200, 200) for _ in size]
        upper = [low + chance.randint(0, 300) for low in lower]
        result = metodika.run("fits/chain_check", {"size": size, "sign": sign, "upper": upper, "lower": lower})
        closing = [dot(sign, corner) for corner in product(*zip(lower, upper, strict=True))]
        assert [result.value("lower_worst"), result.value("upper_worst")] == pytest.approx([min(closing), max(closing)])


@pytest.mark.parametrize("approach", ["worst_case", "probabilistic"])
def test_a_designed_chain_fills_its_closing_field(approach):
    chance = random.Random(3)
    for _ in range(40):
        role = [*chance.choices(("js", "h", "H"), k=chance.randint(1, 9)), "dependent"]
        chance.shuffle(role)
        sign, wanted = chance.choices((1, -1), k=len(role)), chance.randint(500, 9000)
        top = chance.choice((0, wanted, wanted / 2, 130))
        given = {"size": [chance.randint(20, 4000) / 10 for _ in role], "sign": sign, "role": role}
        given |= {"approach": approach, "upper_closing": top, "lower_closing": top - wanted}
        result = metodika.run("fits/chain_design", given)
        fields = list(zip(result.value("lower"), result.value("upper"), strict=True))
        widths = [high - low for low, high in fields]
        assert (sum(widths) if approach == "worst_case" else math.hypot(*widths)) == pytest.approx(wanted)
        assert dot(sign, map(sum, fields)) / 2 == pytest.approx(top - wanted / 2, abs=1e-6)
        assert result.verdict == "pass"


def test_a_chain_too_tight_for_any_grade_fails_and_keeps_its_results():
    given = {"size": [40, 39], "sign": [1, -1], "role": ["h", "dependent"], "upper_closing": 10, "lower_closing": 0}
    result = metodika.run("fits/chain_design", given)
    assert (result.verdict, result.value("units_calc")) == ("fail", pytest.approx(10 / 3.12))


@pytest.mark.parametrize("basis", ["hole", "shaft"])
def test_every_chosen_fit_keeps_within_the_limits(basis):
    for size, (least, most) in product((20, 120), ((10, 160), (-150, -1), (-50, 50))):
        result = metodika.run("fits/choose", {"D": size, "basis": basis, "N_min_allow": least, "N_max_allow": most})
        ranges = [interferences(size, fit) for fit in result.value("fits")]
        assert result.value("fits")[0] == result.value("fit")
        assert all(least <= low < high <= most for low, high in ranges)


@pytest.mark.parametrize("fit", ["H7/js6", "JS7/h6", "J7/j6", "N9/h9", "ZC8/h8"])
def test_every_rule_runs_with_nothing_asked_for(fit):
    result = metodika.run("fits/fit", {"D": 25, "fit": fit})
    assert (result.value("N_min"), result.value("N_max")) == pytest.approx(interferences(25, fit))
