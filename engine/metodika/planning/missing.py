"""What else would have to be given."""

from __future__ import annotations

from collections.abc import Collection, Container, Iterable, Sequence
from functools import lru_cache
from itertools import combinations

from metodika.errors import MissingInputError
from metodika.language.method import Method
from metodika.language.steps.choose import Choose
from metodika.planning.attempts import best_schedule

_WORK = 20_000  # steps visited in the search, which keeps the error quick for a method of any size
_WALK = 1_000_000  # every skipped check walks, so a large method gets shorter walks
_SHOWN = 6


def lacking(method: Method, keys: Iterable[str], known: Container[str]) -> list[str]:
    """The method's own inputs that the keys rest on and that are not known, as far as a short walk reaches."""
    found, seen, pending = set(), set(), list(keys)
    while pending:
        key = pending.pop()
        if key in seen or key in known:
            continue
        seen.add(key)
        if (step := method.givers.get(key)) and len(seen) * len(method.steps) < _WALK:
            pending += [*step.names, *(step.criteria if isinstance(step, Choose) else ())]
        else:
            found.add(key)
    return sorted((key for key in found or seen if key in method.places), key=method.places.__getitem__)


def missing_error(
    method: Method, given: Collection[str], wanted: Sequence[str], known: Collection[str]
) -> MissingInputError:
    lost = [key for key in wanted if key not in known]
    sets = _smallest(method, tuple(given), tuple(wanted), frozenset(known))
    cause = f"the given values are not enough to find {_some(lost)}"
    if sets == [lost] and (step := next((one for one in method.readers.get(lost[0], ()) if one.results), None)):
        hint = f"Give {_some(lost)}: the `{step.KIND}` step at {step.head.at} works one way only, unlike an `equation`."
        return MissingInputError(cause, hint, sets)
    lines = [
        "  " + (", ".join(method.quantities[key].label for key in keys) if len(keys) < 40 else _some(keys))
        for keys in sets
    ]
    return MissingInputError(
        cause, "\n".join(["Give also" + (" one of these sets:" if sets[1:] else ":"), *lines]), sets
    )


@lru_cache(maxsize=64)
def _smallest(
    method: Method, given: tuple[str, ...], wanted: tuple[str, ...], known: frozenset[str]
) -> list[list[str]]:
    return _Search(method, given, wanted).smallest([key for key in wanted if key not in known], known)


def _some(keys: Sequence[str]) -> str:
    return ", ".join(keys[:12]) + (f" and {len(keys) - 12} more" if len(keys) > 12 else "")


class _Search:
    def __init__(self, method: Method, given: Collection[str], wanted: Sequence[str]) -> None:
        self.method, self.given, self.wanted = method, list(given), wanted
        self.work = _WORK

    def suffices(self, keys: Sequence[str]) -> bool:
        found = best_schedule(self.method, [*self.given, *keys], self.wanted)
        self.work -= found.work
        return found.known.issuperset(self.wanted)

    def trimmed(self, keys: list[str]) -> list[str]:
        while len(keys) > 8 and self.suffices(keys[: len(keys) // 2]):
            keys = keys[: len(keys) // 2]
        self.work = max(self.work, 8 * len(self.method.steps))
        for key in reversed(keys):
            if self.work > 0 and self.suffices(fewer := [other for other in keys if other != key]):
                keys = fewer
        return keys

    def smallest(self, lost: Sequence[str], known: Container[str]) -> list[list[str]]:
        """The method's usual inputs, and then the smallest sets that the time allowed finds."""
        method = self.method
        near = self._connected(lost, known)
        others = sorted((key for key in near if key not in self.wanted), key=lambda key: key in method.givers)
        inputs = [key for key in others if key not in method.givers]
        every = [key for key in method.quantities if key not in known and key not in method.givers and key not in lost]
        starts = (lacking(method, lost, known), inputs, every, others)
        usual = next((self.trimmed(keys) for keys in starts if set(keys) != set(lost) and self.suffices(keys)), None)
        if usual is None:
            return [list(lost)]
        found: list[list[str]] = []
        for size in range(1, len(usual) + 1):
            for keys in combinations(others, size):
                if self.work <= 0 or len(found) >= _SHOWN:
                    break
                if self.suffices(keys):
                    found.append(list(keys))
            if found or self.work <= 0:
                break
        return sorted([usual, *(keys for keys in found if set(keys) != set(usual))], key=len)

    def _connected(self, lost: Sequence[str], known: Container[str]) -> list[str]:
        seen, pending = set(), list(lost)
        while pending:
            key = pending.pop()
            if key not in seen and key not in known:
                seen.add(key)
                steps = [step for step in self.method.readers.get(key, ()) if not step.results]
                for step in [*steps, *([self.method.givers[key]] if key in self.method.givers else [])]:
                    pending += [*step.names, *(step.criteria if isinstance(step, Choose) else ())]
        return [key for key in self.method.quantities if key in seen]
