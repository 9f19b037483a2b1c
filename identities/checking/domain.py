"""The points of a grid that lie in a statement's range, smallest first."""

import operator
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, product
from math import prod

from flint import fmpq

from identities.algebra import limits
from identities.algebra.numbers import NUMBERS, Value
from identities.checking.grid import Grid
from identities.errors import IllFormed, InputError, Undefined
from identities.evaluation.emitter import PARAMETERS
from identities.evaluation.evaluator import Evaluator, variables_of
from identities.formula import tree as t

Point = tuple[Value, ...]
Sheet = tuple[dict[str, int], list[Point]]  # d, a and the seed, and the indices that go with them
Condition = tuple[t.Node, str, t.Node]

_TESTS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "=": operator.eq, "!=": operator.ne,
}  # fmt: skip
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}
_TOO_LONG = 10**limits.MAX_DIGITS
REAL_SAMPLES = (*range(-4, 5), fmpq(1, 2), fmpq(-1, 2), fmpq(2, 3), fmpq(-7, 3), fmpq(22, 7))


def in_order(names: Iterable[str]) -> tuple[str, ...]:
    """d, a, the seed, n, m, k, then the alphabet: the order that makes a point the smallest."""
    first = (*PARAMETERS, "n", "m", "k")
    return tuple(
        sorted(set(names), key=lambda v: (first.index(v) if v in first else len(first), v))
    )


class Domain:
    """An expanded range, over the variables of one statement."""

    def __init__(self, conditions: tuple[t.Chain, ...], variables: Iterable[str]) -> None:
        names = in_order(map(t.letter_of, variables))
        self.parameters = tuple(name for name in names if name in PARAMETERS)
        self.indices = names[len(self.parameters) :]
        real = t.free_in(c for c in conditions if not c.relations and c.kind == "real")
        self.reals = frozenset(map(t.letter_of, real))
        self.comparisons = [
            each for chain in conditions for each in _comparisons(chain.sides, chain.relations)
        ]
        self.sides = t.sides_of(chain for chain in conditions if chain.relations)
        if any(side.variables or side.is_matrix for side in self.sides):
            hint = (
                "unless it says so, as in `x integer` or `x real`, x, t and y are formal variables"
            )
            raise IllFormed(f"a range compares numbers; {hint}")
        self.constrains_parameters = any(side.free & {"d", "a"} for side in self.sides)

    def sheet_count(self, grid: Grid) -> int:
        return prod(len(grid.values(name)) for name in self.parameters)

    def sheets(self, grid: Grid) -> Iterator[Sheet]:
        points, listing = None, _Listing(self)
        for values in product(*map(grid.values, self.parameters)):
            parameters = dict(zip(self.parameters, values, strict=True))
            if points is None or self.constrains_parameters:
                listing.evaluator.set(parameters)
                points = listing.points(grid)
            yield parameters, points

    def contains(self, at: Mapping[str, Value]) -> bool:
        listing = _Listing(self)
        listing.evaluator.set(at)
        point = tuple(at[name] for name in self.indices)
        return all(listing.holds(comparison, point) for comparison in self.comparisons)


