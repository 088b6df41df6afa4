"""A loaded method: its own steps and those of the methods that it uses, in one graph."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from metodika.files.library import Library
from metodika.files.yaml_tree import where
from metodika.language.names import normal, unknown_name
from metodika.language.quantity import Quantity
from metodika.language.steps.base import Step
from metodika.language.words import Words


@dataclass(frozen=True, eq=False)
class Method:
    """`names` maps every name that a user may write, dotted ones too, to the key of its quantity."""

    id: str
    title: Words
    source: Words
    note: Words
    quantities: Mapping[str, Quantity] = field(repr=False)
    names: Mapping[str, str] = field(repr=False)
    steps: Sequence[Step] = field(repr=False)
    outputs: tuple[str, ...]
    figures: Sequence[Mapping[str, Any]] = field(repr=False)
    examples: Sequence[Mapping[str, Any]] = field(repr=False)
    library: Library = field(repr=False)

    def key(self, name: str) -> str:
        if found := self.names.get(name) or self.names.get(normal(str(name))):
            return found
        raise unknown_name(str(name), self.names, at=where(name))

    @cached_property
    def places(self) -> Mapping[str, int]:
        return {key: place for place, key in enumerate(self.quantities)}

    @cached_property
    def givers(self) -> Mapping[str, Step]:
        """For each quantity, the step that gives it when the method is read forwards. The others are its inputs."""
        found: dict[str, Step] = {}
        for step in sorted(self.steps, key=lambda step: not step.results):
            for key in step.usual_results:
                found.setdefault(key, step)
        return found

    @cached_property
    def readers(self) -> Mapping[str, Sequence[Step]]:
        found: dict[str, list[Step]] = {}
        for step in self.steps:
            for key in step.names:
                found.setdefault(key, []).append(step)
        return found

    @cached_property
    def files(self) -> dict[str, dict[str, str]]:
        """Every file that it was read from, which is enough to load it again anywhere."""
        return {key: {"sha256": file.sha256, "text": file.text} for key, file in sorted(self.library.sources.items())}
