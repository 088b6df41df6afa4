"""An audit, as Python sees it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from metodika.language.words import say


@dataclass(frozen=True)
class Finding:
    """Values are in `unit`. `own` is what the step gives from the author's earlier figures, `origins` their slips."""

    status: str
    claimed: Any
    right: Any
    own: Any
    unit: str
    origins: tuple[str, ...]
    causes: tuple[str, ...]


class Audit:
    """Made by `metodika.audit`."""

    def __init__(self, document: Mapping[str, Any], lang: str) -> None:
        self._document, self._lang = document, lang

    def __repr__(self) -> str:
        counts = ", ".join(f"{count} {status}" for status, count in self._document["counts"].items() if count)
        return f"<Audit of {self._document['method']}: {counts or 'no figures'}; verdict {self.verdict}>"

    @cached_property
    def findings(self) -> dict[str, Finding]:
        """One for each claimed figure, by its key, in the order of calculation."""
        return {
            key: Finding(
                **{field: found[field] for field in ("status", "claimed", "right", "own")},
                unit=found["quantity"]["unit"],
                origins=tuple(found["from"]),
                causes=tuple(say(cause["text"], self._lang) for cause in found["causes"]),
            )
            for key, found in self._document["findings"].items()
        }

    @property
    def verdict(self) -> str:
        """That of the right calculation: `pass`, `fail` or `unchecked`."""
        return str(self._document["verdict"]["right"])

    @property
    def verdict_changed(self) -> bool:
        """Whether the author's mistakes lead to another verdict."""
        return bool(self._document["verdict"]["changed"])

    @cached_property
    def document(self) -> dict[str, Any]:
        """What `metodika audit --json` prints."""
        document: dict[str, Any] = json.loads(json.dumps(self._document))
        return document
