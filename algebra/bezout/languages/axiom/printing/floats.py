"""How a float is written, in the style that the session has chosen."""

from __future__ import annotations

from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, ROUND_HALF_UP, Context, Decimal

from bezout import limits
from bezout.domains.numbers.floats import Float, PointedFloats, RealFloats, WrittenFloat, rounded
from bezout.languages.axiom.values.settings import setting
from bezout.layout import Notation, formula
from bezout.layout.coefficients import exact_decimal
from bezout.layout.formulas import integer
from bezout.layout.nodes import Digits, Node, Power, Spelt, Sum, Summand, Words, row, separated

GENERAL, FIXED, FLOATING = range(3)


@formula.register
def _float(domain: PointedFloats, a: Float, notation: Notation) -> Node:
    if a.real < 0:
        return Sum((Summand(True, _float(domain, -a, notation)),))
    if notation.is_input:
        return Digits(exact_decimal(a.real))
    style, places, digits = (
        setting("style"),
        setting("places"),
        a.digits if isinstance(a, WrittenFloat) else domain.digits,
    )
    x = rounded(a.real, digits)
    if style == FIXED:
        limits.check(abs(x.adjusted()), limits.DEGREE, "digits")
        exact = Context(MAX_PREC, ROUND_HALF_UP, MIN_EMIN, MAX_EMAX)
        return _grouped(f"{x if places < 0 else exact.quantize(x, Decimal(f'1e-{places}')):f}")
    if places > 0:
        x = rounded(x, digits := min(places, digits))
    if x and (style == FLOATING or (places > 0 and x.adjusted() > digits)):
        return _with_exponent(x, notation)
    node = formula.dispatch(RealFloats)(RealFloats(digits, 0), Float(domain, x), notation)
    if isinstance(node, Digits):
        return _grouped(node.text)
    return node if notation.is_typeset else _with_exponent(x, notation)


def _with_exponent(x: Decimal, notation: Notation) -> Node:
    mantissa, exponent = "0." + "".join(map(str, x.as_tuple().digits)), x.adjusted() + 1
    if notation.is_typeset:
        return row(_grouped(mantissa), "·", Power(Digits("10"), integer(exponent)))
    return Words(f"{mantissa} E {exponent}")


def _grouped(text: str) -> Node:
    """With a point, and typeset in groups of digits from there on."""
    whole, _, fraction = text.partition(".")
    fraction = fraction or "0"
    if not (size := setting("spacing")):
        return Digits(f"{whole}.{fraction}")
    from textwrap import wrap

    (*front, before), (after, *back) = [part[::-1] for part in wrap(whole[::-1], size)][::-1], wrap(fraction, size)
    groups = separated(map(Digits, [*front, f"{before}.{after}", *back]), "\N{THIN SPACE}")
    return Spelt(groups.items, f"{whole}.{fraction}")
