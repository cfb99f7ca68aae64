"""Expansions, quaternions, floats, strings, tables, arrays and the small forms of the language."""

import pytest
from flint import fmpq
from hypothesis import given
from hypothesis import strategies as st

from bezout.domains.numbers.expansions import expansions
from bezout.errors import BezoutError
from bezout_kernel.render import mime_bundle
from tests.support.running import Notebook, axiom


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("decimal(22/7)", "3.overbar(142857)"),
        ("radix(-5/24, 38)", "-0 . 7 34 31 overbar(25 12)"),
        ("quatern(0, 1, 0, 0)*quatern(0, 0, 1, 0)*quatern(0, 0, 0, 1)", "-1"),
        ("(quatern(0, 1, 1, 0)*x + 1)^2", "-2*x^2+(2*i+2*j)*x+1"),
        ("1/quatern(1, 1, 1, 1)", "1/4-1/4*i-1/4*j-1/4*k"),
        ("digits 40; %pi :: Float", "3.141592653589793238462643383279502884197"),
        ("digits 32; exp(%pi*sqrt 163.0)", "262537412640768743.99999999999925"),
        ("numeric(%pi, 30)", "3.14159265358979323846264338328"),
        ("[imag exp(%pi*%i*1.0) - 1, sin(%pi :: Float), cos(%pi/2.0)]", "[-1.0, 0.0, 0.0]"),
        ("sin 1.0e22", "-0.85220084976718880177"),
        ("[sin 1.0e-40, log 1.0, asin(1.0)*2]", "[0.1 E -39, 0.0, 3.1415926535897932385]"),
        ("[22/7 > %pi, %pi > 333/106]", "[true, true]"),
        ("[numer(%pi/2), denom(%pi/2)]", "[%pi, 2]"),
        ("sqrt decimal 8", "2*sqrt(2)"),
        ("empty()$Matrix(INT)", "matrix[]"),
        ("outputFixed 2; [2.0/3, 100.0]", "[0.67, 100.00]"),
        ("outputFloating 3; sqrt 200.0", "0.141 E 2"),
        ('s := "hat"; t := s; f(u) == (u.1 := char "c"; u.2 := char "o"); f s; t', '"cot"'),
        ('s := "hat"; [test(s.1 = "h"), test(concat(s.1, s.3) = "ht")]', "[true, true]"),
        ("t : Table(POLY INT, INT) := table(); u := t; u(x + 1) := 2; t(1 + x)", "2"),
        ('a : ARRAY2 String := new(1, 2, ""); b := a; b(1, 2) := "z"; a', 'matrix[["", "z"]]'),
        ("a := flexibleArray [1]; b := a; insert!(2, a, 1); concat!(a, 3); b", "[2, 1, 3]"),
        ("m := matrix [[1, 2], [3, 4]]; n := m; m(1..2, 1) := m(1..2, 2); n", "matrix[[2, 2], [4, 4]]"),
        ("x[10] + x[2] + x", "x+subscript(x, [10])+subscript(x, [2])"),
        ("l := [7, 8]; [.25 + 2, l.2, l .1]", "[2.25, 8.0, 7.0]"),
        ("6*7; f(n) == n; 1; %%(-3) + %%(1)", "84"),
        ("f(k, k) == 1; f(j, k) == 0; [f(2, 2), f(2, 3)]", "[1, 0]"),
        ("f(l) == if l is [a, :b, a] then b else []; [f [1, 2, 3, 1], f [1, 2]]", "[[2, 3], []]"),
        ("function(x^2 + y, 'f, 'x); y := 5; f 3", "y+9"),
        ('s := "hat"; l := [s]; s.1 := char "c"; l.1.2 := char "o"; [l.1, s, copy s]', '["cot", "cot", "cot"]'),
        ('s := "b"; t : Table(String, INT) := table(); t.s := 1; s.1 := char "c"; t."b"', "1"),
        ('match?("a*a", "a", char "*")', "false"),
        ("expand [1, 7..8, 20..]", "[1, 7, 8, 20, 21, 22, 23, 24, 25, 26, ...]"),
        ("filterUntil(i +-> i = 10, [i for i in 1..])", "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]"),
        ("cycle [1, 2]*cycle [2, 3]", "(1 2 3)"),
        ("order permutationGroup [cycle [i for i in 1..11], cycles [[3, 7, 11, 8], [4, 10, 5, 6]]]", "7920"),
        ("[roman 1994, -roman 49, roman(MMXXVI) - 26]", "[MCMXCIV, -XLIX, MM]"),
        ("0.1 :: DFLOAT + 0.2", "0.30000000000000004"),
        ("h := heap [2, 9, 4]; insert!(5, h); [extract! h while not empty? h]", "[9, 5, 4, 2]"),
        (
            "t := setleaves!(balancedBinaryTree(3, 0), [3, 5, 7]); mapUp!(t, *); leaves mapDown!(t, 12, _rem)",
            "[0, 2, 5]",
        ),
        ("e : EqTable(List INT, INT) := table(); k := [1]; e.k := 1; e.[1] := 2; [#e, e.k]", "[2, 1]"),
        ("t : SparseTable(INT, INT, 7) := table(); t.1 := 7; t.2 := 3; [#t, t.5]", "[1, 7]"),
        ("a : PrimitiveArray INT := new(2, 5); a.0 := 1; r := ref a; (deref r).1 := 2; a", "[1, 2]"),
        ("count(odd?, multiset [1, 1, 2])", "2"),
        ("latex(1/2)", r'"\frac{1}{2}"'),
        ("concat [k for k in []]; typeOf %", "List(None)"),
        ("hconcat(right(message 1, 3), center(message 2, 3))", "  1 2 "),
        ("[D(Pi^2*r, Pi), (%pi :: Pi) - %pi]", "[2*Pi*r, 0]"),
        ("Table := 3; Pi := 4; is := 5; Table + Pi + is", "12"),
    ],
)
def test_values(code, expected):
    assert axiom(code).split("\n")[-2] == expected


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("log(-1.0)", "no real value"),
        ("log 0.0", "no value"),
        ("sin 1", "calculus"),
        ("radix(1/3, 1)", "at least 2"),
        ("wholeRadix([8])$RadixExpansion(8)", "no digit"),
        ("cycle [1, 2, 1]", "no permutation"),
        ("pop! empty()$Stack(INT)", "is empty"),
        ("max()$SINT * max()$SINT", "cannot be converted"),
        ("(10^400) :: DFLOAT", "beyond the range"),
        ("t := binaryTree 1; t.left := t", "part of itself"),
        ("t : Table(INT, INT) := table(); t.1", "no key"),
        ("m := matrix [[1, 2]]; m(1, 1..2) := matrix [[1]]", "shape"),
        ("inv quatern(1 :: PF 2, 1, 0, 0)", "norm"),
        ("digits(10^9)", "limit"),
    ],
)
def test_refusals(code, words):
    with pytest.raises(BezoutError, match=words):
        axiom(code)


