"""SymPy evaluates the exported sides with its own functions, and must get our values."""

import random
from fractions import Fraction

import pytest
import sympy as sp
from sympy.core.function import AppliedUndef

from identities import InputError, corpus, equation
from identities.algebra.rational import LAPLACE
from identities.algebra.series import Series
from identities.checking.grid import Grid
from identities.checking.statement import Statement
from identities.evaluation.runtime import Runtime

ORDER = 2
SMALL = Grid.of("quick", d="2..3", a="1..3")
FORMAL_VALUES = {"x": sp.Rational(2, 7), "t": sp.Rational(3, 5), "y": sp.Rational(-4, 3)}


def ours_in_sympy(value):
    text = str(value).replace("^", "**")
    return sp.sympify(text, locals={name: sp.Symbol(name) for name in "xtyp"})


def seeded(expression, seed):
    runtime = Runtime(ORDER, symbolic=False)
    return expression.replace(
        lambda node: isinstance(node, AppliedUndef) and all(arg.is_Integer for arg in node.args),
        lambda node: sp.Integer(runtime.unknown(f"{node.name}_", seed, *map(int, node.args))),
    )


def cut(expression, terms):
    """Each infinite sum stops after `terms` terms, which is past the order that is compared."""

    def finite(node):
        limits = [(i, lo, lo + terms if hi is sp.oo else hi) for i, lo, hi in node.limits]
        return node.func(node.function, *limits)

    return expression.replace(lambda node: isinstance(node, sp.Sum), finite)


def theirs(expression, at):
    terms = ORDER + 2 + max((v for k, v in at.items() if k not in ("d", "a", "seed")), default=0)
    values = {sp.Symbol(name): sp.Rational(value) for name, value in at.items()}
    value = cut(expression.subs(values), int(terms))
    return seeded(value.doit(), at.get("seed", 0))


def pick_point(identity, setting):
    """A seeded point with small indices that are not all 0."""
    domain = setting.domain
    points = [
        {**parameters, **dict(zip(domain.indices, map(Fraction, map(str, point)), strict=True))}
        for parameters, sheet in domain.sheets(SMALL)
        for point in sheet
        if all(1 <= index <= 3 for index in point)
    ]
    point = random.Random(identity.id).choice(points)
    return {name: int(v) if v.denominator == 1 else v for name, v in point.items()}


def disagreement(side, expression, at):
    ours, other = side(order=ORDER, **at), theirs(expression, at)
    if not isinstance(ours, Series):
        return sp.cancel(ours_in_sympy(ours) - other)
    var = sp.Symbol(ours.var)
    if ours.var == LAPLACE:
        other = other.subs(sp.Symbol("p"), 1 / var)
    fixed = {sp.Symbol(name): v for name, v in FORMAL_VALUES.items() if name != ours.var}
    known = sum(ours_in_sympy(c) * var**k for k, c in ours.terms() if k <= ORDER)
    gap = (other - known).subs(fixed)
    return sp.expand(sp.series(gap, var, 0, ORDER + 1).removeO())


def exported(identity):
    sides = {side.tree: side for link in identity.links for side in (link.lhs, link.rhs)}
    for side in sides.values():
        try:
            yield side, side.to_sympy()
        except InputError:
            continue


EXPRESSIBLE = [identity for identity in corpus if next(exported(identity), None)]


@pytest.mark.parametrize("identity", EXPRESSIBLE, ids=lambda identity: identity.id)
def test_sympy_gets_the_same_values(identity):
    at = pick_point(identity, identity.corrected.settings[0])
    for side, expression in exported(identity):
        assert disagreement(side, expression, at) == 0, f"{side} at {at}"


def test_the_comparison_can_fail():
    right, wrong = equation(13).rhs, Statement.parse("exp(a*t)*(exp(d*t) - 1)^m = 0").lhs
    assert disagreement(right, wrong.to_sympy(), dict(d=2, a=1, m=2)) != 0


def test_only_operators_matrices_and_inverse_functions_stay_behind():
    reasons = set()
    for identity in corpus.equations:
        for side in (side for link in identity.links for side in (link.lhs, link.rhs)):
            try:
                side.to_sympy()
            except InputError as error:
                reasons.add(str(error).removeprefix("SymPy has "))
    assert reasons == {
        "no bare operators and no infinite matrices",
        "no series of operators",
        "no formal reversion",
        "nothing for aL(d,a;y)",
        "nothing for zL(d,a;y)",
    }


def test_an_export_is_used_with_plain_subs_and_doit():
    expression = equation(11).rhs.to_sympy()
    assert expression.subs(dict(d=3, a=2, n=4, m=2)).doit() == 1431
    d, a = sp.symbols("d a")
    assert sp.expand(expression.subs(dict(n=2, m=1)).doit()) == 2 * a * d + d**2


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("B(1)", Fraction(-1, 2)),
        ("Stirling2(3,-1)", 0),
        ("Sum_{k=5..2} k", 0),
        ("Product_{k=5..2} k", 1),
        ("binomial(-1,-1)", 0),
        ("binomial(-2,3)", -4),
        ("0^0", 1),
    ],
)
def test_the_export_keeps_the_papers_conventions(formula, value):
    side = Statement.parse(f"{formula} = 0").lhs
    assert side() == value
    assert side.to_sympy().doit() == sp.Rational(value)
