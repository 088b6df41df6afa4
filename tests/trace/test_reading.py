import json
import random

import pytest

from metodika import MetodikaError
from metodika.calculation import calculate, open_method
from metodika.files.library import Library
from metodika.presentation.terminal import trace_lines
from metodika.trace.document import trace_text
from metodika.trace.reading import parse_trace, read_trace
from support import FIXTURES

METHODS = [name for name in Library(FIXTURES).ids("methods") if name.startswith("t/")]


def example_traces(identifier):
    method = open_method(identifier, FIXTURES)
    for example in method.examples:
        if "error" not in example:
            yield calculate(method, example.get("given") or {}, [*example.get("expect", ()), *example.get("want", ())])


@pytest.fixture
def text():
    return trace_text(calculate(open_method("t/stage", FIXTURES), {"n_in": "900 об/мин", "u": 3}))


@pytest.mark.parametrize("identifier", METHODS)
def test_a_saved_trace_is_read_back_as_it_was(identifier):
    for trace in list(example_traces(identifier))[:6]:
        assert trace_text(parse_trace(trace_text(trace), "t.json")) == trace_text(trace)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_any_encoding_is_read(text, tmp_path, encoding):
    (tmp_path / "t.json").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read_trace(tmp_path / "t.json") == json.loads(text)


def test_whole_numbers_that_a_json_tool_rewrote_are_floats_again(text):
    assert '"value": 300.0' in text
    assert trace_text(parse_trace(text.replace(".0,", ",").replace(".0}", "}"), "t.json")) == text


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"format": 1', '"format": 2', "Update metodika"),
        ('"verdict": "pass",', "", "lacks the key `verdict`"),
        ('"verdict": "pass",', '"verdict": "fail", "verdict": "pass",', "`verdict` is repeated"),
        ('"verdict": "pass",', '"verdict": "pass"', "not valid JSON"),
        ('"value": 300.0', '"value": NaN', "NaN is not a number"),
        ('"value": 300.0', '"value": 1e999', "too large"),
        ('"value": 300.0', '"value": "300"', "`n_out` is of the wrong type"),
        ('"want": ["n_out"]', '"want": ["other"]', "`other`, which is not there"),
        ('"job": {}', '"job": ' + "[" * 5000 + "]" * 5000, "damaged"),
    ],
    ids=range(9),
)
def test_a_damaged_trace_is_a_clear_error(text, old, new, words):
    assert old in text
    with pytest.raises(MetodikaError, match=r"^t\.json") as caught:
        parse_trace(text.replace(old, new), "t.json")
    assert words in str(caught.value)


@pytest.mark.parametrize("text", ["", "[]", "method: t/stage", '{"method": "t/stage"}'])
def test_another_file_is_not_a_trace(text):
    with pytest.raises(MetodikaError, match="this is not a trace"):
        parse_trace(text, "t.json")


def places(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list) and key not in ("files", "notices"):
            yield from places(node[key])


def test_what_is_let_through_can_be_printed():
    chance, refused, printed = random.Random(1), 0, 0
    texts = [trace_text(next(example_traces(name))) for name in METHODS]
    for _ in range(250):
        document = json.loads(chance.choice(texts))
        spots = list(places(document))
        (node, key), (other, name) = chance.sample(spots, 2)
        node[key] = json.loads(json.dumps(chance.choice([other[name], None, "", "x", 0, 1e300, [], {}])))
        if chance.random() < 0.3:
            del node[key]
        try:
            trace = parse_trace(json.dumps(document), "t.json")
        except MetodikaError:
            refused += 1
        else:
            printed += bool(list(trace_lines(trace, "ru")))
    assert refused > 50
    assert printed > 20
