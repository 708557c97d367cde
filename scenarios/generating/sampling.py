"""The same cases for the same seed."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from hashlib import blake2b
from itertools import count, islice
from random import Random
from tempfile import TemporaryDirectory

import hypothesis
from hypothesis.configuration import set_hypothesis_home_dir

from nscc_conformance.scenarios.generating.cases import Scenario, Ungradable, completed
from nscc_conformance.scenarios.generating.catalog import Sketch, all_topics, sketches
from nscc_conformance.scenarios.generating.writer import Topic

_MOST_TRIES = 200
# Hypothesis always begins with the simplest example, so the second is the first that is random.
_SETTINGS = hypothesis.settings(
    hypothesis.settings.get_profile("default"),
    max_examples=2,
    database=None,
    deadline=None,
    phases=[hypothesis.Phase.generate],
    suppress_health_check=list(hypothesis.HealthCheck),
    verbosity=hypothesis.Verbosity.quiet,
)


@contextmanager
def leaving_no_files() -> Iterator[None]:
    """Hypothesis would keep its caches in the current folder."""
    with TemporaryDirectory() as folder:
        set_hypothesis_home_dir(folder)
        try:
            yield
        finally:
            set_hypothesis_home_dir(None)


def topics_within(operation: str, clauses: Collection[str]) -> list[Topic]:
    return [
        topic
        for topic in all_topics()
        if topic.operation == operation and all(clause in clauses for clause in topic.clauses)
    ]


def scenarios(
    operation: str, edition: str, in_edition: Collection[str], in_scope: Collection[str], seed: int
) -> Iterator[Scenario]:
    """Without end, the topics taking turns; or none, if no topic is within the scope."""
    topics = topics_within(operation, in_scope)
    Random(f"{seed} {edition}").shuffle(topics)
    for number in count() if topics else ():
        topic = topics[number % len(topics)]
        seeds = (f"{seed} {edition} {operation} {number} {each}" for each in range(_MOST_TRIES))
        tries = (sketch(topic, edition, in_scope, each) for each in seeds)
        yield from islice(_gradable(tries, in_edition), 1)


def _gradable(tries: Iterator[Sketch], clauses: Collection[str]) -> Iterator[Scenario]:
    for each in tries:
        with suppress(Ungradable):
            yield completed(each, clauses)
    raise RuntimeError(f'no case about "{each.topic.title}" could be graded')


def sketch(topic: Topic, edition: str, clauses: Collection[str], seed: str) -> Sketch:
    """Each case has a run of its own, so none is a near copy of the one before."""
    drawn: list[Sketch] = []

    @hypothesis.seed(int.from_bytes(blake2b(seed.encode(), digest_size=8).digest()))
    @_SETTINGS
    @hypothesis.given(sketches(topic, edition, clauses))
    def keep(example: Sketch) -> None:
        drawn.append(example)

    keep()
    return drawn[-1]
