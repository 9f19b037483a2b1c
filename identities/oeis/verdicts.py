"""The verdict on one claim, from all its readings."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial

from identities.checking.outcome import Counterexample
from identities.edits.repair import quick_repair
from identities.errors import NotStored
from identities.formula import tree as t
from identities.formula.conventions import Convention
from identities.formula.letters import letters_of
from identities.formula.parser import parse_statement
from identities.oeis.attempt import FEWEST_ROWS, Attempt, Result
from identities.oeis.draft import Claim, Draft, Role, everywhere
from identities.oeis.readings import readings_of

ENOUGH = 6  # terms, for a formula to hold
_EDITS = 200  # that are tried for a repair
_FOR_UNDEFINED = (Convention.RECIPROCAL_FACTORIAL, Convention.VANISHING_FACTOR)


@dataclass(frozen=True)
class Verdict:
    """`notes` name the conventions that it holds by, and `shift` what would make it hold."""

    text: str
    holds: bool | None
    terms: int = 0
    narrowed: str = ""
    notes: tuple[str, ...] = ()
    reason: str = ""
    counterexample: Counterexample | None = None
    shift: str = ""
    repair: str = ""


def _tried(draft: Draft, seconds: float) -> tuple[Attempt, Result]:
    attempt = Attempt(draft, seconds)
    result = attempt.run()
    if result.status == "unknown" and result.reason.startswith("over the limit"):
        attempt = Attempt(replace(draft, most=FEWEST_ROWS), seconds)
        result = attempt.run()
    if result.status == "unknown" and attempt.unbounded == ["n"] and " at n=" in result.reason:
        for start in (attempt.table.offset + 1, attempt.table.offset + 2):
            later = attempt.run(f"n >= {start}", fair=False)
            if later.status == "holds" and not draft.counters:
                return attempt, replace(later, narrowed=f"n >= {start}")
    if result.status == "holds" and (extra := attempt.surplus(result.narrowed)):
        reason = f"it gives the terms, but also one at {extra.point}, where the entry has none"
        return attempt, Result("unknown", reason=reason)
    if result.status != "undefined":
        return attempt, result
    for convention in _FOR_UNDEFINED:
        notes = (*draft.notes, convention.value)
        other = Attempt(replace(draft, conventions=(convention,), notes=notes), seconds)
        if (found := other.run()).status == "holds":
            return other, found
    elsewhere = attempt.run(undefined=True)
    return attempt, elsewhere if elsewhere.status == "false" else result


def judge_claim(claim: Claim, offset: int | None, seconds: float) -> Verdict:
    """`offset` is the one that the line says it uses."""
    needed = 1 if claim.special else ENOUGH
    narrowed: Verdict | None = None
    tried: list[tuple[Attempt, Result]] = []
    for draft in readings_of(claim, offset):
        if draft.role > Role.PLAIN and (
            narrowed or (claim.special and tried[0][1].status == "none")
        ):
            break
        if draft.role == Role.EXCUSE and tried[0][1].status == "unknown":
            break
        if draft.role == Role.HINT and (claim.doubt or tried[0][1].status != "false"):
            break
        attempt, result = _tried(draft, seconds)
        if not tried and claim.special and result.status == "none" and _is_outside(draft, seconds):
            return Verdict(claim.text, True)
        tried.append((attempt, result))
        if result.status != "holds" or result.points < needed:
            continue
        notes = attempt.draft.notes
        if draft.role == Role.EXCUSE:
            return Verdict(claim.text, None, reason=f"it holds only {', '.join(notes)}")
        if draft.role == Role.HINT:
            break
        holds = Verdict(claim.text, True, result.points, result.narrowed, notes)
        if not result.narrowed:
            return holds
        narrowed = narrowed or holds
    if narrowed and claim.draft.limits and not claim.special:  # the initial values set its range
        return Verdict(claim.text, None, reason=f"it holds only for {narrowed.narrowed}")
    return narrowed or _failed(claim, tried)


def _is_outside(draft: Draft, seconds: float) -> bool:
    """Whether it only says what the terms are taken to be before the first, as in T(n,-1) = 0."""
    padded = replace(draft, table=replace(draft.table, padded=True))
    result = Attempt(padded, seconds, anywhere=True).run(fair=False)
    return result.status == "holds" or "no point" in result.reason


def _failed(claim: Claim, tried: list[tuple[Attempt, Result]]) -> Verdict:
    def unjudged(reason: str) -> Verdict:
        return Verdict(claim.text, None, reason=reason)

    for attempt, result in tried:
        if result.status == "holds" and attempt.draft.role < Role.HINT:
            return unjudged(f"only {result.points} of the terms can be compared")
    for attempt, result in tried:
        if attempt.draft.role == Role.PLAIN and result.status != "false":
            if example := result.counterexample:
                return unjudged(f"it is undefined at {example.point} ({example.undefined})")
            return unjudged(
                result.reason if result.status == "unknown" else "no term can be compared"
            )
    attempt, result = tried[0]
    if later := _holds_later(attempt):
        return unjudged(f"it holds only for {later}")
    if len(attempt.calls) <= 1 and not _recurs(attempt.draft):
        result = attempt.run(fair=False, undefined=True)
    last, shifted = tried[-1]
    fits = shifted.status == "holds" and shifted.points >= ENOUGH
    shift = ", ".join(last.draft.notes) * fits
    if slip := not claim.doubt and _slip(each for each, _ in tried):
        return replace(slip, text=claim.text)
    if doubt := _open_letters(attempt) or claim.doubt:
        where = result.counterexample and result.counterexample.point
        return unjudged(f"as read it fails{f' at {where}' if where else ''}, but {doubt}")
    repair = "" if shift or not attempt.indices else _repair(attempt)
    example = result.counterexample
    return Verdict(claim.text, False, counterexample=example, shift=shift, repair=repair)


def _repair(attempt: Attempt) -> str:
    """A small edit after which it holds on enough terms, and is still about the entry's term."""
    draft, statement = attempt.draft, attempt.statement
    if statement.links[1:]:
        return ""
    late = [f"{v} >= {attempt.table.offset + 1}" for v in attempt.unbounded if v == "n"]
    short = Attempt(replace(draft, most=min(draft.most, FEWEST_ROWS)), attempt.seconds)
    statement = statement.within(" and ".join(late) if _recurs(draft) else "")
    found = quick_repair(
        statement, short.grid, tries=_EDITS, seconds=attempt.seconds, skip=(NotStored,)
    )
    if not found:
        return ""
    left, right = parse_statement(found.formula)[0].sides
    result = Attempt(replace(draft, left=left, right=right), attempt.seconds).run()
    if left == right or result.status != "holds" or result.points < ENOUGH:
        return ""
    return found.formula.replace(attempt.table.number, "aT"[attempt.table.dimension - 1])


