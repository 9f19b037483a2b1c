"""Faults at the edge of a range, told apart from those inside it."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from identities.checking.comparison import Skipped
from identities.checking.grid import Grid
from identities.checking.outcome import Outcome, Sweep
from identities.checking.statement import Statement
from identities.checking.sweep import sweep
from identities.checking.verdict import LinkResult, link_result
from identities.formula import tree as t
from identities.formula.parser import parse_range
from identities.formula.text import to_text

FIRST_VALUES = 2  # so many of an index may fail, where the author gives it no range


def inside_and_edge(
    statement: Statement,
    inner: str,
    grid: Grid,
    seconds: float | None = None,
    known: Iterable[Outcome] = (),
) -> tuple[tuple[LinkResult, ...], int]:
    """The links and the number of points. What fails only outside `inner` is a `boundary`.

    The inner range comes first, so that a formula that is both wrong and wrong at an edge shows
    the fault that matters. `known` are outcomes on it that need not be found again.
    """
    found = {outcome.index: outcome for outcome in known}
    fresh = [link for link in statement.links if link.index not in found]
    inside = sweep(replace(statement, where=inner), grid, fresh, seconds=seconds)
    found |= {outcome.index: outcome for outcome in inside.outcomes}
    results = {index: link_result(found[index]) for index in sorted(found)}
    if inner == statement.where:
        return tuple(results.values()), inside.points
    rest = [link for link in statement.links if not results[link.index].fails]
    edge = sweep(statement.within(_outside(inner)), grid, rest, seconds=seconds)
    for result in (link_result(each) for each in edge.outcomes if each.status != "empty"):
        on_edge = result.as_printed == "false"
        results[result.index] = replace(result, as_printed="boundary") if on_edge else result
    return tuple(results.values()), sweep(statement, grid, (), seconds=seconds).points


def _outside(where: str) -> str:
    """The condition that this range is not met."""
    tests = [
        (t.Iverson(*comparison), False)
        for chain in parse_range(where)
        for comparison in zip(chain.sides, chain.relations, chain.sides[1:], strict=False)
    ]
    return f"{to_text(t.product_of(list(tests)))} = 0"


def fairly(
    statement: Statement,
    grid: Grid,
    letters: Iterable[str],
    *,
    seconds: float | None = None,
    skip: Skipped = (),
) -> tuple[Sweep, str]:
    """A sweep, and the condition under which it holds if it needs one, such as `n >= 1`.

    The author gave no lower bound for `letters`, so a failure at their first values is ours. If
    the formula fails beyond these too, the sweep has a counterexample from there.
    """
    run: Callable[[Statement], Sweep] = partial(sweep, grid=grid, seconds=seconds, skip=skip)
    found, free = run(statement), set(letters)
    starts = {name: span[0] for name, span in found.spans.items() if name in free}
    examples = [each.counterexample.at for each in found.outcomes if each.counterexample]
    if not any(at[v] < start + FIRST_VALUES for at in examples for v, start in starts.items()):
        return found, ""

    def condition(steps: dict[str, int]) -> str:
        return " and ".join(f"{v} >= {starts[v] + step}" for v, step in steps.items() if step)

    steps = dict.fromkeys(starts, FIRST_VALUES)
    best = run(statement.within(condition(steps)))
    if not best.holds:
        return best, ""
    for name in reversed(starts):
        for step in range(FIRST_VALUES):
            wider = run(statement.within(condition({**steps, name: step})))
            if wider.holds:
                best, steps[name] = wider, step
                break
    return best, condition(steps)
