"""Random formulas in three variables, with nested definitions, substitutions and coefficients,
have the values that a naive model gives them."""

import random
import runpy
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from types import SimpleNamespace

import pytest

from identities import InputError, try_formula
from identities.checking.grid import Grid
from identities.checking.statement import Statement
from identities.checking.sweep import sweep

naive = SimpleNamespace(**runpy.run_path(str(Path(__file__).with_name("naive.py"))))
SEEDS = range(72)
SHOWN = 3  # the total degree through which the values are compared


@dataclass
class Formula:
    text: str
    value: dict
    lost: int = 0  # degrees at the top of the model's value that are not right


class Writer:
    def __init__(self, seed):
        self.random, self.let = random.Random(seed), []

    def letter(self):
        return self.random.choice(naive.LETTERS)

    def small(self, depth):
        """A formula that is 0 at the origin."""
        letter, inner = self.letter(), self.formula(depth - 1)
        value = naive.multiply(naive.variable(letter), inner.value)
        product = Formula(f"{letter}*({inner.text})", value, inner.lost)
        if self.random.random() < 0.7:
            return product
        other = self.letter()
        return Formula(
            f"{product.text} + {other}", naive.add(value, naive.variable(other)), inner.lost
        )

    def formula(self, depth):
        if depth <= 0:
            letter, k = self.letter(), self.random.randint(1, 3)
            line = naive.add(naive.variable(letter), naive.number(k))
            choices = [(str(k), naive.number(k)), (f"{letter} + {k}", line)]
            return Formula(*self.random.choice([*choices, (letter, naive.variable(letter))]))
        ways = (self.arithmetic, self.function, self.function, self.operation, self.substitution)
        return self.random.choice(ways)(depth)

    def arithmetic(self, depth):
        p, q = self.formula(depth - 1), self.formula(depth - 1)
        sign, combine = self.random.choice([("+", naive.add), ("*", naive.multiply)])
        text = f"({p.text}) {sign} ({q.text})"
        return Formula(text, combine(p.value, q.value), max(p.lost, q.lost))

    def function(self, depth):
        small = self.small(depth)
        text, coefficient = self.random.choice(
            [
                ("exp(#)", None),
                ("1/(1 - (#))", lambda k: 1),
                ("log(1 + #)", lambda k: k and Fraction((-1) ** (k + 1), k)),
                ("Sum_{k>=0} (k + 1)*(#)^k", lambda k: k + 1),
                ("(1 - (#))^(-2)", lambda k: k + 1),
                ("sqrt(1 + #)^2", lambda k: int(k < 2)),
            ]
        )
        value = naive.series(coefficient, small.value) if coefficient else naive.exp(small.value)
        return Formula(text.replace("#", small.text), value, small.lost)

    def named(self, inner):
        """The same formula, perhaps behind a name."""
        if self.random.random() < 0.6:
            return f"({inner.text})"
        self.let.append(f"A{len(self.let)} = {inner.text}")
        return self.let[-1].split()[0]

    def operation(self, depth):
        letter, inner, n = self.letter(), self.formula(depth - 1), self.random.randint(0, 2)
        body = self.named(inner)
        text, value, lost = self.random.choice(
            [
                (f"D_{letter}[{body}]", naive.derivative(inner.value, letter), 1),
                (f"Integral_{letter}({body})", naive.integral(inner.value, letter), 0),
                (f"[{letter}^{n}] {body}", naive.coefficient(inner.value, letter, n), n),
            ]
        )
        return Formula(text, value, inner.lost + lost)

    def substitution(self, depth):
        letter, inner, small = self.letter(), self.formula(depth - 1), self.small(depth - 1)
        value = naive.substitute(inner.value, letter, small.value)
        text = f"{self.named(inner)}|_{{{letter}={small.text}}}"
        if self.random.random() < 0.5 and not self.let:
            self.let.append(f"F{len(self.let)}({letter}) = {inner.text}")
            text = f"{self.let[-1].partition('(')[0]}({small.text})"
        return Formula(text, value, max(inner.lost, small.lost))


def outcomes(seed, depth=3):
    """For the right value and for a wrong one, by the user's route and by the corpus's."""
    writer = Writer(seed)
    formula = writer.formula(depth)
    if formula.lost > naive.DEGREE - SHOWN:
        return None
    i, j, k = max((e for e in formula.value if sum(e) <= SHOWN), default=(1, 0, 1), key=sum)
    right = naive.text(formula.value, SHOWN)
    forms = [
        f"[x^{i}] [t^{j}] [y^{k}] ({formula.text}) = [x^{i}] [t^{j}] [y^{k}] ({right})",
        f"[y^{k}] [x^{i}] [t^{j}] ({formula.text}) = [y^{k}] [x^{i}] [t^{j}] ({right})",
    ]
    found = []
    for text in forms:
        for wrong in ("", " + 1"):
            statement = Statement.parse(text + wrong, let=writer.let)
            try:
                tried = try_formula(text + wrong, let=writer.let, order=SHOWN, seconds=600).holds
                status = sweep(statement, Grid.of(order=SHOWN)).outcomes[0].status
            except InputError:
                return None
            found.append((text + wrong, tried, status == "holds", not wrong))
    side = Statement.parse(f"{formula.text} = exp(x + t + y)", let=writer.let).lhs
    model = Statement.parse(f"{right} = exp(x + t + y)").lhs
    try:
        gap = side(order=SHOWN) - model(order=SHOWN)
    except InputError:
        return None
    agrees = all(k > SHOWN for k, _ in gap.terms()) if hasattr(gap, "terms") else gap == 0
    return [*found, (formula.text, agrees, agrees, True)]


@pytest.mark.parametrize("block", range(6))
def test_values_agree_with_the_model(block):
    results = [outcomes(seed) for seed in SEEDS[block::6]]
    judged = [each for each in results if each]
    wrong = [row[0] for rows in judged for row in rows if len(set(row[1:])) > 1]
    assert wrong == []
    assert len(judged) >= 0.8 * len(results)
