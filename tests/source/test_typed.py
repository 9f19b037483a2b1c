"""One formula typed in LaTeX."""

import pytest

from identities import try_formula
from identities.checking.grid import GRIDS
from identities.checking.sweep import sweep
from identities.errors import InputError
from identities.source.typed import read_latex


@pytest.mark.parametrize(
    ("formula", "options", "holds"),
    [
        (r"\sum_k \binom nk = 2^n", {}, True),
        (r"$\sum_{k=0}^n (-1)^k \binom nk = 0$", {}, False),
        (r"$\sum_{k=0}^n (-1)^k \binom nk = 0$", {"where": "n >= 1"}, True),
        (r"\[ \sum_{k=0}^n (-1)^k \binom nk = 0, \quad n \ge 1. \]", {}, True),
        (r"\begin{align} S2(d,a;n,n) &= d^n \\ &= d \cdot d^{n-1} \end{align}", {}, True),
        (r"\sum_{k=1}^n H_k = (n+1) H_n - n", {"let": ["H(n) = harmonic(n)"]}, True),
        (r"\sum_{k=1}^n H_k = (n+1) H_n", {"let": ["H_n = harmonic(n)"]}, False),
        (r"\frac1{1-z} = 1 + z + z^2 + \cdots, \quad |z| < 1", {}, True),
        (r"\frac1{1-x} = 1 + x + 2x^2 + \cdots", {}, False),
        (r"\sum_{k=0}^x \binom xk = 2^x", {}, True),
        (r"\sum_{d \mid n} \varphi(d) = n", {"where": "n >= 1"}, True),
    ],
)
def test_a_typed_formula(formula, options, holds):
    found = sweep(read_latex(formula, **options), GRIDS["quick"])
    assert (found.failure and found.failure.status) == (None if holds else "false")


def test_the_plain_notation_is_no_latex():
    assert try_formula("Sum_{k=0}^n binomial(n,k) = 2^{n}")
    assert try_formula(r"\sum_{k=0}^n c(n,k) = 2^{n}", let="c(n,k) = C(n,k)", grid="quick")


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        (r"\sum_{k=1}^n H_k = n", r'--let "H_n = harmonic\(n\)"'),
        (r"(x)_n = n! \binom xn", "ambiguous"),
        (r"[n/2] = \lfloor n/2 \rfloor", "ambiguous"),
        (r"\frac{1}{2 = 1", "unclosed brace"),
        (r"\oint x = 1", "oint is not understood"),
        (r"$a = a$ for $n > 0$", "one formula"),
        (r"\binom nk", "no equality"),
        (r"\input{notes} = 1", "not in the file's folder"),
        (r"\def\f{\f} \f = 1", "expands forever"),
        ("$ $", "empty"),
    ],
)
def test_what_is_refused(formula, cause):
    with pytest.raises(InputError, match=cause):
        read_latex(formula)
