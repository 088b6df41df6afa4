"""The fast paths against the general runner: around every method's examples, and on ties and edges."""

import json
import math
import os
import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import metodika
from metodika.calculation import keys_of, open_method, program_for, require_candidates
from metodika.columns.inputs import from_python
from metodika.columns.table import evaluate_table, verdict_words
from metodika.compiled.one_case import compile_traced
from metodika.evaluation.conclusion import conclude
from metodika.evaluation.given import by_key, read_given
from metodika.evaluation.runner import run_case
from metodika.files.library import Library
from metodika.trace.build import build_trace
from metodika.trace.document import trace_text
from metodika.trace.entries import stored
from support import FIXTURES

ROWS = int(os.environ.get("METODIKA_TEST_ROWS", "3"))  # examples, and rows around each; raise it for a long search
LONG = 20 * ROWS  # steps, past which a method gets one row
NUDGES = [0, 0, 1e-16, 3e-16, 1e-12, 5e-10, 0.9999999e-9, 1e-9, 1.0000001e-9, 2e-9, 1e-6]


def general(program, row, traced):
    """The case by the general runner alone, or the cause of its error."""
    try:
        typed = by_key(program.method, row)
        tasks = program.tasks if traced else program.lean
        case = run_case(program, tasks, read_given(program.method, typed), typed, traced)
        conclude(case, program.verdicts if traced else ())
        if not traced:
            require_candidates(case)
    except metodika.MetodikaError as error:
        return error.cause
    return case


def agree(found, expected):
    if isinstance(expected, list):
        return len(found) == len(expected) and all(map(agree, found, expected))
    if isinstance(expected, float):
        return found == pytest.approx(expected, rel=1e-10, abs=1e-11)
    return found == expected or (expected is None and found != found)


def compare(method, rows, want=()):
    program = program_for(method, tuple(by_key(method, rows[0])), keys_of(method, want))
    plan = metodika.Plan(method, program.given, keys_of(method, want))
    columns = {key: [row[key] for row in rows] for key in rows[0]}
    lean = plan.evaluate_columns(columns)
    full = evaluate_table(program, from_python(method, columns), checked=True, language="en")
    verdicts = verdict_words(full.verdicts, full.errors)
    for place, row in enumerate(rows):
        case = general(program, row, traced=False)
        values = {key: None if isinstance(case, str) else stored(case.values[key]) for key in program.want}
        assert lean.errors.get(place) == (case if isinstance(case, str) else None), row
        assert not [key for key, value in values.items() if not agree(lean[key][place], value)], row
        if not isinstance(case, str):
            assert repr(plan.evaluate(row)) == repr({key: one for key, one in values.items() if one is not None}), row
        else:
            with pytest.raises(metodika.MetodikaError):
                plan.evaluate(row)
        case = general(program, row, traced=True)
        if isinstance(case, str):
            assert (verdicts[place], full.errors[place].cause) == ("error", case), row
            continue
        trace = build_trace(case)
        assert verdicts[place] == trace["verdict"], row
        assert not [key for key in values if not agree(full.values[key][place], stored(case.values[key]))], row
        assert sorted(full.warnings[place].split()) == sorted(" ".join(trace["warnings"]).split()), row


def around(method, values, generator):
    def moved(quantity, value):
        if generator.random() < 0.5 or isinstance(value, list):
            return value
        if quantity.type == "text":
            return generator.choice(list(quantity.options) or [value])
        value *= generator.choice([0, -1, 0.5, 2, 10, *(generator.uniform(0.7, 1.4) for _ in range(25))])
        return float(round(value)) if quantity.type == "integer" else float(f"{value:.3g}")

    return {key: moved(method.quantities[key], value) for key, value in values.items()}


@pytest.mark.parametrize("name", Library(FIXTURES).ids("methods"))
def test_every_method_around_its_examples(name):
    method, generator, compared = open_method(name, FIXTURES), random.Random(name), 0
    count = 1 if len(method.steps) > LONG else ROWS
    for example in method.examples[: None if name.startswith("t/") else count]:
        try:
            values = read_given(method, by_key(method, example.get("given", {})), "ru")
            wants = [keys_of(method, [*example.get("expect", ()), *example.get("want", ())])]
            program = program_for(method, tuple(values), wants[0])
        except metodika.MetodikaError:
            assert "error" in example
            continue
        if count > 1 and not compared and (not method.outputs or program.known.issuperset(method.outputs)):
            wants.append(())
        for want in wants if values else ():
            compare(method, [values, *(around(method, values, generator) for _ in range(count))], want)
            compared += 1
    assert compared or not method.examples


def near(points):
    nudged = st.builds(
        lambda point, nudge, sign: point * (1 + sign * nudge) if point else sign * nudge / 1000,
        st.sampled_from([float(point) for point in points]),
        st.sampled_from(NUDGES),
        st.sampled_from([-1, 1]),
    )
    return nudged | st.floats(min(points) - 2, max(points) + 2)


