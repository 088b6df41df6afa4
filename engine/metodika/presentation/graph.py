"""A method's graph of quantities and steps, as Mermaid or DOT text."""

from __future__ import annotations

import re
from collections.abc import Iterator

from metodika.language.method import Method
from metodika.language.steps.choose import Choose
from metodika.presentation.outline import step_text


def _edges(method: Method) -> Iterator[tuple[str, str, bool]]:
    """Each edge's ends, and whether it has one direction only."""
    for step in method.steps:
        node, one_way = f"s{step.index}", bool(step.results)
        criteria = [key for check in step.until for key in check.names] if isinstance(step, Choose) else []
        for key in dict.fromkeys((*step.names, *criteria)):
            if key not in step.usual_results:
                yield f"q{method.places[key]}", node, one_way
        yield from ((node, f"q{method.places[key]}", one_way) for key in step.usual_results if key in method.places)


def mermaid(method: Method, lang: str = "en") -> str:
    def quoted(text: str) -> str:
        return '"' + re.sub(r'["#&<>`\n]', lambda found: f"#{ord(found[0])};", text) + '"'

    lines = [f"q{place}([{quoted(key)}])" for key, place in method.places.items()]
    for step in method.steps:
        shape = "{{%s}}" if step.KIND == "check" else "[%s]"
        lines.append(f"s{step.index}" + shape % quoted(step_text(step.heading, lang)))
    lines += [f"{start} {'-->' if one_way else '---'} {end}" for start, end, one_way in _edges(method)]
    return "\n  ".join(["flowchart TD", *lines]) + "\n"


def dot(method: Method, lang: str = "en") -> str:
    def quoted(text: str) -> str:
        return '"' + re.sub(r'["\\]', r"\\\g<0>", text).replace("\n", " ") + '"'

    lines = [f"q{place} [label={quoted(key)}];" for key, place in method.places.items()]
    for step in method.steps:
        shape = "hexagon" if step.KIND == "check" else "box"
        lines.append(f"s{step.index} [shape={shape}, label={quoted(step_text(step.heading, lang))}];")
    lines += [f"{start} -> {end}{'' if one_way else ' [dir=none]'};" for start, end, one_way in _edges(method)]
    return "\n  ".join([f"digraph {quoted(method.id)} {{", *lines]) + "\n}\n"
