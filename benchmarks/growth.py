"""How the time grows with the size of a job: `uv run python benchmarks/growth.py [WORD]`, for the jobs with that word.

Each job runs in this process at a tenth of its size and at its full size. Linear growth gives a ratio near 10.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from time import process_time

from bezout.errors import BezoutError, Source
from bezout.languages.catalogue import LANGUAGES
from bezout.languages.session import Output, Shown

RING = "ring r = 0,(x,y),dp;"


class Quiet(Output):
    def write(self, text: str) -> None:
        pass

    warn = write

    def show(self, value: Shown, last: bool) -> None:
        pass

    def clear(self) -> None:
        pass

    def fail(self, error: BezoutError) -> None:
        raise error


def terms(n: int, form: str = "{}*x^{}*y^{}", plus: str = " + ") -> str:
    return plus.join(form.format(i + 1, i // 300, i % 300) for i in range(n))


def loop(start: str, step: str) -> Callable[[int], str]:
    """Afterwards the whole value is read, so that no work is left undone."""
    return lambda n: f"{RING} int n = {n}; {start} for (int i = 1; i <= n; i++) {{ {step} }} def copy = v;"


def axiom_loop(start: str, step: str) -> Callable[[int], str]:
    return lambda n: f"n := {n}\n{start}\nfor i in 1..n repeat {step}\n#v"


SINGULAR: dict[str, Callable[[int], str]] = {
    "polynomial of n terms": lambda n: f"{RING} poly f = {terms(n)};",
    "the same, as 3x2y": lambda n: f"{RING} poly f = {terms(n, '{}x{}y{}')};",
    "the same, from a PDF": lambda n: f"{RING} poly f = {terms(n, '{}·x^{}·y^{}', ' − ')};",
    "n statements": lambda n: "int a;" + "a = a + 1;\n" * n,
    "l = l + list(i)": loop("list v;", "v = v + list(i);"),
    "l[size(l)+1] = i": loop("list v;", "v[size(v)+1] = i;"),
    "l = insert(l, i, size(l))": loop("list v;", "v = insert(v, i, size(v));"),
    "l = insert(l, i)": loop("list v;", "v = insert(v, i);"),
    "v = v, i": loop("intvec v;", "v = v, i;"),
    "I = I, f": loop("ideal v;", "v = v, x^i;"),
    "I[size(I)+1] = f": loop("ideal v;", "v[size(v)+1] = x^i;"),
    "I = I + f": loop("ideal v;", "v = v + x^i;"),
    "M = M, [f, g]": loop("module v;", "v = v, [x, i];"),
    "m[1,i] = f": loop("matrix v[1][n];", "v[1,i] = x;"),
    "m[i,1] = m[i-1,1] + i": loop("intmat v[n+1][1];", "v[i+1,1] = v[i,1] + i;"),
    's = s + "x"': loop("string v;", 'v = v + "x";'),
    "f = f + x^i": loop("poly v;", "v = v + x^i;"),
    "printing 10n digits": lambda n: f"bigint(10)^{10 * n} - 1;",
    "reading 10n digits": lambda n: f"bigint a = {'7' * 10 * n};",
    "recursion n/100 deep": lambda n: (
        f"proc f(int n) {{ if (n == 0) {{ return(0); }} return(f(n-1) + 1); }} f({n // 100});"
    ),
}
AXIOM: dict[str, Callable[[int], str]] = {
    "polynomial of n terms": lambda n: f"f := {terms(n)};",
    "n statements": lambda n: "a := 0\n" + "a := a + 1;\n" * n,
    "l := cons(i, l)": axiom_loop("v : List INT := []", "v := cons(i, v)"),
    "l := concat(l, i)": axiom_loop("v : List INT := []", "v := concat(v, i)"),
    "l := append(l, [i])": axiom_loop("v : List INT := []", "v := append(v, [i])"),
    "l.i := i": axiom_loop("v := [0 for i in 1..n]", "v.i := i"),
    's := concat(s, "x")': axiom_loop('v := ""', 'v := concat(v, "x")'),
    "printing 10n digits": lambda n: f"10^{10 * n} - 1",
    "reading 10n digits": lambda n: f"a := {'7' * 10 * n};",
    "recursion n/100 deep": lambda n: f"f(n) == if n = 0 then 0 else f(n-1) + 1\nf({n // 100})",
}


def seconds(language: str, program: str) -> float:
    session, start = LANGUAGES[language].start(), process_time()
    session.run(Source(program), Quiet())
    return process_time() - start


if __name__ == "__main__":
    print("| Language | Job | n = 10,000 | n = 100,000 | Ratio |\n|---|---|---|---|---|")
    for language, jobs in (("singular", SINGULAR), ("axiom", AXIOM)):
        for title, program in jobs.items():
            if all(word in f"{language} {title}" for word in sys.argv[1:]):
                _, small, large = (seconds(language, program(n)) for n in (100, 10_000, 100_000))
                print(f"| {language} | `{title}` | {small:.3f} s | {large:.3f} s | {large / small:.1f} |", flush=True)
