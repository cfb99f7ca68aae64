"""Parsing statements."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator

from bezout.errors import BadSyntax, NotSupported, Place
from bezout.languages.pasted import refuse_prompt
from bezout.languages.singular import syntax
from bezout.languages.singular.syntax import Expression, Statement
from bezout.languages.singular.syntax.expression_parser import ExpressionParser
from bezout.languages.singular.syntax.reserved import COMMANDS, COMPILED_TYPES, RESERVED, UNSUPPORTED_TYPES
from bezout.languages.singular.syntax.tokens import Token, string_value
from bezout.languages.singular.values.types import REFERENCES, TYPES

_STATEMENT_ENDS = (";", "}", "end")
_RESERVED_TYPES = RESERVED.intersection(TYPES)


class Parser(ExpressionParser):
    """Hands out one statement at a time, so that each can run before the next is read."""

    def __init__(self, place: Place, struct_types: Container[str] = (), forgives: bool = True) -> None:
        """If it `forgives`, a faulty statement in a block becomes a `Faulty`."""
        super().__init__(place)
        self.forgives = forgives
        self.struct_types = struct_types
        self._start = 0

    def _is_type(self, word: str) -> bool:
        """It is one, or this text may make it one before it is needed. In a library that may happen anywhere."""
        if self.source.name.endswith(".lib"):
            return word not in RESERVED or word in TYPES
        return (
            word in TYPES
            or word in (*COMPILED_TYPES, *REFERENCES, "task")
            or word in self.struct_types
            or bool(re.search(rf'newstruct\s*\(\s*"{re.escape(word)}"', self.source.text))
        )

    def has_more(self) -> bool:
        while self.accept(";"):
            pass
        return self.next.kind != "end"

    def __iter__(self) -> Iterator[Statement]:
        while self.has_more():
            yield self.statement()

    def skip_statement(self) -> tuple[Place, list[Token]]:
        """Go past the statement that has turned out faulty, and give its place and its tokens."""
        failed_at, braces, start = self.position, 0, self._start
        self.position, self.nesting = start, 0
        while self.next.kind != "end":
            kind = self.advance().kind
            braces += (kind == "{") - (kind == "}")
            if kind in (";", "}") and braces <= 0 and self.position > failed_at and self.next.text != "else":
                break
        return self.since(self.tokens[start]), self.tokens[start : self.position]

    def statement(self) -> Statement:
        first = self.next
        if not self.nesting:
            self._start = self.position
        refuse_prompt(self.at(first))
        match first.text if first.kind == "name" else "":
            case "if":
                return self._if()
            case "for" | "while":
                return self._loop()
            case "proc" if self.tokens[min(self.position + 2, len(self.tokens) - 1)].kind not in ("=", ";", ","):
                return self._proc()
            case "static" if self.peek().text == "proc":
                return self._proc()
            case "else":
                raise BadSyntax(
                    "this `else` follows no `if`.", "No `;` may stand between `}` and `else`.", self.at(first)
                )
        if first.kind == "{":
            body = self._block()
            return syntax.If(self.since(first), [], body)
        statement = self._simple()
        if first.text != "execute" or self.previous.kind != ")" or self.next.kind != "name":  # That needs no `;`.
            self._end_statement()
        return statement

    def _end_statement(self) -> None:
        if self.accept(";") or self.next.kind == "end" or (self.next.kind == "}" and self.nesting):
            return
        starts_line = "\n" in self.source.text[self.previous.end : self.next.start]
        if starts_line and self.next.kind not in ("}", ")", "unknown"):
            end = Place(self.source, self.previous.end, self.previous.end)
            raise BadSyntax("a `;` is missing at the end of this line.", "Every statement ends with `;`.", end)
        raise self.unexpected("`;`")

    def _simple(self) -> Statement:
        first = self.next
        if first.kind in ("?", "$") or (first.kind == "name" and first.text in COMMANDS):
            return self._command()
        if first.text in ("lib", "Lib") and self.peek().kind == "string":
            raise BadSyntax(f"`{first.text}` is not a command.", "Did you mean `LIB`?", self.at(first))
        if first.kind == "name" and first.text == "parameter":
            self.advance()
            return self._parameter()
        if first.kind == "name" and first.text in _RESERVED_TYPES and self.peek().kind != "(":
            return self._declaration()
        if first.kind == "name" and first.text in UNSUPPORTED_TYPES:
            raise NotSupported(f"the type `{first.text}` is not supported.", place=self.at(first))
        if first.kind == "name" and self.peek().kind in ("name", "`") and self._is_type(first.text):
            return self._declaration()
        if first.kind == self.peek().kind == "name" and "\n" not in self.source.text[first.end : self.peek().start]:
            self._refuse_misspelt_keyword()
        items = self.expressions()
        if self.accept("="):
            values = self.expressions()
            match items:
                case [syntax.Call(_, syntax.Name(text=kind), [_, _, *_] as names)] if kind in _RESERVED_TYPES:
                    return syntax.Declaration(self.since(first), kind, names, [], values)  # As in def (a, b) = f();
            return syntax.Assignment(self.since(first), _unbracketed(items), _unbracketed(values))
        if self.next.kind in ("++", "--") and len(items) == 1:
            step = 1 if self.advance().kind == "++" else -1
            increment = syntax.Increment(self.since(first), items[0], step)
            if not self.accept(","):
                return increment
            self.descend()
            rest = self._simple()
            self.nesting -= 1
            return syntax.If(self.since(first), [], [increment, rest])
        return syntax.Show(self.since(first), items[0] if len(items) == 1 else syntax.Several(self.since(first), items))

    def _refuse_misspelt_keyword(self) -> None:
        """Only a type or a command can stand before a name."""
        from difflib import get_close_matches

        word = self.next.text
        for close in get_close_matches(word.lower(), sorted({*TYPES, *COMMANDS}), 1, 0.7):
            raise BadSyntax(f"`{word}` is not a type or a command.", f"Did you mean `{close}`?", self.at(self.next))

    def _command(self) -> Statement:
        first = self.advance()
        keyword = {"?": "help", "$": "quit", "exit": "quit"}.get(first.text, first.text)
        arguments: list[Expression] = []
        if keyword in ("help", "example"):
            while self.next.kind not in _STATEMENT_ENDS:
                self.advance()
            topic = self.source.text[first.end : self.previous.end].strip().strip('"()')
            arguments = [syntax.Literal(self.since(first), "string", topic)]
        elif self.next.kind == "(" and self.peek().kind == ")":
            self.position += 2
        elif self.next.kind not in _STATEMENT_ENDS and keyword not in ("break", "continue", "quit"):
            arguments = _unbracketed(self.expressions())
        return syntax.Command(self.since(first), keyword, arguments)

    def _declaration(self) -> Statement:
        first = self.advance()
        names = [self._declared_name()]
        shape = []
        while self.next.kind == "[":
            shape += self.enclosed("]")
        if shape and (first.text not in ("matrix", "smatrix", "intmat", "bigintmat") or len(shape) != 2):
            raise BadSyntax(
                "only a matrix is declared with sizes, and it takes two.",
                "For example: matrix m[2][3];",
                self.since(first),
            )
        while self.accept(","):
            names.append(self._declared_name())
        values = self.expressions() if self.accept("=") else None
        if values and self.next.kind == "=":
            example = f"For example: {first.text} a, b = 1, 2; To compare, write `==`."
            raise BadSyntax("a declaration has all its names before one `=`.", example, self.at(self.next))
        if first.text == "ring" and values and len(values) > 1:
            return self._ring(self.since(first), names, values)
        return syntax.Declaration(self.since(first), first.text, names, shape, values)

    def _declared_name(self) -> Expression:
        if self.next.kind not in ("name", "`"):
            raise self.unexpected("a name")
        if self.next.kind == "name" and self.peek().kind != "(":
            token = self.advance()
            return syntax.Name(self.at(token), token.text)
        return self.postfixed(indexing=False)

    def _ring(self, place: Place, names: list[Expression], values: list[Expression]) -> Statement:
        if len(names) != 1 or len(values) != 3:
            raise BadSyntax(
                "a ring is declared by three things: coefficients, variables and an ordering.",
                "For example: ring r = 0,(x,y),dp;",
                place,
            )
        coefficients, variables, blocks = values
        return syntax.RingDeclaration(place, names[0], coefficients, _unbracketed([variables]), _unbracketed([blocks]))

    def _if(self) -> Statement:
        first, branches = self.next, []
        otherwise: list[Statement] = []
        while self.next.text == "if":
            self.advance()
            branches.append((self._condition(), self._block()))
            if self.next.text != "else":
                break
            self.advance()
            if self.next.text != "if":
                otherwise = self._block()
                break
        return syntax.If(self.since(first), branches, otherwise)

    def _condition(self) -> Expression:
        opening = self.expect("(")
        condition = self.expression()
        self.close(")", opening)
        return condition

    def _loop(self) -> Statement:
        first = self.advance()
        start = step = None
        if first.text == "while":
            condition = self._condition()
        else:
            opening = self.expect("(")
            start = None if self.next.kind == ";" else self._simple()
            self.expect(";")
            condition = self.expression()
            self.expect(";")
            step = None if self.next.kind == ")" else self._simple()
            self.close(")", opening)
        body = self._block()
        return syntax.Loop(self.since(first), start, condition, step, body)

    def _block(self) -> list[Statement]:
        if self.next.text in ("break", "continue"):  # `if (...) break;` is the one body that needs no braces.
            return [self.statement()]
        opening = self.expect("{", "a block in braces")
        self.descend()
        body = []
        while self.has_more() and self.next.kind != "}":
            body.append(self._statement_in_block())
        self.close("}", opening)
        self.nesting -= 1
        return body

    def _statement_in_block(self) -> Statement:
        """A fault takes the rest of its block with it."""
        first, start, nesting = self.next, self.position, self.nesting
        try:
            return self.statement()
        except (BadSyntax, NotSupported) as error:
            failed_at, self.position = self.position, start
            if not self.forgives or not self.skip_to_closing_brace():
                self.position = failed_at
                raise
            self.nesting = nesting
            return syntax.Faulty(self.since(first), error)

    def _proc(self) -> Statement:
        first = self.advance()
        static = first.text == "static" and bool(self.advance())
        name = self.expect("name", "the procedure's name")
        parameters = [syntax.Parameter(self.at(name), "list", "#")]
        if self.next.kind == "(":
            opening, parameters = self.advance(), []
            while self.next.kind != ")" and (not parameters or self.accept(",")):
                parameters.append(self._parameter())
            self.close(")", opening)
        while self.next.kind == ";" and self.peek().kind in ("{", "string"):
            self.advance()
        help_text = string_value(self.advance()) if self.next.kind == "string" else ""
        body = self.skipped_block()
        example = None
        if self.next.text == "example" and self.peek().kind == "{":
            self.advance()
            example = self.skipped_block()
        return syntax.ProcDefinition(self.since(first), name.text, parameters, help_text, body, example, static)

    def _parameter(self) -> syntax.Parameter:
        first = self.next
        words = [self.expect("name", "a parameter")]
        while self.next.kind == "name":
            words.append(self.advance())
        found = syntax.Parameter.of(self.since(first), [word.text for word in words])
        if (
            not (found.type_name in UNSUPPORTED_TYPES or self._is_type(found.type_name))
            or found.name in _RESERVED_TYPES
        ):
            raise BadSyntax("a parameter is a type and a name.", "For example: int n", found.place)
        return found


def _unbracketed(items: list[Expression]) -> list[Expression]:
    return items[0].items if len(items) == 1 and isinstance(items[0], syntax.Several) else items
