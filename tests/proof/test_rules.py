"""Each rule of the kernel against brute force: on the steps of real proofs, and on random ones."""

import random
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import product

import pytest

from identities import corpus
from identities.checking.statement import Statement
from identities.proof.certificates import stored
from identities.proof.kernel.check import starts
from identities.proof.kernel.forms import Form, Kind
from identities.proof.kernel.goals import Goal
from identities.proof.kernel.linear import Linear, Refused, index
from identities.proof.kernel.steps import GOAL_RULES, RANGE_RULES, TERM_RULES, advance
from identities.proof.prover import search
from identities.proof.search.drafts import line

from .brute_force import TooDeep, at, total

EQUATIONS = (5, 11, 14, 15, 19, 24, 25, 43, 46, 47, 53, 57, 80, 82, 89, 91, 94, 95, 115, 118, 169)
FORMULAS = [
    ("Sum_{k=0..n} binomial(2*k,k)*binomial(2*n-2*k,n-k) = 4^n", ""),
    ("Sum_{k=0..n} binomial(n,k)*binomial(r,k) = binomial(n+r,n)", "r real"),
    ("Sum_{k=0..m} (-1)^k*binomial(n,k) = (-1)^m*binomial(n-1,m)", ""),
    ("Sum_{k=1..n} k^3*k! = Sum_{k=0..n-1} (n-k)^3*(n-k)!", ""),
    ("Sum_{k=1..n} harmonic(k) = (n+1)*harmonic(n) - n", ""),
    ("B(2*n+1) = 0", "n >= 1"),
    ("[t^n] 1/((1-t)*(1-2*t)) = 2^(n+1) - 1", ""),
    ("Sum_{k=0..n} [k <= m]*binomial(m,k)*2^k = 3^m", "n >= m"),
    ("Sum_{k=0..n} [k <= m] + Sum_{k=0..n} [k > m] = n + 1", ""),
    ("binomial(-1/2,n) = (-1/4)^n*binomial(2*n,n)", ""),
]


@cache
def uses():
    """Each step of some proofs, with the goal that it acts on."""
    proofs = [(corpus[n].corrected, stored().statements[str(n)].links) for n in EQUATIONS]
    proofs += [(s, search(s).links) for s in (Statement.parse(*each) for each in FORMULAS)]
    found = []
    for statement, links in proofs:
        assert links, statement
        for link, steps in enumerate(links):
            pending = starts(statement, link)
            for step in steps:
                found += [(pending[0], step)] * isinstance(pending[0], Goal)
                pending[:1] = advance(pending[0], step, set())
    return found


def points(goal, values=range(-1, 4)):
    names = [symbol.text for symbol in goal.symbols if symbol.kind == Kind.INDEX]
    every = (dict(zip(names, each, strict=True)) for each in product(values, repeat=len(names)))
    return [point for point in every if all(at(fact, point) >= 0 for fact in goal.facts)]


def compared(goal, step, chance):
    """The number of points at which the terms that the step changes keep their non-zero total."""
    before, left = Counter(goal.terms), advance(goal, step, set())
    after = Counter(left[0].terms if left else ())
    gone, made = list((before - after).elements()), list((after - before).elements())
    if any(len(term.sums) > 2 or len(term.takes) > 2 for term in gone + made):
        return 0
    inside, telling = points(goal), 0
    for point in chance.sample(inside, min(3, len(inside))):
        with suppress(TooDeep):
            assert total(gone, point) == total(made, point), (step, point, gone, made)
            telling += bool(total(gone[:1], point))
    return telling


@pytest.mark.parametrize("rule", [*TERM_RULES, "collect"])
def test_a_rule_keeps_the_total_in_real_proofs(rule):
    chance = random.Random(rule)
    steps = [use for use in uses() if use[1].split()[0] == rule]
    assert sum(compared(*use, chance) for use in chance.sample(steps, min(8, len(steps)))) > 0


def random_step(goal, chance):
    """Mostly nonsense, which the kernel must refuse."""
    place = chance.randrange(len(goal.terms))
    term = goal.terms[place]
    names = [*term.sums, *(s.text for s in goal.symbols if s.kind == Kind.INDEX)]
    lengths = [run.length for run, _ in term.runs] + [index(name) for name in names] + [Linear()]
    e, other = (chance.choice(lengths) + chance.choice([-1, 0, 0, 1]) for _ in range(2))
    guard, k = chance.choice(sorted(term.guards) or [e]), chance.choice(term.sums or ["k"])
    z = chance.choice([z for z, _ in term.takes] or [*goal.symbols, "z"])
    w = z.form if term.takes else Form.of(2)
    factor = chance.choice([Form.of(e), w, w + 1, w * w - w, Form.of(other * 2 + 1)]) or Form.of(3)
    scalar = term.scalar * factor ** chance.choice([-1, 1])
    rule, *arguments = chance.choice(
        [
            ("peel", guard), ("drop", guard), ("split", e - other), ("sum", k, z), ("sum", k, z),
            ("reindex", k, e - index(k)), ("separate", scalar), ("exponential", e),
            ("logarithm", e), ("binomial", Form.of(other), e, chance.choice([1, -1])),
            ("duplicate", e, chance.choice([1, -1])), ("evaluate", z), ("leading", z),
            ("parts", z, scalar), ("change", z, w * factor), ("telescope", k, scalar),
        ]
    )  # fmt: skip
    if chance.random() < 0.1:
        return line("collect", f"{place},{chance.randrange(len(goal.terms))}")
    return line(rule, place, *arguments)


@pytest.mark.parametrize("seed", range(4))
def test_a_random_step_is_refused_or_keeps_the_total(seed):
    chance, accepted, refused = random.Random(seed), 0, 0
    for goal, _ in chance.sample(uses(), 40):
        for _ in range(6):
            step = random_step(goal, chance)
            try:
                accepted += bool(compared(goal, step, chance))
                goal = next(iter(advance(goal, step, set())), goal)
            except Refused:
                refused += 1
    assert min(accepted, refused) >= 20


def is_false(goal):
    """None if brute force cannot tell."""
    try:
        return any(total(goal.terms, point) for point in points(goal, range(3)))
    except TooDeep:
        return None


OTHER_STEPS = {
    "derive": "derive x",
    "residues": "residues n 2",
    "summands": None,
    "transfer": "transfer n n",
    "widen": "widen n+1",
}


@pytest.mark.parametrize("rule", [*GOAL_RULES, *RANGE_RULES])
def test_a_false_goal_leaves_a_false_one(rule):
    if rule in OTHER_STEPS:
        statement = Statement.parse("Sum_{k=0..n} x^k/2^k = Sum_{k=0..n} (x/2)^k", "n >= 0")
        (claim,) = advance(*starts(statement, 0), "read", set())
        (goal,) = advance(claim, "translate", set())
        steps = [(goal, OTHER_STEPS[rule] or line(rule, *(t.sums[0] for t in goal.terms)))]
    else:
        steps = [use for use in uses() if use[1].split()[0] == rule][:4]
    told = 0
    for goal, step in steps:
        false = replace(goal, terms=(goal.terms[0] * Form.of(2), *goal.terms[1:]))
        verdicts = [is_false(each) for each in advance(false, step, set())]
        if is_false(false) and None not in verdicts:
            assert any(verdicts), step
            told += 1
    assert told
