"""Finds the definitions that serve only type annotations, such as aliases and type variables."""

import ast
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from mutation.mutants import name_of

Definition = tuple[str, str]
"""A file, and a name that it defines."""


class _Use(NamedTuple):
    user: Definition
    name: str
    imported: bool
    in_annotation: bool

    def may_be_of(self, file: str) -> bool:
        return self.imported or self.user[0] == file


def _uses(file: str, tree: ast.Module) -> Iterator[_Use]:
    imports = {
        node.asname or node.name: node.name
        for node in ast.walk(tree)
        if isinstance(node, ast.alias)
    }
    hints = (
        getattr(node, key, None) for node in ast.walk(tree) for key in ("annotation", "returns")
    )
    annotating = {node for hint in hints if hint for node in ast.walk(hint)}
    for statement in tree.body:
        user = (file, name_of(statement))
        for node in ast.walk(statement):
            match node:
                case ast.Name(id=name, ctx=ast.Load()):
                    yield _Use(user, imports.get(name, name), name in imports, node in annotating)
                case ast.Attribute(value=ast.Name(id=module), attr=name) if module in imports:
                    yield _Use(user, name, True, node in annotating)


def annotation_only(sources: Mapping[str, str]) -> set[Definition]:
    """Those that are used, and only by annotations or by others of their kind."""
    trees = {file: ast.parse(source) for file, source in sources.items()}
    uses = [use for file, tree in trees.items() for use in _uses(file, tree)]
    uses_of = {
        (file, name): [use for use in uses if use.name == name and use.may_be_of(file)]
        for file, tree in trees.items()
        for name in (name_of(each) for each in tree.body if not isinstance(each, ast.ClassDef))
    }
    found: set[Definition] = set()
    while more := {
        definition
        for definition, its in uses_of.items()
        if definition not in found and its and all(u.in_annotation or u.user in found for u in its)
    }:
        found |= more
    return found
