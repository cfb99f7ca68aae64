"""Euclid's chain of divisions, and the way back up it to Bézout's identity."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from bezout.categories import EuclideanDomain
from bezout.teaching.record import Fields, Part, Record, named
from bezout.teaching.workings.euclid.eea_table import eea_table


class Link(NamedTuple):
    """a == q*b + r."""

    a: Any
    q: Any
    b: Any
    r: Any


class Combination(NamedTuple):
    """s*a + t*b."""

    s: Any
    a: Any
    t: Any
    b: Any


@dataclass(frozen=True)
class EuclidChain(Record):
    """Each combination equals `last`, the last remainder that is not zero. The final one is of the arguments.

    `identity` is that one divided by a unit, so that it equals the gcd in normal form.
    """

    domain: EuclideanDomain[Any]
    links: tuple[Link, ...]
    combinations: tuple[Combination, ...]
    last: Any
    gcd: Any
    identity: Combination

    def parts(self) -> dict[str, Part]:
        return named(self.domain, gcd=self.gcd, s=self.identity.s, t=self.identity.t) | {
            "divisions": [Fields(named(self.domain, **link._asdict())) for link in self.links],
            "substitutions": [Fields(named(self.domain, **line._asdict())) for line in self.combinations],
        }


def euclid_chain(domain: EuclideanDomain[Any], a: Any, b: Any) -> EuclidChain:
    rows = eea_table(domain, a, b).rows
    links = tuple(Link(rows[i - 1].r, rows[i].q, rows[i].r, rows[i + 1].r) for i in range(1, len(rows) - 1))
    last, combinations = rows[-2].r, []
    s, t = (domain.zero, domain.one) if links else (domain.one, domain.zero)
    for link in reversed(links[:-1]):  # In s*b + t*r, put a - q*b for r.
        s, t = t, s - t * link.q
        combinations.append(Combination(s, link.a, t, link.b))
    unit = domain.exact_quotient(domain.one, domain.leading_unit(last))
    return EuclidChain(domain, links, tuple(combinations), last, unit * last, Combination(unit * s, a, unit * t, b))
