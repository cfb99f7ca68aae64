"""What the categories of polynomials, fractions, finite fields and aggregates export."""

from __future__ import annotations

from typing import NamedTuple


class Standard(NamedTuple):
    """Each part is a list of statements. R, S and T are the arguments of the category."""

    required: str = ""
    derived: str = ""
    """What a domain may define. If it does not, the engine derives it, or else one of the `defaults` does."""
    defaults: str = ""
    parents: str = ""
    """Those that the engine's hierarchy does not list."""
    primitives: str = ""
    """Defaults that the engine takes for the domain's own definitions. They call nothing that it derives from them."""


_DIVISION = "Record(quotient : %, remainder : %)"

POLYNOMIALS = {
    "FiniteAbelianMonoidRing": Standard(
        "monomial : (R, S) -> %; degree : % -> S; leadingCoefficient : % -> R; reductum : % -> %",
        """coefficient : (%, S) -> R; coefficients : % -> List R; monomials : % -> List %; leadingMonomial : % -> %
numberOfMonomials : % -> NNI; ground?, monomial? : % -> Boolean; ground : % -> R; map : (R -> R, %) -> %
if R has GcdDomain then (content : % -> R; primitivePart : % -> %)""",
        """leadingMonomial p == monomial(leadingCoefficient p, degree p)
monomials p ==
  found : List % := []
  while not zero? p repeat (found := cons(leadingMonomial p, found); p := reductum p)
  reverse found
coefficients p == [leadingCoefficient m for m in monomials p]
coefficient(p : %, e : S) : R == (for m in monomials p repeat degree m = e => return leadingCoefficient m; 0)
numberOfMonomials p == #(monomials p)
ground? p == zero? degree p
monomial? p == not zero? p and zero? reductum p
ground p == retract(p)@R
map(f, p) == reduce(+, [monomial(f leadingCoefficient m, degree m) for m in monomials p], 0$%)
if R has GcdDomain then
  content(p : %) : R == reduce(gcd, coefficients p, 0$R)
  primitivePart(p : %) : % == (zero? p => p; unitCanonical((p exquo monomial(content p, 0$S))::%))""",
        """Ring; BiModule(R, R); RetractableTo R
if R has CommutativeRing then Join(CommutativeRing, Algebra R)
if R has IntegralDomain then IntegralDomain
if R has CharacteristicZero then CharacteristicZero""",
        """1 == monomial(1$R, 0$S)
coerce(r : R) : % == monomial(r, 0$S)
characteristic() == characteristic()$R
retractIfCan(p : %) : Union(R, "failed") == if ground? p then leadingCoefficient p else "failed"
-(p : %) == map(a +-> -a, p)
(r : R)*(p : %) == map(a +-> r*a, p)
(p : %)*(r : R) == map(a +-> a*r, p)
(p : %)*(q : %) ==
  total : % := 0
  for m in monomials p repeat for n in monomials q repeat
    total := total + monomial(leadingCoefficient m*leadingCoefficient n, degree m + degree n)
  total""",
    ),
    "UnivariatePolynomialCategory": Standard(
        derived=f"""elt : (%, R) -> R; elt : (%, %) -> %; differentiate : % -> %; monicDivide : (%, %) -> {_DIVISION}
makeSUP : % -> SUP R; unmakeSUP : SUP R -> %; coerce : % -> OutputForm; totalDegree, minimumDegree : % -> NNI
if R has IntegralDomain then
  _exquo : (%, %) -> Union(%, "failed"); pseudoRemainder : (%, %) -> %; resultant : (%, %) -> R; discriminant : % -> R
if R has GcdDomain then gcd : (%, %) -> %
if R has PolynomialFactorizationExplicit then factor : % -> Factored %
if R has Field then (euclideanSize : % -> NNI; divide : (%, %) -> {_DIVISION})""",
        defaults="""elt(p : %, a : R) : R == reduce(+, [leadingCoefficient m*a^degree m for m in monomials p], 0$R)
elt(p : %, q : %) : % == reduce(+, [monomial(leadingCoefficient m, 0)*q^degree m for m in monomials p], 0$%)
makeSUP p == reduce(+, [monomial(leadingCoefficient m, degree m)$SUP(R) for m in monomials p], 0$SUP(R))
unmakeSUP f == reduce(+, [monomial(leadingCoefficient m, degree m)$% for m in monomials f], 0$%)
totalDegree p == degree p; minimumDegree p == if zero? p then 0 else degree last monomials p
coerce(p : %) : OutputForm == makeSUP(p)::OutputForm""",
        parents="""FiniteAbelianMonoidRing(R, NNI)
if R has GcdDomain then GcdDomain
if R has PolynomialFactorizationExplicit then UniqueFactorizationDomain
if R has Field then EuclideanDomain""",
    ),
    "PolynomialCategory": Standard(
        "variables : % -> List T; degree : (%, T) -> NNI; coefficient, monomial : (%, T, NNI) -> %",
        """coerce : T -> %; totalDegree : % -> NNI; D, differentiate : (%, T) -> %; eval : (%, T, %) -> %""",
        """coerce(v : T) : % == monomial(1, v, 1)
totalDegree p == reduce(max, [reduce(+, [degree(m, v) for v in variables m], 0) for m in monomials p], 0)
differentiate(p : %, v : T) : % ==
  reduce(+, [monomial(k*coefficient(p, v, k), v, k - 1) for k in 1..degree(p, v)], 0$%)
D(p : %, v : T) : % == differentiate(p, v)
eval(p, v, q) == reduce(+, [coefficient(p, v, k)*q^k for k in 0..degree(p, v)], 0$%)""",
        "FiniteAbelianMonoidRing(R, S)",
        """if R has IntegralDomain then
  unitNormal p ==
    u := unitNormal leadingCoefficient p
    [monomial(u.unit, 0$S), u.associate*p, monomial(u.associate, 0$S)]
  (p : %) exquo (q : %) ==
    total : % := 0
    while not zero? p repeat
      (e := subtractIfCan(degree p, degree q)) case "failed" => return "failed"
      (a := leadingCoefficient p exquo leadingCoefficient q) case "failed" => return "failed"
      (total, p) := (total + monomial(a::R, e::S), p - monomial(a::R, e::S)*q)
    total""",
    ),
    "QuotientFieldCategory": Standard(
        "_/ : (R, R) -> %; numer, denom : % -> R",
        "numerator, denominator : % -> %",
        "numerator a == numer a/1$R; denominator a == denom a/1$R",
        "Algebra R; RetractableTo R; if R has CharacteristicZero then CharacteristicZero",
        """0 == 0$R/1$R; 1 == 1$R/1$R; coerce(r : R) : % == r/1$R; characteristic() == characteristic()$R
a = b == numer a*denom b = numer b*denom a
a + b == (numer a*denom b + numer b*denom a)/(denom a*denom b)
-(a : %) == (-numer a)/denom a
(a : %)*(b : %) == (numer a*numer b)/(denom a*denom b)
(r : R)*(a : %) == (r*numer a)/denom a
inv a == denom a/numer a
retractIfCan(a : %) : Union(R, "failed") == numer a exquo denom a
coerce(a : %) : OutputForm ==
  if one? denom a then numer(a)::OutputForm else numer(a)::OutputForm/denom(a)::OutputForm""",
    ),
    "FiniteFieldCategory": Standard(
        derived="""order : % -> PI; primitive? : % -> Boolean; primitiveElement : () -> %; discreteLog : % -> NNI
charthRoot : % -> %; factorPolynomial : SUP % -> Factored SUP %""",
        parents="CharacteristicNonZero; PolynomialFactorizationExplicit",
    ),
    "PolynomialFactorizationExplicit": Standard("factorPolynomial : SUP % -> Factored SUP %"),
}

