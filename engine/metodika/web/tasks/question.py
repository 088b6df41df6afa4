"""A job, as the body of a request, and the printed pieces that several answers have."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from metodika.calculation import calculate
from metodika.files.job import Job, job_of
from metodika.files.schema import validate
from metodika.language.display import bare_text
from metodika.language.method import Method
from metodika.presentation.reading import Reading
from metodika.presentation.terminal import Line
from metodika.trace.document import Trace
from metodika.web.messages import Call, Data
from metodika.web.shelf import method_id


@dataclass(frozen=True)
class Question:
    job: Job
    method: Method

    @property
    def lang(self) -> str:
        return self.job.lang or "en"

    def trace(self) -> Trace:
        return calculate(self.method, self.job.given, self.job.want, self.lang, self.job.heading)


def read_job(document: Any) -> Job:
    validate(document, "job", "the job")
    return job_of(document, method_id(document["method"]))


def question_of(call: Call) -> Question:
    job = read_job(call.json())
    return Question(job, call.shelf.method(job.method))


def lines_data(lines: Iterable[Line]) -> list[Data]:
    return [line._asdict() for line in lines]


def shown_values(reading: Reading) -> dict[str, str]:
    """Without their units."""
    return {
        key: bare_text(reading.cleaned(key, held["value"]), reading.as_held(key), reading.lang)
        for key, held in reading.trace["values"].items()
    }
