"""Sweeps of one equation on a range that is fair to its author."""

from collections.abc import Iterator
from dataclasses import dataclass

from identities.checking.edges import FIRST_VALUES, fairly
from identities.checking.grid import Grid
from identities.checking.outcome import Outcome, Sweep
from identities.edits.repair import quick_repair
from identities.errors import InputError, NotComputable, Undefined
from identities.formula import tree as t
from identities.formula.text import chains_text
from identities.source.mathematics.clauses import Conditions
from identities.source.mathematics.conditions import NATURAL, between, compared
from identities.source.mathematics.equation import Equation
from identities.source.mathematics.leading import rests

_ZERO = t.Number(0)


@dataclass(frozen=True)
class Trials:
    """`covered` says where one of the equation's cases applies."""

    grid: Grid
    seconds: float
    covered: Conditions
    zero_is_natural: bool

    def run(self, equation: Equation, *skip: type[Exception]) -> tuple[Sweep, str]:
        grid, letters = equation.fitted(self.grid), sorted(equation.unbounded)
        return fairly(equation.statement, grid, letters, seconds=self.seconds, skip=skip)

    def passes(self, equation: Equation) -> tuple[int, tuple[str, ...]] | None:
        """If it holds, on how many points, and what it needs where the range is ours."""
        first = self.run(equation)
        for more in ((), *self.narrowings(equation, first[0].failure)):
            found, narrowed = self.run(equation.within(*more)) if more else first
            if found.holds:
                added = (*(chains_text((each,)) for each in more), *narrowed.split(" and "))
                return found.points, tuple(filter(None, added))
        return None

    def narrowings(self, equation: Equation, failure: Outcome | None) -> Iterator[Conditions]:
        if failure is None or failure.status in ("empty", "ill-formed"):
            return
        domain = tuple(c for c in self.domain(equation) if t.free_in([c]) & equation.unbounded)
        if domain and (failure.status != "false" or self.covered):
            yield domain
        letters = self.naturals(equation)
        if failure.status == "unknown" and " at " in failure.reason:
            letters = sorted({*letters, *equation.unbounded})
        yield from (_from(1, [name]) for name in letters)
        yield from [_from(1, letters)] * (len(letters) > 1)

    def naturals(self, equation: Equation) -> list[str]:
        """The letters in an N that may start at 1."""
        return [] if self.zero_is_natural else sorted(equation.declared(NATURAL))

    def domain(self, equation: Equation) -> Conditions:
        """Where its factorials and quotients are defined and one of its cases applies."""
        found = list(self.covered)
        for node in (*_outside_sums(equation.left), *_outside_sums(equation.right)):
            if isinstance(node, t.Factorial) and _is_difference(node.operand):
                found.append(compared(node.operand, ">=", _ZERO))
            elif isinstance(node, t.Div):
                below = (factor for factor, _ in t.factors(node.right))
                found += (compared(each, "!=", _ZERO) for each in below if _is_difference(each))
        fitting = (each for each in found if frozenset() < t.free_in([each]) <= equation.numbers)
        return tuple(dict.fromkeys(fitting))

    def interior(self, equation: Equation) -> Equation:
        return equation.from_zero().within(
            *self.domain(equation), *_from(1, self.naturals(equation))
        )

    def past_edges(self, equation: Equation) -> Equation:
        """Without the first values of a range that is ours, unless they are all that it has."""
        later = equation.within(*_from(FIRST_VALUES, sorted(equation.unbounded)))
        return later if self.has_points(later) else equation

    def inside(self, equation: Equation) -> Outcome:
        """Its outcome where no convention for an edge or an undefined term can matter."""
        return self.run(self.interior(equation), Undefined, NotComputable)[0].outcomes[0]

    def status(self, equation: Equation) -> str:
        try:
            return self.inside(equation).status
        except InputError:
            return "unknown"

    def has_points(self, equation: Equation) -> bool:
        try:
            domain = equation.stating(_ZERO, _ZERO).settings[0].domain
            return any(points for _, points in domain.sheets(equation.fitted(self.grid)))
        except InputError:
            return False

    def repair(self, equation: Equation) -> str:
        """One that is quickly found, in the range where the equation surely fails."""
        if rests(equation.left) or rests(equation.right):
            return ""
        inner = self.interior(equation)
        skip = (Undefined, NotComputable)
        found = quick_repair(
            inner.statement, inner.fitted(self.grid), seconds=self.seconds, skip=skip
        )
        return found.formula if found else ""


def _from(least: int, letters: list[str]) -> Conditions:
    return tuple(between(t.Number(least), t.Name(name), None) for name in letters)


def _outside_sums(node: t.Node) -> Iterator[t.Node]:
    yield node
    if not isinstance(node, t.Sum | t.Product):
        for child in node.children:
            yield from _outside_sums(child)


def _is_difference(node: t.Node) -> bool:
    """Whether it is a polynomial in several letters that may be 0 or less far from their edges."""
    kinds = {type(each) for each in node.walk()}
    return len(node.free) > 1 and {t.Sub} <= kinds <= {t.Add, t.Sub, t.Mul, t.Name, t.Number}
