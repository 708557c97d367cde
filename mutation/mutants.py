"""mutmut's mutants of one file, each as an edit to its text."""

import ast
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, takewhile

import libcst as cst
from libcst.metadata import MetadataWrapper, PositionProvider
from mutmut.mutation.file_mutation import Mutation, MutationVisitor
from mutmut.mutation.mutators import mutation_operators
from mutmut.mutation.pragma_handling import IgnoredCode

_TOKEN = re.compile(r'\s*(?:"[^"\n]*"|\w+|[-+*/<>=!|&]+|\S)')
_LONGEST_QUOTE = 90


@dataclass(frozen=True)
class Unit:
    """A statement of a module or of a class: a function, a method, a constant or a field."""

    name: str
    first: int
    last: int
    body: int | None
    """The line on which a function's body starts."""


@dataclass(frozen=True)
class Mutant:
    file: str
    unit: Unit
    line: int
    statement: int
    """The first line of the innermost statement that holds the edit."""
    text: str
    """The unit's lines, mutated."""
    change: str
    """The edit on one line, as `«old → new»`. Unique within the unit."""

    def applied_to(self, source: str) -> str:
        lines = source.splitlines(keepends=True)
        return "".join([*lines[: self.unit.first - 1], self.text, *lines[self.unit.last :]])


def alone(unit: Unit, text: str) -> str:
    """A module of just this unit, on its own line numbers: far quicker to compile than the file."""
    owner, dot, _ = unit.name.partition(".")
    heading = f"class {owner}:\n" if dot else ""
    return "\n" * (unit.first - 1 - bool(dot)) + heading + text


def text_of(unit: Unit, source: str) -> str:
    return "".join(source.splitlines(keepends=True)[unit.first - 1 : unit.last])


def name_of(statement: ast.stmt) -> str:
    match statement:
        case ast.FunctionDef(name=name) | ast.ClassDef(name=name):
            return name
        case ast.Assign(targets=[ast.Name(id=name)]) | ast.AnnAssign(target=ast.Name(id=name)):
            return name
    return ""


def _unit(statement: ast.stmt, prefix: str = "") -> Unit:
    first = min(each.lineno for each in [statement, *getattr(statement, "decorator_list", ())])
    body = statement.body[0].lineno if isinstance(statement, ast.FunctionDef) else None
    return Unit(prefix + name_of(statement), first, statement.end_lineno or first, body)


def _units(tree: ast.Module) -> Iterator[Unit]:
    """A class comes after its members, and so holds only what is in its heading."""
    for statement in tree.body:
        if isinstance(statement, ast.ClassDef):
            yield from (_unit(member, f"{statement.name}.") for member in statement.body)
        yield _unit(statement)


class _Visitor(MutationVisitor):
    """mutmut passes over properties and cached functions only because it cannot run them."""

    def _skip_node_and_children(self, node: cst.CSTNode) -> bool:
        if isinstance(node, cst.FunctionDef) and node.decorators:
            return False
        return super()._skip_node_and_children(node)


def mutations(source: str) -> tuple[MetadataWrapper, list[Mutation]]:
    """No pragma and no setting exempts a line."""
    wrapper = MetadataWrapper(cst.parse_module(source))
    visitor = _Visitor(mutation_operators, IgnoredCode(set(), set(), set()))
    wrapper.visit(visitor)
    return wrapper, visitor.mutations


def _mutated_sources(source: str) -> Iterator[tuple[int, str]]:
    """Each mutant's line and whole text. Splicing text is far quicker than rebuilding the tree."""
    wrapper, found = mutations(source)
    positions = wrapper.resolve(PositionProvider)
    starts = [0, 0, *accumulate(map(len, source.splitlines(keepends=True)))]
    for each in found:
        old, new = each.original_node, each.mutated_node
        start, end = positions[old].start, positions[old].end
        if isinstance(old, cst.BaseCompoundStatement):
            yield (
                start.line,
                cst.ensure_type(wrapper.module.deep_replace(old, new), cst.Module).code,
            )
            continue
        if getattr(old, "lpar", None) and getattr(new, "lpar", None) is getattr(old, "lpar", None):
            new = new.with_changes(lpar=(), rpar=())  # A node's position leaves out its brackets.
        before = source[: starts[start.line] + start.column]
        code = wrapper.module.code_for_node(new).strip()
        indent = re.split(r"\S", source[starts[start.line] :], maxsplit=1)[0]
        code = code.replace("\n", "\n" + indent)
        yield start.line, before + code + source[starts[end.line] + end.column :]


def _quoted(tokens: list[str]) -> str:
    text = " ".join("".join(tokens).split())
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:60]} ... {text[-25:]}"


def _shared(was: list[str], now: list[str]) -> int:
    alike = (one.strip() == other.strip() for one, other in zip(was, now, strict=False))
    return sum(takewhile(bool, alike))


def _difference(old: str, new: str) -> tuple[int, str]:
    """How many lines down the texts part, and the edit with the rest of its line."""
    was, now = _TOKEN.findall(old), _TOKEN.findall(new)
    head = _shared(was, now)
    tail = _shared(was[head:][::-1], now[head:][::-1])
    removed, added = was[head : len(was) - tail], now[head : len(now) - tail]
    first = "".join((removed or added)[:1])
    before = "".join(was[:head]) + first.removesuffix(first.lstrip())
    after = "".join(was[len(was) - tail :])
    edit = f"{_quoted(removed)} → {_quoted(added)}".strip()
    line = before.rpartition("\n")[2] + f"«{edit}»" + after.partition("\n")[0]
    return before.count("\n"), line.strip()


def mutants_of(file: str, source: str) -> list[Mutant]:
    tree = ast.parse(source)
    units = list(_units(tree))
    # The walk goes from the outside in, so the innermost statement of a line is written last.
    statements = {
        line: node.lineno
        for node in ast.walk(tree)
        if isinstance(node, ast.stmt)
        for line in range(node.lineno, (node.end_lineno or node.lineno) + 1)
    }
    lines = source.splitlines(keepends=True)
    seen = Counter[tuple[str, str]]()
    mutants = []
    for line, mutated in _mutated_sources(source):
        unit = next(unit for unit in units if unit.first <= line <= unit.last)
        head, tail = sum(map(len, lines[: unit.first - 1])), sum(map(len, lines[unit.last :]))
        text = mutated[head : len(mutated) - tail]
        down, change = _difference(text_of(unit, source), text)
        seen[unit.name, change] += 1
        if (count := seen[unit.name, change]) > 1:
            change += f" #{count}"
        mutants.append(Mutant(file, unit, unit.first + down, statements[line], text, change))
    return mutants
