"""`metodika show`."""

from __future__ import annotations

import click

from metodika.calculation import open_method
from metodika.cli import options
from metodika.cli.console import write_lines
from metodika.presentation.outline import method_lines


@click.command("show")
@click.argument("method")
@options.lang
@options.library
def command(method: str, lang: str | None, library: tuple[str, ...]) -> None:
    """Print a method's quantities and steps, and a command that runs it."""
    write_lines(method_lines(open_method(method, library), lang or "en"))
