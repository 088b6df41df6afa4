"""`metodika graph`."""

from __future__ import annotations

import click

from metodika.calculation import open_method
from metodika.cli import options
from metodika.cli.console import write_data
from metodika.presentation.graph import dot, mermaid


@click.command("graph")
@click.argument("method")
@click.option("--format", "form", type=click.Choice(["mermaid", "dot"]), default="mermaid", help="Mermaid by default.")
@options.lang
@options.library
def command(method: str, form: str, lang: str | None, library: tuple[str, ...]) -> None:
    """Print a method's graph as Mermaid or DOT text."""
    write_data((dot if form == "dot" else mermaid)(open_method(method, library), lang or "en"))
