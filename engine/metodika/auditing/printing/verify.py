"""A verification as lines of text."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from metodika.auditing.printing.diff import outcome_lines
from metodika.auditing.printing.phrases import phrase
from metodika.language.display import number_text
from metodika.presentation.terminal import Line
from metodika.version import __version__

Document = Mapping[str, Any]
_SHOWN, _WIDEST = 8, 100


def verify_lines(document: Document, lang: str) -> Iterator[Line]:
    found = document["alterations"]
    if not found:
        yield Line(phrase("consistent", lang, document["steps"]), style="pass")
        yield Line(f"{phrase('verdict', lang)}: {phrase(document['verdict'], lang)}.")
    else:
        yield Line(phrase("altered", lang, _place(found[0], lang)), style="fail")
    yield from _listed(found, "✗", lang)
    if document["retold"]:
        yield Line(phrase("retold", lang, document["engine"], __version__), style="warning")
        yield from _listed(document["retold"], "!", lang)
    yield Line()
    yield from _library_lines(document["library"], lang)


def _listed(found: Sequence[Document], mark: str, lang: str) -> Iterator[Line]:
    for one in found[:_SHOWN]:
        sides = _shown(one["recorded"], one["recomputed"], lang)
        said = one["recomputed"] if one["part"] in ("replay", "damage") else phrase("recorded", lang, *sides)
        parts = [_place(one, lang), one["field"], said * (one["part"] not in ("lost step", "extra step"))]
        yield Line(f"  {mark} {': '.join(filter(None, parts))}")
    if len(found) > _SHOWN:
        yield Line(f"  {phrase('more', lang, len(found) - _SHOWN)}")


def _place(alteration: Document, lang: str) -> str:
    name = f"{alteration['step']} ({alteration['name']})" if alteration["step"] else alteration["name"]
    return phrase(f"part {alteration['part']}", lang, name)


def _shown(recorded: Any, recomputed: Any, lang: str) -> list[str]:
    """Long texts are cut to the place where they differ."""
    texts = [_text(recorded, lang), _text(recomputed, lang)]
    shared = next((place for place, (a, b) in enumerate(zip(*texts, strict=False)) if a != b), min(map(len, texts)))
    start = shared - _WIDEST // 4 if shared > _WIDEST * 3 // 4 else 0
    return ["…" * bool(start) + one[start : start + _WIDEST] + "…" * (len(one) > start + _WIDEST) for one in texts]


def _text(value: Any, lang: str) -> str:
    if type(value) in (int, float):
        return number_text(value, lang, 10)
    return "—" if value is None else value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _library_lines(library: Document, lang: str) -> Iterator[Line]:
    if library["status"] != "differs":
        yield Line(phrase(f"library {library['status']}", lang, f"{library.get('error')}."))
        return
    yield Line(phrase("library differs", lang, ", ".join(library["files"])), style="warning")
    if "error" in library:
        yield Line(phrase("no result today", lang, f"{library['error']}."), style="warning")
    elif not library["changes_result"]:
        yield Line(phrase("no result changes", lang))
    elif "diff" in library:
        yield Line(phrase("results change", lang), style="warning")
        yield from (line._replace(label=f"  {line.label}") for line in outcome_lines(library["diff"], {}, lang))
