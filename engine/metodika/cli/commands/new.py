"""`metodika new`."""

from __future__ import annotations

import os
from pathlib import Path

import click

from metodika.cli import options
from metodika.cli.console import write
from metodika.errors import MetodikaError
from metodika.files.library import is_path
from metodika.files.text import write_atomically

_TEMPLATE = """\
title: Rod in tension
source: Name the book or the standard here

quantities:
  F: {name: Force, unit: N, above: 0}
  d: {name: Diameter, unit: mm, above: 0}
  A: {name: Area of the section, unit: mm^2}
  sigma: {name: Stress, unit: MPa}
  sigma_allow: {name: Allowable stress, symbol: "[σ]", unit: MPa, default: 160}

steps:
  - equation: A = pi*d^2/4    # an equation is turned round to whichever quantity is unknown
  - equation: sigma = F/A
  - check: sigma <= sigma_allow
    name: Strength

examples:                     # run by `metodika check`
  - given: {F: 10 kN, d: 10}
    expect: {sigma: 127.3}
"""


@click.command("new")
@click.argument("name")
@options.library
def command(name: str, library: tuple[str, ...]) -> None:
    """Start a method: NAME.yaml here, or methods/NAME.yaml in the --library folder."""
    file = name if is_path(name) else f"{name}.yaml"
    path = Path(library[0], "methods", file) if library else Path(file)
    if os.path.lexists(path):
        raise MetodikaError(f"{path} exists already", hint="Choose another name.")
    path.parent.mkdir(parents=True, exist_ok=True)
    write_atomically(path, _TEMPLATE)
    write(f"Wrote {path}. Try it:\n  metodika run {path} F=10000 d=10\n  metodika check {path}")
