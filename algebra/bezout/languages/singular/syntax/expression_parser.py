"""Parsing expressions, by precedence climbing."""

from __future__ import annotations

from bezout import limits
from bezout.errors import BadSyntax, BezoutError, LimitExceeded, NotSupported, Place
from bezout.languages.singular import syntax
from bezout.languages.singular.syntax import Expression
from bezout.languages.singular.syntax.reserved import KEYWORDS
from bezout.languages.singular.syntax.tokens import Incomplete, Token, string_value, tokenize, unreadable

# Unlike C, Singular gives `and` and `or` one precedence, and reads 2^3^2 and 1:n+1 from the left.
_LEVELS = ["and or", "== !=", "< > <= >=", "..", "+ - :", "* / div mod", "^"]
_PRECEDENCE = {operator: level for level, operators in enumerate(_LEVELS) for operator in operators.split()}
_OPENING = {")": "(", "]": "[", "}": "{", "`": "`"}


class ExpressionParser:
    def __init__(self, place: Place) -> None:
        self.source = place.source
        self.tokens = tokenize(place)
        self.position = 0
        self.nesting = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    @property
    def previous(self) -> Token:
        return self.tokens[self.position - 1]

    def peek(self) -> Token:
        """The token after the next."""
        return self.tokens[min(self.position + 1, len(self.tokens) - 1)]

    def advance(self) -> Token:
        self.position += 1
        return self.previous

    def accept(self, kind: str) -> bool:
        found = self.tokens[self.position].kind == kind
        self.position += found
        return found

    def expect(self, kind: str, what: str = "") -> Token:
        if self.next.kind != kind:
            raise self.unexpected(what or f"`{kind}`")
        return self.advance()

    def close(self, closing: str, opening: Token) -> None:
        if self.accept(closing):
            return
        if self.next.kind in ("end", ";"):
            kind = Incomplete if self.next.kind == "end" else BadSyntax
            raise kind(f"this `{opening.text}` is never closed.", f"Add the matching `{closing}`.", self.at(opening))
        raise self.unexpected(f"`{closing}`")

    def at(self, token: Token) -> Place:
        return Place(self.source, token.start, token.end)

    def since(self, token: Token) -> Place:
        return Place(self.source, token.start, self.previous.end)

    def unexpected(self, wanted: str) -> BezoutError:
        token = self.next
        error: BezoutError
        if token.kind in ("unclosed", "unknown"):
            error = unreadable(token)
        elif token.kind == "end":
            error = Incomplete(f"the text ends where {wanted} should follow.")
        elif token.kind == "superscript":
            error = BadSyntax("this exponent has no base.")
        elif token.kind == "~":
            error = NotSupported(f"`{token.text}` is not supported.")
        elif token.kind in _OPENING and (wanted == "`;`" or (token.kind == "}" and self.nesting <= 1)):
            error = BadSyntax(f"this `{token.text}` closes no `{_OPENING[token.kind]}`.")
        else:
            error = BadSyntax(f"expected {wanted}, but found `{token.text[:30]}`.", self._advice(wanted))
        return error.at(self.at(token))

    def _advice(self, wanted: str) -> str:
        if self.next.kind == "=" and wanted in ("`)`", "`]`", "`;`") and self.previous.kind != ":":
            return "`=` assigns. To compare, write `==`."
        if self.next.kind in ("<", ">") and self.previous.kind == "=":
            return f"Write `{self.next.kind}=`."
        if self.next.kind == "=" and self.previous.kind in ("+", "-", "*", "/"):
            return f"There is no `{self.previous.text}=`. Write a = a {self.previous.text} b;"
        if self.next.kind == "=" and self.previous.kind == ":":
            return "Singular assigns with `=`, as in: int a = 1;"
        if self.next.kind in ("name", "term", "integer", "(") and self.previous.kind in (
            "name",
            "term",
            "integer",
            ")",
        ):
            return "A product needs its `*`, and a statement its `;`."
        return ""

    def descend(self) -> None:
        self.nesting += 1
        if self.nesting > limits.NESTING:
            raise LimitExceeded(f"brackets are nested beyond the limit of {limits.NESTING}.", place=self.at(self.next))

    def skipped_block(self) -> Place:
        """What stands in the braces that come next. It is not parsed."""
        opening = self.expect("{", "a block in braces")
        if not self.skip_to_closing_brace():
            if self.next.kind == "unclosed":
                raise self.unexpected("`}`")
            raise Incomplete("this `{` is never closed.", "Add the matching `}`.", self.at(opening))
        return Place(self.source, opening.end, self.advance().start)

    def skip_to_closing_brace(self) -> bool:
        """Go on until the next token ends the block that is open, and say whether there is such a token."""
        braces = 1
        while (kind := self.next.kind) not in ("unclosed", "end"):
            if not (braces := braces + (kind == "{") - (kind == "}")):
                return True
            self.position += 1
        return False

    def expressions(self) -> list[Expression]:
        items = [self.expression()]
        while self.accept(","):
            items.append(self.expression())
        return items

    def enclosed(self, closing: str) -> list[Expression]:
        """What stands between the next token, an opening bracket, and `closing`."""
        opening = self.advance()
        items = [] if self.next.kind == closing == ")" else self.expressions()
        self.close(closing, opening)
        return items

    def expression(self, weakest: int = 0) -> Expression:
        self.descend()
        first = self.next
        left = self._prefixed()
        while (level := _PRECEDENCE.get(self.next.kind, -1)) >= weakest:
            links = []
            repeats = self.next.kind == ":"  # It gets a chain of its own, so that a sum has only signs.
            while _PRECEDENCE.get(self.next.kind) == level and (self.next.kind == ":") == repeats:
                operator = self.advance()
                links.append(syntax.Link(self.at(operator), operator.kind, self.expression(level + 1)))
            left = syntax.Chain(self.since(first), left, links)
        self.nesting -= 1
        return left

    def _prefixed(self) -> Expression:
        first = self.next
        if first.kind not in ("-", "not"):
            return self.postfixed()
        self.advance()
        operand = self.expression(_PRECEDENCE["^"])
        return syntax.Prefixed(self.since(first), first.kind, operand)

    def postfixed(self, indexing: bool = True) -> Expression:
        first = self.next
        node, outer = self._primary(), self.nesting
        while True:
            kind = self.next.kind
            if kind == "(" and first.kind in ("name", "`"):
                arguments = self.enclosed(")")
                node = syntax.Call(self.since(first), node, arguments)
            elif kind == "[" and indexing:
                indices = self.enclosed("]")
                node = node.items[0] if isinstance(node, syntax.Several) and len(node.items) == 1 else node
                node = syntax.Index(self.since(first), node, indices)
            elif self.accept("."):
                name = self.expect("name", "the name of a part").text
                node = syntax.Member(self.since(first), node, name)
            elif self.accept("superscript"):
                [exponent] = self.enclosed(")")
                node = syntax.Raised(self.since(first), node, exponent)
            elif kind == "*" and self.next.start == self.next.end:  # Implied, as in x²y, which is one term.
                self.descend()
                link = syntax.Link(self.at(self.advance()), "*", self.postfixed())
                node = syntax.Chain(self.since(first), node, [link])
            else:
                self.nesting = outer
                return node
            self.descend()

    def _in_package(self, package: Token, name: Expression) -> Expression:
        place, prefix = self.since(package), f"{package.text}::"
        if isinstance(name, syntax.Name):
            return syntax.Name(place, prefix + name.text)
        if not isinstance(name, syntax.Indirect):
            raise BadSyntax("a name is wanted after `::`.", place=name.place)
        whole = syntax.Chain(place, syntax.Literal(place, "string", prefix), [syntax.Link(place, "+", name.inner)])
        return syntax.Indirect(place, whole)

    def _primary(self) -> Expression:
        token = self.next
        match token.kind:
            case "name" if self.peek().kind == "->":
                self.position += 2
                body = self.skipped_block()
                return syntax.Arrow(self.since(token), syntax.Parameter(self.at(token), "def", token.text), body)
            case "name" if [each.kind for each in self.tokens[self.position + 1 : self.position + 3]] == [":", ":"]:
                self.position += 3
                return self._in_package(token, self._primary())
            case "name" | "term" if token.text not in KEYWORDS:
                return syntax.Name(self.at(self.advance()), token.text)
            case "integer" | "decimal":
                return syntax.Literal(self.at(self.advance()), token.kind, token.text)
            case "sum":
                return syntax.PlainSum(self.at(self.advance()), token.text)
            case "string":
                return syntax.Literal(self.at(self.advance()), "string", string_value(token))
            case "(" if self.peek().kind != ")":
                items = self.enclosed(")")
                return syntax.Several(self.since(token), items)
            case "[":
                items = self.enclosed("]")
                return syntax.Bracketed(self.since(token), items)
            case "`":
                self.advance()
                inner = self.expression()
                self.close("`", token)
                return syntax.Indirect(self.since(token), inner)
        raise self.unexpected("a value")
