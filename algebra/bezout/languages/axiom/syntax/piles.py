"""Reading tokens under the rule of piles: a statement goes on for as long as its lines are indented beyond it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from bezout.errors import BadSyntax, Place, Source
from bezout.languages.axiom.syntax.tokens import Incomplete, Token, tokens
from bezout.languages.pasted import unreadable_character

NO_MARGIN = -1
"""Inside brackets, lines may start anywhere."""


class Cursor:
    def __init__(self, source: Source, run: Place | None = None) -> None:
        """It reads the whole source, or else one run of plain terms in it, token by token."""
        self.source = source
        self.tokens = list(tokens(run or Place(source, 0, len(source.text)), joins_terms=not run))
        self.position = 0
        self.margin = NO_MARGIN
        self._admitted = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    @property
    def kind(self) -> str:
        """The kind of the next token, or `line` if it starts a line that is not part of the present statement."""
        token = self.tokens[self.position]
        if token.indent is not None and token.indent <= self.margin and self.position != self._admitted:
            return "line"
        return token.kind

    def admit(self) -> None:
        """Let the next token belong to the present statement, wherever it stands."""
        self._admitted = self.position

    def take(self) -> Token:
        self.position += 1
        return self.tokens[self.position - 1]

    def accept(self, kind: str) -> bool:
        found = self.kind == kind
        self.position += found
        return found

    def accept_aligned(self, kind: str) -> bool:
        """Also at the start of a line that is level with the statement, as `then` and `else` may be."""
        if self.next.kind == kind and (self.next.indent is None or self.next.indent >= self.margin):
            self.admit()
        return self.accept(kind)

    def opens_pile(self) -> bool:
        return self.next.indent is not None and self.next.indent > self.margin

    def continues_pile(self) -> bool:
        ends = self.next.kind in (")", "]", "}", "command", "else", "==", "where") or self.stands_alone("add")
        return self.next.indent == self.margin and not ends

    def stands_alone(self, word: str) -> bool:
        """Whether the next token is this name, and the last of its line."""
        return self.next[:2] == ("name", word) and self.tokens[self.position + 1].indent not in (None, -1)

    @contextmanager
    def with_margin(self, margin: int) -> Iterator[None]:
        outer, self.margin = self.margin, margin
        try:
            yield
        finally:
            self.margin = outer

    def at(self, token: Token) -> Place:
        return Place(self.source, token.start, token.end)

    def since(self, start: int) -> Place:
        return Place(self.source, start, self.tokens[self.position - 1].end)

    def unexpected(self, wanted: str) -> BadSyntax:
        token = self.next
        if token.kind == "end":
            return Incomplete(f"the text ends where {wanted} should follow.", place=self.at(token))
        if self.kind == "line":
            return BadSyntax(
                f"the line ends where {wanted} should follow.",
                "To go on in the next line, indent it further, or end this one with `_`.",
                self.at(self.tokens[self.position - 1]),
            )
        if token.text == '"' and token.kind == "unreadable":
            return BadSyntax("this string is not closed on its line.", place=self.at(token))
        if self.source.text.startswith("!=", token.start):
            return BadSyntax("`!=` is not an operator.", "Write `~=`.", self.at(token))
        if token.kind == "unreadable":
            return unreadable_character(token.text).at(self.at(token))
        return BadSyntax(f"expected {wanted}, but found `{self.at(token).text[:30]}`.", place=self.at(token))

    def skip_statement(self, start: int) -> None:
        """Go to the first line after a faulty statement."""
        margin = self.tokens[start].indent or 0
        self.position = min(max(self.position, start + 1), len(self.tokens) - 1)
        while self.next.indent is None or self.next.indent > margin or self.next.kind in ("then", "else", ")", "]"):
            self.position += 1
