"""Whether the grid would notice a slip in each link."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from identities.checking.grid import Grid
from identities.checking.identity import Identity
from identities.checking.statement import Link, Statement
from identities.checking.sweep import sweep
from identities.edits.mutants import Edit, Kind, mutants
from identities.errors import InputError, NotComputable, Undefined
from identities.formula import tree as t
from identities.formula.text import to_text

Fate = Literal["killed", "survived", "not counted"]
UNDEFINED_POINTS = 40  # a mutant that has no value at so many points is given up as ill-formed


@dataclass(frozen=True)
class Survivor:
    kind: Kind
    side: str
    old: str
    new: str
    formula: str


@dataclass(frozen=True)
class Sensitivity:
    """Of one link. `mutants` leaves out those that are not counted."""

    index: int
    mutants: int
    killed: int
    not_counted: int
    survivors: tuple[Survivor, ...]


def fate(mutant: Statement, grid: Grid) -> Fate:
    """Only two unequal values kill. A mutant that is ill-formed, or that is undefined somewhere
    and right elsewhere, would fail a check too, but shows nothing about the grid."""
    # Most mutants die at a large d and a, where no term drops out; try one such pair first.
    corner = replace(grid, d=grid.d[-1:], a=grid.a[-2:][:1])
    try:
        for each in (corner, grid):
            outcome = sweep(mutant, each, skip=(Undefined, NotComputable)).outcomes[0]
            if outcome.status == "false":
                return "killed"
            if outcome.skipped >= UNDEFINED_POINTS:
                return "not counted"
    except InputError:
        return "not counted"
    return "survived" if outcome.status == "holds" and not outcome.skipped else "not counted"


def trials(link: Link, grid: Grid) -> Iterator[tuple[str, Edit, Statement, Fate]]:
    """Each single edit of either side, with its fate."""
    statement = link.statement
    domain = statement.settings[-1].domain
    letters = frozenset((*domain.parameters, *domain.indices)) - {t.SEED}
    for side, tree in (("lhs", link.left), ("rhs", link.right)):
        for edit in mutants(tree, letters):
            sides = (edit.whole, link.right) if side == "lhs" else (link.left, edit.whole)
            mutant = statement.with_link(*sides)
            yield side, edit, mutant, fate(mutant, grid)


def sensitivity(link: Link, grid: Grid) -> Sensitivity:
    done = list(trials(link, grid))
    survivors = tuple(
        Survivor(edit.kind, side, _head(edit.old, edit), _head(edit.new, edit), mutant.text)
        for side, edit, mutant, end in done
        if end == "survived"
    )
    killed = sum(end == "killed" for *_, end in done)
    counted = killed + len(survivors)
    return Sensitivity(link.index, counted, killed, len(done) - counted, survivors)


def _head(node: t.Node, edit: Edit) -> str:
    """Of a sum whose limit was edited, the limits are enough."""
    text = to_text(node)
    limits_only = isinstance(edit.old, t.Sum | t.Product) and edit.old.body == edit.new.children[-1]
    return text.partition("} ")[0] + "}" if limits_only else text


def mutate(identity: Identity, grid: Grid) -> list[Sensitivity]:
    """The corrected form's links. One that does not itself hold can kill nothing."""
    outcomes = sweep(identity.corrected, grid).outcomes
    return [
        sensitivity(link, grid)
        if outcome.status == "holds"
        else Sensitivity(link.index, 0, 0, 0, ())
        for link, outcome in zip(identity.links, outcomes, strict=True)
    ]
