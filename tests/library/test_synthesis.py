"""Valid linkages are drawn, their characteristics measured from coordinates, and the lengths recovered from them."""

import cmath
import math
import random
import re

import pytest

import metodika

LENGTHS = ["l1", "l2", "l3", "l4"]
DRAWS = 25


def meeting(a, from_a, c, from_c, branch=1):
    """Where two circles meet, on the left of the line from a to c."""
    along = (from_a**2 - from_c**2 + abs(c - a) ** 2) / (2 * abs(c - a))
    return a + (c - a) / abs(c - a) * complex(along, branch * math.sqrt(from_a**2 - along**2))


def angle(vector):
    return math.degrees(cmath.phase(vector))


def time_ratio(overlap):
    return (180 + abs(overlap)) / (180 - abs(overlap))


def crank_rocker(generator, even=False):
    """From a millimetre to metres. An `even` one has K = 1."""
    while True:
        l1 = 10 ** generator.uniform(0, 3)
        l2, l3, l4 = (l1 * generator.uniform(1.1, 9) for _ in range(3))
        l4 = math.sqrt(l2**2 + l3**2 - l1**2) if even else l4
        if l4 > l3 and l1 + l4 < l2 + l3 and l4 - l1 > abs(l2 - l3):
            break
    near, far = (meeting(0, l2 + sign * l1, l4, l3) for sign in (-1, 1))
    pins = {pin: meeting(pin, l2, l4, l3) for pin in (l1, -l1)}
    mu_min, mu_max = (abs(angle((pin - b) / (l4 - b))) for pin, b in pins.items())
    psi_near, psi_far, delta = 180 - angle(near - l4), 180 - angle(far - l4), 0 if even else angle(near / far)
    found = {"psi_near": psi_near, "psi_far": psi_far, "swing": psi_far - psi_near, "mu_min": mu_min, "mu_max": mu_max}
    found |= {"r_near": abs(near), "r_far": abs(far), "alpha_near": angle(near), "alpha_far": angle(far)}
    return found | {"l1": l1, "l2": l2, "l3": l3, "l4": l4, "delta": delta, "K": time_ratio(delta)}


def slider(generator):
    l1 = 10 ** generator.uniform(0, 3)
    e = l1 * generator.uniform(0.05, 2)
    l2 = (l1 + e) * generator.uniform(1.05, 4)
    near, far = (complex(math.sqrt((l2 + sign * l1) ** 2 - e**2), e) for sign in (-1, 1))
    found = {"stroke": (far - near).real, "K": time_ratio(angle(near / far)), "lambda": l1 / l2}
    return found | {"l1": l1, "l2": l2, "e": e, "gamma_max": math.degrees(math.asin((l1 + e) / l2))}


def assert_recovered(method, linkage, known, sought):
    given = {key: linkage[key] for key in known.split()}
    result = metodika.run(f"mechanisms/{method}", given, want=sought)
    assert [result.value(key) for key in sought] == pytest.approx([linkage[key] for key in sought], rel=1e-5), given


@pytest.mark.parametrize(
    "known",
    [
        pytest.param("l1 l2 psi_near psi_far", id="assignment 1"),
        pytest.param("l3 l4 psi_near swing K", id="assignment 3"),
        pytest.param("l3 l4 mu_min mu_max", id="assignment 4"),
        pytest.param("l3 l4 psi_near psi_far", id="assignment 6"),
    ],
)
def test_a_crank_and_rocker_is_recovered(known):
    generator = random.Random(known)
    for _ in range(DRAWS):
        assert_recovered("crank_rocker", crank_rocker(generator), known, LENGTHS)


@pytest.mark.parametrize(
    "known",
    [
        pytest.param("l3 l4 psi_near K", id="assignment 3 by a dead position"),
        pytest.param("l3 l4 swing K", id="assignment 3 by the swing"),
        pytest.param("l3 psi_near swing K", id="assignment 7"),
    ],
)
def test_a_time_ratio_gives_the_linkage_or_names_it_among_those_that_fit(known):
    generator, recovered = random.Random(known), 0
    for _ in range(DRAWS):
        linkage = crank_rocker(generator)
        try:
            assert_recovered("crank_rocker", linkage, known, LENGTHS)
            recovered += 1
        except metodika.MetodikaError as error:
            key = re.search(r"more than one root fits: (\w+)", str(error))[1]
            named = [float(size) for size in re.findall(rf"\b{key} = ([\d.e+]+) ", str(error))]
            assert pytest.approx(linkage[key], rel=1e-5) in named
    assert recovered


