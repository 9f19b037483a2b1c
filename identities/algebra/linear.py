"""Sums of multiples, with all that does not change from one sum to the next done once."""

from collections.abc import Callable, Iterable, Sequence
from math import lcm
from operator import mul
from typing import Any

from flint import fmpq, fmpq_poly

from identities.algebra.numbers import NUMBERS, Value, divide
from identities.algebra.rational import RationalFunction, common_denominator, in_one_ring, quotient
from identities.algebra.series import EXACT, Series

Combination = Callable[[Iterable[Value]], Value]


def combination(values: list[Value]) -> Combination:
    """The function that multiplies these values by as many numbers, and adds up."""
    kinds = set(map(type, values))
    if kinds <= {int}:
        return lambda numbers: sum(map(mul, values, numbers))
    if kinds.issubset(NUMBERS):
        return _of_fractions(values)
    if kinds.issubset((*NUMBERS, RationalFunction)):
        return _of_rational_functions(values)
    if kinds.issubset((*NUMBERS, Series)):
        model = next(value for value in values if type(value) is Series)
        series = [Series.of(value, model.var, model.cap) for value in values]
        if all(type(each.body) is fmpq_poly for each in series):
            return _of_series(series)
    return lambda numbers: sum(map(mul, values, numbers))


def _of_fractions(values: list[Value]) -> Combination:
    """Python multiplies its own integers several times faster than FLINT's fractions."""
    fractions = [fmpq(value) for value in values]
    den = lcm(*(int(each.q) for each in fractions))
    tops = [int((each * den).p) for each in fractions]
    return lambda numbers: divide(sum(map(mul, tops, numbers)), den)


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
    return lambda numbers: quotient(ring, sum(map(mul, tops, numbers), zero), den)


def _of_series(series: list[Series]) -> Combination:
    var, cap = series[0].var, series[0].cap
    low, prec = min(each.low for each in series), min(each.prec for each in series)
    if all(each.low == low + k and each.body.length() == 1 for k, each in enumerate(series)):
        leads = [each.body[0] for each in series]  # as in the sum of c_n x^n/n!
        if all(lead == 1 for lead in leads):
            return lambda numbers: Series(var, low, fmpq_poly(list(numbers)), prec, cap)
        return lambda numbers: Series(var, low, fmpq_poly([*map(mul, leads, numbers)]), prec, cap)
    zero = fmpq_poly()
    bodies = [each.body.left_shift(each.low - low if each.low < EXACT else 0) for each in series]
    return lambda numbers: Series(var, low, sum(map(mul, bodies, numbers), zero), prec, cap)
