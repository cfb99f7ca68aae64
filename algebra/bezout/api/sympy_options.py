"""The ring that the arguments of `sympy.groebner` mean, and the form in which SymPy gives its results."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from math import lcm
from typing import Any

import sympy
from sympy.polys import orderings

from bezout import limits
from bezout.api import domains
from bezout.api.arguments import kind_of, whole
from bezout.api.symbolic import IntoSympy, Reader, Survey, characteristic_of, is_variable, not_polynomial
from bezout.domains import QQ, ZZ, IntegersModulo, ResidueRing
from bezout.domains.fractions import Fractions, fraction_field
from bezout.errors import BadValue, NotSupported, WrongType
from bezout.polynomials import Block, Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.parameters import lex_ring, rational_functions

_OPTIONS = "order modulus domain field gens wrt polys symmetric extension gaussian method".split()
_KINDS = {"lex": "lp", "grlex": "Dp", "grevlex": "dp"}
_DOMAINS = {"Z": "ZZ", "Q": "QQ", "R": "RR", "C": "CC"} | {x: x for x in "ZZ QQ RR CC ZZ_I QQ_I EX".split()}
_DOMAIN = re.compile(r"(?:(?:GF|FF)\((\d+)\)|(\w+))(?:([(\[])([\w, ]+)[)\]])?")


@dataclass(frozen=True)
class Setting:
    """The engine's `ring`, which is over a field, with SymPy's `symbols` for its names and SymPy's view of it."""

    ring: PolynomialRing
    symbols: Mapping[str, Any]
    domain: Any
    order: Any
    gives_polys: bool
    is_symmetric: bool

    @property
    def gens(self) -> tuple[Any, ...]:
        return tuple(self.symbols[name] for name in self.ring.names)

    def reordered(self, order: Any) -> Setting:
        order, ordering = _ordering(order, len(self.ring.names))
        return replace(self, ring=self.ring.with_ordering(ordering), order=order)

    def read(self, expr: Any) -> Polynomial:
        return Reader(self.ring, self.symbols, exact=True).read(expr)

    def scaled(self, g: Polynomial) -> Polynomial:
        """Monic, and unless SymPy's domain is a field, times the least common multiple of the denominators."""
        base: Any = self.ring.base
        g = g.scaled(base.inverse(g.leading_coefficient))
        if self.domain.is_Field:
            return g
        if isinstance(base, Fractions):
            parameters: Any = base.base
            multiple = reduce(parameters.lcm, (c.denominator for _, c in g.terms()))
            g = g.scaled(base.embed(multiple))
            if self.domain.dom.is_Field:
                return g.scaled(base.inverse(base.embed(multiple.ring.constant(multiple.leading_coefficient))))
        return g.scaled(base.from_int(lcm(*(d for _, c in g.terms() for d in _denominators(base, c)))))

    def expression(self, f: Polynomial) -> Any:
        into, gens = (_Symmetric if self.is_symmetric else IntoSympy)(self.symbols), self.gens
        coefficients = (into.image(self.ring.base, c) for _, c in f.terms())
        if not self.domain.is_Exact:
            coefficients = (sympy.nfloat(c) for c in coefficients)
        return into.sum(
            into.product([c, *(x ** int(e) for x, e in zip(gens, a, strict=True) if e)])
            for (a, _), c in zip(f.terms(), coefficients, strict=True)
        )

    def poly(self, expr: Any, domain: Any = None) -> Any:
        return sympy.Poly(expr, *self.gens, domain=domain or self.domain)

    def result(self, f: Polynomial) -> Any:
        """A quotient or a remainder, which may need fractions that the domain lacks."""
        if not self.gives_polys:
            return self.expression(f)
        is_whole = self.domain.is_ZZ and all(c.q == 1 for _, c in f.terms())
        return self.poly(self.expression(f), self.domain if is_whole else self.domain.get_field())

    def text(self, expr: Any) -> str:
        return str(sympy.sstr(expr, order=str(self.order) if str(self.order) in _KINDS else None))


class _Symmetric(IntoSympy):
    def image(self, domain: Any, a: Any) -> Any:
        return self.integer(domain.balanced(a)) if isinstance(domain, IntegersModulo) else super().image(domain, a)