@pytest.fixture(scope="module")
def roundings(tmp_path_factory):
    targets = {"one": 1, "half": 0.5, "tenth": 0.1, "five": 5, "series": "[0, 1, 1.25, 1.5, 2, 22.5]"}
    pairs = [(name, direction) for name in targets for direction in ("up", "down", "nearest")]
    steps = [f"{{round: {name}_{way} = x, to: {targets[name]}, direction: {way}}}" for name, way in pairs]
    keys = [f"{name}_{way}" for name, way in pairs]
    path = tmp_path_factory.mktemp("m") / "m.yaml"
    path.write_text(f"title: T\nquantities: {{x: , {': , '.join(keys)}: }}\nsteps: [{', '.join(steps)}]")
    return open_method(path), keys


@given(st.lists(near([-2.5, -0.5, 0, 0.05, 0.3, 1, 1.125, 1.25, 1.75, 12.25, 22.5, 32.75, 57.5, 3e9]), min_size=2))
def test_rounding_ties(roundings, xs):
    method, keys = roundings
    for want in (keys[:12], *([key] for key in keys[12:])):
        compare(method, [{"x": x} for x in xs], want)


@settings(max_examples=25)
@given(st.lists(near([0, 0.5, 1, 2, 4, 6, 10, 30, 40, 50, 60, 1000]), min_size=2, max_size=12), st.data())
def test_table_edges(xs, data):
    method = open_method("t/tables", FIXTURES)
    for key, want in (("d", "b"), ("d", "code"), ("v", "K"), ("w", "K_far"), ("u", "hump"), ("K", "v")):
        compare(method, [{key: x} for x in xs], [want])
    compare(method, [{"x": data.draw(near([0, 1, 2])), "y": data.draw(near([0, 1]))} for _ in xs], ["z"])


@pytest.mark.parametrize(
    "formula",
    [
        *(f"{name}(a)" for name in ["sqrt", "cbrt", "abs", "sin", "tan", "asin", "acos", "exp", "ln", "log10", "sign"]),
        *(f"{name}(a/b)" for name in ["floor", "ceil", "round", "atan"]),
        *(f"{name}(-a, b)" for name in ["min", "max", "hypot", "mod", "atan2"]),
        *(f"if(a {sign} b, 1, 2)" for sign in ["<", "<=", ">", ">=", "==", "!="]),
        *[
            "a^b",
            "a^(-2)",
            "a^2 - b^3",
            "a^4 + b^7",
            "a^5*b^6/a^8",
            "1/(1/a)",
            "min(a/b, 3)",
            "a*b*1e300",
            "if(b != 0 and a/b > 1, 1, ln(a))",
        ],
        *["if(not (0 < a <= b or 1/a > 1), a, b)", "a + 1/0", "sum([a, b])"],
    ],
)
def test_every_function_on_awkward_numbers(method_file, formula):
    numbers = [0.0, -1e-13, 1e-13, 1.0, 1 + 1e-10, -1.0, 0.1 * 3, 0.3, 2.5, -8.0, math.pi / 2, 1e3, 1e200]
    method = open_method(method_file("a: , b: , y: ", f"formula: y = {formula}"))
    compare(method, [{"a": a, "b": b} for a in numbers for b in numbers], ["y"])


def test_what_does_not_apply_is_missing_or_takes_a_default(method_file):
    path = method_file(
        "a: , b: , unknown: , p: , q: {default: 7}, w: {default: 3}, r: , s: , t: {type: text}, n: {type: integer}",
        "{formula: p = 1/b, when: a > 0}",
        "formula: q = p + 1",
        "formula: r = if(b > 1, unknown, q)",
        "{formula: s = p*unknown, when: a < 2}",
        "formula: t = if(p > 0, 'up', 'down')",
        "formula: n = a/2",
        "check: r < 7",
        "check: p < 3 and b < 1",
        "check: unknown > 0 or b > 0 or 1/a > 0",
        "check: p < b < 1",
        "{formula: w = unknown, when: a > 1}",
        "{check: t == 'up', severity: warn, message: 'Down at {b}'}",
        "{check: p < 4, severity: refuse}",
    )
    rows = [{"a": float(a), "b": b} for a in range(-1, 4) for b in (-1.0, 0.0, 0.1, 0.5, 2.0)]
    for want in ((), ["q"], ["r"], ["t", "n"], ["w"]):
        compare(open_method(path), rows, want)


@pytest.mark.parametrize(
    "name", [name for name in Library(FIXTURES).ids("methods") if not name.startswith("projects/")]
)
def test_a_warm_run_gives_the_trace_of_a_cold_one(name):
    method = open_method(name, FIXTURES)
    for example in [one for one in method.examples if "error" not in one][:1]:
        want = keys_of(method, [*example.get("expect", ()), *example.get("want", ())])
        values = read_given(method, by_key(method, example.get("given", {})), "ru")
        program = program_for(method, tuple(values), want)
        cold = json.loads(trace_text(build_trace(general(program, values, traced=True))))
        runs = 9 if compile_traced(program) else 1
        assert [metodika.run(name, values, want, FIXTURES) for _ in range(runs)][-1].trace == cold


def test_chunks_and_threads_keep_the_order_of_rows(method_file):
    plan = metodika.plan(method_file("x: , y: ", "formula: y = 1/(x - 500000)"), ["x"])
    x = np.arange(600_001.0)
    result = plan.evaluate_columns({"x": x})
    assert list(result.errors) == [500_000]
    np.testing.assert_array_equal(result["y"], 1 / np.where(x == 500_000, np.nan, x - 500_000))