class _Listing:
    """One use of a domain. It has an evaluator of its own, so that threads share none."""

    def __init__(self, domain: Domain) -> None:
        self.indices, self.reals, self.comparisons = (
            domain.indices,
            domain.reals,
            domain.comparisons,
        )
        variables = {name for side in domain.sides for name in variables_of(side)}
        self.evaluator = Evaluator(self.indices, 1, (), self.reals, variables)

    def _value(self, side: t.Node, point: Point) -> Value:
        if isinstance(side, t.Number):
            return side.value
        if isinstance(side, t.Name) and side.name in self.indices[: len(point)]:
            return point[self.indices.index(side.name)]
        padded = point + (0,) * (len(self.indices) - len(point))
        try:
            value = self.evaluator.run(self.evaluator.compile(side), *padded)
        except Undefined as error:
            raise InputError(f"the range is undefined: {error}") from None
        if type(value) not in NUMBERS:
            raise IllFormed("a range compares numbers")
        return value

    def holds(self, comparison: Condition, point: Point) -> bool:
        left, relation, right = comparison
        return bool(_TESTS[relation](self._value(left, point), self._value(right, point)))

    def points(self, grid: Grid) -> list[Point]:
        points: list[Point] = [()]
        pending = self.comparisons
        for count in range(len(self.indices) + 1):
            known = {*PARAMETERS, *map(t.as_number, self.indices[:count])}
            ready = [c for c in pending if c[0].free | c[2].free <= known]
            pending = [c for c in pending if c not in ready]
            if count:
                name = self.indices[count - 1]
                spans = self._spans(name, ready, points, grid)
                points = [
                    (*point, value)
                    for point, span in zip(points, spans, strict=True)
                    for value in span
                ]
                ready = [c for c in ready if name in self.reals or not _bound(c, name)]
            if ready:
                points = [point for point in points if all(self.holds(c, point) for c in ready)]
        return points

    def _spans(
        self, name: str, comparisons: list[Condition], points: list[Point], grid: Grid
    ) -> list[Sequence[Value]]:
        """The values of one more index at each point. Too many are refused before all are made."""
        bounds = list(filter(None, (_bound(c, name) for c in comparisons)))
        varies = any(side.free - set(PARAMETERS) for _, side in bounds)
        spans: list[Sequence[Value]] = []
        size = 0
        for point in points if varies else points[:1]:
            spans.append(self._values(name, bounds, point, grid))
            size += len(spans[-1]) * (1 if varies else len(points))
            limits.require(size, limits.MAX_POINTS, "the points for one d and a")
        return spans if varies else spans * len(points)

    def _values(
        self, name: str, bounds: list[tuple[str, t.Node]], point: Point, grid: Grid
    ) -> Sequence[Value]:
        """The range's own bounds where it has them, else the grid's; an override cuts both.

        A range that starts late, such as n >= 20, still gets half as many values as the grid has.
        """
        if name in self.reals:
            return REAL_SAMPLES
        lower, upper = [], []
        for relation, side in bounds:
            value = fmpq(self._value(side, point))
            if relation in (">", ">=", "="):
                lower.append(int(value.floor()) + 1 if relation == ">" else int(value.ceil()))
            if relation in ("<", "<=", "="):
                upper.append(int(value.ceil()) - 1 if relation == "<" else int(value.floor()))
        if override := {"n": grid.n, "m": grid.m}.get(name):
            lower.append(override[0])
            upper.append(override[-1])
        first, last, half = grid.indices[0], grid.indices[-1], len(grid.indices) // 2
        lo = max(lower) if lower else first
        hi = min(upper) if upper else max(last, lo + half)
        if max(abs(lo), abs(hi)) >= _TOO_LONG:
            limits.require(limits.MAX_DIGITS + 1, limits.MAX_DIGITS, f"the digits of {name}")
        limits.require(hi - lo, limits.MAX_POINTS, f"the values of {name}")
        return range(lo, hi + 1)


def _comparisons(sides: Sequence[t.Node], relations: tuple[str, ...]) -> Iterator[Condition]:
    """Those of a chain, and the bounds that it implies: n >= m >= 20 says n >= 20 as well."""
    yield from zip(sides, relations, sides[1:], strict=False)
    for i, j in combinations(range(len(sides)), 2):
        between = set(relations[i:j])
        if j > i + 1 and t.Name in (type(sides[i]), type(sides[j])):
            for weak, strict in (("<=", "<"), (">=", ">")):
                if between <= {weak, strict} and not (sides[i].free and sides[j].free):
                    yield sides[i], strict if strict in between else weak, sides[j]


def _bound(comparison: Condition, name: str) -> tuple[str, t.Node] | None:
    """The comparison as `name relation side`, if it has that shape."""
    (left, relation, right), name = comparison, t.as_number(name)
    if right == t.Name(name):
        left, relation, right = right, _MIRRORED[relation], left
    isolated = left == t.Name(name) and name not in right.free and relation != "!="
    return (relation, right) if isolated else None
