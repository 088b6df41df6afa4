"""Linkages and cams against another route: points differentiated numerically, and one matrix for all the forces."""

import cmath
import math
import random

import numpy as np
import pytest

import metodika

SEEDS = range(8)
ANGLES = [float(angle) for angle in range(-25, 400, 35)]
STEP = 1e-4


def run(method, given, want=None):
    return metodika.run(f"mechanisms/{method}", given, want=want)


def close(values):
    return pytest.approx(values, rel=1e-5, abs=1e-5 * max(map(abs, values)) + 1e-9)


def cross(a, b):
    return (a.conjugate() * b).imag


def rates(point, angle, omega):
    """A point, its velocity and its acceleration, at a crank angle in degrees."""
    before, here, after = (point(math.radians(angle) + shift) for shift in (-STEP, 0, STEP))
    return here, (after - before) / (2 * STEP) * omega, (after - 2 * here + before) / STEP**2 * omega**2


def turning(vector):
    """The angular velocity and acceleration of a vector, from its rates."""
    place, velocity, acceleration = vector
    return (velocity / place).imag, (acceleration / place - (velocity / place) ** 2).imag


def between(start, end):
    return [b - a for a, b in zip(start, end, strict=True)]


def draw_four_bar(generator):
    """A crank and rocker or a double crank, anywhere round the origin, on either branch, turning either way."""
    while True:
        crank, coupler, rocker, frame = (generator.uniform(30, 300) for _ in range(4))
        if crank + frame + 10 < coupler + rocker and abs(frame - crank) > abs(coupler - rocker) + 10:
            break
    pivot = cmath.rect(frame, generator.uniform(0, math.tau))
    given = {"l_OA": crank, "l_AB": coupler, "l_BC": rocker, "x_C": pivot.real, "y_C": pivot.imag}
    return given | {"branch": generator.choice((1, -1)), "n1": generator.uniform(20, 300) * generator.choice((1, -1))}


def draw_slider(generator):
    crank, offset = generator.uniform(30, 150), generator.uniform(-60, 60)
    coupler = (crank + abs(offset)) * generator.uniform(1.2, 4)
    return {"l_OA": crank, "l_AB": coupler, "e": offset, "n1": generator.uniform(20, 300) * generator.choice((1, -1))}


def joints(given, angle):
    """The rates of A and B, in metres."""

    def pin(phi):
        return cmath.rect(given["l_OA"], phi)

    def end(phi):
        if "e" in given:
            return complex(
                pin(phi).real + math.sqrt(given["l_AB"] ** 2 - (given["e"] - pin(phi).imag) ** 2), given["e"]
            )
        span = complex(given["x_C"], given["y_C"]) - pin(phi)
        along = (given["l_AB"] ** 2 - given["l_BC"] ** 2 + abs(span) ** 2) / (2 * abs(span))
        return pin(phi) + span / abs(span) * complex(along, given["branch"] * math.sqrt(given["l_AB"] ** 2 - along**2))

    return [[rate / 1000 for rate in rates(point, angle, given["n1"] * math.pi / 30)] for point in (pin, end)]


def assert_columns(result, keys, rows):
    for key, column in zip(keys.split(), zip(*rows, strict=True), strict=True):
        assert result.value(key) == close(column), key


@pytest.mark.parametrize("seed", SEEDS)
def test_the_motion_of_a_four_bar(seed):
    given, rows = draw_four_bar(random.Random(seed)), []
    for angle in ANGLES:
        a, b = joints(given, angle)
        rocker = between((complex(given["x_C"], given["y_C"]) / 1000, 0, 0), b)
        phi3 = math.degrees(cmath.phase(rocker[0])) % 360
        rows.append((phi3, *turning(between(a, b)), *turning(rocker), abs(b[1]), abs(b[2])))
    assert_columns(run("four_bar", given | {"phi1": ANGLES}), "phi3 omega2 eps2 omega3 eps3 v_B a_B", rows)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_motion_of_a_slider_crank(seed):
    given, rows = draw_slider(random.Random(seed)), []
    for angle in ANGLES:
        a, b = joints(given, angle)
        rows.append((1000 * b[0].real, b[1].real, b[2].real, *turning(between(a, b))))
    assert_columns(run("slider_crank", given | {"phi1": ANGLES}), "x_B v_B a_B omega2 eps2", rows)


