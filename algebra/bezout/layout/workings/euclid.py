"""Euclid's chain of divisions, and the back-substitution."""

from __future__ import annotations

from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import sign_apart
from bezout.layout.nodes import BLANK, Digits, Fenced, Node, Sign, Sum, Summand, Words, as_factor, lines, row
from bezout.layout.workings.traces import applied, boxed, plus, pointer, times, trace, writer
from bezout.teaching.workings.euclid.chain import Combination, EuclidChain


@describe.register
def _(chain: EuclidChain, notation: Notation) -> Node:
    write, links = writer(chain.domain, notation, 2 * len(chain.links)), chain.links

    def division(i: int) -> list[Node]:
        a, q, b, r = map(write, links[i])
        is_gcd = i == len(links) - 2
        remainder = boxed(Fenced(r) if isinstance(r, Sum) and r.terms[0].negative else r) if is_gcd else as_factor(r)
        return [a, Sign("="), row(times(q, b), "+", remainder), pointer("gcd") if is_gcd else BLANK]

    def combination(c: Combination, b: Node | None = None) -> Node:
        return _total([(write(c.s), write(c.a)), (write(c.t), b or write(c.b))])

    def substitution(k: int) -> list[Node]:
        """Combination k solves a division for its remainder, and puts that into the combination before it."""
        link = links[len(links) - 2 - k]
        solved = row(as_factor(write(link.a)), "−", times(write(link.q), write(link.b)))
        if k == 0:
            return [write(chain.last), Sign("="), solved]
        return [BLANK, Sign("="), combination(chain.combinations[k - 1], Fenced(solved))]

    def line(n: int) -> list[Node]:
        """After the first, each substitution takes two lines: as it is put in, and collected."""
        k = (n + 1) // 2
        return substitution(k) if n % 2 or not n else [BLANK, Sign("="), combination(chain.combinations[k])]

    shown = [trace(range(len(links)), division, "rcll", "divisions")] if links else []
    if chain.combinations:
        shown += [Words("Backwards:"), trace(range(2 * len(chain.combinations) - 1), line, "rcl", "substitutions")]
    gcd = applied("gcd", write(chain.identity.a), write(chain.identity.b))
    title = "Bézout's identity:" if chain.gcd == chain.last else "Bézout's identity, divided by a unit:"
    s, a, t, b = map(write, chain.identity)
    return lines(*shown, Words(title), row(gcd, "=", boxed(write(chain.gcd)), "=", plus(times(s, a), times(t, b))))


def _total(products: list[tuple[Node, Node]]) -> Node:
    """As on the board: 15 - 2*6, and not 1*15 + (-2)*6."""
    items: list[Node] = []
    for c, a in products:
        negative, size = sign_apart(c)
        product = as_factor(a) if size == Digits("1") else times(size, a)
        if items:
            items += [Sign("−" if negative else "+"), product]
        else:
            items.append(Sum((Summand(True, product),)) if negative else product)
    return row(*items)
