import json
import math
from pathlib import Path
from statistics import NormalDist

import pytest

from support import write


@pytest.mark.parametrize(
    ("sweep", "values"),
    [
        ("10..50:20", ["10", "30", "50"]),
        ("0.1..0.35:0.1", ["0.1", "0.2", "0.3"]),
        ("0,1..0,3:0,1", ["0.1", "0.2", "0.3"]),
        ("3..1:1", ["3", "2", "1"]),
        ("1..2:0.5 kN", ["1000", "1500", "2000"]),
        ("1 kN..2 kN:500 N", ["1000", "1500", "2000"]),
        ("2|1|5 kN", ["2000", "1000", "5000"]),
    ],
)
def test_the_values_of_a_sweep(cli, rod, written, sweep, values):
    cli("batch", rod, "out.csv", f"F={sweep}", "A=10")
    assert [row["F [N]"] for row in written()] == values


def test_sweeps_make_a_grid_with_each_row_of_a_file(cli, rod, written):
    write(Path("in.csv"), "F\n600\n1200\n")
    cli("batch", rod, "in.csv", "out.csv", "A=10..20:10", "sigma_allow=50|100")
    verdicts = [(row["sigma [MPa]"], row["verdict"]) for row in written()]
    assert verdicts == [
        (str(F // A), "pass" if top >= F / A else "fail") for F in (600, 1200) for A in (10, 20) for top in (50, 100)
    ]


@pytest.mark.parametrize(
    ("goal", "row", "area"), [("A", 4, 25), ("max:sigma", 4, 25), ("A_std", 4, 25), ("sigma", 9, 50)]
)
def test_the_best_passing_row(cli, rod, goal, row, area):
    status, out, _ = cli("batch", rod, "F=2100", "A=10..50:5", "--best", goal, "--json")
    best = json.loads(out)["best"]
    assert (status, best["row"], best["values"]["A"]["value"]) == (0, row, area)


def test_no_row_passes(cli, rod):
    status, out, _ = cli("batch", rod, "F=1e5", "A=10..50:5", "--best", "A")
    assert (status, "No row passes" in out) == (1, True)


def test_monte_carlo_against_the_normal_law(cli, rod):
    summary = json.loads(cli("batch", rod, "F=1.9±0.3 kN", "A=20", "--samples", 200_000, "--json").out)
    law, sigma = NormalDist(95, 5), summary["spread"]["sigma"]
    assert (sigma["mean"], sigma["deviation"], sigma["p95"]) == pytest.approx((95, 5, law.inv_cdf(0.95)), abs=0.06)
    (check,) = summary["checks"]
    assert (check["name"], check["probability"]) == ("Strength", pytest.approx(1 - law.cdf(100), abs=0.003))
    half = 1.96 * math.sqrt(0.1587 * 0.8413 / 200_000)
    assert check["interval"][1] - check["interval"][0] == pytest.approx(2 * half, rel=0.02)


@pytest.mark.parametrize(
    ("scatter", "mean", "deviation"),
    [
        ("100+-6%", 100, 2),
        ("normal(100, 5)", 100, 5),
        ("normal(0,1; 0,005) kN", 100, 5),
        ("lognormal(100, 20%)", 100, 20),
        ("uniform(90,110)", 100, 20 / math.sqrt(12)),
        ("triangular(70, 100, 130)", 100, 30 / math.sqrt(6)),
    ],
)
def test_each_distribution(cli, rod, scatter, mean, deviation):
    sigma = json.loads(cli("batch", rod, f"F={scatter}", "A=1", "--json").out)["spread"]["sigma"]
    assert (sigma["mean"], sigma["deviation"]) == pytest.approx((mean, deviation), abs=0.04 * deviation)


def test_the_seed_decides_the_sample(cli, rod, written):
    def forces(*words):
        cli("batch", rod, "out.csv", "F=100±5", "--samples", 5, *words)
        return [row["F [N]"] for row in written()]

    assert forces("A=10") == forces("A=10±1", "--seed", 0) != forces("A=10", "--seed", 1)


def test_samples_in_error_are_counted_and_left_out(cli, rod):
    status, out, _ = cli("batch", rod, "F=uniform(-1, 3)", "A=1", "--samples", 1000, "--json")
    summary = json.loads(out)
    assert (status, summary["verdicts"]["error"]) == (2, pytest.approx(250, abs=45))
    assert summary["spread"]["sigma"]["mean"] == pytest.approx(1.5, abs=0.1)


@pytest.mark.parametrize(
    "words", [["F=500..2500:500", "A=10|20", "--best", "A"], ["F=2000±300", "A=20", "--lang", "uk"]]
)
def test_a_plot(cli, rod, words):
    cli("batch", rod, *words, "--plot", "plot.svg")
    picture = Path("plot.svg").read_text()
    assert "sigma, " in picture
    assert "#c62828" in picture  # the failing rows


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["F=1..5"], "no step"),
        (["F=1..5:0"], "does not lead"),
        (["F=1..1e9:1"], "limit"),
        (["F=1..5:1 mm"], "cannot be converted"),
        (["F=1..1e5:1", "sigma_allow=1..1e5:1"], "limit"),
        (["F=gauss(1, 2)"], "not a known distribution"),
        (["F=uniform(2, 1)"], "rising order"),
        (["F=5±1", "sigma_allow=1..2:1"], "do not go with"),
        (["F=1..2:1", "--seed", "1"], "for values with scatter"),
        (["F=1..2:1", "--best", "sigma_allow"], "not among the results"),
        (["F=1..2:1", "--plot", "p.bmp"], "format of the plot"),
    ],
)
def test_a_wrong_study_is_refused(cli, rod, words, cause):
    status, _, err = cli("batch", rod, "out.csv", "A=10", *words)
    assert (status, cause in err) == (2, True)