@pytest.mark.parametrize("frame", [0.04, 0.15, 0.4])
def test_the_motion_of_a_slotted_link(frame):
    rows = []
    for angle in ANGLES:
        omega, eps = turning(rates(lambda phi: cmath.rect(0.1, phi) + 1j * frame, angle, 7))
        _, sliding, pushing = rates(lambda phi: abs(cmath.rect(0.1, phi) + 1j * frame), angle, 7)
        rows.append((omega, eps, sliding, pushing, abs(2 * omega * sliding)))
    result = run("slotted_link", {"l_crank": 100, "l_frame": 1000 * frame, "omega1": 7, "phi1": ANGLES})
    assert_columns(result, "omega3 eps3 v_slide a_slide a_coriolis", rows)
    assert ("K" in result.trace["values"]) == (frame > 0.1)


def body(start, end, share, mass, inertia, gravity):
    """A link's centre of mass, and the force and the couple of its weight and inertia."""
    centre = [a + share * (b - a) for a, b in zip(start, end, strict=True)]
    return centre[0], mass * (gravity - centre[2]), -inertia * turning(between(start, end))[1]


def balance(imbalances, count):
    """The unknowns at which linear imbalances vanish."""
    constant = np.array(imbalances(*np.zeros(count)))
    return np.linalg.solve(np.array([imbalances(*row) - constant for row in np.eye(count)]).T, -constant)


def draw_masses(generator):
    masses = {"m2": generator.uniform(1, 20), "m3": generator.uniform(1, 20), "I2": generator.uniform(0, 0.3)}
    return masses | {"l_AS2": generator.uniform(-20, 200)}


def coupler_imbalances(given, a, b, gravity, at_a, at_b):
    """`at_a` acts on the coupler, and `at_b` on the link after it."""
    centre, force, couple = body(a, b, given["l_AS2"] / given["l_AB"], given["m2"], given["I2"], gravity)
    total = at_a - at_b + force
    return [total.real, total.imag, cross(a[0], at_a) - cross(b[0], at_b) + cross(centre, force) + couple]


def four_bar_forces(given, angle):
    a, b = joints(given, angle)
    c = (complex(given["x_C"], given["y_C"]) / 1000, 0, 0)
    centre, force, couple = body(c, b, given["l_CS3"] / given["l_BC"], given["m3"], given["I3"], -9.81j)
    along = (b[0] - c[0]) / abs(b[0] - c[0])
    loads = [(centre, force), (c[0] + along * given["l_CD"] / 1000, 1j * along * given["F_D"])]

    def imbalances(ax, ay, bx, by, cx, cy):
        forces = [*loads, (b[0], complex(bx, by)), (c[0], complex(cx, cy))]
        total, moment = sum(one for _, one in forces), sum(cross(*pair) for pair in forces) + couple + given["M3"]
        return [
            *coupler_imbalances(given, a, b, -9.81j, complex(ax, ay), complex(bx, by)),
            total.real,
            total.imag,
            moment,
        ]

    at_a, at_b, at_c = balance(imbalances, 6).view(complex)
    return abs(at_a), abs(at_b), abs(at_c), cross(a[0], at_a)


