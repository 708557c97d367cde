"""Puts another function in the place of one of the oracle's, for the length of a `with` block.

A hook names the function itself, so one that the oracle has lost fails on import, and one whose
signature has changed fails the type check.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from inspect import isgeneratorfunction
from threading import RLock
from types import FunctionType
from typing import Any, NamedTuple, ParamSpec, TypeVar

P = ParamSpec("P")
R = TypeVar("R")

_ONE_AT_A_TIME = RLock()


class Hook(NamedTuple):
    function: FunctionType
    replacement: Callable[..., Any]


def instead_of(function: Callable[P, R], replacement: Callable[P, R]) -> Hook:
    """While `replacement` runs, a call to `function` reaches the function as it was."""
    if not isinstance(function, FunctionType) or function.__closure__:
        raise TypeError(f"{function!r} is not a plain function, so it cannot be replaced")
    return Hook(function, replacement)


@contextmanager
def installed(hooks: Iterable[Hook]) -> Iterator[None]:
    """The whole process sees the hooks, so no other thread may run the plain oracle meanwhile."""
    with _ONE_AT_A_TIME, ExitStack() as stack:
        for hook in hooks:
            stack.enter_context(_diverted(*hook))
        yield


def _forward(*args: Any, _to: Callable[..., Any], **kwargs: Any) -> Any:
    return _to(*args, **kwargs)


def _forward_items(*args: Any, _to: Callable[..., Any], **kwargs: Any) -> Any:
    yield from _to(*args, **kwargs)


@contextmanager
def _diverted(function: FunctionType, replacement: Callable[..., Any]) -> Iterator[None]:
    """Swapping the function's code reaches every import of it, and every table that holds it."""
    original = FunctionType(function.__code__, function.__globals__, None, function.__defaults__)
    original.__kwdefaults__ = function.__kwdefaults__
    lazy, replacing = isgeneratorfunction(function), False

    def divert(*args: Any, **kwargs: Any) -> Any:
        nonlocal replacing
        if replacing:
            return original(*args, **kwargs)
        replacing = True
        try:
            result = replacement(*args, **kwargs)
            return list(result) if lazy else result
        finally:
            replacing = False

    function.__code__ = (_forward_items if lazy else _forward).__code__
    function.__kwdefaults__ = {"_to": divert}
    try:
        yield
    finally:
        function.__code__, function.__kwdefaults__ = original.__code__, original.__kwdefaults__
