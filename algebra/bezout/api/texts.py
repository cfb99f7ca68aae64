"""Polynomials and domains as they are written in Python."""

from __future__ import annotations

import re
from typing import Any

from bezout.api.orderings import ordering_text
from bezout.api.showing import text_of
from bezout.api.towers import python_name
from bezout.categories import Element
from bezout.domains import QQ, ZZ, IntegersModulo, ResidueRing
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.complexes import Complexes
from bezout.domains.extensions.conway import ConwayField
from bezout.domains.fractions import Fractions
from bezout.domains.numbers.floats import ComplexFloats, Floats
from bezout.domains.numbers.modular import PrimeField
from bezout.polynomials import PolynomialRing


def python_text(subject: object) -> str:
    text = re.sub(r"(?<=[^(,])([-+])", r" \1 ", text_of(subject))
    return python_name(text).replace("^", "**").replace("·", "*")


def domain_text(domain: Any) -> str:
    """The call that makes the domain, with a minimal polynomial written in its own variable."""
    if isinstance(domain, PolynomialRing):
        base = domain.base
        if not domain.names:
            return domain_text(base)
        is_prime_field = base is QQ or isinstance(base, PrimeField)
        over = f"characteristic={base.characteristic}" if is_prime_field else f"coefficients={domain_text(base)}"
        return f"Ring({', '.join(domain.names)!r}, {over}, ordering={ordering_text(domain.ordering)})"
    match domain:
        case IntegersModulo():
            return f"{'GF' if isinstance(domain, PrimeField) else 'Zmod'}({domain.characteristic})"
        case Floats():
            return f"{'CC' if isinstance(domain, ComplexFloats) else 'RR'}({domain.digits})"
        case ConwayField():
            return f"GF({domain.size}, {domain.polynomials.variable!r})"
        case Complexes():
            return f"{domain_text(domain.base)}.gaussian()"
        case ResidueRing():
            return f"{domain_text(domain.base)}.extension({python_text(Element(domain.polynomials, domain.modulus))})"
        case Fractions(base=PolynomialRing() as ring):
            return f"{domain_text(QQ if ring.base is ZZ else ring.base)}.with_parameters({', '.join(ring.names)!r})"
    return "QQ" if domain is QQ else "ZZ" if domain is ZZ else "QQbar" if domain is AN else repr(domain)
