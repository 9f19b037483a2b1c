"""A claim of a line, and the readings that it may have."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from enum import IntEnum

from identities.formula import tree as t
from identities.formula.conventions import Convention
from identities.oeis.tables import Table

MOST_ROWS = 1_000
VARIABLES = frozenset("xyztquvw")
PADDED = "terms"  # the entry's own, with 0 before the first


class Role(IntEnum):
    PLAIN = 0  # as good as any other: a claim is false only if all these are
    LENIENT = 1  # enough for a claim to hold
    EXCUSE = 2  # if only such a one holds, the claim is not judged
    HINT = 3  # tells how a false claim went wrong


@dataclass(frozen=True)
class Draft:
    """One reading. `conditions` are the author's, and `limits` are ours.

    The letters in `counters` number a series' coefficients.
    """

    left: t.Node
    right: t.Node
    table: Table
    conditions: tuple[t.Chain, ...] = ()
    limits: tuple[t.Chain, ...] = ()
    definitions: tuple[t.Definition, ...] = ()
    conventions: tuple[Convention, ...] = ()
    counters: frozenset[str] = frozenset()
    most: int = MOST_ROWS
    role: Role = Role.PLAIN
    notes: tuple[str, ...] = ()

    def parts(self) -> Iterator[t.Node]:
        """Every node of the two sides and of the definitions."""
        for root in (self.left, self.right, *(d.body for d in self.definitions if d.body)):
            yield from root.walk()

    def rewritten(self, change: Callable[[t.Node], t.Node]) -> "Draft":
        left, right = everywhere(change, self.left), everywhere(change, self.right)
        bodies = (replace(d, body=d.body and everywhere(change, d.body)) for d in self.definitions)
        return replace(self, left=left, right=right, definitions=tuple(bodies))


@dataclass(frozen=True)
class Option:
    change: Callable[[Draft], Draft] = lambda draft: draft
    note: str = ""
    role: Role = Role.PLAIN

    def __call__(self, draft: Draft) -> Draft:
        notes = (*draft.notes, self.note) if self.note else draft.notes
        return replace(self.change(draft), role=max(draft.role, self.role), notes=notes)


Choice = tuple[Option, ...]  # the likeliest first


@dataclass(frozen=True)
class Claim:
    """One link of an equation. A `special` one gives an initial value, a border or an example."""

    line: int
    text: str
    draft: Draft
    choices: tuple[Choice, ...] = ()
    doubt: str = ""
    special: bool = False
    otherwise: bool = False  # whether it is for the points that the other cases leave

    @property
    def likeliest(self) -> Draft:
        draft = self.draft
        for option, *_ in self.choices:
            draft = option(draft)
        return draft


def everywhere(change: Callable[[t.Node], t.Node], node: t.Node) -> t.Node:
    """From the leaves up."""
    return change(node.map(lambda child: everywhere(change, child)))


def fresh(taken: Iterable[str], preferred: str = "n") -> str:
    return next(letter for letter in f"{preferred}nkmjilrs\u03bd\u03ba" if letter not in set(taken))


def calls_of(name: str, node: t.Node) -> list[t.Call]:
    """Those outside every sum, in reading order."""
    if isinstance(node, t.Sum | t.Product):
        return []
    found = [node] if isinstance(node, t.Call) and node.name == name else []
    return found + [call for child in node.children for call in calls_of(name, child)]
