"""From a display that is paired with its entry to the statement that it makes."""

from dataclasses import dataclass, replace

from identities.checking.identity import Identity
from identities.checking.statement import Statement
from identities.errors import IllFormed, InputError
from identities.formula import tree as t
from identities.formula.parser import parse_range
from identities.formula.text import chains_text, to_text
from identities.source.mathematics.clauses import Reading
from identities.source.revision import ranges
from identities.source.revision.comparison import read_as, same_formula
from identities.source.revision.finding import Finding, Match
from identities.source.tex.displays import Display
from identities.source.tex.symbols import Symbol, Unreadable


@dataclass(frozen=True)
class Claim:
    """A display that was read and awaits its check.

    `second` has the chains again with the limits that sums offer in brackets.
    """

    finding: Finding
    statement: Statement
    second: tuple[t.Chain, ...]
    premises: tuple[t.Chain, ...]


def claim_of(
    blank: Finding,
    display: Display,
    symbols: list[Symbol],
    setting: Identity | None,
    before: t.Node | None,
) -> Claim:
    """`setting` supplies the range and the local symbols, and `before` is the side that a leading
    "=" continues. Raises Unreadable."""
    reading = read_as(symbols, setting)
    if reading.continues and before is None:
        raise Unreadable(display.place, "it continues a display that was not read")
    chains = _continued(reading, before)
    second = _continued(read_as(symbols, setting, second_limits=True), before)
    try:
        where, notes = _range(reading, chains, display, setting)
        base = setting.printed if setting else Statement(())
        defined = (_definition_text(each) for each in reading.definitions)
        statement = Statement(
            chains, where.where, (*base.let, *defined), base.cases, base.conventions, bool(setting)
        )
        if blank.is_new:
            _require_known_names(replace(statement))
        matches = "neither" if blank.is_new or not setting else _match(reading, where, setting)
        finding = replace(
            blank,
            matches=matches,
            formula=chains_text(chains),
            range=where,
            notes=(*blank.notes, *reading.notes, *notes),
        )
    except InputError as error:
        raise Unreadable(display.place, str(error)) from None
    return Claim(finding, statement, second, reading.premises)


def _continued(reading: Reading, before: t.Node | None) -> tuple[t.Chain, ...]:
    first, *others = reading.chains
    if before is None or not reading.continues:
        return reading.chains
    return replace(first, sides=(before, *first.sides[1:])), *others


def _definition_text(definition: t.Definition) -> str:
    return f"{definition.name} = {to_text(definition.body or t.Missing())}"


def _require_known_names(statement: Statement) -> None:
    """A new display may use notation of its own, which is no fault of the author's."""
    setting = statement.settings[0]
    for side in t.sides_of(statement.chains):
        setting.expanded(side)


def _range(
    reading: Reading, chains: tuple[t.Chain, ...], display: Display, setting: Identity | None
) -> tuple[ranges.Range, list[str]]:
    notes = []
    used, printed = ranges.letters(chains), reading.conditions
    supplied = parse_range(setting.where) if setting else ()
    gone, fresh = ranges.letters(supplied) - used, used - ranges.letters(supplied)
    if len(gone) == len(fresh) == 1:
        supplied = ranges.renamed(supplied, *gone, *fresh)
        notes.append(
            f"{display.place}: it has {min(fresh)} where the corpus's range has {min(gone)}"
        )
    if not printed and setting and setting.erratum and setting.erratum.where:
        printed = ranges.in_lead_in(display, used)
    if stray := ranges.letters(printed) - used - ranges.letters(supplied):
        nodes = (node for side in t.sides_of(chains) for node in side.walk())
        indices = {node.var for node in nodes if isinstance(node, t.Sum | t.Product)}
        omitted = used - ranges.letters(printed)
        if not (setting and setting.slips and stray <= indices and len(stray) == len(omitted) == 1):
            raise IllFormed(f"its range names {min(stray)}, which is no free variable of it")
        printed = ranges.renamed(printed, *stray, *omitted)
        notes.append(
            f"{display.place}: its range names the summation index {min(stray)}; "
            f"read as {min(omitted)}"
        )
    return ranges.combined(printed, supplied), notes


def _match(reading: Reading, where: ranges.Range, identity: Identity) -> Match:
    """The corrected formula matches on the corrected range, or on a part of it if an edge was
    the fault."""
    printed = same_formula(reading, identity, corrected=False)
    corrected = identity.erratum and same_formula(reading, identity, corrected=True)
    if not (printed or corrected):
        return "neither"
    variables = ranges.letters(parse_range(where.where) + identity.printed.conditions)
    points = ranges.sample(where.where, variables)
    if printed and points == ranges.sample(identity.where, variables):
        return "printed"
    if corrected:
        allowed = ranges.sample(identity.corrected.where, variables)
        if points == allowed or (identity.corrected.where != identity.where and points < allowed):
            return "corrected"
    return "neither"
