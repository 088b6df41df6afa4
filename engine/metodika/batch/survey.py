"""A first reading of the sheet, to learn which questions its rows ask and so which results the output will have."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import polars as pl

from metodika.batch.cells import GROUPED_BY_POINTS, SURE_COMMA, cleaned
from metodika.batch.fields import Layout
from metodika.calculation import program_for
from metodika.errors import MetodikaError, Position
from metodika.evaluation.given import read_given
from metodika.language.method import Method
from metodika.language.numbers import shows_decimal_comma
from metodika.planning.program import Program
from metodika.sheets.sheet import Sheet

Pattern = tuple[bool, ...]  # for each field, whether its cell is filled


@dataclass(frozen=True)
class Batch:
    """`common` are the values, as typed, for every row that has none of its own.

    `comma` says that `4,918` is a decimal, and `points` that points mark thousands somewhere in the file.
    """

    method: Method
    sheet: Sheet
    layout: Layout
    common: Mapping[str, Any]
    lang: str
    count: int
    comma: bool
    points: bool
    programs: Mapping[Pattern, Program | MetodikaError]
    results: Sequence[str]


def survey(
    method: Method, sheet: Sheet, layout: Layout, common: Mapping[str, Any], want: tuple[str, ...], lang: str
) -> Batch:
    if not layout.fields:
        names = ", ".join(key for key in method.quantities if key not in method.givers and "." not in key)
        where = Position(sheet.name, sheet.header_line)
        raise MetodikaError("no header names a quantity of the method", where, f"Its usual inputs are: {names}.")
    patterns: set[Pattern] = set()
    count, points = 0, False
    comma = sheet.decimal_comma or lang != "en" or shows_decimal_comma(list(common.values()))
    for chunk in sheet.chunks():
        columns = [cleaned(chunk.cells[str(field.place)]) for field in layout.fields]
        filled = pl.DataFrame([column.is_not_null() for column in columns])
        patterns.update((filled.unique() if any(map(pl.Series.has_nulls, columns)) else filled.head(1)).rows())
        count += len(filled)
        for column, field in zip(columns, layout.fields, strict=True):
            if column.dtype == pl.String and field.quantity.type != "text":
                texts = column.filter(column.str.contains(",", literal=True))
                comma = comma or texts.str.contains(SURE_COMMA).any()
                points = points or texts.str.contains(GROUPED_BY_POINTS).any()
    read_given(method, common, "ru" if comma else lang)

    def planned(pattern: Pattern) -> Program | MetodikaError:
        keys = {*common, *(field.key for field, is_filled in zip(layout.fields, pattern, strict=True) if is_filled)}
        try:
            return program_for(method, tuple(sorted(keys, key=method.places.__getitem__)), want)
        except MetodikaError as error:
            return error

    programs = {pattern: planned(pattern) for pattern in sorted(patterns, reverse=True)}
    usable = [program for program in programs.values() if isinstance(program, Program)]
    if not usable:
        if not isinstance(fullest := planned((True,) * len(layout.fields)), Program):
            raise fullest
        usable = [fullest]
    if sheet.hides_errors and not all(map(all, patterns)):
        remark = "In this format an error such as #DIV/0! reads as an empty cell, and so as not given. Prefer .xlsx."
        layout = replace(layout, remarks=[*layout.remarks, remark])
    always = {field.key for place, field in enumerate(layout.fields) if all(one[place] for one in patterns)}
    results = list(dict.fromkeys(key for program in usable for key in program.want if key not in always))
    if usable[0].asked == "all":
        results.sort(key=method.places.__getitem__)
    return Batch(method, sheet, layout, common, lang, count, comma, points, programs, results)
