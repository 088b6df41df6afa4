"""The status of each claim: ok, choice, carried or slip."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from metodika.auditing.hand.author import Author
from metodika.auditing.hand.choices import is_far, member_meant, objection, passed_over
from metodika.auditing.hand.claims import Figure, item_of, require_shape
from metodika.auditing.hand.neighbours import other_rows
from metodika.auditing.hand.rounding import Leeway
from metodika.auditing.hand.routes import routes
from metodika.auditing.hand.wording import Cause, cause
from metodika.language.absent import Absent
from metodika.language.tolerance import same

STATUSES = ("ok", "choice", "carried", "slip")
WRONG = ("carried", "slip")


@dataclass
class Judgement:
    """`statuses` has one for each figure of the claim. `parents` are the wrong figures that it was computed from."""

    statuses: list[str | None]
    own: Any
    parents: list[str] = field(default_factory=list)
    objections: dict[int, Cause] = field(default_factory=dict)
    chosen: Any = None
    route: tuple[str, ...] = ()
    author: Author | None = None  # the calculation that it is judged in, where that is not the common one

    @property
    def status(self) -> str:
        return max(filter(None, self.statuses), key=STATUSES.index)

    def places(self, *statuses: str) -> list[int]:
        return [place for place, status in enumerate(self.statuses) if status in statuses]


def judge(author: Author, refused: Collection[str]) -> dict[str, Judgement]:
    """The claims in order, as far as the first choice: what follows that has to be judged from it.

    `refused` are choices that turned out to leave the method with no result.
    """
    found: dict[str, Judgement] = {}
    for key in author.order:
        wrong = [name for name, one in found.items() if one.status in WRONG]
        found[key] = _judge(author, key, wrong, key in refused)
        if found[key].chosen is not None:
            return found
    for key in reversed(author.order):
        if found[key].status == "slip" and author.stretch(key) and not author.is_selected(key):
            _by_another_route(author, key, found)
    for key in author.order:
        if found[key].status == "slip" and author.stretch(key) and not author.is_selected(key):
            _in_another_order(author, key, found)
    return found


def origins(key: str, found: Mapping[str, Judgement]) -> list[str]:
    """The slips that a figure rests on."""
    above = _ancestors(key, found)
    return [name for name, one in found.items() if name in above and one.status == "slip"]


def _ancestors(key: str, found: Mapping[str, Judgement], through_slips: bool = False) -> set[str]:
    seen, pending = set[str](), list(found[key].parents)
    while pending:
        if (name := pending.pop()) not in seen:
            seen.add(name)
            pending += found[name].parents if through_slips or found[name].places("carried") else ()
    return seen


def _judge(author: Author, key: str, wrong: Collection[str], refused: bool) -> Judgement:
    claim, right, own = author.claims[key], author.right.values[key], author.expected[key]
    if author.is_collected(key):
        return _judge_collected(author, key, wrong)
    require_shape(claim, right)
    found = Judgement([], own)
    for place, figure in enumerate(claim.figures):
        is_right = figure and _is(author, key, figure, place, item_of(right, place))
        found.statuses.append(("ok" if is_right else "slip") if figure else None)
    if found.status == "ok":
        return found
    found.parents = _influences(author, key, wrong)
    leeway: Leeway | None = None
    for place in found.places("slip"):
        figure = claim.figures[place]
        assert figure
        follows = _is(author, key, figure, place, item_of(own, place))
        if not follows and author.stretch(key):
            leeway = leeway or Leeway(author, key, wrong)
            follows = leeway.admits(figure, place)
        found.statuses[place] = "carried" if follows else "slip"
        if (author.is_selected(key) or author.is_default(key)) and not (follows and found.parents):
            _judge_choice(author, key, place, found, refused)
    if chosen := found.places("choice"):
        items = list(right) if type(right) is list else [right] * len(claim.figures)
        for place in chosen:
            items[place] = _meant(author, key, place)
        if not any(type(item) is Absent for item in items):
            found.chosen = items if claim.is_list or type(right) is list else items[0]
    return found


def _is(author: Author, key: str, figure: Figure, place: int, value: Any) -> bool:
    """Whether the figure is this value. A module of 2 is not a rounding of 2.25: it is another module."""
    if not author.agrees(key, figure, value):
        return False
    if type(value) is not float or same(value, figure.value):
        return True
    task = author.program.producer.get(key)
    if task and author.is_selected(key):
        member = member_meant(task, author.right, figure, place)
        return member is not None and same(member, value)
    if task and author.is_tabled(key) and same(abs(value - figure.value), figure.half):
        return not any(figure.agrees(item_of(row[key], place), half=0.0) for _, row in other_rows(task, author.right))
    return True


def _meant(author: Author, key: str, place: int) -> Any:
    figure = author.claims[key].figures[place]
    assert figure
    if author.is_default(key):
        return figure.value
    return member_meant(author.program.producer[key], author.right, figure, place)


def _judge_choice(author: Author, key: str, place: int, found: Judgement, refused: bool) -> None:
    figure, task = author.claims[key].figures[place], author.program.producer[key]
    assert figure
    if author.is_default(key):
        if not refused and not is_far(figure.value, item_of(author.right.values[key], place)):
            found.statuses[place] = "choice"
        return
    picked = {name: author.own.values[name] for name in author.claims if author.is_selected(name)}
    against = objection(task, author.right, figure, place, picked)
    if not against and not refused:
        found.statuses[place] = "choice"
        if remark := passed_over(task, author.right, _meant(author, key, place)):
            found.objections[place] = remark
    elif found.statuses[place] == "slip":
        # Admissible after the author's own figures, though not after the right ones?
        if against and not (against := objection(task, author.own, figure, place, picked)):
            found.statuses[place] = "carried"
        else:
            found.objections[place] = against or cause("no result")


def _judge_collected(author: Author, key: str, wrong: Collection[str]) -> Judgement:
    """Candidates that serve may be named in any order, and not all of them need be."""

    def among(figure: Figure, values: Any) -> bool:
        return type(values) is list and any(figure.agrees(value, half=0.0) for value in values)

    right, own = author.right.values[key], author.expected[key]
    found = Judgement(
        [
            ("ok" if among(figure, right) else "carried" if among(figure, own) else "slip") if figure else None
            for figure in author.claims[key].figures
        ],
        own,
    )
    found.parents = _influences(author, key, wrong) if found.status != "ok" else []
    found.objections = dict.fromkeys(found.places("slip"), cause("does not serve"))
    return found


def _influences(author: Author, key: str, wrong: Collection[str]) -> list[str]:
    """The wrong figures before it that make a difference to it: one in a branch that is not taken makes none."""
    parents = [name for name in author.parents(key) if name in wrong]
    if not parents or author.expected[key] == author.right.values[key]:
        return []
    found = [name for name in parents if author.redo(key, {name: author.right.values[name]}) != author.expected[key]]
    return found or parents


def _by_another_route(author: Author, key: str, found: Mapping[str, Judgement]) -> None:
    resting = [name for name in found if name == key or key in _ancestors(name, found, through_slips=True)]
    _carry(author, key, [name for name, one in found.items() if one.status in WRONG and name not in resting], found)


def _in_another_order(author: Author, key: str, found: dict[str, Judgement]) -> None:
    """A problem that is solved backwards has no order of its own, so the author may have found a later figure first."""
    written = list(author.claims)
    for first in written[: written.index(key)]:
        one = found[first]
        if one.status != "carried" or origins(first, found) != [key] or author.is_selected(first):
            continue
        turned = any(task.steps and task.results != task.steps[0].usual_results for task in author.stretch(first))
        resting = {key, *(name for name in found if key in _ancestors(name, found, through_slips=True))} - {first}
        if turned and _carry(author, key, [first], found):
            apart = Author(author.right, {name: claim for name, claim in author.claims.items() if name not in resting})
            statuses = ["slip" if status == "carried" else status for status in one.statuses]
            found[first] = Judgement(statuses, apart.expected[first], author=apart)
            return


def _carry(author: Author, key: str, starts: Sequence[str], found: Mapping[str, Judgement]) -> bool:
    """Make a slip a carried figure, if some route leads to it from one of the wrong figures `starts`."""
    sound = [name for name, one in found.items() if one.status not in WRONG]
    mine, figures = found[key], author.claims[key].figures
    for route, value in routes(author, key, starts, sound) if starts else ():
        pairs = [(figures[place], item_of(value, place)) for place in mine.places(*WRONG)]
        if all(figure and author.agrees(key, figure, item) for figure, item in pairs):
            read = {name for step in route.steps for name in step.names}
            read.update(author.parents(key) if route.end != key else ())
            mine.statuses = ["carried" if status == "slip" else status for status in mine.statuses]
            mine.own, mine.parents = value, [name for name in starts if name in read]
            mine.route = tuple(filter(None, (step.outline.get("formula") for step in route.steps)))
            return True
    return False
