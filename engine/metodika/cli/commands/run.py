"""`metodika run`."""

from __future__ import annotations

from pathlib import Path

import click

from metodika.calculation import calculate, open_method
from metodika.cli import options
from metodika.cli.console import write_data, write_lines
from metodika.errors import MetodikaError
from metodika.files.job import open_job
from metodika.files.library import SUFFIXES
from metodika.files.text import write_atomically
from metodika.presentation.terminal import trace_lines
from metodika.trace.document import trace_text


@click.command("run")
@click.argument("target", metavar="METHOD|JOB")
@click.argument("values", nargs=-1, metavar="[NAME=VALUE]...")
@options.want
@click.option("--json", "as_json", is_flag=True, help="Print the trace instead of the steps.")
@click.option("--trace", "trace_file", metavar="FILE", help="Save the trace.")
@options.lang
@options.library
def command(
    target: str,
    values: tuple[str, ...],
    want: tuple[str, ...],
    as_json: bool,
    trace_file: str | None,
    lang: str | None,
    library: tuple[str, ...],
) -> int:
    """Calculate, and print each step as formula, substitution and result."""
    if trace_file and (trace_file.endswith(SUFFIXES) or Path(trace_file).resolve() == Path(target).resolve()):
        raise MetodikaError(
            f"a trace would not be saved as {trace_file}, a name for input", hint="Name a new .json file."
        )
    job = open_job(target, library)
    method = open_method(job.method, library)
    lang = lang or job.lang or "en"
    given = options.given_with(method, job.given, values)
    trace = calculate(method, given, options.wanted(want) or job.want, lang, job.heading)
    if trace_file:
        write_atomically(Path(trace_file), trace_text(trace))
    if as_json:
        write_data(trace_text(trace))
    else:
        write_lines(trace_lines(trace, lang))
    return int(trace["verdict"] == "fail")
