"""`metodika list`."""

from __future__ import annotations

import click

from metodika.catalogue import listings, search
from metodika.cli import options
from metodika.cli.console import write, write_lines
from metodika.language.words import say
from metodika.presentation.terminal import Line


@click.command("list")
@click.argument("words", nargs=-1)
@click.option("--tables", is_flag=True, help="List the tables instead of the methods.")
@options.lang
@options.library
def command(words: tuple[str, ...], tables: bool, lang: str | None, library: tuple[str, ...]) -> None:
    """List the methods, or those that have the WORDS in any language."""
    kind = "tables" if tables else "methods"
    found = search(listings(kind, library), words)
    if found:
        write_lines(
            Line(one.id, say(one.title, lang or "en") or f"unreadable: {one.fault}", one.status) for one in found
        )
    else:
        write(f"None of the {kind} has these words. Try fewer, or none.")
