"""Every worked example, in the library and in the fixtures that exercise the language."""

import pytest

from metodika.calculation import calculate, open_method
from metodika.examples import faults_of
from metodika.files.library import Library
from metodika.files.schema import validate
from metodika.presentation.terminal import trace_lines
from metodika.result import Result
from support import FIXTURES


@pytest.mark.parametrize("identifier", Library(FIXTURES).ids("methods"))
def test_the_examples_of_a_method_hold_and_print(identifier):
    method = open_method(identifier, FIXTURES)
    assert method.examples
    assert [str(fault) for example in method.examples for fault in faults_of(method, example)] == []
    for example in [example for example in method.examples if "error" not in example][:4]:
        want = [*example.get("expect", ()), *example.get("want", ())]
        trace = Result(calculate(method, example.get("given") or {}, want), method).trace
        validate(trace, "trace", identifier)
        assert len(list(trace_lines(trace, "uk"))) > len(trace["values"]) / 2
