"""Infinite sums, undefined points and conventions never let a false formula through."""

import pytest

from identities.checking.grid import GRIDS
from identities.checking.statement import Statement
from identities.checking.sweep import sweep
from identities.formula.conventions import Convention


def status(text, where="", *conventions):
    statement = Statement.parse(text, where, conventions=conventions)
    return sweep(statement, GRIDS["standard"]).outcomes[0].status


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Sum_{n>=0} delta(n,15)*x^n = 0", "false"),
        ("Sum_{n>=100} x^n = 0", "false"),
        ("x^100*exp(x) = x^200*exp(x)", "false"),
        ("Sum_{n>=0} x^((n-30)^2) = 1 + 2*Sum_{n>=1} x^(n^2)", "holds"),
        ("Sum_{n>=0} x^(40-n) = 0", "unknown"),
        ("Sum_{n>=0} 1/2^n = 2", "ill-formed"),
        ("Sum_{k>=0} binomial(n,k) = 2^n", "holds"),
        ("Sum_{n>=0} x^n*[t^(2*n)] 1/(1-t) = 1/(1-x)", "holds"),
        ("x^(-40)*exp(x) = x^(-40)*(exp(x) + x^50)", "false"),
    ],
)
def test_series(text, expected):
    assert status(text) == expected


@pytest.mark.parametrize(
    ("text", "convention"),
    [
        ("1/(n-1)! = n/n!", Convention.RECIPROCAL_FACTORIAL),
        ("n*(n-1)! = n! - delta(n,0)", Convention.VANISHING_FACTOR),
        ("a^n*a^(-n) = 1", Convention.MERGED_POWERS),
    ],
)
def test_a_convention_applies_only_where_it_is_named(text, convention):
    assert status(text, "n >= 0") == "undefined"
    assert status(text, "n >= 0", convention) == "holds"


def test_merged_powers_do_not_hide_a_pole():
    assert status("a^n*a^(-n-1) = 1/a", "n >= 0", Convention.MERGED_POWERS) == "undefined"


def test_an_empty_range_is_no_pass():
    assert status("n = n", "n < 0") == "empty"
