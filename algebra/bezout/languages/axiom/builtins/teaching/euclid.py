"""The working of Euclid's algorithm and of remainder sequences."""

from __future__ import annotations

from typing import Any

from bezout.errors import WrongType
from bezout.languages.axiom.builtins.teaching.arguments import euclidean_type, euclidean_working, single_polynomial
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import join_all
from bezout.languages.axiom.values.records import Working
from bezout.languages.axiom.values.rings import (
    common_ring,
    names_in,
    polynomials_in,
    without_denominators,
)
from bezout.languages.axiom.values.types import Type, Value


@builtin("eea", "(Value, Value, String) -> Value")
@builtin("eea", "(Value, Value) -> Value", example='eea(x^3 - 1, 2*x^2 - 2, "monic").gcd; eea(126, 35)')
def eea(f: Value, g: Value, variant: str = "traditional") -> Value:
    """The table of the extended Euclidean algorithm: "traditional", "monic", or "half", which has no t.

    Its parts are .gcd, .s, .t, .rows, .matrices and .invariants.
    """
    from bezout.teaching.workings.euclid.eea_table import eea_table

    return euclidean_working("eea", eea_table, [f, g], variant)


@builtin("longDivision", "(Value, Value) -> Value", example="longDivision(x^3 - 2*x^2 - 4, x - 3)")
def divide_on_paper(a: Value, b: Value) -> Value:
    """Division with remainder, as on paper. Its parts are .quotient, .remainder and .steps."""
    from bezout.teaching.workings.euclid.long_division import long_division

    return euclidean_working("longDivision", long_division, [a, b])


@builtin("euclid", "(Value, Value) -> Value", example="euclid(11 + 3*%i, 1 + 8*%i)")
def euclid(a: Value, b: Value) -> Value:
    """The chain of divisions, and back up it to Bézout's identity: .gcd, .s, .t, .divisions and .substitutions."""
    from bezout.teaching.workings.euclid.chain import euclid_chain

    return euclidean_working("euclid", euclid_chain, [a, b])


@builtin("inverseSteps", "(Value, Value) -> Value", example="inverseSteps(x, (x^2 + 1) :: UP(x, PF 3))")
def invert(a: Value, m: Value) -> Value:
    """The inverse of a modulo m, or the common factor that prevents it: .invertible, .inverse, .gcd and .rows."""
    from bezout.teaching.workings.residues.inverse import inverse_steps

    return euclidean_working("inverseSteps", inverse_steps, [a, m])


@builtin("operationTables", "Value -> Value", example="operationTables((x^2 + 1) :: UP(x, PF 3))")
def tables(m: Value) -> Value:
    """Addition and multiplication modulo m: .elements, .sums, .products, .zeroDivisors and .isField."""
    from bezout.teaching.workings.residues.operation_tables import operation_tables

    return euclidean_working("operationTables", operation_tables, [m])


@builtin("prs", "(Value, Value, String) -> Value")
@builtin("prs", "(Value, Value) -> Value", example='prs(3*x^4 + x + 5, 2*x^3 - x^2 + 7, "subresultant")')
def remainder_sequence(f: Value, g: Value, kind: str | None = None) -> Value:
    """The "euclidean", "pseudo", "primitive" or "subresultant" sequence: .last, .remainders, .digits and .rows.

    Without a kind, all four are compared. They are then the parts, with .plot for a picture of their growth.
    """
    from bezout.teaching.workings.euclid.remainder_sequences import prs

    given = without_denominators([single_polynomial(f), single_polynomial(g)])
    T = join_all(value.type for value in given)
    if T and T.constructor in c.UNIVARIATE and c.has_variables(T.base) and kind not in (None, "euclidean"):
        return Working("prs", prs(T.domain, convert(given[0], T).raw, convert(given[1], T).raw, kind), T, T).value()
    if euclidean_type("prs", given).constructor not in c.UNIVARIATE:
        raise WrongType(f"`prs` needs polynomials in one variable, and these are of type {T}.")
    return euclidean_working("prs", prs, [f, g], kind)


@builtin("sylvester", "(D, D) -> Value", "UnivariatePolynomialCategory")
def sylvester_univariate(T: Type, f: Any, g: Any) -> Value:
    from bezout.teaching.workings.euclid.sylvester import sylvester

    return Working("sylvester", sylvester(T.domain, f, g), T, T).value()


@builtin("sylvester", "(Value, Value, Symbol) -> Value", example="sylvester(x^2 + y^2 - 1, x*y - 1, y)")
def sylvester_in(f: Value, g: Value, x: str) -> Value:
    """The Sylvester .matrix of f and g as polynomials in x, and its .determinant, which is their resultant."""
    given = without_denominators([single_polynomial(f), single_polynomial(g)])
    R = join_all([c.POLYNOMIAL, *(h.type for h in given)])
    T = c.Univariate(x, R if R and R.constructor is c.Fraction else c.Polynomial(common_ring(given).base))
    return sylvester_univariate(T, *(convert(h, T).raw for h in given))


@builtin("sylvester", "(Value, Value) -> Value")
def sylvester_in_only_variable(f: Value, g: Value) -> Any:
    names = names_in(polynomials_in([f, g]))
    return sylvester_in(f, g, names[0]) if len(names) == 1 else NotImplemented
