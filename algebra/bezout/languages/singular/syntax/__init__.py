"""The tree that the parser builds."""

from __future__ import annotations

from dataclasses import dataclass

from bezout.errors import BezoutError, Place


@dataclass(slots=True, eq=False, repr=False)
class Expression:
    place: Place


@dataclass(slots=True, eq=False, repr=False)
class Literal(Expression):
    """Of the kind "integer", "decimal" or "string"."""

    kind: str
    text: str


@dataclass(slots=True, eq=False, repr=False)
class Name(Expression):
    """A name, or a term such as `3x2y`. Which of the two `x2` is shows only when it runs.

    A name in a package is one name, `Package::name`.
    """

    text: str


@dataclass(slots=True, eq=False, repr=False)
class PlainSum(Expression):
    """A long sum of products of numbers and powers of names, left as text."""

    text: str


@dataclass(slots=True, eq=False, repr=False)
class Indirect(Expression):
    """A string in backquotes, which stands for the name that it holds."""

    inner: Expression


@dataclass(slots=True, eq=False, repr=False)
class Several(Expression):
    """Expressions with commas between them."""

    items: list[Expression]


@dataclass(slots=True, eq=False, repr=False)
class Bracketed(Expression):
    """A vector, written [f, g]."""

    items: list[Expression]


@dataclass(slots=True, eq=False, repr=False)
class Prefixed(Expression):
    operator: str
    operand: Expression


@dataclass(slots=True, eq=False, repr=False)
class Link:
    place: Place
    operator: str
    operand: Expression


@dataclass(slots=True, eq=False, repr=False)
class Chain(Expression):
    """Operators of one precedence, applied from the left. It is flat, so that a long sum needs no deep recursion."""

    first: Expression
    links: list[Link]


@dataclass(slots=True, eq=False, repr=False)
class Raised(Expression):
    """A power with a superscript. Unlike `^`, that raises only the last factor of a term: 3xy² is 3*x*y^2."""

    base: Expression
    exponent: Expression


@dataclass(slots=True, eq=False, repr=False)
class Call(Expression):
    """A call, a conversion such as `poly(0)`, or an indexed name such as `x(1..3)`."""

    callee: Expression
    arguments: list[Expression]


@dataclass(slots=True, eq=False, repr=False)
class Index(Expression):
    container: Expression
    indices: list[Expression]


@dataclass(slots=True, eq=False, repr=False)
class Member(Expression):
    record: Expression
    name: str


@dataclass(slots=True, eq=False, repr=False)
class Arrow(Expression):
    """A procedure without a name, written a -> {a + 1}."""

    parameter: Parameter
    body: Place


@dataclass(slots=True, eq=False, repr=False)
class Statement:
    place: Place


@dataclass(slots=True, eq=False, repr=False)
class Faulty(Statement):
    """What could not be parsed in a block. It is an error only if it is reached."""

    error: BezoutError


@dataclass(slots=True, eq=False, repr=False)
class Show(Statement):
    value: Expression


@dataclass(slots=True, eq=False, repr=False)
class Assignment(Statement):
    targets: list[Expression]
    values: list[Expression]


@dataclass(slots=True, eq=False, repr=False)
class Increment(Statement):
    target: Expression
    step: int


@dataclass(slots=True, eq=False, repr=False)
class Declaration(Statement):
    """`shape` holds the sizes in `matrix m[2][3]`. Without `=`, `values` is None."""

    type_name: str
    names: list[Expression]
    shape: list[Expression]
    values: list[Expression] | None


@dataclass(slots=True, eq=False, repr=False)
class RingDeclaration(Statement):
    name: Expression
    coefficients: Expression
    variables: list[Expression]
    blocks: list[Expression]


@dataclass(slots=True, eq=False, repr=False)
class Parameter(Statement):
    """Takes the next argument of the running call. A procedure's header is read as a sequence of these."""

    type_name: str
    name: str
    is_alias: bool = False

    @classmethod
    def of(cls, place: Place, words: list[str]) -> Parameter:
        """From words such as `alias list L`. Without a type it takes any value."""
        *kinds, name = words
        is_alias = kinds[:1] == ["alias"]
        return cls(place, " ".join(kinds[is_alias:]) or ("list" if name == "#" else "def"), name, is_alias)


@dataclass(slots=True, eq=False, repr=False)
class ProcDefinition(Statement):
    """The body is parsed when it is first called, as in Singular."""

    name: str
    parameters: list[Parameter]
    help: str
    body: Place
    example: Place | None
    static: bool


@dataclass(slots=True, eq=False, repr=False)
class If(Statement):
    branches: list[tuple[Expression, list[Statement]]]
    otherwise: list[Statement]


@dataclass(slots=True, eq=False, repr=False)
class Loop(Statement):
    """`while` is the loop without a start and a step."""

    start: Statement | None
    condition: Expression
    step: Statement | None
    body: list[Statement]


@dataclass(slots=True, eq=False, repr=False)
class Command(Statement):
    """A keyword with its arguments: `return`, `break`, `kill`, `setring`, `execute` and the like."""

    keyword: str
    arguments: list[Expression]
