"""`metodika diff`."""

from __future__ import annotations

import click

from metodika.auditing.diff import diff_traces
from metodika.auditing.printing.diff import diff_lines
from metodika.auditing.printing.pieces import data_text
from metodika.cli import options
from metodika.cli.console import write_data, write_lines
from metodika.trace.reading import read_trace


@click.command("diff")
@click.argument("first", metavar="TRACE")
@click.argument("second", metavar="TRACE")
@click.option("--json", "as_json", is_flag=True, help="Print the differences as data.")
@options.lang
@options.library
def command(first: str, second: str, as_json: bool, lang: str | None, library: tuple[str, ...]) -> int:
    """Compare two traces: what differs, where they part, and what that changes.

    The exit status is 1 if they differ.
    """
    a, b = read_trace(first), read_trace(second)
    document = diff_traces(a, b)
    if as_json:
        write_data(data_text(document))
    else:
        write_lines(diff_lines(document, a, b, lang or a["lang"]))
    return int(not document["same"])
