"""What many tests need: the places of things, a method from a text, and the command line in this process."""

import textwrap
from pathlib import Path
from typing import NamedTuple

from metodika.cli.main import main

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "tests" / "fixtures"


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def run_command(capsys, *arguments):
    status = main([str(argument) for argument in arguments])
    return Outcome(status, *capsys.readouterr())