def setting_for(
    given: Sequence[Any], gens: Sequence[Any], options: Mapping[str, Any]
) -> tuple[Setting, list[Polynomial]]:
    """The setting, and the polynomials in its ring."""
    if unknown := [name for name in options if name not in _OPTIONS]:
        raise NotSupported(f"the option `{unknown[0]}` is not supported.", f"There are {', '.join(_OPTIONS)}.")
    if options.get("method") not in (None, "buchberger", "f5b"):
        raise BadValue(f"there is no method {options['method']!r}.", "Leave it out: Bezout chooses its own.")
    polys = [f for f in given if isinstance(f, sympy.Poly)]
    is_pair = len(polys) == len(given) == 2  # Only then does SymPy keep the generators and the domains of Polys.
    gens = _generators(gens or options.get("gens", ()), given, polys if is_pair else [], options.get("wrt", ()))
    found = Survey([f.as_expr() if isinstance(f, sympy.Poly) else f for f in given], gens)
    found.has_floats |= any(isinstance(f, float) for f in given)
    asked = _asked_domain(options, polys, is_pair, found.symbols)

    atoms = [*gens, *found.symbols]
    names = [str(x) + "′" * list(map(str, atoms[:i])).count(str(x)) for i, x in enumerate(atoms)]
    symbols = dict(zip(names, atoms, strict=True))
    order, ordering = _ordering(options.get("order") or "lex", len(gens))
    base = _field(characteristic_of(asked) if asked else 0, found, names[len(gens) :])
    ring = polynomial_ring(base, tuple(names[: len(gens)]), ordering)
    generators = list(map(Reader(ring, symbols, exact=True).read, given))

    domain = _least_domain(base, generators, found)
    if options.get("domain") is not None:
        _check_holds(asked, domain)
        domain = asked
    elif asked is not None and asked.characteristic():
        domain = asked.frac_field(*found.symbols) if found.symbols and not asked.is_Composite else asked
    elif asked is not None:
        domain = domain.unify(asked)
    domain = domain.unify(sympy.QQ_I) if options.get("gaussian") else domain
    is_field = options.get("field") or options.get("extension") not in (None, False, True)
    gives_polys, is_symmetric = options.get("polys", bool(polys)), options.get("symmetric", True)
    is_symmetric = is_symmetric and getattr(domain, "sym", True)
    return Setting(
        ring, symbols, domain.get_field() if is_field else domain, order, gives_polys, is_symmetric
    ), generators


def _generators(gens: Any, given: Sequence[Any], polys: Sequence[Any], wrt: Any) -> list[Any]:
    gens = gens if isinstance(gens, list | tuple) else [gens]
    gens = list(gens[0] if len(gens) == 1 and isinstance(gens[0], list | tuple | sympy.Tuple) else gens)
    if not gens and polys:
        gens = list(dict.fromkeys(x for f in sorted(polys, key=lambda f: -len(f.gens)) for x in f.gens))
    elif not gens:
        first = list(map(str, wrt)) if isinstance(wrt, list | tuple) else re.findall(r"[^\s,]+", str(wrt))
        gens = sorted(Survey(given).symbols, key=lambda x: first.index(str(x)) if str(x) in first else len(first))
    for x in gens:
        if not isinstance(x, sympy.Expr) or x.is_Add or x.is_Mul or (x.is_number and not is_variable(x)):
            raise WrongType(f"a generator must be a symbol, and {x!r} is none.")
        if not x.is_commutative:
            raise not_polynomial(x)
    if not gens:
        for f in given:
            Reader(domains.QQbar._algebra, {}, exact=True).read(f)
        raise BadValue("no symbol occurs, so the generators are unknown.", "Name them: groebner(F, x, y)")
    if len(set(gens)) < len(gens):
        raise BadValue(f"the generator `{max(gens, key=gens.count)}` is named twice.")
    limits.check(len(gens), limits.VARIABLES, "variables")
    return list(gens)


def _ordering(order: Any, n: int) -> tuple[Any, Ordering]:
    if isinstance(order, str | orderings.MonomialOrder) and str(order) in _KINDS:
        return orderings.monomial_key(str(order)), Ordering.simple(_KINDS[str(order)], n)
    if not isinstance(order, orderings.ProductOrder) or not all(str(part) in _KINDS for part, _ in order.args):
        raise NotSupported(
            f"the order {order!r} is not supported.", f"There are {', '.join(_KINDS)}, and a ProductOrder of these."
        )
    # The key of each of these orders is linear in the exponents, so those of the variables are its matrix.
    rows = list(zip(*(_flat(order(tuple(int(i == j) for j in range(n)))) for i in range(n)), strict=True))
    if not all(any(column) for column in zip(*rows, strict=True)):
        raise BadValue("this order leaves out a generator.")
    return order, Ordering((*(Block("a", n, row) for row in rows), Block("lp", n), Block("C")))


