"""A sweep of a formula that nobody has vouched for: within the limits, and saying what it saw."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from math import prod
from time import thread_time

from identities.algebra import limits
from identities.algebra.numbers import Value, export
from identities.checking.domain import Point
from identities.checking.grid import GRIDS, Grid
from identities.checking.statement import Link, Setting, Statement
from identities.checking.sweep import Comparison, Outcome, Status, Sweep
from identities.errors import InputError, LimitExceeded
from identities.formula import tree as t

LOOK_AHEAD_AFTER = 0.3  # of the time that one point may take


@dataclass(frozen=True)
class Survey(Sweep):
    """`spans` has the least and the greatest value of each variable."""

    spans: dict[str, tuple[Value, Value]]


def allowance(seconds: float | None, grid: Grid) -> float:
    """The processor time for one point: what the user gave, or else what the grid calls for."""
    if seconds is None:
        return limits.DEEP_SECONDS if grid.indices == GRIDS["deep"].indices else limits.SECONDS
    if isinstance(seconds, bool) or not isinstance(seconds, int | float) or not 0 < seconds < 1e9:
        raise InputError(f"the seconds for one point must be a positive number, not {seconds!r}")
    return seconds


@contextmanager
def guarded(seconds: float) -> Iterator[limits.Stopwatch]:
    try:
        with limits.timed(seconds) as watch:
            yield watch
    except RecursionError:
        raise LimitExceeded(f"over the limit on nesting ({limits.MAX_NESTING})") from None


def survey(
    statement: Statement,
    grid: Grid,
    seconds: float,
    links: Iterable[Link] | None = None,
) -> Survey:
    """As `sweep`. Raises LimitExceeded, early if the far end of the grid is over a limit."""
    chosen = statement.links if links is None else tuple(links)
    failures: dict[int, Outcome] = {}
    spans: dict[str, tuple[Value, Value]] = {}
    points = 0
    with guarded(seconds) as watch:
        for setting in statement.settings:
            run = _Run(setting, [k for k in chosen if k.index not in failures], grid, watch)
            run.sweep()
            failures |= run.comparison.failures
            points += run.points
            spans |= run.spans
    status: Status = "holds" if points else "empty"
    return Survey(
        points, tuple(failures.get(k.index, Outcome(k.index, status)) for k in chosen), spans
    )


class _Run:
    def __init__(
        self, setting: Setting, links: list[Link], grid: Grid, watch: limits.Stopwatch
    ) -> None:
        self.setting, self.links, self.grid, self.watch = setting, links, grid, watch
        self.domain = setting.domain
        self.comparison = Comparison(setting, links, grid.order)
        self.values = {"d": grid.d, "a": grid.a, t.SEED: grid.seeds}
        self.sheets = prod(len(self.values[name]) for name in self.domain.parameters)
        self.spans: dict[str, tuple[Value, Value]] = {}
        self.points = self.done = 0
        self.patience = LOOK_AHEAD_AFTER * watch.seconds
        self.started, self.looked_ahead = thread_time(), False

    def sweep(self) -> None:
        limits.require(self.sheets, limits.MAX_POINTS // 20, "the pairs of d and a")
        for parameters, sheet in self._sheets():
            self.points += len(sheet)
            self._compare(self.comparison, parameters, sheet, paced=True)

    def _sheets(self) -> Iterator[tuple[dict[str, int], list[Point]]]:
        """The domain's sheets. Listing them is timed apart from the work at their points."""
        previous, listing, before = None, 0.0, thread_time()
        self.watch.restart()
        for count, (parameters, sheet) in enumerate(self.domain.sheets(self.grid), 1):
            limits.require(len(sheet) * self.sheets, limits.MAX_GRID, "the points of a grid")
            if sheet:
                self._widen((name, (value,)) for name, value in parameters.items())
            if sheet and sheet is not previous:
                columns = ([point[i] for point in sheet] for i in range(len(self.domain.indices)))
                self._widen(zip(self.domain.indices, columns, strict=True))
            spent = thread_time() - before
            listing, self.started = listing + spent, self.started + spent
            if self.domain.constrains_parameters and listing > self.patience:
                self._afford(listing / count * self.sheets)
            yield parameters, sheet
            previous, before = sheet, thread_time()
            self.watch.restart()

    def _afford(self, projected: float) -> None:
        allowed = limits.GRID_FACTOR * self.watch.seconds
        if projected > allowed:
            what = f"work on the whole grid ({allowed:g} s, as projected; --seconds raises it)"
            raise LimitExceeded(f"over the limit on {what}")

    def _widen(self, columns: Iterable[tuple[str, Iterable[Value]]]) -> None:
        for name, column in columns:
            values = (*self.spans.get(name, ()), *column)
            self.spans[name] = export(min(values)), export(max(values))

    def _compare(
        self, comparison: Comparison, parameters: Mapping[str, int], sheet: list[Point], paced: bool
    ) -> None:
        for point in sheet:
            if len(comparison.failures) == len(self.links):
                return
            if paced and (self.done < 64 or self.done % 16 == 0):
                self._pace(parameters, sheet)
            self.watch.restart()
            try:
                comparison.run(parameters, (point,))
            except LimitExceeded as error:
                at = (*parameters.items(), *zip(self.domain.indices, point, strict=True))
                place = ", ".join(f"{name}={str(value)[:40]}" for name, value in at)
                raise LimitExceeded(f"{error} at {place}" if place else str(error)) from None
            self.done += paced

    def _pace(self, parameters: Mapping[str, int], sheet: list[Point]) -> None:
        """Refuse now what would be refused, or still be running, much later."""
        spent = thread_time() - self.started
        if self.done < 2 or spent < self.patience:
            return
        self._afford(spent / self.done * len(sheet) * self.sheets)
        if not self.looked_ahead:
            self.looked_ahead, before = True, thread_time()
            if not self.domain.constrains_parameters:
                parameters = {name: self.values[name][-1] for name in parameters}
            remaining = [k for k in self.links if k.index not in self.comparison.failures]
            scout = Comparison(self.setting, remaining, self.grid.order)
            self._compare(scout, parameters, sheet[-1:], paced=False)
            self.started += thread_time() - before
