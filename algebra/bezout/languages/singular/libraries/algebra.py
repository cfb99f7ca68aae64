"""algebra.lib: subalgebras and maps between algebras."""

from __future__ import annotations

from bezout.ideals import Ideal
from bezout.ideals.decomposition import noether_normalization
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.ring_maps import Graph
from bezout.ideals.subalgebra_modules import linear_form
from bezout.languages.singular.coefficients.text import polynomial_text
from bezout.languages.singular.libraries.exports import holding, indexed
from bezout.languages.singular.libraries.primdec import global_ideal
from bezout.languages.singular.runtime.dispatch import Library, apply
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_module
from bezout.languages.singular.values.transfer import padded
from bezout.languages.singular.values.types import IntVec, List, Map, Ring, Value, Variable
from bezout.modules import Vector
from bezout.polynomials import Block, Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.maps import renaming

procedure = Library("algebra.lib")
_RING = "ring r = 0,(x,y,z),dp; "
_MAP = _RING + "ring s = 0,(a,b),dp; map f = r, a2, ab, b2; "


def _tags(ring: PolynomialRing, *groups: tuple[str, range]) -> PolynomialRing:
    names = tuple(f"{letter}({i})" for letter, numbers in groups for i in numbers)
    return polynomial_ring(ring.base, names, Ordering.simple("lp" if names[0] == "y(0)" else "dp", len(names)))


def _graph_of_generators(state: State, generators: Ideal) -> Graph:
    count = len(generators.generators)
    return Graph(_tags(generators.ring, ("y", range(1, count + 1))), state.quotient_ring(), generators.generators)


def _graph_ring(state: State, generators: Ideal) -> Ring:
    n, count = len(generators.ring.names), len(generators.generators)
    tags = _tags(generators.ring, ("x", range(1, n + 1)), ("y", range(1, count + 1)))
    return Ring(tags.with_ordering(Ordering((Block("dp", n), Block("dp", count), Block("C")))), state.depth)


@procedure("inSubring", example=_RING + "inSubring(x2+y2, ideal(x+y, xy));")
def in_subring(state: State, f: Polynomial, generators: Ideal) -> List:
    """The list of 1 and y(0) - h(y(1), ...) with f == h(generators); or of 0 and a relation that f satisfies."""
    count = len(generators.generators)
    tags = _tags(f.ring, ("y", range(count + 1)))
    h = _graph_of_generators(state, generators).preimage_of(f)
    if h is not None:
        return List([1, polynomial_text(tags.generators[0] - renaming(tags, range(1, count + 1))(h), short=False)])
    relations = Graph(tags, state.quotient_ring(), (f, *generators.generators)).kernel().generators
    involved = min((g for g in relations if 0 in g.variables()), key=lambda g: g.degree_in(0), default=None)
    return List([0, polynomial_text(involved, short=False) if involved else ""])


@procedure("algebra_containment", example=_RING + "algebra_containment(x2+y2, ideal(x+y, xy));")
def algebra_containment(state: State, f: Polynomial, generators: Ideal, with_ring: int = 0) -> int | List:
    """Whether f is a polynomial in the generators. With 1, the list of that and of a ring whose `check` is one."""
    graph = _graph_of_generators(state, generators)
    remainder, is_inside = graph.remainder(f), int(graph.preimage_of(f) is not None)
    ring = _graph_ring(state, generators)
    if with_ring:
        return List([is_inside, holding(state, ring, check=ring.algebra.adopt(remainder))])
    state.comment(f"// {polynomial_text(ring.algebra.adopt(remainder), short=False)}")
    return is_inside


@procedure("module_containment", example=_RING + "module_containment(x3+y, ideal(x2,y,z), ideal(1,x));")
def module_containment(state: State, f: Polynomial, P: Ideal, M: Ideal, with_ring: int = 0) -> int | List:
    """Whether f is a combination of the generators of M, with polynomials in those of P as coefficients. With 1, the
    list of that and of a ring whose `check` is the combination, in which y(i) stands for M[i] and z(i) for P[i]."""
    R, n, m, p = state.quotient_ring(), len(f.ring.names), len(M.generators), len(P.generators)
    tags = _tags(f.ring, ("y", range(1, m + 1)), ("z", range(1, p + 1)))
    blocks = Block("lp", n), Block("dp", m), Block("lp", p), Block("C")
    ring = polynomial_ring(f.ring.base, indexed("x", n) + tags.names, Ordering(blocks))
    if (h := linear_form(R, f, M.generators, P.generators, tags)) is None:
        check = ring.adopt(Graph(tags, R, M.generators + P.generators).remainder(f))
    else:
        ones = {j: tags.one for j, g in enumerate(M.generators) if g == f.ring.one}
        check = renaming(ring, range(n, n + m + p))(h.substitute(ones))
    if with_ring:
        return List([int(h is not None), holding(state, ring, check=check)])
    state.comment(f"// {polynomial_text(check, short=False)}")
    return int(h is not None)


@procedure("algDependent", example=_RING + "list l = algDependent(ideal(x2, xy, y2)); def s = l[2]; setring s; ker;")
def dependent(state: State, generators: Ideal, method: int = 0) -> List:
    """The list of whether they are algebraically dependent, and of a ring whose ideal `ker` holds their relations."""
    relations = _graph_of_generators(state, generators).kernel()
    return List([int(any(relations.generators)), _with_kernel(state, generators, relations)])


