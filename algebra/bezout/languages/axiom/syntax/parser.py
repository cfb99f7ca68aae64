"""A parser by precedence. Statements are expressions too."""

from __future__ import annotations

import re

from flint import fmpz

from bezout import limits
from bezout.errors import BadSyntax, NotSupported, Place, Source
from bezout.languages.axiom import syntax
from bezout.languages.axiom.syntax import Node, plain_sums
from bezout.languages.axiom.syntax.piles import NO_MARGIN, Cursor
from bezout.languages.axiom.syntax.tokens import Incomplete, Token
from bezout.languages.pasted import refuse_prompt

_LEVELS = [
    "where",
    ":= == ==> =>",
    "+->",
    "|",
    ":",
    "with add",
    "->",
    "or \\/",
    "and /\\",
    "= ~= ^= < > <= >= has case is isnt",
    "by",
    "..",
    "+ -",
    "quo rem exquo mod",
    "* /",
    "^ **",
    ":: @ pretend",
]
_POWER = {sign: level for level, signs in enumerate(_LEVELS, 1) for sign in signs.split()}
_SPELLINGS = {"**": "^", "^=": "~=", "\\/": "or", "/\\": "and", "~": "not"}
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_ARGUMENTS = frozenset({"name", "integer", "float", "string", "[", "'", "#", "?"})
_OPERANDS = _ARGUMENTS | {"(", "{", "-", "+", "if", "not", "~"}
_FUNCTION_SIGNS = frozenset("+ - * / ^ = ~= < > <= >= quo rem exquo and or not #".split())
_SPAD = ("with", "add")
"""They are names like any other, except after an expression, and before what only they can start."""