def _flat(key: Any) -> list[int]:
    return [e for part in key for e in _flat(part)] if isinstance(key, tuple) else [int(key)]


def _asked_domain(options: Mapping[str, Any], polys: Sequence[Any], is_pair: bool, parameters: Sequence[Any]) -> Any:
    """The domain that the options name, or else the Polys, or None."""
    domain, modulus = options.get("domain"), options.get("modulus")
    if domain is not None and modulus is not None:
        raise BadValue("give either a domain or a modulus.")
    if modulus is not None:
        return sympy.GF(whole(modulus, "a modulus", 2), options.get("symmetric", True))
    if isinstance(domain, str):
        return _named_domain(domain, parameters)
    if domain is not None:
        if not isinstance(domain, sympy.polys.domains.Domain):
            raise WrongType(f"one of SymPy's domains is wanted, or its name, and this is {kind_of(domain)}.")
        return domain
    finite = next((f.domain for f in polys if characteristic_of(f.domain)), None)
    return finite or (
        polys[0].domain.unify(polys[1].domain, tuple({*polys[0].gens, *polys[1].gens})) if is_pair else None
    )


def _named_domain(text: str, parameters: Sequence[Any]) -> Any:
    match = _DOMAIN.fullmatch(text.strip())
    if not match or not (match[1] or match[2] in _DOMAINS):
        raise NotSupported(f"the name {text!r} of a domain is not supported.", "Give the domain itself, as sympy.QQ.")
    ground = sympy.GF(whole(int(match[1]), "a modulus", 2)) if match[1] else getattr(sympy, _DOMAINS[match[2]])
    known = {str(x): x for x in parameters}
    symbols = [known.get(name) or sympy.Symbol(name) for name in re.findall(r"\w+", match[4] or "")]
    return ground.frac_field(*symbols) if match[3] == "(" else ground.poly_ring(*symbols) if match[3] else ground


def _field(p: int, found: Survey, parameters: Sequence[str]) -> Any:
    numbers = found.numbers(p)
    if not parameters:
        return numbers
    ring: Any = lex_ring(numbers, tuple(parameters))
    return rational_functions(numbers, ring.names) if p or numbers is QQ else fraction_field(ring)


def _denominators(base: Any, c: Any) -> list[int]:
    """The integers that stand in the denominators of a coefficient. No parameter may stand there."""
    if isinstance(base, Fractions):
        ground = c.numerator.ring.base
        if ground is ZZ:
            return [int(c.denominator.leading_coefficient)]
        return [d for _, a in c.numerator.terms() for d in _denominators(ground, a)]
    return [int(q.q) for q in (base.coordinates(c) if isinstance(base, ResidueRing) else [c])]


def _least_domain(base: Any, generators: Sequence[Polynomial], found: Survey) -> Any:
    """The domain that SymPy takes for these coefficients."""
    coefficients = [c for g in generators for _, c in g.terms()]
    if base.characteristic:
        ground = sympy.GF(base.characteristic)
        return ground.frac_field(*found.symbols) if found.symbols else ground
    if found.has_radicals:
        return sympy.EX
    is_quotient = bool(found.symbols) and not all(c.denominator.is_constant for c in coefficients)
    is_whole = is_quotient or all(d == 1 for c in coefficients for d in _denominators(base, c))
    name = ("CC" if found.has_i else "RR") if found.has_floats else ("ZZ" if is_whole else "QQ") + "_I" * found.has_i
    ground = getattr(sympy, name)
    if not found.symbols:
        return ground
    return ground.frac_field(*found.symbols) if is_quotient or found.has_floats else ground.poly_ring(*found.symbols)


def _check_holds(asked: Any, least: Any) -> None:
    """Floats are taken as fractions, and a field of algebraic numbers is taken on trust."""
    ground, needed = (domain.dom if domain.is_Composite else domain for domain in (asked, least))
    lacks_symbols = set(getattr(least, "symbols", ())) - set(getattr(asked, "symbols", ()))
    lacks_roots = (ground.is_ZZ or ground.is_QQ or ground.is_RR) and str(needed) in ("EX", "ZZ_I", "QQ_I", "CC")
    lacks_fractions = not asked.is_Field and (least.is_FractionField or (needed.is_Field and not ground.is_Field))
    if not asked.is_EX and (lacks_symbols or lacks_roots or lacks_fractions):
        raise BadValue(f"the coefficients lie in {least}, and not in the domain {asked}.", "Leave the domain out.")
