"""`metodika check`."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import click

from metodika.calculation import keys_of, open_method
from metodika.cli import options
from metodika.cli.console import write
from metodika.errors import MetodikaError
from metodika.evaluation.given import by_key, read_given
from metodika.examples import faults_of
from metodika.files.job import open_job
from metodika.files.library import BUNDLED, SUFFIXES, Library, is_path
from metodika.files.text import read_text
from metodika.files.yaml_tree import parse_yaml
from metodika.language.table import read_table


@click.command("check")
@click.argument("paths", nargs=-1, metavar="[PATH]...")
@options.library
def command(paths: tuple[str, ...], library: tuple[str, ...]) -> int:
    """Validate methods, tables and jobs, and run the methods' examples.

    A PATH is a file, a folder or an id. With none, the --library folders are checked, or else the bundled library.
    """
    counts, status = Counter[str](), 0
    for path in paths or library or [str(BUNDLED / kind) for kind in ("methods", "tables")]:
        for file in _files(path, library):
            try:
                faults = _check(file, library, counts)
                status = max(status, bool(faults))
            except MetodikaError as error:
                faults, status = [error], 2
            counts["faults"] += len(faults)
            for fault in faults:
                write(f"{fault}\n", sys.stderr)
    write(
        ", ".join(
            f"{kind}: {counts[kind]}"
            for kind in ("methods", "tables", "jobs", "examples", "faults")
            if counts[kind] or kind == "faults"
        )
    )
    return int(status)


def _files(path: str, library: tuple[str, ...]) -> Iterator[str]:
    if Path(path).is_dir():
        found = (file for file in sorted(Path(path).rglob("*.y*ml")) if file.suffix in SUFFIXES)
        files = [str(file) for file in found if not any(part.startswith(".") for part in file.relative_to(path).parts)]
        if not files:
            raise MetodikaError(f"there is no .yaml file in {path}", hint="Name a folder of methods or tables.")
        yield from files
    elif is_path(path):
        yield path
    else:
        known = Library(library)
        yield known.find("tables" if path in known.ids("tables") else "methods", path).name


def _check(file: str, library: tuple[str, ...], counts: Counter[str]) -> list[MetodikaError]:
    document = parse_yaml(read_text(Path(file)), file)
    keys = document if isinstance(document, dict) else ()
    if "columns" in keys or "rows" in keys:
        counts["tables"] += 1
        files = Library(library)
        read_table(files.open("tables", file), files)
        return []
    if "method" in keys:
        counts["jobs"] += 1
        job = open_job(file, library)
        method = open_method(job.method, library)
        read_given(method, by_key(method, job.given), job.lang or "en")
        keys_of(method, job.want)
        return []
    counts["methods"] += 1
    method = open_method(file, library)
    counts["examples"] += len(method.examples)
    return [fault for example in method.examples for fault in faults_of(method, example)]