def test_two_linkages_close_to_each_other_are_both_named():
    given = {"l4": 3455.092351, "psi_near": 26.00121693, "K": 1.00035104, "mu_min": 35.07016601}
    with pytest.raises(metodika.MetodikaError, match=r"more than one root fits.* l1 = 836\.36"):
        metodika.run("mechanisms/crank_rocker", given)


def test_a_linkage_at_the_very_edge_of_assembly_is_found():
    given = {"l1": 163.5521707, "l3": 1040.550799, "swing": 26.89154623, "K": 1.679538553}
    assert metodika.run("mechanisms/crank_rocker", given).value("l4") == pytest.approx(1364.694)


def test_a_quick_return_with_its_sign_has_one_linkage():
    generator = random.Random(7)
    linkages = [linkage for _ in range(2 * DRAWS) if (linkage := crank_rocker(generator))["delta"] > 0]
    assert len(linkages) > DRAWS / 2
    for linkage in linkages:
        assert_recovered("crank_rocker", linkage, "l3 psi_near swing delta", LENGTHS)


@pytest.mark.parametrize("known", ["l3 psi_near swing K", "l3 l4 swing K", "l2 l3 swing K", "l3 swing K mu_min"])
def test_assignment_10_a_time_ratio_of_one(known):
    generator = random.Random(known)
    for _ in range(10):
        assert_recovered("crank_rocker", crank_rocker(generator, even=True), known, LENGTHS)


@pytest.mark.parametrize("known", ["stroke K e", "stroke e gamma_max", "l1 l2 K", "l1 l2 stroke"])
def test_assignment_2_an_offset_slider_crank(known):
    generator = random.Random(known)
    for _ in range(DRAWS):
        assert_recovered("slider_synthesis", slider(generator), known, ["l1", "l2", "e"])


def test_a_time_ratio_cannot_fix_the_coupler_of_a_central_slider_crank():
    with pytest.raises(metodika.MetodikaError, match="do not fix"):
        metodika.run("mechanisms/slider_synthesis", {"stroke": 100, "K": 1, "e": 0}, want=["l2"])


def test_assignment_5_a_slotted_link():
    generator = random.Random(5)
    for _ in range(DRAWS):
        frame = 10 ** generator.uniform(1, 3)
        crank, rocker = frame * generator.uniform(0.05, 0.95), frame * generator.uniform(2, 3)
        block = meeting(0, crank, -1j * frame, math.sqrt(frame**2 - crank**2))
        end = rocker * (block + 1j * frame) / abs(block + 1j * frame)
        linkage = {"l_frame": frame, "l_crank": crank, "l_rocker": rocker, "stroke": 2 * end.real}
        linkage["K"] = time_ratio(2 * angle(block))
        assert_recovered("slotted_synthesis", linkage, "K stroke l_frame", ["l_crank", "l_rocker"])


def three_crank_angles(generator):
    start = generator.uniform(0, 360)
    return [start, start + generator.uniform(20, 110), start + generator.uniform(130, 300)]


def test_assignment_8_three_positions_of_a_four_bar():
    generator = random.Random(8)
    for _ in range(DRAWS):
        linkage, phi, branch = crank_rocker(generator), three_crank_angles(generator), generator.choice((1, -1))
        l1, l2, l3, l4 = (linkage[key] for key in LENGTHS)
        psi = [angle(meeting(cmath.rect(l1, math.radians(one)), l2, l4, l3, branch) - l4) for one in phi]
        known = f"phi psi {generator.choice(LENGTHS)}"
        assert_recovered("three_positions", linkage | {"phi": phi, "psi": psi}, known, LENGTHS)


def test_three_positions_on_different_branches_fail_their_check():
    phi = [30, 80, 140]
    pins = [cmath.rect(47, math.radians(one)) for one in phi]
    psi = [angle(meeting(pin, 250, 230, 135, branch) - 230) for pin, branch in zip(pins, (1, 1, -1), strict=True)]
    result = metodika.run("mechanisms/three_positions", {"l4": 230, "phi": phi, "psi": psi})
    assert (result.value("l2"), result.verdict) == (pytest.approx(250), "fail")


def test_assignment_9_three_positions_of_a_slider_crank():
    generator = random.Random(9)
    for _ in range(DRAWS):
        linkage, phi = slider(generator), three_crank_angles(generator)
        linkage["e"] *= generator.choice((1, -1))
        pins = [cmath.rect(linkage["l1"], math.radians(one)) for one in phi]
        x = [pin.real + math.sqrt(linkage["l2"] ** 2 - (linkage["e"] - pin.imag) ** 2) for pin in pins]
        assert_recovered("slider_three_positions", linkage | {"phi": phi, "x": x}, "phi x", ["l1", "l2", "e"])
