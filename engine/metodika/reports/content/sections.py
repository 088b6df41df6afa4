"""The body of a note: the given values, and the steps under their headings with their tables and figures."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import groupby

from metodika.extras import require
from metodika.language.figures import figure_keys
from metodika.language.words import read_words, say
from metodika.presentation.phrases import phrase
from metodika.presentation.reading import Entry, Reading
from metodika.reports.content.computed import is_only_tabled
from metodika.reports.content.draft import Draft
from metodika.reports.content.elements import is_shown_whole
from metodika.reports.content.sentences import sentence
from metodika.reports.content.steps import is_worth_saying, step_of
from metodika.reports.content.tables import list_tables, value_table
from metodika.reports.document import Block, Paragraph, Picture
from metodika.reports.wording import quoted


def from_job(draft: Draft, key: str) -> str:
    return say(read_words(draft.trace["job"].get(key)), draft.lang)


def telling_figures(draft: Draft) -> list[Entry]:
    """An empty list, a plot of one point and one of nothing but zeros tell nothing."""

    def is_flat(key: str) -> bool:
        value = draft.reading.cleaned(key, draft.value(key))
        return not (any(value) if isinstance(value, list) else value)

    def tells(figure: Entry) -> bool:
        xs = draft.value(figure["x"])
        return isinstance(xs, list) and len(xs) > 1 and not all(map(is_flat, figure["y"]))

    filled = [one for one in draft.trace["figures"] if all(draft.value(key) != [] for key in figure_keys(one))]
    return [figure for figure in filled if figure["kind"] != "plot" or tells(figure)]


def picture_of(draft: Draft, figure: Entry) -> Picture:
    return Picture(draft.caption("figure", say(figure["title"], draft.lang)), partial(_draw, draft.reading, figure))


def _draw(reading: Reading, figure: Entry, form: str) -> bytes:
    require("reports", "matplotlib")
    from metodika.reports.figures.drawing import draw  # matplotlib is slow to import

    return draw(reading, figure, form)


class Body:
    """Lists wait to share a table until a single value is taken from them; a figure follows its last list."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.tabled: list[str] = []
        self.waiting: list[str] = []
        self.said: set[object] = set()
        given_at = {key: place for place, entry in enumerate(draft.trace["steps"]) for key in entry["results"]}
        self.figures = [
            (max((given_at.get(key, 0) for key in figure_keys(figure)), default=0), figure)
            for figure in telling_figures(draft)
        ]

    def given(self) -> Iterator[Block]:
        draft, trace = self.draft, self.draft.trace
        yield draft.heading(phrase("given", draft.lang))
        if note := from_job(draft, "note"):
            yield sentence(note)
        title = quoted(say(trace["title"], draft.lang), draft.lang)
        yield sentence(draft.say("method", title + draft.cite(trace["source"])))
        if about := draft.prose(trace["note"]):
            yield sentence(*about)
        keys = [key for key in draft.reading.inputs() if key in trace["values"]]
        lists = [key for key in keys if isinstance(draft.value(key), list) and draft.value(key)]
        if single := [key for key in keys if key not in lists]:
            caption = draft.caption("table", phrase("given", draft.lang))
            yield draft.refer("given in", caption)
            yield from value_table(draft, caption, single, introduces=True)
        yield from list_tables(draft, lists, (), given=True)
        self.tabled += lists

    def calculation(self) -> Iterator[Block]:
        draft, section = self.draft, None
        said = [(place, entry) for place, entry in enumerate(draft.trace["steps"]) if is_worth_saying(draft, entry)]
        groups = [(titles, list(steps)) for titles, steps in groupby(said, lambda pair: self._titles(pair[1]))]
        ends = [steps[0][0] for _, steps in groups[1:]]
        for ((title, subtitle), steps), end in zip(groups, [*ends, 0], strict=False):
            if title != section:
                yield draft.heading((section := title) or phrase("calculation", draft.lang))
            if subtitle:
                yield draft.heading(subtitle, 2)
            last_list = max((place for place, entry in steps if self._lists(entry)), default=-1)
            for place, entry in steps:
                yield from self._step(entry)
                if place == last_list:
                    yield from self._tables()
                    yield from self._pictures(place + 1)
            yield from self._tables()
            yield from self._pictures(end)
        self.waiting += [key for key in draft.trace["want"] if draft.is_tabled(key) and key not in self.tabled]
        yield from self._tables()
        yield from self._pictures(len(draft.trace["steps"]) + 1)

    def _titles(self, entry: Entry) -> tuple[str, str]:
        section, subsection = (say(entry.get(key), self.draft.lang) for key in ("section", "subsection"))
        return (section, subsection) if section else (subsection, "")

    def _lists(self, entry: Entry) -> list[str]:
        return [key for key in entry["results"] if self.draft.is_tabled(key) and entry["kind"] != "choose"]

    def _step(self, entry: Entry) -> Iterator[Block]:
        draft, lists = self.draft, self._lists(entry)
        read = [key for key in entry["operands"] if draft.is_tabled(key) and key not in self.tabled]
        # What a quiet step gave is tabled where it is first read, unless it is a long curve.
        self.waiting += [key for key in read if key not in self.waiting and is_shown_whole(draft.value(key))]
        if not lists and any(key in self.waiting for key in read):
            yield from self._tables()
        if not is_only_tabled(draft, entry) and not self._repeats(entry):
            yield step_of(draft, entry)
        self.waiting += [key for key in lists if key not in self.tabled]

    def _repeats(self, entry: Entry) -> bool:
        """Used methods may each derive the same value in the same way; under one heading it is printed once."""
        if entry["kind"] not in ("equation", "formula") or "accepted" in entry:
            return False
        reading, values = self.draft.reading, entry["operands"] | entry["results"]
        said = (
            self.draft.section,
            reading.formula(entry["formula"]),
            tuple(map(str, values.values())),
            *map(reading.name, entry["results"]),
        )
        if said in self.said:
            self.draft.fresh.update(entry["results"])
            return True
        self.said.add(said)
        return False

    def _tables(self) -> Iterator[Block]:
        yield from list_tables(self.draft, self.waiting, self.tabled)
        self.tabled += self.waiting
        self.waiting.clear()

    def _pictures(self, before: int) -> Iterator[Block]:
        pictures = [picture_of(self.draft, figure) for ready, figure in self.figures if ready < before]
        self.figures = [(ready, figure) for ready, figure in self.figures if ready >= before]
        if pictures:
            first, last = pictures[0].caption.number, pictures[-1].caption.number
            yield Paragraph((self.draft.say("drawn in" if first == last else "drawn in several", first, last),))
            yield from pictures
