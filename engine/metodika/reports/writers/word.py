"""The note as a Word document, with native equations, heading styles, numbered captions and a table of contents."""

from __future__ import annotations

import io
from datetime import UTC, datetime
from typing import Any
from xml.sax.saxutils import escape

from docx.oxml.ns import nsdecls, qn
from docx.oxml.parser import parse_xml

from metodika.reports.document import (
    Caption,
    Document,
    Equation,
    Heading,
    Line,
    Paragraph,
    Picture,
    Table,
    flattened,
    printable,
)
from metodika.reports.wording import wording
from metodika.reports.writers.omml import omml
from metodika.reports.writers.word_styles import TEXT_WIDTH, blank_document

_ROLES = {"lead": "Lead", "where": "Where", "remark": "Remark", "fail": "Failure", "small": "Small Print"}
_NAMESPACES = nsdecls("w", "m")
_NEW_PAGE = "<w:pageBreakBefore/>"
_KEEP = "<w:keepNext/>"


def write_word(document: Document) -> bytes:
    file = _File(document)
    file.title()
    if document.long:
        file.contents()
    previous = None
    for block in flattened(document.blocks):
        file.block(block, previous)
        previous = block
    return file.saved()


def _element(xml: str) -> Any:
    return parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>")[0]


def _run(text: str) -> str:
    return f'<w:r><w:t xml:space="preserve">{escape(printable(text))}</w:t></w:r>'


def _line(spans: Line) -> str:
    return "".join(_run(span) if isinstance(span, str) else omml(span) for span in spans)


def _mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _field(code: str, shown: str) -> str:
    instruction = f'<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>'
    return _mark("begin") + instruction + _mark("separate") + _run(shown) + _mark("end")


def _caption(caption: Caption) -> str:
    number = _field(f"SEQ {caption.label} \\* ARABIC", str(caption.number))
    return _run(f"{caption.label} ") + number + _run(f" – {caption.text}")


def _space(points: int) -> str:
    return f'<w:spacing w:before="{20 * points}"/>'


class _File:
    """Paragraphs are written as XML, since python-docx searches the whole body for each one that it adds."""

    def __init__(self, document: Document) -> None:
        self.document, self.word = document, blank_document(document.lang)
        self.styles = {style.name: style.style_id for style in self.word.styles}
        self.end = self.word.element.body.sectPr
        self.bookmarks = {heading: place for place, heading in enumerate(document.headings, 1)}

    def paragraph(self, style: str, content: str, layout: str = "") -> str:
        return f'<w:p><w:pPr><w:pStyle w:val="{self.styles[style]}"/>{layout}</w:pPr>{content}</w:p>'

    def add(self, style: str, content: str, layout: str = "") -> None:
        self.end.addprevious(_element(self.paragraph(style, content, layout)))

    def title(self) -> None:
        document = self.document
        lines = (
            ("Subtitle", document.organisation, 0),
            ("Subtitle", document.kind.upper(), 200),
            ("Title", document.title, 12),
            ("Subtitle", document.subtitle, 0),
            *(("Signature", line, 12 if place else 110) for place, line in enumerate(document.signatures)),
            ("Subtitle" if document.long else "Signature", document.date, 150),
        )
        for style, text, space in lines:
            if text or (document.long and space == 0):
                self.add(style, _run(text), _space(space) if document.long else "")

    def contents(self) -> None:
        """Only a word processor knows the pages. These are references, since LibreOffice leaves a TOC field empty."""
        self.add("TOC Heading", _run(wording("contents", self.document.lang)), _NEW_PAGE)
        for heading, place in self.bookmarks.items():
            entry = _run(str(heading)) + "<w:r><w:tab/></w:r>" + _field(f"PAGEREF _Ref{place} \\h", "")
            self.add(f"toc {heading.level}", f'<w:hyperlink w:anchor="_Ref{place}">{entry}</w:hyperlink>')
        update = _element('<w:updateFields w:val="true"/>')
        self.word.settings.element.find(qn("w:compat")).addprevious(update)

    def block(self, block: Heading | Paragraph | Equation | Table | Picture, previous: object) -> None:
        match block:
            case Heading(level):
                place = self.bookmarks[block]
                marked = f'<w:bookmarkStart w:id="{place}" w:name="_Ref{place}"/>{_run(str(block))}'
                layout = _NEW_PAGE if self.document.long and place == 1 else ""
                self.add(f"Heading {level}", f'{marked}<w:bookmarkEnd w:id="{place}"/>', layout)
            case Paragraph(spans, role):
                self.add(_ROLES.get(role, "Body Text"), _line(spans), _space(10) if isinstance(previous, Table) else "")
            case Equation(lines):
                for place, line in enumerate(lines, 1):
                    self.add(
                        "Equation",
                        f"<m:oMathPara>{omml(line)}</m:oMathPara>",
                        _KEEP * (place < len(lines) or block.continues),
                    )
            case Table():
                self.add("Caption", _caption(block.caption))
                self.table(block)
            case Picture(caption, draw):
                picture = self.word.add_paragraph(style="Figure").add_run().add_picture(io.BytesIO(draw("png")))
                picture._inline.docPr.set("descr", printable(caption.text))
                self.add("Figure Caption", _caption(caption))

    def table(self, table: Table) -> None:
        widths = [round(share * TEXT_WIDTH.twips) for share in table.shares()]

        def row(cells: tuple[Line, ...], styles: list[str], layout: str = "", keep: bool = False) -> str:
            made = "".join(
                f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>'
                f"{self.paragraph(style, _line(cell), _KEEP * keep)}</w:tc>"
                for cell, style, width in zip(cells, styles, widths, strict=True)
            )
            return f"<w:tr><w:trPr><w:cantSplit/>{layout}</w:trPr>{made}</w:tr>"

        styles = ["Table Text" if align == "l" else "Table Centred" for align in table.align]
        last = len(table.rows) - 1
        rows = (
            row(cells, styles, keep=place < last and (table.is_small or place in (0, last - 1)))
            for place, cells in enumerate(table.rows)
        )
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        element = _element(
            f'<w:tbl><w:tblPr><w:tblStyle w:val="{self.styles["Table Grid"]}"/>'
            f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>'
            f"<w:tblGrid>{grid}</w:tblGrid>{row(table.head, ['Table Head'] * len(widths), '<w:tblHeader/>')}"
            "</w:tbl>"
        )
        self.end.addprevious(element)
        element.extend(map(_element, rows))  # one by one: lxml takes quadratic time to move a large tree

    def saved(self) -> bytes:
        section, properties = self.word.sections[0], self.word.core_properties
        section.different_first_page_header_footer = self.document.long
        footer = section.footer.paragraphs[0]._p
        footer.extend(list(_element(f"<w:p>{_field('PAGE', '1')}</w:p>")))
        properties.title, properties.author = (
            printable(one)[:255] for one in (self.document.title, self.document.author)
        )
        properties.comments, properties.language = "", self.document.lang
        properties.created = properties.modified = datetime.now(UTC)
        self.word.save(buffer := io.BytesIO())
        return buffer.getvalue()
