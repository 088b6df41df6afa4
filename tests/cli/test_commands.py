import json
import os
import subprocess
import sys

import pytest

from support import FIXTURES, write

LIBRARY = ("--library", FIXTURES)
GEAR = ["gears/cylindrical", "n1=960", "m=5", "z1=22", "z2=78", "b=62", "K_H=1.5"]


def test_the_gear_that_the_manual_calls_adequate_fails(cli):
    outcome = cli("run", *GEAR, "P1=22", "sigma_HP=195", "--want", "sigma_H")
    assert (outcome.status, "= 450.5 MPa" in outcome.out, "✗" in outcome.out) == (1, True, True)


def test_the_same_file_gives_the_permitted_power(cli):
    # The stress goes as the root of the power: 22 kW × (195/450.52)².
    assert "= 4.122 kW" in cli("run", *GEAR, "sigma_H=195", "--want", "P1").out


@pytest.mark.parametrize(
    ("words", "status"), [(["u=3"], 0), (["u=7"], 1), (["u=0"], 2), (["u"], 2), (["u=3", "u=4"], 2)]
)
def test_the_exit_status(cli, words, status):
    outcome = cli("run", "t/stage", "n_in=900", *words, *LIBRARY)
    assert (outcome.status, bool(outcome.err)) == (status, status == 2)


def test_json_and_the_saved_trace_are_one_document(cli, tmp_path):
    printed = cli("run", "t/stage", "n_in=900", "u=3", "--json", "--trace", tmp_path / "t.json", *LIBRARY).out
    assert printed == (tmp_path / "t.json").read_text(encoding="utf-8")
    assert json.loads(printed)["values"]["n_out"]["value"] == 300


def test_the_command_line_overrides_a_job_and_takes_values_away(cli, tmp_path):
    job = write(tmp_path / "job.yaml", "method: t/stage\ngiven: {n_in: 900, u: 3}\nlang: uk")
    assert "= 450 об/хв" in cli("run", job, "u=2", *LIBRARY).out
    assert "= 9\n" in cli("run", job, "u=", "n_out=100", *LIBRARY).out


def test_a_trace_never_replaces_the_job(cli, tmp_path):
    job = write(tmp_path / "job.yaml", "method: t/stage\ngiven: {n_in: 900, u: 3}")
    assert cli("run", job, "--trace", job, *LIBRARY).status == 2
    assert job.read_text().startswith("method:")


@pytest.mark.parametrize("encoding", ["ascii", "cp866", "cp1252"])
def test_output_is_readable_in_any_encoding(encoding):
    command = [sys.executable, "-m", "metodika", "run", *GEAR, "P1=22", "sigma_HP=195", "--want", "sigma_H"]
    done = subprocess.run(command, env=os.environ | {"PYTHONIOENCODING": encoding}, capture_output=True)
    text = done.stdout.decode(encoding)
    assert (done.returncode, done.stderr) == (1, b"")
    assert "sigma_H <= " in text and "[FAIL]" in text and "\x1b" not in text and "?" not in text


@pytest.mark.parametrize("word", ["key", "шпонки", "ШПОНКА"])
def test_list_finds_a_method_by_a_word(cli, word):
    assert "shafts/key" in cli("list", word).out


def test_show_gives_the_quantities_and_a_command_that_runs(cli):
    out = cli("show", "t/stage", *LIBRARY).out
    assert "default 6" in out and "u = n_in/n_out" in out
    assert cli(*out.splitlines()[-1].split()[2:], *LIBRARY).status == 0


def test_graph_draws_equations_with_no_direction(cli):
    assert 's1{{"u #60;= u_max"}}\n  q0 --- s0' in cli("graph", "t/stage", *LIBRARY).out
    assert "s0 -> q2 [dir=none];\n  q2 -> s1;" in cli("graph", "t/stage", "--format", "dot", *LIBRARY).out


def test_new_writes_a_method_that_checks_and_overwrites_nothing(cli, tmp_path):
    assert cli("new", "mine/rod", "--library", tmp_path).status == 0
    assert cli("check", "--library", tmp_path) == (0, "methods: 1, examples: 1, faults: 0\n", "")
    assert cli("new", "mine/rod", "--library", tmp_path).status == 2


def test_check_names_an_example_that_does_not_hold(cli, method_file):
    path = method_file("x: {}, y: {}", "equation: y = 2*x", more="examples: [{given: {x: 1}, expect: {y: 3}}]")
    outcome = cli("check", path)
    assert (outcome.status, "y is 2, not 3" in outcome.err) == (1, True)
