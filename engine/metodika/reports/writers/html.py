"""The note as one HTML file, with MathML and inline SVG, no script and no outside request."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from html import escape
from importlib.resources import files

from metodika.reports.document import (
    Block,
    Document,
    Equation,
    Heading,
    Line,
    Paragraph,
    Picture,
    Step,
    Table,
    flattened,
    printable,
)
from metodika.reports.wording import wording
from metodika.reports.writers.mathml import anchor, mathml

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"


def style(name: str = "note") -> str:
    """`note` styles what is inside an element of class `note`, and `page` the rest of a file."""
    return files(__package__).joinpath(f"{name}.css").read_text(encoding="utf-8")


def write_html(document: Document) -> bytes:
    lang = document.lang
    heading = [
        ("p", "organisation", document.organisation),
        ("p", "kind", document.kind),
        ("h1", "title", document.title),
        ("p", "subtitle", document.subtitle),
        *(("p", "author", line) for line in document.signatures),
        ("p", "date", document.date),
    ]
    links = "".join(
        f'<li class="level-{one.level}"><a href="#{_section(one)}">{_text(str(one))}</a></li>'
        for one in document.headings
    )
    lines = [
        f'<!DOCTYPE html>\n<html lang="{lang}">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f"<title>{_text(document.title)}</title>\n<style>\n{style('page')}{style()}</style>\n</head>",
        f'<body class="{"long" if document.long else "short"}">\n<header>',
        *(f'<{tag} class="{name}">{_text(text)}</{tag}>' for tag, name, text in heading if text),
        f"</header>\n<nav><h2>{wording('contents', lang)}</h2><ul>{links}</ul></nav>",
        f'<main class="note">\n{fragment(document.blocks)}\n</main>\n</body>\n</html>\n',
    ]
    return "\n".join(lines).encode()


def fragment(blocks: Sequence[Block]) -> str:
    given = {key for block in blocks if isinstance(block, Step) for key in block.gives}
    given |= {key for block in flattened(blocks) if isinstance(block, Table) for key in block.gives}
    return _Page(given).blocks(blocks)


def _text(text: str) -> str:
    return escape(printable(text))


def _section(heading: Heading) -> str:
    return f"section-{heading.number or 'references'}"


class _Page:
    def __init__(self, linked: set[str]) -> None:
        self.linked, self.unplaced = linked, set(linked)

    def blocks(self, blocks: Iterable[Block]) -> str:
        return "\n".join(map(self.block, blocks))

    def block(self, block: Block) -> str:
        match block:
            case Heading(level):
                return f'<h{level + 1} id="{_section(block)}">{_text(str(block))}</h{level + 1}>'
            case Paragraph(spans, role):
                return f'<p class="{role}">{self.line(spans)}</p>'
            case Equation(lines):
                rows = "".join(f"<div>{mathml(line, self.linked, display=True)}</div>" for line in lines)
                return f'<div class="equation">{rows}</div>'
            case Table():
                return self.table(block)
            case Picture(caption, draw):
                svg = _inline(draw("svg").decode(), f"figure-{caption.number}-")
                return f"<figure>{svg}<figcaption>{_text(str(caption))}</figcaption></figure>"
            case Step(blocks, gives):
                keys = f' data-gives="{_text(" ".join(gives))}"' if gives else ""
                return f'<section class="step"{keys}>{self.anchors(gives)}\n{self.blocks(blocks)}\n</section>'

    def anchors(self, keys: Iterable[str]) -> str:
        keys = [key for key in keys if key in self.unplaced]
        self.unplaced.difference_update(keys)
        return "".join(f'<span id="{anchor(key)}"></span>' for key in keys)

    def line(self, spans: Line) -> str:
        return "".join(_text(span) if isinstance(span, str) else mathml(span, self.linked) for span in spans)

    def table(self, table: Table) -> str:
        head = "".join(f'<th scope="col">{self.line(cell)}</th>' for cell in table.head)
        rows = []
        for place, row in enumerate(table.rows):
            keys = table.gives[place : place + 1]
            cells = "".join(
                f'<td class="{align}">{self.anchors(keys)}{self.line(cell)}</td>'
                for cell, align in zip(row, table.align, strict=True)
            )
            rows.append(f'<tr data-gives="{_text(keys[0])}">{cells}</tr>' if keys else f"<tr>{cells}</tr>")
        caption, body = f"<caption>{_text(str(table.caption))}</caption>", "\n".join(rows)
        return f'<div class="table"><table>{caption}<thead><tr>{head}</tr></thead><tbody>\n{body}</tbody></table></div>'


def _inline(svg: str, prefix: str) -> str:
    """An SVG file as an element of a page: its ids are its own, and its style sheet does not reach the rest."""
    svg = re.sub(r"<style.*?</style>|<!--.*?-->|<metadata>.*?</metadata>", "", svg[svg.index("<svg") :], flags=re.S)
    svg = re.sub(r' xmlns(:\w+)?="[^"]*"', "", svg).replace("xlink:href", "href")
    svg = re.sub(r'( id="| href="#|url\(#)', rf"\1{prefix}", svg)
    return re.sub(r"\s*\n\s*", " ", svg.replace("<svg", '<svg role="img" stroke-linejoin="round"', 1))
