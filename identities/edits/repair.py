"""The search for small edits that make a false statement true.

Edits are tried from the cheapest up. A few points screen them, and the whole grid confirms those
that are left. Nothing here knows of the corpus's errata.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice, product, starmap
from time import thread_time

from identities.checking.comparison import Skipped
from identities.checking.grid import Grid
from identities.checking.outcome import Counterexample, Sweep
from identities.checking.pacing import allowance, guarded
from identities.checking.statement import Link, Statement
from identities.checking.sweep import sweep
from identities.checking.trial import Trial, is_truncated, trial_of
from identities.edits import suspects
from identities.edits.screen import Screen
from identities.edits.slips import Edit, edits
from identities.edits.suspects import Place
from identities.errors import InputError
from identities.formula import tree as t
from identities.formula.text import to_text

LISTED = 5
QUICK_TRIES = 400
SEARCH_FACTOR = 15  # the search may take so many times as long as one point
SCREEN_SHARE = 0.05  # of that time, for one edit at one point; a slow formula gets more
NARROWING_COST = 8
ANY_COST = 100
MARGIN = 5  # an edit is not tried if one that costs so much less holds
LIKELY = 12  # edits up to this cost are also tried two at a time,
PAIRED_UP_TO = 1_200  # in a formula that has at most so many single edits


@dataclass(frozen=True, repr=False)
class Repair:
    """A formula that holds. Where `narrowed` is given, it holds only with that condition too."""

    formula: str
    where: str
    edits: tuple[str, ...]
    points: int
    order: int | None
    narrowed: str = ""
    exception: Counterexample | None = None  # a point that `narrowed` leaves out

    def __str__(self) -> str:
        return f"{self.formula} for {self.where}" if self.narrowed else self.formula

    def __repr__(self) -> str:
        return str(self)


@dataclass(frozen=True)
class Search:
    """`finished` is false if the time ran out before the edits did."""

    trial: Trial
    repairs: tuple[Repair, ...]
    tried: int
    finished: bool


@dataclass(frozen=True)
class _Version:
    """A statement with some sides edited, and what confirmed it."""

    cost: int
    changes: tuple[tuple[Place, Edit], ...]
    conditions: tuple[str, ...] = ()
    exception: Counterexample | None = None
    points: int = 0


def search(statement: Statement, grid: Grid, seconds: float | None = None) -> Search:
    seconds = allowance(seconds, grid)
    found = sweep(statement, grid, seconds=seconds)
    trial = trial_of(statement, found, grid, seconds)
    if trial:
        return Search(trial, (), 0, True)
    searcher = _Searcher(statement, grid, seconds, found)
    with guarded(seconds):  # for a tree too deep to edit; each run inside has its own stopwatch
        repairs = tuple(_described(statement, version, grid) for version in searcher.versions())
    return Search(trial, repairs, searcher.tried, searcher.finished)


def quick_repair(
    statement: Statement,
    grid: Grid,
    *,
    tries: int = QUICK_TRIES,
    seconds: float | None = None,
    skip: Skipped = (),
) -> Repair | None:
    """The likeliest repair among the first `tries` edits, on the statement's whole range.

    `seconds` and `skip` are as in `sweep`. It raises no InputError.
    """
    try:
        seconds = allowance(seconds, grid)
        found = sweep(statement, grid, seconds=seconds, skip=skip)
        if found.holds:
            return None
        with guarded(seconds):
            versions = _Searcher(statement, grid, seconds, found, tries, skip).versions()
            whole = (_described(statement, v, grid) for v in versions if not v.conditions)
            return next(whole, None)
    except InputError:
        return None


def _edited(statement: Statement, version: _Version) -> Statement:
    sides = [list(chain.sides) for chain in statement.chains]
    for place, edit in version.changes:
        sides[place.chain][place.position] = edit.side
    pairs = zip(sides, statement.chains, strict=True)
    chains = tuple(t.Chain(tuple(each), chain.relations) for each, chain in pairs)
    where = " and ".join(filter(None, (statement.where, *version.conditions)))
    return replace(statement, chains=chains, where=where)


def _described(statement: Statement, version: _Version, grid: Grid) -> Repair:
    def shown(node: t.Node) -> str:
        words = {t.Missing: "nothing", t.Infinity: "infinity"}
        return words.get(type(node)) or to_text(node)

    statement = _edited(statement, version)
    return Repair(
        statement.text,
        statement.where,
        tuple(f"{e.kind}: {shown(e.old)} -> {shown(e.new)}" for _, e in version.changes),
        version.points,
        grid.order if is_truncated(statement) else None,
        " and ".join(version.conditions),
        version.exception,
    )


@lru_cache(maxsize=4096)
def _size(node: t.Node) -> int:
    return 1 + sum(map(_size, node.children))


def _is_empty(left: t.Node, right: t.Node) -> bool:
    """Whether `left = right` could only say that A = A, or A = A*1."""
    return left == right or (left, False) in t.factors(right) or (right, False) in t.factors(left)


class _Searcher:
    def __init__(
        self,
        statement: Statement,
        grid: Grid,
        seconds: float,
        found: Sweep,
        tries: int | None = None,
        skip: Skipped = (),
    ) -> None:
        self.tries, self.skip = tries, skip
        self.statement, self.grid, self.seconds, self.found = statement, grid, seconds, found
        self.failing = [each for each in found.outcomes if each.status != "holds"]
        self.deadline = thread_time() + SEARCH_FACTOR * seconds
        self.tried, self.finished, self.share = 0, True, seconds
        # If only an edge is wrong, an edit must mend that edge.
        self.on_edge = self._confirmed(_Version(0, ()), statement.links, narrow=True)

    def versions(self) -> list[_Version]:
        """One edit for each fault, in every combination that holds as a whole."""
        faults = suspects.faults(self.statement, (each.index for each in self.failing))
        mends: list[list[_Version]] = []
        for places in faults:
            mends.append(self._mend(places) if all(mends) else [])
        found = mends[0]
        if len(faults) > 1:
            combined = (
                _Version(sum(v.cost for v in each), sum((v.changes for v in each), ()))
                for each in islice(product(*mends), 1000)
            )
            best = sorted(combined, key=lambda version: version.cost)[:LISTED]
            confirmed = (self._confirmed(v, self.statement.links, not self.on_edge) for v in best)
            found = list(filter(None, confirmed))
        found += [self.on_edge] if self.on_edge else []
        return sorted(found, key=lambda version: version.cost)[:LISTED]

    def _mend(self, places: list[Place]) -> list[_Version]:
        indices = {link.index for place in places for link in place.links}
        example = next(each for each in self.failing if each.index in indices).counterexample
        setting = self.statement.setting(example.case if example else None)
        with guarded(self.seconds) as watch:
            screens = [suspects.screen_for(setting, self.grid, None)]
            if self.on_edge:
                screens.append(suspects.screen_for(setting, self.grid, example))
            before = thread_time()
            for screen in screens:
                screen.passes(places[0].pairs(places[0].side), watch)
            self.share = max(SCREEN_SHARE * self.seconds, 4 * (thread_time() - before))
        singles = self._single(places)
        found = self._sift(singles, screens)
        if found or self.on_edge or len(singles) > PAIRED_UP_TO:
            return found
        return self._sift(self._double(places), screens)

    def _sift(self, versions: list[_Version], screens: list[Screen]) -> list[_Version]:
        """A narrower range is offered only where no simpler edit holds on the whole one."""
        found: list[_Version] = []
        seen: set[tuple[int, t.Node]] = set()
        dearest = NARROWING_COST + MARGIN if self.on_edge else ANY_COST
        for version in sorted(versions, key=lambda version: version.cost):
            if version.cost > dearest or len(found) == LISTED:
                break
            if self.tried >= self.tries if self.tries else thread_time() > self.deadline:
                self.finished = False
                break
            place, edit = version.changes[-1]
            if edit.side == place.side or (place.position, edit.side) in seen:
                continue
            seen.add((place.position, edit.side))
            self.tried += 1
            pairs = place.pairs(edit.side)
            with guarded(self.share) as watch:
                if any(starmap(_is_empty, pairs)) or not all(
                    s.passes(pairs, watch) for s in screens
                ):
                    continue
            narrow = not self.on_edge and all(each.conditions for each in found)
            if confirmed := self._confirmed(version, place.links, narrow):
                found.append(confirmed)
                dearest = min(dearest, version.cost + MARGIN)
        return found

    def _edits(self, place: Place, side: t.Node, dearest: int = ANY_COST) -> list[Edit]:
        words = suspects.vocabulary(self.statement.settings[0], place)
        return sorted(
            edits(side, words, dearest), key=lambda e: (e.cost, _size(e.new) - _size(e.old))
        )

    def _single(self, places: list[Place]) -> list[_Version]:
        changes = ((place, edit) for place in places for edit in self._edits(place, place.side))
        # The first side mostly just names what the formula is about.
        return [_Version(e.cost + (place.position == 0), ((place, e),)) for place, e in changes]

    def _double(self, places: list[Place]) -> list[_Version]:
        """Two of the likeliest edits in one side."""
        return [
            _Version(first.cost + second.cost, ((place, first), (place, second)))
            for place in places
            for first in self._edits(place, place.side, LIKELY)
            for second in self._edits(place, first.side, LIKELY)
        ]

    def _confirmed(self, version: _Version, links: Sequence[Link], narrow: bool) -> _Version | None:
        """The version, if these links hold on the grid, or on all of it but one or two edges."""
        statement = _edited(self.statement, version)
        try:
            chosen = [statement.links[link.index - 1] for link in links]
            found = sweep(statement, self.grid, chosen, seconds=self.seconds, skip=self.skip)
        except InputError:
            return None
        if found.holds:
            return replace(version, points=found.points)
        example = found.failure and found.failure.counterexample
        if not (narrow and example) or len(version.conditions) == 2:
            return None
        narrower = (
            replace(
                version,
                cost=version.cost + NARROWING_COST,
                conditions=(*version.conditions, condition),
                exception=version.exception or example,
            )
            for condition in _edges(self.found, example)
        )
        widest_first = sorted(narrower, key=self._points, reverse=True)
        return next(filter(None, (self._confirmed(v, links, narrow) for v in widest_first)), None)

    def _points(self, version: _Version) -> int:
        return sweep(_edited(self.statement, version), self.grid, (), seconds=self.seconds).points


def _edges(found: Sweep, example: Counterexample) -> list[str]:
    """Conditions that leave out a lowest value, or a diagonal, on which `example` lies."""
    wide = [v for v in example.at if v != t.SEED and v in found.spans]
    wide = [v for v in wide if found.spans[v][1] - found.spans[v][0] > 2]
    conditions = [f"{v} >= {example.at[v] + 1}" for v in wide if example.at[v] == found.spans[v][0]]
    indices = [v for v in wide if v not in ("d", "a")]
    pairs = ((v, w) for i, v in enumerate(indices) for w in indices[i + 1 :])
    return conditions + [f"{w} != {v}" for v, w in pairs if example.at[v] == example.at[w]]
