"""Every link of a statement, at every point of a grid."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from identities.algebra.compare import Difference, difference
from identities.algebra.numbers import NUMBERS, Value, export, number_text
from identities.checking.domain import Point
from identities.checking.grid import Grid
from identities.checking.statement import Link, Setting, Statement
from identities.errors import IllFormed, Undefined
from identities.formula import tree as t

Status = Literal["holds", "false", "undefined", "ill-formed", "empty"]


@dataclass(frozen=True)
class Counterexample:
    """A point and the two values there; `part` names the coefficient or entry that they are."""

    at: dict[str, Value]
    lhs: str
    rhs: str
    part: str = ""
    case: str = ""
    undefined: str = ""  # why a side has no value

    @property
    def point(self) -> str:
        values = ", ".join(f"{name}={value}" for name, value in self.at.items())
        return "; ".join(filter(None, (values, self.case, self.part)))

    def __str__(self) -> str:
        why = f" ({self.undefined})" if self.undefined else ""
        return f"{self.point and f'at {self.point}: '}lhs = {self.lhs}, rhs = {self.rhs}{why}"


@dataclass(frozen=True)
class Outcome:
    """What became of one link."""

    index: int
    status: Status
    counterexample: Counterexample | None = None
    reason: str = ""

    def __str__(self) -> str:
        detail = self.counterexample or self.reason
        separator = " " if self.counterexample and self.counterexample.point else ": "
        return f"{self.status}{separator}{detail}" if detail else self.status


@dataclass(frozen=True)
class Sweep:
    """`points` is the size of the grid; a link is left at its first counterexample."""

    points: int
    outcomes: tuple[Outcome, ...]

    @property
    def holds(self) -> bool:
        return all(outcome.status == "holds" for outcome in self.outcomes)

    @property
    def failure(self) -> Outcome | None:
        return next((outcome for outcome in self.outcomes if outcome.status != "holds"), None)


def sweep(statement: Statement, grid: Grid, links: Iterable[Link] | None = None) -> Sweep:
    """Check the links, all by default. Raises InputError if the work is over a limit."""
    chosen = statement.links if links is None else tuple(links)
    failures: dict[int, Outcome] = {}
    points = 0
    for setting in statement.settings:
        comparison = Comparison(setting, [k for k in chosen if k.index not in failures], grid.order)
        for parameters, sheet in setting.domain.sheets(grid):
            points += len(sheet)
            comparison.run(parameters, sheet)
        failures |= comparison.failures
    status: Status = "holds" if points else "empty"
    reason = "" if points else "the grid has no point in its range"
    return Sweep(
        points, tuple(failures.get(k.index, Outcome(k.index, status, None, reason)) for k in chosen)
    )


def at_point(statement: Statement, at: Mapping[str, Value], order: int) -> Outcome | None:
    """The first link that fails at one point, under the first case."""
    setting = statement.settings[0]
    comparison = Comparison(setting, statement.links, order)
    parameters = {name: at.get(name, 0) for name in setting.domain.parameters}
    comparison.run(parameters, [tuple(at[name] for name in setting.domain.indices)])
    return min(comparison.failures.values(), key=lambda outcome: outcome.index, default=None)


class Comparison:
    """The links of one setting, compiled together so that a shared side is computed once."""

    def __init__(
        self, setting: Setting, links: Iterable[Link], order: int, symbolic: bool = False
    ) -> None:
        self.setting, self.order = setting, order
        self.evaluator = setting.evaluator(order, symbolic)
        self.failures: dict[int, Outcome] = {}
        self._open: list[tuple[int, Callable[..., Value], Callable[..., Value]]] = []
        compiled: dict[tuple[t.Node, str], Callable[..., Value]] = {}
        for link in links:
            try:
                var = setting.series_variable(link)
                for side in (link.left, link.right):
                    if (side, var) not in compiled:
                        compiled[side, var] = self.evaluator.compile(setting.expanded(side), var)
            except IllFormed as error:
                self.failures[link.index] = Outcome(link.index, "ill-formed", reason=str(error))
            else:
                self._open.append((link.index, compiled[link.left, var], compiled[link.right, var]))

    def run(self, parameters: Mapping[str, Value], points: Iterable[Point]) -> None:
        self.evaluator.set(parameters)
        for point in points:
            if not self._open:
                return
            try:
                if self.evaluator.run(self._all_agree, point):
                    continue
            except Undefined:
                pass
            at = {**parameters, **dict(zip(self.setting.domain.indices, point, strict=True))}
            for index, lhs, rhs in self._open:
                if found := self._counterexample(lhs, rhs, point, at):
                    status: Status = "undefined" if found.undefined else "false"
                    self.failures[index] = Outcome(index, status, found)
            self._open = [each for each in self._open if each[0] not in self.failures]

    def agreement(
        self, parameters: Mapping[str, Value], points: Iterable[Point]
    ) -> Iterator[bool | None]:
        """For each point, whether the links hold there; None where one is undefined."""
        self.evaluator.set(parameters)
        for point in points:
            try:
                yield self.evaluator.run(self._all_agree, point)
            except Undefined:
                yield None

    def _all_agree(self, point: Point) -> bool:
        previous, right = None, None
        for _, lhs, rhs in self._open:
            left = right if lhs is previous else lhs(*point)
            previous, right = rhs, rhs(*point)
            if type(left) in NUMBERS and type(right) in NUMBERS:
                if left != right:
                    return False
            elif difference(left, right, self.order):
                return False
        return True

    def _counterexample(
        self,
        lhs: Callable[..., Value],
        rhs: Callable[..., Value],
        point: Point,
        at: dict[str, Value],
    ) -> Counterexample | None:
        run, undefined = self.evaluator.run, ""
        try:
            found = run(lambda: difference(lhs(*point), rhs(*point), self.order))
        except Undefined as error:
            found, undefined = (
                Difference(self._shown(lhs, point), self._shown(rhs, point)),
                str(error),
            )
        if found is None:
            return None
        exported = {name: export(value) for name, value in at.items()}
        case = self.setting.case.name
        return Counterexample(exported, found.lhs, found.rhs, found.part, case, undefined)

    def _shown(self, side: Callable[..., Value], point: Point) -> str:
        try:
            text = number_text(self.evaluator.run(side, *point))
        except Undefined:
            return "undefined"
        return text if len(text) <= 32 else "a function" if " " in text else text[:24] + "..."
