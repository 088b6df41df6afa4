import socket
from urllib.parse import quote

import pytest
from starlette.testclient import TestClient

from metodika.web.app import REQUEST_BYTES, make_app
from metodika.web.shelf import Shelf
from support import write

METHOD = "title: Outside\nquantities: {x: {}, y: {}}\nsteps: [{formula: y = 2*x}]\n"


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"host": "localhost:8765", "origin": "http://localhost:8765"}, 200),
        ({"host": "[::1]:8765"}, 200),
        ({"host": "other.example:8765"}, 403),
        ({"host": "localhost.other.example"}, 403),
        ({"host": "192.0.2.1:8765"}, 403),
        ({"origin": "http://other.example"}, 403),
        ({"origin": "http://127.0.0.1:9000"}, 403),
        ({"origin": "null"}, 403),
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, folder, headers, status):
    assert client.get("/", headers=headers).status_code == status
    client.put("/api/files/methods/m.yaml", json={"text": METHOD, "base": None}, headers=headers)
    assert (folder / "methods/m.yaml").exists() == (status == 200)


def test_on_a_network_an_address_is_admitted_but_not_a_foreign_name(folder):
    client = TestClient(make_app(Shelf((str(folder),)), "0.0.0.0"))  # no socket is opened
    assert client.get("/", headers={"host": "192.0.2.1:8765"}).status_code == 200
    assert client.get("/", headers={"host": "other.example:8765"}).status_code == 403


def test_the_page_may_load_nothing_from_elsewhere(client):
    assert client.get("/").headers["content-security-policy"].startswith("default-src 'self';")


def test_a_method_is_named_by_its_id_alone(client, folder):
    outside = write(folder.parent / "outside.yaml", METHOD)
    write(folder / "methods/inside.yaml", METHOD)
    for name in (str(outside), str(outside.with_suffix("")), "../../outside", "..\\..\\outside", "inside.yaml", ""):
        job = {"method": name, "given": {"x": 1}}
        for response in (
            client.post("/api/run", json=job),
            client.get(f"/api/methods/{quote(name, safe='')}"),
            client.post("/api/check/methods/inside.yaml", json={"text": METHOD, "job": job}),
        ):
            assert "is not the id of a method" in response.json()["error"]["cause"]


@pytest.mark.parametrize(
    "key",
    ["methods/../../x.yaml", "methods/..\\x.yaml", "x.yaml", "methods/x.py", "methods/.x.yaml", "tables/nul.csv"],
)
def test_a_file_is_named_by_its_key_alone(client, folder, key):
    route = f"/api/files/{quote(key, safe='')}"
    assert client.get(route).status_code == 422
    assert client.put(route, json={"text": METHOD, "base": None}).status_code == 422
    assert not list(folder.iterdir())


def test_a_link_does_not_lead_out_of_the_library(client, folder, tmp_path):
    write(tmp_path / "m.yaml", METHOD)
    write(folder / "methods/user.yaml", "title: U\nquantities: {z: {}}\nsteps: [{use: linked/m}]")
    (folder / "methods/linked").symlink_to(tmp_path)
    for response in (
        client.get("/api/files/methods/linked/m.yaml"),
        client.get("/api/methods/linked/m"),
        client.get("/api/methods/user"),
        client.put("/api/files/methods/linked/new.yaml", json={"text": METHOD, "base": None}),
    ):
        assert "leads out of the library" in response.json()["error"]["cause"]
    assert not (tmp_path / "new.yaml").exists()


def test_nothing_is_quoted_from_behind_a_link(client, folder, tmp_path):
    write(folder / "methods/m.yaml", METHOD)
    write(tmp_path / "m.yaml", METHOD.replace("title:", "title: Private #"))
    write(tmp_path / "broken.yaml", "title: B\nquantities: {x: {unit: Private}}\nsteps: [{formula: x = 1}]")
    user = "title: U\nquantities: {z: {}}\nsteps: [{use: broken}]"
    write(folder / "methods/user.yaml", user)
    trace = client.post("/api/download/trace", json={"method": "m", "given": {"x": 1}}).json()
    (folder / "methods/m.yaml").unlink()
    for name in ("m.yaml", "broken.yaml"):
        (folder / "methods" / name).symlink_to(tmp_path / name)
    for response in (
        client.get("/api/methods"),
        client.get("/api/methods/user"),
        client.post("/api/check/methods/user.yaml", json={"text": user}),
        client.post("/api/verify", json=trace),
    ):
        assert "leads out of the library" in response.text and "Private" not in response.text


def test_a_request_is_limited_in_size(client):
    chunks = (b" " * 1_000_000 for _ in range(REQUEST_BYTES // 1_000_000 + 1))
    assert client.post("/api/run", content=chunks).status_code == 413


def test_the_command_listens_on_loopback(server):
    assert server.startswith("http://127.0.0.1:")


def test_a_taken_port_or_a_missing_folder_is_bad_input(cli, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, error = cli("serve", "--port", taken.getsockname()[1], "--library", tmp_path)
    assert status == 2 and "--port" in error
    status, _, error = cli("serve", "--port", 0, "--library", tmp_path / "none")
    assert status == 2 and "does not exist" in error
