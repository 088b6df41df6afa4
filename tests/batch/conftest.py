import csv

import pytest


@pytest.fixture
def rod(method_file, monkeypatch, tmp_path):
    """A rod in tension, in a folder of its own: sigma = F/A against a limit, with A rounded up to a series."""
    monkeypatch.chdir(tmp_path)
    return method_file(
        "F: {name: Force, unit: N, above: 0}, A: {unit: mm^2, above: 0}, sigma: {unit: MPa}, A_std: {unit: mm^2}, "
        "sigma_allow: {unit: MPa, default: 100}",
        "equation: sigma = F/A",
        "{round: A_std = A, to: [10, 20, 50, 100, 5000], direction: up}",
        "{check: sigma <= sigma_allow, name: Strength}",
        more="outputs: [sigma, A_std]",
    )


@pytest.fixture
def written(tmp_path):
    """The rows of an output in CSV."""

    def read(name="out.csv", separator=",", encoding="utf-8-sig"):
        with open(tmp_path / name, encoding=encoding, newline="") as file:
            return list(csv.DictReader(file, delimiter=separator))

    return read
