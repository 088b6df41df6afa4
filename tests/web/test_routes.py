import io
import json
import zipfile

import pytest

from support import write

KEY = {"method": "shafts/key", "given": {"d": "45", "T": 250}}
SIGMA = 2 * 250_000 / (45 * (56 - 14) * (9 - 5.5))  # a 14×9×56 key with a 5.5 mm keyway


def error_of(response, status=422):
    assert response.status_code == status
    return response.json()["error"]


@pytest.mark.parametrize("words", ["parallel key", "призматические шпонки", "призматична"])
def test_a_method_is_found_in_any_language(client, words):
    found = client.get("/api/methods", params={"q": words, "lang": "ru"}).json()["items"]
    assert {"id": "shafts/key", "title": "Призматическая шпонка", "own": False}.items() <= found[0].items()


def test_a_broken_file_hides_no_other(client, folder):
    write(folder / "tables/broken.yaml", "title: [")
    answer = client.get("/api/tables").json()
    items = {item["id"]: item for item in answer["items"]}
    assert answer["folder"] == str(folder)
    assert items["broken"]["fault"] and items["broken"]["own"] and not items["keys/parallel"]["fault"]


def test_a_method_is_described_for_its_form(client):
    method = client.get("/api/methods/shafts/key?lang=uk").json()
    quantities = {one["key"]: one for one in method["quantities"]}
    assert [quantities[key]["input"] for key in ("T", "d", "l", "sigma")] == [True, True, False, False]
    assert (quantities["sigma_allow"]["default"], quantities["sigma_allow"]["unit"]) == (100, "MPa")
    assert quantities["T"]["name"] == "Обертальний момент"
    assert ["T"] in [example["want"] for example in method["examples"]]
    for example in method["examples"]:
        job = {"method": "shafts/key", "given": example["given"], "want": example["want"]}
        assert client.post("/api/run", json=job).status_code == 200


def test_a_run_gives_the_trace_of_the_command_line(client, cli):
    trace = client.post("/api/run", json=KEY | {"given": {"d": "45", "T": "250"}}).json()["trace"]
    assert trace["values"]["sigma"]["value"] == pytest.approx(SIGMA)
    assert trace == json.loads(cli("run", "shafts/key", "d=45", "T=250", "--json").out)


def test_an_error_names_its_field_or_what_is_missing(client):
    def error(**given):
        return error_of(client.post("/api/run", json=KEY | {"given": given}))

    assert {"kind": "invalid", "quantity": "T"}.items() <= error(d=45, T="5 kg").items()
    assert {"kind": "impossible", "quantity": "d"}.items() <= error(d=-1, T=5).items()
    assert error(d=45)["kind"] == "missing" and ["T"] in error(d=45)["sets"]


def test_a_broken_method_is_an_error_at_its_line(client, folder):
    write(folder / "methods/m.yaml", "title: M\nquantities: {x: {}}\nsteps:\n  - formula: x = y + 1\n")
    error = error_of(client.get("/api/methods/m"))
    assert (error["file"], error["line"], error["column"]) == ("methods/m.yaml", 4, 18)


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"[]",
        b"\xff\xfe\xfd",
        b"[" * 100_000,
        b'{"method": 1}',
        b'{"method": "shafts/key", "gven": {}}',
        b'{"method": "shafts/key", "lang": "de"}',
        b'{"method": "shafts/key", "want": [1]}',
        b'{"method": "shafts/key", "given": {"d": NaN, "T": 1}}',
        b'{"method": "shafts/key", "given": {"d": 45, "d": 50, "T": 1}}',
        b'{"method": "shafts/key", "given": {"d": {"a": 1}, "T": [[true]]}}',
        b'{"method": "shafts/key", "given": {"d": "\\ud800", "T": 1}}',
    ],
    ids=lambda body: str(body[-30:]),
)
def test_a_bad_request_is_refused_with_its_cause(client, body):
    for route in ("run", "audit", "verify", "why?name=d", "download/trace", "check/methods/m.yaml"):
        assert error_of(client.post(f"/api/{route}", content=body))["cause"]


def test_what_is_not_there_is_not_found(client):
    for route in ("/api/methods/shafts/none", "/api/files/tables/none.yaml", "/api/none"):
        assert error_of(client.get(route), 404)["cause"]
    assert error_of(client.post("/api/download/exe", json=KEY), 404)["hint"]


