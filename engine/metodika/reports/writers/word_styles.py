"""The page and the styles of a Word note. A user restyles the whole note by changing these in Word."""

from __future__ import annotations

from typing import Any, NamedTuple

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

TEXT_WIDTH = Mm(170)
FONT = "Times New Roman"
_LOCALES = {"en": "en-GB", "ru": "ru-RU", "uk": "uk-UA"}
_LEFT, _CENTRE, _RIGHT = WD_ALIGN_PARAGRAPH.LEFT, WD_ALIGN_PARAGRAPH.CENTER, WD_ALIGN_PARAGRAPH.RIGHT


class _Style(NamedTuple):
    """Sizes and spaces are in points, and the indent of the first line in millimetres."""

    size: float = 12
    before: float = 0
    after: float = 4
    indent: float = 0
    align: WD_ALIGN_PARAGRAPH = _LEFT
    bold: bool = False
    keep: bool = False


_STYLES = {
    "Normal": _Style(),
    "Body Text": _Style(indent=12.5),
    "Lead": _Style(before=4, indent=12.5, keep=True),
    "Where": _Style(),
    "Remark": _Style(size=11, indent=12.5),
    "Failure": _Style(indent=12.5, bold=True),
    "Small Print": _Style(size=8, before=18),
    "Equation": _Style(before=2, align=_CENTRE),
    "Heading 1": _Style(14, 16, 8, 12.5, bold=True, keep=True),
    "Heading 2": _Style(12, 12, 6, 12.5, bold=True, keep=True),
    "Title": _Style(18, 6, 6, align=_CENTRE, bold=True),
    "Subtitle": _Style(13, align=_CENTRE),
    "Signature": _Style(align=_RIGHT),
    "Caption": _Style(before=6, keep=True),
    "Figure": _Style(before=6, align=_CENTRE, keep=True),
    "Figure Caption": _Style(after=10, align=_CENTRE),
    "Table Text": _Style(11, 1.5, 1.5),
    "Table Centred": _Style(11, 1.5, 1.5, align=_CENTRE),
    "Table Head": _Style(11, 2, 2, align=_CENTRE, bold=True, keep=True),
    "TOC Heading": _Style(14, 0, 10, align=_CENTRE, bold=True, keep=True),
    "toc 1": _Style(),
    "toc 2": _Style(after=2),
    "Footer": _Style(11, after=0, align=_CENTRE),
}


def blank_document(lang: str) -> Document:
    document = docx.Document()
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = Mm(25), Mm(15)
    section.top_margin = section.bottom_margin = Mm(20)
    section.footer_distance = Mm(10)
    for name, wanted in _STYLES.items():
        _define(document, name, wanted)
    for level in (1, 2):
        layout = document.styles[f"toc {level}"].paragraph_format
        layout.left_indent = Mm(6 * (level - 1))
        layout.tab_stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    for language in document.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), _LOCALES[lang])
    for setting in document.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    return document


def _define(document: Document, name: str, wanted: _Style) -> None:
    style: Any
    if name in document.styles:
        style = document.styles[name]
        # The template's own look: theme fonts, blue headings and a rule under the title.
        for element in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:contextualSpacing | w:pPr/w:tabs"):
            element.getparent().remove(element)
    else:
        style = document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.startswith(("toc", "Signature")))
        style.base_style = document.styles["Caption" if name == "Figure Caption" else "Normal"]
    style.font.name, style.font.size, style.font.bold = FONT, Pt(wanted.size), wanted.bold
    style.font.color.rgb = RGBColor(0, 0, 0)
    layout = style.paragraph_format
    layout.space_before, layout.space_after = Pt(wanted.before), Pt(wanted.after)
    layout.first_line_indent, layout.alignment = Mm(wanted.indent), wanted.align
    layout.keep_with_next, layout.widow_control = wanted.keep, True
    layout.line_spacing = 1.0 if name.startswith("Table") else 1.1
