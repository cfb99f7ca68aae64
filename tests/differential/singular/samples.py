"""The rings, and small random values of each type, as source text."""

RINGS = {
    "Q": "ring r = 0,(x,y,z),dp;",
    "prime field": "ring r = 7,(x,y,z),(c,lp);",
    "extension": "ring r = (0,a),(x,y,z),dp; minpoly = a2+1;",
    "parameters": "ring r = (0,a),(x,y,z),Dp;",
    "local": "ring r = 0,(x,y,z),ds;",
    "quotient": "ring r0 = 0,(x,y,z),dp; qring r = std(z3);",
}
NO_RING = "no"
WITHOUT_RING = {"int", "bigint", "intvec", "intmat", "bigintmat", "string", "list", "proc"}
TYPES = (
    *("int", "bigint", "number", "poly", "vector", "ideal", "module", "matrix", "intvec", "intmat", "bigintmat"),
    *("string", "list", "map", "resolution", "ring", "proc"),
)


class Samples:
    def __init__(self, rng, ring):
        self.rng, self.ring = rng, ring

    def some(self, make, most=3):
        return ",".join(make() for _ in range(self.rng.randint(1, most)))

    def int(self):
        return str(self.rng.choice([-2, 0, 1, 1, 2, 2, 3, 5]))

    def number(self):
        return self.rng.choice(["0", "1", "2", "-3", "1/2", *["a", "(a+1)"] * ("(0,a)" in RINGS[self.ring])])

    def poly(self):
        terms = ["x", "y", "z", "x2", "xy", "2y2", "3x", f"({self.number()})*x", "1"]
        return self.rng.choice(["0", "2", *["+".join(self.rng.sample(terms, n)) for n in (1, 1, 1, 2, 2, 3)]])

    def vector(self):
        return f"[{self.some(self.poly)}]"

    def declaration(self, kind, name):
        """A statement that declares a variable of this type."""
        rows, columns = self.rng.choice([(1, 1), (2, 2), (2, 2), (1, 2), (2, 1), (2, 3), (3, 1)])
        if kind in ("matrix", "intmat", "bigintmat"):
            entry = self.poly if kind == "matrix" else self.int
            return f"{kind} {name}[{rows}][{columns}] = {','.join(entry() for _ in range(rows * columns))};"
        if kind == "ring":
            return f"def {name} = basering;"
        if kind == "proc":
            return self.rng.choice([f'proc {name} = "return(1);";', f"proc {name}(int n) {{ return(n); }}"])
        value = {
            "int": self.int,
            "bigint": self.int,
            "number": self.number,
            "poly": self.poly,
            "vector": self.vector,
            "ideal": lambda: self.some(self.poly),
            "module": lambda: self.some(self.vector),
            "intvec": lambda: self.some(self.int),
            "string": lambda: self.rng.choice(['"abc"', '"d"', '"12"', '""']),
            "list": lambda: self.rng.choice(
                ["list()", '1,"s"', "list(list(1,2),intvec(3,4))", *["ideal(x,y),2,y"] * (self.ring != NO_RING)]
            ),
            "map": lambda: f"r,{self.poly()},{self.poly()},z",
            "resolution": lambda: self.rng.choice(["mres(ideal(x),2)", "mres(ideal(y2),2)"]),
        }[kind]()
        return f"{kind} {name} = {value};"
