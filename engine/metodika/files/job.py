"""A job file: a method, the values given to it, and what is wanted."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from metodika.files.library import SUFFIXES, Folders, Library, is_path
from metodika.files.schema import validate
from metodika.files.text import read_text
from metodika.files.yaml_tree import parse_yaml, plain, where

_HEADING = ("title", "author", "organisation", "date", "note")


@dataclass(frozen=True)
class Job:
    """Values are as typed; the method's quantities say how to read them."""

    method: str
    given: Mapping[str, Any] = field(default_factory=dict)
    want: tuple[str, ...] | None = None
    claimed: Mapping[str, Any] = field(default_factory=dict)
    lang: str | None = None
    heading: Mapping[str, Any] = field(default_factory=dict)


def open_job(target: str, library: Folders = None) -> Job:
    """What a command's METHOD|JOB names: a job file, or a job with nothing given yet."""
    if not target.lower().endswith((*SUFFIXES, ".json")):
        return Job(target)
    document = parse_yaml(read_text(Path(target)), target)
    if isinstance(document, dict) and ("steps" in document or "quantities" in document):
        return Job(target)
    validate(document, "job", target)
    method = document["method"]
    beside = Path(target).parent / method.replace("\\", "/")
    if is_path(method):
        method = str(beside)
    else:
        Library(library).find("methods", method, where(method))
    return job_of(document, str(method))


def job_of(document: Mapping[str, Any], method: str) -> Job:
    """A job from its validated document."""
    want = document.get("want")
    return Job(
        method,
        document.get("given") or {},
        tuple(name.strip() for name in want.split(",")) if isinstance(want, str) else tuple(want or ()) or None,
        document.get("claimed") or {},
        plain(document.get("lang")),
        {key: plain(document[key]) for key in _HEADING if document.get(key) is not None},
    )
