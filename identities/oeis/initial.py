"""Initial values and borders. They take their points out of the general rule's range."""

from dataclasses import replace

from identities.algebra.numbers import Value
from identities.formula import tree as t
from identities.formula.definitions import constant, definition_of
from identities.formula.relations import brackets_of
from identities.oeis.draft import VARIABLES, Claim, everywhere
from identities.oeis.scope import Scope, key_of


def _case(claim: Claim, scope: Scope) -> t.Definition | None:
    """Where a claim gives the entry's term."""
    draft = claim.draft
    if not scope.is_own(key_of(draft.left)) or claim.likeliest.counters:
        return None
    conditions = [chain for chain in draft.conditions if t.free_in([chain]) <= draft.left.free]
    return definition_of(draft.left, draft.right, brackets_of(conditions))


def _rank(claim: Claim, case: t.Definition | None) -> int:
    """An initial value outranks a border, and a border the general rule."""
    if case is None:
        return 0
    short = any(test.relation in ("<", "<=") and not test.right.free for test in case.when)
    fixed = bool(claim.draft.conditions) and (short or constant(claim.draft.right) is not None)
    pins = (test.relation == "=" and isinstance(test.left, t.Name) for test in case.when)
    return 2 * sum(pins) + fixed


def _outside(case: t.Definition, term: t.Node) -> t.Chain:
    values = dict(zip(case.parameters, term.children, strict=True))

    def put_in(node: t.Node) -> t.Node:
        return values.get(node.name, node) if isinstance(node, t.Name) else node

    tests = [(everywhere(put_in, test), False) for test in case.when]
    return t.Chain((t.product_of(tests), t.Number(0)), ("=",))


def _given(claims: list[Claim]) -> tuple[tuple[tuple[Value, ...], Value], ...]:
    points = (
        (tuple(map(constant, c.draft.left.children)), constant(c.draft.right)) for c in claims
    )
    return tuple((at, value) for at, value in points if None not in (*at, value))


def with_initial_values(claims: list[Claim], scope: Scope) -> list[Claim]:
    cases = [_case(claim, scope) for claim in claims]
    ranks = [_rank(claim, case) for claim, case in zip(claims, cases, strict=True)]
    given = _given([claim for claim, case in zip(claims, cases, strict=True) if case])
    found = []
    for claim, case, rank in zip(claims, cases, ranks, strict=True):
        draft = claim.draft
        limits = tuple(
            _outside(other, draft.left)
            for other, other_rank in zip(cases, ranks, strict=True)
            if case and other and other.when and other is not case
            if len(other.parameters) == len(case.parameters)
            if other_rank > rank or claim.otherwise
        )
        example = (draft.left.free | draft.right.free) <= VARIABLES and not claim.likeliest.counters
        special = claim.special or rank > 0 or example or claim.otherwise
        draft = replace(
            draft, limits=draft.limits + limits, table=replace(draft.table, given=given)
        )
        doubt = claim.doubt or "'otherwise' may mean before the offset" * claim.otherwise
        found.append(replace(claim, draft=draft, special=special, doubt=doubt))
    return found
