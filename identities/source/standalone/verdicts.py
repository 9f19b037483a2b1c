"""A claim's verdict. To pass, it must hold as read; to fail, it must fail however it is meant."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import permutations

from identities.checking.grid import Grid
from identities.checking.verdict import LinkResult, link_result
from identities.errors import InputError
from identities.formula import tree as t
from identities.formula.text import chains_text, to_text
from identities.source.mathematics.conditions import LEAST_INTEGER, compared
from identities.source.mathematics.equation import Equation
from identities.source.standalone import suspicion
from identities.source.standalone.claim import Claim, Step, Verdict
from identities.source.standalone.trials import Trials
from identities.source.tex.lexer import Place

_ZERO = t.Number(0)
_MOST_NEARBY = 16  # conditions and values from the text that are tried


@dataclass(frozen=True)
class _Found:
    link: LinkResult
    equation: Equation
    points: int = 0
    narrowed: tuple[str, ...] = ()
    repair: str = ""


def judge_display(claim: Claim | Verdict, grid: Grid, seconds: float) -> Verdict:
    if isinstance(claim, Verdict):
        return claim
    found = [_Judge(claim, step, grid, seconds).judged() for step in claim.steps]
    worst_last = sorted(found, key=lambda each: (each.link.fails, each.link.as_printed is None))
    by_index = {each.link.index: each for each in worst_last}  # dots give a link a second step
    found = [by_index[index] for index in sorted(by_index)]
    links = tuple(each.link for each in found)
    failing = [each for each in found if each.link.fails]
    parts = (part for each in failing or found for part in _range(each.equation, claim))
    verdict = replace(claim.blank, links=links, where=" and ".join(dict.fromkeys(parts)))
    if failing:
        return replace(verdict, holds=False, repair=failing[0].repair)
    if unjudged := next((link for link in links if link.as_printed is None), None):
        name = f"link {unjudged.index}: " * (len(links) > 1)
        return replace(verdict, reason=name + unjudged.reason)
    if claim.gap:
        return replace(verdict, reason=claim.gap)
    narrowed = " and ".join(dict.fromkeys(part for each in found for part in each.narrowed))
    return replace(verdict, holds=True, narrowed=narrowed, points=max(f.points for f in found))


def _range(equation: Equation, claim: Claim) -> Iterator[str]:
    reals = (each for each in equation.kinds if each.kind == "real")
    yield from (chains_text((each,)) for each in (*equation.range, *reals))
    yield from (_value_text(each) for each in equation.used if each in claim.values)


def _value_text(value: t.Definition) -> str:
    return f"{value.name} = {to_text(value.body or t.Missing())}"


class _Judge:
    def __init__(self, claim: Claim, step: Step, grid: Grid, seconds: float) -> None:
        self.claim, self.step = claim, step
        self.trials = Trials(grid, seconds, step.covered, claim.zero_is_natural)
        self.equation = step.equation.given(*claim.values)

    def judged(self) -> _Found:
        try:
            return self.passed() or self.failed()
        except InputError as error:
            return self.unjudged(str(error))
        except RecursionError:
            return self.unjudged("it is nested too deeply")

    def unjudged(self, reason: str) -> _Found:
        return _Found(LinkResult(self.step.index, None, reason=reason), self.equation)

    def passed(self) -> _Found | None:
        """What holds for every value of a letter, or for any sequence, holds for the one meant."""
        printed = self.step.equation
        candidates = (printed, self.equation, printed.given(*self.step.arbitrary))
        for equation in {each.used: each for each in candidates}.values():
            if found := self.trials.passes(equation):
                return _Found(LinkResult(self.step.index, "holds"), equation, *found)
        return None

    def failed(self) -> _Found:
        equation, trials = self.equation, self.trials
        outcome = trials.inside(equation)
        if outcome.status == "holds":
            edge = trials.run(equation)[0].outcomes[0]
            return self.unjudged(edge.reason or f"it needs a convention or a range: {edge}")
        if outcome.status != "false":
            return self.unjudged(self.step.unknown or outcome.reason)
        if doubt := self.step.doubt or next(suspicion.doubts(equation, self.claim), ""):
            return self.unjudged(doubt)
        hedged, conditions = self.hedged()
        if (outcome := trials.inside(hedged)).status != "false":
            return self.unjudged(f"it may be meant only for {conditions}")
        if excuse := next(self.excuses(hedged), ""):
            return self.unjudged(excuse)
        repair = trials.repair(hedged)
        if suspicion.may_be_no_identity(equation, self.claim, bool(repair)):
            return self.unjudged("it may be an equation to be solved")
        return _Found(replace(link_result(outcome), index=self.step.index), equation, repair=repair)

    def open_conditions(self) -> list[tuple[t.Chain, Place]]:
        """Those in the text nearby that are on a letter which its own range does not settle."""
        equation, found = self.equation, dict[t.Chain, Place]()
        for place, condition in self.claim.nearby:
            settled = t.free_in([condition]) <= self.claim.quantified - equation.unbounded
            if not (settled or condition in equation.conditions):
                found.setdefault(condition, place)
        return list(found.items())[:_MOST_NEARBY]

    def hedged(self) -> tuple[Equation, str]:
        """Within as many of those conditions as can hold together, and which these are."""
        equation, said = self.trials.past_edges(self.equation), []
        for condition, place in self.open_conditions():
            if self.trials.has_points(equation.within(condition)):
                equation = equation.within(condition)
                if condition.sides[-1] not in (_ZERO, LEAST_INTEGER) or condition.relations != (
                    ">=",
                ):
                    said.append(f"{chains_text((condition,))} ({place})")
        return equation, " and ".join(said[:3]) or "the range that the text around it gives"

    def excuses(self, hedged: Equation) -> Iterator[str]:
        """The ways to mean it under which it is true."""
        status = self.trials.status
        for said, other in self.step.readings:
            other = replace(other.given(*self.claim.values), conditions=hedged.conditions)
            if status(other) == "holds":
                yield f"it holds only if {said}"
        for condition, place in self.open_conditions():
            if status(self.equation.within(condition)) == "holds":
                yield f"it may be meant only for {chains_text((condition,))} ({place})"
        hints = self.claim.hints[:_MOST_NEARBY]
        for chosen in (*([each] for each in hints), hints[::-1]):
            valued = self.equation.given(*{value.name: value for _, value in chosen}.values())
            if valued.used != self.equation.used and status(valued) not in ("false", "empty"):
                yield f"it may be meant only for {_value_text(chosen[-1][1])} ({chosen[-1][0]})"
        yield from self.orders(hedged)

    def orders(self, hedged: Equation) -> Iterator[str]:
        """Authors leave k <= n unsaid. That both sides are 0 in one order shows nothing."""
        related = [t.free_in([each]) for each in self.equation.range]
        natural = suspicion.triangle_orders(hedged)
        vanishes = _ZERO in (hedged.left, hedged.right)
        fewer, more = sorted((hedged.left.free, hedged.right.free), key=len)
        one_sided = more - fewer - suspicion.bound_letters(self.claim) if fewer < more else set()
        letters = hedged.letters & hedged.numbers - set("ad" * hedged.paper)
        for low, high in permutations(sorted(letters), 2):
            settled = {low, high} <= self.claim.quantified - self.equation.unbounded
            if settled or any({low, high} <= each for each in related):
                continue
            ordered = hedged.within(compared(t.Name(low), "<", t.Name(high)))
            statuses = (self.trials.status(e) for e in (ordered, replace(ordered, right=_ZERO)))
            unnatural = (high, low) in natural and (low, high) not in natural and not vanishes
            if (
                not unnatural
                and next(statuses) == "holds"
                and (vanishes or next(statuses) != "holds")
            ):
                yield f"it holds for {low} < {high}, which may be understood"
            equal = hedged.within(compared(t.Name(low), "=", t.Name(high)))
            if low in one_sided and self.trials.status(equal) == "holds":
                yield f"it holds for {low} = {high}, which may be understood"
