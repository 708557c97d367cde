"""Recognises mutants that change only an explanation, which no check may grade.

Such a mutant is the same as the original once the explanations of both are blanked.
"""

import ast
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache

from mutation.annotations import annotation_only
from mutation.mutants import Mutant, alone, text_of

_LABELS = ("clause", "clauses")
_CITATION = ("filing", "dated")


def _last_name(node: ast.expr) -> str:
    return node.attr if isinstance(node, ast.Attribute) else getattr(node, "id", "")


def _inert(node: ast.expr) -> bool:
    """Working it out can change nothing else."""
    return not any(isinstance(each, ast.Call | ast.NamedExpr) for each in ast.walk(node))


def _blank(node: ast.expr) -> ast.expr:
    return ast.Constant("") if _inert(node) else node


def _assigned(target: ast.expr, value: ast.expr) -> ast.expr:
    if isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
        if len(target.elts) == len(value.elts):
            value.elts = list(map(_assigned, target.elts, value.elts))
        return value
    return _blank(value) if _last_name(target) == "clause" else value


def _parameters(sources: Iterable[str]) -> dict[str, list[list[str]]]:
    """The positional parameters of every function, method and class, by its bare name."""
    found = defaultdict(list)
    for node in (node for source in sources for node in ast.walk(ast.parse(source))):
        if isinstance(node, ast.FunctionDef):
            found[node.name].append(_positional(node))
        elif isinstance(node, ast.ClassDef):
            fields = [_last_name(m.target) for m in node.body if isinstance(m, ast.AnnAssign)]
            own = [m for m in node.body if isinstance(m, ast.FunctionDef) and m.name == "__init__"]
            found[node.name].append(_positional(own[0]) if own else fields)
    return found


def _positional(function: ast.FunctionDef) -> list[str]:
    return [each.arg for each in function.args.args if each.arg not in ("self", "cls")]


class Explanations(ast.NodeTransformer):
    def __init__(self, sources: Mapping[str, str], clause_ids: Iterable[str]) -> None:
        self._sources = sources
        self._annotation_only = annotation_only(sources)
        self._parameters = _parameters(sources.values())
        self._ids = {each.lower() for each in clause_ids}
        self._blanked = lru_cache(2)(lambda text: ast.dump(self.visit(ast.parse(text))))

    def cover(self, mutant: Mutant) -> bool:
        unit = mutant.unit
        if (mutant.file, unit.name) in self._annotation_only:
            return True
        original = self._blanked(alone(unit, text_of(unit, self._sources[mutant.file])))
        try:
            return original == self._blanked(alone(unit, mutant.text))
        except SyntaxError:
            return False

    def visit_Call(self, node: ast.Call) -> ast.AST:
        name = _last_name(node.func)
        if name == "InvalidRequest":
            node.args = []
        node.keywords = [
            each
            for each in node.keywords
            if not (each.arg in _LABELS and _inert(each.value))
            and not (name == "Edition" and each.arg in _CITATION)
        ]
        fitting = [each for each in self._parameters.get(name, ()) if len(each) >= len(node.args)]
        for place, argument in enumerate(node.args):
            if isinstance(argument, ast.Starred):
                break
            if {each[place] for each in fitting} == {"clause"}:
                node.args[place] = _blank(argument)
        return self.generic_visit(node)

    def visit_Assign(self, node: ast.Assign) -> ast.AST:
        if len(node.targets) == 1:
            node.value = _assigned(node.targets[0], node.value)
        return self.generic_visit(node)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST:
        node.value = node.value and _assigned(node.target, node.value)
        return self.generic_visit(node)

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST:
        if _last_name(node.target) == "clause":
            return self.visit_Assign(ast.Assign([node.target], node.value))
        return self.generic_visit(node)

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        """A clause id that is compared decides something, so it stays."""
        return node

    def visit_Constant(self, node: ast.Constant) -> ast.AST:
        if isinstance(node.value, str):
            words = node.value.removeprefix("XX").removesuffix("XX").lower().split()
            if words and self._ids.issuperset(words):
                return ast.Constant("a clause id")
        return node
