"""Reading a note back, as its reader does: its words, its formulas as plain lines, and a calculator."""

import io
import math
import re
import zipfile
from html.parser import HTMLParser
from itertools import pairwise
from xml.etree import ElementTree

from metodika.reports.formats import note_bytes

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def spaced(text):
    return re.sub(r"\s+", " ", text.replace("\u200b", "")).strip()


def _unbroken(lines):
    """The lines of a formula as one, with the sign at each break said once."""
    text = "\n".join(lines).replace("\u200b", "")
    return re.sub(r"([=+−<>≤≥])\n\1", r"\1", text).replace("×\n×", "·").replace(";\n", ";\v").replace("\n", "")


def _omml(node):
    def part(name):
        return "".join(map(_omml, node.find(M + name)))

    tag = node.tag.removeprefix(M)
    if tag == "r":
        return node.find(M + "t").text.replace("⋅", "·")
    if tag == "f":
        return f"(({part('num')})/({part('den')}))"
    if tag == "rad":
        return f"{'cbrt' if part('deg') else 'sqrt'}({part('e')})"
    if tag == "d":
        left, right = (node.find(f"{M}dPr/{M}{end}Chr").get(M + "val") for end in ("beg", "end"))
        return f"abs({part('e')})" if left == "|" else left + part("e") + right
    if tag == "eqArr":
        return _unbroken(map(_omml, node))
    if tag in ("sSub", "sSup", "sSubSup"):
        return part("e") + (f"_{part('sub')}" if "Sub" in tag else "") + (f"^({part('sup')})" if "Sup" in tag else "")
    return "".join(map(_omml, node))


def _mathml(node):
    parts = [_mathml(child) for child in node]
    shapes = {"mfrac": "(({})/({}))", "msqrt": "sqrt({})", "mroot": "cbrt({})", "msub": "{}_{}", "msup": "{}^({})"}
    shapes["msubsup"] = "{}_{}^({})"
    if node.tag in shapes:
        return shapes[node.tag].format(*parts)
    if node.tag == "mrow" and parts[0] == "|":
        return f"abs({parts[1]})"
    return _unbroken(parts) if node.tag == "mtable" else (node.text or "") + "".join(parts)


def word_body(data):
    return ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read("word/document.xml"))


def word_formulas(data):
    lines = [_omml(node).replace("\u200b", "") for node in word_body(data).iter(M + "oMathPara")]
    ended = [line + "\v" * (not line.endswith((*"=+−×<>≤≥;",))) for line in lines]
    return [spaced(line) for line in _unbroken(ended).split("\v") if line]


def word_paragraphs(data):
    def text(node):
        return _omml(node) if node.tag.startswith(M) else "".join(one.text or "" for one in node.iter(W + "t"))

    return [spaced("".join(map(text, paragraph))) for paragraph in word_body(data).iter(W + "p")]


def html_formulas(data):
    found = []
    for block in re.findall(r'<div class="equation">.*?</div></div>', data.decode()):
        lines = [_mathml(line) for line in ElementTree.fromstring(block)]
        found += _unbroken(line + "\v" * line.endswith((",", ".")) for line in lines).split("\v")
    return [spaced(line) for line in found if line]


class Page(HTMLParser):
    """The elements and the text of an HTML note."""

    def __init__(self, html):
        super().__init__()
        self.elements, self.text = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data


def pdf_pages(data):
    import pypdf

    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(data)).pages]


def said(trace, lang="en"):
    """Every paragraph and cell of the Word note, one a line."""
    return "\n".join(word_paragraphs(note_bytes(trace, "docx", lang)))


_NUMBER = r"\d+(?:\.\d+)?"
_KEYS = {
    **{name: getattr(math, name) for name in ("sqrt", "cbrt", "sin", "cos", "tan", "exp", "atan2", "pi")},
    **{"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "ln": math.log, "lg": math.log10},
    **{"abs": abs, "min": min, "max": max, "mod": lambda x, period: x % period, "tg": math.tan, "arctg": math.atan},
}


def keyed_in(text, lang):
    """What a calculator gives for a line of bare numbers; None if it has a symbol or a unit in it."""
    text = text if lang == "en" else text.replace(",", ".").replace(";", ",")
    text = text.replace("−", "-").replace("·", "*").replace("^", "**").replace("π", "pi")
    text = re.sub(rf"({_NUMBER})°", r"(\1*pi/180)", text)
    text = re.sub(rf"([a-z]+(?:\*\*\(\d\))?) ({_NUMBER}|\({_NUMBER}\*pi/180\))", r"\1(\2)", text)
    text = re.sub(r"(sin|cos|tan|tg)\*\*\((\d)\)", r"power(\1, \2)", text)
    keys = _KEYS | {"power": lambda function, power: lambda x: function(x) ** power}
    if not re.fullmatch(r"[-+*/()., \w]+", text) or not set(re.findall(r"[^\W\d]\w*", text)) <= set(keys):
        return None
    return eval(text, {"__builtins__": {}}, keys)


def recomputed(formula, lang):
    """For `… = substitution = result`: the calculator's value, the printed one, and the unit of its last digit."""
    parts = formula.rstrip(".,;").split("=")
    for substitution, result in pairwise(parts[1:]):
        printed = re.fullmatch(r"([+−]?\d+(?:[.,](\d+))?)(?:·10\^\((−?\d+)\))?(°|(?: \D.*)?)", result)
        if printed and (value := keyed_in(substitution, lang)) is not None:
            scale = 10.0 ** int((printed[3] or "0").replace("−", "-"))
            number = float(printed[1].replace("−", "-").replace(",", ".")) * scale
            return math.degrees(value) if printed[4] == "°" else value, number, scale / 10 ** len(printed[2] or "")
    return None
