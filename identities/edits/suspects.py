"""Where a repair should look: which sides, with which letters, at which points."""

import operator
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import islice

from identities.algebra.numbers import Value
from identities.checking.domain import Domain, Point, in_order
from identities.checking.grid import Grid
from identities.checking.outcome import Counterexample
from identities.checking.statement import Link, Setting, Statement
from identities.edits.screen import Screen
from identities.edits.slips import Vocabulary
from identities.errors import IllFormed
from identities.evaluation.emitter import PARAMETERS
from identities.evaluation.functions import functions
from identities.families.public import rational
from identities.families.triangles import TRIANGLES
from identities.formula import tree as t

SCREEN_POINTS = 6
SHEETS = 500  # the pairs of d and a among which a typical one is sought
_TYPICAL = {"d": 3, "a": 2, t.SEED: 0}  # no power of d or a is 0 or 1 there
_TYPICAL_INDICES = (5, 2, 3)


@dataclass(frozen=True)
class Place:
    """One side of one chain, and the links that it stands in."""

    chain: int
    position: int
    side: t.Node
    links: tuple[Link, ...]

    def pairs(self, side: t.Node) -> list[tuple[t.Node, t.Node]]:
        return [(side, k.right) if k.left is self.side else (k.left, side) for k in self.links]


def places(statement: Statement) -> list[Place]:
    """From right to left, since a slip is likelier in the result than in what it is of."""
    found, start = [], 0
    for number, chain in enumerate(statement.chains):
        links = statement.links[start : start + len(chain.relations)]
        start += len(links)
        for position, side in enumerate(chain.sides):
            found.append(Place(number, position, side, links[max(position - 1, 0) : position + 1]))
    return found[::-1]


def faults(statement: Statement, failing: Iterable[int]) -> list[list[Place]]:
    """For each fault, the sides that it could lie in. A wrong side spoils both of its links."""
    everywhere, left, found = places(statement), set(failing), []
    while left:
        near = [place for place in everywhere if min(left) in (k.index for k in place.links)]
        spoiled = [left & {link.index for link in place.links} for place in near]
        widest = max(spoiled, key=len)
        found.append([place for place, links in zip(near, spoiled, strict=True) if links == widest])
        left -= widest
    return found


def _free_letters(setting: Setting, side: t.Node) -> frozenset[str]:
    try:
        return setting.expanded(side).free
    except IllFormed:
        defined = {each.name for each in setting.definitions if not each.parameters}
        return frozenset(name for name in side.free - defined if len(name) == 1)


def vocabulary(setting: Setting, place: Place) -> Vocabulary:
    statement = setting.statement
    sides = t.sides_of(statement.chains)
    ranged = t.free_in(statement.conditions)
    others = {name for s in sides if s is not place.side for name in _free_letters(setting, s)}
    own = _free_letters(setting, place.side)
    stray = own - ranged - t.FORMAL - set(PARAMETERS) - (set() if statement.closed else others)
    letters = in_order((own - stray | others & set(setting.domain.indices) | ranged) - t.FORMAL)
    written = t.free_in(statement.chains)
    return Vocabulary(
        parameters=tuple(name for name in "da" if name in own | others),
        indices=tuple(name for name in reversed(letters) if name not in PARAMETERS),
        formal=tuple(name for name in "xty" if name in own | others | written),
        stray=stray,
        names=_names(setting.definitions),
    )


def _names(definitions: Iterable[t.Definition]) -> dict[int, frozenset[str]]:
    forms = [(len(form.letters), name) for name, each in functions().items() for form in each]
    forms += [(len(each.parameters), each.name) for each in definitions if each.parameters]
    forms += [(0, name) for name in TRIANGLES]
    return {size: frozenset(name for n, name in forms if n == size) for size in dict(forms)}


def screen_for(setting: Setting, grid: Grid, example: Counterexample | None) -> Screen:
    """At `example` if it is given, and else at typical points away from the range's edges."""
    sides = t.sides_of(setting.statement.chains)
    letters = (
        {name for side in sides for name in _free_letters(setting, side)}
        - t.FORMAL
        - setting.variables
    )
    if setting.statement.closed:
        letters &= set(PARAMETERS)
    own = setting.domain
    domain = Domain(setting.conditions, {*own.parameters, *own.indices, *letters})
    if example:
        at = {name: rational(name, value) for name, value in example.at.items()}
        point = tuple(at.get(name, 1) for name in domain.indices)
        return Screen(setting, domain, _TYPICAL | at, [point])
    parameters, sheet = _typical_sheet(domain, grid)
    return Screen(setting, domain, parameters, _typical_points(sheet))


def _typical_sheet(domain: Domain, grid: Grid) -> tuple[Mapping[str, int], list[Point]]:
    def distance(sheet: tuple[Mapping[str, int], list[Point]]) -> int:
        return sum(abs(value - _TYPICAL[name]) for name, value in sheet[0].items())

    filled = (sheet for sheet in islice(domain.sheets(grid), SHEETS) if sheet[1])
    return min(filled, key=distance, default=({}, []))


def _typical_points(sheet: list[Point]) -> list[Point]:
    def oddness(point: Point) -> tuple[bool, Value]:
        on_edge = len(set(point)) < len(point) or any(map(operator.eq, point, least))
        typical = (*_TYPICAL_INDICES, *[1] * len(point))
        return on_edge, sum(
            abs(value - usual) for value, usual in zip(point, typical, strict=False)
        )

    least = [min(column) for column in zip(*sheet, strict=True)]
    ranked = sorted(sheet[:50_000], key=oddness)[:SCREEN_POINTS]
    return [point for point in ranked if not oddness(point)[0]] or ranked
