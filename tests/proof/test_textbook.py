"""Users' formulas: classical sums, which the search must prove without hints."""

from pathlib import Path

import pytest

from identities.checking.grid import GRIDS
from identities.checking.statement import Statement
from identities.checking.sweep import sweep
from identities.errors import InputError
from identities.proof.prover import attempt


def sums_in(name):
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    return [tuple(map(str.strip, line.split("|"))) for line in lines if not line.startswith("#")]


SUMS = sums_in("textbook.txt")


def test_most_sums_that_the_search_was_not_tuned_to_are_proved():
    statements = [Statement.parse(*each) for each in sums_in("untuned.txt")]
    assert all(sweep(statement, GRIDS["quick"]).failure is None for statement in statements)
    assert sum(attempt(statement).proved for statement in statements) >= 19


@pytest.mark.parametrize(("text", "where"), SUMS)
def test_a_textbook_sum_holds_on_the_grid_and_is_proved(text, where):
    statement = Statement.parse(text, where)
    assert sweep(statement, GRIDS["quick"]).failure is None
    assert attempt(statement).proved


@pytest.mark.parametrize(
    ("text", "where", "let"),
    [
        ("Sum_{k=1..n} H(k) = (n+1)*H(n) - n", "", ["H(n) = Sum_{j=1..n} 1/j"]),
        ("Sum_{k=0..n} (c_{k+1} - c_k) = c_{n+1} - c_0", "", ["c_n = arbitrary"]),
        ("Sum_{k=0..n} (-1)^k*binomial(n,k)^2 = 0", "n odd", []),
        ("Sum_{k} binomial(n,k)*q^k = (1+q)^n", "q formal", []),
        ("Sum_{k=0..t} k = t*(t+1)/2", "t integer", []),
        ("Sum_{k=0..min(m,n)} binomial(m,k)*binomial(n,k) = binomial(m+n,n)", "", []),
        ("Sum_{k=max(0,n-m)..n} binomial(m,n-k)*binomial(l,k) = binomial(l+m,n)", "", []),
        ("Sum_{k=0..a} binomial(a,k) = 2^a", "", []),
        ("(n^2 - k^2)/(n - k) = n + k", "n != k and n >= 0 and k >= 0", []),
        ("Sum_{k=0..n} [k <= m] = m + 1", "0 <= m <= n", []),
    ],
)
def test_the_notation_that_the_prover_reads(text, where, let):
    assert attempt(Statement.parse(text, where, let)).proved


@pytest.mark.parametrize(
    ("text", "limit", "reason"),
    [
        ("gcd(n,n) = n", 100, "the prover has no axiom for gcd"),
        ("n = n = binomial(n*n,n*n)*n", 100, "link 2: an index is not linear"),
        ("Sum_{k=0..n} binomial(n,k)^2 = binomial(2*n,n)", 3, "its limit of 3 steps"),
        ("n = n + 1", 1000, "none of the prover's methods applies"),
    ],
)
def test_the_search_says_why_it_stopped(text, limit, reason):
    found = attempt(Statement.parse(text), limit)
    assert (found.proved, found.links) == (False, ())
    assert reason in found.reason
    assert found.spent <= 2 * limit


def test_a_search_takes_the_same_steps_whatever_came_before():
    statement = Statement.parse(*SUMS[17])
    assert attempt(statement) == attempt(statement)


@pytest.mark.parametrize("limit", [0, -1, 1.5, "9"])
def test_the_limit_is_a_positive_integer(limit):
    with pytest.raises(InputError, match="positive integer"):
        attempt(Statement.parse("n = n"), limit)
