"""Bezout's implementations of the procedures of Singular's libraries. `LIB` imports them as they are named."""

_CORE = ("absfact", "elim", "general", "inout", "matrix", "polylib", "primdec", "random", "ring", "triang")
"""In Singular each of these, but absfact and inout, loads all the others, and scripts rely on that."""

_OTHERS = ("algebra", "grwalk", "homolog", "linalg", "modstd", "normal", "primitiv", "sing", "solve")
_TASKS = ("resources", "tasks", "parallel")

SUPPLIED: dict[str, tuple[str, ...]] = dict.fromkeys(_CORE, _CORE) | {
    "standard": (),
    "poly": _CORE,
    **{name: (name,) for name in ("absfact", "inout", "rootsur")},
    **{name: (*_CORE, name) for name in _OTHERS},
    "modstd": (*_CORE, *_TASKS, "modstd"),
    "homolog": (*_CORE, "sing", "homolog"),
    "normal": (*_CORE, "algebra", "homolog", "modstd", "normal", "primitiv", "sing"),
    **{name: _TASKS[: k + 1] for k, name in enumerate(_TASKS)},
    "all": (*_CORE, *_OTHERS, *_TASKS, "rootsur"),
}
"""What each name makes available."""

YIELDING = ("absfact", "grwalk", "modstd", "primitiv", "rootsur", *_TASKS)
"""A file of such a name beside the script comes first, since stored courses may have one of their own."""

UNSUPPORTED_PROCEDURES = {
    name: f"{library}.lib"
    for library, names in {
        "matrix": "exteriorBasis",
        "primdec": "extF gcdTest insepDecomp_i primaryTest zeroSepClos zeroSp",
    }.items()
    for name in names.split()
}
"""The procedures that the supplied libraries lack. They are not reserved either."""
