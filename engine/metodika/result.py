"""One calculated case, as Python sees it."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from metodika.errors import MetodikaError
from metodika.language.method import Method
from metodika.language.units import convert, parse_unit
from metodika.trace.document import Trace


class Result:
    """Made by `metodika.run`."""

    def __init__(self, trace: Trace, method: Method) -> None:
        self._trace, self._method = trace, method

    def __repr__(self) -> str:
        return f"<Result of {self._method.id}: {self.verdict}, {len(self._trace['values'])} values>"

    @property
    def verdict(self) -> str:
        """`pass`, `fail`, or `unchecked` where no check could be decided."""
        return str(self._trace["verdict"])

    @property
    def warnings(self) -> list[str]:
        return list(self._trace["warnings"])

    @cached_property
    def trace(self) -> dict[str, Any]:
        """The document that `--json` prints."""
        return _copy_of_map(self._trace)

    def value(self, name: str, unit: str | None = None) -> Any:
        """A number, a text or a list of them, in the quantity's own unit or in `unit`."""
        key = self._method.key(name)
        if key not in self._trace["values"]:
            failed = [check["name"] for check in self._trace["checks"] if check["status"] == "fail"]
            hint = "Add it to `want`."
            if key in self._trace["want"]:
                hint = (
                    f"It may rest on a failed check: {', '.join(failed)}." if failed else "It is not applicable here."
                )
            raise MetodikaError(f"{key} was not computed", hint=hint, quantity=key)
        value, quantity = self._trace["values"][key]["value"], self._method.quantities[key]

        def converted(item: Any) -> Any:
            if unit is None or item is None or (isinstance(item, str) and not unit):
                return item
            if isinstance(item, str):
                raise MetodikaError(f"{key} is a text, and has no unit", quantity=key)
            return convert(item, quantity.unit, parse_unit(unit))

        return [converted(item) for item in value] if isinstance(value, list) else converted(value)


def _copy_of_map(node: dict[str, Any]) -> dict[str, Any]:
    """A deep copy, so that a change to it reaches neither the result nor the method. `deepcopy` is ten times slower."""
    copy = node.copy()
    for key, item in node.items():
        if type(item) is dict:
            copy[key] = _copy_of_map(item)
        elif type(item) is list:
            copy[key] = _copy_of_list(item)
    return copy


def _copy_of_list(node: list[Any]) -> list[Any]:
    return [
        _copy_of_map(item) if type(item) is dict else _copy_of_list(item) if type(item) is list else item
        for item in node
    ]
