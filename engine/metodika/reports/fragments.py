"""Parts of a note for another page to show, inside an element of class `note` styled by `fragment_style`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from metodika.reports.content.note import pictures_of, steps_of
from metodika.reports.writers.html import fragment, style


def steps_html(trace: Mapping[str, Any], lang: str) -> str:
    """The given values, the steps and the references. A symbol has `data-key`; a step or a row has `data-gives`."""
    return fragment(steps_of(trace, lang))


def figures_html(trace: Mapping[str, Any], lang: str) -> str:
    """Each figure as inline SVG with its caption. They take a good part of a second each, so they are kept apart."""
    return fragment(pictures_of(trace, lang))


def fragment_style() -> str:
    return style()
