"""Bezout's implementations of the everyday procedures of Singular's libraries. `LIB` imports them as they are named."""

_CORE = ("elim", "general", "inout", "matrix", "polylib", "primdec", "random", "ring", "triang")
"""In Singular each of these loads all the others, and scripts rely on that."""

SUPPLIED: dict[str, tuple[str, ...]] = dict.fromkeys(_CORE, _CORE) | {
    "standard": (),
    "inout": ("inout",),
    "poly": _CORE,
    **{name: (*_CORE, name) for name in ("algebra", "linalg", "sing", "solve")},
    "homolog": (*_CORE, "sing", "homolog"),
    "normal": (*_CORE, "algebra", "normal", "sing"),
    "all": (*_CORE, "algebra", "homolog", "linalg", "normal", "sing", "solve"),
}
"""What each name makes available."""

UNSUPPORTED_PROCEDURES = {
    name: f"{library}.lib"
    for library, names in {
        "algebra": "module_containment",
        "elim": "blowup0 elimRing",
        "general": "kmemory primecoeffs timeFactorize timeStd watchdog",
        "homolog": "canonMap cup cupproduct",
        "inout": "allprint lprint rMacaulay showrecursive split",
        "linalg": "hessenberg jordanbasis spnf spprint",
        "matrix": "exteriorBasis linear_relations rm_unitcol rm_unitrow symmetricBasis symmetricPower",
        "normal": "HomJJ deltaLoc getOneVar getSmallest normalC normalConductor normalP norTest primeClosure",
        "polylib": "elemSymmPoly freerank id2mod kat_var maxcoef mod2id newtonDiag subrInterred",
        "primdec": "absPrimdecGTZE algeDeco minAssCharE minAssE minSat primaryTest primdecSYE sep zero_decomp",
        "random": "randomBinomial sparsematrix triagmatrix",
        "ring": "addNvarsTo addvarsTo hasGFCoefficient hasZp_aCoefficient preimageLoc",
        "sing": "nf_icis",
        "solve": "mp_res_mat simplexOut",
    }.items()
    for name in names.split()
}
"""The procedures that the supplied libraries lack. They are not reserved either."""
