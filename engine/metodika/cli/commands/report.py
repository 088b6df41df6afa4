"""`metodika report`."""

from __future__ import annotations

from pathlib import Path

import click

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

    A trace holds all that its note needs, so no library is read.
    """
    format_of(report_file, frame)
    if Path(trace_file).resolve() == Path(report_file).resolve():
        raise MetodikaError(f"the note would take the place of its trace, {trace_file}", hint="Name another file.")
    trace = read_trace(trace_file)
    write_note(trace, report_file, lang, frame)
    return int(trace["verdict"] == "fail")
