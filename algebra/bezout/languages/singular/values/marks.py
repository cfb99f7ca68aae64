"""Which built-ins give results with the attributes `isSB` and `isHomog`. All others, and all operators, drop them.

The algebra marks a basis, and keeps the degrees of unit vectors, wherever that saves it work. A script must see only
what is promised here, since it decides by these attributes what to compute. The entries of a resolution have their
weights from `Resolution.as_list`.
"""

from __future__ import annotations

from dataclasses import replace

from bezout.categories import Field
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import Attributed, List, Value

_STD = "std groebner slimgb sba stdfglm stdhilb qslimgb"

HANDING_ON = frozenset("ideal module list insert delete deleteSublist sort reverse min max +".split())
"""These make no ideal or module that has attributes, but may hand on one that they are given."""

MARKING_BASES = frozenset(
    f"""{_STD} liftstd mstd fglm fglmquot facstd interpolation freemodule syz modulo intersect
    quotient quot eliminate preimage kernel simplify normalize compress sat elim elim1 elim2
    radical zerorad zeroRad radicalEHV primdecGTZ primdecSY primdecGTZE minAssGTZ minAssChar minAss minAssGTZE equidim
    equidimMax equidimMaxEHV equiRadical prepareAss zerodec Ann triangMH triangM triangL triangLfak Hom Ext Ext_R Tor
    KoszulHomology flatLocus flatteningStrat fitting Tjurina locstd T_1 T_2 T_12 sat_with_exp primdecSYE minAssCharE
    minAssE minAssPrimesold minAssPrimesoldE minSat modStd modStdL modGB modSyz modIntersect gwalk fwalk twalk pwalk
    awalk1 awalk1_tmp awalk2 normalConductor preimageLoc frwalk primdec minAssChar_i algeDeco algeDecoE zero_decomp
    newZero_decomp timeStd quotient1 quotient2 quotient3 quotient4 quotient5""".split()
)
"""Their results have `isSB` whenever the algebra knows them to be standard bases."""

KEEPING_WEIGHTS = frozenset(f"{_STD} kbase syz modulo prune minres Ext_R homology".split())
"""Their results have `isHomog`, with the weights that follow from those of the argument."""

OF_MONOMIALS = frozenset({"maxideal", "lead", "variables"})
"""Their results have `isSB` because monomials are a standard basis. They are still shown as plain generators."""

MARKABLE = frozenset({Ideal, Module, List})


def as_promised(name: str, result: Value) -> Value:
    """The result of this built-in or operator, without the attributes that it does not give."""
    if name in HANDING_ON:
        return result
    is_basis, has_weights = name in MARKING_BASES, name in KEEPING_WEIGHTS
    match result:
        case Ideal(is_basis=marked, shift=shift) if marked > is_basis or (shift is not None and not has_weights):
            return replace(result, is_basis=marked and is_basis, shift=shift if has_weights else None)
        case Module(is_basis=marked, shifts=shifts) if marked > is_basis or (shifts and not has_weights):
            return replace(result, is_basis=marked and is_basis, shifts=shifts if has_weights else None)
        case List(items) if not MARKABLE.isdisjoint(map(type, items)):
            return replace(result, items=[as_promised(name, item) for item in items])
    return result


def as_monomial_basis(state: State, result: Value) -> Value:
    """The result of one of `OF_MONOMIALS`, with `isSB` beside it unless the coefficients or relations spoil that."""
    if not isinstance(result, Ideal | Module) or not isinstance(result.ring.base, Field):
        return result
    return Attributed(result, {"isSB": 1}) if all(len(f) == 1 for f in state.basering().relations) else result
