"""Gröbner bases of SymPy's expressions, with the options, the order and the scaling of `sympy.groebner`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from bezout import ideals
from bezout.api.showing import Typeset
from bezout.groebner import groebner_basis, normal_forms
from bezout.groebner.division import Divisors
from bezout.ideals import staircase
from bezout.languages.session import Shown
from bezout.layout import Notation
from bezout.polynomials import Polynomial

if TYPE_CHECKING:
    from bezout.api.sympy_options import Setting


class GroebnerBasis(Typeset, Sequence[Any]):
    """What `groebner` gives for SymPy's expressions: their sequence, the greatest first, as SymPy's class has it."""

    _setting: Setting
    _basis: list[Polynomial]

    def __init__(self) -> None:
        raise TypeError("a GroebnerBasis is made by groebner")

    @classmethod
    def _of(cls, setting: Setting, generators: Sequence[Polynomial], proof: bool = False) -> GroebnerBasis:
        found = object.__new__(cls)
        basis = groebner_basis(setting.ring, generators, proof)
        found._setting, found._basis = setting, [setting.scaled(g) for g in reversed(basis) if g]
        return found

    @cached_property
    def _exprs(self) -> tuple[Any, ...]:
        return tuple(map(self._setting.expression, self._basis))

    @property
    def exprs(self) -> list[Any]:
        return list(self._exprs)

    @property
    def polys(self) -> list[Any]:
        return list(map(self._setting.poly, self._exprs))

    @property
    def gens(self) -> tuple[Any, ...]:
        return self._setting.gens

    @property
    def domain(self) -> Any:
        return self._setting.domain

    @property
    def order(self) -> Any:
        return self._setting.order

    @property
    def is_zero_dimensional(self) -> bool:
        """Whether there are solutions, and finitely many."""
        return staircase.dimension([g.leading_monomial for g in self._basis], len(self.gens)) == 0

    def contains(self, expr: Any) -> bool:
        """Whether the polynomial lies in the ideal."""
        return not normal_forms([self._setting.read(expr)], self._basis[::-1])[0]

    def reduce(self, expr: Any) -> tuple[list[Any], Any]:
        """The quotients and the remainder on division by the basis, over the field of fractions."""
        quotients, r = Divisors(self._setting.ring, self._basis).divide(self._setting.read(expr))
        *found, remainder = (self._setting.result(f) for f in (*quotients, r))
        return found, remainder

    def fglm(self, order: Any) -> GroebnerBasis:
        """The basis of the same ideal under another ordering."""
        setting = self._setting.reordered(order)
        return self._of(setting, list(map(setting.ring.adopt, self._basis)))

    def __len__(self) -> int:
        return len(self._basis)

    @cached_property
    def _items(self) -> list[Any]:
        return self.polys if self._setting.gives_polys else self.exprs

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __eq__(self, other: object) -> bool:
        """It equals a list of its expressions or its Polys, and SymPy's basis if that has the same terms and order."""
        if hasattr(other, "exprs"):
            theirs: Any = other
            return (self.exprs, self.gens, self.order) == (theirs.exprs, theirs.gens, theirs.order)
        return isinstance(other, list | tuple) and list(other) in (self.exprs, self.polys)

    def __hash__(self) -> int:
        return hash(self._exprs)

    def _subject(self) -> object:
        return ideals.Ideal.of(self._setting.ring, self._basis, is_basis=True)

    def _shown(self) -> Shown:
        return replace(super()._shown(), notation=Notation(balanced=self._setting.is_symmetric))

    def _sympy_(self) -> Any:
        import sympy

        return sympy.Tuple(*self._exprs)

    def _latex(self, printer: Any) -> str:
        """This is what `sympy.latex` calls."""
        return str(printer._print(self.exprs))

    def __repr__(self) -> str:
        terms = ", ".join(self._setting.text(expr) for expr in self._exprs)
        gens = ", ".join(map(str, self.gens))
        return f"GroebnerBasis([{terms}], {gens}, domain='{self.domain}', order='{self.order}')"


def sympy_basis(given: Sequence[Any], gens: Sequence[Any], options: Mapping[str, Any], proof: bool) -> GroebnerBasis:
    from bezout.api.sympy_options import setting_for

    return GroebnerBasis._of(*setting_for(given, gens, options), proof)
