import json
import random
import shutil

import pytest

from metodika import MetodikaError
from metodika.auditing.printing.verify import verify_lines
from metodika.auditing.verify import verify_trace
from metodika.calculation import calculate, open_method
from metodika.files.library import Library
from metodika.presentation.terminal import trace_lines
from metodika.reports.formats import note_bytes
from metodika.trace.document import trace_text
from metodika.trace.reading import parse_trace
from support import FIXTURES, write

METHODS = [name for name in Library(FIXTURES).ids("methods") if name.startswith("t/")]


def traces(identifier):
    method = open_method(identifier, FIXTURES)
    for example in method.examples:
        if "error" not in example:
            want = [*example.get("expect", ()), *example.get("want", ())]
            yield trace_text(calculate(method, example.get("given") or {}, want))


def step(trace, key):
    return next(entry for entry in trace["steps"] if key in entry["results"])


@pytest.fixture
def altered(cli, saved, library):
    def verify(change, *more, given=()):
        path = saved("trace", *given)
        trace = json.loads(path.read_text(encoding="utf-8"))
        change(trace)
        return cli("verify", write(path, json.dumps(trace)), "--library", library, *more)

    return verify


@pytest.mark.parametrize("identifier", METHODS)
def test_an_untouched_trace_verifies(identifier):
    for text in traces(identifier):
        found = verify_trace(parse_trace(text, "t.json"), FIXTURES)
        assert (found["alterations"], found["library"]) == ([], {"status": "same"})


@pytest.mark.parametrize("identifier", METHODS)
def test_a_trace_verifies_with_its_keys_sorted_by_another_program(identifier):
    for text in traces(identifier):
        assert verify_trace(parse_trace(json.dumps(json.loads(text), sort_keys=True), "t.json"))["alterations"] == []


@pytest.mark.parametrize("path", sorted((FIXTURES / "traces").glob("*.json")), ids=lambda path: path.stem)
def test_a_trace_of_the_first_release_still_verifies_and_opens(cli, path):
    assert cli("verify", path).status == 0
    assert cli("diff", path, path).status == 0
    assert cli("why", path, json.loads(path.read_text(encoding="utf-8"))["want"][0]).status == 0


@pytest.mark.parametrize(
    ("change", "first"),
    [
        (lambda t: step(t, "tau")["results"].update(tau=20.0), "step 4 (tau)"),
        (lambda t: t["values"]["tau"].update(value=20.0), "step 4 (tau)"),
        (lambda t: t["values"]["tau"].update(unit="kPa"), "step 4 (tau)"),
        (lambda t: step(t, "tau")["operands"].update(d=33.0), "step 4 (tau)"),
        (lambda t: step(t, "tau").update(formula="tau = T/(0.1*d^3)"), "step 4 (tau)"),
        (lambda t: step(t, "d").update(direction="down"), "step 3 (d)"),
        (lambda t: step(t, "b")["rows"][0].update(b="12"), "step 6 (b)"),
        (lambda t: step(t, "b")["table"].update(source={"en": "Another"}), "step 6 (b)"),
        (lambda t: t["steps"][4].update(margin=0.5), "step 5 (tau <= tau_allow)"),
        (lambda t: t["steps"].remove(step(t, "d_min")), "the missing step for d_min"),
        (lambda t: t["given"].update(P="16"), "the input P"),
        (lambda t: t["given"].update(P="-1"), "the inputs and files"),
        (lambda t: t["values"]["tau_allow"].update(value=30.0), "the input tau_allow"),
        (lambda t: t["checks"][0].update(status="fail"), "the check “Strength”"),
        (lambda t: t["checks"].clear(), "the check “Strength”"),
        (lambda t: t.update(verdict="fail"), "the verdict"),
        (lambda t: t["quantities"]["d"].update(unit="cm"), "the quantity d"),
        (lambda t: t["quantities"]["d"].update(symbol={"en": "r"}), "the quantity d"),
        (lambda t: t["quantities"]["d"].pop("name"), "the quantity d"),
        (lambda t: t["quantities"]["tau"].update(digits=1), "the quantity tau"),
        (lambda t: t["quantities"].pop("b"), "the make-up of the trace"),
        (lambda t: t["values"]["F_r"].update(noise=1e9), "the value F_r"),
        (lambda t: t["steps"][4].update(quiet=True), "step 5"),
        (lambda t: step(t, "tau").update(note={"en": "Approved."}), "step 4 (tau)"),
        (lambda t: step(t, "b")["table"].update(title={"en": "Pins"}), "step 6 (b)"),
        (lambda t: step(t, "b")["where"]["d"].update(unit="cm"), "step 6 (b)"),
        (lambda t: t["steps"].append(step(t, "F")), "the extra step 9 (F)"),
        (lambda t: t["want"].remove("tau"), "the field want"),
        (lambda t: t["figures"].append({"kind": "plot", "title": {"en": "F"}, "x": "d", "y": ["F"]}), "figure 1"),
        (lambda t: t["files"]["tables/s/keys.yaml"].update(sha256="0"), "the file tables/s/keys.yaml"),
    ],
)
def test_the_first_alteration_is_named(altered, change, first):
    outcome = altered(change)
    assert outcome.status == 1
    assert f"First at: {first}" in outcome.out.splitlines()[0]


def test_a_value_altered_everywhere_is_laid_at_its_own_step(altered):
    def change(trace):
        torque = json.dumps(trace["values"]["T"]["value"])
        trace.update(json.loads(json.dumps(trace).replace(torque, "140.0")))

    first = json.loads(altered(change, "--json").out)["alterations"][0]
    assert (first["step"], first["name"], first["recorded"]) == (1, "T", 140)
    assert first["recomputed"] == pytest.approx(143.2394)


