"""The course projects: every variant, the manual's worked example, and the work of a turn by another route."""

import cmath
import math

import numpy as np
import pytest
import yaml

import metodika
from support import ROOT

VARIANTS = range(1, 11)
MANUAL = ROOT / "examples" / "projects" / "disconnector_manual.yaml"


def project(name, **given):
    return metodika.run(f"projects/{name}", given)


def failed(result):
    return [check["name"] for check in result.trace["checks"] if check["status"] == "fail"]


def swing(value):
    """Of the rocker, in radians, from its positions at every tenth of a degree."""
    pivot, coupler = complex(value("x_C"), value("y_C")), value("l_AB")
    pins = value("l_OA") * np.exp(1j * np.radians(np.arange(0, 360, 0.1)))
    spans = np.abs(pivot - pins)
    along = (coupler**2 - value("l_BC") ** 2 + spans**2) / (2 * spans)
    rockers = pins + (pivot - pins) / spans * (along + 1j * np.sqrt(coupler**2 - along**2)) - pivot
    return np.ptp(np.angle(rockers / rockers[0]))


WORK = {
    "circuit_breaker": lambda value: value("M_c") / 2 * swing(value),
    "disconnector": lambda value: value("P_c") * 2 * value("l_BC") / 1000 * swing(value) / 2,
    "feeder": lambda value: 1.3 * value("P_max") * 2 * value("l_OA"),
    "diaphragm_pump": lambda value: (
        (value("p_delivery") + value("p_suction")) * math.pi * value("d") ** 2 / 4 * 2 * value("l_OA") / 1000
    ),
}


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("name", WORK)
def test_a_variant_runs_from_its_number(name, variant):
    result = project(name, variant=variant)
    value = result.value
    assert value("M_drive") == pytest.approx(WORK[name](value) / math.tau, rel=1e-5)
    assert value("M_peak") >= -min(value("M_reduced")) > value("M_drive")
    assert len(value("phi")) == 13
    if name == "diaphragm_pump" and result.verdict == "fail":
        # The largest catalogued motor has 30 kW.
        assert value("P_crank") / 0.8 > 30
        assert ["Motor" in check for check in failed(result)] == [True]
        return
    assert (result.verdict, failed(result)) == ("pass", [])
    assert value("P_motor") >= value("P_crank") / value("eta")
    assert value("n_motor") / value("u") == pytest.approx(value("n1"), rel=0.04)
    assert value("sigma_H") <= value("sigma_HP")
    assert value("t_oil") <= 80
    assert value("bearing") and value("key_wheel") and value("drive.housing.d_foot")


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("circuit_breaker", {}),
        ("circuit_breaker", {"variant": 8, "branch": -1, "M_start": 100, "load_share": 0.7}),
        ("disconnector", {}),
        ("disconnector", {"load_share": 1}),
        ("feeder", {}),
        ("feeder", {"linkage.e": 60, "linkage.tilt": 20}),
        ("diaphragm_pump", {"p_delivery": 0.6, "linkage.e": -90}),
    ],
)
def test_the_work_diagram_is_the_integral_of_the_reduced_moment(name, given):
    value = project(name, **{"variant": 5} | given).value
    angles, moments = np.radians(value("linkage.curve.phi")), np.array(value("linkage.curve.M_reduced"))
    work = -np.cumsum(np.diff(angles) * (moments[1:] + moments[:-1]) / 2)
    assert value("linkage.curve.A_c")[1:] == pytest.approx(work, abs=5e-4 * work[-1])
    assert value("M_drive") == pytest.approx(work[-1] / math.tau, rel=5e-4)


def test_the_disconnector_is_upright_when_closed():
    value = project("disconnector", variant=3).value
    closed = complex(value("x_C"), value("y_C") + value("l_BC"))
    assert abs(closed) == pytest.approx(value("l_AB") - value("l_OA"))
    assert value("linkage.phi1_0") + value("linkage.phi_on") == pytest.approx(180 + math.degrees(cmath.phase(closed)))


def test_the_peak_is_warned_of_only_where_the_motor_cannot_give_it():
    def warned(**given):
        return any("flywheel" in warning for warning in project("disconnector", variant=5, **given).trace["warnings"])

    assert warned()
    assert not warned(motor="АИР71A4")


@pytest.fixture(scope="module")
def manual():
    job = yaml.safe_load(MANUAL.read_text(encoding="utf-8"))
    return metodika.run(job["method"], job["given"])


def test_the_manuals_table_of_velocities_and_moments(manual):
    # Table 3.1. Its velocities are lengths on plans where 80 mm stand for 0.246 m/s.
    lengths = [0, 110, 157.5, 164, 136, 88, 23, 47, 116, 180, 200, 137.5, 0]
    moments = [-0.17, -0.3, -0.27, -0.14, 0.016, 0.123, 0.17, -4.8, -12.1, -18.9, 0.14, 0.06, -0.17]
    velocities = [length * 0.246 / 80 for length in lengths]
    assert manual.value("v_D") == pytest.approx(velocities, abs=0.03 * max(velocities))
    assert manual.value("M_reduced") == pytest.approx(moments, abs=0.02 * 18.9)


def test_the_manuals_forces_and_drive(manual):
    printed = {"R_A": 402, "R_C": 237.5, "P_motor": 0.04, "u": 27, "T2": 3.173, "a": 48, "sigma_H": 92.6, "d_end": 10}
    errata = {"drive.sigma_eq": 47.25, "drive.shaft.C_required": 407}
    assert {key: manual.value(key) for key in printed} == pytest.approx(printed, rel=2e-3)
    assert {key: manual.value(key) for key in errata} == pytest.approx(errata, rel=5e-3)
    assert round(manual.value("t_oil")) == 38
    assert manual.verdict == "pass"


def test_a_project_prints_in_sections_and_ends_in_a_short_summary(cli):
    outcome = cli("run", "projects/disconnector", "variant=5")
    headings = [
        "Twelve positions",
        "Forces in one position",
        "Motor",
        "Worm reducer",
        "Output shaft",
        "Housing",
        "Heat",
    ]
    places = [outcome.out.index(f"— {heading}\n") for heading in headings]
    summary = outcome.out.partition("\nResults\n")[2].partition("\n\n")[0]
    assert (outcome.status, places) == (0, sorted(places))
    assert 10 < len(summary.splitlines()) <= 20
