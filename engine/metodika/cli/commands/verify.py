"""`metodika verify`."""

from __future__ import annotations

import click

from metodika.auditing.printing.pieces import data_text
from metodika.auditing.printing.verify import verify_lines
from metodika.auditing.verify import verify_trace
from metodika.cli import options
from metodika.cli.console import write_data, write_lines
from metodika.trace.reading import read_trace


@click.command("verify")
@click.argument("path", metavar="TRACE")
@click.option("--json", "as_json", is_flag=True, help="Print the outcome as data.")
@options.lang
@options.library
def command(path: str, as_json: bool, lang: str | None, library: tuple[str, ...]) -> int:
    """Recompute a saved trace, and name the first altered step.

    This shows that the trace is consistent with the method and the inputs inside it. It is not a signature.
    """
    trace = read_trace(path, sound=False)
    document = verify_trace(trace, library)
    if as_json:
        write_data(data_text(document))
    else:
        write_lines(verify_lines(document, lang or trace["lang"]))
    return int(not document["consistent"])
