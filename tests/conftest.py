from functools import partial

import pytest
from hypothesis import HealthCheck, settings

from support import run_command, write

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def cli(capsys):
    """`cli("run", …)` gives the exit status, the output and the error text."""
    return partial(run_command, capsys)


@pytest.fixture
def method_file(tmp_path):
    """Writes a method from its quantities and steps, and gives its path."""

    def make(quantities, *steps, more="", name="m"):
        lines = "".join(f"\n  - {step}" for step in steps) or " []"
        return write(tmp_path / f"{name}.yaml", f"title: Test\nquantities: {{{quantities}}}\nsteps:{lines}\n{more}")

    return make
