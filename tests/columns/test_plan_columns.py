import pickle
import subprocess
import sys

import numpy as np
import polars as pl
import pytest

import metodika


@pytest.fixture
def plan(method_file):
    path = method_file(
        "x: {unit: mm}, k: {}, y: {}, word: {type: text}",
        "formula: y = k*(x/1[mm])^(-2)",
        "formula: word = if(y < 0.2, 'low', 'high')",
        "check: y < 0.2",
    )
    return metodika.plan(path, ["x", "k"], ["y", "word"])


@pytest.mark.parametrize("xs", [np.array([2, 4]), [2, 4.0], ("2 mm", "0,4 cm"), np.float32([2, 4]), pl.Series([2, 4])])
def test_a_column_of_any_kind(plan, xs):
    result = plan.evaluate_columns({"x": xs, "k": 1})
    assert (result["y"].tolist(), result["word"].tolist(), result.errors) == ([0.25, 0.0625], ["high", "low"], {})


def test_a_row_that_fails_stops_no_other(plan):
    xs = np.ma.array([2.0, 0.0, np.nan, 4.0, 1.0], mask=[0, 0, 0, 0, 1])
    result = plan.evaluate_columns({"x": xs, "k": np.ones(5)}, checks=True)
    np.testing.assert_array_equal(result["y"], [0.25, np.nan, np.nan, 0.0625, np.nan])
    assert result.verdicts.tolist() == ["fail", "error", "error", "pass", "error"]
    assert "division by zero" in result.errors[1]
    assert "not a finite number" in result.errors[2]


def test_the_given_arrays_are_left_alone(plan):
    given = {"x": np.array([2.0, 4.0]), "k": np.array([3.0, 5.0])}
    for array in given.values():
        array.flags.writeable = False
    assert plan.evaluate_columns(given)["y"].tolist() == [0.75, 0.3125]


def test_a_result_answers_to_either_spelling_of_its_key(method_file):
    plan = metodika.plan(method_file("x: , \u00b5: ", "formula: \u00b5 = 2*x"), ["x"], ["\u00b5"])
    for key in ("\u00b5", "\u03bc"):
        assert plan.evaluate({"x": 1.0})[key] == plan.evaluate_columns({"x": [1.0]})[key][0] == 2
    with pytest.raises(KeyError):
        plan.evaluate({"x": 1.0})["y"]


def test_an_input_that_the_values_imply_keeps_its_bounds(method_file):
    path = method_file("P: , out: , eta: {max: 1}, x: ", "equation: out = eta*P", "formula: x = P + out")
    result = metodika.plan(path, ["P", "out"], ["x"]).evaluate_columns({"P": 2.0, "out": np.array([1.0, 5.0])})
    assert (result["x"][0], list(result.errors), "eta is 2.5" in result.errors[1]) == (3, [1], True)


def test_a_single_value_among_rows_stands_in_each(method_file):
    path = method_file("a: {rows: parts}, b: {rows: parts}, total: ", "formula: total = sum(a) + sum(b)")
    result = metodika.plan(path, ["a", "b"]).evaluate_columns({"a": [[1, 2, 3], [1, 2]], "b": np.array([10, 20])})
    assert result["total"].tolist() == [36, 43]


def test_no_rows_and_one_row(plan):
    assert plan.evaluate_columns({"x": [], "k": []})["y"].shape == (0,)
    assert plan.evaluate_columns({"x": 2, "k": 1})["y"].tolist() == [0.25]


def test_a_row_of_a_matrix_is_a_list(method_file):
    plan = metodika.plan(method_file("a: , total: ", "formula: total = sum(a)"), ["a"])
    assert plan.evaluate_columns({"a": np.array([[1, 2], [3, 4]])})["total"].tolist() == [3, 7]


@pytest.mark.parametrize(
    ("given", "words"),
    [({"x": [1, 2], "k": [1]}, "different lengths"), ({"x": [1]}, "this plan takes"), (5, "mapping")],
)
def test_wrong_columns_are_refused(plan, given, words):
    with pytest.raises(metodika.MetodikaError, match=words):
        plan.evaluate_columns(given)


def test_a_used_plan_and_its_result_can_be_pickled(plan):
    plan.evaluate({"x": 2.0, "k": 1.0})
    result = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(plan)).evaluate_columns({"x": [2, 0], "k": 1})))
    assert (result["y"][0], list(result.errors)) == (0.25, [1])


def test_columns_need_no_extra(method_file):
    path = method_file("x: , y: ", "formula: y = 2*x")
    code = (
        "import sys; sys.modules.update(polars=None, fastexcel=None, matplotlib=None); import metodika; "
        "print(metodika.plan(sys.argv[1], ['x']).evaluate_columns({'x': [1, 2]})['y'])"
    )
    assert subprocess.run([sys.executable, "-c", code, path], capture_output=True, text=True).stdout == "[2. 4.]\n"


def test_a_plan_runs_on_a_dask_cluster(plan, tmp_path):
    import dask.dataframe as dd
    import pandas as pd
    from distributed import Client, LocalCluster

    def evaluate(part, plan):
        result = plan.evaluate_columns(part[["x", "k"]])
        return part.assign(y=result["y"], error=[result.errors.get(row, "") for row in range(len(part))])

    (tmp_path / "m.yaml").unlink()  # the workers have no such file
    cases = dd.from_pandas(pd.DataFrame({"x": np.arange(100.0), "k": 2.0}), npartitions=4)
    meta = {"x": float, "k": float, "y": float, "error": str}
    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(**options, local_directory=str(tmp_path)) as cluster, Client(cluster):
        found = cases.map_partitions(evaluate, plan, meta=meta).compute()
    np.testing.assert_allclose(found["y"][1:], 2 / np.arange(1.0, 100) ** 2)
    assert found.index[found["error"] != ""].tolist() == [0]
