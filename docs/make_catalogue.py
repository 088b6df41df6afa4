"""Writes catalogue.md from the library's files: `python docs/make_catalogue.py`."""

from pathlib import Path

from metodika.catalogue import listings
from metodika.language.words import Words, say


def _cell(words: Words) -> str:
    return " ".join(say(words).split()).replace("|", "\\|")


def catalogue() -> str:
    methods, tables = listings("methods"), listings("tables")
    lines = [
        "# Catalogue",
        "",
        "Generated from the library by `python docs/make_catalogue.py`. `metodika show ID` prints a method.",
        "",
        f"## Methods ({len(methods)})",
        "",
        "| Id | Title | Source |",
        "|---|---|---|",
        *(f"| [{one.id}](../methods/{one.id}.yaml) | {_cell(one.title)} | {_cell(one.source)} |" for one in methods),
        "",
        f"## Tables ({len(tables)})",
        "",
        "A table is `cross-checked` between sources, from a `single source`, or `recalled` and not yet checked.",
        "Some give a status for each row.",
        "",
        "| Id | Title | Source | Status |",
        "|---|---|---|---|",
        *(
            f"| [{one.id}](../tables/{one.id}.yaml) | {_cell(one.title)} | {_cell(one.source)} | {one.status} |"
            for one in tables
        ),
    ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    Path(__file__).with_name("catalogue.md").write_text(catalogue(), encoding="utf-8")
