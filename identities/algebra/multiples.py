"""Sums of multiples of fixed polynomials or rational functions, by products of matrices."""

from collections.abc import Callable, Iterable, Sequence
from math import lcm
from operator import mul
from typing import Any

from flint import fmpq, fmpq_poly, fmpz_mat, fmpz_poly

from identities.algebra import limits
from identities.algebra.numbers import Value
from identities.algebra.rational import (
    RationalFunction,
    common_denominator,
    dot,
    in_one_ring,
    quotient,
)

Combination = Callable[[Iterable[Value]], Value]


def of_polynomials(tops: list[Any]) -> Callable[[Iterable[Value]], Any]:
    """In one variable: a row of numbers times the matrix of their coefficients."""
    den, width = lcm(*(int(top.denom()) for top in tops)), max(map(len, tops))
    rows = ((top * den).numer().coeffs() for top in tops)
    matrix = fmpz_mat([row + [0] * (width - len(row)) for row in rows])

    def combine(numbers: Iterable[Value]) -> Any:
        row, scale = list(numbers), den
        if fmpq in map(type, row):
            common = fmpq_poly([*row, 1])
            row, scale = common.numer().coeffs()[:-1], int(common.denom()) * den
        return fmpq_poly(fmpz_poly((fmpz_mat(1, len(row), row) * matrix).entries()), scale)

    return combine


def of_rational_functions(values: Sequence[Value]) -> Combination:
    ring, values = in_one_ring(values)
    assert ring
    functions = [value for value in values if type(value) is RationalFunction]
    den = None
    for function in reversed(functions):
        if function.bottom and not (den and (den % function.bottom).is_zero()):
            den = common_denominator(ring, den, function.bottom)[0]
    zero = functions[0].top * 0

    def numerator(value: Value) -> Any:
        top, own = (value.top, value.bottom) if type(value) is RationalFunction else (value, None)
        if den is None or own == den:
            return top
        return top * (den if own is None else den // own)

    tops = list(map(numerator, values))
    if type(zero) is fmpq_poly:
        combine = of_polynomials([zero + top for top in tops])
        return lambda numbers: quotient(ring, combine(numbers), den)
    return lambda numbers: quotient(ring, sum(map(mul, tops, numbers), zero), den)


def multiples(values: list[Value], rows: Iterable[list[Value]]) -> list[Value]:
    """For each row of numbers, the sum of these multiples of the values."""
    if limits.stopwatch() or RationalFunction not in map(type, values):
        return [dot(values, row) for row in rows]
    return list(map(of_rational_functions(values), rows))
