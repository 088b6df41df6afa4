"""Files read the same however they were saved, and YAML's own traps do not bite."""

import json
import os

import pytest

import metodika
from metodika.files.text import replacing, write_atomically
from metodika.files.yaml_tree import parse_yaml, plain
from support import write

METHOD = """title: Розрахунок вала
quantities:
  сила: {name: Сила, unit: кН}
  k: {}
  M: {unit: Н·м}
steps:
  - {lookup: factors, where: {F: сила}, take: {k: k}}
  - equation: M = k*сила*2[м]
"""
TABLE = """title: Коефіцієнти
source: Тест
status: single source
columns: {F: {unit: кН, match: range}, k: {}}
rows: k.csv
"""
FILES = {
    "m.yaml": METHOD,
    "factors.yaml": TABLE,
    "k.csv": "F;k\n0..2;1,25\n2..;3\n",
    "job.yaml": "method: m.yaml\ngiven:\n  сила: 1,5 кН\n",
}


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_encodings_and_line_ends_change_nothing(tmp_path, cli, encoding, ending):
    for name, text in FILES.items():
        (tmp_path / name).write_bytes(text.replace("\n", ending).encode(encoding))
    trace = json.loads(cli("run", tmp_path / "job.yaml", "--json").out)
    assert trace["values"]["M"]["value"] == 3750
    assert trace["files"]["methods/m.yaml"]["text"] == METHOD


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("[no, on, 1e3, 010, 1:30]", ["no", "on", "1e3", "010", "1:30"]),
        ("{m: 1,5, z: 20}", {"m": "1,5", "z": "20"}),
        ("[1,25, 1,5]", ["1,25", "1,5"]),
        ("[1,2,3]", ["1", "2", "3"]),
        ("{a: ~, b: '~'}", {"a": None, "b": "~"}),
    ],
)
def test_scalars_stay_as_typed(text, data):
    assert plain(parse_yaml(text, "f.yaml")) == data


def test_a_field_reads_its_own_type(tmp_path, method_file, cli):
    method_file("E: {unit: MPa}, code: {type: text}, taper: {type: text}, lid: {options: [no, on]}")
    job = write(tmp_path / "job.yaml", "method: m.yaml\ngiven: {E: 2e5, code: 0204, taper: 1:10, lid: no}")
    values = json.loads(cli("run", job, "--json").out)["values"]
    assert [held["value"] for held in values.values()] == [200000, "0204", "1:10", "no"]


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "trace.json"
    write_atomically(path, "old")
    with pytest.raises(ZeroDivisionError), replacing(path) as scratch:
        scratch.write_text(f"new {1 / 0}")
    assert (path.read_text(), os.listdir(tmp_path)) == ("old", ["trace.json"])


def test_an_edit_takes_effect_at_once(method_file):
    for factor in (2, 3, 4):
        path = method_file("x: {}, y: {}", f"equation: y = {factor}*x")
        assert metodika.run(path, {"x": 1}).value("y") == factor


def test_a_library_folder_is_searched_first(tmp_path):
    write(tmp_path / "methods/shafts/key.yaml", "title: Mine\nquantities: {b: {default: 7}}\nsteps: []\noutputs: [b]")
    assert metodika.run("shafts/key", {}, library=tmp_path).value("b") == 7


@pytest.mark.parametrize("name", ["../secret", "/etc/hosts", "C:\\secret"])
def test_a_method_names_nothing_outside_the_library(method_file, name):
    with pytest.raises(metodika.MetodikaError, match="leads out of the library"):
        metodika.run(method_file("x: {}", f"use: {name}"), {})


def test_the_case_of_a_suffix_changes_nothing(tmp_path, cli):
    write(tmp_path / "M.YAML", "title: T\nquantities: {x: {}, y: {}}\nsteps: [equation: y = 2*x]")
    assert "= 6" in cli("run", write(tmp_path / "JOB.YML", "method: M.YAML\ngiven: {x: 3}")).out
