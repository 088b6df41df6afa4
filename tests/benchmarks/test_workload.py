"""The benchmark compares like with like. Nothing is timed here."""

import runpy
from pathlib import Path

import numpy as np
import pytest

import metodika

HERE = Path(__file__).parent


def test_the_method_and_the_hand_written_code_agree():
    workload = runpy.run_path(str(HERE / "workload.py"))
    plan = metodika.plan("bench/spur_stage", workload["CASE"], library=HERE)
    single = plan.evaluate(workload["CASE"])
    assert single == pytest.approx({key: workload["in_python"](workload["CASE"])[key] for key in single}, rel=1e-12)
    cases = workload["random_cases"](150_000)
    found, expected = plan.evaluate_columns(cases, checks=True), workload["in_numpy"](cases)
    assert len(found) == 24
    for key, values in found.items():
        np.testing.assert_allclose(values, expected[key], rtol=1e-12)
    np.testing.assert_array_equal(found.verdicts == "pass", expected["contact"] & expected["bending"])
