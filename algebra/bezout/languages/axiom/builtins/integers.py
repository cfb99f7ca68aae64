"""Number theory and counting."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import reduce

from flint import fmpq, fmpz

from bezout import limits
from bezout.domains import ZZ
from bezout.errors import BadValue, DivisionByZero
from bezout.euclid import counting, numbers
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values.constructors import GAUSSIAN


@builtin("even?", "Integer -> Boolean", example="even?(4)")
def is_even(n: fmpz) -> bool:
    """Whether 2 divides it."""
    return not n % 2


@builtin("odd?", "Integer -> Boolean", example="odd?(4)")
def is_odd(n: fmpz) -> bool:
    """Whether 2 does not divide it."""
    return bool(n % 2)


@builtin("factorial", "NonNegativeInteger -> Integer", example="factorial 20")
def factorial(n: int) -> fmpz | int:
    """1*2*...*n."""
    return counting.factorial(n)


@builtin("binomial", "(NonNegativeInteger, Integer) -> Integer", example="binomial(10, 3)")
def binomial(n: int, k: fmpz) -> fmpz | int:
    """The number of ways to choose k of n things."""
    return counting.binomial(n, int(k))


@builtin("permutation", "(NonNegativeInteger, NonNegativeInteger) -> Integer", example="permutation(10, 3)")
def arrangements(n: int, k: int) -> fmpz | int:
    """The number of ways to put k of n things in a row."""
    return binomial(n, fmpz(k)) * factorial(k) if k <= n else 0


@builtin("fibonacci", "Integer -> Integer", example="fibonacci 100")
def fibonacci(n: fmpz) -> fmpz | int:
    """0, 1, 1, 2, 3, 5, ..."""
    return counting.fibonacci(int(n))


def sequence(name: str, result: str, term: Callable[[int], fmpq | fmpz], doc: str) -> None:
    def nth(n: int) -> fmpq | fmpz:
        limits.check(n * n.bit_length(), limits.BITS, "bits")
        return term(n)

    nth.__doc__ = doc
    builtin(name, f"NonNegativeInteger -> {result}", example=f"{name} 10")(nth)


sequence("bernoulli", "Fraction Integer", fmpq.bernoulli, "The Bernoulli number.")
sequence("harmonic", "Fraction Integer", fmpq.harmonic, "1 + 1/2 + ... + 1/n.")
sequence("partition", "Integer", lambda n: fmpz(n).partitions_p(), "The number of ways to write n as a sum.")


@builtin("length", "Integer -> Integer", example="length 255")
def bit_length(n: fmpz) -> fmpz | int:
    """The number of its binary digits."""
    return (n + 1 if n < 0 else n).bit_length()


@builtin("shift", "(Integer, Integer) -> Integer", example="shift(3, 2)")
def shifted(n: fmpz, k: fmpz) -> fmpz | int:
    """n*2^k, rounded down."""
    limits.check(int(k) if n else 0, limits.BITS, "bits")
    return n and (int(n) << int(k) if k >= 0 else int(n) >> min(int(-k), n.bit_length()))


@builtin("positiveRemainder", "(Integer, Integer) -> Integer", example="positiveRemainder(-7, 3)")
def positive_remainder(a: fmpz, m: fmpz) -> fmpz:
    """The remainder from 0 to |m| - 1."""
    return ZZ.remainder(a, m)


@builtin("symmetricRemainder", "(Integer, Integer) -> Integer", example="symmetricRemainder(8, 5)")
def symmetric_remainder(a: fmpz, m: fmpz) -> fmpz:
    """The remainder above -|m|/2 and up to |m|/2."""
    r = ZZ.remainder(a, m)
    return r - abs(m) if 2 * r > abs(m) else r


@builtin("submod", "(Integer, Integer, Integer) -> Integer", example="submod(4, 5, 7)")
def subtract_modulo(a: fmpz, b: fmpz, m: fmpz) -> fmpz:
    """a - b modulo m."""
    return ZZ.remainder(a - b, m)


@builtin("addmod", "(Integer, Integer, Integer) -> Integer", example="addmod(5, 4, 7)")
def add_modulo(a: fmpz, b: fmpz, m: fmpz) -> fmpz:
    """a + b modulo m."""
    return ZZ.remainder(a + b, m)


@builtin("mulmod", "(Integer, Integer, Integer) -> Integer", example="mulmod(5, 4, 7)")
def multiply_modulo(a: fmpz, b: fmpz, m: fmpz) -> fmpz:
    """a*b modulo m."""
    return ZZ.remainder(a * b, m)


@builtin("powmod", "(Integer, NonNegativeInteger, PositiveInteger) -> Integer", example="powmod(2, 10^9, 101)")
def power_modulo(a: fmpz, n: int, m: int) -> int:
    """a^n modulo m."""
    return pow(int(a), n, m)


@builtin("invmod", "(Integer, PositiveInteger) -> Integer", example="invmod(7, 26)")
def inverse_modulo(a: fmpz, m: int) -> int:
    """The inverse of a modulo m."""
    if (d := a.gcd(m)) != 1:
        raise BadValue(f"there is no inverse: the number and the modulus have the common factor {d}.")
    return pow(int(a), -1, m)


@builtin("chineseRemainder", "(List Integer, List Integer) -> Integer", example="chineseRemainder([2, 3], [3, 5])")
def chinese_remainder(residues: Sequence[fmpz], moduli: Sequence[fmpz]) -> fmpz | int:
    """The least number from 0 on that has these residues modulo these moduli."""
    if len(residues) != len(moduli):
        raise BadValue("there must be as many residues as moduli.")
    if not all(moduli):
        raise DivisionByZero("a modulus is zero.")
    pairs = zip(residues, moduli, strict=True)
    return reduce(lambda one, other: numbers.combined_congruence(ZZ, one, other), pairs, (ZZ.zero, ZZ.one))[0]


@builtin("chineseRemainder", "(Integer, Integer, Integer, Integer) -> Integer")
def chinese_remainder_of_two(a: fmpz, m: fmpz, b: fmpz, n: fmpz) -> fmpz | int:
    return chinese_remainder([a, b], [m, n])


@builtin("nextPrime", "Integer -> Integer", example="nextPrime(10^20)")
def next_prime(n: fmpz) -> fmpz:
    """The least prime above it."""
    return fmpz(counting.prime_above(int(n)))


@builtin("prevPrime", "Integer -> Integer", example="prevPrime 100")
def previous_prime(n: fmpz) -> fmpz:
    """The greatest prime below it."""
    if n < 3:
        raise BadValue("there is no prime below 2.")
    return fmpz(counting.prime_up_to(int(n) - 1))


@builtin("primes", "(Integer, Integer) -> List Integer", example="primes(1, 30)")
def primes_between(low: fmpz, high: fmpz) -> Iterable[fmpz | int]:
    """The primes from one number to another."""
    return counting.primes_between(int(low), int(high))


@builtin("divisors", "Integer -> List Integer", example="divisors 12")
def divisors(n: fmpz) -> Iterable[fmpz | int]:
    """The positive divisors, in increasing order."""
    return numbers.divisors(n)


@builtin("numberOfDivisors", "PositiveInteger -> Integer", example="numberOfDivisors 12")
def count_divisors(n: int) -> fmpz | int:
    """The number of positive divisors."""
    return fmpz(n).divisor_sigma(0)


@builtin("sumOfDivisors", "PositiveInteger -> Integer", example="sumOfDivisors 28")
@builtin(
    "sumOfKthPowerDivisors", "(PositiveInteger, NonNegativeInteger) -> Integer", example="sumOfKthPowerDivisors(6, 2)"
)
def add_divisors(n: int, k: int = 1) -> fmpz | int:
    """The sum of the positive divisors, or of their k-th powers."""
    limits.check(k * n.bit_length(), limits.BITS, "bits")
    return fmpz(n).divisor_sigma(k)


@builtin("eulerPhi", "PositiveInteger -> Integer", example="eulerPhi 12")
def totient(n: int) -> fmpz | int:
    """The number of units modulo n."""
    return fmpz(n).euler_phi()


@builtin("moebiusMu", "PositiveInteger -> Integer", example="moebiusMu 30")
def moebius(n: int) -> fmpz | int:
    """0 if a square divides n, and otherwise -1 to the number of its primes."""
    return fmpz(n).moebius_mu()


@builtin("jacobi", "(Integer, PositiveInteger) -> Integer", example="jacobi(2, 15)")
def kronecker(a: fmpz, n: int) -> fmpz | int:
    """Jacobi's symbol, and for an even n Kronecker's."""
    twos = (n & -n).bit_length() - 1
    return fmpz((0, 1, 0, -1, 0, -1, 0, 1)[a % 8]) ** twos * legendre(a, n >> twos)


@builtin("legendre", "(Integer, PositiveInteger) -> Integer", example="legendre(2, 7)")
def legendre(a: fmpz, n: int) -> fmpz | int:
    """Legendre's symbol, and for a composite n Jacobi's."""
    if n % 2 == 0:
        raise BadValue("the lower number of the symbol must be odd.")
    return (a % n).jacobi(n)


@builtin("approxSqrt", "NonNegativeInteger -> Integer", example="approxSqrt 99")
@builtin("approxNthRoot", "(NonNegativeInteger, PositiveInteger) -> Integer", example="approxNthRoot(999, 3)")
def integer_root(n: int, k: int = 2) -> fmpz | int:
    """The square root or the k-th root, rounded down."""
    return fmpz(n).root(min(k, n.bit_length() + 1))


@builtin("perfectSqrt", 'Integer -> Union(Integer, "failed")', example="perfectSqrt 144")
@builtin("perfectNthRoot", '(Integer, PositiveInteger) -> Union(Integer, "failed")', example="perfectNthRoot(-64, 3)")
def exact_root(n: fmpz, k: int = 2) -> fmpz | int | None:
    """The square root or the k-th root, if that is an integer."""
    root = int(integer_root(abs(int(n)), k)) * (-1 if n < 0 else 1)
    return root if root**k == n else None


@builtin("perfectNthRoot", "Integer -> Record(base: Integer, exponent: NonNegativeInteger)")
def as_power(n: fmpz) -> tuple[fmpz | int, int]:
    """As a power with the greatest exponent."""
    for p in counting.primes_between(2, n.bit_length()) if n.is_perfect_power() and abs(n) > 1 else ():
        if (root := exact_root(n, int(p))) is not None:
            base, exponent = as_power(fmpz(root))
            return base, exponent * int(p)
    return n, 1


@builtin("sumSquares", "PositiveInteger -> List Integer", example="sumSquares 29")
def two_squares(p: int) -> Iterable[fmpz]:
    """The two numbers whose squares add up to this prime."""
    if p % 4 == 3 or not ZZ.is_prime(fmpz(p)):
        raise BadValue("a prime is needed that is 2, or 1 modulo 4.")
    (prime, _), *_ = GAUSSIAN.domain.factor(GAUSSIAN.domain.from_int(p)).factors
    return sorted(map(abs, GAUSSIAN.domain.coordinates(prime)), reverse=True)


@builtin("perfectSquare?", "Integer -> Boolean", example="perfectSquare? 144")
@builtin("perfectNthPower?", "(Integer, PositiveInteger) -> Boolean", example="perfectNthPower?(64, 3)")
def is_power(n: fmpz, k: int = 2) -> bool:
    """Whether it is the square, or the k-th power, of an integer."""
    return exact_root(n, k) is not None
