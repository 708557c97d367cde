"""Gherkin's own parser, made to tell what it would pass over in silence."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from gherkin.errors import CompositeParserException, ParserException
from gherkin.parser import Parser, ParserContext
from gherkin.token import Token
from gherkin.token_matcher import MatchedItems, TokenMatcher

Node = dict[str, Any]
Problem = tuple[int, str]
"""A line, and what is wrong there."""


@dataclass(frozen=True)
class Prose:
    """A line that Gherkin took for description."""

    line: int
    text: str
    heading_line: int


class _Matcher(TokenMatcher):
    def __init__(self) -> None:
        super().__init__()
        self.prose: list[Prose] = []
        self.problems: list[Problem] = []
        self._heading_line = 0

    def _match_title_line(self, token: Token, token_type: str, keywords: Iterable[str]) -> bool:
        matched = super()._match_title_line(token, token_type, keywords)
        if matched:
            self._heading_line = token.location["line"]
        return matched

    def match_Language(self, token: Token) -> bool:
        matched = super().match_Language(token)
        if matched and self.dialect_name != "en":
            self.problems.append((token.location["line"], "the steps are in English only"))
        return matched

    def match_Other(self, token: Token) -> bool:
        text = token.line.get_line_text().strip()
        if text and not self._active_doc_string_separator:
            self.prose.append(Prose(token.location["line"], text, self._heading_line))
        return super().match_Other(token)

    def match_TableRow(self, token: Token) -> bool:
        if not token.line.startswith("|"):
            return False
        text = token.line.get_line_text().rstrip()
        if not text.endswith("|"):
            cause = "the row does not end in |, so its last cell would be dropped"
            self.problems.append((token.location["line"], cause))
        if "\\" in text:
            return super().match_TableRow(token)
        # Gherkin splits a row letter by letter, which only escapes need.
        cells = [MatchedItems(column=1, text=cell.strip()) for cell in text.split("|")[1:-1]]
        self._set_token_matched(token, "TableRow", items=cells)
        return True


class _Parser(Parser):
    def match_token(self, state: int, token: Token, context: ParserContext) -> int:
        """Gherkin's own builds a table of all its states anew for every line."""
        following: int = getattr(self, f"match_token_at_{state}")(token, context)
        return following


@dataclass(frozen=True)
class Parsed:
    feature: Node | None
    prose: list[Prose]
    problems: list[Problem]


def parse(text: str) -> Parsed:
    matcher = _Matcher()
    try:
        document: Any = _Parser().parse(text, matcher)
    except CompositeParserException as error:
        return Parsed(None, [], matcher.problems + [_syntax(each) for each in error.errors])
    if "feature" not in document:
        return Parsed(None, [], [(1, "the file has no Feature")])
    return Parsed(document["feature"], matcher.prose, matcher.problems)


def _syntax(error: ParserException) -> Problem:
    cause = str(error).partition("): ")[2]
    if cause.startswith("expected: "):
        cause = (
            f"{cause.partition(', got ')[2]} cannot stand here; "
            "check the spelling and the capital of its keyword"
        )
    elif cause.startswith("unexpected end of file"):
        cause = "the file ends in the middle of something"
    return error.location["line"], cause


def line_of(node: Node) -> int:
    line: int = node["location"]["line"]
    return line


def descendants(parent: Node, kind: str) -> Iterator[Node]:
    """Each `scenario`, `background` or `rule` of a feature, in order."""
    for child in parent["children"]:
        if kind in child:
            yield child[kind]
        if "rule" in child:
            yield from descendants(child["rule"], kind)


def cells_of(row: Node) -> tuple[str, ...]:
    return tuple([cell["value"] for cell in row["cells"]])
