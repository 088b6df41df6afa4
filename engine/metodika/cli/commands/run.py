"""`metodika run`."""

from __future__ import annotations

from pathlib import Path

import click

from metodika.calculation import calculate, open_method
from metodika.cli import options
from metodika.cli.console import write_data, write_lines
from metodika.errors import MetodikaError
from metodika.files.job import open_job
from metodika.files.library import is_path
from metodika.files.text import write_atomically
from metodika.presentation.terminal import trace_lines
from metodika.reports.formats import format_of, note_bytes
from metodika.trace.document import trace_text


@click.command("run")
@click.argument("target", metavar="METHOD|JOB")
@click.argument("values", nargs=-1, metavar="[NAME=VALUE]...")
@options.want
@click.option("--json", "as_json", is_flag=True, help="Print the trace instead of the steps.")
@click.option("--trace", "trace_file", metavar="FILE", help="Save the trace.")
@click.option("--report", "report_file", metavar="FILE", help="Write the calculation note: .docx, .pdf, .html or .md.")
@click.option("--frame", is_flag=True, help="Give a PDF note the ESKD frame and title block.")
@options.lang
@options.library
def command(
    target: str,
    values: tuple[str, ...],
    want: tuple[str, ...],
    as_json: bool,
    trace_file: str | None,
    report_file: str | None,
    frame: bool,
    lang: str | None,
    library: tuple[str, ...],
) -> int:
    """Calculate, and print each step as formula, substitution and result."""
    if trace_file and (is_path(trace_file) or Path(trace_file).resolve() == Path(target).resolve()):
        raise MetodikaError(
            f"a trace would not be saved as {trace_file}, a name for input", hint="Name a new .json file."
        )
    form = _note_format(report_file, frame, trace_file)
    job = open_job(target, library)
    method = open_method(job.method, library)
    lang = lang or job.lang or "en"
    given = options.given_with(method, job.given, values)
    trace = calculate(method, given, options.wanted(want) or job.want, lang, job.heading)
    if report_file:
        write_atomically(Path(report_file), note_bytes(trace, form, lang, frame))
    if trace_file:
        write_atomically(Path(trace_file), trace_text(trace))
    if as_json:
        write_data(trace_text(trace))
    else:
        write_lines(trace_lines(trace, lang))
    return int(trace["verdict"] == "fail")


def _note_format(report_file: str | None, frame: bool, trace_file: str | None) -> str:
    if report_file is None:
        if frame:
            raise MetodikaError("--frame is an option of the note", hint="Add --report note.pdf.")
        return ""
    if trace_file and Path(trace_file).resolve() == Path(report_file).resolve():
        raise MetodikaError(
            f"the trace and the note would both be {report_file}", hint="Name a .json file for the trace."
        )
    return format_of(report_file, frame)
