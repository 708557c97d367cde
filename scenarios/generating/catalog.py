"""Every topic, and the strategy that writes a case about one."""

import pkgutil
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from importlib import import_module

from hypothesis import strategies as st

from nscc_conformance.scenarios.generating import topics
from nscc_conformance.scenarios.generating.script import Line
from nscc_conformance.scenarios.generating.writer import TOPICS, Expectation, Topic, Writer


@dataclass(frozen=True)
class Sketch:
    """The Given and When steps of a case, and what to check of its answer."""

    topic: Topic
    edition: str
    lines: tuple[Line, ...]
    expectations: tuple[Expectation, ...]


@cache
def all_topics() -> tuple[Topic, ...]:
    for module in pkgutil.iter_modules(topics.__path__):
        import_module(f"{topics.__name__}.{module.name}")
    return tuple(sorted(TOPICS, key=lambda each: each.title))


@st.composite
def sketches(draw: st.DrawFn, topic: Topic, edition: str, clauses: Collection[str]) -> Sketch:
    """Cases about the topic that call on no optional clause but those in `clauses`."""
    writer = Writer(draw, edition, clauses)
    topic.write(writer)
    return Sketch(topic, edition, tuple(writer.lines()), tuple(writer.expectations))
