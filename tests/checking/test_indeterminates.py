"""What holds with indeterminate d and a is claimed for all of them only if no step may differ."""

import pytest

from identities.checking.grid import GRIDS
from identities.checking.indeterminates import with_indeterminates
from identities.checking.statement import Statement


def generic(text):
    statement = Statement.parse(text, let=["c_n = arbitrary"])
    return with_indeterminates(statement.settings[0], list(statement.links), GRIDS["quick"])


@pytest.mark.parametrize(
    "text",
    [
        "[x^0] x/(x+a-20) = 0",
        "(x/(x+d-9))|_{x=0} = 0",
        "((x-1)/(x+a-21))|_{x=1} = 0",
        "[x^0] x*exp(x)/(exp(x) - 1 + a) = 0",
        "[x^0] x/(x + c_0 - 30) = 0",
    ],
)
def test_an_expansion_that_changes_at_some_parameter_is_an_obstacle(text):
    found = generic(text)
    assert not found.failures
    assert "is 0" in found.obstacle


@pytest.mark.parametrize(
    "text",
    ["[x^0] x/(x+a+d) = 0", "EB(d;t) = d*t/(exp(d*t) - 1)", "exp(t)/(a-20)*(a-20) = exp(t)"],
)
def test_one_that_cannot_change_is_none(text):
    found = generic(text)
    assert (found.failures, found.obstacle) == ({}, "")


def test_what_only_vanishes_on_the_grid_is_refuted():
    assert generic("Product_{j=1..9} (d - j) = 0").failures[1].status == "false"
