import pytest

from support import write

SHAFT = """
title: Shaft
quantities:
  P: {unit: kW, above: 0}
  n: {unit: rpm, above: 0}
  T: {unit: N*m, above: 0}
  tau_allow: {unit: MPa, default: 25}
  d_min: {unit: mm}
  d: {name: Diameter, unit: mm}
  tau: {unit: MPa}
  b: {unit: mm}
  F: {unit: N}
  alpha: {unit: deg, default: 20}
  F_r: {unit: N}
steps:
  - equation: T = P/(2*pi*n)
  - equation: d_min = cbrt(T/(0.2*tau_allow))
  - {round: d = d_min, to: [10, 12, 16, 20, 25, 28, 32, 36, 40, 50, 63, 320], direction: up}
  - equation: tau = T/(0.2*d^3)
  - {check: tau <= tau_allow, name: Strength}
  - {lookup: s/keys, where: {d: d}, take: {b: b}}
  - equation: F = 2*T/d
  - equation: F_r = F*tan(alpha)
"""
KEYS = """
title: Keys
source: A standard
status: cross-checked
columns: {d: {unit: mm, match: range}, b: {unit: mm}}
rows: [[6..22, 6], [22..30, 8], [30..38, 10], [38..400, 12]]
"""


@pytest.fixture
def library(tmp_path):
    """With P = 15 kW and n = 1000 rpm: T = 143.24, d_min = 30.598, d = 32, tau = 21.857, F = 8952.5, F_r = 3258.4."""
    write(tmp_path / "library/methods/s/shaft.yaml", SHAFT)
    write(tmp_path / "library/tables/s/keys.yaml", KEYS)
    return tmp_path / "library"


@pytest.fixture
def edit(library):
    def replace(name, old, new):
        text = (library / name).read_text(encoding="utf-8")
        assert old in text
        write(library / name, text.replace(old, new))

    return replace


@pytest.fixture
def saved(cli, library, tmp_path):
    """Runs the shaft, and gives the path of its trace."""

    def save(name="trace", *more):
        path = tmp_path / f"{name}.json"
        given = {"P": "15", "n": "1000"} | dict(word.split("=") for word in more)
        words = [f"{key}={value}" for key, value in given.items()]
        assert cli("run", "s/shaft", *words, "--trace", path, "--library", library).status in (0, 1)
        return path

    return save