def test_a_hidden_failure_and_a_hidden_warning_are_found(altered):
    def passed(trace):
        trace["verdict"] = trace["checks"][0]["status"] = trace["steps"][4]["status"] = "pass"

    assert "step 5" in altered(passed, given=["d=28"]).out.splitlines()[0]
    outcome = altered(lambda trace: trace.update(warnings=[], notices=[]), given=["d=33"])
    assert outcome.status == 1 and "d = 33 mm is not in the series" in outcome.out


def test_a_reworded_warning_is_found(altered):
    outcome = altered(lambda trace: trace["notices"][0].update(ru="Всё хорошо."), given=["d=33"])
    assert outcome.status == 1 and "a warning: recorded Всё хорошо." in outcome.out


def test_naming_another_release_hides_nothing(altered):
    outcome = altered(lambda trace: trace.update(engine="0.0.1", warnings=[], notices=[]), given=["d=33"])
    assert outcome.status == 0
    assert "release 0.0.1" in outcome.out and "d = 33 mm is not in the series" in outcome.out

    def change(trace):
        trace["engine"], trace["quantities"]["d"]["symbol"] = "0.0.1", {"en": "r"}

    assert altered(change).status == 1


def test_what_another_release_may_change_is_no_alteration(altered):
    def change(trace):
        trace.update(engine="0.0.1", later=True, warnings=["Other words."], notices=[{"en": "Other words."}])
        trace["steps"][-3:] = [*trace["steps"][-2:], trace["steps"][-3]]
        for entry in trace["steps"]:
            entry.update(later=1, step=entry["step"] + 7)
            entry.pop("line")
        step(trace, "F")["formula"] = "F=(2*T/d)"
        trace["values"]["F"]["value"] *= 1 + 1e-12

    assert altered(change, given=["d=33"]).status == 0


def test_a_trace_need_not_mark_an_extrapolation_but_may_not_mark_it_falsely():
    trace = parse_trace(trace_text(calculate(open_method("t/tables", FIXTURES), {"w": 1000}, ["K_far"])), "t.json")
    step(trace, "K_far")["outside"] = "nearest"
    assert not verify_trace(trace)["consistent"]
    del step(trace, "K_far")["outside"]
    assert verify_trace(trace)["consistent"]


def test_another_route_verifies_only_if_it_is_true():
    text = trace_text(calculate(open_method("t/redundant", FIXTURES), {"m": 4, "z1": 20, "z2": 60}, ["u", "a"]))

    def verifies(**fields):
        trace = parse_trace(text, "t.json")
        step(trace, "d2").update(operands={"u": 3.0, "d1": 80.0}, **fields)
        return verify_trace(trace)["consistent"]

    assert verifies(equation="u = d2/d1", formula="d2 = d1*u")
    assert not verifies(equation="u = d2/d1", formula="d2 = d1/u")
    assert not verifies(equation="u = 2*d2/d1", formula="d2 = d1*u")


def test_the_library_is_reported_separately(cli, saved, library, edit):
    path = saved()

    def verify():
        outcome = cli("verify", path, "--library", library)
        assert outcome.status == 0
        return outcome.out

    assert "has the same method" in verify()
    edit("tables/s/keys.yaml", "[6..22, 6]", "[6..22, 5]")
    assert "differs in: tables/s/keys.yaml.\nThat changes no result." in verify()
    edit("tables/s/keys.yaml", "[30..38, 10]", "[30..38, 11]")
    assert "10 mm → 11 mm" in verify()
    edit("tables/s/keys.yaml", "[30..38, 11], ", "")
    assert "gives no result" in verify()
    shutil.rmtree(library / "methods")
    assert "only the trace's own copy" in verify()


def test_a_damaged_trace_is_bad_input(cli, saved):
    path = saved()
    outcome = cli("verify", write(path, path.read_text(encoding="utf-8")[:500]))
    assert (outcome.status, "the trace is damaged" in outcome.err) == (2, True)


def places(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list):
            yield from places(node[key])


def test_any_altered_number_of_a_result_is_found_and_no_damage_ends_in_a_traceback():
    chance, texts, found = random.Random(3), [next(traces(name)) for name in METHODS], 0
    for _ in range(150):
        trace = json.loads(chance.choice(texts))
        node, key = chance.choice(list(places(chance.choice([trace, trace["steps"], trace["values"]]))))
        is_number = type(node[key]) is float
        node[key] = node[key] * 1.001 + 1e-3 if is_number else chance.choice([None, "", "x", 0, [], {}])
        try:
            document = verify_trace(parse_trace(json.dumps(trace), "t.json", sound=False))
        except MetodikaError:
            continue
        assert list(verify_lines(document, "uk"))
        assert not (is_number and document["consistent"]), key
        found += is_number
    assert found > 5


def test_whatever_changes_the_note_is_found():
    def told(text):
        trace = parse_trace(text, "t.json")
        return note_bytes(trace | {"figures": []}, "md"), list(trace_lines(trace, "en")), trace["figures"]

    chance, texts = random.Random(5), [next(traces(name)) for name in METHODS]
    for _ in range(400):
        trace = json.loads(text := chance.choice(texts))
        node, key = chance.choice(list(places(trace[chance.choice(["steps", "quantities", "values"])])))
        if isinstance(node[key], str) and chance.random() < 0.5:
            node[key] += "x"
        else:
            del node[key]
        try:
            document = verify_trace(parse_trace(json.dumps(trace), "t.json", sound=False))
        except MetodikaError:
            continue
        assert not document["consistent"] or told(json.dumps(trace)) == told(text), key
