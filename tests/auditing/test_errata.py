"""The jobs in examples/audits/ find the manuals' numerical errata, and nothing else."""

import json

import pytest

from support import ROOT

FOLDER = ROOT / "examples" / "audits"
# For each job, its slips with their right values.
ERRATA = {
    "bearing_pair": {"F_aA": 7.5003, "P_A": 63.04, "P_B": 117.9},
    "contact_stress": {},
    "dimension_chain": {"i": [1.31, 1.31, None, 0.9, 0.54, 1.86]},
    "flat_belt": {"C_alpha": 1, "C_p": 1},
    "helical_pinion": {"d1": 42.648},
    "instrument": {"instrument": "micrometer"},
    "journal_bearing": {"eps_max": 0.881, "h_at_min": 13.8, "h_at_max": 9.7},
    "key_length": {"l": 16},
    "key_section": {"b": 3, "h": 3, "t1": 1.8},
    "keyway": {"W": 6296},
    "pinion_diameter": {"d1_calc": 66.01},
    "plate": {"sigma": 129.6},
    "press_fit": {"C2": 2.9, "N_min_calc": 3.24},
    "shaft_stress": {"sigma_eq": 47.25},
    "snap_gauge": {"check_go_max": 54.9645},
    "spline": {"d1": 48.7, "b_shaft_min": 9.939},
    "v_belt": {"P_0": 3.13, "C_alpha": 0.95, "C_L": 0.95},
    "worm_heat": {"t_oil": 38},
    "worm_winch": {"a": 100},
}


def test_every_job_is_listed():
    assert sorted(path.stem for path in FOLDER.glob("*.yaml")) == sorted(ERRATA)


@pytest.mark.parametrize("name", ERRATA)
def test_the_errata_are_found(cli, name):
    outcome = cli("audit", FOLDER / f"{name}.yaml", "--json")
    document = json.loads(outcome.out)
    slips = {key: one["right"] for key, one in document["findings"].items() if one["status"] == "slip"}
    assert (outcome.status, slips.keys()) == (1, ERRATA[name].keys())
    for key, right in ERRATA[name].items():
        pairs = zip(slips[key], right, strict=True) if isinstance(right, list) else [(slips[key], right)]
        assert all(wanted in (None, found) or found == pytest.approx(wanted, rel=2e-3) for found, wanted in pairs)
    assert document["verdict"]["changed"] == (name in ("journal_bearing", "contact_stress"))
    for lang in ("en", "ru", "uk"):
        assert cli("audit", FOLDER / f"{name}.yaml", "--lang", lang).out.startswith(document["headline"][lang])


def test_the_journal_bearing_is_called_not_adequate_before_all_else(cli):
    lines = cli("audit", FOLDER / "journal_bearing.yaml").out.splitlines()
    assert lines[0].startswith("NOT ADEQUATE")
    assert "0.55" in lines[2]
    assert "2.18" in lines[3]
