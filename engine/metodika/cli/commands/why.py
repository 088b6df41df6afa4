"""`metodika why`."""

from __future__ import annotations

import click

from metodika.auditing.printing.pieces import data_text
from metodika.auditing.printing.why import why_lines
from metodika.auditing.why import explain_value
from metodika.cli import options
from metodika.cli.console import write_data, write_lines
from metodika.trace.reading import read_trace


@click.command("why")
@click.argument("path", metavar="TRACE")
@click.argument("name")
@click.option("--json", "as_json", is_flag=True, help="Print the tree as data.")
@options.lang
@options.library
def command(path: str, name: str, as_json: bool, lang: str | None, library: tuple[str, ...]) -> None:
    """Show what a value of a trace rests on, and which inputs move it most."""
    trace = read_trace(path)
    document = explain_value(trace, name)
    if as_json:
        write_data(data_text(document))
    else:
        write_lines(why_lines(document, trace, lang or trace["lang"]))
