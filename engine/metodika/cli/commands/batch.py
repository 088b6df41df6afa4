"""`metodika batch`."""

from __future__ import annotations

import json
import os
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from metodika.calculation import keys_of, open_method
from metodika.cli import options
from metodika.cli.console import write, write_data, write_lines
from metodika.errors import MetodikaError
from metodika.files.job import open_job

if TYPE_CHECKING:
    from rich.progress import Progress

_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods", ".parquet")
_PATIENCE = 1.0  # seconds before a progress bar appears


@click.command("batch")
@click.argument("target", metavar="METHOD|JOB")
@click.argument("words", nargs=-1, metavar="[INPUT] OUTPUT [NAME=VALUE]...")
@options.want
@click.option("--keep", multiple=True, metavar="HEADER", help="A column that only passes through, whatever its name.")
@click.option("--best", metavar="[max:]NAME", help="Show the passing row with the least, or the greatest, NAME.")
@click.option("--plot", metavar="FILE", help="Draw a sweep or a scatter, as .png, .svg or .pdf.")
@click.option("--samples", type=click.IntRange(1, 100_000_000), metavar="N", help="Of a scatter; 10000 by default.")
@click.option("--seed", type=click.IntRange(0), metavar="N", help="Of a scatter; 0 by default.")
@click.option("--json", "as_json", is_flag=True, help="Print the summary as JSON.")
@options.lang
@options.library
def command(
    target: str,
    words: tuple[str, ...],
    want: tuple[str, ...],
    keep: tuple[str, ...],
    best: str | None,
    plot: str | None,
    samples: int | None,
    seed: int | None,
    as_json: bool,
    lang: str | None,
    library: tuple[str, ...],
) -> int:
    """Calculate each row of a CSV, Excel or Parquet file, of a sweep, or of a random sample.

    \b
    d=10..50:5  "m=2|2.5|3"              sweeps; several make a grid
    "d=20±0.1"  "T=normal(100, 15)"      scatter: a Monte Carlo study
    """
    from metodika.batch.output import error_text
    from metodika.batch.plots import draw_plot
    from metodika.batch.study import Request, carry_out, prepare
    from metodika.batch.summary import summary_lines, summary_of

    job = open_job(target, library)
    method = open_method(job.method, library)
    source, output, values = _sorted_out(words)
    given = options.given_with(method, job.given, values)
    fixed = [key for key in keys_of(method, options.assignments(values)) if key in given]
    request = Request(
        method,
        {key: given[key] for key in (*fixed, *given)},
        fixed,
        keys_of(method, options.wanted(want) or job.want),
        lang or job.lang or "en",
        source,
        Path(output) if output else None,
        Path(plot) if plot else None,
        keep,
        best,
        samples,
        seed,
    )
    study = prepare(request)
    for remark in study.batch.layout.remarks:
        write(remark, sys.stderr)
    with _progress(study.batch.count) as advance:
        tally = carry_out(request, study, advance)
    for line, error in tally.errors:
        write(f"{study.batch.sheet.name + ':' if source else 'row '}{line}: {error_text(error)}", sys.stderr)
    if more := tally.verdicts["error"] - len(tally.errors):
        write(f"… and {more} more.", sys.stderr)
    summary = summary_of(tally, study.seed)
    if as_json:
        write_data(json.dumps(summary, ensure_ascii=False, indent=1) + "\n")
    else:
        write_lines(summary_lines(tally, summary))
    if request.plot:
        draw_plot(request.plot, tally, study.sweeps)
    return 2 if tally.verdicts["error"] else int(not tally.best if best else tally.verdicts["fail"] > 0)


def _sorted_out(words: Sequence[str]) -> tuple[str | None, str | None, list[str]]:
    """The input, the output and the values. One file alone is the output."""
    files = [word for word in words if "=" not in word or word.lower().endswith(_TABLES) or os.path.isfile(word)]
    if len(files) > 2:
        raise MetodikaError(
            f"`{files[2]}` is not of the form name=value", hint='Put quotes round a value with a space: "P=22 kW".'
        )
    source, output = [None, None, *files][-2:]
    return source, output, [word for word in words if word not in files]


@contextmanager
def _progress(total: int) -> Iterator[Callable[[int], None]]:
    """A bar on a terminal, once the work has proved long."""
    start, done = time.monotonic(), 0
    bar: Progress | None = None
    with ExitStack() as stack:

        def advance(rows: int) -> None:
            nonlocal done, bar
            done += rows
            if bar is None and time.monotonic() - start > _PATIENCE and sys.stderr.isatty():
                bar = stack.enter_context(_bar(total))
            if bar is not None:
                bar.update(bar.task_ids[0], completed=done)

        yield advance


def _bar(total: int) -> Progress:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns()[1:], MofNCompleteColumn())
    bar = Progress(*columns, console=Console(stderr=True), transient=True)
    bar.add_task("", total=total)
    return bar
