"""The elementary functions of floats, certified by ball arithmetic."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from flint import acb, arb, ctx

from bezout import limits
from bezout.domains.numbers.floats import Float, Floats
from bezout.errors import BadValue

_LARGEST_EXPONENT = 10**6
_DOUBLINGS = 6

FUNCTIONS: dict[str, Callable[..., acb]] = {
    **{name: getattr(acb, name) for name in "exp log sqrt sin cos tan cot sec csc asin acos atan".split()},
    **{name: getattr(acb, name) for name in "sinh cosh tanh coth sech csch asinh acosh atanh".split()},
    "acot": lambda z: acb.pi() / 2 - z.atan(),
    "asec": lambda z: (1 / z).acos(),
    "acsc": lambda z: (1 / z).asin(),
    "acoth": lambda z: (1 / z).atanh(),
    "asech": lambda z: (1 / z).acosh(),
    "acsch": lambda z: (1 / z).asinh(),
    "log2": lambda z: z.log() / acb(2).log(),
    "log10": lambda z: z.log() / acb(10).log(),
    "Gamma": acb.gamma,
}


def pi(field: Floats) -> Float:
    return evaluated(field, acb.pi)[0]


def evaluated(field: Floats, f: Callable[..., acb], *arguments: tuple[Float, Float]) -> tuple[Float, Float]:
    """The real and the imaginary part of f, at arguments that are given by theirs.

    A part is zero if the rounding errors of the arguments can account for it, as they do for sin(π).
    """
    sizes = [abs(a.real.adjusted()) for z in arguments for a in z]
    limits.check(max(sizes, default=0), _LARGEST_EXPONENT, "digits")
    digits = field.working.prec
    for doubling in range(_DOUBLINGS):
        with ctx.workprec((4 * (digits + max(sizes, default=0)) + 32) << doubling):
            points = [[arb(str(a.real)) for a in z] for z in arguments]
            value = f(*(acb(*z) for z in points))
            if not value.is_finite():
                continue
            error = arb(1, arb(10) ** (2 - digits))
            near = f(*(acb(x * error, y * error) for x, y in points))
            noise = abs(value).max(arb(1)) * arb(10) ** -field.digits
            parts: list[Any] = [
                arb(0) if blurred.contains(0) and blurred.rad() < noise else part
                for part, blurred in ((value.real, near.real), (value.imag, near.imag))
            ]
            if all(part.is_zero() or part.rel_accuracy_bits() > 4 * digits for part in parts):
                return _rounded(field, parts[0]), _rounded(field, parts[1])
    raise BadValue("the function has no value here that a float can hold.")


def _rounded(field: Floats, ball: arb) -> Float:
    mantissa, _, exponent = ball.mid_rad_10exp(field.working.prec)
    limits.check(abs(int(exponent)), 100 * _LARGEST_EXPONENT, "digits")
    return field.from_parts(Decimal(f"{mantissa}e{exponent}"))
