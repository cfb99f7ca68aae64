"""The words that Singular keeps for itself. One that Bezout does not implement is refused by its name."""

COMMANDS = frozenset(
    "branchTo break continue example execute exit export help keepring kill quit return setring type LIB".split()
)
KEYWORDS = COMMANDS | {"if", "else", "for", "while", "parameter"}

UNSUPPORTED_TYPES = frozenset("polyBucket pyobject".split())

COMPILED_TYPES = frozenset("box cone fan interval polytope".split())
"""Compiled modules declare these. They are not reserved."""

RESERVED = frozenset(
    """ASSUME ERROR GCD IN LIB NF RETURN TRACE alias align and apply attrib bareiss betti bigint bigintmat bracket
    branchTo break breakpoint char char_series charstr chinrem cleardenom close coef coeffs continue
    contract convhull cring dbprint def defined deg degBound degree delete denominator det diff dim div
    division dump echo eliminate else envelope eval example execute export exportto extgcd facstd factmodd
    factorize farey fetch fglm fglmquot find finduni for forif freemodule fres frwalk gcd gen getdump help
    highcorner hilb homog hres ideal if imap impart importfrom indepSet insert int interpolation interred
    intersect intmat intvec jacob janet jet kbase keepring kernel kill killattrib koszul kres laguerre lead
    leadcoef leadexp leadmonom lift liftstd link list listvar load lres ludecomp luinverse lusolve map
    matrix maxideal memory minbase minor minpoly minres mod module modulo monitor monomial mpresmat mres
    mstd mult multBound multiplicity nameof names nc_algebra ncalgebra ncols newline newstruct noether not
    npars nres nrows number numerator nvars open oppose opposite option or ord ordstr package pagewidth par
    parameter pardeg parstr poly polyBucket preimage prime primefactors print printlevel proc prune pyobject
    qhweight qrds qring quote quotient random rank read reduce regularity repart reservedName
    reservedNameList resolution restart resultant return rightstd ring ring_list ringlist rtimer rvar sba
    setring short simplex simplify size slimgb smatrix sortvec sqrfree sres status std string subst system
    syz tensor test timer trace transpose twostd type typeof univariate uressolve vandermonde var variables
    varstr vdim vector verbose voice waitall waitfirst wedge weight while whileif write""".split()
)

PRELOADED = frozenset(
    """Float create_ring crossprod datetime fprintf groebner hilbRing max min par2varRing printf qslimgb quot
    quotientList res sprintf stdfglm stdhilb weightKB""".split()
)
"""The procedures that Singular has at its start. They are not reserved."""
