"""A batch from its question to its files."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from metodika.batch.fields import read_layout
from metodika.batch.output import frame_of, headers
from metodika.batch.plots import MOST_POINTS, check_plot
from metodika.batch.rows import evaluated
from metodika.batch.scatter import read_scatters, sampled
from metodika.batch.survey import Batch, survey
from metodika.batch.sweeps import Sweep, read_sweeps, swept
from metodika.batch.tally import Goal, Tally
from metodika.errors import MetodikaError
from metodika.language.method import Method
from metodika.language.numbers import shows_decimal_comma
from metodika.sheets.headers import quantity_headers
from metodika.sheets.reading import file_of, open_sheet
from metodika.sheets.sheet import Dialect
from metodika.sheets.writing import check_format, write_sheet

_SAMPLES = 10_000


@dataclass(frozen=True)
class Request:
    """`given` is by key and as typed. Those in `fixed` came from the command line, and no column may give them."""

    method: Method
    given: Mapping[str, Any]
    fixed: Collection[str]
    want: tuple[str, ...]
    lang: str
    source: str | None
    output: Path | None
    plot: Path | None
    keep: Sequence[str]
    best: str | None
    samples: int | None
    seed: int | None


@dataclass(frozen=True)
class Study:
    """`seed` is None unless the rows are a random sample."""

    batch: Batch
    sweeps: Sequence[Sweep]
    seed: int | None
    goal: Goal | None


def prepare(request: Request) -> Study:
    """Refuses all that can be refused before any row is computed."""
    method, lang = request.method, request.lang
    comma = lang != "en" or shows_decimal_comma(list(request.given.values()))
    scatters = read_scatters(method, request.given, comma)
    random = {scatter.quantity.key for scatter in scatters}
    sweeps = read_sweeps(method, {key: raw for key, raw in request.given.items() if key not in random}, comma)
    varied = random | {sweep.quantity.key for sweep in sweeps}
    _check_request(request, bool(sweeps), bool(scatters))
    sheet = open_sheet(request.source, quantity_headers(method)) if request.source else None
    for field in read_layout(method, sheet, request.keep).fields if sheet else ():
        if field.key in varied or field.key in request.fixed:
            cause = f"{field.key} is given twice: by a column, and by {field.key}={request.given[field.key]!s:.60}"
            raise MetodikaError(cause, hint="Remove one of them, or pass the column through with --keep.")
    seed = (request.seed or 0) if scatters else None
    if seed is not None:
        sheet = sampled(scatters, request.samples or _SAMPLES, seed, lang)
    elif sweeps:
        sheet = swept(sheet, sweeps, lang)
    assert sheet
    common = {key: raw for key, raw in request.given.items() if key not in varied}
    batch = survey(method, sheet, read_layout(method, sheet, request.keep), common, request.want, lang)
    if request.plot and sweeps and batch.count > MOST_POINTS:
        raise MetodikaError(f"a plot holds {MOST_POINTS:,} points, not {batch.count:,}", hint="Take coarser steps.")
    return Study(batch, sweeps, seed, _goal(batch, request.best) if request.best else None)


def _check_request(request: Request, sweeps: bool, scatters: bool) -> None:
    if scatters and (sweeps or request.source):
        hint = "Study one case at a time: name no input file, and give the other values singly."
        raise MetodikaError("values with scatter do not go with a sweep or a table of cases", hint=hint)
    if not scatters and (request.samples or request.seed is not None):
        raise MetodikaError("--samples and --seed are for values with scatter", hint='Give one like "d=20±0.1".')
    if not (request.source or sweeps or scatters):
        hint = 'Name an input and an output file, or give a sweep (d=10..50:5) or a tolerance ("d=20±0.1").'
        raise MetodikaError("there are no rows to calculate", hint=hint)
    if not (request.output or scatters or request.best or request.plot):
        raise MetodikaError("the results would go nowhere", hint="Name an output file, or add --best or --plot.")
    if request.plot:
        check_plot(request.plot)
        if not (sweeps or scatters):
            raise MetodikaError("--plot draws a sweep or a scatter", hint="Give a sweep, like d=10..50:5.")
    if request.output:
        check_format(request.output)
        if not request.source and request.output.is_file() and not _is_an_output(request.output, request.method):
            hint = "To run its rows, name an output file after it. To write there, remove it first."
            raise MetodikaError(f"{request.output} is not the output of a batch, and would be lost", hint=hint)
        source = file_of(request.source)[0] if request.source else None
        if source and source.exists() and request.output.exists() and source.samefile(request.output):
            raise MetodikaError(f"the output would take the place of the input, {source}", hint="Name a new file.")


def _is_an_output(path: Path, method: Method) -> bool:
    """A file that is named alone may have been meant as the input."""
    return not path.stat().st_size or "verdict" in open_sheet(path, quantity_headers(method)).headers


def _goal(batch: Batch, text: str) -> Goal:
    way, _, name = text.rpartition(":")
    if way not in ("", "min", "max"):
        raise MetodikaError(f"`{text}` does not say what is best", hint="Write NAME for the least, or max:NAME.")
    key = batch.method.key(name)
    if batch.method.quantities[key].type == "text":
        raise MetodikaError(f"{key} is a text, so no row is the best by it", hint="Name a number.")
    if key not in (*batch.results, *(field.key for field in batch.layout.fields)):
        raise MetodikaError(f"{key} is not among the results", hint="Add it to --want.", quantity=key)
    return Goal(key, -1 if way == "max" else 1)


def carry_out(request: Request, study: Study, advance: Callable[[int], None]) -> Tally:
    batch = study.batch
    tally = Tally(batch, study.goal, keeping=bool(request.plot) or study.seed is not None)
    parts = map(tally.add, evaluated(batch, advance, warnings=bool(request.output or study.goal)))
    if request.output:
        dialect = batch.sheet.dialect or Dialect.of_language(batch.lang)
        frames = (frame_of(batch, part) for part in parts)
        write_sheet(request.output, headers(batch), frames, dialect, len(batch.layout.copied))
    else:
        for _ in parts:
            pass
    return tally
