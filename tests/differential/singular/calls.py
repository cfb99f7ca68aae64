"""A call of each built-in that can give an ideal or a module, on arguments with and without attributes."""

import re

_OF_EITHER = """
    std(X); groebner(X); slimgb(X); std(X,X[1]); interred(X); minbase(X); mstd(X); syz(X); modulo(X,X); lead(X);
    jet(X,2); jet(X,1+x,2); subst(X,x,y); homog(X,z); diff(X,x); simplify(X,1); simplify(X,2); simplify(X,32);
    reduce(X,std(X)); NF(X,std(J)); kbase(std(X),5); eliminate(X,x); intersect(X,X); intersect(X,X,X); quotient(X,J);
    quotient(X,X); quot(X,J); liftstd(X,T); division(X,X); delete(X,1); variables(X); transpose(X); prune(X);
    module(X); ideal(X); fetch(r,X); imap(r,X); phi(X); jacob(X); bareiss(X); tensor(X,X); farey(X,101);
    list(mres(X,2)); list(res(X,2)); list(nres(X,2)); list(sres(std(X),2)); list(minres(mres(X,2)));
    resolution(list(X))[1]; mres(X,2)[2];
    insert(list(1),X); sat(X,J); elim(X,x); nselect(X,1); select(X,1); select1(X,1); sort(X); compress(X);
    normalize(X); substitute(X,x,y); flatten(X); Ann(X)
"""
_OTHERS = """
    sba(I); stdfglm(J); stdhilb(I); fglm(r,J); fglmquot(J,x); finduni(J); facstd(I); maxideal(0); maxideal(1);
    maxideal(2); freemodule(2); ideal(r); jacob(x2); minor(matrix(M),1); factorize(x2y,1); sqrfree(x2y,1);
    weightKB(J,2,list(intvec(1,1,1))); preimage(r,phi,I); kernel(r,phi); ringlist(r)[4]; module(M,3,3);
    list(lres(I,2)); list(hres(I,2)); list(kres(I,2)); list(fres(std(I),2)); chinrem(list(I,I),intvec(5,7));
    interpolation(list(ideal(x,y,z)),intvec(2)); elim1(I,x); elim2(I,intvec(1)); cyclic(2); katsura(2);
    elemSymmId(J); radical(I); zerorad(J); zeroRad(J); radicalEHV(I); primdecGTZ(I); primdecSY(I); minAssGTZ(I);
    minAssChar(I); minAss(I); primdecGTZE(I); minAssGTZE(I); equidim(I); equidimMax(I); equidimMaxEHV(I);
    equiRadical(I); prepareAss(I); zerodec(J); randomid(J,2,1); sparseid(2,1); randomLast(2); genericid(J);
    sparseHomogIdeal(2,1); noetherNormal(I); Hom(M,M); Ext(1,M,M); Ext_R(1,M); Tor(1,M,M); KoszulHomology(J,M,1);
    fitting(M,1); flatLocus(M); flatteningStrat(M); Tjurina(x2+y3+z2); slocus(I); tangentcone(I); locstd(I);
    T_1(ideal(x2+y3+z2)); T_2(J); T_12(J); triangMH(J); triangM(J); triangL(J); triangLfak(J); exteriorPower(M,2);
    rowred(M); colred(M); eigenvals(matrix(freemodule(2))); jordan(matrix(freemodule(2))); sum(list(I,I));
    product(list(I,I)); deleteSublist(intvec(2),list(I,1)); hom_kernel(M,M,M); homology(M,M,M,M);
    finitenessTest(J)[2]; nonZeroEntry(I); gwalk(J); fwalk(J); twalk(J); awalk1(J); awalk1_tmp(J,2); awalk2(J);
    pwalk(J,2,2); primitive(ideal(x-1,y-2,z2+1)); primitive_extra(J); randomBinomial(2,2); mod2id(M,1..2);
    id2mod(I,1..2); symmetricPower(M,2); linear_relations(M); normalConductor(ideal(xy)); nf_icis(ideal(x2+y2+z2));
    changeDenominator(ideal(y,x),x,y,ideal(y2-x3)); preimageLoc("r","phi","I"); mpresmat(maxideal(1),1);
    mp_res_mat(maxideal(1),1); janet(J); frwalk(r,J); align(M,1)
"""
CALLS = [
    *(re.sub(r"\bX\b", name, call.strip()) for call in _OF_EITHER.split(";") for name in "IM"),
    *(call.strip() for call in _OTHERS.split(";")),
]
UNDER_RETURN_SB = (
    "syz(K) syz(N) modulo(K,I) modulo(N,M) intersect(K,I) intersect(N,M) quotient(K,I) quotient(N,J)".split()
)

_VALUES = {
    "I": ("ideal I = xy, y2;", "3"),
    "J": ("ideal J = z2, y2, x2;", "1"),
    "M": ("module M = [y2], [0,x2];", "3,4"),
    "K": ("ideal K = x+y, y*(x2+z2), yz*(x+z);", ""),
    "N": ("module N = [x+y2,z], [xy,z2], [y,x], [0,xz];", ""),
    "T": ("matrix T;", ""),
    "phi": ("map phi = r, y, x, z;", ""),
}


def arguments(rng, call):
    """The statements that declare the names in the call. Those that get attributes are truly homogeneous bases."""
    statements = []
    for name, (declaration, weights) in _VALUES.items():
        if re.search(rf"\b{name}\b", call):
            statements.append(declaration)
            if weights and (name == "J" or rng.random() < 0.7):
                statements.append(f'attrib({name}, "isSB", 1); attrib({name}, "own", 5);')
            if weights and rng.random() < 0.7:
                statements.append(f'attrib({name}, "isHomog", intvec({weights}));')
    return " ".join(statements)
