"""Which tests can tell a mutant from the original, and in what order to try them."""

import ast
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress
from pathlib import Path

from mutation.mutants import Mutant, name_of
from mutation.program import Program

Place = tuple[str, int]
"""A file, and the first line of a statement in one of its functions."""


@dataclass(frozen=True)
class Test:
    """One case under one edition."""

    case: str
    edition: str
    feature: str
    passes: Callable[[], bool]

    @property
    def name(self) -> str:
        return f"{self.case} {self.edition}"


def _parts(node: ast.AST) -> Iterator[ast.AST]:
    """What a statement works out itself: not its annotations, nor the statements that it holds."""
    hints = (getattr(node, "annotation", None), getattr(node, "returns", None))
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.stmt) and child not in hints:
            yield child
            yield from _parts(child)


class _Marker(ast.NodeTransformer):
    """Makes each statement of a function mark that it ran, and notes who mentions each name.

    A name is `module.name` where its module is plain, `name` if imported, and `.name` for a field.
    """

    def __init__(self) -> None:
        self.places: list[Place] = []
        self.statements_naming: dict[str, set[Place]] = defaultdict(set)
        self.definitions_naming: dict[str, set[str]] = defaultdict(set)
        self._file = self._definition = ""
        self._imports: dict[str, str] = {}
        self._in_function = False

    def marked(self, file: str, source: str) -> ast.Module:
        self._file, tree = file, ast.parse(source)
        aliases = (node for node in ast.walk(tree) if isinstance(node, ast.alias))
        self._imports = {alias.asname or alias.name: alias.name for alias in aliases}
        for statement in tree.body:
            self._definition = f"{Path(file).stem}.{name_of(statement)}"
            self.visit(statement)
        return ast.fix_missing_locations(tree)

    def _mentioned(self, statement: ast.stmt) -> Iterator[str]:
        for node in _parts(statement):
            if isinstance(node, ast.Name):
                yield self._imports.get(node.id, f"{Path(self._file).stem}.{node.id}")
            elif isinstance(node, ast.Attribute):
                yield f".{node.attr}"
                if module := self._imports.get(getattr(node.value, "id", "")):
                    yield f"{module}.{node.attr}"

    def visit(self, node: ast.AST) -> ast.AST | list[ast.AST]:
        if not isinstance(node, ast.stmt):
            return self.generic_visit(node)
        names = set(self._mentioned(node))
        inside = self._in_function
        self._in_function = inside or isinstance(node, ast.FunctionDef)
        self.generic_visit(node)
        self._in_function = inside
        if not inside:
            for name in names:
                self.definitions_naming[name].add(self._definition)
            return node
        place = (self._file, node.lineno)
        # Its own definition counts too, since a test may call that directly.
        for name in (*names, self._definition):
            self.statements_naming[name].add(place)
        self.places.append(place)
        return [ast.parse(f"_ran[{len(self.places) - 1}] = 1").body[0], node]


class Reach:
    """Runs every test once on the unmutated program, and records the statements that it ran.

    Editions of one case that run the same statements count as one, except for a mutant in
    `edition_files` or in a function that reads one of `edition_names`.
    """

    def __init__(
        self,
        program: Program,
        tests: Sequence[Test],
        edition_files: Collection[str] = (),
        edition_names: Collection[str] = (),
    ) -> None:
        self.tests = tests
        self.failing: list[str] = []
        self.seconds: list[float] = []
        self._edition_files, self._edition_names = edition_files, edition_names
        self._marker = _Marker()
        self._tests_at: dict[Place, list[int]] = defaultdict(list)
        self._repeats: set[int] = set()
        self._record(program)
        self._rank = self._ranks()

    def _record(self, program: Program) -> None:
        code = {
            file: compile(self._marker.marked(file, source), file, "exec")
            for file, source in program.sources.items()
        }
        places = self._marker.places
        ran = bytearray(len(places))
        program.load(code, _ran=ran)
        self._run_on_import = set(compress(places, ran))
        clearers, paths = program.cache_clearers(), set()
        on_path = [file not in self._edition_files for file, _ in places]
        for index, test in enumerate(self.tests):
            ran[:] = bytes(len(ran))
            for clear in clearers:
                clear()
            started = time.process_time()
            try:
                passed = test.passes()
            except Exception:
                passed = False
            self.seconds.append(time.process_time() - started)
            if not passed:
                self.failing.append(test.name)
                continue
            for place in compress(places, ran):
                self._tests_at[place].append(index)
            if (path := (test.case, bytes(compress(ran, on_path)))) in paths:
                self._repeats.add(index)
            paths.add(path)
        program.load_unchanged()

    def _ranks(self) -> dict[int, tuple[bool, int, float]]:
        """The cheapest test of each feature file, then the second cheapest of each, and so on."""
        taken, ranks = Counter[tuple[str, bool]](), {}
        for index in sorted(range(len(self.tests)), key=self.seconds.__getitem__):
            repeat = index in self._repeats
            taken[group := (self.tests[index].feature, repeat)] += 1
            ranks[index] = (repeat, taken[group], self.seconds[index])
        return ranks

    def acts_on_import(self, mutant: Mutant) -> bool:
        body = mutant.unit.body
        place = (mutant.file, mutant.statement)
        return body is None or mutant.statement < body or place in self._run_on_import

    def tests_for(self, mutant: Mutant, *, every_edition: bool) -> list[int]:
        found = self._reaching([(mutant.file, mutant.statement)])
        likely: set[int] = set()
        if self.acts_on_import(mutant):
            names = mutant.unit.name.split(".")
            definition = f"{Path(mutant.file).stem}.{names[0]}"
            found |= self._reaching(self._users(definition) if names[0] else self._marker.places)
            likely = self._reaching(self._marker.statements_naming[f".{names[-1]}"])
        if not (every_edition or self._hangs_on_edition(mutant)):
            found -= self._repeats
        by_rank = self._rank.__getitem__
        return sorted(found & likely, key=by_rank) + sorted(found - likely, key=by_rank)

    def _hangs_on_edition(self, mutant: Mutant) -> bool:
        return mutant.file in self._edition_files or any(
            f".{name}" in mutant.text for name in self._edition_names
        )

    def _reaching(self, places: Iterable[Place]) -> set[int]:
        return set().union(*(self._tests_at[place] for place in places))

    def _users(self, name: str) -> set[Place]:
        """The statements that mention the name, or a definition that is built from it."""
        names: set[str] = set()
        waiting = [name]
        while waiting:
            definition = waiting.pop()
            for spelling in {definition, definition.partition(".")[2]} - names:
                names.add(spelling)
                waiting += self._marker.definitions_naming[spelling]
        return set().union(*(self._marker.statements_naming[each] for each in names))