def _with_kernel(state: State, generators: Ideal, relations: Ideal) -> Ring:
    n, count = len(generators.ring.names), len(generators.generators)
    ring = _graph_ring(state, generators)
    ker = Ideal.of(ring.algebra, map(renaming(ring.algebra, range(n, n + count)), relations.generators))
    return holding(state, ring, ker=ker)


def _images(phi: Map | Ideal) -> Ideal:
    """An ideal stands for the map that has its generators as images."""
    return phi.images if isinstance(phi, Map) else phi


def _graph(state: State, phi: Map | Ideal, source: Ring, ideal: Ideal | None = None) -> Graph:
    images = padded(_images(phi).generators, source.algebra, phi.ring)
    return Graph(source.algebra, state.quotient_ring(), images, ideal.generators if ideal else ())


def _kernel(state: State, phi: Map | Ideal, source: Ring) -> Ideal:
    R: QuotientRing = state.quotient_ring(source)
    return R.basis(Module.of_ideal(_graph(state, phi, source).kernel())).ideal


@procedure("alg_kernel", example=_MAP + "alg_kernel(f, r);")
def alg_kernel(state: State, phi: Map | Ideal, source: Ring, name: str = "", method: int = 0) -> str:
    """The kernel, as text. With a name, it is also stored in the source ring. The method changes nothing."""
    kernel = _kernel(state, phi, source)
    if name and state.call:
        source.variables[name] = Variable("ideal", kernel, state.call.place)
    return ",".join(polynomial_text(f, short=False) for f in kernel.generators)


@procedure("is_injective", example=_MAP + "is_injective(f, r);")
def is_injective(state: State, phi: Map | Ideal, source: Ring) -> int:
    """Whether the kernel is zero."""
    return int(not any(_kernel(state, phi, source).generators))


@procedure("is_injective")
def is_injective_with_kernel(
    state: State, phi: Map | Ideal, source: Ring, first: int | str, *others: Value
) -> int | List:
    """A number chooses a method, and changes nothing. With a string, the list of the answer and of a ring in the
    variables x(i) and y(i), whose ideal `ker` is the kernel."""
    if not any(isinstance(option, str) for option in (first, *others)):
        return is_injective(state, phi, source)
    kernel = _kernel(state, phi, source)
    images = Ideal.of(phi.ring, padded(_images(phi).generators, source.algebra, phi.ring))
    return List([int(not any(kernel.generators)), _with_kernel(state, images, kernel)])


@procedure("is_surjective", example=_MAP + "is_surjective(f);")
def is_surjective(state: State, phi: Map | Ideal, source: Ring | None = None) -> int:
    """Whether every variable is a polynomial in the images. The source is not needed."""
    graph = _graph_of_generators(state, _images(phi))
    return int(all(graph.preimage_of(x) is not None for x in phi.ring.generators))


@procedure("is_bijective", example=_MAP + "is_bijective(f, r);")
def is_bijective(state: State, phi: Map | Ideal, source: Ring) -> int:
    """Whether it is both."""
    if not is_injective(state, phi, source):
        state.comment("// map not injective")
        return 0
    if not is_surjective(state, phi):
        state.comment("// map injective, but not surjective")
        return 0
    return 1


@procedure("mapIsFinite", example=_MAP + "mapIsFinite(f, r);")
def is_finite(state: State, phi: Map | Ideal, source: Ring, ideal: Ideal | None = None) -> int:
    """Whether the basering, modulo the ideal, is a finitely generated module over the source."""
    return int(_graph(state, phi, source, ideal).is_finite())


@procedure("noetherNormal", example=_RING + "noetherNormal(ideal(xy, xz));")
def noether_normal(state: State, i: Ideal, zeros: int = 0) -> List:
    """The list of a change of coordinates, and of the variables over which the quotient is then finite. The change is
    sparse whatever share of zeros is asked for."""
    found = noether_normalization(global_ideal(state, i))
    return List(
        [
            Ideal.of(i.ring, map(i.ring.adopt, found.images)),
            Ideal.of(i.ring, (i.ring.generators[k] for k in found.independent)),
        ]
    )


@procedure("finitenessTest", example=_RING + "finitenessTest(std(ideal(x2, xy, z3)));")
def finiteness_test(basis: Ideal, variables: IntVec | None = None) -> List:
    """The list of whether the quotient is finite; the variables of which a power leads in the standard basis; the
    others; and the elements that lead so. Given the numbers of some variables, it looks at those alone."""
    ring = basis.ring
    asked = {i - 1 for i in variables.items} if variables else set(range(len(ring.names)))
    leads = ((g.leading_term.variables(), g) for g in basis.generators)
    powers = {lead[0]: g for lead, g in leads if len(lead) == 1 and lead[0] in asked}
    bounded, free = ([x for i, x in enumerate(ring.generators) if (i in powers) == wanted] for wanted in (True, False))
    witnesses = list(powers.values())
    return List([int(len(powers) == len(asked)), *(Ideal.of(ring, each) for each in (bounded, free, witnesses))])


@procedure("nonZeroEntry", example=_RING + "nonZeroEntry(ideal(x, 0, y));")
def nonzero_entries(state: State, given: IntVec | Ideal | Module | Vector | List) -> List:
    """The list of the number of entries that are not zero, of their indices, and of a 1 or a 0 for each entry."""
    if isinstance(given, IntVec | List):
        marks = [bool(apply(state, "!=", (a, 0))) for a in given.items]
    else:
        marks = list(map(bool, given.entries if isinstance(given, Vector) else as_module(given).vectors))
    indices = [i for i, mark in enumerate(marks, 1) if mark]
    return List([len(indices), IntVec(indices or [0]), IntVec(list(map(int, marks)))])
