"""Short documents, each with the answers that its last display may get."""

from pathlib import Path

import pytest

from identities.checking.grid import GRIDS
from identities.source.context.surroundings import Surroundings
from identities.source.standalone.reading import Displays
from identities.source.standalone.verdicts import judge_display
from identities.source.tex.bundle import Bundle
from identities.source.tex.prose import read_text

ANSWERS = {
    "holds": {True}, "false": {False}, "unjudged": {None},
    "never false": {True, None}, "never holds": {False, None},
}  # fmt: skip
CASES = Path(__file__).with_name("displays.tsv").read_text(encoding="utf-8").splitlines()


def verdicts(latex, paper=False):
    text = read_text(Bundle("test", "", latex, lambda name: None))
    claims = Displays(Surroundings(text, paper)).claims()
    return [judge_display(claim, GRIDS["quick"], 60) for claim in claims]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.replace("\t", ": ")[:90])
def test_a_display_is_read_rightly_or_not_judged(case):
    wanted, latex = case.split("\t")
    *earlier, last = verdicts(latex)
    assert last.holds in ANSWERS[wanted], last
    assert all(verdict.holds is not False for verdict in earlier)
    assert bool(last.reason) == (last.holds is None)


@pytest.mark.parametrize(
    ("latex", "where", "narrowed"),
    [
        (r"\[ \sum_k (-1)^k \binom nk = 0 \]", "", "n >= 1"),
        (r"For $n > 0$, \[ \sum_k (-1)^k \binom nk = 0. \]", "n > 0", ""),
        (r"For $n \in \mathbb N$, \[ \sum_k (-1)^k \binom nk = 0. \]", "n >= 0", "n >= 1"),
        (r"\[ \binom nk = \frac{n!}{k!(n-k)!} \]", "", "n - k >= 0"),
        (r"Let $m = 2n$. Then \[ \sum_{k=1}^m (-1)^k k = n. \]", "m = 2*n", ""),
    ],
)
def test_a_pass_says_what_it_needs(latex, where, narrowed):
    (verdict,) = verdicts(latex)
    assert (verdict.holds, verdict.where, verdict.narrowed) == (True, where, narrowed)


@pytest.mark.parametrize(
    ("latex", "holds"),
    [
        (r"Define $q(n) := 2^n$. Then \[ \sum_{k=0}^n q(k) = q(n+1) - 1. \]", True),
        (r"Define $q(n) := 2^n$. Then \[ \sum_{k=0}^n q(k) = q(n+1) + 1. \]", False),
        (r"\[ u(n) := n^2 \] Then \[ u(n+1) - u(n) = 2n + 1. \]", True),
        (r"\[ \sum_{k=0}^n \binom nk c(k) = c(n)\,(3/2)^n \]", None),
        (r"\[ d(n+1) = dn + d(1) \]", True),
    ],
)
def test_a_small_letter_can_be_a_function_in_the_paper(latex, holds):
    assert verdicts(latex, paper=True)[-1].holds is holds
