"""A slow and plain model of power series in x, t and y. It shares no code with the package.

A value is a dictionary from exponents to fractions, right through total degree `DEGREE`. Each
operation of the notation is done by its definition.
"""

from fractions import Fraction
from math import factorial

LETTERS = "xty"
DEGREE = 9


def number(value):
    return {(0, 0, 0): Fraction(value)} if value else {}


def variable(letter):
    return {tuple(int(each == letter) for each in LETTERS): Fraction(1)}


def collected(terms):
    total = {}
    for exponents, coefficient in terms:
        if sum(exponents) <= DEGREE:
            total[exponents] = total.get(exponents, 0) + coefficient
    return {exponents: c for exponents, c in total.items() if c}


def add(*values):
    return collected(term for value in values for term in value.items())


def multiply(left, right):
    return collected(
        ((p[0] + q[0], p[1] + q[1], p[2] + q[2]), u * v)
        for p, u in left.items()
        for q, v in right.items()
        if sum(p) + sum(q) <= DEGREE
    )


def powers(value):
    found = [number(1)]
    for _ in range(DEGREE):
        found.append(multiply(found[-1], value))
    return found


def series(coefficient, small):
    """The sum of coefficient(k) small^k."""
    return add(*(multiply(number(coefficient(k)), p) for k, p in enumerate(powers(small))))


def exp(small):
    return series(lambda k: Fraction(1, factorial(k)), small)


def _with(exponents, letter, new):
    return tuple(
        new if each == letter else old for each, old in zip(LETTERS, exponents, strict=True)
    )


def _each(value, letter):
    return ((e, e[LETTERS.index(letter)], c) for e, c in value.items())


def derivative(value, letter):
    return collected((_with(e, letter, k - 1), c * k) for e, k, c in _each(value, letter) if k)


def integral(value, letter):
    return collected((_with(e, letter, k + 1), c / (k + 1)) for e, k, c in _each(value, letter))


def coefficient(value, letter, n):
    return collected((_with(e, letter, 0), c) for e, k, c in _each(value, letter) if k == n)


def substitute(value, letter, small):
    raised = enumerate(powers(small))
    return add(*(multiply(coefficient(value, letter, k), power) for k, power in raised))


def text(value, degree):
    """Its terms through `degree`, in the notation."""
    terms = (f"({c})*x^{e[0]}*t^{e[1]}*y^{e[2]}" for e, c in value.items() if sum(e) <= degree)
    return " + ".join(terms) or "0"
