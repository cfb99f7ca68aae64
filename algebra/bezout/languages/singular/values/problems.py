"""A practice problem belongs to no ring. Its parts are brought into the basering when they are asked for."""

from __future__ import annotations

from typing import TYPE_CHECKING

from bezout.categories import Element, UnivariatePolynomials
from bezout.domains import ZZ
from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.languages.singular.values.records import from_part, member
from bezout.languages.singular.values.types import List, Ring, Value, Working
from bezout.polynomials import PolynomialRing
from bezout.polynomials.named_terms import from_named_terms, named_terms
from bezout.teaching.record import Part, Record

if TYPE_CHECKING:
    from bezout.teaching.practice.problem import Problem


def problem_in(value: Value) -> Problem | None:
    if not isinstance(value, Working) or value.ring is not None:
        return None
    from bezout.teaching.practice.problem import Problem

    return value.record if isinstance(value.record, Problem) else None


def part_in_basering(basering: Ring | None, value: Value, name: str) -> Value:
    problem = problem_in(value)
    if problem is None or name not in (parts := problem.parts()):
        return member(value, name)
    if name == "solution" and isinstance(solution := parts[name], Record):
        ring = _fitting(problem, basering)
        is_usable = ring is problem.domain or isinstance(problem.domain, UnivariatePolynomials)
        return Working(solution, ring if is_usable else None)
    return _converted(parts[name], problem, basering)


def _converted(part: Part, problem: Problem, basering: Ring | None) -> Value:
    from bezout.teaching.practice.problem import Generators

    if isinstance(part, list):
        items = [_converted(item, problem, basering) for item in part]
        return Ideal.of(items[0].ring, items) if isinstance(part, Generators) else List(items)
    if isinstance(part, Element) and part.domain is not ZZ:
        if (ring := _fitting(problem, basering)) is None:
            raise BadValue("the polynomials of this problem do not lie in the basering.", problem.dialect.setting)
        return from_named_terms(ring, named_terms(part.domain, part.value))
    return from_part(part, None)


def _fitting(problem: Problem, basering: Ring | None) -> PolynomialRing | None:
    own = problem.ring
    if basering and not basering.relations:
        ring = basering.algebra
        has_variables = ring.base is own.base and set(own.names) <= set(ring.names)
        if ring is own or (has_variables and not problem.needs_ordering):
            return ring
    return None
