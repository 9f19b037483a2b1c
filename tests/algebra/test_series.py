"""Laws of the series algebra, and the traps of python-flint that it must not fall into."""

from fractions import Fraction

import pytest
from flint import fmpq
from hypothesis import given
from hypothesis import strategies as st

from identities.algebra import calculus, transcendental
from identities.algebra.compare import difference
from identities.algebra.numbers import binomial, divide, export
from identities.algebra.operators import Operator, derivative
from identities.algebra.rational import DERIVATIVE, horner, symbol
from identities.algebra.series import EXACT, Series
from identities.algebra.sheffer import sheffer
from identities.errors import NotComputable, PrecisionLost

TERMS = 7
T = Series.generator("t", TERMS)
X = symbol("x")
D = Operator("x", symbol(DERIVATIVE), TERMS)

numbers = st.builds(fmpq, st.integers(-9, 9), st.integers(1, 4))
nonzero = numbers.filter(bool)
coefficients = st.one_of(numbers, numbers, numbers.map(lambda c: c * X + 1))
tails = st.lists(coefficients, min_size=TERMS, max_size=TERMS)
series = st.builds(lambda low, tail: T.like(low, tail, low + TERMS), st.integers(-2, 2), tails)
units = tails.map(lambda tail: T.like(0, [1, *tail], TERMS))
invertible = st.builds(lambda c, tail: T.like(1, [c, *tail], TERMS), nonzero, tails)
polynomials = st.lists(numbers, min_size=1, max_size=4).map(lambda each: horner(each, X))
operators = st.lists(polynomials, min_size=1, max_size=3).map(
    lambda each: sum((c * D**k for k, c in enumerate(each)), D * 0)
)


def same(left, right, through=-3):
    return difference(left, right, through) is None


@given(series, series, series)
def test_series_form_a_ring(f, g, h):
    assert same(f * (g + h), f * g + f * h)
    assert same((f * g).shift(4) * h, f * (g * h).shift(4))
    assert same(f * g, g * f)


@given(units, st.integers(-2, 2), nonzero)
def test_division_undoes_multiplication(unit, low, scale):
    f = unit.shift(low) * scale
    assert same(f * f.inverse(), 1, TERMS - 1)


@given(units, units)
def test_log_turns_products_into_sums_and_exp_undoes_it(f, g):
    assert same(calculus.log(f * g), calculus.log(f) + calculus.log(g), TERMS - 1)
    assert same(calculus.exp(calculus.log(f)), f, TERMS - 1)


@given(units, numbers, numbers)
def test_exponents_add(f, r, s):
    product = calculus.power(f, r) * calculus.power(f, s)
    assert same(product, calculus.power(f, r + s), TERMS - 1)


@given(series, series)
def test_leibniz_rule(f, g):
    f, g = f.shift(2), g.shift(2)
    assert same((f * g).derivative(), f.derivative() * g + f * g.derivative())


@given(units)
def test_the_derivative_undoes_the_integral(f):
    assert same(f.integral().derivative(), f, TERMS - 1)


@given(invertible)
def test_reversion_is_a_two_sided_inverse(f):
    inverse = transcendental.reversion(f)
    assert same(transcendental.compose(f, inverse), T, TERMS - 1)
    assert same(transcendental.compose(inverse, f), T, TERMS - 1)


@given(units, invertible, st.integers(2, TERMS - 1))
def test_no_operation_claims_more_than_it_knows(f, g, known):
    """Whatever is computed from a shorter series must agree with the longer computation."""
    for operation in (
        lambda u, v: u * v,
        lambda u, v: u / v,
        lambda u, v: v**3,
        lambda u, v: (u / v).derivative(2),
        lambda u, v: calculus.exp(v),
        lambda u, v: calculus.log(u),
        lambda u, v: calculus.power(u, v),
        lambda u, v: transcendental.compose(u, v * v),
        lambda u, v: transcendental.reversion(v),
    ):
        assert same(operation(f.truncate(known), g.truncate(known)), operation(f, g), -9)


@given(operators, operators, polynomials)
def test_composing_operators_is_applying_them_in_turn(first, second, function):
    function = function * X**3
    assert same((first * second).apply(function), first.apply(second.apply(function)))


def test_operators_do_not_commute():
    assert D * X - X * D == 1


def test_a_series_of_operators_needs_enough_terms():
    assert calculus.exp(D).apply(X**3) == (X + 1) ** 3
    with pytest.raises(PrecisionLost):
        calculus.exp(D).apply(X**TERMS)


@given(polynomials, polynomials.filter(bool))
def test_rational_functions_are_kept_in_lowest_terms(top, bottom):
    assert same(divide(top * (X + 3), bottom * (X + 3)), divide(top, bottom))
    quotient = divide(top, bottom)
    assert same(derivative(quotient * bottom, "x"), derivative(top, "x"))


@given(units, invertible)
def test_a_sheffer_matrix_times_its_inverse_is_one(g, f):
    matrix = sheffer(g, f, 5)
    assert same(matrix * matrix.inverse(), 1)


@given(st.integers(-8, 8), st.integers(-3, 8))
def test_binomials_obey_pascals_rule_everywhere(upper, lower):
    assert binomial(upper, lower) == binomial(upper - 1, lower) + binomial(upper - 1, lower - 1)


class TestFlintTraps:
    def test_a_fractional_exponent_is_not_truncated(self):
        root = calculus.power(1 + T, fmpq(1, 2))
        assert [root[k] for k in range(3)] == [1, Fraction(1, 2), Fraction(-1, 8)]

    def test_precision_is_not_capped_at_ten(self):
        assert (1 / (1 - Series.generator("t", 40)))[39] == 1

    def test_an_unknown_coefficient_is_not_zero(self):
        with pytest.raises(PrecisionLost):
            calculus.exp(T).coefficient(TERMS)

    def test_lost_orders_are_counted(self):
        assert calculus.exp(T).derivative().prec == TERMS - 1
        assert ((calculus.exp(T) - 1) / T).prec == TERMS - 1
        assert (T + 1).prec == EXACT

    def test_series_are_compared_by_value_and_never_on_no_coefficient(self):
        assert calculus.exp(T) == calculus.exp(T)
        assert calculus.exp(T) != calculus.exp(-T)
        with pytest.raises(PrecisionLost):
            difference(T.truncate(0), 1, 0)

    def test_poles_are_allowed(self):
        assert (1 / (T * (1 - T))).terms()[:2] == [(-1, 1), (0, 1)]

    def test_numbers_leave_as_int_or_fraction(self):
        assert export(fmpq(1, 2)) == Fraction(1, 2)
        assert type(export(fmpq(4, 2))) is int
        assert type(export(calculus.power(-1, -1))) is int

    def test_a_series_may_have_polynomial_coefficients(self):
        assert calculus.exp(X * T)[2] == X**2 / 2

    def test_rational_functions_can_be_keys(self):
        assert {X + 1: "found"}[1 + X] == "found"

    def test_what_is_no_formal_series_is_not_computed(self):
        with pytest.raises(NotComputable):
            calculus.exp(1 + T)
