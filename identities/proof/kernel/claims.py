"""A link as two trees and a range, and the rules that act before it is translated."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product
from typing import TYPE_CHECKING

from identities.formula import tree as t
from identities.formula.conventions import Convention
from identities.formula.parser import parse_expression
from identities.proof.kernel.axioms import Axiom
from identities.proof.kernel.calculus import Translator, acting_variable
from identities.proof.kernel.forms import Kind, Symbol, index_symbol
from identities.proof.kernel.goals import Goal
from identities.proof.kernel.linear import (
    Facts,
    Linear,
    Refused,
    facts_of,
    impossible,
    index,
    require,
)
from identities.proof.kernel.terms import Term
from identities.proof.kernel.translation import Scope, comparison

if TYPE_CHECKING:
    from identities.checking.statement import Setting

KNOWN_CONVENTIONS = frozenset(
    {
        Convention.RECIPROCAL_FACTORIAL,
        Convention.VANISHING_FACTOR,
        Convention.MERGED_POWERS,
        Convention.INTEGRAL_FROM_ZERO,
    }
)
_LEAST = {"d": 1, "a": 0}
_ROW, _COLUMN = Symbol("N0", Kind.INDEX), Symbol("M0", Kind.INDEX)


@dataclass(frozen=True)
class Start:
    """Two expanded sides in their setting. Every proof begins with `read`."""

    setting: Setting
    left: t.Node
    right: t.Node

    @property
    def formal(self) -> list[str]:
        return sorted(self.left.variables | self.right.variables)


@dataclass(frozen=True)
class Claim:
    """Both sides are defined and equal at every integer point that satisfies the facts."""

    setting: Setting
    left: t.Node
    right: t.Node
    facts: Facts
    names: tuple[tuple[str, Symbol], ...]
    bounds: Facts  # on d and a, where they are no indices
    conventions: frozenset[Convention]

    @property
    def symbols(self) -> tuple[Symbol, ...]:
        return tuple(symbol for _, symbol in self.names)

    def within(self, facts: Facts) -> Claim:
        return replace(self, facts=facts_of(facts))


def read(start: Start, plain: Sequence[int] = (), counted: Sequence[int] = ()) -> list[Claim]:
    """The range as cases, each a list of inequalities.

    A formal variable is one of series unless its place is in `plain`. Of d and a, those whose
    places are in `counted` are indices.
    """
    setting, statement = start.setting, start.setting.statement
    conventions = frozenset(statement.conventions)
    require(conventions <= KNOWN_CONVENTIONS, "the prover does not know a convention")
    kinds = {
        n: Kind.REAL if n in setting.domain.reals else Kind.INDEX for n in setting.domain.indices
    }
    for place, name in enumerate(_LEAST):
        if name in setting.domain.parameters:
            kinds[name] = Kind.INDEX if place in counted else Kind.WHOLE
    require(all(len(name) == 1 and name.isalpha() for name in kinds), "a variable is no letter")
    names = {t.as_number(letter): Symbol(letter, kind) for letter, kind in kinds.items()}
    for place, name in enumerate(start.formal):
        letter = t.letter_of(name)
        text = letter if len(letter) == 1 and letter not in kinds else f"X{place}"
        names[name] = Symbol(text, Kind.VARIABLE if place in plain else Kind.SERIES)
    require(len({*names.values()}) == len(names), "two variables have one letter")
    extra = []
    if start.left.is_matrix or start.right.is_matrix:
        names |= {"#row": _ROW, "#column": _COLUMN}
        extra = [index(_COLUMN.text), index(_ROW.text) - index(_COLUMN.text)]
    claims = []
    for facts, bounds in _cases(setting, names):
        facts = facts_of([*facts, *extra])
        sides = (start.left, start.right)
        claims.append(Claim(setting, *sides, facts, tuple(names.items()), bounds, conventions))
    claims = [claim for claim in claims if not impossible(claim.facts | claim.bounds)]
    require(claims, "the range is empty")
    return claims


def _cases(setting: Setting, names: dict[str, Symbol]) -> list[tuple[Facts, Facts]]:
    """Facts about the indices, and about d and a. An index starts at 0 unless the range bounds it
    from below. A condition on a remainder or on reals alone is left out, which claims more."""
    integers = {s.text: s for s in names.values() if s.kind in (Kind.INDEX, Kind.WHOLE)}
    scope = Scope({t.as_number(n): index_symbol(n).form for n in integers}, frozenset())
    reals = set(map(t.as_number, setting.domain.reals))
    choices, bounded = [], set[str]()
    for chain in setting.conditions:
        for (left, right), relation in zip(pairwise(chain.sides), chain.relations, strict=True):
            gap = t.Sub(left, right)
            if not (_is_remainder(left) and not right.free) and not set() < gap.free <= reals:
                linear = Translator(frozenset(), frozenset()).integer(gap, scope)
                choices.append(cases := comparison(linear, relation))
                if len(cases) == 1:
                    bounded |= {n for fact in cases[0] for n, slope in fact.slopes if slope > 0}
    require(sum(len(cases) - 1 for cases in choices) <= 4, "the range has too many cases")
    implicit = [index(n) for n in setting.domain.indices if n in integers and n not in bounded]
    implicit += [index(n) - least for n, least in _LEAST.items() if n in setting.domain.parameters]
    found = []
    for chosen in product(*choices):
        split: dict[Kind, list[Linear]] = {Kind.INDEX: [], Kind.WHOLE: []}
        for fact in (*implicit, *(fact for case in chosen for fact in case)):
            kinds = {integers[name].kind for name, _ in fact.slopes} or {Kind.INDEX}
            require(len(kinds) == 1, "the range ties d or a to an index")
            split[kinds.pop()].append(fact)
        found.append((facts_of(split[Kind.INDEX]), facts_of(split[Kind.WHOLE])))
    return found


def _is_remainder(node: t.Node) -> bool:
    match node:
        case t.Sub(n, t.Mul(t.Number() as m, t.Call("floor", (quotient,)))):
            return quotient == t.Div(n, m)
    return False


def via(claim: Claim, text: str) -> list[Claim]:
    """A = C if A = B and B = C."""
    middle = _waypoint(claim, text)
    return [replace(claim, right=middle), replace(claim, left=middle)]


def divisor(claim: Claim, text: str) -> list[Claim]:
    """A/B = C if B = D and A/D = C."""
    new = _waypoint(claim, text)
    if not isinstance(claim.left, t.Div) or claim.conventions:
        raise Refused("the left side is no plain quotient")
    same = replace(claim, left=claim.left.right, right=new)
    return [same, replace(claim, left=t.Div(claim.left.left, new))]


def _waypoint(claim: Claim, text: str) -> t.Node:
    node = claim.setting.expand(parse_expression(text))
    numbers = not any(
        side.is_operator or side.is_matrix for side in (claim.left, node, claim.right)
    )
    require(numbers, "a waypoint between operators or matrices")
    return node


def translate(claim: Claim, used: set[Axiom]) -> Goal:
    """The left side less the right. The axioms that this takes are added to `used`."""
    translator = Translator(claim.conventions, claim.bounds, used)
    scope = Scope({name: symbol.form for name, symbol in claim.names}, claim.facts)
    left, right, goal = claim.left, claim.right, Goal((), claim.facts, claim.symbols)
    if left.is_matrix or right.is_matrix:
        for one, other in (left, right), (right, left):
            if isinstance(one, t.Pow) and one.exponent == t.Neg(t.Number(1)):
                left, right = t.Mul(one.base, other), t.Number(1)  # 1/A = B if A B = 1
        n, m = index(_ROW.text), index(_COLUMN.text)
        sides = [translator.entry(side, n, m, scope) for side in (left, right)]
    elif left.is_operator or right.is_operator:  # Sum_k c_k D^k takes exp(sx) to its symbol
        x = translator.variable(acting_variable(t.Sub(left, right)), scope)
        goal, s = goal.with_new("S", Kind.VARIABLE)
        argument = [Term(exponent=s.form * x.form)]
        require(x.kind == Kind.SERIES, "not a variable of series")
        sides = [translator.apply(side, argument, scope) for side in (left, right)]
    else:
        sides = [translator.terms(side, scope) for side in (left, right)]
    return goal.restated([*sides[0], *(-term for term in sides[1])])
