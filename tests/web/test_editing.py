import codecs

import pytest
from starlette.testclient import TestClient

from metodika.web.app import make_app
from metodika.web.shelf import Shelf
from support import ROOT, write

FILE = "methods/shafts/key.yaml"
JOB = {"method": "shafts/key", "given": {"d": 45, "T": 250}}  # 75.6 MPa


def edited(client, key, old, new):
    file = client.get(f"/api/files/{key}").json()
    assert old in file["text"]
    return {"text": file["text"].replace(old, new, 1), "base": file["sha256"]}


def verdict(client):
    return client.post("/api/run", json=JOB).json()["trace"]["verdict"]


def test_an_edit_is_tried_without_being_saved(client, folder):
    text = edited(client, FILE, "default: 100", "default: 60")["text"]
    answer = client.post(f"/api/check/{FILE}", json={"text": text, "job": JOB}).json()
    assert answer["fault"] is None
    assert answer["diff"]["verdict"] == {"a": "pass", "b": "fail"}
    assert {bool(example["faults"]) for example in answer["examples"]} == {True, False}
    assert verdict(client) == "pass" and not list(folder.iterdir())


def test_an_error_in_an_edit_has_its_line(client):
    text = edited(client, FILE, "l_p = l - b", "l_p = l - T")["text"]
    fault = client.post(f"/api/check/{FILE}", json={"text": text}).json()["fault"]
    assert fault["file"] == FILE and "l - T" in text.split("\n")[fault["line"] - 1]


def test_an_edit_of_a_table_runs_the_examples_of_its_methods(client):
    key = "tables/keys/parallel.yaml"
    text = edited(client, key, "44..50, 14,", "44..50, 12,")["text"]
    examples = client.post(f"/api/check/{key}", json={"text": text}).json()["examples"]
    assert "shafts/key" in {example["method"] for example in examples if example["faults"]}


def test_a_saved_copy_takes_effect_and_leaves_the_bundled_file(client, folder, cli):
    bundled = (ROOT / FILE).read_bytes()
    assert verdict(client) == "pass"
    edit = edited(client, FILE, "default: 100", "default: 60   # чугун")
    saved = client.put(f"/api/files/{FILE}", json=edit).json()
    assert saved["own"] and saved["bundled"] and saved["target"] == str(folder / FILE)
    assert (folder / FILE).read_text(encoding="utf-8") == edit["text"]
    assert verdict(client) == "fail"
    assert cli("run", "shafts/key", "d=45", "T=250", "--library", folder).status == 1
    assert (ROOT / FILE).read_bytes() == bundled
    assert "default: 100" in client.get(f"/api/files/{FILE}?bundled=1").json()["text"]


def test_a_file_that_changed_meanwhile_is_not_overwritten(client, folder):
    edit = edited(client, FILE, "default: 100", "default: 60")
    theirs = write(folder / FILE, "title: Theirs")
    for base in (edit["base"], None):
        assert client.put(f"/api/files/{FILE}", json=edit | {"base": base}).status_code == 409
    assert client.put(f"/api/files/{FILE}", json={"text": "title: Mine"}).status_code == 422
    assert theirs.read_text() == "title: Theirs"


def test_a_file_keeps_its_suffix_line_ends_and_letters(client, folder):
    path = write(folder / "methods/m.yml", "")
    path.write_bytes("# вал\r\ntitle: A\r\n".encode("cp1251"))
    client.put("/api/files/methods/m.yaml", json=edited(client, "methods/m.yaml", "A", "σ"))
    assert path.read_bytes() == codecs.BOM_UTF8 + "# вал\r\ntitle: σ\r\n".encode()
    assert list(path.parent.iterdir()) == [path]


def test_saved_rows_take_effect_under_a_table_from_another_folder(tmp_path):
    mine, shared = tmp_path / "mine", tmp_path / "shared"
    write(shared / "tables/t.yaml", "title: T\nsource: S\nstatus: cross-checked\ncolumns: {k: {}, v: {}}\nrows: r.csv")
    rows = write(shared / "tables/r.csv", "k,v\n1,10\n2,20\n")
    steps = "steps: [{lookup: t, where: {k: k}, take: {v: v}}]"
    write(shared / "methods/m.yaml", "title: M\nquantities: {k: {}, v: {}}\n" + steps)
    job = {"method": "m", "given": {"k": 2}}
    with TestClient(make_app(Shelf((str(mine), str(shared)))), "http://localhost") as client:
        edit = edited(client, "tables/r.csv", "20", "25")
        tried = client.post("/api/check/tables/r.csv", json={"text": edit["text"], "job": job}).json()
        assert [(one["a"], one["b"]) for one in tried["diff"]["values"]] == [(20, 25)] and not mine.exists()
        client.put("/api/files/tables/r.csv", json=edit)
        assert client.post("/api/run", json=job).json()["trace"]["values"]["v"]["value"] == 25
    assert rows.read_text() == "k,v\n1,10\n2,20\n"


@pytest.mark.parametrize("text", ["#" * 5_000_001, "title: \0", None], ids=["large", "nul", "none"])
def test_what_could_not_be_read_back_is_not_saved(client, folder, text):
    assert client.put("/api/files/methods/m.yaml", json={"text": text, "base": None}).status_code == 422
    assert not list(folder.iterdir())
