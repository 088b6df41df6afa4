"""The functions that a Python program calls."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from metodika.auditing.result import Audit
from metodika.calculation import calculate, keys_of, open_method
from metodika.files.library import Folders, PathLike
from metodika.plans import Plan
from metodika.result import Result


def run(
    method: PathLike,
    given: Mapping[str, Any] | None = None,
    want: Iterable[str] | None = None,
    library: Folders = None,
    *,
    lang: str = "en",
) -> Result:
    """Calculate one case, with its trace. With `lang` ru or uk, `4,918` is read as a decimal."""
    loaded = open_method(method, library)
    return Result(calculate(loaded, {} if given is None else given, want, lang), loaded)


def plan(method: PathLike, given: Iterable[str], want: Iterable[str] | None = None, library: Folders = None) -> Plan:
    """Find the way from the `given` names to the wanted ones once, to evaluate it many times."""
    loaded = open_method(method, library)
    return Plan(loaded, keys_of(loaded, given), keys_of(loaded, want))


def audit(
    method: PathLike,
    given: Mapping[str, Any] | None,
    claimed: Mapping[str, Any],
    library: Folders = None,
    *,
    lang: str = "en",
) -> Audit:
    """Judge someone's figures, as they were written. `lang` is that of the causes, and reads `4,918` as `run` does."""
    from metodika.auditing.audit import audit_claims

    return Audit(audit_claims(open_method(method, library), {} if given is None else given, claimed, lang), lang)
