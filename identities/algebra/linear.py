"""Sums of multiples, with all that does not change from one sum to the next done once."""

from collections.abc import Callable, Iterable, Sequence
from math import lcm
from operator import mul
from typing import Any

from flint import fmpq, fmpq_poly, fmpz_mat, fmpz_poly

from identities.algebra.numbers import NUMBERS, Value, divide
from identities.algebra.rational import (
    RationalFunction,
    common_denominator,
    dot,
    in_one_ring,
    quotient,
)
from identities.algebra.series import EXACT, Series

Combination = Callable[[Iterable[Value]], Value]


def total(values: list[Value]) -> Value:
    """Their sum, without the series in between."""
    series = [value for value in values if type(value) is Series]
    if len(series) < 3 or any(type(each.body) is not fmpq_poly for each in series):
        return sum(values)
    low, prec = min(each.low for each in series), min(each.prec for each in series)
    bodies = [each.body.left_shift(each.low - low) for each in series if each.low < prec]
    whole = Series(series[0].var, low, sum(bodies, fmpq_poly()), prec, series[0].cap)
    return sum((value for value in values if type(value) is not Series), whole)


def added(values: list[Value], numbers: Iterable[Value]) -> Value:
    """The same as `combination`, for values that serve only once."""
    if Series in map(type, values):
        return total(list(map(mul, values, numbers)))
    return dot(values, numbers)


def combination(values: list[Value]) -> Combination:
    """The function that multiplies these values by as many numbers, and adds up."""
    kinds = set(map(type, values))
    if kinds <= {int}:
        return lambda numbers: sum(map(mul, values, numbers))
    if kinds.issubset(NUMBERS):
        whole, den = over_one_denominator(values)
        return lambda numbers: divide(whole(numbers), den)
    if kinds.issubset((*NUMBERS, RationalFunction)):
        return _of_rational_functions(values)
    if kinds.issubset((*NUMBERS, Series)):
        model = next(value for value in values if type(value) is Series)
        series = [Series.of(value, model.var, model.cap) for value in values]
        if all(type(each.body) is fmpq_poly for each in series):
            return _of_series(series)
        return _by_coefficient(series)
    return lambda numbers: sum(map(mul, values, numbers))


def over_one_denominator(values: list[Value]) -> tuple[Combination, int]:
    """The combination of these numbers times their common denominator, and that denominator.

    Python multiplies its own integers several times faster than FLINT's fractions.
    """
    common = fmpq_poly([*values, 1])
    tops = list(map(int, common.numer().coeffs()[:-1]))
    return lambda numbers: sum(map(mul, tops, numbers)), int(common.denom())


def _of_polynomials(tops: list[Any]) -> Callable[[Iterable[Value]], Any]:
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


def _of_rational_functions(values: Sequence[Value]) -> Combination:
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
        combine = _of_polynomials([zero + top for top in tops])
        return lambda numbers: quotient(ring, combine(numbers), den)
    return lambda numbers: quotient(ring, sum(map(mul, tops, numbers), zero), den)


def _by_coefficient(series: list[Series]) -> Combination:
    low, prec = min(each.low for each in series), min(each.prec for each in series)
    end = min(prec, max(each.low + len(each.body) for each in series if each.low < EXACT))
    columns = [[each.coefficient(k) for each in series] for k in range(low, end)]

    def combine(numbers: Iterable[Value]) -> Value:
        listed = list(numbers)
        return series[0].like(low, [dot(column, listed) for column in columns], prec)

    return combine


def _of_series(series: list[Series]) -> Combination:
    var, cap = series[0].var, series[0].cap
    low, prec = min(each.low for each in series), min(each.prec for each in series)
    if all(each.low == low + k and len(each.body) == 1 for k, each in enumerate(series)):
        leads = [each.body[0] for each in series]  # as in the sum of c_n x^n/n!
        if all(lead == 1 for lead in leads):
            return lambda numbers: Series(var, low, fmpq_poly(list(numbers)), prec, cap)
        return lambda numbers: Series(var, low, fmpq_poly([*map(mul, leads, numbers)]), prec, cap)
    bodies = [each.body.left_shift(each.low - low if each.low < EXACT else 0) for each in series]
    combine = _of_polynomials(bodies)
    return lambda numbers: Series(var, low, combine(numbers), prec, cap)