AGGREGATES = {
    "Aggregate": Standard(
        "empty : () -> %; copy : % -> %; if % has finiteAggregate then _# : % -> NNI",
        "empty? : % -> Boolean; if % has finiteAggregate then (less?, more?, size?) : (%, NNI) -> Boolean",
        """if % has finiteAggregate then
  empty? a == #a = 0; less?(a, n) == #a < n; more?(a, n) == #a > n; size?(a, n) == #a = n""",
    ),
    "HomogeneousAggregate": Standard(
        "map : (R -> R, %) -> %; if % has finiteAggregate then parts : % -> List R",
        """if % has finiteAggregate then
  members : % -> List R; any?, every? : (R -> Boolean, %) -> Boolean; count : (R -> Boolean, %) -> NNI
  if R has BasicType then (member? : (R, %) -> Boolean; count : (R, %) -> NNI)""",
        """if % has finiteAggregate then
  members a == parts a; any?(f, a) == any?(f, parts a); every?(f, a) == every?(f, parts a)
  count(f : R -> Boolean, a : %) == count(f, parts a)
  if R has BasicType then (member?(x, a) == member?(x, parts a); count(x : R, a : %) == count(x, parts a))""",
        "Aggregate; if R has SetCategory then SetCategory",
        """copy a == map(x +-> x, a)
if % has finiteAggregate then
  #a == #(parts a)
  if R has SetCategory then (a = b == parts a = parts b; coerce(a : %) : OutputForm == parts(a)::OutputForm)""",
    ),
    "Collection": Standard(
        "construct : List R -> %",
        """if % has finiteAggregate then
  reduce : ((R, R) -> R, %) -> R; reduce : ((R, R) -> R, %, R) -> R; select, remove : (R -> Boolean, %) -> %
  find : (R -> Boolean, %) -> Union(R, "failed"); if R has BasicType then removeDuplicates : % -> %""",
        """if % has finiteAggregate then
  reduce(f, a) == reduce(f, parts a); reduce(f, a, x) == reduce(f, parts a, x); find(f, a) == find(f, parts a)
  select(f, a) == construct select(f, parts a); remove(f, a) == construct remove(f, parts a)
  if R has BasicType then removeDuplicates a == construct removeDuplicates parts a""",
        "HomogeneousAggregate R",
        "empty() == construct []; if % has finiteAggregate then map(f, a) == construct [f x for x in parts a]",
    ),
    "BagAggregate": Standard(
        "insert! : (R, %) -> %; extract!, inspect : % -> R",
        "bag : List R -> %",
        "bag l == (a : % := empty(); for x in l repeat a := insert!(x, a); a)",
        "Collection R; shallowlyMutable",
        "construct l == bag l",
    ),
    "StackAggregate": Standard(
        "push! : (R, %) -> R; pop!, top : % -> R",
        "depth : % -> NNI",
        "depth a == #a",
        "BagAggregate R; finiteAggregate",
        """insert!(x, a) == (push!(x, a); a); extract! a == pop! a; inspect a == top a
construct l == bag reverse l""",
    ),
    "QueueAggregate": Standard(
        "enqueue! : (R, %) -> R; dequeue!, front : % -> R",
        "length : % -> NNI; back : % -> R; rotate! : % -> %",
        "length a == #a; back a == last parts a; rotate! a == (empty? a => a; enqueue!(dequeue! a, a); a)",
        "BagAggregate R; finiteAggregate",
        "insert!(x, a) == (enqueue!(x, a); a); extract! a == dequeue! a; inspect a == front a",
    ),
    "Eltable": Standard("elt : (%, R) -> S"),
    "IndexedAggregate": Standard(
        "indices : % -> List R; if % has shallowlyMutable then setelt! : (%, R, S) -> S",
        """qelt : (%, R) -> S; index? : (R, %) -> Boolean; entries : % -> List S
if R has OrderedSet then ((minIndex, maxIndex) : % -> R; first : % -> S)
if % has shallowlyMutable then (qsetelt! : (%, R, S) -> S; swap! : (%, R, R) -> Void; fill! : (%, S) -> %)""",
        """qelt(a, i) == elt(a, i); index?(i, a) == member?(i, indices a); entries a == [elt(a, i) for i in indices a]
if R has OrderedSet then
  minIndex a == reduce(min, indices a); maxIndex a == reduce(max, indices a); first(a : %) : S == elt(a, minIndex a)
if % has shallowlyMutable then
  qsetelt!(a, i, x) == setelt!(a, i, x); fill!(a, x) == (for i in indices a repeat setelt!(a, i, x); a)
  swap!(a, i, j) == (x := elt(a, i); setelt!(a, i, elt(a, j)); setelt!(a, j, x))""",
        "HomogeneousAggregate S; Eltable(R, S)",
        "if % has finiteAggregate then parts a == entries a",
    ),
    "LinearAggregate": Standard(parents="IndexedAggregate(Integer, R); Collection R"),
    "FiniteLinearAggregate": Standard(
        derived="""new : (NNI, R) -> %; concat : (%, %) -> %; reverse : % -> %; sort : ((R, R) -> Boolean, %) -> %
minIndex, maxIndex : % -> Integer; if R has OrderedSet then sort : % -> %""",
        defaults="""new(n, x) == construct [x for i in 1..n]; concat(a, b) == construct concat(parts a, parts b)
reverse a == construct reverse parts a; sort(f, a) == construct sort(f, parts a)
minIndex a == 1; maxIndex a == minIndex a + #a - 1
if R has OrderedSet then sort a == construct sort parts a""",
        parents="LinearAggregate R; finiteAggregate",
        primitives="indices a == [i for i in minIndex a..maxIndex a]",
    ),
    "OneDimensionalArrayAggregate": Standard(parents="FiniteLinearAggregate R; shallowlyMutable"),
    "ListAggregate": Standard(parents="FiniteLinearAggregate R; shallowlyMutable"),
}