def _recurs(draft: Draft) -> bool:
    return any(isinstance(p, t.Call) and p.name == draft.table.number for p in draft.right.walk())


def _holds_later(attempt: Attempt) -> str:
    """A part of the range on which it holds, and which the author may have had in mind."""
    table, free = attempt.table, attempt.unbounded
    if not free:
        return ""
    if table.dimension == 1 or not attempt.calls:
        start = table.offset + attempt.rows // 2
        inner = " and ".join(f"{letter} >= {start if len(free) == 1 else 3}" for letter in free)
    else:
        rows, columns = attempt.calls[0].args[0].free, attempt.calls[0].args[-1].free
        inner = " and ".join(f"{v} >= {table.offset + (4 if v in rows else 2)}" for v in free)
        if len(rows) == len(columns) == 1 and rows != columns and not attempt.draft.conditions:
            inner += f" and {min(columns)} < {min(rows)} - 1"
    result = attempt.run(inner, fair=False, undefined=True)
    return inner if result.status == "holds" and result.points >= 3 else ""


def _series_variables(draft: Draft) -> set[str]:
    return {part.var for part in draft.right.walk() if isinstance(part, t.Coefficient)}


def _strays(attempt: Attempt) -> list[str]:
    """The letters that the entry's term does not depend on, and that no range has."""
    draft = attempt.draft
    calls = (p for p in draft.parts() if isinstance(p, t.Call) and p.name == draft.table.number)
    left, right = (letters_of([side], draft.definitions) for side in (draft.left, draft.right))
    bound = {"n", *draft.counters, *t.free_in(draft.conditions), *left & right & attempt.variables}
    bound |= {letter for call in calls for letter in call.free} & left
    return sorted((left | right) - bound - _series_variables(draft))


def _slip(attempts: Iterable[Attempt]) -> Verdict | None:
    """A stray letter is surely at fault if the formula holds with one of its own in that place."""
    for attempt in attempts:
        draft, strays = attempt.draft, _strays(attempt)
        if draft.role > Role.PLAIN or len(strays) != 1 or attempt.calls[:1] != [draft.left]:
            continue
        for letter in sorted(_series_variables(draft) if draft.counters else draft.left.free):
            right = everywhere(partial(_renamed, strays[0], letter), draft.right)
            mended = Attempt(replace(draft, right=right), attempt.seconds).run()
            if mended.status == "holds" and mended.points >= ENOUGH:
                example = attempt.run(fair=False, undefined=True).counterexample
                return Verdict(
                    "", False, counterexample=example, shift=f"with {letter} for {strays[0]}"
                )
    return None


def _renamed(old: str, new: str, node: t.Node) -> t.Node:
    return t.Name(new) if node == t.Name(old) else node


def _open_letters(attempt: Attempt) -> str:
    """A letter may have been given a value or a range elsewhere in the entry."""
    if strays := _strays(attempt):
        return f"the line does not say what {strays[0]} is"
    if "p" in attempt.unbounded and attempt.table.dimension == 1:
        return "p may stand for a prime"
    if attempt.unbounded and len(attempt.indices) > attempt.table.dimension:
        return f"the line gives no range for {' and '.join(attempt.unbounded)}"
    return ""
