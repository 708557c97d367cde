"""Every step sentence, and the look-up from a feature's words to the steps that match them."""

import pkgutil
from functools import cache
from importlib import import_module

from nscc_conformance.steps import sentences
from nscc_conformance.steps.registry import STEPS, Keyword, Step


@cache
def all_steps() -> tuple[Step, ...]:
    for module in pkgutil.iter_modules(sentences.__path__):
        import_module(f"{sentences.__name__}.{module.name}")
    return tuple(STEPS)


@cache
def matching(keyword: Keyword, text: str) -> tuple[Step, ...]:
    return tuple(s for s in all_steps() if s.keyword == keyword and s.pattern.fullmatch(text))
