"""The slips that a writer makes: each mutant differs from its formula in one place."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from identities.formula import tree as t

Kind = Literal["sign", "index", "limit", "letter", "factor"]
ONE = t.Number(1)


@dataclass(frozen=True)
class Edit:
    kind: Kind
    old: t.Node  # the smallest part that shows the change
    new: t.Node
    whole: t.Node


def mutants(node: t.Node, letters: frozenset[str]) -> list[Edit]:
    """`letters` are the integer variables that may stand in for one another."""
    distinct: dict[t.Node, Edit] = {}
    for edit in _edits(node, letters):
        distinct.setdefault(edit.whole, edit)
    distinct.pop(node, None)
    return list(distinct.values())


def _shifted(node: t.Node, step: int) -> t.Node:
    if isinstance(node, t.Number):
        return t.Number(node.value + step) if node.value + step >= 0 else t.Neg(ONE)
    return t.Add(node, ONE) if step > 0 else t.Sub(node, ONE)


def _edits(node: t.Node, letters: frozenset[str]) -> Iterator[Edit]:
    for kind, new in _edits_at(node, letters):
        yield Edit(kind, node, new, new)
    for position, child in enumerate(node.children):
        binds = isinstance(node, t.Sum | t.Product) and position == 2
        for edit in _edits(child, letters | {node.fields[0]} if binds else letters):
            whole = node.with_child(position, edit.whole)
            bare = edit.old is child and not child.children
            yield Edit(edit.kind, *((node, whole) if bare else (edit.old, edit.new)), whole)


def _edits_at(node: t.Node, letters: frozenset[str]) -> Iterator[tuple[Kind, t.Node]]:
    match node:
        case t.Number():
            yield "index", _shifted(node, 1)
        case t.Name(name) if name in letters and len(letters) > 1:
            ring = sorted(letters)
            yield "letter", t.Name(ring[(ring.index(name) + 1) % len(ring)])
        case t.Neg(operand):
            yield "sign", operand
        case t.Add(left, right):
            yield "sign", t.Sub(left, right)
        case t.Sub(left, right):
            yield "sign", t.Add(left, right)
        case t.Mul(left, right):
            yield "factor", left
            if not isinstance(left, t.Mul):
                yield "factor", right
        case t.Div(left, _):
            yield "factor", left
        case t.Sum() | t.Product():
            for position, limit in enumerate(node.children[:2]):
                for step in (1, -1) if not isinstance(limit, t.Infinity) else ():
                    yield "limit", node.with_child(position, _shifted(limit, step))
        case t.Pow() | t.Factorial() | t.Call() | t.Coefficient() | t.Triangle():
            first = node.cut if isinstance(node, t.Call) else int(isinstance(node, t.Pow))
            for position, child in list(enumerate(node.children))[first:]:
                if not child.free & t.FORMAL:
                    yield "index", node.with_child(position, _shifted(child, 1))
                elif isinstance(node, t.Call) and isinstance(child, t.Name):
                    yield "sign", node.with_child(position, t.Neg(child))