def test_a_downloaded_job_runs_to_the_same_values(client, cli, tmp_path):
    job = {"method": "shafts/key", "lang": "ru", "title": "no: «1»", "given": {"d": "4,5 см", "T": "250"}}
    (tmp_path / "job.yaml").write_bytes(client.post("/api/download/job", json=job).content)
    trace = json.loads(cli("run", tmp_path / "job.yaml", "--json").out)
    assert trace["values"]["sigma"]["value"] == pytest.approx(SIGMA)
    assert trace["job"]["title"] == "no: «1»"


@pytest.mark.parametrize(
    ("form", "mark"), [("pdf", b"%PDF"), ("pdf?frame=1", b"%PDF"), ("html", b"<math"), ("md", b"75.59")]
)
def test_the_note_comes_in_each_format(client, form, mark):
    response = client.post(f"/api/download/{form}", json=KEY)
    assert mark in response.content
    assert response.headers["content-disposition"].endswith(f"shafts-key.{form.partition('?')[0]}")


def test_why_reaches_the_table_row(client):
    answer = client.post("/api/why?name=sigma", json=KEY).json()
    assert set(answer["nodes"]["sigma"]["needs"]) == {"T", "d", "l_p", "h", "t1"}
    assert any("44..50" in line for line in answer["view"]["nodes"]["h"]["details"])


def test_the_graph_runs_the_way_that_was_taken(client):
    job = {"method": "shafts/key", "given": {"d": 40, "l": 50, "sigma": 100}, "want": ["T"]}
    edges = client.post("/view/graph", json=job).json()["edges"]
    assert ["sigma", "T", True] in edges and ["T", "l_min", False] in edges
    assert not any(edge[:2] == ["T", "sigma"] for edge in edges)
    assert not any(edge[2] for edge in client.post("/view/graph", json={"method": "shafts/key"}).json()["edges"])


def test_a_choice_follows_from_what_its_conditions_read(client, folder):
    steps = "[{choose: s, from: [1, 2, 4], until: s >= x}]"
    write(folder / "methods/m.yaml", f"title: M\nquantities: {{x: {{}}, s: {{}}}}\nsteps: {steps}")
    assert ["x", "s", True] in client.post("/view/graph", json={"method": "m", "given": {"x": 3}}).json()["edges"]


def test_the_form_reads_a_backward_or_implicit_equation_as_the_example_does(client, folder):
    text = """
        title: M
        quantities: {P: {}, U: {}, I: {}, x: {above: 0}}
        steps: [{equation: P = U*I}, {equation: x + ln(x) = I}]
        outputs: [I]
        examples: [{given: {P: 6, U: 2}, expect: {I: 3}}]
    """
    write(folder / "methods/m.yaml", text)
    assert [one["key"] for one in client.get("/api/methods/m").json()["quantities"] if one["input"]] == ["P", "U"]


def test_what_a_check_lacks_is_named_as_in_the_form(client, folder):
    write(folder / "methods/m.yaml", "title: M\nquantities: {x: {}, sigma_a: {}}\nsteps: [{check: x < sigma_a}]")
    view = client.post("/api/run", json={"method": "m", "given": {"x": 3}, "want": ["x"]}).json()["view"]
    assert view["checks"][0]["text"] == "not checked: lacks σ_a"


def test_an_audit_tells_a_slip_from_what_follows(client):
    job = KEY | {"claimed": {"b": "14", "l_p": "56", "sigma": "56.7"}}
    findings = client.post("/api/audit", json=job).json()["findings"]
    assert {key: one["status"] for key, one in findings.items()} == {"b": "ok", "l_p": "slip", "sigma": "carried"}
    note = zipfile.ZipFile(io.BytesIO(client.post("/api/download/docx?audit=1", json=job).content))
    assert "56.7" in note.read("word/document.xml").decode()


def test_a_downloaded_trace_verifies_until_it_is_altered(client):
    trace = client.post("/api/download/trace", json=KEY).json()
    assert client.post("/api/verify", json=trace).json()["consistent"]
    trace["values"]["sigma"]["value"] = 60.0
    assert client.post("/api/verify", json=trace).json()["alterations"][0]["name"] == "sigma"
