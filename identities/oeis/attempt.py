"""One reading of a claim, swept over the indices for which the entry has terms."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Final, Literal

from identities.checking.edges import fairly
from identities.checking.grid import STANDARD, Grid
from identities.checking.outcome import Counterexample
from identities.checking.statement import Statement
from identities.checking.sweep import sweep
from identities.errors import InputError, NotStored, Undefined
from identities.formula import tree as t
from identities.formula.letters import letters_of
from identities.formula.relations import brackets_of
from identities.formula.text import chains_text
from identities.oeis.draft import PADDED, VARIABLES, Draft, calls_of, everywhere
from identities.oeis.surds import parted
from identities.oeis.tables import number

STEPS = 100_000  # about so many terms are added up for one reading
POINTS = 3_000
FEWEST_ROWS = 12
_DECIDED: Final = ("holds", "false", "undefined")


@dataclass(frozen=True)
class Result:
    """With the status "none", no point could be compared."""

    status: Literal["holds", "false", "undefined", "unknown", "none"]
    points: int = 0
    narrowed: str = ""
    counterexample: Counterexample | None = None
    reason: str = ""


def _is_index(node: t.Node) -> bool:
    plain = (t.Number, t.Name, t.Add, t.Sub, t.Mul, t.Neg)
    return all(isinstance(part, plain) for part in node.walk())


def _nesting(node: t.Node) -> int:
    return isinstance(node, t.Sum | t.Product) + max(map(_nesting, node.children), default=0)


def _at_most(left: t.Node, right: t.Node) -> t.Chain:
    return t.Chain((left, right), ("<=",))


class Attempt:
    """With `anywhere`, the entry's term may also lie outside its table."""

    def __init__(self, draft: Draft, seconds: float, anywhere: bool = False) -> None:
        self.draft, self.seconds, self.anywhere = draft, seconds, anywhere
        self.table = draft.table
        letters = letters_of([draft.left, draft.right], draft.definitions)
        ranged = t.free_in(draft.conditions)
        self.variables = letters & VARIABLES - ranged
        self.indices = (letters | ranged) - self.variables
        both = (*calls_of(self.table.number, draft.left), *calls_of(self.table.number, draft.right))
        self.calls = [c for c in both if c.free <= self.indices and all(map(_is_index, c.args))]

    @cached_property
    def rows(self) -> int:
        """Fewer where sums are nested, by the formula's form and not by the clock."""
        draft = self.draft
        bodies = [definition.body for definition in draft.definitions if definition.body]
        depth = max(_nesting(draft.left), _nesting(draft.right)) + max(
            map(_nesting, bodies), default=0
        )
        series = self.variables or any(isinstance(part, t.Coefficient) for part in draft.parts())
        affordable = STEPS ** (1 / max(len(self.indices) + depth + 1.5 * bool(series), 1))
        flat = any(len(call.args) < self.table.dimension for call in self.calls)
        known = len(self.table.terms) if flat else self.table.rows(len(self.table.terms))
        if not any(
            isinstance(p, t.Call) and p.name in (self.table.number, PADDED) for p in draft.parts()
        ):
            known = 2 * FEWEST_ROWS
        side = int(POINTS ** (1 / max(len(self.indices), 1)))
        return min(known, draft.most, side, max(int(affordable), FEWEST_ROWS))

    @cached_property
    def grid(self) -> Grid:
        offset = self.table.offset
        start = min(offset, 0) - 3 * self.anywhere if offset < 10 else offset - 3
        span = range(start, max(offset + self.rows, 2))
        order = span.stop if self.draft.counters and span.stop < 200 else STANDARD.order
        return Grid("terms", range(1, span.stop), range(span.stop), span, order, range(1))

    def _inside(self) -> Iterator[t.Chain]:
        table = self.table
        first, column = number(table.offset), number(table.column)
        earliest = number(min([table.offset, *(at[0] for at, _ in table.given)]))
        for place, call in enumerate(self.calls):
            if not call.args[1:] and not (place and table.padded):
                yield _at_most(earliest if place else first, call.args[0])
            elif not place and call.args[1:]:
                n, k = call.args
                yield from (_at_most(first, n), _at_most(column, k))
                if table.shape == "triangle":
                    yield _at_most(t.Sub(k, column), t.Sub(n, first))
        if not self.calls and "n" in self.indices - self.draft.counters:
            yield _at_most(first, t.Name("n"))

    @cached_property
    def statement(self) -> Statement:
        draft, table = self.draft, self.table
        declared = [t.Chain((t.Name(v),), (), "formal") for v in sorted(self.variables - t.FORMAL)]
        inside = () if self.anywhere else self._inside()
        where = chains_text((*draft.conditions, *declared, *draft.limits, *inside))
        own = [table.definition(table.number, count + 1) for count in range(table.dimension)]
        own.append(replace(table, padded=True).definition(PADDED, table.dimension))
        sides = parted(draft.left, draft.right, draft.definitions)
        chains = tuple(t.Chain(pair, ("=",)) for pair in sides)
        defined = (*own, *draft.definitions)
        return Statement(chains, where, conventions=draft.conventions, defined=defined)

    @cached_property
    def unbounded(self) -> list[str]:
        """The indices to which the author gives no least value."""
        bounded: set[str] = set()
        for test in brackets_of(self.draft.conditions):
            greater = test.right if test.relation in ("<", "<=") else test.left
            fixed = isinstance(greater, t.Name) or test.relation != "="
            bounded |= greater.free if fixed and test.relation != "!=" else set()
        return sorted(self.indices - bounded)

    def surplus(self, within: str) -> Counterexample | None:
        """A coefficient of a generating function at a place where the entry has no term."""
        draft, counters = self.draft, self.draft.counters
        if not (counters and self.calls[:1] == [draft.left]):
            return None

        def unscaled(node: t.Node) -> t.Node:
            scaled = isinstance(node, t.Mul) and isinstance(node.right, t.Coefficient)
            return node.children[1] if scaled and node.children[0].free & counters else node

        inside = list(self._inside())
        fixed = (chain for chain in inside if not t.free_in([chain]) & counters)
        tests = t.product_of([(test, False) for test in brackets_of(inside)])
        outside = replace(
            draft,
            right=everywhere(unscaled, draft.right),
            table=replace(self.table, padded=True),
            limits=(*draft.limits, *fixed, t.Chain((tests, t.Number(0)), ("=",))),
            most=min(draft.most, FEWEST_ROWS),
        )
        result = Attempt(outside, self.seconds, anywhere=True).run(within, fair=False)
        return result.counterexample if result.status == "false" else None

    def run(self, within: str = "", fair: bool = True, undefined: bool = False) -> Result:
        """With `undefined`, the points at which a side has no value are passed over."""
        skip = (NotStored, Undefined) if undefined else (NotStored,)
        letters = [v for v in self.unbounded if v not in self.draft.counters] if fair else []
        try:
            statement = self.statement.within(within)
            found, narrowed = fairly(statement, self.grid, letters, seconds=self.seconds, skip=skip)
            if narrowed and found.outcomes[0].skipped == found.points:
                found = sweep(statement, self.grid, seconds=self.seconds, skip=skip)
        except InputError as error:
            return Result("unknown", reason=str(error))
        if narrowed and len(letters) > self.table.dimension:
            return Result("unknown", reason=f"it needs a range for {' and '.join(letters)}")
        unknown = (each for each in found.outcomes if each.status not in _DECIDED)
        outcome = next(unknown, found.failure or found.outcomes[0])
        if outcome.index > 1 and outcome.counterexample:
            example = replace(outcome.counterexample, part="the multiple of the square root")
            outcome = replace(outcome, counterexample=example)
        if outcome.counterexample and not outcome.counterexample.part and not self.calls:
            part = " ".join(f"the coefficient of the power {j}" for j in self.draft.counters)
            outcome = replace(outcome, counterexample=replace(outcome.counterexample, part=part))
        points = min(found.points - outcome.skipped, len(self.table.terms))
        if outcome.status in _DECIDED:
            return Result(outcome.status, points, narrowed, outcome.counterexample)
        return Result("unknown" if points else "none", reason=outcome.reason)