def slider_forces(given, angle):
    a, b = joints(given, angle)
    gravity = -9.81j * cmath.rect(1, -math.radians(given["tilt"]))

    def imbalances(ax, ay, bx, by, guide):
        total = complex(bx + given["F3"], by + guide) + given["m3"] * (gravity - b[2])
        return [*coupler_imbalances(given, a, b, gravity, complex(ax, ay), complex(bx, by)), total.real, total.imag]

    ax, ay, bx, by, guide = balance(imbalances, 5)
    return math.hypot(ax, ay), math.hypot(bx, by), guide, cross(a[0], complex(ax, ay))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_forces_of_a_four_bar_and_zhukovskys_lever_agree_with_them(seed):
    generator = random.Random(seed)
    given = draw_four_bar(generator) | draw_masses(generator) | {"I3": generator.uniform(0, 0.3)}
    given |= {key: generator.uniform(-200, 200) for key in ("l_CS3", "l_CD", "M3", "F_D")}
    result = run("four_bar_forces", given | {"phi1": ANGLES})
    assert_columns(result, "R_A R_B R_C M_balance", [four_bar_forces(given, angle) for angle in ANGLES])
    assert result.value("M_lever") == pytest.approx(result.value("M_balance"), rel=1e-9)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_forces_of_a_slider_crank_and_zhukovskys_lever_agree_with_them(seed):
    generator = random.Random(seed)
    given = draw_slider(generator) | draw_masses(generator)
    given |= {"F3": generator.uniform(-900, 900), "tilt": seed % 2 * generator.uniform(-180, 180)}
    result = run("slider_crank_forces", given | {"phi1": ANGLES})
    assert_columns(result, "R_A R_B R_guide M_balance", [slider_forces(given, angle) for angle in ANGLES])
    assert result.value("M_lever") == pytest.approx(result.value("M_balance"), rel=1e-9)


@pytest.mark.parametrize(
    ("method", "given", "words"),
    [
        ("four_bar", {"l_AB": 25, "l_BC": 25, "phi1": [0, 60, 120]}, "cannot be assembled at the crank angle 120°"),
        ("four_bar", {"l_AB": 25, "l_BC": 25, "phi1": 60}, "crank cannot turn.* more than 90°"),
        ("four_bar", {"l_AB": 60, "l_BC": 10, "phi1": 120}, "crank cannot turn.* less than 90°"),
        ("four_bar", {"l_AB": 40, "l_BC": 30, "phi1": 180}, "crank cannot turn through 180°"),
        ("four_bar", {"l_AB": 50, "l_BC": 50, "phi1": 0, "branch": 0}, "branch is"),
        ("slider_crank", {"l_AB": 15, "phi1": 45}, "cannot be assembled at the crank angle 45°"),
        ("slider_crank", {"l_AB": 15, "phi1": 10}, "crank cannot turn.* 30°"),
    ],
)
def test_a_linkage_that_cannot_work_is_refused_with_the_angle(method, given, words):
    frame = {"x_C": 40, "y_C": 0} if method == "four_bar" else {}
    with pytest.raises(metodika.MetodikaError, match=words):
        run(method, {"l_OA": 30, "n1": 50} | frame | given)


ACCELERATIONS = {
    "ramp": lambda k, split: np.where(k < split, k, -(split**2) / 2 / (1 - split)),
    "parabolic": lambda k, split: np.where(k < split, 1 - split, -split),
    "cosine": lambda k, split: np.cos(np.pi * k),
    "sine": lambda k, split: np.sin(2 * np.pi * k),
}


@pytest.mark.parametrize("split", [0.3, 0.5, 0.8])
@pytest.mark.parametrize("law", ACCELERATIONS)
def test_a_cam_law_is_its_acceleration_integrated_twice(law, split):
    count, rise = 1_000_000, math.radians(100)
    acceleration = ACCELERATIONS[law]((np.arange(count) + 0.5) / count, split)
    velocity = np.cumsum(acceleration) * rise / count
    lift = np.cumsum(velocity) * rise / count
    angles = [*range(3, 100, 12), 100]
    rows = [
        [24 * curve[angle * count // 100 - 1] / lift[-1] for curve in (lift, velocity, acceleration)]
        for angle in angles
    ]
    given = {"law": law, "split": split, "h": 24, "phi_rise": 100}
    result = run("cam", given | {"phi": angles})
    assert_columns(result, "s ds dds", rows)
    assert run("cam", given | {"s": result.value("s")}, ["phi"]).value("phi") == pytest.approx(angles, rel=1e-4)