@pytest.mark.parametrize(
    "code",
    [
        *("decimal(1/7)*x", "hex(-1/3)", "quatern(1/2, 0, -1, 3)", "quatern(x, 0, 1, y)", "%pi/2 + 1", 'char "_""'),
        *("digit()", "multiset [1, 1, 2]", 'table([["a", [1]]])$Table(String, List INT)', "flexibleArray [1/2]"),
        *('new(2, 1, "a")$ARRAY2(String)', "x[1, n + 1]^2 + script(y, [[], [1], [2]])", "cons(3, repeating [1, 2])"),
        *("[1, 2] :: Stream INT", "continuedFraction(-7/3)", "[1..3, 5..]"),
        *("cycles [[1, 2], [3, 4, 5]]", "1$PERM(INT)", "dihedralGroup 4", "cyclePartition cycle [1, 2]", "roman(-14)"),
        *("octon(1, 0, x, 0, 0, 2, 0, 1)", "1.0e-9 :: DFLOAT", "3 :: SINT", "heap [1, 2, 3]", "bits(2, true)", "ref 1"),
    ],
)
def test_a_value_is_typeset_and_copied_as_input(code):
    (shown,) = Notebook("axiom").run(code).values
    assert mime_bundle(shown)["text/latex"]
    assert axiom(shown.as_input()) == shown.text


@given(st.integers(0, 10**40), st.integers(1, 300), st.integers(2, 70))
def test_the_digits_of_a_fraction_give_it_back(n, d, radix):
    field = expansions(radix)
    assert field.value(field.expansion(fmpq(n, d))) == fmpq(n, d)
