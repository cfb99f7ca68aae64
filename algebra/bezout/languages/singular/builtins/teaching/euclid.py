"""The working of Euclid's algorithm and its relatives, for integers and for polynomials in one variable."""

from __future__ import annotations

from bezout.languages.singular.builtins.polynomials import variable_index
from bezout.languages.singular.builtins.teaching.arguments import worked
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import BigInt, Working
from bezout.polynomials import Polynomial
from bezout.polynomials.guards import only_variable


@builtin("eea", example='eea(126, 35); eea(126, 35).invariants; ring r = 0,x,dp; eea(x3-1, 2x2-2, "monic").gcd;')
def eea(state: State, f: BigInt | Polynomial, g: BigInt | Polynomial, variant: str = "traditional") -> Working:
    """The table of the extended Euclidean algorithm: "traditional", "monic", or "half", which has no t.

    Its parts are .gcd, .s, .t, .rows, .matrices and .invariants.
    """
    from bezout.teaching.workings.euclid.eea_table import eea_table

    return worked(state, eea_table, [f, g], variant)


@builtin("longDivision", example="longDivision(9876, 43); ring r = 0,x,dp; longDivision(x3-2x2-4, x-3);")
def divide_on_paper(state: State, a: BigInt | Polynomial, b: BigInt | Polynomial) -> Working:
    """Division with remainder, as on paper. Its parts are .quotient, .remainder and .steps."""
    from bezout.teaching.workings.euclid.long_division import long_division

    return worked(state, long_division, [a, b])


@builtin("euclid", example="euclid(36, 15);")
def euclid(state: State, a: BigInt | Polynomial, b: BigInt | Polynomial) -> Working:
    """The chain of divisions, and back up it to Bézout's identity: .gcd, .s, .t, .divisions and .substitutions."""
    from bezout.teaching.workings.euclid.chain import euclid_chain

    return worked(state, euclid_chain, [a, b])


@builtin("inverseSteps", example="inverseSteps(7, 26); ring r = 3,x,dp; inverseSteps(x, x2+1);")
def invert(state: State, a: BigInt | Polynomial, m: BigInt | Polynomial) -> Working:
    """The inverse of a modulo m, or the common factor that prevents it: .invertible, .inverse, .gcd and .rows."""
    from bezout.teaching.workings.residues.inverse import inverse_steps

    return worked(state, inverse_steps, [a, m])


@builtin("operationTables", example="operationTables(6); ring r = 3,x,dp; operationTables(x2+1);")
def tables(state: State, m: BigInt | Polynomial) -> Working:
    """Addition and multiplication modulo m: .elements, .sums, .products, .zeroDivisors and .isField."""
    from bezout.teaching.workings.residues.operation_tables import operation_tables

    return worked(state, operation_tables, [m])


@builtin("prs", example='ring r = 0,x,dp; poly f = 3x4+x+5; prs(f, 2x3-x2+7, "subresultant"); prs(f, 2x3-x2+7);')
def remainder_sequence(state: State, f: Polynomial, g: Polynomial, kind: str | None = None) -> Working:
    """The "euclidean", "pseudo", "primitive" or "subresultant" sequence: .last, .remainders, .digits and .rows.

    Without a kind, all four are compared. They are then the parts, with .plot for a picture of their growth.
    """
    from bezout.teaching.workings.euclid.remainder_sequences import prs

    return worked(state, prs, [f, g], kind)


@builtin("sylvester", example="ring r = 0,(x,y),dp; sylvester(x2+y2-1, xy-1, y);")
def sylvester(f: Polynomial, g: Polynomial, x: Polynomial | None = None) -> Working:
    """The Sylvester .matrix of f and g as polynomials in x, and its .determinant, which is their resultant."""
    from bezout.teaching.workings.euclid.sylvester import sylvester_in

    return Working(sylvester_in(f, g, only_variable(f, g) if x is None else variable_index(x)), f.ring)
