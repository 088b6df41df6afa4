"""Which columns of a sheet give values to the method, and which only pass through."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from metodika.errors import MetodikaError, Position
from metodika.language.method import Method
from metodika.language.names import GREEK, fold, normal, suggestion
from metodika.language.quantity import Quantity, read_in
from metodika.language.units import Unit, parse_unit
from metodika.sheets.headers import is_unit, split_header, tidy_header
from metodika.sheets.sheet import Sheet

OUTCOME = ("verdict", "failed checks", "warnings", "error")
_SPELT_OUT = str.maketrans({letter: name for name, letter in reversed(GREEK.items())})
_NUMBERING = ("id", "no", "nr", "№", "#")


@dataclass(frozen=True)
class Field:
    """A column that gives a quantity. `unit` is that of its bare numbers, where the header names one."""

    place: int
    quantity: Quantity
    unit: Unit | None

    @property
    def key(self) -> str:
        return self.quantity.key


@dataclass(frozen=True)
class Layout:
    """`copied` are the places of the columns that the output repeats. `remarks` are for the user to read."""

    fields: list[Field]
    copied: list[int]
    remarks: list[str]


def read_layout(method: Method, sheet: Sheet, keep: Collection[str] = ()) -> Layout:
    """`keep` are headers that pass through, whatever they look like."""
    where, kept = Position(sheet.name, sheet.header_line), set(map(tidy_header, keep))
    for header in kept.difference(sheet.headers):
        raise MetodikaError(f"there is no column `{header}`", where, suggestion(header, list(sheet.headers)))
    stale = OUTCOME if sheet.headers[-len(OUTCOME) :] == OUTCOME else ()
    copied = list(range(len(sheet.headers) - len(stale)))
    fields: dict[str, Field] = {}
    others = []
    try:
        for place in (place for place in copied if sheet.headers[place] not in kept):
            if not (field := _field(method, place, sheet.headers[place])):
                others.append(place)
            elif fields.setdefault(field.key, field) is not field:
                both = f"`{sheet.headers[fields[field.key].place]}` and `{sheet.headers[place]}`"
                raise MetodikaError(f"two columns give {field.key}: {both}", hint="Remove or rename one of them.")
        remarks = [remark for place in others for remark in _doubts(method, sheet, place, fields)]
    except MetodikaError as error:
        raise error.at(where) from None
    if named := [sheet.headers[place] for place in others if sheet.headers[place]]:
        remarks.append(f"Not used, and copied as they are: {', '.join(named[:30])}{', …' * (len(named) > 30)}")
    if stale:
        remarks.append("This is the output of an earlier batch: its results are taken as given values.")
    return Layout(sorted(fields.values(), key=lambda field: method.places[field.key]), copied, remarks)


def _keep(header: str) -> str:
    return f'If the column is not for the method, add --keep "{header}".'


def _field(method: Method, place: int, header: str) -> Field | None:
    name, unit = split_header(header)
    if not (key := method.names.get(normal(name))):
        return None
    quantity = method.quantities[key]
    if unit in ("", "-", "–", "—", "1"):
        return Field(place, quantity, None)
    try:
        if quantity.type == "text":
            raise MetodikaError("a text has no unit")
        parse_unit(unit)
        read_in(quantity.unit, f"1 {unit}")
    except MetodikaError as error:
        cause = f"the column `{header}` seems to give {quantity.label}, but {error.cause}"
        raise MetodikaError(cause, hint=f"{error.hint[:200]}\n{_keep(header)}".strip(), quantity=key) from None
    return Field(place, quantity, parse_unit(unit))


def _doubts(method: Method, sheet: Sheet, place: int, fields: dict[str, Field]) -> Iterator[str]:
    """Refuses a header that is very likely meant for a quantity, and remarks on one that may be."""
    header = sheet.headers[place]
    name, unit = split_header(header)
    if not header or header.lower() in _NUMBERING:
        return
    before = next((field for field in fields.values() if field.place == place - 1 and not field.unit), None)
    if before and sheet.dialect and sheet.dialect.separator == "," and _is_unit_of(header, before.quantity):
        hint = f"If it is the unit of {before.key}, write `{before.key} [{header}]`. {_keep(header)}"
        raise MetodikaError(f"the column `{header}` has the name of a unit", hint=hint)
    name = name if is_unit(unit) else header
    likeness, key = max((_likeness(name, other, method), other) for other in method.names)
    hint = suggestion(name, [key]) if fold(name) == fold(key) else f"Did you mean `{key}`?"
    if likeness == 2 and method.names[key] not in fields:
        raise MetodikaError(f"the column `{header}` is not a quantity of the method", hint=f"{hint}\n{_keep(header)}")
    if likeness:
        yield f"The column `{header}` is not a quantity of the method. {hint}"


def _is_unit_of(text: str, quantity: Quantity) -> bool:
    dimension = quantity.unit.dimension
    return len(text) > 1 and bool(dimension) and is_unit(text) and parse_unit(text).dimension == dimension


def _loose(name: str) -> str:
    return re.sub(r"[\s_-]", "", fold(name).translate(_SPELT_OUT).lower())


def _likeness(name: str, key: str, method: Method) -> int:
    """2 for another spelling or a slip in a long name, 1 for a slip in a short one."""
    quantity = method.quantities[method.names[key]]
    spellings = [key, key.rpartition(".")[2], *quantity.symbol.values()]
    own, other = _loose(name), _loose(key)
    if own in map(_loose, spellings) or name.lower() in (text.lower() for text in quantity.name.values()):
        return 2 if "." not in key or own == other else 1
    if not _one_slip_apart(own, other) or max(len(own), len(other)) < 2:
        return 0
    return 2 if max(len(own), len(other)) >= 4 and name.lower() not in ("name", "note", "case", "date") else 1


def _one_slip_apart(a: str, b: str) -> bool:
    """One letter added, dropped or changed, or two exchanged."""
    start = next(
        (place for place, pair in enumerate(zip(a, b, strict=False)) if pair[0] != pair[1]), min(len(a), len(b))
    )
    a, b = a[start:], b[start:]
    return a[1:] in (b, b[1:]) or a == b[1:] or (a[:2] == b[1::-1] and a[2:] == b[2:])
