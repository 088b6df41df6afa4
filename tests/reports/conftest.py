import pytest

import metodika


@pytest.fixture
def trace_of(method_file):
    """The trace of a method that is written on the spot."""

    def make(quantities, *steps, given=None, more="", want=None):
        return metodika.run(method_file(quantities, *steps, more=more), given, want).trace

    return make
