"""From a display that is paired with its entry to the statement that it makes."""

from dataclasses import dataclass, replace

from identities.checking.identity import Identity
from identities.checking.statement import Statement
from identities.errors import IllFormed, InputError
from identities.formula import tree as t
from identities.formula.parser import parse_range
from identities.formula.text import chains_text, to_text
from identities.source.context.meanings import Meanings
from identities.source.mathematics.clauses import Conditions, Reading
from identities.source.revision import ranges
from identities.source.revision.comparison import read_as, same_formula
from identities.source.revision.finding import Finding, Match
from identities.source.revision.new_names import with_new_names
from identities.source.tex.lexer import Place
from identities.source.tex.prose import Formula
from identities.source.tex.symbols import Symbol, Unreadable


@dataclass(frozen=True)
class Claim:
    """A formula that was read and awaits its check. With a `doubt` it may pass but not fail.

    `second` has the chains again with the limits that sums offer in brackets. The file gives no
    range for `open_letters`.
    """

    finding: Finding
    statement: Statement
    second: tuple[t.Chain, ...]
    premises: tuple[t.Chain, ...] = ()
    doubt: str = ""
    open_letters: frozenset[str] = frozenset()


def claim_of(
    blank: Finding,
    formula: Formula,
    symbols: list[Symbol],
    setting: Identity,
    before: t.Node | None,
    meanings: Meanings,
) -> Claim:
    """`setting` supplies the range and the local symbols, and `before` is the side that a leading
    "=" continues. Raises Unreadable."""
    place, reading = formula.place, read_as(symbols, setting)
    if reading.continues and before is None:
        raise Unreadable(place, "it continues a display that was not read")
    if len(set(filter(None, reading.ranges))) > 1:
        raise Unreadable(place, "the statements of one display have different ranges")
    chains = _continued(reading, before)
    second = chains
    if reading.offers:
        second = _continued(read_as(symbols, setting, second_limits=True), before)
    told = meanings.around.range_of(formula)
    try:
        where, printed, notes = _range(reading.conditions, told, chains, place, setting)
        defined = (_definition_text(each) for each in reading.definitions)
        let = (*setting.printed.let, *defined)
        statement = replace(setting.printed, chains=chains, where=where.where, let=let)
        finding = replace(
            blank,
            matches="neither" if blank.is_new else _match(reading, where, setting),
            formula=chains_text(chains),
            range=where,
            notes=(*blank.notes, *reading.notes, *notes),
        )
        doubt = ""
        if finding.matches == "neither":
            meanings.advance_to(formula)
            statement, doubt = with_new_names(statement, setting, formula, meanings)
    except InputError as error:
        raise Unreadable(place, str(error)) from None
    unranged = ranges.letters(chains) - ranges.letters(printed)
    doubt = (*reading.doubts, doubt)[0]
    return Claim(finding, statement, second, reading.premises, doubt, unranged)


def _continued(reading: Reading, before: t.Node | None) -> tuple[t.Chain, ...]:
    return (reading.after(before) if before and reading.continues else reading).chains


def _definition_text(definition: t.Definition) -> str:
    head = t.Call(definition.name, tuple(map(t.Name, definition.parameters)))
    name = to_text(head) if definition.parameters else definition.name
    return f"{name} = {to_text(definition.body or t.Missing())}"


def _range(
    printed: Conditions,
    told: Conditions,
    chains: tuple[t.Chain, ...],
    place: Place,
    setting: Identity,
) -> tuple[ranges.Range, Conditions, list[str]]:
    """The range, the file's part of it, and notes. `told` is what the display's sentence says."""
    notes = []
    used, supplied = ranges.letters(chains), parse_range(setting.where)
    gone, fresh = ranges.letters(supplied) - used, used - ranges.letters(supplied)
    if len(gone) == len(fresh) == 1:
        supplied = ranges.renamed(supplied, *gone, *fresh)
        notes.append(f"{place}: it has {min(fresh)} where the corpus's range has {min(gone)}")
    printed = tuple(each for each in printed if t.FORMAL.isdisjoint(t.free_in([each])))
    if stray := ranges.letters(printed) - used - ranges.letters(supplied):
        nodes = (node for side in t.sides_of(chains) for node in side.walk())
        indices = {node.var for node in nodes if isinstance(node, t.Sum | t.Product)}
        omitted = used - ranges.letters(printed)
        if not (setting.slips and stray <= indices and len(stray) == len(omitted) == 1):
            raise IllFormed(f"its range names {min(stray)}, which is no free variable of it")
        printed = ranges.renamed(printed, *stray, *omitted)
        notes.append(
            f"{place}: its range names the summation index {min(stray)}; read as {min(omitted)}"
        )
    open_letters = (used & ranges.letters(supplied)) - ranges.letters(printed)
    for each in told:
        letters = t.free_in([each]) - {"d", "a"}
        if each.relations and letters & open_letters and letters <= used:
            printed += (each,)
    return ranges.combined(printed, supplied), printed, notes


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
