"""`metodika report`."""

from __future__ import annotations

from pathlib import Path

import click

from metodika.auditing.verify import is_consistent
from metodika.cli import options
from metodika.errors import MetodikaError
from metodika.reports.formats import format_of, write_note
from metodika.trace.reading import read_trace


@click.command("report")
@click.argument("trace_file", metavar="TRACE")
@click.argument("report_file", metavar="FILE")
@click.option("--frame", is_flag=True, help="Give a PDF note the ESKD frame and title block.")
@options.lang
@options.library
def command(trace_file: str, report_file: str, frame: bool, lang: str | None, library: tuple[str, ...]) -> int:
    """Write the calculation note of a saved trace: .docx, .pdf, .html or .md.

    A trace holds all that its note needs, so no library is read. One that does not verify gets a warning.
    """
    format_of(report_file, frame)
    if Path(trace_file).resolve() == Path(report_file).resolve():
        raise MetodikaError(f"the note would take the place of its trace, {trace_file}", hint="Name another file.")
    trace = read_trace(trace_file)
    write_note(trace, report_file, lang, frame)
    if not is_consistent(trace):
        click.echo(f"Warning: {trace_file} is ALTERED, and the note repeats it. Run `metodika verify`.", err=True)
        return 1
    return int(trace["verdict"] == "fail")