class Parser(Cursor):
    def __init__(self, source: Source, run: Place | None = None) -> None:
        super().__init__(source, run)
        self._depth = 0

    def has_more(self) -> bool:
        while self.next.kind == ";":
            self.take()
        return self.next.kind != "end"

    def statement(self) -> tuple[Node, bool]:
        """The next statement, and whether a `;` silences it."""
        first, self._depth = self.next, 0
        refuse_prompt(self.at(first))
        if first.kind == "command":
            return syntax.Command(self.at(self.take()), first.text), True
        if first.indent is not None or self.margin == NO_MARGIN:
            self.margin = first.indent or 0
        self.admit()
        node = self._commas()
        silent = self.accept(";") or self.tokens[self.position - 1].kind == ";"
        if not silent and self.kind not in ("line", "end"):
            raise self.unexpected("the end of the statement")
        return node, silent

    def _commas(self) -> Node:
        """a, b, c. A declaration of the last name is one of them all."""
        items = self._separated()
        if len(items) == 1:
            return items[0]
        place, (*others, last) = self.since(items[0].place.start), items
        if all(isinstance(item, syntax.Name) for item in others):
            if isinstance(last, syntax.Declare):
                return syntax.Declare(place, syntax.Tuple(place, (*others, last.subject)), last.type)
            if isinstance(last, syntax.Assign):
                raise BadSyntax("several names need parentheses to be assigned at once.", "(a, b) := (1, 2)", place)
        return syntax.Tuple(place, items)

    def _separated(self) -> tuple[Node, ...]:
        items = [self.expression()]
        while self.accept(","):
            self.admit()
            items.append(self.expression())
        return tuple(items)

    def _body(self, power: int = 1) -> Node:
        """What follows `==`, `then` or the like: an expression, or a pile of lines under it."""
        return self._pile() if self.opens_pile() else self.expression(power)

    def _pile(self) -> Node:
        items: list[Node] = []
        with self.with_margin(self.next.indent or 0):
            while not items or self.continues_pile() or (self.accept(";") and self._goes_on()):
                self.admit()
                items.append(self._commas())
        goes_on = self.next.kind in ("then", "else", "where", ")", "==") or self.next.text in _SPAD
        if self.opens_pile() and self.margin != NO_MARGIN and not goes_on:
            raise BadSyntax("this line is not level with any line above it.", place=self.at(self.next))
        return self._block(items)

    def _goes_on(self) -> bool:
        return self.continues_pile() or self.kind not in ("line", ")", "}")

    def _block(self, items: list[Node]) -> Node:
        if len(items) == 1 and not (isinstance(items[0], syntax.If) and items[0].exits):
            return items[0]
        return syntax.Block(self.since(items[0].place.start), tuple(items))

    def expression(self, least: int = 0) -> Node:
        """As far as the operators bind more tightly than `least`."""
        self._depth += 1
        limits.check(self._depth, 2 * limits.NESTING, "levels of nesting")
        start = self.next.start
        left, length = self._prefixed(least), 0
        while _POWER.get(self.next.text if self._is_spad() else self.kind, 0) > least:
            length += 1
            limits.check(length, limits.CALL_DEPTH, "operations in a row")
            is_sum = self.kind in "+-" and self.tokens[self.position + 1].kind != "$"
            left = self._sum(left, start) if is_sum else self._infix(left, start)
        self._depth -= 1
        return left

    def _is_spad(self) -> bool:
        return self.kind == "name" and self.next.text in _SPAD

    def _starts_spad(self) -> bool:
        """`with` or `add` before indented lines, or before a signature or a definition on its own line."""
        if not self._is_spad():
            return False
        after = self.tokens[self.position + 1 : self.position + 4]
        if after[0].indent is not None:
            return after[0].indent > max(self.margin, 0) and self.tokens[self.position - 1].kind != ":="
        return self.next.text == "with" and ":" in [token.kind for token in after[1:]] and after[0].kind != ":="

    def _spad(self, left: Node | None, start: int) -> Node:
        word = self.take()
        is_empty = not self.opens_pile() and (self.kind not in _OPERANDS or self._is_spad())
        if word.text == "add":
            body = syntax.Block(self.at(word), ()) if is_empty else self._body()
            return syntax.Add(self.since(start), left, body)
        body = syntax.Block(self.at(word), ()) if is_empty else self._body(_POWER["|"])
        if (self.next.kind == "==" or self.stands_alone("add")) and (self.next.indent or 0) >= self.margin:
            self.admit()
        return syntax.With(self.since(start), left, body)

    def _is_division_call(self) -> bool:
        """As in quo(a, b)."""
        return self.kind in ("quo", "rem", "exquo") and self.tokens[self.position + 1].kind == "("

    def _operand(self, power: int) -> Node:
        """A line that ends in an operator goes on in the next."""
        if power >= _POWER["+"] and self._opens_block(":="):
            return self._pile()
        if self.next.kind not in ("end", "command"):
            self.admit()
        return self.expression(power)

    def _opens_block(self, *signs: str) -> bool:
        """Whether the indented lines that follow are statements, as the first shows by one of these signs."""
        depth = 0
        for i in range(self.position, len(self.tokens)) if self.opens_pile() else ():
            token = self.tokens[i]
            depth += (token.kind in _CLOSING) - (token.kind in _CLOSING.values())
            if depth < 0 or token.kind == ";" or (i > self.position and token.indent is not None):
                break
            if not depth and token.kind in signs:
                return True
        return False

    def _sum(self, first: Node, start: int) -> Node:
        terms, signs = [first], []
        while self.kind in ("+", "-") and self.tokens[self.position + 1].kind != "$":
            signs.append(self.take().kind)
            terms.append(self._operand(_POWER["+"]))
        if len(terms) == 2:
            return syntax.Operation(self.since(start), signs[0], tuple(terms))
        return syntax.Sum(self.since(start), tuple(terms), tuple(signs))

    def _infix(self, left: Node, start: int) -> Node:
        if self._is_spad():
            return self._spad(left, start)
        token = self.take()
        sign, power = _SPELLINGS.get(token.kind, token.kind), _POWER[token.kind]
        if sign in ("where", ":=", "==", "==>", "=>", "+->"):
            return self._binding(sign, left, self._body(), start)
        if sign == "..":
            high = self.expression(power) if self.kind in _OPERANDS or self._is_division_call() else None
            return syntax.Segment(self.since(start), left, high)
        if sign == "has":
            is_signature = self.next.kind != "end" and self.tokens[self.position + 1].kind == ":"
            category = self._operand(_POWER["|"] if is_signature else power)
            return syntax.Has(self.since(start), left, category)
        package = self._package_of_operator()
        right = self._operand(power - (sign in ("^", "->")))
        place = self.since(start)
        match sign:
            case "::" | "@" | "case" | "pretend":
                return syntax.Typed(place, sign, left, right)
            case "is" | "isnt":
                return syntax.Match(place, sign, left, right)
            case "and" | "or":
                return syntax.Logic(place, sign, left, right)
            case ":":
                return syntax.Declare(place, left, right)
            case "|":
                return syntax.SuchThat(place, left, right)
            case "->":
                return syntax.Arrow(place, left, right)
        operation = syntax.Operation(place, sign, (left, right))
        return syntax.Typed(place, "$", operation, package) if package else operation

    def _binding(self, sign: str, left: Node, right: Node, start: int) -> Node:
        place = self.since(start)
        match sign:
            case "where" if isinstance(left, syntax.Define) and left.sign == "==":  # It may use the parameters.
                return syntax.Define(place, "==", left.head, syntax.Where(place, left.body, right))
            case "where":
                return syntax.Where(place, left, right)
            case ":=":
                return syntax.Assign(place, left, right)
            case "=>":
                return syntax.If(place, left, right, None, exits=True)
        return syntax.Define(place, sign, left, right)

    def _prefixed(self, least: int) -> Node:
        kind, start = self.kind, self.next.start
        if kind == "terms":
            token = self.take()
            return syntax.Terms(self.at(token), token.text, plain_sums.names_in(token.text))
        if kind in _FUNCTION_SIGNS and self.tokens[self.position + 1].kind in (",", ")", ":"):
            return syntax.Name(self.at(self.take()), kind)
        if self._starts_spad():
            return self._spad(None, start)
        if self.next[:2] == ("name", "import") and re.match("from$|[A-Z]", self.tokens[self.position + 1].text):
            self.position += 1 + (self.tokens[self.position + 1].text == "from")
            types = self._separated()
            return syntax.Import(self.since(start), types)
        if self._is_division_call():
            name = syntax.Name(self.at(self.take()), kind)
            arguments = self._arguments()
            return syntax.Apply(self.since(start), name, arguments)
        if kind == ":" and self.tokens[self.position - 1].kind in ("[", ","):
            self.take()
            token = self._expect("name", "a name")
            return syntax.Operation(self.since(start), ":", (syntax.Name(self.at(token), token.text),))
        if kind == "has" and self.tokens[self.position + 1].kind == "(":
            self.take()
            if len(arguments := self._arguments()) != 2:
                raise BadSyntax("`has` is written T has C, or has(T, C).", place=self.since(start))
            return syntax.Has(self.since(start), *arguments)
        if kind in ("-", "+", "not", "~"):
            self.take()
            package = self._package_of_operator()
            operand = self.expression(max(least, _POWER["+" if kind in "+-" else "and"]))
            operation = syntax.Operation(self.since(start), _SPELLINGS.get(kind, kind), (operand,))
            return syntax.Typed(operation.place, "$", operation, package) if package else operation
        if kind == "if":
            return self._conditional()
        if kind in ("for", "while", "repeat"):
            clauses = self._clauses()
            if not self.accept_aligned("repeat"):
                raise self.unexpected("`repeat`")
            body = self._body()
            return syntax.Loop(self.since(start), clauses, body, collects=False)
        if kind in ("return", "break", "iterate"):
            self.take()
            value = self._body() if kind == "return" and self.kind in _OPERANDS else None
            return syntax.Jump(self.since(start), kind, value)
        if kind in ("free", "local"):
            self.take()
            names = self._separated()
            return syntax.Reach(self.since(start), kind, names)
        if kind == "macro":
            self.take()
            body, macros = self._body(0), list[Node]()
            for item in body.items if isinstance(body, syntax.Block) else [body]:
                if not isinstance(item, syntax.Define):
                    raise BadSyntax("a macro is written `macro name == body`.", place=self.since(start))
                macros.append(syntax.Define(self.since(start), "==>", item.head, item.body))
            return self._block(macros)
        return self._application()

    def _conditional(self) -> Node:
        start = self.take().start
        condition = self._condition(0)
        if not self.accept_aligned("then"):
            raise self.unexpected("`then`")
        then = self._body()
        otherwise = self._body() if self.accept_aligned("else") else None
        return syntax.If(self.since(start), condition, then, otherwise)

    def _condition(self, least: int) -> Node:
        condition = self.expression(least)
        if self.kind == "==" or (isinstance(condition, syntax.Define) and condition.sign == "=="):
            place = self.at(self.next) if self.kind == "==" else condition.place
            raise BadSyntax("`==` defines a function, and cannot be a condition.", "To compare, write `=`.", place)
        return condition

    def _clauses(self) -> tuple[Node, ...]:
        clauses: list[Node] = []
        while self.kind in ("for", "while") or (clauses and self.kind == "|"):
            word = self.take()
            if word.kind == "for":
                name = self._expect("name", "the name of the loop's variable")
                self._expect("in", "`in`")
                source = self.expression(_POWER["|"])
                clauses.append(syntax.For(self.since(word.start), name.text, source))
            else:
                condition = self._condition(_POWER["|"])
                clauses.append((syntax.While if word.kind == "while" else syntax.Filter)(condition.place, condition))
        return tuple(clauses)

    def _expect(self, kind: str, wanted: str) -> Token:
        if self.kind != kind:
            raise self.unexpected(wanted)
        return self.take()

    def _application(self) -> Node:
        """f g x is f(g(x))."""
        start = self.next.start
        if self.accept("#"):
            operand = self.expression(_POWER["::"])
            return syntax.Operation(self.since(start), "#", (operand,))
        head = self._suffixed()
        if self.kind not in _ARGUMENTS or self._is_spad():
            return head
        if isinstance(head, syntax.Name) and self._opens_block(":=", "=>"):
            argument = self._pile()
        else:
            self._check_juxtaposition(head)
            argument = self.expression(_POWER["::"])
        return syntax.Apply(self.since(start), head, (argument,))

    def _check_juxtaposition(self, head: Node) -> None:
        token = self.next
        if token.text == "div" and self.tokens[self.position + 1].kind in ("name", "integer"):
            raise NotSupported("`div` is not an operator.", "Write a quo b, or divide(a, b).", self.at(token))
        if token.indent is not None and not (isinstance(head, syntax.Name) and token.kind == "["):
            raise BadSyntax(
                "this line is indented, so it continues the one above, but no operator joins them.",
                "Start a new statement level with the one before it.",
                self.at(token),
            )
        if isinstance(head, syntax.Integer | syntax.Float):
            after = "(...)" if token.kind == "(" else self.at(token).text[:30]
            place = Place(self.source, head.place.start, token.end)
            raise BadSyntax("a product needs its `*`.", f"Write {head.place.text[:30]}*{after}.", place)

    def _suffixed(self) -> Node:
        start = self.next.start
        node, length = self._atom(), 0
        while self.kind in ("(", ".", "$"):
            length += 1
            limits.check(length, limits.CALL_DEPTH, "operations in a row")
            if self.kind == "(":
                self._check_juxtaposition(node)
                arguments = self._arguments()
                node = syntax.Apply(self.since(start), node, arguments)
            elif self.take().kind == ".":
                arguments = self._arguments() if self.kind == "(" else (self._atom(),)
                node = syntax.Apply(self.since(start), node, arguments)
            else:
                package = self._package()
                node = syntax.Typed(self.since(start), "$", node, package)
        return node

    def _package(self) -> Node:
        """The type after `$`. It takes no `.`, which belongs to the result."""
        start = self.next.start
        head = self._atom()
        if self.kind not in ("(", "name", "integer") or head.place.text == "%":
            return head
        arguments = self._arguments() if self.kind == "(" else (self._package(),)
        return syntax.Apply(self.since(start), head, arguments)

    def _package_of_operator(self) -> Node | None:
        """In a +$List(R) b the parentheses belong to the type, and in a +$Rep (b) to the operand."""
        if not self.accept("$"):
            return None
        head, position = self._atom(), self.position
        if self.kind == "(" and self.next.start == head.place.end:
            arguments = self._arguments()
            if self.kind in _ARGUMENTS or self.kind == "(":
                return syntax.Apply(self.since(head.place.start), head, arguments)
        self.position = position
        return head

    def _arguments(self) -> tuple[Node, ...]:
        opening = self.take()
        with self.with_margin(NO_MARGIN):
            items = () if self.kind == ")" else self._separated()
            self._close(opening)
        return items

    def _close(self, opening: Token) -> None:
        if self.next.kind == "end":
            raise Incomplete(f"this `{opening.kind}` is never closed.", place=self.at(opening))
        self._expect(_CLOSING[opening.kind], f"`{_CLOSING[opening.kind]}`")

    def _atom(self) -> Node:
        token, kind = self.next, self.kind
        if kind not in _ARGUMENTS and kind not in _CLOSING:
            raise self.unexpected("an expression")
        place = self.at(self.take())
        match kind:
            case "name" | "?":
                return syntax.Name(place, token.text)
            case "integer":
                return syntax.Integer(place, fmpz(token.text))
            case "float":
                return syntax.Float(place, token.text.lower())
            case "string":
                return syntax.String(place, token.text)
            case "'":
                is_enclosed = self.accept("(")
                name = self._expect("name", "a name")
                if is_enclosed:
                    self._expect(")", "`)`")
                return syntax.Quoted(self.since(token.start), name.text)
            case "#":
                raise BadSyntax("`#` cannot stand here.", place=place)
        with self.with_margin(NO_MARGIN):
            node = self._list(token) if kind == "[" else self._parenthesised(token)
            self._close(token)
        if isinstance(node, syntax.List | syntax.Tuple | syntax.Loop):
            node.place = self.since(token.start)
        return node

    def _list(self, opening: Token) -> Node:
        items = () if self.kind == "]" else self._separated()
        if len(items) == 1 and self.kind in ("for", "while"):
            return syntax.Loop(self.at(opening), self._clauses(), items[0], collects=True)
        return syntax.List(self.at(opening), items)

    def _parenthesised(self, opening: Token) -> Node:
        if self.kind == ")":
            return syntax.Tuple(self.at(opening), ())
        if self.opens_pile() and self._holds_statements():
            return self._pile()
        items: list[Node] = []
        while not items or (self.accept(";") and self.kind not in (")", "}")):
            parts = self._separated()
            items.append(parts[0] if len(parts) == 1 else syntax.Tuple(self.at(opening), parts))
        if opening.kind == "{" and isinstance(items[0], syntax.Tuple):
            raise BadSyntax("braces make a block, and not a set.", "Write set [1, 2, 3].", self.at(opening))
        return self._block(items)

    def _holds_statements(self) -> bool:
        """Whether the lines in the brackets just opened are statements, and not pieces of one long formula."""
        depth = 0
        for i in range(self.position, len(self.tokens)):
            kind = self.tokens[i].kind
            depth += (kind in _CLOSING) - (kind in _CLOSING.values())
            if depth < 0 or kind in (":=", "=>", "repeat", "then", ";"):
                return depth >= 0
        return False


def spelt_out(node: syntax.Terms) -> Node:
    """A run of plain terms as an ordinary tree."""
    if node.tree is None:
        node.tree = Parser(node.place.source, node.place).expression()
    return node.tree
