"""The audit of a group as lines of text, and as the rows of a sheet."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from metodika.auditing.printing.findings import cause_texts, comparison_text, is_faulty, is_inadequate, reading_of
from metodika.auditing.printing.phrases import phrase
from metodika.language.display import unit_text
from metodika.language.method import Method
from metodika.language.words import say
from metodika.presentation.terminal import Line

Document = Mapping[str, Any]


def group_lines(document: Document, lang: str) -> Iterator[Line]:
    columns, rows = document["columns"], document["rows"]
    for role in ("given", "claimed", "other"):
        if headers := [column["header"] for column in columns if column["role"] == role and column["header"]]:
            yield Line(f"{phrase(f'{role} columns', lang)}: {'; '.join(headers)}", style="quiet")
    yield Line()
    for row in rows:
        names = [str(cell) for column, cell in zip(columns, row["cells"], strict=True) if cell and not column["key"]]
        label = " ".join(names[:2]) or phrase("row", lang, row["line"])
        if audit := row["audit"]:
            faulty = is_faulty(audit)
            yield Line(f"{'✗' if faulty else '✓'} {label}", _outcome(audit, lang), style="fail" if faulty else "pass")
        else:
            yield Line(f"– {label}", phrase("not audited", lang, row["error"]), style="warning")
    audits = [row["audit"] for row in rows if row["audit"]]
    yield Line()
    yield Line(phrase("group", lang, len(rows), sum(map(is_faulty, audits)), len(rows) - len(audits)), style="heading")


def _outcome(audit: Document, lang: str) -> str:
    slips = ", ".join(key for key, finding in audit["findings"].items() if finding["status"] == "slip")
    parts = [
        phrase("not adequate", lang) * is_inadequate(audit),
        phrase("slips in", lang, slips) if slips else phrase("no slips", lang),
        phrase("changed", lang) * audit["verdict"]["changed"],
    ]
    return "; ".join(filter(None, parts))


def group_table(document: Document, method: Method, lang: str) -> tuple[list[str], list[list[Any]]]:
    """The sheet's own columns, then the outcome of each row, and the status and right value of each figure."""
    keys = [one["key"] for one in document["columns"] if one["role"] == "claimed" and one["key"] in method.quantities]
    headers = [column["header"] for column in document["columns"]]
    headers += [phrase("outcome", lang), phrase("slips", lang)]
    for key in keys:
        unit = unit_text(method.quantities[key].unit, lang)
        headers += [phrase("status of", lang, key), phrase("right of", lang, key) + f" [{unit}]" * bool(unit)]
    rows = []
    for row in document["rows"]:
        cells = [str(cell) if isinstance(cell, list) else cell for cell in row["cells"]]
        if audit := row["audit"]:
            rows.append([*cells, _outcome(audit, lang), audit["counts"]["slip"], *_figures(audit, keys, lang)])
        else:
            rows.append([*cells, phrase("not audited", lang, row["error"]), *[None] * (2 * len(keys) + 2)])
    return [*headers, phrase("remarks", lang)], rows


def _figures(audit: Document, keys: list[str], lang: str) -> Iterator[Any]:
    reading, remarks = reading_of(audit, lang), [say(audit["headline"], lang)] * is_faulty(audit)
    for key in keys:
        finding = audit["findings"].get(key)
        yield finding and phrase(finding["status"], lang)
        right = finding and reading.cleaned(key, finding["right"])
        yield float(f"{right:.7g}") if isinstance(right, float) else right and reading.amount(key, right)
        if finding and finding["status"] != "ok":
            remarks += [f"{key}: {comparison_text(key, finding, reading)}.", *cause_texts(finding, lang)]
    yield " ".join(remarks)
