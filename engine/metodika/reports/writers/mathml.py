"""Formulas as MathML Core, which browsers draw without a script."""

from __future__ import annotations

from collections.abc import Container
from html import escape
from urllib.parse import quote

from metodika.reports.document import printable
from metodika.reports.maths.boxes import Box, Fenced, Fraction, Root, Row, Scripts, Stack, Token
from metodika.reports.maths.breaking import height


def anchor(key: str) -> str:
    return "q-" + quote(key, safe="").replace("%", "-")


def mathml(row: Row, linked: Container[str] = (), display: bool = False) -> str:
    """Every symbol has its `data-key`, and those that are `linked` lead to their anchors."""

    def boxes(row: Row) -> str:
        return box(row[0]) if len(row) == 1 else f"<mrow>{''.join(map(box, row))}</mrow>"

    def box(one: Box) -> str:
        match one:
            case Token():
                return _token(one)
            case Fraction(above, below):
                return f"<mfrac>{boxes(above)}{boxes(below)}</mfrac>"
            case Root(body, ""):
                return f"<msqrt>{boxes(body)}</msqrt>"
            case Root(body, degree):
                return f"<mroot>{boxes(body)}<mn>{degree}</mn></mroot>"
            case Fenced(body, left, right):
                stretchy = "true" if height(body) > 1.5 else "false"
                start, end = (
                    f'<mo form="{form}" stretchy="{stretchy}" lspace="0" rspace="0">{mark}</mo>' if mark else ""
                    for form, mark in (("prefix", left), ("postfix", right))
                )
                return f"<mrow>{start}{boxes(body)}{end}</mrow>"
            case Stack(rows):
                return f"<mtable>{''.join(f'<mtr><mtd>{boxes(line)}</mtd></mtr>' for line in rows)}</mtable>"
        assert isinstance(one, Scripts)
        parts = "".join(boxes(part) for part in (one.base, one.index, one.power) if part)
        tag = "m" + ("sub" * bool(one.index) + "sup" * bool(one.power) or "row")
        if not one.key:
            return f"<{tag}>{parts}</{tag}>"
        symbol = f'<{tag} data-key="{escape(printable(one.key))}">{parts}</{tag}>'
        return _link(symbol, one.key) if one.key in linked else symbol

    style = ' displaystyle="true"' if display else ""
    return f"<math{style}>{boxes(row)}</math>"


def _link(symbol: str, key: str) -> str:
    # Only some browsers follow an href on MathML; all follow an HTML link inside a token.
    return f'<mrow class="link">{symbol}<mtext><a href="#{anchor(key)}" tabindex="-1"></a></mtext></mrow>'


def _token(token: Token) -> str:
    text = escape(printable(token.text))
    match token.kind:
        case "variable":
            return (
                f"<mi>{text}</mi>"
                if len(token.text) == 1 and not "\u0400" <= text <= "\u04ff"
                else f'<mi class="it">{text}</mi>'
            )
        case "number":
            return f"<mn>{text}</mn>"
        case "operator":
            return '<mo lspace="0.1em" rspace="0.1em">·</mo>' if text == "·" else f'<mo form="infix">{text}</mo>'
        case "sign":
            return f'<mo form="prefix" lspace="0" rspace="0">{text}</mo>'
        case "separator":
            return f'<mo lspace="0" rspace="0.3em">{text}</mo>'
    return f"<mtext>{text.replace(' ', chr(0xA0))}</mtext>"
