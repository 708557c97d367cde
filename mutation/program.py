"""The code under test, imported from its text so that any version of it can be run."""

import gc
import importlib
import sys
from collections.abc import Callable, Iterator, Mapping
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any

from mutation.mutants import Mutant, alone


class Program(MetaPathFinder, Loader):
    """`sources` are the files under `root` that may be mutated, in the import package `package`."""

    def __init__(self, root: Path, package: str, sources: Mapping[str, str]) -> None:
        self.sources = sources
        self._root = root
        self._files = {
            ".".join([package, *Path(file).with_suffix("").parts]).removesuffix(".__init__"): file
            for file in sources
        }
        self._unchanged = {file: compile(text, file, "exec") for file, text in sources.items()}
        self._code = self._unchanged
        self._globals: Mapping[str, object] = {}
        self._functions: dict[tuple[str, str, int], FunctionType] = {}

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        if name not in self._files:
            return None
        spec, file = ModuleSpec(name, self), self._root / self._files[name]
        if file.name == "__init__.py":
            spec.submodule_search_locations = [str(file.parent)]
        return spec

    def exec_module(self, module: ModuleType) -> None:
        vars(module).update(self._globals)
        exec(self._code[self._files[module.__name__]], vars(module))

    def load(self, changed: Mapping[str, CodeType], **extra_globals: object) -> None:
        """Import every file afresh, some with other code."""
        self._code, self._globals = {**self._unchanged, **changed}, extra_globals
        for name in self._files:
            sys.modules.pop(name, None)
        sys.meta_path.insert(0, self)
        try:
            for name in self._files:
                importlib.import_module(name)
        finally:
            sys.meta_path.remove(self)

    def load_unchanged(self) -> None:
        self.load({})
        live = {id(vars(sys.modules[name])) for name in self._files}
        self._functions = {
            _place(each.__code__): each
            for each in gc.get_objects()
            if type(each) is FunctionType and id(each.__globals__) in live
        }

    def cache_clearers(self) -> list[Callable[[], None]]:
        values = (value for name in self._files for value in vars(sys.modules[name]).values())
        return list({value.cache_clear for value in values if hasattr(value, "cache_clear")})

    def installer(self, mutant: Mutant, *, reimport: bool) -> Callable[[], Any]:
        """What puts the mutant in place. Only the mutant's own faults can make that raise."""
        file, unit = mutant.file, mutant.unit
        if reimport:
            code = compile(mutant.applied_to(self.sources[file]), file, "exec")
            return lambda: self.load({file: code})
        place = (file, unit.name, unit.first)
        module = compile(alone(unit, mutant.text), file, "exec")
        (code,) = (each for each in _nested(module) if _place(each) == place)
        self._functions[place].__code__ = code
        return lambda: None


def _place(code: CodeType) -> tuple[str, str, int]:
    return code.co_filename, code.co_qualname, code.co_firstlineno


def _nested(code: CodeType) -> Iterator[CodeType]:
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield constant
            yield from _nested(constant)
